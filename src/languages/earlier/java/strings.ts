import { CodeError } from '../../errors.ts';
import { Pattern } from '../../patterns/pattern.ts';
import {
  arities,
  counted,
  fail,
  indexIn,
  integerIn,
  isNumeric,
  joined,
  numberIn,
  reserveText,
  textOf,
  type Methods,
  type Thing,
} from './things.ts';

const patternIn = (thing: Thing | undefined): Pattern => new Pattern(textOf(thing));

function replaceMatches(text: string, [pattern, replacement]: Thing[], limit?: number): string {
  const parts: string[] = [];
  let copied = 0;
  for (const { start, end, groups } of patternIn(pattern).findAll(text, limit)) {
    const expand = (_: string, escaped?: string, group?: string): string =>
      counted(escaped ?? groups[Number(group)] ?? '');
    const inserted =
      typeof replacement === 'function'
        ? textOf(replacement(...(groups.length > 1 && arities.get(replacement) === 1 ? [groups] : groups)))
        : counted(textOf(replacement)).replace(/\\([^])|\$(\d)/g, expand);
    parts.push(text.slice(copied, start), inserted);
    copied = end;
  }
  return joined([...parts, text.slice(copied)], '');
}

function split(text: string, [pattern = null, given = 0]: Thing[]): string[] {
  if (pattern === null) return text.split(/\s+/).filter(Boolean);
  const limit = integerIn(given);
  const matches = patternIn(pattern)
    .findAll(text)
    .filter(({ end }) => end > 0);
  const parts: string[] = [];
  let copied = 0;
  for (const { start, end } of limit > 0 ? matches.slice(0, limit - 1) : matches) {
    parts.push(text.slice(copied, start));
    copied = end;
  }
  parts.push(text.slice(copied));
  if (limit === 0 && matches.length > 0) while (parts.at(-1) === '') parts.pop();
  return parts;
}

/** Rounds the number as it is written, so that 1.005 becomes 1.01, as a `BigDecimal` does. */
export function roundTo(
  number: number,
  digits: number,
  round: (scaled: number) => number = Math.round,
): number {
  const scaled = Number((Math.abs(number) * 10 ** digits).toPrecision(15));
  return (Math.sign(number) * round(scaled)) / 10 ** digits;
}

function formatted(argument: Thing | undefined, kind: string, precision: number | undefined): string {
  if (argument === undefined) return fail(`The format has no argument for %${kind}`);
  if (kind === 'd') return String(integerIn(argument));
  if (!'sbxf'.includes(kind)) throw new CodeError('unsupported', `The format %${kind} is not supported`);
  if (kind === 'x') return integerIn(argument).toString(16);
  if (kind === 'f') return roundTo(numberIn(argument), precision ?? 6).toFixed(precision ?? 6);
  return textOf(argument).slice(0, precision);
}

/** `String.format`, for %s, %d, %f, %x, %b, %n and %%. */
export function format(template: string, args: Thing[]): string {
  let next = 0;
  const convert = (
    _: string,
    place: string | undefined,
    flags: string,
    width: string,
    precision: string | undefined,
    kind: string,
  ): string => {
    reserveText(100 + Number(width));
    if (kind === '%' || kind === 'n') return kind === 'n' ? '\n' : '%';
    let text = counted(
      formatted(
        args[place ? Number(place) - 1 : next++],
        kind,
        precision === undefined ? undefined : Number(precision),
      ),
    );
    if (flags.includes(',') && 'df'.includes(kind))
      text = text.replace(/(?<=^-?\d+)(?=(\d{3})+(\.|$))/g, ',');
    if (flags.includes('+') && !text.startsWith('-')) text = `+${text}`;
    if (flags.includes('-')) return text.padEnd(Number(width));
    if (!flags.includes('0')) return text.padStart(Number(width));
    const sign = /^[+-]/.exec(text)?.[0] ?? '';
    return sign + text.slice(sign.length).padStart(Number(width) - sign.length, '0');
  };
  return counted(template).replace(
    /%(?:(\d\d?)\$)?([-+0,]{0,4})(\d{0,4})(?:\.(\d\d?))?([a-zA-Z%])/g,
    convert,
  );
}

export function repeat(text: string, times: Thing | undefined): string {
  const count = integerIn(times);
  reserveText(text.length * count);
  return count < 0 ? fail('Text cannot be repeated fewer than 0 times') : text.repeat(count);
}

function padding(text: string, [width, filler = ' ']: Thing[]): string {
  reserveText(integerIn(width));
  return ''.padEnd(integerIn(width) - text.length, textOf(filler));
}

/** A search can compare the whole of what it seeks at each place. */
export function sought(text: string, thing: Thing | undefined): string {
  const part = textOf(thing);
  for (let charged = 8; charged < part.length; charged += 8) counted(text);
  return part;
}

export function compareTexts(left: string, right: string): number {
  return counted(left) < right ? -1 : Number(left > right);
}

export const STRING_METHODS: Methods<string> = {
  length: (text) => text.length,
  size: (text) => text.length,
  isEmpty: (text) => text === '',
  isBlank: (text) => text.trim() === '',
  charAt: (text, [index]) => text.charAt(indexIn(index, text.length)),
  contains: (text, [part]) => text.includes(sought(text, part)),
  startsWith: (text, [part, from = 0]) => text.startsWith(textOf(part), integerIn(from)),
  endsWith: (text, [part]) => text.endsWith(textOf(part)),
  indexOf: (text, [part, from = 0]) => text.indexOf(sought(text, part), integerIn(from)),
  lastIndexOf: (text, [part, from = text.length]) => text.lastIndexOf(sought(text, part), integerIn(from)),
  equalsIgnoreCase: (text, [other]) =>
    typeof other === 'string' && text.toLowerCase() === counted(other).toLowerCase(),
  compareToIgnoreCase: (text, [other]) =>
    compareTexts(text.toLowerCase(), counted(textOf(other)).toLowerCase()),
  concat: (text, [other]) => text + textOf(other),
  substring: (text, [from, to = text.length]) => {
    const end = indexIn(to, text.length, text.length);
    return text.slice(indexIn(from, text.length, end), end);
  },
  toUpperCase: (text) => text.toUpperCase(),
  toLowerCase: (text) => text.toLowerCase(),
  trim: (text) => text.trim(),
  strip: (text) => text.trim(),
  stripLeading: (text) => text.trimStart(),
  stripTrailing: (text) => text.trimEnd(),
  repeat: (text, [times]) => repeat(text, times),
  replace: (text, [from, to]) => {
    const parts = counted(text.split(sought(text, from)));
    return joined(from === '' ? ['', ...parts, ''] : parts, textOf(to));
  },
  replaceAll: (text, args) => replaceMatches(text, args),
  replaceFirst: (text, args) => replaceMatches(text, args, 1),
  matches: (text, [pattern]) => patternIn(pattern).matchesWhole(text),
  split,
  formatted: format,
  toCharArray: (text) => text.split(''),
  // The rest are Groovy's.
  capitalize: (text) => text.charAt(0).toUpperCase() + text.slice(1),
  reverse: (text) => counted(Array.from(text)).reverse().join(''),
  take: (text, [count]) => text.slice(0, Math.max(0, integerIn(count))),
  drop: (text, [count]) => text.slice(Math.max(0, integerIn(count))),
  padLeft: (text, args) => padding(text, args) + text,
  padRight: (text, args) => text + padding(text, args),
  tokenize: (text, [given = ' \t\n\r']) => {
    const separators = new Set(counted(textOf(given)));
    const marked = counted(Array.from(text)).map((character) =>
      separators.has(character) ? '\0' : character,
    );
    return marked.join('').split('\0').filter(Boolean);
  },
  readLines: (text) => text.split(/\r?\n/),
  isNumber: (text) => isNumeric(text),
  isInteger: (text) => /^[+-]?\d+$/.test(text.trim()),
  toInteger: (text) => integerIn(text),
  toLong: (text) => integerIn(text),
  toDouble: (text) => numberIn(text),
  toBigDecimal: (text) => numberIn(text),
  toBoolean: (text) => ['true', 'y', '1'].includes(text.trim().toLowerCase()),
};
