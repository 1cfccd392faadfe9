// A document as Java's parsers read it. Spin changes it in place, and Groovy makes nodes of its own from it.
import { spend } from '../../budget.ts';
import { CodeError } from '../../errors.ts';
import { joined } from '../objects.ts';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
const MAX_ELEMENT_DEPTH = 500;
export const FUEL_PER_NODE = 10;

/** The prefix and the namespace are empty where there is none. */
export interface Name {
  prefix: string;
  localName: string;
  namespace: string;
}

/** A declaration of a namespace is one too. */
export interface Attribute extends Name {
  kind: 'attribute';
  value: string;
  parent?: Element;
}

export interface Element extends Name {
  kind: 'element';
  attributes: Attribute[];
  children: Child[];
  parent?: Parent;
}

export interface Leaf {
  kind: 'text' | 'cdata' | 'comment' | 'instruction';
  value: string;
  /** Of an instruction. */
  target?: string;
  parent?: Parent;
}

export interface Document {
  kind: 'document';
  children: Child[];
  parent?: undefined;
}

export type Parent = Document | Element;
export type Child = Element | Leaf;
export type TreeNode = Parent | Leaf | Attribute;

export const isElement = (node: TreeNode): node is Element => node.kind === 'element';
export const isDeclaration = ({ namespace }: Attribute): boolean => namespace === XMLNS_NAMESPACE;
/** Empty for the default namespace. */
export const prefixDeclaredBy = ({ prefix, localName }: Attribute): string => (prefix ? localName : '');
export const qualified = ({ prefix, localName }: Name): string =>
  prefix ? `${prefix}:${localName}` : localName;

export function splitName(name: string): Omit<Name, 'namespace'> {
  const colon = name.indexOf(':');
  return { prefix: name.slice(0, Math.max(0, colon)), localName: name.slice(colon + 1) };
}

export function tooDeeplyNested(): CodeError {
  return new CodeError('limit', `The XML has elements that are nested more than ${MAX_ELEMENT_DEPTH} deep`);
}

/** Gives the depth of an element's children. */
export function deeper(depth: number): number {
  spend(FUEL_PER_NODE);
  if (depth >= MAX_ELEMENT_DEPTH) throw tooDeeplyNested();
  return depth + 1;
}

export function childrenOf(node: TreeNode): Child[] {
  const children = 'children' in node ? node.children : [];
  spend(FUEL_PER_NODE * children.length);
  return children;
}

/** A node and all that is under it, in the order of the text, for any kind of tree. */
export function depthFirst<Node>(top: Node, below: (node: Node) => readonly Node[]): Node[] {
  const found: Node[] = [];
  const waiting = [top];
  while (waiting.length > 0) {
    spend(FUEL_PER_NODE);
    const node = waiting.pop() as Node;
    found.push(node);
    for (const child of below(node).toReversed()) waiting.push(child);
  }
  return found;
}

export const subtreeOf = (node: TreeNode): TreeNode[] => depthFirst(node, childrenOf);

/** The node itself first. */
export function lineOf(node: TreeNode): TreeNode[] {
  const line = [];
  for (let one: TreeNode | undefined = node; one; one = one.parent) line.push(one);
  spend(FUEL_PER_NODE * line.length);
  return line;
}

export const topOf = (node: TreeNode): TreeNode => lineOf(node).at(-1) ?? node;

export function textIn(node: TreeNode): string {
  if ('value' in node) return node.value;
  return joined(subtreeOf(node), '', (part) => (part.kind === 'text' ? part.value : ''));
}
