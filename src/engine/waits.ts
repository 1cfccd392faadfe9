import type { FlowNode, Trigger } from '../model/graph.ts';
import { subjectOfWait } from './events.ts';
import { enqueue } from './queue.ts';
import type { Runtime } from './runtime.ts';
import type { Incident, State, Timer, Token, Wait, WaitKind, WaitPosition } from './state.ts';
import { addToHeap, removeFromHeap } from './timer-heap.ts';

export interface WaitPlace {
  owner: Token | null;
  node: FlowNode;
  position: WaitPosition;
}

function listenersOf(state: State, kind: WaitKind): Set<Wait> | undefined {
  return kind === 'message' || kind === 'signal' || kind === 'conditional'
    ? state.listening[kind]
    : undefined;
}

export function registerWait(state: State, wait: Wait): void {
  state.waits.set(wait.id, wait);
  listenersOf(state, wait.kind)?.add(wait);
  if (wait.owner) (wait.owner.waits ??= []).push(wait);
  if (wait.timer) addToHeap(state.timers, wait);
}

export function openWait(
  state: State,
  place: WaitPlace,
  kind: WaitKind,
  trigger: Trigger | null = null,
): Wait {
  const wait: Wait = {
    id: state.nextId++,
    kind,
    position: place.position,
    owner: place.owner,
    node: place.node,
    trigger,
    name: null,
    correlationKey: null,
    timer: null,
    heapIndex: -1,
    wasTrue: false,
    incident: null,
  };
  registerWait(state, wait);
  return wait;
}

/** Has a token wait on its own element. */
export function waitInline(runtime: Runtime, token: Token, kind: WaitKind): Wait {
  const wait = openWait(runtime.state, { owner: token, node: token.node, position: 'inline' }, kind);
  if (kind !== 'fault') runtime.emit?.({ type: 'wait', kind, ...subjectOfWait(runtime.state, wait) });
  return wait;
}

export function isOpen(state: State, wait: Wait): boolean {
  return state.waits.has(wait.id);
}

/** A continuation that runs at once is no timer to the user. */
function isShownAsTimer({ position }: Wait, { startedAt, dueAt }: Timer): boolean {
  return position !== 'continuation' || dueAt !== startedAt;
}

export function startTimer(runtime: Runtime, wait: Wait, timer: Timer): void {
  wait.timer = timer;
  addToHeap(runtime.state.timers, wait);
  const { startedAt, dueAt } = timer;
  if (!isShownAsTimer(wait, timer)) return;
  runtime.emit?.({
    type: 'timerStarted',
    startedAt,
    expiresAt: dueAt,
    ...subjectOfWait(runtime.state, wait),
  });
}

export function stopTimer(runtime: Runtime, wait: Wait, fired: boolean): void {
  const { state } = runtime;
  const { timer } = wait;
  if (!timer) return;
  const { startedAt, dueAt } = timer;
  removeFromHeap(state.timers, wait);
  wait.timer = null;
  if (!isShownAsTimer(wait, timer)) return;
  runtime.emit?.({
    type: 'timerStopped',
    startedAt,
    expiresAt: dueAt,
    stoppedAt: state.clock,
    ranFor: state.clock - startedAt,
    fired,
    ...subjectOfWait(state, wait),
  });
}

export function closeWait(runtime: Runtime, wait: Wait): void {
  const { state } = runtime;
  if (!state.waits.delete(wait.id)) return;
  listenersOf(state, wait.kind)?.delete(wait);
  stopTimer(runtime, wait, false);
  const { owner } = wait;
  if (owner?.waits)
    owner.waits = owner.waits.length === 1 ? null : owner.waits.filter((other) => other !== wait);
  if (wait.incident?.cause === 'runaway') {
    for (const token of state.held.splice(0)) enqueue(state, token);
  }
}

export function closeWaits(runtime: Runtime, token: Token, position?: WaitPosition): void {
  if (!token.waits) return;
  for (const wait of token.waits) {
    if (position === undefined || wait.position === position) closeWait(runtime, wait);
  }
}

/** The other causes are Rehearsal's own limits, or lie with a worker outside the engine. */
const ENGINE_FAULTS: readonly Incident['cause'][] = [
  'code',
  'noFlow',
  'timer',
  'missing',
  'uncaught',
  'other',
];

/** True if the fault will roll the open transaction back as the step ends. */
export function failsTransaction(runtime: Runtime, node: FlowNode, incident: Incident): boolean {
  const rollsBack =
    runtime.state.transaction !== null &&
    node.rules.hasTransactions &&
    ENGINE_FAULTS.includes(incident.cause);
  if (rollsBack) runtime.failure ??= { ...incident, at: node.key };
  return rollsBack;
}

export function markIncident(runtime: Runtime, wait: Wait, incident: Incident): void {
  wait.incident = incident;
  if (failsTransaction(runtime, wait.node, incident)) return;
  runtime.emit?.({ type: 'incident', incident, ...subjectOfWait(runtime.state, wait) });
}

/** Stops a token in its present phase, from which a retry goes on. */
export function raiseIncident(runtime: Runtime, token: Token, incident: Incident): void {
  markIncident(runtime, waitInline(runtime, token, 'fault'), incident);
}
