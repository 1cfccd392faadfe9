// Operators, indexes and changes of lists, sets, arrays, maps and ranges.
import { ClassObject } from '../../java/class-object.ts';
import { isInstance, type ClassDefinition } from '../../java/classes.ts';
import {
  add,
  addAll,
  holds,
  removeFirst,
  removeWhere,
  replaceItems,
  writable,
  type Collection,
} from '../../java/collections/changes.ts';
import { filled, insertAll, removeAt } from '../../java/collections/collection-classes.ts';
import { immutableList, immutableMap, immutableSet } from '../../java/collections/factories.ts';
import { copyOf } from '../../java/collections/map-classes.ts';
import { JavaMap, MapEntry, TREE_MAP } from '../../java/collections/map.ts';
import { MapView } from '../../java/collections/views.ts';
import { callMethod } from '../../java/members.ts';
import { isNumber, toInt } from '../../java/numbers/numbers.ts';
import { describe } from '../../java/objects.ts';
import { checkIndex, raise } from '../../java/raise.ts';
import { findText, methodsOf } from '../../java/signatures.ts';
import { asListOf, classNameOf, isJavaArray, refuse, type Thing } from '../../java/things.ts';
import { reserveItems } from '../../sizes.ts';
import { cast } from '../values/casts.ts';
import { isEqual, isTrue } from '../values/comparison.ts';
import { Range } from '../values/range.ts';
import { groovyText } from '../values/text.ts';
import { itemsIn, like, tester } from './loops.ts';
import { sortedBy } from './ordering.ts';

/** A negative index counts from the end. */
export function positionOf(index: number, length: number): number {
  if (index >= -length) return index < 0 ? index + length : index;
  return raise(
    'ArrayIndexOutOfBoundsException',
    `Negative array index [${index}] too large for array size ${length}`,
  );
}

function sliced(list: Thing[], range: Range): Thing[] {
  if (range.size === 0) return [];
  const { start, end, isReverse } = range.positionsIn(list.length);
  const items = itemsIn(callMethod([...list], 'subList', [start, end]));
  return isReverse ? items.reverse() : items;
}

/** Past its end a list has null, and an array has nothing. */
function itemAt(list: Thing[], index: Thing): Thing {
  if (index instanceof Range) return sliced(list, index);
  if (Array.isArray(index))
    return index.flatMap((one) => (isNumber(one) ? [itemAt(list, one)] : itemsIn(itemAt(list, one))));
  const position = positionOf(
    isNumber(index) ? toInt(index) : refuse(`${describe(index)} as an index`),
    list.length,
  );
  return (
    list[
      isJavaArray(list) ? checkIndex(position, list.length, 'ArrayIndexOutOfBoundsException') : position
    ] ?? null
  );
}

function putItem(list: Thing[], index: number, item: Thing): void {
  const position = positionOf(index, list.length);
  if (isJavaArray(list)) {
    checkIndex(position, list.length, 'ArrayIndexOutOfBoundsException');
    list[position] = cast(item, new ClassObject(classNameOf(list).slice(0, -2)));
    return;
  }
  while (list.length <= position) add(list, null);
  writable(list)[position] = item;
}

const asItems = (thing: Thing): Thing[] => (isInstance(thing, 'Iterable') ? itemsIn(thing) : [thing]);
const without = (target: Thing, others: Thing[]): Thing[] =>
  itemsIn(target).filter((item) => !others.some((other) => isEqual(item, other)));

function plus(collection: Collection, other: Thing): Thing {
  const copy =
    collection instanceof MapView && collection.ownsMap
      ? callMethod(collection, 'clone', [])
      : like(collection, itemsIn(collection));
  addAll(copy as Collection, asItems(other));
  return copy;
}

const INDEXES = methodsOf<Thing[]>()({
  'getAt(Number)': itemAt,
  'getAt(Range)': itemAt,
  'getAt(Collection)': (list, indexes: Thing) => itemAt(list, itemsIn(indexes)),
  'putAt(Number, Object)': (list, index, item) => putItem(list, toInt(index), item),
  'getIndices()': ({ length }) => new Range(0, length, true),
});

const COLLECTION_METHODS = methodsOf<Collection>()({
  'plus(Object)': plus,
  'minus(Object)': (collection, other) => like(collection, without(collection, asItems(other))),
  'multiply(Number)': (collection, times) => {
    const items = itemsIn(collection);
    reserveItems((items.length + 1) * toInt(times));
    return Array.from({ length: toInt(times) }, () => items).flat();
  },
  'leftShift(Object)': (collection, item) => {
    add(collection, item);
    return collection;
  },
  'isCase(Object)': (collection, thing) => holds(collection, thing),
  'getAt(int)': (collection, index) => itemAt(itemsIn(collection), index),
  'removeAll(Closure)': (collection, closure) => removeWhere(collection, tester(collection, closure)),
  'removeIf(Closure)': (collection, closure) => removeWhere(collection, tester(collection, closure)),
  'retainAll(Closure)': (collection, closure) =>
    removeWhere(collection, (item) => !isTrue(closure.call(item))),
  'removeElement(Object)': removeFirst,
  'addAll(Object, Object, ...)': (collection, ...items) => addAll(collection, items),
  'equals(Collection)': (collection, other: Thing) => isEqual(collection, other),
  'asImmutable()': (collection) =>
    (collection instanceof MapView && collection.isSet ? immutableSet : immutableList)(itemsIn(collection)),
});

const LIST_METHODS = methodsOf<Thing[]>()({
  'removeAt(int)': removeAt,
  // Groovy 2.5 and later take and put the first item instead.
  'pop()': (list) => removeAt(filled(list, 'Cannot pop() an empty List'), list.length - 1),
  'push(Object)': add,
  'addAll(int, Iterable)': insertAll,
  'plus(int, Iterable)': (list, index, items) => {
    const copy = [...list];
    insertAll(copy, index, items);
    return copy;
  },
  'swap(int, int)': (list, first, second) => {
    const [left, right] = [first, second].map((index) => list[checkIndex(index, list.length)] ?? null);
    return replaceItems(list, list.with(first, right ?? null).with(second, left ?? null));
  },
});

const keyOf = (key: Thing): Thing => findText(key) ?? key;
const entriesOf = (map: JavaMap): MapView => new MapView(map, 'entries');

function subMap(map: JavaMap, keys: Thing[]): JavaMap {
  return JavaMap.of(keys.filter((key) => map.entryOf(key)).map((key) => [key, map.get(key)]));
}

const MAP_METHODS = methodsOf<JavaMap>()({
  'getAt(Object)': (map, key) => map.get(keyOf(key)),
  'putAt(Object, Object)': (map, key, value) => void map.put(keyOf(key), value),
  // It also puts the default in the map.
  'get(Object, Object)': (map, key, fallback) => {
    if (!map.entryOf(key)) map.put(key, fallback);
    return map.get(key);
  },
  'plus(Map)': (map, other) => copyOf(map, map.similar()).putAll(other),
  'minus(Map)': (map, other) =>
    like(
      map,
      map.entries().filter(({ key, value }) => !(other.entryOf(key) && isEqual(value, other.get(key)))),
    ),
  'intersect(Map)': (map, other) =>
    like(
      map,
      map.entries().filter(({ key, value }) => other.entryOf(key) && isEqual(value, other.get(key))),
    ),
  'leftShift(Map)': (map, other) => map.putAll(other),
  'leftShift(Entry)': (map, { key, value }: MapEntry) => map.putAll(JavaMap.of([[key, value]])),
  'isCase(Object)': (map, key) => isTrue(map.get(key)),
  'equals(Map)': isEqual,
  'subMap(Iterable)': subMap,
  'subMap(...)': (map, ...keys) => subMap(map, keys),
  'sort()': (map) => new JavaMap(TREE_MAP).putAll(map),
  'sort(Closure)': (map, closure) => like(new JavaMap(), sortedBy(map, closure)),
  'toSorted(Closure)': (map, closure) => like(new JavaMap(), sortedBy(map, closure)),
  'removeAll(Closure)': (map, closure) => removeWhere(entriesOf(map), tester(map, closure)),
  'retainAll(Closure)': (map, closure) =>
    removeWhere(entriesOf(map), (entry) => !tester(map, closure)(entry)),
  'withDefault(Closure)': (map, closure) => {
    if (map.size > 0) refuse('withDefault on a map that has entries');
    return Object.assign(map.similar(), { makeDefault: (key: Thing) => closure.call(key) });
  },
  'asImmutable()': immutableMap,
  'toMapString()': (map) => groovyText(map),
});

function step(range: Range, size: number): Thing[] {
  if (size <= 0) refuse('a step that is not positive');
  return itemsIn(range).filter((_item, index) => index % size === 0);
}

const RANGE_METHODS = methodsOf<Range>()({
  'toString()': String,
  'size()': ({ size }) => size,
  'contains(Object)': (range, thing) => range.contains(thing),
  'isCase(Object)': (range, thing) => range.contains(thing),
  'containsWithinBounds(Object)': (range, thing) => range.spans(thing),
  'getFrom()': (range) => itemsIn(range).at(range.isReverse ? -1 : 0),
  'getTo()': (range) => itemsIn(range).at(range.isReverse ? 0 : -1),
  'isReverse()': ({ isReverse }) => isReverse,
  'step(int)': step,
  'step(int, Closure)': (range, size, closure) => step(range, size).forEach((item) => closure.call(item)),
});

export const COLLECTION_OPERATORS: ClassDefinition[] = [
  { name: 'java.util.Collection', groovyMethods: COLLECTION_METHODS },
  { name: 'java.util.List', groovyMethods: { ...INDEXES, ...LIST_METHODS } },
  { name: 'java.util.Map', groovyMethods: MAP_METHODS },
  { name: 'groovy.lang.Range', isAlso: ['java.util.List'], groovyMethods: RANGE_METHODS },
  {
    name: 'java.lang.Object[]',
    groovyMethods: {
      ...INDEXES,
      ...methodsOf<Thing[]>()({
        'contains(Object)': (array, thing) => array.some((item) => isEqual(item, thing)),
        'isCase(Object)': (array, thing) => holds(array, thing),
        'plus(Object)': (array, other) =>
          asListOf('java.lang.Object[]', [...array, ...(Array.isArray(other) ? other : [other])]),
        'minus(Object)': (array, other) =>
          asListOf('java.lang.Object[]', without(array, Array.isArray(other) ? other : [other])),
      }),
    },
  },
];
