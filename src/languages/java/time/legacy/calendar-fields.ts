// The fields of a Calendar: what they are at a moment, and which moment they mean when some have been set.
import { HOUR, MINUTE, SECOND } from '../../../../time/durations.ts';
import {
  civilOf,
  dayOf,
  dayOfYear,
  onOrAfter,
  onOrBefore,
  quotient,
  startOfFirstWeek,
  weekDateOf,
  weekdayOf,
  weekSince,
  type WeekRule,
} from '../civil.ts';
import type { Wall } from './wall.ts';

/** In the order of Java's numbers for them, each with its least and greatest value. */
export const RANGES = {
  ERA: [0, 1],
  YEAR: [1, 292_278_994],
  MONTH: [0, 11],
  WEEK_OF_YEAR: [1, 53],
  WEEK_OF_MONTH: [0, 6],
  DAY_OF_MONTH: [1, 31],
  DAY_OF_YEAR: [1, 366],
  DAY_OF_WEEK: [1, 7],
  DAY_OF_WEEK_IN_MONTH: [1, 6],
  AM_PM: [0, 1],
  HOUR: [0, 11],
  HOUR_OF_DAY: [0, 23],
  MINUTE: [0, 59],
  SECOND: [0, 59],
  MILLISECOND: [0, 999],
} as const;

export type FieldName = keyof typeof RANGES;
export const FIELD_NAMES = Object.keys(RANGES) as FieldName[];
export type FieldValues = Partial<Record<FieldName, number>>;

/** A Calendar counts weekdays from Sunday. */
export const fromSunday = (weekday: number): number => (weekday % 7) + 1;
export const fromMonday = (weekday: number): number => weekday - 1 || 7;

export function fieldsAt({ day, millis }: Wall, rule: WeekRule): Record<FieldName, number> {
  const { year, month, date } = civilOf(day);
  const hour = quotient(millis, HOUR);
  return {
    ERA: 1,
    YEAR: year,
    MONTH: month - 1,
    WEEK_OF_YEAR: weekDateOf(day, rule).week,
    WEEK_OF_MONTH: weekSince(day - date + 1, day, rule),
    DAY_OF_MONTH: date,
    DAY_OF_YEAR: dayOfYear(day),
    DAY_OF_WEEK: fromSunday(weekdayOf(day)),
    DAY_OF_WEEK_IN_MONTH: Math.ceil(date / 7),
    AM_PM: quotient(hour, 12),
    HOUR: hour % 12,
    HOUR_OF_DAY: hour,
    MINUTE: quotient(millis, MINUTE) % 60,
    SECOND: quotient(millis, SECOND) % 60,
    MILLISECOND: millis % SECOND,
  };
}

/** How lately each field was set: 0 if it has no value, and 1 if it was only worked out. */
export type Recency = (name: FieldName) => number;

const together = (first: number, second: number): number => (first && second ? Math.max(first, second) : 0);

/** Of the ways to name a day, the one that was set last counts. A week needs a weekday, unless nothing else is set. */
function leadingField(recency: Recency): FieldName {
  const weekday = recency('DAY_OF_WEEK');
  const [inMonth, nth, inYear] = [
    recency('WEEK_OF_MONTH'),
    recency('DAY_OF_WEEK_IN_MONTH'),
    recency('WEEK_OF_YEAR'),
  ];
  let [byMonthWeek, byNth, byYearWeek] = [
    together(inMonth, weekday),
    together(nth, weekday),
    together(inYear, weekday),
  ];
  const [byDate, byYearDay] = [recency('DAY_OF_MONTH'), recency('DAY_OF_YEAR')];
  if (Math.max(byDate, byYearDay, byMonthWeek, byNth, byYearWeek) === 0)
    [byMonthWeek, byNth, byYearWeek] = [inMonth, Math.max(nth, weekday), inYear];
  const latest = Math.max(byDate, byYearDay, byMonthWeek, byNth, byYearWeek);
  if (latest === byDate) return 'DAY_OF_MONTH';
  if ((latest === byMonthWeek && inMonth >= inYear) || (latest === byNth && nth >= inYear)) {
    const isByWeek = byMonthWeek === byNth ? inMonth >= nth : latest === byMonthWeek;
    return isByWeek ? 'WEEK_OF_MONTH' : 'DAY_OF_WEEK_IN_MONTH';
  }
  return latest === byYearDay ? 'DAY_OF_YEAR' : 'WEEK_OF_YEAR';
}

function dayMeantBy(values: FieldValues, recency: Recency, rule: WeekRule): number {
  const { YEAR = 1970, MONTH = 0, ERA = 1, DAY_OF_WEEK } = values;
  const year = ERA === 1 ? YEAR : 1 - YEAR;
  const weekday = DAY_OF_WEEK === undefined ? rule.firstDay : fromMonday(DAY_OF_WEEK);
  const leading = leadingField(recency);
  const count = values[leading] ?? 1;
  const first = dayOf(year, leading.endsWith('YEAR') ? 1 : MONTH + 1, 1);
  if (leading.startsWith('WEEK')) return onOrAfter(startOfFirstWeek(first, rule), weekday) + (count - 1) * 7;
  if (leading !== 'DAY_OF_WEEK_IN_MONTH') return first + count - 1;
  const lastPossible = count >= 0 ? first + count * 7 - 1 : dayOf(year, MONTH + 2, 0) + (count + 1) * 7;
  return onOrBefore(lastPossible, weekday);
}

export function wallMeantBy(values: FieldValues, recency: Recency, rule: WeekRule): Wall {
  const {
    AM_PM = 0,
    HOUR: hour = 0,
    HOUR_OF_DAY,
    MINUTE: minute = 0,
    SECOND: second = 0,
    MILLISECOND = 0,
  } = values;
  const isOfWholeDay =
    HOUR_OF_DAY !== undefined && recency('HOUR_OF_DAY') >= together(recency('HOUR'), recency('AM_PM'));
  const hours = isOfWholeDay ? HOUR_OF_DAY : AM_PM * 12 + hour;
  return {
    day: dayMeantBy(values, recency, rule),
    millis: hours * HOUR + minute * MINUTE + second * SECOND + MILLISECOND,
  };
}
