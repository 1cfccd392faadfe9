// How Joda-Time reads, sets and adds to the fields of a date.
import { raise } from '../../raise.ts';
import { refuse } from '../../things.ts';
import {
  civilOf,
  dayOf,
  ISO_WEEKS,
  lengthOfMonth,
  lengthOfYear,
  plusMonths,
  weekDateOf,
  weeksInYear,
} from '../civil.ts';
import { FIELDS, ISO_FIELDS, validNano, withValue, type Field } from '../fields.ts';
import { Point } from '../point.ts';
import { plus, UNITS, until, type Unit } from '../units.ts';
import type { Zone } from '../zones.ts';

export const JODA_FIELDS = {
  year: FIELDS.YEAR,
  monthOfYear: FIELDS.MONTH_OF_YEAR,
  dayOfMonth: FIELDS.DAY_OF_MONTH,
  dayOfYear: FIELDS.DAY_OF_YEAR,
  dayOfWeek: FIELDS.DAY_OF_WEEK,
  weekyear: ISO_FIELDS.WEEK_BASED_YEAR,
  weekOfWeekyear: ISO_FIELDS.WEEK_OF_WEEK_BASED_YEAR,
  hourOfDay: FIELDS.HOUR_OF_DAY,
  minuteOfHour: FIELDS.MINUTE_OF_HOUR,
  minuteOfDay: FIELDS.MINUTE_OF_DAY,
  secondOfMinute: FIELDS.SECOND_OF_MINUTE,
  secondOfDay: FIELDS.SECOND_OF_DAY,
  millisOfSecond: FIELDS.MILLI_OF_SECOND,
  millisOfDay: FIELDS.MILLI_OF_DAY,
} satisfies Record<string, Field>;

export type JodaField = keyof typeof JODA_FIELDS;

export function maximumOf(name: JodaField, day: number): number {
  const { year, month } = civilOf(day);
  if (name === 'dayOfMonth') return lengthOfMonth(year, month);
  if (name === 'dayOfYear') return lengthOfYear(year);
  if (name === 'weekOfWeekyear') return weeksInYear(weekDateOf(day, ISO_WEEKS).year, ISO_WEEKS);
  return JODA_FIELDS[name].range[1];
}

function checked(name: JodaField, value: number, day = 0): number {
  const [min, max] = [JODA_FIELDS[name].range[0], maximumOf(name, day)];
  return value >= min && value <= max
    ? value
    : raise('IllegalFieldValueException', `Value ${value} for ${name} must be in the range [${min},${max}]`);
}

export function jodaDay(year: number, month: number, date: number): number {
  const first = dayOf(year, checked('monthOfYear', month), 1);
  return first + checked('dayOfMonth', date, first) - 1;
}

export function jodaNano(hour = 0, minute = 0, second = 0, millis = 0): number {
  return validNano(
    checked('hourOfDay', hour),
    checked('minuteOfHour', minute),
    checked('secondOfMinute', second),
    checked('millisOfSecond', millis) * 1e6,
  );
}

/** Joda-Time makes no date of a time that the zone's clocks skip. */
export function strictlyAt(day: number, nano: number, zone: Zone): Point {
  const point = Point.of('ZonedDateTime', day, nano, zone);
  if (point.day === day && point.nano === nano) return point;
  const wall = Point.of('LocalDateTime', day, nano)
    .asTemporal()
    .iso.replace(/:\d\d$/, '$&.000');
  const message = `Illegal instant due to time zone offset transition (daylight savings time 'gap'): ${wall} (${zone.id})`;
  return raise('IllegalInstantException', message);
}

export function withField(point: Point, name: JodaField, value: number): Point {
  const field: Field = JODA_FIELDS[name];
  const changed = withValue(point, field, checked(name, value, point.day));
  if (field.get(changed) === value) return changed;
  const message = `Value ${value} for ${name} is not supported: Illegal instant due to time zone offset transition`;
  return raise('IllegalFieldValueException', message);
}

/** A time that comes twice is the earlier, whichever offset it had before. */
export function jodaPlus(point: Point, amount: number, unit: Unit): Point {
  if (amount === 0) return point;
  if (!unit.days && !unit.months) return plus(point, BigInt(amount), unit);
  const { day, nano } = plus(point.as('LocalDateTime'), BigInt(amount), unit);
  return Point.of(point.kind, day, nano, point.zone);
}

/** From the 31st, a month is over on the last day of a shorter one. */
function monthsBetween(start: Point, end: Point): number {
  if (end.nanos < start.nanos) return 0 - monthsBetween(end, start);
  const [from, to] = [civilOf(start.day), civilOf(end.day)];
  const months = (to.year - from.year) * 12 + to.month - from.month;
  return start.with(plusMonths(start.day, months)).nanos > end.nanos ? months - 1 : months;
}

export function jodaBetween(start: Point, end: Point, unit: Unit): number {
  if (start.kind !== end.kind) refuse('the time between dates of different classes');
  const isOnWall = unit.nanos >= UNITS.DAYS.nanos || start.kind === 'LocalDate';
  if (!isOnWall) return Number(until(start, end, unit));
  const [from, to] = [start.as('LocalDateTime'), Point.at('LocalDateTime', end.nanos, start.zone)];
  if (!unit.months) return Number((to.nanos - from.nanos) / unit.nanos);
  const isLeapDay = ({ day }: Point): boolean => civilOf(day).month === 2 && civilOf(day).date === 29;
  if (unit.months > 1 && (isLeapDay(from) || isLeapDay(to)))
    refuse('the years from or to a 29th of February');
  return Math.trunc(monthsBetween(from, to) / unit.months) + 0;
}
