// What a DateTimeFormatter is made of, and how a pattern spells that.
import { spend } from '../../../budget.ts';
import { counted } from '../../../sizes.ts';
import { illegalArgument } from '../../raise.ts';
import { refuse } from '../../things.ts';
import { FIELDS, ISO_FIELDS, weekFieldsOf, type Field } from '../fields.ts';
import { weekRuleIn, type NameKind, type NameStyle } from '../locales.ts';

export const FUEL_PER_PART = 120;
const MAX_NESTING = 20;

export interface NumberPart {
  type: 'number';
  field: Field;
  min: number;
  max: number;
  /** `wide` has a plus sign once it has more than `min` digits. */
  sign: 'none' | 'minus' | 'wide';
  /** Two digits of a year from 2000 on. */
  isShortYear?: boolean;
}

export interface OffsetPart {
  type: 'offset';
  separator: string;
  /** What stands for no offset. */
  zero: string;
  /** Minutes that are zero are not printed. */
  mayOmitMinutes?: boolean;
  /** They are always printed, but a text may be without them. */
  mayLackMinutes?: boolean;
  hasSeconds?: boolean;
}

export type Part =
  | { type: 'literal'; text: string }
  | NumberPart
  | { type: 'fraction'; min: number; max: number; hasPoint: boolean }
  | { type: 'name'; field: Field; kind: NameKind; style: NameStyle }
  | OffsetPart
  | { type: 'zoneId'; isRegionOnly?: boolean }
  | { type: 'zoneName' }
  | { type: 'instant' }
  | { type: 'optional'; parts: Part[] };

export const literal = (text: string): Part => ({ type: 'literal', text });
export const optional = (...parts: Part[]): Part => ({ type: 'optional', parts });
export const digits = (
  field: Field,
  min: number,
  max = min,
  sign: NumberPart['sign'] = 'none',
): NumberPart => ({
  type: 'number',
  field,
  min,
  max,
  sign,
});

export interface Token {
  /** Empty for text that stands for itself. */
  letter: string;
  text: string;
  isQuoted: boolean;
}

/** Runs of one letter, quoted text, and other signs one by one, as all of Java's date patterns have them. */
export function tokensOf(pattern: string, unterminated: () => void): Token[] {
  const tokens: Token[] = [];
  counted(pattern);
  for (let start = 0, end = 1; start < pattern.length; start = end, end += 1) {
    spend(FUEL_PER_PART);
    const first = pattern.charAt(start);
    const letter = /[A-Za-z]/.test(first) ? first : '';
    while (letter && pattern[end] === letter) end += 1;
    if (first !== "'") {
      tokens.push({ letter, text: pattern.slice(start, end), isQuoted: false });
      continue;
    }
    while (end < pattern.length && (pattern[end] !== "'" || pattern[end + 1] === "'"))
      end += pattern[end] === "'" ? 2 : 1;
    if (end >= pattern.length) unterminated();
    tokens.push({ letter, text: pattern.slice(start + 1, end).replaceAll("''", "'") || "'", isQuoted: true });
    end += 1;
  }
  return tokens;
}

const TWO_DIGITS: Record<string, Field> = {
  d: FIELDS.DAY_OF_MONTH,
  H: FIELDS.HOUR_OF_DAY,
  h: FIELDS.CLOCK_HOUR_OF_AMPM,
  k: FIELDS.CLOCK_HOUR_OF_DAY,
  K: FIELDS.HOUR_OF_AMPM,
  m: FIELDS.MINUTE_OF_HOUR,
  s: FIELDS.SECOND_OF_MINUTE,
};

function yearPart(field: Field, count: number): Part {
  if (count === 2) return { ...digits(field, 2), isShortYear: true };
  return digits(field, count, 19, count < 4 ? 'minus' : 'wide');
}

function offsetPart(count: number, zero?: string): Part {
  const separator = count === 3 || count === 5 ? ':' : '';
  const ownZero = count === 1 ? '+00' : `+00${separator}00`;
  return {
    type: 'offset',
    separator,
    zero: zero ?? ownZero,
    mayOmitMinutes: count === 1,
    hasSeconds: count > 3,
  };
}

function partFor({ letter, text }: Token, locale: string): Part {
  const count = text.length;
  const atMost = (most: number): void => {
    if (count > most) illegalArgument(`Too many pattern letters: ${letter}`);
  };
  const number = (field: Field): Part => (count === 1 ? digits(field, 1, 19, 'minus') : digits(field, count));
  const lacking = (): never => refuse(`"${text}" in the pattern of a DateTimeFormatter`);
  const name = (field: Field, kind: NameKind): Part => {
    atMost(5);
    const style = { isFull: count === 4, standsAlone: letter === 'L' };
    return count === 5 ? lacking() : { type: 'name', field, kind, style };
  };
  const weeks = () => weekFieldsOf(weekRuleIn(locale));
  const simple = TWO_DIGITS[letter];
  if (simple || letter === 'w') atMost(2);
  if (simple) return number(simple);
  switch (letter) {
    case 'y':
    case 'u':
      return count > 9 ? lacking() : yearPart(letter === 'y' ? FIELDS.YEAR_OF_ERA : FIELDS.YEAR, count);
    case 'Y':
      return count > 9 ? lacking() : yearPart(weeks().weekBasedYear, count);
    case 'M':
    case 'L':
      return count <= 2 ? number(FIELDS.MONTH_OF_YEAR) : name(FIELDS.MONTH_OF_YEAR, 'months');
    case 'Q':
    case 'q':
      return count <= 2 ? number(ISO_FIELDS.QUARTER_OF_YEAR) : lacking();
    case 'D':
      atMost(3);
      return count === 1 ? number(FIELDS.DAY_OF_YEAR) : digits(FIELDS.DAY_OF_YEAR, count, 3);
    case 'E':
      return name(FIELDS.DAY_OF_WEEK, 'weekdays');
    case 'e':
      return count <= 2 ? digits(weeks().dayOfWeek, count) : name(FIELDS.DAY_OF_WEEK, 'weekdays');
    case 'w':
      return digits(weeks().weekOfWeekBasedYear, count, 2);
    case 'W':
      atMost(1);
      return digits(weeks().weekOfMonth, 1);
    case 'a':
      atMost(1);
      return name(FIELDS.AMPM_OF_DAY, 'halves');
    case 'S':
      return count > 9 ? lacking() : { type: 'fraction', min: count, max: count, hasPoint: false };
    case 'n':
      return count > 19 ? lacking() : digits(FIELDS.NANO_OF_SECOND, count, 19);
    case 'X':
    case 'x':
      atMost(5);
      return offsetPart(count, letter === 'X' ? 'Z' : undefined);
    case 'Z':
      atMost(5);
      return count === 4 ? lacking() : count === 5 ? offsetPart(5, 'Z') : offsetPart(2);
    case 'V':
      return count === 2 ? { type: 'zoneId' } : illegalArgument('Pattern letter count must be 2: V');
    case 'z':
      return count < 4 ? { type: 'zoneName' } : lacking();
    default:
      return 'GcFANOpgvB'.includes(letter) ? lacking() : illegalArgument(`Unknown pattern letter: ${letter}`);
  }
}

export function partsOf(pattern: string, locale: string): Part[] {
  const whole: Part[] = [];
  const open = [whole];
  const unterminated = () => illegalArgument(`Pattern ends with an incomplete string literal: ${pattern}`);
  for (const token of tokensOf(pattern, unterminated)) {
    const parts = open.at(-1) ?? whole;
    const sign = token.isQuoted ? '' : token.text;
    if (token.letter) parts.push(partFor(token, locale));
    else if (sign === '[') {
      const inner: Part[] = [];
      parts.push({ type: 'optional', parts: inner });
      if (open.push(inner) > MAX_NESTING) refuse('optional parts of a date pattern that nest so deeply');
    } else if (sign === ']') {
      if (open.pop() === whole) illegalArgument('Pattern invalid as it contains ] without previous [');
    } else if (/^[{}#]$/.test(sign)) illegalArgument(`Pattern includes reserved character: '${sign}'`);
    else parts.push(literal(token.text));
  }
  return whole;
}
