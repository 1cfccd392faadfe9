import { Double, toInt } from '../../numbers/numbers.ts';
import type { Thing } from '../../things.ts';
import { doubleIn, type Primitive } from './lambdas.ts';

/** Java's streams add by Kahan's method, so ten times 0.1 is 1.0. */
function compensatedSum(numbers: readonly number[]): number {
  let [sum, excess, simpleSum] = [0, 0, 0];
  for (const number of numbers) {
    const corrected = number - excess;
    const next = sum + corrected;
    excess = next - sum - corrected;
    sum = next;
    simpleSum += number;
  }
  const total = sum - excess;
  return Number.isNaN(total) && !Number.isFinite(simpleSum) ? simpleSum : total;
}

const longSum = (items: readonly Thing[]): bigint =>
  BigInt.asIntN(
    64,
    items.reduce<bigint>((sum, item) => sum + BigInt(item as number | bigint), 0n),
  );

export function sumOf(primitive: Primitive, items: readonly Thing[]): Thing {
  if (primitive === 'Double') return new Double(compensatedSum(items.map(doubleIn)));
  return primitive === 'Int' ? toInt(longSum(items)) : longSum(items);
}

/** Null if there are no items. */
export function averageOf(primitive: Primitive, items: readonly Thing[]): Double | null {
  const sum = sumOf(primitive === 'Int' ? 'Long' : primitive, items);
  return items.length === 0 ? null : new Double(doubleIn(sum) / items.length);
}
