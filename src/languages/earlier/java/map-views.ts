import type { Thing, ThingMap } from './things.ts';

/** Java's `keySet`, `values` and `entrySet` are views: what leaves one leaves its map. `keys` has a key for each item. */
const views = new WeakMap<Thing[], { map: ThingMap; keys: string[] }>();

export const isView = (list: Thing[]): boolean => views.has(list);

export function asView(items: Thing[], map: ThingMap): Thing[] {
  views.set(items, { map, keys: Object.keys(map) });
  return items;
}

/** A list that is added to or put in another order is one of its own from then on. */
export function detach(list: Thing[]): void {
  views.delete(list);
}

/** If the list is a view, its map loses the entries of the items that are not kept. */
export function keepInMap(list: Thing[], isKept: (index: number) => boolean): void {
  const view = views.get(list);
  if (!view) return;
  for (const [index, key] of view.keys.entries()) if (!isKept(index)) delete view.map[key];
  view.keys = view.keys.filter((_key, index) => isKept(index));
}
