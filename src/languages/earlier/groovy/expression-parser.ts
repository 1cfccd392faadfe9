import { CodeError } from '../../errors.ts';
import { NAME, Scanner } from '../../scanner.ts';
import { entryOf, type Value } from '../../values.ts';
import { literal, type Expression, type Parameter, type Statement, type Step } from './syntax.ts';
import { parseText } from './text-parser.ts';
import { unsupported } from './unsupported.ts';

/** A line's end can end a statement, so it is not space. */
const SPACE = /(?:[^\S\n]+|\\\r?\n|\/\/.*|\/\*[^]*?(?:\*\/|$))*/y;
const LINE_END = /\n\s*/y;
const PRIMITIVE = 'int|long|short|byte|double|float|boolean|char|void';
const GENERICS = String.raw`(?:<[\w\s,.?<>\[\]]{0,200}>)?`;
export const TYPE = String.raw`(?:(?:${PRIMITIVE})\b|(?:[a-z]\w*\.){0,12}[A-Z]\w*\b${GENERICS})(?:\[\])?`;
const TYPE_NAME = new RegExp(TYPE, 'y');
const CAST = new RegExp(String.raw`\(${TYPE}\)(?= *(?!in |as )[\w("'[])`, 'y');
const PARAMETER_TYPE = new RegExp(String.raw`(?:final +)?(?:def|${TYPE}) +(?=[\p{L}_$])(?!in\b)`, 'uy');
const CLOSURE_PARAMETERS = /(?:[\p{L}\p{N}_$ \t,<>.]|=\s*[\w'"]+){0,200}->/uy;
const QUALIFIED_CLASS = /(?:java|javax|groovy|org|com|io|net)(?:\.[a-z]\w*)+\.[A-Z]\w*/y;
const NUMBER = /0x[\da-f]+|\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?[lgdfi]?/iy;
const KEYWORD =
  /^(?:as|in|instanceof|def|if|else|for|while|switch|case|try|catch|finally|return|throw|import|break|continue)$/;
const CONSTANTS: Record<string, Value> = { true: true, false: false, null: null };
const LEVELS = [
  /\|\|/y,
  /&&/y,
  /==~|=~|<=>|[=!]==?(?<=[=!]=)/y,
  /<=(?!>)|>=|<(?![<=])|>(?!>)|(?:!?in|!?instanceof|as)\b/y,
  /<<|\.\.<?/y,
  /\+(?![+=])|-(?![-=>])/y,
  /\*(?![*=.])|[/%](?!=)/y,
  /\*\*/y,
];
const BEYOND: [RegExp, string][] = [
  [/&(?!&)|\|(?!\|)|\^|>>/y, 'bit operators'],
  [/\.&|::/y, 'method references'],
  [/->/y, 'Java lambdas'],
];

export const typeNameOf = (type: string): string =>
  type
    .replace(/<.*/s, '')
    .replace(/^.*\./, '')
    .replace(/.*\[\]/, 'List');

export abstract class ExpressionParser {
  protected readonly scanner: Scanner;
  /** Inside round or square brackets, a line may begin with any operator. */
  private isBracketed = false;

  constructor(source: string) {
    this.scanner = new Scanner(source, SPACE);
  }

  /** Up to and including the closing brace. */
  protected abstract statementsToBrace(): Statement[];

  protected skipLines(): void {
    while (this.scanner.take(LINE_END));
  }

  /** Takes a token that may stand on a later line. */
  protected takeAhead(token: RegExp | string): string | undefined {
    const start = this.scanner.position;
    this.skipLines();
    const text = this.scanner.take(token);
    if (text === undefined) this.scanner.position = start;
    return text;
  }

  protected close(sign: string): void {
    this.skipLines();
    this.scanner.expect(sign);
  }

  protected within<Result>(isBracketed: boolean, parse: () => Result): Result {
    const outer = this.isBracketed;
    this.isBracketed = isBracketed;
    const result = parse();
    this.isBracketed = outer;
    return result;
  }

  protected listTo<Item>(sign: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.takeAhead(sign)) {
      this.skipLines();
      items.push(this.within(true, item));
      this.skipLines();
      if (!this.scanner.sees(sign)) this.scanner.expect(',', `"," or "${sign}"`);
    }
    return items;
  }

  protected parameter(): Parameter {
    this.scanner.take(PARAMETER_TYPE);
    const name = this.scanner.expect(NAME, 'a name');
    return { name, fallback: this.scanner.take('=') ? this.expression() : undefined };
  }

  protected expression(): Expression {
    this.skipLines();
    return this.scanner.nested(() => {
      const left = this.choice();
      for (const [sign, construct] of BEYOND)
        if (this.scanner.sees(sign)) unsupported(construct, this.scanner.line);
      const sign = this.scanner.take(/[-+*/%]?=/y);
      return sign ? this.assignment(left, sign.slice(0, -1), this.expression()) : left;
    });
  }

  private assignment(target: Expression, operator: string, value: Expression, givesOld = false): Expression {
    const last = target.kind === 'path' ? target.steps.at(-1) : undefined;
    if (target.kind === 'name' || (last && !('args' in last && last.args)))
      return { kind: 'assign', target, operator, value, givesOld };
    throw new CodeError(
      'syntax',
      'Only a variable, a property or an index can be assigned to',
      this.scanner.line,
    );
  }

  private choice(): Expression {
    const test = this.operations(0);
    if (this.scanner.sees('?=')) unsupported('the operator ?=', this.scanner.line);
    if (this.takeAhead('?:')) return { kind: 'choice', test, no: this.expression() };
    if (!this.takeAhead('?')) return test;
    const yes = this.expression();
    this.close(':');
    return { kind: 'choice', test, yes, no: this.expression() };
  }

  private operations(level: number): Expression {
    const operators = LEVELS[level];
    if (!operators) return this.unary();
    const first = this.operations(level + 1);
    const rest: [string, Expression][] = [];
    const mayBreakLine = this.isBracketed || level < 2;
    for (let sign; (sign = mayBreakLine ? this.takeAhead(operators) : this.scanner.take(operators));) {
      this.skipLines();
      const type = /as|instanceof/.test(sign) ? this.scanner.expect(TYPE_NAME, 'a type') : undefined;
      rest.push([sign, type ? literal(typeNameOf(type)) : this.operations(level + 1)]);
    }
    return rest.length > 0 ? { kind: 'operations', first, rest } : first;
  }

  private unary(): Expression {
    const sign = this.scanner.take(/\+\+|--|[-+!~]/y) ?? this.scanner.take(CAST);
    if (!sign) return this.path();
    // A power binds more tightly than its sign.
    const operand = this.scanner.nested(() =>
      sign === '-' ? this.operations(LEVELS.length - 1) : this.unary(),
    );
    if (sign.startsWith('('))
      return { kind: 'operations', first: operand, rest: [['as', literal(typeNameOf(sign.slice(1, -1)))]] };
    return sign.length > 1
      ? this.assignment(operand, sign.charAt(0), literal(1))
      : { kind: 'unary', operator: sign, operand };
  }

  /** Arguments in brackets, a closure after them, or a closure alone. */
  private args(): Expression[] | undefined {
    const args = this.scanner.take('(') ? this.itemsTo(')') : undefined;
    return this.scanner.take('{') ? [...(args ?? []), this.closure()] : args;
  }

  /** Items with names gather in one map, which comes first. */
  private itemsTo(sign: string): Expression[] {
    const entries: [Expression, Expression][] = [];
    const items = this.listTo(sign, (): Expression[] => {
      if (this.scanner.sees('*')) unsupported('spreading with *', this.scanner.line);
      const name = this.scanner.take(/[\p{L}_$][\p{L}\p{N}_$]*(?= *:)/uy);
      const item = name ? literal(name) : this.expression();
      if (!this.scanner.take(':')) return [item];
      entries.push([item, this.expression()]);
      return [];
    }).flat();
    if (sign === ']' && entries.length === 0) return [{ kind: 'list', items }];
    if (sign === ']' && items.length > 0)
      throw new CodeError('syntax', 'Each entry of a map needs a key', this.scanner.line);
    return entries.length > 0 ? [{ kind: 'map', entries }, ...items] : items;
  }

  private closure(): Expression {
    this.skipLines();
    const hasParameters = this.scanner.sees(CLOSURE_PARAMETERS);
    const parameters = hasParameters ? this.listTo('->', () => this.parameter()) : [{ name: 'it' }];
    return { kind: 'closure', parameters, body: this.statementsToBrace() };
  }

  private text(): Expression | undefined {
    return parseText(this.scanner, () => {
      const inner = this.expression();
      this.close('}');
      return inner;
    });
  }

  private step(): Step | undefined {
    const { scanner } = this;
    const access = this.takeAhead(/[?*]?\.(?![.&])/y) as '.' | '?.' | '*.' | undefined;
    if (access) {
      this.skipLines();
      const name = this.text() ?? literal(scanner.expect(NAME, 'a name'));
      return { kind: 'member', access, name, args: this.args() };
    }
    if (scanner.take('(')) return { kind: 'invoke', args: this.itemsTo(')') };
    if (!scanner.take('[')) return undefined;
    const index = this.expression();
    this.close(']');
    return { kind: 'index', index };
  }

  private path(): Expression {
    const start = this.primary();
    const steps: Step[] = [];
    for (let step; (step = this.step());) steps.push(step);
    const path: Expression = steps.length > 0 ? { kind: 'path', start, steps } : start;
    const sign = this.scanner.take(/\+\+|--/y);
    return sign ? this.assignment(path, sign.charAt(0), literal(1), true) : path;
  }

  private primary(): Expression {
    const { scanner } = this;
    if (scanner.take('(')) {
      const inner = this.within(true, () => this.expression());
      if (scanner.sees(/,|\) *=(?![=~])/y)) unsupported('lambdas or multiple assignment', scanner.line);
      this.close(')');
      return inner;
    }
    if (scanner.take(/\[\s*:\s*\]/y)) return { kind: 'map', entries: [] };
    if (scanner.take('[')) return this.itemsTo(']')[0] ?? literal(null);
    if (scanner.take('{')) return this.closure();
    const number = scanner.take(NUMBER)?.replaceAll('_', '');
    if (number) return literal(/^0x/i.test(number) ? Number(number) : parseFloat(number));
    return this.text() ?? this.named();
  }

  private named(): Expression {
    const { scanner } = this;
    const qualified = scanner.take(QUALIFIED_CLASS);
    if (qualified) return { kind: 'class', name: qualified };
    const start = scanner.position;
    const name = scanner.expect(NAME, 'a value');
    if (KEYWORD.test(name)) {
      scanner.position = start;
      scanner.fail('a value');
    }
    const value = entryOf(CONSTANTS, name);
    if (value !== undefined) return literal(value);
    if (name === 'new') {
      const type = scanner.expect(TYPE_NAME, 'a class').replace(/<.*/s, '');
      if (!scanner.take('(')) unsupported(`"new ${type}" without brackets, or arrays`, scanner.line);
      return { kind: 'new', name: type, args: this.itemsTo(')') };
    }
    const args = this.args();
    return args ? { kind: 'call', name, args } : { kind: 'name', name };
  }
}
