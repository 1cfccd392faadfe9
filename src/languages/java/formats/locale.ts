import { isJavaValue, type Value } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { hashOfText } from '../objects.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { damaged, javaValue } from '../stored.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';

const LOCALE = 'java.util.Locale';
/** Java 17 gives these languages their newer codes. */
const RENAMED = new Map([
  ['iw', 'he'],
  ['ji', 'yi'],
  ['in', 'id'],
]);

export class Locale extends JavaObject {
  readonly className = LOCALE;
  readonly language: string;
  readonly country: string;

  constructor(language: string, country = '') {
    super();
    const code = language.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    this.language = RENAMED.get(code) ?? code;
    this.country = country.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  }

  override equals(other: Thing): boolean {
    return other instanceof Locale && other.language === this.language && other.country === this.country;
  }

  override hashCode(): number {
    return (Math.imul(hashOfText(this.language), 31 ** 3) + Math.imul(hashOfText(this.country), 31)) | 0;
  }

  override stored(): Value {
    return javaValue(LOCALE, this.toString());
  }

  override toString(): string {
    return this.country ? `${this.language}_${this.country}` : this.language;
  }
}

export const DEFAULT_LOCALE = new Locale('en', 'US');

/** From a text such as `de_CH`. */
export function localeNamed(name: string): Locale {
  const [, language = name, country] = /^([^_]*)_([A-Z\d]+)$/.exec(name) ?? [];
  return new Locale(language, country);
}

function forLanguageTag(tag: string): Locale {
  // Java stops at the first part that is not well formed, so `de_DE` names no language at all.
  if (!/^[a-z]{1,8}(-|$)/i.test(tag)) return new Locale('');
  const [, language, country] = /^([a-z]{2,3})(?:-([a-z]{2}|\d{3}))?$/i.exec(tag) ?? [];
  if (language === undefined) return refuse(`the locale "${tag.slice(0, 40)}"`);
  return new Locale(language.toLowerCase() === 'und' ? '' : language, country);
}

function toLanguageTag(locale: Locale): string {
  const tag = [locale.language || 'und', locale.country].filter(Boolean).join('-');
  return /^[a-z]{2,3}(-[A-Z]{2}|-\d{3})?$/.test(tag)
    ? tag
    : refuse(`a tag for the locale "${String(locale)}"`);
}

const CONSTANTS = {
  ROOT: '',
  ENGLISH: 'en',
  FRENCH: 'fr',
  GERMAN: 'de',
  ITALIAN: 'it',
  JAPANESE: 'ja',
  KOREAN: 'ko',
  CHINESE: 'zh',
  SIMPLIFIED_CHINESE: 'zh_CN',
  TRADITIONAL_CHINESE: 'zh_TW',
  FRANCE: 'fr_FR',
  GERMANY: 'de_DE',
  ITALY: 'it_IT',
  JAPAN: 'ja_JP',
  KOREA: 'ko_KR',
  CHINA: 'zh_CN',
  PRC: 'zh_CN',
  TAIWAN: 'zh_TW',
  UK: 'en_GB',
  US: 'en_US',
  CANADA: 'en_CA',
  CANADA_FRENCH: 'fr_CA',
};

const hasDotlessI = ({ language }: Locale): boolean => language === 'tr' || language === 'az';

/** Lithuanian, Turkish and Azeri have rules for accents on an i, which are not here. */
function checkCasing(text: string, locale: Locale): void {
  if ((locale.language === 'lt' || hasDotlessI(locale)) && /[\u0300-\u036fÌÍĨ]/.test(text))
    refuse(`the case of accented letters in the locale ${String(locale)}`);
}

export function upperCase(text: string, locale: Locale): string {
  checkCasing(text, locale);
  return (hasDotlessI(locale) ? text.replaceAll('i', 'İ') : text).toUpperCase();
}

export function lowerCase(text: string, locale: Locale): string {
  checkCasing(text, locale);
  return (hasDotlessI(locale) ? text.replaceAll('I', 'ı').replaceAll('İ', 'i') : text).toLowerCase();
}

export const LOCALE_CLASSES: ClassDefinition[] = [
  {
    name: LOCALE,
    fields: Object.fromEntries(
      Object.entries(CONSTANTS).map(([key, name]) => [key, () => localeNamed(name)]),
    ),
    statics: staticsOf({
      'new(String)': (language) => new Locale(language),
      'new(String, String)': (language, country) => new Locale(language, country),
      'of(String)': (language) => new Locale(language),
      'of(String, String)': (language, country) => new Locale(language, country),
      'forLanguageTag(String)': forLanguageTag,
      'getDefault()': () => DEFAULT_LOCALE,
    }),
    methods: methodsOf<Locale>()({
      'getLanguage()': ({ language }) => language,
      'getCountry()': ({ country }) => country,
      'toLanguageTag()': toLanguageTag,
    }),
    restore: (stored) =>
      isJavaValue(stored) && typeof stored.value === 'string' ? localeNamed(stored.value) : damaged(stored),
  },
  {
    name: 'java.lang.String',
    methods: methodsOf<string>()({ 'toUpperCase(Locale)': upperCase, 'toLowerCase(Locale)': lowerCase }),
  },
];
