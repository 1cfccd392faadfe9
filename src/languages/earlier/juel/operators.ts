import { toStorable } from '../../bounds.ts';
import { HostObject } from '../../host-object.ts';
import { compare } from '../java/members.ts';
import { remainder } from '../java/numbers.ts';
import {
  counted,
  describe,
  fail,
  isMap,
  isNumeric,
  isSame,
  keysOf,
  numberIn,
  textOf,
  type Thing,
} from '../java/things.ts';
import type { CodeContext } from '../../language.ts';
import { isTemporal, toText } from '../../values.ts';

// The coercions are those of the Expression Language standard, JSR 245.

export function toBoolean(thing: Thing): boolean {
  if (typeof thing === 'boolean' || thing === null) return thing ?? false;
  return typeof thing === 'string'
    ? thing.toLowerCase() === 'true'
    : fail(`${describe(thing)} is not true or false`);
}

export function toNumber(thing: Thing): number {
  return thing === null || thing === '' ? 0 : numberIn(thing);
}

/** Lists and maps read as JSON. */
export function toTemplateText(thing: Thing): string {
  return thing instanceof HostObject || typeof thing === 'number' ? textOf(thing) : toText(toStorable(thing));
}

export function isEmpty(thing: Thing): boolean {
  if (isMap(thing)) return keysOf(thing).length === 0;
  return thing === null || ((typeof thing === 'string' || Array.isArray(thing)) && thing.length === 0);
}

const eitherIs = (type: string, left: Thing, right: Thing): boolean =>
  typeof left === type || typeof right === type;

function equals(left: Thing, right: Thing, context: CodeContext): boolean {
  if (left === right) return true;
  if (left === null || right === null) return false;
  if (isTemporal(left) && isTemporal(right)) return compare(left, right, context) === 0;
  if (eitherIs('number', left, right)) return toNumber(left) === toNumber(right);
  if (eitherIs('boolean', left, right)) return toBoolean(left) === toBoolean(right);
  return eitherIs('string', left, right) ? textOf(left) === textOf(right) : isSame(left, right);
}

/** NaN where one side is null, which makes every comparison false. */
function order(left: Thing, right: Thing, context: CodeContext): number {
  if (left === right) return 0;
  if (left === null || right === null) return NaN;
  if (isTemporal(left) || isTemporal(right)) return compare(left, right, context);
  if (eitherIs('number', left, right)) return compare(toNumber(left), toNumber(right), context);
  if (eitherIs('string', left, right)) return compare(textOf(left), textOf(right), context);
  return compare(left, right, context);
}

const concatenate = (left: Thing, right: Thing): string =>
  counted(toTemplateText(left) + toTemplateText(right));
const isWords = (thing: Thing): boolean => typeof thing === 'string' && thing !== '' && !isNumeric(thing);

function add(left: Thing, right: Thing, isBare: boolean): Thing {
  const words = [left, right].find(isWords);
  if (words === undefined) return toNumber(left) + toNumber(right);
  return isBare
    ? concatenate(left, right)
    : fail(`${describe(words)} is not a number. To join text, use concat() or +=`);
}

export function operate(
  operator: string,
  left: Thing,
  right: Thing,
  context: CodeContext,
  isBare: boolean,
): Thing {
  switch (operator) {
    case '==':
      return equals(left, right, context);
    case '!=':
      return !equals(left, right, context);
    case '<':
      return order(left, right, context) < 0;
    case '<=':
      return order(left, right, context) <= 0;
    case '>':
      return order(left, right, context) > 0;
    case '>=':
      return order(left, right, context) >= 0;
    case '+=':
      return concatenate(left, right);
    case '+':
      return add(left, right, isBare);
    case '-':
      return toNumber(left) - toNumber(right);
    case '*':
      return toNumber(left) * toNumber(right);
    default:
      if (left === null && right === null) return 0;
      return operator === '/' ? toNumber(left) / toNumber(right) : remainder(toNumber(left), toNumber(right));
  }
}
