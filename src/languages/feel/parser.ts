import { CodeError } from '../errors.ts';
import type { ArithmeticOperator } from './arithmetic.ts';
import { writtenDuration } from './camunda/syntax.ts';
import { parseCamundaTemporal } from './camunda/temporal-text.ts';
import { KnownNames } from './names.ts';
import { MAX_NESTING, parseType, tooNestedToParse, type TypeFinder } from './parse-type.ts';
import { Scanner } from './scanner.ts';
import type { Expression, Iteration, Parameter, Test, UnaryTests } from './syntax.ts';
import { parseTemporal } from './temporal-text.ts';
import { ANY } from './types.ts';
import type { Comparator, FeelValue } from './values.ts';
import type { Variant } from './variants.ts';

export const MAX_SOURCE_LENGTH = 100_000;

const COMPARATORS: readonly Comparator[] = ['<=', '>=', '!=', '<', '>', '='];
/** From the loosest to the tightest. All group to the left, `**` too. */
const ARITHMETIC_LEVELS: readonly ArithmeticOperator[][] = [['+', '-'], ['*', '/'], ['**']];
/** After one of these, a `[` cannot open a filter, so it closes an interval such as `[1..5[`. */
const AFTER_INTERVAL = [
  '',
  ')',
  ']',
  '}',
  ',',
  '=',
  '!=',
  'and',
  'or',
  'then',
  'else',
  'return',
  'satisfies',
  'instance',
];

/** The names and types that an expression can see. */
export interface Vocabulary {
  names: KnownNames;
  variant: Variant;
  findType?: TypeFinder;
}

const literal = (value: FeelValue): Expression => ({ kind: 'literal', value });

/** `> 1 and < 5` looks like a test, but nothing would ever pass it. */
function joinsLimits(expression: Expression): boolean {
  for (let node = expression; node.kind === 'and' || node.kind === 'or'; node = node.left) {
    if (node.left.kind === 'limit' || node.right.kind === 'limit') return true;
  }
  return false;
}

const isRange = ({ kind }: Expression): boolean => kind === 'limit' || kind === 'interval';

class Parser {
  readonly scanner: Scanner;
  private depth = 0;
  private inputMentions = 0;
  /** Has been read, and turns out to begin a longer expression. */
  private firstOperand: Expression | undefined;

  constructor(
    source: string,
    private readonly vocabulary: Vocabulary,
  ) {
    if (source.length > MAX_SOURCE_LENGTH) {
      throw new CodeError(
        'limit',
        `The expression is longer than ${MAX_SOURCE_LENGTH.toLocaleString('en')} characters`,
      );
    }
    this.scanner = new Scanner(source, new KnownNames([], vocabulary.names), vocabulary.variant);
  }

  private get isCamunda(): boolean {
    return this.vocabulary.variant === 'camunda';
  }

  expression(): Expression {
    return this.nested(() => this.logic('or', () => this.logic('and', () => this.comparison())));
  }

  test(read = () => this.expression()): Test {
    const before = this.inputMentions;
    const expression = read();
    if (joinsLimits(expression)) {
      const hint = 'Write a range such as [1..5], tests with commas between them, or ? > 1 and ? < 5';
      throw new CodeError(
        'syntax',
        `"and" and "or" cannot join tests such as > 1. ${hint}`,
        this.scanner.line,
      );
    }
    const usesInput = this.inputMentions > before;
    if (!this.isCamunda) return { expression, usesInput };
    this.inputMentions = before;
    // In feel-scala only a `true` or `false` at the very end is compared with the input. Any other is a condition.
    const isCompared =
      expression.kind === 'literal' && typeof expression.value === 'boolean' && this.scanner.isAtEnd;
    return {
      expression: isCompared ? { kind: 'limit', comparator: '=', operand: expression } : expression,
      usesInput,
    };
  }

  end(): void {
    if (!this.scanner.isAtEnd) throw this.scanner.fault('an operator or the end');
  }

  private nested(read: () => Expression): Expression {
    if (this.depth >= MAX_NESTING) throw tooNestedToParse(this.scanner);
    this.depth += 1;
    const expression = read();
    this.depth -= 1;
    return expression;
  }

  private logic(kind: 'and' | 'or', operand: () => Expression): Expression {
    let left = operand();
    while (this.scanner.accept(kind)) left = { kind, left, right: operand() };
    return left;
  }

  private comparison(): Expression {
    const { scanner } = this;
    let operand = this.firstOperand ?? this.arithmetic();
    this.firstOperand = undefined;
    for (;;) {
      const comparator = scanner.acceptOneOf(COMPARATORS);
      if (comparator) {
        operand = { kind: 'comparison', comparator, left: operand, right: this.arithmetic() };
      } else if (scanner.accept('between')) {
        const low = this.arithmetic();
        scanner.expect('and');
        operand = { kind: 'between', operand, low, high: this.arithmetic() };
      } else if (scanner.accept('in')) {
        operand = { kind: 'in', operand, tests: this.testsAfterIn() };
      } else if (this.isCamunda && scanner.accept('instance')) {
        operand = this.instance(operand);
      } else {
        return operand;
      }
    }
  }

  /** Unless it is a range, feel-scala takes all that follows for the test: `a in b and c` is `a in (b and c)`. */
  private bareTest(): Expression {
    const operand = this.arithmetic();
    if (!this.isCamunda || isRange(operand)) return operand;
    this.firstOperand = operand;
    return this.expression();
  }

  private testsAfterIn(): Test[] {
    if (!this.scanner.accept('(')) return [this.test(() => this.bareTest())];
    const first = this.test();
    if (this.scanner.accept('..')) return [{ ...first, expression: this.interval(first.expression, false) }];
    const others = this.scanner.accept(',') ? this.scanner.separated(() => this.test()) : [];
    this.scanner.expect(')');
    if (others.length > 0) return [first, ...others];
    return [{ ...first, expression: this.postfix(first.expression) }];
  }

  private arithmetic(level = 0): Expression {
    const operators = ARITHMETIC_LEVELS[level];
    if (!operators) return this.instanceOf();
    let left = this.arithmetic(level + 1);
    for (;;) {
      const operator = this.scanner.acceptOneOf(operators);
      if (!operator) return left;
      left = { kind: 'arithmetic', operator, left, right: this.arithmetic(level + 1) };
    }
  }

  private instanceOf(): Expression {
    const operand = this.signed();
    return !this.isCamunda && this.scanner.accept('instance') ? this.instance(operand) : operand;
  }

  private instance(operand: Expression): Expression {
    this.scanner.expect('of');
    return { kind: 'instance', operand, type: parseType(this.scanner, this.vocabulary.findType, true) };
  }

  private signed(): Expression {
    if (this.scanner.accept('-')) return { kind: 'negate', operand: this.nested(() => this.signed()) };
    return this.postfix(this.primary());
  }

  private postfix(start: Expression): Expression {
    const { scanner } = this;
    let target = start;
    for (;;) {
      if (scanner.accept('.')) target = { kind: 'path', target, name: scanner.expectName() };
      else if (scanner.accept('(')) target = this.call(target);
      else if (this.acceptFilter()) {
        target = { kind: 'filter', target, condition: this.expression() };
        scanner.expect(']');
      } else return target;
    }
  }

  private acceptFilter(): boolean {
    const { position } = this.scanner;
    if (this.scanner.accept('[') && !this.isAfterInterval()) return true;
    this.scanner.position = position;
    return false;
  }

  private isAfterInterval(): boolean {
    const { scanner } = this;
    if (scanner.peek() !== '.' || scanner.variant === 'earlier')
      return AFTER_INTERVAL.includes(scanner.peek());
    const { position } = scanner;
    const isPath = scanner.number() === undefined;
    scanner.position = position;
    return isPath;
  }

  private call(target: Expression): Expression {
    const { scanner } = this;
    const { line } = scanner;
    const names: string[] = [];
    const args = scanner.sequence(')', () => {
      const name = scanner.key();
      if (name !== undefined) names.push(name);
      return this.expression();
    });
    const duration = this.isCamunda && names.length === 0 && writtenDuration(target, args);
    if (duration) return duration;
    if (names.length === 0) return { kind: 'call', target, args, line };
    if (names.length === args.length) return { kind: 'call', target, args, names, line };
    throw new CodeError('syntax', 'Either all arguments of a call have names, or none', line);
  }

  private primary(): Expression {
    const { scanner } = this;
    const special = scanner.isAtKnownName()
      ? undefined
      : (this.constant() ?? this.bracketed() ?? this.keyworded());
    if (special) return special;
    const name = scanner.acceptOneOf(['?']) ?? this.logicFunction() ?? scanner.name();
    if (name === undefined) throw scanner.fault('a value');
    if (name === '?') this.inputMentions += 1;
    return { kind: 'name', name };
  }

  /** Where a value is due, `and(` and `or(` can only be Camunda's functions of those names. */
  private logicFunction(): string | undefined {
    const { scanner } = this;
    const { position } = scanner;
    const name = scanner.acceptOneOf(['and', 'or']);
    if (name && scanner.peek() === '(') return name;
    scanner.position = position;
    return undefined;
  }

  private constant(): Expression | undefined {
    const { scanner } = this;
    const value = scanner.number() ?? scanner.string();
    if (value !== undefined) return literal(value === Infinity ? null : value);
    const word = scanner.acceptOneOf(['true', 'false', 'null']);
    if (word) return literal(word === 'null' ? null : word === 'true');
    if (!scanner.accept('@')) return undefined;
    const text = scanner.string();
    if (text === undefined) throw scanner.fault('a date, time or duration in quotes');
    return literal(this.isCamunda ? parseCamundaTemporal(text) : parseTemporal(text));
  }

  private bracketed(): Expression | undefined {
    const { scanner } = this;
    const comparator = scanner.acceptOneOf(COMPARATORS);
    if (comparator) return { kind: 'limit', comparator, operand: this.nested(() => this.arithmetic()) };
    if (scanner.accept('{')) return { kind: 'context', entries: scanner.sequence('}', () => this.entry()) };
    const open = scanner.acceptOneOf(['(', '[', ']']);
    if (!open) return undefined;
    if (open === '[' && this.acceptEmptyList()) return { kind: 'list', items: [] };
    const first = this.expression();
    if (scanner.accept('..')) return this.interval(first, open === '[');
    if (open === ']') throw scanner.fault('".."');
    const others = open === '[' && scanner.accept(',') ? scanner.separated(() => this.expression()) : [];
    scanner.expect(open === '[' ? ']' : ')');
    return open === '[' ? { kind: 'list', items: [first, ...others] } : first;
  }

  /** `[]1..2]]` is a list that starts with an interval. */
  private acceptEmptyList(): boolean {
    const { position } = this.scanner;
    if (this.scanner.accept(']') && !/^[\d"@]/.test(this.scanner.peek())) return true;
    this.scanner.position = position;
    return false;
  }

  private interval(start: Expression, startIncluded: boolean): Expression {
    const end = this.nested(() => this.arithmetic());
    const close = this.scanner.acceptOneOf([']', ')', '[']);
    if (!close) throw this.scanner.fault('"]" or ")"');
    return { kind: 'interval', start, end, startIncluded, endIncluded: close === ']' };
  }

  private entry(): [string, Expression] {
    const { scanner } = this;
    const quoted = scanner.string();
    const key = quoted ?? scanner.key();
    if (key === undefined) throw scanner.fault('a key and a colon');
    if (quoted !== undefined) scanner.expect(':');
    const value = this.expression();
    scanner.names.add(key);
    return [key, value];
  }

  private keyworded(): Expression | undefined {
    const { scanner } = this;
    const kind = scanner.acceptOneOf(['if', 'for', 'some', 'every', 'function']);
    if (kind === undefined) return undefined;
    if (kind === 'if') return this.conditional();
    if (kind === 'function') {
      scanner.expect('(');
      const parameters = scanner.sequence(')', () => this.parameter());
      if (scanner.accept('external')) {
        throw new CodeError(
          'unsupported',
          'External functions (Java and PMML) cannot run here',
          scanner.line,
        );
      }
      return { kind, parameters, body: this.expression() };
    }
    const iterations = scanner.separated(() => this.iteration());
    scanner.expect(kind === 'for' ? 'return' : 'satisfies');
    return { kind, iterations, body: this.expression() };
  }

  /** A chain of "else if" is flat to its reader, so it does not count as nesting. */
  private conditional(): Expression {
    const branches: { condition: Expression; whenTrue: Expression }[] = [];
    do {
      const condition = this.expression();
      this.scanner.expect('then');
      branches.push({ condition, whenTrue: this.expression() });
      this.scanner.expect('else');
    } while (!this.scanner.isAtKnownName() && this.scanner.accept('if'));
    return branches.reduceRight<Expression>(
      (otherwise, branch) => ({ kind: 'if', ...branch, otherwise }),
      this.expression(),
    );
  }

  private parameter(): Parameter {
    const typed = this.scanner.key();
    const name = typed ?? this.scanner.expectName();
    this.scanner.names.add(name);
    return { name, type: typed === undefined ? ANY : parseType(this.scanner, this.vocabulary.findType) };
  }

  private iteration(): Iteration {
    const name = this.scanner.expectName();
    this.scanner.expect('in');
    const source = this.expression();
    return { name, source, end: this.scanner.accept('..') ? this.expression() : undefined };
  }
}

/** Throws a `CodeError` if the source is not FEEL. */
export function parseExpression(source: string, vocabulary: Vocabulary): Expression {
  const parser = new Parser(source, vocabulary);
  const expression = parser.expression();
  parser.end();
  return expression;
}

export function parseUnaryTests(source: string, vocabulary: Vocabulary): UnaryTests {
  if (['', '-'].includes(source.trim())) return { negated: false, tests: [] };
  const negating = new Parser(source, vocabulary);
  if (negating.scanner.accept('not') && negating.scanner.accept('(')) {
    const tests = negating.scanner.sequence(')', () => negating.test());
    if (negating.scanner.isAtEnd && tests.length > 0) return { negated: true, tests };
  }
  const parser = new Parser(source, vocabulary);
  const tests = parser.scanner.separated(() => parser.test());
  parser.end();
  return { negated: false, tests };
}
