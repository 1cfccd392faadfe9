import { CodeError } from '../errors.ts';
import type { Code, ScriptFile } from '../language.ts';
import type { Check } from '../sandbox/guest-language.ts';
import { ADDED, rewrittenLines } from './rewriting/statements.ts';

/** What SpiffWorkflow's Arena gives a script with no import. A module counts only where it is used as one. */
const IMPLIED =
  /(?<![\w.])(?:(?:datetime|timedelta)\b|(?:calendar|decimal|json|pytz|random|re|time|uuid)(?=\.\w))/g;

/** A first line that has the prelude fetch those names. */
function impliedNames(source: string): string {
  const names = [...new Set(source.match(IMPLIED))];
  // Some set-ups give the name `datetime` to the module, and others to the class.
  const wantsModule = /\bdatetime\.(datetime|date|time|timedelta|timezone|UTC)\b/.test(source);
  return names.length === 0 ? '' : `_implied_(${JSON.stringify(names)}, ${Number(wantsModule)})${ADDED}\n`;
}

/** Lets an expression run over several lines. */
function asExpression(source: string, check: Check): string | undefined {
  try {
    const bracketed = `(${source.trimEnd().replace(/;$/, '')}${source.includes('#') ? '\n' : ''})`;
    const expression = rewrittenLines(bracketed).join('');
    return source.trim() && !check(expression, 'expression') ? expression : undefined;
  } catch (error) {
    if (error instanceof CodeError && error.kind === 'syntax') return undefined;
    throw error;
  }
}

/** The last statement, if it is an expression, is kept apart to give the value. It keeps its line. */
function split({ source, mode }: Code, check: Check): { statements: string; expression: string } {
  const whole = mode === 'expression' ? asExpression(source, check) : undefined;
  if (whole !== undefined) return { statements: '', expression: whole };
  const lines = rewrittenLines(source);
  const error = check(lines.join(''));
  if (error) {
    const line = Math.min(error.line ?? 1, source.split('\n').length);
    throw new CodeError('syntax', error.message.charAt(0).toUpperCase() + error.message.slice(1), line);
  }
  const last = (lines.at(-1) ?? '').replace(/;$/, '');
  const start = last.split('\n').findIndex((line) => /^\s*[^\s#]/.test(line));
  if (last && !check(last.split('\n').slice(start).join('\n'), 'expression')) {
    const statements = lines.slice(0, -1).join('');
    const linesAbove = statements.split('\n').filter((line) => !line.endsWith(ADDED));
    return { statements, expression: `(${'\n'.repeat(linesAbove.length - 1)}${last})` };
  }
  if (mode === 'expression') throw new CodeError('syntax', 'Expected an expression that gives a value', 1);
  return { statements: lines.join(''), expression: '' };
}

export function prepare(code: Code, check: Check): object {
  const { statements, expression } = split(code, check);
  return { statements: impliedNames(code.source) + statements, expression };
}

export function prepareFile({ name, source }: ScriptFile): string {
  try {
    return impliedNames(source) + rewrittenLines(source).join('');
  } catch (error) {
    if (!(error instanceof CodeError)) throw error;
    throw new CodeError(error.kind, `${error.message} (${name}, line ${error.line})`);
  }
}
