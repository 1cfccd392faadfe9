import { MAX_ITEMS, tooLarge } from '../../bounds.ts';
import { spend } from '../../budget.ts';
import { counted, FUEL_PER_ITEM } from '../../sizes.ts';
import { isInstance } from '../classes.ts';
import { raise } from '../raise.ts';
import { JavaObject, kindOf, refuse, type Thing } from '../things.ts';

export const isArrayOrCollection = (thing: Thing): boolean =>
  Array.isArray(thing) || isInstance(thing, 'java.util.Collection');

export function changedMeanwhile(): never {
  return raise('ConcurrentModificationException', null, {
    explanation: 'ConcurrentModificationException: a collection was changed while a loop went through it',
  });
}

/** As Java's iterator does, it notices a change of size only if it has not already come to the end. */
function* walk(list: Thing[]): Iterable<Thing> {
  const { length } = list;
  for (let index = 0; index !== list.length; index += 1) {
    if (list.length !== length) changedMeanwhile();
    spend(FUEL_PER_ITEM);
    yield list[index] ?? null;
  }
}

/** The items of a collection or an array, one by one. */
export function iterate(thing: Thing): Iterable<Thing> {
  if (Array.isArray(thing)) return walk(thing);
  return (
    (thing instanceof JavaObject ? thing.items?.() : undefined) ??
    refuse(`a way to go through a ${kindOf(thing)}`)
  );
}

export function listed(items: Iterable<Thing>): Thing[] {
  const list: Thing[] = [];
  for (const item of items) if (list.push(item) > MAX_ITEMS) throw tooLarge();
  return counted(list);
}

/** A list gives itself, so change only a copy. */
export function itemsOf(thing: Thing): Thing[] {
  return Array.isArray(thing) ? counted(thing) : listed(iterate(thing));
}
