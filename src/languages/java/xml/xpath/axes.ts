import { spend } from '../../../budget.ts';
import { counted } from '../../../sizes.ts';
import { refuse } from '../../things.ts';
import { childrenOf, isDeclaration, isElement, lineOf, subtreeOf, topOf, type TreeNode } from '../tree.ts';

const FUEL_PER_PLACE = 30;

const attributesOf = (node: TreeNode): TreeNode[] =>
  isElement(node) ? counted(node.attributes).filter((attribute) => !isDeclaration(attribute)) : [];

function siblingsOf(node: TreeNode, side: 'before' | 'after'): TreeNode[] {
  if (node.kind === 'attribute') return refuse('what comes before or after an attribute, in XPath');
  const all: TreeNode[] = node.parent ? childrenOf(node.parent) : [];
  const index = all.indexOf(node);
  return side === 'before' ? all.slice(0, index).reverse() : all.slice(index + 1);
}

/** Each gives the nearest node first. */
export const AXES = {
  self: (node) => [node],
  child: childrenOf,
  attribute: attributesOf,
  parent: (node) => (node.parent ? [node.parent] : []),
  ancestor: (node) => lineOf(node).slice(1),
  'ancestor-or-self': lineOf,
  descendant: (node) => subtreeOf(node).slice(1),
  'descendant-or-self': subtreeOf,
  'following-sibling': (node) => siblingsOf(node, 'after'),
  'preceding-sibling': (node) => siblingsOf(node, 'before'),
  following: (node) =>
    lineOf(node)
      .flatMap((one) => siblingsOf(one, 'after'))
      .flatMap(subtreeOf),
  preceding: (node) =>
    lineOf(node)
      .flatMap((one) => siblingsOf(one, 'before'))
      .flatMap((one) => subtreeOf(one).reverse()),
} satisfies Record<string, (node: TreeNode) => TreeNode[]>;

export type Axis = keyof typeof AXES;

export const isAxis = (name: string): name is Axis => Object.hasOwn(AXES, name);
export const goesBack = (axis: Axis): boolean => /^(ancestor|preceding)/.test(axis);

const placesByTop = new WeakMap<TreeNode, Map<TreeNode, number>>();

/** To be called for each tree that is changed. */
export function forgetOrder(top: TreeNode): void {
  placesByTop.delete(top);
}

function placesIn(top: TreeNode): Map<TreeNode, number> {
  let places = placesByTop.get(top);
  if (!places) {
    places = new Map();
    for (const node of subtreeOf(top)) {
      spend(FUEL_PER_PLACE);
      places.set(node, places.size);
      for (const attribute of attributesOf(node)) places.set(attribute, places.size);
    }
    placesByTop.set(top, places);
  }
  return places;
}

/** With each node once. */
export function inDocumentOrder(nodes: TreeNode[]): TreeNode[] {
  const [first, second] = nodes;
  if (!first || !second) return nodes;
  spend(nodes.length * FUEL_PER_PLACE);
  const places = placesIn(topOf(first));
  return [...new Set(nodes)].sort((left, right) => (places.get(left) ?? 0) - (places.get(right) ?? 0));
}
