import { toStorable } from '../../languages/bounds.ts';
import { spend } from '../../languages/budget.ts';
import { CodeError } from '../../languages/errors.ts';
import { propertyOfAccessor } from '../../languages/execution.ts';
import { EngineService, HostObject, type HostValue } from '../../languages/host-object.ts';
import { raise } from '../../languages/java/raise.ts';
import type { CodeContext } from '../../languages/language.ts';
import {
  entryOf,
  isJavaValue,
  isRecord,
  toText,
  type Value,
  type Variables,
} from '../../languages/values.ts';
import type { Runtime } from '../runtime.ts';
import type { Token, Wait } from '../state.ts';
import { treeOf } from '../tokens.ts';

const FUEL_PER_LOOK = 20;
const FUEL_PER_DELIVERY = 2000;

/**
 * Code that calls the engine's services. What it asks for is checked at once, so that it can catch a failure, but is
 * done only once it has ended without a fault.
 */
export class Caller {
  private readonly deliveries: (() => void)[] = [];
  /** The subscriptions that its deliveries will use up. */
  readonly claimed = new Set<Wait>();
  private reservedIds: number[] = [];

  constructor(
    readonly runtime: Runtime,
    readonly token: Token,
    readonly context: CodeContext,
  ) {}

  later(deliver: () => void): void {
    spend(FUEL_PER_DELIVERY);
    this.deliveries.push(deliver);
  }

  /** For the root of an instance that is still to start. */
  reserveId(): number {
    const id = this.runtime.state.nextId + this.reservedIds.length;
    this.reservedIds.push(id);
    return id;
  }

  /** On the server each call has moved its instances on before the next, which may then find them elsewhere. */
  requireNoDeliveries(what: string): void {
    if (this.deliveries.length === 0) return;
    const why =
      'an earlier message, signal or start of the same code is delivered only once that code has ended';
    throw new CodeError('unsupported', `Rehearsal cannot tell ${what}: ${why}`);
  }

  /** Going through the run's state is work too. */
  looksAt<Item>(items: Iterable<Item>): Item[] {
    const all = [...items];
    spend(all.length * FUEL_PER_LOOK);
    return all;
  }

  get executions(): Token[] {
    const instances = this.looksAt(this.runtime.state.instances.values()).filter(
      ({ status }) => status === 'active',
    );
    return this.looksAt(instances.flatMap(({ root }) => treeOf(root)));
  }

  executionWithId(id: string): Token {
    const found = this.executions.find((token) => String(token.id) === id);
    if (!found) this.requireNoDeliveries(`whether there is an execution ${id}`);
    return found ?? fail(`There is no execution ${id}`);
  }

  commit(): void {
    const { state, deliveries } = this.runtime;
    state.nextId = Math.max(state.nextId, (this.reservedIds.at(-1) ?? 0) + 1);
    for (const deliver of this.deliveries) deliveries.push(deliver);
  }
}

export function fail(message: string, exception = 'ProcessEngineException'): never {
  return raise(exception, message, { explanation: message });
}

export type Methods = Record<string, (...args: Value[]) => HostValue | void>;

/** Each key is a method's name and how many arguments it takes: `setVariable/3`. */
export function service(name: string, methods: Methods): EngineService {
  const call = (method: string, args: HostValue[]): HostValue | undefined => {
    const found = entryOf(methods, `${method}/${args.length}`);
    if (found)
      return (
        found(...args.map((arg) => (arg instanceof HostObject && !arg.content ? null : toStorable(arg)))) ??
        null
      );
    if (/^(toString|equals|hashCode)$/.test(method)) return undefined;
    throw new CodeError(
      'unsupported',
      `Rehearsal does not have the method ${method} of ${name}, with ${args.length} arguments`,
    );
  };
  const property = (key: string): HostValue | undefined => {
    const getter = Object.keys(methods).find((one) => propertyOfAccessor(one, /^get/) === `${key}/0`);
    return getter === undefined ? undefined : call(getter.slice(0, -2), []);
  };
  return new EngineService(name, property, call);
}

/** Each of `settings` gives the builder again. */
export function builder(name: string, settings: Methods, ends: Methods): EngineService {
  const chained = Object.entries(settings).map(([key, set]): [string, Methods[string]] => [
    key,
    (...args) => {
      set(...args);
      return made;
    },
  ]);
  const made = service(name, { ...Object.fromEntries(chained), ...ends });
  return made;
}

export const textOrNull = (value: Value = null): string | null => (value === null ? null : toText(value));

export function isMap(value: Value | undefined): boolean {
  return isRecord(isJavaValue(value) ? value.value : value);
}

export function variablesIn(value: Value = null): Variables {
  const map = isJavaValue(value) ? value.value : value;
  return map === null
    ? {}
    : isRecord(map)
      ? map
      : fail(`The variables must be a map, not ${toText(map).slice(0, 40)}`);
}

/** One of the engine's objects, with the properties that are known here. Any other is refused. */
export function engineObject(className: string, fields: Variables): Value {
  return { $type: 'java', class: `org.camunda.bpm.engine.runtime.${className}`, value: fields };
}
