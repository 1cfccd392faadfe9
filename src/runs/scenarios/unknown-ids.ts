import type { Model } from '../../model/graph.ts';
import { entriesOf } from './by-element.ts';
import { KEYS_BY_ELEMENT, type Scenario, type ScenarioStep } from './scenario.ts';

/** The keys of a step that hold the id of an element. */
const ID_KEYS = new Set([
  'start',
  'at',
  'complete',
  'fail',
  'assign',
  'update',
  'comment',
  'trigger',
  'choose',
  'scope',
  'retry',
  'skip',
  'addToken',
  'moveToken',
  'to',
  'cancelToken',
]);

/** The ids whose expectation holds of any element that does not exist. */
function idsExpectedAbsent(step: ScenarioStep): string[] {
  if (!('expect' in step)) return [];
  const { expect } = step;
  const counts = [expect.passed, expect.callCounts].flatMap((byId) => Object.entries(byId ?? {}));
  const lists = [expect.assignees, ...KEYS_BY_ELEMENT.map((key) => expect[key])].flatMap((byId) =>
    Object.entries<unknown>(byId ?? {}),
  );
  return [
    ...counts.filter(([, count]) => count === 0),
    ...lists.filter(([, entries]) => entriesOf(entries).length === 0),
  ].map(([id]) => id);
}

function idsExpectedRefused(step: ScenarioStep): string[] {
  if ('expect' in step || !step.refused) return [];
  return Object.entries(step).flatMap(([key, id]) => (ID_KEYS.has(key) && typeof id === 'string' ? id : []));
}

/** A misspelt id mostly fails its step. These are about the ones that cannot. */
export function warningsOf({ mocks, steps }: Scenario, { nodes }: Model): string[] {
  const known = new Set([...nodes.values()].flatMap(({ id, key, globalTaskId }) => [id, key, globalTaskId]));
  const unknown = (ids: string[]): string[] => [...new Set(ids)].filter((id) => !known.has(id));
  const laterMocks = steps.map((step) => ('configure' in step ? step.configure.mocks : undefined));
  const mocked = [mocks, ...laterMocks].flatMap((byId) => Object.keys(byId ?? {}));
  return [
    ...unknown(mocked).map((id) => `The model has no element "${id}", so its mock does nothing.`),
    ...unknown(steps.flatMap(idsExpectedAbsent)).map(
      (id) => `The model has no element "${id}", so expecting that it is not reached proves nothing.`,
    ),
    ...unknown(steps.flatMap(idsExpectedRefused)).map(
      (id) => `The model has no element "${id}", so expecting that a step there is refused proves nothing.`,
    ),
  ];
}
