import { propertyOfAccessor } from '../../execution.ts';
import { entryOf, isJavaValue, isRecord, type JavaValue, type TemporalValue } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { compare, isSame, textOf } from '../objects.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { damaged, fromStored, isFromPlainJson } from '../stored.ts';
import { JavaObject, type Thing } from '../things.ts';
import { currentWorld } from '../world.ts';
import { removeWhere } from './changes.ts';
import { asThing, comparatorOf } from './comparators.ts';
import { HASH_MAP, JavaMap, LINKED_MAP, MapEntry, TREE_MAP } from './map.ts';
import { MapView } from './views.ts';

const MAP = 'java.util.Map';

/** A function that gives null takes the entry away. */
function putOrRemove(map: JavaMap, key: Thing, value: Thing): Thing {
  if (value === null) map.remove(key);
  else map.put(key, value);
  return value;
}

const MAP_METHODS = methodsOf<JavaMap>()({
  'size()': ({ size }) => size,
  'isEmpty()': ({ size }) => size === 0,
  'get(Object)': (map, key) => map.get(key),
  'getOrDefault(Object, Object)': (map, key, fallback) => (map.entryOf(key) ? map.get(key) : fallback),
  'containsKey(Object)': (map, key) => map.entryOf(key) !== undefined,
  'containsValue(Object)': (map, value) => map.entries().some((entry) => isSame(value, entry.value)),
  'keySet()': (map) => new MapView(map, 'keys'),
  'values()': (map) => new MapView(map, 'values'),
  'entrySet()': (map) => new MapView(map, 'entries'),
  'put(Object, Object)': (map, key, value) => map.put(key, value),
  'putIfAbsent(Object, Object)': (map, key, value) => map.get(key) ?? map.put(key, value),
  'putAll(Map)': (map, other) => void map.putAll(other),
  'replace(Object, Object)': (map, key, value) => (map.entryOf(key) ? map.put(key, value) : null),
  'remove(Object)': (map, key) => map.remove(key)?.value,
  'clear()': (map) => void removeWhere(new MapView(map, 'keys'), () => true),
  'clone()': (map) => copyOf(map, map.similar()),
  'forEach(Closure)': (map, visit) => {
    for (const { key, value } of map.items()) visit.call(key, value);
  },
  'replaceAll(Closure)': (map, change) => {
    for (const { key, value } of map.items()) map.put(key, change.call(key, value));
  },
  'compute(Object, Closure)': (map, key, make) => map.compute(key, (previous) => make.call(key, previous)),
  'computeIfAbsent(Object, Closure)': (map, key, make) =>
    map.compute(key, (previous) => previous ?? make.call(key)),
  'computeIfPresent(Object, Closure)': (map, key, make) =>
    map.get(key) === null ? null : putOrRemove(map, key, make.call(key, map.get(key))),
  'merge(Object, Object, Closure)': (map, key, value, join) =>
    map.compute(key, (previous) => (previous === null ? value : join.call(previous, value))),
});

/** Java makes the table of a copy just large enough. */
export function copyOf(map: JavaMap, empty: JavaMap): JavaMap {
  return (map.size > 0 ? empty.reserve(Math.trunc(map.size / 0.75 + 1)) : empty).putAll(map);
}

function restoreMap(name: string, stored: JavaValue | TemporalValue): JavaMap {
  if (!isJavaValue(stored) || !isRecord(stored.value)) return damaged(stored);
  const { value: record } = stored;
  const keys = Array.isArray(stored.keys) ? stored.keys.map(fromStored) : Object.keys(record);
  const map = new JavaMap(name).laidOutAs(stored);
  for (const key of keys) map.put(key, fromStored(entryOf(record, textOf(key)) ?? null));
  return map.laidOutAs(stored);
}

function mapClass(name: string, bases: string[]): ClassDefinition {
  return {
    name,
    bases: [...bases, MAP, 'java.io.Serializable'],
    statics: staticsOf({
      'new()': () => new JavaMap(name),
      'new(int)': (slots) => new JavaMap(name).reserve(slots),
      'new(Map)': (map) => copyOf(map, new JavaMap(name)),
    }),
    restore: (stored) => restoreMap(name, stored),
  };
}

/** What was a Java object on the server is a map here, so such a map has getters and setters. */
class MapAsBean extends JavaObject {
  readonly className = 'MapAsBean';

  constructor(private readonly map: JavaMap) {
    super();
  }

  override findMethod(method: string, args: Thing[]): Thing | undefined {
    const [value] = args;
    const name = propertyOfAccessor(method, value === undefined ? /^(get|is)/ : /^set/);
    if (name === undefined || args.length > 1) return undefined;
    if (value === undefined) return this.map.get(name);
    this.map.put(name, value);
    return null;
  }
}

const byPart = (part: 'key' | 'value'): Thing =>
  asThing((left, right) => compare((left as MapEntry)[part] ?? null, (right as MapEntry)[part] ?? null));
const firstOf = (entries: MapEntry[]): MapEntry => entries[0] ?? raise('NoSuchElementException', null);

export const MAP_CLASSES: ClassDefinition[] = [
  { name: MAP, methods: MAP_METHODS },
  mapClass(HASH_MAP, []),
  mapClass(LINKED_MAP, [HASH_MAP]),
  mapClass(TREE_MAP, ['java.util.SortedMap']),
  {
    name: TREE_MAP,
    methods: methodsOf<JavaMap>()({
      'firstKey()': (map) => firstOf(map.entries()).key,
      'lastKey()': (map) => firstOf(map.entries().reverse()).key,
      'firstEntry()': (map) => map.entries()[0],
      'lastEntry()': (map) => map.entries().at(-1),
    }),
    statics: staticsOf({
      'new(Comparator)': (order: Thing) =>
        Object.assign(new JavaMap(TREE_MAP), { comparator: comparatorOf(order) }),
    }),
  },
  {
    name: 'java.util.Map$Entry',
    methods: methodsOf<MapEntry>()({
      'getKey()': ({ key }) => key,
      'getValue()': ({ value }) => value,
      'setValue(Object)': (entry, value) => {
        const previous = entry.value;
        entry.value = value;
        return previous;
      },
    }),
    statics: staticsOf({
      'comparingByKey()': () => byPart('key'),
      'comparingByValue()': () => byPart('value'),
    }),
    restore: (stored) => {
      const { key = null, value = null } =
        isJavaValue(stored) && isRecord(stored.value) ? stored.value : damaged(stored);
      return new MapEntry(fromStored(key), fromStored(value));
    },
  },
];

export const BEAN_CLASS: ClassDefinition = {
  name: 'MapAsBean',
  standIn: (thing) =>
    thing instanceof JavaMap && (isFromPlainJson(thing) || currentWorld().language === 'juel')
      ? new MapAsBean(thing)
      : undefined,
};
