import { monthsLater } from './calendar.ts';
import { DECIMAL_OPERATIONS, negated } from './decimal-arithmetic.ts';
import { asFloat, isNumber } from './decimals.ts';
import { inLocalZone } from './local-time.ts';
import { decimal, decimalSum } from './numbers.ts';
import {
  asDateTime,
  dateTimeAt,
  DayDuration,
  FeelDate,
  FeelDateTime,
  FeelTime,
  instantOf,
  isDuration,
  MonthDuration,
  onFirstDay,
  withinDay,
  type Duration,
} from './temporals.ts';
import { joined, type FeelValue } from './values.ts';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '**';

const LONGEST_NANOSECONDS = 1e32;

export function lengthOf(duration: Duration): number {
  return duration instanceof DayDuration ? Number(duration.nanoseconds) : duration.months;
}

function withLength(like: Duration, length: number | null): Duration | null {
  if (length === null || Math.abs(length) > LONGEST_NANOSECONDS) return null;
  if (like instanceof DayDuration) return new DayDuration(BigInt(Math.trunc(length)));
  return Number.isSafeInteger(Math.trunc(length)) ? new MonthDuration(Math.trunc(length)) : null;
}

export function negate(value: FeelValue): FeelValue {
  if (isNumber(value)) return negated(value);
  if (value instanceof DayDuration) return new DayDuration(-value.nanoseconds);
  return value instanceof MonthDuration ? new MonthDuration(-value.months) : null;
}

function plusMonths(value: FeelValue, duration: MonthDuration): FeelValue {
  if (value instanceof MonthDuration) return withLength(value, value.months + duration.months);
  if (value instanceof FeelDate) return FeelDate.of(monthsLater(value, duration.months));
  if (!(value instanceof FeelDateTime)) return null;
  const date = FeelDate.of(monthsLater(value.date, duration.months));
  return date && new FeelDateTime(date, value.time);
}

function plusDays(value: FeelValue, { nanoseconds }: DayDuration): FeelValue {
  if (value instanceof DayDuration) {
    const sum = value.nanoseconds + nanoseconds;
    return Math.abs(Number(sum)) > LONGEST_NANOSECONDS ? null : new DayDuration(sum);
  }
  if (value instanceof FeelTime)
    return new FeelTime(withinDay(value.sinceMidnight + nanoseconds), value.zone);
  if (value instanceof FeelDateTime) return dateTimeAt(instantOf(value) + nanoseconds, value.time.zone);
  if (value instanceof FeelDate)
    return dateTimeAt(instantOf(asDateTime(value)) + nanoseconds, 0)?.date ?? null;
  return null;
}

export function add(left: FeelValue, right: FeelValue): FeelValue {
  if (typeof left === 'number' && typeof right === 'number') return decimalSum(left, right);
  if (typeof left === 'string' && typeof right === 'string') return joined([left, right], '');
  if (right instanceof MonthDuration) return plusMonths(left, right);
  if (right instanceof DayDuration) return plusDays(left, right);
  return isDuration(left) ? add(right, left) : null;
}

const isDated = (value: FeelValue): value is FeelDate | FeelDateTime =>
  value instanceof FeelDate || value instanceof FeelDateTime;

/** In nanoseconds. Null unless both are times or both have a date, or if just one is local and has no zone to be read in. */
export function timeBetween(later: FeelValue, earlier: FeelValue): bigint | null {
  if (later instanceof FeelTime && earlier instanceof FeelTime) {
    return timeBetween(onFirstDay(later), onFirstDay(earlier));
  }
  if (!isDated(later) || !isDated(earlier)) return null;
  const [end, start] = [asDateTime(later), asDateTime(earlier)];
  if ((end.time.zone === null) === (start.time.zone === null)) return instantOf(end) - instantOf(start);
  const [zonedEnd, zonedStart] = [inLocalZone(later), inLocalZone(earlier)];
  return zonedEnd && zonedStart && instantOf(zonedEnd) - instantOf(zonedStart);
}

function subtract(left: FeelValue, right: FeelValue): FeelValue {
  if (typeof right === 'number') return typeof left === 'number' ? decimalSum(left, -right) : null;
  if (isDuration(right)) return add(left, negate(right));
  const between = timeBetween(left, right);
  return between === null ? null : new DayDuration(between);
}

export function multiply(left: FeelValue, right: FeelValue): FeelValue {
  if (typeof right !== 'number') return typeof left === 'number' ? multiply(right, left) : null;
  if (typeof left === 'number') return decimal(left * right);
  return isDuration(left) ? withLength(left, decimal(lengthOf(left) * right)) : null;
}

export function divide(left: FeelValue, right: FeelValue): FeelValue {
  if (typeof left === 'number' && typeof right === 'number') return decimal(left / right);
  if (!isDuration(left)) return null;
  if (typeof right === 'number') return withLength(left, decimal(lengthOf(left) / right));
  return isDuration(right) && right.kind === left.kind ? decimal(lengthOf(left) / lengthOf(right)) : null;
}

function power(base: FeelValue, exponent: FeelValue): FeelValue {
  return typeof base === 'number' && typeof exponent === 'number' ? decimal(base ** exponent) : null;
}

const OPERATIONS = { '+': add, '-': subtract, '*': multiply, '/': divide, '**': power };

/** Numbers are floats here. */
export function calculate(operator: ArithmeticOperator, left: FeelValue, right: FeelValue): FeelValue {
  return OPERATIONS[operator](left, right);
}

export function calculateExactly(operator: ArithmeticOperator, left: FeelValue, right: FeelValue): FeelValue {
  if (isNumber(left) && isNumber(right)) return DECIMAL_OPERATIONS[operator](left, right);
  return calculate(operator, asFloat(left), asFloat(right));
}
