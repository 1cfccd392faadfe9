import { CodeError } from '../../errors.ts';
import type { Pattern } from '../../patterns/pattern.ts';
import { shortened } from '../null-reasons.ts';
import type { Scope } from '../scope.ts';

/** An escape or a class, which hide what is in them, or else a single character. */
const PIECE = /\\[pPx]\{[^}]{0,40}\}|\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]?|[^]/g;
/** What Java knows and `Pattern` does not: flags in the middle, atomic groups, quoting and rarer escapes. */
const RARE_GROUP = /(?!^\(\?[ims]+\))\(\?[a-zA-Z>-]/;
const RARE_ESCAPE = /\\(?:[QEGkXNeaHV0]|x\{|[pP](?:\w|\{[\w=-]+\}))/;

/** A possessive repeat, or a count that follows nothing to repeat. */
const ODD_REPEAT = /(?:[*+?]|\{[\d,]+\})\+|(?:^|[(|*+?]|\(\?:|\{[\d,]+\})\{\d/;

/** With each escape and class as one letter, so that what is left is the pattern's structure. */
const outline = (source: string): string =>
  source.replace(PIECE, (piece) => (piece.length > 1 ? 'x' : piece));

export function cannotMatch(source: string): CodeError {
  return new CodeError('unsupported', `The regular expression "${shortened(source)}" cannot run here`);
}

/** Java reads these in a way of its own, which `Pattern` would miss: odd repeats, and classes in classes. */
export function isMisread(source: string): boolean {
  const isNested = (piece: string): boolean =>
    piece.startsWith('[') && /.(\[|&&)/.test(piece.replace(/\\[^]/g, 'x'));
  return ODD_REPEAT.test(outline(source)) || (source.match(PIECE) ?? []).some(isNested);
}

/** Neither Java nor XPath takes a brace for plain text. */
function hasLoneBrace(source: string): boolean {
  return /\{(?!\d+(,\d*)?\})/.test(outline(source));
}

export function malformed(source: string, { environment }: Scope): null {
  return environment.reasons.note(`"${shortened(source)}" is not a valid regular expression`);
}

/** Null for a malformed pattern. One that is only beyond `Pattern` is refused, since the engine would match it. */
export function parsedOrNull(source: string, parse: () => Pattern, caller: Scope): Pattern | null {
  try {
    const pattern = parse();
    return hasLoneBrace(source) ? malformed(source, caller) : pattern;
  } catch (error) {
    if (!(error instanceof CodeError) || error.kind !== 'runtime') throw error;
    if (RARE_GROUP.test(outline(source)) || RARE_ESCAPE.test(source)) throw cannotMatch(source);
    return malformed(source, caller);
  }
}

/** In a pattern that ignores case, a back-reference does too. */
export function withCaselessReferences(pattern: Pattern, ignoresCase: boolean): Pattern {
  const mark = (instructions: Pattern['parsed']['instructions']): void => {
    for (const instruction of new Set(instructions)) {
      if (instruction.op === 'repeatGroup') instruction.ignoresCase = true;
      if (instruction.op === 'look') mark(instruction.body);
    }
  };
  if (ignoresCase) mark(pattern.parsed.instructions);
  return pattern;
}
