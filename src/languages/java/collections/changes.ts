// What any collection can do, whether it is a list or a view of a map.
import { MAX_ITEMS, tooLarge } from '../../bounds.ts';
import { spend } from '../../budget.ts';
import { counted } from '../../sizes.ts';
import { isSame } from '../objects.ts';
import { raise } from '../raise.ts';
import { classNameOf, refuse, type Thing } from '../things.ts';
import { itemsOf } from './iteration.ts';
import type { MapView } from './views.ts';

export type Collection = Thing[] | MapView;

export const FIXED_LIST = 'java.util.Arrays$ArrayList';
export const IMMUTABLE_LIST = 'java.util.Collections$UnmodifiableList';
export const SUB_LIST = 'java.util.ArrayList$SubList';

/** Gives the list, if its items may be replaced. */
export function writable(list: Thing[]): Thing[] {
  const className = classNameOf(list);
  if (className === SUB_LIST) refuse('changes to a list through its subList');
  return className === IMMUTABLE_LIST ? raise('UnsupportedOperationException', null) : list;
}

/** Gives the list, if its size may change. */
export function resizable(list: Thing[], added = 0): Thing[] {
  if (list.length + added > MAX_ITEMS) throw tooLarge();
  return classNameOf(list) === FIXED_LIST ? raise('UnsupportedOperationException', null) : writable(list);
}

export const sizeOf = (collection: Collection): number =>
  Array.isArray(collection) ? collection.length : collection.map.size;

export function holds(collection: Collection, item: Thing): boolean {
  return Array.isArray(collection)
    ? collection.some((other) => isSame(item, other))
    : Boolean(collection.entryWith(item));
}

/** Each of these gives whether the collection has changed. */
export function add(collection: Collection, item: Thing): boolean {
  spend(8);
  if (Array.isArray(collection)) return resizable(collection, 1).push(item) > 0;
  if (!collection.ownsMap) raise('UnsupportedOperationException', null);
  const { size } = collection.map;
  collection.map.put(item, null);
  return collection.map.size > size;
}

export function addAll(collection: Collection, items: readonly Thing[]): boolean {
  return [...items].map((item) => add(collection, item)).includes(true);
}

export function replaceItems(list: Thing[], items: readonly Thing[]): Thing[] {
  const copy = [...counted(items)];
  (copy.length === list.length ? writable(list) : resizable(list, copy.length - list.length)).length =
    copy.length;
  copy.forEach((item, index) => (list[index] = item));
  return list;
}

export function removeWhere(collection: Collection, isRemoved: (item: Thing) => boolean): boolean {
  const size = sizeOf(collection);
  if (Array.isArray(collection))
    replaceItems(
      collection,
      itemsOf(collection).filter((item) => !isRemoved(item)),
    );
  else {
    for (const entry of collection.map.entries())
      if (isRemoved(collection.itemOf(entry))) collection.map.remove(entry.key);
  }
  return sizeOf(collection) < size;
}

export function removeFirst(collection: Collection, item: Thing): boolean {
  if (Array.isArray(collection)) {
    const index = collection.findIndex((other) => isSame(item, other));
    return index >= 0 && counted(resizable(collection)).splice(index, 1).length > 0;
  }
  const entry = collection.entryWith(item);
  return entry !== undefined && collection.map.remove(entry.key) !== undefined;
}
