import { BpmnError } from '../languages/errors.ts';
import { TokenContext } from './context.ts';
import { valueIn } from './evaluate.ts';
import { Fault, incidentOf, ListenerError } from './faults.ts';
import { throwError } from './propagation.ts';
import { dequeue } from './queue.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';
import { subscribeErrorBoundaries } from './subscriptions.ts';
import { hasEnded, removeToken } from './tokens.ts';
import { closeWaits, raiseIncident } from './waits.ts';

/** Camunda 7 maps the outputs of an activity that an error ends, and fails if it cannot. Nothing is kept here. */
function tryOutputs(runtime: Runtime, token: Token): void {
  const trial = { ...runtime, emit: undefined, state: { ...runtime.state } };
  const context = new TokenContext(trial, token, token.node);
  try {
    for (const output of token.node.outputs)
      if (output.kind === 'one') context.set(output.name, valueIn(trial, output.source, context, true));
  } catch (fault) {
    throw new Error(
      `Camunda 7 maps the outputs even when the activity throws an error. ${incidentOf(fault).message}`,
      { cause: fault },
    );
  }
}

function throwFromWork(runtime: Runtime, token: Token, error: BpmnError): void {
  const { node, role, phase, notes } = token;
  const isOfListener = error instanceof ListenerError;
  if (isOfListener && node.rules.listenerErrorsSkipBoundaries) closeWaits(runtime, token);
  else if (phase === 'starting' && role !== 'iteration') subscribeErrorBoundaries(runtime, token);
  if (isOfListener && phase === 'starting' && node.rules.failedStartRunsEndListeners)
    token.phase = 'executing';
  const variables = { ...error.data, ...notes?.errorVariables };
  delete notes?.errorVariables;
  if (node.rules.edition > 1 && node.rules.mapsOutputsOnCancel && token.phase !== 'starting')
    tryOutputs(runtime, token);
  throwError(runtime, token, { variables, code: error.code, message: error.message });
  if (!hasEnded(token) && node.kind === 'endEvent') removeToken(runtime, token);
}

/** Hands a business error to its catch, and makes an incident of anything else. */
export function handleFault(runtime: Runtime, token: Token, error: unknown): void {
  const { state } = runtime;
  if (hasEnded(token)) throw error;
  if (error instanceof BpmnError) {
    const { phase } = token;
    try {
      throwFromWork(runtime, token, error);
    } catch (faultOnTheWay) {
      token.phase = phase;
      if (phase === 'starting') closeWaits(runtime, token);
      const { cause, message } = incidentOf(faultOnTheWay);
      handleFault(runtime, token, new Fault({ cause: cause === 'uncaught' ? cause : 'other', message }));
    }
    return;
  }
  const incident = incidentOf(error);
  raiseIncident(runtime, token, incident);
  if (incident.cause !== 'runaway') return;
  for (let other = dequeue(state); other; other = dequeue(state)) state.held.push(other);
}
