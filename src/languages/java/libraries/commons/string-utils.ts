// The methods of StringUtils that make a text. Nearly all give null for null.
import { counted, reserveText } from '../../../sizes.ts';
import type { ClassDefinition } from '../../classes.ts';
import { joined, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { staticsOf } from '../../signatures.ts';
import { isWhitespace } from '../../text/character.ts';
import {
  lowerSign,
  repeat,
  replaceText,
  sought,
  textAfter,
  textBefore,
  trim,
  upperSign,
} from '../../text/strings.ts';
import { refuse, stringArray, type Thing } from '../../things.ts';
import { tokensOf } from '../joiners.ts';
import {
  characterTests,
  endsWith,
  hasNoText,
  ignoringCase,
  LATER_TEXT_TESTS,
  startsWith,
  TEXT_TESTS,
  textsIn,
  type Text,
} from './string-tests.ts';

const signsOf = (text: string): string[] => counted(text.split(''));
const withPlainSpaces = (text: string): string =>
  signsOf(text)
    .map((sign) => (isWhitespace(sign) ? ' ' : sign))
    .join('');

/** `signs` are those to drop. Null means white space. */
function stripping(ends: 'start' | 'end' | 'both') {
  return (text: Text, signs: Text = null): Text => {
    if (!text) return text;
    const dropped = new Set(signsOf(signs ?? ''));
    const isKept = (sign: string): boolean => !(signs === null ? isWhitespace(sign) : dropped.has(sign));
    const all = signsOf(text);
    if (!all.some(isKept)) return '';
    return text.slice(
      ends === 'end' ? 0 : all.findIndex(isKept),
      ends === 'start' ? undefined : all.findLastIndex(isKept) + 1,
    );
  };
}

const strip = stripping('both');

function padding(side: 'padStart' | 'padEnd') {
  return (text: Text, size: number, filler: Text = ' '): Text => {
    reserveText(size);
    return text?.[side](size, filler || ' ') ?? null;
  };
}

const first = (text: string, part: string): number => counted(text).indexOf(sought(text, part));
const last = (text: string, part: string): number => counted(text).lastIndexOf(sought(text, part));

function between(text: Text, open: Text, close = open): Text {
  if (text === null || open === null || close === null || first(text, open) < 0) return null;
  const rest = textAfter(text, first(text, open), open);
  return first(rest, close) < 0 ? null : textBefore(rest, first(rest, close));
}

function split(text: Text, separators: Text = null): Thing {
  if (text === null) return null;
  return stringArray(separators === null ? tokensOf(withPlainSpaces(text), ' ') : tokensOf(text, separators));
}

const join = (items: Thing[] | null, separator: Text = ''): Text =>
  items && joined(items, separator ?? '', (item) => textOf(item ?? ''));

function abbreviate(text: Text, width: number): Text {
  if (!text) return text;
  if (width < 4) raise('IllegalArgumentException', 'Minimum abbreviation width is 4');
  return text.length <= width ? text : `${text.slice(0, width - 3)}...`;
}

/** The letters that stand for two, such as ǆ, have a form of their own for the start of a word. */
export function capitalize(text: Text): Text {
  if (text && /^[\u01c4-\u01cc\u01f1-\u01f3\u10d0-\u10ff\u1f80-\u1ff3\ud800-\udbff]/.test(text))
    refuse(`the capital of "${text.slice(0, 2)}"`);
  return text && upperSign(text.charAt(0)) + text.slice(1);
}

export const uncapitalize = (text: Text): Text => text && lowerSign(text.charAt(0)) + text.slice(1);
const withoutStart = (starts: typeof startsWith) => (text: Text, part: Text) =>
  text && part && starts(text, part) ? text.slice(part.length) : text;
const withoutEnd = (ends: typeof endsWith) => (text: Text, part: Text) =>
  text && part && ends(text, part) ? text.slice(0, -part.length) : text;
export const replace = (text: Text, from: Text, to: Text): Text =>
  text && from && to !== null ? replaceText(counted(text), from, to) : text;

const CHANGES = staticsOf({
  'defaultString(String?)': (text) => text ?? '',
  'defaultString(String?, String?)': (text, fallback) => text ?? fallback,
  'defaultIfEmpty(CharSequence?, CharSequence?)': (text, fallback) => text || fallback,
  'defaultIfBlank(CharSequence?, CharSequence?)': (text, fallback) => (hasNoText(text) ? fallback : text),
  'trim(String?)': (text) => text && trim(counted(text)),
  'trimToEmpty(String?)': (text) => trim(counted(text ?? '')),
  'trimToNull(String?)': (text) => trim(counted(text ?? '')) || null,
  'strip(String?)': strip,
  'strip(String?, String?)': strip,
  'stripToEmpty(String?)': (text) => strip(text) ?? '',
  'stripToNull(String?)': (text) => strip(text) || null,
  'stripStart(String?, String?)': stripping('start'),
  'stripEnd(String?, String?)': stripping('end'),
  'deleteWhitespace(String?)': (text) => text && withPlainSpaces(text).replaceAll(' ', ''),
  'chomp(String?)': (text) => text && counted(text).replace(/(\r\n|\r|\n)$/, ''),
  'chop(String?)': (text) => text && text.slice(0, text.endsWith('\r\n') ? -2 : -1),
  'upperCase(String?)': (text) => text?.toUpperCase(),
  'lowerCase(String?)': (text) => text?.toLowerCase(),
  'capitalize(String?)': capitalize,
  'uncapitalize(String?)': uncapitalize,
  'reverse(String?)': (text) => text && counted(Array.from(text)).reverse().join(''),
  'left(String?, int)': (text, length) => text?.slice(0, Math.max(0, length)),
  'right(String?, int)': (text, length) => text && (length > 0 ? text.slice(-length) : ''),
  'mid(String?, int, int)': (text, start, length) =>
    text?.slice(Math.max(0, start)).slice(0, Math.max(0, length)),
  'substring(String?, int)': (text, start) => text?.slice(start),
  'substring(String?, int, int)': (text, start, end) => text?.slice(start, end),
  'substringBefore(String?, String?)': (text, part) =>
    text && part !== null ? textBefore(text, first(text, part)) : text,
  'substringBeforeLast(String?, String?)': (text, part) =>
    text && part ? textBefore(text, last(text, part)) : text,
  'substringAfter(String?, String?)': (text, part) =>
    text && (part === null ? '' : textAfter(text, first(text, part), part)),
  'substringAfterLast(String?, String?)': (text, part) =>
    text && (part ? textAfter(text, last(text, part), part) : ''),
  'substringBetween(String?, String?)': between,
  'substringBetween(String?, String?, String?)': between,
  'abbreviate(String?, int)': abbreviate,
  'leftPad(String?, int)': padding('padStart'),
  'leftPad(String?, int, String?)': padding('padStart'),
  'leftPad(String?, int, char)': padding('padStart'),
  'rightPad(String?, int)': padding('padEnd'),
  'rightPad(String?, int, String?)': padding('padEnd'),
  'rightPad(String?, int, char)': padding('padEnd'),
  'repeat(String?, int)': (text, count) => text && repeat(text, Math.max(0, count)),
  'remove(String?, String?)': (text, part) => replace(text, part, ''),
  'removeStart(String?, String?)': withoutStart(startsWith),
  'removeStartIgnoreCase(String?, String?)': withoutStart(ignoringCase(startsWith)),
  'removeEnd(String?, String?)': withoutEnd(endsWith),
  'removeEndIgnoreCase(String?, String?)': withoutEnd(ignoringCase(endsWith)),
  'replace(String?, String?, String?)': replace,
  'replaceOnce(String?, String?, String?)': (text, from, to) =>
    text && from && to !== null ? text.replace(sought(text, from), () => to) : text,
  'split(String?)': split,
  'split(String?, String?)': split,
  'split(String?, char)': split,
  'join(Iterable?, String?)': join,
  'join(Iterable?, char)': join,
  'join(Object[])': join,
});

const LATER_CHANGES = staticsOf({
  'normalizeSpace(String?)': (text) =>
    text && trim(withPlainSpaces(text).replace(/ +/g, ' ').replaceAll('\u00a0', ' ')),
  'stripAccents(String?)': (text) =>
    text &&
    counted(text)
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .replaceAll('Ł', 'L')
      .replaceAll('ł', 'l'),
  'getDigits(String?)': (text) =>
    text &&
    signsOf(text)
      .filter((sign) => /\p{Nd}/u.test(sign))
      .join(''),
  'truncate(String?, int)': (text, width) =>
    width < 0 ? raise('IllegalArgumentException', 'maxWith cannot be negative') : text?.slice(0, width),
  'appendIfMissing(String?, CharSequence?)': (text, end) =>
    text === null || !end || text.endsWith(end) ? text : text + end,
  'prependIfMissing(String?, CharSequence?)': (text, start) =>
    text === null || !start || text.startsWith(start) ? text : start + text,
  'firstNonBlank(...)': (...texts) => textsIn(texts).find((text) => !hasNoText(text)),
  'firstNonEmpty(...)': (...texts) => textsIn(texts).find(Boolean),
});

export const STRING_UTILS_CLASSES: ClassDefinition[] = [
  {
    name: 'org.apache.commons.lang3.StringUtils',
    fields: { EMPTY: () => '', SPACE: () => ' ', LF: () => '\n', CR: () => '\r' },
    statics: { ...TEXT_TESTS, ...LATER_TEXT_TESTS, ...characterTests(false), ...CHANGES, ...LATER_CHANGES },
  },
  {
    name: 'org.apache.commons.lang.StringUtils',
    fields: { EMPTY: () => '' },
    statics: {
      ...TEXT_TESTS,
      ...characterTests(true),
      ...CHANGES,
      // This one parts the halves of a surrogate pair.
      ...staticsOf({ 'reverse(String?)': (text) => text && signsOf(text).reverse().join('') }),
    },
  },
];
