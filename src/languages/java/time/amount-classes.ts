import { isJavaValue, isTemporal, toText, type JavaValue, type TemporalValue } from '../../values.ts';
import type { ClassDefinition, MethodTable } from '../classes.ts';
import type { EnumConstant } from '../enums.ts';
import { raise } from '../raise.ts';
import { Relic } from '../relic.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { asFromPlainJson, damaged } from '../stored.ts';
import type { Thing } from '../things.ts';
import { DURATION, Duration, findDuration, findPeriod, PERIOD, Period, periodFor } from './amounts.ts';
import { quotient } from './civil.ts';
import type { Dated } from './dated.ts';
import { unitOf } from './enum-classes.ts';
import type { Point } from './point.ts';
import { pairOf } from './stand-ins.ts';
import { checkSupport, convert, longOf, stepToTruncate, UNITS, type Unit } from './units.ts';

const AMOUNT = 'java.time.temporal.TemporalAmount';
const { DAYS, HOURS, MINUTES, SECONDS, MILLIS, NANOS } = UNITS;

function lasting(amount: bigint, unit: Unit): Duration {
  if (unit.nanos > DAYS.nanos)
    raise('UnsupportedTemporalTypeException', 'Unit must not have an estimated duration');
  return new Duration(amount * unit.nanos);
}

const sum = (left: Duration, right: Duration): Duration => new Duration(left.nanos + right.nanos);
const times = ({ nanos }: Duration, factor: bigint): Duration => new Duration(nanos * factor);
const dividedBy = (nanos: bigint, divisor: bigint): bigint =>
  divisor === 0n ? raise('ArithmeticException', 'Cannot divide by zero') : nanos / divisor;

/** Seconds and more are counted from the whole seconds, which are rounded down. */
const countOf = ({ nanos, seconds }: Duration, unit: Unit): bigint =>
  longOf((unit.nanos >= SECONDS.nanos ? seconds * SECONDS.nanos : nanos) / unit.nanos);

function between(from: Dated, to: Dated): Duration {
  const [start, given] = pairOf(from, to);
  const end = convert(given, start.kind);
  checkSupport(start, SECONDS);
  return new Duration(end.nanos - start.nanos);
}

const forEachUnit = (entries: (unit: Unit) => MethodTable): MethodTable =>
  Object.assign({}, ...[DAYS, HOURS, MINUTES, SECONDS, MILLIS, NANOS].map(entries)) as MethodTable;

const unreadable = (className: string): never =>
  raise('DateTimeParseException', `Text cannot be parsed to a ${className}`);

/** A plain duration may be a Period, or neither of the two. */
function restoreDuration(stored: JavaValue | TemporalValue): Thing {
  if (!isTemporal(stored)) return damaged(stored);
  const exact = findDuration(stored.iso);
  if (exact) return new Duration(exact.nanos, stored);
  const lack = `a Java class for ${stored.iso.slice(0, 40)}, which is neither a Duration nor a Period`;
  return findPeriod(stored.iso) ?? new Relic(AMOUNT, stored, lack);
}

const DURATION_CLASS: ClassDefinition = {
  name: DURATION,
  bases: ['java.lang.Comparable'],
  isAlso: [AMOUNT, 'java.io.Serializable'],
  fields: { ZERO: () => new Duration(0n) },
  restore: restoreDuration,
  statics: {
    ...forEachUnit((unit) => ({ [`of${unit.label}(long)`]: (_, amount: bigint) => lasting(amount, unit) })),
    ...staticsOf({
      'ofSeconds(long, long)': (seconds, nanos) => new Duration(seconds * SECONDS.nanos + nanos),
      'of(long, TemporalUnit)': (amount, unit: EnumConstant) => lasting(amount, unitOf(unit)),
      'parse(CharSequence)': (text) => findDuration(text) ?? unreadable('Duration'),
      'between(Dated, Dated)': between,
    }),
  },
  methods: {
    ...forEachUnit((unit) => ({
      [`plus${unit.label}(long)`]: (own: Duration, amount: bigint) => sum(own, lasting(amount, unit)),
      [`minus${unit.label}(long)`]: (own: Duration, amount: bigint) => sum(own, lasting(-amount, unit)),
      [`to${unit.label}()`]: (own: Duration) => countOf(own, unit),
    })),
    ...methodsOf<Duration>()({
      'getSeconds()': ({ seconds }) => seconds,
      'get(TemporalUnit)': ({ seconds, fraction }, given: EnumConstant) => {
        const unit = unitOf(given);
        if (unit !== SECONDS && unit !== NANOS)
          raise('UnsupportedTemporalTypeException', `Unsupported unit: ${unit.label}`);
        return unit === SECONDS ? seconds : BigInt(fraction);
      },
      'getNano()': ({ fraction }) => fraction,
      'toDaysPart()': (own) => countOf(own, DAYS),
      'toHoursPart()': (own) => Number(countOf(own, HOURS) % 24n),
      'toMinutesPart()': (own) => Number(countOf(own, MINUTES) % 60n),
      'toSecondsPart()': ({ seconds }) => Number(seconds % 60n),
      'toMillisPart()': ({ fraction }) => quotient(fraction, 1e6),
      'toNanosPart()': ({ fraction }) => fraction,
      'isZero()': ({ nanos }) => nanos === 0n,
      'isNegative()': ({ nanos }) => nanos < 0n,
      'plus(java.time.Duration)': sum,
      'minus(java.time.Duration)': (own, other: Duration) => sum(own, times(other, -1n)),
      'plus(long, TemporalUnit)': (own, amount, unit: EnumConstant) =>
        sum(own, lasting(amount, unitOf(unit))),
      'minus(long, TemporalUnit)': (own, amount, unit: EnumConstant) =>
        sum(own, lasting(-amount, unitOf(unit))),
      'multipliedBy(long)': times,
      'dividedBy(long)': ({ nanos }, divisor) => new Duration(dividedBy(nanos, divisor)),
      'dividedBy(java.time.Duration)': ({ nanos }, other: Duration) => longOf(dividedBy(nanos, other.nanos)),
      'negated()': (own) => times(own, -1n),
      'abs()': (own) => times(own, own.nanos < 0n ? -1n : 1n),
      'truncatedTo(TemporalUnit)': ({ nanos }, unit: EnumConstant) =>
        new Duration(nanos - (nanos % stepToTruncate(unitOf(unit)))),
    }),
  },
  groovyMethods: methodsOf<Duration>()({
    'plus(long)': (own, seconds) => sum(own, lasting(seconds, SECONDS)),
    'minus(long)': (own, seconds) => sum(own, lasting(-seconds, SECONDS)),
    'next()': (own) => sum(own, lasting(1n, SECONDS)),
    'previous()': (own) => sum(own, lasting(-1n, SECONDS)),
    'multiply(long)': times,
    'div(long)': ({ nanos }, divisor) => new Duration(dividedBy(nanos, divisor)),
    'negative()': (own) => times(own, -1n),
    'isPositive()': ({ nanos }) => nanos > 0n,
  }),
};

const added = (own: Period, years: number, months: number, days: number): Period =>
  new Period(own.years + years, own.months + months, own.days + days);

const PERIOD_CLASS: ClassDefinition = {
  name: PERIOD,
  isAlso: [AMOUNT, 'java.io.Serializable'],
  fields: { ZERO: () => new Period(0, 0, 0) },
  restore: (stored) => (isJavaValue(stored) && findPeriod(toText(stored.value))) || damaged(stored),
  standIn(thing) {
    const period = periodFor(thing);
    return period && asFromPlainJson(period);
  },
  statics: staticsOf({
    'of(int, int, int)': (years, months, days) => new Period(years, months, days),
    'ofYears(int)': (years) => new Period(years, 0, 0),
    'ofMonths(int)': (months) => new Period(0, months, 0),
    'ofWeeks(int)': (weeks) => new Period(0, 0, weeks * 7),
    'ofDays(int)': (days) => new Period(0, 0, days),
    'parse(CharSequence)': (text) => findPeriod(text) ?? unreadable('Period'),
    'between(java.time.LocalDate, java.time.LocalDate)': (start: Point, end: Point) =>
      Period.between(start.day, end.day),
  }),
  methods: methodsOf<Period>()({
    'getYears()': ({ years }) => years,
    'getMonths()': ({ months }) => months,
    'getDays()': ({ days }) => days,
    'toTotalMonths()': ({ totalMonths }) => BigInt(totalMonths),
    'isZero()': ({ years, months, days }) => years === 0 && months === 0 && days === 0,
    'isNegative()': ({ years, months, days }) => Math.min(years, months, days) < 0,
    'plus(java.time.Period)': (own, { years, months, days }: Period) => added(own, years, months, days),
    'minus(java.time.Period)': (own, { years, months, days }: Period) => added(own, -years, -months, -days),
    'plusYears(long)': (own, years) => added(own, Number(years), 0, 0),
    'plusMonths(long)': (own, months) => added(own, 0, Number(months), 0),
    'plusDays(long)': (own, days) => added(own, 0, 0, Number(days)),
    'minusYears(long)': (own, years) => added(own, -Number(years), 0, 0),
    'minusMonths(long)': (own, months) => added(own, 0, -Number(months), 0),
    'minusDays(long)': (own, days) => added(own, 0, 0, -Number(days)),
    'withYears(int)': ({ months, days }, years) => new Period(years, months, days),
    'withMonths(int)': ({ years, days }, months) => new Period(years, months, days),
    'withDays(int)': ({ years, months }, days) => new Period(years, months, days),
    'multipliedBy(int)': (own, factor) => own.times(factor),
    'negated()': (own) => own.times(-1),
    'normalized()': ({ totalMonths, days }) => new Period(quotient(totalMonths, 12), totalMonths % 12, days),
  }),
  groovyMethods: methodsOf<Period>()({
    'plus(long)': (own, days) => added(own, 0, 0, Number(days)),
    'minus(long)': (own, days) => added(own, 0, 0, -Number(days)),
    'multiply(int)': (own, factor) => own.times(factor),
    'negative()': (own) => own.times(-1),
  }),
};

export const AMOUNT_CLASSES: ClassDefinition[] = [{ name: AMOUNT }, DURATION_CLASS, PERIOD_CLASS];
