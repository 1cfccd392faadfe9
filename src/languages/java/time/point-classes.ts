// The methods of java.time's dates and times.
import type { ClassDefinition, MethodTable } from '../classes.ts';
import type { EnumConstant } from '../enums.ts';
import { raise } from '../raise.ts';
import { methodsOf } from '../signatures.ts';
import { kindOf, refuse, type Thing } from '../things.ts';
import { adjusted } from './adjusters.ts';
import { Period, plusAmount, type Duration } from './amounts.ts';
import {
  civilOf,
  isLeap,
  lengthOfMonth,
  lengthOfYear,
  NANOS_PER_SECOND,
  quotient,
  weekdayOf,
} from './civil.ts';
import { DATED, signOf, type Dated } from './dated.ts';
import { ADJUSTER, CHRONO_UNIT, monthNumbered, TEMPORAL, unitOf, weekdayNumbered } from './enum-classes.ts';
import {
  fieldOf,
  FIELDS,
  validDay,
  validDayOfYear,
  validNano,
  valueOf,
  withValue,
  type Field,
} from './fields.ts';
import type { Formatter } from './format/formatter.ts';
import { print } from './format/print.ts';
import { aspectsOf, KINDS, Point, type Aspect, type Kind } from './point.ts';
import { pairOf } from './stand-ins.ts';
import { convert, plus, supports, truncated, UNITS, until, type Unit } from './units.ts';
import { fixedZone, type Zone } from './zones.ts';

const methods = methodsOf<Point>();

/** Those of the same class go by the time line alone, whatever their zones. */
function orderOf(own: Point, other: Dated, method: string): number {
  if (other instanceof Point && other.kind === own.kind) return signOf(own.nanos - other.nanos);
  return own.orderAcrossClasses(other) ?? refuse(`the method ${method}(${kindOf(other)}) of ${own.kind}`);
}

function intValueOf(point: Point, field: Field): number {
  const value = valueOf(point, field);
  if (field.range[1] < 2 ** 31 || field === FIELDS.OFFSET_SECONDS) return value;
  const message = `Invalid field '${field.label}' for get() method, use getLong() instead`;
  return raise('UnsupportedTemporalTypeException', message);
}

const countBetween = (start: Dated, end: Dated, unit: EnumConstant): bigint =>
  until(...pairOf(start, end), unitOf(unit));

const OF_ALL = methods({
  'plus(long, TemporalUnit)': (point, amount, unit: EnumConstant) => plus(point, amount, unitOf(unit)),
  'minus(long, TemporalUnit)': (point, amount, unit: EnumConstant) => plus(point, -amount, unitOf(unit)),
  'plus(TemporalAmount)': (point, amount: Duration | Period) => plusAmount(point, amount, 1n),
  'minus(TemporalAmount)': (point, amount: Duration | Period) => plusAmount(point, amount, -1n),
  'until(Dated, TemporalUnit)': countBetween,
  'get(TemporalField)': (point, field: Thing) => intValueOf(point, fieldOf(field)),
  'getLong(TemporalField)': (point, field: Thing) => BigInt(valueOf(point, fieldOf(field))),
  'with(TemporalField, long)': (point, field: Thing, value) =>
    withValue(point, fieldOf(field), Number(value)),
  'with(TemporalAdjuster)': adjusted,
  'isSupported(TemporalField)': (point, field: Thing) => point.has(fieldOf(field).needs),
  'isSupported(TemporalUnit)': (point, unit: EnumConstant) => supports(point, unitOf(unit)),
  'isBefore(Dated)': (point, other: Dated) => orderOf(point, other, 'isBefore') < 0,
  'isAfter(Dated)': (point, other: Dated) => orderOf(point, other, 'isAfter') > 0,
});

const steps = (...units: Unit[]): MethodTable =>
  Object.fromEntries(
    units.flatMap((unit) => [
      [`plus${unit.label}(long)`, (point: Point, amount: bigint) => plus(point, amount, unit)],
      [`minus${unit.label}(long)`, (point: Point, amount: bigint) => plus(point, -amount, unit)],
    ]),
  );

const accessors = (fields: Record<string, Field>): MethodTable =>
  Object.fromEntries(
    Object.entries(fields).flatMap(([name, field]) => [
      [`get${name === 'Month' ? 'MonthValue' : name}()`, (point: Point) => field.get(point)],
      [`with${name}(int)`, (point: Point, value: number) => withValue(point, field, value)],
    ]),
  );

const BY_ASPECT: Record<Aspect, MethodTable> = {
  year: steps(UNITS.YEARS),
  month: {
    ...steps(UNITS.MONTHS),
    ...accessors({ Year: FIELDS.YEAR, Month: FIELDS.MONTH_OF_YEAR }),
    ...methods({ 'getMonth()': ({ day }) => monthNumbered(civilOf(day).month) }),
  },
  day: {
    ...steps(UNITS.WEEKS, UNITS.DAYS),
    ...accessors({ DayOfMonth: FIELDS.DAY_OF_MONTH, DayOfYear: FIELDS.DAY_OF_YEAR }),
    ...methods({
      'getDayOfWeek()': ({ day }) => weekdayNumbered(weekdayOf(day)),
      'isEqual(Dated)': (point, other: Dated) => orderOf(point, other, 'isEqual') === 0,
    }),
  },
  time: {
    ...steps(UNITS.HOURS, UNITS.MINUTES),
    ...accessors({
      Hour: FIELDS.HOUR_OF_DAY,
      Minute: FIELDS.MINUTE_OF_HOUR,
      Second: FIELDS.SECOND_OF_MINUTE,
      Nano: FIELDS.NANO_OF_SECOND,
    }),
  },
  fraction: {
    ...steps(UNITS.SECONDS, UNITS.NANOS),
    ...methods({
      'truncatedTo(TemporalUnit)': (point, unit: EnumConstant) => truncated(point, unitOf(unit)),
    }),
  },
  instant: {},
  offset: methods({
    'getOffset()': ({ offset }) => fixedZone(offset),
    'toEpochSecond()': ({ second }) => BigInt(second),
    'toInstant()': (point) => convert(point, 'Instant'),
    'toLocalDate()': (point) => point.as('LocalDate'),
    'toLocalTime()': (point) => point.as('LocalTime'),
    'toLocalDateTime()': (point) => point.as('LocalDateTime'),
  }),
};

const yearOf = ({ day }: Point): number => civilOf(day).year;
const daysInMonth = (point: Point): number => lengthOfMonth(yearOf(point), civilOf(point.day).month);
const LENGTHS = methods({
  'isLeapYear()': (point) => isLeap(yearOf(point)),
  'lengthOfMonth()': daysInMonth,
  'lengthOfYear()': (point) => lengthOfYear(yearOf(point)),
});

const onDay = (day: number): Point => Point.of('LocalDate', day);
const atTime = ({ day }: Point, hour: number, minute: number, second?: number, nano?: number): Point =>
  Point.of('LocalDateTime', day, validNano(hour, minute, second, nano));
const atWall = (kind: Kind) => (point: Point, zone: Zone) => Point.of(kind, point.day, point.nano, zone);
const atInstant = (kind: Kind) => (point: Point, zone: Zone) => Point.at(kind, point.nanos, zone);
const inOverlap = (index: number) => (point: Point) => {
  const offset = point.zone.offsetsFor(point.second + point.offset).at(index);
  return Point.of(point.kind, point.day, point.nano, point.zone, offset);
};

const BY_KIND: Record<Kind, MethodTable> = {
  Year: methods({
    'getValue()': yearOf,
    'isLeap()': (year) => isLeap(yearOf(year)),
    'length()': (year) => lengthOfYear(yearOf(year)),
    'atDay(int)': (year, day) => onDay(validDayOfYear(yearOf(year), day)),
    'atMonth(int)': (year, month) => Point.of('YearMonth', validDay(yearOf(year), month, 1)),
    'atMonth(Month)': (year, { ordinal }: EnumConstant) =>
      Point.of('YearMonth', validDay(yearOf(year), ordinal + 1, 1)),
  }),
  YearMonth: {
    ...LENGTHS,
    ...methods({
      'atDay(int)': (month, date) => withValue(onDay(month.day), FIELDS.DAY_OF_MONTH, date),
      'atEndOfMonth()': (month) => onDay(month.day + daysInMonth(month) - 1),
      'isValidDay(int)': (month, date) => date >= 1 && date <= daysInMonth(month),
    }),
  },
  LocalDate: {
    ...LENGTHS,
    ...methods({
      'toEpochDay()': ({ day }) => BigInt(day),
      'atStartOfDay()': (date) => date.as('LocalDateTime'),
      'atStartOfDay(ZoneId)': atWall('ZonedDateTime'),
      'atTime(java.time.LocalTime)': ({ day }, { nano }: Point) => Point.of('LocalDateTime', day, nano),
      'atTime(int, int)': atTime,
      'atTime(int, int, int)': atTime,
      'atTime(int, int, int, int)': atTime,
      'until(java.time.LocalDate)': ({ day }, end: Point) => Period.between(day, end.day),
    }),
  },
  LocalTime: methods({
    'atDate(java.time.LocalDate)': ({ nano }, { day }: Point) => Point.of('LocalDateTime', day, nano),
    'toSecondOfDay()': ({ nano }) => quotient(nano, NANOS_PER_SECOND),
    'toNanoOfDay()': ({ nano }) => BigInt(nano),
  }),
  LocalDateTime: methods({
    'toLocalDate()': (point) => point.as('LocalDate'),
    'toLocalTime()': (point) => point.as('LocalTime'),
    'atZone(ZoneId)': atWall('ZonedDateTime'),
    'atOffset(ZoneOffset)': atWall('OffsetDateTime'),
    'toInstant(ZoneOffset)': (point, offset: Zone) => convert(point.as('OffsetDateTime', offset), 'Instant'),
    'toEpochSecond(ZoneOffset)': (point, offset: Zone) => BigInt(point.as('OffsetDateTime', offset).second),
  }),
  OffsetDateTime: methods({
    'withOffsetSameInstant(ZoneOffset)': atInstant('OffsetDateTime'),
    'withOffsetSameLocal(ZoneOffset)': atWall('OffsetDateTime'),
    'atZoneSameInstant(ZoneId)': atInstant('ZonedDateTime'),
    'atZoneSimilarLocal(ZoneId)': (point, zone: Zone) => point.as('ZonedDateTime', zone),
    'toZonedDateTime()': (point) => point.as('ZonedDateTime'),
  }),
  ZonedDateTime: methods({
    'getZone()': ({ zone }) => zone,
    'withZoneSameInstant(ZoneId)': atInstant('ZonedDateTime'),
    'withZoneSameLocal(ZoneId)': (point, zone: Zone) => point.as('ZonedDateTime', zone),
    'withFixedOffsetZone()': (point) => point.as('ZonedDateTime', fixedZone(point.offset)),
    'withEarlierOffsetAtOverlap()': inOverlap(0),
    'withLaterOffsetAtOverlap()': inOverlap(-1),
    'toOffsetDateTime()': (point) => convert(point, 'OffsetDateTime'),
  }),
  Instant: {
    ...steps(UNITS.MILLIS),
    ...methods({
      'getEpochSecond()': ({ second }) => BigInt(second),
      'getNano()': ({ nano }) => nano % NANOS_PER_SECOND,
      'toEpochMilli()': ({ millis }) => BigInt(millis),
      'atZone(ZoneId)': atInstant('ZonedDateTime'),
      'atOffset(ZoneOffset)': atInstant('OffsetDateTime'),
    }),
  },
};

const FORMATTING = methods({
  'format(java.time.format.DateTimeFormatter)': (point, formatter: Formatter) => print(formatter, point),
});

export const POINT_CLASSES: ClassDefinition[] = [
  { name: 'java.time.temporal.TemporalAccessor' },
  ...['LocalDate', 'LocalDateTime', 'ZonedDateTime'].flatMap((kind) => [
    { name: `java.time.chrono.Chrono${kind}` },
    { name: `java.time.${kind}`, isAlso: [`java.time.chrono.Chrono${kind}`] },
  ]),
  {
    name: TEMPORAL,
    bases: ['java.lang.Comparable'],
    isAlso: [DATED, ADJUSTER, 'java.time.temporal.TemporalAccessor', 'java.io.Serializable'],
    methods: OF_ALL,
  },
  ...KINDS.map((kind) => ({
    name: `java.time.${kind}`,
    bases: [TEMPORAL],
    methods: Object.assign(
      { ...BY_KIND[kind], ...(kind !== 'Instant' && FORMATTING) },
      ...aspectsOf(kind).map((aspect) => BY_ASPECT[aspect]),
    ) as MethodTable,
  })),
  {
    name: CHRONO_UNIT,
    methods: methodsOf<EnumConstant>()({
      'between(Dated, Dated)': (unit, start: Dated, end: Dated) => countBetween(start, end, unit),
    }),
  },
];
