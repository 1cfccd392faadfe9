import { spend } from '../budget.ts';
import { CodeError } from '../errors.ts';
import { entryOf, type Value } from '../values.ts';

const FUEL_PER_CHARACTER = 4;
const UNPRINTABLE = /[\p{C}\p{Z}]/u;
const SHORT_ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' };
/** Digits that are no decimals: raised, lowered, circled and the like. */
const OTHER_DIGITS = '²³¹\u1369-\u1371⁰⁴-⁹₀-₉①-⑨⑴-⑼⒈-⒐⓪⓵-⓽⓿❶-❾➀-➈➊-➒';
const HAN_NUMERALS = '零一二三四五六七八九十百千万萬億亿兆壹貳贰參叁肆伍陸陆柒捌玖拾佰仟廿卅';
const DIGRAPHS: Record<string, string> = { Ǆ: 'ǅ', Ǉ: 'ǈ', Ǌ: 'ǋ', Ǳ: 'ǲ' };

const hexadecimal = (code: number, length: number): string => code.toString(16).padStart(length, '0');
const allOf = (set: string) => (text: string) => text !== '' && !new RegExp(`[^${set}]`, 'u').test(text);

function escaped(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code > 0xffff) return `\\U${hexadecimal(code, 8)}`;
  return (
    SHORT_ESCAPES[character] ?? (code > 0xff ? `\\u${hexadecimal(code, 4)}` : `\\x${hexadecimal(code, 2)}`)
  );
}

function repr(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const shown = (character: string): string => {
    if (character === quote) return `\\${quote}`;
    return character === '\\' || (character !== ' ' && UNPRINTABLE.test(character))
      ? escaped(character)
      : character;
  };
  return quote + Array.from(text, shown).join('') + quote;
}

function capitalize(text: string): string {
  const [first = ''] = text;
  const [head = '', ...tail] = first.toUpperCase();
  return (
    (DIGRAPHS[head] ?? head) +
    tail.join('').toLowerCase() +
    text.toLowerCase().slice(first.toLowerCase().length)
  );
}

/** Decimal digits come in runs of ten that begin with their zero. */
function digitValue(digit: string): string {
  let zero = digit.codePointAt(0) ?? 0;
  const code = zero;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero -= 1;
  return String((code - zero) % 10);
}

const title = (text: string): string => text.replace(/\p{Cased}+/gu, capitalize);

const METHODS: Record<string, (text: string) => Value> = {
  repr,
  ascii: (text) => text.replace(/\P{ASCII}/gu, escaped),
  json: (text) => JSON.stringify(text),
  asciiJson: (text) =>
    JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${hexadecimal(unit.charCodeAt(0), 4)}`),
  asciiDigits: (text) => text.replace(/\p{Nd}/gu, digitValue),
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  casefold: (text) => text.replace(/[^ı]/gu, (one) => one.toLowerCase().toUpperCase().toLowerCase()),
  swapcase: (text) =>
    text.replace(/\p{Uppercase}+|\p{Lowercase}+/gu, (run) =>
      /\p{Uppercase}/u.test(run) ? run.toLowerCase() : run.toUpperCase(),
    ),
  capitalize,
  title,
  isalpha: allOf('\\p{L}'),
  isalnum: allOf('\\p{L}\\p{N}'),
  isdecimal: allOf('\\p{Nd}'),
  isdigit: allOf(`\\p{Nd}${OTHER_DIGITS}`),
  isnumeric: allOf(`\\p{N}${HAN_NUMERALS}`),
  islower: (text) => /\p{Lowercase}/u.test(text) && !/[\p{Uppercase}\p{Lt}]/u.test(text),
  isupper: (text) => /\p{Uppercase}/u.test(text) && !/[\p{Lowercase}\p{Lt}]/u.test(text),
  istitle: (text) =>
    /\p{Cased}/u.test(text) && !/\p{Cased}[\p{Uppercase}\p{Lt}]|(?<!\p{Cased})\p{Lowercase}/u.test(text),
  isidentifier: (text) => /^[\p{XID_Start}_]/u.test(text) && !/\P{XID_Continue}/u.test(text),
  isprintable: (text) => !UNPRINTABLE.test(text.replaceAll(' ', '')),
  NFC: (text) => text.normalize('NFC'),
  NFD: (text) => text.normalize('NFD'),
  NFKC: (text) => text.normalize('NFKC'),
  NFKD: (text) => text.normalize('NFKD'),
};

/** What needs Unicode's tables, which MicroPython lacks. */
export function unicodeMethod(name: string, text: string): Value {
  spend(text.length * FUEL_PER_CHARACTER);
  const method = entryOf(METHODS, name);
  if (!method) throw new CodeError('runtime', `Text has no method "${name}"`);
  return method(text);
}
