import { CodeError } from '../../errors.ts';

export const MAX_NESTING = 100;
/** A text may lack its closing quote, so that the search for it is made only once. */
const TEXT = String.raw`[rRbBuUfF]{0,2}(?:(?<long>"""|''')(?:\\[^]|[^\\])*?(?:\k<long>|\\?$)|(?<short>["'])(?:\\[^]|[^\\\n])*?(?:\k<short>|(?=\n)|\\?$))`;
const NUMBER = String.raw`0[xXoObB]\w+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?[jJ]?`;
const SIGN = String.raw`(?:\*\*|//|<<|>>|[-+*/%@&|^<>=!:])=|\*\*|//|<<|>>|->|[^]`;
const TOKEN = new RegExp(
  String.raw`(?<space>[ \t\f]+|#[^\n]*|\\\n)|(?<text>${TEXT})|(?<number>${NUMBER})|(?<name>[\p{L}\p{M}\p{N}_]+)|${SIGN}`,
  'gu',
);
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export interface Token {
  readonly kind: 'text' | 'number' | 'name' | 'sign';
  readonly source: string;
  readonly line: number;
  /** The spaces, comments and line ends before it. */
  space: string;
  /** What is written in its place. */
  output: string;
  /** An opening bracket holds what is inside it. */
  bracket?: { inside: Token[]; end: Token };
}

/** A logical line, which may run over several in the source. */
export interface Line {
  indent: string;
  tokens: [Token, ...Token[]];
}

export function tooNested(line: number): CodeError {
  return new CodeError('limit', `The code is nested more than ${MAX_NESTING} deep`, line);
}

function kindOf(groups: Record<string, string | undefined> = {}): Token['kind'] {
  return (['text', 'number', 'name'] as const).find((kind) => groups[kind] !== undefined) ?? 'sign';
}

export function linesOf(code: string, firstLine = 1): Line[] {
  const lines: Line[] = [];
  const open: { opener: Token; inside: Token[] }[] = [];
  let current: Line | undefined;
  let space = '';
  let line = firstLine;
  for (const { 0: source, groups } of code.replace(/\r\n?/g, '\n').matchAll(TOKEN)) {
    const token: Token = { kind: kindOf(groups), source, line, space, output: source };
    line += source.split('\n').length - 1;
    if (source === '\n' && open.length === 0) current = undefined;
    if (source === '\n' || groups?.space !== undefined) {
      space += source;
      continue;
    }
    space = '';
    const inner = open.at(-1);
    if (/^[)\]}]$/.test(source)) {
      if (!inner || CLOSERS[inner.opener.source] !== source)
        throw new CodeError('syntax', `Unmatched "${source}"`, line);
      inner.opener.bracket = { inside: inner.inside, end: token };
      open.pop();
    } else if (current) (inner?.inside ?? current.tokens).push(token);
    else {
      current = { indent: token.space.slice(token.space.lastIndexOf('\n') + 1), tokens: [token] };
      lines.push(current);
    }
    if (/^[([{]$/.test(source) && open.push({ opener: token, inside: [] }) > MAX_NESTING)
      throw tooNested(line);
  }
  const unclosed = open.at(-1)?.opener;
  if (unclosed) throw new CodeError('syntax', `"${unclosed.source}" was never closed`, unclosed.line);
  return lines;
}

export function written(tokens: Token[]): string {
  return tokens
    .map(
      ({ space, output, bracket }) =>
        space + output + (bracket ? written([...bracket.inside, bracket.end]) : ''),
    )
    .join('');
}

/** Writes before and after a run of tokens. */
export function wrap(tokens: Token[], before: string, after: string): void {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) return;
  first.output = before + first.output;
  (last.bracket?.end ?? last).output += after;
}

/** Where a sign stands, leaving out those among the parameters of a lambda and the colon after them. */
export function placesOf(sign: string, tokens: Token[]): number[] {
  const places: number[] = [];
  let lambdas = 0;
  for (const [place, { source }] of tokens.entries()) {
    if (source === sign && lambdas === 0) places.push(place);
    if (source === 'lambda') lambdas += 1;
    else if (source === ':' && lambdas > 0) lambdas -= 1;
  }
  return places;
}

/** The runs of tokens between the signs. None is empty. */
export function splitAt(sign: string, tokens: Token[]): Token[][] {
  const ends = [...placesOf(sign, tokens), tokens.length];
  return ends
    .map((end, index) => tokens.slice((ends[index - 1] ?? -1) + 1, end))
    .filter((run) => run.length > 0);
}
