import { CodeError } from '../../errors.ts';

/** A token, or a pair of brackets with all that is in it. A template is such a pair, with its texts for signs. */
export interface Piece {
  kind: 'name' | 'keyword' | 'number' | 'literal' | 'sign' | 'group' | 'template';
  /** Of a group, its opening bracket. */
  text: string;
  /** The space and comments in front of it. */
  space: string;
  inside: Piece[];
  /** Of a group: its closing bracket, with the space in front. */
  closing: string;
  /** For the round brackets of a statement such as `if`: its keyword. */
  headOf?: string;
  /** What a rewriting has put round it. */
  before: string;
  after: string;
}

const MAX_NESTING = 400;
const SPACE = /(?:\s|\/\/.*|\/\*[^]*?(?:\*\/|$))*/y;
const NAME = /[\p{L}_$#][\p{ID_Continue}$]*/uy;
const NUMBER = /0[box][\da-f_]+n?|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:e[+-]?\d+)?n?/iy;
const TEXT = /"(?:\\\r\n|\\[^]|[^"\\\n])*"?|'(?:\\\r\n|\\[^]|[^'\\\n])*'?/y;
const PATTERN = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]?|[^/\\[\n])*(?:\/\w*)?/y;
const TEMPLATE_TEXT = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)?/y;
const SIGN = /\.\.\.|\?\.(?!\d)|=>|\+\+|--|[=!]==|(?:>>>|>>|<<|\*\*|&&|\|\||\?\?|[-+*/%&|^<>=!])=?|[^]/uy;
const HEADS = new Set('if for while with switch catch'.split(' '));
const KEYWORDS = new Set([
  ...HEADS,
  ...'await break case class const continue default delete do else extends finally function in'.split(' '),
  ...'instanceof let new return throw try typeof var void yield'.split(' '),
]);

export const isDot = (piece?: Piece): boolean => piece?.text === '.' || piece?.text === '?.';

/** Whether a slash after it divides. */
function endsValue(piece?: Piece): boolean {
  if (!piece || piece.kind === 'keyword') return false;
  if (piece.kind === 'sign') return piece.text === '++' || piece.text === '--';
  return piece.text !== '{' && !piece.headOf;
}

function headBefore(pieces: Piece[]): string | undefined {
  const isForEach = /^(each|await)$/.test(pieces.at(-1)?.text ?? '') && pieces.at(-2)?.text === 'for';
  const keyword = pieces.at(isForEach ? -2 : -1);
  return keyword?.kind === 'keyword' && HEADS.has(keyword.text) ? keyword.text : undefined;
}

function pieceOf(kind: Piece['kind'], text: string, space: string): Piece {
  return { kind, text, space, inside: [], closing: '', before: '', after: '' };
}

class Reader {
  private position = 0;

  constructor(private readonly source: string) {}

  fill(group: Piece, depth: number): Piece {
    if (depth > MAX_NESTING) throw new CodeError('limit', `The code is nested more than ${MAX_NESTING} deep`);
    for (;;) {
      const space = this.take(SPACE);
      const next = this.source.charAt(this.position);
      if (next !== '' && (depth === 0 || !')]}'.includes(next))) {
        group.inside.push(this.piece(group, space, depth));
        continue;
      }
      const text = this.take(group.kind === 'template' && next === '}' ? TEMPLATE_TEXT : SIGN);
      if (!text.endsWith('${')) return Object.assign(group, { closing: space + text });
      group.inside.push(pieceOf('sign', text, space));
    }
  }

  private piece({ inside, headOf }: Piece, space: string, depth: number): Piece {
    const previous = inside.at(-1);
    const name = this.take(NAME);
    if (name) {
      const isKeyword = KEYWORDS.has(name) || (name === 'of' && headOf === 'for' && endsValue(previous));
      return pieceOf(isKeyword && !isDot(previous) ? 'keyword' : 'name', name, space);
    }
    const number = this.take(NUMBER);
    if (number) return pieceOf('number', number, space);
    const literal = this.take(TEXT) || (endsValue(previous) ? '' : this.take(PATTERN));
    if (literal) return pieceOf('literal', literal, space);
    if (this.source[this.position] === '`') {
      const template = pieceOf('template', this.take(TEMPLATE_TEXT), space);
      return template.text.endsWith('${') ? this.fill(template, depth + 1) : template;
    }
    const sign = this.take(SIGN);
    if (!'([{'.includes(sign)) return pieceOf('sign', sign, space);
    const group = pieceOf('group', sign, space);
    if (sign === '(') group.headOf = headBefore(inside);
    return this.fill(group, depth + 1);
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.source)?.[0] ?? '';
    this.position += text.length;
    return text;
  }
}

/** The whole source as one group, which has no brackets. Takes any text. */
export function readPieces(source: string): Piece {
  return new Reader(source).fill(pieceOf('group', '', ''), 0);
}

export function sourceOf(piece: Piece): string {
  const { space, before, text, inside, closing, after } = piece;
  return space + before + text + inside.map(sourceOf).join('') + closing + after;
}

export function somePiece(group: Piece, isWanted: (piece: Piece) => boolean): boolean {
  return group.inside.some((piece) => isWanted(piece) || somePiece(piece, isWanted));
}
