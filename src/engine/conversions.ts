import { toStorable } from '../languages/bounds.ts';
import { momentAt, timeOf } from '../languages/moments.ts';
import { describeValue, entryOf, temporal, toText, type Value } from '../languages/values.ts';
import { Fault } from './faults.ts';

function toWhole(value: Value): number | undefined {
  if (typeof value === 'number') return Math.trunc(value);
  return /^[+-]?\d+$/.test(toText(value).trim()) ? Number(value) : undefined;
}

function toJson(value: Value): Value | undefined {
  if (typeof value !== 'string') return value;
  try {
    return toStorable(JSON.parse(value));
  } catch {
    return undefined;
  }
}

/** Each gives undefined for a value that does not fit. */
const CONVERSIONS: Record<string, (value: Value, timeZone: string) => Value | undefined> = {
  string: toText,
  integer: toWhole,
  int: toWhole,
  long: toWhole,
  double: (value) => (toText(value).trim() && Number.isFinite(Number(value)) ? Number(value) : undefined),
  boolean: (value) => toText(value).trim().toLowerCase() === 'true',
  date: (value, timeZone) => momentAt(timeOf(value, timeZone)),
  localdate: (value) =>
    /^\d{4}-\d\d-\d\d/.test(toText(value)) ? temporal('date', toText(value).slice(0, 10)) : undefined,
  json: toJson,
  array: (value) => [toJson(value)].find(Array.isArray),
};

/** Flowable's `sourceType` and `targetType`. */
export function convert(value: Value, type: string, timeZone: string): Value {
  if (value === null) return null;
  const converted = entryOf(CONVERSIONS, type)?.(value, timeZone);
  if (converted !== undefined) return converted;
  throw new Fault({
    cause: 'code',
    message: `${describeValue(value)} cannot be converted to the type "${type}".`,
  });
}
