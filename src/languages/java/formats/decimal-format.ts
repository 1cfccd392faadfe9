import type Big from 'big.js';
import { spend } from '../../budget.ts';
import { BigDecimal } from '../numbers/big-decimal.ts';
import { Double, toBigDecimal, type JavaNumber } from '../numbers/numbers.ts';
import { Decimal, rounded, type Rounding } from '../numbers/rounding.ts';
import { raise } from '../raise.ts';
import { JavaObject, refuse } from '../things.ts';
import { currencyOf } from './currency.ts';
import { layoutOf, type Affix, type Layout } from './decimal-pattern.ts';
import { inGroups, isNegative, magnitudeOf, partsOf, zeros } from './digits.ts';
import { numberDataOf } from './locale-data.ts';
import type { Locale } from './locale.ts';
import { Symbols } from './symbols.ts';

export const DECIMAL_FORMAT = 'java.text.DecimalFormat';
const FUEL_PER_NUMBER = 1500;
/** Java writes no more for a double or a long. */
const MAX_WHOLE_DIGITS = 309;
const MAX_FRACTION_DIGITS = 340;

export class DecimalFormat extends JavaObject {
  readonly className = DECIMAL_FORMAT;
  layout: Layout;
  rounding: Rounding = 'HALF_EVEN';
  parsesWholesOnly = false;
  parsesBigDecimals = false;

  constructor(
    pattern: string,
    public symbols: Symbols,
  ) {
    super();
    spend(FUEL_PER_NUMBER);
    this.layout = layoutOf(pattern);
  }

  get separators(): { grouping: string; decimal: string } {
    const { symbols } = this;
    return this.layout.isMoney
      ? { grouping: symbols.monetaryGroupingSeparator, decimal: symbols.monetaryDecimalSeparator }
      : { grouping: symbols.groupingSeparator, decimal: symbols.decimalSeparator };
  }

  textOf(affix: Affix): string {
    const { minusSign, percent, currencySymbol, currencyCode } = this.symbols;
    const bySign: Record<string, string> = {
      '-': minusSign,
      '%': percent,
      '¤': currencySymbol,
      '¤¤': currencyCode,
    };
    return affix.map((part) => (typeof part === 'string' ? part : (bySign[part.sign] ?? part.sign))).join('');
  }

  format(given: JavaNumber): string {
    spend(FUEL_PER_NUMBER);
    const { multiplier, negative, positive, exponentDigits } = this.layout;
    if (
      this.layout.minimumIntegerDigits > MAX_WHOLE_DIGITS ||
      this.layout.minimumFractionDigits > MAX_FRACTION_DIGITS
    )
      refuse('a number format with so many digits');
    const number =
      given instanceof Double
        ? new Double(given.value * multiplier)
        : toBigDecimal(given).multiply(BigDecimal.of(multiplier));
    if (number instanceof Double && Number.isNaN(number.value)) return this.symbols.notANumber;
    const { prefix, suffix } = isNegative(number) ? negative : positive;
    let digits = '∞';
    if (!(number instanceof Double) || Number.isFinite(number.value))
      digits = exponentDigits > 0 ? this.scientific(number) : this.plain(number);
    return this.textOf(prefix) + digits + this.textOf(suffix);
  }

  /** Java rounds the digits of a double's text. Only where those are a tie does its exact value decide. */
  private roundedTo(number: JavaNumber, scale: number): Big {
    const magnitude = magnitudeOf(number);
    const dropped = magnitude.c.length - 1 - magnitude.e - scale;
    if (dropped <= 0) return magnitude;
    // A number that begins beyond the first dropped digit is zero, however it is to be rounded.
    if (magnitude.e < -scale - 1) return new Decimal(0);
    if (this.rounding === 'UNNECESSARY')
      raise(
        'ArithmeticException',
        'Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY',
      );
    const isTie = dropped === 1 && magnitude.c.at(-1) === 5 && this.rounding.startsWith('HALF');
    if (!isTie) return rounded(isNegative(number) ? magnitude.neg() : magnitude, scale, this.rounding).abs();
    // Java takes the zero in 5.0E-4 or 0.50 for a further digit.
    if (magnitude.c.length === 1 && /50+(E|$)|5\.0+E/.test(String(number)) && scale >= 0)
      return this.roundedLoneFive(number, scale);
    if (!(number instanceof Double)) return rounded(magnitude, scale, this.rounding);
    // It also holds the digits of a whole double to be less than its value.
    if (Number.isInteger(number.value) && Math.abs(number.value) < 2 ** 63)
      return rounded(magnitude, scale, 'UP');
    return rounded(BigDecimal.exactly(Math.abs(number.value)).value, scale, this.rounding);
  }

  private roundedLoneFive(number: JavaNumber, scale: number): Big {
    // Java's quick way for the usual formats gives another answer, and only some calls take it.
    if (number instanceof Double && scale === 3 && this.layout.groupingUsed)
      refuse(`the rounding of ${String(number)} to three decimals`);
    return rounded(magnitudeOf(number), scale, this.rounding === 'HALF_EVEN' ? 'DOWN' : 'UP');
  }

  private withFraction(whole: string, fraction: string): string {
    const showsPoint = fraction !== '' || this.layout.decimalSeparatorAlwaysShown;
    return showsPoint ? whole + this.separators.decimal + fraction : whole;
  }

  private plain(number: JavaNumber): string {
    const { layout } = this;
    const [allWhole, someFraction] = partsOf(this.roundedTo(number, layout.maximumFractionDigits));
    const kept = allWhole.slice(Math.max(0, allWhole.length - layout.maximumIntegerDigits));
    const whole = zeros(layout.minimumIntegerDigits - kept.length) + kept;
    const fraction = someFraction + zeros(layout.minimumFractionDigits - someFraction.length);
    const isGrouped = layout.groupingUsed && layout.groupingSize > 0;
    const grouped = isGrouped ? inGroups(whole, layout.groupingSize, this.separators.grouping) : whole;
    return this.withFraction(grouped || (fraction ? '' : '0'), fraction);
  }

  private scientific(number: JavaNumber): string {
    const { layout, symbols } = this;
    const { minimumIntegerDigits: least, maximumIntegerDigits: most } = layout;
    if (most > MAX_WHOLE_DIGITS) refuse('a number format with so many digits');
    const magnitude = this.roundedTo(number, most + layout.maximumFractionDigits - 1 - magnitudeOf(number).e);
    const isZero = magnitude.eq(0);
    // In engineering notation, the exponent is a multiple of the most whole digits.
    const isEngineering = most > 1 && most > least;
    let exponent = isEngineering ? Math.floor(magnitude.e / most) * most : magnitude.e + 1 - least;
    if (isZero) exponent = 0;
    const wholeCount = isZero ? (isEngineering ? 1 : least) : magnitude.e + 1 - exponent;
    const significant = isZero ? '' : magnitude.c.join('');
    const digits = significant.padEnd(Math.max(wholeCount, least + layout.minimumFractionDigits), '0');
    const power = String(Math.abs(exponent)).padStart(layout.exponentDigits, '0');
    const mantissa = this.withFraction(digits.slice(0, wholeCount), digits.slice(wholeCount));
    return mantissa + symbols.exponentSeparator + (exponent < 0 ? symbols.minusSign : '') + power;
  }
}

export const NUMBER_STYLES = ['number', 'integer', 'percent', 'currency'] as const;
export type NumberStyle = (typeof NUMBER_STYLES)[number];

/** What NumberFormat's factories give. */
export function standardFormat(style: NumberStyle, locale: Locale): DecimalFormat {
  const { percentPattern: percent, currencyPattern } = numberDataOf(locale);
  const hasCents = currencyOf(locale)?.fractionDigits !== 0;
  const currency = hasCents ? currencyPattern : currencyPattern.replaceAll('.00', '');
  const patterns = { number: '#,##0.###', integer: '#,##0', percent, currency };
  const format = new DecimalFormat(patterns[style], new Symbols(locale));
  format.parsesWholesOnly = style === 'integer';
  return format;
}

/** By a style's name, or else by a pattern. */
export function formatNamed(name: string, locale: Locale): DecimalFormat {
  const style = NUMBER_STYLES.find((one) => one === name);
  return style ? standardFormat(style, locale) : new DecimalFormat(name, new Symbols(locale));
}
