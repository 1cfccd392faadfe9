import { CodeError } from '../errors.ts';
import type { Value } from '../values.ts';

/**
 * What JUEL, Groovy and Nashorn compute with. A `number` is an Integer and never has a fraction, a `bigint` is a
 * Long, and an array is an ArrayList unless `asListOf` has given it another class.
 */
export type Thing = null | boolean | string | number | bigint | Thing[] | JavaObject;

/** Stops the code, past any `catch`, where its engine might do something that Rehearsal cannot. */
export function refuse(what: string, line?: number): never {
  throw new CodeError('unsupported', `Rehearsal does not have ${what}`, line);
}

export const simpleNameOf = (className: string): string => className.replace(/.*[.$]/, '');

/** An object of a Java class, whose methods are in the `ClassDefinition` of that name. */
export abstract class JavaObject {
  abstract readonly className: string;
  /** See the function of this name. */
  declare isFromPlainJson?: true;

  /** As Java gives it. A text that nobody has checked would be a guess, so there is none by default. */
  toString(): string {
    return refuse(`the text of a ${simpleNameOf(this.className)}`);
  }

  /** Absent where only the object itself is equal. */
  equals?(other: Thing): boolean;
  /** Java's own, which orders a HashMap. */
  hashCode?(): number;
  /** Undefined for a thing of another kind. */
  compareTo?(other: Thing): number | undefined;
  /** What a loop goes through. */
  items?(): Iterable<Thing>;
  /** Groovy's truth. Absent where it is always true. */
  isTrue?(): boolean;
  /** What a variable holds for it. Without this, only its text is kept. */
  stored?(store: (part: Thing) => Value): Value;
  /** For a wrapper that only says how a variable is to be kept: the thing in it. */
  unwrapped?(): Thing;
  /** For such a wrapper: whether the variable is gone at the next wait. */
  isTransient?(): boolean;
  /** For what a variable gives anew at each read, such as the stream of a file. */
  renewed?(): Thing;

  /** For a class of the project: its name and those of all that it extends. */
  lineage?(): readonly string[];
  /** These come before the members of its class. Each gives undefined, or false, to pass. */
  findMethod?(name: string, args: Thing[]): Thing | undefined;
  findProperty?(name: string): Thing | undefined;
  setProperty?(name: string, value: Thing): boolean;
  /** Comes after the methods of its class. */
  findMissingMethod?(name: string, args: Thing[]): Thing | undefined;
}

/** A Groovy closure, which also stands for any of Java's lambdas. */
export abstract class Closure extends JavaObject {
  readonly className: string = 'groovy.lang.Closure';
  abstract readonly parameterCount: number;

  abstract call(...args: Thing[]): Thing;

  /** A copy that also looks for names in the delegate, before or after its own surroundings. */
  withDelegate(_delegate: Thing, _comesFirst: boolean): Closure {
    return this;
  }
}

export class NativeClosure extends Closure {
  constructor(
    readonly parameterCount: number,
    readonly call: (...args: Thing[]) => Thing,
  ) {
    super();
  }
}

export const ARRAY_LIST = 'java.util.ArrayList';
const listClasses = new WeakMap<Thing[], string>();

/** Makes the items a list of another class, or an array such as `java.lang.String[]` or `byte[]`. */
export function asListOf<Items extends Thing[]>(className: string, items: Items): Items {
  listClasses.set(items, className);
  return items;
}

export function classNameOf(thing: NonNullable<Thing>): string {
  switch (typeof thing) {
    case 'string':
      return 'java.lang.String';
    case 'number':
      return 'java.lang.Integer';
    case 'bigint':
      return 'java.lang.Long';
    case 'boolean':
      return 'java.lang.Boolean';
    default:
      return Array.isArray(thing) ? (listClasses.get(thing) ?? ARRAY_LIST) : thing.className;
  }
}

export function isJavaArray(thing: Thing): boolean {
  return Array.isArray(thing) && classNameOf(thing).endsWith('[]');
}

export const stringArray = (texts: (string | null)[]): Thing[] => asListOf('java.lang.String[]', texts);

/** For a message. */
export const kindOf = (thing: Thing): string => (thing === null ? 'null' : simpleNameOf(classNameOf(thing)));
