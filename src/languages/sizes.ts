import { MAX_CHARACTERS, MAX_ITEMS, tooLarge } from './bounds.ts';
import { spend } from './budget.ts';

export const FUEL_PER_ITEM = 8;
export const CHARACTERS_PER_FUEL = 2;

/** Charges for text or a list that has been made or gone through. */
export function counted<Sized extends string | readonly unknown[]>(sized: Sized): Sized {
  if (typeof sized === 'string') reserveText(sized.length);
  else reserveItems(sized.length);
  return sized;
}

export function reserveText(length: number): void {
  if (length > MAX_CHARACTERS) throw tooLarge();
  spend(Math.max(0, length) / CHARACTERS_PER_FUEL);
}

export function reserveItems(count: number): void {
  if (count > MAX_ITEMS) throw tooLarge();
  spend(Math.max(0, count) * FUEL_PER_ITEM);
}
