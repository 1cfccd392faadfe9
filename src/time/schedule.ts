import { nextCronTime } from './cron.ts';
import { parseDate, zoneNamedIn } from './dates.ts';
import { addDuration, isDuration, parseDuration, roughLength, type Duration } from './durations.ts';
import { TimeError } from './time-error.ts';

export type TimerKind = 'date' | 'duration' | 'cycle';

export interface Calendar {
  timeZone: string;
  /** Whether cron with six or seven fields counts weekdays from 1 for Sunday, as Quartz does. */
  quartzWeekdays: boolean;
  /** Each firing is counted from the one before, so after February the 31st stays the 28th. */
  cyclesAddUp?: boolean;
  /** `R2` beside a start or an end fires then and twice more, and `R2/PT1H/end` counts back from its end. */
  cyclesCountRepeats?: boolean;
}

interface Interval {
  /** Firings are counted from here, so the 31st stays the 31st after February unless the anchor moves on. */
  anchor: number;
  every: Duration;
  index: number;
  /** Null for a cycle without end. */
  lastIndex: number | null;
  /** The zone that the anchor names, whose calendar then counts in place of the run's. */
  timeZone?: string;
}

/** When a timer is due, and how it goes on after that. */
export interface Schedule {
  dueAt: number;
  interval?: Interval;
  cron?: string;
  /** Nothing fires after this. */
  until?: number;
}

/** A slash between dates and durations, and not one in the name of a zone. */
const SEPARATOR = /\/(?=\d|P[\dT])/i;

function scheduleOf(interval: Interval, timeZone: string): Schedule | null {
  if (interval.lastIndex !== null && interval.index > interval.lastIndex) return null;
  const dueAt = addDuration(interval.anchor, interval.every, interval.timeZone ?? timeZone, interval.index);
  return { dueAt, interval };
}

export function endingAt(schedule: Schedule | null, until: number | undefined): Schedule | null {
  if (!schedule || until === undefined) return schedule;
  return schedule.dueAt > until ? null : { ...schedule, until };
}

function firstIndexFrom(now: number, anchor: number, every: Duration, timeZone: string): number {
  let index = Math.max(0, Math.floor((now - anchor) / roughLength(every)) - 1);
  while (addDuration(anchor, every, timeZone, index) < now) index += 1;
  return index;
}

/** The same cycle, counted from its present firing. */
function movedOn(interval: Interval, timeZone: string): Interval {
  const { anchor, every, index, lastIndex } = interval;
  const dueAt = addDuration(anchor, every, interval.timeZone ?? timeZone, index);
  return { ...interval, anchor: dueAt, index: 0, lastIndex: lastIndex === null ? null : lastIndex - index };
}

/** Months differ in length, so a cycle that adds them up has to be walked from its anchor. */
function walkedTo(now: number, start: Interval, timeZone: string): Interval {
  let interval = movedOn(start, timeZone);
  while (interval.anchor < now) interval = movedOn({ ...interval, index: 1 }, timeZone);
  return interval;
}

/** Counts back from the end, to the first firing that is still to come. */
function countedBack(
  end: number,
  every: Duration,
  count: number | null,
  now: number,
  timeZone: string,
): Interval {
  const first = Math.max(-(count ?? Infinity), Math.ceil((now - end) / roughLength(every)) - 2);
  let index = first;
  while (addDuration(end, every, timeZone, index) <= now) index += 1;
  return { anchor: end, every, index, lastIndex: 0 };
}

/** Reads `R3/PT1H`, `R/start/PT1H`, `R/PT1H/end`, `R/start/end` and `R/start/PT1H/end`. */
function startInterval(text: string, now: number, calendar: Calendar): Schedule | null {
  const { timeZone, cyclesAddUp, cyclesCountRepeats } = calendar;
  const [repeat = '', ...parts] = text.split(SEPARATOR);
  const count = /^R\d+$/i.test(repeat) ? Number(repeat.slice(1)) : null;
  const periodAt = parts.findIndex((part) => /^P/i.test(part));
  const hasPeriod = periodAt === 0 || periodAt === 1;
  if (!/^R(\d*|-1)$/i.test(repeat) || (hasPeriod ? parts.length > periodAt + 2 : parts.length !== 2)) {
    throw new TimeError(`"${text}" is not a cycle, such as R3/PT10H or R/2030-01-01T09:00:00Z/P1D`);
  }
  const dateAt = (position: number): number => parseDate(parts[position] ?? '', timeZone);
  const anchor = periodAt === 0 ? now : dateAt(0);
  const every = hasPeriod
    ? parseDuration(parts[periodAt] ?? '')
    : { months: 0, days: 0, milliseconds: dateAt(1) - anchor };
  if (roughLength(every) <= 0) throw new TimeError(`The cycle "${text}" has no time between its firings`);

  const firstIndex = periodAt === 0 ? 1 : 0;
  const ownZone = zoneNamedIn(parts[0] ?? '');
  const index = Math.max(firstIndex, firstIndexFrom(now, anchor, every, ownZone ?? timeZone));
  const lastIndex = count === null ? null : cyclesCountRepeats ? count : firstIndex + count - 1;
  const until = hasPeriod && parts.length > periodAt + 1 ? dateAt(periodAt + 1) : undefined;
  if (cyclesCountRepeats && periodAt === 0 && until !== undefined)
    return scheduleOf(countedBack(until, every, count, now, timeZone), timeZone);
  const interval = { anchor, every, index, lastIndex, timeZone: ownZone };
  const isWalked = cyclesAddUp && every.months > 0;
  return endingAt(
    scheduleOf(isWalked ? walkedTo(now, { ...interval, index: firstIndex }, timeZone) : interval, timeZone),
    until,
  );
}

/** Besides `PT1H`, the Java engines take `start/PT1H`, `PT1H/end` and `start/end` as a duration. */
function endOfDuration(text: string, now: number, timeZone: string): number {
  const [first = '', second, ...rest] = text.split(SEPARATOR);
  if (second === undefined || rest.length > 0) return addDuration(now, parseDuration(text), timeZone);
  if (isDuration(first)) return parseDate(second, timeZone);
  const start = parseDate(first, timeZone);
  if (!isDuration(second)) return parseDate(second, timeZone);
  return addDuration(start, parseDuration(second), zoneNamedIn(first) ?? timeZone);
}

function cronSchedule(cron: string, after: number, calendar: Calendar): Schedule | null {
  const dueAt = nextCronTime(cron, after, calendar.timeZone, calendar.quartzWeekdays);
  return dueAt === null ? null : { dueAt, cron };
}

/** The first firing of a timer that starts `now`, or null if it has none. Throws a `TimeError` for bad text. */
export function startSchedule(
  kind: TimerKind,
  value: string,
  now: number,
  calendar: Calendar,
): Schedule | null {
  const text = value.trim();
  const { timeZone } = calendar;
  if (/^R(\d*|-1)\//i.test(text)) return startInterval(text, now, calendar);
  if (kind === 'duration' || isDuration(text)) {
    return { dueAt: Math.max(now, endOfDuration(text, now, timeZone)) };
  }
  if (kind === 'date') return { dueAt: Math.max(now, parseDate(text, timeZone)) };
  return cronSchedule(text, now, calendar);
}

/** The firing after this one, or null after the last. */
export function continueSchedule(schedule: Schedule, calendar: Calendar): Schedule | null {
  const { cron, interval, until } = schedule;
  if (cron) return endingAt(cronSchedule(cron, schedule.dueAt, calendar), until);
  if (!interval) return null;
  try {
    const addsUp = calendar.cyclesAddUp && interval.every.months > 0 && interval.index >= 0;
    const present = addsUp ? movedOn(interval, calendar.timeZone) : interval;
    return endingAt(scheduleOf({ ...present, index: present.index + 1 }, calendar.timeZone), until);
  } catch (error) {
    if (error instanceof TimeError) return null;
    throw error;
  }
}
