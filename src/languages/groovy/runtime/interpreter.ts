import { spend, tooDeep } from '../../budget.ts';
import { CodeError } from '../../errors.ts';
import { ClassObject } from '../../java/class-object.ts';
import { lineageOf } from '../../java/classes.ts';
import { describe } from '../../java/objects.ts';
import { atLine } from '../../java/program.ts';
import { raise } from '../../java/raise.ts';
import { refuse, type Thing } from '../../java/things.ts';
import { errorFor, findThrowable, throwableFor } from '../../java/throwables.ts';
import { currentWorld } from '../../java/world.ts';
import type { Catch, Statement } from '../parser/syntax.ts';
import { indexed } from '../values/access.ts';
import { blankOf, coerceArgument } from '../values/casts.ts';
import { isCase, isTrue, walk } from '../values/comparison.ts';
import { groovyText } from '../values/text.ts';
import { Evaluator } from './evaluator.ts';
import { checkDivision } from './primitive-division.ts';
import { Variable, type Scope } from './scope.ts';
import { Script } from './script.ts';

const MAX_CALL_DEPTH = 200;
const FUEL_PER_BLOCK = 10;
const FUEL_PER_CATCH = 10_000;

type Of<Kind> = Statement & { kind: Kind };

/** The faults whose messages already name a file of the project. */
const placed = new WeakSet<CodeError>();

/** A fault has the line of the script, and names the innermost place in a file. */
function located(error: unknown, { line }: Statement, { frame: { unit } }: Scope): unknown {
  if (!unit.fileName) return atLine(error, line);
  if (error instanceof CodeError && !placed.has(error)) {
    throwableFor(error);
    placed.add(error);
    error.message += ` (${unit.fileName}, line ${line})`;
  }
  return error;
}

/** Runs the statements of one run. Each gives a value, as in Groovy. */
export class Interpreter extends Evaluator {
  /** Set while the blocks round such a statement are being left. */
  private leaving: { kind: 'return' | 'break' | 'continue'; target?: string } | undefined;
  private callDepth = 0;

  nested<Result>(work: () => Result): Result {
    if (this.callDepth >= MAX_CALL_DEPTH) throw tooDeep();
    this.callDepth += 1;
    try {
      return work();
    } finally {
      this.callDepth -= 1;
    }
  }

  /** Code in another language may call a method of the project's classes, which is Groovy all the same. */
  runBody(body: Statement[], scope: Scope): Thing {
    const world = currentWorld();
    const { language, coerce } = world;
    world.language = 'groovy';
    world.coerce = coerceArgument;
    try {
      return this.nested(() => this.block(body, scope));
    } finally {
      this.leaving = undefined;
      world.language = language;
      world.coerce = coerce;
    }
  }

  private block(statements: Statement[], scope: Scope): Thing {
    spend(FUEL_PER_BLOCK);
    let value: Thing = null;
    for (const statement of statements) {
      try {
        const result = this.execute(statement, scope);
        if (result !== undefined) value = result;
      } catch (error) {
        throw located(error, statement, scope);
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
      case 'unpack':
        return this.unpack(statement, scope);
      case 'if': {
        const taken = statement.branches.find(({ test }) => !test || isTrue(this.evaluate(test, scope)));
        const value = taken ? this.block(taken.body, scope.inner()) : null;
        if (statement.label && this.leaving?.target === statement.label)
          refuse('one meaning for a break out of a block that is no loop, since versions of Groovy differ');
        return value;
      }
      case 'forIn':
        return this.forIn(statement, scope);
      case 'loop':
        return this.loop(statement, scope.inner());
      case 'switch':
        return this.choose(statement, scope);
      case 'try':
        return this.attempt(statement, scope);
      case 'throw': {
        const thrown = this.evaluate(statement.value, scope);
        throw errorFor(
          findThrowable(thrown) ?? refuse(`a way to throw ${describe(thrown)}, which is no exception`),
        );
      }
      case 'assert':
        return this.check(statement, scope);
      case 'return': {
        const value = this.evaluate(statement.value, scope);
        this.leaving = { kind: 'return' };
        return value;
      }
      case 'break':
      case 'continue':
        this.leaving = statement;
        return undefined;
      case 'nothing':
        return undefined;
    }
  }

  private check({ test, source, message }: Of<'assert'>, scope: Scope): null {
    if (isTrue(this.evaluate(test, scope))) return null;
    if (!message)
      return raise('PowerAssertionError', `assert ${source}`, {
        explanation: `The assertion does not hold: ${source}`,
      });
    const text = groovyText(this.evaluate(message, scope));
    return raise('AssertionError', `${text}. Expression: ${source}`, { explanation: text });
  }

  private declare({ variables, isField }: Of<'declare'>, scope: Scope): Thing {
    const { self } = scope.frame;
    let last: Thing = null;
    for (const { name, type: typeName, fallback } of variables) {
      const type = this.typeOf(typeName, scope.frame);
      const value = fallback ? this.evaluate(fallback, scope) : blankOf(type);
      if (fallback) checkDivision(type, fallback, value, scope);
      if (isField && self instanceof Script) self.fields.set(name, new Variable(value, type));
      else last = scope.declare(name, value, type).find(name)?.value ?? null;
    }
    return last;
  }

  private unpack({ variables, declares, value }: Of<'unpack'>, scope: Scope): Thing {
    const whole = this.evaluate(value, scope);
    const parts = variables.map((_variable, index) => indexed(whole, index));
    for (const [index, { name, type }] of variables.entries()) {
      if (declares) scope.declare(name, parts[index] ?? null, this.typeOf(type, scope.frame));
      else this.names.write(name, parts[index] ?? null, scope);
    }
    return whole;
  }

  /** Takes up a `break` or `continue` that is meant for this loop, and says whether the loop is over. */
  private endsLoop({ label }: Statement): boolean {
    const { leaving } = this;
    if (!leaving) return false;
    if (leaving.kind === 'return' || (leaving.target && leaving.target !== label)) return true;
    this.leaving = undefined;
    return leaving.kind === 'break';
  }

  /** Groovy's closures share the one variable of a loop. */
  private forIn(statement: Of<'forIn'>, outer: Scope): Thing {
    const { variable, items, body } = statement;
    const type = this.typeOf(variable.type, outer.frame);
    const scope = outer.inner().declare(variable.name, blankOf(type), type);
    const given = this.evaluate(items, outer);
    for (const item of walk(
      given instanceof ClassObject ? (given.findMethod('values', []) ?? given) : given,
    )) {
      this.names.write(variable.name, item, scope);
      const value = this.block(body, scope.inner());
      if (this.endsLoop(statement)) return this.leaving ? value : null;
    }
    return null;
  }

  private loop(statement: Of<'loop'>, scope: Scope): Thing {
    const { start, test, next = [], body, testsLast } = statement;
    if (start) this.execute(start, scope);
    for (
      let skipsTest = testsLast;
      skipsTest || !test || isTrue(this.evaluate(test, scope));
      skipsTest = false
    ) {
      const value = this.block(body, scope.inner());
      if (this.endsLoop(statement)) return this.leaving ? value : null;
      for (const expression of next) this.evaluate(expression, scope);
    }
    return null;
  }

  private choose({ subject, cases }: Of<'switch'>, scope: Scope): Thing {
    const value = this.evaluate(subject, scope);
    let first = cases.findIndex(({ match }) => match && isCase(this.evaluate(match, scope), value));
    if (first < 0) first = cases.findIndex(({ match }) => !match);
    const statements = first < 0 ? [] : cases.slice(first).flatMap(({ body }) => body);
    spend(statements.length);
    const result = this.block(statements, scope.inner());
    if (this.leaving?.kind === 'break' && !this.leaving.target) this.leaving = undefined;
    return result;
  }

  private attempt({ body, catches, last }: Of<'try'>, scope: Scope): Thing {
    let outcome: { value: Thing } | { error: unknown };
    try {
      outcome = { value: this.catching(body, catches, scope) };
    } catch (error) {
      if (!throwableFor(error)) throw error;
      outcome = { error };
    }
    const { leaving } = this;
    this.leaving = undefined;
    const lastValue = this.block(last, scope.inner());
    if (this.leaving) return lastValue;
    if ('error' in outcome) throw outcome.error;
    this.leaving = leaving;
    return outcome.value;
  }

  private catching(body: Statement[], catches: Catch[], scope: Scope): Thing {
    try {
      return this.block(body, scope.inner());
    } catch (error) {
      const throwable = throwableFor(error);
      if (!throwable) throw error;
      spend(FUEL_PER_CATCH);
      const takes = (typeName: string): boolean => {
        const { name = '' } = this.typeOf(typeName, scope.frame) ?? {};
        return throwable.classNames.some((own) => lineageOf(own).names.has(name));
      };
      const handler = catches.find(({ types }) => types.some(takes));
      if (!handler) throw error;
      return this.block(handler.body, scope.inner().declare(handler.name, throwable.whole));
    }
  }
}
