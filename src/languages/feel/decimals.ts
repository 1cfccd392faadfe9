import Big from 'big.js';
import { spend } from '../budget.ts';
import { CodeError } from '../errors.ts';

/** As IEEE 754's decimal128, which the standard asks for and feel-scala uses. */
export const PRECISION = 34;
const MAX_EXPONENT = 6200;
const MAX_WRITTEN_LENGTH = 1000;
const FLOAT_DIGITS = 15;
const FLOAT_EXPONENT = 300;
const DECIMAL_FUEL = 60;
const NUMBER = /^([+-]?)(\d+(?:\.(\d*))?|\.(\d+))(?:e([+-]?\d+))?$/i;

/** A number with more digits than a float holds, or with zeros at its end that Camunda's text would show. */
export class Decimal {
  readonly kind = 'number';
  private nearest: number | undefined;

  constructor(
    readonly big: Big,
    /** How many digits follow the point, as in Java's `BigDecimal`. */
    readonly scale: number,
  ) {}

  get float(): number {
    return (this.nearest ??= this.big.toNumber());
  }
}

/** A float stands for the decimal that is its shortest text. */
export type FeelNumber = number | Decimal;

export function isNumber(value: unknown): value is FeelNumber {
  return typeof value === 'number' || value instanceof Decimal;
}

/** Any other value stays as it is. */
export function asFloat<Other>(value: Other | Decimal): Other | number {
  return value instanceof Decimal ? value.float : value;
}

/** The least scale that holds all of its digits. */
export const placesOf = (big: Big): number => big.c.length - 1 - big.e;

export function asDecimal(number: FeelNumber): Decimal {
  spend(DECIMAL_FUEL);
  if (number instanceof Decimal) return number;
  const big = new Big(number);
  return new Decimal(big, Math.max(0, placesOf(big)));
}

export function checkSize(exponent: number): void {
  if (Math.abs(exponent) > MAX_EXPONENT) throw new CodeError('limit', 'The number is too large or too small');
}

/** A float wherever one says the same, since floats are fast. */
export function numberOf(big: Big, scale: number): FeelNumber {
  checkSize(big.e);
  checkSize(scale);
  spend(DECIMAL_FUEL + big.c.length * 4);
  const isShort = big.c.length <= FLOAT_DIGITS && Math.abs(big.e) < FLOAT_EXPONENT;
  return isShort && scale === Math.max(0, placesOf(big)) ? big.toNumber() : new Decimal(big, scale);
}

/** Null if the text is no number. */
export function parseDecimal(text: string): FeelNumber | null {
  const [, sign, digits, afterDigits, afterPoint, exponent = '0'] = NUMBER.exec(text) ?? [];
  if (digits === undefined) return null;
  if (text.length > MAX_WRITTEN_LENGTH) throw new CodeError('limit', 'The number has too many digits');
  const scale = (afterDigits ?? afterPoint ?? '').length - Number(exponent);
  return numberOf(new Big(`${sign === '-' ? '-' : ''}${digits}e${exponent}`), scale);
}

/** Java writes a double with at least one digit after the point, and from ten million on with an exponent. */
export function fromDouble(double: number): FeelNumber | null {
  if (!Number.isFinite(double)) return null;
  const big = new Big(double);
  const hasExponent = big.e >= 7 || big.e < -3;
  return numberOf(big, Math.max(placesOf(big), hasExponent ? 1 - big.e : 1));
}

export function compareNumbers(left: FeelNumber, right: FeelNumber): number {
  return asFloat(left) - asFloat(right) || asDecimal(left).big.cmp(asDecimal(right).big);
}

export function isWhole(number: FeelNumber): boolean {
  return typeof number === 'number' ? Number.isInteger(number) : placesOf(number.big) <= 0;
}

/** Whether a float holds the same number, if not its scale. */
export function fitsFloat({ big, float }: Decimal): boolean {
  return Number.isFinite(float) && big.eq(float);
}
