import { performEarlier } from '../requests.ts';
import { CodeError } from '../../errors.ts';
import type { Code } from '../../language.ts';
import { compileMicroPython, MicroPython } from '../../python/micropython.ts';
import type { Check, Guest } from '../../sandbox/guest-language.ts';
import { Sandbox } from '../../sandbox/machine.ts';
import { isRecord, type Value } from '../../values.ts';
import dates from './dates.py?raw';
import extras from './extras.py?raw';
import { withOrderedDicts } from './ordered-dicts.ts';
import patterns from './patterns.py?raw';
import prelude from './prelude.py?raw';
import { withUnpackingAsCalls } from './unpacking.ts';

const MAX_RETURNS = 100;
const MAX_LINES_OF_LAST_EXPRESSION = 20;

/** MicroPython's JSON reader loses the order of keys, so maps travel as lists. */
function encode(value: Value): unknown {
  if (Array.isArray(value)) return value.map(encode);
  if (!isRecord(value)) return value;
  return { entries: Object.entries(value).map(([key, entry]) => [key, encode(entry)]) };
}

/** The script's lines, once they parse. A `return` outside any function is handed to the prelude. */
function parsedLines(source: string, check: Check): string[] {
  const lines = source.split('\n');
  for (let returns = 0; ; returns += 1) {
    const error = check(lines.join('\n'));
    if (!error) return lines;
    const index = Math.min(error.line ?? 1, lines.length) - 1;
    const line = lines[index] ?? '';
    const rewritten = line.replace(/(^\s*|[:;]\s*)return\b(?=\s*(.?))/, (_, before: string, next: string) =>
      /^[#;]?$/.test(next) ? `${before}_return_.value = None` : `${before}_return_.value =`,
    );
    if (!error.message.includes("'return' outside") || rewritten === line || returns > MAX_RETURNS) {
      throw new CodeError(
        'syntax',
        error.message.charAt(0).toUpperCase() + error.message.slice(1),
        index + 1,
      );
    }
    lines[index] = rewritten;
  }
}

/** Lets an expression run over several lines. It gains one only where a comment may end it. */
function bracketed(source: string): string {
  return `(${source.trimEnd().replace(/;$/, '')}${source.includes('#') ? '\n' : ''})`;
}

/** The last statement, if it is an expression, is kept apart to give the value. It keeps its line. */
function split({ source, mode }: Code, check: Check): { statements: string; expression: string } {
  if (mode === 'expression') {
    const expression = bracketed(source);
    if (source.trim() && !check(expression, 'expression')) return { statements: '', expression };
  }
  const lines = parsedLines(source, check);
  const starts = [...lines.keys()].filter((index) => /^[^\s#)\]}]/.test(lines[index] ?? ''));
  for (const start of starts.slice(-MAX_LINES_OF_LAST_EXPRESSION).reverse()) {
    const statements = lines.slice(0, start).join('\n');
    if (check(statements)) continue;
    const last = lines.slice(start).join('\n');
    if (check(last, 'expression')) break;
    return { statements, expression: bracketed('\n'.repeat(start) + last) };
  }
  if (mode === 'expression') throw new CodeError('syntax', 'Expected an expression that gives a value', 1);
  return { statements: lines.join('\n'), expression: '' };
}

function prepare(code: Code, check: Check): object {
  // Some SpiffWorkflow set-ups give the name `datetime` to the module, and others to the class.
  const wantsDatetimeModule = /\bdatetime\.(datetime|date|time|timedelta|timezone)\b/.test(code.source);
  const { statements, expression } = split({ ...code, source: withUnpackingAsCalls(code.source) }, check);
  return {
    statements: withOrderedDicts(statements),
    expression: withOrderedDicts(expression),
    wantsDatetimeModule,
  };
}

export async function loadPython(): Promise<Guest> {
  const module = await compileMicroPython();
  return {
    name: 'python',
    sandbox: new Sandbox(() => new MicroPython(module, [prelude, dates, extras, patterns])),
    encode,
    perform: performEarlier,
    fuelPerCharacter: 300,
    reflection: /\b(vars|globals|locals|dir|eval|exec)\s*\(/,
    prepare,
    prepareFile: ({ source }) => withOrderedDicts(withUnpackingAsCalls(source)),
  };
}
