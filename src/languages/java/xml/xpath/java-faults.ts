// Expressions for which Java's own XPath does not give what the standard says. They are refused.
import { refuse } from '../../things.ts';
import type { Expression, Step } from './parser.ts';

export function departure(what: string): never {
  return refuse(`${what} in XPath, where Java does not follow the standard`);
}

function endsInUnion(expression: Expression): boolean {
  if (expression.kind === 'negation') return endsInUnion(expression.operand);
  return expression.kind === 'operation' && (expression.operator === '|' || endsInUnion(expression.right));
}

/** Java takes what comes after a union for one more part of it. */
export function checkOperands(left: Expression, right: Expression): void {
  if (endsInUnion(left) && right.kind !== 'literal') departure('an operator after a union');
}

const isCalculated = (predicate: Expression): boolean =>
  predicate.kind === 'call' && /^(count|sum|number|string-length|floor|ceiling|round)$/.test(predicate.name);

/** Java takes some paths for one search of all descendants, which drops a predicate or counts other nodes. */
export function checkSteps(steps: Step[]): void {
  const [first, ...further] = steps;
  if (!first || further.length === 0) return;
  if (/^(descendant-or-)?self$/.test(first.axis) && first.test.kind === 'node' && first.predicates.length > 0)
    departure(`a predicate on ${first.axis}::node() at the start of a path`);
  const goesDown = steps.some(({ axis }) => axis.startsWith('descendant'));
  if (goesDown && further.some(({ predicates }) => predicates.some(isCalculated)))
    departure('a position that a function gives after //');
}

function usesLast(expression: Expression): boolean {
  if (expression.kind === 'operation') return usesLast(expression.left) || usesLast(expression.right);
  return expression.kind === 'call' && (expression.name === 'last' || expression.args.some(usesLast));
}

/** Java counts the nodes once for them all. */
export function checkPredicates(predicates: Expression[]): void {
  if (predicates.filter(usesLast).length > 1) departure('last() in two predicates of one step');
}

/** For a name, Java finds the first node by a shorter way, which may lead to another. */
export function checkCall(name: string, [argument]: Expression[]): void {
  if (!/^(name|local-name|namespace-uri)$/.test(name) || argument?.kind !== 'path') return;
  const [first, ...further] = argument.steps.map(({ axis }) => axis);
  const goesDownFromSelf = first === 'self' && further.some((axis) => axis.startsWith('descendant'));
  if (goesDownFromSelf || further.includes('following') || further.includes('preceding'))
    departure(`${name}() of such a path`);
}
