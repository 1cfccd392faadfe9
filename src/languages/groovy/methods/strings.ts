import type { ClassDefinition } from '../../java/classes.ts';
import { BigDecimal, findDecimal } from '../../java/numbers/big-decimal.ts';
import {
  BigInteger,
  Double,
  findDouble,
  findWhole,
  Float,
  isNumber,
  parseDouble,
  parseWhole,
  toInt,
} from '../../java/numbers/numbers.ts';
import { describe, joined, textOf } from '../../java/objects.ts';
import { raise } from '../../java/raise.ts';
import { methodsOf } from '../../java/signatures.ts';
import { TextBuilder } from '../../java/text/builder.ts';
import { Character } from '../../java/text/character.ts';
import { Regex } from '../../java/text/regex.ts';
import {
  CHAR_SEQUENCE,
  characters,
  charAt,
  isBlank,
  lowerSign,
  repeat,
  sought,
  STRING,
  substring,
  trim,
  upperSign,
} from '../../java/text/strings.ts';
import { refuse, stringArray, type Closure, type Thing } from '../../java/things.ts';
import { counted, reserveText } from '../../sizes.ts';
import { isTrue } from '../values/comparison.ts';
import { Range } from '../values/range.ts';
import { groovyText } from '../values/text.ts';
import { positionOf } from './collections.ts';

const reversed = (text: string): string => counted(Array.from(text)).reverse().join('');

function partAt(text: string, index: Thing): string {
  if (index instanceof Range) {
    if (index.size === 0) return '';
    const { start, end, isReverse } = index.positionsIn(text.length);
    return isReverse ? reversed(substring(text, start, end)) : substring(text, start, end);
  }
  if (Array.isArray(index)) return joined(index, '', (one) => partAt(text, one));
  const position = positionOf(
    isNumber(index) ? toInt(index) : refuse(`${describe(index)} as an index`),
    text.length,
  );
  return substring(text, position, position + 1);
}

function padding(count: number, filler = ' '): string {
  reserveText(count);
  return ''.padEnd(count, filler);
}

function centered(text: string, width: number, filler?: string): string {
  const missing = Math.max(0, width - text.length);
  return padding(Math.floor(missing / 2), filler) + text + padding(Math.ceil(missing / 2), filler);
}

function tokens(text: string, separators = ' \t\n\r\f'): string[] {
  const signs = new Set(counted(separators));
  const marked = counted(Array.from(text)).map((sign) => (signs.has(sign) ? '\0' : sign));
  return marked.join('').split('\0').filter(Boolean);
}

export function linesOf(text: string): string[] {
  const lines = counted(text.split(/\r\n?|\n/));
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

const eachLine = (text: string, change: (line: string) => string): string =>
  counted(text.split(/\r\n?|\n/))
    .map(change)
    .join('\n');
const stripIndent = (text: string, width: number): string =>
  eachLine(text, (line) => (isBlank(line) ? line : line.slice(width)));

function stripMargin(text: string, margin = '|'): string {
  return eachLine(text, (line) =>
    line.trimStart().startsWith(margin.charAt(0)) ? line.trimStart().slice(1) : line,
  );
}

function shifted(text: string, by: number): string {
  if (text === '') return by > 0 ? '\0' : raise('IllegalArgumentException', 'the string is empty');
  return text.slice(0, -1) + String.fromCharCode(text.charCodeAt(text.length - 1) + by);
}

function occurrences(text: string, part: string): number {
  let count = 0;
  if (part === '') return text.length + 1;
  for (let at = text.indexOf(sought(text, part)); at >= 0; at = text.indexOf(part, at + 1)) count += 1;
  return count;
}

function visitLines(text: string, first: number, closure: Closure): Thing {
  return (
    linesOf(text)
      .map((line, index) =>
        closure.parameterCount === 2 ? closure.call(line, first + index) : closure.call(line),
      )
      .at(-1) ?? null
  );
}

function lengthWhile(text: string, closure: Closure): number {
  const index = counted(text.split('')).findIndex((sign) => !isTrue(closure.call(new Character(sign))));
  return index < 0 ? text.length : index;
}

const STRING_METHODS = methodsOf<string>()({
  'plus(Object)': (text, other) => text + groovyText(other),
  'minus(Pattern)': (text, regex: Regex) => regex.replace(text, () => '', 1),
  'minus(Object)': (text, other) => text.replace(sought(text, groovyText(other)), ''),
  'multiply(Number)': (text, times) => repeat(text, toInt(times)),
  'leftShift(Object)': (text, other) => new TextBuilder('java.lang.StringBuffer', text + textOf(other)),
  'bitwiseNegate()': (text) => new Regex(text),
  'next()': (text) => shifted(text, 1),
  'previous()': (text) => shifted(text, -1),
  'isCase(Object)': (text, thing) => thing !== null && text === textOf(thing),
  'capitalize()': (text) => upperSign(text.charAt(0)) + text.slice(1),
  'uncapitalize()': (text) => lowerSign(text.charAt(0)) + text.slice(1),
  'reverse()': reversed,
  'take(int)': (text, count) => text.slice(0, Math.max(0, count)),
  'drop(int)': (text, count) => text.slice(Math.max(0, count)),
  'takeWhile(Closure)': (text, closure) => text.slice(0, lengthWhile(text, closure)),
  'dropWhile(Closure)': (text, closure) => text.slice(lengthWhile(text, closure)),
  'takeRight(int)': (text, count) => (count > 0 ? text.slice(-count) : ''),
  'dropRight(int)': (text, count) => (count > 0 ? text.slice(0, -count) : text),
  'padLeft(Number)': (text, width) => padding(toInt(width) - text.length) + text,
  'padLeft(Number, CharSequence)': (text, width, filler) =>
    padding(toInt(width) - text.length, filler) + text,
  'padRight(Number)': (text, width) => text + padding(toInt(width) - text.length),
  'padRight(Number, CharSequence)': (text, width, filler) =>
    text + padding(toInt(width) - text.length, filler),
  'center(Number)': (text, width) => centered(text, toInt(width)),
  'center(Number, CharSequence)': (text, width, filler) => centered(text, toInt(width), filler),
  'tokenize()': tokens,
  'tokenize(CharSequence)': tokens,
  'tokenize(char)': tokens,
  'split()': (text) => stringArray(tokens(text)),
  'readLines()': linesOf,
  'eachLine(Closure)': (text, closure) => visitLines(text, 0, closure),
  'eachLine(int, Closure)': visitLines,
  'stripIndent(int)': stripIndent,
  'stripMargin()': stripMargin,
  'stripMargin(CharSequence)': stripMargin,
  'normalize()': (text) => eachLine(text, String),
  'count(CharSequence)': occurrences,
  'toList()': (text) => counted(text.split('')),
  'getChars()': characters,
  'isAllWhitespace()': isBlank,
  'containsIgnoreCase(CharSequence)': (text, part) =>
    text.toLowerCase().includes(sought(text, part.toLowerCase())),
  'toCharacter()': (text) => new Character(charAt(text, 0)),
  'toBoolean()': (text) => ['true', 'y', '1'].includes(trim(text).toLowerCase()),
  'toShort()': (text) => Number(parseWhole(trim(text), 16)),
  'toInteger()': (text) => Number(parseWhole(trim(text), 32)),
  'toLong()': (text) => parseWhole(trim(text), 64),
  'toBigInteger()': (text) => new BigInteger(parseWhole(trim(text))),
  'toFloat()': (text) => new Float(parseDouble(text)),
  'toDouble()': (text) => new Double(parseDouble(text)),
  'toBigDecimal()': (text) => BigDecimal.parse(trim(text)),
  'isInteger()': (text) => findWhole(trim(text), 32) !== undefined,
  'isLong()': (text) => findWhole(trim(text), 64) !== undefined,
  'isBigInteger()': (text) => findWhole(trim(text)) !== undefined,
  'isFloat()': (text) => findDouble(text) !== undefined,
  'isDouble()': (text) => findDouble(text) !== undefined,
  'isBigDecimal()': (text) => findDecimal(trim(text)) !== undefined,
  'isNumber()': (text) => findDecimal(trim(text)) !== undefined,
});

const APPENDING = methodsOf<TextBuilder>()({
  'leftShift(Object)': (builder, part) => builder.append(groovyText(part)),
});

export const STRING_OPERATORS: ClassDefinition[] = [
  { name: STRING, groovyMethods: STRING_METHODS },
  {
    name: CHAR_SEQUENCE,
    groovyMethods: methodsOf<Thing>()({
      'size()': (text) => textOf(text).length,
      'getAt(Number)': (text, index) => partAt(textOf(text), index),
      'getAt(Collection)': (text, indexes: Thing) => partAt(textOf(text), indexes),
      'contains(CharSequence)': (text, part) => textOf(text).includes(sought(textOf(text), part)),
      'plus(Object)': (text, other) => textOf(text) + groovyText(other),
    }),
  },
  {
    name: 'java.lang.AbstractStringBuilder',
    groovyMethods: methodsOf<TextBuilder>()({
      'leftShift(Object)': (builder, part) => builder.append(textOf(part)),
    }),
  },
  { name: 'java.io.StringWriter', groovyMethods: APPENDING },
];
