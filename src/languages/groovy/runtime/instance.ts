import { propertyOfAccessor } from '../../execution.ts';
import type { ClassObject } from '../../java/class-object.ts';
import { EnumConstant } from '../../java/enums.ts';
import { capitalized, findClassMethod } from '../../java/members.ts';
import { isNumber, toInt } from '../../java/numbers/numbers.ts';
import { identityText, textOf } from '../../java/objects.ts';
import { raise } from '../../java/raise.ts';
import { javaValue } from '../../java/stored.ts';
import { Closure, JavaObject, type Thing } from '../../java/things.ts';
import type { Value } from '../../values.ts';
import { distanceTo } from '../values/casts.ts';
import { isTrue } from '../values/comparison.ts';
import { callBest, checkSelection, noSuchMethod, type Candidate } from './calls.ts';
import { Fields } from './fields.ts';
import type { Runner, Self, Variable } from './scope.ts';

/** What an object needs of its class. */
export interface OwnClass extends ClassObject {
  fieldNamed(name: string): Variable | undefined;
  readonly runner: Runner;
  readonly classNames: string[];
  readonly ancestry: OwnClass[];
  readonly constants: Thing[];
  candidatesFor(name: string, self: Self, ancestry?: OwnClass[]): Candidate[];
}

/** An object of a class that a script or a file of the project declares. */
export class Instance extends JavaObject implements Self {
  readonly className = 'groovy.lang.GroovyObject';
  readonly fields = new Fields();
  private classNames: string[] | undefined;

  constructor(
    readonly type: OwnClass,
    /** The part of it that is one of Java's classes: an enum's constant, or an exception. */
    public base?: JavaObject,
  ) {
    super();
  }

  get knownAs(): string {
    return this.type.name;
  }

  override lineage(): readonly string[] {
    return (this.classNames ??= this.type.classNames);
  }

  fieldNamed(name: string): Variable | undefined {
    return this.fields.get(name) ?? this.type.fieldNamed(name);
  }

  /** Undefined if its class declares none that fits. With `above`, it is the method of `super` in that class. */
  callDeclared(name: string, args: Thing[], above?: string): Thing | undefined {
    const { ancestry, runner } = this.type;
    const owners = ancestry.slice(ancestry.findIndex((owner) => owner.name === above) + 1);
    return callBest(runner, this.type.candidatesFor(name, this, owners), args);
  }

  override findMethod(name: string, args: Thing[], above?: string): Thing | undefined {
    const result = this.callDeclared(name, args, above);
    if (result !== undefined) return result;
    const [value] = args;
    const field =
      args.length > 1
        ? undefined
        : this.fieldNamed(propertyOfAccessor(name, value === undefined ? /^(get|is)/ : /^set/) ?? '');
    if (field && value !== undefined) {
      if (distanceTo(value, field.type) === undefined) noSuchMethod(this.type.name, name, args);
      field.value = value;
    }
    if (field) return value === undefined ? field.value : null;
    if (name === 'toString' && args.length === 0)
      return this.base ? textOf(this.base) : identityText(this.type.name);
    const held = this.fieldNamed(name)?.value;
    return held instanceof Closure ? held.call(...args) : undefined;
  }

  override findMissingMethod(name: string, args: Thing[]): Thing | undefined {
    if (this.base instanceof EnumConstant && /^(next|previous)$/.test(name)) {
      const { constants } = this.type;
      return constants.at((this.base.ordinal + (name === 'next' ? 1 : -1)) % constants.length);
    }
    if (name === 'compareTo' && this.base) return this.compareTo(args[0] ?? null);
    const result =
      this.base instanceof EnumConstant
        ? { name: this.base.name, ordinal: this.base.ordinal }[name]
        : this.base && findClassMethod(this.base, name, args);
    const declared = this.type.candidatesFor(name, this);
    if (result !== undefined || declared.length === 0) return result;
    checkSelection(declared, name, args);
    return noSuchMethod(this.type.name, name, args);
  }

  override findProperty(name: string): Thing | undefined {
    if (name.startsWith('@')) return this.fieldNamed(name.slice(1))?.value;
    const getters = ['get', 'is'].map((prefix) => prefix + capitalized(name));
    const getter = getters.find((one) =>
      this.type.candidatesFor(one, this).some(({ method }) => method.parameters.length === 0),
    );
    if (getter) return this.callDeclared(getter, []);
    const field = this.fieldNamed(name);
    if (field) return field.value;
    if (this.base instanceof EnumConstant) return name === 'name' ? this.base.name : undefined;
    return this.base && name !== 'class'
      ? findClassMethod(this.base, `get${capitalized(name)}`, [])
      : undefined;
  }

  override setProperty(name: string, value: Thing): boolean {
    if (this.callDeclared(`set${capitalized(name)}`, [value]) !== undefined) return true;
    const field = this.fieldNamed(name.replace('@', ''));
    if (!field) return noSuchProperty(name, this.type.name);
    field.value = value;
    return true;
  }

  override equals(other: Thing): boolean {
    return this === other || this.callDeclared('equals', [other]) === true;
  }

  override hashCode(): number {
    const hash = this.callDeclared('hashCode', []) ?? 0;
    return isNumber(hash) ? toInt(hash) : 0;
  }

  override compareTo(other: Thing): number | undefined {
    if (this.base instanceof EnumConstant)
      return other instanceof Instance ? this.base.compareTo(other.base ?? null) : undefined;
    const order = this.callDeclared('compareTo', [other]) ?? null;
    return isNumber(order) ? toInt(order) : undefined;
  }

  override isTrue(): boolean {
    return isTrue(this.callDeclared('asBoolean', []) ?? true);
  }

  override stored(store: (part: Thing) => Value): Value {
    if (this.base)
      return javaValue(this.type.name, this.base instanceof EnumConstant ? this.base.name : this.toString());
    const entries = this.fields.names.map(
      (name) => [name, store(this.fields.get(name)?.value ?? null)] as const,
    );
    return javaValue(this.type.name, Object.fromEntries(entries));
  }

  override toString(): string {
    return textOf(this.findMethod('toString', []) ?? null);
  }
}

export function noSuchProperty(name: string, className: string): never {
  return raise('MissingPropertyException', `No such property: ${name} for class: ${className}`);
}
