// Making Jackson's nodes, and changing them in place.
import { counted } from '../../../sizes.ts';
import { Stateless } from '../../base-classes.ts';
import type { ClassDefinition } from '../../classes.ts';
import { add, addAll, removeWhere, resizable } from '../../collections/changes.ts';
import { itemsOf } from '../../collections/iteration.ts';
import { JavaMap } from '../../collections/map.ts';
import { MapView } from '../../collections/views.ts';
import { Double, isNumber } from '../../numbers/numbers.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { findText, methodsOf, staticsOf } from '../../signatures.ts';
import { isFromPlainJson } from '../../stored.ts';
import { kindOf, refuse, type Thing } from '../../things.ts';
import { asData, childAt, isContainer } from '../data.ts';
import { JacksonNode, missingNode, nodeClass, nodeOrNull } from './node.ts';

const FACTORY = 'com.fasterxml.jackson.databind.node.JsonNodeFactory';

type ObjectNode = JacksonNode & { data: JavaMap };
type ArrayNode = JacksonNode & { data: Thing[] };

export const nodeFactory = (): Thing => new Stateless(FACTORY);
export const objectNode = (): JacksonNode => new JacksonNode(new JavaMap());
export const arrayNode = (): JacksonNode => new JacksonNode([]);

/** What may be put into a node. A variable's plain JSON counts as a node. */
function dataOf(thing: Thing): Thing {
  if (thing instanceof JacksonNode)
    return thing.isMissing ? refuse('a MissingNode inside another node') : thing.data;
  if (thing === null || typeof thing === 'boolean' || isNumber(thing)) return thing;
  if (isContainer(thing) && isFromPlainJson(thing)) return thing;
  return findText(thing) ?? refuse(`a way to put a ${kindOf(thing)} into one of Jackson's nodes`);
}

function put(node: ObjectNode, name: string, data: Thing): ObjectNode {
  node.data.put(name, data);
  return node;
}

/** Gives the node that was there. */
function replace({ data }: ObjectNode, name: string, value: Thing): Thing {
  const previous = nodeOrNull(childAt(data, name));
  data.put(name, dataOf(value));
  return previous;
}

const putChild = (node: ObjectNode, name: string, child: JacksonNode): Thing =>
  put(node, name, child.data) && child;

function childOrNew(node: ObjectNode, name: string, blank: JacksonNode): Thing {
  if (/^(\/|$)/.test(name)) refuse('a JSON pointer in with() or withArray()');
  const child = nodeOrNull(childAt(node.data, name));
  if (!child) return putChild(node, name, blank);
  const message = `Property '${name}' has value that is not of type \`${kindOf(blank)}\` (but \`${child.className}\`)`;
  return child.kind === blank.kind ? child : raise('UnsupportedOperationException', message);
}

function setAll(node: ObjectNode, other: JavaMap, toData: (value: Thing) => Thing): ObjectNode {
  for (const { key, value } of other.entries()) put(node, textOf(key), toData(value));
  return node;
}

function keeping(node: ObjectNode, names: Thing[], areKept: boolean): ObjectNode {
  const given = new Set(
    names
      .flatMap((name) => (typeof name === 'object' && findText(name) === undefined ? itemsOf(name) : [name]))
      .map(textOf),
  );
  removeWhere(new MapView(node.data, 'keys'), (key) => given.has(textOf(key)) !== areKept);
  return node;
}

const OBJECT_METHODS = methodsOf<ObjectNode>()({
  'put(String, Object)': (node, name, value) =>
    value instanceof JacksonNode || isContainer(value)
      ? replace(node, name, value)
      : put(node, name, dataOf(value)),
  'set(String, Object)': (node, name, value) => put(node, name, dataOf(value)),
  'replace(String, Object)': replace,
  'putIfAbsent(String, Object)': (node, name, value) =>
    nodeOrNull(childAt(node.data, name)) ?? replace(node, name, value),
  'putNull(String)': (node, name) => put(node, name, null),
  'putObject(String)': (node, name) => putChild(node, name, objectNode()),
  'putArray(String)': (node, name) => putChild(node, name, arrayNode()),
  'with(String)': (node, name) => childOrNew(node, name, objectNode()),
  'withArray(String)': (node, name) => childOrNew(node, name, arrayNode()),
  'setAll(ObjectNode)': (node, other: ObjectNode) => setAll(node, other.data, asData),
  'setAll(Map)': (node, other) => setAll(node, other, dataOf),
  'remove(String)': ({ data }, name) => {
    const entry = data.remove(name);
    return entry && new JacksonNode(asData(entry.value));
  },
  'remove(Iterable)': (node, names) => keeping(node, names, false),
  'without(Object)': (node, names) => keeping(node, [names], false),
  'retain(...)': (node, ...names) => keeping(node, names, true),
  'removeAll()': (node) => keeping(node, [], true),
});

function append(node: ArrayNode, data: Thing): ArrayNode {
  add(node.data, data);
  return node;
}

const appendChild = (node: ArrayNode, child: JacksonNode): Thing => append(node, child.data) && child;

function appendAll(node: ArrayNode, items: Thing[]): ArrayNode {
  addAll(node.data, items.map(dataOf));
  return node;
}

const ARRAY_METHODS = methodsOf<ArrayNode>()({
  'add(Object)': (node, value) => append(node, dataOf(value)),
  'addNull()': (node) => append(node, null),
  'addObject()': (node) => appendChild(node, objectNode()),
  'addArray()': (node) => appendChild(node, arrayNode()),
  'addAll(ArrayNode)': (node, other: ArrayNode) => appendAll(node, itemsOf(other)),
  'addAll(Collection)': (node, items: Thing) => appendAll(node, itemsOf(items)),
  'insert(int, Object)': (node, index, value) => {
    counted(resizable(node.data, 1)).splice(Math.max(0, index), 0, dataOf(value));
    return node;
  },
  'set(int, Object)': (node, index, value) => {
    const previous = nodeOrNull(childAt(node.data, index));
    if (!previous)
      raise('IndexOutOfBoundsException', `Illegal index ${index}, array size ${node.data.length}`);
    node.data[index] = dataOf(value);
    return value instanceof JacksonNode ? previous : node;
  },
  'remove(int)': ({ data }, index) => {
    const removed = nodeOrNull(childAt(data, index));
    if (removed) counted(data).splice(index, 1);
    return removed;
  },
  'removeAll()': (node) => {
    node.data.length = 0;
    return node;
  },
});

const leaf = (data: Thing): JacksonNode => new JacksonNode(data);

const MAKERS = staticsOf({
  'objectNode()': objectNode,
  'arrayNode()': arrayNode,
  'nullNode()': () => leaf(null),
  'missingNode()': missingNode,
  'textNode(String)': leaf,
  'booleanNode(boolean)': leaf,
  'numberNode(Number)': leaf,
});

export const CHANGING_CLASSES: ClassDefinition[] = [
  { name: FACTORY, fields: { instance: nodeFactory }, methods: MAKERS },
  { name: nodeClass('Container'), methods: MAKERS },
  {
    name: nodeClass('Object'),
    methods: OBJECT_METHODS,
    statics: staticsOf({ 'new(JsonNodeFactory)': objectNode }),
  },
  {
    name: nodeClass('Array'),
    methods: ARRAY_METHODS,
    statics: staticsOf({ 'new(JsonNodeFactory)': arrayNode }),
  },
  { name: nodeClass('Text'), statics: staticsOf({ 'new(String)': leaf, 'valueOf(String)': leaf }) },
  { name: nodeClass('Int'), statics: staticsOf({ 'new(int)': leaf, 'valueOf(int)': leaf }) },
  { name: nodeClass('Long'), statics: staticsOf({ 'new(long)': leaf, 'valueOf(long)': leaf }) },
  {
    name: nodeClass('Double'),
    statics: staticsOf({ 'valueOf(double)': (value) => leaf(new Double(value)) }),
  },
  {
    name: nodeClass('Boolean'),
    fields: { TRUE: () => leaf(true), FALSE: () => leaf(false) },
    statics: staticsOf({ 'valueOf(boolean)': leaf }),
  },
  { name: nodeClass('Null'), statics: staticsOf({ 'getInstance()': () => leaf(null) }) },
  { name: nodeClass('Missing'), statics: staticsOf({ 'getInstance()': missingNode }) },
];
