import { add, divide, lengthOf, multiply, negate } from '../arithmetic.ts';
import { decimal, decimalSum, rounded, ROUNDINGS } from '../numbers.ts';
import type { Duration } from '../temporals.ts';
import { reserveItems, type FeelValue } from '../values.ts';
import { tally } from './lists.ts';
import type { Functions } from './signatures.ts';

const ROUNDING_MODES = new Map([
  ['UP', ROUNDINGS.up],
  ['DOWN', ROUNDINGS.down],
  ['CEILING', ROUNDINGS.ceiling],
  ['FLOOR', ROUNDINGS.floor],
  ['HALF_UP', ROUNDINGS.halfUp],
  ['HALF_DOWN', ROUNDINGS.halfDown],
  ['HALF_EVEN', ROUNDINGS.halfEven],
]);

export function sum(numbers: number[]): FeelValue {
  return numbers.length === 0 ? null : numbers.reduce<FeelValue>(add, 0);
}

function ascending(numbers: number[]): number[] {
  reserveItems(numbers.length);
  return [...Float64Array.from(numbers).sort()];
}

function mean(numbers: number[]): FeelValue {
  return divide(sum(numbers), numbers.length);
}

function median(numbers: number[]): FeelValue {
  const middle = (numbers.length - 1) / 2;
  return mean(ascending(numbers).slice(Math.floor(middle), Math.ceil(middle) + 1));
}

function sampleDeviation(numbers: number[]): FeelValue {
  if (numbers.length < 2) return null;
  const centre = Number(mean(numbers));
  const squares = numbers.reduce((total, number) => total + (number - centre) ** 2, 0);
  return decimal(Math.sqrt(squares / (numbers.length - 1)));
}

function mode(numbers: number[]): FeelValue {
  const counts = [...tally(ascending(numbers))];
  const most = counts.reduce((highest, [, count]) => Math.max(highest, count), 0);
  return counts.filter(([, count]) => count === most).map(([number]) => number);
}

function modulo(dividend: number, divisor: number): FeelValue {
  if (Number.isInteger(dividend) && Number.isInteger(divisor)) {
    const rest = dividend % divisor;
    return decimal(rest * divisor < 0 ? rest + divisor : rest);
  }
  const times = decimal(dividend / divisor);
  return times === null ? null : decimalSum(dividend, -divisor * Math.floor(times));
}

/** Null if the separators are not among those allowed. */
export function withPlainSeparators(text: string, grouping?: string, point?: string): string | null {
  if (grouping !== undefined && (![' ', ',', '.'].includes(grouping) || grouping === point)) return null;
  if (point !== undefined && ![',', '.'].includes(point)) return null;
  return (grouping ? text.replaceAll(grouping, '') : text).replace(point ?? '.', '.');
}

function parseNumber(text: string, grouping?: string, point?: string): FeelValue {
  const plain = withPlainSeparators(text, grouping, point)?.trim() ?? '';
  const isNumber = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain));
  return isNumber ? Number(plain) : null;
}

function rounding(name: string, toWhole: (value: number) => number): Functions {
  return {
    [`${name}(n: number)`]: (number: number) => toWhole(number),
    [`${name}(n: number, scale: number)`]: (number: number, scale: number) => rounded(number, scale, toWhole),
  };
}

/** On floats, as the first two editions had them. */
export const FLOAT_FUNCTIONS: Functions = {
  ...rounding('decimal', ROUNDINGS.halfEven),
  ...rounding('floor', ROUNDINGS.floor),
  ...rounding('ceiling', ROUNDINGS.ceiling),
  ...rounding('round up', ROUNDINGS.up),
  ...rounding('round down', ROUNDINGS.down),
  ...rounding('round half up', ROUNDINGS.halfUp),
  ...rounding('round half down', ROUNDINGS.halfDown),
  'decimal(n: number, scale: number, mode: string)': (number: number, scale: number, name: string) => {
    const toWhole = ROUNDING_MODES.get(name.toUpperCase());
    return toWhole ? rounded(number, scale, toWhole) : null;
  },
  'number(from: string, grouping separator?: string, decimal separator?: string)': parseNumber,
  'number(from: number)': (number: number) => number,
  'abs(n|number: number)': (number: number) => Math.abs(number),
  'abs(n: duration)': (duration: Duration) => (lengthOf(duration) < 0 ? negate(duration) : duration),
  'modulo(dividend: number, divisor: number)': modulo,
  'sqrt(number: number)': (number: number) => decimal(Math.sqrt(number)),
  'log(number: number)': (number: number) => decimal(Math.log(number)),
  'exp(number: number)': (number: number) => decimal(Math.exp(number)),
  'odd(number: number)': (number: number) => Math.abs(number % 2) === 1,
  'even(number: number)': (number: number) => number % 2 === 0,
  'sum(...list: numbers)': sum,
  'product(...list: numbers)': (numbers: number[]) =>
    numbers.length === 0 ? null : numbers.reduce<FeelValue>(multiply, 1),
  'mean(...list: numbers)': mean,
  'median(...list: numbers)': median,
  'stddev(...list: numbers)': sampleDeviation,
  'mode(...list: numbers)': mode,
};
