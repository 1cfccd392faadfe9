import { isJavaValue, type Value } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { damaged, javaValue } from '../stored.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';
import { numberDataOf } from './locale-data.ts';
import { DEFAULT_LOCALE, type Locale } from './locale.ts';

const CURRENCY = 'java.util.Currency';
const EURO_COUNTRIES = 'AT BE DE ES FI FR GR IE IT LU NL PT'.split(' ');
/** Each begins with the code of its country. */
const NATIONAL_CODES = 'AUD BRL CAD CHF CNY CZK DKK GBP INR JPY KRW MXN NOK PLN RUB SEK TRY USD'.split(' ');
const WITHOUT_CENTS = ['JPY', 'KRW'];

export class Currency extends JavaObject {
  readonly className = CURRENCY;

  constructor(readonly code: string) {
    super();
    if (!/^[A-Z]{3}$/.test(code))
      raise('IllegalArgumentException', null, {
        explanation: `"${code.slice(0, 40)}" is not a currency's code`,
      });
    if (code !== 'EUR' && !NATIONAL_CODES.includes(code)) refuse(`the currency ${code}`);
  }

  get fractionDigits(): number {
    return WITHOUT_CENTS.includes(this.code) ? 0 : 2;
  }

  symbolIn(locale: Locale): string {
    return (
      numberDataOf(locale).currencySymbols[this.code] ??
      refuse(`the symbol of ${this.code} in the locale ${String(locale)}`)
    );
  }

  override equals(other: Thing): boolean {
    return other instanceof Currency && other.code === this.code;
  }

  override stored(): Value {
    return javaValue(CURRENCY, this.code);
  }

  override toString(): string {
    return this.code;
  }
}

/** Undefined for a locale without a country. */
export function currencyOf({ country }: Locale): Currency | undefined {
  if (!country) return undefined;
  const code = EURO_COUNTRIES.includes(country)
    ? 'EUR'
    : NATIONAL_CODES.find((one) => one.slice(0, 2) === country);
  return new Currency(code ?? refuse(`the currency of the country ${country.slice(0, 40)}`));
}

export const CURRENCY_CLASS: ClassDefinition = {
  name: CURRENCY,
  statics: staticsOf({
    'getInstance(String)': (code) => new Currency(code),
    'getInstance(Locale)': (locale: Locale) => currencyOf(locale) ?? raise('IllegalArgumentException', null),
  }),
  methods: methodsOf<Currency>()({
    'getCurrencyCode()': ({ code }) => code,
    'getDefaultFractionDigits()': ({ fractionDigits }) => fractionDigits,
    'getSymbol()': (currency) => currency.symbolIn(DEFAULT_LOCALE),
    'getSymbol(Locale)': (currency, locale: Locale) => currency.symbolIn(locale),
  }),
  restore: (stored) =>
    isJavaValue(stored) && typeof stored.value === 'string' ? new Currency(stored.value) : damaged(stored),
};
