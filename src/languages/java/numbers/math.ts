import type { ClassDefinition } from '../classes.ts';
import { raise } from '../raise.ts';
import { staticsOf } from '../signatures.ts';
import { currentWorld } from '../world.ts';
import { calculateWholes } from './arithmetic.ts';
import { Double, Float, toInt, toLong } from './numbers.ts';

const OF_ONE_DOUBLE = [
  'floor',
  'ceil',
  'sqrt',
  'cbrt',
  'exp',
  'log',
  'log10',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
] as const;

function floorModulo(value: bigint, divisor: bigint): bigint {
  return (calculateWholes('%', value, divisor) + divisor) % divisor;
}

const floorQuotient = (value: bigint, divisor: bigint): bigint =>
  (value - floorModulo(value, divisor)) / divisor;

/** To the nearest whole number, and a half to the even one. */
function rint(value: number): number {
  const nearest = Math.round(value);
  return Math.abs(value % 1) === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

/** A whole power is exact where a double can hold it, as in Java. Browsers may miss its last digit. */
export function power(base: number, exponent: number): number {
  const isSmallWhole =
    Number.isSafeInteger(base) && Number.isInteger(exponent) && Math.abs(exponent) <= 64 && base !== 0;
  if (!isSmallWhole) return base ** exponent;
  const whole = BigInt(base) ** BigInt(Math.abs(exponent));
  return exponent >= 0 ? Number(whole) : Number(`${10n ** 1100n / whole}e-1100`);
}

export const MATH_CLASS: ClassDefinition = {
  name: 'java.lang.Math',
  fields: { PI: () => new Double(Math.PI), E: () => new Double(Math.E) },
  statics: {
    ...staticsOf(
      Object.fromEntries(
        OF_ONE_DOUBLE.map((name) => [`${name}(double)`, (value: number) => new Double(Math[name](value))]),
      ),
    ),
    ...staticsOf({
      'abs(int)': (value) => Math.abs(value) | 0,
      'abs(long)': (value) => BigInt.asIntN(64, value < 0 ? -value : value),
      'abs(Float)': ({ value }: Float) => new Float(Math.abs(value)),
      'abs(double)': (value) => new Double(Math.abs(value)),
      'max(int, int)': Math.max,
      'max(long, long)': (left, right) => (left > right ? left : right),
      'max(Float, long)': (left: Float, right) => new Float(Math.max(left.value, Number(right))),
      'max(long, Float)': (left, right: Float) => new Float(Math.max(Number(left), right.value)),
      'max(Float, Float)': (left: Float, right: Float) => new Float(Math.max(left.value, right.value)),
      'max(double, double)': (left, right) => new Double(Math.max(left, right)),
      'min(int, int)': Math.min,
      'min(long, long)': (left, right) => (left < right ? left : right),
      'min(Float, long)': (left: Float, right) => new Float(Math.min(left.value, Number(right))),
      'min(long, Float)': (left, right: Float) => new Float(Math.min(Number(left), right.value)),
      'min(Float, Float)': (left: Float, right: Float) => new Float(Math.min(left.value, right.value)),
      'min(double, double)': (left, right) => new Double(Math.min(left, right)),
      'round(Float)': ({ value }: Float) => toInt(new Double(Math.round(value))),
      // Java takes a whole number for a float here.
      'round(long)': (value) => toInt(new Float(Number(value))),
      'round(double)': (value) => toLong(new Double(Math.round(value))),
      'rint(double)': (value) => new Double(rint(value)),
      'signum(double)': (value) => new Double(Math.sign(value)),
      'pow(double, double)': (base, exponent) => new Double(power(base, exponent)),
      'atan2(double, double)': (y, x) => new Double(Math.atan2(y, x)),
      'hypot(double, double)': (x, y) => new Double(Math.hypot(x, y)),
      'toRadians(double)': (degrees) => new Double(degrees * (Math.PI / 180)),
      'toDegrees(double)': (radians) => new Double(radians * (180 / Math.PI)),
      'floorMod(int, int)': (value, divisor) => Number(floorModulo(BigInt(value), BigInt(divisor))),
      'floorMod(long, int)': (value, divisor) => Number(floorModulo(value, BigInt(divisor))),
      'floorMod(long, long)': floorModulo,
      'floorDiv(int, int)': (value, divisor) => toInt(floorQuotient(BigInt(value), BigInt(divisor))),
      'floorDiv(long, long)': floorQuotient,
      'toIntExact(long)': (value) =>
        BigInt(toInt(value)) === value ? Number(value) : raise('ArithmeticException', 'integer overflow'),
      'random()': () => new Double(currentWorld().context.random()),
    }),
  },
};
