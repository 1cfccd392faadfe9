import { spend } from '../budget.ts';
import { JavaMap } from '../java/collections/map.ts';
import { calculateDecimals, calculateLongs } from '../java/numbers/arithmetic.ts';
import { isNumber, toBigDecimal, toLong, type JavaNumber } from '../java/numbers/numbers.ts';
import { refuse, type Thing } from '../java/things.ts';
import { counted } from '../sizes.ts';
import { millisecondsOf, partOf } from './dates.ts';
import type { Settings } from './settings.ts';
import {
  fail,
  findBoolean,
  findDate,
  findHash,
  findSequence,
  findString,
  NOTHING,
  typeOf,
} from './values.ts';

const USUAL_SCALE = 12;
const FUEL_PER_COMPARISON = 80;

/** FreeMarker computes with BigDecimals, but takes a remainder of longs. */
export function calculate(operator: string, left: JavaNumber, right: JavaNumber): JavaNumber {
  if (operator === '%') return calculateLongs('%', toLong(left), toLong(right));
  const [first, second] = [toBigDecimal(left), toBigDecimal(right)];
  if (operator === '+' || operator === '-') return calculateDecimals(operator, first, second);
  if (operator === '/')
    return first.divideToScale(second, Math.max(USUAL_SCALE, first.scale, second.scale), 'HALF_UP');
  const product = first.multiply(second);
  return product.scale > USUAL_SCALE ? product.setScale(USUAL_SCALE, 'HALF_UP') : product;
}

export function add(left: Thing, right: Thing, settings: Settings, source: string): Thing {
  if (isNumber(left) && isNumber(right)) return calculate('+', left, right);
  if (left === NOTHING && right === NOTHING) refuse('the sum of two empty defaults');
  const [first, second] = [findSequence(left), findSequence(right)];
  if (first && second) return counted([...first, ...second]);
  const [one, other] = [findHash(left), findHash(right)];
  if (one && other) return new JavaMap().putAll(one).putAll(other);
  return counted(
    settings.textOf(left, `A part of ${source}`) + settings.textOf(right, `A part of ${source}`),
  );
}

/** Undefined unless both are numbers, or both dates. */
export function findOrder(left: Thing, right: Thing): number | undefined {
  spend(FUEL_PER_COMPARISON);
  if (typeof left === 'number' && typeof right === 'number') return Math.sign(left - right);
  if (isNumber(left) && isNumber(right)) return toBigDecimal(left).compareTo(toBigDecimal(right));
  const [first, second] = [findDate(left), findDate(right)];
  if (!first || !second) return undefined;
  if (partOf(first) !== partOf(second))
    fail(`A ${partOf(first)} cannot be compared with a ${partOf(second)}`);
  return Math.sign(Number(millisecondsOf(first) - millisecondsOf(second)));
}

/** Undefined for values that cannot be compared. */
export function findEquality(left: Thing, right: Thing): boolean | undefined {
  const order = findOrder(left, right);
  if (order !== undefined) return order === 0;
  const [one, other] = [findBoolean(left), findBoolean(right)];
  if (one !== undefined && other !== undefined) return one === other;
  const [first, second] = [findString(left), findString(right)];
  return first === undefined || second === undefined ? undefined : counted(first) === second;
}

export function compare(operator: string, left: Thing, right: Thing, source: string): boolean {
  const cannot = (): never => fail(`${source} cannot compare ${typeOf(left)} with ${typeOf(right)}`);
  if (operator === '==' || operator === '!=')
    return (findEquality(left, right) ?? cannot()) === (operator === '==');
  const order = findOrder(left, right) ?? cannot();
  if (order === 0) return operator.endsWith('=');
  return order < 0 === operator.startsWith('<');
}
