import { rewriteBrackets } from './brackets.ts';

/** An open bracket, and what stands directly inside it. Numbers are places among the tokens. */
interface Bracket {
  start: number;
  colons: number[];
  commas: number[];
  /** Where a comprehension's first `for` stands. */
  loop?: number;
  /** The last token that is no space or comment. */
  last: number;
  isPlain: boolean;
}

function rewrite(
  tokens: string[],
  { start, colons, commas, loop, last, isPlain }: Bracket,
  end: number,
): void {
  const isEmpty = last === start;
  if (tokens[start] !== '{' || !isPlain || (colons.length === 0 && !isEmpty)) return;
  const endsInComma = commas.at(-1) === last;
  for (const colon of colons) tokens[colon] = ',';
  for (const comma of commas) tokens[comma] = comma === last ? '),' : '), (';
  if (loop !== undefined) tokens[loop] = ') for';
  tokens[start] = isEmpty ? '_dict_([' : '_dict_([(';
  tokens[end] = isEmpty || endsInComma || loop !== undefined ? '])' : ')])';
  // `return{}` and `in{}` need a space now, but a line's indentation must not change.
  if (/\w$/.test(tokens[start - 1] ?? '')) tokens[start] = ` ${tokens[start]}`;
}

/** `dict(...)` and `dict.fromkeys(...)`, unless that `dict` is a method or is being defined. */
function rewriteCall(tokens: string[], index: number): void {
  if (tokens[index - 1] === '.' || tokens[index - 2] === 'def') return;
  if (tokens[index + 1] === '(') tokens[index] = '_new_dict_';
  else if (tokens[index + 1] === '.' && tokens[index + 2] === 'fromkeys') {
    tokens.fill('', index, index + 2);
    tokens[index + 2] = '_fromkeys_';
  }
}

function meet(tokens: string[], index: number, inner: Bracket | undefined): void {
  const token = tokens[index];
  if (token === 'dict') rewriteCall(tokens, index);
  if (!inner) return;
  if (inner.loop === undefined) {
    if (token === ':') inner.colons.push(index);
    else if (token === ',') inner.commas.push(index);
    else if (token === 'for') inner.loop = index;
    else if (token === 'lambda') inner.isPlain = false;
    else if (token === '**' && [inner.start, inner.commas.at(-1)].includes(inner.last)) inner.isPlain = false;
  }
  inner.last = index;
}

/**
 * MicroPython's dicts forget the order of their keys. So `{k: v}` becomes `_dict_([(k, v)])`, a function
 * of the prelude that makes an ordered one. Every line stays where it was.
 */
export function withOrderedDicts(source: string): string {
  const open = (start: number): Bracket => ({ start, colons: [], commas: [], last: start, isPlain: true });
  return rewriteBrackets(source, { open, meet, close: rewrite });
}
