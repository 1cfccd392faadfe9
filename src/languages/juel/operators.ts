import { isInstance } from '../java/classes.ts';
import { JavaMap } from '../java/collections/map.ts';
import { itemsOf } from '../java/collections/iteration.ts';
import { EnumConstant } from '../java/enums.ts';
import {
  calculateDecimals,
  calculateDoubles,
  calculateLongs,
  calculateWholes,
  type Operator,
} from '../java/numbers/arithmetic.ts';
import { BigDecimal } from '../java/numbers/big-decimal.ts';
import { BigInteger, compareDoubles, Double, Float, isNumber } from '../java/numbers/numbers.ts';
import { compareTexts, describe, findOrder, isSame } from '../java/objects.ts';
import type { Thing } from '../java/things.ts';
import { asBoolean, asConstantOf, asDecimal, asDouble, asLong, asText, asWhole, fail } from './coercion.ts';

type Test = (thing: Thing) => boolean;

const isDecimal: Test = (thing) => thing instanceof BigDecimal;
const isBigInteger: Test = (thing) => thing instanceof BigInteger;
const isDouble: Test = (thing) => thing instanceof Double;
const isLong = (thing: Thing): thing is number | bigint =>
  typeof thing === 'number' || typeof thing === 'bigint';
const isText: Test = (thing) => typeof thing === 'string';
const hasFraction: Test = (thing) => isDouble(thing) || (typeof thing === 'string' && /[.eE]/.test(thing));

export function isEmpty(thing: Thing): boolean {
  if (thing instanceof JavaMap) return thing.size === 0;
  if (Array.isArray(thing) || typeof thing === 'string') return thing.length === 0;
  return thing === null || (isInstance(thing, 'Collection') && itemsOf(thing).length === 0);
}

export function calculate(operator: Operator, left: Thing, right: Thing): Thing {
  if (left === null && right === null) return 0n;
  if (isLong(left) && isLong(right) && operator !== '/')
    return calculateLongs(operator, BigInt(left), BigInt(right));
  const either = (test: Test): boolean => test(left) || test(right);
  const inDoubles = (): Double => new Double(calculateDoubles(operator, asDouble(left), asDouble(right)));
  if (operator === '/') {
    if (!either(isDecimal) && !either(isBigInteger)) return inDoubles();
    const dividend = asDecimal(left);
    return dividend.divideToScale(asDecimal(right), dividend.scale, 'HALF_UP');
  }
  if (either(isDecimal) || either(hasFraction)) {
    const isExact = operator !== '%' && (either(isDecimal) || either(isBigInteger));
    return isExact ? calculateDecimals(operator, asDecimal(left), asDecimal(right)) : inDoubles();
  }
  if (either(isBigInteger)) return new BigInteger(calculateWholes(operator, asWhole(left), asWhole(right)));
  return calculateLongs(operator, asLong(left), asLong(right));
}

export function negate(thing: Thing): Thing {
  if (typeof thing === 'number') return -thing | 0;
  if (thing instanceof BigDecimal) return thing.negate();
  if (thing instanceof BigInteger) return new BigInteger(-thing.value);
  if (thing instanceof Float) return new Float(-thing.value);
  return hasFraction(thing) ? new Double(-asDouble(thing)) : calculateLongs('-', 0n, asLong(thing));
}

export function equals(left: Thing, right: Thing): boolean {
  if (left === right) return true;
  if (left === null || right === null) return false;
  const either = (test: Test): boolean => test(left) || test(right);
  if (either(isDecimal)) return asDecimal(left).equals(asDecimal(right));
  if (either(isDouble)) return compareDoubles(asDouble(left), asDouble(right)) === 0;
  if (either(isBigInteger)) return asWhole(left) === asWhole(right);
  if (either(isLong)) return asLong(left) === asLong(right);
  if (typeof left === 'boolean' || typeof right === 'boolean') return asBoolean(left) === asBoolean(right);
  if (left instanceof EnumConstant) return left === asConstantOf(left.className, right);
  if (right instanceof EnumConstant) return right === asConstantOf(right.className, left);
  return either(isText) ? asText(left) === asText(right) : isSame(left, right);
}

function isLess(left: Thing, right: Thing): boolean {
  const either = (test: Test): boolean => test(left) || test(right);
  if (either(isDecimal)) return asDecimal(left).value.lt(asDecimal(right).value);
  if (either(isDouble)) return asDouble(left) < asDouble(right);
  if (either(isNumber))
    return either(isBigInteger) ? asWhole(left) < asWhole(right) : asLong(left) < asLong(right);
  if (either(isText)) return compareTexts(asText(left), asText(right)) < 0;
  return (findOrder(left, right) ?? fail(`${describe(left)} and ${describe(right)} cannot be compared`)) < 0;
}

/** Null is neither less nor more than anything. */
export function isInOrder(operator: string, left: Thing, right: Thing): boolean {
  const allowsEqual = operator.length > 1;
  if (left === right) return allowsEqual;
  if (left === null || right === null) return false;
  const lower = operator[0] === '<' ? left : right;
  const higher = operator[0] === '<' ? right : left;
  if (isLong(lower) && isLong(higher)) return allowsEqual ? lower <= higher : lower < higher;
  return allowsEqual ? !isLess(higher, lower) : isLess(lower, higher);
}
