// Gson's trees, and its mapping of maps and lists.
import { Stateless } from '../base-classes.ts';
import type { ClassObject } from '../class-object.ts';
import type { ClassDefinition } from '../classes.ts';
import { add } from '../collections/changes.ts';
import { iterate } from '../collections/iteration.ts';
import { JavaMap } from '../collections/map.ts';
import { MapView } from '../collections/views.ts';
import { BigDecimal } from '../numbers/big-decimal.ts';
import { Double, isNumber, parseDouble, parseWhole, toDouble, toInt, toLong } from '../numbers/numbers.ts';
import { textOf } from '../objects.ts';
import { checkIndex, raise } from '../raise.ts';
import { findText, methodsOf, staticsOf } from '../signatures.ts';
import { JavaObject, kindOf, refuse, type Thing } from '../things.ts';
import { childAt, copyOfData, isContainer, JsonView, restoredData, sizeOfData } from './data.ts';
import { dataFromJava } from './from-java.ts';
import { findThroughGet, INDEXING } from './groovy/access.ts';
import { describeFlaw, findWholeNumber, readJson } from './reader.ts';
import { writeJson, type Writing } from './writer.ts';

const gsonClass = (name: string): string => `com.google.gson.${name}`;
const ELEMENT = gsonClass('JsonElement');
const PLAIN: Writing = { escaped: /["\\\u2028\u2029]|[^ -\uffff]/g };
const HTML_SAFE: Writing = { escaped: /["\\<>&='\u2028\u2029]|[^ -\uffff]/g };
const LAYOUT: Writing['layout'] = {
  indent: '  ',
  colon: ': ',
  padding: (_isArray, size) => (size === 0 ? '' : undefined),
};

function kindOfElement(data: Thing): string {
  if (isContainer(data)) return Array.isArray(data) ? 'Array' : 'Object';
  return data === null ? 'Null' : 'Primitive';
}

class Element<Data extends Thing = Thing> extends JsonView<Data> {
  readonly className = gsonClass(`Json${kindOfElement(this.data)}`);

  override findProperty(name: string): Thing | undefined {
    return findThroughGet(this, name, /^(members|empty|as(?!Json)[A-Z].*)$/);
  }

  override equals(): boolean {
    return refuse("a way to compare Gson's elements");
  }

  override toString(): string {
    return writeJson(this.data, PLAIN);
  }
}

class ArrayElement extends Element<Thing[]> {
  override *items(): Iterable<Thing> {
    for (const item of iterate(this.data)) yield elementOf(item);
  }
}

const elementOf = (data: Thing): Element =>
  Array.isArray(data) ? new ArrayElement(data) : new Element(data);

/** Gson keeps a number's text, which a BigDecimal does too unless it has an exponent. */
function numberWritten(digits: string): Thing {
  const number = findWholeNumber(digits) ?? BigDecimal.parse(digits);
  return textOf(number) === digits
    ? number
    : refuse(`the number ${digits.slice(0, 40)} in one of Gson's trees`);
}

function parse(text: string, number = numberWritten): Thing {
  if (text.trim() === '') return null;
  return readJson(text, {
    number,
    isLenient: true,
    fail: (flaw) => refuse(`what Gson makes of ${describeFlaw(flaw)}`),
  });
}

function primitiveOf(value: Thing): Thing {
  if (typeof value !== 'object' || value === null || isNumber(value)) return value;
  return findText(value) ?? refuse(`a way to put a ${kindOf(value)} into one of Gson's trees`);
}

function asKind(element: Element, kind: string): Element {
  if (kindOfElement(element.data) === kind) return element;
  return raise('IllegalStateException', `Not a JSON ${kind}: ${textOf(element)}`);
}

function valueOf({ data }: Element): NonNullable<Thing> {
  if (Array.isArray(data)) return refuse("the value of one of Gson's arrays");
  return data === null || data instanceof JavaMap
    ? raise('UnsupportedOperationException', `Json${kindOfElement(data)}`)
    : data;
}

function wholeOf(element: Element, bits: 32 | 64): Thing {
  const value = valueOf(element);
  const number = isNumber(value) ? value : parseWhole(textOf(value), bits);
  return bits === 32 ? toInt(number) : toLong(number);
}

function memberOf({ data }: Element, name: string | null, kind?: string): Thing {
  const child = childAt(data, name);
  if (child === undefined) return null;
  const element = elementOf(child);
  if (!kind || kindOfElement(child) === kind) return element;
  return raise(
    'ClassCastException',
    `class ${element.className} cannot be cast to class ${gsonClass(`Json${kind}`)}`,
  );
}

const ELEMENT_METHODS = methodsOf<Element>()({
  'isJsonObject()': ({ data }) => data instanceof JavaMap,
  'isJsonArray()': ({ data }) => Array.isArray(data),
  'isJsonNull()': ({ data }) => data === null,
  'isJsonPrimitive()': ({ data }) => kindOfElement(data) === 'Primitive',
  'getAsJsonObject()': (element) => asKind(element, 'Object'),
  'getAsJsonArray()': (element) => asKind(element, 'Array'),
  'getAsJsonPrimitive()': (element) => asKind(element, 'Primitive'),
  'getAsString()': (element) => textOf(valueOf(element)),
  'getAsBoolean()': (element) => textOf(valueOf(element)).toLowerCase() === 'true',
  'getAsInt()': (element) => wholeOf(element, 32),
  'getAsLong()': (element) => wholeOf(element, 64),
  'getAsBigDecimal()': (element) => BigDecimal.parse(textOf(valueOf(element))),
  'getAsDouble()': (element) => {
    const value = valueOf(element);
    return new Double(isNumber(value) ? toDouble(value) : parseDouble(textOf(value)));
  },
  'deepCopy()': ({ data }) => elementOf(copyOfData(data)),
});

const OBJECT_METHODS = methodsOf<Element<JavaMap>>()({
  'get(String?)': (object, name) => memberOf(object, name),
  'getAsJsonObject(String)': (object, name) => memberOf(object, name, 'Object'),
  'getAsJsonArray(String)': (object, name) => memberOf(object, name, 'Array'),
  'getAsJsonPrimitive(String)': (object, name) => memberOf(object, name, 'Primitive'),
  'has(String?)': ({ data }, name) => data.entryOf(name) !== undefined,
  'size()': ({ data }) => data.size,
  'keySet()': ({ data }) => new MapView(data, 'keys'),
  'add(String, JsonElement?)': ({ data }, name, element: Element | null) =>
    void data.put(name, element?.data ?? null),
  'addProperty(String, Object)': ({ data }, name, value) =>
    void data.put(
      name,
      primitiveOf(value) ?? refuse('addProperty() of null, which Groovy may find ambiguous'),
    ),
  'remove(String)': (object, name) => {
    const removed = memberOf(object, name);
    object.data.remove(name);
    return removed;
  },
});

const ARRAY_METHODS = methodsOf<ArrayElement>()({
  'size()': ({ data }) => sizeOfData(data),
  'isEmpty()': ({ data }) => data.length === 0,
  'get(int)': ({ data }, index) => elementOf(data[checkIndex(index, data.length)] ?? null),
  'add(JsonElement)': ({ data }, element: Element) => void add(data, element.data),
  'add(Object)': ({ data }, value) =>
    void add(data, primitiveOf(value) ?? refuse('add() of null, which Groovy may find ambiguous')),
});

class Gson extends JavaObject {
  constructor(
    readonly className: string,
    readonly settings = { isPretty: false, keepsNulls: false, escapesHtml: true },
  ) {
    super();
  }

  change(settings: Partial<Gson['settings']>): this {
    Object.assign(this.settings, settings);
    return this;
  }

  dataOf(root: Thing): Thing {
    return dataFromJava(root, {
      library: 'Gson',
      isDropped: (value) =>
        !this.settings.keepsNulls && (value instanceof Element ? value.data : value) === null,
      nullKey: () => 'null',
      special: (thing, convert) => {
        if (thing instanceof Element) return convert(thing.data);
        const isBeyond =
          thing instanceof Double
            ? !Number.isFinite(thing.value)
            : typeof thing === 'object' && findText(thing) !== undefined;
        return isBeyond ? refuse(`the JSON that Gson makes of this ${kindOf(thing)}`) : undefined;
      },
    });
  }
}

/** In a map or a list, every number is a Double. */
function fromJson(text: string | null, type: ClassObject): Thing {
  if (text === null || text.trim() === '') return null;
  const isTree = type.extendsClass(ELEMENT);
  const data = parse(text, isTree ? numberWritten : (digits) => new Double(Number(digits)));
  const read = isTree ? elementOf(data) : data;
  const isWanted = isTree || /^java\.(lang\.Object|util\.(Map|List|ArrayList))$/.test(type.name);
  return isWanted && type.hasInstance(read)
    ? read
    : refuse(`a way for Gson to map this JSON to ${type.name}`);
}

const parseTree = (text: string): Thing => elementOf(parse(text));
const restore: ClassDefinition['restore'] = (stored) => elementOf(restoredData(stored));

export const GSON_CLASSES: ClassDefinition[] = [
  { name: ELEMENT, methods: ELEMENT_METHODS },
  {
    name: gsonClass('JsonObject'),
    bases: [ELEMENT],
    methods: OBJECT_METHODS,
    statics: staticsOf({ 'new()': () => elementOf(new JavaMap()) }),
    restore,
  },
  {
    name: gsonClass('JsonArray'),
    bases: [ELEMENT, 'java.lang.Iterable'],
    methods: ARRAY_METHODS,
    groovyMethods: INDEXING,
    statics: staticsOf({ 'new()': () => elementOf([]) }),
    restore,
  },
  {
    name: gsonClass('JsonPrimitive'),
    bases: [ELEMENT],
    statics: staticsOf({ 'new(String)': elementOf, 'new(Number)': elementOf, 'new(boolean)': elementOf }),
    restore,
  },
  { name: gsonClass('JsonNull'), bases: [ELEMENT], fields: { INSTANCE: () => elementOf(null) }, restore },
  {
    name: gsonClass('JsonParser'),
    methods: staticsOf({ 'parse(String)': parseTree }),
    statics: staticsOf({
      'new()': () => new Stateless(gsonClass('JsonParser')),
      'parseString(String)': parseTree,
    }),
  },
  {
    name: gsonClass('Gson'),
    statics: staticsOf({ 'new()': () => new Gson(gsonClass('Gson')) }),
    methods: methodsOf<Gson>()({
      'toJson(Object)': (gson, thing) => {
        const { isPretty, escapesHtml } = gson.settings;
        return writeJson(gson.dataOf(thing), {
          ...(escapesHtml ? HTML_SAFE : PLAIN),
          layout: isPretty ? LAYOUT : undefined,
        });
      },
      'toJsonTree(Object)': (gson, thing) => elementOf(gson.dataOf(thing)),
      'fromJson(String?, Class)': (_gson, text, type: ClassObject) => fromJson(text, type),
    }),
  },
  {
    name: gsonClass('GsonBuilder'),
    statics: staticsOf({ 'new()': () => new Gson(gsonClass('GsonBuilder')) }),
    methods: methodsOf<Gson>()({
      'setPrettyPrinting()': (builder) => builder.change({ isPretty: true }),
      'serializeNulls()': (builder) => builder.change({ keepsNulls: true }),
      'disableHtmlEscaping()': (builder) => builder.change({ escapesHtml: false }),
      'create()': ({ settings }) => new Gson(gsonClass('Gson'), { ...settings }),
    }),
  },
];
