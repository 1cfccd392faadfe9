import { spend } from '../../../budget.ts';
import { refuse } from '../../things.ts';
import { topOf, type TreeNode } from '../tree.ts';
import { AXES, goesBack, inDocumentOrder } from './axes.ts';
import type { Focus } from './functions.ts';
import { departure } from './java-faults.ts';
import type { Expression, Step } from './parser.ts';
import { asBoolean, asNodes, asNumber, COMPARISONS, holdsForAny, type XPathValue } from './values.ts';

const FUEL_PER_EXPRESSION = 12;

const ARITHMETIC: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  div: (left, right) => left / right,
  mod: (left, right) => left % right,
};

function passes(node: TreeNode, { axis, test }: Step): boolean {
  if (test.kind === 'node') return true;
  if (test.kind === 'instruction')
    return node.kind === 'instruction' && (test.target ?? node.target) === node.target;
  if (test.kind !== 'name') return node.kind === test.kind;
  if (!('localName' in node) || (node.kind === 'attribute') !== (axis === 'attribute')) return false;
  const { namespace = node.namespace, localName = node.localName } = test;
  return namespace === node.namespace && localName === node.localName;
}

function filtered(nodes: TreeNode[], predicate: Expression): TreeNode[] {
  return nodes.filter((node, index) => {
    const position = index + 1;
    const verdict = evaluate(predicate, { node, position, size: nodes.length });
    if (typeof verdict !== 'number') return asBoolean(verdict);
    if (verdict % 1) departure('a position with a fraction');
    return verdict === position;
  });
}

function take(nodes: TreeNode[], step: Step): TreeNode[] {
  const found = nodes.flatMap((node) => {
    spend(FUEL_PER_EXPRESSION);
    const candidates: TreeNode[] = AXES[step.axis](node);
    return step.predicates.reduce(
      filtered,
      candidates.filter((candidate) => passes(candidate, step)),
    );
  });
  if (nodes.length > 1) return inDocumentOrder(found);
  return goesBack(step.axis) ? found.reverse() : found;
}

function operate({ operator, left, right }: Expression & { kind: 'operation' }, focus: Focus): XPathValue {
  const first = evaluate(left, focus);
  if (operator === 'or') return asBoolean(first) || asBoolean(evaluate(right, focus));
  if (operator === 'and') return asBoolean(first) && asBoolean(evaluate(right, focus));
  const second = evaluate(right, focus);
  const [comparison, calculation] = [COMPARISONS[operator], ARITHMETIC[operator]];
  if (comparison) return holdsForAny(first, second, comparison);
  if (calculation) return calculation(asNumber(first), asNumber(second));
  return inDocumentOrder([...asNodes(first), ...asNodes(second)]);
}

export function evaluate(expression: Expression, focus: Focus): XPathValue {
  spend(FUEL_PER_EXPRESSION);
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'context':
      return [focus.node];
    case 'root': {
      const top = topOf(focus.node);
      return top.kind === 'document'
        ? [top]
        : refuse('an XPath from the root of an element that was removed');
    }
    case 'call': {
      const args = expression.args.map((argument) => evaluate(argument, focus));
      return expression.callee.call(args, focus);
    }
    case 'negation':
      return -asNumber(evaluate(expression.operand, focus));
    case 'operation':
      return operate(expression, focus);
    case 'filter':
      return expression.predicates.reduce(filtered, asNodes(evaluate(expression.source, focus)));
    case 'path':
      return expression.steps.reduce(take, asNodes(evaluate(expression.start, focus)));
  }
}
