import { spend } from '../../budget.ts';
import { raise } from '../raise.ts';
import { refuse } from '../things.ts';

export const UNLIMITED = 2 ** 31 - 1;
const MAX_LENGTH = 200;

/** Text round the digits. A sign stands for a symbol of the locale. */
export type Affix = (string | { sign: string })[];

export interface Affixes {
  prefix: Affix;
  suffix: Affix;
}

/** What a pattern of DecimalFormat says. The counts have the names of their setters. */
export interface Layout {
  positive: Affixes;
  negative: Affixes;
  minimumIntegerDigits: number;
  maximumIntegerDigits: number;
  minimumFractionDigits: number;
  maximumFractionDigits: number;
  groupingSize: number;
  groupingUsed: boolean;
  decimalSeparatorAlwaysShown: boolean;
  multiplier: number;
  /** 0 unless the notation is scientific. */
  exponentDigits: number;
  isMoney: boolean;
}

const AFFIX = String.raw`(?:'[^']*'|[^'#0,.;])*`;
const SUBPATTERN = `(${AFFIX})([#0,.]*)(E0*)?(${AFFIX})`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`);

function affixOf(text: string): Affix {
  return [...text.matchAll(/'(?:[^']|'')*'|¤¤|[^]/g)].map(([part]) => {
    if (part === "''") return "'";
    if (part.startsWith("'")) return part.replace(/''?/g, (quotes) => quotes.slice(1));
    return /[-%‰¤]/.test(part) ? { sign: part } : part;
  });
}

const signsIn = (...affixes: Affix[]): string[] =>
  affixes.flat().flatMap((part) => (typeof part === 'string' ? [] : part.sign));

function malformed(problem: string, pattern: string): never {
  return raise('IllegalArgumentException', `${problem} "${pattern}"`);
}

type DigitCounts = Omit<Layout, 'positive' | 'negative' | 'multiplier' | 'isMoney'>;

function digitCountsOf(digits: string, exponent: string, pattern: string): DigitCounts {
  const [grouped = '', fraction, surplus] = digits.split('.');
  if (surplus !== undefined) malformed('Multiple decimal separators in pattern', pattern);
  if (/0#+0/.test(digits.replace(/[,.]/g, ''))) malformed("Unexpected '0' in pattern", pattern);
  if (exponent === 'E') malformed('Malformed exponential pattern', pattern);
  if (fraction?.includes(',')) refuse(`the number pattern "${pattern}"`);
  let whole = grouped.replaceAll(',', '');
  let decimals = fraction ?? '';
  // With a point and no zero, the digit next to the point is always shown.
  if (fraction !== undefined && !digits.includes('0')) {
    if (whole) whole = whole.replace(/#$/, '0');
    else decimals = decimals.replace('#', '0');
  }
  const isOutOfOrder = /0#/.test(whole) || /#0/.test(decimals);
  if (isOutOfOrder || grouped.endsWith(',')) malformed('Malformed pattern', pattern);
  const groupingSize = grouped.includes(',') ? grouped.length - grouped.lastIndexOf(',') - 1 : 0;
  const minimumIntegerDigits = whole.replace(/^#*/, '').length;
  return {
    minimumIntegerDigits,
    maximumIntegerDigits: exponent ? whole.length : UNLIMITED,
    minimumFractionDigits: decimals.replaceAll('#', '').length,
    maximumFractionDigits: pattern === '' ? UNLIMITED : decimals.length,
    groupingSize,
    groupingUsed: groupingSize > 0 || pattern === '',
    decimalSeparatorAlwaysShown: fraction !== undefined && (whole === '' || decimals === ''),
    exponentDigits: Math.max(0, exponent.length - 1),
  };
}

/** Java makes some sense of patterns with digits in two places, or an open quote. Those are refused. */
export function layoutOf(pattern: string): Layout {
  spend(Math.min(pattern.length, MAX_LENGTH) ** 2);
  const match = pattern.length < MAX_LENGTH ? PATTERN.exec(pattern) : null;
  if (!match || (pattern && !match[2])) return refuse(`the number pattern "${pattern.slice(0, 40)}"`);
  const [, prefix = '', digits = '', exponent = '', suffix = '', negativePrefix, , , negativeSuffix = ''] =
    match;
  const positive = { prefix: affixOf(prefix), suffix: affixOf(suffix) };
  const given = { prefix: affixOf(negativePrefix ?? ''), suffix: affixOf(negativeSuffix) };
  const hasNegative =
    negativePrefix !== undefined &&
    !pattern.endsWith(';') &&
    JSON.stringify(given) !== JSON.stringify(positive);
  const [scale, secondScale] = signsIn(positive.prefix, positive.suffix).filter((sign) => /[%‰]/.test(sign));
  if (secondScale) malformed('Too many percent/per mille characters in pattern', pattern);
  return {
    ...digitCountsOf(digits, exponent, pattern),
    ...(pattern === '' && { groupingSize: 3 }),
    positive,
    negative: hasNegative ? given : { ...positive, prefix: [{ sign: '-' }, ...positive.prefix] },
    multiplier: scale === undefined ? 1 : scale === '%' ? 100 : 1000,
    isMoney: signsIn(...Object.values(positive), ...Object.values(given)).some((sign) => sign.includes('¤')),
  };
}
