import { BpmnError, CodeError } from '../languages/errors.ts';
import type { TaskFields } from '../languages/language.ts';
import { timeOf } from '../languages/moments.ts';
import { isRecord, toText, type Value, type Variables } from '../languages/values.ts';
import type { FlowNode, Implementation, Listener } from '../model/graph.ts';
import { TokenContext } from './context.ts';
import { inContext, valueIn } from './evaluate.ts';
import { asCaughtError } from './exceptions.ts';
import { Fault, incidentOf, ListenerError } from './faults.ts';
import { perform } from './invoke.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';
import { notesOf } from './tokens.ts';
import { failsTransaction } from './waits.ts';
import { warn } from './warnings.ts';
import { triesOf } from './workers.ts';

/** A Camunda 8 task listener has turned down the change that it was asked about. */
export class Denial extends Error {}

const DENIABLE_EVENTS = ['assignment', 'update', 'complete'];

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

function correctionsIn({ corrections }: Variables, timeZone: string): Partial<TaskFields> {
  const { assignee, candidateUsers, candidateGroups, dueDate, followUpDate, priority } = isRecord(corrections)
    ? corrections
    : {};
  const timeIn = (date: Value): number | null => (date === '' ? null : timeOf(date, timeZone));
  return {
    ...(typeof assignee === 'string' && { assignee: assignee || null }),
    ...(Array.isArray(candidateUsers) && { candidateUsers: candidateUsers.map(toText) }),
    ...(Array.isArray(candidateGroups) && { candidateGroups: candidateGroups.map(toText) }),
    ...(typeof priority === 'number' && { priority }),
    ...(dueDate !== undefined && dueDate !== null && { dueDate: timeIn(dueDate) }),
    ...(followUpDate !== undefined && followUpDate !== null && { followUpDate: timeIn(followUpDate) }),
  };
}

/** An execution listener's job gives variables. A task listener's job gives a verdict and corrections, and no variables. */
function takeJobResult(token: Token, context: TokenContext, eventName: string, result: Variables): void {
  if (['beforeAll', 'start', 'end'].includes(eventName)) {
    const scope = eventName === 'end' ? (token.parent ?? token) : token;
    for (const [name, value] of Object.entries(result)) context.setIn(scope, name, value);
    return;
  }
  const stranger = Object.keys(result).find(
    (key) => !['denied', 'deniedReason', 'corrections'].includes(key),
  );
  if (stranger !== undefined) {
    throw new CodeError(
      'runtime',
      `A task listener cannot set "${stranger}". It can give denied, deniedReason or corrections`,
    );
  }
  if (result.denied !== true) return context.task?.update(correctionsIn(result, context.timeZone));
  if (!DENIABLE_EVENTS.includes(eventName))
    throw new CodeError('runtime', 'Only assigning, updating and completing can be denied');
  delete token.notes?.toldJobs;
  throw new Denial(toText(result.deniedReason ?? null));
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
      if (isJob) triesOf(runtime, token, implementation);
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

/** Each job is done once: after a fault in one, a retry goes on from there. */
function notifyJobs(runtime: Runtime, token: Token, listeners: readonly Listener[], event: string): void {
  const notes = notesOf(token);
  const done = notes.toldJobs?.event === event ? notes.toldJobs.count : 0;
  for (const [count, listener] of listeners.filter((other) => other.event === event).entries()) {
    if (count < done) continue;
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
