import { spend } from '../../budget.ts';
import { calculate, timeBetween, type ArithmeticOperator } from '../arithmetic.ts';
import { holds, negation, order, type Truth } from '../compare.ts';
import { DECIMAL_OPERATIONS, dividedBy } from '../decimal-arithmetic.ts';
import { asFloat, isNumber, type FeelNumber } from '../decimals.ts';
import {
  DayDuration,
  FeelDateTime,
  FeelTime,
  isDuration,
  MILLISECOND,
  MonthDuration,
  offsetOf,
  type Duration,
} from '../temporals.ts';
import { isContext, kindOf, STEP_FUEL, type Comparator, type FeelValue } from '../values.ts';
import { withOffset } from './temporal-text.ts';

/** Java's `intValue`: the fraction is dropped, and what is too large wraps round. */
export const intValue = (number: FeelNumber): number => asFloat(number) | 0;

const unitsOf = (duration: Duration): number =>
  duration instanceof DayDuration ? Number(duration.nanoseconds / MILLISECOND) : duration.months;

function multiplied(duration: Duration, factor: FeelNumber): FeelValue {
  if (duration instanceof MonthDuration) return calculate('*', duration, intValue(factor));
  return calculate(
    '+',
    new DayDuration(0n),
    new DayDuration(duration.nanoseconds * BigInt(intValue(factor))),
  );
}

/** feel-scala divides durations in whole months or milliseconds, and drops what is left over. */
function divided(duration: Duration, divisor: FeelValue): FeelValue {
  if (isDuration(divisor)) {
    const isDivisible = divisor.kind === duration.kind && unitsOf(divisor) !== 0;
    return isDivisible ? Math.trunc(unitsOf(duration) / unitsOf(divisor)) : null;
  }
  const units = isNumber(divisor) ? dividedBy(unitsOf(duration), divisor) : null;
  if (units === null) return null;
  if (duration instanceof MonthDuration) return new MonthDuration(intValue(units));
  return new DayDuration(BigInt(intValue(units)) * MILLISECOND);
}

function subtracted(left: FeelValue, right: FeelValue): FeelValue {
  if (isDuration(right))
    return isDuration(left) && left.kind !== right.kind ? null : calculate('-', left, right);
  if (kindOf(left) !== kindOf(right)) return null;
  if (!(left instanceof FeelTime && right instanceof FeelTime) || left.zone === null)
    return calculate('-', left, right);
  // Between times with offsets it gives the distance, whichever comes first.
  const between = timeBetween(withOffset(left), withOffset(right));
  return between === null ? null : new DayDuration(between < 0n ? -between : between);
}

export function calculateAsCamunda(
  operator: ArithmeticOperator,
  left: FeelValue,
  right: FeelValue,
): FeelValue {
  if (isNumber(left) && isNumber(right)) return DECIMAL_OPERATIONS[operator](left, right);
  switch (operator) {
    case '+':
      return calculate(operator, left, right);
    case '-':
      return subtracted(left, right);
    case '*':
      if (isDuration(left) && isNumber(right)) return multiplied(left, right);
      return isNumber(left) && isDuration(right) ? multiplied(right, left) : null;
    case '/':
      return isDuration(left) ? divided(left, right) : null;
    case '**':
      return null;
  }
}

/** Java orders the same moment in two zones by their clocks, and then by the zones' names. */
function orderOfZones(left: FeelDateTime, right: FeelDateTime): number {
  const [zone, otherZone] = [left.time.zone, right.time.zone];
  if (zone === otherZone || zone === null || otherZone === null) return 0;
  const nameOf = (given: string | number): string =>
    given === 0 ? 'Z' : typeof given === 'string' ? given : '+';
  return (offsetOf(left) ?? 0) - (offsetOf(right) ?? 0) || (nameOf(zone) < nameOf(otherZone) ? -1 : 1);
}

/** Null unless both are of one type that has an order. */
export function camundaOrder(left: FeelValue, right: FeelValue): number | null {
  if (kindOf(left) !== kindOf(right)) return null;
  if (left instanceof FeelTime && right instanceof FeelTime) {
    const between = timeBetween(withOffset(left), withOffset(right));
    return between === null ? null : Number(between);
  }
  if (!(left instanceof FeelDateTime && right instanceof FeelDateTime)) return order(left, right);
  const between = timeBetween(left, right);
  return between === null ? null : Number(between) || orderOfZones(left, right);
}

export const isEqual = (left: FeelValue, right: FeelValue): boolean => camundaEquals(left, right) === true;

/** Null for values of different types, but false where those are inside lists or contexts. */
function camundaEquals(left: FeelValue, right: FeelValue): Truth {
  spend(STEP_FUEL);
  if (left === null || right === null) return left === right;
  if (typeof left === 'boolean') return typeof right === 'boolean' ? left === right : null;
  if (Array.isArray(left) && Array.isArray(right))
    return left.length === right.length && left.every((item, index) => isEqual(item, right[index] ?? null));
  if (isContext(left) && isContext(right)) {
    spend(left.size * STEP_FUEL);
    const hasEntry = ([key, entry]: [string, FeelValue]): boolean =>
      right.has(key) && isEqual(entry, right.get(key) ?? null);
    return left.size === right.size && [...left].every(hasEntry);
  }
  const difference = camundaOrder(left, right);
  if (difference !== 0) return difference === null ? null : false;
  return !(left instanceof FeelTime && right instanceof FeelTime) || left.zone === right.zone;
}

export function compareAsCamunda(comparator: Comparator, left: FeelValue, right: FeelValue): Truth {
  if (comparator === '=') return camundaEquals(left, right);
  if (comparator === '!=') return negation(camundaEquals(left, right));
  return holds(comparator, camundaOrder(left, right));
}
