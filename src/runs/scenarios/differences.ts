import type { UserTask } from '../../engine/state.ts';
import { toPlain, toText, type Value, type Variables } from '../../languages/values.ts';
import { isDuration } from '../../time/durations.ts';
import type { SentMail } from './ledger.ts';
import { entryIn, matches, sorted } from './matches.ts';
import { TASK_DATES, type ExpectedMail, type ExpectedTask } from './scenario.ts';
import { asIsoDate, readTaskDate, sinceCreation } from './task-dates.ts';

/** A part of one task, scope, request or mail that is not as expected. */
export interface Difference {
  part: string;
  expected: Value;
  actual: Value;
}

/** The parts of a mail of which an expectation gives only a piece. */
export const MAIL_TEXTS: readonly string[] = ['subject', 'text', 'html'];

function partsOf(expectation: Record<string, Value | undefined>, whole: Variables): Difference[] {
  return Object.entries(expectation).flatMap(([part, expected]) =>
    expected === undefined ? [] : [{ part, expected, actual: toPlain(entryIn(whole, part)) }],
  );
}

/** Lists of people are the same in any order. */
function isSameField({ expected, actual }: Difference): boolean {
  if (!Array.isArray(expected) || !Array.isArray(actual)) return matches(expected, actual);
  return matches(sorted(expected.map(toText)), sorted(actual.map(toText)));
}

export function variableDifferences(expectation: Variables, variables: Variables): Difference[] {
  return partsOf(expectation, variables).filter(
    ({ expected, actual }) => !matches(toPlain(expected), actual),
  );
}

export function mailDifferences(expectation: ExpectedMail, mail: SentMail): Difference[] {
  const holds = (field: Difference): boolean =>
    MAIL_TEXTS.includes(field.part)
      ? toText(field.actual).includes(toText(field.expected))
      : isSameField(field);
  return partsOf(expectation, mail).filter((field) => !holds(field));
}

export function taskDifferences(expectation: ExpectedTask, task: UserTask, timeZone: string): Difference[] {
  const { dueDate: _due, followUpDate: _followUp, ...undated } = expectation;
  const { name, candidateUsers, candidateGroups, priority, owner = null } = task;
  const fields = partsOf(undated, { name, candidateUsers, candidateGroups, priority, owner });
  const dates = TASK_DATES.flatMap((part): Difference[] => {
    const [expected, date] = [expectation[part], task[part]];
    if (expected === undefined) return [];
    if (date === (expected === null ? null : readTaskDate(expected, task, timeZone))) return [];
    if (date === null) return [{ part, expected, actual: null }];
    // In the form of the expectation, so that the two can be read side by side.
    const actual = isDuration(expected ?? '') ? sinceCreation(date, task, timeZone) : asIsoDate(date);
    return [{ part, expected, actual }];
  });
  return [...fields.filter((field) => !isSameField(field)), ...dates];
}
