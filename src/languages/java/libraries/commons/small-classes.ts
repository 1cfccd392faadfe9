// The classes of Apache Commons and Spring of which scripts use only a few methods.
import { reserveItems } from '../../../sizes.ts';
import { isInstance, type ClassDefinition } from '../../classes.ts';
import { callMethod } from '../../members.ts';
import { joined, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { staticsOf } from '../../signatures.ts';
import { refuse, type Thing } from '../../things.ts';
import { Random } from '../random.ts';
import { hasNoText } from './string-tests.ts';
import { capitalize, replace, uncapitalize } from './string-utils.ts';

const DIGITS = '0123456789';
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

function randomText(count: number, signs: string): string {
  if (count < 0) raise('IllegalArgumentException', `Requested random string length ${count} is less than 0.`);
  if (signs === '') refuse('random text of any characters at all');
  reserveItems(count);
  const random = new Random();
  return Array.from({ length: count }, () => signs.charAt(random.below(signs.length))).join('');
}

const RANDOM_TEXTS = staticsOf({
  'randomNumeric(int)': (count) => randomText(count, DIGITS),
  'randomAlphabetic(int)': (count) => randomText(count, LETTERS),
  'randomAlphanumeric(int)': (count) => randomText(count, LETTERS + DIGITS),
  'random(int, String)': randomText,
  'random(int, boolean, boolean)': (count, hasLetters, hasDigits) =>
    randomText(count, (hasLetters ? LETTERS : '') + (hasDigits ? DIGITS : '')),
});

function isEmpty(thing: Thing): boolean {
  if (Array.isArray(thing)) return thing.length === 0;
  const hasSize = ['CharSequence', 'Collection', 'Map', 'Optional'].some((name) => isInstance(thing, name));
  return hasSize ? callMethod(thing, 'isEmpty', []) === true : thing === null;
}

const emptinessOf = (type: string): ClassDefinition['statics'] =>
  staticsOf({ [`isEmpty(${type}?)`]: isEmpty, [`isNotEmpty(${type}?)`]: (thing: Thing) => !isEmpty(thing) });

const BOOLEANS = staticsOf({
  'isTrue(boolean?)': (value) => value === true,
  'isNotTrue(boolean?)': (value) => value !== true,
  'isFalse(boolean?)': (value) => value === false,
  'isNotFalse(boolean?)': (value) => value !== false,
  'toBoolean(boolean?)': (value) => value === true,
});

const delimited = (items: Thing[] | null, separator = ','): string => joined(items ?? [], separator, textOf);

export const SMALL_CLASSES: ClassDefinition[] = [
  ...['org.apache.commons.lang3', 'org.apache.commons.lang'].flatMap((root) => [
    { name: `${root}.RandomStringUtils`, statics: RANDOM_TEXTS },
    { name: `${root}.BooleanUtils`, statics: BOOLEANS },
    { name: `${root}.ArrayUtils`, statics: emptinessOf('Object[]') },
    {
      name: `${root}.ObjectUtils`,
      statics: staticsOf({ 'defaultIfNull(Object, Object)': (thing, fallback) => thing ?? fallback }),
    },
  ]),
  {
    name: 'org.apache.commons.lang3.BooleanUtils',
    statics: staticsOf({
      'toBoolean(String)': (text) =>
        text === '1' ? refuse('one meaning for toBoolean("1")') : /^(true|t|yes|y|on)$/i.test(text),
    }),
  },
  {
    name: 'org.apache.commons.lang3.ObjectUtils',
    statics: {
      ...emptinessOf('Object'),
      ...staticsOf({ 'firstNonNull(...)': (...things) => things.find((thing) => thing !== null) }),
    },
  },
  ...['org.apache.commons.collections4', 'org.apache.commons.collections'].flatMap((root) => [
    { name: `${root}.CollectionUtils`, statics: emptinessOf('Collection') },
    { name: `${root}.MapUtils`, statics: emptinessOf('Map') },
  ]),
  ...['org.springframework.util', 'org.apache.cxf.common.util'].map((root) => ({
    name: `${root}.CollectionUtils`,
    statics: staticsOf({ 'isEmpty(Collection?)': isEmpty, 'isEmpty(Map)': isEmpty }),
  })),
  { name: 'org.springframework.util.ObjectUtils', statics: staticsOf({ 'isEmpty(Object)': isEmpty }) },
  {
    name: 'org.springframework.util.StringUtils',
    statics: staticsOf({
      'hasText(CharSequence?)': (text) => !hasNoText(text),
      'hasLength(CharSequence?)': (text) => Boolean(text),
      'isEmpty(Object)': (thing) => thing === null || thing === '',
      'capitalize(String?)': capitalize,
      'uncapitalize(String?)': uncapitalize,
      'replace(String?, String?, String?)': replace,
      'collectionToCommaDelimitedString(Iterable?)': delimited,
      'collectionToDelimitedString(Iterable?, String)': delimited,
    }),
  },
];
