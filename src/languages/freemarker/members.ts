// Keys, properties and methods.
import { standInsFor } from '../java/classes.ts';
import { JavaMap } from '../java/collections/map.ts';
import { callMethod, findClassMethod, findMethod, propertyOf } from '../java/members.ts';
import { isNumber, toBigDecimal, toInt, toLong } from '../java/numbers/numbers.ts';
import { fromStored, isFromPlainJson, toStored } from '../java/stored.ts';
import { Character } from '../java/text/character.ts';
import type { Thing } from '../java/things.ts';
import {
  fail,
  findHash,
  findSequence,
  findString,
  isBean,
  MarkedDate,
  NOTHING,
  typeOf,
  wrongType,
  type Present,
} from './values.ts';

export function memberOf(target: Present, key: Present, source: string): Thing {
  if (isNumber(key)) {
    const index = toInt(key);
    const items = findSequence(target);
    if (items) return items[index] ?? null;
    const text = findString(target) ?? wrongType(source, target, 'a sequence or string');
    return text[index] ?? fail(`${source} has no character at ${index}`);
  }
  const name = findString(key) ?? wrongType(`The key of ${source}`, key, 'a number, range or string');
  if (isBean(target)) return propertyOf(target, name);
  return (findHash(target) ?? wrongType(source, target, 'a hash')).get(name);
}

function forJava(thing: Thing): Thing {
  if (thing instanceof MarkedDate) return thing.date;
  return thing === NOTHING ? '' : thing;
}

/** Tried on a copy, since the method may change it. */
function hasOwnMethod(target: Present, name: string, args: Thing[]): boolean {
  const copy = isFromPlainJson(target) ? fromStored(toStored(target)) : null;
  return copy !== null && findClassMethod(copy, name, args) !== undefined;
}

/** Plain JSON may have been an object on the server, such as a node of Spin, and then it has methods. */
export function callMember(target: Present, name: string, given: Thing[], source: string): Thing {
  const args = given.map(forJava);
  // A method without a result writes nothing, where one that gives null is missing its value.
  if (isBean(target))
    return callMethod(target, name, args) ?? (/^(set|remove)[A-Z]/.test(name) ? NOTHING : null);
  // A method that its plain class has too is no sign of that.
  const isSettled = isNumber(target) || hasOwnMethod(target, name, args);
  for (const standIn of isSettled ? [] : standInsFor(target)) {
    const result =
      standIn === null || standIn instanceof JavaMap ? undefined : findMethod(standIn, name, args);
    if (result !== undefined) return result;
  }
  return fail(
    `${source} is ${typeOf(target)}, whose Java methods FreeMarker hides. Use a built-in in place of ${name}()`,
  );
}

/** A template's own numbers are BigDecimals. */
export function coerceArgument(argument: Thing, type: string): Thing | undefined {
  if (type === 'char')
    return typeof argument === 'string' && argument.length === 1 ? new Character(argument) : undefined;
  if (type === 'String') return findString(argument);
  if (!isNumber(argument) || toBigDecimal(argument).trimmed().scale > 0) return undefined;
  if (type === 'int') return BigInt(toInt(argument)) === toLong(argument) ? toInt(argument) : undefined;
  return type === 'long' ? toLong(argument) : undefined;
}
