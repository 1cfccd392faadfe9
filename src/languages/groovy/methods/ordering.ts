import { spend } from '../../budget.ts';
import { comparatorOf, extreme, sorted } from '../../java/collections/comparators.ts';
import { JavaMap, type Comparator } from '../../java/collections/map.ts';
import { isNumber } from '../../java/numbers/numbers.ts';
import { findText } from '../../java/signatures.ts';
import type { Closure, Thing } from '../../java/things.ts';
import { compareToSort, isEqual } from '../values/comparison.ts';
import { itemsIn } from './loops.ts';

/** A closure with two parameters compares, and one with one gives the key to compare by. */
export function sortedBy(target: Thing, closure?: Closure): Thing[] {
  const items = itemsIn(target);
  if (!closure || closure.parameterCount > 1)
    return sorted(items, closure ? comparatorOf(closure) : compareToSort);
  if (items.length < 2) return items;
  const keyed = items.map((item) => ({ item, key: closure.call(item) }));
  return keyed.sort((left, right) => compareToSort(left.key, right.key)).map(({ item }) => item);
}

/** The least item if `sign` is -1 and the greatest if it is 1. Without a closure, nulls do not count. */
export function extremeBy(target: Thing, sign: number, closure?: Closure): Thing {
  const items = itemsIn(target).filter((item) => closure !== undefined || item !== null);
  const byKey: Comparator = (left, right) =>
    compareToSort(closure ? closure.call(left) : left, closure ? closure.call(right) : right);
  return extreme(items, closure && closure.parameterCount > 1 ? comparatorOf(closure) : byKey, sign) ?? null;
}

/** The first of each group of items that Groovy takes for equal. */
export function distinct(items: Thing[], closure?: Closure): Thing[] {
  if (closure && closure.parameterCount > 1) {
    const kept: Thing[] = [];
    for (const item of items)
      if (kept.every((earlier) => comparatorOf(closure)(item, earlier) !== 0)) kept.push(item);
    return kept;
  }
  const texts = new JavaMap();
  const others: Thing[] = [];
  return items.filter((item) => {
    spend(20);
    const key = closure ? closure.call(item) : item;
    const text = findText(key);
    if (text !== undefined) return texts.put(text, true) === null;
    return (
      !others.some((other) => isNumber(other) === isNumber(key) && isEqual(other, key)) &&
      others.push(key) > 0
    );
  });
}
