import { MAX_CHARACTERS, MAX_DEPTH, MAX_ITEMS, tooLarge, tooNested } from '../bounds.ts';
import { spend } from '../budget.ts';
import { CodeError } from '../errors.ts';
import { isJavaValue, isTemporal, temporal, type TemporalKind, type Value } from '../values.ts';
import { fitsFloat, isWhole, parseDecimal, type Decimal } from './decimals.ts';
import { plainNumber } from './numbers.ts';
import { parseDateTime, parseTemporal, temporalText } from './temporal-text.ts';
import type { Temporal } from './temporals.ts';
import { isContext, joined, STEP_FUEL, type FeelRange, type FeelValue } from './values.ts';

const LARGEST_LONG = 2 ** 63;

const TAGS: Record<Temporal['kind'], TemporalKind> = {
  date: 'date',
  time: 'time',
  'date and time': 'dateTime',
  'days and time duration': 'duration',
  'years and months duration': 'duration',
};

/** What FEEL has no type for, such as a duration of months and days, arrives as text. */
export function fromValue(value: Value): FeelValue {
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map(fromValue);
  if (isJavaValue(value)) {
    const digits = typeof value.value === 'number' && typeof value.digits === 'string' ? value.digits : '';
    return parseDecimal(digits) ?? fromValue(value.value);
  }
  if (isTemporal(value)) {
    return (value.$type === 'dateTime' ? parseDateTime(value.iso) : parseTemporal(value.iso)) ?? value.iso;
  }
  return new Map(Object.entries(value).map(([key, entry]) => [key, fromValue(entry)]));
}

/** The engines too round a fraction to a float as they store it, but they keep every digit of a long. */
function storedNumber(number: Decimal, mayRound: boolean): number {
  const { float } = number;
  const isLong = isWhole(number) && Math.abs(float) <= LARGEST_LONG;
  if (Number.isFinite(float) && (mayRound || !isLong || fitsFloat(number))) return float || 0;
  const digits = isLong ? number.big.toFixed() : number.big.toExponential(3);
  throw new CodeError('unsupported', `A variable cannot hold the number ${digits} exactly. Keep it as text`);
}

/** A variable holds a range as its text, and a function as null. `mayRound` is for what is only shown. */
export function toValue(whole: FeelValue, { mayRound = false } = {}): Value {
  let items = 0;
  let characters = 0;

  function convert(value: FeelValue, depth: number): Value {
    spend(STEP_FUEL);
    items += 1;
    if (typeof value === 'string') characters += value.length;
    if (items > MAX_ITEMS || characters > MAX_CHARACTERS) throw tooLarge();
    if (depth > MAX_DEPTH) throw tooNested();
    if (value === 0) return 0;
    if (value === null || typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map((item) => convert(item, depth + 1));
    if (isContext(value)) {
      for (const key of value.keys()) characters += key.length;
      return Object.fromEntries([...value].map(([key, entry]) => [key, convert(entry, depth + 1)]));
    }
    if (value.kind === 'number') return storedNumber(value, mayRound);
    if (value.kind === 'function') return null;
    if (value.kind === 'range') return convert(rangeText(value), depth);
    return temporal(TAGS[value.kind], temporalText(value));
  }

  return convert(whole, 0);
}

function rangeText({ start, end, startIncluded, endIncluded, comparator }: FeelRange): string {
  if (comparator) return `${comparator} ${quoted(start ?? end)}`;
  return joined([startIncluded ? '[' : '(', quoted(start), '..', quoted(end), endIncluded ? ']' : ')'], '');
}

function quoted(value: FeelValue): string {
  return typeof value === 'string' ? joined([JSON.stringify(value)], '') : textOf(value);
}

/** The value as `string()` writes it. */
export function textOf(value: FeelValue): string {
  spend(STEP_FUEL * 3);
  if (typeof value === 'number') return plainNumber(value);
  if (value === null || typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `[${joined(value.map(quoted), ', ')}]`;
  if (isContext(value)) {
    const entries = [...value].map(([key, entry]) => `${key}: ${quoted(entry)}`);
    return `{${joined(entries, ', ')}}`;
  }
  if (value.kind === 'number') {
    spend(Math.abs(value.big.e) * 4);
    return value.big.toFixed();
  }
  if (value.kind === 'function') return 'function';
  return value.kind === 'range' ? rangeText(value) : temporalText(value);
}
