import { spend } from '../../budget.ts';
import { HostObject } from '../../host-object.ts';
import { append } from '../java/collections.ts';
import { capitalized, findFunction, findName, unknownVariable } from '../java/members.ts';
import { format } from '../java/strings.ts';
import {
  describe,
  fail,
  indexIn,
  integerIn,
  isMap,
  joined,
  numberIn,
  put,
  textOf,
  type Closure,
  type Thing,
} from '../java/things.ts';
import type { CodeContext } from '../../language.ts';
import type { Library } from '../../library.ts';
import { Output } from '../../sandbox/output.ts';
import { classNamed, construct, type World } from './classes.ts';
import { callMethod } from './methods.ts';
import {
  indexed,
  isCase,
  isTrue,
  isWithin,
  itemsOf,
  operate,
  property,
  range,
  sliced,
  type Bounds,
} from './operators.ts';
import type { Scope } from './scope.ts';
import type { Expression, Parameter, Statement, Step } from './syntax.ts';
import { unsupported } from './unsupported.ts';

const FUEL_PER_EXPRESSION = 8;
const FUEL_PER_CLASS = 1500;

type Of<Kind> = Expression & { kind: Kind };

/** Works out the expressions of one run of a script. */
export abstract class Evaluator implements World {
  /** What the script assigns without declaring it. */
  readonly binding = new Map<string, Thing>();
  readonly output: Output;
  protected readonly functions = new Map<string, Closure>();

  constructor(
    readonly context: CodeContext,
    private readonly library: Library,
  ) {
    this.output = new Output(context);
  }

  protected abstract closure(parameters: Parameter[], body: Statement[], scope: Scope): Closure;

  write(text: string): void {
    this.output.write(text);
  }

  protected evaluate(expression: Expression, scope: Scope): Thing {
    spend(FUEL_PER_EXPRESSION);
    switch (expression.kind) {
      case 'literal':
        return expression.value;
      case 'template':
        return joined(this.all(expression.parts, scope), '');
      case 'name':
        return this.variable(expression.name, scope, false);
      case 'class':
        return this.javaClass(expression.name);
      case 'list':
        return this.all(expression.items, scope);
      case 'map': {
        const map = {};
        for (const [key, value] of expression.entries)
          put(map, textOf(this.evaluate(key, scope)), this.evaluate(value, scope));
        return map;
      }
      case 'closure':
        return this.closure(expression.parameters, expression.body, scope);
      case 'new':
        spend(FUEL_PER_CLASS);
        return construct(expression.name, this.all(expression.args, scope), this);
      case 'call':
        return this.call(expression.name, this.all(expression.args, scope), scope);
      case 'path':
        return this.follow(expression.start, expression.steps, scope);
      case 'unary':
        return this.unary(expression, scope);
      case 'operations':
        return this.calculate(expression, scope);
      case 'choice': {
        const test = this.evaluate(expression.test, scope);
        if (!isTrue(test)) return this.evaluate(expression.no, scope);
        return expression.yes ? this.evaluate(expression.yes, scope) : test;
      }
      case 'assign':
        return this.assign(expression, scope);
    }
  }

  private all(expressions: Expression[], scope: Scope): Thing[] {
    return expressions.map((expression) => this.evaluate(expression, scope));
  }

  private javaClass(name: string): Thing {
    spend(FUEL_PER_CLASS);
    return classNamed(name, this) ?? unsupported(`the class ${name}`);
  }

  private variable(name: string, scope: Scope, mayBeClass: boolean): Thing {
    let value = scope.get(name);
    if (value === undefined) value = this.binding.get(name);
    if (value === undefined) value = findName(name, this.context, this.library);
    if (value !== undefined) return value;
    if (mayBeClass && /^[A-Z]/.test(name)) return this.javaClass(name);
    throw unknownVariable(name);
  }

  private call(name: string, args: Thing[], scope: Scope): Thing {
    const own = scope.get(name) ?? this.functions.get(name) ?? this.binding.get(name);
    if (typeof own === 'function') return own(...args);
    const [first = '', ...rest] = args;
    if (name === 'sprintf') return format(textOf(first), rest.flat());
    if (name === 'println') this.write(`${textOf(first)}\n`);
    else if (name === 'print') this.write(textOf(first));
    else if (name === 'printf') this.write(format(textOf(first), rest));
    else {
      const result = findFunction(name, args, this.context, this.library);
      return result === undefined ? unsupported(`the function "${name}"`) : result;
    }
    return null;
  }

  private unary({ operator, operand }: Of<'unary'>, scope: Scope): Thing {
    const value = this.evaluate(operand, scope);
    if (operator === '!') return !isTrue(value);
    if (operator === '~') return unsupported('the operator ~');
    return operator === '-' ? -numberIn(value) : numberIn(value);
  }

  /** Of a range that is written out in place, which need not be listed to be used. */
  private boundsOf(expression: Expression, scope: Scope): Bounds | undefined {
    if (expression.kind !== 'operations') return undefined;
    const [[operator, end] = [], another] = expression.rest;
    if (!end || another || !operator?.startsWith('..')) return undefined;
    const from = numberIn(this.evaluate(expression.first, scope));
    return { from, to: numberIn(this.evaluate(end, scope)), isExclusive: operator === '..<' };
  }

  /** The test of `in`, and of a `case`. */
  protected isIn(thing: Thing, pattern: Expression, scope: Scope): boolean {
    const bounds = this.boundsOf(pattern, scope);
    return bounds ? isWithin(thing, bounds) : isCase(thing, this.evaluate(pattern, scope));
  }

  private calculate({ first, rest }: Of<'operations'>, scope: Scope): Thing {
    let result = this.evaluate(first, scope);
    for (const [operator, operand] of rest) {
      if (operator === '&&') result = isTrue(result) && isTrue(this.evaluate(operand, scope));
      else if (operator === '||') result = isTrue(result) || isTrue(this.evaluate(operand, scope));
      else if (operator === 'in') result = this.isIn(result, operand, scope);
      else if (operator === '!in') result = !this.isIn(result, operand, scope);
      else result = operate(operator, result, this.evaluate(operand, scope), this.context);
    }
    return result;
  }

  private follow(start: Expression, steps: Step[], scope: Scope): Thing {
    let target =
      start.kind === 'name'
        ? this.variable(start.name, scope, steps.length > 0)
        : this.evaluate(start, scope);
    for (const step of steps) {
      if (target === null && step.kind === 'member' && step.access !== '.') continue;
      target = this.take(step, target, scope);
    }
    return target;
  }

  private take(step: Step, target: Thing, scope: Scope): Thing {
    if (step.kind === 'index') {
      const bounds = this.boundsOf(step.index, scope);
      return bounds
        ? sliced(target, bounds, this.context)
        : indexed(target, this.evaluate(step.index, scope), this.context);
    }
    if (step.kind === 'invoke') return callMethod(target, 'call', this.all(step.args, scope), this.context);
    const name = textOf(this.evaluate(step.name, scope));
    const args = step.args && this.all(step.args, scope);
    const member = (owner: Thing): Thing =>
      args ? callMethod(owner, name, args, this.context) : property(owner, name, this.context);
    return step.access === '*.'
      ? itemsOf(target).map((item) => (item === null ? null : member(item)))
      : member(target);
  }

  private assign({ target, operator, value, givesOld }: Of<'assign'>, scope: Scope): Thing {
    const { read, write } = this.placeOf(target, scope);
    const old = operator ? read() : null;
    const given = this.evaluate(value, scope);
    const result = operator ? operate(operator, old, given, this.context) : given;
    write(result);
    return givesOld ? old : result;
  }

  private placeOf(target: Expression, scope: Scope): { read: () => Thing; write: (value: Thing) => unknown } {
    if (target.kind === 'name') {
      const { name } = target;
      return {
        read: () => this.variable(name, scope, false),
        write: (value) => scope.assign(name, value) || this.binding.set(name, value),
      };
    }
    const last = target.kind === 'path' ? target.steps.at(-1) : undefined;
    if (target.kind !== 'path' || !last || last.kind === 'invoke') return fail('This cannot be assigned to');
    const owner = this.follow(target.start, target.steps.slice(0, -1), scope);
    const key = this.evaluate(last.kind === 'index' ? last.index : last.name, scope);
    return { read: () => indexed(owner, key, this.context), write: (value) => this.store(owner, key, value) };
  }

  private store(owner: Thing, key: Thing, value: Thing): void {
    if (isMap(owner)) put(owner, textOf(key), value);
    else if (owner instanceof HostObject)
      callMethod(owner, `set${capitalized(textOf(key))}`, [value], this.context);
    else if (Array.isArray(owner)) {
      const index = integerIn(key);
      if (index >= owner.length)
        append(
          owner,
          range(owner.length, index).map(() => null),
        );
      owner[indexIn(index < 0 ? index + owner.length : index, owner.length)] = value;
    } else fail(`Cannot set "${textOf(key)}" of ${describe(owner)}`);
  }
}
