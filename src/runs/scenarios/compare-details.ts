import { openTasks } from '../../engine/queries.ts';
import { localVariables } from '../../engine/variables.ts';
import { entriesOf, type ByElement } from './by-element.ts';
import { mailDifferences, taskDifferences, variableDifferences, type Difference } from './differences.ts';
import type { Ledger } from './ledger.ts';
import type { Mismatch } from './matches.ts';
import type { Observation, OpenIncident } from './observe.ts';
import { pairUp } from './pairing.ts';
import type { Expectation, ExpectedIncident } from './scenario.ts';
import { tokensAt } from './targets.ts';

type Differ<Entry, Candidate> = (entry: Entry, candidate: Candidate) => Difference[];

/** Takes the candidate that is most like an entry out of the spare ones, and says how it differs. */
function takeNearest<Entry, Candidate>(
  entry: Entry,
  spare: Candidate[],
  differ: Differ<Entry, Candidate>,
): Difference[] {
  const all = spare.map((candidate) => differ(entry, candidate));
  const fewest = all.reduce((least, { length }) => Math.min(least, length), Infinity);
  const nearest = all.findLastIndex(({ length }) => length === fewest);
  spare.splice(nearest, 1);
  return all[nearest] ?? [];
}

/** A mismatch with no `part` is of how many there are. */
function compareEntries<Entry, Candidate>(
  place: Pick<Mismatch, 'key' | 'element'>,
  entries: readonly Entry[],
  candidates: readonly Candidate[],
  differ: Differ<Entry, Candidate>,
): Mismatch[] {
  const isCountWrong = entries.length === 0 ? candidates.length > 0 : candidates.length < entries.length;
  if (isCountWrong) return [{ ...place, expected: entries.length, actual: candidates.length }];
  const pairs = pairUp(entries, candidates, (entry, candidate) => differ(entry, candidate).length === 0);
  if (pairs.size === entries.length) return [];
  const paired = new Set(pairs.values());
  const spare = candidates.filter((_, index) => !pairs.has(index));
  return entries
    .filter((_, index) => !paired.has(index))
    .flatMap((entry) => takeNearest(entry, spare, differ))
    .map((difference) => ({ ...place, key: `${place.key}.${difference.part}`, ...difference }));
}

function compareByElement<Entry, Candidate>(
  key: keyof Expectation,
  expected: ByElement<Entry> | undefined,
  candidatesAt: (element: string) => readonly Candidate[],
  differ: Differ<Entry, Candidate>,
): Mismatch[] {
  return Object.entries(expected ?? {}).flatMap(([element, entries]) =>
    compareEntries({ key: `${key}.${element}`, element }, entriesOf(entries), candidatesAt(element), differ),
  );
}

function compareIncidents(expected: ExpectedIncident[], actual: OpenIncident[]): Mismatch[] {
  const fits = ({ element, message = '' }: ExpectedIncident, open: OpenIncident): boolean =>
    open.element === element && open.message.includes(message);
  const holds = expected.length === actual.length && pairUp(expected, actual, fits).size === actual.length;
  return holds ? [] : [{ key: 'incidents', expected, actual }];
}

/** What does not hold of incidents, tasks, scopes, called instances, calls and mail. Each is read only if named. */
export function compareDetails(expectation: Expectation, seen: Observation, ledger: Ledger): Mismatch[] {
  const { incidents, taskDetails, locals, called, calls, mail } = expectation;
  const { state } = ledger.run;
  return [
    ...(incidents ? compareIncidents(incidents, seen.incidents) : []),
    ...compareByElement(
      'taskDetails',
      taskDetails,
      (element) => openTasks(state).filter(({ wait }) => wait.node.id === element),
      (entry, { task }) => taskDifferences(entry, task, state.settings.timeZone),
    ),
    ...compareByElement(
      'locals',
      locals,
      (element) => tokensAt(state, element),
      (entry, token) => variableDifferences(entry, localVariables(token)),
    ),
    ...compareByElement(
      'called',
      called,
      (element) => ledger.called.at(element),
      (entry, { instance }) => variableDifferences(entry, ledger.variablesOf(instance)),
    ),
    ...compareByElement(
      'calls',
      calls,
      (element) => ledger.calls.at(element),
      (entry, { request }) => variableDifferences(entry, request),
    ),
    ...(mail ? compareEntries({ key: 'mail' }, mail, ledger.mail, mailDifferences) : []),
  ];
}
