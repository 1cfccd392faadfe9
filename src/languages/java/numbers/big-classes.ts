import type { ClassDefinition } from '../classes.ts';
import { enumOf, type EnumConstant } from '../enums.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { damaged, isFromPlainJson } from '../stored.ts';
import { JavaObject, type Thing } from '../things.ts';
import { currentWorld } from '../world.ts';
import { calculateWholes, type Operator } from './arithmetic.ts';
import { BigDecimal, checkDigits } from './big-decimal.ts';
import { digitsIn, NUMBER_BASES } from './boxed-classes.ts';
import {
  BigInteger,
  Double,
  findWhole,
  isNumber,
  parseWhole,
  toBigDecimal,
  toDouble,
  toWhole,
  type JavaNumber,
} from './numbers.ts';
import { ROUNDINGS, type Rounding } from './rounding.ts';

export const ROUNDING_MODES = enumOf('java.math.RoundingMode', ROUNDINGS);

/** Given as a RoundingMode, or as one of BigDecimal's old constants. */
export function roundingOf(mode: EnumConstant | number): Rounding {
  return (
    ROUNDINGS[typeof mode === 'number' ? mode : mode.ordinal] ??
    raise('IllegalArgumentException', 'Invalid rounding mode')
  );
}

class MathContext extends JavaObject {
  readonly className = 'java.math.MathContext';

  constructor(
    readonly precision: number,
    readonly rounding: Rounding = 'HALF_UP',
  ) {
    super();
    if (precision < 0) raise('IllegalArgumentException', 'Digits < 0');
  }

  round(number: BigDecimal): BigDecimal {
    return number.round(this.precision, this.rounding);
  }

  override toString(): string {
    return `precision=${this.precision} roundingMode=${this.rounding}`;
  }
}

function exactly(number: BigDecimal, bits: number): bigint {
  const { whole } = number.setScale(0, 'UNNECESSARY');
  return BigInt.asIntN(bits, whole) === whole ? whole : raise('ArithmeticException', 'Overflow');
}

function movePoint(number: BigDecimal, places: number): BigDecimal {
  const moved = BigDecimal.of(number.unscaled, number.scale - places);
  return moved.scale < 0 && places !== 0 ? moved.setScale(0, 'UNNECESSARY') : moved;
}

/** Groovy hands a BigDecimal to the constructor that takes a double. */
function construct(number: JavaNumber): BigDecimal {
  const isFloating = number instanceof Double || number instanceof BigDecimal;
  return isFloating ? BigDecimal.exactly(toDouble(number)) : toBigDecimal(number);
}

const divideBy = (number: BigDecimal, divisor: BigDecimal, mode: EnumConstant | number): BigDecimal =>
  number.divideToScale(divisor, number.scale, roundingOf(mode));
const divideTo = (
  number: BigDecimal,
  divisor: BigDecimal,
  scale: number,
  mode: EnumConstant | number,
): BigDecimal => number.divideToScale(divisor, scale, roundingOf(mode));
const scaled = (number: BigDecimal, scale: number, mode: EnumConstant | number): BigDecimal =>
  number.setScale(scale, roundingOf(mode));

const DECIMAL_METHODS = methodsOf<BigDecimal>()({
  'add(BigDecimal)': (left, right) => left.add(right),
  'add(BigDecimal, MathContext)': (left, right, context: MathContext) => context.round(left.add(right)),
  'subtract(BigDecimal)': (left, right) => left.subtract(right),
  'subtract(BigDecimal, MathContext)': (left, right, context: MathContext) =>
    context.round(left.subtract(right)),
  'multiply(BigDecimal)': (left, right) => left.multiply(right),
  'multiply(BigDecimal, MathContext)': (left, right, context: MathContext) =>
    context.round(left.multiply(right)),
  'divide(BigDecimal)': (left, right) => left.divideToPrecision(right, 0, 'UNNECESSARY'),
  'divide(BigDecimal, MathContext)': (left, right, { precision, rounding }: MathContext) =>
    left.divideToPrecision(right, precision, rounding),
  'divide(BigDecimal, RoundingMode)': divideBy,
  'divide(BigDecimal, int)': divideBy,
  'divide(BigDecimal, int, RoundingMode)': divideTo,
  'divide(BigDecimal, int, int)': divideTo,
  'divideToIntegralValue(BigDecimal)': (left, right) => left.divideToIntegralValue(right),
  'remainder(BigDecimal)': (left, right) => left.remainder(right),
  'pow(int)': (number, exponent) => number.pow(exponent),
  'setScale(int)': (number, scale) => number.setScale(scale, 'UNNECESSARY'),
  'setScale(int, RoundingMode)': scaled,
  'setScale(int, int)': scaled,
  'round(MathContext)': (number, context: MathContext) => context.round(number),
  'abs()': (number) => (number.sign < 0 ? number.negate() : number),
  'negate()': (number) => number.negate(),
  'signum()': ({ sign }) => sign,
  'scale()': ({ scale }) => scale,
  'precision()': ({ precision }) => precision,
  'unscaledValue()': ({ unscaled }) => new BigInteger(unscaled),
  'compareTo(BigDecimal)': (left, right) => left.compareTo(right),
  'max(BigDecimal)': (left, right) => (left.value.gte(right.value) ? left : right),
  'min(BigDecimal)': (left, right) => (left.value.lte(right.value) ? left : right),
  'movePointLeft(int)': (number, places) => movePoint(number, -places),
  'movePointRight(int)': movePoint,
  'scaleByPowerOfTen(int)': ({ unscaled, scale }, places) => BigDecimal.of(unscaled, scale - places),
  'stripTrailingZeros()': (number) => number.trimmed(),
  'toPlainString()': (number) => number.toPlainString(),
  'toBigInteger()': ({ whole }) => new BigInteger(whole),
  'intValueExact()': (number) => Number(exactly(number, 32)),
  'longValueExact()': (number) => exactly(number, 64),
});

const wholeOperation =
  (operator: Operator) =>
  ({ value }: BigInteger, other: BigInteger): BigInteger =>
    new BigInteger(calculateWholes(operator, value, other.value));

export function modulo(value: bigint, modulus: bigint): BigInteger {
  if (modulus <= 0) raise('ArithmeticException', 'BigInteger: modulus not positive');
  return new BigInteger(((value % modulus) + modulus) % modulus);
}

export function wholePower(base: bigint, exponent: number): bigint {
  if (exponent < 0) raise('ArithmeticException', 'Negative exponent');
  checkDigits(Math.log10(Math.abs(Number(base)) || 1) * exponent);
  return base ** BigInt(exponent);
}

const constantsOf = (make: (value: bigint) => Thing): ClassDefinition['fields'] => ({
  ZERO: () => make(0n),
  ONE: () => make(1n),
  TEN: () => make(10n),
});

export const BIG_CLASSES: ClassDefinition[] = [
  ROUNDING_MODES.definition,
  {
    name: 'java.math.MathContext',
    fields: {
      UNLIMITED: () => new MathContext(0),
      DECIMAL32: () => new MathContext(7, 'HALF_EVEN'),
      DECIMAL64: () => new MathContext(16, 'HALF_EVEN'),
      DECIMAL128: () => new MathContext(34, 'HALF_EVEN'),
    },
    statics: staticsOf({
      'new(int)': (precision) => new MathContext(precision),
      'new(int, RoundingMode)': (precision, mode: EnumConstant) =>
        new MathContext(precision, roundingOf(mode)),
    }),
  },
  {
    name: 'java.math.BigDecimal',
    bases: NUMBER_BASES,
    methods: DECIMAL_METHODS,
    fields: {
      ...constantsOf((value) => BigDecimal.of(value)),
      ...Object.fromEntries(ROUNDINGS.map((name, ordinal) => [`ROUND_${name}`, () => ordinal])),
    },
    statics: staticsOf({
      'new(String)': (text) => BigDecimal.parse(text),
      'new(Number)': construct,
      'new(String, MathContext)': (text, context: MathContext) => context.round(BigDecimal.parse(text)),
      'new(Number, MathContext)': (number, context: MathContext) => context.round(construct(number)),
      'valueOf(long)': (value) => BigDecimal.of(value),
      'valueOf(long, int)': (unscaled, scale) => BigDecimal.of(unscaled, scale),
      'valueOf(double)': (value) => toBigDecimal(new Double(value)),
    }),
    restore: (stored) => BigDecimal.parse(digitsIn(stored)),
    // JUEL cannot make a BigDecimal, so a number whose methods it calls has come as one.
    standIn: (thing) =>
      isNumber(thing) && (isFromPlainJson(thing) || currentWorld().language === 'juel')
        ? toBigDecimal(thing)
        : undefined,
  },
  {
    name: 'java.math.BigInteger',
    bases: NUMBER_BASES,
    fields: constantsOf((value) => new BigInteger(value)),
    methods: methodsOf<BigInteger>()({
      'add(BigInteger)': wholeOperation('+'),
      'subtract(BigInteger)': wholeOperation('-'),
      'multiply(BigInteger)': wholeOperation('*'),
      'divide(BigInteger)': wholeOperation('/'),
      'remainder(BigInteger)': wholeOperation('%'),
      'mod(BigInteger)': ({ value }, modulus: BigInteger) => modulo(value, modulus.value),
      'pow(int)': ({ value }, exponent) => new BigInteger(wholePower(value, exponent)),
      'abs()': ({ value }) => new BigInteger(value < 0 ? -value : value),
      'negate()': ({ value }) => new BigInteger(-value),
      'signum()': ({ value }) => Math.sign(Number(value)),
      'toString(int)': ({ value }, radix) => value.toString(radix >= 2 && radix <= 36 ? radix : 10),
    }),
    statics: staticsOf({
      'new(String)': (text) => new BigInteger(parseWhole(text)),
      'new(String, int)': (text, radix) => new BigInteger(parseWhole(text, Infinity, radix)),
      'new(int, byte[])': (sign, bytes) => {
        checkDigits(bytes.length * 2.5);
        return new BigInteger(
          BigInt(sign) * bytes.reduce((sum, byte) => (sum << 8n) + BigInt(byte & 0xff), 0n),
        );
      },
      'valueOf(long)': (value) => new BigInteger(toWhole(value)),
    }),
    restore: (stored) => new BigInteger(findWhole(digitsIn(stored)) ?? damaged(stored)),
  },
];
