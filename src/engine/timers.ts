import { toText } from '../languages/values.ts';
import type { Trigger } from '../model/graph.ts';
import { sourceOf } from '../model/navigate.ts';
import { calendarFor } from '../model/rules.ts';
import { parseDate } from '../time/dates.ts';
import { continueSchedule, endingAt, startSchedule, type Calendar, type Schedule } from '../time/schedule.ts';
import { TimeError } from '../time/time-error.ts';
import { TokenContext } from './context.ts';
import { patched, valueIn } from './evaluate.ts';
import { Fault, incidentOf } from './faults.ts';
import { checkedValue } from './result-types.ts';
import type { Runtime } from './runtime.ts';
import type { Wait } from './state.ts';
import { startTimer, stopTimer } from './waits.ts';

type Time = NonNullable<Trigger['times']>[number];

function calendarOf(runtime: Runtime, wait: Wait): Calendar {
  return calendarFor(wait.node.rules, runtime.state.settings.timeZone);
}

function scheduleOf(runtime: Runtime, wait: Wait, { kind, value }: Time): Schedule | null {
  const source = patched(runtime, wait.node, sourceOf(value));
  const context = new TokenContext(runtime, wait.owner, wait.node);
  const text =
    value.kind === 'constant' ? source : toText(checkedValue(runtime, wait.owner, wait.node, value, kind));
  try {
    const calendar = calendarOf(runtime, wait);
    const endDate = wait.trigger?.endDate && toText(valueIn(runtime, wait.trigger.endDate, context));
    const schedule = startSchedule(kind, text, runtime.state.clock, calendar);
    return endDate ? endingAt(schedule, parseDate(endDate, calendar.timeZone)) : schedule;
  } catch (error) {
    throw error instanceof TimeError ? new Fault(incidentOf(error, source)) : error;
  }
}

export function arm(runtime: Runtime, wait: Wait, schedule: Schedule): void {
  const { clock, settings } = runtime.state;
  const dueAt = settings.timerDelay === null ? Math.max(clock, schedule.dueAt) : clock + settings.timerDelay;
  startTimer(runtime, wait, { ...schedule, dueAt, startedAt: clock, scheduledFor: schedule.dueAt });
}

/** Starts the soonest of a timer's values. One with no value, or none still to come, waits to be fired by hand. */
export function armTimer(runtime: Runtime, wait: Wait): void {
  const schedules = (wait.trigger?.times ?? []).flatMap((time) => scheduleOf(runtime, wait, time) ?? []);
  const [soonest] = schedules.toSorted((left, right) => left.dueAt - right.dueAt);
  if (soonest) arm(runtime, wait, soonest);
}

export function nextRoundOf(runtime: Runtime, wait: Wait): Schedule | null {
  const { timer } = wait;
  return timer && continueSchedule({ ...timer, dueAt: timer.scheduledFor }, calendarOf(runtime, wait));
}

/** Ends the present round of a timer that has fired. True if it `mayRepeat` and another round has begun. */
export function finishRound(runtime: Runtime, wait: Wait, mayRepeat: boolean): boolean {
  wait.triesLeft &&= undefined;
  const next = mayRepeat ? nextRoundOf(runtime, wait) : null;
  stopTimer(runtime, wait, true);
  if (next) arm(runtime, wait, next);
  return next !== null;
}
