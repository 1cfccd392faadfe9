import type { JavaValue, TemporalValue } from '../values.ts';
import { classNameOf, JavaObject, simpleNameOf, type Thing } from './things.ts';

/** What `methodsOf` and `staticsOf` give: by signature, what to do. A static method has no use for its target. */
export type MethodTable = Record<string, (target: never, ...args: never[]) => Thing | undefined | void>;

/** Several may have one name, and add to each other. A nested class is named with `$`. */
export interface ClassDefinition {
  name: string;
  /** The classes and interfaces whose methods it inherits. Object is always one. */
  bases?: string[];
  /** Those that it is an instance of, though it has none of their tables. */
  isAlso?: string[];
  methods?: MethodTable;
  /** Constructors are named `new`. */
  statics?: MethodTable;
  /** What Groovy adds, which comes before Java's methods and which no other language sees. */
  groovyMethods?: MethodTable;
  groovyStatics?: MethodTable;
  /** The static ones. */
  fields?: Record<string, () => Thing>;
  /** Makes again what `stored` gave. A user can write such a value too, so it is checked. */
  restore?(stored: JavaValue | TemporalValue): Thing;
  /**
   * JSON cannot say that a variable was of this class on the server. So a thing that lacks a method, or is declared
   * to be of this class, is tried as one. Undefined if it cannot be.
   */
  standIn?(thing: Thing): Thing | undefined;
}

export const OBJECT = 'java.lang.Object';
/** The class whose statics are the functions that need no class, such as `S` and `now`. */
export const FUNCTIONS = 'Functions';

interface Lineage {
  /** Nearest first. */
  inherited: string[];
  /** All that an instance is of, by full and simple names. */
  names: Set<string>;
}

const definitions = new Map<string, ClassDefinition[]>();
const lineages = new Map<string, Lineage>();
const standIns: ClassDefinition[] = [];
/** Rises with each definition, so that what was worked out from the earlier ones can be dropped. */
export let generation = 0;

export function defineClasses(added: readonly ClassDefinition[]): void {
  for (const definition of added) {
    definitions.set(definition.name, [...definitionsOf(definition.name), definition]);
    if (definition.standIn) standIns.push(definition);
  }
  lineages.clear();
  generation += 1;
}

export const definitionsOf = (name: string): readonly ClassDefinition[] => definitions.get(name) ?? [];

export const isKnownClass = (name: string): boolean => definitions.has(name);

/** For code that leaves out its imports. The class that was defined first wins. */
export function classWithSimpleName(simpleName: string): string | undefined {
  return [...definitions.keys()].find((name) => name.endsWith(`.${simpleName}`));
}

function inheritedBy(name: string): string[] {
  const arrayBases = name.endsWith('[]') && name !== `${OBJECT}[]` ? [`${OBJECT}[]`] : [];
  const bases = [...definitionsOf(name).flatMap((definition) => definition.bases ?? []), ...arrayBases];
  const all = [name, ...bases.flatMap(inheritedBy), OBJECT];
  return all.filter((one, index) => all.lastIndexOf(one) === index);
}

export function lineageOf(name: string): Lineage {
  let lineage = lineages.get(name);
  if (!lineage) {
    const inherited = inheritedBy(name);
    const others = inherited.flatMap(definitionsOf).flatMap((definition) => definition.isAlso ?? []);
    const fullNames = [...inherited, ...others.flatMap(inheritedBy)];
    lineage = { inherited, names: new Set([...fullNames, ...fullNames.map(simpleNameOf)]) };
    if (isKnownClass(name)) lineages.set(name, lineage);
  }
  return lineage;
}

/** The class may be given by its simple name. */
export function isInstance(thing: Thing, className: string): boolean {
  if (thing === null) return false;
  const own = thing instanceof JavaObject ? thing.lineage?.() : undefined;
  return (own ?? [classNameOf(thing)]).some((name) => lineageOf(name).names.has(className));
}

/** What else the thing may have been on the server. */
export function* standInsFor(thing: Thing): Iterable<Thing> {
  for (const definition of standIns) {
    const standIn = definition.standIn?.(thing);
    if (standIn !== undefined) yield standIn;
  }
}
