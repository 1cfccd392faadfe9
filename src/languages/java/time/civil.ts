// The Gregorian calendar, on days since 1970. Months and weekdays count from 1: January, and Monday.
import { DAY } from '../../../time/durations.ts';
import { refuse } from '../things.ts';

export const NANOS_PER_MILLI = 1e6;
export const NANOS_PER_SECOND = 1e9;
export const NANOS_PER_MINUTE = 60e9;
export const NANOS_PER_HOUR = 3600e9;
export const NANOS_PER_DAY = 86_400e9;
export const SECONDS_PER_DAY = 86_400;
const FARTHEST_DAY = 36_000_000;

export interface Civil {
  year: number;
  month: number;
  date: number;
}

/** The day on which a week starts, and how many days of a year or month its first week must have. */
export interface WeekRule {
  firstDay: number;
  minimalDays: number;
}

export const ISO_WEEKS: WeekRule = { firstDay: 1, minimalDays: 4 };
export const US_WEEKS: WeekRule = { firstDay: 7, minimalDays: 1 };

export const modulo = (number: number, divisor: number): number => ((number % divisor) + divisor) % divisor;
/** Towards zero, and never the negative zero that an Integer does not have. */
export const quotient = (number: number, divisor: number): number => Math.trunc(number / divisor) + 0;
export const padded = (number: number, width = 2): string => String(number).padStart(width, '0');

export function floorDivide(number: bigint, divisor: number): [whole: bigint, rest: number] {
  const by = BigInt(divisor);
  const rest = ((number % by) + by) % by;
  return [(number - rest) / by, Number(rest)];
}

export function checkedDay(day: number): number {
  return Math.abs(day) <= FARTHEST_DAY ? day : refuse('dates that are some 100,000 years away');
}

/** A month or date that is too large runs over into the next. */
export function dayOf(year: number, month: number, date: number): number {
  return checkedDay(new Date(0).setUTCFullYear(year, month - 1, date) / DAY);
}

export function civilOf(day: number): Civil {
  const midnight = new Date(checkedDay(day) * DAY);
  return { year: midnight.getUTCFullYear(), month: midnight.getUTCMonth() + 1, date: midnight.getUTCDate() };
}

export const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
export const lengthOfYear = (year: number): number => (isLeap(year) ? 366 : 365);
export const lengthOfMonth = (year: number, month: number): number =>
  dayOf(year, month + 1, 1) - dayOf(year, month, 1);
export const weekdayOf = (day: number): number => modulo(day + 3, 7) + 1;
export const dayOfYear = (day: number): number => day - dayOf(civilOf(day).year, 1, 0);
export const onOrBefore = (day: number, weekday: number): number => day - modulo(weekdayOf(day) - weekday, 7);
export const onOrAfter = (day: number, weekday: number): number => onOrBefore(day + 6, weekday);

export function monthCountOf(day: number): number {
  const { year, month } = civilOf(day);
  return year * 12 + month - 1;
}

/** A date that the other month lacks becomes its last. */
export function plusMonths(day: number, months: number): number {
  const { year, month, date } = civilOf(day);
  return dayOf(year, month + months, Math.min(date, lengthOfMonth(year, month + months)));
}

export function wholeMonthsBetween(from: number, to: number): number {
  const packed = (day: number): number => monthCountOf(day) * 32 + civilOf(day).date;
  return quotient(packed(to) - packed(from), 32);
}

/** Of the year or month that begins on `first`. */
export const startOfFirstWeek = (first: number, { firstDay, minimalDays }: WeekRule): number =>
  onOrBefore(first + minimalDays - 1, firstDay);

/** 0 for a day before the first week. */
export const weekSince = (first: number, day: number, rule: WeekRule): number =>
  Math.floor((day - startOfFirstWeek(first, rule)) / 7) + 1;

/** The days round New Year may be in a week of the other year. */
export function weekDateOf(day: number, rule: WeekRule): { year: number; week: number } {
  let year = civilOf(day).year + 1;
  while (weekSince(dayOf(year, 1, 1), day, rule) < 1) year -= 1;
  return { year, week: weekSince(dayOf(year, 1, 1), day, rule) };
}

export const weeksInYear = (year: number, rule: WeekRule): number =>
  weekSince(dayOf(year, 1, 1), startOfFirstWeek(dayOf(year + 1, 1, 1), rule) - 1, rule);

export function yearText(year: number): string {
  return year < 0 ? `-${padded(-year, 4)}` : `${year > 9999 ? '+' : ''}${padded(year, 4)}`;
}

export function dayText(day: number): string {
  const { year, month, date } = civilOf(day);
  return `${yearText(year)}-${padded(month)}-${padded(date)}`;
}

/** With three, six or nine digits of a fraction. Seconds that are zero are left out unless they are asked for. */
export function timeText(nano: number, showsSeconds: boolean): string {
  const minutes = `${padded(quotient(nano, NANOS_PER_HOUR))}:${padded(quotient(nano, NANOS_PER_MINUTE) % 60)}`;
  if (!showsSeconds && nano % NANOS_PER_MINUTE === 0) return minutes;
  const fraction = padded(nano % NANOS_PER_SECOND, 9).replace(/(000){1,3}$/, '');
  return `${minutes}:${padded(quotient(nano, NANOS_PER_SECOND) % 60)}${fraction && `.${fraction}`}`;
}
