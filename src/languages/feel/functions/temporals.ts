import { zoneOffset } from '../../moments.ts';
import { dayOfYear, daysInMonth, weekdayOf, weekOfYear } from '../calendar.ts';
import type { Scope } from '../scope.ts';
import {
  MAX_OFFSET_SECONDS,
  parseDate,
  parseDateTime,
  parseDuration,
  parseTime,
  parseZone,
  temporalText,
} from '../temporal-text.ts';
import {
  dateTimeAt,
  FeelDate,
  FeelDateTime,
  FeelTime,
  fromSeconds,
  instantOf,
  MILLISECOND,
  MonthDuration,
  SECOND,
  type DayDuration,
  type Duration,
} from '../temporals.ts';
import type { FeelValue } from '../values.ts';
import type { Functions } from './signatures.ts';

const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

function now({ environment }: Scope): FeelDateTime | null {
  const { now: time, timeZone } = environment.context;
  return dateTimeAt(BigInt(Math.floor(time)) * MILLISECOND, zoneOffset(time, timeZone) / 1000);
}

export function timeOf(hour: number, minute: number, second: number, offset?: DayDuration): FeelValue {
  const isBelow = (value: number, limit: number): boolean => value >= 0 && value < limit;
  const isClock = isBelow(hour, 24) && isBelow(minute, 60) && isBelow(second, 60);
  const zone = offset ? Number(offset.nanoseconds / SECOND) : null;
  if (!isClock || hour % 1 || minute % 1 || Math.abs(zone ?? 0) > MAX_OFFSET_SECONDS) return null;
  return new FeelTime(fromSeconds(hour * 3600 + minute * 60) + fromSeconds(second), zone);
}

/** The same moment as another zone's clocks show it. A local time is taken to be in that zone. */
export function inZone(moment: FeelDateTime, name: string): FeelValue {
  const zone = parseZone(name) ?? parseZone(`@${name}`);
  if (zone === undefined) return null;
  if (moment.time.zone !== null) return dateTimeAt(instantOf(moment), zone);
  return new FeelDateTime(moment.date, new FeelTime(moment.time.sinceMidnight, zone));
}

function wholeMonthsBetween(from: FeelDate, to: FeelDate): MonthDuration {
  const months = (to.year - from.year) * 12 + to.month - from.month;
  const isLastIncomplete = Math.sign(to.day - from.day) === -Math.sign(months);
  return new MonthDuration(isLastIncomplete ? months - Math.sign(months) : months);
}

export const TEMPORAL_FUNCTIONS: Functions = {
  'now()': now,
  'today()': (caller: Scope) => now(caller)?.date ?? null,
  'date(from: string)': parseDate,
  'date(from: date)': (date: FeelDate) => date,
  'date(year: number, month: number, day: number)': (year: number, month: number, day: number) =>
    FeelDate.of({ year, month, day }),
  'time(from: string)': parseTime,
  'time(from: time)': (time: FeelTime) => time,
  'time(from: date and time)': ({ time }: FeelDateTime) => time,
  'time(hour: number, minute: number, second: number, offset?: days and time duration)': timeOf,
  'date and time(from: string)': parseDateTime,
  'date and time(from: date and time)': (moment: FeelDateTime) => moment,
  'date and time(date: date, time: time)': (date: FeelDate, time: FeelTime) => new FeelDateTime(date, time),
  'date and time(date: date and time, timezone: string)': inZone,
  'date and time(date: date, time: time, timezone: string)': (date: FeelDate, time: FeelTime, zone: string) =>
    inZone(new FeelDateTime(date, new FeelTime(time.sinceMidnight, null)), zone),
  'duration(from: string)': parseDuration,
  'duration(from: duration)': (duration: FeelValue) => duration,
  'cycle(interval: duration)': (interval: Duration) => `R/${temporalText(interval)}`,
  'cycle(repetitions?: number, interval: duration)': (repetitions: number | undefined, interval: Duration) =>
    `R${repetitions ?? ''}/${temporalText(interval)}`,
  'years and months duration(from: date, to: date)': wholeMonthsBetween,
  'day of year(date: date)': dayOfYear,
  'day of week(date: date)': (date: FeelDate) => WEEKDAYS[weekdayOf(date) - 1] ?? null,
  'month of year(date: date)': ({ month }: FeelDate) => MONTHS[month - 1] ?? null,
  'week of year(date: date)': weekOfYear,
  'last day of month(date: date)': ({ year, month }: FeelDate) =>
    FeelDate.of({ year, month, day: daysInMonth(year, month) }),
};
