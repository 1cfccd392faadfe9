import { NAME } from '../../scanner.ts';
import { ExpressionParser } from './expression-parser.ts';
import {
  literal,
  refused,
  type BareStatement,
  type Catch,
  type Expression,
  type Statement,
} from './syntax.ts';

const KEYWORD =
  /(?:if|for|while|do|switch|try|return|throw|assert|break|continue)(?![\w$])|synchronized(?=\s*\()/y;
/** It means nothing before a plain statement, but Activiti's scripts often say `out:println`. */
const LABEL = /(?!default\b)[a-zA-Z_]\w* *:(?=\s*[a-zA-Z_{])/y;
export const STATEMENT_END = /[\n;}]|$/y;
const CASE_OR_END = /case\b|default\s*:|\}/y;
const UNPACKING = /(?:def\s*)?\((?=[\w\s,.<>]{1,300}\)\s*=(?![=~]))/y;

export abstract class StatementParser extends ExpressionParser {
  /** Undefined if none comes next. */
  protected abstract declaration(): BareStatement | undefined;

  protected statementsToBrace(): Statement[] {
    const statements = this.within(false, () => this.statementsTo(/\}|$/y));
    this.scanner.expect('}');
    return statements;
  }

  protected statementsTo(end: RegExp): Statement[] {
    return this.inBlock([], () => this.statementsOfBlock(end));
  }

  private statementsOfBlock(end: RegExp): Statement[] {
    const { scanner } = this;
    const statements: Statement[] = [];
    for (;;) {
      while (scanner.take(/[\n;]/y));
      if (scanner.sees(end) || scanner.isDone()) return statements;
      statements.push(this.statement());
      const endsInBrace = /[};]/.test(scanner.source[scanner.position - 1] ?? '');
      if (!endsInBrace && !scanner.sees(STATEMENT_END)) scanner.fail('the end of the statement');
    }
  }

  private statement(): Statement {
    const { scanner } = this;
    this.skipLines();
    const label = scanner.take(LABEL)?.slice(0, -1).trim();
    this.skipLines();
    scanner.isDone();
    const { line } = scanner;
    const isBlock = label !== undefined && scanner.sees('{');
    const parse = (): BareStatement =>
      isBlock ? { kind: 'if', branches: [{ body: this.body() }] } : this.bareStatement();
    return { ...scanner.nested(parse), line, label };
  }

  private body(): Statement[] {
    if (this.scanner.take(';')) return [];
    return this.takeAhead('{')
      ? this.statementsToBrace()
      : [this.inBlock([], () => this.within(false, () => this.statement()))];
  }

  private condition(): Expression {
    this.close('(');
    return this.inBrackets();
  }

  private bareStatement(): BareStatement {
    const { scanner } = this;
    const keyword = scanner.take(KEYWORD);
    if (keyword) return this.afterKeyword(keyword);
    const unpacking = scanner.take(UNPACKING);
    if (!unpacking) return this.declaration() ?? { kind: 'expression', value: this.command() };
    const variables = this.listTo(')', () => this.parameter());
    if (unpacking !== '(') this.declare(variables);
    scanner.expect('=');
    return { kind: 'unpack', variables, declares: unpacking !== '(', value: this.expression() };
  }

  private afterKeyword(keyword: string): BareStatement {
    const { scanner } = this;
    switch (keyword) {
      case 'if':
        return this.ifStatement();
      case 'for':
        return this.inBlock([], () => this.forStatement());
      case 'while':
        return { kind: 'loop', test: this.condition(), body: this.body() };
      case 'do': {
        const body = this.body();
        this.close('while');
        return { kind: 'loop', body, test: this.condition(), testsLast: true };
      }
      case 'synchronized':
        this.condition();
        return { kind: 'if', branches: [{ body: this.body() }] };
      case 'switch':
        return this.switchStatement();
      case 'try':
        return this.tryStatement();
      case 'return':
        return { kind: 'return', value: scanner.sees(STATEMENT_END) ? literal(null) : this.expression() };
      case 'throw':
        return { kind: 'throw', value: this.expression() };
      case 'assert': {
        const start = scanner.position;
        const test = this.expression();
        const source = scanner.source.slice(start, scanner.position).trim();
        return {
          kind: 'assert',
          test,
          source,
          message: scanner.take(/[:,]/y) ? this.expression() : undefined,
        };
      }
      default:
        return { kind: keyword === 'break' ? 'break' : 'continue', target: this.takeName() };
    }
  }

  private ifStatement(): BareStatement {
    const branches: { test?: Expression; body: Statement[] }[] = [
      { test: this.condition(), body: this.body() },
    ];
    const takeElse = (): string | undefined =>
      this.attempt(() => {
        this.scanner.take(';');
        return this.takeAhead(/else\b/y);
      });
    while (branches.at(-1)?.test && takeElse())
      branches.push({ test: this.takeAhead(/if\b/y) ? this.condition() : undefined, body: this.body() });
    return { kind: 'if', branches };
  }

  private forStatement(): BareStatement {
    const { scanner } = this;
    this.close('(');
    if (scanner.sees(/[^;=()\n]{1,200}?(?:\sin\b|:)/y)) {
      const variable = this.parameter();
      this.declare([variable]);
      scanner.expect(/in\b|:/y, '"in"');
      return { kind: 'forIn', variable, items: this.inBrackets(), body: this.body() };
    }
    const upTo = <Part>(sign: string, parse: () => Part): Part | undefined => {
      this.skipLines();
      const part = scanner.sees(sign) ? undefined : parse();
      this.close(sign);
      return part;
    };
    const start = upTo(';', () => this.statement());
    const test = upTo(';', () => this.expression());
    return { kind: 'loop', start, test, next: this.listTo(')', () => this.expression()), body: this.body() };
  }

  private switchStatement(): BareStatement {
    const subject = this.condition();
    const cases = [];
    this.close('{');
    while (!this.takeAhead('}')) {
      this.skipLines();
      const match =
        this.scanner.expect(/(?:case|default)\b/y, '"case"') === 'case' ? this.expression() : undefined;
      this.scanner.expect(':');
      cases.push({ match, body: this.caseBody() });
    }
    return { kind: 'switch', subject, cases };
  }

  private caseBody(): Statement[] {
    const block = this.takeAhead('{') ? this.statementsToBrace() : [];
    return [...block, ...this.within(false, () => this.statementsTo(CASE_OR_END))];
  }

  private tryStatement(): BareStatement {
    const { scanner } = this;
    const hasResources = scanner.take('(') !== undefined;
    if (hasResources) this.statementsToBracket();
    const body = this.body();
    const catches: Catch[] = [];
    while (this.takeAhead(/catch\s*\(/y)) {
      scanner.take(/(?:final|def)\s/y);
      const types = scanner.take(/[\w.$|\s]{1,300}\s(?=\w)/y)?.split('|') ?? ['Exception'];
      const name = scanner.expect(NAME, 'a name');
      this.close(')');
      catches.push({
        types: types.map((type) => type.trim()),
        name,
        body: this.inBlock([{ name }], () => this.body()),
      });
    }
    const last = this.takeAhead(/finally\b/y) ? this.body() : [];
    return hasResources
      ? { kind: 'expression', value: refused('try with resources') }
      : { kind: 'try', body, catches, last };
  }

  private statementsToBracket(): void {
    while (!this.takeAhead(')')) {
      this.statement();
      this.scanner.take(';');
    }
  }
}
