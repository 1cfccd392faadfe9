import { incidents } from '../../engine/queries.ts';
import type { Deployment } from '../../engine/runtime.ts';
import type { Instance, Wait } from '../../engine/state.ts';
import { CodeError } from '../../languages/errors.ts';
import type { Value, Variables } from '../../languages/values.ts';
import { labelOf } from '../../model/navigate.ts';
import type { ProjectFile } from '../../model/project-files.ts';
import type { TaskType } from '../../services/task-type.ts';
import { parseDate } from '../../time/dates.ts';
import { TimeError } from '../../time/time-error.ts';
import { deploy } from '../deploy.ts';
import { notRehearsedIn, type UnrehearsedSetting } from '../not-rehearsed.ts';
import { carryOut, type Refused } from '../rollbacks.ts';
import { Run } from '../run.ts';
import { compare } from './compare.ts';
import { Ledger } from './ledger.ts';
import type { Mismatch } from './matches.ts';
import { observe, openIncidentOf, type Observation } from './observe.ts';
import { DEFAULT_CLOCK, type Scenario, type ScenarioStep } from './scenario.ts';
import { commandFor, StepError } from './steps.ts';

export interface StepFailure extends Mismatch {
  /** Counted from 1. */
  step: number;
}

export interface ScenarioResult {
  ok: boolean;
  /** Why a step could not be done. The run ended there. */
  error: string | null;
  failures: StepFailure[];
  /** Incidents still open at the end, which the scenario did not expect. */
  incidents: string[];
  trace: string[];
  steps: Observation[];
  /** The run's position after each step. */
  positions: number[];
  notRehearsed: UnrehearsedSetting[];
  run: Run;
}

class Player {
  readonly steps: Observation[] = [];
  readonly positions: number[] = [];
  readonly failures: StepFailure[] = [];
  readonly ledger: Ledger;
  private startedId = 1;
  private result: Value = null;

  constructor(readonly run: Run) {
    this.ledger = new Ledger(run);
  }

  private get current(): Instance | undefined {
    return this.run.state.instances.get(this.startedId);
  }

  play(step: ScenarioStep): void {
    const { run, ledger } = this;
    if (!('expect' in step)) {
      const refusal = this.attempt(step);
      if (step.refused && !refusal) throw new StepError('It should have been refused, but it was done.');
      // Turning a repeat away is what a message's id is for, so that is no fault of the scenario.
      if (refusal && !step.refused && !refusal.isRepeat) throw new StepError(refusal.reason);
    }
    const seen = observe(run.state, this.current, ledger.passes.all.length, this.result);
    this.steps.push(seen);
    this.positions.push(run.position);
    if (!('expect' in step)) return;
    for (const mismatch of compare(step.expect, seen, ledger))
      this.failures.push({ step: this.steps.length, ...mismatch });
  }

  /** Null if it was done. */
  private attempt(step: Exclude<ScenarioStep, { expect: unknown }>): Refused | null {
    const { run } = this;
    try {
      if ('decide' in step) {
        this.result = this.decide(step.decide, step.variables ?? {});
        return null;
      }
      const nextId = run.state.nextInstanceId;
      const refusal = carryOut(run, commandFor(run, step, this.current), step.moves);
      if ('start' in step && !refusal) this.startedId = nextId;
      return refusal;
    } catch (fault) {
      if (!(fault instanceof StepError || fault instanceof TimeError || fault instanceof CodeError))
        throw fault;
      return { ok: false, reason: fault.message };
    }
  }

  private decide(decisionId: string, variables: Variables): Value {
    const { engine, deployment } = this.run;
    return deployment.decisions.evaluate(decisionId, engine.trialContext(null, variables)).value;
  }
}

const describeIncident = ({ node, incident }: Wait): string => `${labelOf(node)}: ${incident?.message ?? ''}`;

export function describeIncidents(run: Run): string[] {
  return incidents(run.state).map(describeIncident);
}

/** The open incidents that the scenario's last word on them does not allow for. */
function unexpectedIncidents({ steps }: Scenario, run: Run): Wait[] {
  const expectations = steps.flatMap((step) => ('expect' in step ? [step.expect] : []));
  const lastWord = expectations.findLast((expectation) => expectation.status ?? expectation.incidents);
  if (lastWord?.status === 'incident') return [];
  const expected = new Set(lastWord?.incidents?.map(({ element }) => element));
  return incidents(run.state).filter((wait) => !expected.has(openIncidentOf(wait).element));
}

/** Deploys files with the scenario's dialect, and with the languages of all the mocks that it will use. */
export function deployFor(
  { dialect, mocks, steps }: Scenario,
  files: readonly ProjectFile[],
  taskTypes?: readonly TaskType[],
): Promise<Deployment> {
  const later = steps.map((step) => ('configure' in step ? step.configure.mocks : undefined));
  const all = [mocks, ...later].flatMap((byId) => Object.values(byId ?? {}));
  return deploy(files, { dialect, mocks: Object.fromEntries(all.entries()), taskTypes });
}

export function createRunFor(scenario: Scenario, deployment: Deployment): Run {
  const { clock = DEFAULT_CLOCK, timeZone = 'UTC', seed, decisions, transactions, mocks } = scenario;
  return Run.create(deployment, {
    clock: parseDate(clock, timeZone),
    timeZone,
    seed,
    decisions,
    transactions,
    mocks,
  });
}

/** Plays a scenario on its deployed files. After every step the engine runs until nothing can move. */
export function playScenario(scenario: Scenario, deployment: Deployment): ScenarioResult {
  const run = createRunFor(scenario, deployment);
  const player = new Player(run);
  let error: string | null = null;
  try {
    run.runToRest();
    for (const step of scenario.steps) player.play(step);
  } catch (fault) {
    if (!(fault instanceof StepError)) throw fault;
    error = `Step ${player.steps.length + 1}: ${fault.message}`;
  }
  const { steps, positions, failures, ledger } = player;
  const unexpected = unexpectedIncidents(scenario, run).map(describeIncident);
  const ok = error === null && failures.length === 0 && unexpected.length === 0;
  return {
    ok,
    error,
    failures,
    incidents: unexpected,
    trace: ledger.trace,
    steps,
    positions,
    notRehearsed: notRehearsedIn(deployment),
    run,
  };
}
