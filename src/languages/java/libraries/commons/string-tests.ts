// The methods of StringUtils that ask something of a text. All take null.
import { counted } from '../../../sizes.ts';
import { isInstance, type MethodTable } from '../../classes.ts';
import { describe, textOf } from '../../objects.ts';
import { staticsOf } from '../../signatures.ts';
import { CHARACTER_TESTS, folded, isBlank, sought } from '../../text/strings.ts';
import { refuse, type Thing } from '../../things.ts';

export type Text = string | null;

export const hasNoText = (text: Text): boolean => text === null || isBlank(counted(text));
const hasNoLength = (text: Text): boolean => !text;

/** The arguments of a method that takes any number of texts. */
export function textsIn(things: Thing[]): Text[] {
  return things.map((thing) => {
    if (thing === null) return null;
    return isInstance(thing, 'CharSequence')
      ? counted(textOf(thing))
      : refuse(`a way to take ${describe(thing)} for a text`);
  });
}

type Relation = (text: Text, other: Text) => boolean;

const relation =
  (holds: (text: string, other: string) => boolean, holdsForNulls: boolean): Relation =>
  (text, other) =>
    text === null || other === null ? holdsForNulls && text === other : holds(counted(text), other);

export const ignoringCase =
  (holds: Relation): Relation =>
  (text, other) =>
    holds(text && folded(text), other && folded(other));

const equals = relation((text, other) => text === other, true);
const contains = relation((text, part) => text.includes(sought(text, part)), false);
export const startsWith = relation((text, part) => text.startsWith(part), true);
export const endsWith = relation((text, part) => text.endsWith(part), true);

const RELATIONS = Object.entries({ equals, contains, startsWith, endsWith }).flatMap(([name, holds]) => [
  [`${name}(CharSequence?, CharSequence?)`, holds] as const,
  [`${name}IgnoreCase(CharSequence?, CharSequence?)`, ignoringCase(holds)] as const,
]);

const withAny =
  (holds: Relation) =>
  (text: Text, ...others: Thing[]): boolean =>
    several(others).some((other) => holds(text, other));

/** The second generation of the library takes the empty text to be numeric, and the third does not. */
export function characterTests(passesEmpty: boolean): MethodTable {
  const consistsOf = (test: string, whenEmpty: boolean) => (text: Text) => {
    if (!text) return text !== null && whenEmpty;
    return counted(text.split('')).every((sign) => CHARACTER_TESTS[test]?.(sign));
  };
  return staticsOf({
    'isNumeric(CharSequence?)': consistsOf('isDigit', passesEmpty),
    'isAlpha(CharSequence?)': consistsOf('isLetter', passesEmpty),
    'isAlphanumeric(CharSequence?)': consistsOf('isLetterOrDigit', passesEmpty),
    'isWhitespace(CharSequence?)': consistsOf('isWhitespace', true),
    'isAllLowerCase(CharSequence?)': consistsOf('isLowerCase', false),
    'isAllUpperCase(CharSequence?)': consistsOf('isUpperCase', false),
  });
}

export const TEXT_TESTS: MethodTable = {
  ...staticsOf(Object.fromEntries(RELATIONS)),
  ...staticsOf({
    'isEmpty(CharSequence?)': hasNoLength,
    'isNotEmpty(CharSequence?)': (text) => !hasNoLength(text),
    'isBlank(CharSequence?)': hasNoText,
    'isNotBlank(CharSequence?)': (text) => !hasNoText(text),
    'length(CharSequence?)': (text) => text?.length ?? 0,
    'indexOf(CharSequence?, CharSequence?)': (text, part) =>
      text === null || part === null ? -1 : counted(text).indexOf(sought(text, part)),
    'lastIndexOf(CharSequence?, CharSequence?)': (text, part) =>
      text === null || part === null ? -1 : counted(text).lastIndexOf(sought(text, part)),
    'countMatches(CharSequence?, CharSequence?)': (text, part) =>
      text && part ? counted(counted(text).split(sought(text, part))).length - 1 : 0,
  }),
};

export const LATER_TEXT_TESTS = staticsOf({
  'isAnyEmpty(...)': (...texts) => several(texts).some(hasNoLength),
  'isNoneEmpty(...)': (...texts) => !several(texts).some(hasNoLength),
  'isAllEmpty(...)': (...texts) => several(texts).every(hasNoLength),
  'isAnyBlank(...)': (...texts) => several(texts).some(hasNoText),
  'isNoneBlank(...)': (...texts) => !several(texts).some(hasNoText),
  'isAllBlank(...)': (...texts) => several(texts).every(hasNoText),
  'equalsAny(CharSequence?, ...)': withAny(equals),
  'equalsAnyIgnoreCase(CharSequence?, ...)': withAny(ignoringCase(equals)),
  'startsWithAny(CharSequence?, ...)': (text, ...parts) =>
    Boolean(text) && withAny(startsWith)(text, ...parts),
  'endsWithAny(CharSequence?, ...)': (text, ...parts) => Boolean(text) && withAny(endsWith)(text, ...parts),
});

/** Groovy passes a lone null as the array itself, which the library takes for no texts. */
function several(things: Thing[]): Text[] {
  return things.length === 1 && things[0] === null ? [] : textsIn(things);
}
