import { spend } from '../../../budget.ts';
import { BigDecimal } from '../../numbers/big-decimal.ts';
import { Double } from '../../numbers/numbers.ts';
import { descend } from '../../objects.ts';
import { FLAGS, Regex } from '../../text/regex.ts';
import { refuse, type Thing } from '../../things.ts';
import { findWholeNumber, readJson } from '../reader.ts';
import { COMPARISONS } from './comparisons.ts';
import { PATH_FUNCTIONS } from './functions.ts';
import type { Operand, Path, Step, Test } from './syntax.ts';

const MAX_LENGTH = 5000;
const MAX_STEPS = 50;
const FUEL_PER_CHARACTER = 30;
const QUOTED = /'(?:[^'\\]|\\['"\\])*'|"(?:[^"\\]|\\['"\\])*"/y;
const LIST = /\[(?:'[^'\\]*'|"[^"\\]*"|[^'"[\]])*\]/y;
const NAME = /[^ .[(*][^ .[(]*/y;
const NAME_IN_FILTER = /[^ .[(*)<>=~!][^ .[()<>=~!]*/y;
const PATTERN_FLAGS: Record<string, number> = {
  i: FLAGS.CASE_INSENSITIVE,
  m: FLAGS.MULTILINE,
  s: FLAGS.DOTALL,
};

const unquoted = (written: string): string => written.slice(1, -1).replace(/\\(.)/g, '$1');

/** Jayway makes something of much that is not well formed, so what is not understood is refused. */
class Parser {
  private index = 0;

  constructor(private readonly source: string) {}

  whole(): Path {
    const path = this.path(NAME) ?? this.refuse();
    return this.index === this.source.length ? path : this.refuse();
  }

  private refuse(): never {
    return refuse(`the JSON path "${this.source.slice(0, 80)}", from character ${this.index + 1} on`);
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.source)?.[0];
    this.index += found?.length ?? 0;
    return found;
  }

  private expect(pattern: RegExp): string {
    return this.take(pattern) ?? this.refuse();
  }

  private path(name: RegExp): Path | undefined {
    const start = this.take(/[$@]/y);
    if (!start) return undefined;
    const steps: Step[] = [];
    for (let sign; (sign = this.take(/\.\.?|(?=\[)/y)) !== undefined;) {
      if (steps.length > MAX_STEPS || steps.at(-1)?.kind === 'function') this.refuse();
      if (sign === '..') steps.push({ kind: 'scan' });
      steps.push(this.take(/\[ */y) ? this.inBrackets() : this.afterDot(name));
    }
    const last = steps.at(-1);
    const isOverScan = steps[0]?.kind === 'scan' && last?.kind === 'function';
    if (isOverScan && (name === NAME_IN_FILTER || /^(first|last)$/.test(last.name))) this.refuse();
    return { isFromRoot: start === '$', steps };
  }

  private afterDot(pattern: RegExp): Step {
    if (this.take(/\*/y)) return { kind: 'wildcard' };
    const name = this.expect(pattern);
    if (!this.take(/\(\)/y)) return { kind: 'names', names: [name] };
    return Object.hasOwn(PATH_FUNCTIONS, name) ? { kind: 'function', name } : this.refuse();
  }

  private inBrackets(): Step {
    const step = this.selector();
    this.expect(/ *\]/y);
    return step;
  }

  private selector(): Step {
    if (this.take(/\*/y)) return { kind: 'wildcard' };
    if (this.take(/\? *(?=\()/y)) return { kind: 'filter', test: this.simpleTest() };
    const slice = this.take(/-?\d{1,9}:(?:-?\d{1,9})?|:-?\d{1,9}/y);
    if (slice) {
      const [from, to] = slice.split(':').map((end) => (end ? Number(end) : undefined));
      return { kind: 'slice', from, to };
    }
    const indexes = this.take(/-?\d{1,9}(?: *, *-?\d{1,9})*/y);
    if (indexes) return { kind: 'indexes', indexes: indexes.split(',').map(Number) };
    const names = [this.expect(QUOTED)];
    while (this.take(/ *, */y)) names.push(this.expect(QUOTED));
    if (new Set(names.map((name) => name.charAt(0))).size > 1) this.refuse();
    return { kind: 'names', names: names.map(unquoted) };
  }

  private joinedTests(kind: 'all' | 'any'): Test {
    const tests: Test[] = [];
    do tests.push(kind === 'any' ? this.joinedTests('all') : this.simpleTest());
    while (this.take(kind === 'any' ? / *\|\|/y : / *&&/y));
    return { kind, tests };
  }

  private simpleTest(): Test {
    this.take(/ */y);
    if (this.take(/! *(?=\()/y)) return { kind: 'not', test: this.simpleTest() };
    if (this.take(/\(/y)) {
      const test = descend(() => this.joinedTests('any'));
      this.expect(/ *\)/y);
      return test;
    }
    if (this.take(/! */y))
      return { kind: 'not', test: { kind: 'exists', path: this.path(NAME_IN_FILTER) ?? this.refuse() } };
    const left = this.operand();
    const operator = this.take(/ *[<>=~!]+| +[a-zA-Z]+ /y)
      ?.trim()
      .toLowerCase();
    if (operator === undefined) return 'path' in left ? { kind: 'exists', path: left.path } : this.refuse();
    const isListFirst =
      'literal' in left && typeof left.literal === 'object' && !(left.literal instanceof BigDecimal);
    if (isListFirst || !Object.hasOwn(COMPARISONS, operator)) this.refuse();
    return { kind: 'comparison', operator, left, right: this.operand() };
  }

  private operand(): Operand {
    this.take(/ */y);
    const path = this.path(NAME_IN_FILTER);
    return path ? { path } : { literal: this.literal() };
  }

  private literal(): Thing {
    const text = this.take(QUOTED);
    if (text) return unquoted(text);
    const word = this.take(/true|false|null/y);
    if (word) return word === 'null' ? null : word === 'true';
    const pattern = this.take(/\/(?:[^/\\]|\\.)*\//y);
    if (pattern) {
      const letters = this.expect(/[ims]*/y).split('');
      return new Regex(
        pattern.slice(1, -1),
        letters.reduce((all, letter) => all | (PATTERN_FLAGS[letter] ?? 0), 0),
      );
    }
    const list = this.take(LIST);
    if (!list) return BigDecimal.parse(this.expect(/-?\d+(?:\.\d+)?/y));
    const number = (digits: string): Thing => findWholeNumber(digits) ?? new Double(Number(digits));
    return readJson(list, { number, isLenient: true, fail: () => this.refuse() });
  }
}

/** Undefined where Jayway surely takes it for no path. */
export function parsePath(written: string): Path | undefined {
  if (written.length > MAX_LENGTH) refuse(`JSON paths of more than ${MAX_LENGTH} characters`);
  spend(written.length * FUEL_PER_CHARACTER);
  const trimmed = written.trim();
  if (trimmed === '' || trimmed.endsWith('.') || /^[$@](\.\.\.|[^.[])/.test(trimmed)) return undefined;
  return new Parser(/^[$@]/.test(trimmed) ? trimmed : `$.${written}`).whole();
}
