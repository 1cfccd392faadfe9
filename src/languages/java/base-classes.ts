import { entryOf } from '../values.ts';
import { ClassObject } from './class-object.ts';
import { isInstance, OBJECT, type ClassDefinition } from './classes.ts';
import { compare, hashOf, identityText, isSame, textOf } from './objects.ts';
import { raise } from './raise.ts';
import { methodsOf, staticsOf } from './signatures.ts';
import { classNameOf, Closure, JavaObject, simpleNameOf, type Thing } from './things.ts';
import { currentWorld, printText } from './world.ts';

function classOf(thing: NonNullable<Thing>): ClassObject {
  return new ClassObject(
    (thing instanceof JavaObject ? thing.lineage?.()[0] : undefined) ?? classNameOf(thing),
  );
}

/** An object with no state of its own, whose class has all its methods. */
export class Stateless extends JavaObject {
  constructor(readonly className: string) {
    super();
  }
}

class PlainObject extends JavaObject {
  readonly className = OBJECT;

  override toString(): string {
    return identityText(OBJECT);
  }
}

const TYPE_LETTERS: Record<string, string> = { boolean: 'Z', long: 'J' };

/** `byte[]` is `[B`. */
function binaryNameOf(name: string): string {
  if (!name.endsWith('[]')) return name;
  const item = name.slice(0, -2);
  if (item.endsWith('[]')) return `[${binaryNameOf(item)}`;
  const isPrimitive = /^[a-z]+$/.test(item);
  return isPrimitive ? `[${entryOf(TYPE_LETTERS, item) ?? item.charAt(0).toUpperCase()}` : `[L${item};`;
}

const required = (thing: Thing, message: string | null = null): Thing =>
  thing ?? raise('NullPointerException', message);
const readBoolean = (text: string | null): boolean => text?.toLowerCase() === 'true';

/** The one method of each of Java's functional interfaces. */
const LAMBDA_METHODS = Object.fromEntries(
  ['call', 'apply', 'test', 'accept', 'get', 'run', 'compare'].map((name) => [
    `${name}(...)`,
    (closure: Closure, ...args: Thing[]) => closure.call(...args),
  ]),
);

export const BASE_CLASSES: ClassDefinition[] = [
  {
    name: OBJECT,
    statics: staticsOf({ 'new()': () => new PlainObject() }),
    methods: methodsOf<NonNullable<Thing>>()({
      'toString()': textOf,
      'equals(Object)': isSame,
      'hashCode()': hashOf,
      'getClass()': classOf,
    }),
  },
  { name: 'java.io.Serializable' },
  { name: 'java.lang.Comparable', methods: methodsOf<Thing>()({ 'compareTo(Object)': compare }) },
  {
    name: 'groovy.lang.Closure',
    isAlso: ['java.util.Comparator', 'java.lang.Runnable'],
    methods: LAMBDA_METHODS,
  },
  { name: 'java.lang.Runnable' },
  {
    name: 'java.lang.Class',
    methods: methodsOf<ClassObject>()({
      'getName()': ({ name }) => binaryNameOf(name),
      'getCanonicalName()': ({ name }) => name.replaceAll('$', '.'),
      'getSimpleName()': ({ name }) => simpleNameOf(name),
      'isArray()': ({ name }) => name.endsWith('[]'),
      'isInstance(Object)': ({ name }, thing) => isInstance(thing, name),
      'newInstance(...)': (type, ...args) => type.construct(args),
    }),
  },
  {
    name: 'java.lang.Boolean',
    bases: ['java.lang.Comparable', 'java.io.Serializable'],
    fields: { TRUE: () => true, FALSE: () => false },
    methods: methodsOf<boolean>()({ 'booleanValue()': (value) => value }),
    statics: staticsOf({
      'new(boolean)': (value) => value,
      'new(String?)': readBoolean,
      'valueOf(boolean)': (value) => value,
      'valueOf(String?)': readBoolean,
      'parseBoolean(String?)': readBoolean,
      'toString(boolean)': String,
    }),
  },
  {
    name: 'java.util.Objects',
    statics: staticsOf({
      'isNull(Object)': (thing) => thing === null,
      'nonNull(Object)': (thing) => thing !== null,
      'equals(Object, Object)': isSame,
      'hash(...)': (...things) => hashOf(things),
      'hashCode(Object)': hashOf,
      'toString(Object)': textOf,
      'toString(Object, String?)': (thing, fallback) => (thing === null ? fallback : textOf(thing)),
      'requireNonNull(Object)': required,
      'requireNonNull(Object, String?)': required,
      'requireNonNullElse(Object, Object)': (thing, fallback) => thing ?? required(fallback, 'defaultObj'),
    }),
  },
  {
    name: 'java.lang.System',
    fields: {
      out: () => new Stateless('java.io.PrintStream'),
      err: () => new Stateless('java.io.PrintStream'),
    },
    statics: staticsOf({
      'currentTimeMillis()': () => BigInt(Math.trunc(currentWorld().context.now)),
      'nanoTime()': () => BigInt(Math.trunc(currentWorld().context.now)) * 1_000_000n,
      'lineSeparator()': () => '\n',
    }),
  },
  {
    name: 'java.io.PrintStream',
    methods: methodsOf<Stateless>()({
      'println()': () => printText('\n'),
      'println(Object)': (_stream, thing) => printText(`${textOf(thing)}\n`),
      'print(Object)': (_stream, thing) => printText(textOf(thing)),
      'flush()': () => null,
    }),
  },
  // Moves take no time on a run's clock.
  { name: 'java.lang.Thread', statics: staticsOf({ 'sleep(long)': () => null }) },
];
