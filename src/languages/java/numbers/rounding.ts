import Big from 'big.js';
import { raise } from '../raise.ts';

/** In the order of Java's enum, whose ordinals are also BigDecimal's old constants. */
export const ROUNDINGS = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** A constructor of our own, whose settings no other user of the library changes. */
export const Decimal = Big();

/** To `scale` digits after the point, or before it if that is negative. */
export function rounded(value: Big, scale: number, rounding: Rounding): Big {
  const inwards = value.round(scale, Big.roundDown);
  if (inwards.eq(value)) return inwards;
  const outwards = value.round(scale, Big.roundUp);
  switch (rounding) {
    case 'UP':
      return outwards;
    case 'DOWN':
      return inwards;
    case 'CEILING':
      return value.s > 0 ? outwards : inwards;
    case 'FLOOR':
      return value.s > 0 ? inwards : outwards;
    case 'UNNECESSARY':
      return raise('ArithmeticException', 'Rounding necessary');
    default: {
      const side = value.minus(inwards).abs().cmp(outwards.minus(value).abs());
      if (side !== 0) return side < 0 ? inwards : outwards;
      const isEven = inwards.times(`1e${scale}`).mod(2).eq(0);
      return rounding === 'HALF_DOWN' || (rounding === 'HALF_EVEN' && isEven) ? inwards : outwards;
    }
  }
}

/** The quotient to `scale` digits, with a further one if anything is left, so that it rounds as the exact one would. */
export function quotient(dividend: Big, divisor: Big, scale: number): { value: Big; isExact: boolean } {
  Decimal.DP = Math.max(0, scale);
  Decimal.RM = Big.roundDown;
  const value = dividend.div(divisor);
  const isExact = value.times(divisor).eq(dividend);
  const rest = `${dividend.s * divisor.s}e${-Decimal.DP - 1}`;
  return { value: isExact ? value : value.plus(rest), isExact };
}
