import { spend } from '../budget.ts';
import { CodeError } from '../errors.ts';
import { calculate, calculateExactly, negate } from './arithmetic.ts';
import { BUILT_INS_OF } from './built-ins.ts';
import { defineFunction, projectFunction } from './calls.ts';
import { evaluateAsCamunda } from './camunda/evaluate.ts';
import { calculateAsCamunda, compareAsCamunda } from './camunda/operators.ts';
import { camundaPropertyOf } from './camunda/properties.ts';
import { passesAsCamunda } from './camunda/unary-tests.ts';
import { allOf, anyOf, compare, isIn, isInRange, negation, type Truth } from './compare.ts';
import { asFloat } from './decimals.ts';
import { collect, filter, itemsBetween, itemsOf, quantify, type Loop } from './iterate.ts';
import { describeKind, shortened } from './null-reasons.ts';
import { propertyOf } from './properties.ts';
import type { Scope } from './scope.ts';
import type { Expression, ExpressionOf, Iteration, Test, UnaryTests } from './syntax.ts';
import { isInstance } from './types.ts';
import { FeelFunction, FeelRange, isContext, STEP_FUEL, type FeelValue } from './values.ts';

const CALCULATORS = { standard: calculateExactly, camunda: calculateAsCamunda, earlier: calculate };

/** Their first argument may well be null. */
const NULL_GUARDS = ['is defined', 'get or else'];

const isNullLiteral = (node: Expression): boolean => node.kind === 'literal' && node.value === null;

function property(owner: FeelValue, name: string, { environment }: Scope): FeelValue {
  const value = environment.variant === 'camunda' ? camundaPropertyOf(owner, name) : propertyOf(owner, name);
  if (value !== null || owner === null || (isContext(owner) && owner.has(name))) return value;
  return environment.reasons.note(
    isContext(owner)
      ? `there is no entry "${shortened(name)}"`
      : `${describeKind(owner)} has no "${shortened(name)}"`,
  );
}

/** `order.total` may be one name in one part of a file and a path in another. */
function valueNamed(name: string, scope: Scope): FeelValue {
  const value = scope.lookUp(name);
  if (value !== undefined && value !== null) return value;
  const dot = name.lastIndexOf('.');
  if (value === undefined && dot > 0)
    return property(valueNamed(name.slice(0, dot), scope), name.slice(dot + 1), scope);
  return scope.environment.missing(name);
}

function functionNamed(name: string, line: number, scope: Scope): FeelValue {
  const local = scope.local(name);
  if (local instanceof FeelFunction) return local;
  const { variant, reasons } = scope.environment;
  const found = BUILT_INS_OF[variant].get(name) ?? projectFunction(name, scope) ?? local;
  if (found !== undefined) return found;
  if (variant === 'camunda') return reasons.note(`there is no function "${shortened(name)}"`);
  throw new CodeError('runtime', `There is no function "${name}"`, line);
}

function rangeOf(
  { start, end, startIncluded, endIncluded }: ExpressionOf<'interval'>,
  scope: Scope,
): FeelRange {
  return new FeelRange(evaluate(start, scope), evaluate(end, scope), startIncluded, endIncluded);
}

/** In Camunda an interval is a value here, and a test anywhere else. */
function argumentOf(node: Expression, scope: Scope): FeelValue {
  const isRange = node.kind === 'interval' && scope.environment.variant === 'camunda';
  return isRange ? rangeOf(node, scope) : evaluate(node, scope);
}

function call({ target, args, names, line }: ExpressionOf<'call'>, scope: Scope): FeelValue {
  const callee = target.kind === 'name' ? functionNamed(target.name, line, scope) : evaluate(target, scope);
  if (!(callee instanceof FeelFunction)) {
    if (scope.environment.variant !== 'camunda' || target.kind !== 'path') return null;
    throw new CodeError(
      'runtime',
      `There is no function "${target.name}": FEEL's values have no methods`,
      line,
    );
  }
  const isGuard = target.kind === 'name' && NULL_GUARDS.includes(target.name);
  const values = args.map((argument, index) =>
    isGuard && (names ? names[index] === 'value' : index === 0)
      ? evaluateQuietly(argument, scope)
      : argumentOf(argument, scope),
  );
  return callee.call(
    names ? new Map(names.map((name, index) => [name, values[index] ?? null])) : values,
    scope,
  );
}

function context({ entries }: ExpressionOf<'context'>, scope: Scope): FeelValue {
  const result = new Map<string, FeelValue>();
  const inner = scope.with(result);
  for (const [key, expression] of entries) {
    if (result.has(key)) return null;
    result.set(key, evaluate(expression, inner));
  }
  return result;
}

function loopOf({ name, source, end }: Iteration): Loop {
  const items = (scope: Scope): FeelValue[] | null =>
    end
      ? itemsBetween(asFloat(evaluate(source, scope)), asFloat(evaluate(end, scope)))
      : itemsOf(evaluate(source, scope), scope);
  return { name, items };
}

function arithmetic({ operator, left, right }: ExpressionOf<'arithmetic'>, scope: Scope): FeelValue {
  const first = evaluate(left, scope);
  const second = evaluate(right, scope);
  const result = CALCULATORS[scope.environment.variant](operator, first, second);
  if (result !== null || first === null) return result;
  const { reasons } = scope.environment;
  const isByZero = operator === '/' && asFloat(second) === 0;
  return isByZero ? reasons.note('it divides by zero') : reasons.noteMisfit(`"${operator}"`, [first, second]);
}

/** Without its reasons for being null, for where the expression is ready for that. */
function evaluateQuietly(node: Expression, scope: Scope): FeelValue {
  return scope.environment.reasons.expected(() => evaluate(node, scope));
}

function comparison({ comparator, left, right }: ExpressionOf<'comparison'>, scope: Scope): Truth {
  const { environment } = scope;
  const first = isNullLiteral(right) ? evaluateQuietly(left, scope) : evaluate(left, scope);
  const second = isNullLiteral(left) ? evaluateQuietly(right, scope) : evaluate(right, scope);
  const isOwn =
    environment.variant === 'camunda' && (typeof first === 'object' || typeof second === 'object');
  const verdict = isOwn ? compareAsCamunda(comparator, first, second) : compare(comparator, first, second);
  return verdict ?? environment.reasons.noteMisfit(`"${comparator}"`, [first, second]);
}

function logic(node: ExpressionOf<'and' | 'or'>, scope: Scope): Truth {
  const decisive = node.kind === 'or';
  const left = evaluate(node.left, scope);
  if (left === decisive) return decisive;
  const both = [left, evaluate(node.right, scope)];
  return decisive ? anyOf(both) : allOf(both);
}

function isInAny(value: FeelValue, tests: readonly Test[], scope: Scope): Truth {
  // Inside a table's cell, `?` goes on meaning the cell's input.
  const inner = scope.local('?') === undefined ? scope.withEntry('?', value) : scope;
  return anyOf(
    tests.map(({ expression, usesInput }) => {
      const result = evaluate(expression, inner);
      return usesInput && typeof result === 'boolean' ? result : isIn(value, result);
    }),
  );
}

export function evaluate(node: Expression, scope: Scope): FeelValue {
  spend(STEP_FUEL + scope.depth);
  const own = scope.environment.variant === 'camunda' ? evaluateAsCamunda(node, scope) : undefined;
  if (own !== undefined) return own;
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'name':
      return valueNamed(node.name, scope);
    case 'path':
      return property(evaluate(node.target, scope), node.name, scope);
    case 'filter':
      return filter(evaluate(node.target, scope), (inner) => evaluate(node.condition, inner), scope);
    case 'call':
      return call(node, scope);
    case 'negate':
      return negate(evaluate(node.operand, scope));
    case 'arithmetic':
      return arithmetic(node, scope);
    case 'comparison':
      return comparison(node, scope);
    case 'and':
    case 'or':
      return logic(node, scope);
    case 'between': {
      const value = evaluate(node.operand, scope);
      return isInRange(
        value,
        new FeelRange(evaluate(node.low, scope), evaluate(node.high, scope), true, true),
      );
    }
    case 'in':
      return isInAny(evaluate(node.operand, scope), node.tests, scope);
    case 'instance':
      return isInstance(evaluate(node.operand, scope), node.type);
    case 'if':
      return evaluate(evaluate(node.condition, scope) === true ? node.whenTrue : node.otherwise, scope);
    case 'for':
      return collect(node.iterations.map(loopOf), (inner) => evaluate(node.body, inner), scope);
    case 'some':
    case 'every':
      return quantify(node.kind, node.iterations.map(loopOf), (inner) => evaluate(node.body, inner), scope);
    case 'list':
      return node.items.map((item) => evaluate(item, scope));
    case 'context':
      return context(node, scope);
    case 'interval':
      return rangeOf(node, scope);
    case 'limit':
      return FeelRange.comparing(node.comparator, evaluate(node.operand, scope));
    case 'function':
      return defineFunction(node.parameters, (inner) => evaluate(node.body, inner), scope);
  }
}

/** Whether an input passes a cell of a decision table. A cell may also be a condition that ignores its input. */
export function passes({ negated, tests }: UnaryTests, input: FeelValue, scope: Scope): boolean {
  if (tests.length === 0) return true;
  if (scope.environment.variant === 'camunda') return passesAsCamunda({ negated, tests }, input, scope);
  const results = tests.map(({ expression, usesInput }) => {
    if (usesInput) return evaluate(expression, scope.withEntry('?', input));
    const result = evaluate(expression, scope);
    const isCondition =
      typeof result === 'boolean' && typeof input !== 'boolean' && expression.kind !== 'literal';
    return isCondition ? result : isIn(input, result);
  });
  return (negated ? negation(anyOf(results)) : anyOf(results)) === true;
}
