import { isRecord, toText, type Value, type Variables } from '../../languages/values.ts';
import type { FlowNode } from '../../model/graph.ts';
import { evaluate, test } from '../evaluate.ts';
import { Fault } from '../faults.ts';
import { evaluateChecked } from '../result-types.ts';
import type { Progress, Runtime } from '../runtime.ts';
import type { Token } from '../state.ts';
import { terminateChildren } from '../terminate.ts';
import { continueAt, createToken, notesOf, removeToken, spawn } from '../tokens.ts';
import { declareVariable, getVariable, setLocalVariable, setVariable } from '../variables.ts';
import { closeWaits, openWait, waitInline } from '../waits.ts';
import { mockOf, outcomeOfWork } from './service-task.ts';

interface Activation {
  activity: FlowNode;
  variables: Variables;
}

export function activityNamed({ entries }: FlowNode, id: Value): FlowNode {
  const activity = entries.find((entry) => entry.id === id);
  if (activity) return activity;
  throw new Fault({ cause: 'code', message: `There is no activity "${toText(id)}" to start in it.` });
}

export function offerActivities(runtime: Runtime, owner: Token): Progress {
  closeWaits(runtime, owner, 'adHoc');
  for (const node of owner.node.entries)
    openWait(runtime.state, { owner, node, position: 'adHoc' }, 'manual');
  return 'waiting';
}

function startPath(runtime: Runtime, owner: Token, { activity, variables }: Activation): void {
  const path = createToken(runtime.state.nextId++, owner.node, owner, owner.instance);
  path.role = 'path';
  path.phase = 'waiting';
  const resultName = owner.node.adHoc?.output?.variable;
  if (resultName) declareVariable(path, resultName, null);
  for (const [name, value] of Object.entries(variables)) setLocalVariable(runtime, path, name, value);
  spawn(runtime.state, path, activity);
}

export function activateByHand(
  runtime: Runtime,
  owner: Token,
  activity: FlowNode,
  variables: Variables,
): void {
  if (owner.node.rules.adHocRunsWhatIsChosen) return startPath(runtime, owner, { activity, variables });
  closeWaits(runtime, owner, 'adHoc');
  spawn(runtime.state, owner, activity);
}

/** Nothing more can be chosen, and it completes after its last path. */
function close(runtime: Runtime, token: Token, cancelsRemaining: boolean): void {
  notesOf(token).isAdHocDone = true;
  closeWaits(runtime, token, 'adHoc');
  closeWaits(runtime, token, 'inline');
  if (cancelsRemaining) terminateChildren(runtime, token);
}

/** The user, standing in for the worker, has completed its job. */
export function endByHand(runtime: Runtime, token: Token): void {
  close(runtime, token, false);
  if (!token.children?.size) continueAt(runtime.state, token, 'completing');
}

function activationsIn(node: FlowNode, list: Value = null): Activation[] {
  return (Array.isArray(list) ? list : []).map((item) => {
    const { elementId = null, variables } = isRecord(item) ? item : { elementId: item, variables: {} };
    return { activity: activityNamed(node, elementId), variables: isRecord(variables) ? variables : {} };
  });
}

/**
 * Gives the worker a job, as it gets on entry and after each path. With no worker or mock, the user chooses.
 * A mock with a fixed answer gives it once, and the sub-process ends when what it chose has run.
 */
function askWorker(runtime: Runtime, token: Token): void {
  const notes = notesOf(token);
  const mock = mockOf(runtime, token.node);
  if (token.waits?.some(({ kind }) => kind === 'job') || (mock && !mock.script && notes.hasAskedWorker))
    return;
  const { result, waits } = outcomeOfWork(runtime, token, mock);
  const { activateElements, isCompletionConditionFulfilled, isCancelRemainingInstances, ...variables } =
    isRecord(result) ? result : {};
  const activations = activationsIn(token.node, activateElements);
  notes.hasAskedWorker = true;
  for (const [name, value] of Object.entries(variables)) setVariable(runtime, token, name, value);
  if (isCompletionConditionFulfilled === true)
    return close(runtime, token, isCancelRemainingInstances === true);
  for (const activation of activations) startPath(runtime, token, activation);
  if (!waits && (mock || result !== undefined)) return;
  waitInline(runtime, token, 'job');
  offerActivities(runtime, token);
}

/** Camunda 8 runs what its list, its worker or a person chooses. */
export function startChosen(runtime: Runtime, token: Token): Progress {
  const { node } = token;
  if (node.implementation) {
    askWorker(runtime, token);
    return token.children?.size || token.waits?.some(({ kind }) => kind === 'job') ? 'waiting' : 'done';
  }
  const list = node.adHoc?.activeElements;
  const ids = list && evaluateChecked(runtime, token, list, 'list of activities');
  const activations = activationsIn(node, typeof ids === 'string' ? [ids] : ids);
  for (const activation of activations) startPath(runtime, token, activation);
  return node.entries.length > 0 ? offerActivities(runtime, token) : 'done';
}

/** Its last path has ended. */
export function resumeChosen(token: Token): Progress {
  const { node, notes, waits } = token;
  const staysOpen = node.implementation
    ? waits?.some(({ kind }) => kind === 'job')
    : node.adHoc?.completionCondition !== undefined;
  return staysOpen && !notes?.isAdHocDone ? 'waiting' : 'done';
}

/** Gathers the output of a path whose last token has ended, and asks how to go on. It can be retried after a fault. */
export function endPath(runtime: Runtime, path: Token): boolean {
  const { parent: scope, node } = path;
  const { adHoc } = node;
  if (!scope || !adHoc) return false;
  if (adHoc.output && !path.notes?.isAdHocDone) {
    const { collection, item } = adHoc.output;
    const items = getVariable(scope, collection);
    setLocalVariable(runtime, scope, collection, [
      ...(Array.isArray(items) ? items : []),
      evaluate(runtime, path, item),
    ]);
    notesOf(path).isAdHocDone = true;
  }
  if (!scope.notes?.isAdHocDone) {
    if (node.implementation) askWorker(runtime, scope);
    else if (adHoc.completionCondition && test(runtime, scope, adHoc.completionCondition)) {
      removeToken(runtime, path);
      close(runtime, scope, adHoc.cancelsRemaining);
    }
  }
  removeToken(runtime, path);
  return false;
}
