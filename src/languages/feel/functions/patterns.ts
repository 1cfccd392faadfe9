import { Pattern, type Match } from '../../patterns/pattern.ts';
import type { Scope } from '../scope.ts';
import { joined, reserveCharacters, type FeelValue } from '../values.ts';
import { malformed, parsedOrNull, withCaselessReferences } from './pattern-faults.ts';
import type { Functions } from './signatures.ts';

const CLASS_OR_ESCAPE = /\\[^]|\[(?:\\[^]|[^[\]\\])*\]/.source;
const SUBTRACTION = /\\[^]|\[((?:\\[^]|[^[\]\\])+)-(\[(?:\\[^]|[^[\]\\])+\])\]/g;
const BLOCKS = new Map([
  ['BasicLatin', '\\u0000-\\u007f'],
  ['Latin-1Supplement', '\\u0080-\\u00ff'],
  ['Greek', '\\u0370-\\u03ff'],
  ['Cyrillic', '\\u0400-\\u04ff'],
]);

const withoutSpaces = (source: string): string =>
  source.replace(new RegExp(`(?!\\\\\\s)(${CLASS_OR_ESCAPE})|\\s`, 'g'), '$1');

/** XPath's own constructs, in the Java syntax that `Pattern` reads. */
function translated(source: string): string {
  return source
    .replace(SUBTRACTION, (whole, kept?: string, removed?: string) =>
      kept ? `(?:(?!${removed})[${kept}])` : whole,
    )
    .replace(/\\([pP])\{Is([\w-]+)\}/g, (whole, sign: string, name: string) =>
      BLOCKS.has(name) ? `[${sign === 'P' ? '^' : ''}${BLOCKS.get(name)}]` : whole,
    );
}

/** XPath has no octal escapes, and a back-reference must name a group that there is. */
function hasStrayDigit(source: string, groups: number): boolean {
  return [...source.matchAll(/\\([^])/g)].some(([, digit]) => digit === '0' || Number(digit) > groups);
}

/** Null for a malformed pattern, and for flags that XPath does not have. */
function patternOf(source: string, flags: string, caller: Scope): Pattern | null {
  if (!/^[smixq]*$/.test(flags)) return null;
  reserveCharacters(source.length * 100);
  const spaced = flags.includes('x') ? withoutSpaces(source) : source;
  const body = flags.includes('q') ? source.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') : translated(spaced);
  const modes = flags.replace(/[xq]/g, '');
  const parse = (): Pattern => new Pattern(modes ? `(?${modes})${body}` : body);
  if (caller.environment.variant === 'earlier') return parse();
  const pattern = parsedOrNull(body, parse, caller);
  if (pattern && hasStrayDigit(body, pattern.parsed.groups)) return malformed(source, caller);
  return pattern && withCaselessReferences(pattern, flags.includes('i'));
}

function substitute(replacement: string, groups: (string | null)[]): string {
  reserveCharacters(replacement.length * 10);
  const reference = groups.length > 10 ? /(\\[\\$]|\$\d\d?)/ : /(\\[\\$]|\$\d)/;
  const parts = replacement.split(reference).map((part, index) => {
    if (index % 2 === 0) return part;
    return part.startsWith('$') ? (groups[Number(part.slice(1))] ?? '') : part.slice(1);
  });
  return joined(parts, '');
}

function replace(text: string, source: string, replacement: string, flags = '', caller: Scope): FeelValue {
  const matches = patternOf(source, flags, caller)?.findAll(text);
  if (!matches) return null;
  const parts = matches.flatMap(({ start, groups }, index) => [
    text.slice(matches[index - 1]?.end ?? 0, start),
    flags.includes('q') ? replacement : substitute(replacement, groups),
  ]);
  return joined([...parts, text.slice(matches.at(-1)?.end ?? 0)], '');
}

export function piecesBetween(text: string, dividers: Match[]): string[] {
  const pieces = dividers.map(({ start }, index) => text.slice(dividers[index - 1]?.end ?? 0, start));
  return [...pieces, text.slice(dividers.at(-1)?.end ?? 0)];
}

function split(text: string, source: string, caller: Scope): FeelValue {
  const all = patternOf(source, '', caller)?.findAll(text);
  const dividers = all?.filter(({ start, end }) => end > 0 && start < text.length);
  return dividers ? piecesBetween(text, dividers) : null;
}

export const PATTERN_FUNCTIONS: Functions = {
  'matches(input: string, pattern: string, flags?: string)': (
    text: string,
    source: string,
    flags: string | undefined,
    caller: Scope,
  ) => {
    const pattern = patternOf(source, flags ?? '', caller);
    return pattern && pattern.findAll(text, 1).length > 0;
  },
  'replace(input: string, pattern: string, replacement: string, flags?: string)': replace,
  'split(string: string, delimiter: string)': split,
  'extract(string: string, pattern: string)': (text: string, source: string, caller: Scope) =>
    patternOf(source, '', caller)
      ?.findAll(text)
      .map(({ start, end }) => text.slice(start, end)) ?? null,
};
