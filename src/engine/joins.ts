import type { Flow, FlowNode } from '../model/graph.ts';
import { dropAtJoin } from './locals.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';
import { childrenOf, removeToken } from './tokens.ts';

/** The tokens parked at an element of a scope, oldest first. */
export function parkedAt(scope: Token | null, node: FlowNode): Token[] {
  const parked: Token[] = [];
  for (const token of scope?.children ?? []) {
    if (token.node === node && token.phase === 'joining') parked.push(token);
  }
  return parked;
}

/** One token for each incoming flow that has any, counting `preferred` first. */
export function onePerFlow(preferred: Token, tokens: readonly Token[]): Map<Flow | null, Token> {
  const filled = new Map([[preferred.via, preferred]]);
  for (const token of tokens) {
    if (!filled.has(token.via)) filled.set(token.via, token);
  }
  return filled;
}

/** Merges tokens into the one that goes on. */
export function merge(runtime: Runtime, survivor: Token, tokens: Iterable<Token>): void {
  dropAtJoin(survivor);
  for (const token of tokens) {
    if (token !== survivor) removeToken(runtime, token);
  }
}

/** Holds tokens back until an activity has as many as it needs to start. */
export function admitQuantity(runtime: Runtime, token: Token): boolean {
  const parked = parkedAt(token.parent, token.node);
  if (parked.length < token.node.startQuantity) return false;
  merge(runtime, token, parked);
  return true;
}

const feedersByFlow = new WeakMap<Flow, Set<FlowNode>>();

function predecessorsOf(node: FlowNode): FlowNode[] {
  const linkSources = node.kind === 'catchEvent' ? (node.parent?.children ?? []) : [];
  return [
    ...node.incoming.map((flow) => flow.source),
    ...(node.attachedTo && node.rules.joinsSeeBoundaries ? [node.attachedTo] : []),
    ...linkSources.filter((source) => source.linkTarget === node),
  ];
}

/** The elements from which a token can get onto a flow without passing the join that it leads to. */
function feedersOf(flow: Flow): Set<FlowNode> {
  let feeders = feedersByFlow.get(flow);
  if (!feeders) {
    feeders = new Set([flow.source]);
    for (const node of feeders) {
      if (node !== flow.target) for (const predecessor of predecessorsOf(node)) feeders.add(predecessor);
    }
    feeders.delete(flow.target);
    feedersByFlow.set(flow, feeders);
  }
  return feeders;
}

export function canReach(token: Token, flow: Flow): boolean {
  if (token.node !== flow.target) return feedersOf(flow).has(token.node);
  return token.phase === 'arriving' && token.via === flow;
}

/** The standard's rule: wait for a token that can reach an empty input, unless it can also reach a filled one. */
export function expectsMore(scope: Token, join: FlowNode, isFilled: (flow: Flow) => boolean): boolean {
  const filled = join.incoming.filter(isFilled);
  const empty = join.incoming.filter((flow) => !isFilled(flow));
  return childrenOf(scope).some(
    (token) => empty.some((flow) => canReach(token, flow)) && !filled.some((flow) => canReach(token, flow)),
  );
}
