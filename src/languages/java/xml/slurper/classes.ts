import { spend } from '../../../budget.ts';
import type { ClassObject } from '../../class-object.ts';
import type { ClassDefinition } from '../../classes.ts';
import { ItemIterator } from '../../collections/iterator.ts';
import type { JavaMap } from '../../collections/map.ts';
import { callMethod } from '../../members.ts';
import { raise } from '../../raise.ts';
import { methodsOf } from '../../signatures.ts';
import { asListOf, refuse, simpleNameOf, type Closure, type Thing } from '../../things.ts';
import { GROOVY_PACKAGES, NUMBER_CONVERSIONS } from '../groovy-versions.ts';
import { LateMarkup, type SlurpedNode } from './node.ts';
import { nothingIn, type AttributeValue, type GPath, type NodeChild } from './paths.ts';

const KINDS: Record<string, string> = {
  NodeChild: 'GPathResult',
  NodeChildren: 'GPathResult',
  NoChildren: 'GPathResult',
  Attribute: 'GPathResult',
  Attributes: 'NodeChildren',
  NodeParents: 'NodeChildren',
  FilteredNodeChildren: 'NodeChildren',
  FilteredAttributes: 'Attributes',
};

const testOf = (closure: Closure) => (item: Thing) => {
  const verdict = closure.call(item);
  return verdict !== null && callMethod(verdict, 'asBoolean', []) === true;
};

function numberIn(path: GPath, conversion: string): Thing {
  const text = path.text();
  if (text) return callMethod(text, conversion, []);
  return path.origin.packageName === 'groovy.xml'
    ? null
    : refuse(
        `one meaning for ${conversion}() of XML with no text: Groovy 2.4 fails, and later ones give null`,
      );
}

function breadthFirst(path: GPath): GPath[] {
  const found = [...path.items()];
  for (const next of found) for (const child of next.children().items()) found.push(child);
  return found;
}

function declareNamespaces(path: GPath, declared: JavaMap): GPath {
  const added = declared.entries().map(({ key, value }): [string, string] => {
    const areStrings = typeof key === 'string' && typeof value === 'string';
    return areStrings ? [key, value] : refuse('a prefix or a namespace that is not a String');
  });
  spend(20 * path.namespaces.size);
  path.namespaces = new Map([...path.namespaces, ...added]);
  return path;
}

function addAfter(path: GPath, value: Thing): GPath {
  for (const item of path.items()) {
    const markup = new LateMarkup((builder) => {
      for (const part of [item, value]) callMethod(builder.findProperty?.('mkp') ?? null, 'yield', [part]);
    });
    item.nodes()[0]?.replacements.push(markup);
  }
  return path;
}

const itemAt = (path: GPath, index: number): GPath => path.items().at(index) ?? nothingIn(path, path.name);

const PATH_METHODS = methodsOf<GPath>()({
  'name()': ({ name }) => name,
  'text()': (path) => path.text(),
  'size()': (path) => path.size(),
  'isEmpty()': (path) => path.size() === 0,
  'children()': (path) => path.children(),
  'parent()': (path) => path.parent(),
  'childNodes()': (path) => new ItemIterator(path.children().nodes()),
  'nodeIterator()': (path) => new ItemIterator(path.nodes()),
  'depthFirst()': (path) => new ItemIterator(path.depthFirst()),
  'breadthFirst()': (path) => new ItemIterator(breadthFirst(path)),
  'list()': (path) => asListOf('java.util.LinkedList', path.items()),
  'find(Closure)': (path, closure) => path.find(testOf(closure)),
  'findAll(Closure)': (path, closure) => path.findAll(testOf(closure)),
  'getAt(int)': itemAt,
  'getAt(Range)': (path, range: Thing) => callMethod(path.items(), 'getAt', [range]),
  'getProperty(String)': (path, name) => path.findProperty(name),
  'setProperty(String, Object)': (path, name, value) => void path.setProperty(name, value),
  'toBoolean()': (path) => callMethod(path.text(), 'toBoolean', []),
  'asType(Class)': (path, { name }: ClassObject) =>
    name === 'java.util.List'
      ? path.items()
      : refuse(`a way to make XML a ${simpleNameOf(name)}. Take its text() first`),
  // A path is no list, so it lacks these.
  'reverse(...)': () => refuse('the method reverse of a GPathResult. Take its list() first'),
  'unique(...)': () => refuse('the method unique of a GPathResult. Take its list() first'),
  'declareNamespace(Map)': declareNamespaces,
  'lookupNamespace(String)': (path, prefix) => path.lookUpNamespace(prefix),
  'putAt(int, Object)': (path, index, value) =>
    path.kind === 'NodeChild'
      ? refuse('a way to set an index of one element')
      : itemAt(path, index).assign(value),
  'replaceBody(Object)': (path, value) => path.replaceBodies(value),
  'replaceNode(Closure)': (path, closure) => path.replaceNodes(closure),
  'appendNode(Object)': (path, value) => path.append(value),
  'leftShift(Object)': (path, value) => {
    path.append(value);
    return path;
  },
  'plus(Object)': addAfter,
});

const CONVERSIONS = Object.fromEntries(
  NUMBER_CONVERSIONS.map((name) => [`${name}()`, (path: GPath) => numberIn(path, name)]),
);

const METHODS: Record<string, ClassDefinition['methods']> = {
  GPathResult: { ...PATH_METHODS, ...CONVERSIONS },
  NodeChild: methodsOf<NodeChild>()({
    'attributes()': ({ node }) => node.attributes,
    'namespaceURI()': ({ node }) => node.namespace,
    'localText()': ({ node }) => node.localTexts,
    'getAt(int)': ({ node }, index) =>
      index === 0 ? node : raise('ArrayIndexOutOfBoundsException', `Array index out of range: ${index}`),
  }),
  Attribute: methodsOf<AttributeValue>()({ 'namespaceURI()': ({ namespace }) => namespace }),
  Node: methodsOf<SlurpedNode>()({
    'name()': ({ name }) => name,
    'text()': (node) => node.text(),
    'parent()': ({ parent }) => parent,
    'attributes()': ({ attributes }) => attributes,
    'namespaceURI()': ({ namespace }) => namespace,
    'children()': ({ children }) => asListOf('java.util.LinkedList', children),
    'childNodes()': (node) => new ItemIterator(node.elements),
    'localText()': (node) => node.localTexts,
    'replaceBody(Object)': ({ children }, value) => void children.splice(0, children.length, value),
  }),
};

/** A script may name a class by either package, whichever XmlSlurper it has found. */
export const SLURPER_CLASSES: ClassDefinition[] = GROOVY_PACKAGES.flatMap((packageName) =>
  ['GPathResult', 'Node', ...Object.keys(KINDS)].map((kind) => {
    const base = KINDS[kind] ? `${packageName}.slurpersupport.${KINDS[kind]}` : 'java.lang.Iterable';
    return {
      name: `${packageName}.slurpersupport.${kind}`,
      bases: kind === 'Node' ? [] : [base],
      isAlso: GROOVY_PACKAGES.map((other) => `${other}.slurpersupport.${kind}`),
      methods: METHODS[kind],
    };
  }),
);
