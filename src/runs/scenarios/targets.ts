import { isEvent } from '../../engine/commands/events.ts';
import { isChoice } from '../../engine/commands/repairs.ts';
import { isCompletable } from '../../engine/commands/tasks.ts';
import { liveTokens } from '../../engine/queries.ts';
import type { State, Token, Wait } from '../../engine/state.ts';

/** What a step can act on, by what a message calls it. */
const WAIT_SORTS = {
  task: isCompletable,
  'user task': ({ kind }: Wait) => kind === 'task',
  event: isEvent,
  question: isChoice,
  incident: ({ incident }: Wait) => incident !== null,
};

export type WaitSort = keyof typeof WAIT_SORTS;

/** What a step's `index` counts among, oldest first. */
export function waitsAt(state: State, elementId: string, sort: WaitSort): Wait[] {
  const waits = [...state.waits.values()].filter(WAIT_SORTS[sort]);
  const own = waits.filter(({ node }) => node.id === elementId);
  if (own.length > 0 || sort !== 'incident') return own;
  // A server shows the incident of an event on the activity that it holds up, and a rollback moves one to its job.
  return waits.filter(
    ({ owner, incident }) => owner?.node.id === elementId || incident?.at?.endsWith(`#${elementId}`),
  );
}

export function tokensAt(state: State, elementId: string): Token[] {
  return liveTokens(state)
    .filter(({ node }) => node.id === elementId)
    .toSorted((left, right) => left.id - right.id);
}
