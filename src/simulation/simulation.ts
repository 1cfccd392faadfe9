import type { Deployment } from '../engine/runtime.ts';
import { independentStarts } from '../model/starts.ts';
import { UnreadableError } from '../model/unreadable-error.ts';
import { notRehearsedIn } from '../runs/not-rehearsed.ts';
import { Plan } from './plan.ts';
import { Replication } from './replication.ts';
import type { ResolvedSettings } from './settings/settings.ts';
import { Ledger, type Activity } from './statistics/ledger.ts';
import { resultsOf, type Results } from './statistics/results.ts';
import { Topology } from './topology.ts';

/** Arrivals, ends of tasks and events. So many take a few milliseconds. */
const SLICE = 10_000;

/**
 * Runs many cases on virtual time, a slice at a time, so that a worker can report progress and hear a cancel
 * between slices. How it is sliced has no effect on the results.
 */
export class Simulation {
  private readonly topology: Topology;
  private readonly ledger: Ledger;
  private current: Replication | null;

  constructor(
    private readonly deployment: Deployment,
    private readonly settings: ResolvedSettings,
    { keepsLog = false }: { keepsLog?: boolean } = {},
  ) {
    this.topology = new Topology(deployment.model);
    if (independentStarts(this.topology.model).length === 0)
      throw new UnreadableError('The model has no process to simulate.');
    this.ledger = new Ledger(keepsLog);
    for (const { element, what } of notRehearsedIn(deployment))
      this.ledger.warn(`${what} at "${element}" is not rehearsed, so the server may behave otherwise.`);
    this.current = this.nextReplication();
  }

  /** In cases, over all replications. */
  get progress(): { done: number; total: number } {
    const { cases, replications } = this.settings.values;
    return { done: this.ledger.settled, total: cases * replications };
  }

  /** In the order in which they ended. Empty without `keepsLog`. */
  get activities(): readonly Activity[] {
    return this.ledger.activities;
  }

  /** Does one slice. False once there is nothing more to do. */
  advance(size = SLICE): boolean {
    if (this.current && !this.current.advance(size)) {
      this.current.close();
      this.current = this.nextReplication();
    }
    return this.current !== null;
  }

  /** Stops for good. The results then cover what had happened. */
  cancel(): void {
    if (!this.current) return;
    this.current.close();
    this.current = null;
    this.ledger.cutShort = 'The simulation was cancelled.';
  }

  /** Runs whatever is left, and sums it up as plain JSON. */
  finish(): Results {
    while (this.advance());
    return resultsOf(this.ledger, this.topology, this.settings);
  }

  private nextReplication(): Replication | null {
    const { ledger } = this;
    const { values } = this.settings;
    const number = ledger.lengths.length + 1;
    if (number > values.replications || ledger.cutShort) return null;
    return new Replication(this.deployment, new Plan(this.topology, values, ledger, number));
  }
}
