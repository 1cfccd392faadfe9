import { allOf, negation, type Truth } from '../compare.ts';
import { evaluate } from '../evaluate.ts';
import type { Scope } from '../scope.ts';
import type { ExpressionOf, Test, UnaryTests } from '../syntax.ts';
import type { Comparator, FeelValue } from '../values.ts';
import { compareAsCamunda, isEqual } from './operators.ts';

/** Where a test such as `< 10` finds its input when it stands inside an expression. */
export const IMPLICIT_INPUT = 'cellInput';

export function compared(comparator: Comparator, left: FeelValue, right: FeelValue, scope: Scope): Truth {
  const verdict = compareAsCamunda(comparator, left, right);
  return verdict ?? scope.environment.reasons.noteMisfit(`"${comparator}"`, [left, right]);
}

export function liesIn(input: FeelValue, node: ExpressionOf<'limit' | 'interval'>, scope: Scope): Truth {
  if (node.kind === 'limit') return compared(node.comparator, input, evaluate(node.operand, scope), scope);
  const ends = [
    compared(node.startIncluded ? '>=' : '>', input, evaluate(node.start, scope), scope),
    compared(node.endIncluded ? '<=' : '<', input, evaluate(node.end, scope), scope),
  ];
  return ends.includes(null) ? null : allOf(ends);
}

function verdictOf({ expression, usesInput }: Test, input: FeelValue, outer: Scope): Truth {
  const bindsInput = usesInput && outer.local('?') === undefined;
  const scope = bindsInput ? outer.withEntry('?', input) : outer;
  if (expression.kind === 'limit' || expression.kind === 'interval') return liesIn(input, expression, scope);
  const result = evaluate(
    expression,
    expression.kind === 'literal' ? scope : scope.withEntry(IMPLICIT_INPUT, input),
  );
  if (bindsInput) return typeof result === 'boolean' ? result : null;
  if (result === true) return true;
  if (Array.isArray(result)) return result.some((item) => isEqual(item, input)) || isEqual(input, result);
  return result === false ? input === false : compared('=', input, result, scope);
}

export function passesAny(tests: readonly Test[], input: FeelValue, scope: Scope): Truth {
  let verdict: Truth = false;
  for (const test of tests) {
    const next = verdictOf(test, input, scope);
    if (next) return true;
    if (next === null) verdict = null;
  }
  return verdict;
}

/** A test against another type is null, so `not(...)` round it does not match either. */
export function passesAsCamunda({ negated, tests }: UnaryTests, input: FeelValue, scope: Scope): boolean {
  const verdict = passesAny(tests, input, scope);
  return (negated ? negation(verdict) : verdict) === true;
}
