import { BpmnError } from '../../languages/errors.ts';
import { labelOf } from '../../model/navigate.ts';
import { subjectOf } from '../events.ts';
import { handleFault } from '../fault-handling.ts';
import { Refusal } from '../faults.ts';
import { fire } from '../fire.ts';
import { findCatch, uncaughtError } from '../propagation.ts';
import type { Runtime } from '../runtime.ts';
import type { Token, UserTask, Wait } from '../state.ts';
import { involve, updateTask, validate } from '../tasks.ts';
import { notesOf } from '../tokens.ts';
import { receiveVariables, setLocalVariable, setVariable } from '../variables.ts';
import { markIncident } from '../waits.ts';
import { applyErrorRules, outOfRetries, tellOfRetries } from '../workers.ts';
import type { CommandOf } from './command.ts';
import { onBehalfOf, requireOwner, requireWait } from './guards.ts';

/** A user task, a task that was told to wait, or a receive task. */
export function isCompletable({ kind, node, position, incident }: Wait): boolean {
  if (kind === 'job' && incident && node.rules.failuresKeepVariables) return false;
  const isReceiving = node.kind === 'receiveTask' && kind === 'message' && position !== 'processStart';
  return kind === 'task' || kind === 'job' || isReceiving;
}

function requireTask(runtime: Runtime, id: number): [Token, UserTask] {
  const token = requireOwner(requireWait(runtime, id, 'a user task', ({ kind }) => kind === 'task'));
  if (!token.notes?.task) throw new Refusal('Expected a user task, but there is none.');
  return [token, token.notes.task];
}

export function complete(runtime: Runtime, { wait: id, variables = {}, user }: CommandOf<'complete'>): void {
  const wait = requireWait(runtime, id, 'a waiting task', isCompletable);
  const token = requireOwner(wait);
  const task = token.notes?.task;
  if (task) {
    validate(runtime, token, 'complete', variables);
    runtime.emit?.({
      type: 'taskCompleted',
      user: user ?? task.assignee,
      ...subjectOf(runtime.state, token),
    });
  }
  fire(runtime, wait, { variables });
}

function failTechnically(runtime: Runtime, wait: Wait, token: Token, message: string, retries: number): void {
  onBehalfOf(runtime, token, () => {
    applyErrorRules(runtime, token, message);
    if (retries > 0) tellOfRetries(runtime, token, message, retries);
    else markIncident(runtime, wait, outOfRetries(message));
  });
}

export function fail(runtime: Runtime, command: CommandOf<'fail'>): void {
  const { errorCode = '', errorMessage = '', retries, variables = {} } = command;
  const wait = requireWait(runtime, command.wait, 'a waiting task', isCompletable);
  const token = requireOwner(wait);
  const { rules } = token.node;
  if (retries !== undefined && wait.kind !== 'job') {
    throw new Refusal(`Only a job can fail with retries, and "${labelOf(wait.node)}" is none.`);
  }
  if (retries === undefined && rules.failuresKeepVariables) notesOf(token).errorVariables = variables;
  else {
    const set = rules.failuresKeepVariables ? setLocalVariable : setVariable;
    for (const [name, value] of Object.entries(variables)) set(runtime, token, name, value);
  }
  if (retries !== undefined) return failTechnically(runtime, wait, token, errorMessage, retries);
  // The job stays, so that a retry offers it again.
  if (rules.uncaughtErrorIsIncident && wait.kind === 'job' && !findCatch(token, 'error', errorCode).wait) {
    delete token.notes?.errorVariables;
    return markIncident(runtime, wait, uncaughtError(errorCode));
  }
  handleFault(runtime, token, new BpmnError(errorCode, errorMessage));
}

export function assign(runtime: Runtime, { wait, user, variables = {} }: CommandOf<'assign'>): void {
  const [token, task] = requireTask(runtime, wait);
  validate(runtime, token, 'assign', variables, { assignee: user });
  receiveVariables(runtime, token, variables);
  onBehalfOf(runtime, token, () => updateTask(runtime, token, task, { assignee: user }));
}

export function update(runtime: Runtime, { wait, changes }: CommandOf<'updateTask'>): void {
  const [token, task] = requireTask(runtime, wait);
  onBehalfOf(runtime, token, () => updateTask(runtime, token, task, changes));
}

export function comment(runtime: Runtime, { wait, user, text }: CommandOf<'comment'>): void {
  const [, task] = requireTask(runtime, wait);
  task.comments.push({ user, text, time: runtime.state.clock });
  involve(task, user);
}
