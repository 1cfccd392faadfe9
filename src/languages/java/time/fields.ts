// The fields of java.time: how each is read and set, and which values it may have.
import { entryOf } from '../../values.ts';
import { EnumConstant } from '../enums.ts';
import { raise } from '../raise.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';
import {
  civilOf,
  dayOf,
  dayOfYear,
  ISO_WEEKS,
  lengthOfMonth,
  lengthOfYear,
  modulo,
  monthCountOf,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  plusMonths,
  quotient,
  weekDateOf,
  weekdayOf,
  weekSince,
  weeksInYear,
  type WeekRule,
} from './civil.ts';
import { englishName } from './locales.ts';
import type { Aspect, Point } from './point.ts';

export interface Field {
  /** As Java's messages have it. */
  label: string;
  needs: Aspect;
  /** The least, the greatest, and a greatest that holds only at times. */
  range: [min: number, max: number, smallerMax?: number];
  get(point: Point): number;
  /** Absent where Rehearsal cannot set it. */
  set?(point: Point, value: number): Point;
}

const YEARS: Field['range'] = [-999_999_999, 999_999_999];
const ANY: Field['range'] = [-Infinity, Infinity];

export function checked({ label, range: [min, max, smallerMax] }: Field, value: number): number {
  if (value >= min && value <= max) return value;
  const range = `${min} - ${smallerMax ? `${smallerMax}/` : ''}${max}`;
  return raise('DateTimeException', `Invalid value for ${label} (valid values ${range}): ${value}`);
}

/** As `LocalDate.of`. */
export function validDay(year: number, month: number, date: number): number {
  checked(FIELDS.YEAR, year);
  checked(FIELDS.MONTH_OF_YEAR, month);
  if (checked(FIELDS.DAY_OF_MONTH, date) <= lengthOfMonth(year, month)) return dayOf(year, month, date);
  return raise(
    'DateTimeException',
    date === 29
      ? `Invalid date 'February 29' as '${year}' is not a leap year`
      : `Invalid date '${englishName('months', month, true).toUpperCase()} ${date}'`,
  );
}

export function validDayOfYear(year: number, day: number): number {
  return checked(FIELDS.DAY_OF_YEAR, day) <= lengthOfYear(year)
    ? dayOf(year, 1, day)
    : raise('DateTimeException', `Invalid date 'DayOfYear 366' as '${year}' is not a leap year`);
}

/** As `LocalTime.of`. */
export function validNano(hour: number, minute: number, second = 0, nano = 0): number {
  return (
    checked(FIELDS.HOUR_OF_DAY, hour) * NANOS_PER_HOUR +
    checked(FIELDS.MINUTE_OF_HOUR, minute) * NANOS_PER_MINUTE +
    checked(FIELDS.SECOND_OF_MINUTE, second) * NANOS_PER_SECOND +
    checked(FIELDS.NANO_OF_SECOND, nano)
  );
}

function ofTime(label: string, unit: number, count: number): Field {
  const get = ({ nano }: Point): number => quotient(nano, unit) % count;
  const isFraction = unit < NANOS_PER_SECOND;
  return {
    label,
    needs: label.endsWith('OfSecond') ? 'fraction' : 'time',
    range: [0, count - 1],
    get,
    set(point, value) {
      const finer = isFraction ? point.nano % unit : 0;
      return point.with(point.day, point.nano + (value - get(point)) * unit - finer);
    },
  };
}

const ofClock = (label: string, count: number): Field => ({
  label,
  needs: 'time',
  range: [1, count],
  get: ({ nano }) => quotient(nano, NANOS_PER_HOUR) % count || count,
});

/** One that is set by going on or back in steps of so many days. */
const inDays = (label: string, range: Field['range'], step: number, get: (day: number) => number): Field => ({
  label,
  needs: 'day',
  range,
  get: ({ day }) => get(day),
  set: (point, value) => point.with(point.day + (value - get(point.day)) * step),
});

const inMonths = (
  label: string,
  range: Field['range'],
  step: number,
  get: (day: number) => number,
): Field => ({
  label,
  needs: step === 12 ? 'year' : 'month',
  range,
  get: ({ day }) => get(day),
  set: (point, value) => point.with(plusMonths(point.day, (value - get(point.day)) * step)),
});

const yearOf = (day: number): number => civilOf(day).year;
const dateOf = (day: number): number => civilOf(day).date;

export const FIELDS = {
  NANO_OF_SECOND: ofTime('NanoOfSecond', 1, 1e9),
  NANO_OF_DAY: ofTime('NanoOfDay', 1, 86_400e9),
  MICRO_OF_SECOND: ofTime('MicroOfSecond', 1e3, 1e6),
  MICRO_OF_DAY: ofTime('MicroOfDay', 1e3, 86_400e6),
  MILLI_OF_SECOND: ofTime('MilliOfSecond', 1e6, 1e3),
  MILLI_OF_DAY: ofTime('MilliOfDay', 1e6, 86_400e3),
  SECOND_OF_MINUTE: ofTime('SecondOfMinute', NANOS_PER_SECOND, 60),
  SECOND_OF_DAY: ofTime('SecondOfDay', NANOS_PER_SECOND, 86_400),
  MINUTE_OF_HOUR: ofTime('MinuteOfHour', NANOS_PER_MINUTE, 60),
  MINUTE_OF_DAY: ofTime('MinuteOfDay', NANOS_PER_MINUTE, 1440),
  HOUR_OF_AMPM: ofTime('HourOfAmPm', NANOS_PER_HOUR, 12),
  CLOCK_HOUR_OF_AMPM: ofClock('ClockHourOfAmPm', 12),
  HOUR_OF_DAY: ofTime('HourOfDay', NANOS_PER_HOUR, 24),
  CLOCK_HOUR_OF_DAY: ofClock('ClockHourOfDay', 24),
  AMPM_OF_DAY: ofTime('AmPmOfDay', 12 * NANOS_PER_HOUR, 2),
  DAY_OF_WEEK: inDays('DayOfWeek', [1, 7], 1, weekdayOf),
  ALIGNED_DAY_OF_WEEK_IN_MONTH: inDays('AlignedDayOfWeekInMonth', [1, 7], 1, (day) => dateOf(day) % 7 || 7),
  ALIGNED_DAY_OF_WEEK_IN_YEAR: inDays('AlignedDayOfWeekInYear', [1, 7], 1, (day) => dayOfYear(day) % 7 || 7),
  DAY_OF_MONTH: {
    ...inDays('DayOfMonth', [1, 31, 28], 1, dateOf),
    set: (point, date): Point => point.with(validDay(yearOf(point.day), civilOf(point.day).month, date)),
  } as Field,
  DAY_OF_YEAR: {
    ...inDays('DayOfYear', [1, 366, 365], 1, dayOfYear),
    set: (point, day): Point => point.with(validDayOfYear(yearOf(point.day), day)),
  } as Field,
  EPOCH_DAY: inDays('EpochDay', ANY, 1, (day) => day),
  ALIGNED_WEEK_OF_MONTH: inDays('AlignedWeekOfMonth', [1, 5, 4], 7, (day) => Math.ceil(dateOf(day) / 7)),
  ALIGNED_WEEK_OF_YEAR: inDays('AlignedWeekOfYear', [1, 53], 7, (day) => Math.ceil(dayOfYear(day) / 7)),
  MONTH_OF_YEAR: inMonths('MonthOfYear', [1, 12], 1, (day) => civilOf(day).month),
  PROLEPTIC_MONTH: inMonths('ProlepticMonth', ANY, 1, monthCountOf),
  YEAR_OF_ERA: {
    label: 'YearOfEra',
    needs: 'year',
    range: [1, 1_000_000_000, 999_999_999],
    get: ({ day }) => (yearOf(day) < 1 ? 1 - yearOf(day) : yearOf(day)),
  } as Field,
  YEAR: inMonths('Year', YEARS, 12, yearOf),
  ERA: { label: 'Era', needs: 'year', range: [0, 1], get: ({ day }) => Number(yearOf(day) > 0) } as Field,
  INSTANT_SECONDS: { label: 'InstantSeconds', needs: 'instant', range: ANY, get: (at) => at.second } as Field,
  OFFSET_SECONDS: { label: 'OffsetSeconds', needs: 'offset', range: ANY, get: (at) => at.offset } as Field,
};

/** A field of IsoFields or WeekFields. */
export class FieldObject extends JavaObject {
  readonly className = 'java.time.temporal.TemporalField';

  constructor(readonly field: Field) {
    super();
  }

  override toString(): string {
    return this.field.label;
  }
}

export const weekRuleText = ({ firstDay, minimalDays }: WeekRule): string =>
  `WeekFields[${englishName('weekdays', firstDay, true).toUpperCase()},${minimalDays}]`;

export function weekFieldsOf(rule: WeekRule, suffix = `[${weekRuleText(rule)}]`) {
  const since = (first: (day: number) => number) => (day: number) => weekSince(first(day), day, rule);
  const firstOfMonth = (day: number): number => day - dateOf(day) + 1;
  const firstOfYear = (day: number): number => dayOf(yearOf(day), 1, 1);
  const weekBasedYear: Field = {
    ...inDays(`WeekBasedYear${suffix}`, YEARS, 0, (day) => weekDateOf(day, rule).year),
    set(point, year) {
      const week = Math.min(weekDateOf(point.day, rule).week, weeksInYear(year, rule));
      return point.with(point.day + (week - weekSince(dayOf(year, 1, 1), point.day, rule)) * 7);
    },
  };
  return {
    dayOfWeek: inDays(
      `DayOfWeek${suffix}`,
      [1, 7],
      1,
      (day) => modulo(weekdayOf(day) - rule.firstDay, 7) + 1,
    ),
    weekOfMonth: inDays(`WeekOfMonth${suffix}`, [0, 6], 7, since(firstOfMonth)),
    weekOfYear: inDays(`WeekOfYear${suffix}`, [0, 54], 7, since(firstOfYear)),
    weekOfWeekBasedYear: inDays(
      `WeekOfWeekBasedYear${suffix}`,
      [1, 53, 52],
      7,
      (day) => weekDateOf(day, rule).week,
    ),
    weekBasedYear,
  };
}

const OF_ISO_WEEKS = weekFieldsOf(ISO_WEEKS, '');

export const ISO_FIELDS = {
  QUARTER_OF_YEAR: inMonths('QuarterOfYear', [1, 4], 3, (day) => Math.ceil(civilOf(day).month / 3)),
  WEEK_OF_WEEK_BASED_YEAR: OF_ISO_WEEKS.weekOfWeekBasedYear,
  WEEK_BASED_YEAR: OF_ISO_WEEKS.weekBasedYear,
};

export function fieldOf(thing: Thing): Field {
  if (thing instanceof FieldObject) return thing.field;
  const field = thing instanceof EnumConstant ? entryOf<Field>(FIELDS, thing.name) : undefined;
  return field ?? refuse('this field of a date');
}

function unsupportedField({ label }: Field): never {
  return raise('UnsupportedTemporalTypeException', `Unsupported field: ${label}`);
}

export const valueOf = (point: Point, field: Field): number =>
  point.has(field.needs) ? field.get(point) : unsupportedField(field);

export function withValue(point: Point, field: Field, value: number): Point {
  checked(field, value);
  if (!point.has(field.needs)) unsupportedField(field);
  return field.set?.(point, value) ?? refuse(`a way to set the field ${field.label}`);
}
