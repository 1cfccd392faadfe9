// The properties, elements and methods of a Java object, in the order in which Nashorn looks for them.
import { ClassObject } from '../../java/class-object.ts';
import { isInstance } from '../../java/classes.ts';
import { resizable, sizeOf, writable } from '../../java/collections/changes.ts';
import { itemsOf } from '../../java/collections/iteration.ts';
import { JavaMap } from '../../java/collections/map.ts';
import { MapView } from '../../java/collections/views.ts';
import { HostBean } from '../../java/host-bean.ts';
import {
  callMethod,
  findMethod,
  findProperty,
  findStatic,
  nameOf,
  overloadsOf,
  trySetProperty,
} from '../../java/members.ts';
import { Double, isInt } from '../../java/numbers/numbers.ts';
import { textOf } from '../../java/objects.ts';
import type { Overload } from '../../java/signatures.ts';
import { isFromPlainJson } from '../../java/stored.ts';
import { classNameOf, isJavaArray, refuse, type Thing } from '../../java/things.ts';
import { findThrowable } from '../../java/throwables.ts';
import { currentWorld } from '../../java/world.ts';
import { arrayOf, convert, convertNumber, itemFor } from './conversions.ts';
import { JavaType, type Manner } from './parcels.ts';
import { construct } from './types.ts';

type Target = NonNullable<Thing>;

/** What `memberOf` gives for the name of a method. */
export const METHOD = Symbol('method');
/** Scripts look for these on whatever they catch. */
const OF_SCRIPT_ERRORS = /^(name|stack|code|javaException|nashornException|lineNumber|fileName)$/;

function overloadsFor(target: Target, name: string): Overload[] {
  return target instanceof JavaType
    ? overloadsOf(target.name, 'statics', name)
    : overloadsOf(classNameOf(target), 'methods', name);
}

function indexOf(key: Thing): number | undefined {
  const index = key instanceof Double ? key.value : Number(key);
  const isNumeral = typeof key !== 'string' || String(index) === key;
  return isInt(index) && isNumeral && key !== null ? index : undefined;
}

/** Only in Nashorn's manner does a key come with its type. A variable's JSON has lost the types of its keys. */
function keyIn(map: JavaMap, key: Thing, manner: Manner): Thing {
  if (map.entryOf(key)) return key;
  if (manner === 'nashorn') return isFromPlainJson(map) ? String(indexOf(key) ?? textOf(key)) : key;
  const index = indexOf(key);
  return index !== undefined && map.entryOf(index) ? index : key;
}

/** Undefined if there is no such element or entry. */
function elementOf(target: Target, key: Thing, manner: Manner): Thing | undefined {
  if (target instanceof JavaMap) {
    const entry = target.entryOf(keyIn(target, key, manner));
    if (entry || manner !== 'nashorn') return entry?.value;
    return key === 'length' ? target.size : undefined;
  }
  if (!Array.isArray(target) && !(target instanceof MapView)) return undefined;
  if (key === 'length') return sizeOf(target);
  const index = indexOf(key);
  if (index === undefined) return undefined;
  return Array.isArray(target) ? target[index] : manner === 'nashorn' ? undefined : itemsOf(target)[index];
}

/** Undefined if it has none, as far as Rehearsal knows. */
export function memberOf(target: Target, key: Thing, manner: Manner): Thing | typeof METHOD | undefined {
  const element = elementOf(target, key, manner);
  if (element !== undefined || typeof key !== 'string') return element;
  if (key === 'code' && manner !== 'nashorn' && isInstance(target, 'BpmnError'))
    return findProperty(target, 'errorCode');
  const isMap = target instanceof JavaMap;
  if (isMap && manner !== 'nashorn' && isFromPlainJson(target)) return undefined;
  if (target instanceof JavaType && key === 'class') return new ClassObject(target.name);
  // A map would take any name for a property of the object that it may stand for.
  const property = isMap && !/^(class|empty)$/.test(key) ? undefined : findProperty(target, key);
  if (target instanceof JavaType && property instanceof ClassObject) return new JavaType(property.name);
  if (property !== undefined) return property;
  const isAccessor = target instanceof HostBean && /^(get|set|has|is|add|remove|delete)[A-Z]/.test(key);
  return isAccessor || overloadsFor(target, key).length > 0 ? METHOD : undefined;
}

/** For a property that is not found. Java's own collections are known to have no others. */
export function missProperty(target: Target, key: Thing): void {
  if (Array.isArray(target) || target instanceof JavaMap || target instanceof MapView) return;
  if (findThrowable(target) && OF_SCRIPT_ERRORS.test(textOf(key))) return;
  refuse(`the property "${textOf(key)}" of ${nameOf(target)}`);
}

export function setMember(target: Target, key: Thing, value: Thing, manner: Manner): void {
  const index = indexOf(key);
  if (target instanceof JavaMap) target.put(keyIn(target, key, manner), value);
  else if (Array.isArray(target) && index !== undefined && index >= 0 && index < target.length)
    writable(target)[index] = isJavaArray(target) ? itemFor(classNameOf(target), value) : value;
  else if (Array.isArray(target) && index === target.length && !isJavaArray(target) && manner !== 'nashorn')
    resizable(target, 1).push(value);
  else if (!converting(() => trySetProperty(target, textOf(key), value) || undefined))
    refuse(`a way to set "${textOf(key)}" of ${nameOf(target)}`);
}

export function deleteMember(target: Target, key: Thing, manner: Manner): void {
  if (target instanceof JavaMap) target.remove(keyIn(target, key, manner));
  else refuse(`a way to delete "${textOf(key)}" of ${nameOf(target)}`);
}

function converting<Result>(work: () => Result, conversion = convert): Result {
  const world = currentWorld();
  const outer = world.coerce;
  world.coerce = conversion;
  try {
    return work();
  } finally {
    world.coerce = outer;
  }
}

/** Nashorn chooses `remove(int)` for any number, and spreads the script's own array over a last parameter `...`. */
function argumentsFor(target: Target, name: string, args: Thing[], endsInOwnArray: boolean): Thing[] {
  const last = args.at(-1);
  if (name === 'remove' && Array.isArray(target) && last instanceof Double) return [Math.trunc(last.value)];
  if (!endsInOwnArray || !Array.isArray(last)) return args;
  const fitting = overloadsFor(target, name).filter(
    ({ types, takesRest }) => types.length + Number(takesRest) === args.length,
  );
  const isSpread = fitting.length > 0 && fitting.every(({ takesRest }) => takesRest);
  return isSpread ? args.with(-1, arrayOf('Object[]', last)) : args;
}

export interface Call {
  target: Target;
  name: string;
  args: Thing[];
  endsInOwnArray: boolean;
  /** JavaScript has a method of that name, which comes before a refusal. */
  hasFallback: boolean;
}

/** Undefined only if the call has a fallback. */
export function perform({ target, name, hasFallback, ...call }: Call): Thing | undefined {
  const args = argumentsFor(target, name, call.args, call.endsInOwnArray);
  // Nashorn reads the text as a number, and takes that for the code of a character.
  if (target instanceof JavaType && target.name === 'java.lang.Character' && typeof args[0] === 'string')
    refuse(`Character.${name} for a text. Give it a character of toCharArray()`);
  const isNew = target instanceof JavaType && name === 'new';
  const find = () => (isNew ? findStatic(target.name, name, args) : findMethod(target, name, args));
  const result = converting(find, convertNumber);
  if (result !== undefined) return result;
  if (isNew) return converting(() => construct(target, args));
  return converting(() => (hasFallback ? findMethod : callMethod)(target, name, args));
}
