import { MAX_DEPTH } from '../../languages/bounds.ts';
import { messageOf } from '../../languages/errors.ts';
import { entryOf, isRecord, type Value, type Variables } from '../../languages/values.ts';
import { UnreadableError } from '../../model/unreadable-error.ts';
import { checkTimeZone, parseDate } from '../../time/dates.ts';
import { parseDuration } from '../../time/durations.ts';
import { entriesOf } from './by-element.ts';
import {
  SCENARIO_VERSION,
  TASK_DATES,
  type Expectation,
  type Scenario,
  type ScenarioStep,
} from './scenario.ts';
import { faultAgainst, listOf } from './schema-fault.ts';
import { OUTLINE_SCHEMA, STEP_SCHEMAS } from './schema.ts';
import { isTaskDate } from './task-dates.ts';

/** Levels of a scenario round the deepest of its values. */
const OWN_DEPTH = 8;
const STEP_KEYS = new Set(
  Object.values(STEP_SCHEMAS).flatMap(({ properties = {} }) => Object.keys(properties)),
);

function isDeeperThan(depth: number, value: Value): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((part) => isDeeperThan(depth - 1, part));
}

function readJson(text: string): Variables {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new UnreadableError(text.trim() ? `It is not JSON: ${messageOf(error)}.` : 'It is empty.');
  }
  if (!isRecord(json))
    throw new UnreadableError('A scenario is an object with the lists "files" and "steps".');
  if (isDeeperThan(MAX_DEPTH + OWN_DEPTH, json))
    throw new UnreadableError(`A value in it is nested more than ${MAX_DEPTH} deep.`);
  return json;
}

function timeFault(
  key: string,
  text: string | null | undefined,
  read: (text: string) => unknown,
): string | null {
  try {
    if (typeof text === 'string') read(text);
    return null;
  } catch (error) {
    return `"${key}" is wrong: ${messageOf(error)}.`;
  }
}

const readDate = (text: string): number => parseDate(text, 'UTC');

function taskDateFault({ taskDetails = {} }: Expectation): string | null {
  for (const [element, tasks] of Object.entries(taskDetails)) {
    for (const task of entriesOf(tasks)) {
      const part = TASK_DATES.find((key) => !isTaskDate(task[key] ?? null));
      if (!part) continue;
      const key = `expect.taskDetails.${element}.${part}`;
      return `"${key}" must be an ISO 8601 date or duration, such as 2030-01-31T09:00:00Z or P2D, not "${task[part]}".`;
    }
  }
  return null;
}

function timeFaultIn(step: ScenarioStep): string | null {
  if ('expect' in step) return taskDateFault(step.expect);
  if ('advance' in step) return timeFault('advance', step.advance, parseDuration);
  if ('message' in step) return timeFault('timeToLive', step.timeToLive, parseDuration);
  if ('configure' in step) return timeFault('configure.timerDelay', step.configure.timerDelay, parseDuration);
  if (!('update' in step)) return null;
  const { dueDate, followUpDate } = step.task;
  return (
    timeFault('task.dueDate', dueDate, readDate) ?? timeFault('task.followUpDate', followUpDate, readDate)
  );
}

function failureFaultIn(step: ScenarioStep): string | null {
  const isBoth = 'fail' in step && step.retries !== undefined && step.errorCode !== undefined;
  return isBoth ? 'Use "errorCode" for a BPMN error or "retries" for a technical failure, not both.' : null;
}

export function stepFault(step: Variables): string | null {
  const keys = Object.keys(step);
  const schema = keys.map((key) => entryOf(STEP_SCHEMAS, key)).find(Boolean);
  if (schema)
    return (
      faultAgainst(schema, step) ?? timeFaultIn(step as ScenarioStep) ?? failureFaultIn(step as ScenarioStep)
    );
  const stranger = keys.find((key) => !STEP_KEYS.has(key)) ?? keys[0];
  const found = stranger === undefined ? 'It is empty' : `"${stranger}" is not a step`;
  return `${found}. Use ${listOf(Object.keys(STEP_SCHEMAS))}.`;
}

/** Throws an `UnreadableError` that names the key at fault. */
export function parseScenario(text: string): Scenario {
  const json = readJson(text);
  if (typeof json.scenario === 'number' && json.scenario > SCENARIO_VERSION) {
    throw new UnreadableError(
      `It is a scenario of version ${json.scenario}, and this Rehearsal reads version ${SCENARIO_VERSION}. Update Rehearsal.`,
    );
  }
  const scenario = json as unknown as Scenario;
  const fault =
    faultAgainst(OUTLINE_SCHEMA, json) ??
    timeFault('timeZone', scenario.timeZone, checkTimeZone) ??
    timeFault('clock', scenario.clock, readDate);
  if (fault) throw new UnreadableError(fault);
  for (const [index, step] of (json.steps as Variables[]).entries()) {
    const faultOfStep = stepFault(step);
    if (faultOfStep) throw new UnreadableError(`Step ${index + 1}: ${faultOfStep}`);
  }
  return scenario;
}
