import { CodeError } from '../errors.ts';
import { refuse } from '../java/things.ts';
import { Scanner } from '../scanner.ts';
import { isBuiltIn } from './built-ins/index.ts';
import type { Expression, Form } from './syntax.ts';

const SPACE = /(?:\s|[<[][#!]--[^]*?--[>\]])*/y;
const NAME_END = String.raw`(?![\p{L}\p{N}_$@])`;
const word = (words: string): string => `(?:${words})${NAME_END}`;
const ANY_NAME = /(?:[\p{L}_$@]|\\[-.:])(?:[\p{L}\p{N}_$@]|\\[-.:])*/uy;
const NAME = new RegExp(`(?!${word('true|false|in|as|using|lte?|gte?')})${ANY_NAME.source}`, 'uy');
const BOOLEAN = new RegExp(word('true|false'), 'uy');
const TEXT = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/y;
const ORDER = String.raw`<=?|&[lg]t;=?|\\?${word('lte?|gte?')}`;
/** A `>` would end a tag, and `>=` is known only in brackets. */
const ORDERS = {
  tag: new RegExp(ORDER, 'uy'),
  interpolation: new RegExp(`${ORDER}|>`, 'uy'),
  brackets: new RegExp(`${ORDER}|>=?`, 'uy'),
};
const OPERAND_START = new RegExp(
  String.raw`[\d"'([{+-]|!(?!=)|\.(?!\.)|${BOOLEAN.source}|${NAME.source}`,
  'uy',
);
const SPELLINGS: [RegExp, string][] = [
  [/^(&lt;=|\\?lte)$/, '<='],
  [/^(&gt;=|\\?gte)$/, '>='],
  [/^(&lt;|\\?lt)$/, '<'],
  [/^(&gt;|\\?gt)$/, '>'],
  [/^(&|\\and)/, '&&'],
  [/^\|/, '||'],
  [/^=/, '=='],
];
const ESCAPES: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  l: '<',
  g: '>',
  a: '&',
};
/** These take a format after a dot or in square brackets too. */
const FORMATTING = /^(string|date|time|datetime)$/;
const TAKES_LAMBDA = /^(filter|map|take_while|drop_while)$/;
const MAX_CHAIN = 300;

export class ExpressionParser extends Scanner {
  protected place: keyof typeof ORDERS = 'tag';
  /** Among a macro's named arguments, a `!` with space after it has no default value. */
  protected isInArguments = false;
  private usesCamelCase: boolean | undefined;

  constructor(source: string) {
    super(source, SPACE);
  }

  protected reject(message: string): never {
    throw new CodeError('syntax', message, this.line);
  }

  /** FreeMarker's own names have two spellings, and a template must keep to one. */
  protected inSnakeCase(name: string): string {
    const isCamelCase = /[A-Z]/.test(name);
    if (
      (isCamelCase || /_|^(elseif|noparse)$/.test(name)) &&
      (this.usesCamelCase ??= isCamelCase) !== isCamelCase
    )
      this.reject(
        `"${name}" is spelled otherwise than the names before it. Use either camelCase or snake_case`,
      );
    return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }

  protected takeName(): string | undefined {
    return this.take(NAME)?.replaceAll('\\', '');
  }

  protected name(): string {
    return this.takeName() ?? this.fail('a name');
  }

  protected seesOperand(): boolean {
    return this.sees(OPERAND_START);
  }

  /** For `?eval`. */
  lone(): Expression {
    const value = this.within('brackets', () => this.expression());
    return this.isDone() ? value : this.fail('the end');
  }

  /** What follows `${`. */
  protected interpolation(): Expression {
    const value = this.within('interpolation', () => this.expression());
    this.expect('}');
    return value;
  }

  protected expression(): Expression {
    return this.nested(() =>
      this.chain(/\|\|?/y, () => this.chain(/&amp;&amp;|&&?|\\and/y, () => this.equality())),
    );
  }

  private within<Result>(place: keyof typeof ORDERS, parse: () => Result): Result {
    const outer = { place: this.place, isInArguments: this.isInArguments };
    Object.assign(this, { place, isInArguments: false });
    const result = parse();
    Object.assign(this, outer);
    return result;
  }

  private from(start: number, form: Form): Expression {
    return { ...form, source: this.source.slice(start, this.position).trim() };
  }

  private checkLength(count: number): void {
    if (count > MAX_CHAIN)
      throw new CodeError('limit', `An expression has more than ${MAX_CHAIN} steps`, this.line);
  }

  private chain(operators: RegExp, operand: () => Expression, most = Infinity): Expression {
    const start = this.position;
    let left = operand();
    for (let count = 0; count < most; count += 1) {
      const written = this.take(operators);
      if (written === undefined) break;
      this.checkLength(count);
      const operator = SPELLINGS.find(([spelling]) => spelling.test(written))?.[1] ?? written;
      left = this.from(start, { kind: 'binary', operator, left, right: operand() });
    }
    return left;
  }

  private equality(): Expression {
    return this.chain(/==?|!=/y, () => this.chain(ORDERS[this.place], () => this.range(), 1), 1);
  }

  private range(): Expression {
    const start = this.position;
    const from = this.sum();
    const operator = this.take(/\.\.(?!\.)[<!*]?/y);
    if (operator === undefined) return from;
    const to = operator !== '..' || this.seesOperand() ? this.sum() : undefined;
    return this.from(start, { kind: 'range', operator, from, to });
  }

  private sum(): Expression {
    return this.chain(/\+(?![+=])|-(?![-=>])/y, () =>
      this.chain(/[*%](?!=)|\/(?![>=])/y, () => this.unary()),
    );
  }

  private unary(): Expression {
    const start = this.position;
    const operator = this.take(/[-+!]/y);
    if (operator === undefined) return this.path();
    const operand = operator === '!' && this.sees('!') ? this.nested(() => this.unary()) : this.path();
    return this.from(start, { kind: 'unary', operator, operand });
  }

  private path(): Expression {
    const start = this.position;
    let target = this.from(start, this.operand());
    for (let count = 0; ; count += 1) {
      const step = this.step(target);
      if (!step) return target;
      this.checkLength(count);
      target = this.from(start, step);
    }
  }

  private step(target: Expression): Form | undefined {
    const key = this.key();
    if (key) return { kind: 'member', target, key };
    if (this.take('(')) return { kind: 'call', target, args: this.arguments(() => this.expression()) };
    if (this.take('??')) return { kind: 'exists', target };
    if (this.take('?')) return this.builtIn(target);
    if (!this.take(/!(?!=)/y)) return undefined;
    const isEnd = this.isInArguments && /\s/.test(this.source.charAt(this.position));
    return {
      kind: 'default',
      target,
      fallback: !isEnd && this.seesOperand() ? this.expression() : undefined,
    };
  }

  private key(): Expression | undefined {
    if (this.take(/\.(?!\.)/y)) {
      const value = this.expect(ANY_NAME, 'a name').replaceAll('\\', '');
      return { kind: 'literal', value, source: value };
    }
    if (!this.take('[')) return undefined;
    const key = this.expression();
    this.expect(']');
    return key;
  }

  /** The commas between them may be left out. */
  protected values(value = (): Expression => this.expression()): Expression[] {
    const values: Expression[] = [];
    while (this.seesOperand() || (values.length > 0 && this.take(','))) values.push(value());
    return values;
  }

  private arguments(value: () => Expression): Expression[] {
    const args = this.within('brackets', () => this.values(value));
    this.expect(')');
    return args;
  }

  private builtIn(target: Expression): Form {
    const written = this.expect(ANY_NAME, "a built-in's name");
    const name = this.inSnakeCase(written);
    if (!isBuiltIn(name)) refuse(`the FreeMarker built-in ?${written}`, this.line);
    const format = FORMATTING.test(name) ? this.key() : undefined;
    if (format || !this.take('(')) return { kind: 'builtIn', target, name, args: format ? [format] : [] };
    const args = this.arguments(() => (TAKES_LAMBDA.test(name) && this.lambda()) || this.expression());
    if (args.length === 0) this.reject(`?${written} cannot have empty brackets`);
    return { kind: 'builtIn', target, name, args };
  }

  private lambda(): Expression | undefined {
    const start = this.position;
    const [, parameter] =
      /([\p{L}\w]+)/u.exec(this.take(/\(?\s*[\p{L}\w]+\s*(?:\)\s*)?-(?:>|&gt;)/uy) ?? '') ?? [];
    return parameter ? this.from(start, { kind: 'lambda', parameter, body: this.expression() }) : undefined;
  }

  private operand(): Form {
    if (this.take(/\d+(?:\.\d+)?/y)) return { kind: 'number' };
    const raw = this.take(/r"[^"]*"|r'[^']*'/y);
    if (raw) return { kind: 'literal', value: raw.slice(2, -1) };
    const quoted = this.take(TEXT);
    if (quoted) return this.text(quoted.slice(1, -1));
    const truth = this.take(BOOLEAN);
    if (truth) return { kind: 'literal', value: truth === 'true' };
    if (this.take('.')) return { kind: 'special', name: this.inSnakeCase(this.name()) };
    if (this.take('{')) return { kind: 'hash', entries: this.entries() };
    if (this.take('[')) {
      const items = this.values();
      this.expect(']');
      return { kind: 'sequence', items };
    }
    if (!this.take('(')) return { kind: 'name', name: this.takeName() ?? this.fail('a value') };
    const body = this.within('brackets', () => this.expression());
    this.expect(')');
    return { kind: 'brackets', body };
  }

  private entries(): [Expression, Expression][] {
    const entries: [Expression, Expression][] = [];
    if (this.take('}')) return entries;
    do {
      const key = this.expression();
      if (key.kind === 'number') this.reject('The keys of a hash must be strings');
      this.expect(/[:,]/y, '":"');
      entries.push([key, this.expression()]);
    } while (this.take(','));
    this.expect('}', '"," or "}"');
    return entries;
  }

  private text(written: string): Form {
    const value = written.replace(/\\(x[\da-fA-F]{1,4}|[^])/g, (_escape, sign: string) => {
      if (sign.length > 1) return String.fromCharCode(parseInt(sign.slice(1), 16));
      return /["'\\{=]/.test(sign)
        ? sign
        : (ESCAPES[sign] ?? this.reject(`A text cannot have \\${sign} in it`));
    });
    if (!/[$#]\{/.test(written) || value.length < 4) return { kind: 'literal', value };
    try {
      return { kind: 'text', parts: this.nested(() => new ExpressionParser(value).textParts()) };
    } catch (error) {
      throw error instanceof CodeError ? new CodeError(error.kind, error.message, this.line) : error;
    }
  }

  private textParts(): (string | Expression)[] {
    const parts: (string | Expression)[] = [];
    while (this.position < this.source.length)
      parts.push(this.takeHere(/(?:[^$#]|[$#](?!\{))+/y) ?? this.interpolationHere());
    return parts;
  }

  protected interpolationHere(): Expression {
    if (this.takeHere(/[$#]\{/y) === '#{') refuse("FreeMarker's #{…}. Use ${…}", this.line);
    return this.interpolation();
  }
}
