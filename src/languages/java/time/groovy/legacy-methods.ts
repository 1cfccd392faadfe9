// What Groovy adds to Date and Calendar.
import { entryOf } from '../../../values.ts';
import type { ClassDefinition } from '../../classes.ts';
import type { JavaMap } from '../../collections/map.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { refuse, type Closure } from '../../things.ts';
import { weekdayOf } from '../civil.ts';
import { weekdayNumbered } from '../enum-classes.ts';
import { CALENDAR, fieldNumbered, getField } from '../legacy/calendar-class.ts';
import type { FieldName } from '../legacy/calendar-fields.ts';
import { Calendar } from '../legacy/calendar.ts';
import { DATE, JavaDate, TIMESTAMP } from '../legacy/date.ts';
import { SimpleFormat } from '../legacy/simple-format.ts';
import { parseDate } from '../legacy/simple-parse.ts';
import { TimeZone } from '../legacy/time-zone.ts';
import { plusDays } from '../legacy/wall.ts';
import { DEFAULT_LOCALE } from '../locales.ts';
import { Point, type Kind } from '../point.ts';
import { defaultZone, type Zone } from '../zones.ts';
import { between, isInTimeCategory } from './time-category.ts';

const KEYS: Record<string, FieldName> = {
  year: 'YEAR',
  month: 'MONTH',
  date: 'DAY_OF_MONTH',
  dayOfMonth: 'DAY_OF_MONTH',
  hourOfDay: 'HOUR_OF_DAY',
  minute: 'MINUTE',
  second: 'SECOND',
};

const calendarOf = ({ time }: JavaDate): Calendar => Calendar.at(time, defaultZone());
const formatOf = (pattern: string, zone?: Zone): SimpleFormat =>
  new SimpleFormat(pattern, DEFAULT_LOCALE, zone);
const later = (date: JavaDate, days: number): JavaDate => date.at(plusDays(date.time, days, defaultZone()));

const onlyWholeDays = (): never =>
  refuse('a way to move a Date by a number that is no Integer, and nor has Groovy');

function laterCalendar(calendar: Calendar, days: number): Calendar {
  const copy = calendar.copy();
  copy.add('DAY_OF_MONTH', days);
  return copy;
}

function setAll(calendar: Calendar, changes: JavaMap): Calendar {
  for (const { key, value } of changes.entries()) {
    const name = typeof key === 'number' ? fieldNumbered(key) : entryOf(KEYS, textOf(key));
    if (!name || typeof value !== 'number') refuse(`a way to set "${textOf(key)}" of a date to this value`);
    calendar.set(name, value);
  }
  return calendar;
}

function clearTime(calendar: Calendar): Calendar {
  for (const name of ['HOUR_OF_DAY', 'MINUTE', 'SECOND', 'MILLISECOND'] as const) calendar.set(name, 0);
  return calendar;
}

/** Changes the date itself, by way of a Calendar. */
function change(date: JavaDate, edit: (calendar: Calendar) => unknown): JavaDate {
  const calendar = calendarOf(date);
  edit(calendar);
  date.time = calendar.time;
  return date;
}

const updated = (date: JavaDate, changes: JavaMap): JavaDate =>
  new JavaDate(setAll(calendarOf(date), changes).time);

const stepping = (step: number) => (from: JavaDate, to: JavaDate, closure: Closure) => {
  const isWithin = ({ time }: JavaDate): boolean => (to.time - time) * step >= 0;
  if (!isWithin(from)) {
    const [name, side] = step > 0 ? ['upto', 'earlier'] : ['downto', 'later'];
    const message = `The argument (${to.toString()}) to ${name}() cannot be ${side} than the value (${from.toString()}) it's called on.`;
    raise('GroovyRuntimeException', message);
  }
  for (let date = from; isWithin(date); date = later(date, step)) closure.call(date);
};

const read = (pattern: string, text: string, timeZone?: TimeZone): JavaDate =>
  new JavaDate(parseDate(formatOf(pattern, timeZone?.zone), text));

/** These came with Groovy 2.5. */
function conversions<Own>(pointOf: (own: Own, kind: Kind) => Point) {
  const kinds: Kind[] = [
    'LocalDate',
    'LocalTime',
    'LocalDateTime',
    'OffsetDateTime',
    'ZonedDateTime',
    'YearMonth',
    'Year',
  ];
  return {
    ...Object.fromEntries(kinds.map((kind) => [`to${kind}()`, (own: Own) => pointOf(own, kind)])),
    'toDayOfWeek()': (own: Own) => weekdayNumbered(weekdayOf(pointOf(own, 'LocalDate').day)),
  };
}

export const LEGACY_ADDITIONS: ClassDefinition[] = [
  {
    name: DATE,
    groovyStatics: staticsOf({
      'parse(String, String)': read,
      'parse(String, String, TimeZone)': read,
      'parseToStringDate(String)': (text) => read('EEE MMM dd HH:mm:ss zzz yyyy', text),
    }),
    groovyMethods: {
      ...conversions((date: JavaDate, kind) => Point.at(kind, date.nanosInRun(), defaultZone())),
      ...methodsOf<JavaDate>()({
        'plus(int)': later,
        'minus(int)': (date, days) => later(date, -days),
        'minus(java.util.Date)': (date, other: JavaDate) =>
          isInTimeCategory() ? between(date, other) : date.day - other.day,
        // Otherwise a stand-in would take these for seconds.
        'plus(Number)': onlyWholeDays,
        'minus(Number)': onlyWholeDays,
        'next()': (date) => later(date, 1),
        'previous()': (date) => later(date, -1),
        'format(String)': ({ time }, pattern) => formatOf(pattern).format(time),
        'format(String, TimeZone)': ({ time }, pattern, { zone }: TimeZone) =>
          formatOf(pattern, zone).format(time),
        'parse(String, String)': (_date, pattern, text) => read(pattern, text),
        'getDateString()': ({ time }) => formatOf('M/d/yy').format(time),
        'getTimeString()': ({ time }) => formatOf('h:mm:ss a').format(time),
        'getDateTimeString()': ({ time }) => formatOf('M/d/yy, h:mm:ss a').format(time),
        'clearTime()': (date) => change(date, clearTime),
        'getAt(int)': (date, field) => getField(calendarOf(date), field),
        'putAt(int, int)': (date, field, value) =>
          void change(date, (calendar) => calendar.set(fieldNumbered(field), value)),
        'set(Map)': (date, changes) => void change(date, (calendar) => setAll(calendar, changes)),
        'copyWith(Map)': updated,
        'updated(Map)': updated,
        'upto(java.util.Date, Closure)': stepping(1),
        'downto(java.util.Date, Closure)': stepping(-1),
        'toCalendar()': calendarOf,
        'toTimestamp()': ({ time }) => new JavaDate(time, TIMESTAMP),
      }),
    },
  },
  {
    name: CALENDAR,
    groovyMethods: {
      ...conversions(({ time, zone }: Calendar, kind) =>
        Point.atMillis(kind, time, new TimeZone(zone).toZoneId()),
      ),
      ...methodsOf<Calendar>()({
        'minus(Calendar)': ({ day }, other: Calendar) => day - other.day,
        'next()': (calendar) => laterCalendar(calendar, 1),
        'previous()': (calendar) => laterCalendar(calendar, -1),
        'format(String)': ({ time, zone }, pattern) => formatOf(pattern, zone).format(time),
        'clearTime()': clearTime,
        'getAt(int)': getField,
        'putAt(int, int)': (calendar, field, value) => calendar.set(fieldNumbered(field), value),
        'set(Map)': (calendar, changes) => void setAll(calendar, changes),
        'copyWith(Map)': (calendar, changes) => setAll(calendar.copy(), changes),
        'updated(Map)': (calendar, changes) => setAll(calendar.copy(), changes),
      }),
    },
  },
];
