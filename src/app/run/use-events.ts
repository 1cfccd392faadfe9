import { useRef } from 'preact/hooks';
import type { RunEvent } from '../../runs/run.ts';

/** The events that pass a test. Only new ones are looked at, unless some have been taken back. */
export function useEvents(events: readonly RunEvent[], passes: (event: RunEvent) => boolean): RunEvent[] {
  const cache = useRef({ read: 0, last: undefined as RunEvent | undefined, passed: [] as RunEvent[] });
  if (events[cache.current.read - 1] !== cache.current.last)
    cache.current = { read: 0, last: undefined, passed: [] };
  const { read, passed } = cache.current;
  for (const event of events.slice(read)) if (passes(event)) passed.push(event);
  cache.current = { read: events.length, last: events.at(-1), passed };
  return passed;
}
