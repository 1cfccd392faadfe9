import { entryOf, isRecord, type Value } from '../../languages/values.ts';

const TOLERANCE = 1e-8;

export interface Mismatch {
  /** Such as `status` or `variables.amount`. */
  key: string;
  expected: Value;
  actual: Value;
  /** The pieces of a key such as `taskDetails.review.priority`, since ids and names can hold dots too. */
  element?: string;
  part?: string;
}

export const entryIn = (whole: Value, key: string): Value =>
  isRecord(whole) ? (entryOf(whole, key) ?? null) : null;

/** Null also matches unset, and numbers match to a relative tolerance. */
export function matches(expected: Value, actual: Value): boolean {
  if (typeof expected === 'number' && typeof actual === 'number') {
    return Math.abs(expected - actual) <= TOLERANCE * Math.max(1, Math.abs(expected));
  }
  if (Array.isArray(expected) && Array.isArray(actual)) {
    return (
      expected.length === actual.length &&
      expected.every((item, index) => matches(item, actual[index] ?? null))
    );
  }
  if (!isRecord(expected) || !isRecord(actual)) return expected === actual;
  return Object.keys({ ...expected, ...actual }).every((key) =>
    matches(entryIn(expected, key), entryIn(actual, key)),
  );
}

export const sorted = (items: (string | null)[]): (string | null)[] =>
  items.toSorted((left, right) => String(left).localeCompare(String(right), 'en'));
