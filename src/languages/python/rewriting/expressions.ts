import { CodeError } from '../../errors.ts';
import { isParsedExactly } from '../encoding.ts';
import { formattedText, isFormatted } from './formatted-text.ts';
import { linesOf, placesOf, splitAt, wrap, written, type Token } from './tokens.ts';

const KEYWORDS = new Set(
  'and as assert await del elif else except for from if import in is lambda not or raise return while with yield'.split(
    ' ',
  ),
);
const DIVISIONS: Record<string, string> = { '/': '_over_', '//': '_floor_over_', '%': '_modulo_' };

export interface Options {
  /** MicroPython has one message for every division by zero, so code that may read it divides by a detour. */
  readsExceptions: boolean;
  isInFunction: boolean;
  /** The class that the code stands in, whose name goes before its private names. */
  className: string | undefined;
}

type Bracket = NonNullable<Token['bracket']>;

const startsWith = (sign: string) => (item: Token[]) => item[0]?.source === sign;
const endsOperand = (token: Token | undefined): boolean =>
  token !== undefined && (token.kind === 'sign' ? Boolean(token.bracket) : !KEYWORDS.has(token.source));

function enclose(opener: Token, { end }: Bracket, before: string, after: string): void {
  opener.output = `(${before}`;
  end.output = `${after})`;
}

/** MicroPython's own displays forget the order of their items, and unpack nothing. */
function rewriteBraces(opener: Token, bracket: Bracket): void {
  const { inside } = bracket;
  const [loop] = placesOf('for', inside);
  const items = splitAt(',', inside.slice(0, loop));
  const isDict = items.every((item) => startsWith('**')(item) || placesOf(':', item).length === 1);
  if (!isDict) {
    const isUnpacking = items.some(startsWith('*'));
    return enclose(opener, bracket, isUnpacking ? '_set_(_tuple_(' : '_set_([', isUnpacking ? '))' : '])');
  }
  for (const item of items) {
    const [first] = item;
    const colon = item[placesOf(':', item)[0] ?? -1];
    if (colon) colon.output = ',';
    if (first?.source === '**') first.output = '';
    wrap(item, first?.source === '**' ? '*_entries_(' : '(', ')');
  }
  const isUnpacking = items.some(startsWith('**'));
  if (isUnpacking) return enclose(opener, bracket, '_dict_(_tuple_(', '))');
  const isRecord =
    loop === undefined && items.every(([key, colon]) => key?.kind === 'text' && colon?.source === ':');
  enclose(opener, bracket, isRecord ? '_record_([' : '_dict_([', '])');
}

/** A function's `**kwargs` has no order, so the call leaves word of it. */
function noteKeywords({ inside, end }: Bracket): void {
  const named = splitAt(',', inside).filter((item) => startsWith('**')(item) || item[1]?.source === '=');
  const unpacked = named.filter(startsWith('**'));
  if (named.length < 2 && unpacked.length === 0) return;
  for (const item of unpacked) wrap(item.slice(1), '_spread_(', ')');
  const names = named.map(([first]) => (first?.source === '**' ? 'None' : `"${first?.source}"`));
  end.output = `${inside.at(-1)?.source === ',' ? '' : ','} **_named_(${names.join(', ')}))`;
}

/** MicroPython has no mark for the end of positional parameters. */
function dropSlash({ inside }: Bracket): void {
  const place = inside.findIndex(({ source }, at) => source === '/' && inside[at - 1]?.source === ',');
  if (place >= 0) for (const token of inside.slice(place, place + 2)) token.output = '';
}

function rewriteBracket(tokens: Token[], place: number, opener: Token, bracket: Bracket): void {
  const definer = tokens[place - 2]?.source;
  if (opener.source === '{') return rewriteBraces(opener, bracket);
  if (definer === 'def') return dropSlash(bracket);
  if (endsOperand(tokens[place - 1])) {
    if (opener.source === '(' && definer !== 'class') noteKeywords(bracket);
    return;
  }
  const isTarget = ['=', 'in'].includes(tokens[place + 1]?.source ?? '');
  if (isTarget || !splitAt(',', bracket.inside).some(startsWith('*'))) return;
  enclose(opener, bracket, opener.source === '[' ? '_list_(' : '_tuple_(', ')');
}

/** Texts side by side are one text, which calls side by side are not. */
function joinTexts(tokens: Token[], start: number): void {
  let end = start;
  while (tokens[end]?.kind === 'text') end += 1;
  const run = tokens.slice(start, end);
  if (run.length < 2 || !run.some(isFormatted)) return;
  for (const token of run.slice(1)) token.output = `+${token.output}`;
  wrap(run, '(', ')');
}

function rewriteToken(token: Token, before: Token | undefined, options: Options): void {
  const { kind, source, line } = token;
  if (kind === 'text' && /^[^rRbB"']?["']/.test(source) && source.replaceAll('\\\\', '').includes('\\N{'))
    throw new CodeError('unsupported', 'A character cannot be written by its name, as in \\N{...}', line);
  if (isFormatted(token)) {
    token.output = formattedText(token, (expression) => {
      const tokens = linesOf(expression, line).flatMap((inner) => inner.tokens);
      rewriteExpressions(tokens, options);
      return written(tokens);
    });
  } else if (kind === 'number' && /^[\d_]*[.eE].*(?<![jJ])$/.test(source) && !isParsedExactly(source)) {
    token.output = `(_float_("${source}"))`;
  } else if (options.className && /^__\w*[^\W_]_?$/.test(source)) {
    token.output = `_${options.className.replace(/^_+/, '')}${source}`;
  } else if (options.readsExceptions && kind === 'sign' && DIVISIONS[source] && endsOperand(before)) {
    token.output = `@${DIVISIONS[source]}@`;
  }
}

/** MicroPython keeps no names for the locals of a function. */
function refuseLocals(tokens: Token[], place: number, { inside }: Bracket): void {
  const callee = tokens[place - 1];
  const count = splitAt(',', inside).length;
  const readsLocals = (count === 0 ? /^(locals|vars|dir)$/ : /^(eval|exec)$/).test(callee?.source ?? '');
  if (callee && readsLocals && count < 2 && !['.', 'def'].includes(tokens[place - 2]?.source ?? ''))
    callee.output = `_refusing_("${callee.source}() cannot see the local variables of a function")`;
}

/** Rewrites what MicroPython lacks or reads otherwise, innermost brackets first. Every line stays where it was. */
export function rewriteExpressions(tokens: Token[], options: Options): void {
  for (const [place, token] of tokens.entries()) {
    rewriteToken(token, tokens[place - 1], options);
    if (!token.bracket) continue;
    rewriteExpressions(token.bracket.inside, options);
    if (options.isInFunction && token.source === '(') refuseLocals(tokens, place, token.bracket);
    rewriteBracket(tokens, place, token, token.bracket);
  }
  for (const [place, token] of tokens.entries()) {
    const [second, first] = [tokens[place - 1], tokens[place - 2]];
    if (token.kind === 'text' && second?.kind !== 'text') joinTexts(tokens, place);
    const endsLambdaKeywords =
      token.source === ':' &&
      first?.source === '**' &&
      [',', 'lambda'].includes(tokens[place - 3]?.source ?? '');
    if (endsLambdaKeywords) token.output += ` _keywords_(${second?.source}) and `;
  }
}
