import type { Deployment } from '../../engine/runtime.ts';
import { sameValue } from '../../languages/values.ts';
import type { Dialect } from '../../model/dialects.ts';
import type { Run } from '../run.ts';
import { playScenario } from './play.ts';
import { Recorder, type Advances } from './recorder.ts';
import { SCENARIO_VERSION, type ActingStep, type Scenario, type ScenarioStep } from './scenario.ts';
import { asIsoDate, sinceCreation, withoutTaskDates, type DateWriter } from './task-dates.ts';
import { durationBetween } from './transcribe.ts';

/** As if the user had let the run come to rest before each action. Where it stops in the end stays. */
function withoutHaste(steps: ScenarioStep[], advances: Advances): ScenarioStep[] {
  const last = steps.findLast((step) => !('expect' in step));
  return steps.map((step) => {
    if (!('moves' in step) || step === last) return step;
    const { moves: _moves, ...patient } = step as ActingStep;
    const advance = advances.get(step);
    if (advance) advances.set(patient, advance);
    return patient;
  });
}

/** As if the user had taken no time to think: the clock moves only from one timer to the next. */
function withoutIdleTime(
  steps: ScenarioStep[],
  advances: Advances,
  start: number,
  timeZone: string,
): ScenarioStep[] {
  const shortened = new Map([[start, start]]);
  let now = start;
  return steps.flatMap((step) => {
    const advance = advances.get(step);
    if (!advance) return [step];
    const before = now;
    for (const { startedAt, ranFor, stoppedAt } of advance.firings) {
      now = Math.max(now, (shortened.get(startedAt) ?? now) + ranFor);
      shortened.set(stoppedAt, now);
    }
    shortened.set(advance.clock, now);
    return advance.firings.length > 0 ? [{ ...step, advance: durationBetween(before, now, timeZone) }] : [];
  });
}

type Simplification = (scenario: Scenario) => Scenario;

/**
 * Makes each simplification after which the same elements are passed and every expectation still holds. The dates of
 * tasks may move with the clock.
 */
function simplify(exact: Scenario, deployment: Deployment, simplifications: Simplification[]): Scenario {
  const passes = playScenario(exact, deployment).trace.toSorted();
  return simplifications.reduce((scenario, simplification) => {
    const simpler = simplification(scenario);
    const { error, failures, trace } = playScenario(withoutTaskDates(simpler), deployment);
    return error === null && failures.length === 0 && sameValue(trace.toSorted(), passes)
      ? simpler
      : scenario;
  }, exact);
}

function writeDown(
  run: Run,
  end: number,
  files: string[],
  dialect: Dialect | null,
  writeDate?: DateWriter,
): [Scenario, Advances] {
  const recorder = new Recorder(run, writeDate);
  recorder.record(run, end);
  const { clock, timeZone, seed, decisions, transactions, mocks = {} } = run.options;
  const scenario: Scenario = {
    scenario: SCENARIO_VERSION,
    files,
    clock: new Date(clock).toISOString(),
    timeZone,
    seed,
    dialect: dialect ?? undefined,
    decisions,
    transactions: transactions || undefined,
    mocks: Object.keys(mocks).length > 0 ? mocks : undefined,
    steps: recorder.steps,
  };
  return [scenario, recorder.advances];
}

/** Records a simplified test again. A date that is no longer one of the `original` ones goes with the clock. */
function withMovedDates(simple: Scenario, deployment: Deployment, original: ReadonlySet<number>): Scenario {
  const { run, failures } = playScenario(simple, deployment);
  if (failures.length === 0) return simple;
  const { timeZone } = run.state.settings;
  const recorder = new Recorder(run, (date, task) =>
    original.has(date) ? asIsoDate(date) : sinceCreation(date, task, timeZone),
  );
  recorder.record(run, Infinity);
  return { ...simple, steps: recorder.steps };
}

/** The run up to its present position, with its own clock and seed. */
export function recordInputs(run: Run): Scenario {
  const [exact, advances] = writeDown(run, run.position, [], null);
  const { steps, ...rest } = simplify(exact, run.deployment, [
    (scenario) => ({ ...scenario, steps: withoutHaste(scenario.steps, advances) }),
  ]);
  return { ...rest, steps: steps.filter((step) => !('expect' in step)) };
}

/** A test of what was done up to the present position, without the accidents of timing that made no difference. */
export function recordTest(run: Run, files: string[], dialect: Dialect | null): Scenario {
  const dates = new Set<number>();
  const [exact, advances] = writeDown(run, Infinity, files, dialect, (date) => {
    dates.add(date);
    return asIsoDate(date);
  });
  const { clock, timeZone = 'UTC' } = run.options;
  const simple = simplify(exact, run.deployment, [
    (scenario) => ({ ...scenario, steps: withoutHaste(scenario.steps, advances) }),
    (scenario) => ({ ...scenario, steps: withoutIdleTime(scenario.steps, advances, clock, timeZone) }),
    (scenario) => ({ ...scenario, clock: undefined, timeZone: undefined }),
    (scenario) => ({ ...scenario, seed: undefined }),
  ]);
  return dates.size > 0 ? withMovedDates(simple, run.deployment, dates) : simple;
}
