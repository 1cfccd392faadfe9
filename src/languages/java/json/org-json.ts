// org.json's JSONObject and JSONArray, as they have been since 2020.
import { isInstance, type ClassDefinition } from '../classes.ts';
import { add } from '../collections/changes.ts';
import { isArrayOrCollection, itemsOf, iterate } from '../collections/iteration.ts';
import { CollectionIterator } from '../collections/iterator.ts';
import { HASH_MAP, JavaMap } from '../collections/map.ts';
import { MapView } from '../collections/views.ts';
import { BigDecimal, findDecimal } from '../numbers/big-decimal.ts';
import {
  Double,
  isNumber,
  toBigDecimal,
  toDouble,
  toInt,
  toLong,
  type JavaNumber,
} from '../numbers/numbers.ts';
import { descend, textOf } from '../objects.ts';
import { raise } from '../raise.ts';
import { findText, methodsOf, staticsOf } from '../signatures.ts';
import { damaged } from '../stored.ts';
import { JavaObject, kindOf, refuse, type Thing } from '../things.ts';
import { childAt, isContainer, JsonView, restoredData, sizeOfData } from './data.ts';
import { findThroughGet, INDEXING } from './groovy/access.ts';
import { describeFlaw, findWholeNumber, readJson } from './reader.ts';
import { writeJson, type Writing } from './writer.ts';

const JSON_OBJECT = 'org.json.JSONObject';
const JSON_ARRAY = 'org.json.JSONArray';
const MAX_INDENT = 20;

const WRITING: Writing = {
  escaped: /["\\\u0080-\u009f\u2000-\u20ff]|(?<=<)\/|[^ -\uffff]/g,
  number: (number) => {
    const text = textOf(number);
    return /^-?\d+\.\d+$/.test(text) ? text.replace(/(?<!0)0+$/, '').replace(/\.$/, '') : text;
  },
};

class JsonNull extends JavaObject {
  readonly className = `${JSON_OBJECT}$Null`;

  override equals(other: Thing): boolean {
    return other === null || other === this;
  }

  override toString(): string {
    return 'null';
  }
}

const NULL = new JsonNull();

class Container<Data extends JavaMap | Thing[] = JavaMap | Thing[]> extends JsonView<Data> {
  readonly className = Array.isArray(this.data) ? JSON_ARRAY : JSON_OBJECT;

  override findProperty(name: string): Thing | undefined {
    return findThroughGet(this, name, /^map(Type)?$/);
  }

  override equals(other: Thing): boolean {
    return other instanceof Container && other.data === this.data;
  }

  override toString(): string {
    return writeJson(this.data, WRITING);
  }
}

class JsonArray extends Container<Thing[]> {
  override *items(): Iterable<Thing> {
    for (const item of iterate(this.data)) yield viewOf(item);
  }
}

function viewOf(data: Thing): Thing {
  if (Array.isArray(data)) return new JsonArray(data);
  return data instanceof JavaMap ? new Container(data) : (data ?? NULL);
}

function dataOf(thing: Thing): Thing {
  if (thing === null || thing === NULL) return null;
  if (thing instanceof Container) return thing.data;
  if (thing instanceof Double && !Number.isFinite(thing.value))
    raise('JSONException', 'JSON does not allow non-finite numbers.');
  if (typeof thing !== 'object' || isNumber(thing)) return thing;
  const inner = (part: Thing): Thing =>
    typeof part === 'object' && findText(part) !== undefined
      ? refuse('the JSON that org.json makes of a "…${…}" text in a map or a list. Add .toString()')
      : descend(() => dataOf(part));
  if (isArrayOrCollection(thing)) return itemsOf(thing).map(inner);
  // A GString stays one, so `getString` fails on it.
  if (findText(thing) !== undefined) return thing;
  if (!(thing instanceof JavaMap)) return refuse(`the JSON that org.json makes of a ${kindOf(thing)}`);
  const map = new JavaMap(HASH_MAP).reserve(thing.size);
  for (const { key, value } of thing.entries()) if (value !== null) map.put(textOf(key), inner(value));
  return map;
}

function parse(text: string, opening: '{' | '['): Thing {
  if (!text.trimStart().startsWith(opening))
    raise(
      'JSONException',
      `A ${opening === '{' ? 'JSONObject' : 'JSONArray'} text must ${opening === '{' ? 'begin' : 'start'} with '${opening}'`,
    );
  const data = readJson(text, {
    newMap: () => new JavaMap(HASH_MAP),
    isLenient: true,
    ignoresRest: true,
    number: (digits) =>
      /^-0(\.0+)?$/.test(digits) ? new Double(-0) : (findWholeNumber(digits) ?? BigDecimal.parse(digits)),
    fail: (flaw) => refuse(`what org.json makes of ${describeFlaw(flaw)}`),
    onDuplicate: (key) => raise('JSONException', `Duplicate key "${key}"`),
  });
  return viewOf(data);
}

type Key = string | number;

const placeOf = (key: Key): string =>
  typeof key === 'string' ? `JSONObject["${key}"]` : `JSONArray[${key}]`;

function required({ data }: Container, key: Key): Thing {
  const child = Array.isArray(data) ? data[Number(key)] : data.entryOf(key)?.value;
  return child === undefined ? raise('JSONException', `${placeOf(key)} not found.`) : viewOf(child);
}

function numberIn(value: Thing): JavaNumber | undefined {
  if (typeof value !== 'string') return isNumber(value) ? value : undefined;
  if (!/\d|NaN|Infinity/.test(value)) return undefined;
  const isPlain = /^(0|-?[1-9]\d{0,8})$/.test(value);
  return (
    (isPlain ? findDecimal(value) : undefined) ??
    refuse(`the number that org.json makes of "${value.slice(0, 40)}"`)
  );
}

const numeric =
  (convert: (number: JavaNumber) => Thing) =>
  (value: Thing): Thing | undefined => {
    const number = numberIn(value);
    return number === undefined ? undefined : convert(number);
  };

/** By the name that follows `get` or `opt`. Each gives undefined for a value of another type. */
const READERS: Record<string, { read(value: Thing): Thing | undefined; blank: Thing | (() => Thing) }> = {
  String: { read: (value) => (typeof value === 'string' ? value : undefined), blank: '' },
  Int: { read: numeric(toInt), blank: 0 },
  Long: { read: numeric(toLong), blank: 0n },
  Double: { read: numeric((number) => new Double(toDouble(number))), blank: () => new Double(NaN) },
  Boolean: {
    read: (value) =>
      value !== NULL && /^(true|false)$/i.test(textOf(value)) ? /^t/i.test(textOf(value)) : undefined,
    blank: false,
  },
  JSONObject: { read: (value) => (isInstance(value, JSON_OBJECT) ? value : undefined), blank: null },
  JSONArray: { read: (value) => (value instanceof JsonArray ? value : undefined), blank: null },
};

function readersBy(keyType: 'String' | 'int'): ClassDefinition['methods'] {
  const typed = Object.entries(READERS).flatMap(([name, reader]) => {
    const get = (container: Container, key: Key): Thing =>
      reader.read(required(container, key)) ?? raise('JSONException', `${placeOf(key)} is not a ${name}.`);
    const opt = ({ data }: Container, key: Key, fallback: Thing): Thing => {
      const child = childAt(data, key) ?? null;
      if (child === null) return fallback;
      return (name === 'String' ? textOf(viewOf(child)) : reader.read(viewOf(child))) ?? fallback;
    };
    const { blank } = reader;
    const fallbackType = /^(Int|Long|Boolean)$/.test(name)
      ? name.toLowerCase()
      : name === 'String'
        ? 'String?'
        : name;
    return [
      [`get${name}(${keyType})`, get],
      [
        `opt${name}(${keyType})`,
        (container: Container, key: Key) =>
          opt(container, key, typeof blank === 'function' ? blank() : blank),
      ],
      [`opt${name}(${keyType}, ${fallbackType})`, opt],
    ] as const;
  });
  return {
    ...Object.fromEntries(typed),
    [`get(${keyType})`]: required,
    [`getBigDecimal(${keyType})`]: (container: Container, key: Key) =>
      numeric(toBigDecimal)(required(container, key)) ??
      raise('JSONException', `${placeOf(key)} is not a BigDecimal.`),
    [`opt(${keyType})`]: (container: Container, key: Key) =>
      childAt(container.data, key) === undefined ? null : required(container, key),
    [`isNull(${keyType})`]: ({ data }: Container, key: Key) => (childAt(data, key) ?? null) === null,
    ...SHARED_METHODS,
  };
}

function indented({ data }: Container, count: number): string {
  if (count < 1 || count > MAX_INDENT)
    return count === 0 ? writeJson(data, WRITING) : refuse(`JSON indented by ${count}`);
  const padding = (_isArray: boolean, size: number): string | undefined => (size < 2 ? '' : undefined);
  return writeJson(data, { ...WRITING, layout: { indent: ' '.repeat(count), colon: ': ', padding } });
}

function plainCopy(data: Thing): Thing {
  const inner = (part: Thing): Thing => descend(() => plainCopy(part));
  if (Array.isArray(data)) return itemsOf(data).map(inner);
  return data instanceof JavaMap
    ? JavaMap.of(
        data.entries().map(({ key, value }) => [key, inner(value)]),
        HASH_MAP,
      )
    : data;
}

const SHARED_METHODS = methodsOf<Container>()({
  'length()': ({ data }) => sizeOfData(data),
  'isEmpty()': ({ data }) => sizeOfData(data) === 0,
  'toString(int)': indented,
});

const OBJECT_METHODS = methodsOf<Container<JavaMap>>()({
  'has(String?)': ({ data }, key) => data.entryOf(key) !== undefined,
  'keySet()': ({ data }) => new MapView(data, 'keys'),
  'keys()': ({ data }) => new CollectionIterator(new MapView(data, 'keys')),
  'put(String, Object)': (object, key, value) => {
    if (value === null) object.data.remove(key);
    else object.data.put(key, dataOf(value));
    return object;
  },
  'remove(String)': ({ data }, key) => {
    const entry = data.remove(key);
    return entry && viewOf(entry.value);
  },
  'toMap()': ({ data }) => plainCopy(data),
});

const ARRAY_METHODS = methodsOf<JsonArray>()({
  'put(Object)': (array, value) => add(array.data, dataOf(value)) && array,
  'remove(int)': ({ data }, index) =>
    index >= 0 && index < data.length ? viewOf(itemsOf(data).splice(index, 1)[0] ?? null) : null,
  'toList()': ({ data }) => plainCopy(data),
});

const restore: ClassDefinition['restore'] = (stored) => {
  const data = restoredData(stored);
  return isContainer(data) ? viewOf(data) : damaged(stored);
};

export const ORG_JSON_CLASSES: ClassDefinition[] = [
  {
    name: JSON_OBJECT,
    fields: { NULL: () => NULL },
    methods: { ...readersBy('String'), ...OBJECT_METHODS },
    statics: staticsOf({
      'new()': () => viewOf(new JavaMap(HASH_MAP)),
      'new(String)': (text) => parse(text, '{'),
      'new(Map)': (map) => viewOf(dataOf(map)),
    }),
    restore,
  },
  {
    name: JSON_ARRAY,
    bases: ['java.lang.Iterable'],
    methods: { ...readersBy('int'), ...ARRAY_METHODS },
    groovyMethods: INDEXING,
    statics: staticsOf({
      'new()': () => viewOf([]),
      'new(String)': (text) => parse(text, '['),
      'new(Collection)': (items: Thing) => viewOf(dataOf(items)),
    }),
    restore,
  },
  { name: NULL.className, restore: () => NULL },
];
