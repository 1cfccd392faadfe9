import type { Command } from '../engine/commands/command.ts';
import { scheduledTimers } from '../engine/queries.ts';
import type { Instance } from '../engine/state.ts';
import { isRecord } from '../languages/values.ts';
import type { Dialect } from '../model/dialects.ts';
import type { ProjectFile } from '../model/project-files.ts';
import { NORMAL_BEAT } from '../runs/live-driver.ts';
import { notRehearsedIn, type UnrehearsedSetting } from '../runs/not-rehearsed.ts';
import { carryOut } from '../runs/rollbacks.ts';
import type { Run } from '../runs/run.ts';
import { Ledger } from '../runs/scenarios/ledger.ts';
import { observe, type Observation } from '../runs/scenarios/observe.ts';
import { stepFault } from '../runs/scenarios/parse.ts';
import { describeIncidents } from '../runs/scenarios/play.ts';
import type { ActingStep } from '../runs/scenarios/scenario.ts';
import { commandFor } from '../runs/scenarios/steps.ts';
import { writeRunFile } from '../storage/files/run-file.ts';

export interface ScheduledTimer {
  element: string;
  /** Null for a start timer. */
  instance: number | null;
  dueAt: Date;
}

/** A run in a host's hands. Nothing moves between its calls, and after each the run is at rest. */
export interface HostedRun {
  readonly state: Observation;
  /** Ids of the flow nodes as they completed. */
  readonly trace: string[];
  /** The soonest is first. */
  readonly timers: ScheduledTimer[];
  readonly incidents: string[];
  /** The settings in the models that a run does not follow. */
  readonly notRehearsed: UnrehearsedSetting[];
  /** Takes a step of a scenario. If it cannot be done, it throws the reason and changes nothing. */
  perform(step: ActingStep): Observation;
  /** Moves the clock, firing due timers in order. */
  advanceTo(time: Date): Observation;
  /** A run file, for `restoreRun` or for the page. */
  save(): string;
}

/** The engine shares values with its snapshots, so it must not hold any that the host can still change. */
function checkedCopy(step: ActingStep): ActingStep {
  const copy: unknown = JSON.parse(JSON.stringify(step ?? null));
  if (!isRecord(copy)) throw new Error('A step is an object, such as { start: "review" }.');
  const isPassive = 'expect' in copy || 'decide' in copy;
  const fault = isPassive ? 'Only runScenario takes "expect" and "decide" steps.' : stepFault(copy);
  if (fault) throw new Error(fault);
  return copy as ActingStep;
}

function timersOf({ state }: Run): ScheduledTimer[] {
  return scheduledTimers(state).flatMap(({ node, owner, timer }) =>
    timer ? [{ element: node.id, instance: owner?.instance.id ?? null, dueAt: new Date(timer.dueAt) }] : [],
  );
}

export function host(run: Run, files: ProjectFile[], dialect: Dialect | null): HostedRun {
  let startedId =
    [...run.state.instances.values()].findLast(({ calledFrom }) => calledFrom === null)?.id ?? 1;
  const current = (): Instance | undefined => run.state.instances.get(startedId);
  const { passes } = new Ledger(run);
  const look = (): Observation => observe(run.state, current(), passes.all.length, null);

  function give(command: Command): Observation {
    const nextId = run.state.nextInstanceId;
    const refusal = carryOut(run, command);
    if (refusal) throw new Error(refusal.reason);
    if (command.type === 'start') startedId = nextId;
    return look();
  }

  return {
    get state() {
      return look();
    },
    get trace() {
      return run.trace;
    },
    get timers() {
      return timersOf(run);
    },
    get incidents() {
      return describeIncidents(run);
    },
    get notRehearsed() {
      return notRehearsedIn(run.deployment);
    },
    perform: (step) => give(commandFor(run, checkedCopy(step), current())),
    advanceTo(time) {
      const to = new Date(time).getTime();
      if (Number.isNaN(to)) throw new Error('advanceTo needs a valid date.');
      return give({ type: 'advance', to });
    },
    save() {
      const playback = { isPlaying: false, beat: NORMAL_BEAT, clockRate: 1, anchoredAt: run.state.clock };
      const record = { version: 1, dialect, playback, files, history: run.toHistory() };
      return writeRunFile({ name: files[0]?.name ?? 'Run', settings: {} }, record);
    },
  };
}
