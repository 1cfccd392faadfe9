import { Temporal } from 'temporal-polyfill';
import { addDuration, DAY, HOUR, MINUTE, parseDuration, SECOND } from '../../../time/durations.ts';
import { spend } from '../../budget.ts';
import type { CodeContext } from '../../language.ts';
import { lengthOf, momentAt, onCalendar, timeOf } from '../../moments.ts';
import { entryOf, isTemporal, temporal, type TemporalValue } from '../../values.ts';
import {
  counted,
  fail,
  integerIn,
  numberIn,
  textOf,
  type Method,
  type Methods,
  type Thing,
} from './things.ts';

type Zoned = Temporal.ZonedDateTime;

const FUEL_PER_ZONED = 8000;
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

function inZone<Result>(
  date: TemporalValue,
  { timeZone }: CodeContext,
  work: (zoned: Zoned) => Result,
): Result {
  const time = timeOf(date, timeZone);
  spend(FUEL_PER_ZONED);
  return onCalendar(() => work(Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZone)));
}

/** A date with no time of day stays one. */
function changing(change: (zoned: Zoned, args: number[]) => Zoned): Method<TemporalValue> {
  return (date, args, context) =>
    inZone(date, context, (zoned) => {
      const changed = change(zoned, args.map(integerIn));
      const isPlain = date.$type === 'date' && changed.equals(changed.startOfDay());
      return isPlain
        ? temporal('date', changed.toPlainDate().toString())
        : momentAt(changed.epochMilliseconds);
    });
}

const reading =
  (read: (zoned: Zoned) => Thing): Method<TemporalValue> =>
  (date, _args, context) =>
    inZone(date, context, read);

function formatField(zoned: Zoned, letters: string): string {
  const padded = (number: number): string => String(number).padStart(letters.length, '0');
  const named = (name = ''): string => (letters.length > 3 ? name : name.slice(0, 3));
  const year = (): string => (letters.length === 2 ? padded(zoned.year % 100) : padded(zoned.year));
  const fields: Record<string, () => string> = {
    y: year,
    Y: year,
    M: () => (letters.length > 2 ? named(MONTHS[zoned.month - 1]) : padded(zoned.month)),
    d: () => padded(zoned.day),
    D: () => padded(zoned.dayOfYear),
    E: () => named(WEEKDAYS[zoned.dayOfWeek - 1]),
    H: () => padded(zoned.hour),
    h: () => padded(zoned.hour % 12 || 12),
    a: () => (zoned.hour < 12 ? 'AM' : 'PM'),
    m: () => padded(zoned.minute),
    s: () => padded(zoned.second),
    S: () => padded(zoned.millisecond),
    Z: () => (letters.length > 1 ? zoned.offset : zoned.offset.replace(':', '')),
    X: () => zoned.offset.replace('+00:00', 'Z'),
  };
  spend(200);
  return fields[letters.charAt(0)]?.() ?? fail(`"${letters}" is not understood in a date pattern`);
}

export function formatDate(date: TemporalValue, [pattern]: Thing[], context: CodeContext): string {
  if (pattern === undefined) return date.iso;
  return inZone(date, context, (zoned) =>
    counted(textOf(pattern)).replace(/'([^']*)'|([a-zA-Z])\2{0,9}/g, (letters, quoted?: string) =>
      quoted === undefined ? formatField(zoned, letters) : quoted || "'",
    ),
  );
}

/** By a duration, or by a number of some unit, which is milliseconds unless it is given. */
function shifted(
  date: TemporalValue,
  [amount, unit]: Thing[],
  sign: number,
  context: CodeContext,
): Thing | void {
  if (unit !== undefined) {
    const add = entryOf(DATE_METHODS, `plus${textOf(unit)}`) ?? fail(`${textOf(unit)} is not a unit of time`);
    return add(date, [sign * integerIn(amount)], context);
  }
  const time = timeOf(date, context.timeZone);
  if (typeof amount === 'number') return momentAt(time + sign * amount);
  return momentAt(onCalendar(() => addDuration(time, parseDuration(textOf(amount)), context.timeZone, sign)));
}

/** A number by which dates, times or durations can be ordered. */
export function magnitudeOf(thing: Thing | undefined, context: CodeContext): number {
  if (isTemporal(thing) && thing.$type === 'duration') return lengthOf(thing.iso);
  if (isTemporal(thing) && thing.$type === 'time') return timeOf(`2000-01-01T${thing.iso}`, context.timeZone);
  return timeOf(thing, context.timeZone);
}

const comparing =
  (test: (difference: number) => boolean): Method<TemporalValue> =>
  (date, [other], context) =>
    test(magnitudeOf(date, context) - magnitudeOf(other ?? context.now, context));

export const UNITS = {
  Years: 'years',
  Months: 'months',
  Weeks: 'weeks',
  Days: 'days',
  Hours: 'hours',
  Minutes: 'minutes',
  Seconds: 'seconds',
  Millis: 'milliseconds',
} as const;

/** Each field by its name in Joda-Time and in java.time. */
const FIELDS = {
  Year: 'year',
  MonthOfYear: 'month',
  MonthValue: 'month',
  DayOfMonth: 'day',
  HourOfDay: 'hour',
  Hour: 'hour',
  MinuteOfHour: 'minute',
  Minute: 'minute',
  SecondOfMinute: 'second',
  Second: 'second',
  MillisOfSecond: 'millisecond',
} as const;

const itself: Method<TemporalValue> = (date) => date;
const magnitude: Method<TemporalValue> = (date, _args, context) => magnitudeOf(date, context);
const wholeUnits =
  (unit: number): Method<TemporalValue> =>
  (duration) =>
    Math.trunc(lengthOf(duration.iso) / unit);

export const DATE_METHODS: Methods<TemporalValue> = {
  ...Object.fromEntries(
    Object.entries(UNITS).flatMap(([name, unit]) => [
      [`plus${name}`, changing((zoned, [amount = 0]) => zoned.add({ [unit]: amount }))],
      [`minus${name}`, changing((zoned, [amount = 0]) => zoned.subtract({ [unit]: amount }))],
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(FIELDS).flatMap(([name, field]) => [
      [`get${name}`, reading((zoned) => zoned[field])],
      [`with${name}`, changing((zoned, [value]) => zoned.with({ [field]: value }, { overflow: 'reject' }))],
    ]),
  ),
  getDayOfWeek: reading((zoned) => zoned.dayOfWeek),
  getDayOfYear: reading((zoned) => zoned.dayOfYear),
  getWeekOfWeekyear: reading((zoned) => zoned.weekOfYear ?? null),
  withDayOfWeek: changing((zoned, [day = 1]) => zoned.add({ days: day - zoned.dayOfWeek })),
  withDate: changing((zoned, [year, month, day]) => zoned.with({ year, month, day }, { overflow: 'reject' })),
  withTime: changing((zoned, [hour, minute = 0, second = 0, millisecond = 0]) =>
    zoned.with({ hour, minute, second, millisecond }, { overflow: 'reject' }),
  ),
  withTimeAtStartOfDay: changing((zoned) => zoned.startOfDay()),
  plus: (date, args, context) => shifted(date, args, 1, context),
  minus: (date, args, context) => shifted(date, args, -1, context),
  isBefore: comparing((difference) => difference < 0),
  before: comparing((difference) => difference < 0),
  isBeforeNow: comparing((difference) => difference < 0),
  isAfter: comparing((difference) => difference > 0),
  after: comparing((difference) => difference > 0),
  isAfterNow: comparing((difference) => difference > 0),
  isEqual: comparing((difference) => difference === 0),
  getTime: magnitude,
  getMillis: magnitude,
  toEpochMilli: magnitude,
  toMillis: magnitude,
  toSeconds: wholeUnits(SECOND),
  toMinutes: wholeUnits(MINUTE),
  toHours: wholeUnits(HOUR),
  toDays: wholeUnits(DAY),
  toDate: itself,
  toDateTime: itself,
  toLocalDateTime: itself,
  toInstant: itself,
  toLocalDate: reading((zoned) => temporal('date', zoned.toPlainDate().toString())),
  parse: (_date, [text], context) => momentAt(timeOf(text, context.timeZone)),
  withMillis: (_date, [time]) => momentAt(numberIn(time)),
  format: formatDate,
  toString: formatDate,
};
