import { toPlain, type Value } from '../../languages/values.ts';
import { compareDetails } from './compare-details.ts';
import type { Ledger } from './ledger.ts';
import { entryIn, matches, sorted, type Mismatch } from './matches.ts';
import type { Observation } from './observe.ts';
import type { Expectation } from './scenario.ts';

/** The longest beginning of `ids` that the trace has in that order. */
function inOrder(ids: string[], trace: string[]): string[] {
  return ids.slice(
    0,
    trace.reduce((found, id) => (id === ids[found] ? found + 1 : found), 0),
  );
}

/** Everything in an expectation that does not hold. */
export function compare(expectation: Expectation, seen: Observation, ledger: Ledger): Mismatch[] {
  const { status, tasks, taskCount, waiting, assignees, passed, order, variables, instances, result } =
    expectation;
  const mismatches: Mismatch[] = [];
  const check = (key: string, expected: Value | undefined, actual: Value): void => {
    if (expected !== undefined && !matches(toPlain(expected), actual))
      mismatches.push({ key, expected, actual });
  };
  check('status', status, seen.status);
  check('instances', instances, seen.instances);
  check('result', result, seen.result);
  check('taskCount', taskCount, seen.tasks.length);
  check('tasks', tasks && sorted(tasks), sorted(seen.tasks.map(({ element }) => element)));
  check('mailCount', expectation.mailCount, ledger.mail.length);
  if (order) check('order', order, inOrder(order, ledger.trace));
  if (waiting?.some((id) => !seen.waiting.includes(id))) {
    mismatches.push({ key: 'waiting', expected: waiting, actual: seen.waiting });
  }
  for (const [id, users] of Object.entries(assignees ?? {})) {
    const actual = seen.tasks.filter(({ element }) => element === id).map(({ assignee }) => assignee);
    check(`assignees.${id}`, sorted(users), sorted(actual));
  }
  for (const [id, count] of Object.entries(passed ?? {})) {
    check(`passed.${id}`, count, ledger.passes.at(id).length);
  }
  for (const [id, count] of Object.entries(expectation.callCounts ?? {})) {
    check(`callCounts.${id}`, count, ledger.calls.at(id).length);
  }
  for (const [name, value] of Object.entries(variables ?? {})) {
    check(`variables.${name}`, value, entryIn(seen.variables, name));
  }
  return [...mismatches, ...compareDetails(expectation, seen, ledger)];
}
