import { standingEvents } from '../../runs/rollbacks.ts';
import type { Run, RunEvent } from '../../runs/run.ts';

interface Reading {
  count: number;
  last: RunEvent | undefined;
  standing: RunEvent[];
}

const readings = new WeakMap<Run, Reading>();

/** The events of a run that no rollback has undone. Views ask on every beat, so only what is new is read. */
export function standingEventsOf(run: Run): readonly RunEvent[] {
  const { events } = run;
  const { count = 0, last, standing: known = [] } = readings.get(run) ?? {};
  const fresh = events.slice(count);
  const onlyGrew = events[count - 1] === last && !fresh.some(({ type }) => type === 'rolledBack');
  const standing = onlyGrew ? known : standingEvents(events);
  if (onlyGrew) for (const event of fresh) standing.push(event);
  readings.set(run, { count: events.length, last: events.at(-1), standing });
  return standing;
}
