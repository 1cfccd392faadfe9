import { isPass } from '../../engine/events.ts';
import { rollbackOf } from '../rollbacks.ts';
import { ReplayError, Run, type RunEvent } from '../run.ts';
import { changesSince, detailsOf, type Details } from './detail-changes.ts';
import { expectationOf } from './expectations.ts';
import { Ledger } from './ledger.ts';
import { observe, type Observation } from './observe.ts';
import type { ScenarioStep } from './scenario.ts';
import { asIsoDate, type DateWriter } from './task-dates.ts';
import { settingChangesOf, stepFor } from './transcribe.ts';

type Firing = Extract<RunEvent, { type: 'timerStopped' }>;

/** For each `advance` step, the timers that it fired and where it left the clock. */
export type Advances = Map<ScenarioStep, { firings: Firing[]; clock: number }>;

/** Goes through a run again, writing down what was done and what came of it. */
export class Recorder {
  readonly steps: ScenarioStep[] = [];
  readonly advances: Advances = new Map();
  private readonly run: Run;
  private readonly ledger: Ledger;
  private readonly newlyPassed = new Set<string>();
  private firings: Firing[] = [];
  private currentInstance = 1;
  private lastSeen: Observation;
  private lastDetails: Details;
  /** What the latest expectation told the changes from. */
  private earlierDetails: Details;

  constructor(
    original: Run,
    private readonly writeDate: DateWriter = asIsoDate,
  ) {
    this.run = Run.create(original.deployment, original.options);
    this.run.subscribe((event) => this.hear(event));
    this.ledger = new Ledger(this.run);
    this.lastSeen = this.look();
    this.lastDetails = detailsOf(this.ledger, null);
    this.earlierDetails = this.lastDetails;
    const { timerDelay = null, stopsAtManualTasks } = original.options;
    const settings = {
      ...(timerDelay !== null && { timerDelay }),
      ...(stopsAtManualTasks && { stopsAtManualTasks }),
    };
    if (Object.keys(settings).length > 0) this.steps.push({ configure: settingChangesOf(settings) });
  }

  /** With `end` at Infinity, the last command is followed until the run is at rest. */
  record({ journal, position }: Run, end: number): void {
    const inputs = journal.filter((entry) => entry.position <= position);
    this.runTo((inputs[0]?.position ?? end + 1) - 1);
    for (const [index, { position: due, command }] of inputs.entries()) {
      const { run, currentInstance } = this;
      const step = stepFor({ state: run.state, model: run.deployment.model, currentInstance }, command);
      const { nextInstanceId } = run.state;
      this.firings = [];
      if (!run.dispatch(command).ok || run.position !== due) throw new ReplayError(due);
      const next = inputs[index + 1];
      this.runTo(next ? next.position - 1 : end);
      if (rollbackOf(run, due)) step.refused = true;
      else if (command.type === 'start') this.currentInstance = nextInstanceId;
      const isMoving = run.engine.upcoming !== undefined;
      if (isMoving) step.moves = run.position - due;
      this.steps.push(step);
      if ('advance' in step) this.advances.set(step, { firings: this.firings, clock: run.state.clock });
      if (!isMoving && next) this.expect(this.lastSeen);
    }
    this.expectAll();
  }

  private runTo(position: number): void {
    while (this.run.position < position && this.run.step());
  }

  private look(): Observation {
    const { state } = this.run;
    return observe(state, state.instances.get(this.currentInstance), this.ledger.passes.all.length, null);
  }

  private hear(event: RunEvent): void {
    if (event.type === 'timerStopped' && event.fired) this.firings.push(event);
    if (isPass(event))
      this.newlyPassed.add(this.run.deployment.model.nodes.get(event.node)?.id ?? event.node);
  }

  private expect(before: Observation | null): void {
    const { ledger, lastDetails } = this;
    // What a rollback has undone is expected not to have been passed.
    const passed = Object.fromEntries([...this.newlyPassed].map((id) => [id, ledger.passes.at(id).length]));
    this.newlyPassed.clear();
    this.lastSeen = this.look();
    this.lastDetails = detailsOf(ledger, lastDetails);
    const changes = changesSince(lastDetails, this.lastDetails, ledger, this.writeDate);
    const expectation = expectationOf(this.lastSeen, passed, before, changes);
    if (!expectation) return;
    this.steps.push({ expect: expectation });
    this.earlierDetails = lastDetails;
  }

  /** It takes the place of an expectation after which only time has passed. */
  private expectAll(): void {
    const index = this.steps.findLastIndex((step) => this.advances.get(step)?.firings.length !== 0);
    const last = this.steps[index];
    if (last && 'expect' in last) {
      for (const id of Object.keys(last.expect.passed ?? {})) this.newlyPassed.add(id);
      this.lastDetails = this.earlierDetails;
      this.steps.splice(index, 1);
    }
    this.expect(null);
  }
}
