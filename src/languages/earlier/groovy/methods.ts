import { MAX_DEPTH, tooNested } from '../../bounds.ts';
import { HostObject } from '../../host-object.ts';
import { append, asSet, entrySetOf, filled, holds, keepOnly, putAll, removeAt } from '../java/collections.ts';
import { compare, findMethod } from '../java/members.ts';
import { Pattern } from '../../patterns/pattern.ts';
import { sought } from '../java/strings.ts';
import {
  arities,
  counted,
  describe,
  fail,
  integerIn,
  isMap,
  isSame,
  listIn,
  mapIn,
  numberIn,
  put,
  textOf,
  type Closure,
  type Methods,
  type Thing,
  type ThingMap,
} from '../java/things.ts';
import type { CodeContext } from '../../language.ts';
import { entryOf, isTemporal } from '../../values.ts';
import { distinct, isTrue, itemsOf, operate, range } from './operators.ts';
import { unsupported } from './unsupported.ts';

const isPairwise = (thing: Thing | undefined): boolean =>
  typeof thing === 'function' && (arities.get(thing) ?? 0) > 1;

function closureIn(thing: Thing | undefined): Closure {
  if (thing === undefined) return (item = null) => item;
  return typeof thing === 'function' ? thing : fail(`${describe(thing)} is not a closure`);
}

/** The closure, to be called with an item of the target and then with `extra` more arguments. */
function visitor(
  target: Thing,
  thing: Thing | undefined,
  extra = 0,
): (item: Thing, ...more: Thing[]) => Thing {
  const closure = closureIn(thing);
  const spreads = (arities.get(closure) ?? 0) > 1 + extra;
  const spread = (item: Thing): Thing[] => (isMap(target) ? Object.values(mapIn(item)) : listIn(item));
  return (item, ...more) => closure(...(spreads ? spread(item) : [item]), ...more.slice(0, extra));
}

function tester(target: Thing, thing: Thing | undefined): (item: Thing) => boolean {
  const visit = visitor(target, thing);
  return (item) => isTrue(visit(item));
}

/** Items of a map are entries, and make a map again. */
function like(target: Thing, items: Thing[]): Thing {
  if (!isMap(target)) return items;
  return Object.fromEntries(items.map(mapIn).map(({ key, value = null }) => [textOf(key), value]));
}

function sorted(target: Thing, by: Thing | undefined, context: CodeContext): Thing[] {
  const closure = closureIn(by ?? (isMap(target) ? (entry = null) => mapIn(entry).key ?? null : undefined));
  if (isPairwise(by)) return itemsOf(target).sort((left, right) => numberIn(closure(left, right)));
  const keyed = itemsOf(target).map((item) => ({ item, key: closure(item) }));
  return keyed.sort((left, right) => compare(left.key, right.key, context)).map(({ item }) => item);
}

/** The least item if `sign` is -1 and the greatest if it is 1. Of equal ones, the first counts. */
function extreme(target: Thing, by: Thing | undefined, sign: number, context: CodeContext): Thing {
  const closure = closureIn(by);
  const order = (left: Thing, right: Thing): number =>
    isPairwise(by) ? numberIn(closure(left, right)) : compare(closure(left), closure(right), context);
  const [first = null, ...others] = itemsOf(target).filter((item) => by !== undefined || item !== null);
  return others.reduce((best, item) => (order(item, best) * sign > 0 ? item : best), first);
}

function unique(items: Thing[], by: Thing | undefined): Thing[] {
  const closure = closureIn(by);
  if (!isPairwise(by)) return distinct(items, closure);
  return items.filter((item, index) =>
    counted(items.slice(0, index)).every((earlier) => closure(earlier, item) !== 0),
  );
}

/** Groovy's `get` with a default also puts it in the map. */
function getOrPut(map: ThingMap, [key, fallback = null]: Thing[]): Thing {
  if (!Object.hasOwn(map, textOf(key))) put(map, textOf(key), fallback);
  return map[textOf(key)] ?? null;
}

function groups(target: Thing, by: Thing | undefined): [string, Thing[]][] {
  const visit = visitor(target, by);
  const found = new Map<string, Thing[]>();
  for (const item of itemsOf(target)) {
    const key = textOf(visit(item));
    if (!found.has(key)) found.set(key, []);
    found.get(key)?.push(item);
  }
  return [...found];
}

function flattened(thing: Thing, depth = 0): Thing[] {
  if (depth > MAX_DEPTH) throw tooNested();
  return Array.isArray(thing)
    ? counted(counted(thing).flatMap((item) => flattened(item, depth + 1)))
    : [thing];
}

/** Groovy's `sort` and `unique` change a list in place, unless given `false`. */
function inPlace(target: Thing, items: Thing[], [first]: Thing[]): Thing {
  if (!Array.isArray(target) || first === false) return like(target, items);
  target.length = 0;
  append(target, items);
  return target;
}

const lastClosure = (args: Thing[]): Thing | undefined => args.find((arg) => typeof arg === 'function');
const collected = (target: Thing, by: Thing | undefined): Thing[] => itemsOf(target).map(visitor(target, by));

const COLLECTION_METHODS: Methods<Thing> = {
  each: (target, [by]) => collected(target, by) && target,
  forEach: (target, [by]) => void collected(target, by),
  eachWithIndex: (target, [by]) => itemsOf(target).map(visitor(target, by, 1)) && target,
  collect: (target, [by]) => collected(target, by),
  collectMany: (target, [by]) => collected(target, by).flatMap(listIn),
  collectEntries: (target, [by]) =>
    collected(target, by).reduce<ThingMap>((map, entry) => {
      if (!Array.isArray(entry)) return putAll(map, mapIn(entry));
      put(map, textOf(entry[0]), entry[1] ?? null);
      return map;
    }, {}),
  find: (target, [by]) => itemsOf(target).find(tester(target, by)),
  findAll: (target, [by]) => like(target, itemsOf(target).filter(tester(target, by))),
  findResults: (target, [by]) => collected(target, by).filter((result) => result !== null),
  withIndex: (target) => itemsOf(target).map((item, index) => [item, index]),
  subMap: (target, keys) =>
    like(
      target,
      itemsOf(target).filter((entry) => holds(keys.flat(), mapIn(entry).key)),
    ),
  findIndexOf: (target, [by]) => itemsOf(target).findIndex(tester(target, by)),
  any: (target, [by]) => itemsOf(target).some(tester(target, by)),
  every: (target, [by]) => itemsOf(target).every(tester(target, by)),
  count: (target, [by]) =>
    itemsOf(target).filter(typeof by === 'function' ? tester(target, by) : (item) => isSame(item, by)).length,
  countBy: (target, [by]) =>
    Object.fromEntries(groups(target, by).map(([key, items]) => [key, items.length])),
  groupBy: (target, [by]) =>
    Object.fromEntries(groups(target, by).map(([key, items]) => [key, like(target, items)])),
  inject: (target, args) => {
    const closure = closureIn(args.at(-1));
    const items = [...args.slice(0, -1), ...itemsOf(target)];
    return filled(items).reduce((result, item) => closure(result, item));
  },
  sum: (target, args, context) => {
    const terms = [
      ...args.filter((arg) => typeof arg !== 'function'),
      ...collected(target, lastClosure(args)),
    ];
    return terms.length > 0 ? terms.reduce((sum, term) => operate('+', sum, term, context)) : null;
  },
  min: (target, [by], context) => extreme(target, by, -1, context),
  max: (target, [by], context) => extreme(target, by, 1, context),
  sort: (target, args, context) => inPlace(target, sorted(target, lastClosure(args), context), args),
  toSorted: (target, [by], context) => like(target, sorted(target, by, context)),
  unique: (target, args) => inPlace(target, unique(itemsOf(target), lastClosure(args)), args),
  toSet: (target) => asSet(distinct(itemsOf(target))),
  toList: itemsOf,
  clone: (target) => like(target, itemsOf(target)),
  reverse: (target, [isInPlace = false]) => inPlace(target, itemsOf(target).reverse(), [isInPlace]),
  flatten: (target) => flattened(target),
  take: (target, [count]) => like(target, itemsOf(target).slice(0, Math.max(0, integerIn(count)))),
  drop: (target, [count]) => like(target, itemsOf(target).slice(Math.max(0, integerIn(count)))),
  head: (target) => filled(listIn(target))[0],
  tail: (target) => filled(listIn(target)).slice(1),
  removeLast: (target) => removeAt(listIn(target), listIn(target).length - 1),
  intersect: (target, [other = null], context) =>
    operate('-', target, operate('-', target, other, context), context),
  plus: (target, [other = null], context) => operate('+', target, other, context),
  minus: (target, [other = null], context) => operate('-', target, other, context),
};

const removable = (target: Thing): Thing[] => (isMap(target) ? entrySetOf(target) : listIn(target));

/** With a closure, these stand in front of Java's methods of the same names. */
const CLOSURE_METHODS: Methods<Thing> = {
  removeAll: (target, [by]) => keepOnly(removable(target), (item) => !tester(target, by)(item)),
  removeIf: (target, [by]) => keepOnly(removable(target), (item) => !tester(target, by)(item)),
  retainAll: (target, [by]) => keepOnly(removable(target), tester(target, by)),
  times: (count, [by]) => void collected(range(0, Math.max(0, integerIn(count)), true), by),
  upto: (from, [to, by]) => void collected(range(numberIn(from), numberIn(to)), by),
};

const matchesIn = (text: string, pattern: Thing | undefined, limit?: number): string[] =>
  new Pattern(textOf(pattern)).findAll(text, limit).map(({ start, end }) => text.slice(start, end));

/** Given text, these search a string, where given a closure they walk its characters. */
const TEXT_SEARCHES: Methods<string> = {
  find: (text, [pattern]) => matchesIn(text, pattern, 1)[0],
  findAll: (text, [pattern]) => counted(matchesIn(text, pattern)),
  count: (text, [part]) => counted(counted(text).split(sought(text, part))).length - 1,
};

export function callMethod(target: Thing, name: string, args: Thing[], context: CodeContext): Thing {
  if (target === null && !/^(toString|equals|each|collect|find|findAll|any|every)$/.test(name))
    fail(`Cannot call "${name}" on null`);
  if (typeof target === 'function' && name === 'call') return target(...args);
  // Groovy counts in days, where Joda-Time counts in milliseconds.
  const isByDays =
    isTemporal(target) && /^(plus|minus)$/.test(name) && args.length === 1 && typeof args[0] === 'number';
  if (isByDays) return callMethod(target, `${name}Days`, args, context);
  if (isMap(target) && name === 'get' && args.length > 1) return getOrPut(target, args);
  const search = typeof target === 'string' && typeof args[0] === 'string' && entryOf(TEXT_SEARCHES, name);
  if (search) return search(target, args, context) ?? null;
  const withClosure = lastClosure(args) && entryOf(CLOSURE_METHODS, name);
  if (withClosure) return withClosure(target, args, context) ?? null;
  const result = findMethod(target, name, args, context);
  if (result !== undefined) return result;
  const isIterable =
    target === null ||
    Array.isArray(target) ||
    isMap(target) ||
    (typeof target === 'string' && name !== 'count');
  const method = isIterable ? entryOf(COLLECTION_METHODS, name) : undefined;
  if (method) return method(target, args, context) ?? null;
  const member = isMap(target) ? entryOf(target, name) : undefined;
  if (typeof member === 'function') return member(...args);
  return unsupported(
    `the method "${name}" of ${target instanceof HostObject ? target.name : describe(target)}`,
  );
}
