// String.format and its kin.
import { reserveText } from '../../sizes.ts';
import type { Stateless } from '../base-classes.ts';
import type { ClassDefinition } from '../classes.ts';
import { hashOf, joined, textOf } from '../objects.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { Character } from '../text/character.ts';
import type { Thing } from '../things.ts';
import { currentWorld } from '../world.ts';
import { formatTime } from './dates.ts';
import { DEFAULT_LOCALE, upperCase, type Locale } from './locale.ts';
import { formatDecimal, formatWhole } from './number-conversions.ts';
import { rejectFlags, specifiersIn, wrongClass, type Specifier } from './specifiers.ts';

function formatCharacter(specifier: Specifier, argument: NonNullable<Thing>): string {
  if (argument instanceof Character) return argument.value;
  if (typeof argument !== 'number') return wrongClass(specifier, argument);
  if (argument < 0 || argument > 0x10ffff)
    raise('IllegalFormatCodePointException', `Code point = 0x${(argument >>> 0).toString(16)}`);
  return String.fromCodePoint(argument);
}

function convert(specifier: Specifier, argument: Thing, locale: Locale): string {
  const { conversion, precision } = specifier;
  if (conversion === 's') rejectFlags(specifier, '#');
  if (conversion === 'b') return String(argument !== null && argument !== false).slice(0, precision);
  if (argument === null || conversion === 's') return textOf(argument).slice(0, precision);
  if (conversion === 'h') return (hashOf(argument) >>> 0).toString(16).slice(0, precision);
  if (conversion === 'c') return formatCharacter(specifier, argument);
  if (conversion === 't') return formatTime(specifier, argument, locale);
  return ('dox'.includes(conversion) ? formatWhole : formatDecimal)(specifier, argument, locale);
}

function justified(text: string, { flags, width = 0 }: Specifier): string {
  reserveText(width);
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

function formatIn(locale: Locale, template: string, ...args: Thing[]): string {
  let taken = 0;
  let position = 0;
  return joined(specifiersIn(template), '', (part) => {
    if (typeof part === 'string') return part;
    if (part.conversion === 'n') return '\n';
    if (part.conversion === '%') return justified('%', part);
    if (!part.flags.includes('<')) position = part.index ?? ++taken;
    // A lone null stands for no array of arguments, and then each of them is null.
    const argument = args.length === 1 && args[0] === null ? null : args[position - 1];
    if (argument === undefined) raise('MissingFormatArgumentException', `Format specifier '${part.source}'`);
    const text = convert(part, argument, locale);
    return justified(part.isUpperCase ? upperCase(text, locale) : text, part);
  });
}

const format = (template: string, ...args: Thing[]): string => formatIn(DEFAULT_LOCALE, template, ...args);

function printIn(stream: Stateless, locale: Locale, template: string, ...args: Thing[]): Thing {
  currentWorld().output.write(formatIn(locale, template, ...args));
  return stream;
}

const print = (stream: Stateless, template: string, ...args: Thing[]): Thing =>
  printIn(stream, DEFAULT_LOCALE, template, ...args);

export const FORMATTER_CLASSES: ClassDefinition[] = [
  {
    name: 'java.lang.String',
    statics: staticsOf({ 'format(String, ...)': format, 'format(Locale, String, ...)': formatIn }),
    methods: methodsOf<string>()({
      'formatted(...)': format,
      // JUEL can name no class, so its users call the static method on any text.
      'format(String, ...)': (_text, template, ...args) => format(template, ...args),
    }),
  },
  {
    name: 'java.io.PrintStream',
    methods: methodsOf<Stateless>()({
      'printf(String, ...)': print,
      'printf(Locale, String, ...)': printIn,
      'format(String, ...)': print,
      'format(Locale, String, ...)': printIn,
    }),
  },
];
