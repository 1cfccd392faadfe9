import type { FlowNode } from '../../model/graph.ts';
import { labelOf, processOf } from '../../model/navigate.ts';
import { enterTowards } from '../behaviors/sub-process.ts';
import { Refusal } from '../faults.ts';
import type { Runtime } from '../runtime.ts';
import type { Instance, Token } from '../state.ts';
import { terminate } from '../terminate.ts';
import { continueNow, doesWork, treeOf } from '../tokens.ts';
import type { CommandOf } from './command.ts';
import { requireInstance, requireNode, requireToken } from './guards.ts';

function requirePlace(runtime: Runtime, instance: Instance, key: string): FlowNode {
  const node = requireNode(runtime, key);
  if (node.parent && processOf(node) === instance.process) return node;
  throw new Refusal(`"${labelOf(node)}" is not an element of "${labelOf(instance.process)}".`);
}

function contains(scope: FlowNode, node: FlowNode): boolean {
  return node.parent !== null && (node.parent === scope || contains(scope, node.parent));
}

/** Uses the innermost live scope round the element, preferring those above `near`, and opens the rest. */
function place(runtime: Runtime, instance: Instance, node: FlowNode, near: Token | null): void {
  const above: Token[] = [];
  for (let token = near; token; token = token.parent) above.push(token);
  const fitting = treeOf(instance.root).filter(
    (token) => token.phase === 'waiting' && doesWork(token) && contains(token.node, node),
  );
  const innermost = fitting.filter((token) => token.node === fitting.at(-1)?.node);
  const scope = innermost.find((token) => above.includes(token)) ?? innermost[0] ?? instance.root;
  enterTowards(runtime, scope, node);
}

export function addToken(runtime: Runtime, command: CommandOf<'addToken'>): void {
  const instance = requireInstance(runtime, command.instance);
  place(runtime, instance, requirePlace(runtime, instance, command.node), null);
}

function requireInnerToken(runtime: Runtime, id: number): Token {
  const token = requireToken(runtime, id);
  if (!token.parent) throw new Refusal('That is a whole instance, not a token in it.');
  return token;
}

export function moveToken(runtime: Runtime, command: CommandOf<'moveToken'>): void {
  const token = requireInnerToken(runtime, command.token);
  const node = requirePlace(runtime, token.instance, command.node);
  terminate(runtime, token);
  // A scope that the token has left empty is cancelled too, or it would complete and send on a second one.
  let scope = token.parent;
  while (scope?.parent && !scope.children?.size && (scope.role === 'loop' || !contains(scope.node, node))) {
    terminate(runtime, scope);
    scope = scope.parent;
  }
  place(runtime, token.instance, node, scope);
}

export function cancelToken(runtime: Runtime, command: CommandOf<'cancelToken'>): void {
  terminate(runtime, requireInnerToken(runtime, command.token));
}

/** The call activity of a cancelled instance goes on without it. */
export function cancelInstance(runtime: Runtime, command: CommandOf<'cancelInstance'>): void {
  const { root, caller } = requireInstance(runtime, command.instance);
  terminate(runtime, root);
  if (caller) continueNow(runtime, caller, 'completing');
}
