// What dates need of a locale, as Java 17 has it. A locale is given by its text, such as `de_DE`.
import { entryOf } from '../../values.ts';
import { refuse } from '../things.ts';
import { ISO_WEEKS, US_WEEKS, type WeekRule } from './civil.ts';

export const DEFAULT_LOCALE = 'en_US';

interface Names {
  months: string;
  shortMonths: string;
  weekdays: string;
  shortWeekdays: string;
  halves?: string;
  /** Short names lose their dots, and have three letters at most, where they stand alone. */
  isShorterAlone?: boolean;
}

const ENGLISH: Names = {
  months: 'January February March April May June July August September October November December',
  shortMonths: 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec',
  weekdays: 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday',
  shortWeekdays: 'Mon Tue Wed Thu Fri Sat Sun',
};

const GERMAN: Names = {
  months: 'Januar Februar März April Mai Juni Juli August September Oktober November Dezember',
  shortMonths: 'Jan. Feb. März Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.',
  weekdays: 'Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag',
  shortWeekdays: 'Mo. Di. Mi. Do. Fr. Sa. So.',
  isShorterAlone: true,
};

/** By the locales that have them, since a country may have names of its own. */
const NAMES: Record<string, Names> = {
  'en en_US': ENGLISH,
  en_GB: { ...ENGLISH, shortMonths: ENGLISH.shortMonths.replace('Sep', 'Sept'), halves: 'am pm' },
  'de de_DE de_CH': GERMAN,
  'fr fr_FR fr_BE fr_CH': {
    months: 'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
    shortMonths: 'janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.',
    weekdays: 'lundi mardi mercredi jeudi vendredi samedi dimanche',
    shortWeekdays: 'lun. mar. mer. jeu. ven. sam. dim.',
  },
  'es es_ES': {
    months: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
    shortMonths: 'ene feb mar abr may jun jul ago sept oct nov dic',
    weekdays: 'lunes martes miércoles jueves viernes sábado domingo',
    shortWeekdays: 'lun mar mié jue vie sáb dom',
    halves: 'a.\u00a0m. p.\u00a0m.',
  },
  'it it_IT it_CH': {
    months: 'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
    shortMonths: 'gen feb mar apr mag giu lug ago set ott nov dic',
    weekdays: 'lunedì martedì mercoledì giovedì venerdì sabato domenica',
    shortWeekdays: 'lun mar mer gio ven sab dom',
  },
  'nl nl_NL nl_BE': {
    months: 'januari februari maart april mei juni juli augustus september oktober november december',
    shortMonths: 'jan. feb. mrt. apr. mei jun. jul. aug. sep. okt. nov. dec.',
    weekdays: 'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
    shortWeekdays: 'ma di wo do vr za zo',
    halves: 'a.m. p.m.',
  },
  'pt pt_BR': {
    months: 'janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro',
    shortMonths: 'jan. fev. mar. abr. mai. jun. jul. ago. set. out. nov. dez.',
    weekdays: 'segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado domingo',
    shortWeekdays: 'seg. ter. qua. qui. sex. sáb. dom.',
  },
};

export type NameKind = 'months' | 'weekdays' | 'halves';

export interface NameStyle {
  isFull: boolean;
  standsAlone?: boolean;
}

/** From January, from Monday, or from the morning. */
export function namesIn(locale: string, kind: NameKind, { isFull, standsAlone }: NameStyle): string[] {
  const [, names] =
    Object.entries(NAMES).find(([locales]) => locales.split(' ').includes(locale)) ??
    refuse(`the names of months and days in the locale "${locale}"`);
  if (kind === 'halves') return (names.halves ?? 'AM PM').split(' ');
  if (isFull) return names[kind].split(' ');
  const short = (kind === 'months' ? names.shortMonths : names.shortWeekdays).split(' ');
  return standsAlone && names.isShorterAlone ? short.map((name) => name.replace('.', '').slice(0, 3)) : short;
}

export const englishName = (kind: NameKind, number: number, isFull: boolean): string =>
  namesIn(DEFAULT_LOCALE, kind, { isFull })[number - 1] ?? '';

const WEEKS: Record<string, WeekRule> = Object.fromEntries([
  ...'AT BE CH CZ DE DK ES FI FR GB IE IT LU NL NO PL SE'.split(' ').map((country) => [country, ISO_WEEKS]),
  ...['', 'BR', 'CA', 'IN', 'JP', 'MX', 'US'].map((country) => [country, US_WEEKS]),
]);

/** It goes by the country alone, so `Locale.GERMAN` has American weeks. */
export function weekRuleIn(locale: string): WeekRule {
  return entryOf(WEEKS, locale.split('_')[1] ?? '') ?? refuse(`the weeks of the locale "${locale}"`);
}

/** A few locales have digits or a calendar of their own. */
export function withLatinDigits(locale: string): string {
  return /^(ar|as|bn|ckb|dz|fa|ks|lrc|mr|my|mzn|ne|ps|sd|th|ur)(_|$)|#|_JP_/.test(locale)
    ? refuse(`dates in the locale "${locale}"`)
    : locale;
}

export function inEnglishOnly(locale: string, what: string): void {
  if (locale !== 'en' && locale !== DEFAULT_LOCALE) refuse(`${what} in the locale "${locale}"`);
}
