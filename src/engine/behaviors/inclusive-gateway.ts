import { expectsMore, merge, onePerFlow, parkedAt } from '../joins.ts';
import type { Behavior, Runtime } from '../runtime.ts';
import type { Token } from '../state.ts';

/** The Java engines do not tell one input from another. */
function admitWhenNoneCanCome(runtime: Runtime, token: Token, scope: Token): boolean {
  const { node } = token;
  const parked = parkedAt(scope, node);
  const isFull = node.rules.fullJoinsOpen && parked.length >= node.incoming.length;
  if (!isFull && expectsMore(scope, node, () => false)) return false;
  merge(runtime, token, parked);
  return true;
}

export function admitInclusive(runtime: Runtime, token: Token): boolean {
  const { parent, node } = token;
  if (parent && node.rules.joinsWaitForAny) return admitWhenNoneCanCome(runtime, token, parent);
  const filled = onePerFlow(token, parkedAt(parent, node));
  if (parent && expectsMore(parent, node, (flow) => filled.has(flow))) return false;
  merge(runtime, token, filled.values());
  return true;
}

export const inclusiveGateway: Behavior = { admit: admitInclusive, execute: () => 'done' };
