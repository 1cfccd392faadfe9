// Formats reach the classes for dates by their names.
import { isInstance } from '../classes.ts';
import { callMethod, callStatic } from '../members.ts';
import { textOf } from '../objects.ts';
import { refuse, type Thing } from '../things.ts';
import { DEFAULT_LOCALE, lowerCase, upperCase, type Locale } from './locale.ts';
import { wrongClass, type Specifier } from './specifiers.ts';

export const DATE = 'java.util.Date';

export function dateFormat(pattern: string, locale: Locale): Thing {
  return callStatic('java.text.SimpleDateFormat', 'new', [pattern, locale]);
}

/** In the order of DateFormat's constants. */
export const DATE_STYLES = ['full', 'long', 'medium', 'short'];

/** `styles` has one of `DATE_STYLES`, or for a date with its time, two. */
export function styledFormat(part: 'Date' | 'Time' | 'DateTime', styles: string[], locale: Locale): Thing {
  const args: Thing[] = styles.map((style) => DATE_STYLES.indexOf(style));
  if (!locale.equals(DEFAULT_LOCALE)) args.push(locale);
  return callStatic('java.text.DateFormat', `get${part}Instance`, args);
}

export const formatWith = (format: Thing, date: Thing): string =>
  textOf(callMethod(format, 'format', [date]));

/** By the letter after `%t`, a pattern that SimpleDateFormat and DateTimeFormatter read alike. */
const PATTERNS: Record<string, string> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  p: 'a',
  z: 'Z',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  A: 'EEEE',
  a: 'EEE',
  Y: 'yyyy',
  y: 'yy',
  j: 'DDD',
  m: 'MM',
  d: 'dd',
  e: 'd',
  R: 'HH:mm',
  T: 'HH:mm:ss',
  r: 'hh:mm:ss a',
  D: 'MM/dd/yy',
  F: 'yyyy-MM-dd',
};

function formatTemporal(temporal: Thing, pattern: string, specifier: Specifier, locale: Locale): string {
  const needs = {
    hasTime: /[HhmsSa]/.test(pattern),
    hasDate: /[yMdDE]/.test(pattern),
    hasZone: pattern === 'Z',
  };
  const fits =
    isInstance(temporal, 'ZonedDateTime') ||
    isInstance(temporal, 'OffsetDateTime') ||
    (isInstance(temporal, 'LocalDateTime') && !needs.hasZone) ||
    (isInstance(temporal, 'LocalDate') && needs.hasDate) ||
    (isInstance(temporal, 'LocalTime') && needs.hasTime);
  if (
    !fits &&
    temporal !== null &&
    /Local(Date|Time|DateTime)$/.test(textOf(callMethod(temporal, 'getClass', [])))
  )
    wrongClass(specifier, temporal);
  if (!fits) refuse(`the conversion ${specifier.source} of this value`);
  const formatter = callStatic('java.time.format.DateTimeFormatter', 'ofPattern', [pattern, locale]);
  return formatWith(formatter, temporal);
}

/** The conversion `%t` of String.format. */
export function formatTime(specifier: Specifier, argument: NonNullable<Thing>, locale: Locale): string {
  const { field } = specifier;
  const pattern = PATTERNS[field] ?? refuse(`the conversion %t${field}`);
  const date = typeof argument === 'bigint' ? callStatic(DATE, 'new', [argument]) : argument;
  let text: string;
  if (isInstance(date, DATE)) text = formatWith(dateFormat(pattern, locale), date);
  else if (typeof date === 'object' && !Array.isArray(date) && !isInstance(date, 'Number'))
    text = formatTemporal(date, pattern, specifier, locale);
  else return wrongClass(specifier, argument);
  if (field === 'p') return lowerCase(text, locale);
  return field === 'r' ? upperCase(text, locale) : text;
}
