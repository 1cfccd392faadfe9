import { merge, onePerFlow, parkedAt } from '../joins.ts';
import type { Behavior } from '../runtime.ts';

export const parallelGateway: Behavior = {
  /** The standard counts filled inputs, so two tokens on one flow do not open the join. */
  admit(runtime, token) {
    const needed = token.node.incoming.length;
    const parked = parkedAt(token.parent, token.node);
    if (parked.length < needed) return false;
    if (token.node.rules.joinsCountTokens) {
      merge(runtime, token, parked);
      return true;
    }
    const filled = onePerFlow(token, parked);
    if (filled.size < needed) return false;
    merge(runtime, token, filled.values());
    return true;
  },
  execute: () => 'done',
};
