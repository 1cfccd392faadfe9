import { MAX_ITEMS, tooLarge } from '../../bounds.ts';
import { entryOf } from '../../values.ts';
import { asView, detach, isView, keepInMap } from './map-views.ts';
import {
  counted,
  entriesOf,
  fail,
  indexIn,
  isSame,
  joined,
  keysOf,
  listIn,
  MapEntry,
  mapIn,
  put,
  textOf,
  type Methods,
  type Thing,
  type ThingMap,
} from './things.ts';

/** The methods that change their list, map or JSON node in place. */
export const MUTATORS: ReadonlySet<string> = new Set(
  'add addAll set remove removeAll retainAll clear put putAll putIfAbsent append removeAt insertAt deleteProp'.split(
    ' ',
  ),
);

export const holds = (list: Thing[], item: Thing | undefined): boolean =>
  list.some((other) => isSame(other, item));

/** The lists that a script made as sets, which take no item twice. */
const sets = new WeakSet<Thing[]>();

export const isSet = (list: Thing[]): boolean => sets.has(list);

export function asSet(distinctItems: Thing[]): Thing[] {
  sets.add(distinctItems);
  return distinctItems;
}

export function append(list: Thing[], items: Thing[]): boolean {
  detach(list);
  if (!sets.has(list)) return pushAll(list, items);
  const { length } = list;
  for (const item of counted(items)) if (!holds(list, item)) pushAll(list, [item]);
  return list.length > length;
}

function pushAll(list: Thing[], items: Thing[]): boolean {
  const { length } = counted(items);
  if (list.length + length > MAX_ITEMS) throw tooLarge();
  for (let index = 0; index < length; index += 1) list.push(items[index] ?? null);
  return length > 0;
}

/** Gives whether anything was dropped. */
export function keepOnly(list: Thing[], isKept: (item: Thing) => boolean): boolean {
  const verdicts = counted(list).map((item) => isKept(item));
  const kept = list.filter((_item, index) => verdicts[index]);
  keepInMap(list, (index) => verdicts[index] ?? false);
  const isChanged = kept.length < list.length;
  list.length = 0;
  pushAll(list, kept);
  return isChanged;
}

export function removeAt(list: Thing[], index: Thing | undefined): Thing {
  const position = indexIn(index, list.length);
  keepInMap(list, (other) => other !== position);
  return counted(list).splice(position, 1)[0] ?? null;
}

export function insertAt(list: Thing[], index: Thing | undefined, item: Thing): void {
  detach(list);
  counted(list).splice(indexIn(index, list.length, list.length), 0, item);
}

export const filled = (list: Thing[]): Thing[] => (list.length > 0 ? list : fail('The list is empty'));

export const LIST_METHODS: Methods<Thing[]> = {
  size: (list) => list.length,
  isEmpty: (list) => list.length === 0,
  get: (list, [index]) => list[indexIn(index, list.length)],
  getFirst: (list) => filled(list)[0],
  getLast: (list) => filled(list).at(-1),
  first: (list) => filled(list)[0],
  last: (list) => filled(list).at(-1),
  contains: (list, [item]) => holds(list, item),
  containsAll: (list, [items]) => listIn(items).every((item) => holds(list, item)),
  indexOf: (list, [item]) => list.findIndex((other) => isSame(other, item)),
  lastIndexOf: (list, [item]) => list.findLastIndex((other) => isSame(other, item)),
  subList: (list, [from, to]) => {
    const end = indexIn(to, list.length, list.length);
    return counted(list.slice(indexIn(from, list.length, end), end));
  },
  toArray: (list) => [...counted(list)],
  join: (list, [separator = '']) => joined(list, textOf(separator)),
  add: (list, [first = null, second]) =>
    second === undefined ? append(list, [first]) : insertAt(list, first, second),
  addAll: (list, [items]) => append(list, listIn(items)),
  set: (list, [index, item = null]) => list.splice(indexIn(index, list.length), 1, item)[0],
  remove: (list, [item]) => {
    if (typeof item === 'number' && !sets.has(list) && !isView(list)) return removeAt(list, item);
    const index = list.findIndex((other) => isSame(other, item));
    if (index >= 0) removeAt(list, index);
    return index >= 0;
  },
  removeAt: (list, [index]) => removeAt(list, index),
  removeAll: (list, [items]) => keepOnly(list, (item) => !holds(listIn(items), item)),
  retainAll: (list, [items]) => keepOnly(list, (item) => holds(listIn(items), item)),
  clear: (list) => void keepOnly(list, () => false),
};

const valuesOf = (map: ThingMap): Thing[] => entriesOf(map).map(([, value]) => value);

export function entryList(map: ThingMap): ThingMap[] {
  return entriesOf(map).map(([key, value]) => new MapEntry(map, key, value));
}

export const entrySetOf = (map: ThingMap): Thing[] => asSet(asView(entryList(map), map));

export function putAll(map: ThingMap, other: ThingMap): ThingMap {
  for (const [key, value] of entriesOf(other)) put(map, key, value);
  return map;
}

export const MAP_METHODS: Methods<ThingMap> = {
  size: (map) => keysOf(map).length,
  isEmpty: (map) => keysOf(map).length === 0,
  get: (map, [key]) => entryOf(map, textOf(key)),
  getOrDefault: (map, [key, fallback]) => (Object.hasOwn(map, textOf(key)) ? map[textOf(key)] : fallback),
  containsKey: (map, [key]) => Object.hasOwn(map, textOf(key)),
  has: (map, [key]) => Object.hasOwn(map, textOf(key)),
  hasNonNull: (map, [key]) => (entryOf(map, textOf(key)) ?? null) !== null,
  path: (map, [key]) => entryOf(map, textOf(key)),
  containsValue: (map, [value]) => entriesOf(map).some(([, other]) => isSame(other, value)),
  keySet: (map) => asSet(asView(keysOf(map), map)),
  values: (map) => asView(valuesOf(map), map),
  entrySet: entrySetOf,
  put: (map, [key, value = null]) => put(map, textOf(key), value),
  putIfAbsent: (map, [key, value = null]) => entryOf(map, textOf(key)) ?? put(map, textOf(key), value),
  putAll: (map, [other]) => void putAll(map, mapIn(other)),
  remove: (map, [key]) => {
    const value = entryOf(map, textOf(key));
    delete map[textOf(key)];
    return value;
  },
  clear: (map) => keysOf(map).forEach((key) => delete map[key]),
};
