import { lowerCase, upperCase } from '../../java/formats/locale.ts';
import { findDecimal } from '../../java/numbers/big-decimal.ts';
import { methodsOf } from '../../java/signatures.ts';
import { replaceMatches } from '../../java/text/matcher.ts';
import { FLAGS, Regex } from '../../java/text/regex.ts';
import {
  replaceText,
  sought,
  substring,
  textAfter,
  textBefore,
  trim,
  upperSign,
} from '../../java/text/strings.ts';
import { refuse, type Thing } from '../../java/things.ts';
import { counted, reserveText } from '../../sizes.ts';
import { parseDate } from '../dates.ts';
import { fail, findString, MatchedText, Matches, type DatePart } from '../values.ts';
import { forJava, forMarkup, forScript, forUrl } from './escapes.ts';
import type { Group, Subject } from './group.ts';

type Text = Subject<string>;

const FLAG_BITS: Record<string, number> = {
  i: FLAGS.CASE_INSENSITIVE,
  m: FLAGS.MULTILINE,
  s: FLAGS.DOTALL,
  r: 0,
  f: 0,
};

function regexOf(source: string, flags: string): Regex {
  const bits = flags.split('').map((flag) => FLAG_BITS[flag] ?? refuse(`the flag "${flag}" in FreeMarker`));
  const isLiteral = !flags.includes('r');
  if (isLiteral && (source === '' || /[ms]/.test(flags)))
    refuse(`the flags "${flags}" with this text in FreeMarker`);
  return new Regex(
    source,
    bits.reduce((all, bit) => all | bit, isLiteral ? FLAGS.LITERAL : 0),
  );
}

function replace({ value }: Text, from: string, to: string, flags = ''): string {
  if (flags === '') return replaceText(value, from, to);
  const [regex, limit] = [regexOf(from, flags), flags.includes('f') ? 1 : undefined];
  return flags.includes('r')
    ? replaceMatches(regex, value, to, limit)
    : regex.replace(value, () => to, limit);
}

function split({ value }: Text, separator: string, flags = ''): Thing[] {
  if (flags === '') return value.split(sought(value, separator));
  return regexOf(separator, flags).split(value, flags.includes('r') ? 0 : -1);
}

function matches({ value }: Text, source: string, flags = ''): Matches {
  const { pattern } = regexOf(source, `${flags}r`);
  const findParts = (): Thing[] => pattern.findAll(value).map(({ groups }) => new MatchedText(groups));
  const findGroups = (): Thing[] => {
    const [whole] = regexOf(`\\A(?:${source})\\z`, `${flags}r`).pattern.findAll(value, 1);
    return whole?.groups ?? refuse('the groups of a text that does not match, in FreeMarker');
  };
  return new Matches(pattern.matchesWhole(value), findParts, findGroups);
}

/** On the right, the filling goes on as if it had begun under the text. */
function padding(text: string, width: number, filling: string, start: number): string {
  if (filling === '') fail('The filling must not be empty');
  reserveText(width);
  return ''.padEnd(start + width - text.length, filling).slice(start);
}

const padLeft = ({ value }: Text, width: number, filling = ' '): string =>
  padding(value, width, filling, 0) + value;
const padRight = ({ value }: Text, width: number, filling = ' '): string =>
  value + padding(value, width, filling, value.length);

const indexOf = ({ value }: Text, part: string, from?: number): number =>
  value.indexOf(sought(value, part), from);
const lastIndexOf = ({ value }: Text, part: string): number => value.lastIndexOf(sought(value, part));

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

/** These take a number or a date too, as its text. */
export const TEXTS: Group = {
  take: (value, settings, source) => counted(settings.textOf(value, source)),
  builtIns: methodsOf<Text>()({
    'length()': ({ value }) => value.length,
    'trim()': ({ value }) => trim(value),
    'upper_case()': ({ value, settings }) => upperCase(value, settings.locale),
    'lower_case()': ({ value, settings }) => lowerCase(value, settings.locale),
    'cap_first()': ({ value }) => value.replace(/[^\0- ]/, upperSign),
    'uncap_first()': ({ value }) => value.replace(/[^\0- ]/, (sign) => sign.toLowerCase().charAt(0)),
    'capitalize()': ({ value }) => value.replace(/[^ \t\r\n]+/g, capitalized),
    'chop_linebreak()': ({ value }) => value.replace(/(\r\n?|\n)$/, ''),
    'word_list()': ({ value }) => value.split(/[ \t\n\r\f]+/).filter(Boolean),
    'contains(String)': (text, part) => indexOf(text, part) >= 0,
    'starts_with(String)': ({ value }, part) => value.startsWith(part),
    'ends_with(String)': ({ value }, part) => value.endsWith(part),
    'index_of(String)': indexOf,
    'index_of(String, int)': indexOf,
    'last_index_of(String)': lastIndexOf,
    'substring(int)': ({ value }, start) => substring(value, start),
    'substring(int, int)': ({ value }, start, end) => substring(value, start, end),
    'keep_before(String)': (text, part) => textBefore(text.value, indexOf(text, part)),
    'keep_before_last(String)': (text, part) => textBefore(text.value, lastIndexOf(text, part)),
    'keep_after(String)': (text, part) => textAfter(text.value, indexOf(text, part), part),
    'keep_after_last(String)': (text, part) => textAfter(text.value, lastIndexOf(text, part), part),
    'remove_beginning(String)': ({ value }, part) =>
      value.startsWith(part) ? value.slice(part.length) : value,
    'remove_ending(String)': ({ value }, part) =>
      value.endsWith(part) ? value.slice(0, value.length - part.length) : value,
    'ensure_starts_with(String)': ({ value }, part) => (value.startsWith(part) ? value : part + value),
    'ensure_ends_with(String)': ({ value }, part) => (value.endsWith(part) ? value : value + part),
    'left_pad(int)': padLeft,
    'left_pad(int, String)': padLeft,
    'right_pad(int)': padRight,
    'right_pad(int, String)': padRight,
    'replace(String, String)': replace,
    'replace(String, String, String)': replace,
    'split(String)': split,
    'split(String, String)': split,
    'matches(String)': matches,
    'matches(String, String)': matches,
    'html()': ({ value }) => forMarkup(value, '&#39;'),
    'xhtml()': ({ value }) => forMarkup(value, '&#39;'),
    'xml()': ({ value }) => forMarkup(value, '&apos;'),
    'j_string()': ({ value }) => forJava(value),
    'js_string()': ({ value }) => forScript(value, false),
    'json_string()': ({ value }) => forScript(value, true),
    'url()': ({ value, settings }) => forUrl(value, settings.get('url_escaping_charset')),
    'url(String)': ({ value }, charset) => forUrl(value, charset),
    'url_path()': ({ value, settings }) =>
      forUrl(value, settings.get('url_escaping_charset')).replaceAll('%2F', '/'),
    'url_path(String)': ({ value }, charset) => forUrl(value, charset).replaceAll('%2F', '/'),
    'number()': ({ value }) => {
      if (/^-?(INF|Infinity|NaN)$/.test(value)) refuse(`the number ${value} in FreeMarker`);
      return findDecimal(value) ?? fail(`"${value.slice(0, 40)}" is not a number`);
    },
    'boolean()': ({ value, settings }) =>
      [true, false].find((truth) => value === String(truth) || value === settings.findBooleanText(truth)) ??
      fail(`"${value.slice(0, 40)}" is not a boolean`),
  }),
};

export const MATCHES: Group = {
  take: (value) => (value instanceof Matches || value instanceof MatchedText ? value : undefined),
  builtIns: methodsOf<Subject<Matches | MatchedText>>()({
    // Only for the whole text is a group that took no part an empty string.
    'groups()': ({ value }) =>
      value instanceof Matches ? value.findGroups().map((group) => group ?? '') : value.groups,
  }),
};

const parsedAs =
  (part: DatePart) =>
  ({ value, settings }: Text, format?: string): Thing =>
    parseDate(value, part, settings, format);

/** These take nothing but a string. */
export const STRINGS: Group = {
  take: findString,
  builtIns: methodsOf<Text>()({
    'string()': ({ value }) => value,
    'date()': parsedAs('date'),
    'date(String)': parsedAs('date'),
    'time()': parsedAs('time'),
    'time(String)': parsedAs('time'),
    'datetime()': parsedAs('datetime'),
    'datetime(String)': parsedAs('datetime'),
  }),
};
