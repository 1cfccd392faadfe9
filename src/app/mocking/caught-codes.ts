import type { FlowNode } from '../../model/graph.ts';
import { sourceOf } from '../../model/navigate.ts';

/** The codes that the boundary events round a task catch, nearest first. */
export function caughtCodes(node: FlowNode | null): string[] {
  if (!node) return [];
  const triggers = node.boundaries.flatMap((boundary) => boundary.triggers);
  const codes = triggers.flatMap(({ kind, name }) => (kind === 'error' && name ? [sourceOf(name)] : []));
  return [...codes, ...caughtCodes(node.parent)];
}
