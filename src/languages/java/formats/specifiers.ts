// The parts of a template for String.format. Java checks them all before it formats any.
import { spend } from '../../budget.ts';
import { counted } from '../../sizes.ts';
import { raise } from '../raise.ts';
import { classNameOf, refuse, type Thing } from '../things.ts';

const FUEL_PER_SPECIFIER = 200;
const PARTS = /[^%]+|%(?:([1-9]\d*)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?([tT]?)([a-zA-Z%])|%([^]?)/g;
const FLAG_ORDER = '-#+ 0,(<';

export interface Specifier {
  source: string;
  /** From 1. Absent for the next argument. */
  index: number | undefined;
  flags: string;
  width: number | undefined;
  precision: number | undefined;
  /** In lower case. For a date it is `t`. */
  conversion: string;
  /** Of a date, the letter after the `t`. */
  field: string;
  isUpperCase: boolean;
}

/** By conversion, the flags that it never takes. */
const BAD_FLAGS: Record<string, string> = {
  b: '#+ 0,(',
  h: '#+ 0,(',
  s: '+ 0,(',
  c: '#+ 0,(',
  t: '#+ 0,(',
  d: '#',
  o: ',',
  x: ',',
  a: '(,',
  e: ',',
  f: '',
  g: '#',
  '%': '',
  n: '',
};

export function rejectFlags({ flags, conversion, field }: Specifier, badFlags: string): void {
  const flag = badFlags.split('').find((one) => flags.includes(one));
  if (flag)
    raise('FormatFlagsConversionMismatchException', `Conversion = ${field || conversion}, Flags = ${flag}`);
}

export function wrongClass({ conversion, field }: Specifier, argument: NonNullable<Thing>): never {
  return raise('IllegalFormatConversionException', `${field || conversion} != ${classNameOf(argument)}`);
}

const unknown = (conversion: string): never =>
  raise('UnknownFormatConversionException', `Conversion = '${conversion}'`);

function check(specifier: Specifier): void {
  const { flags, width, precision, conversion, source } = specifier;
  const twice = flags.split('').find((flag, index) => flags.indexOf(flag) < index);
  if (twice) raise('DuplicateFormatFlagsException', `Flags = '${twice}'`);
  const isNumeric = 'doxaefg'.includes(conversion);
  const illegalFlags = (): never => {
    const ordered = FLAG_ORDER.split('').filter((flag) => flags.includes(flag));
    return raise('IllegalFormatFlagsException', `Flags = '${ordered.join('')}'`);
  };
  const needWidth = (pattern: RegExp): void => {
    if (width === undefined && pattern.test(flags)) raise('MissingFormatWidthException', source);
  };
  if (isNumeric) needWidth(/[-0]/);
  if (isNumeric && (/\+.* | .*\+/.test(flags) || /-.*0|0.*-/.test(flags))) illegalFlags();
  if (precision !== undefined && 'doxct%n'.includes(conversion))
    raise('IllegalFormatPrecisionException', String(precision));
  if (conversion === 'n' && width !== undefined) raise('IllegalFormatWidthException', String(width));
  if ((conversion === 'n' && flags) || (conversion === '%' && /[^-]/.test(flags))) illegalFlags();
  if ('bhs'.includes(conversion)) needWidth(/-/);
  rejectFlags(specifier, BAD_FLAGS[conversion] ?? '');
  needWidth(/-/);
}

const countOf = (digits: string | undefined): number | undefined =>
  digits === undefined
    ? undefined
    : digits.length > 9
      ? refuse('so large a width or precision')
      : Number(digits);

export function specifiersIn(template: string): (string | Specifier)[] {
  return Array.from(counted(template).matchAll(PARTS), (match) => {
    const [source, index, flags = '', width, precision, time, letter, stray] = match;
    spend(FUEL_PER_SPECIFIER);
    if (source.startsWith('%0') && /^%0+\$/.test(template.slice(match.index, match.index + 12)))
      refuse('an argument with the index 0');
    if (stray !== undefined) unknown(stray || '%');
    if (letter === undefined) return source;
    const conversion = time || letter;
    if (!time && !/[bBhHsScCdoxXaAeEfgG%n]/.test(letter)) unknown(letter);
    if (time && !/[HIklMNLQpsSTzZaAbBCdehjmrRcDFyY]/.test(letter)) unknown(`t${letter}`);
    const specifier = {
      source,
      index: countOf(index),
      flags,
      width: countOf(width),
      precision: countOf(precision),
      conversion: conversion.toLowerCase(),
      field: time ? letter : '',
      isUpperCase: conversion !== conversion.toLowerCase(),
    };
    check(specifier);
    return specifier;
  });
}
