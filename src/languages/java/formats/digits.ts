// Steps that DecimalFormat and String.format share.
import type Big from 'big.js';
import { reserveText } from '../../sizes.ts';
import { Double, toBigDecimal, type JavaNumber } from '../numbers/numbers.ts';

/** Without its sign. A double, and a float too, has the digits of a Double's text. */
export function magnitudeOf(number: JavaNumber): Big {
  return toBigDecimal(number instanceof Double ? new Double(number.value) : number).value.abs();
}

/** -0.0 is negative. */
export function isNegative(number: JavaNumber): boolean {
  if (number instanceof Double) return number.value < 0 || Object.is(number.value, -0);
  return toBigDecimal(number).sign < 0;
}

/** The digits before and after the point, with no zeros at the outer ends. */
export function partsOf(magnitude: Big): [whole: string, fraction: string] {
  const [whole = '', fraction = ''] = magnitude.toFixed().split('.');
  return [whole === '0' ? '' : whole, fraction];
}

export function zeros(count: number): string {
  reserveText(count);
  return '0'.repeat(Math.max(0, count));
}

export function inGroups(digits: string, size: number, separator: string): string {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(0, end - size), end));
  return groups.reverse().join(separator);
}
