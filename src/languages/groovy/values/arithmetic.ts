import {
  calculateDecimals,
  calculateDoubles,
  calculateLongs,
  calculateWholes,
  type Operator,
} from '../../java/numbers/arithmetic.ts';
import { wholePower } from '../../java/numbers/big-classes.ts';
import { BigDecimal, checkDigits } from '../../java/numbers/big-decimal.ts';
import { power } from '../../java/numbers/math.ts';
import {
  BigInteger,
  compareDoubles,
  Double,
  Float,
  isInt,
  toBigDecimal,
  toDouble,
  toInt,
  toLong,
  toWhole,
  type JavaNumber,
} from '../../java/numbers/numbers.ts';
import { raise } from '../../java/raise.ts';
import { kindOf } from '../../java/things.ts';

const EXTRA_DIGITS = 10;

/** Groovy works in the wider of two numbers' kinds. */
const KINDS = { int: 0, long: 1, bigInteger: 2, decimal: 3, double: 4 };

function kindOfNumber(number: JavaNumber): number {
  if (typeof number !== 'object') return typeof number === 'number' ? KINDS.int : KINDS.long;
  return number instanceof Double
    ? KINDS.double
    : number instanceof BigDecimal
      ? KINDS.decimal
      : KINDS.bigInteger;
}

const widerKind = (left: JavaNumber, right: JavaNumber): number =>
  Math.max(kindOfNumber(left), kindOfNumber(right));

function wholeOfKind(kind: number, value: bigint): JavaNumber {
  if (kind === KINDS.bigInteger) return new BigInteger(value);
  return kind === KINDS.int ? toInt(value) : toLong(value);
}

/** A quotient that never ends has ten digits after the point, or as many as an operand has. */
function divideDecimals(left: BigDecimal, right: BigDecimal): BigDecimal {
  const exact = left.findExactQuotient(right);
  if (exact) return exact;
  const quotient = left.divideToPrecision(
    right,
    Math.max(left.precision, right.precision) + EXTRA_DIGITS,
    'HALF_UP',
  );
  const scale = Math.max(left.scale, right.scale, EXTRA_DIGITS);
  return quotient.scale > scale ? quotient.setScale(scale, 'HALF_UP') : quotient;
}

export function calculate(operator: Operator, left: JavaNumber, right: JavaNumber): JavaNumber {
  if (typeof left === 'number' && typeof right === 'number') {
    if (operator === '+') return (left + right) | 0;
    if (operator === '-') return (left - right) | 0;
    if (operator === '*') return Math.imul(left, right);
  }
  const kind = widerKind(left, right);
  if (kind === KINDS.double) return new Double(calculateDoubles(operator, toDouble(left), toDouble(right)));
  if (operator === '/') return divideDecimals(toBigDecimal(left), toBigDecimal(right));
  if (kind === KINDS.decimal) return calculateDecimals(operator, toBigDecimal(left), toBigDecimal(right));
  const calculateIn = kind === KINDS.bigInteger ? calculateWholes : calculateLongs;
  return wholeOfKind(kind, calculateIn(operator, toWhole(left), toWhole(right)));
}

export function compareNumbers(left: JavaNumber, right: JavaNumber): number {
  const kind = widerKind(left, right);
  if (kind === KINDS.double) return compareDoubles(toDouble(left), toDouble(right));
  if (kind === KINDS.decimal) return toBigDecimal(left).value.cmp(toBigDecimal(right).value);
  const [first, second] = kind === KINDS.int ? [left, right] : [toWhole(left), toWhole(right)];
  return first < second ? -1 : Number(first > second);
}

export function negate(number: JavaNumber): JavaNumber {
  if (number instanceof Double)
    return number instanceof Float ? new Float(-number.value) : new Double(-number.value);
  return number instanceof BigDecimal ? number.negate() : wholeOfKind(kindOfNumber(number), -toWhole(number));
}

export const absolute = (number: JavaNumber): JavaNumber =>
  compareNumbers(number, 0) < 0 ? negate(number) : number;

/** A whole result is a whole number again. */
export function raiseTo(base: JavaNumber, exponent: JavaNumber): JavaNumber {
  const kind = kindOfNumber(base);
  if (typeof exponent === 'number' && exponent >= 0 && kind !== KINDS.double) {
    if (base instanceof BigDecimal) return base.pow(exponent);
    const whole = wholePower(toWhole(base), exponent);
    const sameKind = wholeOfKind(kind, whole);
    return toWhole(sameKind) === whole ? sameKind : new BigInteger(whole);
  }
  const result = new Double(power(toDouble(base), toDouble(exponent)));
  if (isInt(result.value) || result.value === 0) return toInt(result);
  return Number(toLong(result)) === result.value ? toLong(result) : result;
}

function wholeKindOf(name: string, left: JavaNumber, right: JavaNumber): number {
  const kind = widerKind(left, right);
  if (kind <= KINDS.bigInteger) return kind;
  const message = `Cannot use ${name}() on this number type: ${kindOf(kindOfNumber(left) === kind ? left : right)}`;
  return raise('UnsupportedOperationException', message);
}

export function divideWholes(left: JavaNumber, right: JavaNumber): JavaNumber {
  return wholeOfKind(wholeKindOf('intdiv', left, right), calculateWholes('/', toWhole(left), toWhole(right)));
}

export function combineBits(name: 'and' | 'or' | 'xor', left: JavaNumber, right: JavaNumber): JavaNumber {
  const kind = wholeKindOf(name, left, right);
  const [first, second] = [toWhole(left), toWhole(right)];
  return wholeOfKind(kind, name === 'and' ? first & second : name === 'or' ? first | second : first ^ second);
}

export function shiftBits(
  name: 'leftShift' | 'rightShift' | 'rightShiftUnsigned',
  number: JavaNumber,
  by: JavaNumber,
): JavaNumber {
  wholeKindOf(name, number, by);
  const kind = kindOfNumber(number);
  const bits = kind === KINDS.int ? 32 : 64;
  if (kind === KINDS.bigInteger) checkDigits(Math.abs(toDouble(by)) / 4);
  const distance = BigInt(kind === KINDS.bigInteger ? toInt(by) : toInt(by) & (bits - 1));
  const whole = name === 'rightShiftUnsigned' ? BigInt.asUintN(bits, toWhole(number)) : toWhole(number);
  return wholeOfKind(kind, name === 'leftShift' ? whole << distance : whole >> distance);
}
