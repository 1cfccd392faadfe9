import type { Trigger } from '../model/graph.ts';
import { evaluateText } from './evaluate.ts';
import { subjectOf } from './events.ts';
import { fire } from './fire.ts';
import { payloadOf } from './messages.ts';
import type { Runtime } from './runtime.ts';
import type { Instance, Payload, Token } from './state.ts';
import { isDeaf } from './subscriptions.ts';
import { localVariables } from './variables.ts';
import { isOpen } from './waits.ts';

/** Fires every event that waits for the signal, or those of one instance. Returns how many. */
export function broadcast(
  runtime: Runtime,
  name: string | null,
  payload: Payload,
  within?: Instance,
): number {
  const { state } = runtime;
  const receivers = [...state.listening.signal].filter(
    (wait) =>
      wait.name === name && !wait.incident && !isDeaf(wait) && (!within || wait.owner?.instance === within),
  );
  for (const wait of receivers) {
    // An earlier receiver may have interrupted this one.
    if (isOpen(state, wait)) fire(runtime, wait, payload);
  }
  return receivers.length;
}

export function throwSignal(runtime: Runtime, token: Token, trigger: Trigger): void {
  const name = evaluateText(runtime, token, trigger.name);
  const payload = payloadOf(runtime, token, trigger);
  if (token.node.rules.signalsCarryInputs)
    payload.variables = { ...localVariables(token), ...payload.variables };
  const within = trigger.staysInInstance ? token.instance : undefined;
  const receivers = broadcast(runtime, name, payload, within);
  runtime.emit?.({
    type: 'sent',
    kind: 'signal',
    name: name ?? '',
    receivers,
    ...subjectOf(runtime.state, token),
  });
}
