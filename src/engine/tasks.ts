import { BpmnError } from '../languages/errors.ts';
import type { TaskFields } from '../languages/language.ts';
import { toText, type Value, type Variables } from '../languages/values.ts';
import type { Assignment, Expression, Listener } from '../model/graph.ts';
import { sourceOf } from '../model/navigate.ts';
import { parseDate } from '../time/dates.ts';
import { addDuration, isDuration, parseDuration } from '../time/durations.ts';
import { TokenContext } from './context.ts';
import { CodeFault, evaluate, evaluateText, TYPED } from './evaluate.ts';
import { subjectOf } from './events.ts';
import { Fault, incidentOf, Refusal } from './faults.ts';
import { perform } from './invoke.ts';
import { Denial } from './listener-results.ts';
import { notify, runListener } from './listeners.ts';
import { checkedText, evaluateChecked, type ResultKind } from './result-types.ts';
import type { Runtime } from './runtime.ts';
import type { Token, UserTask, Wait } from './state.ts';
import { resolveWait } from './subscriptions.ts';
import { arm } from './timers.ts';
import { raiseIncident, stopTimer } from './waits.ts';
import { warn } from './warnings.ts';

export const DEFAULT_PRIORITY = 50;

export function namesIn(value: Value): string[] {
  if (Array.isArray(value)) return value.flatMap(namesIn);
  return toText(value)
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}

/** Sorts potential owners, written `user(x)` or `group(y)`. A bare name is a group. */
export function ownersIn(owners: string[]): { users: string[]; groups: string[] } {
  const users = owners.flatMap((owner) => /^user\s*\((.*)\)$/.exec(owner)?.[1]?.trim() ?? []);
  const groups = owners
    .filter((owner) => !/^user\s*\(/.test(owner))
    .map((owner) => owner.replace(/^group\s*\(\s*(.*?)\s*\)$/, '$1'));
  return { users, groups };
}

export function withoutUserMark(assignee: string): string {
  return assignee.replace(/^user\((.*)\)$/, '$1');
}

function dateOf(
  runtime: Runtime,
  token: Token,
  expression: Expression | undefined,
  kind: ResultKind,
): number | null {
  const text = checkedText(runtime, token, expression, kind);
  if (text === null) return null;
  const { clock, settings } = runtime.state;
  return isDuration(text)
    ? addDuration(clock, parseDuration(text), settings.timeZone)
    : parseDate(text, settings.timeZone);
}

/** A label may mention `${}` without meaning it, so one that cannot be evaluated stays as written. */
function labelFrom(runtime: Runtime, token: Token, expression: Expression): string {
  try {
    return toText(evaluate(runtime, token, expression, TYPED));
  } catch (error) {
    if (error instanceof CodeFault) return sourceOf(expression);
    throw error;
  }
}

export function createTask(runtime: Runtime, token: Token, assignment: Assignment): UserTask {
  const listed = (lists: Expression[]): string[] =>
    lists.flatMap((list) => namesIn(evaluateChecked(runtime, token, list, 'candidate list')));
  const { users, groups } = ownersIn(listed(assignment.potentialOwners));
  const named = checkedText(runtime, token, assignment.assignee, 'assignee');
  const assignee = named === null ? null : withoutUserMark(named);
  const priority = Number(checkedText(runtime, token, assignment.priority, 'priority') ?? DEFAULT_PRIORITY);
  if (Number.isNaN(priority))
    throw new Fault({ cause: 'code', message: 'The priority of the task is not a number.' });
  checkedText(runtime, token, assignment.formReference, 'form reference');
  return {
    id: runtime.state.nextId++,
    name: labelFrom(runtime, token, assignment.name),
    description: labelFrom(runtime, token, assignment.description),
    assignee,
    ...(assignment.owner && { owner: evaluateText(runtime, token, assignment.owner) }),
    ...(assignment.category && { category: labelFrom(runtime, token, assignment.category) }),
    candidateUsers: [...listed(assignment.candidateUsers), ...users],
    candidateGroups: [...listed(assignment.candidateGroups), ...groups],
    priority,
    dueDate: dateOf(runtime, token, assignment.dueDate, 'due date'),
    followUpDate: dateOf(runtime, token, assignment.followUpDate, 'follow-up date'),
    createdAt: runtime.state.clock,
    comments: [],
    involved: [],
  };
}

export function taskListenersOf(token: Token): readonly Listener[] {
  return token.node.assignment?.listeners ?? [];
}

/** Re-arms the timers that read the task's due date, or that are the same expression as it. */
function followDueDate(runtime: Runtime, token: Token, dueDate: number | null): void {
  const ownSource = token.node.assignment?.dueDate;
  for (const wait of token.waits ?? []) {
    const sources = (wait.trigger?.times ?? [])
      .filter(({ value }) => value.kind === 'code')
      .map(({ value }) => sourceOf(value));
    if (sources.some((source) => /task\.(getD|d)ueDate/.test(source))) {
      resolveWait(runtime, wait);
    } else if (dueDate !== null && ownSource && sources.includes(sourceOf(ownSource))) {
      stopTimer(runtime, wait, false);
      arm(runtime, wait, { dueAt: dueDate });
    }
  }
}

/** Makes a change to a task, directly or through its listeners, and keeps its timers in step. */
function changeTask(runtime: Runtime, token: Token, change: () => void): void {
  const task = token.notes?.task;
  const dueDate = task?.dueDate;
  change();
  if (task && task.dueDate !== dueDate) followDueDate(runtime, token, task.dueDate);
}

export function notifyTaskListeners(runtime: Runtime, token: Token, eventName: string): void {
  changeTask(runtime, token, () => notify(runtime, token, taskListenersOf(token), eventName));
}

export function involve(task: UserTask, user: string | null | undefined): void {
  if (user && !task.involved.includes(user)) task.involved.push(user);
}

export function announceAssignee(runtime: Runtime, token: Token, task: UserTask): void {
  involve(task, task.assignee);
  runtime.emit?.({ type: 'assign', user: task.assignee, ...subjectOf(runtime.state, token) });
  notifyTaskListeners(runtime, token, 'assignment');
}

export function updateTask(
  runtime: Runtime,
  token: Token,
  task: UserTask,
  changes: Partial<TaskFields>,
): void {
  const { assignee } = task;
  const onlyAssigns = token.node.rules.listenersAreJobs && 'assignee' in changes;
  unlessDenied(runtime, token, task, () => {
    changeTask(runtime, token, () => Object.assign(task, changes));
    if (!onlyAssigns) notifyTaskListeners(runtime, token, 'update');
    if (task.assignee !== assignee) announceAssignee(runtime, token, task);
  });
}

/** False if a listener denies the change, which leaves the task as it was. */
export function unlessDenied(runtime: Runtime, token: Token, task: UserTask, change: () => void): boolean {
  const before = { ...task };
  try {
    change();
    return true;
  } catch (error) {
    if (!(error instanceof Denial)) throw error;
    Object.assign(task, before);
    warn(runtime, token, `A listener denied the change${error.message ? `: ${error.message}` : '.'}`);
    return false;
  }
}

export function timeOut(runtime: Runtime, token: Token, wait: Wait): void {
  const listener = taskListenersOf(token).find(({ timer }) => timer === wait.trigger);
  try {
    if (listener) changeTask(runtime, token, () => runListener(runtime, token, listener, 'timeout'));
  } catch (error) {
    raiseIncident(runtime, token, incidentOf(error));
  }
}

/**
 * Lets `validate` listeners refuse an action, by throwing or by giving false or a message. They see the action's
 * variables, `action` and the task as it would be; nothing that they write is kept.
 */
export function validate(
  runtime: Runtime,
  token: Token,
  action: 'assign' | 'complete',
  variables: Variables,
  changes: Partial<TaskFields> = {},
): void {
  // In a simulation nobody fills in a form, so there is no input to refuse.
  if (runtime.pacer) return;
  const trial: Runtime = {
    ...runtime,
    emit: undefined,
    state: { ...runtime.state, serviceData: new Map(runtime.state.serviceData) },
  };
  for (const { event, implementation } of taskListenersOf(token)) {
    if (event !== 'validate') continue;
    const context = new TokenContext(trial, token, token.node, {
      eventName: event,
      extras: { action, ...variables },
    });
    context.task?.update(changes);
    let verdict: Value | undefined;
    try {
      verdict = perform(trial, token, implementation, context).result;
    } catch (error) {
      throw new Refusal(error instanceof BpmnError ? error.message || error.code : incidentOf(error).message);
    }
    if (verdict === false) throw new Refusal(`The task's validate listener refused to ${action} it.`);
    if (typeof verdict === 'string' && verdict) throw new Refusal(verdict);
  }
}
