import type { DecisionMode } from '../../engine/state.ts';
import { isRecord, type Value } from '../../languages/values.ts';
import { DIALECTS, type Dialect } from '../../model/dialects.ts';
import type { Library } from '../library/library.ts';

/** How a project is run. Kept with the project, and never in its models. */
export type RunSettings = {
  /** Null detects the dialect of each file. */
  dialect: Dialect | null;
  /** Null is the browser's own. */
  timeZone: string | null;
  decisions: DecisionMode;
  timerDelay: number | null;
  stopsAtManualTasks: boolean;
  /** Tasks that would complete at once wait, so that their boundary events can be fired. */
  stopsAtBoundaries: boolean;
  transactions: boolean;
};

const DECISION_MODES: readonly DecisionMode[] = ['ask', 'random', 'standard'];

/** Settings can come from a file, so whatever is not of its kind gives way to the default. */
export function runSettingsOf(library: Library): RunSettings {
  const stored = library.setting<Value>('run', {});
  const { dialect, timeZone, decisions, timerDelay, stopsAtManualTasks, stopsAtBoundaries, transactions } =
    isRecord(stored) ? stored : {};
  return {
    dialect: DIALECTS.find((known) => known === dialect) ?? null,
    timeZone: typeof timeZone === 'string' ? timeZone : null,
    decisions: DECISION_MODES.find((known) => known === decisions) ?? 'ask',
    timerDelay: typeof timerDelay === 'number' && timerDelay > 0 ? timerDelay : null,
    stopsAtManualTasks: stopsAtManualTasks === true,
    stopsAtBoundaries: stopsAtBoundaries === true,
    transactions: transactions === true,
  };
}

export function changeRunSettings(library: Library, changes: Partial<RunSettings>): void {
  library.setSetting('run', { ...runSettingsOf(library), ...changes });
}

export function localTimeZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}
