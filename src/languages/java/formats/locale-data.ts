// How the common locales write numbers, as Java 17 has it.
import { entryOf } from '../../values.ts';
import { refuse } from '../things.ts';
import type { Locale } from './locale.ts';

export interface NumberData {
  grouping: string;
  decimal: string;
  moneyGrouping?: string;
  moneyDecimal?: string;
  exponent?: string;
  notANumber?: string;
  currencyPattern: string;
  percentPattern: string;
  /** Those of the currencies that are not here are not known. */
  currencySymbols: Record<string, string>;
}

const SPACE = '\u00a0';
const NARROW_SPACE = '\u202f';

const SHORT_SYMBOLS = { USD: '$', EUR: '€', GBP: '£', CHF: 'CHF', JPY: '¥' };
const LONG_SYMBOLS = { ...SHORT_SYMBOLS, USD: 'US$', JPY: 'JP¥' };
const CODES = { USD: 'USD', EUR: 'EUR', GBP: 'GBP', CHF: 'CHF', JPY: 'JPY' };
const ENGLISH_SYMBOLS = {
  ...SHORT_SYMBOLS,
  AUD: 'A$',
  BRL: 'R$',
  CAD: 'CA$',
  CNY: 'CN¥',
  INR: '₹',
  KRW: '₩',
  MXN: 'MX$',
  ...Object.fromEntries(['CZK', 'DKK', 'NOK', 'PLN', 'RUB', 'SEK', 'TRY'].map((code) => [code, code])),
};

const SYMBOL_FIRST = `¤${SPACE}#,##0.00`;
const SYMBOL_LAST = `#,##0.00${SPACE}¤`;
const PERCENT = '#,##0%';
const SPACED_PERCENT = `#,##0${SPACE}%`;

const ENGLISH = { grouping: ',', decimal: '.', currencyPattern: '¤#,##0.00', percentPattern: PERCENT };
const CONTINENTAL = {
  grouping: '.',
  decimal: ',',
  currencyPattern: SYMBOL_LAST,
  percentPattern: SPACED_PERCENT,
};

const LANGUAGES: Record<string, NumberData> = {
  '': { ...ENGLISH, currencyPattern: SYMBOL_FIRST, currencySymbols: LONG_SYMBOLS },
  cs: { ...CONTINENTAL, grouping: SPACE, currencySymbols: { ...LONG_SYMBOLS, CZK: 'Kč' } },
  da: { ...CONTINENTAL, currencySymbols: { ...LONG_SYMBOLS, DKK: 'kr.' } },
  de: { ...CONTINENTAL, currencySymbols: SHORT_SYMBOLS },
  en: { ...ENGLISH, currencySymbols: ENGLISH_SYMBOLS },
  es: { ...CONTINENTAL, currencySymbols: { ...CODES, USD: 'US$', EUR: '€' } },
  fr: {
    ...CONTINENTAL,
    grouping: NARROW_SPACE,
    currencySymbols: { ...CODES, USD: '$US', EUR: '€', GBP: '£GB' },
  },
  it: { ...CONTINENTAL, percentPattern: PERCENT, currencySymbols: { ...CODES, EUR: '€', GBP: '£' } },
  ja: { ...ENGLISH, currencySymbols: { ...SHORT_SYMBOLS, JPY: '￥' } },
  ko: { ...ENGLISH, currencySymbols: { ...LONG_SYMBOLS, KRW: '₩' } },
  nl: {
    ...CONTINENTAL,
    currencyPattern: `${SYMBOL_FIRST};¤${SPACE}-#,##0.00`,
    percentPattern: PERCENT,
    currencySymbols: LONG_SYMBOLS,
  },
  pl: {
    ...CONTINENTAL,
    grouping: SPACE,
    percentPattern: PERCENT,
    currencySymbols: { ...CODES, EUR: '€', PLN: 'zł' },
  },
  pt: {
    ...CONTINENTAL,
    currencyPattern: SYMBOL_FIRST,
    percentPattern: PERCENT,
    currencySymbols: { ...LONG_SYMBOLS, BRL: 'R$' },
  },
  ru: {
    ...CONTINENTAL,
    grouping: SPACE,
    notANumber: `не${SPACE}число`,
    currencySymbols: { ...SHORT_SYMBOLS, RUB: '₽' },
  },
  tr: {
    ...CONTINENTAL,
    currencyPattern: ENGLISH.currencyPattern,
    percentPattern: '%#,##0',
    currencySymbols: { ...SHORT_SYMBOLS, TRY: '₺' },
  },
  zh: { ...ENGLISH, currencySymbols: { ...LONG_SYMBOLS, CNY: '¥' } },
};

/** Where a country differs from its language. */
const COUNTRIES: Record<string, Partial<NumberData>> = {
  de_AT: { grouping: SPACE, moneyGrouping: '.', currencyPattern: SYMBOL_FIRST },
  de_CH: {
    grouping: '’',
    decimal: '.',
    currencyPattern: `${SYMBOL_FIRST};¤-#,##0.00`,
    percentPattern: PERCENT,
    currencySymbols: { ...SHORT_SYMBOLS, EUR: 'EUR' },
  },
  en_AU: { exponent: 'e', currencySymbols: { ...CODES, AUD: '$' } },
  en_CA: { exponent: 'e', currencySymbols: { ...LONG_SYMBOLS, CAD: '$' } },
  en_GB: { currencySymbols: LONG_SYMBOLS },
  en_IE: { currencySymbols: LONG_SYMBOLS },
  en_IN: { currencySymbols: { ...LONG_SYMBOLS, USD: '$', INR: '₹' } },
  es_MX: { ...ENGLISH, percentPattern: SPACED_PERCENT, currencySymbols: { ...CODES, MXN: '$' } },
  fr_CA: { grouping: SPACE, currencySymbols: { ...SHORT_SYMBOLS, USD: `$${SPACE}US`, CAD: `$${SPACE}CA` } },
  fr_CH: { moneyDecimal: '.', percentPattern: PERCENT },
  pt_PT: { grouping: SPACE, currencyPattern: SYMBOL_LAST },
};
const AS_THEIR_LANGUAGE =
  'cs_CZ da_DK de_DE en_US es_ES fr_BE fr_FR it_IT ja_JP ko_KR nl_BE nl_NL pl_PL pt_BR ru_RU tr_TR zh_CN'.split(
    ' ',
  );

export function numberDataOf(locale: Locale): NumberData {
  const name = String(locale);
  const ofLanguage = entryOf(LANGUAGES, locale.language);
  const ofCountry = entryOf(COUNTRIES, name);
  if (!ofLanguage || (locale.country && !ofCountry && !AS_THEIR_LANGUAGE.includes(name)))
    return refuse(`the number formats of the locale ${name.slice(0, 40)}`);
  return { ...ofLanguage, ...ofCountry };
}
