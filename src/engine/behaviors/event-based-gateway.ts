import { subjectOf } from '../events.ts';
import type { Behavior } from '../runtime.ts';
import { awaitsSubscriptions, subscribe } from '../subscriptions.ts';

/** Waits for all the events after it. The first to fire wins: see the `race` position in `fire`. */
export const eventBasedGateway: Behavior = {
  execute(runtime, token) {
    const { outgoing } = token.node;
    if (outgoing.length === 0) return 'done';
    runtime.emit?.({ type: 'wait', kind: 'manual', ...subjectOf(runtime.state, token) });
    for (const { target } of outgoing) subscribe(runtime, { owner: token, node: target, position: 'race' });
    awaitsSubscriptions(runtime, token);
    return 'waiting';
  },
};
