import { doesWork } from '../../engine/tokens.ts';
import type { RunEvent } from '../../runs/run.ts';

/** One finished stay of a token on an element. */
export interface Visit {
  /** The key of the element. */
  node: string;
  instance: number;
  outcome: 'completed' | 'cancelled';
  /** Who completed it, if it was a user task. */
  user: string | null;
}

/** Reads visits from a run's events. It reads only what is new, unless the run has gone back. */
export class Visits {
  private visits: Visit[] = [];
  private readonly completedBy = new Map<number, string | null>();
  private count = 0;
  private last: RunEvent | undefined;

  in(events: readonly RunEvent[]): readonly Visit[] {
    if (events[this.count - 1] !== this.last) {
      this.visits = [];
      this.completedBy.clear();
      this.count = 0;
    }
    for (const event of events.slice(this.count)) this.read(event);
    this.count = events.length;
    this.last = events.at(-1);
    return this.visits;
  }

  private read(event: RunEvent): void {
    const { node, instance, token } = event;
    if (event.type === 'taskCompleted') this.completedBy.set(token, event.user);
    if (event.type !== 'end' && event.type !== 'cancel') return;
    if (!doesWork(event)) return;
    const outcome = event.type === 'end' ? 'completed' : 'cancelled';
    this.visits.push({ node, instance, outcome, user: this.completedBy.get(token) ?? null });
    this.completedBy.delete(token);
  }
}
