// The methods of collections, arrays and maps that change nothing, or that sort in place.
import type { ClassDefinition } from '../../java/classes.ts';
import { add, addAll, replaceItems } from '../../java/collections/changes.ts';
import { filled } from '../../java/collections/collection-classes.ts';
import { isArrayOrCollection } from '../../java/collections/iteration.ts';
import { JavaMap, MapEntry } from '../../java/collections/map.ts';
import { HASH_SET, setOf } from '../../java/collections/views.ts';
import { callMethod } from '../../java/members.ts';
import { descend, describe, joined } from '../../java/objects.ts';
import { methodsOf } from '../../java/signatures.ts';
import { asListOf, classNameOf, isJavaArray, refuse, type Closure, type Thing } from '../../java/things.ts';
import { reserveItems } from '../../sizes.ts';
import { operate } from '../values/access.ts';
import { isEqual, isTrue } from '../values/comparison.ts';
import { groovyText } from '../values/text.ts';
import { collected, itemsIn, like, tester, visitor } from './loops.ts';
import { distinct, extremeBy, sortedBy } from './ordering.ts';

/** A part of an array is an array. */
function part(target: Thing, items: Thing[]): Thing {
  return Array.isArray(target) && isJavaArray(target)
    ? asListOf(classNameOf(target), items)
    : like(target, items);
}

function flattened(thing: Thing, into: Thing[] = []): Thing[] {
  if (!isArrayOrCollection(thing)) add(into, thing);
  else for (const item of itemsIn(thing)) descend(() => flattened(item, into));
  return into;
}

function collectEntries(target: Thing, map: JavaMap, closure?: Closure): JavaMap {
  for (const entry of collected(target, visitor(target, closure))) {
    if (entry instanceof JavaMap) map.putAll(entry);
    else if (entry instanceof MapEntry) map.put(entry.key, entry.value);
    else if (Array.isArray(entry)) map.put(entry[0] ?? null, entry[1] ?? null);
    else refuse(`a way to make an entry of ${describe(entry)}`);
  }
  return map;
}

function groupBy(target: Thing, [closure, ...further]: Thing[]): JavaMap {
  const visit = visitor(target, closure as Closure);
  const groups = new JavaMap();
  for (const item of itemsIn(target)) {
    const key = visit(item);
    const group = groups.get(key) ?? [];
    if (Array.isArray(group) && group.push(item) === 1) groups.put(key, group);
  }
  for (const entry of groups.entries()) {
    const group = target instanceof JavaMap ? like(target, itemsIn(entry.value)) : entry.value;
    entry.value = further.length > 0 ? groupBy(group, further) : group;
  }
  return groups;
}

function countBy(target: Thing, closure: Closure): JavaMap {
  const counts = new JavaMap();
  for (const key of collected(target, visitor(target, closure)))
    counts.put(key, Number(counts.get(key) ?? 0) + 1);
  return counts;
}

const sum = (terms: Thing[]): Thing =>
  terms.length > 0 ? terms.reduce((total, term) => operate('+', total, term)) : null;

function collate(target: Thing, size: number, step = size, keepsRest = true): Thing[] {
  const items = itemsIn(target);
  if (size <= 0 || items.length === 0) return [items];
  if (step <= 0) refuse('collate with a step that is not positive');
  reserveItems((items.length / step) * size);
  const starts = Array.from({ length: Math.ceil(items.length / step) }, (_, index) => index * step);
  return starts
    .map((start) => items.slice(start, start + size))
    .filter((group) => keepsRest || group.length === size);
}

function lengthWhile(target: Thing, closure: Closure): number {
  const test = tester(target, closure);
  const index = itemsIn(target).findIndex((item) => !test(item));
  return index < 0 ? Infinity : index;
}

/** What maps have too. */
const SHARED_METHODS = methodsOf<Thing>()({
  'collectMany(Closure)': (target, closure) => {
    const all: Thing[] = [];
    for (const items of collected(target, visitor(target, closure))) callMethod(all, 'addAll', [items]);
    return all;
  },
  'collectEntries()': (target) => collectEntries(target, new JavaMap()),
  'collectEntries(Closure)': (target, closure) => collectEntries(target, new JavaMap(), closure),
  'collectEntries(Map, Closure)': collectEntries,
  'findResults(Closure)': (target, closure) =>
    collected(target, visitor(target, closure)).filter((result) => result !== null),
  'count(Closure)': (target, closure) => collected(target, visitor(target, closure)).filter(isTrue).length,
  'countBy(Closure)': countBy,
  'groupBy(Closure, ...)': (target, ...closures) => groupBy(target, closures),
  'min(Closure)': (target, closure) => extremeBy(target, -1, closure),
  'max(Closure)': (target, closure) => extremeBy(target, 1, closure),
  'take(int)': (target, count) => part(target, itemsIn(target).slice(0, Math.max(0, count))),
  'drop(int)': (target, count) => part(target, itemsIn(target).slice(Math.max(0, count))),
  'takeWhile(Closure)': (target, closure) =>
    part(target, itemsIn(target).slice(0, lengthWhile(target, closure))),
  'dropWhile(Closure)': (target, closure) =>
    part(target, itemsIn(target).slice(lengthWhile(target, closure))),
  'reverseEach(Closure)': (target, closure) => {
    collected(itemsIn(target).reverse(), visitor(target, closure));
    return target;
  },
});

/** `sort` and `unique` change a list in place, unless they are given `false`. */
function inPlace(target: Thing, items: Thing[], mutates = true): Thing {
  return mutates && Array.isArray(target)
    ? replaceItems(target, items)
    : Array.isArray(target)
      ? part(target, items)
      : items;
}

function unique(target: Thing, mutates: boolean, closure?: Closure): Thing {
  const items = distinct(itemsIn(target), closure);
  if (isJavaArray(target)) return refuse('unique of an array');
  return Array.isArray(target) ? inPlace(target, items, mutates) : like(target, items);
}

const empty = (what: string): string => `Cannot access ${what}() element from an empty List`;

const SEQUENCE_METHODS = methodsOf<Thing>()({
  'size()': (target) => (Array.isArray(target) ? target : itemsIn(target)).length,
  'join()': (target) => joined(itemsIn(target), '', (item) => groovyText(item)),
  'join(String?)': (target, separator) =>
    joined(itemsIn(target), separator ?? '', (item) => groovyText(item)),
  'count(Object)': (target, wanted) => itemsIn(target).filter((item) => isEqual(item, wanted)).length,
  'sum()': (target) => sum(itemsIn(target)),
  'sum(Closure)': (target, closure) => sum(collected(target, visitor(target, closure))),
  'sum(Object)': (target, first) => sum([first, ...itemsIn(target)]),
  'sum(Object, Closure)': (target, first, closure) =>
    sum([first, ...collected(target, visitor(target, closure))]),
  'average()': (target) => operate('/', sum(filled(itemsIn(target))), itemsIn(target).length),
  'min()': (target) => extremeBy(target, -1),
  'max()': (target) => extremeBy(target, 1),
  'sort()': (target) => inPlace(target, sortedBy(target)),
  'sort(Closure)': (target, closure) => inPlace(target, sortedBy(target, closure)),
  'sort(boolean)': (target, mutates) => inPlace(target, sortedBy(target), mutates),
  'sort(boolean, Closure)': (target, mutates, closure) => inPlace(target, sortedBy(target, closure), mutates),
  'toSorted()': (target) => inPlace(target, sortedBy(target), false),
  'toSorted(Closure)': (target, closure) => inPlace(target, sortedBy(target, closure), false),
  'unique()': (target) => unique(target, true),
  'unique(Closure)': (target, closure) => unique(target, true, closure),
  'unique(boolean)': unique,
  'unique(boolean, Closure)': unique,
  'toUnique()': (target) => part(target, distinct(itemsIn(target))),
  'toUnique(Closure)': (target, closure) => part(target, distinct(itemsIn(target), closure)),
  'reverse()': (target) => inPlace(target, itemsIn(target).reverse(), false),
  'reverse(boolean)': (target, mutates) => inPlace(target, itemsIn(target).reverse(), mutates),
  'toList()': itemsIn,
  'asList()': (target) => (Array.isArray(target) && !isJavaArray(target) ? target : itemsIn(target)),
  'toSet()': (target) => {
    const items = itemsIn(target);
    const set = setOf(HASH_SET);
    set.map.reserve(items.length);
    addAll(set, items);
    return set;
  },
  'toListString()': (target) => groovyText(itemsIn(target)),
  'flatten()': (target) => like(target, flattened(itemsIn(target))),
  'first()': (target) => filled(itemsIn(target), empty('first'))[0],
  'head()': (target) => filled(itemsIn(target), empty('first'))[0],
  'last()': (target) => filled(itemsIn(target), empty('last')).at(-1),
  'tail()': (target) => part(target, filled(itemsIn(target)).slice(1)),
  'init()': (target) => part(target, filled(itemsIn(target)).slice(0, -1)),
  'takeRight(int)': (target, count) => part(target, count > 0 ? itemsIn(target).slice(-count) : []),
  'dropRight(int)': (target, count) => part(target, itemsIn(target).slice(0, count > 0 ? -count : undefined)),
  'withIndex()': (target) => itemsIn(target).map((item, index) => [item, index]),
  'withIndex(int)': (target, first) => itemsIn(target).map((item, index) => [item, index + first]),
  'indexed()': (target) => JavaMap.of(itemsIn(target).map((item, index) => [index, item])),
  'indexed(int)': (target, first) => JavaMap.of(itemsIn(target).map((item, index) => [index + first, item])),
  'collate(int)': collate,
  'collate(int, int)': collate,
  'collate(int, boolean)': (target, size, keepsRest) => collate(target, size, size, keepsRest),
  'collate(int, int, boolean)': collate,
  'transpose()': (target) => {
    const rows = itemsIn(target).map(itemsIn);
    const length = rows.reduce((least, row) => Math.min(least, row.length), rows[0]?.length ?? 0);
    return Array.from({ length }, (_, index) => rows.map((row) => row[index] ?? null));
  },
  'disjoint(Iterable)': (target, others) =>
    !itemsIn(target).some((item) => others.some((other) => isEqual(item, other))),
  'intersect(Iterable)': (target, others) => {
    const items = itemsIn(target);
    // Groovy 2.4 goes through the shorter of the two.
    const [longer, shorter] = items.length < others.length ? [others, items] : [items, others];
    return like(
      target,
      shorter.filter((item) => longer.some((other) => isEqual(item, other))),
    );
  },
});

export const ITERABLE_METHODS: ClassDefinition[] = [
  ...['java.lang.Iterable', 'java.util.List', 'java.util.Iterator', 'java.lang.Object[]'].map((name) => ({
    name,
    groovyMethods: { ...SHARED_METHODS, ...SEQUENCE_METHODS },
  })),
  { name: 'java.util.Map', groovyMethods: SHARED_METHODS },
];
