import { CodeError } from '../../errors.ts';
import { rewriteExpressions } from './expressions.ts';
import { linesOf, placesOf, splitAt, wrap, written, type Line, type Token } from './tokens.ts';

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

function functionStart({ head }: Statement, isOwn: boolean): string {
  const parameters = splitAt(',', head[2]?.bracket?.inside ?? []);
  const [stars, keywords] = parameters.at(-1) ?? [];
  const self = parameters[0]?.[0];
  const calls = stars?.source === '**' ? [`_keywords_(${keywords?.source})`] : [];
  if (!isOwn && head[1]?.source === '__init__' && self?.kind === 'name')
    calls.push(`_ordered_(${self.source})`);
  return calls.join('; ');
}

/** MicroPython keeps neither the order of a class's attributes nor their annotations. */
function classDecorator(lines: Line[], index: number, { body }: Statement): string {
  const outer = lines[index]?.indent.length ?? 0;
  const statements = [...body];
  for (let next = index + 1; (lines[next]?.indent.length ?? 0) > outer; next += 1) {
    const line = lines[next];
    if (line && line.indent === lines[index + 1]?.indent && !COMPOUND.test(line.tokens[0].source))
      statements.push(...splitAt(';', line.tokens));
  }
  const namesBefore = (sign: string): string =>
    JSON.stringify(
      statements
        .filter((tokens) => tokens[1]?.source === sign && !tokens.some(({ source }) => source === 'ClassVar'))
        .map(([name]) => name?.source),
    );
  return `@_class_(${namesBefore('=')}, ${namesBefore(':')})`;
}

function rewriteSimple([first, ...rest]: Token[], isInFunction: boolean): void {
  if (first?.source === 'return' && !isInFunction)
    first.output = rest.length > 0 ? '_return_.value =' : '_return_.value = None';
  const cause = first?.source === 'raise' ? rest.find(({ source }) => source === 'from') : undefined;
  if (!cause) return;
  // MicroPython would print a warning.
  cause.output = ',';
  wrap(rest, '(', ')[0]');
}

function rewriteLine(lines: Line[], index: number, line: Line, isInFunction: boolean, isOwn: boolean): void {
  const statement = statementOf(line);
  const { keyword, colon, body } = statement;
  const next = lines[index + 1];
  if (keyword === 'match' && next?.tokens[0].source === 'case')
    throw new CodeError(
      'unsupported',
      'The match statement is not supported. Use if and elif',
      line.tokens[0].line,
    );
  for (const simple of body) rewriteSimple(simple, isInFunction);
  if (!colon) return;
  if (keyword === 'class' && !isOwn) addLineAbove(line, classDecorator(lines, index, statement));
  const start =
    keyword === 'except' ? handlerStart(statement) : keyword === 'def' ? functionStart(statement, isOwn) : '';
  if (start && body.length > 0) colon.output += ` ${start};`;
  else if (start && next && next.indent.length > line.indent.length) addLineAbove(next, start);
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
    rewriteExpressions(line.tokens, { readsExceptions, isInFunction, className });
    rewriteLine(lines, index, line, isInFunction, isOwn);
  }
  return lines.map(({ tokens }) => written(tokens));
}
