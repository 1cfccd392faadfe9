import { counted } from '../../../sizes.ts';
import { isJavaValue, isRecord, type JavaValue, type TemporalValue } from '../../../values.ts';
import type { ClassDefinition } from '../../classes.ts';
import { add, addAll, replaceItems } from '../../collections/changes.ts';
import { HASH_MAP, JavaMap } from '../../collections/map.ts';
import { callMethod } from '../../members.ts';
import { descend, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { damaged, fromStored } from '../../stored.ts';
import { ARRAY_LIST, classNameOf, refuse, type Closure, type Thing } from '../../things.ts';
import { Builder, type ElementCall } from '../builders/builder.ts';
import { NUMBER_CONVERSIONS } from '../groovy-versions.ts';
import { GroovyNode, isNode, NODE, NODE_LIST, nodeList, textOfAll } from './node.ts';
import { NAME_CLASSES, type QName } from './qname.ts';

const NODE_BUILDER = 'groovy.util.NodeBuilder';

function nodeIn(parent: Thing, name: Thing, attributes = new JavaMap(HASH_MAP), value?: Thing): GroovyNode {
  const node = new GroovyNode(name, attributes, value);
  return isNode(parent) ? parent.append(node) : node;
}

class NodeBuilder extends Builder {
  readonly className = NODE_BUILDER;
  private current: GroovyNode | null = null;

  build(call: ElementCall): GroovyNode {
    const outer = this.current;
    const node = nodeIn(outer, call.name, call.attributes, call.value);
    this.current = node;
    this.fill(call);
    this.current = outer;
    return node;
  }
}

function remove(parent: GroovyNode, child: GroovyNode): boolean {
  child.parent = null;
  return callMethod(parent.ownList(), 'remove', [child]) === true;
}

/** Groovy puts copies there, whose children keep the parent that they had. */
function addAfter(node: GroovyNode, added: () => Thing[], ofRoot: string): GroovyNode {
  const parent = node.knownParent() ?? raise('UnsupportedOperationException', ofRoot);
  const copies = added()
    .filter(isNode)
    .map(({ name, attributes, value }) => Object.assign(new GroovyNode(name, attributes, value), { parent }));
  const siblings = parent.ownList();
  const end = counted(siblings).indexOf(node) + 1;
  replaceItems(siblings, [...siblings.slice(0, end), ...copies, ...siblings.slice(end)]);
  return parent;
}

const builtBy = (body: Closure) => () => new NodeBuilder().build({ name: 'dummyNode', body }).children;

function replace(node: GroovyNode, added: () => Thing[]): GroovyNode {
  remove(addAfter(node, added, 'Replacing the root node is not supported'), node);
  return node;
}

function addSiblings(node: GroovyNode, closure: Closure): void {
  addAfter(node, builtBy(closure), 'Adding sibling nodes to the root node is not supported');
}

function cloneOf({ name, attributes, value }: GroovyNode): GroovyNode {
  const isNodeList = Array.isArray(value) && classNameOf(value) === NODE_LIST;
  const content = isNodeList
    ? nodeList(value.map((part) => (isNode(part) ? descend(() => cloneOf(part)) : part)))
    : value;
  const copied = new JavaMap(HASH_MAP).putAll(attributes);
  if (attributes.size > 0) copied.reserve(Math.floor(attributes.size / 0.75 + 1));
  return new GroovyNode(name, copied, content);
}

function restoreNode(stored: JavaValue | TemporalValue): GroovyNode {
  if (!isJavaValue(stored) || !isRecord(stored.value)) return damaged(stored);
  const { name = null, attributes = null, value = null } = stored.value;
  const [map, content] = [fromStored(attributes), fromStored(value)];
  if (!(map instanceof JavaMap) || name === null) return damaged(stored);
  const node = new GroovyNode(fromStored(name), map, Array.isArray(content) ? nodeList(content) : content);
  for (const child of node.children.filter(isNode)) child.parent = node;
  node.parent = stored.hasParent === true ? 'lost' : null;
  return node;
}

const NODE_METHODS = methodsOf<GroovyNode>()({
  'name()': ({ name }) => name,
  'text()': (node) => node.text(),
  'value()': ({ value }) => value,
  'setValue(Object)': (node, value) => void (node.value = value),
  'attributes()': ({ attributes }) => attributes,
  'attribute(Object)': ({ attributes }, key) => attributes.get(key),
  'children()': ({ children }) => children,
  'parent()': (node) => node.knownParent(),
  'get(String)': (node, name) => node.findProperty(name),
  'getAt(QName)': (node, name: QName) => node.childrenNamed(name),
  'depthFirst()': (node) => node.depthFirst(),
  'breadthFirst()': (node) => node.breadthFirst(),
  'localText()': ({ value, children }) =>
    typeof value === 'string'
      ? counted(value.split(''))
      : counted(children)
          .filter((child) => !isNode(child))
          .map(textOf),
  'append(groovy.util.Node)': (parent, child: GroovyNode) => Boolean(parent.append(child)),
  'remove(groovy.util.Node)': remove,
  'appendNode(Object)': nodeIn,
  'appendNode(Object, Map)': nodeIn,
  'appendNode(Object, Object)': (parent, name, value) =>
    nodeIn(parent, name, undefined, value ?? refuse('a Node whose value is null')),
  'appendNode(Object, Map, Object)': nodeIn,
  'replaceNode(Closure)': (node, closure) => replace(node, builtBy(closure)),
  'replaceNode(groovy.util.Node)': (node, other: GroovyNode) => replace(node, () => [other]),
  'plus(Closure)': addSiblings,
  'clone()': cloneOf,
});

/** Groovy 2.4 lacks these. */
const CONVERSIONS = Object.fromEntries(
  NUMBER_CONVERSIONS.map((name) => [
    `${name}()`,
    (node: GroovyNode) => (node.text() ? callMethod(node.text(), name, []) : null),
  ]),
);

function fromEach(list: Thing[], read: (node: GroovyNode) => Thing): Thing[] {
  const all = nodeList();
  for (const found of counted(list).filter(isNode).map(read)) {
    if (Array.isArray(found)) addAll(all, found);
    else add(all, found);
  }
  return all;
}

const LIST_METHODS = methodsOf<Thing[]>()({
  'text()': textOfAll,
  'getAt(String)': (list, name) => fromEach(list, (node) => node.findProperty(name)),
  'getAt(QName)': (list, name: QName) => fromEach(list, (node) => node.childrenNamed(name)),
  'plus(Closure)': (list, closure) => list.filter(isNode).forEach((node) => addSiblings(node, closure)),
  'clone()': (list) => nodeList(list.map((item) => (isNode(item) ? cloneOf(item) : item))),
  'replaceNode(Closure)': (list, closure) =>
    list.length === 1
      ? callMethod(list[0] ?? null, 'replaceNode', [closure])
      : raise(
          'GroovyRuntimeException',
          `replaceNode() can only be used to replace a single node, but was applied to ${list.length} nodes`,
        ),
});

export const NODE_CLASSES: ClassDefinition[] = [
  {
    name: NODE,
    isAlso: ['java.io.Serializable'],
    methods: { ...NODE_METHODS, ...CONVERSIONS },
    statics: staticsOf({
      'new(groovy.util.Node?, Object)': (parent: Thing, name) => nodeIn(parent, name),
      'new(groovy.util.Node?, Object, Map)': (parent: Thing, name, attributes) =>
        nodeIn(parent, name, attributes),
      'new(groovy.util.Node?, Object, Object)': (parent: Thing, name, value) =>
        nodeIn(parent, name, undefined, value ?? refuse('a Node whose value is null')),
      'new(groovy.util.Node?, Object, Map, Object)': (parent: Thing, name, attributes, value) =>
        nodeIn(parent, name, attributes, value),
    }),
    restore: restoreNode,
  },
  {
    name: NODE_LIST,
    bases: [ARRAY_LIST],
    methods: LIST_METHODS,
    statics: staticsOf({ 'new()': () => nodeList(), 'new(Iterable)': (items) => nodeList([...items]) }),
  },
  { name: NODE_BUILDER, statics: staticsOf({ 'new()': () => new NodeBuilder() }) },
  ...NAME_CLASSES,
];
