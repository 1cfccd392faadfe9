import { entryOf, sameValue, type Variables } from '../../languages/values.ts';
import type { Observation } from './observe.ts';
import type { Expectation } from './scenario.ts';

function assigneesOf({ tasks }: Observation): NonNullable<Expectation['assignees']> {
  const assigned = new Set(tasks.filter(({ assignee }) => assignee !== null).map(({ element }) => element));
  return Object.fromEntries(
    [...assigned].map((id) => [
      id,
      tasks.filter(({ element }) => element === id).map(({ assignee }) => assignee),
    ]),
  );
}

export function changedVariables(now: Variables, before: Variables): Variables {
  const names = Object.keys({ ...before, ...now });
  return Object.fromEntries(
    names
      .filter((name) => !sameValue(entryOf(now, name), entryOf(before, name)))
      .map((name) => [name, entryOf(now, name) ?? null]),
  );
}

export const unlessEmpty = <Part extends object>(part: Part): Part | undefined =>
  Object.keys(part).length > 0 ? part : undefined;

export const withoutUnset = <Whole extends object>(whole: Whole): Whole =>
  Object.fromEntries(Object.entries(whole).filter(([, part]) => part !== undefined)) as Whole;

/**
 * What to expect of a run that looks like `seen`. Given what it looked like at the expectation `before`, only the
 * variables and incidents that have changed are named, and nothing is expected if nothing has happened.
 */
export function expectationOf(
  seen: Observation,
  passed: Record<string, number>,
  before: Observation | null,
  details: Expectation,
): Expectation | null {
  const lookOf = ({ clock: _clock, ...look }: Observation): string => JSON.stringify(look);
  if (before && lookOf(before) === lookOf(seen) && !unlessEmpty(details)) return null;
  const tasks = seen.tasks.map(({ element }) => element);
  const faulty = seen.incidents.map(({ element }) => element);
  const wereFaulty = (before?.incidents ?? []).map(({ element }) => element);
  return withoutUnset<Expectation>({
    status: seen.status ?? undefined,
    instances: before ? undefined : seen.instances,
    tasks,
    assignees: unlessEmpty(assigneesOf(seen)),
    waiting: unlessEmpty(seen.waiting.filter((id) => !tasks.includes(id))),
    passed: unlessEmpty(passed),
    variables: unlessEmpty(
      changedVariables(seen.variables as Variables, (before?.variables ?? {}) as Variables),
    ),
    // The message is left out, since its wording is Rehearsal's and may improve.
    incidents: sameValue(faulty, wereFaulty) ? undefined : faulty.map((element) => ({ element })),
    ...details,
  });
}
