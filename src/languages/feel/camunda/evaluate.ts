import { CodeError } from '../../errors.ts';
import { allOf } from '../compare.ts';
import { minus, negated, plus } from '../decimal-arithmetic.ts';
import { asFloat, compareNumbers, isNumber, type FeelNumber } from '../decimals.ts';
import { evaluate } from '../evaluate.ts';
import { collect, itemScope, quantify, type Loop } from '../iterate.ts';
import { describeKind } from '../null-reasons.ts';
import type { Scope } from '../scope.ts';
import type { Expression, ExpressionOf, Iteration } from '../syntax.ts';
import { reserveItems, type FeelValue } from '../values.ts';
import { compared, IMPLICIT_INPUT, liesIn, passesAny } from './unary-tests.ts';

/** These never give a number, or are called once for each item and no more. */
const ITEM_CONDITIONS: readonly Expression['kind'][] = ['comparison', 'call', 'and', 'or', 'between', 'in'];

function listOrNull(value: FeelValue, use: string, { environment }: Scope): FeelValue[] | null {
  if (value === null || Array.isArray(value)) return value;
  return environment.reasons.note(`${use} needs a list, not ${describeKind(value)}`);
}

/** In steps of one, up or down, even from a number that is not whole. */
function numbersBetween(first: FeelNumber, last: FeelNumber): FeelValue[] {
  const count = Math.floor(Math.abs(asFloat(minus(last, first)))) + 1;
  const step = compareNumbers(first, last) < 0 ? 1 : -1;
  reserveItems(count);
  return Array.from({ length: count }, (_, index) => plus(first, index * step));
}

function itemsOf({ source, end }: Iteration, kind: string, scope: Scope): FeelValue[] | null {
  const first = evaluate(source, scope);
  if (!end) return listOrNull(first, `"${kind}"`, scope);
  const last = evaluate(end, scope);
  if (isNumber(first) && isNumber(last)) return numbersBetween(first, last);
  return scope.environment.reasons.noteMisfit('".."', [first, last]);
}

/** All lists are found before the first turn, so one cannot depend on the item of another. */
function iterate(
  { kind, iterations, body }: ExpressionOf<'for' | 'some' | 'every'>,
  scope: Scope,
): FeelValue {
  const lists = iterations.map((iteration) => itemsOf(iteration, kind, scope));
  if (lists.includes(null)) return null;
  const loops = iterations.map(({ name }, index): Loop => ({ name, items: () => lists[index] ?? null }));
  const turn = (inner: Scope): FeelValue => evaluate(body, inner);
  return kind === 'for' ? collect(loops, turn, scope) : quantify(kind, loops, turn, scope);
}

function itemAt(items: FeelValue[], position: FeelNumber): FeelValue {
  const index = asFloat(position) > 0 ? asFloat(position) - 1 : items.length + asFloat(position);
  return index < 0 ? null : (items[Math.trunc(index)] ?? null);
}

function filter({ target, condition }: ExpressionOf<'filter'>, scope: Scope): FeelValue {
  const items = listOrNull(evaluate(target, scope), 'a filter', scope);
  if (!items) return null;
  if (!ITEM_CONDITIONS.includes(condition.kind)) {
    const position = scope.environment.reasons.expected(() => evaluate(condition, scope));
    if (isNumber(position)) return itemAt(items, position);
  }
  if (items.length === 0) return [];
  const judge = (item: FeelValue): FeelValue => evaluate(condition, itemScope(item, scope));
  const first = judge(items[0] ?? null);
  if (isNumber(first)) return itemAt(items, first);
  return items.filter((item, index) => (index === 0 ? first : judge(item)) === true);
}

/** Of two entries with one key the later counts. A function sees the entries before it, and so not itself. */
function context({ entries }: ExpressionOf<'context'>, scope: Scope): FeelValue {
  const result = new Map<string, FeelValue>();
  const inner = scope.with(result);
  for (const [key, expression] of entries) {
    const isFunction = expression.kind === 'function';
    if (isFunction) reserveItems(result.size);
    result.set(key, evaluate(expression, isFunction ? scope.with(new Map(result)) : inner));
  }
  return result;
}

function looseTest(node: ExpressionOf<'limit' | 'interval'>, scope: Scope): FeelValue {
  const input = scope.lookUp(IMPLICIT_INPUT);
  if (input !== undefined) return liesIn(input, node, scope);
  return scope.environment.reasons.note(
    'Camunda has ranges only after "in", in input entries and as arguments',
  );
}

/** Undefined for the kinds of expression that feel-scala reads as the standard does. */
export function evaluateAsCamunda(node: Expression, scope: Scope): FeelValue | undefined {
  switch (node.kind) {
    case 'name':
      if (node.name !== '?' || scope.local('?') !== undefined) return undefined;
      throw new CodeError('runtime', '"?" stands for an input only in an input entry, or after "in"');
    case 'negate': {
      const operand = evaluate(node.operand, scope);
      return isNumber(operand) ? negated(operand) : scope.environment.reasons.noteMisfit('"-"', [operand]);
    }
    case 'between': {
      const value = evaluate(node.operand, scope);
      return allOf([
        compared('>=', value, evaluate(node.low, scope), scope),
        compared('<=', value, evaluate(node.high, scope), scope),
      ]);
    }
    case 'in':
      return passesAny(node.tests, evaluate(node.operand, scope), scope);
    case 'filter':
      return filter(node, scope);
    case 'for':
    case 'some':
    case 'every':
      return iterate(node, scope);
    case 'context':
      return context(node, scope);
    case 'limit':
    case 'interval':
      return looseTest(node, scope);
    default:
      return undefined;
  }
}
