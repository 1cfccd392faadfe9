// The static methods of Collections, Arrays, List, Set and Map.
import { reserveItems } from '../../sizes.ts';
import type { ClassDefinition } from '../classes.ts';
import { compare, isSame, textOf } from '../objects.ts';
import { raise } from '../raise.ts';
import { staticsOf } from '../signatures.ts';
import { asListOf, classNameOf, type Thing } from '../things.ts';
import { currentWorld } from '../world.ts';
import { addAll, FIXED_LIST, holds, IMMUTABLE_LIST, replaceItems, type Collection } from './changes.ts';
import { filled } from './collection-classes.ts';
import { comparatorOf, extreme, sorted } from './comparators.ts';
import { JavaMap, MapEntry, type Comparator } from './map.ts';
import { LINKED_SET, setOf, type MapView } from './views.ts';

export const immutableList = (items: readonly Thing[]): Thing[] => asListOf(IMMUTABLE_LIST, [...items]);
export const immutableMap = (map: JavaMap): JavaMap =>
  Object.assign(new JavaMap().putAll(map), { isImmutable: true });

/** Java gives the items of `Set.of` and `Map.of` in a new order each time that it starts, so any order is right. */
export function immutableSet(items: readonly Thing[]): MapView {
  const set = setOf(LINKED_SET, items);
  set.map.isImmutable = true;
  return set;
}

const withoutNulls = (items: Thing[]): Thing[] =>
  items.includes(null) ? raise('NullPointerException', null) : items;

function mapOfPairs(parts: Thing[]): JavaMap {
  const map = JavaMap.of(
    withoutNulls(parts).flatMap((key, index) =>
      index % 2 ? [] : [[key, parts[index + 1] ?? null] as const],
    ),
  );
  return map.size * 2 === parts.length
    ? immutableMap(map)
    : raise('IllegalArgumentException', 'duplicate key');
}

function shuffle(list: Thing[]): void {
  const { context } = currentWorld();
  const drawn = list.map((item) => ({ item, draw: context.random() }));
  replaceItems(
    list,
    drawn.sort((left, right) => left.draw - right.draw).map(({ item }) => item),
  );
}

const sort = (list: Thing[], order: Comparator = compare): void =>
  void replaceItems(list, sorted(list, order));

function resized(array: Thing[], from: number, to: number): Thing[] {
  reserveItems(to - from);
  const blank = /^(int|byte|short)\[/.test(classNameOf(array)) ? 0 : null;
  return asListOf(
    classNameOf(array),
    Array.from({ length: to - from }, (_, index) => array[from + index] ?? blank),
  );
}

export const FACTORY_CLASSES: ClassDefinition[] = [
  {
    name: 'java.util.Collections',
    fields: {
      EMPTY_LIST: () => immutableList([]),
      EMPTY_MAP: () => mapOfPairs([]),
      EMPTY_SET: () => immutableSet([]),
    },
    statics: staticsOf({
      'emptyList()': () => immutableList([]),
      'emptySet()': () => immutableSet([]),
      'emptyMap()': () => mapOfPairs([]),
      'singletonList(Object)': (item) => immutableList([item]),
      'singleton(Object)': (item) => immutableSet([item]),
      'singletonMap(Object, Object)': (key, value) => immutableMap(JavaMap.of([[key, value]])),
      'unmodifiableList(List)': immutableList,
      'unmodifiableSet(Iterable)': immutableSet,
      'unmodifiableMap(Map)': immutableMap,
      'nCopies(int, Object)': (count, item) => {
        reserveItems(count);
        return immutableList(Array.from({ length: count }, () => item));
      },
      'sort(List)': sort,
      'sort(List, Comparator?)': (list, order: Thing) => sort(list, comparatorOf(order)),
      'reverse(List)': (list) => void replaceItems(list, list.toReversed()),
      'shuffle(List)': shuffle,
      'min(Iterable)': (items) => extreme(filled(items), compare, -1),
      'max(Iterable)': (items) => extreme(filled(items), compare, 1),
      'min(Iterable, Comparator)': (items, order: Thing) => extreme(filled(items), comparatorOf(order), -1),
      'max(Iterable, Comparator)': (items, order: Thing) => extreme(filled(items), comparatorOf(order), 1),
      'frequency(Iterable, Object)': (items, item) => items.filter((other) => isSame(item, other)).length,
      'disjoint(Iterable, Iterable)': (items, others) => !items.some((item) => holds(others, item)),
      'addAll(Collection, ...)': (collection: Collection, ...items) => addAll(collection, items),
    }),
  },
  {
    name: 'java.util.Arrays',
    statics: staticsOf({
      'asList(...)': (...items) => asListOf(FIXED_LIST, items),
      'toString(Object[]?)': (array) => textOf(array && [...array]),
      'equals(Object[], Object[])': (left, right) => isSame([...left], [...right]),
      'sort(Object[])': sort,
      'copyOf(Object[], int)': (array, length) => resized(array, 0, length),
      'copyOfRange(Object[], int, int)': resized,
    }),
  },
  {
    name: 'java.util.List',
    statics: staticsOf({
      'of(...)': (...items) => immutableList(withoutNulls(items)),
      'copyOf(Iterable)': immutableList,
    }),
  },
  {
    name: 'java.util.Set',
    statics: staticsOf({
      'of(...)': (...items) => immutableSet(withoutNulls(items)),
      'copyOf(Iterable)': immutableSet,
    }),
  },
  {
    name: 'java.util.Map',
    statics: staticsOf({
      'of(...)': (...parts) => mapOfPairs(parts),
      'copyOf(Map)': immutableMap,
      'entry(Object, Object)': (key, value) => new MapEntry(key, value),
    }),
  },
];
