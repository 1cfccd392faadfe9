import { lengthOf, negate } from '../arithmetic.ts';
import {
  dividedBy,
  minus,
  negated,
  plus,
  remainder,
  times,
  withScale,
  type RoundingMode,
} from '../decimal-arithmetic.ts';
import { asFloat, compareNumbers, fromDouble, parseDecimal, type FeelNumber } from '../decimals.ts';
import type { Duration } from '../temporals.ts';
import { reserveItems, type FeelValue } from '../values.ts';
import { tally } from './lists.ts';
import { SCALES } from '../numbers.ts';
import { withPlainSeparators } from './numbers.ts';
import type { Functions } from './signatures.ts';

const ROUNDING_FUNCTIONS: [string, RoundingMode][] = [
  ['decimal', 'HALF_EVEN'],
  ['floor', 'FLOOR'],
  ['ceiling', 'CEILING'],
  ['round up', 'UP'],
  ['round down', 'DOWN'],
  ['round half up', 'HALF_UP'],
  ['round half down', 'HALF_DOWN'],
];

function rounded(number: FeelNumber, scale: number, mode: RoundingMode): FeelNumber | null {
  return scale < SCALES.least || scale > SCALES.most ? null : withScale(number, Math.trunc(scale), mode);
}

function roundedByName(number: FeelNumber, scale: number, name: string): FeelValue {
  const mode = ROUNDING_FUNCTIONS.find(([, known]) => known === name.toUpperCase())?.[1];
  if (mode) return rounded(number, scale, mode);
  const unchanged = name.toUpperCase() === 'UNNECESSARY' ? rounded(number, scale, 'DOWN') : null;
  return unchanged !== null && compareNumbers(unchanged, number) === 0 ? unchanged : null;
}

export function exactSum(numbers: FeelNumber[]): FeelNumber | null {
  return numbers.length === 0 ? null : numbers.reduce(plus);
}

function mean(numbers: FeelNumber[]): FeelNumber | null {
  return dividedBy(exactSum(numbers) ?? 0, numbers.length);
}

function ascending(numbers: FeelNumber[]): FeelNumber[] {
  reserveItems(numbers.length);
  return numbers.toSorted(compareNumbers);
}

function median(numbers: FeelNumber[]): FeelValue {
  const middle = (numbers.length - 1) / 2;
  return mean(ascending(numbers).slice(Math.floor(middle), Math.ceil(middle) + 1));
}

function sampleDeviation(numbers: FeelNumber[]): FeelValue {
  if (numbers.length < 2) return null;
  const centre = mean(numbers) ?? 0;
  const squares = numbers.map((number) => minus(number, centre)).map((offset) => times(offset, offset));
  return fromDouble(Math.sqrt(asFloat(dividedBy(exactSum(squares) ?? 0, numbers.length - 1) ?? 0)));
}

function mostFrequent(numbers: FeelNumber[]): FeelValue {
  const counts = [...tally(ascending(numbers))];
  const most = counts.reduce((highest, [, count]) => Math.max(highest, count), 0);
  return counts.filter(([, count]) => count === most).map(([number]) => number);
}

/** With the sign of the divisor. */
function modulo(dividend: FeelNumber, divisor: FeelNumber): FeelValue {
  const rest = remainder(dividend, divisor);
  return rest === null ? null : remainder(plus(rest, divisor), divisor);
}

function parseNumber(text: string, grouping?: string, point?: string): FeelValue {
  return parseDecimal(withPlainSeparators(text, grouping, point)?.trim() ?? '');
}

export const absolute = (number: FeelNumber): FeelNumber => (asFloat(number) < 0 ? negated(number) : number);
export const absoluteDuration = (duration: Duration): FeelValue =>
  lengthOf(duration) < 0 ? negate(duration) : duration;
const parityOf = (number: FeelNumber): number => Math.abs(asFloat(remainder(number, 2) ?? 0));

/** The roundings that the standard also allows with no scale, and Camunda only `floor` and `ceiling`. */
export function roundingsToWhole(names = ROUNDING_FUNCTIONS.map(([name]) => name)): Functions {
  const chosen = ROUNDING_FUNCTIONS.filter(([name]) => names.includes(name));
  return Object.fromEntries(
    chosen.map(([name, mode]) => [`${name}(n: decimal)`, (number: FeelNumber) => withScale(number, 0, mode)]),
  );
}

export const DECIMAL_FUNCTIONS: Functions = {
  ...Object.fromEntries(
    ROUNDING_FUNCTIONS.map(([name, mode]) => [
      `${name}(n: decimal, scale: number)`,
      (number: FeelNumber, scale: number) => rounded(number, scale, mode),
    ]),
  ),
  'decimal(n: decimal, scale: number, mode: string)': roundedByName,
  'number(from: string, grouping separator?: string, decimal separator?: string)': parseNumber,
  'number(from: decimal)': (number: FeelNumber) => number,
  'abs(n: decimal)': absolute,
  'abs(n: duration)': absoluteDuration,
  'modulo(dividend: decimal, divisor: decimal)': modulo,
  'sqrt(number: number)': (number: number) => fromDouble(Math.sqrt(number)),
  'log(number: number)': (number: number) => fromDouble(Math.log(number)),
  'exp(number: number)': (number: number) => fromDouble(Math.exp(number)),
  'odd(number: decimal)': (number: FeelNumber) => parityOf(number) === 1,
  'even(number: decimal)': (number: FeelNumber) => parityOf(number) === 0,
  'sum(...list: numbers)': exactSum,
  'product(...list: numbers)': (numbers: FeelNumber[]) =>
    numbers.length === 0 ? null : numbers.reduce(times),
  'mean(...list: numbers)': mean,
  'median(...list: numbers)': median,
  'stddev(...list: numbers)': sampleDeviation,
  'mode(...list: numbers)': mostFrequent,
};
