// The conversions of String.format for numbers.
import type Big from 'big.js';
import { spend } from '../../budget.ts';
import { BigDecimal, checkDigits } from '../numbers/big-decimal.ts';
import { BigInteger, Double, toWhole } from '../numbers/numbers.ts';
import { rounded } from '../numbers/rounding.ts';
import { refuse, type Thing } from '../things.ts';
import { inGroups, isNegative, magnitudeOf, zeros } from './digits.ts';
import { numberDataOf } from './locale-data.ts';
import type { Locale } from './locale.ts';
import { rejectFlags, wrongClass, type Specifier } from './specifiers.ts';

const FUEL_PER_NUMBER = 400;

function signed(
  { flags, width = 0 }: Specifier,
  digits: string,
  isBelowZero: boolean,
  radixMark = '',
): string {
  const hasBrackets = isBelowZero && flags.includes('(');
  const sign = isBelowZero ? (hasBrackets ? '(' : '-') : (/[+ ]/.exec(flags)?.[0] ?? '');
  const [start, end] = [sign + radixMark, digits + (hasBrackets ? ')' : '')];
  return start + zeros(flags.includes('0') ? width - start.length - end.length : 0) + end;
}

/** `digits` has a point, if anything, between its whole part and the rest. */
function localized(digits: string, { flags }: Specifier, locale: Locale): string {
  const [whole = '', rest] = digits.split('.');
  const { grouping, decimal } = numberDataOf(locale);
  return (
    (flags.includes(',') ? inGroups(whole, 3, grouping) : whole) + (rest === undefined ? '' : decimal + rest)
  );
}

/** An Integer here may be a Byte, which has fewer bits. Bytes are written with two digits, and ints with eight. */
function bitsOf(value: number, { conversion, width = 0, source }: Specifier): number {
  if (value >= 0 || value < -128 || width >= 8) return 32;
  return conversion === 'x' && width === 2
    ? 8
    : refuse(`${source} of ${value}, which may be a byte or an int`);
}

export function formatWhole(specifier: Specifier, argument: NonNullable<Thing>, locale: Locale): string {
  if (typeof argument !== 'number' && typeof argument !== 'bigint' && !(argument instanceof BigInteger))
    return wrongClass(specifier, argument);
  const { conversion, flags } = specifier;
  let value = toWhole(argument);
  if (conversion !== 'd' && !(argument instanceof BigInteger)) {
    rejectFlags(specifier, '( +');
    value = BigInt.asUintN(typeof argument === 'number' ? bitsOf(argument, specifier) : 64, value);
  }
  const magnitude = value < 0 ? -value : value;
  if (conversion === 'd')
    return signed(specifier, localized(String(magnitude), specifier, locale), value < 0);
  const [radix, mark] = conversion === 'x' ? [16, '0x'] : [8, '0'];
  return signed(specifier, magnitude.toString(radix), value < 0, flags.includes('#') ? mark : '');
}

function fixed(magnitude: Big, precision: number, { flags }: Specifier): string {
  checkDigits(precision);
  const digits = rounded(magnitude, precision, 'HALF_UP').toFixed(precision);
  return precision === 0 && flags.includes('#') ? `${digits}.` : digits;
}

const toSignificant = (magnitude: Big, count: number): Big =>
  rounded(magnitude, count - 1 - magnitude.e, 'HALF_UP');

function scientific(magnitude: Big, precision: number, specifier: Specifier): string {
  checkDigits(precision);
  const value = toSignificant(magnitude, precision + 1);
  const mantissa = fixed(value.times(`1e${-value.e}`), precision, specifier);
  return `${mantissa}e${value.e < 0 ? '-' : '+'}${String(Math.abs(value.e)).padStart(2, '0')}`;
}

function general(magnitude: Big, count: number, specifier: Specifier): string {
  checkDigits(count);
  const { e: exponent } = toSignificant(magnitude, count);
  return exponent < -4 || exponent >= count
    ? scientific(magnitude, count - 1, specifier)
    : fixed(magnitude, count - 1 - exponent, specifier);
}

export function formatDecimal(specifier: Specifier, argument: NonNullable<Thing>, locale: Locale): string {
  if (!(argument instanceof Double) && !(argument instanceof BigDecimal))
    return wrongClass(specifier, argument);
  spend(FUEL_PER_NUMBER);
  const { conversion, precision = 6, flags } = specifier;
  if (conversion === 'a') refuse('the conversion %a');
  if (argument instanceof Double && Number.isNaN(argument.value)) return 'NaN';
  if (argument instanceof Double && !Number.isFinite(argument.value))
    return signed({ ...specifier, flags: flags.replace('0', '') }, 'Infinity', argument.value < 0);
  const magnitude = magnitudeOf(argument);
  if (conversion !== 'f' && argument instanceof BigDecimal) {
    // Java has ways of its own with a BigDecimal that is zero, or that rounding takes to the next power of ten.
    const count = conversion === 'e' ? precision + 1 : precision || 1;
    if (argument.sign === 0 || toSignificant(magnitude, count).e !== magnitude.e)
      refuse(`the conversion ${specifier.source} of ${String(argument)}`);
  }
  let digits: string;
  if (conversion === 'g') digits = general(magnitude, precision || 1, specifier);
  else digits = (conversion === 'e' ? scientific : fixed)(magnitude, precision, specifier);
  const isGroupable = !digits.includes('e');
  return signed(
    specifier,
    localized(digits, isGroupable ? specifier : { ...specifier, flags: '' }, locale),
    isNegative(argument),
  );
}
