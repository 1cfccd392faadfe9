// How Nashorn turns an argument into the type of a parameter.
import { itemsOf } from '../../java/collections/iteration.ts';
import { Double, isNumber, toDouble, toInt, toLong } from '../../java/numbers/numbers.ts';
import { textOf } from '../../java/objects.ts';
import { Character } from '../../java/text/character.ts';
import { asListOf, isJavaArray, type Thing } from '../../java/things.ts';

const WHOLE_TYPES: Record<string, (number: Double) => Thing> = {
  byte: (number) => (toInt(number) << 24) >> 24,
  short: (number) => (toInt(number) << 16) >> 16,
};

/** Tried first, so that a number goes to the overload that takes another kind of number, and not to one for text. */
export function convertNumber(argument: Thing, type: string): Thing | undefined {
  if (!isNumber(argument)) return undefined;
  if (type === 'int') return toInt(argument);
  if (type === 'long') return toLong(argument);
  const number = new Double(toDouble(argument));
  if (type === 'double' || type === 'float') return number;
  return Object.hasOwn(WHOLE_TYPES, type) ? WHOLE_TYPES[type]?.(number) : undefined;
}

/** As JavaScript's `String` gives it. */
const scriptTextOf = (thing: Thing): string =>
  thing instanceof Double ? String(thing.value) : textOf(thing);

export function convert(argument: Thing, type: string): Thing | undefined {
  if (type.endsWith('[]'))
    return Array.isArray(argument) && !isJavaArray(argument) ? arrayOf(type, itemsOf(argument)) : undefined;
  if (argument === null) return undefined;
  switch (type) {
    case 'String':
    case 'java.lang.String':
      return Array.isArray(argument) ? undefined : scriptTextOf(argument);
    case 'char':
      return typeof argument === 'string' && argument.length === 1 ? new Character(argument) : undefined;
    case 'boolean':
      return typeof argument === 'object' ? undefined : Boolean(argument);
    default:
      return convertNumber(typeof argument === 'object' ? argument : new Double(Number(argument)), type);
  }
}

const BOXES: Record<string, string> = {
  'java.lang.Integer': 'int',
  'java.lang.Long': 'long',
  'java.lang.Double': 'double',
};

/** For an item of an array whose type is, say, `int[]`. */
export function itemFor(arrayType: string, item: Thing): Thing {
  const named = arrayType.slice(0, -2);
  const type = Object.hasOwn(BOXES, named) ? (BOXES[named] ?? named) : named;
  if (item === null && /^[a-z]+$/.test(named)) return itemFor(arrayType, named === 'char' ? '\0' : 0);
  return convertNumber(item, type) ?? convert(item, type) ?? item;
}

export function arrayOf(type: string, items: Thing[]): Thing[] {
  const fullName = /^(String|Object)\[/.test(type) ? `java.lang.${type}` : type;
  return asListOf(
    fullName,
    items.map((item) => itemFor(type, item)),
  );
}
