import type { FlowNode } from '../model/graph.ts';
import { endsAdHoc } from './behaviors/ad-hoc-sub-process.ts';
import { endPath } from './behaviors/chosen-activities.ts';
import { mockOf, performWork } from './behaviors/service-task.ts';
import { recordCompensable } from './compensation.ts';
import { evaluate } from './evaluate.ts';
import { subjectOf } from './events.ts';
import { decideFlows, hasChoice, moveTo, takeFlows } from './flows.ts';
import { endInstance } from './instances.ts';
import { admitQuantity } from './joins.ts';
import { giveTurn, notify, tellEnd, tellFlows } from './listeners.ts';
import { leaveIteration, loopWrapper } from './loops.ts';
import { mapInputs, mapOutputs } from './mappings.ts';
import { sendMessages } from './messages.ts';
import type { Behavior, Progress, Runtime } from './runtime.ts';
import { isSkipped } from './skipping.ts';
import type { Token } from './state.ts';
import { awaitsSubscriptions, subscribeBoundaries, subscribeEventSubProcesses } from './subscriptions.ts';
import { hasEnded, notesOf, removeToken } from './tokens.ts';
import { closeWaits, waitInline } from './waits.ts';
import { warnOfSettings } from './warnings.ts';
import { applyErrorRules } from './workers.ts';

function announce(runtime: Runtime, token: Token, type: 'enter' | 'start' | 'end'): void {
  if (token.parent) runtime.emit?.({ type, role: token.role, ...subjectOf(runtime.state, token) });
}

function arrive(runtime: Runtime, token: Token, behavior: Behavior): boolean {
  const { node } = token;
  if (node.loop && token.role === 'element') token.role = 'loop';
  announce(runtime, token, 'enter');
  if (token.via && (node.incoming.length > 1 || node.startQuantity > 1)) {
    const admit = node.startQuantity > 1 ? admitQuantity : behavior.admit;
    token.phase = 'joining';
    if (admit && !admit(runtime, token)) return false;
  }
  token.phase = 'starting';
  return true;
}

function start(runtime: Runtime, token: Token, behavior: Behavior): boolean {
  const { node, role } = token;
  announce(runtime, token, 'start');
  if (node.notRehearsed.length > 0 && role !== 'iteration') warnOfSettings(runtime, token, node.notRehearsed);
  if (role === 'loop') {
    if (node.rules.loopsRunListeners) notify(runtime, token, node.listeners, 'start');
    if (node.rules.listenersAreJobs) notify(runtime, token, node.listeners, 'beforeAll');
  } else {
    mapInputs(runtime, token, node.inputs);
    notify(runtime, token, node.listeners, 'start');
    if (node.preScript) evaluate(runtime, token, node.preScript);
    behavior.prepare?.(runtime, token);
  }
  if (role !== 'iteration') subscribeBoundaries(runtime, token);
  if (role !== 'loop') subscribeEventSubProcesses(runtime, token);
  token.phase = 'executing';
  return token.waits === null || !awaitsSubscriptions(runtime, token);
}

function proceed(token: Token, progress: Progress): boolean {
  if (!hasEnded(token)) token.phase = progress === 'done' ? 'completing' : 'waiting';
  return progress === 'done';
}

function execute(runtime: Runtime, token: Token, behavior: Behavior): boolean {
  if (token.role === 'loop') return proceed(token, loopWrapper.execute(runtime, token));
  if (isSkipped(runtime, token, token.node.skipCondition)) return proceed(token, 'done');
  if (runtime.pacer?.holds(token)) return false;
  const { node } = token;
  const mock = node.isTask || node.kind === 'callActivity' ? mockOf(runtime, node) : null;
  const progress = mock ? performWork(runtime, token, mock) : behavior.execute(runtime, token);
  if (proceed(token, progress) && token.role === 'element') giveTurn(runtime, token);
  return progress === 'done';
}

function resume(runtime: Runtime, token: Token, behavior: Behavior): boolean {
  if (token.role === 'path') return endPath(runtime, token);
  const resumer = token.role === 'loop' ? loopWrapper : behavior;
  const isDone = proceed(token, resumer.resume?.(runtime, token) ?? 'done');
  if (isDone) giveTurn(runtime, token);
  return isDone;
}

/** The job of an `asyncAfter` begins between the element's end and its flows. */
const leavesInJob = ({ continuations }: FlowNode): boolean =>
  continuations.some(({ phase }) => phase === 'leaving');

function complete(runtime: Runtime, token: Token, behavior: Behavior): boolean {
  const { node } = token;
  closeWaits(runtime, token, 'eventSubProcess');
  if (token.role !== 'loop') {
    if (node.errorRules.length > 0) applyErrorRules(runtime, token, null);
    if (behavior.finish?.(runtime, token) === 'waiting') return proceed(token, 'waiting');
    if (node.postScript) evaluate(runtime, token, node.postScript);
    const mapsFirst = node.rules.endListenersComeLast || node.filtersResults;
    if (mapsFirst) mapOutputs(runtime, token);
    tellEnd(runtime, token);
    if (!mapsFirst) mapOutputs(runtime, token);
  } else if (node.rules.loopsRunListeners && token.notes?.loop?.total) {
    tellEnd(runtime, token);
  }
  closeWaits(runtime, token);
  token.phase = 'choosing';
  return true;
}

function choose(runtime: Runtime, token: Token): boolean {
  const { node } = token;
  if (token.role !== 'iteration') {
    if (hasChoice(node)) {
      const reasons = decideFlows(runtime, token);
      if (!reasons) {
        waitInline(runtime, token, 'choice');
        return false;
      }
      notesOf(token).chosenFlows = reasons.map(({ flow }) => flow);
      runtime.emit?.({ type: 'decided', reasons, ...subjectOf(runtime.state, token) });
    }
    if (!leavesInJob(node)) tellFlows(runtime, token);
  }
  announce(runtime, token, 'end');
  runtime.pacer?.passed(token);
  const { transaction } = runtime.state;
  if (transaction && token.parent && !transaction.passed.includes(node.key))
    transaction.passed.push(node.key);
  if (node.isCompensable) recordCompensable(token);
  token.phase = 'leaving';
  return true;
}

function leave(runtime: Runtime, token: Token, behavior: Behavior): boolean {
  const { node, parent, role } = token;
  if (token.notes?.isBranch) {
    tellFlows(runtime, token);
    takeFlows(runtime, token);
    return false;
  }
  if (role !== 'iteration' && leavesInJob(node)) tellFlows(runtime, token);
  if (role !== 'loop') {
    if (node.broadcasts) sendMessages(runtime, token);
    if (!hasEnded(token)) behavior.afterEnd?.(runtime, token);
    if (hasEnded(token)) return false;
  }
  if (!parent) {
    removeToken(runtime, token);
    endInstance(runtime, token.instance, 'completed');
  } else if (role === 'iteration') {
    leaveIteration(runtime, token, parent);
  } else if (node.linkTarget) {
    moveTo(runtime, token, node.linkTarget, null);
  } else if (!parent.node.adHoc || !endsAdHoc(runtime, token, parent)) {
    takeFlows(runtime, token);
  }
  return false;
}

/** Does the work of a token's present phase. True if the token can go straight on to the next. */
export function runPhase(runtime: Runtime, token: Token, behavior: Behavior): boolean {
  switch (token.phase) {
    case 'arriving':
      return arrive(runtime, token, behavior);
    case 'starting':
      return start(runtime, token, behavior);
    case 'executing':
      return execute(runtime, token, behavior);
    case 'resuming':
      return resume(runtime, token, behavior);
    case 'completing':
      return complete(runtime, token, behavior);
    case 'choosing':
      return choose(runtime, token);
    case 'leaving':
      return leave(runtime, token, behavior);
    case 'joining':
    case 'waiting':
    case 'ended':
      return false;
  }
}
