import Big from 'big.js';
import { spend } from '../budget.ts';
import {
  asDecimal,
  asFloat,
  checkSize,
  Decimal,
  fromDouble,
  isWhole,
  numberOf,
  placesOf,
  PRECISION,
  type FeelNumber,
} from './decimals.ts';

export type RoundingMode = 'UP' | 'DOWN' | 'CEILING' | 'FLOOR' | 'HALF_UP' | 'HALF_DOWN' | 'HALF_EVEN';

const MAX_POWER = 999_999_999;

/** big.js keeps the settings of a division on its constructor, so this one is not shared. */
const Dividend = Big();
Dividend.RM = Big.roundHalfEven;

const isSmallWhole = (number: FeelNumber): number is number => Number.isSafeInteger(number);
const shifted = (big: Big, places: number): Big => big.times(`1e${places}`);

function toPrecision(exact: Big, scale: number): FeelNumber {
  const big = exact.prec(PRECISION, Big.roundHalfEven);
  return numberOf(big, big.c[0] === 0 ? scale : Math.min(scale, PRECISION - 1 - big.e));
}

function product(left: Big, right: Big): Big {
  spend(left.c.length * right.c.length);
  return left.times(right);
}

function quotient(left: Big, right: Big, digits: number): Big {
  spend(digits * (right.c.length + 4) * 4);
  const [top, bottom] = [shifted(left, -left.e), shifted(right, -right.e)];
  Dividend.DP = top.abs().lt(bottom.abs()) ? digits : digits - 1;
  return shifted(new Dividend(top).div(bottom), left.e - right.e);
}

export function negated(number: FeelNumber): FeelNumber {
  return typeof number === 'number' ? -number : new Decimal(number.big.neg(), number.scale);
}

export function plus(left: FeelNumber, right: FeelNumber): FeelNumber {
  if (isSmallWhole(left) && isSmallWhole(right) && isSmallWhole(left + right)) return left + right;
  const [first, second] = [asDecimal(left), asDecimal(right)];
  spend(Math.abs(first.big.e - second.big.e) * 2);
  return toPrecision(first.big.plus(second.big), Math.max(first.scale, second.scale));
}

export function minus(left: FeelNumber, right: FeelNumber): FeelNumber {
  return plus(left, negated(right));
}

export function times(left: FeelNumber, right: FeelNumber): FeelNumber {
  if (isSmallWhole(left) && isSmallWhole(right) && isSmallWhole(left * right)) return left * right;
  const [first, second] = [asDecimal(left), asDecimal(right)];
  return toPrecision(product(first.big, second.big), first.scale + second.scale);
}

/** Null for a division by zero. */
export function dividedBy(left: FeelNumber, right: FeelNumber): FeelNumber | null {
  if (isSmallWhole(left) && isSmallWhole(right) && left % right === 0) return left / right;
  const [top, bottom] = [asDecimal(left), asDecimal(right)];
  if (bottom.big.eq(0)) return null;
  const big = quotient(top.big, bottom.big, PRECISION);
  if (big.eq(0)) return numberOf(big, top.scale - bottom.scale);
  const isExact = product(big, bottom.big).eq(top.big);
  return toPrecision(big, isExact ? Math.max(top.scale - bottom.scale, placesOf(big)) : Infinity);
}

/** With the sign of the dividend. Null for a division by zero. */
export function remainder(left: FeelNumber, right: FeelNumber): FeelNumber | null {
  if (isSmallWhole(left) && isSmallWhole(right)) return right === 0 ? null : left % right;
  const [top, bottom] = [asDecimal(left), asDecimal(right)];
  if (bottom.big.eq(0)) return null;
  spend((Math.abs(top.big.e - bottom.big.e) + top.big.c.length) * (bottom.big.c.length + 4) * 4);
  return numberOf(top.big.mod(bottom.big), Math.max(top.scale, bottom.scale));
}

/** By squaring, with the few extra digits that Java keeps on the way. */
function wholePower(base: Decimal, count: number): FeelNumber | null {
  const digits = PRECISION + String(Math.abs(count)).length + 1;
  let big = new Big(1);
  for (const bit of Math.abs(count).toString(2)) {
    big = product(big, big).prec(digits, Big.roundHalfEven);
    if (bit === '1') big = product(big, base.big).prec(digits, Big.roundHalfEven);
    checkSize(big.e);
  }
  if (count >= 0) return toPrecision(big, base.scale * count);
  if (big.eq(0)) return null;
  const inverse = quotient(new Big(1), big, digits);
  return toPrecision(inverse, Math.max(base.scale * count, placesOf(inverse)));
}

/** Null if there is no such number. A power that is not whole is as exact as a float. */
export function power(base: FeelNumber, exponent: FeelNumber): FeelNumber | null {
  const count = asFloat(exponent);
  if (isWhole(exponent) && Math.abs(count) <= MAX_POWER) return wholePower(asDecimal(base), count);
  return fromDouble(asFloat(base) ** count);
}

function bigModeFor(mode: RoundingMode, big: Big, scale: number): Big.RoundingMode {
  switch (mode) {
    case 'UP':
      return Big.roundUp;
    case 'DOWN':
      return Big.roundDown;
    case 'CEILING':
      return big.s > 0 ? Big.roundUp : Big.roundDown;
    case 'FLOOR':
      return big.s < 0 ? Big.roundUp : Big.roundDown;
    case 'HALF_UP':
      return Big.roundHalfUp;
    case 'HALF_DOWN':
      return placesOf(big) === scale + 1 && big.c.at(-1) === 5 ? Big.roundDown : Big.roundHalfUp;
    case 'HALF_EVEN':
      return Big.roundHalfEven;
  }
}

export function withScale(number: FeelNumber, scale: number, mode: RoundingMode): FeelNumber {
  checkSize(scale);
  const { big } = asDecimal(number);
  return numberOf(big.round(scale, bigModeFor(mode, big, scale)), scale);
}

export const DECIMAL_OPERATIONS = { '+': plus, '-': minus, '*': times, '/': dividedBy, '**': power };
