import { CodeError } from '../../errors.ts';
import { asInJava, forJavaScript } from '../../patterns/pattern-parser.ts';
import { Pattern, type Match } from '../../patterns/pattern.ts';
import { parseDecimal } from '../decimals.ts';
import { withPlainSeparators } from '../functions/numbers.ts';
import { cannotMatch, isMisread, parsedOrNull, withCaselessReferences } from '../functions/pattern-faults.ts';
import { piecesBetween } from '../functions/patterns.ts';
import type { Functions } from '../functions/signatures.ts';
import type { Scope } from '../scope.ts';
import { joined, reserveCharacters, type FeelValue } from '../values.ts';
import { intValue } from './operators.ts';
import { camundaJson, camundaText } from './text.ts';

const JAVA_BLANKS = '\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000';
const BLANK = new RegExp(`^[${JAVA_BLANKS}]*$`);
const REPLACEMENT_PART = /\\([^]?)|\$(?:\{(\w+)\}|(\d*))/g;

/** Positions count UTF-16 units, and one outside the text makes Java throw, which feel-scala does not catch. */
function substring(text: string, position: number, length?: number): string {
  const whole = intValue(position);
  const start = whole > 0 ? whole - 1 : text.length + whole;
  const end = length === undefined ? text.length : Math.min(start + intValue(length), text.length);
  if (start >= 0 && start <= end) return text.slice(start, end);
  throw new CodeError('runtime', `substring() reaches outside a text of ${text.length} characters`);
}

/** Java takes off control characters and spaces, and no other white space. */
function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charAt(start) <= ' ') start += 1;
  while (end > start && text.charAt(end - 1) <= ' ') end -= 1;
  return text.slice(start, end);
}

/** Java's `$` also matches before a last line break, and its `\s` is ASCII. */
function respelled(atom: string, isMultiline: boolean): string | undefined {
  if (atom === '$' && !isMultiline) return '(?=(?:\\r\\n|[\\n\\r])?(?![^]))';
  if (atom === '\\s' || atom === '\\S') return atom === '\\s' ? '[ \\t-\\r]' : '[^ \\t-\\r]';
  if (!atom.startsWith('[') || !atom.includes('\\s')) return asInJava(atom);
  return forJavaScript(atom).replace(/\\[^]/g, (escape) => (escape === '\\s' ? '\\t-\\r ' : escape));
}

/** Flags that Java's patterns do not have are ignored. */
function patternOf(written: string, flags: string, caller: Scope): Pattern | null {
  reserveCharacters(written.length * 100);
  const body = flags.includes('x') ? written.replace(/(\\[^])|\s|#.*/g, '$1') : written;
  if (isMisread(body)) throw cannotMatch(written);
  const [lead = '', inline = ''] = /^\(\?([ims]+)\)/.exec(body) ?? [];
  const modes = inline + flags.replace(/[^ims]/g, '');
  const source = (modes && `(?${modes})`) + body.slice(lead.length);
  const parse = (): Pattern => new Pattern(source, (atom) => respelled(atom, modes.includes('m')));
  const pattern = parsedOrNull(body, parse, caller);
  return pattern && withCaselessReferences(pattern, modes.includes('i'));
}

/** Undefined if it names a group that the pattern lacks, or ends in a lone `$` or `\`. */
function substitute(replacement: string, { groups }: Match, { parsed }: Pattern): string | undefined {
  let isValid = true;
  const fill = (_: string, escaped?: string, name?: string, digits = ''): string => {
    if (escaped) return escaped;
    let length = 1;
    while (length < digits.length && Number(digits.slice(0, length + 1)) < groups.length) length += 1;
    const group = groups[name ? (parsed.names.get(name) ?? -1) : parseInt(digits.slice(0, length))];
    isValid &&= group !== undefined;
    reserveCharacters(group?.length ?? 0);
    return (group ?? '') + digits.slice(length);
  };
  reserveCharacters(replacement.length * 10);
  const text = replacement.replace(REPLACEMENT_PART, fill);
  return isValid ? text : undefined;
}

function replace(text: string, source: string, replacement: string, flags: string, caller: Scope): FeelValue {
  const pattern = patternOf(source, flags, caller);
  if (!pattern) return null;
  const matches = pattern.findAll(text);
  const parts: string[] = [];
  for (const [index, match] of matches.entries()) {
    const filled = substitute(replacement, match, pattern);
    if (filled === undefined)
      return caller.environment.reasons.note('the replacement has a stray "$" or "\\"');
    parts.push(text.slice(matches[index - 1]?.end ?? 0, match.start), filled);
  }
  return joined([...parts, text.slice(matches.at(-1)?.end ?? 0)], '');
}

function matches(text: string, source: string, flags: string, caller: Scope): FeelValue {
  const pattern = patternOf(source, flags, caller);
  return pattern && pattern.findAll(text, 1).length > 0;
}

function split(text: string, source: string, caller: Scope): FeelValue {
  const dividers = patternOf(source, '', caller)?.findAll(text);
  return dividers
    ? piecesBetween(
        text,
        dividers.filter(({ end }) => end > 0),
      )
    : null;
}

function extract(text: string, source: string, caller: Scope): FeelValue {
  const found = patternOf(source, '', caller)?.findAll(text);
  return found?.map(({ start, end }) => text.slice(start, end)) ?? null;
}

export const TEXT_FUNCTIONS: Functions = {
  'string(from)': (value: FeelValue) =>
    value === null || typeof value === 'string' ? value : camundaText(value),
  'to json(value)': camundaJson,
  'number(from: string, grouping separator?: string, decimal separator?: string)': (
    text: string,
    grouping?: string,
    point?: string,
  ) => parseDecimal(withPlainSeparators(text, grouping, point) ?? ''),
  'substring(string: string, start position: number)': (text: string, position: number) =>
    substring(text, position),
  'substring(string: string, start position: number, length: number)': substring,
  'string length(string: string)': (text: string) => text.length,
  'trim(string: string)': trim,
  'is blank(string: string)': (text: string) => BLANK.test(text),
  'matches(input: string, pattern: string)': (text: string, source: string, caller: Scope) =>
    matches(text, source, '', caller),
  'matches(input: string, pattern: string, flags: string)': matches,
  'replace(input: string, pattern: string, replacement: string)': (
    text: string,
    source: string,
    replacement: string,
    caller: Scope,
  ) => replace(text, source, replacement, '', caller),
  'replace(input: string, pattern: string, replacement: string, flags: string)': replace,
  'split(string: string, delimiter: string)': split,
  'extract(input: string, pattern: string)': extract,
};
