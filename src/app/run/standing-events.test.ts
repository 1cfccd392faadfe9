import { expect, it } from 'vitest';
import { standingEventsOf } from './standing-events.ts';

const end = (position) => ({ type: 'end', position });

it('drops what a rollback undid, and has it again once the run goes back to before that', () => {
  const run = { events: [end(1), end(2), end(3)] };
  const positions = () => standingEventsOf(run).map(({ position }) => position);
  expect(positions()).toEqual([1, 2, 3]);
  run.events.push({ type: 'rolledBack', position: 4, moves: 3 });
  expect(positions()).toEqual([1, 4]);
  run.events.push(end(5));
  expect(positions()).toEqual([1, 4, 5]);
  run.events.length = 3;
  expect(positions()).toEqual([1, 2, 3]);
});
