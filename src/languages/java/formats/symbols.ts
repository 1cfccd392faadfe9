import type { ClassDefinition, MethodTable } from '../classes.ts';
import { capitalized } from '../members.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { Character } from '../text/character.ts';
import { JavaObject, type Thing } from '../things.ts';
import { currencyOf, type Currency } from './currency.ts';
import { numberDataOf } from './locale-data.ts';
import { DEFAULT_LOCALE, type Locale } from './locale.ts';

const SYMBOLS = 'java.text.DecimalFormatSymbols';

export class Symbols extends JavaObject {
  readonly className = SYMBOLS;
  groupingSeparator: string;
  decimalSeparator: string;
  monetaryGroupingSeparator: string;
  monetaryDecimalSeparator: string;
  minusSign = '-';
  percent = '%';
  exponentSeparator: string;
  notANumber: string;
  currency: Currency | undefined;
  currencySymbol: string;

  constructor(readonly locale: Locale) {
    super();
    const data = numberDataOf(locale);
    this.groupingSeparator = data.grouping;
    this.decimalSeparator = data.decimal;
    this.monetaryGroupingSeparator = data.moneyGrouping ?? data.grouping;
    this.monetaryDecimalSeparator = data.moneyDecimal ?? data.decimal;
    this.exponentSeparator = data.exponent ?? 'E';
    this.notANumber = data.notANumber ?? 'NaN';
    this.currency = currencyOf(locale);
    this.currencySymbol = this.currency?.symbolIn(locale) ?? '¤';
  }

  get currencyCode(): string {
    return this.currency?.code ?? 'XXX';
  }

  setCurrency(currency: Currency): void {
    this.currencySymbol = currency.symbolIn(this.locale);
    this.currency = currency;
  }

  /** Groovy takes a text of one character for a char when it sets a property, though not in a call. */
  override setProperty(name: string, value: Thing): boolean {
    const sign = SIGNS.find((one) => one === name);
    if (!sign || typeof value !== 'string' || value.length !== 1) return false;
    this[sign] = value;
    return true;
  }

  copy(): Symbols {
    return Object.assign(new Symbols(this.locale), this);
  }
}

const SIGNS = [
  'groupingSeparator',
  'decimalSeparator',
  'monetaryGroupingSeparator',
  'monetaryDecimalSeparator',
  'minusSign',
  'percent',
] as const;

const signMethods = (sign: (typeof SIGNS)[number]): MethodTable => ({
  [`get${capitalized(sign)}()`]: (symbols: Symbols) => new Character(symbols[sign]),
  [`set${capitalized(sign)}(char)`]: (symbols: Symbols, value: string) => void (symbols[sign] = value),
});

const symbolsOf = (locale = DEFAULT_LOCALE): Symbols => new Symbols(locale);

export const SYMBOLS_CLASS: ClassDefinition = {
  name: SYMBOLS,
  statics: staticsOf({
    'new()': symbolsOf,
    'new(Locale)': symbolsOf,
    'getInstance()': symbolsOf,
    'getInstance(Locale)': symbolsOf,
  }),
  methods: {
    ...Object.fromEntries(SIGNS.flatMap((sign) => Object.entries(signMethods(sign)))),
    ...methodsOf<Symbols>()({
      'getCurrencySymbol()': ({ currencySymbol }) => currencySymbol,
      'setCurrencySymbol(String)': (symbols, text) => void (symbols.currencySymbol = text),
      'getInternationalCurrencySymbol()': ({ currencyCode }) => currencyCode,
      'setCurrency(Currency)': (symbols, currency: Currency) => symbols.setCurrency(currency),
    }),
  },
};
