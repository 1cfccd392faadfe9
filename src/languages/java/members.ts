import { spend } from '../budget.ts';
import { counted } from '../sizes.ts';
import { entryOf } from '../values.ts';
import { definitionsOf, generation, lineageOf, standInsFor } from './classes.ts';
import { raise } from './raise.ts';
import { fit, overloadsIn, type Coerce, type Overload } from './signatures.ts';
import { classNameOf, JavaObject, kindOf, refuse, simpleNameOf, type Thing } from './things.ts';
import { currentWorld } from './world.ts';

const FUEL_PER_CALL = 40;
const MAX_REMEMBERED = 10_000;

type Kind = 'methods' | 'statics';

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

const remembered = { generation, overloads: new Map<string, Overload[]>() };

export function overloadsOf(className: string, kind: Kind, name: string): Overload[] {
  const isGroovy = currentWorld().language === 'groovy';
  const key = `${className} ${kind} ${name} ${isGroovy}`;
  if (remembered.generation !== generation || remembered.overloads.size > MAX_REMEMBERED)
    Object.assign(remembered, { generation, overloads: new Map() });
  let overloads = remembered.overloads.get(key);
  if (!overloads) {
    const classes = kind === 'methods' ? lineageOf(className).inherited : [className];
    const tables = classes.map(definitionsOf).flatMap((definitions) => {
      const added = definitions.map((one) => (kind === 'methods' ? one.groovyMethods : one.groovyStatics));
      return [...(isGroovy ? added : []), ...definitions.map((one) => one[kind])];
    });
    overloads = tables
      .flatMap((table) => (table ? overloadsIn(table) : []))
      .filter((one) => one.name === name);
    remembered.overloads.set(key, overloads);
  }
  return overloads;
}

function callFirst(overloads: Overload[], target: Thing, args: Thing[], coerce?: Coerce): Thing | undefined {
  for (const overload of overloads) {
    const fitted = fit(overload, args, coerce);
    if (!fitted) continue;
    const result = overload.method(target, ...fitted) ?? null;
    return typeof result === 'string' ? counted(result) : result;
  }
  return undefined;
}

/** An overload that fits as it is comes before one that fits once the language has converted its arguments. */
function callBest(overloads: Overload[], target: Thing, args: Thing[]): Thing | undefined {
  spend(FUEL_PER_CALL);
  const result = callFirst(overloads, target, args);
  return result === undefined ? callFirst(overloads, target, args, currentWorld().coerce) : result;
}

/** Passes over what the object answers itself. */
export function findClassMethod(target: NonNullable<Thing>, name: string, args: Thing[]): Thing | undefined {
  if (typeof target === 'string' && !/^(length|size|charAt|getAt|isEmpty)$/.test(name)) counted(target);
  return callBest(overloadsOf(classNameOf(target), 'methods', name), target, args);
}

/** Undefined if the target has no such method for these arguments. */
export function findMethod(target: NonNullable<Thing>, name: string, args: Thing[]): Thing | undefined {
  if (!(target instanceof JavaObject)) return findClassMethod(target, name, args);
  let result = target.findMethod?.(name, args);
  if (result === undefined) result = findClassMethod(target, name, args);
  return result === undefined ? target.findMissingMethod?.(name, args) : result;
}

function inStandIns(
  target: Thing,
  find: (standIn: NonNullable<Thing>) => Thing | undefined,
): Thing | undefined {
  for (const standIn of standInsFor(target)) {
    const result = standIn === null ? undefined : find(standIn);
    if (result !== undefined) return result;
  }
  return undefined;
}

export const signatureOf = (name: string, args: Thing[]): string => `${name}(${args.map(kindOf).join(', ')})`;

/** A method that is not here may be on the server, so its lack is a refusal, and no exception. */
export function callMethod(target: Thing, name: string, args: Thing[]): Thing {
  let result = target === null ? undefined : findMethod(target, name, args);
  if (result === undefined) result = inStandIns(target, (standIn) => findMethod(standIn, name, args));
  if (result !== undefined) return result;
  if (target === null) return callOnNull(name);
  return refuse(`the method ${signatureOf(name, args)} of ${nameOf(target)}`);
}

export function callOnNull(name: string): never {
  return raise('NullPointerException', `Cannot invoke method ${name}() on null object`, {
    explanation: `Cannot call "${name}" on null`,
  });
}

/** For a message. An object of the run, or a class, goes by its own name. */
export function nameOf(target: Thing): string {
  const name: unknown = target instanceof JavaObject && 'knownAs' in target ? target.knownAs : undefined;
  return typeof name === 'string' ? name : kindOf(target);
}

function findOwnProperty(target: NonNullable<Thing>, name: string): Thing | undefined {
  let value = target instanceof JavaObject ? target.findProperty?.(name) : undefined;
  if (value === undefined) value = findClassMethod(target, `get${capitalized(name)}`, []);
  return value === undefined ? findClassMethod(target, `is${capitalized(name)}`, []) : value;
}

/** Undefined if the target has neither such a property nor a getter for it. */
export function findProperty(target: NonNullable<Thing>, name: string): Thing | undefined {
  const value = findOwnProperty(target, name);
  return value === undefined ? inStandIns(target, (standIn) => findOwnProperty(standIn, name)) : value;
}

export function propertyOf(target: NonNullable<Thing>, name: string): Thing {
  const value = findProperty(target, name);
  return value === undefined ? refuse(`the property "${name}" of ${nameOf(target)}`) : value;
}

/** False if the target has no such property to set. */
export function trySetProperty(target: NonNullable<Thing>, name: string, value: Thing): boolean {
  if (target instanceof JavaObject && target.setProperty?.(name, value)) return true;
  return findClassMethod(target, `set${capitalized(name)}`, [value]) !== undefined;
}

/** Undefined if the class has no such static method, or for `new` no such constructor. */
export function findStatic(className: string, name: string, args: Thing[]): Thing | undefined {
  return callBest(overloadsOf(className, 'statics', name), null, args);
}

export function callStatic(className: string, name: string, args: Thing[]): Thing {
  const result = findStatic(className, name, args);
  if (result !== undefined) return result;
  const simpleName = simpleNameOf(className);
  return refuse(signatureOf(name === 'new' ? `new ${simpleName}` : `${simpleName}.${name}`, args));
}

export function findField(className: string, name: string): Thing | undefined {
  const fields = lineageOf(className)
    .inherited.flatMap(definitionsOf)
    .map((definition) => definition.fields ?? {});
  return fields.map((table) => entryOf(table, name)).find(Boolean)?.();
}
