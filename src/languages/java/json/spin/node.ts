import { counted } from '../../../sizes.ts';
import { beanClassOf, genericTypeOf, type GenericType } from '../../beans.ts';
import { ClassObject } from '../../class-object.ts';
import { isInstance, isKnownClass, type ClassDefinition } from '../../classes.ts';
import { resizable } from '../../collections/changes.ts';
import { itemsOf } from '../../collections/iteration.ts';
import { JavaMap } from '../../collections/map.ts';
import { Double, Float, isNumber, toDouble } from '../../numbers/numbers.ts';
import { descend, isSame, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { findText, methodsOf } from '../../signatures.ts';
import { fromStored, javaValue } from '../../stored.ts';
import { asListOf, kindOf, refuse, type Thing } from '../../things.ts';
import { currentWorld } from '../../world.ts';
import { childAt, childrenOf, isContainer, JsonView, keysOf, kindOfData, restoredData } from '../data.ts';
import { bound } from '../jackson/binding.ts';
import { asText, nodeTypeOf } from '../jackson/node-readers.ts';
import { JacksonNode, nodeClass } from '../jackson/node.ts';
import { DEFAULT_FEATURES } from '../jackson/serialization.ts';
import { jacksonText } from '../jackson/text.ts';

export const SPIN_NODE = 'org.camunda.spin.impl.json.jackson.JacksonJsonNode';
export const SPIN_LIST = 'org.camunda.spin.impl.SpinListImpl';

export class SpinNode extends JsonView {
  readonly className = SPIN_NODE;

  /** `isArray` and its kin give a Boolean, so they are no getters to JUEL. */
  override findProperty(name: string): undefined {
    if (currentWorld().language === 'juel' && /^(array|value|null|string|number|boolean)$/.test(name))
      raise('PropertyNotFoundException', `Could not find property ${name} in class ${SPIN_NODE}`);
    return undefined;
  }

  override toString(): string {
    return jacksonText(this.data);
  }
}

/** Each of Spin's messages begins with its number. */
export function failInSpin(exception: string, code: number, message: string): never {
  return raise(exception, `SPIN/JACKSON-JSON-0${1000 + code} ${message}`);
}

const notFound = (name: string): never =>
  failInSpin('SpinJsonPropertyException', 4, `Unable to find '${name}'`);

export function given<Given extends Thing>(parameter: string, thing: Given): NonNullable<Given> {
  return thing ?? raise('IllegalArgumentException', `UTILS-02001 Parameter '${parameter}' is null`);
}

function unexpected(expected: string, data: Thing): never {
  return failInSpin('SpinJsonDataFormatException', 2, `Expected '${expected}', got '${kindOfData(data)}'`);
}

/** Shares a node's data, and copies a list or a map. */
export function spinDataOf(thing: Thing): Thing {
  if (thing instanceof SpinNode) return thing.data;
  if (typeof thing !== 'object' || thing === null || thing instanceof Double) return thing;
  if (isNumber(thing)) return new Double(toDouble(thing));
  const inner = (part: Thing): Thing => descend(() => spinDataOf(part));
  if (isInstance(thing, 'List')) return itemsOf(thing).map(inner);
  if (thing instanceof JavaMap) {
    const keyOf = (key: Thing): string =>
      typeof key === 'string' ? key : refuse(`a ${kindOf(key)} as a key in Spin, which needs a String`);
    return JavaMap.of(thing.entries().map(({ key, value }) => [keyOf(key), inner(value)]));
  }
  const kind = findText(thing) === undefined ? kindOf(thing) : 'GStringImpl';
  return failInSpin('SpinJsonPropertyException', 5, `Unable to create node for object of type '${kind}'`);
}

function setProperty(node: SpinNode, name: string, value: Thing): SpinNode {
  const { data } = node;
  if (!(data instanceof JavaMap)) {
    const message = `class ${new JacksonNode(data).className} cannot be cast to class ${nodeClass('Object')}`;
    return raise('ClassCastException', message);
  }
  const isTaken = typeof value !== 'object' || value === null || value instanceof SpinNode;
  // Spin makes a Float of every number that is no Integer or Long.
  if (typeof value === 'object' && isNumber(value)) data.put(name, new Float(toDouble(value)));
  else if (isTaken || isInstance(value, 'List') || value instanceof JavaMap)
    data.put(name, spinDataOf(value));
  else
    data.put(name, findText(value) ?? refuse(`the method prop(String, ${kindOf(value)}) of a SpinJsonNode`));
  return node;
}

function deleteProperties(node: SpinNode, names: Thing[]): SpinNode {
  for (const name of names.map(textOf))
    if (!(node.data instanceof JavaMap) || !node.data.remove(name)) notFound(name);
  return node;
}

function itemsToChange({ data }: SpinNode): Thing[] {
  const message = `Unable to modify node of type '${kindOfData(data)}'. Node is not a list.`;
  return Array.isArray(data) ? data : failInSpin('SpinJsonException', 10, message);
}

function placeIn(items: Thing[], index: number): number {
  if (Math.abs(index) <= items.length) return index < 0 ? items.length + index : index;
  return failInSpin(
    'IndexOutOfBoundsException',
    12,
    `Index is out of bound! Index: '${index}', Size: '${items.length}'`,
  );
}

function insertAt(node: SpinNode, index: number, item: Thing): SpinNode {
  given('property', item);
  const items = itemsToChange(node);
  const place = placeIn(items, index);
  (place < items.length ? counted(items) : items).splice(place, 0, spinDataOf(item));
  resizable(items);
  return node;
}

function removeAt(node: SpinNode, index: number): SpinNode {
  const items = itemsToChange(node);
  counted(items).splice(placeIn(items, index), 1);
  return node;
}

/** Whether each item is the one that is sought. */
function matchesIn({ data }: SpinNode, item: Thing): boolean[] {
  const sought = spinDataOf(given('searchObject', item));
  if (!Array.isArray(data))
    failInSpin(
      'SpinJsonException',
      11,
      `Unable to get index from '${kindOfData(data)}'. Node is not a list.`,
    );
  return childrenOf(data).map((child) => isSame(child, sought));
}

function indexOf(node: SpinNode, item: Thing, end: 'indexOf' | 'lastIndexOf' = 'indexOf'): number {
  const index = matchesIn(node, item)[end](true);
  return index < 0 ? notFound(asText(new JacksonNode(spinDataOf(item)))) : index;
}

function insertBeside(node: SpinNode, sought: Thing, item: Thing, offset: number): SpinNode {
  given('searchObject', sought);
  given('insertObject', item);
  if (!Array.isArray(node.data))
    failInSpin(
      'SpinJsonPropertyException',
      5,
      `Unable to create node for object of type '${kindOfData(node.data)}'`,
    );
  return insertAt(node, indexOf(node, sought) + offset, item);
}

function mapTo({ data }: SpinNode, wanted: GenericType): Thing {
  const fail = (_exception: string, message: string): never => {
    const start = jacksonText(data).slice(0, 10);
    // Spin itself fails here, as it quotes the first ten characters.
    if (start.length < 10)
      raise('StringIndexOutOfBoundsException', `begin 0, end 10, length ${start.length}`);
    return failInSpin(
      'SpinJsonException',
      6,
      `Cannot deserialize '${start}...' to java type '${wanted.type.name}': ${message}`,
    );
  };
  return bound(data, wanted, { features: DEFAULT_FEATURES, fail });
}

/** A class of the project is known to whatever restores its objects. */
function classNamed(name: string): ClassObject {
  return (
    (isKnownClass(name) ? undefined : beanClassOf(fromStored(javaValue(name, {})))) ?? new ClassObject(name)
  );
}

/** A path's query has these too. */
export const TYPED_READERS = {
  stringValue: (data: Thing): Thing => (typeof data === 'string' ? data : unexpected('String', data)),
  numberValue: (data: Thing): Thing => (isNumber(data) ? data : unexpected('Number', data)),
  boolValue: (data: Thing): Thing => (typeof data === 'boolean' ? data : unexpected('Boolean', data)),
  elements: (data: Thing): Thing =>
    Array.isArray(data)
      ? asListOf(
          SPIN_LIST,
          childrenOf(data).map((child) => new SpinNode(child)),
        )
      : unexpected('SpinList', data),
};

const METHODS = methodsOf<SpinNode>()({
  'prop(String?)': ({ data }, name) => {
    const child = childAt(data, given('name', name));
    return child === undefined ? notFound(textOf(name)) : new SpinNode(child);
  },
  'prop(String, Object)': setProperty,
  'propList(String, List?)': setProperty,
  'hasProp(String?)': ({ data }, name) => childAt(data, name) !== undefined,
  'deleteProp(String)': (node, name) => deleteProperties(node, [name]),
  'deleteProp(List)': deleteProperties,
  'fieldNames()': ({ data }) => (isContainer(data) ? keysOf(data) : unexpected('Array/Object', data)),
  'value()': ({ data }) => (isContainer(data) ? unexpected('String/Number/Boolean/Null', data) : data),
  'stringValue()': ({ data }) => TYPED_READERS.stringValue(data),
  'numberValue()': ({ data }) => TYPED_READERS.numberValue(data),
  'boolValue()': ({ data }) => TYPED_READERS.boolValue(data),
  'elements()': ({ data }) => TYPED_READERS.elements(data),
  'isObject()': ({ data }) => data instanceof JavaMap,
  'isArray()': ({ data }) => Array.isArray(data),
  'isValue()': ({ data }) => !isContainer(data),
  'isNull()': ({ data }) => data === null,
  'isString()': ({ data }) => typeof data === 'string',
  'isNumber()': ({ data }) => isNumber(data),
  'isBoolean()': ({ data }) => typeof data === 'boolean',
  'append(Object)': (node, item) => insertAt(node, Array.isArray(node.data) ? node.data.length : 0, item),
  'insertAt(int, Object)': insertAt,
  'insertBefore(Object, Object)': (node, sought, item) => insertBeside(node, sought, item, 0),
  'insertAfter(Object, Object)': (node, sought, item) => insertBeside(node, sought, item, 1),
  'remove(Object)': (node, item) => removeAt(node, indexOf(node, item)),
  'removeLast(Object)': (node, item) => removeAt(node, indexOf(node, item, 'lastIndexOf')),
  'removeAt(int)': removeAt,
  'indexOf(Object)': (node, item) => indexOf(node, item),
  'lastIndexOf(Object)': (node, item) => indexOf(node, item, 'lastIndexOf'),
  'contains(Object)': (node, item) => matchesIn(node, item).includes(true),
  'mapTo(Class)': (node, type: ClassObject) => mapTo(node, { type, parameters: [] }),
  'mapTo(String)': (node, written) => mapTo(node, genericTypeOf(written, classNamed)),
  'unwrap()': ({ data }) => new JacksonNode(data),
  'getNodeType()': ({ data }) => nodeTypeOf(kindOfData(data)),
  'getDataFormatName()': () => 'application/json',
});

export const SPIN_NODE_CLASSES: ClassDefinition[] = [
  { name: 'org.camunda.spin.json.SpinJsonNode', bases: ['org.camunda.spin.Spin'], methods: METHODS },
  {
    name: SPIN_NODE,
    bases: ['org.camunda.spin.json.SpinJsonNode'],
    restore: (stored) => new SpinNode(restoredData(stored)),
  },
  { name: 'org.camunda.spin.SpinList', bases: ['java.util.List'] },
  { name: SPIN_LIST, bases: ['org.camunda.spin.SpinList', 'java.util.ArrayList'] },
];
