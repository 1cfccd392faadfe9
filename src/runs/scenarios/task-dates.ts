import type { UserTask } from '../../engine/state.ts';
import { parseDate } from '../../time/dates.ts';
import { addDuration, isDuration, parseDuration } from '../../time/durations.ts';
import { TimeError } from '../../time/time-error.ts';
import { entriesOf } from './by-element.ts';
import type { Scenario, ScenarioStep } from './scenario.ts';
import { durationBetween } from './transcribe.ts';

type Created = Pick<UserTask, 'createdAt'>;

/** Puts a due or follow-up date into a test. */
export type DateWriter = (date: number, task: Created) => string;

export const asIsoDate = (date: number): string => new Date(date).toISOString();

export const sinceCreation = (date: number, { createdAt }: Created, timeZone: string): string =>
  durationBetween(createdAt, date, timeZone);

/** Undefined if the text is neither a date nor a duration. */
export function readTaskDate(text: string, { createdAt }: Created, timeZone: string): number | undefined {
  try {
    return isDuration(text)
      ? addDuration(createdAt, parseDuration(text), timeZone)
      : parseDate(text, timeZone);
  } catch (error) {
    if (error instanceof TimeError) return undefined;
    throw error;
  }
}

export const isTaskDate = (text: string | null): boolean =>
  text === null || readTaskDate(text, { createdAt: 0 }, 'UTC') !== undefined;

function undated(step: ScenarioStep): ScenarioStep {
  if (!('expect' in step) || !step.expect.taskDetails) return step;
  const byId = Object.entries(step.expect.taskDetails).map(([element, tasks]) => {
    const rest = entriesOf(tasks).map(({ dueDate: _due, followUpDate: _followUp, ...others }) => others);
    return [element, rest] as const;
  });
  return { expect: { ...step.expect, taskDetails: Object.fromEntries(byId) } };
}

export function withoutTaskDates(scenario: Scenario): Scenario {
  return { ...scenario, steps: scenario.steps.map(undated) };
}
