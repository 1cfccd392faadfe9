import { MAX_CHARACTERS, MAX_DEPTH, tooLarge, tooNested, toStorable } from '../../bounds.ts';
import { spend } from '../../budget.ts';
import { CodeError } from '../../errors.ts';
import { HostObject, type HostValue } from '../../host-object.ts';
import type { CodeContext } from '../../language.ts';
import { CHARACTERS_PER_FUEL, counted, FUEL_PER_ITEM } from '../../sizes.ts';
import { describeValue, entryOf, isTemporal } from '../../values.ts';

/** What JUEL and Groovy compute with. Lists and maps may change in place: see `WorkingCopies`. */
export type Thing = null | boolean | number | string | Thing[] | ThingMap | HostObject | Closure;
export type ThingMap = { [key: string]: Thing };
export type Closure = (...args: Thing[]) => Thing;

/** Undefined stands for Java's `void`. */
export type Method<Target> = (
  target: Target,
  args: Thing[],
  context: CodeContext,
) => Thing | undefined | void;
export type Methods<Target> = Record<string, Method<Target>>;

/** How many parameters each closure has, which decides whether it is given a whole or its parts. */
export const arities = new WeakMap<Closure, number>();

export { counted, reserveItems, reserveText } from '../../sizes.ts';

export function fail(message: string): never {
  throw new CodeError('runtime', message);
}

export function isMap(thing: Thing | undefined): thing is ThingMap {
  const isObject = typeof thing === 'object' && thing !== null && !Array.isArray(thing);
  return isObject && !(thing instanceof HostObject) && !isTemporal(thing);
}

export function describe(thing: Thing | undefined): string {
  if (thing instanceof HostObject) return thing.name;
  if (typeof thing === 'number') return String(thing);
  return typeof thing === 'function' ? 'a closure' : describeValue(toStorable(thing), 40);
}

export function keysOf(map: ThingMap): string[] {
  const keys = counted(Object.keys(map));
  // Listing the keys of a large object is several times slower than walking a list.
  spend(keys.length * 4 * FUEL_PER_ITEM);
  return keys;
}

export function entriesOf(map: ThingMap): [string, Thing][] {
  return keysOf(map).map((key) => [key, map[key] ?? null]);
}

/** One entry of a map, which reads as a map of `key` and `value`. Setting its value sets it in the map. */
export class MapEntry {
  [name: string]: Thing;
  readonly #map: ThingMap;

  constructor(map: ThingMap, key: string, value: Thing) {
    this.#map = map;
    this.key = key;
    this.value = value;
  }

  static mapOf(entry: MapEntry): ThingMap {
    return entry.#map;
  }
}

/** Sets an entry without reaching the prototype, and gives the one that it replaces. */
export function put(map: ThingMap, key: string, value: Thing): Thing {
  const previous = entryOf(map, counted(key)) ?? null;
  spend(30 * FUEL_PER_ITEM);
  if (key === 'value' && map instanceof MapEntry) put(MapEntry.mapOf(map), textOf(map.key), value);
  Object.defineProperty(map, key, { value, writable: true, enumerable: true, configurable: true });
  return previous;
}

export function joined(parts: Iterable<Thing>, separator: string, depth = 0): string {
  let text: string | undefined;
  for (const part of parts) {
    const next = textOf(part, depth);
    spend(FUEL_PER_ITEM + (next.length + separator.length) / CHARACTERS_PER_FUEL);
    text = text === undefined ? next : text + separator + next;
    if (text.length > MAX_CHARACTERS) throw tooLarge();
  }
  return text ?? '';
}

/** As Groovy's `toString` gives it. */
export function textOf(thing: Thing | undefined, depth = 0): string {
  if (typeof thing === 'function') return 'closure';
  if (typeof thing !== 'object' || thing === null) return String(thing ?? null);
  if (depth > MAX_DEPTH) throw tooNested();
  if (thing instanceof HostObject) return textOf(thing.call('toString', []) ?? thing.name, depth + 1);
  if (isTemporal(thing)) return thing.iso;
  if (Array.isArray(thing)) return `[${joined(thing, ', ', depth + 1)}]`;
  const entries = entriesOf(thing).map(([key, value]) => counted(`${key}:${textOf(value, depth + 1)}`));
  return `[${joined(entries, ', ') || ':'}]`;
}

export function isSame(left: Thing | undefined, right: Thing | undefined, depth = 0): boolean {
  spend(typeof left === 'string' ? 4 + left.length / 32 : 4);
  if (left === right) return true;
  if (depth > MAX_DEPTH) throw tooNested();
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => isSame(item, right[index], depth + 1));
  }
  if (isTemporal(left) && isTemporal(right)) return left.$type === right.$type && left.iso === right.iso;
  if (!isMap(left) || !isMap(right)) return false;
  const keys = keysOf(left);
  return (
    keys.length === keysOf(right).length &&
    keys.every((key) => isSame(left[key], entryOf(right, key), depth + 1))
  );
}

export function toHost(thing: Thing): HostValue {
  return thing instanceof HostObject && !thing.content ? thing : toStorable(thing);
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function isNumeric(text: string): boolean {
  return NUMBER.test(counted(text).trim());
}

export function numberIn(thing: Thing | undefined): number {
  if (typeof thing === 'number') return thing;
  if (typeof thing === 'string' && isNumeric(thing)) return Number(thing);
  return fail(`${describe(thing)} is not a number`);
}

export function integerIn(thing: Thing | undefined): number {
  const number = numberIn(thing);
  const isWhole = typeof thing === 'string' ? Number.isInteger(number) : Number.isFinite(number);
  return isWhole ? Math.trunc(number) : fail(`${describe(thing)} is not a whole number`);
}

export function listIn(thing: Thing | undefined): Thing[] {
  return Array.isArray(thing) ? counted(thing) : fail(`${describe(thing)} is not a list`);
}

export function mapIn(thing: Thing | undefined): ThingMap {
  return isMap(thing) ? thing : fail(`${describe(thing)} is not a map`);
}

export function indexIn(thing: Thing | undefined, length: number, last = length - 1): number {
  const index = integerIn(thing);
  return index >= 0 && index <= last ? index : fail(`The index ${index} is outside the length ${length}`);
}
