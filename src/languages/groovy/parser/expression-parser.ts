import { CodeError } from '../../errors.ts';
import { NUMBER, numberOf } from './literals.ts';
import { OperandParser } from './operand-parser.ts';
import { isQuoted, literal, type Expression, type TypeOperator } from './syntax.ts';

/** From the loosest to the tightest. */
const LEVELS = [
  /\|\|/y,
  /&&/y,
  /\|(?![|=])/y,
  /\^(?!=)/y,
  /&(?![&=])/y,
  /==~|=~/y,
  /<=>|===|!==|==(?!~)|!=/y,
  /<=(?!>)|>=|<(?![<=])|>(?!>)|(?:!?in|!?instanceof|as)(?![\w$])/y,
  /<<(?!=)|>>>?(?![=>])|\.\.<?/y,
  /\+(?![+=])|-(?![-=>])/y,
  /\*(?![*=.])|[/%](?!=)/y,
];
const ASSIGNMENT = /(?:\*\*|<<|>>>?|[-+*/%&|^?])?=(?![=~])/y;
const OPERAND_START = /(?!(?:in|as|instanceof)\b)[\p{L}\p{N}_$("'[!~]/uy;
/** What can follow the name of a call without brackets, such as `println "a"`. */
const COMMAND_ARGUMENT = /(?!(?:in|as|instanceof|else)\b|!=|!in)[\p{L}\p{N}_$"'!]/uy;

export abstract class ExpressionParser extends OperandParser {
  protected expression(): Expression {
    this.skipLines();
    return this.scanner.nested(() => {
      const left = this.choice();
      const sign = this.scanner.take(ASSIGNMENT);
      if (!sign) return left;
      return this.assignment(left, sign.slice(0, -1), this.isBracketed ? this.expression() : this.command());
    });
  }

  /** An expression, or a call whose arguments have no brackets. */
  protected command(): Expression {
    const head = this.expression();
    const last = head.kind === 'path' ? head.steps.at(-1) : undefined;
    const isName = head.kind === 'name' || isQuoted(head) || (last?.kind === 'member' && !last.args);
    if (!isName || !this.scanner.sees(COMMAND_ARGUMENT)) return head;
    const entries: [Expression, Expression][] = [];
    const args = this.argument(entries);
    while (this.scanner.take(',')) {
      this.skipLines();
      args.push(...this.argument(entries));
    }
    if (entries.length > 0) args.unshift({ kind: 'map', entries });
    if (head.kind === 'name') return { kind: 'call', name: head.name, args };
    if (isQuoted(head)) return { kind: 'path', start: head, steps: [{ kind: 'invoke', args }] };
    if (last?.kind === 'member') last.args = args;
    return head;
  }

  private assignment(target: Expression, operator: string, value: Expression, givesOld = false): Expression {
    const last = target.kind === 'path' ? target.steps.at(-1) : undefined;
    const isPlace =
      target.kind === 'name' || last?.kind === 'index' || (last?.kind === 'member' && !last.args);
    if (isPlace) return { kind: 'assign', target, operator, value, givesOld };
    throw new CodeError(
      'syntax',
      'Only a variable, a property or an index can be assigned to',
      this.scanner.line,
    );
  }

  private choice(): Expression {
    const test = this.operations(0);
    if (this.takeAhead('?:')) return { kind: 'choice', test, no: this.expression() };
    if (!this.takeAhead(/\?(?!=)/y)) return test;
    const yes = this.expression();
    this.close(':');
    return { kind: 'choice', test, yes, no: this.expression() };
  }

  private operations(level: number): Expression {
    const operators = LEVELS[level];
    if (!operators) return this.unary();
    let first = this.operations(level + 1);
    let rest: [string, Expression][] = [];
    const whole = (): Expression => (rest.length > 0 ? { kind: 'operations', first, rest } : first);
    const mayBreakLine = this.isBracketed || level < 2;
    for (let sign; (sign = mayBreakLine ? this.takeAhead(operators) : this.scanner.take(operators));) {
      this.skipLines();
      if (/as|instanceof/.test(sign)) {
        first = { kind: 'typed', operator: sign as TypeOperator, operand: whole(), type: this.expectType() };
        rest = [];
      } else rest.push([sign, this.operations(level + 1)]);
    }
    return whole();
  }

  /** A power binds more tightly than its sign. */
  private unary(): Expression {
    const { scanner } = this;
    const sign = scanner.take(/\+\+|--|[-+]/y);
    if (!sign) return this.power();
    const number = this.attempt(() => {
      const digits = sign === '-' ? scanner.take(NUMBER) : undefined;
      return scanner.sees(/\*\*|\.(?!\.)/y) ? undefined : digits;
    });
    if (number) return literal(numberOf(number, sign));
    const operand = scanner.nested(() => this.unary());
    return sign.length > 1
      ? this.assignment(operand, sign, literal(1))
      : { kind: 'unary', operator: sign, operand };
  }

  private power(): Expression {
    const first = this.prefixed();
    const rest: [string, Expression][] = [];
    while (this.scanner.take(/\*\*(?!=)/y))
      rest.push(['**', this.scanner.sees(/[-+]/y) ? this.unary() : this.prefixed()]);
    return rest.length > 0 ? { kind: 'operations', first, rest } : first;
  }

  private takeCast(): string | undefined {
    const { scanner } = this;
    return this.attempt(() => {
      const type = scanner.take('(') && this.takeType();
      if (!type || !scanner.take(')')) return undefined;
      return scanner.sees(/!=/y) || !(scanner.sees(OPERAND_START) || /^[a-z]+$/.test(type))
        ? undefined
        : type;
    });
  }

  private prefixed(): Expression {
    const { scanner } = this;
    const operand = (): Expression =>
      scanner.nested(() => (scanner.sees(/[-+]/y) ? this.unary() : this.prefixed()));
    const operator = scanner.take(/[!~]/y);
    if (operator) return { kind: 'unary', operator, operand: operand() };
    const type = this.takeCast();
    if (type) return { kind: 'typed', operator: 'cast', type, operand: operand() };
    const path = this.path();
    const sign = scanner.take(/\+\+|--/y);
    return sign ? this.assignment(path, sign, literal(1), true) : path;
  }
}
