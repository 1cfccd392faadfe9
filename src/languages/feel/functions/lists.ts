import { isSame, order } from '../compare.ts';
import { Decimal, fitsFloat } from '../decimals.ts';
import type { Scope } from '../scope.ts';
import { asList, reserveCharacters, reserveItems, type FeelFunction, type FeelValue } from '../values.ts';
import type { Functions } from './signatures.ts';

type List = FeelValue[];

/** Positions count from 1, or from -1 at the end. Undefined if the list has no such item. */
export function indexAt(position: number, length: number): number | undefined {
  const whole = Math.trunc(position);
  const index = whole < 0 ? length + whole : whole - 1;
  return index >= 0 && index < length ? index : undefined;
}

function spliced(list: List, position: number, removed: number, added: List): List | null {
  const index = indexAt(position, list.length);
  return index === undefined ? null : list.toSpliced(index, removed, ...added);
}

function sublist(list: List, position: number, length = list.length): List | null {
  if (position > list.length) return [];
  const start = indexAt(position, list.length);
  return start === undefined || length < 0 ? null : list.slice(start, start + length);
}

function concatenate(lists: List[]): List {
  reserveItems(lists.reduce((count, { length }) => count + length, 0));
  return lists.flat();
}

function flatten(list: List, flat: List = []): List {
  reserveItems(list.length + 1);
  for (const item of list) {
    if (Array.isArray(item)) flatten(item, flat);
    else flat.push(item);
  }
  return flat;
}

/** Each distinct value with how often it occurs, in the order of first appearance. */
export function tally(list: List): Map<FeelValue, number> {
  reserveItems(list.length);
  const counts = new Map<FeelValue, number>();
  const composites: List = [];
  for (const given of list) {
    const item = given instanceof Decimal && fitsFloat(given) ? given.float : given;
    const isComposite = typeof item === 'object' && item !== null;
    if (typeof item === 'string') reserveCharacters(item.length / 8);
    const first = (isComposite ? composites.find((earlier) => isSame(earlier, item)) : null) ?? item;
    if (isComposite && !counts.has(first)) composites.push(first);
    counts.set(first, (counts.get(first) ?? 0) + 1);
  }
  return counts;
}

/** The least item if `sign` is -1 and the greatest if it is 1. Null if the items have no order. */
export function extreme(list: List, sign: number, orderOf = order): FeelValue {
  let best = list[0] ?? null;
  for (const item of list) {
    const difference = orderOf(item, best);
    if (difference === null) return null;
    if (difference * sign > 0) best = item;
  }
  return best;
}

function sortBy(list: List, precedes: FeelFunction, caller: Scope): List {
  const isBefore = (left: FeelValue, right: FeelValue): boolean =>
    precedes.call([left, right], caller) === true;
  return list.toSorted((left, right) => (isBefore(left, right) ? -1 : Number(isBefore(right, left))));
}

function replaceMatching(list: List, match: FeelFunction, newItem: FeelValue, caller: Scope): List | null {
  const verdicts = list.map((item) => match.call([item, newItem], caller));
  if (verdicts.some((verdict) => typeof verdict !== 'boolean')) return null;
  return list.map((item, index) => (verdicts[index] ? newItem : item));
}

export function partition(list: List, size: number): List | null {
  if (!Number.isInteger(size) || size < 1) return null;
  reserveItems(list.length);
  const length = Math.ceil(list.length / size);
  return Array.from({ length }, (_, index) => list.slice(index * size, (index + 1) * size));
}

export const LIST_FUNCTIONS: Functions = {
  'list contains(list: list, element)': (list: List, element: FeelValue) =>
    list.some((item) => isSame(item, element)),
  'count(...list: list)': (list: List) => list.length,
  'is empty(list: list)': (list: List) => list.length === 0,
  'min(...list: list)': (list: List) => extreme(list, -1),
  'max(...list: list)': (list: List) => extreme(list, 1),
  'sublist(list: list, start position: number, length?: number)': sublist,
  'append(list: list, ...item|items)': (list: List, items: FeelValue) => concatenate([list, asList(items)]),
  'concatenate(...list|lists: lists)': concatenate,
  'insert before(list: list, position: number, newItem)': (list: List, position: number, item: FeelValue) =>
    position === list.length + 1 ? [...list, item] : spliced(list, position, 0, [item]),
  'remove(list: list, position: number)': (list: List, position: number) => spliced(list, position, 1, []),
  'list replace(list: list, position: number, newItem)': (list: List, position: number, item: FeelValue) =>
    spliced(list, position, 1, [item]),
  'list replace(list: list, match: function, newItem)': replaceMatching,
  'reverse(list: list)': (list: List) => list.toReversed(),
  'index of(list: list, match)': (list: List, match: FeelValue) =>
    list.flatMap((item, index) => (isSame(item, match) ? [index + 1] : [])),
  'union(...list|lists: lists)': (lists: List[]) => [...tally(concatenate(lists)).keys()],
  'distinct values(list: list)': (list: List) => [...tally(list).keys()],
  'duplicate values(list: list)': (list: List) =>
    [...tally(list)].filter(([, count]) => count > 1).map(([item]) => item),
  'flatten(list: list)': (list: List) => flatten(list),
  'sort(list: list, precedes: function)': sortBy,
  'sort(list: list)': (list: List) =>
    list.length > 0 && extreme(list, 1) === null
      ? null
      : list.toSorted((left, right) => order(left, right) ?? 0),
  'partition(list: list, size: number)': partition,
};
