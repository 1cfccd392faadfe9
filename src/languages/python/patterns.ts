import { spend } from '../budget.ts';
import { forJavaScript, type Respell } from '../patterns/pattern-parser.ts';
import { Pattern, type Match } from '../patterns/pattern.ts';
import { toText, type Value } from '../values.ts';

const WORD_CHARACTERS = String.raw`\p{L}\p{N}_`;
const WORD = `[${WORD_CHARACTERS}]`;
const ATOMS = new Map([
  ['\\w', WORD],
  ['\\W', `[^${WORD_CHARACTERS}]`],
  ['\\b', `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})`],
  ['\\B', `(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD})`],
  ['\\A', '(?<![^])'],
  ['\\Z', '(?![^])'],
  ['$', '$|(?=\\n$)'],
]);
/** A class may lack its end, so that the search for it is made only once. */
const ESCAPE_OR_CLASS = String.raw`\\[^]|\[(?:\\[^]|[^\]\\])*\]?`;
const OWN_SPELLINGS = new RegExp(String.raw`${ESCAPE_OR_CLASS}|\(\?P<|\{,(?=\d)`, 'g');
const SPACE_OR_COMMENT = new RegExp(String.raw`(${ESCAPE_OR_CLASS})|\s|#.*`, 'g');
const FLAG_BITS = { i: 2, m: 8, s: 16, x: 64, a: 256 };
const FUEL_PER_CHARACTER = 4;

/** Python's `\w` and `\b` know every alphabet. */
const asInPython: Respell = (atom) =>
  atom.startsWith('[') ? forJavaScript(atom).replaceAll('\\w', WORD_CHARACTERS) : ATOMS.get(atom);
const asInAscii: Respell = (atom) => (/^\\[wWbB]$/.test(atom) ? undefined : ATOMS.get(atom));

/** Spells an atom in place of the usual way, given the letters of the flags. */
export type Correction = (atom: string, flags: string[]) => string | undefined;

function patternOf(source: string, flagBits: number, correct?: Correction): Pattern {
  spend(source.length * 100);
  const [leading = '', ownFlags = ''] = /^\(\?([aimsux]+)\)/.exec(source) ?? [];
  const flags = Object.entries(FLAG_BITS)
    .filter(([letter, bit]) => flagBits & bit || ownFlags.includes(letter))
    .map(([letter]) => letter);
  const rest = source.slice(leading.length);
  const body = (flags.includes('x') ? rest.replace(SPACE_OR_COMMENT, '$1') : rest).replace(
    OWN_SPELLINGS,
    (part) => (part === '(?P<' ? '(?<' : part === '{,' ? '{0,' : part),
  );
  const modes = flags.filter((letter) => 'ims'.includes(letter)).join('');
  const respell = flags.includes('a') ? asInAscii : asInPython;
  return new Pattern(modes ? `(?${modes})${body}` : body, (atom) => correct?.(atom, flags) ?? respell(atom));
}

/** Python counts code points, where the host counts UTF-16 units. */
function positionsIn(text: string): (index: number) => number {
  if (!/[\ud800-\udbff]/.test(text)) return (index) => index;
  return (index) => {
    spend(index * FUEL_PER_CHARACTER);
    return Array.from(text.slice(0, index)).length;
  };
}

function matchesIn(text: string, pattern: Pattern, how: Value | undefined): Match[] {
  if (typeof how === 'number') return pattern.findAll(text, how > 0 ? how : Infinity);
  const match = pattern.matchFrom(text, 0, how === 'whole' ? text.length : undefined);
  return match ? [match] : [];
}

/**
 * Does the matching for the `re` module. `how` is "start", "whole", or how many matches to seek, with 0 for all.
 * Gives each match as its groups and their starts, the text round the matches, and the names of the groups.
 */
export function matchForPython([source = '', flags, given = '', how]: Value[], correct?: Correction): Value {
  const [pattern, text] = [patternOf(toText(source), Number(flags), correct), toText(given)];
  const matches = matchesIn(text, pattern, how);
  const positionOf = positionsIn(text);
  const gapBefore = (index: number): string =>
    text.slice(matches[index - 1]?.end ?? 0, matches[index]?.start);
  return [
    matches.map(({ groups, starts }) => [
      groups,
      starts.map((start) => (start === undefined ? -1 : positionOf(start))),
    ]),
    Array.from({ length: matches.length + 1 }, (_, index) => gapBefore(index)),
    [...pattern.parsed.names],
  ];
}
