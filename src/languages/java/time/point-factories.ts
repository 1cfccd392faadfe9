// The static members of java.time's dates and times, and how a variable gives one back.
import { isJavaValue, isTemporal, toText, type JavaValue, type TemporalValue } from '../../values.ts';
import type { ClassDefinition, MethodTable } from '../classes.ts';
import type { EnumConstant } from '../enums.ts';
import { Relic } from '../relic.ts';
import { staticsOf } from '../signatures.ts';
import { damaged } from '../stored.ts';
import type { Thing } from '../things.ts';
import { isLeap, NANOS_PER_DAY, NANOS_PER_HOUR, NANOS_PER_SECOND } from './civil.ts';
import { unlessFaulty } from './faults.ts';
import { checked, FIELDS, validDay, validDayOfYear, validNano } from './fields.ts';
import { ownFormatterOf, type Formatter } from './format/formatter.ts';
import { parseAs, type Parsed } from './format/parse.ts';
import { KINDS, Point, type Kind } from './point.ts';
import { convert, UNITS } from './units.ts';
import type { Clock } from './zone-classes.ts';
import { defaultZone, nowInMillis, zoneNamed, type Zone } from './zones.ts';

const readOwn = (kind: Kind, text: string): Point => parseAs(kind, ownFormatterOf(kind), text);

export const findPoint = (kind: Kind, text: string): Point | undefined =>
  unlessFaulty(() => readOwn(kind, text));

function restore(kind: Kind, stored: JavaValue | TemporalValue): Thing {
  const point = findPoint(kind, toText(stored));
  if (!point && isTemporal(stored) && kind === 'LocalTime' && /^\d\d:\d\d.*[Z@+-]/.test(stored.iso))
    return new Relic('java.time.OffsetTime', stored, 'the class OffsetTime, for a time of day with a zone');
  if (!point || kind !== 'ZonedDateTime') return point ?? damaged(stored);
  const id = isJavaValue(stored) ? stored.zone : undefined;
  const zone = typeof id === 'string' ? unlessFaulty(() => zoneNamed(id)) : undefined;
  return zone ? Point.at(kind, point.nanos, zone) : damaged(stored);
}

const numberOf = (month: number | EnumConstant): number =>
  typeof month === 'number' ? month : month.ordinal + 1;

function fromFields(kind: Kind, fields: (number | EnumConstant)[], zone?: Zone): Point {
  const [year = 0, month = 1, date = 1, hour = 0, minute = 0, second = 0, nano = 0] = fields.map(numberOf);
  return Point.of(kind, validDay(year, month, date), validNano(hour, minute, second, nano), zone);
}

/** `of` with a year, a month as a number or a Month, and so many further numbers. */
function ofFields(kind: Kind, counts: number[]): MethodTable {
  const signatures = counts.flatMap((count) =>
    ['int', 'Month'].map((month) => `of(int, ${month}${', int'.repeat(count)})`),
  );
  const make = (_: never, ...fields: (number | EnumConstant)[]): Point => fromFields(kind, fields);
  return Object.fromEntries(signatures.map((signature) => [signature, make]));
}

function zonedStatics(kind: Kind, zoneType: string): MethodTable {
  return {
    [`of(java.time.LocalDateTime, ${zoneType})`]: (_, local: Point, zone: Zone) =>
      Point.of(kind, local.day, local.nano, zone),
    [`of(java.time.LocalDate, java.time.LocalTime, ${zoneType})`]: (
      _,
      date: Point,
      time: Point,
      zone: Zone,
    ) => Point.of(kind, date.day, time.nano, zone),
    [`of(${'int, '.repeat(7)}${zoneType})`]: (_, ...args: (number | Zone)[]) =>
      fromFields(kind, args.slice(0, 7) as number[], args[7] as Zone),
  };
}

const timeOfDay = (nano: number): Point => Point.of('LocalTime', 0, nano);
const ofTime = (hour: number, minute: number, second?: number, nano?: number): Point =>
  timeOfDay(validNano(hour, minute, second, nano));
const ofSecond = (second: bigint, nanos = 0n): Point =>
  Point.at('Instant', second * UNITS.SECONDS.nanos + nanos);

const OWN_STATICS: Record<Kind, MethodTable> = {
  Year: staticsOf({
    'of(int)': (year) => fromFields('Year', [year]),
    'isLeap(long)': (year) => isLeap(Number(year % 400n)),
  }),
  YearMonth: ofFields('YearMonth', [0]),
  LocalDate: {
    ...ofFields('LocalDate', [1]),
    ...staticsOf({
      'ofEpochDay(long)': (day) => Point.of('LocalDate', Number(day)),
      'ofYearDay(int, int)': (year, day) => Point.of('LocalDate', validDayOfYear(year, day)),
    }),
  },
  LocalTime: staticsOf({
    'of(int, int)': ofTime,
    'of(int, int, int)': ofTime,
    'of(int, int, int, int)': ofTime,
    'ofSecondOfDay(long)': (second) =>
      timeOfDay(checked(FIELDS.SECOND_OF_DAY, Number(second)) * NANOS_PER_SECOND),
    'ofNanoOfDay(long)': (nano) => timeOfDay(checked(FIELDS.NANO_OF_DAY, Number(nano))),
  }),
  LocalDateTime: {
    ...ofFields('LocalDateTime', [3, 4, 5]),
    ...staticsOf({
      'of(java.time.LocalDate, java.time.LocalTime)': (date: Point, time: Point) =>
        Point.of('LocalDateTime', date.day, time.nano),
      'ofEpochSecond(long, int, ZoneOffset)': (second, nano, offset: Zone) =>
        Point.at(
          'LocalDateTime',
          ofSecond(second, BigInt(checked(FIELDS.NANO_OF_SECOND, nano))).nanos,
          offset,
        ),
    }),
  },
  OffsetDateTime: zonedStatics('OffsetDateTime', 'ZoneOffset'),
  ZonedDateTime: zonedStatics('ZonedDateTime', 'ZoneId'),
  Instant: staticsOf({
    'ofEpochMilli(long)': (millis) => Point.atMillis('Instant', millis),
    'ofEpochSecond(long)': ofSecond,
    'ofEpochSecond(long, long)': ofSecond,
  }),
};

const CONSTANTS: Partial<Record<Kind, ClassDefinition['fields']>> = {
  Instant: { EPOCH: () => ofSecond(0n) },
  LocalDate: { EPOCH: () => Point.of('LocalDate', 0) },
  LocalTime: {
    MIN: () => timeOfDay(0),
    MIDNIGHT: () => timeOfDay(0),
    NOON: () => timeOfDay(12 * NANOS_PER_HOUR),
    MAX: () => timeOfDay(NANOS_PER_DAY - 1),
  },
};

function staticsFor(kind: Kind): MethodTable {
  const common = staticsOf({
    'now()': () => Point.atMillis(kind, nowInMillis(), defaultZone()),
    'now(Clock)': ({ millis, zone }: Clock) => Point.atMillis(kind, millis, zone),
    'parse(CharSequence)': (text) => readOwn(kind, text),
    'from(Temporal)': (point: Point) => convert(point, kind),
    'from(Parsed)': (parsed: Parsed) => parsed.as(kind),
  });
  const withZones = staticsOf({
    'now(ZoneId)': (zone: Zone) => Point.atMillis(kind, nowInMillis(), zone),
    'parse(CharSequence, java.time.format.DateTimeFormatter)': (text, formatter: Formatter) =>
      parseAs(kind, formatter, text),
  });
  const ofInstant = staticsOf({
    'ofInstant(java.time.Instant, ZoneId)': ({ nanos }: Point, zone: Zone) => Point.at(kind, nanos, zone),
  });
  return {
    ...common,
    ...(kind !== 'Instant' && withZones),
    ...(/Date|Time/.test(kind) && ofInstant),
    ...OWN_STATICS[kind],
  };
}

export const POINT_FACTORIES: ClassDefinition[] = KINDS.map((kind) => ({
  name: `java.time.${kind}`,
  statics: staticsFor(kind),
  fields: CONSTANTS[kind],
  restore: (stored) => restore(kind, stored),
}));
