import { CodeError } from '../../errors.ts';
import { rewriteExpressions, type Options } from './expressions.ts';
import {
  linesOf,
  MAX_NESTING,
  placesOf,
  splitAt,
  tooNested,
  wrap,
  written,
  type Line,
  type Token,
} from './tokens.ts';

/** Ends a line that the source does not have. The prelude leaves those out when it counts. */
export const ADDED = ' # added by the rewriting';
const COMPOUND = /^(if|elif|else|for|while|try|except|finally|with|def|class|async)$/;

interface Statement {
  keyword: string;
  /** Up to the colon of a compound statement. */
  head: Token[];
  colon: Token | undefined;
  /** The simple statements on the same line. */
  body: Token[][];
}

function statementOf({ tokens }: Line): Statement {
  const keyword = tokens[0].source;
  const place = COMPOUND.test(keyword) ? (placesOf(':', tokens)[0] ?? -1) : -1;
  const head = tokens.slice(0, Math.max(place, 0));
  return { keyword, head, colon: tokens[place], body: splitAt(';', tokens.slice(place + 1)) };
}

function addLineAbove({ indent, tokens: [first] }: Line, statement: string): void {
  first.space += `${statement}${ADDED}\n${indent}`;
}

/** The prelude looks at each exception that is caught, and lets none through that is really a refusal. */
function handlerStart({ head, colon }: Statement): string {
  if (head[1]?.source === '*') throw new CodeError('unsupported', 'except* is not supported', head[1].line);
  if (head.at(-2)?.source === 'as') return `_caught_(${head.at(-1)?.source})`;
  if (colon) colon.output = `${head.length === 1 ? ' BaseException' : ''} as _error_:`;
  return '_caught_(_error_)';
}

/** The lines inside a compound statement, at any depth. */
function blockAfter(lines: Line[], index: number): Line[] {
  const outer = lines[index]?.indent.length ?? 0;
  let end = index + 1;
  while ((lines[end]?.indent.length ?? 0) > outer) end += 1;
  return lines.slice(index + 1, end);
}

function functionStart({ head, body }: Statement, block: Line[]): string {
  const [stars, keywords] = splitAt(',', head[2]?.bracket?.inside ?? []).at(-1) ?? [];
  if (stars?.source !== '**') return '';
  const isGenerator = [...body, ...block.map(({ tokens }) => tokens)]
    .flat()
    .some(({ source }) => source === 'yield');
  return `_keywords_(${keywords?.source}${isGenerator ? ', True' : ''})`;
}

/** MicroPython keeps neither the order of a class's attributes nor their annotations. */
function classDecorator({ body }: Statement, block: Line[]): string {
  const own = block.filter(
    ({ indent, tokens }) => indent === block[0]?.indent && !COMPOUND.test(tokens[0].source),
  );
  const statements = [...body, ...own.flatMap(({ tokens }) => splitAt(';', tokens))];
  const namesBefore = (sign: string): string =>
    JSON.stringify(
      statements
        .filter((tokens) => tokens[1]?.source === sign && !tokens.some(({ source }) => source === 'ClassVar'))
        .map(([name]) => name?.source),
    );
  return `@_class_(${namesBefore('=')}, ${namesBefore(':')})`;
}

/** The plain names among the targets of a `del`. */
function deletedNames(targets: Token[]): string[] {
  return splitAt(',', targets).flatMap(([first, second]) => {
    if (!first || second) return [];
    return first.bracket ? deletedNames(first.bracket.inside) : [first.source];
  });
}

function rewriteSimple([first, ...rest]: Token[], { isInFunction, className }: Options): void {
  if (first?.source === 'return' && !isInFunction)
    first.output = rest.length > 0 ? '_return_.value =' : '_return_.value = None';
  if (first?.source === 'del' && !isInFunction && !className)
    first.output = `_deleting_(globals(), ${JSON.stringify(deletedNames(rest))}); del`;
  const cause = first?.source === 'raise' ? rest.find(({ source }) => source === 'from') : undefined;
  if (!cause) return;
  // MicroPython would print a warning.
  cause.output = ',';
  wrap(rest, '(', ')[0]');
}

/** Puts a statement first in the block of a compound one. */
function startBlock({ colon, body }: Statement, [first]: Line[], start: string): void {
  if (start && colon && body.length > 0) colon.output += ` ${start};`;
  else if (start && first) addLineAbove(first, start);
}

function rewriteLine(line: Line, block: Line[], options: Options, isOwn: boolean): void {
  const statement = statementOf(line);
  const { keyword, colon, body } = statement;
  if (keyword === 'match' && block[0]?.tokens[0].source === 'case')
    throw new CodeError(
      'unsupported',
      'The match statement is not supported. Use if and elif',
      line.tokens[0].line,
    );
  for (const simple of body) rewriteSimple(simple, options);
  if (!colon) return;
  if (keyword === 'class' && !isOwn) addLineAbove(line, classDecorator(statement, block));
  if (keyword === 'def') startBlock(statement, block, functionStart(statement, block));
  if (keyword === 'except') startBlock(statement, block, handlerStart(statement));
}

/** The logical lines of the source, as MicroPython is to run them. `isOwn` is for the modules of the library. */
export function rewrittenLines(source: string, isOwn = false): string[] {
  const lines = linesOf(source);
  const readsExceptions =
    !isOwn && lines.some(({ tokens }) => tokens[0].source === 'except' && placesOf('as', tokens).length > 0);
  let enclosing: Line[] = [];
  for (const [index, line] of lines.entries()) {
    enclosing = [...enclosing.filter(({ indent }) => indent.length < line.indent.length), line];
    const isInFunction = enclosing.some(({ tokens }) => /^(def|async)$/.test(tokens[0].source));
    const className = enclosing.findLast(({ tokens }) => tokens[0].source === 'class')?.tokens[1]?.source;
    if (enclosing.length > MAX_NESTING) throw tooNested(line.tokens[0].line);
    const options = { readsExceptions, isInFunction, className };
    rewriteExpressions(line.tokens, options);
    rewriteLine(line, blockAfter(lines, index), options, isOwn);
  }
  return lines.map(({ tokens }) => written(tokens));
}
