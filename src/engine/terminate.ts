import { dropOverviews } from './aggregation.ts';
import { subjectOf } from './events.ts';
import { endInstance } from './instances.ts';
import { failWhileCancelling, notifyOfCancel } from './listeners.ts';
import { mapOutputs } from './mappings.ts';
import type { Runtime } from './runtime.ts';
import type { InstanceStatus, Phase, Token } from './state.ts';
import { childrenOf, doesWork, hasEnded, removeToken } from './tokens.ts';
import { closeWaits } from './waits.ts';

const STARTED_PHASES: readonly Phase[] = ['executing', 'waiting', 'resuming', 'completing'];

function mapOutputsOfCancelled(runtime: Runtime, token: Token): void {
  try {
    mapOutputs(runtime, token);
  } catch (error) {
    failWhileCancelling(
      runtime,
      token,
      'Camunda 7 maps outputs even when an activity is cancelled, and would fail here.',
      error,
    );
  }
}

/** Flowable tells only the listeners of the process. */
function hearsEndWhenCancelled({ node: { rules }, parent, notes }: Token): boolean {
  return !notes?.hasToldEnd && (rules.cancelRunsEndListeners || (!parent && !rules.endListenersComeLast));
}

/** Ends a token and all below it, innermost first. Instances that end with it get `status`. */
export function terminate(runtime: Runtime, token: Token, status: InstanceStatus = 'cancelled'): void {
  if (hasEnded(token)) return;
  terminateChildren(runtime, token, null, status);
  if (token.called?.status === 'active') terminate(runtime, token.called.root, status);
  runtime.pacer?.drop(token);
  closeWaits(runtime, token);
  if (token.role === 'loop') dropOverviews(runtime, token);
  if (doesWork(token) && STARTED_PHASES.includes(token.phase)) {
    runtime.behaviors[token.node.kind].cancel?.(runtime, token);
    if (hearsEndWhenCancelled(token)) notifyOfCancel(runtime, token, token.node.listeners, 'end');
    if (token.node.rules.mapsOutputsOnCancel) mapOutputsOfCancelled(runtime, token);
  }
  removeToken(runtime, token);
  if (!token.parent) endInstance(runtime, token.instance, status);
  else runtime.emit?.({ type: 'cancel', role: token.role, ...subjectOf(runtime.state, token) });
}

export function terminateChildren(
  runtime: Runtime,
  scope: Token,
  spared: Token | null = null,
  status: InstanceStatus = 'cancelled',
): void {
  for (const child of childrenOf(scope)) {
    if (child !== spared) terminate(runtime, child, status);
  }
}
