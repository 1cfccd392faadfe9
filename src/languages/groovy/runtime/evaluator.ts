import { spend } from '../../budget.ts';
import { ClassObject } from '../../java/class-object.ts';
import { listed } from '../../java/collections/iteration.ts';
import { JavaMap } from '../../java/collections/map.ts';
import { callMethod, findMethod, signatureOf } from '../../java/members.ts';
import { isNumber, toInt } from '../../java/numbers/numbers.ts';
import { describe, textOf } from '../../java/objects.ts';
import { asListOf, NativeClosure, refuse, type Thing } from '../../java/things.ts';
import { foreignException } from '../../java/throwables.ts';
import { reserveItems } from '../../sizes.ts';
import { isQuoted, type Expression, type Statement, type Step } from '../parser/syntax.ts';
import { indexed, invoke, operate, property, setIndexed, setProperty } from '../values/access.ts';
import { blankOf, cast, isOfType } from '../values/casts.ts';
import { isTrue, walk } from '../values/comparison.ts';
import { GString } from '../values/text.ts';
import { GroovyClosure } from './calls.ts';
import { Instance } from './instance.ts';
import { Names } from './names.ts';
import { checkDivision } from './primitive-division.ts';
import type { Project } from './project.ts';
import type { Frame, Runner, Scope } from './scope.ts';
import { Types } from './types.ts';

const FUEL_PER_EXPRESSION = 8;
const UNARY_METHODS: Record<string, string> = {
  '-': 'negative',
  '+': 'positive',
  '~': 'bitwiseNegate',
  '++': 'next',
  '--': 'previous',
};
const PACKAGE_ROOTS = /^(java|javax|jakarta|groovy|org|com|io|net|de)$/;

type Of<Kind> = Expression & { kind: Kind };

interface Place {
  read(): Thing;
  write(value: Thing): void;
}

const plainNameOf = (step: Step): string | undefined =>
  step.kind === 'member' && !step.args && step.name.kind === 'literal' ? textOf(step.name.value) : undefined;

/** `list.remove((Object) 7)` takes out the 7, and not the eighth item. */
function removesAnObject({ name, args: [only] = [] }: Step & { kind: 'member' }, target: Thing): boolean {
  const isRemoval = name.kind === 'literal' && name.value === 'remove';
  return isRemoval && Array.isArray(target) && only?.kind === 'typed' && only.type === 'Object';
}

/** `String::trim` is a static method if there is one, and else a method of its first argument. */
function pointerTo(target: Thing, name: string): Thing {
  return new NativeClosure(1, (...args) => {
    if (!(target instanceof ClassObject)) return invoke(target, name, args);
    if (name === 'new') return target.construct(args);
    const [first = null, ...others] = args;
    const result = findMethod(target, name, args);
    return result === undefined ? invoke(first, name, others) : result;
  });
}

/** Works out the expressions of one run. */
export abstract class Evaluator implements Runner {
  readonly types: Types;
  protected readonly names: Names;

  constructor(project: Project) {
    this.types = new Types(this, project);
    this.names = new Names(this, this.types);
  }

  abstract runBody(body: Statement[], scope: Scope): Thing;
  abstract nested<Result>(work: () => Result): Result;

  typeOf(name: string, frame: Frame): ClassObject | undefined {
    return this.types.typeOf(name, frame);
  }

  evaluate(expression: Expression, scope: Scope): Thing {
    spend(FUEL_PER_EXPRESSION);
    switch (expression.kind) {
      case 'literal':
        return expression.value;
      case 'template':
        return new GString(expression.texts, this.all(expression.values, scope));
      case 'name':
        return this.names.read(expression.name, scope);
      case 'list':
        return this.all(expression.items, scope);
      case 'map':
        return this.map(expression, scope);
      case 'closure':
        return new GroovyClosure(this, expression, scope);
      case 'new':
      case 'newArray':
        return this.create(expression, scope);
      case 'call':
        return this.names.call(expression.name, this.all(expression.args, scope), scope);
      case 'path':
        return this.follow(expression.start, expression.steps, scope);
      case 'unary': {
        const operand = this.evaluate(expression.operand, scope);
        return expression.operator === '!'
          ? !isTrue(operand)
          : callMethod(operand, UNARY_METHODS[expression.operator] ?? '', []);
      }
      case 'typed':
        return this.typed(expression, scope);
      case 'operations':
        return this.calculate(expression, scope);
      case 'choice': {
        const test = this.evaluate(expression.test, scope);
        if (!isTrue(test)) return this.evaluate(expression.no, scope);
        return expression.yes ? this.evaluate(expression.yes, scope) : test;
      }
      case 'assign':
        return this.assign(expression, scope);
      case 'spread':
        return refuse('spreading with * in this place');
      case 'refused':
        return refuse(expression.what);
    }
  }

  private all(expressions: Expression[], scope: Scope): Thing[] {
    const values: Thing[] = [];
    for (const expression of expressions) {
      if (expression.kind !== 'spread') values.push(this.evaluate(expression, scope));
      else for (const item of walk(this.evaluate(expression.value, scope))) values.push(item);
    }
    reserveItems(values.length);
    return values;
  }

  private map({ entries }: Of<'map'>, scope: Scope): JavaMap {
    const map = new JavaMap();
    for (const [key, value] of entries) {
      if (key.kind === 'spread') callMethod(map, 'putAll', [this.evaluate(key.value, scope)]);
      else map.put(this.evaluate(key, scope), this.evaluate(value, scope));
    }
    return map;
  }

  private create(expression: Of<'new' | 'newArray'>, scope: Scope): Thing {
    const type = this.typeOf(expression.type, scope.frame) ?? refuse(`the class ${expression.type}`);
    if (expression.kind === 'newArray') {
      const size = this.evaluate(expression.size, scope);
      const length = isNumber(size) ? toInt(size) : refuse(`an array whose size is ${describe(size)}`);
      reserveItems(length);
      return asListOf(
        type.name,
        Array.from({ length }, () => blankOf(new ClassObject(type.name.slice(0, -2)))),
      );
    }
    const args = this.all(expression.args, scope);
    const isException = type.isMissing && /(Exception|Error)$/.test(type.name) && args.length <= 2;
    return isException ? foreignException(type.name, args) : this.nested(() => type.construct(args));
  }

  private typed({ operator, operand, type: typeName }: Of<'typed'>, scope: Scope): Thing {
    const value = this.evaluate(operand, scope);
    const type = this.typeOf(typeName, scope.frame);
    if (operator === 'as' || operator === 'cast') return cast(value, type, operator === 'as');
    return (type !== undefined && isOfType(value, type)) === (operator === 'instanceof');
  }

  private calculate({ first, rest }: Of<'operations'>, scope: Scope): Thing {
    let result = this.evaluate(first, scope);
    for (const [operator, operand] of rest) {
      if (operator === '&&') result = isTrue(result) && isTrue(this.evaluate(operand, scope));
      else if (operator === '||') result = isTrue(result) || isTrue(this.evaluate(operand, scope));
      else result = operate(operator, result, this.evaluate(operand, scope));
    }
    return result;
  }

  /** What a path begins with, which may be a class with its package, and how many steps that takes. */
  private startOf(start: Expression, steps: Step[], scope: Scope): [Thing, number] {
    const [next] = steps;
    if (next?.kind === 'invoke' && isQuoted(start))
      return [
        this.names.callMember(textOf(this.evaluate(start, scope)), this.all(next.args, scope), scope.frame),
        1,
      ];
    if (start.kind !== 'name') return [this.evaluate(start, scope), 0];
    const { frame } = scope;
    if (start.name === 'super' && frame.self instanceof Instance && next?.kind === 'member' && next.args) {
      const [name, args] = [textOf(this.evaluate(next.name, scope)), this.all(next.args, scope)];
      const result = frame.self.findMethod(name, args, frame.className);
      return [result === undefined ? refuse(`the method super.${signatureOf(name, args)}`) : result, 1];
    }
    const value = this.names.find(start.name, scope);
    if (value !== undefined) return [value, 0];
    const parts = [start.name, ...steps.map(plainNameOf)];
    const last = parts.findIndex((part) => part === undefined || /^[A-Z]/.test(part));
    const name = parts.slice(0, last + 1).join('.');
    const isClass =
      last > 0 ? PACKAGE_ROOTS.test(start.name) || this.types.find(name, frame) : /[a-z]/.test(name);
    if (!parts[last] || !isClass || steps.length === 0) return [this.names.unknown(start.name, frame), 0];
    return [this.typeOf(name, frame) ?? null, last];
  }

  private follow(start: Expression, steps: Step[], scope: Scope): Thing {
    const [first, taken] = this.startOf(start, steps, scope);
    let target = first;
    for (const step of taken === 0 ? steps : steps.slice(taken)) {
      const isSafe = step.kind === 'member' ? step.access !== '.' : step.kind === 'index' && step.isSafe;
      if (target !== null || !isSafe) target = this.take(step, target, scope);
    }
    return target;
  }

  private take(step: Step, target: Thing, scope: Scope): Thing {
    if (step.kind === 'index') return indexed(target, this.evaluate(step.index, scope));
    if (step.kind === 'invoke') return callMethod(target, 'call', this.all(step.args, scope));
    if (step.kind === 'pointer') return pointerTo(target, step.name);
    const name = removesAnObject(step, target) ? 'removeElement' : textOf(this.evaluate(step.name, scope));
    const args = step.args && this.all(step.args, scope);
    const ownField = target === scope.frame.self && !args ? scope.frame.self.fieldNamed(name) : undefined;
    if (ownField) return ownField.value;
    const member = (owner: Thing): Thing => (args ? invoke(owner, name, args) : property(owner, name));
    return step.access === '*.'
      ? listed(walk(target)).map((item) => (item === null ? null : member(item)))
      : member(target);
  }

  private assign({ target, operator, value, givesOld }: Of<'assign'>, scope: Scope): Thing {
    const place = this.placeOf(target, scope);
    const old = operator ? place.read() : null;
    let result: Thing;
    if (operator === '++' || operator === '--')
      result =
        typeof old === 'number'
          ? operate(operator.charAt(0), old, 1)
          : callMethod(old, UNARY_METHODS[operator] ?? '', []);
    else if (operator === '?') result = isTrue(old) ? old : this.evaluate(value, scope);
    else
      result = operator ? operate(operator, old, this.evaluate(value, scope)) : this.evaluate(value, scope);
    const variable = target.kind === 'name' ? scope.find(target.name) : undefined;
    checkDivision(variable?.type, value, result, scope);
    place.write(result);
    return givesOld ? old : variable ? variable.value : result;
  }

  private placeOf(target: Expression, scope: Scope): Place {
    if (target.kind === 'name') {
      const { name } = target;
      return {
        read: () => this.names.read(name, scope),
        write: (value) => this.names.write(name, value, scope),
      };
    }
    const last = target.kind === 'path' ? target.steps.at(-1) : undefined;
    if (target.kind !== 'path' || !last || last.kind === 'invoke' || last.kind === 'pointer')
      return refuse('this kind of assignment');
    const owner = this.follow(target.start, target.steps.slice(0, -1), scope);
    if (last.kind === 'index') {
      const index = this.evaluate(last.index, scope);
      return { read: () => indexed(owner, index), write: (value) => setIndexed(owner, index, value) };
    }
    const name = textOf(this.evaluate(last.name, scope));
    const write = (value: Thing): void => {
      const ownField = owner === scope.frame.self ? scope.frame.self.fieldNamed(name) : undefined;
      if (ownField) ownField.value = value;
      else if (last.access === '*.') for (const item of walk(owner)) setProperty(item, name, value);
      else if (owner !== null || last.access === '.') setProperty(owner, name, value);
    };
    return { read: () => this.take(last, owner, scope), write };
  }
}
