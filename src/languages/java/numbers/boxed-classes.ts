import { isJavaValue, type JavaValue, type TemporalValue } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { findOrder } from '../objects.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { damaged } from '../stored.ts';
import {
  compareDoubles,
  Double,
  findDouble,
  findWhole,
  Float,
  parseDouble,
  parseWhole,
  toDouble,
  toInt,
  toLong,
  type JavaNumber,
} from './numbers.ts';

export const NUMBER_BASES = ['java.lang.Number', 'java.lang.Comparable'];

/** A user may write a number of Java's with its `value` alone. */
export function digitsIn(stored: JavaValue | TemporalValue): string {
  const digits = isJavaValue(stored) ? (stored.digits ?? stored.value) : null;
  return typeof digits === 'string' || typeof digits === 'number' ? String(digits) : damaged(stored);
}

function wholeClass(name: string, parser: string, bits: number): ClassDefinition {
  const boxed = (value: bigint): JavaNumber => (bits === 64 ? value : Number(BigInt.asIntN(bits, value)));
  const parse = (text: string | null, radix = 10): JavaNumber => boxed(parseWhole(text, bits, radix));
  const unsigned = (radix: number) => (value: bigint) => BigInt.asUintN(bits, value).toString(radix);
  const limit = 2n ** BigInt(bits - 1);
  return {
    name: `java.lang.${name}`,
    bases: NUMBER_BASES,
    fields: { MAX_VALUE: () => boxed(limit - 1n), MIN_VALUE: () => boxed(-limit) },
    statics: {
      ...staticsOf({ [`${parser}(String?)`]: parse, [`${parser}(String?, int)`]: parse }),
      ...staticsOf({
        'new(String?)': parse,
        'new(long)': boxed,
        'valueOf(String?)': parse,
        'valueOf(String?, int)': parse,
        'valueOf(long)': boxed,
        'toString(long)': String,
        'toString(long, int)': (value, radix) => value.toString(radix >= 2 && radix <= 36 ? radix : 10),
        'toHexString(long)': unsigned(16),
        'toOctalString(long)': unsigned(8),
        'toBinaryString(long)': unsigned(2),
        'compare(long, long)': findOrder,
        'signum(long)': (value) => Math.sign(Number(value)),
        'sum(long, long)': (left, right) => boxed(BigInt.asIntN(bits, left + right)),
        'max(long, long)': (left, right) => boxed(left > right ? left : right),
        'min(long, long)': (left, right) => boxed(left < right ? left : right),
      }),
    },
    restore: (stored) => boxed(findWhole(digitsIn(stored), bits) ?? damaged(stored)),
  };
}

function floatingClass(Boxed: typeof Double, name: string, largest: number): ClassDefinition {
  const parse = (text: string | null): Double => new Boxed(parseDouble(text));
  const constants = { MAX_VALUE: largest, NaN, POSITIVE_INFINITY: Infinity, NEGATIVE_INFINITY: -Infinity };
  return {
    name: `java.lang.${name}`,
    bases: NUMBER_BASES,
    fields: Object.fromEntries(
      Object.entries(constants).map(([field, value]) => [field, () => new Boxed(value)]),
    ),
    methods: methodsOf<Double>()({
      'isNaN()': ({ value }) => Number.isNaN(value),
      'isInfinite()': ({ value }) => Math.abs(value) === Infinity,
    }),
    statics: {
      ...staticsOf({ [`parse${name}(String?)`]: parse }),
      ...staticsOf({
        'new(String?)': parse,
        'new(double)': (value) => new Boxed(value),
        'valueOf(String?)': parse,
        'valueOf(double)': (value) => new Boxed(value),
        'toString(double)': (value) => new Boxed(value).toString(),
        'compare(double, double)': compareDoubles,
        'isNaN(double)': Number.isNaN,
        'isFinite(double)': Number.isFinite,
        'isInfinite(double)': (value) => Math.abs(value) === Infinity,
        'sum(double, double)': (left, right) => new Boxed(left + right),
        'max(double, double)': (left, right) => new Boxed(Math.max(left, right)),
        'min(double, double)': (left, right) => new Boxed(Math.min(left, right)),
      }),
    },
    restore: (stored) => new Boxed(findDouble(digitsIn(stored)) ?? damaged(stored)),
  };
}

export const BOXED_CLASSES: ClassDefinition[] = [
  {
    name: 'java.lang.Number',
    bases: ['java.io.Serializable'],
    methods: methodsOf<JavaNumber>()({
      'byteValue()': (number) => (toInt(number) << 24) >> 24,
      'shortValue()': (number) => (toInt(number) << 16) >> 16,
      'intValue()': toInt,
      'longValue()': toLong,
      'floatValue()': (number) => new Float(toDouble(number)),
      'doubleValue()': (number) => new Double(toDouble(number)),
    }),
  },
  wholeClass('Byte', 'parseByte', 8),
  wholeClass('Short', 'parseShort', 16),
  wholeClass('Integer', 'parseInt', 32),
  wholeClass('Long', 'parseLong', 64),
  floatingClass(Float, 'Float', 3.4028234663852886e38),
  floatingClass(Double, 'Double', Number.MAX_VALUE),
];
