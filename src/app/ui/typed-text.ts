import {
  isJavaValue,
  isTemporal,
  temporal,
  toJsonText,
  toText,
  type TemporalKind,
  type Value,
} from '../../languages/values.ts';
import { parseDate } from '../../time/dates.ts';
import { isDuration } from '../../time/durations.ts';

export type ValueType = 'text' | 'number' | 'boolean' | TemporalKind | 'json' | 'empty';

export const TYPE_LABELS: readonly (readonly [ValueType, string])[] = [
  ['text', 'Text'],
  ['number', 'Number'],
  ['boolean', 'Yes or no'],
  ['date', 'Date'],
  ['dateTime', 'Date, time'],
  ['time', 'Time'],
  ['duration', 'Duration'],
  ['json', 'List, object'],
  ['empty', 'Empty'],
];

function isOnCalendar(text: string): boolean {
  try {
    parseDate(text, 'UTC');
    return true;
  } catch {
    return false;
  }
}

const isDate = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text) && isOnCalendar(text);
const isDateTime = (text: string): boolean => /^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(text) && isOnCalendar(text);

const TEMPORAL_FORMS: Record<TemporalKind, [isSound: (text: string) => boolean, example: string]> = {
  date: [isDate, '2030-01-31'],
  dateTime: [isDateTime, '2030-01-31T09:00:00Z'],
  time: [(text) => isDateTime(`2030-01-31T${text}`), '09:00:00'],
  duration: [(text) => isDuration(text) && text === text.toUpperCase(), 'P2DT4H'],
};
const DECIMAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

export function typeOf(value: Value): ValueType {
  if (value === null) return 'empty';
  if (isJavaValue(value)) return typeOf(value.value);
  if (isTemporal(value)) return value.$type;
  if (typeof value === 'object') return 'json';
  return typeof value === 'string' ? 'text' : typeof value === 'number' ? 'number' : 'boolean';
}

export function textOf(value: Value): string {
  return typeOf(value) === 'json' ? toJsonText(value, true) : toText(value);
}

/** Digits that a number would not keep, such as those of a postcode or of a long account number. */
function isCode(digits: string): boolean {
  return /^0\d/.test(digits) || (/^\d+$/.test(digits) && !Number.isSafeInteger(Number(digits)));
}

/** The type that someone typing this most likely means. */
export function guessType(text: string): ValueType {
  const trimmed = text.trim();
  if (trimmed === 'true' || trimmed === 'false') return 'boolean';
  if (DECIMAL.test(trimmed) && !isCode(trimmed)) return 'number';
  return /^[[{]/.test(trimmed) ? 'json' : 'text';
}

export type Parsed = { value: Value } | { problem: string };

export function parseTyped(text: string, type: ValueType): Parsed {
  const trimmed = text.trim();
  switch (type) {
    case 'text':
      return { value: text };
    case 'empty':
      return { value: null };
    case 'boolean':
      return { value: /^(true|yes)$/i.test(trimmed) };
    case 'number':
      return DECIMAL.test(trimmed) && Number.isFinite(Number(trimmed))
        ? { value: Number(trimmed) }
        : { problem: 'Write a number, such as 3 or 2.5.' };
    case 'json':
      try {
        return { value: JSON.parse(trimmed) as Value };
      } catch {
        return { problem: 'Write a list such as ["a", "b"], or an object such as {"price": 5}.' };
      }
    default: {
      const [isSound, example] = TEMPORAL_FORMS[type];
      return isSound(trimmed) ? { value: temporal(type, trimmed) } : { problem: `Write it like ${example}.` };
    }
  }
}
