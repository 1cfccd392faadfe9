// The built-ins for sequences and hashes.
import { spend } from '../../budget.ts';
import type { JavaMap } from '../../java/collections/map.ts';
import { compareTexts, joined } from '../../java/objects.ts';
import { methodsOf } from '../../java/signatures.ts';
import { refuse, type Closure, type Thing } from '../../java/things.ts';
import { counted, reserveItems } from '../../sizes.ts';
import { millisecondsOf } from '../dates.ts';
import { memberOf } from '../members.ts';
import { findEquality, findOrder } from '../operators.ts';
import {
  fail,
  findBoolean,
  findDate,
  findHash,
  findSequence,
  findString,
  isBean,
  typeOf,
  wrongType,
} from '../values.ts';
import type { Group, Subject } from './group.ts';

type Items = Subject<Thing[]>;

const FUEL_PER_COMPARISON = 120;

const cannotOrder = (left: Thing, right: Thing): never =>
  fail(`${typeOf(left)} cannot be put in order with ${typeOf(right)}`);

/** Java's collator passes over spaces and hyphens, and looks at case last. Its rules for other signs are not here. */
function collate(left: string, right: string): number {
  const cannot = (): never =>
    refuse(`the order of "${left.slice(0, 40)}" and "${right.slice(0, 40)}" in FreeMarker`);
  const [first = '', second = ''] = [left, right].map((text) =>
    counted(text).replace(/[ -]/g, '').toLowerCase(),
  );
  if (left === right) return 0;
  let index = 0;
  while (index < first.length && first[index] === second[index]) index += 1;
  if (/[^a-z\d]/.test(first.charAt(index) + second.charAt(index))) cannot();
  if (first !== second) return compareTexts(first, second);
  return left.toLowerCase() === right.toLowerCase() && !/[^ -~]/.test(left + right)
    ? compareTexts(right, left)
    : cannot();
}

function sortOrder(left: Thing, right: Thing): number {
  spend(FUEL_PER_COMPARISON);
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right);
  const [first, second] = [findString(left), findString(right)];
  if (first !== undefined && second !== undefined) return collate(first, second);
  const [one, other] = [findDate(left), findDate(right)];
  if (one && other) return Number(millisecondsOf(one) - millisecondsOf(other));
  return findOrder(left, right) ?? cannotOrder(left, right);
}

function sorted({ value, settings }: Items, path: Thing[] = []): Thing[] {
  const keyOf = (item: Thing): Thing =>
    path.reduce((part, key) => (part === null || key === null ? null : memberOf(part, key, 'An item')), item);
  const keyed = counted(value).map((item) => ({
    item,
    key: keyOf(item) ?? fail('An item has no value to be sorted by'),
  }));
  if (!/^(en|de)$/.test(settings.locale.language) && typeof keyed[0]?.key === 'string')
    refuse(`the order of texts in the locale ${String(settings.locale)}`);
  return keyed.sort((left, right) => sortOrder(left.key, right.key)).map(({ item }) => item);
}

function extreme({ value }: Items, side: 1 | -1): Thing {
  return counted(value).reduce((best, item) => {
    if (best === null || item === null) return best ?? item;
    return (findOrder(item, best) ?? cannotOrder(item, best)) * side > 0 ? item : best;
  }, null);
}

function join({ value, settings }: Items, separator: string, whenEmpty = '', ending = ''): string {
  const items = counted(value).filter((item) => item !== null);
  return items.length === 0
    ? whenEmpty
    : joined(items, separator, (item) => settings.textOf(item, 'An item')) + ending;
}

function chunks({ value }: Items, size: number, filler?: Thing): Thing[] {
  if (size < 1) fail('?chunk needs a size of 1 or more');
  reserveItems(value.length + (filler === undefined ? 0 : size));
  return Array.from({ length: Math.ceil(value.length / size) }, (_, row) => {
    const items = value.slice(row * size, (row + 1) * size);
    return filler === undefined ? items : [...items, ...Array<Thing>(size - items.length).fill(filler)];
  });
}

const passes =
  (test: Closure) =>
  (item: Thing): boolean => {
    const result = test.call(item);
    return findBoolean(result) ?? wrongType('The result of the test', result, 'a boolean');
  };

function countWhile(items: Thing[], test: Closure): number {
  const index = items.findIndex((item) => !passes(test)(item));
  return index < 0 ? items.length : index;
}

const equalTo =
  (sought: Thing) =>
  (item: Thing): boolean =>
    findEquality(item, sought) === true;

export const SEQUENCES: Group = {
  take: (value) =>
    findSequence(value) ??
    (isBean(value) ? refuse('the built-ins for sequences on an object, in FreeMarker') : undefined),
  builtIns: methodsOf<Items>()({
    'size()': ({ value }) => value.length,
    'first()': ({ value }) => value[0],
    'last()': ({ value }) => value.at(-1),
    'reverse()': ({ value }) => value.toReversed(),
    'sequence()': ({ value }) => value,
    'join(String)': join,
    'join(String, String)': join,
    'join(String, String, String)': join,
    'seq_contains(Object)': ({ value }, sought) => value.some(equalTo(sought)),
    'seq_index_of(Object)': ({ value }, sought) => value.findIndex(equalTo(sought)),
    'seq_last_index_of(Object)': ({ value }, sought) => value.findLastIndex(equalTo(sought)),
    'sort()': sorted,
    'sort_by(String)': (items, key) => sorted(items, [key]),
    'sort_by(List)': sorted,
    'min()': (items) => extreme(items, -1),
    'max()': (items) => extreme(items, 1),
    'chunk(int)': chunks,
    'chunk(int, Object)': chunks,
    'filter(Closure)': ({ value }, test) => value.filter(passes(test)),
    'map(Closure)': ({ value }, change) =>
      value.map((item) => change.call(item) ?? fail('?map has no value for an item')),
    'take_while(Closure)': ({ value }, test) => value.slice(0, countWhile(value, test)),
    'drop_while(Closure)': ({ value }, test) => value.slice(countWhile(value, test)),
  }),
};

export const HASHES: Group = {
  take: (value) =>
    findHash(value) ?? (isBean(value) ? refuse("a list of an object's properties in FreeMarker") : undefined),
  builtIns: methodsOf<Subject<JavaMap>>()({
    'size()': ({ value }) => value.size,
    'keys()': ({ value }) => value.entries().map(({ key }) => key),
    'values()': ({ value }) => value.entries().map((entry) => entry.value),
  }),
};
