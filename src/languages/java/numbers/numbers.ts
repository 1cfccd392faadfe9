import { spend } from '../../budget.ts';
import { counted } from '../../sizes.ts';
import type { Value } from '../../values.ts';
import { hashOfLong } from '../objects.ts';
import { raise } from '../raise.ts';
import { JavaObject, type Thing } from '../things.ts';
import { BigDecimal, checkDigits, hashOfWhole, withDigits } from './big-decimal.ts';

/** A Short or a Byte is an Integer here. */
export type JavaNumber = number | bigint | Double | BigInteger | BigDecimal;

export const isInt = (value: number): boolean => (value | 0) === value;

/** Up to Java 18, a whole number that a long can hold shows more digits than it takes to read it back. */
function wholeText(value: number, significantBits: number): string {
  const whole = BigInt(Math.abs(value));
  const spareBits = whole.toString(2).length - significantBits - 2;
  const unit = 10n ** BigInt(spareBits > 1 ? Math.floor(spareBits * Math.log10(2)) : 0);
  const digits = String(((whole + unit / 2n) / unit) * unit);
  return `${value < 0 ? '-' : ''}${digits.charAt(0)}.${digits.slice(1).replace(/0+$/, '') || '0'}E${digits.length - 1}`;
}

/** `digits` is the shortest text that reads back as the number. */
function floatingText(value: number, digits: string, significantBits: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const withPoint = (text: string): string => (text.includes('.') ? text : `${text}.0`);
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) return withPoint(String(Number(digits)));
  if (Number.isInteger(value) && Math.abs(value) < 2 ** 63) return wholeText(value, significantBits);
  const [mantissa = '', exponent] = Number(digits).toExponential().split('e');
  return `${withPoint(mantissa)}E${Number(exponent)}`;
}

/** Java's total order, in which -0.0 comes before 0.0 and NaN comes last. */
export function compareDoubles(left: number, right: number): number {
  if (left !== right || left !== 0)
    return left < right ? -1 : left > right ? 1 : Number(Number.isNaN(left)) - Number(Number.isNaN(right));
  return Number(Object.is(right, -0)) - Number(Object.is(left, -0));
}

export class Double extends JavaObject {
  readonly className: string = 'java.lang.Double';

  constructor(readonly value: number) {
    super();
  }

  override toString(): string {
    spend(40);
    return floatingText(this.value, String(this.value), 53);
  }

  override equals(other: Thing): boolean {
    return this.compareTo(other) === 0;
  }

  override hashCode(): number {
    return hashOfLong(new BigInt64Array(Float64Array.of(this.value).buffer)[0] ?? 0n);
  }

  override compareTo(other: Thing): number | undefined {
    return other instanceof Double && other.className === this.className
      ? compareDoubles(this.value, other.value)
      : undefined;
  }

  override isTrue(): boolean {
    return this.value !== 0;
  }

  override stored(): Value {
    const digits = this.toString();
    const readsBack = digits === String(this.value) && Number.isFinite(this.value);
    return readsBack ? this.value : withDigits(this.className, digits);
  }
}

/** A float can lie just between two texts, where JavaScript would round up. */
function roundedToEven(value: number, digits: number): string {
  const longer = value.toExponential(digits);
  const isTie = Number(longer) === value && /[02468]\.?5e/.test(longer);
  return isTie ? longer.replace('5e', 'e') : value.toPrecision(digits);
}

export class Float extends Double {
  override readonly className = 'java.lang.Float';

  constructor(value: number) {
    super(Math.fround(value));
  }

  override toString(): string {
    spend(200);
    const texts = Array.from({ length: 9 }, (_, index) => roundedToEven(this.value, index + 1));
    return floatingText(this.value, texts.find((text) => Math.fround(Number(text)) === this.value) ?? '', 24);
  }

  override hashCode(): number {
    return new Int32Array(Float32Array.of(this.value).buffer)[0] ?? 0;
  }

  override stored(): Value {
    return withDigits(this.className, this.toString());
  }
}

export class BigInteger extends JavaObject {
  readonly className = 'java.math.BigInteger';

  constructor(readonly value: bigint) {
    super();
    checkDigits(value.toString(16).length * 1.2);
  }

  override toString(): string {
    return String(this.value);
  }

  override equals(other: Thing): boolean {
    return this.compareTo(other) === 0;
  }

  override hashCode(): number {
    return hashOfWhole(this.value);
  }

  override compareTo(other: Thing): number | undefined {
    return other instanceof BigInteger ? Math.sign(Number(this.value - other.value)) : undefined;
  }

  override isTrue(): boolean {
    return this.value !== 0n;
  }

  override stored(): Value {
    return withDigits(this.className, this.toString());
  }
}

export function storedNumber(long: bigint): Value {
  const value = Number(long);
  if (!Number.isSafeInteger(value)) return withDigits('java.lang.Long', String(long));
  return isInt(value) ? { $type: 'java', class: 'java.lang.Long', value, digits: String(value) } : value;
}

export function isNumber(thing: Thing): thing is JavaNumber {
  if (typeof thing !== 'object') return typeof thing === 'number' || typeof thing === 'bigint';
  return thing instanceof Double || thing instanceof BigDecimal || thing instanceof BigInteger;
}

export function toDouble(number: JavaNumber): number {
  if (typeof number !== 'object') return Number(number);
  return number instanceof BigDecimal ? number.toDouble() : Number(number.value);
}

/** Towards zero, with all its digits. */
export function toWhole(number: JavaNumber): bigint {
  if (typeof number !== 'object') return BigInt(number);
  return number instanceof BigInteger ? number.value : toBigDecimal(number).whole;
}

/** A double that is too large becomes the largest there is. Other numbers lose their high bits. */
function toBits(number: JavaNumber, bits: number): bigint {
  if (!(number instanceof Double)) return BigInt.asIntN(bits, toWhole(number));
  const limit = 2n ** BigInt(bits - 1);
  if (Math.abs(number.value) >= limit) return number.value < 0 ? -limit : limit - 1n;
  return BigInt(Math.trunc(number.value) || 0);
}

export const toLong = (number: JavaNumber): bigint => toBits(number, 64);
export const toInt = (number: JavaNumber): number =>
  typeof number === 'number' ? number : Number(toBits(number, 32));

/** A double has the digits of its text, as with `BigDecimal.valueOf`. */
export function toBigDecimal(number: JavaNumber): BigDecimal {
  if (number instanceof BigDecimal) return number;
  return number instanceof Double ? BigDecimal.parse(number.toString()) : BigDecimal.of(toWhole(number));
}

/** The first of Integer, Long and BigInteger that holds it, as a literal or JSON has. */
export function narrowest(value: bigint): number | bigint | BigInteger {
  if (BigInt.asIntN(32, value) === value) return Number(value);
  return BigInt.asIntN(64, value) === value ? value : new BigInteger(value);
}

function notANumber(text: string, radix = 10): never {
  const message = `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`;
  return raise('NumberFormatException', message);
}

/** Undefined unless the text is a whole number of so many bits. */
export function findWhole(text: string, bits = Infinity, radix = 10): bigint | undefined {
  const [, sign, digits] = /^([+-]?)([\da-z]+)$/i.exec(counted(text)) ?? [];
  const values = Array.from(digits ?? '', (digit) => parseInt(digit, radix));
  if (digits === undefined || values.some(Number.isNaN)) return undefined;
  checkDigits(digits.length);
  const magnitude = values.reduce((sum, value) => sum * BigInt(radix) + BigInt(value), 0n);
  const whole = sign === '-' ? -magnitude : magnitude;
  return bits === Infinity || BigInt.asIntN(bits, whole) === whole ? whole : undefined;
}

export function parseWhole(text: string | null, bits = Infinity, radix = 10): bigint {
  if (text === null) return raise('NumberFormatException', 'Cannot parse null string');
  return findWhole(text, bits, radix) ?? notANumber(text, radix);
}

export function findDouble(text: string): number | undefined {
  counted(text);
  const [, numeral, word] =
    /^(?:([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[dDfF]?|([+-]?(?:NaN|Infinity)))$/.exec(
      text.trim(),
    ) ?? [];
  return (numeral ?? word) === undefined ? undefined : Number(numeral ?? word);
}

export function parseDouble(text: string | null): number {
  if (text === null) return raise('NullPointerException', null, { explanation: 'Null is not a number' });
  if (text.trim() === '') return raise('NumberFormatException', 'empty String');
  return findDouble(text) ?? notANumber(text.trim());
}
