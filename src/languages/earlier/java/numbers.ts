import { spend } from '../../budget.ts';
import { roundTo } from './strings.ts';
import { fail, integerIn, numberIn, textOf, type Methods, type Thing } from './things.ts';

export function divide(left: number, right: number): number {
  return right === 0 ? fail('Division by zero') : left / right;
}

export function remainder(left: number, right: number): number {
  return right === 0 ? fail('Division by zero') : left % right;
}

/** Drops the binary noise from a result, so that 0.1 + 0.2 is 0.3, as with a `BigDecimal`. */
export function decimal(number: number): number {
  if (Number.isInteger(number)) return number;
  spend(50);
  return Number(number.toPrecision(15));
}

const halfEven = (scaled: number): number => (scaled % 2 === 0.5 ? Math.floor(scaled) : Math.round(scaled));

function scaled(number: number, digits: Thing | undefined, mode: Thing = 'HALF_UP'): number {
  const [outwards, inwards] = [Math.ceil, Math.floor];
  const roundings = new Map([
    ['HALF_UP', Math.round],
    ['HALF_DOWN', (value: number) => -Math.round(-value)],
    ['HALF_EVEN', halfEven],
    ['UP', outwards],
    ['DOWN', inwards],
    ['CEILING', number < 0 ? inwards : outwards],
    ['FLOOR', number < 0 ? outwards : inwards],
  ]);
  const round = roundings.get(textOf(mode)) ?? fail(`${textOf(mode)} is not a rounding mode`);
  return roundTo(number, integerIn(digits), round);
}

export const NUMBER_METHODS: Methods<number> = {
  intValue: Math.trunc,
  longValue: Math.trunc,
  toInteger: Math.trunc,
  toLong: Math.trunc,
  doubleValue: Number,
  floatValue: Number,
  toDouble: Number,
  toBigDecimal: Number,
  toPlainString: String,
  // A day of the week is a number here.
  getValue: Number,
  abs: Math.abs,
  signum: Math.sign,
  negate: (number) => -number,
  add: (number, [other]) => decimal(number + numberIn(other)),
  subtract: (number, [other]) => decimal(number - numberIn(other)),
  multiply: (number, [other]) => decimal(number * numberIn(other)),
  divide: (number, [other, digits, mode]) => {
    const quotient = divide(number, numberIn(other));
    return mode === undefined ? quotient : scaled(quotient, digits, mode);
  },
  intdiv: (number, [other]) => Math.trunc(divide(number, numberIn(other))),
  max: (number, [other]) => Math.max(number, numberIn(other)),
  min: (number, [other]) => Math.min(number, numberIn(other)),
  round: (number, [digits = 0]) => scaled(number, digits),
  setScale: (number, [digits, mode]) => scaled(number, digits, mode),
};
