import { isJavaValue, toText, type JavaValue, type TemporalValue, type Value } from '../../../values.ts';
import type { ClassDefinition } from '../../classes.ts';
import { textOf } from '../../objects.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { damaged } from '../../stored.ts';
import { refuse, type Thing } from '../../things.ts';
import {
  dayOf,
  ISO_WEEKS,
  isLeap,
  lengthOfMonth,
  lengthOfYear,
  weekDateOf,
  weekSince,
  weeksInYear,
} from '../civil.ts';
import { DEFAULT_LOCALE, namesIn, weekRuleIn, withLatinDigits } from '../locales.ts';
import { findPoint } from '../point-factories.ts';
import { Point } from '../point.ts';
import { restoreZone } from '../zone-classes.ts';
import { standardOffsetAt } from '../zone-names.ts';
import { defaultZone, nowInMillis } from '../zones.ts';
import { FIELD_NAMES, fromMonday, fromSunday, RANGES, type FieldName } from './calendar-fields.ts';
import { Calendar, GREGORIAN_CALENDAR } from './calendar.ts';
import { JavaDate } from './date.ts';
import { TimeZone, timeZoneNamed } from './time-zone.ts';
import { checkedTime, offsetInMillis, secondOf } from './wall.ts';

export const CALENDAR = 'java.util.Calendar';
const [ZONE_OFFSET, DST_OFFSET] = [15, 16];
const [SHORT, LONG] = [1, 2];

export const fieldNumbered = (number: number): FieldName =>
  FIELD_NAMES[number] ?? refuse(`this use of the field ${number} of a Calendar`);

export function getField(calendar: Calendar, number: number): number {
  if (number !== ZONE_OFFSET && number !== DST_OFFSET) return calendar.get(fieldNumbered(number));
  calendar.get('YEAR');
  const { zone, time } = calendar;
  const standard = standardOffsetAt(zone, secondOf(time)) * 1000;
  return number === ZONE_OFFSET ? standard : offsetInMillis(zone, time) - standard;
}

function setFromYear(calendar: Calendar, ...values: number[]): void {
  const names: FieldName[] = ['YEAR', 'MONTH', 'DAY_OF_MONTH', 'HOUR_OF_DAY', 'MINUTE', 'SECOND'];
  for (const [index, name] of names.slice(0, values.length).entries()) calendar.set(name, values[index] ?? 0);
}

function ofFields(...values: number[]): Calendar {
  const calendar = new Calendar(defaultZone());
  setFromYear(calendar, ...[...values, 0, 0, 0].slice(0, 6));
  return calendar;
}

function actualMaximum(calendar: Calendar, name: FieldName): number {
  const copy = Calendar.at(calendar.peek(), calendar.zone, calendar.rule);
  const [year, month] = [copy.get('YEAR'), copy.get('MONTH') + 1];
  const length = lengthOfMonth(year, month);
  const varying: Partial<Record<FieldName, () => number>> = {
    YEAR: () => refuse('the last year of a Calendar'),
    DAY_OF_MONTH: () => length,
    DAY_OF_YEAR: () => lengthOfYear(year),
    WEEK_OF_YEAR: () => weeksInYear(year, copy.rule),
    WEEK_OF_MONTH: () => weekSince(dayOf(year, month, 1), dayOf(year, month, length), copy.rule),
    DAY_OF_WEEK_IN_MONTH: () => Math.ceil((length - ((copy.get('DAY_OF_MONTH') - 1) % 7)) / 7),
  };
  return varying[name]?.() ?? RANGES[name][1];
}

function displayName(calendar: Calendar, field: number, style: number, locale: Thing): string | undefined {
  const name = fieldNumbered(field);
  if ((name !== 'MONTH' && name !== 'DAY_OF_WEEK') || (style !== SHORT && style !== LONG))
    refuse('this name of a field of a Calendar');
  const names = namesIn(textOf(locale), name === 'MONTH' ? 'months' : 'weekdays', { isFull: style === LONG });
  return names[name === 'MONTH' ? calendar.get(name) : fromMonday(calendar.get(name)) - 1];
}

const isDayCount = (value: Value | undefined): value is number =>
  typeof value === 'number' && [1, 2, 3, 4, 5, 6, 7].includes(value);
const dayCount = (count: number): number =>
  isDayCount(count) ? count : refuse(`${String(count)} as a day of a week`);

function restore(stored: JavaValue | TemporalValue): Calendar {
  const instant = findPoint('Instant', toText(stored));
  if (!instant || !isJavaValue(stored)) return damaged(stored);
  const { firstDay, minimalDays, isLenient } = stored;
  if (!isDayCount(firstDay) || !isDayCount(minimalDays)) return damaged(stored);
  const calendar = Calendar.at(instant.millis, restoreZone(stored, timeZoneNamed, 'zone'), {
    firstDay,
    minimalDays,
  });
  return Object.assign(calendar, { isLenient: isLenient !== false });
}

const current = (timeZone?: TimeZone, locale?: Thing): Calendar =>
  Calendar.at(
    nowInMillis(),
    timeZone?.zone ?? defaultZone(),
    weekRuleIn(locale ? withLatinDigits(textOf(locale)) : DEFAULT_LOCALE),
  );

const factoriesNamed = (name: string) =>
  staticsOf<string>({
    [`${name}()`]: () => current(),
    [`${name}(TimeZone)`]: current,
    [`${name}(Locale)`]: (locale?: Thing) => current(undefined, locale),
    [`${name}(TimeZone, Locale)`]: current,
  });

const numbered = (names: string[], first: number): [string, number][] =>
  names.map((name, index) => [name.toUpperCase(), first + index]);
const inEnglish = (kind: 'months' | 'weekdays'): string[] => namesIn(DEFAULT_LOCALE, kind, { isFull: true });

const CONSTANTS = [
  ...numbered([...FIELD_NAMES, 'ZONE_OFFSET', 'DST_OFFSET'], 0),
  ...numbered(inEnglish('months'), 0),
  ...numbered(['Sunday', ...inEnglish('weekdays').slice(0, 6)], 1),
  ...Object.entries({ DATE: 5, AM: 0, PM: 1, SHORT, LONG }),
];

const METHODS = methodsOf<Calendar>()({
  'getTime()': ({ time }) => new JavaDate(time),
  'setTime(java.util.Date)': (calendar, { time }: JavaDate) => void (calendar.time = time),
  'getTimeInMillis()': ({ time }) => BigInt(time),
  'setTimeInMillis(long)': (calendar, time) => void (calendar.time = checkedTime(time)),
  'get(int)': getField,
  'set(int, int)': (calendar, field, value) => calendar.set(fieldNumbered(field), value),
  'set(int, int, int)': setFromYear,
  'set(int, int, int, int, int)': setFromYear,
  'set(int, int, int, int, int, int)': setFromYear,
  'add(int, int)': (calendar, field, amount) => calendar.add(fieldNumbered(field), amount),
  'clear()': (calendar) => calendar.clear(),
  'clear(int)': (calendar, field) => calendar.clear(fieldNumbered(field)),
  'getActualMaximum(int)': (calendar, field) => actualMaximum(calendar, fieldNumbered(field)),
  'getActualMinimum(int)': (_calendar, field) =>
    fieldNumbered(field) === 'WEEK_OF_MONTH'
      ? refuse('the least week of a month')
      : RANGES[fieldNumbered(field)][0],
  'getMaximum(int)': (_calendar, field) => RANGES[fieldNumbered(field)][1],
  'getMinimum(int)': (_calendar, field) => RANGES[fieldNumbered(field)][0],
  'getDisplayName(int, int, Locale)': displayName,
  'isLenient()': ({ isLenient }) => isLenient,
  'setLenient(boolean)': (calendar, isLenient) => void (calendar.isLenient = isLenient),
  'getTimeZone()': ({ zone }) => new TimeZone(zone),
  'setTimeZone(TimeZone)': (calendar, { zone }: TimeZone) => void (calendar.zone = zone),
  'getFirstDayOfWeek()': ({ rule }) => fromSunday(rule.firstDay),
  'setFirstDayOfWeek(int)': (calendar, day) =>
    void (calendar.rule = { ...calendar.rule, firstDay: fromMonday(dayCount(day)) }),
  'getMinimalDaysInFirstWeek()': ({ rule }) => rule.minimalDays,
  'setMinimalDaysInFirstWeek(int)': (calendar, days) =>
    void (calendar.rule = { ...calendar.rule, minimalDays: dayCount(days) }),
  'getWeekYear()': (calendar) => calendar.get('YEAR') && weekDateOf(calendar.day, calendar.rule).year,
  // Java answers false for anything that is no Calendar, even a Date.
  'before(Object)': (calendar, other) => (calendar.compareTo(other) ?? 0) < 0,
  'after(Object)': (calendar, other) => (calendar.compareTo(other) ?? 0) > 0,
  'clone()': (calendar) => calendar.copy(),
  'toInstant()': ({ time }) => Point.atMillis('Instant', time),
});

export const CALENDAR_CLASSES: ClassDefinition[] = [
  {
    name: CALENDAR,
    bases: ['java.lang.Comparable'],
    isAlso: ['java.io.Serializable'],
    fields: Object.fromEntries(CONSTANTS.map(([name, number]) => [name, () => number])),
    statics: factoriesNamed('getInstance'),
    methods: METHODS,
  },
  {
    name: GREGORIAN_CALENDAR,
    bases: [CALENDAR],
    restore,
    statics: {
      ...factoriesNamed('getInstance'),
      ...factoriesNamed('new'),
      ...staticsOf({
        'new(int, int, int)': ofFields,
        'new(int, int, int, int, int)': ofFields,
        'new(int, int, int, int, int, int)': ofFields,
        'from(java.time.ZonedDateTime)': ({ millis, zone }: Point) =>
          Calendar.at(millis, TimeZone.of(zone).zone, ISO_WEEKS),
      }),
    },
    methods: methodsOf<Calendar>()({
      'isLeapYear(int)': (_calendar, year) => (year > 1582 ? isLeap(year) : year % 4 === 0),
      'toZonedDateTime()': ({ time, zone }) =>
        Point.atMillis('ZonedDateTime', time, new TimeZone(zone).toZoneId()),
    }),
  },
];
