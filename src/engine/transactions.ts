import { refreshOverviews } from './aggregation.ts';
import { tellVariableListeners } from './conditions.ts';
import { subjectOfWait } from './events.ts';
import { canFireAgain } from './fire.ts';
import { nextInLine } from './queue.ts';
import { countFailure, scheduleTry } from './retries.ts';
import type { Runtime } from './runtime.ts';
import { restoreSnapshot, takeSnapshot } from './snapshot.ts';
import type { Incident, State, Transaction, Wait } from './state.ts';
import { addToHeap, removeFromHeap } from './timer-heap.ts';
import { arm, nextRoundOf } from './timers.ts';
import { treeOf } from './tokens.ts';
import { dropTransients } from './transients.ts';
import { markIncident, openWait } from './waits.ts';

/** Keeps the state, if transactions are on and none is open. `job` is the timer or continuation that is to run. */
export function begin(runtime: Runtime, job: Wait | null): void {
  const { state, model } = runtime;
  if (!state.settings.transactions || state.transaction) return;
  state.transaction = {
    savePoint: takeSnapshot(state, model.edition),
    job: job?.id ?? null,
    moves: 0,
    passed: [],
    written: [],
  };
}

/** What lies outside the engine's database is not undone: time, chance, the services, and what the user has set up. */
const OUTSIDE_THE_DATABASE = [
  'clock',
  'horizon',
  'settings',
  'randomState',
  'nextId',
  'progress',
  'movesSinceCommand',
  'patches',
  'faultCounts',
  'serviceData',
] as const satisfies (keyof State)[];

function restore(runtime: Runtime, { savePoint }: Transaction): void {
  const { state, model } = runtime;
  // Whoever still holds one of the old tokens can tell that it is gone.
  for (const token of [...state.instances.values()].flatMap(({ root }) => treeOf(root)))
    token.phase = 'ended';
  const kept = Object.fromEntries(OUTSIDE_THE_DATABASE.map((key) => [key, state[key]]));
  runtime.state = Object.assign(restoreSnapshot(savePoint, model), kept);
}

/** Lets a cycle go on, and gives a wait of its own to the firing that has failed. */
function partFromCycle(runtime: Runtime, wait: Wait): Wait {
  const { timer, trigger } = wait;
  const next = canFireAgain(wait) ? nextRoundOf(runtime, wait) : null;
  if (!timer || !next) return wait;
  const { dueAt, startedAt, scheduledFor } = timer;
  const firing = openWait(runtime.state, wait, 'timer', trigger);
  firing.timer = { dueAt, startedAt, scheduledFor };
  addToHeap(runtime.state.timers, firing);
  removeFromHeap(runtime.state.timers, wait);
  arm(runtime, wait, next);
  return firing;
}

function rollBack(runtime: Runtime, transaction: Transaction, incident: Incident): void {
  const { moves, passed, written } = transaction;
  runtime.failure = null;
  restore(runtime, transaction);
  const { state } = runtime;
  const failed = transaction.job === null ? undefined : state.waits.get(transaction.job);
  const wait = failed?.node.rules.cyclesOutliveFailures ? partFromCycle(runtime, failed) : failed;
  const job = wait ? { node: wait.node.key, ...countFailure(runtime, wait) } : null;
  const subject = {
    time: state.clock,
    instance: wait?.owner?.instance.id ?? 0,
    token: 0,
    node: incident.at ?? '',
  };
  runtime.emit?.({ type: 'rolledBack', incident, moves, passed, written, job, ...subject });
  const timer = wait?.timer;
  if (!timer || !job) return;
  // Its stop was told when it fired.
  removeFromHeap(state.timers, wait);
  wait.timer = null;
  if (job.retryAt !== null) return scheduleTry(runtime, wait, timer, job.retryAt);
  wait.lapsed = timer;
  markIncident(runtime, wait, incident);
}

function tellOfSavePoints(runtime: Runtime, { savePoint }: Transaction): void {
  for (const wait of runtime.state.timers) {
    if (wait.position === 'continuation' && wait.id >= savePoint.nextId)
      runtime.emit?.({ type: 'saved', ...subjectOfWait(runtime.state, wait) });
  }
}

/** Whether anything is to be done when the tokens come to rest. */
export function hasOpenWork({ state, model }: Runtime): boolean {
  return (
    state.transaction !== null ||
    state.user !== null ||
    state.hasTransients ||
    state.completedTasks.length > 0 ||
    state.unheardChanges.length > 0 ||
    model.hasOverviews
  );
}

/**
 * Runs as each command or step ends. Once no token can move, the work of a command or job is over, whether or not
 * transactions are on: variable listeners hear of it, and transient variables go.
 */
export function concludeWork(runtime: Runtime): void {
  const { state, failure } = runtime;
  const { transaction } = state;
  if (transaction) transaction.moves += 1;
  if (transaction && failure) return rollBack(runtime, transaction, failure);
  if (nextInLine(state)) return;
  if (state.unheardChanges.length > 0) tellVariableListeners(runtime);
  if (nextInLine(state)) return;
  state.unheardChanges = [];
  state.completedTasks = [];
  state.user = null;
  state.transaction = null;
  if (state.hasTransients) dropTransients(runtime);
  if (runtime.model.hasOverviews) refreshOverviews(runtime);
  if (transaction) tellOfSavePoints(runtime, transaction);
}
