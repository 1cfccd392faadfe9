// The changes that Spin makes to a tree.
import { counted } from '../../../sizes.ts';
import { describe } from '../../objects.ts';
import { refuse, type Thing } from '../../things.ts';
import {
  childrenOf,
  lineOf,
  splitName,
  topOf,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  type Attribute,
  type Child,
  type Element,
  type Parent,
  type TreeNode,
} from '../tree.ts';
import { forgetOrder } from '../xpath/axes.ts';
import { given, inShort, inWords, spinFault } from './faults.ts';
import { byName, SpinElement } from './nodes.ts';
import { checkNoStandIn } from './stand-in.ts';

const ASCII_NAME = /^([A-Za-z_][\w.-]*:)?[A-Za-z_][\w.-]*$/;
const LATIN_LETTERS = /[\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u00ff]/g;

/** To be called before any change. */
export function changing<Node extends TreeNode>(node: Node): Node {
  const top = topOf(node);
  checkNoStandIn(top);
  forgetOrder(top);
  return node;
}

export function elementIn(parameter: string, argument: Thing): Element {
  if (given(parameter, argument) instanceof SpinElement) return (argument as SpinElement).node;
  return refuse(`a way to use ${describe(argument)} as an element of Spin's`);
}

export function findAttribute(
  element: Element,
  namespace: string | null,
  name: string,
): Attribute | undefined {
  if (namespace === '') return undefined;
  return counted(element.attributes).find(
    (one) => one.localName === name && one.namespace === (namespace ?? ''),
  );
}

export function removeAttribute(attribute: Attribute): Element {
  const owner = changing(attribute.parent ?? refuse('a way to remove an attribute twice'));
  owner.attributes = counted(owner.attributes).filter((other) => other !== attribute);
  attribute.parent = undefined;
  return owner;
}

function isLegal(namespace: string | null, name: string): boolean {
  const { prefix, localName } = splitName(name);
  if (!ASCII_NAME.test(counted(name).replace(LATIN_LETTERS, 'a')))
    return /[\u0080-\uffff]/.test(name) ? refuse(`"${name}" as the name of a new attribute`) : false;
  if (((prefix || localName) === 'xmlns') !== (namespace === XMLNS_NAMESPACE)) return false;
  return prefix === 'xml' ? namespace === XML_NAMESPACE : !prefix || namespace !== null;
}

export function setAttribute(element: Element, namespace: string | null, name: string, value: string): void {
  if (namespace === '') refuse('an empty namespace for an attribute. Spin takes null for none');
  const { prefix, localName } = splitName(name);
  const known = findAttribute(changing(element), namespace, localName);
  if (!known && !isLegal(namespace, name))
    spinFault(
      'SpinXmlElementImplementationException',
      16,
      `Unable to set attribute '${namespace}:${name}' to value '${value}' on element ${inShort(element)} in the underlying implementation`,
    );
  if (prefix && !namespace) refuse('a prefix for an attribute that has no namespace');
  const attribute: Attribute = known ?? {
    kind: 'attribute',
    prefix,
    localName,
    namespace: namespace ?? '',
    value,
  };
  if (known?.prefix === prefix) return void (known.value = value);
  if (known) removeAttribute(known);
  Object.assign(attribute, { prefix, value, parent: element });
  element.attributes = [attribute, ...element.attributes].sort(byName);
}

export function setText(element: Element, value: string): void {
  for (const child of childrenOf(changing(element))) child.parent = undefined;
  element.children = value ? [{ kind: 'text', value, parent: element }] : [];
}

/** The texts on both sides of it become one, as XPath and the writer see them. */
export function detach(element: Element): void {
  if (!element.parent) return forgetOrder(element);
  const children = counted(changing(element.parent).children);
  const index = children.indexOf(element);
  const [before, after] = [children[index - 1], children[index + 1]];
  const joinsTexts = before?.kind === 'text' && after?.kind === 'text';
  if (joinsTexts) before.value = counted(before.value + after.value);
  children.splice(index, joinsTexts ? 2 : 1);
  element.parent = undefined;
}

/** Moves the element from where it is. `beside` is a child of the parent, and without one it goes to the end. */
export function insert(
  parent: Parent,
  element: Element,
  beside?: Child,
  side: 'before' | 'after' = 'before',
): void {
  if (lineOf(parent).includes(element)) refuse('a way to put an element into itself');
  if (element === beside) return;
  detach(element);
  const { children } = changing(parent);
  const index = beside ? counted(children).indexOf(beside) + Number(side === 'after') : children.length;
  children.splice(index, 0, element);
  element.parent = parent;
}

export function childIn(parent: Element, parameter: string, argument: Thing): Element {
  const child = elementIn(parameter, argument);
  if (child.parent === parent) return child;
  const [inner, outer] = [child, parent].map(({ namespace, localName }) =>
    inWords(namespace || null, localName),
  );
  return spinFault(
    'SpinXmlElementException',
    36,
    `The element with ${inner} is not a child element of the element with ${outer}`,
  );
}

export function replace(old: Element, replacement: Element): void {
  const parent =
    old.parent ??
    spinFault('SpinXmlElementException', 14, `The element ${inShort(old)} has no parent element.`);
  if (old === replacement) return;
  insert(parent, replacement, old);
  detach(old);
}
