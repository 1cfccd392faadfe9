import { allOf, anyOf } from '../compare.ts';
import { valueAt } from '../functions/contexts.ts';
import { extreme, partition, tally } from '../functions/lists.ts';
import type { Functions } from '../functions/signatures.ts';
import type { Scope } from '../scope.ts';
import { isContext, reserveItems, type FeelContext, type FeelFunction, type FeelValue } from '../values.ts';
import { camundaOrder, intValue, isEqual } from './operators.ts';

type List = FeelValue[];

/** From 1, or from -1 at the end. feel-scala cuts off what lies outside the list. */
function indexAt(list: List, position: number): number {
  return position > 0 ? position - 1 : list.length + position;
}

const slice = (list: List, start: number, end = list.length): List =>
  list.slice(Math.max(0, start), Math.max(0, end));

function sublist(list: List, position: number, length?: number): FeelValue {
  if (position === 0) return null;
  const start = indexAt(list, intValue(position));
  return slice(list, start, length === undefined ? undefined : start + intValue(length));
}

function insertBefore(list: List, position: number, item: FeelValue): FeelValue {
  const index = indexAt(list, intValue(position));
  return position === 0 ? null : [...slice(list, 0, index), item, ...slice(list, index)];
}

function remove(list: List, position: number): FeelValue {
  if (position === 0) return null;
  const whole = intValue(position);
  return [...slice(list, 0, indexAt(list, whole)), ...slice(list, indexAt(list, whole + 1))];
}

function concatenate(lists: List): List {
  reserveItems(lists.reduce<number>((count, list) => count + (Array.isArray(list) ? list.length : 1), 0));
  return lists.flat();
}

function sort(list: List, precedes: FeelFunction, caller: Scope): FeelValue {
  let isOrdered = precedes.parameters?.length === 2;
  const isBefore = (left: FeelValue, right: FeelValue): boolean => {
    const verdict = precedes.call([left, right], caller);
    isOrdered &&= typeof verdict === 'boolean';
    return verdict === true;
  };
  const sorted = list.toSorted((left, right) => (isBefore(left, right) ? -1 : Number(isBefore(right, left))));
  return isOrdered ? sorted : null;
}

/** What is in the way of a path, and is no context, is replaced. */
function put(context: FeelValue, [key, ...deeper]: List, value: FeelValue): FeelValue {
  if (typeof key !== 'string' || deeper.some((other) => typeof other !== 'string')) return null;
  const entries = new Map(isContext(context) ? context : []);
  reserveItems(entries.size + deeper.length);
  return entries.set(key, deeper.length === 0 ? value : put(entries.get(key) ?? null, deeper, value));
}

/** Of two entries with one key the later counts. */
function fromEntries(entries: FeelContext[]): FeelValue {
  const context = new Map<string, FeelValue>();
  for (const entry of entries) {
    const [key, value] = [entry.get('key'), entry.get('value')];
    if (typeof key !== 'string' || value === undefined) return null;
    context.set(key, value);
  }
  return context;
}

const putAt = (context: FeelContext, key: string, value: FeelValue): FeelValue => put(context, [key], value);

export const COLLECTION_FUNCTIONS: Functions = {
  'count(list: list)': (list: List) => list.length,
  'min(...list: list)': (list: List) => extreme(list, -1, camundaOrder),
  'max(...list: list)': (list: List) => extreme(list, 1, camundaOrder),
  'all(...list: list)': allOf,
  'and(...list: list)': allOf,
  'any(...list: list)': anyOf,
  'or(...list: list)': anyOf,
  'list contains(list: list, element)': (list: List, element: FeelValue) =>
    list.some((item) => isEqual(item, element)),
  'index of(list: list, match)': (list: List, match: FeelValue) =>
    list.flatMap((item, index) => (isEqual(item, match) ? [index + 1] : [])),
  'sublist(list: list, start: number)': (list: List, position: number) => sublist(list, position),
  'sublist(list: list, start: number, length: number)': sublist,
  'insert before(list: list, position: number, newItem)': insertBefore,
  'remove(list: list, position: number)': remove,
  'concatenate(...lists: list)': concatenate,
  'union(...lists: list)': (lists: List) => [...tally(concatenate(lists)).keys()],
  'sort(list: list, precedes: function)': sort,
  'partition(list: list, size: number)': (list: List, size: number) => partition(list, intValue(size)),
  'get value(m|context: context, key: string)': (context: FeelContext, key: string) =>
    valueAt(context, [key]),
  'get value(m|context: context, key|keys: list)': valueAt,
  'context(entries: contexts)': fromEntries,
  'context put(context: context, key: string, value)': putAt,
  'context put(context: context, key|keys: list, value)': put,
  'put(context: context, key: string, value)': putAt,
  'put(context: context, key: list, value)': put,
};
