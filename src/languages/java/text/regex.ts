import { CodeError } from '../../errors.ts';
import { forJavaScript, type Respell } from '../../patterns/pattern-parser.ts';
import { Pattern, type Match } from '../../patterns/pattern.ts';
import { counted } from '../../sizes.ts';
import { joined } from '../objects.ts';
import { raise } from '../raise.ts';
import { JavaObject, refuse } from '../things.ts';

export const FLAGS = { CASE_INSENSITIVE: 2, MULTILINE: 8, LITERAL: 16, DOTALL: 32, UNICODE_CASE: 64 };
const FLAG_LETTERS: [string, number][] = [
  ['i', FLAGS.CASE_INSENSITIVE],
  ['m', FLAGS.MULTILINE],
  ['s', FLAGS.DOTALL],
  ['u', FLAGS.UNICODE_CASE],
];

const LINE_END = String.raw`[\n\r\u0085\u2028\u2029]`;
const END = String.raw`(?=(?:\r\n|${LINE_END})?(?![^]))`;
const WORD = String.raw`[\p{L}\p{Nd}_]`;
/** Each as it is written inside brackets. */
const CLASSES: Record<string, string> = {
  '\\s': String.raw` \t-\r`,
  '\\h': String.raw`\t\p{Zs}`,
  '\\p{Alpha}': 'a-zA-Z',
  '\\p{Digit}': '0-9',
  '\\p{XDigit}': '0-9a-fA-F',
  '\\p{Alnum}': 'a-zA-Z0-9',
  '\\p{Upper}': 'A-Z',
  '\\p{Lower}': 'a-z',
  '\\p{Space}': String.raw` \t-\r`,
  '\\p{Blank}': String.raw` \t`,
  '\\p{ASCII}': String.raw`\u0000-\u007f`,
  '\\p{Print}': ' -~',
  '\\p{Cntrl}': String.raw`\u0000-\u001f\u007f`,
  '\\p{Punct}': String.raw`!-/:-@\u005b-\u0060\u007b-~`,
};
const ANCHORS: Record<string, string> = {
  '\\A': '(?<![^])',
  '\\z': '(?![^])',
  '\\Z': END,
  '\\R': String.raw`\r\n|[\v\f]|${LINE_END}`,
  '\\S': String.raw`[^ \t-\r]`,
  '\\b': `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})`,
  '\\B': `(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD})`,
};
/** Possessive repeats, and groups that a look-around would have to keep. */
const BEYOND = /[*+?}]\+|\(\?<?=[^()]*\((?!\?)/;

function respellFor(letters: string): Respell {
  return (atom) => {
    if (atom === '.' && !letters.includes('s')) return `(?!${LINE_END})[^]`;
    if (atom === '$') return letters.includes('m') ? String.raw`(?![^])|(?=${LINE_END})(?!(?<=\r)\n)` : END;
    if (atom === '^' && letters.includes('m'))
      return String.raw`(?<![^])(?=[^])|(?<=${LINE_END})(?!(?<=\r)\n)(?=[^])`;
    if (Object.hasOwn(CLASSES, atom)) return `[${CLASSES[atom]}]`;
    if (atom.startsWith('['))
      return forJavaScript(atom).replace(/\\p\{\w+\}|\\[^]/g, (escape) => CLASSES[escape] ?? escape);
    return Object.hasOwn(ANCHORS, atom) ? ANCHORS[atom] : undefined;
  };
}

const escaped = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

function compile(source: string, flags: number): Pattern {
  const notHere = (): never => refuse(`the regular expression "${source.slice(0, 80)}"`);
  const plain = flags & FLAGS.LITERAL ? escaped(source) : source;
  const [, inline = '', rest = ''] =
    /^((?:\(\?[imsu]+\))*)([^]*)/.exec(counted(plain).replace(/^\^(\(\?[is]+\))/, '$1^')) ?? [];
  const letters = FLAG_LETTERS.filter(([letter, bit]) => flags & bit || inline.includes(letter))
    .map(([letter]) => letter)
    .join('');
  const body = rest.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (whole, quoted?: string) =>
    quoted === undefined ? whole : escaped(quoted),
  );
  const outline = body.replace(/\\[pP]\{\w{1,40}\}|\\[^]/g, '_');
  const hasNestedClass = /\[[^\]]{0,200}(\[|&&)/.test(outline);
  // Java's (?i) alone knows only the letters of ASCII.
  const foldsOtherwise = letters.includes('i') && !letters.includes('u') && /[^\0-~]/.test(body);
  if (hasNestedClass || foldsOtherwise || BEYOND.test(outline.replace(/\[[^\]]{0,200}\]/g, '_'))) notHere();
  const hostFlags = letters.replace('u', '');
  try {
    return new Pattern(hostFlags ? `(?${hostFlags})${body}` : body, respellFor(letters));
  } catch (error) {
    if (!(error instanceof CodeError) || error.kind === 'limit') throw error;
    const isBroken = /^[*+?]|\[[^\]]*$|^[^)]*\([^)]*$|^[^(]*\)|\\$/.test(outline.slice(0, 200));
    return isBroken
      ? raise('PatternSyntaxException', `The regular expression is not valid: ${source}`)
      : notHere();
  }
}

export class Regex extends JavaObject {
  readonly className = 'java.util.regex.Pattern';
  readonly pattern: Pattern;

  constructor(
    readonly source: string,
    flags = 0,
  ) {
    super();
    const known = Object.values(FLAGS).reduce((all, bit) => all | bit);
    this.pattern = flags & ~known ? refuse('these flags of a regular expression') : compile(source, flags);
  }

  groupNumber(name: string): number {
    return (
      this.pattern.parsed.names.get(name) ?? raise('IllegalArgumentException', `No group with name <${name}>`)
    );
  }

  /** The replacement, with `$1` and `${name}` filled in. */
  expand(replacement: string, { groups }: Match): string {
    const fill = (whole: string, sign?: string, digits?: string, name?: string): string => {
      if (sign !== undefined) return sign;
      if (name !== undefined) return counted(groups[this.groupNumber(name)] ?? '');
      if (digits === undefined)
        return raise(
          'IllegalArgumentException',
          whole === '$' ? 'Illegal group reference' : 'character to be escaped is missing',
        );
      // Further digits count only while there is such a group.
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) < groups.length) length += 1;
      const group = groups[Number(digits.slice(0, length))];
      if (group === undefined) raise('IndexOutOfBoundsException', `No group ${digits.slice(0, length)}`);
      return counted((group ?? '') + digits.slice(length));
    };
    return counted(replacement).replace(/\\([^])|\$(\d+)|\$\{(\w+)\}|[$\\]/g, fill);
  }

  replace(text: string, replacementOf: (match: Match) => string, limit?: number): string {
    const parts: string[] = [];
    let copied = 0;
    for (const match of this.pattern.findAll(text, limit)) {
      parts.push(text.slice(copied, match.start), replacementOf(match));
      copied = match.end;
    }
    return joined([...parts, text.slice(copied)], '', String);
  }

  split(text: string, limit = 0): string[] {
    const matches = this.pattern.findAll(text).filter(({ end }) => end > 0);
    const parts: string[] = [];
    let copied = 0;
    for (const { start, end } of limit > 0 ? matches.slice(0, limit - 1) : matches) {
      parts.push(text.slice(copied, start));
      copied = end;
    }
    parts.push(text.slice(copied));
    if (limit === 0 && matches.length > 0) while (parts.at(-1) === '') parts.pop();
    return counted(parts);
  }

  override toString(): string {
    return this.source;
  }
}
