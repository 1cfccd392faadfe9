// What Groovy adds to java.time from its version 2.5 on.
import type { ClassDefinition } from '../../classes.ts';
import type { EnumConstant } from '../../enums.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { isFromPlainJson } from '../../stored.ts';
import { refuse, type Closure, type Thing } from '../../things.ts';
import { Duration, Period } from '../amounts.ts';
import { TEMPORAL, unitOf } from '../enum-classes.ts';
import { fieldOf, valueOf } from '../fields.ts';
import { Formatter } from '../format/formatter.ts';
import { parseAs } from '../format/parse.ts';
import { print } from '../format/print.ts';
import { JavaDate } from '../legacy/date.ts';
import { timeAt } from '../legacy/wall.ts';
import { KINDS, Point } from '../point.ts';
import { plus, UNITS, type Unit } from '../units.ts';
import { defaultZone } from '../zones.ts';

/** What `+ 1` and `next` add. */
function ownUnit(point: Point): Unit {
  if (point.has('fraction')) return UNITS.SECONDS;
  if (point.has('day')) return UNITS.DAYS;
  return point.has('month') ? UNITS.MONTHS : UNITS.YEARS;
}

function step(from: Point, to: Point, unit: Unit, closure: Closure, sign: number): void {
  if (from.kind !== to.kind) raise('GroovyRuntimeException', 'Temporal arguments must be of the same type.');
  const isWithin = ({ nanos }: Point): boolean => (to.nanos - nanos) * BigInt(sign) >= 0n;
  if (!isWithin(from) || from.kind === 'LocalTime') refuse('steps between these two times');
  for (let point = from; isWithin(point); point = plus(point, BigInt(sign), unit)) closure.call(point);
}

function amountBetween(start: Point, end: Point): Thing {
  if (start.kind !== end.kind)
    raise('GroovyRuntimeException', 'Temporal arguments must be of the same type.');
  if (!start.has('fraction') && !start.has('day')) refuse(`the operator >> of ${start.kind}`);
  return start.has('fraction') ? new Duration(end.nanos - start.nanos) : Period.between(start.day, end.day);
}

function toDate(point: Point): JavaDate {
  if (point.has('instant')) return new JavaDate(point.millis);
  if (!point.has('day')) refuse(`the method toDate() of ${point.kind}`);
  return new JavaDate(timeAt({ day: point.day, millis: Math.floor(point.nano / 1e6) }, defaultZone()));
}

/** A plain date may have been a java.util.Date, whose patterns can ask for the time of day. */
function format(point: Point, pattern: string): string {
  const isWidened = point.kind === 'LocalDate' && isFromPlainJson(point);
  return print(Formatter.ofPattern(pattern), isWidened ? point.as('ZonedDateTime', defaultZone()) : point);
}

const OF_ALL = methodsOf<Point>()({
  'plus(long)': (point, amount) => plus(point, amount, ownUnit(point)),
  'minus(long)': (point, amount) => plus(point, -amount, ownUnit(point)),
  'next()': (point) => plus(point, 1n, ownUnit(point)),
  'previous()': (point) => plus(point, -1n, ownUnit(point)),
  'rightShift(Temporal)': amountBetween,
  'getAt(TemporalField)': (point, field: Thing) => BigInt(valueOf(point, fieldOf(field))),
  'upto(Temporal, Closure)': (from, to: Point, closure) => step(from, to, ownUnit(from), closure, 1),
  'downto(Temporal, Closure)': (from, to: Point, closure) => step(from, to, ownUnit(from), closure, -1),
  'upto(Temporal, TemporalUnit, Closure)': (from, to: Point, unit: EnumConstant, closure) =>
    step(from, to, unitOf(unit), closure, 1),
  'downto(Temporal, TemporalUnit, Closure)': (from, to: Point, unit: EnumConstant, closure) =>
    step(from, to, unitOf(unit), closure, -1),
  'toDate()': toDate,
});

export const POINT_ADDITIONS: ClassDefinition[] = [
  { name: TEMPORAL, groovyMethods: OF_ALL },
  ...KINDS.filter((kind) => /Date|Time/.test(kind)).map((kind) => ({
    name: `java.time.${kind}`,
    groovyMethods: methodsOf<Point>()({ 'format(String)': format }),
    groovyStatics: staticsOf({
      'parse(CharSequence, String)': (text, pattern) => parseAs(kind, Formatter.ofPattern(pattern), text),
    }),
  })),
  {
    name: 'java.time.LocalDate',
    groovyMethods: methodsOf<Point>()({
      'leftShift(java.time.LocalTime)': ({ day }, { nano }: Point) => Point.of('LocalDateTime', day, nano),
    }),
  },
  {
    name: 'java.time.DayOfWeek',
    groovyMethods: methodsOf<EnumConstant>()({
      'isWeekend()': ({ ordinal }) => ordinal >= 5,
      'isWeekday()': ({ ordinal }) => ordinal < 5,
    }),
  },
];
