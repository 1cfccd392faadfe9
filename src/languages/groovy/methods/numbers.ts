import { spend } from '../../budget.ts';
import type { ClassDefinition } from '../../java/classes.ts';
import type { BigDecimal } from '../../java/numbers/big-decimal.ts';
import { power } from '../../java/numbers/math.ts';
import {
  BigInteger,
  Double,
  Float,
  toBigDecimal,
  toDouble,
  toInt,
  toLong,
  toWhole,
  type JavaNumber,
} from '../../java/numbers/numbers.ts';
import { raise } from '../../java/raise.ts';
import { methodsOf } from '../../java/signatures.ts';
import { Character } from '../../java/text/character.ts';
import { CHARACTER_TESTS, lowerSign, upperSign } from '../../java/text/strings.ts';
import { refuse, type Closure } from '../../java/things.ts';
import {
  absolute,
  calculate,
  combineBits,
  compareNumbers,
  divideWholes,
  negate,
  raiseTo,
  shiftBits,
} from '../values/arithmetic.ts';

/** Calls the closure with each number from `from` on, while it is on this side of `to`. */
function count(
  from: JavaNumber,
  to: JavaNumber,
  step: JavaNumber,
  closure: Closure,
  includesEnd: boolean,
): void {
  const direction = compareNumbers(step, 0);
  if (direction === 0 || compareNumbers(from, to) * direction > 0)
    raise(
      'GroovyRuntimeException',
      `There is no way from ${String(from)} to ${String(to)} in steps of ${String(step)}`,
    );
  for (
    let number = from;
    compareNumbers(to, number) * direction >= (includesEnd ? 0 : 1);
    number = calculate('+', number, step)
  ) {
    spend(8);
    closure.call(number);
  }
}

const NUMBER_METHODS = methodsOf<JavaNumber>()({
  'plus(Number)': (left, right) => calculate('+', left, right),
  'plus(char)': (left, sign) => calculate('+', left, sign.charCodeAt(0)),
  'plus(String)': (number, text) => String(number) + text,
  'minus(Number)': (left, right) => calculate('-', left, right),
  'multiply(Number)': (left, right) => calculate('*', left, right),
  'div(Number)': (left, right) => calculate('/', left, right),
  'mod(Number)': (left, right) => calculate('%', left, right),
  'power(Number)': raiseTo,
  'intdiv(Number)': divideWholes,
  'and(Number)': (left, right) => combineBits('and', left, right),
  'or(Number)': (left, right) => combineBits('or', left, right),
  'xor(Number)': (left, right) => combineBits('xor', left, right),
  'bitwiseNegate()': (number) => combineBits('xor', number, -1),
  'leftShift(Number)': (number, by) => shiftBits('leftShift', number, by),
  'rightShift(Number)': (number, by) => shiftBits('rightShift', number, by),
  'rightShiftUnsigned(Number)': (number, by) => shiftBits('rightShiftUnsigned', number, by),
  'negative()': negate,
  'positive()': (number) => number,
  'next()': (number) => calculate('+', number, 1),
  'previous()': (number) => calculate('-', number, 1),
  'abs()': absolute,
  'compareTo(Number)': compareNumbers,
  'isCase(Number)': (left, right) => compareNumbers(left, right) === 0,
  'toInteger()': toInt,
  'toLong()': toLong,
  'toFloat()': (number) => new Float(toDouble(number)),
  'toDouble()': (number) => new Double(toDouble(number)),
  'toBigDecimal()': toBigDecimal,
  'toBigInteger()': (number) => new BigInteger(toWhole(number)),
  'times(Closure)': (times, closure) => (toInt(times) > 0 ? count(0, toInt(times), 1, closure, false) : null),
  'upto(Number, Closure)': (from, to, closure) => count(from, to, 1, closure, true),
  'downto(Number, Closure)': (from, to, closure) => count(from, to, -1, closure, true),
  'step(Number, Number, Closure)': (from, to, step, closure) => count(from, to, step, closure, false),
});

const sameKind = (number: Double, value: number): Double =>
  number instanceof Float ? new Float(value) : new Double(value);

const FLOATING_METHODS = methodsOf<Double>()({
  'round()': (number) => (number instanceof Float ? toInt : toLong)(new Double(Math.round(number.value))),
  'round(int)': (number, digits) =>
    sameKind(number, Math.floor(number.value * power(10, digits) + 0.5) / power(10, digits)),
  'trunc()': (number) => sameKind(number, Math.trunc(number.value)),
  'trunc(int)': (number, digits) =>
    sameKind(number, Math.trunc(number.value * power(10, digits)) / power(10, digits)),
});

const codeOf = (sign: string): number => sign.charCodeAt(0);

function ambiguous(): never {
  return refuse(
    'one meaning for Math.max or Math.min of a whole number and a BigDecimal. Write [a, b].max() or .min()',
  );
}

/** Groovy 2.4 cannot choose between the overloads for these. */
const AMBIGUOUS = ['max', 'min'].flatMap((name) => [
  `${name}(long, java.math.BigDecimal)`,
  `${name}(java.math.BigDecimal, long)`,
]);

export const NUMBER_OPERATORS: ClassDefinition[] = [
  {
    name: 'java.lang.Math',
    groovyStatics: Object.fromEntries(AMBIGUOUS.map((signature) => [signature, ambiguous])),
  },
  { name: 'java.lang.Number', groovyMethods: NUMBER_METHODS },
  { name: 'java.lang.Double', groovyMethods: FLOATING_METHODS },
  { name: 'java.lang.Float', groovyMethods: FLOATING_METHODS },
  {
    name: 'java.math.BigDecimal',
    groovyMethods: methodsOf<BigDecimal>()({
      'multiply(Double)': (left, right: Double) => calculate('*', left, right),
      'round()': (number) => number.setScale(0, 'HALF_UP'),
      'round(int)': (number, digits) => number.setScale(digits, 'HALF_UP'),
      'trunc()': (number) => number.setScale(0, 'DOWN'),
      'trunc(int)': (number, digits) => number.setScale(digits, 'DOWN'),
    }),
  },
  {
    name: 'java.lang.Character',
    groovyMethods: {
      ...Object.fromEntries(
        Object.entries(CHARACTER_TESTS).map(([name, test]) => [
          `${name}()`,
          ({ value }: Character) => test(value),
        ]),
      ),
      ...methodsOf<Character>()({
        'plus(Number)': ({ code }, number) => calculate('+', code, number),
        'plus(char)': ({ code }, sign) => code + codeOf(sign),
        'minus(Number)': ({ code }, number) => calculate('-', code, number),
        'minus(char)': ({ code }, sign) => code - codeOf(sign),
        'next()': ({ code }) => new Character(String.fromCharCode(code + 1)),
        'previous()': ({ code }) => new Character(String.fromCharCode(code - 1)),
        'toUpperCase()': ({ value }) => new Character(upperSign(value)),
        'toLowerCase()': ({ value }) => new Character(lowerSign(value)),
      }),
    },
  },
];
