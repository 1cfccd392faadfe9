import { CodeError } from '../errors.ts';
import { forJavaScript } from '../patterns/pattern-parser.ts';
import { toText, type Value } from '../values.ts';
import { matchForPython, type Correction } from './patterns.ts';

const SETS: Record<string, string> = {
  d: String.raw`\p{Nd}`,
  s: String.raw`\t-\r\x1c-\x1f\x85\p{Z}`,
  w: String.raw`\p{L}\p{N}_`,
};
const ESCAPE_OR_CLASS = /\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]?/g;
/** Possessive repeats, and empty choices, for which the host's matcher has other rules. */
const UNSUPPORTED = /[*+?}]\+|^\||[(|]\||\|\)[*+]/;

/** A class cannot hold the opposite of another, so each of those becomes a choice beside it. */
function classInUnicode(atom: string): string {
  const isNegated = atom.startsWith('[^');
  const opposites: string[] = [];
  const members = forJavaScript(atom)
    .slice(isNegated ? 2 : 1, -1)
    .replace(/\\([^])/g, (escape, letter: string) => {
      const set = SETS[letter.toLowerCase()];
      if (set === undefined || letter in SETS) return set ?? escape;
      opposites.push(`[^${set}]`);
      return '';
    });
  const choices = [`[${members.replace(/^\^/, '\\^')}]`, ...opposites].join('|');
  return isNegated ? `(?!${choices})[^]` : choices;
}

/** Only "\n" ends a line for Python, and its digits and spaces are those of every script. */
const asInCPython: Correction = (atom, flags) => {
  if (atom === '.' && !flags.includes('s')) return '[^\\n]';
  if (atom === '^' && flags.includes('m')) return '(?<![^\\n])';
  if (atom === '$' && flags.includes('m')) return '(?![^\\n])';
  if (flags.includes('a')) return undefined;
  if (/^\\[dsDS]$/.test(atom)) return classInUnicode(`[${atom}]`);
  return atom.startsWith('[') ? classInUnicode(atom) : undefined;
};

/** As `matchForPython`, which stored runs need as it is. */
export function matchAsCPython(operands: Value[]): Value {
  const source = toText(operands[0] ?? '');
  const hasProperty = /\\[pP]/.test(source.replaceAll('\\\\', ''));
  if (hasProperty || UNSUPPORTED.test(source.replace(ESCAPE_OR_CLASS, 'x')))
    throw new CodeError('unsupported', `The regular expression "${source.slice(0, 80)}" is not supported`);
  return matchForPython(operands, asInCPython);
}
