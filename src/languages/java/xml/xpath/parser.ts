// The syntax of XPath 1.0.
import { spend } from '../../../budget.ts';
import { refuse } from '../../things.ts';
import { splitName } from '../tree.ts';
import { isAxis, type Axis } from './axes.ts';
import { functionFor, type XPathFunction } from './functions.ts';
import { checkCall, checkOperands, checkPredicates, checkSteps } from './java-faults.ts';
import { XPathFault } from './values.ts';

export type NodeTest =
  | { kind: 'name'; namespace?: string; localName?: string }
  | { kind: 'node' | 'text' | 'comment' }
  | { kind: 'instruction'; target?: string };

export interface Step {
  axis: Axis;
  test: NodeTest;
  predicates: Expression[];
}

export type Expression =
  | { kind: 'literal'; value: string | number }
  | { kind: 'root' | 'context' }
  | { kind: 'call'; name: string; callee: XPathFunction; args: Expression[] }
  | { kind: 'negation'; operand: Expression }
  | { kind: 'operation'; operator: string; left: Expression; right: Expression }
  | { kind: 'filter'; source: Expression; predicates: Expression[] }
  | { kind: 'path'; start: Expression; steps: Step[] };

const FUEL_PER_TOKEN = 30;
/** Java's own limits, since its updates of 2022. A server may have lifted them. */
const MAX_GROUPS = 10;
const MAX_OPERATORS = 100;

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_.\u00b7-]*`;
const TOKEN = String.raw`[ \t\r\n]*("[^"]*"|'[^']*'|\d+\.?\d*|\.\d+|${NAME}(?::(?:${NAME}|\*))?|\.\.|::|//|[!<>]=|[^ \t\r\n])`;
/** The loosest first. */
const LEVELS = [['or'], ['and'], ['=', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', 'div', 'mod']];
const OPERATORS = new Set([...LEVELS.flat(), '|', '/', '//', '[', '(', '@', '::', '.', '..', ',']);
const NODE_TYPE = /^(node|text|comment|processing-instruction)$/;
const ANY_DESCENDANT: Step = { axis: 'descendant-or-self', test: { kind: 'node' }, predicates: [] };

const isName = (token: string): boolean => /^[\p{L}_]/u.test(token);
const isText = (token: string): boolean => /^["']./s.test(token);
const isNumber = (token: string): boolean => /^\.?\d/.test(token);

function tokensOf(source: string): string[] {
  spend(source.length);
  const tokens = Array.from(source.matchAll(new RegExp(TOKEN, 'guy')), ([, token = '']) => {
    spend(FUEL_PER_TOKEN);
    return token;
  });
  if (tokens.filter((token) => OPERATORS.has(token)).length > MAX_OPERATORS)
    refuse(`an XPath with more than ${MAX_OPERATORS} operators, which Java limits`);
  return tokens;
}

class Parser {
  private index = 0;
  private groups = 0;

  constructor(
    private readonly tokens: string[],
    private readonly namespaceOf: (prefix: string) => string | undefined,
  ) {}

  whole(): Expression {
    const expression = this.operation();
    if (this.peek()) throw new XPathFault();
    return expression;
  }

  private peek(ahead = 0): string {
    return this.tokens[this.index + ahead] ?? '';
  }

  private next(): string {
    return this.tokens[this.index++] ?? '';
  }

  private take(...wanted: string[]): string | undefined {
    return wanted.includes(this.peek()) ? this.next() : undefined;
  }

  private expect(wanted: string): void {
    if (!this.take(wanted)) throw new XPathFault();
  }

  private operation(level = 0): Expression {
    const operators = LEVELS[level];
    if (!operators) return this.take('-') ? { kind: 'negation', operand: this.union() } : this.union();
    let left = this.operation(level + 1);
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      const right = this.operation(level + 1);
      checkOperands(left, right);
      left = { kind: 'operation', operator, left, right };
    }
    return left;
  }

  private union(): Expression {
    let left = this.path();
    while (this.take('|')) left = { kind: 'operation', operator: '|', left, right: this.path() };
    return left;
  }

  private path(): Expression {
    if (this.peek() === '/' && !/^[\p{L}_*@.]/u.test(this.peek(1))) {
      this.next();
      return { kind: 'root' };
    }
    if (this.peek().startsWith('/')) return this.steps({ kind: 'root' }, []);
    const source = this.primary();
    if (!source) return this.steps({ kind: 'context' }, [this.step()]);
    const predicates = this.predicates();
    return this.steps(predicates.length > 0 ? { kind: 'filter', source, predicates } : source, []);
  }

  private steps(start: Expression, steps: Step[]): Expression {
    for (let slash = this.take('/', '//'); slash; slash = this.take('/', '//')) {
      if (slash === '//') steps.push(ANY_DESCENDANT);
      steps.push(this.step());
    }
    checkSteps(steps);
    return steps.length > 0 ? { kind: 'path', start, steps } : start;
  }

  private primary(): Expression | undefined {
    const token = this.peek();
    if (isText(token)) return { kind: 'literal', value: this.next().slice(1, -1) };
    if (isNumber(token)) return { kind: 'literal', value: Number(this.next()) };
    if (this.take('(')) {
      this.groups += 1;
      if (this.groups > MAX_GROUPS) refuse(`an XPath with more than ${MAX_GROUPS} groups, which Java limits`);
      const inner = this.operation();
      this.expect(')');
      return inner;
    }
    if (!isName(token) || this.peek(1) !== '(' || NODE_TYPE.test(token)) return undefined;
    this.index += 2;
    const args: Expression[] = [];
    while (!this.take(')')) {
      if (args.length > 0) this.expect(',');
      args.push(this.operation());
    }
    checkCall(token, args);
    return { kind: 'call', name: token, callee: functionFor(token, args.length), args };
  }

  private step(): Step {
    const dots = this.take('.', '..');
    if (dots) return { axis: dots === '.' ? 'self' : 'parent', test: { kind: 'node' }, predicates: [] };
    return { axis: this.axis(), test: this.test(), predicates: this.predicates() };
  }

  private axis(): Axis {
    if (this.peek(1) !== '::') return this.take('@') ? 'attribute' : 'child';
    const name = this.next();
    this.next();
    if (name === 'namespace') refuse('the namespace axis of XPath');
    if (!isAxis(name)) throw new XPathFault();
    return name;
  }

  private test(): NodeTest {
    const token = this.next();
    if (token === '*') return { kind: 'name' };
    // Java's parser takes some things for names that are none, and finds nothing by them.
    if (!isName(token) && !/^$|^[/()[\],|=@$"'-]/.test(token))
      refuse(`an XPath with ${token} in place of a name`);
    if (!isName(token)) throw new XPathFault();
    if (NODE_TYPE.test(token) && this.take('(')) return this.typeTest(token);
    const { prefix, localName } = splitName(token);
    const namespace = prefix ? this.namespaceOf(prefix) : '';
    if (prefix && !namespace) throw new XPathFault();
    return { kind: 'name', namespace, localName: localName === '*' ? undefined : localName };
  }

  private typeTest(type: string): NodeTest {
    const isOfInstruction = type !== 'node' && type !== 'text' && type !== 'comment';
    const target = isOfInstruction && isText(this.peek()) ? this.next().slice(1, -1) : undefined;
    this.expect(')');
    return isOfInstruction ? { kind: 'instruction', target } : { kind: type };
  }

  private predicates(): Expression[] {
    const predicates = [];
    while (this.take('[')) {
      predicates.push(this.operation());
      this.expect(']');
    }
    checkPredicates(predicates);
    return predicates;
  }
}

export function parseXPath(source: string, namespaceOf: (prefix: string) => string | undefined): Expression {
  const tokens = tokensOf(source);
  if (tokens.includes(':')) refuse('an XPath with a colon that follows no prefix');
  return new Parser(tokens, namespaceOf).whole();
}
