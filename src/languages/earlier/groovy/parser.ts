import { NAME } from '../../scanner.ts';
import { ExpressionParser, TYPE, typeNameOf } from './expression-parser.ts';
import { literal, type BareStatement, type Catch, type Expression, type Statement } from './syntax.ts';
import { unsupported } from './unsupported.ts';

const MODIFIERS = '(?:(?:final|static|private|public) +)';
const DECLARATION = new RegExp(
  String.raw`(?:${MODIFIERS}*(?:def +${TYPE}|def|var|${TYPE})|final) +(?=[\p{L}_$])(?!(?:in|as|instanceof)\b)`,
  'uy',
);
const KEYWORD = /(?:if|for|while|switch|try|return|throw|assert|break|continue|import|package)(?![\w$])/y;
const BEYOND =
  /(?:(?:public|abstract|final|static) +)*(?:class|interface|enum|trait) +\w+|do(?=\s*\{)|synchronized\b|@\w+|def *\(|\w+:(?=\s*(?:for|while)\b)/y;
/** A call without brackets, such as `println "a"`. */
const COMMAND =
  /[\p{L}_$][\p{L}\p{N}_$.]*(?= +(?!(?:in|as|instanceof|else)\b)[\p{L}\p{N}_$"'])(?<!\bnew|\.)/uy;
/** It means nothing before a plain statement, but Activiti's scripts often say `out:println`. */
const LABEL = /\w+:(?= *\w)/y;
const STATEMENT_END = /[\n;}]|$/y;
const CASE_OR_END = /case\b|default *:|\}/y;

class Parser extends ExpressionParser {
  script(): Statement[] {
    this.scanner.takeHere(/#!.*/y);
    return this.statementsTo(/$/y);
  }

  protected statementsToBrace(): Statement[] {
    const statements = this.within(false, () => this.statementsTo(/\}|$/y));
    this.scanner.expect('}');
    return statements;
  }

  private statementsTo(end: RegExp): Statement[] {
    const { scanner } = this;
    const statements: Statement[] = [];
    for (;;) {
      while (scanner.take(/[\n;]/y));
      if (scanner.sees(end) || scanner.isDone()) return statements;
      statements.push(this.statement());
      const endsInBrace = scanner.source[scanner.position - 1] === '}';
      if (!endsInBrace && !scanner.sees(STATEMENT_END)) scanner.fail('the end of the statement');
    }
  }

  private statement(): Statement {
    this.skipLines();
    const { line } = this.scanner;
    return { ...this.scanner.nested(() => this.bareStatement()), line };
  }

  private body(): Statement[] {
    return this.takeAhead('{') ? this.statementsToBrace() : [this.statement()];
  }

  private inBrackets(): Expression {
    this.scanner.expect('(');
    const inner = this.within(true, () => this.expression());
    this.close(')');
    return inner;
  }

  private bareStatement(): BareStatement {
    const { scanner } = this;
    const beyond = scanner.take(BEYOND);
    if (beyond) unsupported(beyond.endsWith('(') ? 'multiple assignment' : `"${beyond}"`, scanner.line);
    scanner.take(LABEL);
    const keyword = scanner.take(KEYWORD);
    if (keyword) return this.afterKeyword(keyword);
    const type = scanner.take(DECLARATION);
    if (type) return this.declaration(typeNameOf(type.trim()).replace(/^.* /, ''));
    return { kind: 'expression', value: this.command() ?? this.expression() };
  }

  private command(): Expression | undefined {
    const [first, ...members] = this.scanner.take(COMMAND)?.split('.') ?? [];
    if (!first) return undefined;
    const args = [this.expression()];
    while (this.scanner.take(',')) args.push(this.expression());
    if (members.length === 0) return { kind: 'call', name: first, args };
    return {
      kind: 'path',
      start: { kind: 'name', name: first },
      steps: members.map((name, index) => ({
        kind: 'member',
        access: '.',
        name: literal(name),
        args: index === members.length - 1 ? args : undefined,
      })),
    };
  }

  private declaration(type: string): BareStatement {
    const { scanner } = this;
    const variables = [this.parameter()];
    const { name = '', fallback } = variables[0] ?? {};
    if (!fallback && scanner.take('(')) {
      const parameters = this.listTo(')', () => this.parameter());
      this.close('{');
      return { kind: 'function', type, name, parameters, body: this.statementsToBrace() };
    }
    while (scanner.take(',')) variables.push(this.parameter());
    return { kind: 'declare', type, variables };
  }

  private afterKeyword(keyword: string): BareStatement {
    const { scanner } = this;
    switch (keyword) {
      case 'if':
        return this.ifStatement();
      case 'for':
        return this.forStatement();
      case 'while':
        return { kind: 'loop', test: this.inBrackets(), body: this.body() };
      case 'switch':
        return this.switchStatement();
      case 'try':
        return this.tryStatement();
      case 'return':
        return { kind: 'return', value: scanner.sees(STATEMENT_END) ? literal(null) : this.expression() };
      case 'throw':
        return { kind: 'throw', value: this.expression() };
      case 'assert':
        return {
          kind: 'assert',
          test: this.expression(),
          message: scanner.take(/[:,]/y) ? this.expression() : literal(null),
        };
      case 'break':
      case 'continue':
        return { kind: keyword };
      default:
        // Classes are known by their short names, and an unknown one is refused where it is used.
        scanner.expect(/[\w.* \t]+/y, 'a class');
        return { kind: 'import' };
    }
  }

  private ifStatement(): BareStatement {
    const branches: { test?: Expression; body: Statement[] }[] = [
      { test: this.inBrackets(), body: this.body() },
    ];
    while (branches.at(-1)?.test && this.takeAhead(/(?:;\s*)?else\b/y)) {
      branches.push({ test: this.takeAhead(/if\b/y) ? this.inBrackets() : undefined, body: this.body() });
    }
    return { kind: 'if', branches };
  }

  private forStatement(): BareStatement {
    const { scanner } = this;
    scanner.expect('(');
    if (scanner.sees(/[^;=()\n]{1,200}?(?: in\b|:)/y)) {
      const { name } = this.parameter();
      scanner.expect(/in\b|:/y, '"in"');
      const items = this.expression();
      this.close(')');
      return { kind: 'forIn', name, items, body: this.body() };
    }
    const upTo = <Part>(sign: string, parse: () => Part): Part | undefined => {
      const part = scanner.sees(sign) ? undefined : parse();
      this.close(sign);
      return part;
    };
    const start = upTo(';', () => this.statement());
    const test = upTo(';', () => this.expression());
    const next = upTo(')', () => this.expression());
    return { kind: 'loop', start, test, next, body: this.body() };
  }

  private switchStatement(): BareStatement {
    const subject = this.inBrackets();
    const cases = [];
    this.close('{');
    while (!this.takeAhead('}')) {
      this.skipLines();
      const match =
        this.scanner.expect(/(?:case|default)\b/y, '"case"') === 'case' ? this.expression() : undefined;
      this.scanner.expect(':');
      cases.push({ match, body: this.statementsTo(CASE_OR_END) });
    }
    return { kind: 'switch', subject, cases };
  }

  private tryStatement(): BareStatement {
    const body = this.body();
    const catches: Catch[] = [];
    while (this.takeAhead(/catch\s*\(/y)) {
      const types = this.scanner.take(/[\w.| ]{1,300} (?=\w)/y)?.split('|') ?? ['Exception'];
      const name = this.scanner.expect(NAME, 'a name');
      this.close(')');
      catches.push({ types: types.map((type) => typeNameOf(type.trim())), name, body: this.body() });
    }
    return { kind: 'try', body, catches, last: this.takeAhead(/finally\b/y) ? this.body() : [] };
  }
}

export function parseScript(source: string): Statement[] {
  return new Parser(source).script();
}
