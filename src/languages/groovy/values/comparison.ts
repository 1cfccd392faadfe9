// Groovy's truth, equality and order, which are more forgiving than Java's.
import { spend } from '../../budget.ts';
import { isInstance } from '../../java/classes.ts';
import { itemsOf, iterate } from '../../java/collections/iteration.ts';
import { JavaMap, MapEntry } from '../../java/collections/map.ts';
import { callMethod } from '../../java/members.ts';
import { isNumber } from '../../java/numbers/numbers.ts';
import { compareTexts, descend, describe, findOrder, isSame } from '../../java/objects.ts';
import { raise } from '../../java/raise.ts';
import { Relic } from '../../java/relic.ts';
import { findText } from '../../java/signatures.ts';
import { Character } from '../../java/text/character.ts';
import { JavaObject, refuse, type Thing } from '../../java/things.ts';
import { counted } from '../../sizes.ts';
import { compareNumbers } from './arithmetic.ts';

export function isTrue(thing: Thing): boolean {
  if (Array.isArray(thing)) return thing.length > 0;
  return thing instanceof JavaObject ? (thing.isTrue?.() ?? true) : Boolean(thing);
}

/** What `for`, `each` and their kin go through. Anything that is no collection is its own one item. */
export function walk(thing: Thing): Iterable<Thing> {
  if (thing === null) return [];
  const text = findText(thing);
  if (text !== undefined) return counted(text.split(''));
  return Array.isArray(thing) || (thing instanceof JavaObject && thing.items) ? iterate(thing) : [thing];
}

/** A character, or a text of one, also counts as its code. */
function codeOf(thing: Thing): number | undefined {
  const text = thing instanceof Character ? thing.value : findText(thing);
  return text?.length === 1 ? text.charCodeAt(0) : undefined;
}

function findGroovyOrder(left: Thing, right: Thing): number | undefined {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  if (left instanceof Relic || right instanceof Relic)
    return findOrder(left instanceof Relic ? left : right, null);
  if (isNumber(left) || isNumber(right)) {
    const other = isNumber(left) ? right : left;
    if (!isNumber(other) && isInstance(other, 'Number'))
      refuse(`a way to compare ${describe(other)} with a number`);
    const [first, second] = [left, right].map((side) => (isNumber(side) ? side : codeOf(side)));
    return first === undefined || second === undefined ? undefined : compareNumbers(first, second);
  }
  const [first, second] = [left, right].map((side) =>
    side instanceof Character ? side.value : findText(side),
  );
  if (first === undefined || second === undefined) return findOrder(left, right);
  const order = compareTexts(first, second);
  return first.length === 1 && second.length === 1 ? Math.sign(order) : order;
}

/** For `<`, `<=>` and their kin. Null comes first. */
export function compare(left: Thing, right: Thing): number {
  if (typeof left === 'number' && typeof right === 'number') return Math.sign(left - right);
  const order = findGroovyOrder(left, right);
  if (order !== undefined) return order;
  const exception = isInstance(left, 'Comparable') ? 'ClassCastException' : 'GroovyRuntimeException';
  return raise(exception, `Cannot compare ${describe(left)} with ${describe(right)}`);
}

/** For `sort`, where Groovy puts things that have no order by their hash codes. */
export function compareToSort(left: Thing, right: Thing): number {
  spend(8);
  return findGroovyOrder(left, right) ?? refuse(`an order for ${describe(left)} and ${describe(right)}`);
}

const isSequence = (thing: Thing): boolean => Array.isArray(thing) || isInstance(thing, 'List');

function holdEqualItems(left: Thing, right: Thing): boolean {
  if (left instanceof JavaMap && right instanceof JavaMap) {
    const matches = ({ key, value }: MapEntry): boolean =>
      Boolean(right.entryOf(key)) && isEqual(value, right.get(key));
    return left.size === right.size && left.entries().every(matches);
  }
  if (left instanceof MapEntry && right instanceof MapEntry)
    return isEqual(left.key, right.key) && isEqual(left.value, right.value);
  const areLists = isSequence(left) && isSequence(right);
  if (!areLists && !(isInstance(left, 'Set') && isInstance(right, 'Set'))) {
    const answersItself = left instanceof JavaObject && !left.equals;
    return answersItself ? callMethod(left, 'equals', [right]) === true : isSame(left, right);
  }
  const [items, others] = [itemsOf(left), itemsOf(right)];
  const isThere = (item: Thing, index: number): boolean =>
    areLists ? isEqual(item, others[index] ?? null) : others.some((other) => isEqual(item, other));
  return items.length === others.length && items.every(isThere);
}

/** `==`. */
export function isEqual(left: Thing, right: Thing): boolean {
  spend(4);
  if (left === right) return true;
  if (left === null || right === null || (typeof left !== 'object' && typeof left === typeof right))
    return false;
  if (isInstance(left, 'Comparable')) return findGroovyOrder(left, right) === 0;
  return descend(() => holdEqualItems(left, right));
}

/** The test of `in`, of a `case` and of `grep`. */
export function isCase(pattern: Thing, thing: Thing): boolean {
  return pattern === null ? thing === null : isTrue(callMethod(pattern, 'isCase', [thing]));
}
