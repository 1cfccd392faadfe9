import { resetComplexJoins } from './behaviors/complex-gateway.ts';
import { reactToChanges, testConditionalEvent } from './conditions.ts';
import { waitsForJob } from './continuations.ts';
import { handleFault } from './fault-handling.ts';
import { Fault } from './faults.ts';
import { fire } from './fire.ts';
import { runPhase } from './life-cycle.ts';
import { MAX_MOVES_PER_COMMAND, MAX_READY_TOKENS } from './limits.ts';
import { mergeLastBranch } from './locals.ts';
import { deliverFromInbox } from './messages.ts';
import { deliverFromBuffer } from './publishing.ts';
import { dequeue, nextInLine, orderStack } from './queue.ts';
import type { Runtime } from './runtime.ts';
import type { Incident, State, Token, Wait } from './state.ts';
import { closeHandlersAfterMainFlow } from './subscriptions.ts';
import { childrenOf, continueAt, continueNow, hasEnded } from './tokens.ts';
import { begin, concludeWork, hasOpenWork } from './transactions.ts';
import { markIncident, stopTimer } from './waits.ts';
import { warn } from './warnings.ts';

const RUNAWAY: Incident = {
  cause: 'runaway',
  message: `The run made ${MAX_MOVES_PER_COMMAND.toLocaleString('en')} moves without a pause. It may be in an endless loop.`,
};

const CROWDED: Incident = {
  cause: 'runaway',
  message: `Over ${MAX_READY_TOKENS.toLocaleString('en')} tokens are ready to move, which is the limit. Multi-instance activities inside each other multiply.`,
};

const OPENED_LATE =
  'This join opens because the token that it waited for went elsewhere. Camunda 7 tests a join only as a token arrives, so there it may wait for ever.';

function hasNews({ changes, freshWaits, deliveries }: Runtime): boolean {
  return changes.length > 0 || freshWaits.length > 0 || deliveries.length > 0;
}

function deliverKept(runtime: Runtime, wait: Wait): void {
  deliverFromInbox(runtime, wait);
  if (runtime.state.buffer.length > 0) deliverFromBuffer(runtime, wait);
}

/** Fires the events that the last phase has made true. */
function react(runtime: Runtime): void {
  const { changes, freshWaits, deliveries } = runtime;
  while (hasNews(runtime)) {
    for (const deliver of deliveries.splice(0)) deliver();
    if (changes.length > 0) reactToChanges(runtime, changes.splice(0));
    for (const wait of freshWaits.splice(0)) {
      if (wait.kind === 'conditional') testConditionalEvent(runtime, wait);
      else deliverKept(runtime, wait);
    }
  }
}

/** Takes a token through its phases until it waits, ends, or is on its way to the next element. */
function move(runtime: Runtime, token: Token): void {
  const behavior = runtime.behaviors[token.node.kind];
  let goesOn = true;
  while (goesOn && !token.isQueued) {
    try {
      const isAsync = token.node.continuations.length > 0 && waitsForJob(runtime, token);
      goesOn = !isAsync && runPhase(runtime, token, behavior);
    } catch (error) {
      goesOn = false;
      handleFault(runtime, token, error);
    }
    if (hasNews(runtime)) react(runtime);
  }
}

/** Asks the inclusive and complex joins of a scope again, since what they waited for may have gone elsewhere. */
function reviewJoins(runtime: Runtime, scope: Token): void {
  resetComplexJoins(runtime, scope);
  for (const token of childrenOf(scope)) {
    const { kind } = token.node;
    const isAsking = token.phase === 'joining' && !token.waits;
    if (!isAsking || (kind !== 'inclusiveGateway' && kind !== 'complexGateway')) continue;
    try {
      if (!runtime.behaviors[kind].admit?.(runtime, token)) continue;
      if (token.node.rules.joinsAskOnArrival) warn(runtime, token, OPENED_LATE);
      continueAt(runtime.state, token, 'starting');
    } catch (error) {
      handleFault(runtime, token, error);
    }
  }
}

function review(runtime: Runtime, scope: Token): void {
  if (hasEnded(scope)) return;
  if (scope.node.rules.localsFollowToken === 'besideSiblings') mergeLastBranch(runtime, scope);
  if (scope.node.rules.handlersEndWithMainFlow) closeHandlersAfterMainFlow(runtime, scope);
  if (scope.node.hasLookaheadJoin && scope.role !== 'loop') reviewJoins(runtime, scope);
  if (scope.phase === 'waiting' && !scope.children?.size) continueNow(runtime, scope, 'resuming');
}

function dueTimer(state: State): Wait | undefined {
  const wait = state.timers[0];
  return wait?.timer && wait.timer.dueAt <= state.horizon ? wait : undefined;
}

/** The token that moves next, or the timer that fires next. */
export function upcoming(state: State): Token | Wait | undefined {
  return nextInLine(state) ?? dueTimer(state);
}

function tieUp(runtime: Runtime): void {
  const { immediate, touchedScopes } = runtime;
  if (hasNews(runtime)) react(runtime);
  while (immediate.length > 0 || touchedScopes.length > 0) {
    const token = immediate.shift();
    const scope = token ? undefined : touchedScopes.pop();
    if (token) move(runtime, token);
    if (scope) review(runtime, scope);
  }
}

/** Ties up the loose ends of a step or a command, so that the state alone says how the run goes on. */
export function settle(runtime: Runtime): void {
  tieUp(runtime);
  orderStack(runtime.state, runtime.stackHeight);
  if (hasOpenWork(runtime)) {
    concludeWork(runtime);
    tieUp(runtime);
  }
  const { state } = runtime;
  if (state.clock < state.horizon && !upcoming(state)) state.clock = state.horizon;
}

export function release(runtime: Runtime, token: Token, time: number): void {
  const { state } = runtime;
  state.clock = time;
  state.horizon = time;
  state.progress += 1;
  runtime.stackHeight = state.stack.length;
  move(runtime, token);
  settle(runtime);
}

function fireTimer(runtime: Runtime, wait: Wait, isRunaway: boolean): void {
  const { state } = runtime;
  const dueAt = wait.timer?.dueAt ?? state.clock;
  if (dueAt > state.clock) state.progress += 1;
  state.clock = dueAt;
  if (!isRunaway) {
    begin(runtime, wait);
    fire(runtime, wait);
    return;
  }
  if (wait.position === 'continuation') wait.lapsed = wait.timer ?? undefined;
  stopTimer(runtime, wait, false);
  markIncident(runtime, wait, RUNAWAY);
}

/** Makes one move that a person can see. False if nothing can move. */
export function step(runtime: Runtime): boolean {
  const { state } = runtime;
  const token = dequeue(state);
  const timer = token ? undefined : dueTimer(state);
  if (!token && !timer) return false;
  runtime.stackHeight = state.stack.length;
  state.movesSinceCommand += 1;
  const isRunaway = state.movesSinceCommand > MAX_MOVES_PER_COMMAND && !runtime.pacer;
  const isCrowded = state.queue.tokens.length - state.queue.head + state.stack.length > MAX_READY_TOKENS;
  if (timer) fireTimer(runtime, timer, isRunaway);
  else if (token && isRunaway) handleFault(runtime, token, new Fault(RUNAWAY));
  else if (token && isCrowded) handleFault(runtime, token, new Fault(CROWDED));
  else if (token) move(runtime, token);
  settle(runtime);
  return true;
}
