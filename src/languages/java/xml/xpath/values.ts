// XPath's four types, and how they are converted and compared.
import { spend } from '../../../budget.ts';
import { counted } from '../../../sizes.ts';
import { BigDecimal } from '../../numbers/big-decimal.ts';
import { Double } from '../../numbers/numbers.ts';
import { trim } from '../../text/strings.ts';
import { textIn, type TreeNode } from '../tree.ts';

/** Java throws for an expression that is wrong in its syntax or its types. */
export class XPathFault extends Error {}

type Simple = string | number | boolean;
/** Nodes are in the order of the document. */
export type XPathValue = Simple | TreeNode[];

export function asNodes(value: XPathValue): TreeNode[] {
  if (!Array.isArray(value)) throw new XPathFault();
  return value;
}

/** With Java's digits, and never an exponent. */
function numberText(value: number): string {
  if (!Number.isFinite(value) || Number.isSafeInteger(value)) return String(value);
  const plain = BigDecimal.parse(new Double(value).toString()).toPlainString();
  return plain.includes('.') ? plain.replace(/\.?0*$/, '') : plain;
}

export function asText(value: XPathValue): string {
  if (Array.isArray(value)) return value[0] ? counted(textIn(value[0])) : '';
  return typeof value === 'number' ? numberText(value) : counted(String(value));
}

export function asNumber(value: XPathValue): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = trim(asText(value));
  return /^-?(\d+(\.\d*)?|\.\d+)$/.test(text) ? Number(text) : NaN;
}

export const asBoolean = (value: XPathValue): boolean => Boolean(Array.isArray(value) ? value.length : value);

function areEqual(left: Simple, right: Simple): boolean {
  if (typeof left === 'boolean' || typeof right === 'boolean') return asBoolean(left) === asBoolean(right);
  if (typeof left === 'number' || typeof right === 'number') return asNumber(left) === asNumber(right);
  return counted(left) === right;
}

export const COMPARISONS: Record<string, (left: Simple, right: Simple) => boolean> = {
  '=': areEqual,
  '!=': (left, right) => !areEqual(left, right),
  '<': (left, right) => asNumber(left) < asNumber(right),
  '<=': (left, right) => asNumber(left) <= asNumber(right),
  '>': (left, right) => asNumber(left) > asNumber(right),
  '>=': (left, right) => asNumber(left) >= asNumber(right),
};

function candidatesOf(value: XPathValue, other: XPathValue): Simple[] {
  if (!Array.isArray(value)) return [value];
  return typeof other === 'boolean' ? [asBoolean(value)] : counted(value).map(textIn);
}

/** A comparison holds for nodes if it holds for any one of them. */
export function holdsForAny(
  left: XPathValue,
  right: XPathValue,
  test: (left: Simple, right: Simple) => boolean,
): boolean {
  const others = candidatesOf(right, left);
  return candidatesOf(left, right).some((one) => {
    spend(8 * others.length);
    return others.some((other) => test(one, other));
  });
}
