// The four operations and the remainder, in each of Java's kinds of number. Each language says which kind applies.
import { raise } from '../raise.ts';
import type { BigDecimal } from './big-decimal.ts';

export type Operator = '+' | '-' | '*' | '/' | '%';

export function calculateDoubles(operator: Operator, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  return operator === '/' ? left / right : left % right;
}

export function calculateWholes(operator: Operator, left: bigint, right: bigint): bigint {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (right === 0n) raise('ArithmeticException', '/ by zero', { explanation: 'Division by zero' });
  return operator === '/' ? left / right : left % right;
}

export const calculateLongs = (operator: Operator, left: bigint, right: bigint): bigint =>
  BigInt.asIntN(64, calculateWholes(operator, left, right));

/** Languages differ in how they divide. */
export function calculateDecimals(
  operator: Exclude<Operator, '/'>,
  left: BigDecimal,
  right: BigDecimal,
): BigDecimal {
  if (operator === '+') return left.add(right);
  if (operator === '-') return left.subtract(right);
  return operator === '*' ? left.multiply(right) : left.remainder(right);
}
