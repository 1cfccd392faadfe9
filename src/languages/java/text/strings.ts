import { counted, reserveText } from '../../sizes.ts';
import { isJavaValue } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { asThing } from '../collections/comparators.ts';
import { compareTexts, joined, textOf } from '../objects.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { damaged } from '../stored.ts';
import { asListOf, stringArray, type Thing } from '../things.ts';
import { Character, isWhitespace } from './character.ts';
import { replaceMatches } from './matcher.ts';
import { Regex } from './regex.ts';

export const STRING = 'java.lang.String';
export const CHAR_SEQUENCE = 'java.lang.CharSequence';

/** A search can compare the whole of what it seeks at each place. */
export function sought(text: string, part: string): string {
  for (let charged = 8; charged < part.length; charged += 8) counted(text);
  return part;
}

export function charAt(text: string, index: number): string {
  return text[index] ?? raise('StringIndexOutOfBoundsException', `String index out of range: ${index}`);
}

export function substring(text: string, begin: number, end = text.length): string {
  if (begin < 0 || begin > end || end > text.length)
    raise('StringIndexOutOfBoundsException', `begin ${begin}, end ${end}, length ${text.length}`);
  return text.slice(begin, end);
}

export function repeat(text: string, count: number): string {
  if (count < 0) raise('IllegalArgumentException', `count is negative: ${count}`);
  reserveText(text.length * count);
  return text.repeat(count);
}

export function replaceText(text: string, from: string, to: string): string {
  const parts = counted(text.split(sought(text, from)));
  return joined(from === '' ? ['', ...parts, ''] : parts, to, String);
}

function stripped(
  text: string,
  isDropped: (sign: string) => boolean,
  ends: 'start' | 'end' | 'both',
): string {
  let [start, end] = [0, text.length];
  while (ends !== 'end' && start < end && isDropped(text.charAt(start))) start += 1;
  while (ends !== 'start' && start < end && isDropped(text.charAt(end - 1))) end -= 1;
  return text.slice(start, end);
}

export const trim = (text: string): string => stripped(text, (sign) => sign <= ' ', 'both');
export const isBlank = (text: string): boolean => stripped(text, isWhitespace, 'start') === '';
export const characters = (text: string): Thing[] =>
  asListOf(
    'char[]',
    counted(text.split('')).map((sign) => new Character(sign)),
  );

/** The last line counts even if it is blank, as in a text block. */
function stripIndent(text: string): string {
  const lines = counted(text.split(/\r\n?|\n/));
  const indents = lines
    .filter((line, index) => !isBlank(line) || index === lines.length - 1)
    .map((line) => line.length - stripped(line, isWhitespace, 'start').length);
  const common = indents.reduce((least, indent) => Math.min(least, indent));
  return lines.map((line) => stripped(line.slice(common), isWhitespace, 'end')).join('\n');
}

/** A letter that would become two, such as ß, stays as it is. */
export const upperSign = (sign: string): string =>
  sign.toUpperCase().length === 1 ? sign.toUpperCase() : sign;
export const lowerSign = (sign: string): string => sign.toLowerCase().charAt(0);
export const folded = (text: string): string =>
  counted(text.split(''))
    .map((sign) => lowerSign(upperSign(sign)))
    .join('');
const compareFolded = (left: string, right: string): number => compareTexts(folded(left), folded(right));
const join = (separator: string, parts: Thing[]): string => joined(parts, separator, textOf);

/** A StringBuilder and a GString have these too. */
const SEQUENCE_METHODS = methodsOf<Thing>()({
  'length()': (text) => textOf(text).length,
  'isEmpty()': (text) => textOf(text) === '',
  'charAt(int)': (text, index) => new Character(charAt(textOf(text), index)),
  'substring(int)': (text, begin) => substring(textOf(text), begin),
  'substring(int, int)': (text, begin, end) => substring(textOf(text), begin, end),
  'subSequence(int, int)': (text, begin, end) => substring(textOf(text), begin, end),
  'indexOf(String)': (text, part) => textOf(text).indexOf(sought(textOf(text), part)),
  'indexOf(String, int)': (text, part, from) => textOf(text).indexOf(sought(textOf(text), part), from),
  'lastIndexOf(String)': (text, part) => textOf(text).lastIndexOf(sought(textOf(text), part)),
  'lastIndexOf(String, int)': (text, part, from) =>
    from < 0 ? -1 : textOf(text).lastIndexOf(sought(textOf(text), part), from),
});

const STRING_METHODS = methodsOf<string>()({
  'isBlank()': isBlank,
  'codePointAt(int)': (text, index) => (charAt(text, index) && text.codePointAt(index)) || 0,
  'contains(CharSequence)': (text, part) => text.includes(sought(text, part)),
  'startsWith(String)': (text, part) => text.startsWith(part),
  'startsWith(String, int)': (text, part, from) =>
    from >= 0 && from <= text.length && text.startsWith(part, from),
  'endsWith(String)': (text, part) => text.endsWith(part),
  'indexOf(char)': (text, sign) => text.indexOf(sign),
  'lastIndexOf(char)': (text, sign) => text.lastIndexOf(sign),
  'contentEquals(CharSequence)': (text, other) => text === other,
  'equalsIgnoreCase(String?)': (text, other) => other !== null && compareFolded(text, other) === 0,
  'compareTo(String)': compareTexts,
  'compareToIgnoreCase(String)': compareFolded,
  'concat(String)': (text, other) => text + other,
  'toUpperCase()': (text) => text.toUpperCase(),
  'toLowerCase()': (text) => text.toLowerCase(),
  'trim()': trim,
  'strip()': (text) => stripped(text, isWhitespace, 'both'),
  'stripLeading()': (text) => stripped(text, isWhitespace, 'start'),
  'stripTrailing()': (text) => stripped(text, isWhitespace, 'end'),
  'stripIndent()': stripIndent,
  'intern()': (text) => text,
  'repeat(int)': repeat,
  'replace(CharSequence, CharSequence)': replaceText,
  'replace(char, char)': replaceText,
  'replaceAll(String, String)': (text, source, replacement) =>
    replaceMatches(new Regex(source), text, replacement),
  'replaceFirst(String, String)': (text, source, replacement) =>
    replaceMatches(new Regex(source), text, replacement, 1),
  'matches(String)': (text, source) => new Regex(source).pattern.matchesWhole(text),
  'split(String)': (text, source) => stringArray(new Regex(source).split(text)),
  'split(String, int)': (text, source, limit) => stringArray(new Regex(source).split(text, limit)),
  'toCharArray()': characters,
});

export const CHARACTER_TESTS: Record<string, (sign: string) => boolean> = {
  isDigit: (sign) => /\p{Nd}/u.test(sign),
  isLetter: (sign) => /\p{L}/u.test(sign),
  isLetterOrDigit: (sign) => /[\p{L}\p{Nd}]/u.test(sign),
  isUpperCase: (sign) => /\p{Uppercase}/u.test(sign),
  isLowerCase: (sign) => /\p{Lowercase}/u.test(sign),
  isWhitespace,
};

export const STRING_CLASSES: ClassDefinition[] = [
  { name: CHAR_SEQUENCE, methods: SEQUENCE_METHODS },
  {
    name: STRING,
    bases: [CHAR_SEQUENCE, 'java.lang.Comparable', 'java.io.Serializable'],
    methods: STRING_METHODS,
    fields: {
      CASE_INSENSITIVE_ORDER: () => asThing((left, right) => compareFolded(textOf(left), textOf(right))),
    },
    statics: staticsOf({
      'new()': () => '',
      'new(CharSequence)': (text) => text,
      'new(char[])': (signs: Thing[]) => join('', signs),
      'valueOf(char[])': (signs: Thing[]) => join('', signs),
      'valueOf(Object)': textOf,
      'join(CharSequence, Iterable)': join,
      'join(CharSequence, ...)': (separator, ...parts) => join(separator, parts),
    }),
  },
  {
    name: 'java.lang.Character',
    bases: ['java.lang.Comparable', 'java.io.Serializable'],
    methods: methodsOf<Character>()({ 'charValue()': (character) => character }),
    statics: {
      ...staticsOf(
        Object.fromEntries(Object.entries(CHARACTER_TESTS).map(([name, test]) => [`${name}(char)`, test])),
      ),
      ...staticsOf({
        'valueOf(char)': (sign) => new Character(sign),
        'toString(char)': (sign) => sign,
        'toUpperCase(char)': (sign) => new Character(upperSign(sign)),
        'toLowerCase(char)': (sign) => new Character(lowerSign(sign)),
        'getNumericValue(char)': (sign) => (/[\da-z]/i.test(sign) ? parseInt(sign, 36) : -1),
      }),
    },
    restore: (stored) =>
      isJavaValue(stored) && typeof stored.value === 'string' && stored.value.length === 1
        ? new Character(stored.value)
        : damaged(stored),
  },
];

/** `index` is where a part was found, or negative if it was not. */
export const textBefore = (text: string, index: number): string => (index < 0 ? text : text.slice(0, index));
export const textAfter = (text: string, index: number, part: string): string =>
  index < 0 ? '' : text.slice(index + part.length);
