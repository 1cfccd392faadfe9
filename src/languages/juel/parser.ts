import type { Code } from '../language.ts';
import { NAME, Scanner } from '../scanner.ts';
import { entryOf, type Value } from '../values.ts';

export type Tree =
  /** `digits` are those of a number, as they are written. */
  | { kind: 'literal'; value: Value; digits?: string }
  | { kind: 'name'; name: string }
  | { kind: 'list'; items: Tree[] }
  | { kind: 'template'; parts: Tree[] }
  /** One `${}` of a text, and the line that it starts on. */
  | { kind: 'embedded'; body: Tree; line: number }
  | { kind: 'unary'; operator: string; operand: Tree }
  | { kind: 'operations'; first: Tree; rest: [operator: string, operand: Tree][] }
  | { kind: 'choice'; test: Tree; yes: Tree; no: Tree }
  | { kind: 'function'; name: string; args: Tree[] }
  | { kind: 'path'; start: Tree; steps: Step[] };

/** With `args` it is a method call. */
export interface Step {
  key: Tree;
  args?: Tree[];
  /** Such as `a.empty`, which an engine's JUEL cannot parse. */
  isKeyword: boolean;
}

/** `name` is absent where an expression gives it. */
export interface MethodCall {
  name?: string;
  argumentCount: number;
}

export interface Parsed {
  tree: Tree;
  calls: MethodCall[];
}

const END_OF_WORD = String.raw`(?![\p{L}\p{N}_$])`;
const SPELLINGS: Record<string, string> = {
  or: '||',
  and: '&&',
  eq: '==',
  '=': '==',
  ne: '!=',
  '<>': '!=',
  lt: '<',
  le: '<=',
  gt: '>',
  ge: '>=',
  div: '/',
  mod: '%',
  not: '!',
};
const CONSTANTS: Record<string, Value> = { true: true, false: false, null: null };
const RESERVED = /^(and|or|eq|ne|lt|le|gt|ge|div|mod|instanceof)$/;
const NUMBER = /(\d+(\.(?![\p{L}_$](?<![eE]))\d*)?|\.\d+)([eE][+-]?\d+)?/uy;
const STRING = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/y;
const PREFIXED_FUNCTION = /[a-z]\w*:[a-z]\w*(?=\()/iy;
const FLOWABLE_FUNCTION = /(?:variables|vars?|collection|date):[a-z]\w*(?=\()/iy;

function grammar(isBare: boolean): { levels: RegExp[]; unary: RegExp } {
  const either = (signs: string, words: string): RegExp =>
    new RegExp(`${signs}|(?:${words})${END_OF_WORD}`, isBare ? 'iuy' : 'uy');
  const levels = [
    either('\\|\\|', 'or'),
    either('&&', 'and'),
    either(isBare ? '={1,3}|!==?|<>' : '==|!=', 'eq|ne'),
    either('<(?!>)=?|>=?', 'lt|le|gt|ge'),
    /\+=/y,
    /\+(?!=)|-/y,
    either('[*/%]', 'div|mod'),
  ];
  return { levels, unary: either('[-!]', 'not|empty') };
}

const STRICT = grammar(false);
const LENIENT = grammar(true);

function operatorOf(text: string): string {
  const spelling = text.toLowerCase().slice(0, /^[=!]==$/.test(text) ? 2 : undefined);
  return entryOf(SPELLINGS, spelling) ?? spelling;
}

class Parser {
  readonly scanner: Scanner;
  readonly calls: MethodCall[] = [];
  private readonly grammar: typeof STRICT;
  /** In `a ? b:c(1)` the colon is the conditional's, unless `b` is one of Flowable's prefixes. */
  private awaitsColon = false;

  constructor(
    source: string,
    private readonly isBare: boolean,
  ) {
    this.scanner = new Scanner(source, /\s*/y);
    this.grammar = isBare ? LENIENT : STRICT;
  }

  expression(awaitsColon = false): Tree {
    const outer = this.awaitsColon;
    this.awaitsColon = awaitsColon;
    const tree = this.scanner.nested(() => this.choice());
    this.awaitsColon = outer;
    return tree;
  }

  private choice(): Tree {
    const test = this.operations(0);
    if (!this.scanner.take('?')) return test;
    const yes = this.expression(true);
    this.scanner.expect(':');
    return { kind: 'choice', test, yes, no: this.expression(this.awaitsColon) };
  }

  private operations(level: number): Tree {
    const operators = this.grammar.levels[level];
    if (!operators) return this.unary();
    // In plain words, "not a = b" denies the comparison.
    if (this.isBare && level === 2 && this.scanner.take(/not\s+(?!\()/iy)) {
      return { kind: 'unary', operator: '!', operand: this.scanner.nested(() => this.operations(level)) };
    }
    const first = this.operations(level + 1);
    const rest: [string, Tree][] = [];
    for (let text; (text = this.scanner.take(operators));)
      rest.push([operatorOf(text), this.operations(level + 1)]);
    return rest.length > 0 ? { kind: 'operations', first, rest } : first;
  }

  private unary(): Tree {
    const text = this.scanner.take(this.grammar.unary);
    if (!text) return this.path();
    return { kind: 'unary', operator: operatorOf(text), operand: this.scanner.nested(() => this.unary()) };
  }

  private args(): Tree[] | undefined {
    return this.scanner.take('(') ? this.scanner.list(')', () => this.expression()) : undefined;
  }

  private path(): Tree {
    const { scanner } = this;
    const start = this.primary();
    const steps: Step[] = [];
    for (let sign; (sign = scanner.take(/[.[]/y));) {
      const name = sign === '.' ? scanner.expect(NAME, 'a name') : undefined;
      const key: Tree = name === undefined ? this.expression() : { kind: 'literal', value: name };
      if (name === undefined) scanner.expect(']');
      const args = this.args();
      if (args) this.calls.push({ name, argumentCount: args.length });
      steps.push({ key, args, isKeyword: name === 'empty' || RESERVED.test(name ?? '') });
    }
    return steps.length > 0 ? { kind: 'path', start, steps } : start;
  }

  private primary(): Tree {
    const { scanner } = this;
    if (scanner.take('(')) {
      const inner = this.expression();
      scanner.expect(')');
      return inner;
    }
    if (scanner.take('[')) return { kind: 'list', items: scanner.list(']', () => this.expression()) };
    const number = scanner.take(NUMBER);
    if (number) return { kind: 'literal', value: Number(number), digits: number };
    const text = scanner.take(STRING);
    if (text) return { kind: 'literal', value: text.slice(1, -1).replace(/\\(['"\\])/g, '$1') };
    if (scanner.take(/['"][^]*/y)) scanner.fail('a closing quote');
    return this.named();
  }

  private named(): Tree {
    const { scanner } = this;
    const start = scanner.position;
    const name =
      scanner.take(this.awaitsColon ? FLOWABLE_FUNCTION : PREFIXED_FUNCTION) ??
      scanner.expect(NAME, 'a value');
    if (RESERVED.test(name)) {
      scanner.position = start;
      scanner.fail('a value');
    }
    const args = this.args();
    const value = entryOf(CONSTANTS, this.isBare ? name.toLowerCase() : name);
    // XPath, the standard's default language, writes true() and false().
    if (value !== undefined && (!args || this.isBare)) return { kind: 'literal', value };
    return args ? { kind: 'function', name, args } : { kind: 'name', name };
  }
}

/** An expression with nothing round it. */
function parseExpression(source: string): Parsed {
  const parser = new Parser(source, true);
  const tree = parser.expression();
  if (!parser.scanner.isDone()) parser.scanner.fail('an operator');
  return { tree, calls: parser.calls };
}

/** Text with `${}` or `#{}` in it. One expression with only white space round it keeps its type. */
function parseTemplate(source: string): Parsed {
  const parser = new Parser(source, false);
  const { scanner } = parser;
  const parts: Tree[] = [];
  while (scanner.position < source.length) {
    if (scanner.takeHere(/[$#]\{/y)) {
      parts.push({ kind: 'embedded', line: scanner.line, body: parser.expression() });
      scanner.expect('}', 'an operator or "}"');
    } else {
      const escaped = scanner.takeHere(/\\[$#]\{/y)?.slice(1);
      parts.push({ kind: 'literal', value: escaped ?? scanner.takeHere(/[^][^$#\\]*/y) ?? '' });
    }
  }
  const [only, another] = parts.filter((part) => part.kind !== 'literal' || /\S/.test(part.value as string));
  const tree: Tree = only?.kind === 'embedded' && !another ? only : { kind: 'template', parts };
  return { tree, calls: parser.calls };
}

export function parseJuel({ language, source }: Code): Parsed {
  return language === 'bare' ? parseExpression(source) : parseTemplate(source);
}
