import { BpmnError } from '../languages/errors.ts';
import { isRecord, toText } from '../languages/values.ts';
import type { FlowNode, Implementation, Listener } from '../model/graph.ts';
import { TokenContext } from './context.ts';
import { inContext, valueIn } from './evaluate.ts';
import { asCaughtError } from './exceptions.ts';
import { Fault, incidentOf, ListenerError } from './faults.ts';
import { flowsToTake, tellsFlowsByBranch } from './flows.ts';
import { perform } from './invoke.ts';
import { takeJobResult } from './listener-results.ts';
import { enqueue, nextInLine } from './queue.ts';
import { checkedValue } from './result-types.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';
import { hasEnded, notesOf } from './tokens.ts';
import { failsTransaction } from './waits.ts';
import { warn } from './warnings.ts';
import { triesOf } from './workers.ts';

/** Camunda 7 tells the listeners of a process the element that it starts or has ended at. */
function activityOf(
  { model }: Runtime,
  { node, parent, notes }: Token,
  eventName: string,
): FlowNode | undefined {
  if (parent || !node.rules.processListenersSeeElements) return undefined;
  const key = eventName === 'start' ? notes?.entry : notes?.lastElement;
  return key ? model.nodes.get(key) : node.entries[0];
}

function faultOfListener(token: Token, fault: unknown, eventName: string): unknown {
  const error = asCaughtError(token, fault);
  const { rules } = token.node;
  if (!(error instanceof BpmnError) || rules.edition === 1) return error;
  if (rules.listenersAreJobs || (!token.parent && rules.hasTransactions)) {
    const listener = rules.listenersAreJobs ? 'A listener' : 'A listener of the process';
    return new Fault({
      cause: 'other',
      message: `${listener} threw the error "${error.code}", which no event can catch.`,
    });
  }
  return ['start', 'take', 'end'].includes(eventName)
    ? Object.assign(new ListenerError(error.code, error.message), { data: error.data })
    : error;
}

/** Activiti's script task listener keeps nothing unless it is told to. */
function isScript({ code, name }: Implementation): boolean {
  return (
    code?.kind === 'computed' ||
    (code?.kind === 'code' && code.mode === 'script') ||
    /\.ScriptExecutionListener$|\.flowable\..*\.ScriptTaskListener$/.test(name)
  );
}

export function runListener(
  runtime: Runtime,
  token: Token,
  { implementation }: Listener,
  eventName: string,
): void {
  const { node, notes } = token;
  const isJob = node.rules.listenersAreJobs && implementation.kind === 'job';
  const extras = isJob && eventName === 'complete' ? notes?.caught : undefined;
  const context = new TokenContext(runtime, token, node, {
    eventName,
    extras,
    storesVariables: node.rules.listenerScriptsStore && isScript(implementation) ? true : undefined,
    activity: activityOf(runtime, token, eventName),
  });
  try {
    inContext(context, () => {
      const { result = null } = perform(runtime, token, implementation, context);
      if (isJob && isRecord(result)) takeJobResult(token, context, eventName, result);
      const resultVariable =
        implementation.resultVariable && toText(valueIn(runtime, implementation.resultVariable, context));
      if (resultVariable) context.set(resultVariable, result);
    });
  } catch (fault) {
    throw faultOfListener(token, fault, eventName);
  }
}

function checkJob(runtime: Runtime, token: Token, implementation: Implementation): void {
  const { kind, computedName } = implementation;
  if (computedName) checkedValue(runtime, token, token.node, computedName, 'job type');
  if (kind === 'job') triesOf(runtime, token, implementation);
}

/** Each job is done once: after a fault in one, a retry goes on from there. */
function notifyJobs(runtime: Runtime, token: Token, listeners: readonly Listener[], event: string): void {
  const notes = notesOf(token);
  const done = notes.toldJobs?.event === event ? notes.toldJobs.count : 0;
  for (const [count, listener] of listeners.filter((other) => other.event === event).entries()) {
    if (count < done) continue;
    // Zeebe begins the list again after a fault in making a job.
    delete notes.toldJobs;
    checkJob(runtime, token, listener.implementation);
    notes.toldJobs = { event, count };
    runListener(runtime, token, listener, event);
  }
  delete notes.toldJobs;
}

export function notify(
  runtime: Runtime,
  token: Token,
  listeners: readonly Listener[],
  eventName: string,
): void {
  if (listeners.length > 0 && token.node.rules.listenersAreJobs)
    return notifyJobs(runtime, token, listeners, eventName);
  for (const listener of listeners) {
    if (listener.event === eventName || listener.event === 'all')
      runListener(runtime, token, listener, eventName);
  }
}

/** A token that is being cancelled cannot hold an incident, so a fault in a listener is only a warning. */
export function notifyOfCancel(
  runtime: Runtime,
  token: Token,
  listeners: readonly Listener[],
  eventName: string,
): void {
  try {
    notify(runtime, token, listeners, eventName);
  } catch (error) {
    failWhileCancelling(runtime, token, 'A listener failed while the element was cancelled:', error);
  }
}

/** With transactions on, it undoes the work like any other fault. */
export function failWhileCancelling(runtime: Runtime, token: Token, lead: string, error: unknown): void {
  const incident = incidentOf(error);
  const text = `${lead} ${incident.message}`;
  if (!failsTransaction(runtime, token.node, { ...incident, message: text })) warn(runtime, token, text);
}

/** Flowable runs end listeners as an operation of their own, behind those of the other branches. */
export function giveTurn({ state }: Runtime, token: Token): void {
  const { rules, listeners } = token.node;
  if (rules.endListenersTakeTurns && listeners.length > 0 && !hasEnded(token) && nextInLine(state))
    enqueue(state, token);
}

export function tellEnd(runtime: Runtime, token: Token): void {
  const { listeners, rules } = token.node;
  if (listeners.length === 0) return;
  if (rules.edition > 1) notesOf(token).hasToldEnd = true;
  notify(runtime, token, listeners, 'end');
}

export function tellFlows(runtime: Runtime, token: Token): void {
  if (tellsFlowsByBranch(token)) return;
  for (const flow of flowsToTake(token)) {
    for (const listener of flow.listeners) runListener(runtime, token, listener, listener.event);
  }
}
