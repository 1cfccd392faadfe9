import { spend, tooDeep } from '../../budget.ts';
import { BpmnError, CodeError } from '../../errors.ts';
import { asCodeError } from '../java/program.ts';
import { arities, fail, textOf, type Closure, type Thing } from '../java/things.ts';
import { exceptionFor, thrownBy } from './classes.ts';
import { Evaluator } from './evaluator.ts';
import { declaredAs, isTrue, itemsOf } from './operators.ts';
import { Scope } from './scope.ts';
import type { Catch, Parameter, Statement } from './syntax.ts';

const MAX_CALL_DEPTH = 200;
const FUEL_PER_BLOCK = 10;
const FUEL_PER_CLOSURE = 100;
const FUEL_PER_CATCH = 10_000;
const CATCH_ALL = ['Exception', 'RuntimeException', 'Throwable', 'def'];

type Of<Kind> = Statement & { kind: Kind };

/** Runs the statements of one run of a script. Each gives a value, as in Groovy. */
export class Interpreter extends Evaluator {
  /** Set while the blocks round such a statement are being left. */
  private leaving: 'return' | 'break' | 'continue' | undefined;
  private callDepth = 0;
  /** The exception that the script threw last, which a `catch` gets back. */
  private thrown: Thing = null;

  run(script: Statement[]): Thing {
    for (const statement of script) {
      if (statement.kind !== 'function') continue;
      const call = this.closure(statement.parameters, statement.body, new Scope());
      this.functions.set(statement.name, (...args) => declaredAs(call(...args), statement.type));
    }
    return this.block(script, new Scope());
  }

  protected closure(parameters: Parameter[], body: Statement[], outer: Scope): Closure {
    const closure: Closure = (...args) => {
      if (this.callDepth >= MAX_CALL_DEPTH) throw tooDeep();
      this.callDepth += 1;
      try {
        const scope = new Scope(outer);
        parameters.forEach(({ name, fallback }, index) => {
          scope.declare(
            name,
            index >= args.length && fallback ? this.evaluate(fallback, scope) : (args[index] ?? null),
          );
        });
        return this.block(body, scope);
      } finally {
        this.callDepth -= 1;
        this.leaving = undefined;
      }
    };
    spend(FUEL_PER_CLOSURE);
    arities.set(closure, parameters.length);
    return closure;
  }

  private block(statements: Statement[], scope: Scope): Thing {
    spend(FUEL_PER_BLOCK);
    let value: Thing = null;
    for (const statement of statements) {
      try {
        const result = this.execute(statement, scope);
        if (result !== undefined) value = result;
      } catch (error) {
        throw asCodeError(error, statement.line);
      }
      if (this.leaving) break;
    }
    return value;
  }

  /** Undefined leaves the value of the statement before. */
  private execute(statement: Statement, scope: Scope): Thing | undefined {
    spend(1);
    switch (statement.kind) {
      case 'expression':
        return this.evaluate(statement.value, scope);
      case 'declare':
        return this.declare(statement, scope);
      case 'if': {
        const taken = statement.branches.find(({ test }) => !test || isTrue(this.evaluate(test, scope)));
        return taken ? this.block(taken.body, new Scope(scope)) : null;
      }
      case 'forIn':
        return this.forIn(statement, scope);
      case 'loop':
        return this.loop(statement, new Scope(scope));
      case 'switch':
        return this.choose(statement, scope);
      case 'try':
        return this.attempt(statement, scope);
      case 'throw': {
        const exception = this.evaluate(statement.value, scope);
        const { error } = thrownBy(exception);
        this.thrown = exception;
        throw error instanceof CodeError ? Object.assign(error, { line: statement.line }) : error;
      }
      case 'assert':
        if (isTrue(this.evaluate(statement.test, scope))) return null;
        return fail(textOf(this.evaluate(statement.message, scope) ?? 'The assertion does not hold'));
      case 'return': {
        const value = this.evaluate(statement.value, scope);
        this.leaving = 'return';
        return value;
      }
      case 'break':
      case 'continue':
        this.leaving = statement.kind;
        return undefined;
      default:
        return undefined;
    }
  }

  private declare({ type, variables }: Of<'declare'>, scope: Scope): Thing {
    let value: Thing = null;
    for (const { name, fallback } of variables) {
      const empty = /^(int|long|double|float)$/.test(type) ? 0 : null;
      scope.declare(name, fallback ? this.evaluate(fallback, scope) : empty, type);
      value = scope.get(name) ?? null;
    }
    return value;
  }

  /** Takes up a `break` or `continue`, and says whether the loop is over. */
  private endsLoop(): boolean {
    const { leaving } = this;
    if (leaving !== 'return') this.leaving = undefined;
    return leaving === 'return' || leaving === 'break';
  }

  private forIn({ name, items, body }: Of<'forIn'>, scope: Scope): Thing {
    for (const item of itemsOf(this.evaluate(items, scope))) {
      const value = this.block(body, new Scope(scope).declare(name, item));
      if (this.endsLoop()) return this.leaving ? value : null;
    }
    return null;
  }

  private loop({ start, test, next, body }: Of<'loop'>, scope: Scope): Thing {
    if (start) this.execute(start, scope);
    while (!test || isTrue(this.evaluate(test, scope))) {
      const value = this.block(body, new Scope(scope));
      if (this.endsLoop()) return this.leaving ? value : null;
      if (next) this.evaluate(next, scope);
    }
    return null;
  }

  private choose({ subject, cases }: Of<'switch'>, scope: Scope): Thing {
    const value = this.evaluate(subject, scope);
    let first = cases.findIndex(({ match }) => match && this.isIn(value, match, scope));
    if (first < 0) first = cases.findIndex(({ match }) => !match);
    const statements = first < 0 ? [] : cases.slice(first).flatMap(({ body }) => body);
    spend(statements.length);
    const result = this.block(statements, new Scope(scope));
    if (this.leaving === 'break') this.leaving = undefined;
    return result;
  }

  private attempt({ body, catches, last }: Of<'try'>, scope: Scope): Thing {
    let value: Thing;
    try {
      value = this.catching(body, catches, scope);
    } catch (error) {
      if (isCatchable(error)) this.block(last, new Scope(scope));
      throw error;
    }
    const { leaving } = this;
    this.leaving = undefined;
    const lastValue = this.block(last, new Scope(scope));
    if (this.leaving) return lastValue;
    this.leaving = leaving;
    return value;
  }

  private catching(body: Statement[], catches: Catch[], scope: Scope): Thing {
    try {
      return this.block(body, new Scope(scope));
    } catch (error) {
      if (!isCatchable(error)) throw error;
      spend(FUEL_PER_CATCH);
      const isOwn = this.thrown !== null && thrownBy(this.thrown).error === error;
      const exception = isOwn ? this.thrown : exceptionFor(error);
      const { type } = thrownBy(exception);
      // The interpreter's own faults have no Java class, so any handler but BpmnError's takes them.
      const takes = (name: string): boolean =>
        name === type || CATCH_ALL.includes(name) || (!isOwn && type !== 'BpmnError' && name !== 'BpmnError');
      const handler = catches.find(({ types }) => types.some(takes));
      if (!handler) throw error;
      return this.block(handler.body, new Scope(scope).declare(handler.name, exception));
    }
  }
}

function isCatchable(error: unknown): error is Error {
  return (
    error instanceof BpmnError ||
    (error instanceof CodeError && error.kind !== 'limit' && error.kind !== 'unsupported')
  );
}
