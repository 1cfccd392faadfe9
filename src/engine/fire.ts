import type { Variables } from '../languages/values.ts';
import type { FlowNode } from '../model/graph.ts';
import { processOf } from '../model/navigate.ts';
import { activateByHand, endByHand } from './behaviors/chosen-activities.ts';
import { takeCompensable } from './compensation.ts';
import { startInstance } from './instances.ts';
import type { Runtime } from './runtime.ts';
import type { Instance, Notes, Payload, Token, Wait } from './state.ts';
import { subscribe } from './subscriptions.ts';
import { timeOut } from './tasks.ts';
import { terminate, terminateChildren } from './terminate.ts';
import { finishRound } from './timers.ts';
import { continueAt, continueNow, notesOf, spawn } from './tokens.ts';
import { receiveVariables } from './variables.ts';
import { closeWait, closeWaits } from './waits.ts';

const NO_PAYLOAD: Payload = { variables: {} };

/** Only the parameters of a Flowable catch event see what an error carries. */
function errorDataFor({ node }: Wait, { variables, code = '', message }: Payload): Variables {
  if (node.rules.failuresKeepVariables || node.rules.edition === 1) return variables;
  const error = { errorCode: code, message: message || null };
  return node.filtersResults ? { errorCode: code, errorMessage: error.message, error, ...variables } : {};
}

function variablesFor(wait: Wait, payload: Payload): Variables {
  const { trigger, kind } = wait;
  const isThrownError = kind === 'error' && payload.message !== undefined;
  const variables = { ...(isThrownError ? errorDataFor(wait, payload) : payload.variables) };
  if (trigger?.valueVariable) variables[trigger.valueVariable] = payload.value ?? payload.variables;
  if (trigger?.codeVariable) variables[trigger.codeVariable] = payload.code ?? null;
  if (trigger?.messageVariable) variables[trigger.messageVariable] = payload.message || null;
  return variables;
}

function waitsOfSameEvent(runtime: Runtime, wait: Wait): Wait[] {
  if (wait.node.triggers.length < 2) return [wait];
  return [...(wait.owner?.waits ?? runtime.state.waits.values())].filter(
    (other) => other.node === wait.node && other.owner === wait.owner,
  );
}

export function canFireAgain({ position, node }: Wait): boolean {
  if (position === 'boundary' || position === 'eventSubProcess') return !node.interrupting;
  return position === 'processStart' || position === 'timeout';
}

function startFromEvent(runtime: Runtime, node: FlowNode, variables: Variables): Instance {
  const given = node.filtersResults ? { caught: variables } : { variables, caught: {} };
  const instance = startInstance(runtime, processOf(node), { entry: node, ...given });
  const gateway = node.incoming[0]?.source;
  if (gateway?.needsAllTriggers) {
    const others = gateway.outgoing.filter((flow) => flow.target !== node);
    for (const { target } of others) spawn(runtime.state, instance.root, target);
  }
  return instance;
}

function fireBoundary(runtime: Runtime, activity: Token, boundary: FlowNode, caught: Variables): void {
  const notes: Notes = { caught };
  // A cancel end event has undone the transaction already; one that is cancelled from outside is still to be undone.
  if (activity.role === 'element' && boundary.triggers.some(({ kind }) => kind === 'cancel'))
    notes.pendingCompensation = takeCompensable(runtime, activity);
  if (boundary.interrupting) terminate(runtime, activity);
  if (activity.parent) spawn(runtime.state, activity.parent, boundary, notes);
}

function fireEventSubProcess(runtime: Runtime, scope: Token, start: FlowNode, caught: Variables): void {
  if (start.interrupting) {
    terminateChildren(runtime, scope);
    for (const wait of scope.waits ?? []) {
      const staysReady =
        start.rules.handlersCatchSiblings && (wait.kind === 'error' || wait.kind === 'escalation');
      if (wait.position === 'eventSubProcess' && !staysReady) closeWait(runtime, wait);
    }
    closeWaits(runtime, scope, 'adHoc');
    if (scope.node.adHoc && scope.node.implementation) closeWaits(runtime, scope, 'inline');
    notesOf(scope).isAdHocDone = true;
    // The scope may not have begun its own flow yet, and now never will.
    scope.phase = 'waiting';
  }
  if (start.parent) spawn(runtime.state, scope, start.parent, { entry: start.key, caught });
}

function moveOn(runtime: Runtime, wait: Wait, owner: Token, caught: Variables): void {
  const { state } = runtime;
  const { node, position } = wait;
  switch (position) {
    case 'boundary':
      return fireBoundary(runtime, owner, node, caught);
    case 'eventSubProcess':
      return fireEventSubProcess(runtime, owner, node, caught);
    case 'timeout':
      return timeOut(runtime, owner, wait);
    case 'adHoc':
      return activateByHand(runtime, owner, node, caught);
    case 'continuation':
      notesOf(owner).continuedAt = owner.phase;
      return continueNow(runtime, owner, owner.phase);
    case 'race': {
      const flow = owner.node.outgoing.find(({ target }) => target === node);
      closeWaits(runtime, owner, position);
      Object.assign(notesOf(owner), { caught, chosenFlows: flow ? [flow.key] : [] });
      return continueAt(state, owner, 'completing');
    }
    default:
      closeWaits(runtime, owner, position);
      // Camunda 8 takes a task's variables only once its listeners have let it complete.
      if (wait.kind === 'task' && node.rules.listenersAreJobs) notesOf(owner).caught = caught;
      else receiveVariables(runtime, owner, caught);
      if (node.adHoc) return endByHand(runtime, owner);
      return continueAt(state, owner, 'completing');
  }
}

/**
 * An event has happened. `isWhole` fires an event that needs all its triggers without waiting for the rest.
 * Returns the instance that it reached or started.
 */
export function fire(runtime: Runtime, wait: Wait, payload = NO_PAYLOAD, isWhole = false): Instance | null {
  const { owner, node } = wait;
  const caught = variablesFor(wait, payload);
  const repeats = canFireAgain(wait);

  if (node.needsAllTriggers && node.triggers.length > 1) {
    const all = waitsOfSameEvent(runtime, wait);
    finishRound(runtime, wait, false);
    for (const fired of isWhole ? all : [wait]) closeWait(runtime, fired);
    if (!isWhole && all.length > 1) {
      if (owner) receiveVariables(runtime, owner, caught);
      return owner?.instance ?? null;
    }
    if (repeats) subscribe(runtime, wait);
  } else if (wait.incident || (wait.timer && !finishRound(runtime, wait, repeats))) {
    closeWait(runtime, wait);
  }

  if (!owner) return startFromEvent(runtime, node, caught);
  moveOn(runtime, wait, owner, caught);
  return owner.instance;
}
