// Joda-Time's DateTime, which the engines' `dateTime()` gives, and its local dates.
import { toText, type JavaValue, type TemporalValue } from '../../../values.ts';
import { FUNCTIONS, type ClassDefinition, type MethodTable } from '../../classes.ts';
import { capitalized } from '../../members.ts';
import { textOf } from '../../objects.ts';
import { findText, methodsOf, staticsOf } from '../../signatures.ts';
import { damaged } from '../../stored.ts';
import { kindOf, refuse, type Thing } from '../../things.ts';
import { DATED, type Dated } from '../dated.ts';
import { Calendar } from '../legacy/calendar.ts';
import { JavaDate } from '../legacy/date.ts';
import { TimeZone } from '../legacy/time-zone.ts';
import { findPoint } from '../point-factories.ts';
import { Point } from '../point.ts';
import { dateFor } from '../stand-ins.ts';
import { UNITS, type Unit } from '../units.ts';
import { restoreZone } from '../zone-classes.ts';
import { defaultZone, nowInMillis, zoneNamed, type Zone } from '../zones.ts';
import { DATE_TIME, JodaDate, JodaZone, LOCAL_DATE, LOCAL_DATE_TIME } from './joda-date.ts';
import {
  JODA_FIELDS,
  jodaDay,
  jodaNano,
  jodaPlus,
  strictlyAt,
  withField,
  type JodaField,
} from './joda-fields.ts';
import { JodaFormatter, readIso, readIsoDay } from './joda-format.ts';
import { JodaProperty } from './joda-tools.ts';

const methods = methodsOf<JodaDate>();
const now = (zone?: JodaZone): JodaDate => JodaDate.at(nowInMillis(), zone?.zone);
const dayOfDate = ({ point }: JodaDate): JodaDate => new JodaDate(point.as('LocalDate'));
const wallOfDate = ({ point }: JodaDate): JodaDate => new JodaDate(point.as('LocalDateTime'));
const startOfDay = ({ point }: JodaDate, zone: Zone): Point => Point.of('ZonedDateTime', point.day, 0, zone);

function orderOf(date: JodaDate, other: Dated): number {
  return (
    date.compareTo(other) ?? refuse(`a way to compare Joda-Time's ${kindOf(date)} with a ${kindOf(other)}`)
  );
}

/** What the constructors make of any object. Null is now. */
function converted(thing: Thing, given?: JodaZone): JodaDate {
  const [text, zone] = [findText(thing), given?.zone ?? defaultZone()];
  if (thing === null) return now(given);
  if (typeof thing === 'number' || typeof thing === 'bigint') return JodaDate.at(thing, zone);
  if (text !== undefined) return JodaDate.at(readIso(text, zone).point.millis, zone);
  if (thing instanceof JodaDate && thing.className === DATE_TIME)
    return given ? JodaDate.at(thing.point.millis, zone) : thing;
  if (thing instanceof Calendar) return JodaDate.at(thing.time, given?.zone ?? thing.zone);
  const date = thing instanceof JavaDate ? thing : dateFor(thing);
  return date
    ? JodaDate.at(date.time, zone)
    : refuse(`a way for Joda-Time to make a date of a ${kindOf(thing)}`);
}

function ofFields(...args: (number | JodaZone)[]): JodaDate {
  const [year = 0, month = 0, date = 0, ...time] = args.filter((argument) => typeof argument === 'number');
  const zone = args.find((argument) => argument instanceof JodaZone)?.zone ?? defaultZone();
  return new JodaDate(strictlyAt(jodaDay(year, month, date), jodaNano(...time), zone));
}

const stepsOf = (units: Unit[]): MethodTable =>
  Object.fromEntries(
    units.flatMap((unit) =>
      Object.entries({ plus: 1, minus: -1 }).map(([name, sign]) => [
        `${name}${unit.label}(int)`,
        (date: JodaDate, amount: number) => date.followedBy(jodaPlus(date.point, sign * amount, unit)),
      ]),
    ),
  );

const accessorsOf = (names: JodaField[]): MethodTable =>
  Object.fromEntries(
    names.flatMap((name): [string, MethodTable[string]][] => [
      [`get${capitalized(name)}()`, ({ point }: JodaDate) => JODA_FIELDS[name].get(point)],
      [
        `with${capitalized(name)}(int)`,
        (date: JodaDate, value: number) => date.followedBy(withField(date.point, name, value)),
      ],
      [`${name}()`, (date: JodaDate) => new JodaProperty(date, name)],
    ]),
  );

const FIELD_NAMES = Object.keys(JODA_FIELDS) as JodaField[];

const OF_DAYS: MethodTable = {
  ...stepsOf([UNITS.YEARS, UNITS.MONTHS, UNITS.WEEKS, UNITS.DAYS]),
  ...accessorsOf(FIELD_NAMES.slice(0, FIELD_NAMES.indexOf('hourOfDay'))),
  ...methods({
    'isBefore(Dated)': (date, other: Dated) => orderOf(date, other) < 0,
    'isAfter(Dated)': (date, other: Dated) => orderOf(date, other) > 0,
    'isEqual(Dated)': (date, other: Dated) => orderOf(date, other) === 0,
    'toString(org.joda.time.format.DateTimeFormatter)': (date, formatter: JodaFormatter) =>
      formatter.print(date),
    'toString(String)': (date, pattern) => JodaFormatter.forPattern(pattern).print(date),
    'toString(String, Locale)': (date, pattern, locale: Thing) =>
      new JodaFormatter(JodaFormatter.forPattern(pattern).formatter.with({ locale: textOf(locale) })).print(
        date,
      ),
  }),
};

const OF_TIMES: MethodTable = {
  ...OF_DAYS,
  ...stepsOf([UNITS.HOURS, UNITS.MINUTES, UNITS.SECONDS, UNITS.MILLIS]),
  ...accessorsOf(FIELD_NAMES.slice(FIELD_NAMES.indexOf('hourOfDay'))),
  ...methods({
    'withDate(int, int, int)': (date, ...day) => date.followedBy(date.point.with(jodaDay(...day))),
    'withTime(int, int, int, int)': (date, ...time) =>
      date.followedBy(date.point.with(date.point.day, jodaNano(...time))),
    'toLocalDate()': dayOfDate,
  }),
};

const atMillis = (date: JodaDate, millis: bigint): JodaDate =>
  date.followedBy(Point.atMillis('ZonedDateTime', millis, date.point.zone));
const inZone = ({ point }: JodaDate, { zone }: JodaZone): JodaDate => JodaDate.at(point.millis, zone);

const OF_DATE_TIME: MethodTable = {
  ...OF_TIMES,
  ...methods({
    'getMillis()': ({ point }) => BigInt(point.millis),
    'withMillis(long)': atMillis,
    'plus(long)': (date, millis) => atMillis(date, BigInt(date.point.millis) + millis),
    'minus(long)': (date, millis) => atMillis(date, BigInt(date.point.millis) - millis),
    'withTimeAtStartOfDay()': (date) => date.followedBy(startOfDay(date, date.point.zone)),
    'getZone()': ({ point }) => new JodaZone(point.zone),
    'withZone(DateTimeZone)': inZone,
    'toDateTime(DateTimeZone)': inZone,
    'toDateTime()': (date) => date,
    'isBefore(long)': ({ point }, millis) => point.millis < millis,
    'isAfter(long)': ({ point }, millis) => point.millis > millis,
    'isEqual(long)': ({ point }, millis) => BigInt(point.millis) === millis,
    'isBeforeNow()': ({ point }) => point.millis < nowInMillis(),
    'isAfterNow()': ({ point }) => point.millis > nowInMillis(),
    'isEqualNow()': ({ point }) => point.millis === nowInMillis(),
    'toDate()': ({ point }) => new JavaDate(point.millis),
    'toGregorianCalendar()': ({ point }) => Calendar.at(point.millis, TimeZone.of(point.zone).zone),
    'toLocalDateTime()': wallOfDate,
    'withZoneRetainFields(DateTimeZone)': ({ point }, { zone }: JodaZone) =>
      new JodaDate(Point.of(point.kind, point.day, point.nano, zone, zone.offsetAt(point.second))),
  }),
};

function restoreDateTime(stored: JavaValue | TemporalValue): JodaDate {
  const { millis } = findPoint('Instant', toText(stored)) ?? damaged(stored);
  return JodaDate.at(millis, restoreZone(stored, zoneNamed, 'zone'));
}

function localDateOf(thing: Thing): JodaDate {
  const text = findText(thing);
  if (text !== undefined) return readIsoDay(text);
  return dayOfDate(thing instanceof JodaDate ? thing : converted(thing));
}

const CONSTRUCTORS: MethodTable = Object.fromEntries(
  [5, 6, 7].flatMap((count) =>
    ['', ', DateTimeZone'].map((zone) => [
      `new(int${', int'.repeat(count - 1)}${zone})`,
      (_: never, ...args: (number | JodaZone)[]) => ofFields(...args),
    ]),
  ),
);

export const JODA_CLASSES: ClassDefinition[] = [
  { name: FUNCTIONS, statics: staticsOf({ 'dateTime()': () => now() }) },
  {
    name: DATE_TIME,
    bases: ['java.lang.Comparable'],
    isAlso: [DATED, 'java.io.Serializable'],
    restore: restoreDateTime,
    statics: {
      ...CONSTRUCTORS,
      ...staticsOf({
        'now()': () => now(),
        'now(DateTimeZone)': now,
        'new()': () => now(),
        'new(DateTimeZone)': now,
        'new(Object)': (thing) => converted(thing),
        'new(Object, DateTimeZone)': converted,
        'parse(String)': (text) => readIso(text, defaultZone()),
        'parse(String, org.joda.time.format.DateTimeFormatter)': (text, formatter: JodaFormatter) =>
          formatter.read(text, 'ZonedDateTime'),
      }),
    },
    // An expression has no way to name a class, so it calls static methods on an object.
    methods: {
      ...OF_DATE_TIME,
      ...methods({ 'parse(String)': (_date, text) => readIso(text, defaultZone()), 'now()': () => now() }),
    },
  },
  {
    name: LOCAL_DATE,
    bases: ['java.lang.Comparable'],
    isAlso: [DATED, 'java.io.Serializable'],
    restore: (stored) => new JodaDate(findPoint('LocalDate', toText(stored)) ?? damaged(stored)),
    statics: staticsOf({
      'now()': () => dayOfDate(now()),
      'new()': () => dayOfDate(now()),
      'new(int, int, int)': (...day) => new JodaDate(Point.of('LocalDate', jodaDay(...day))),
      'new(Object)': localDateOf,
      'fromDateFields(java.util.Date)': localDateOf,
      'parse(String)': readIsoDay,
      'parse(String, org.joda.time.format.DateTimeFormatter)': (text, formatter: JodaFormatter) =>
        formatter.read(text, 'LocalDate'),
    }),
    methods: {
      ...OF_DAYS,
      ...methods({
        'toDate()': (date) => new JavaDate(startOfDay(date, defaultZone()).millis),
        'toDateTimeAtStartOfDay()': (date) => new JodaDate(startOfDay(date, defaultZone())),
        'toDateTimeAtStartOfDay(DateTimeZone)': (date, { zone }: JodaZone) =>
          new JodaDate(startOfDay(date, zone)),
      }),
    },
  },
  {
    name: LOCAL_DATE_TIME,
    bases: ['java.lang.Comparable'],
    isAlso: [DATED, 'java.io.Serializable'],
    restore: (stored) => new JodaDate(findPoint('LocalDateTime', toText(stored)) ?? damaged(stored)),
    statics: staticsOf({ 'now()': () => wallOfDate(now()), 'new()': () => wallOfDate(now()) }),
    methods: {
      ...OF_TIMES,
      ...methods({
        'toDateTime()': ({ point }) => new JodaDate(strictlyAt(point.day, point.nano, defaultZone())),
        'toDate()': ({ point }) => new JavaDate(point.as('ZonedDateTime', defaultZone()).millis),
      }),
    },
  },
];
