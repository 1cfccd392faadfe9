import { findFunction, findName } from '../../java/host-bean.ts';
import { findClassMethod } from '../../java/members.ts';
import { identityText } from '../../java/objects.ts';
import { Closure, JavaObject, type Thing } from '../../java/things.ts';
import type { Unit } from '../parser/syntax.ts';
import { callBest, noSuchMethod } from './calls.ts';
import type { Frame, Runner, Self, Variable } from './scope.ts';

/** `this` in a script. Its properties are the variables of the run, and what it assigns without declaring it. */
export class Script extends JavaObject implements Self {
  readonly className = 'groovy.lang.Script';
  readonly binding = new Map<string, Thing>();
  /** Those declared with `@Field`. */
  readonly fields = new Map<string, Variable>();
  readonly frame: Frame;

  constructor(
    private readonly runner: Runner,
    unit: Unit,
  ) {
    super();
    this.frame = { unit, self: this, delegations: [] };
  }

  fieldNamed(name: string): Variable | undefined {
    return this.fields.get(name);
  }

  override findProperty(name: string): Thing | undefined {
    return this.binding.has(name) ? this.binding.get(name) : findName(name);
  }

  override setProperty(name: string, value: Thing): boolean {
    this.binding.set(name, value);
    return true;
  }

  override findMethod(name: string, args: Thing[]): Thing | undefined {
    const { frame } = this;
    const methods = frame.unit.methods.filter((method) => method.name === name);
    if (methods.length > 0) {
      const result = callBest(
        this.runner,
        methods.map((method) => ({ method, frame })),
        args,
      );
      return result === undefined ? noSuchMethod('Script', name, args) : result;
    }
    const held = this.fields.get(name)?.value ?? this.binding.get(name);
    if (held instanceof Closure) return held.call(...args);
    const result = findFunction(name, args);
    return result === undefined && held instanceof JavaObject ? findClassMethod(held, 'call', args) : result;
  }

  override toString(): string {
    return identityText('Script');
  }
}

/** A script's `binding`. */
export class Binding extends JavaObject {
  readonly className = 'groovy.lang.Binding';

  constructor(readonly script: Script) {
    super();
  }

  override findProperty(name: string): Thing | undefined {
    return name === 'variables' ? undefined : this.script.findProperty(name);
  }

  override setProperty(name: string, value: Thing): boolean {
    return this.script.setProperty(name, value);
  }
}
