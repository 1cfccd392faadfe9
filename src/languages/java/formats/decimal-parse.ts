import { spend } from '../../budget.ts';
import { counted } from '../../sizes.ts';
import { BigDecimal } from '../numbers/big-decimal.ts';
import { Double, type JavaNumber } from '../numbers/numbers.ts';
import { raise } from '../raise.ts';
import { refuse } from '../things.ts';
import type { DecimalFormat } from './decimal-format.ts';

const FUEL_PER_NUMBER = 2000;

/** The number at the start of the text as Java code would write it, and the text that is left. */
function numeralIn(format: DecimalFormat, text: string): [numeral: string, rest: string] {
  const { grouping, decimal } = format.separators;
  const { exponentSeparator, minusSign } = format.symbols;
  let numeral = '';
  let end = 0;
  for (let index = 0; index < text.length; index += 1) {
    const sign = text.charAt(index);
    const isInWhole = !numeral.includes('.');
    if (/\d/.test(sign)) numeral += sign;
    else if (sign === decimal && isInWhole && !format.parsesWholesOnly) numeral += '.';
    else if (sign !== decimal && sign === grouping && isInWhole && format.layout.groupingUsed) continue;
    else break;
    end = index + 1;
    if (numeral.length > 1000) refuse('the parsing of so long a number');
  }
  const rest = text.slice(end);
  if (!rest.startsWith(exponentSeparator)) return [numeral, rest];
  const power = rest.slice(exponentSeparator.length);
  const isBelowOne = power.startsWith(minusSign);
  const [digits] = /^\d+/.exec(power.slice(Number(isBelowOne))) ?? [];
  if (digits === undefined) return [numeral, rest];
  return [`${numeral}E${isBelowOne ? '-' : ''}${digits}`, power.slice(Number(isBelowOne) + digits.length)];
}

/** Of two affixes that fit, the longer wins. Both may be left. */
function fitting(text: string, affixes: (string | undefined)[]): (string | undefined)[] {
  const found = affixes.map((affix) => (affix !== undefined && text.startsWith(affix) ? affix : undefined));
  const longest = Math.max(...found.map((affix) => affix?.length ?? 0));
  return found.map((affix) => (affix?.length === longest ? affix : undefined));
}

function numberOf(format: DecimalFormat, magnitude: BigDecimal, isNegative: boolean): JavaNumber {
  const { multiplier } = format.layout;
  const exact = isNegative ? magnitude.negate() : magnitude;
  if (format.parsesBigDecimals)
    return exact.findExactQuotient(BigDecimal.of(multiplier)) ?? refuse('the parsing of this number');
  if (isNegative && exact.sign === 0 && !format.parsesWholesOnly) return new Double(-0);
  const { whole } = exact;
  const isLong = exact.trimmed().scale <= 0 && BigInt.asIntN(64, whole) === whole;
  if (isLong && multiplier !== 0 && whole % BigInt(multiplier) === 0n) return whole / BigInt(multiplier);
  const value = exact.toDouble() / multiplier;
  const becomesLong =
    multiplier !== 1 && Math.abs(value) < 2 ** 63 && (Number.isInteger(value) || format.parsesWholesOnly);
  return becomesLong ? BigInt(Math.trunc(value)) : new Double(value);
}

/** Reads a number from the start of the text, and ignores what follows it. */
export function parseNumber(format: DecimalFormat, text: string): JavaNumber {
  spend(FUEL_PER_NUMBER);
  if (counted(text).startsWith(format.symbols.notANumber)) return new Double(NaN);
  if (/∞|(?!\d)\p{Nd}/u.test(text)) refuse(`the parsing of "${text.slice(0, 40)}" as a number`);
  const sides = [format.layout.positive, format.layout.negative];
  const prefixes = fitting(
    text,
    sides.map(({ prefix }) => format.textOf(prefix)),
  );
  const [numeral, rest] = numeralIn(format, text.slice((prefixes[0] ?? prefixes[1] ?? '').length));
  const [positive, negative] = fitting(
    rest,
    sides.map(({ suffix }, index) => (prefixes[index] === undefined ? undefined : format.textOf(suffix))),
  );
  if (!/^\.?\d/.test(numeral) || (positive === undefined) === (negative === undefined))
    raise('ParseException', `Unparseable number: "${text}"`);
  return numberOf(format, BigDecimal.parse(numeral), negative !== undefined);
}
