import { spend } from '../budget.ts';

/** The first two editions had floats for decimals. Rounding to the digits that a float holds exactly makes 0.1 + 0.2 = 0.3. */
const DIGITS = 15;
const ROUNDING_FUEL = 40;
export const SCALES = { least: -6111, most: 6176 };

/** Null for what is no number in FEEL, such as the result of dividing by zero. */
export function decimal(value: number): number | null {
  if (Number.isInteger(value)) return value;
  spend(ROUNDING_FUEL);
  return Number.isFinite(value) ? Number(value.toPrecision(DIGITS)) : null;
}

/** A sum is only as exact as its larger term, which matters when the terms nearly cancel. */
export function decimalSum(left: number, right: number): number | null {
  const sum = left + right;
  if (Number.isInteger(sum) || !Number.isFinite(sum)) return decimal(sum);
  spend(ROUNDING_FUEL);
  const places = DIGITS - Math.ceil(Math.log10(Math.max(Math.abs(left), Math.abs(right))));
  return places >= 1 && places <= 100 ? Number(sum.toFixed(places)) : decimal(sum);
}

function digitsAndExponent(value: number): [string, number] {
  const [digits = '', exponent] = value.toExponential().split('e');
  return [digits, Number(exponent)];
}

function shifted(value: number, places: number): number {
  const [digits, exponent] = digitsAndExponent(value);
  return Number(`${digits}e${exponent + places}`);
}

/** Each rounds to a whole number. */
export const ROUNDINGS = {
  floor: Math.floor,
  ceiling: Math.ceil,
  down: Math.trunc,
  up: (value: number): number => Math.sign(value) * Math.ceil(Math.abs(value)),
  halfUp: (value: number): number => Math.sign(value) * Math.round(Math.abs(value)),
  halfDown: (value: number): number => Math.sign(value) * -Math.round(-Math.abs(value)),
  halfEven: (value: number): number =>
    Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value),
};

export function rounded(value: number, scale: number, toWhole: (value: number) => number): number | null {
  if (scale < SCALES.least || scale > SCALES.most) return null;
  spend(ROUNDING_FUEL * 4);
  const places = Math.trunc(scale);
  const scaled = shifted(value, places);
  if (!Number.isFinite(scaled)) return value;
  const result = shifted(toWhole(scaled), -places);
  return Number.isFinite(result) ? result : null;
}

/** With no exponent, however large or small. */
export function plainNumber(value: number): string {
  if (!String(value).includes('e')) return String(value);
  if (value < 0) return `-${plainNumber(-value)}`;
  const [mantissa, exponent] = digitsAndExponent(value);
  const digits = mantissa.replace('.', '');
  return exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, '0');
}
