import { Pattern } from '../../patterns/pattern.ts';
import { joined, reserveCharacters, type FeelValue } from '../values.ts';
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

/** Null for flags that XPath does not have. */
function patternOf(source: string, flags = ''): Pattern | null {
  if (!/^[smixq]*$/.test(flags)) return null;
  reserveCharacters(source.length * 100);
  const spaced = flags.includes('x') ? withoutSpaces(source) : source;
  const body = flags.includes('q') ? source.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') : translated(spaced);
  const modes = flags.replace(/[xq]/g, '');
  return new Pattern(modes ? `(?${modes})${body}` : body);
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

function replace(text: string, source: string, replacement: string, flags = ''): FeelValue {
  const matches = patternOf(source, flags)?.findAll(text);
  if (!matches) return null;
  const parts = matches.flatMap(({ start, groups }, index) => [
    text.slice(matches[index - 1]?.end ?? 0, start),
    flags.includes('q') ? replacement : substitute(replacement, groups),
  ]);
  return joined([...parts, text.slice(matches.at(-1)?.end ?? 0)], '');
}

function split(text: string, source: string): FeelValue {
  const all = patternOf(source)?.findAll(text) ?? [];
  const dividers = all.filter(({ start, end }) => end > 0 && start < text.length);
  const pieces = dividers.map(({ start }, index) => text.slice(dividers[index - 1]?.end ?? 0, start));
  return [...pieces, text.slice(dividers.at(-1)?.end ?? 0)];
}

export const PATTERN_FUNCTIONS: Functions = {
  'matches(input: string, pattern: string, flags?: string)': (
    text: string,
    source: string,
    flags?: string,
  ) => {
    const pattern = patternOf(source, flags);
    return pattern && pattern.findAll(text, 1).length > 0;
  },
  'replace(input: string, pattern: string, replacement: string, flags?: string)': replace,
  'split(string: string, delimiter: string)': split,
  'extract(string: string, pattern: string)': (text: string, source: string) =>
    patternOf(source)
      ?.findAll(text)
      .map(({ start, end }) => text.slice(start, end)) ?? null,
};
