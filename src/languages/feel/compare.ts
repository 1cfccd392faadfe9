import { spend } from '../budget.ts';
import { timeBetween } from './arithmetic.ts';
import { compareNumbers, isNumber } from './decimals.ts';
import { DayDuration, MILLISECOND, MonthDuration } from './temporals.ts';
import { FeelRange, isContext, kindOf, STEP_FUEL, type Comparator, type FeelValue } from './values.ts';

/** FEEL's logic has three values: null is "not known". */
export type Truth = boolean | null;

const CHARACTERS_PER_FUEL = 8;

export function allOf(values: readonly FeelValue[]): Truth {
  if (values.includes(false)) return false;
  return values.every((value) => value === true) ? true : null;
}

export function anyOf(values: readonly FeelValue[]): Truth {
  if (values.includes(true)) return true;
  return values.every((value) => value === false) ? false : null;
}

export function negation(value: FeelValue): Truth {
  return typeof value === 'boolean' ? !value : null;
}

/** Below zero if `left` comes first. Null if the two have no order. Moments count to the millisecond. */
export function order(left: FeelValue, right: FeelValue): number | null {
  spend(STEP_FUEL);
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  if (isNumber(left) && isNumber(right)) return compareNumbers(left, right);
  if (typeof left === 'string' && typeof right === 'string') {
    spend(Math.min(left.length, right.length) / CHARACTERS_PER_FUEL);
    return left === right ? 0 : left < right ? -1 : 1;
  }
  if (left instanceof MonthDuration && right instanceof MonthDuration) return left.months - right.months;
  if (left instanceof DayDuration && right instanceof DayDuration) {
    return Number(left.nanoseconds - right.nanoseconds);
  }
  const between = timeBetween(left, right);
  return between === null ? null : Number(between / MILLISECOND);
}

function sameRange(left: FeelRange, right: FeelRange): Truth {
  const sameForm =
    left.comparator === right.comparator &&
    left.startIncluded === right.startIncluded &&
    left.endIncluded === right.endIncluded;
  return sameForm && allOf([equals(left.start, right.start), equals(left.end, right.end)]);
}

/** Null for values of different types. */
export function equals(left: FeelValue, right: FeelValue): Truth {
  spend(STEP_FUEL);
  if (left === null || right === null) return left === right;
  if (kindOf(left) !== kindOf(right)) return null;
  if (Array.isArray(left) && Array.isArray(right)) {
    return (
      left.length === right.length && allOf(left.map((item, index) => equals(item, right[index] ?? null)))
    );
  }
  if (isContext(left) && isContext(right)) {
    if (left.size !== right.size) return false;
    spend(left.size * STEP_FUEL);
    return allOf([...left].map(([key, entry]) => right.has(key) && equals(entry, right.get(key) ?? null)));
  }
  if (left instanceof FeelRange && right instanceof FeelRange) return sameRange(left, right);
  return order(left, right) === 0 || left === right;
}

export function isSame(left: FeelValue, right: FeelValue): boolean {
  return equals(left, right) === true;
}

export function compare(comparator: Comparator, left: FeelValue, right: FeelValue): Truth {
  if (comparator === '=') return equals(left, right);
  if (comparator === '!=') return negation(equals(left, right));
  return holds(comparator, order(left, right));
}

/** Whether two values whose `order` is this pass `<`, `<=`, `>` or `>=`. */
export function holds(comparator: Comparator, difference: number | null): Truth {
  if (difference === null) return null;
  if (difference === 0) return comparator.endsWith('=');
  return comparator.startsWith('<') === difference < 0;
}

export function isInRange(value: FeelValue, range: FeelRange): Truth {
  if (range.comparator) return compare(range.comparator, value, range.start ?? range.end);
  const afterStart = compare(range.startIncluded ? '>=' : '>', value, range.start);
  const beforeEnd = compare(range.endIncluded ? '<=' : '<', value, range.end);
  return afterStart === null || beforeEnd === null ? null : afterStart && beforeEnd;
}

/** What `value in test` means: inside a range, among a list's items and ranges, or equal. */
export function isIn(value: FeelValue, test: FeelValue): Truth {
  if (test instanceof FeelRange) return isInRange(value, test);
  if (!Array.isArray(test)) return equals(value, test) === true;
  const isAmong = test.some(
    (item) => (item instanceof FeelRange && isInRange(value, item)) || isSame(value, item),
  );
  return isAmong || isSame(value, test);
}
