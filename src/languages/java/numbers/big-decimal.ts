import type Big from 'big.js';
import { spend } from '../../budget.ts';
import { CodeError } from '../../errors.ts';
import { counted } from '../../sizes.ts';
import type { Value } from '../../values.ts';
import { raise } from '../raise.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';
import { Decimal, quotient, rounded, type Rounding } from './rounding.ts';

const MAX_DIGITS = 2000;
const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,9}))?$/i;

export function checkDigits(count: number): void {
  if (count > MAX_DIGITS)
    throw new CodeError('limit', `A number may have ${MAX_DIGITS.toLocaleString('en')} digits at most`);
  spend(60 + count * 4);
}

function whyNoNumber(text: string): string | null {
  const stray = /[^\d.eE+-]/.exec(text)?.[0];
  if (stray === undefined)
    return /\..*\./.test(text) ? 'Character array contains more than one decimal point.' : null;
  return `Character ${stray} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`;
}

/** A decimal number with its scale: the count of its digits after the point. So 19.90 is not 19.9. */
export class BigDecimal extends JavaObject {
  readonly className = 'java.math.BigDecimal';

  /** `value` has no more digits than `scale` allows. */
  constructor(
    readonly value: Big,
    readonly scale: number,
  ) {
    super();
    checkDigits(Math.max(Math.abs(scale), Math.abs(value.e), value.c.length));
  }

  static parse(text: string): BigDecimal {
    const explanation = `NumberFormatException: "${text.slice(0, 40)}" is not a number`;
    return findDecimal(text) ?? raise('NumberFormatException', whyNoNumber(text), { explanation });
  }

  static of(unscaled: bigint | number, scale = 0): BigDecimal {
    return new BigDecimal(new Decimal(`${unscaled}e${-scale}`), scale);
  }

  /** With every digit of the binary fraction, as `new BigDecimal(0.1)` has. */
  static exactly(double: number): BigDecimal {
    if (!Number.isFinite(double)) raise('NumberFormatException', 'Infinite or NaN');
    let scale = 0;
    let whole = double;
    for (; !Number.isInteger(whole); scale += 1) whole *= 2;
    return BigDecimal.of(BigInt(whole) * 5n ** BigInt(scale), scale);
  }

  get sign(): number {
    return this.value.c[0] === 0 ? 0 : this.value.s;
  }

  get unscaled(): bigint {
    return BigInt(this.value.times(`1e${this.scale}`).toFixed(0));
  }

  get precision(): number {
    return this.sign === 0 ? 1 : this.value.e + 1 + this.scale;
  }

  /** Towards zero. */
  get whole(): bigint {
    return BigInt(rounded(this.value, 0, 'DOWN').toFixed(0));
  }

  add(other: BigDecimal): BigDecimal {
    return new BigDecimal(this.value.plus(other.value), Math.max(this.scale, other.scale));
  }

  negate(): BigDecimal {
    return new BigDecimal(this.value.neg(), this.scale);
  }

  subtract(other: BigDecimal): BigDecimal {
    return this.add(other.negate());
  }

  multiply(other: BigDecimal): BigDecimal {
    spend(this.value.c.length * other.value.c.length);
    return new BigDecimal(this.value.times(other.value), this.scale + other.scale);
  }

  pow(exponent: number): BigDecimal {
    if (exponent < 0) raise('ArithmeticException', 'Invalid operation');
    checkDigits(this.precision * exponent);
    spend((this.precision * exponent) ** 2 / 2);
    return new BigDecimal(this.value.pow(exponent), this.scale * exponent);
  }

  setScale(scale: number, rounding: Rounding): BigDecimal {
    checkDigits(Math.abs(scale));
    return new BigDecimal(rounded(this.value, scale, rounding), scale);
  }

  /** To so many digits in all. 0 is no limit. */
  round(precision: number, rounding: Rounding): BigDecimal {
    const surplus = this.precision - precision;
    if (precision === 0 || surplus <= 0) return this;
    return this.setScale(this.scale - surplus, rounding).round(precision, rounding);
  }

  /** Drops zeros from the end, down to the scale that is given. */
  trimmed(leastScale = -Infinity): BigDecimal {
    if (this.sign === 0) return new BigDecimal(this.value, Number.isFinite(leastScale) ? leastScale : 0);
    return new BigDecimal(this.value, Math.max(leastScale, this.value.c.length - 1 - this.value.e));
  }

  divideToScale(divisor: BigDecimal, scale: number, rounding: Rounding): BigDecimal {
    if (divisor.sign === 0) raise('ArithmeticException', '/ by zero', { explanation: 'Division by zero' });
    return new BigDecimal(rounded(this.quotient(divisor, scale + 1).value, scale, rounding), scale);
  }

  /** Undefined if the digits of the quotient never end. */
  findExactQuotient(divisor: BigDecimal): BigDecimal | undefined {
    if (divisor.sign === 0)
      raise('ArithmeticException', this.sign === 0 ? 'Division undefined' : 'Division by zero');
    const preferredScale = this.scale - divisor.scale;
    // A divisor of n digits has fewer than 10n/3 factors of 2 or 5, and each adds one digit at most.
    const scale = preferredScale + Math.ceil((10 * divisor.precision) / 3);
    const { value, isExact } = this.quotient(divisor, scale);
    return isExact ? new BigDecimal(value, Math.max(0, scale)).trimmed(preferredScale) : undefined;
  }

  divideToPrecision(divisor: BigDecimal, precision: number, rounding: Rounding): BigDecimal {
    const exact = this.findExactQuotient(divisor);
    if (exact) return exact.round(precision, rounding);
    if (precision === 0)
      raise(
        'ArithmeticException',
        'Non-terminating decimal expansion; no exact representable decimal result.',
      );
    const scale = Math.max(0, precision + 2 - (this.value.e - divisor.value.e));
    return new BigDecimal(this.quotient(divisor, scale).value, scale + 1).round(precision, rounding);
  }

  divideToIntegralValue(divisor: BigDecimal): BigDecimal {
    if (divisor.sign === 0) this.findExactQuotient(divisor);
    return this.divideToScale(divisor, 0, 'DOWN').trimmed(this.scale - divisor.scale);
  }

  remainder(divisor: BigDecimal): BigDecimal {
    return this.subtract(this.divideToIntegralValue(divisor).multiply(divisor));
  }

  private quotient(divisor: BigDecimal, scale: number): ReturnType<typeof quotient> {
    const digits = Math.abs(this.value.e - divisor.value.e) + Math.abs(scale);
    checkDigits(digits);
    spend(digits * (divisor.value.c.length + 4) * 10);
    return quotient(this.value, divisor.value, scale);
  }

  toPlainString(): string {
    return `${this.sign < 0 ? '-' : ''}${this.value.abs().toFixed(Math.max(0, this.scale))}`;
  }

  override toString(): string {
    const exponent = this.precision - 1 - this.scale;
    if (this.scale >= 0 && exponent >= -6) return this.toPlainString();
    const digits = String(this.unscaled).replace(/^(-?\d)(?=\d)/, '$1.');
    return `${digits}E${exponent < 0 ? '' : '+'}${exponent}`;
  }

  toDouble(): number {
    return Number(this.toString());
  }

  override equals(other: Thing): boolean {
    return other instanceof BigDecimal && other.scale === this.scale && other.value.eq(this.value);
  }

  override hashCode(): number {
    return (Math.imul(31, hashOfWhole(this.unscaled)) + this.scale) | 0;
  }

  override compareTo(other: Thing): number | undefined {
    return other instanceof BigDecimal ? this.value.cmp(other.value) : undefined;
  }

  override isTrue(): boolean {
    return this.sign !== 0;
  }

  override stored(): Value {
    return withDigits(this.className, this.toString());
  }
}

export function findDecimal(text: string): BigDecimal | undefined {
  const [, sign, whole, fraction = '', exponent = '0'] = NUMERAL.exec(counted(text)) ?? [];
  if (sign === undefined) return undefined;
  checkDigits(text.length);
  const digits = `${sign === '-' ? '-' : ''}0${whole}.${fraction}0e${exponent}`;
  return new BigDecimal(new Decimal(digits), fraction.length - Number(exponent));
}

/** As BigInteger has it. */
export function hashOfWhole(value: bigint): number {
  const words: number[] = [];
  for (let rest = value < 0 ? -value : value; rest > 0; rest >>= 32n)
    words.unshift(Number(BigInt.asIntN(32, rest)));
  return Math.imul(
    words.reduce((hash, word) => (Math.imul(hash, 31) + word) | 0, 0),
    value < 0 ? -1 : 1,
  );
}

/** The stored form of a number that JSON would change. */
export function withDigits(className: string, digits: string): Value {
  const value = Number(digits);
  if (!Number.isFinite(value)) refuse(`a way to keep ${digits.slice(0, 40)} in a variable`);
  return { $type: 'java', class: className, value: value || 0, digits };
}
