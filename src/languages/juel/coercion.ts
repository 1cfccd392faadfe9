// How JUEL turns a value into the type that an operator or a method needs, by JSR 245.
import { isInstance, isKnownClass, classWithSimpleName, lineageOf, standInsFor } from '../java/classes.ts';
import { ENUM, EnumConstant } from '../java/enums.ts';
import { findField } from '../java/members.ts';
import { BigDecimal } from '../java/numbers/big-decimal.ts';
import {
  BigInteger,
  Double,
  findDouble,
  findWhole,
  isNumber,
  toBigDecimal,
  toDouble,
  toInt,
  toLong,
  toWhole,
  type JavaNumber,
} from '../java/numbers/numbers.ts';
import { describe, textOf } from '../java/objects.ts';
import { raise } from '../java/raise.ts';
import { isFromPlainJson } from '../java/stored.ts';
import { Character } from '../java/text/character.ts';
import type { Thing } from '../java/things.ts';

export function fail(message: string, exception = 'ELException'): never {
  return raise(exception, message, { explanation: message });
}

export function asBoolean(thing: Thing): boolean {
  if (typeof thing === 'boolean' || thing === null) return thing ?? false;
  return typeof thing === 'string'
    ? thing.toLowerCase() === 'true'
    : fail(`${describe(thing)} is not true or false`);
}

export function asText(thing: Thing): string {
  if (thing === null) return '';
  return thing instanceof EnumConstant ? thing.name : textOf(thing);
}

/** Text is left for its reader, since each type of number reads it in its own way. */
function numberOrText(thing: Thing): JavaNumber | string {
  if (thing === null || thing === '') return 0;
  if (thing instanceof Character) return thing.code;
  if (typeof thing === 'string' || isNumber(thing)) return thing;
  // An object that knows why it cannot be used says so here.
  if (isInstance(thing, 'Number')) textOf(thing);
  return fail(`${describe(thing)} is not a number`);
}

function notANumber(text: string, kind: string): never {
  return fail(`${describe(text)} is not ${findDouble(text) === undefined ? 'a number' : kind}`);
}

export function asDouble(thing: Thing): number {
  const given = numberOrText(thing);
  return typeof given === 'string' ? (findDouble(given) ?? notANumber(given, 'a number')) : toDouble(given);
}

export function asLong(thing: Thing): bigint {
  const given = numberOrText(thing);
  return typeof given === 'string'
    ? (findWhole(given, 64) ?? notANumber(given, 'a whole number'))
    : toLong(given);
}

export function asWhole(thing: Thing): bigint {
  const given = numberOrText(thing);
  return typeof given === 'string'
    ? (findWhole(given) ?? notANumber(given, 'a whole number'))
    : toWhole(given);
}

/** JUEL goes by way of a double, and keeps every digit of its binary fraction. */
export function asDecimal(thing: Thing): BigDecimal {
  const given = numberOrText(thing);
  if (typeof given === 'string') return BigDecimal.parse(given);
  return given instanceof BigDecimal || given instanceof BigInteger
    ? toBigDecimal(given)
    : BigDecimal.exactly(toDouble(given));
}

export function asConstantOf(className: string, thing: Thing): Thing {
  if (thing === '' || thing === null || isInstance(thing, className)) return thing || null;
  const constant = typeof thing === 'string' ? findField(className, thing) : undefined;
  return constant ?? fail(`${describe(thing)} is not a constant of ${className}`);
}

const isNumeric = (thing: Thing): boolean =>
  thing === null || isNumber(thing) || (typeof thing === 'string' && findDouble(thing || '0') !== undefined);

/** For the arguments of a method. Undefined where there is no way. */
export function coerceArgument(thing: Thing, type: string): Thing | undefined {
  switch (type) {
    case 'int':
      return isNumeric(thing) ? toInt(thing instanceof Double ? thing : asLong(thing)) : undefined;
    case 'long':
      return isNumeric(thing) ? asLong(thing) : undefined;
    case 'double':
      return isNumeric(thing) ? new Double(asDouble(thing)) : undefined;
    case 'BigDecimal':
      return isNumeric(thing) ? asDecimal(thing) : undefined;
    case 'boolean':
      return thing === null || typeof thing === 'string' ? asBoolean(thing) : undefined;
    case 'String':
      return asText(thing);
    default: {
      for (const standIn of standInsFor(thing))
        if (isFromPlainJson(thing) && isInstance(standIn, type)) return standIn;
      const className = typeof thing === 'string' ? (classWithSimpleName(type) ?? '') : '';
      return isKnownClass(className) && lineageOf(className).names.has(ENUM)
        ? asConstantOf(className, thing)
        : undefined;
    }
  }
}
