import { entryOf } from '../languages/values.ts';
import { CodeFault, evaluate, test } from './evaluate.ts';
import { incidentOf } from './faults.ts';
import { fire } from './fire.ts';
import type { Runtime, VariableChange } from './runtime.ts';
import type { UnheardChange, Wait } from './state.ts';
import { treeOf } from './tokens.ts';
import { isOpen, markIncident } from './waits.ts';

function holds(runtime: Runtime, wait: Wait): boolean {
  const condition = wait.trigger?.condition;
  if (!condition || !wait.owner) return false;
  try {
    const isLenient = wait.node.rules.checksResultTypes;
    return (isLenient ? evaluate : test)(runtime, wait.owner, condition) === true;
  } catch (error) {
    const isUnknownVariable = error instanceof CodeFault && error.error.kind === 'unknownVariable';
    if (!isUnknownVariable) markIncident(runtime, wait, incidentOf(error));
    return false;
  }
}

export function testConditionalEvent(runtime: Runtime, wait: Wait): void {
  if (wait.incident || !isOpen(runtime.state, wait)) return;
  const { wasTrue } = wait;
  const knownChanges = runtime.changes.length;
  wait.wasTrue = holds(runtime, wait);
  // What a condition itself writes must not set off another round of tests.
  runtime.changes.length = knownChanges;
  if (wait.wasTrue && (!wasTrue || wait.node.rules.conditionsRefire)) fire(runtime, wait);
}

function watches({ kind, trigger }: Wait, change: Pick<VariableChange, 'name' | 'kind'>): boolean {
  if (kind !== 'conditional') return false;
  const { watchedVariables = [change.name], watchedChanges = [change.kind] } = trigger ?? {};
  return watchedVariables.includes(change.name) && watchedChanges.includes(change.kind);
}

/** Tests the conditional events that can see the changed variables, outermost first. */
export function reactToChanges(runtime: Runtime, changes: readonly VariableChange[]): void {
  const tested = new Set<Wait>();
  for (const change of changes) {
    for (const wait of treeOf(change.scope).flatMap((token) => token.waits ?? [])) {
      if (wait.id >= change.nextId || !watches(wait, change) || tested.has(wait)) continue;
      if (wait.node.rules.conditionsWatchOwnNames) tested.add(wait);
      testConditionalEvent(runtime, wait);
    }
  }
}

/** Fires each variable listener that is open now for the changes made since the last wait, once for each. */
export function tellVariableListeners(runtime: Runtime): void {
  const { state } = runtime;
  for (const wait of [...state.listening.conditional].filter(({ trigger }) => trigger?.isVariableListener)) {
    const { key } = wait.node;
    const isWatched = (change: UnheardChange): boolean =>
      change.instance === wait.owner?.instance.id && watches(wait, change);
    const news = state.unheardChanges
      .filter(isWatched)
      .reduce((sum, { count, heard }) => sum + count - (entryOf(heard, key) ?? 0), 0);
    state.unheardChanges = state.unheardChanges.map((change) =>
      isWatched(change) ? { ...change, heard: { ...change.heard, [key]: change.count } } : change,
    );
    for (let told = 0; told < news && isOpen(state, wait); told += 1) fire(runtime, wait);
  }
}
