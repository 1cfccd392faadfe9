// What a name means where no block declares it: a field, a class, or a member of `this` or of a closure's delegate.
import type { ClassObject } from '../../java/class-object.ts';
import { FUNCTIONS } from '../../java/classes.ts';
import { JavaMap } from '../../java/collections/map.ts';
import {
  callMethod,
  findMethod,
  findProperty,
  findStatic,
  signatureOf,
  trySetProperty,
} from '../../java/members.ts';
import { raise } from '../../java/raise.ts';
import { Closure, refuse, type Thing } from '../../java/things.ts';
import { noSuchProperty } from './instance.ts';
import type { Frame, Runner, Scope } from './scope.ts';
import { Binding, Script } from './script.ts';
import type { Types } from './types.ts';

/** Those who may know a name, in the order in which they are asked. */
function receiversOf({ self, delegations }: Frame): NonNullable<Thing>[] {
  if (delegations.length === 0) return [self];
  const first = delegations.filter(({ comesFirst }) => comesFirst);
  const last = delegations.filter(({ comesFirst }) => !comesFirst);
  const all = [...first.map(({ delegate }) => delegate), self, ...last.map(({ delegate }) => delegate)];
  return all.filter((receiver) => receiver !== null);
}

function firstFound<Source>(
  sources: Source[],
  find: (source: Source) => Thing | undefined,
): Thing | undefined {
  for (const source of sources) {
    const found = find(source);
    if (found !== undefined) return found;
  }
  return undefined;
}

export class Names {
  constructor(
    private readonly runner: Runner,
    private readonly types: Types,
  ) {}

  /** Undefined if nothing has that name. */
  find(name: string, scope: Scope): Thing | undefined {
    const { frame } = scope;
    const variable = scope.find(name) ?? frame.self.fieldNamed(name);
    if (variable) return variable.value;
    if (name === 'this') return frame.self;
    if (name === 'delegate' && frame.delegations[0]) return frame.delegations[0].delegate;
    const type = /^[A-Z]|^(int|long|double|boolean)$/.test(name) ? this.types.find(name, frame) : undefined;
    if (type) return type;
    const value = firstFound(receiversOf(frame), (receiver) => {
      if (receiver instanceof JavaMap) return receiver.get(name);
      return receiver instanceof Script ? receiver.findProperty(name) : findProperty(receiver, name);
    });
    if (value !== undefined) return value;
    if (name === 'binding' && frame.self instanceof Script) return new Binding(frame.self);
    return this.findImported(name, frame, findProperty);
  }

  read(name: string, scope: Scope): Thing {
    const value = this.find(name, scope);
    return value === undefined ? this.unknown(name, scope.frame) : value;
  }

  unknown(name: string, frame: Frame): Thing {
    const type = /^[A-Z].*[a-z]/.test(name) ? this.types.findUnimported(name, frame) : undefined;
    if (type) return type;
    if (frame.className) return noSuchProperty(name, frame.className);
    const explanation = `There is no variable "${name}"`;
    return raise('MissingPropertyException', `No such property: ${name} for class: Script1`, {
      explanation,
      kind: 'unknownVariable',
    });
  }

  write(name: string, value: Thing, scope: Scope): void {
    const { frame } = scope;
    const variable = scope.find(name) ?? frame.self.fieldNamed(name);
    if (variable) {
      variable.value = value;
      return;
    }
    for (const receiver of receiversOf(frame)) {
      if (receiver instanceof JavaMap) return void receiver.put(name, value);
      if (trySetProperty(receiver, name, value)) return;
    }
    noSuchProperty(name, frame.className ?? 'Script1');
  }

  call(name: string, args: Thing[], scope: Scope): Thing {
    const held = scope.find(name)?.value;
    if (held instanceof Closure) return held.call(...args);
    return held === undefined ? this.callMember(name, args, scope.frame) : callMethod(held, 'call', args);
  }

  /** Passes over the variables of the blocks. */
  callMember(name: string, args: Thing[], frame: Frame): Thing {
    const attempts = [
      () => firstFound(receiversOf(frame), (receiver) => findMethod(receiver, name, args)),
      () => firstFound(this.outersOf(frame), (outer) => findMethod(outer, name, args)),
      () => findStatic(FUNCTIONS, name, args),
      () => this.findImported(name, frame, (type, member) => findMethod(type, member, args)),
    ];
    const result = firstFound(attempts, (attempt) => attempt());
    return result === undefined ? refuse(`the function ${signatureOf(name, args)}`) : result;
  }

  private outersOf({ className = '', unit }: Frame): ClassObject[] {
    const names = [...className.matchAll(/\$/g)].map(({ index }) => className.slice(0, index));
    return names.flatMap((name) => this.types.withFullName(name, unit) ?? []);
  }

  /** By `import static`. A class that is not here is asked last, and refuses. */
  private findImported(
    name: string,
    frame: Frame,
    find: (type: ClassObject, member: string) => Thing | undefined,
  ): Thing | undefined {
    const { staticImports, staticStarImports } = frame.unit;
    const { type, member = name } = staticImports.get(name) ?? {};
    const types = (type ? [type] : staticStarImports).flatMap((one) => this.runner.typeOf(one, frame) ?? []);
    const ordered = types.toSorted((left, right) => Number(left.isMissing) - Number(right.isMissing));
    return firstFound(ordered, (one) => find(one, member));
  }
}
