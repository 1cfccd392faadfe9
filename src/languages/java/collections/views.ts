import type { Value } from '../../values.ts';
import { hashOf, isSame, joined, textOf } from '../objects.ts';
import { JavaObject, type Thing } from '../things.ts';
import { itemsOf } from './iteration.ts';
import { HASH_MAP, JavaMap, LINKED_MAP, TREE_MAP, type MapEntry } from './map.ts';

export const LINKED_SET = 'java.util.LinkedHashSet';
export const HASH_SET = 'java.util.HashSet';
export const TREE_SET = 'java.util.TreeSet';
export const VIEW_CLASSES = {
  keys: 'java.util.Map$KeySet',
  values: 'java.util.Map$Values',
  entries: 'java.util.Map$EntrySet',
};

const MAP_CLASSES: Record<string, string> = {
  [LINKED_SET]: LINKED_MAP,
  [HASH_SET]: HASH_MAP,
  [TREE_SET]: TREE_MAP,
};

/** The keys, values or entries of a map, which change with it. A set is the keys of a map of its own. */
export class MapView extends JavaObject {
  constructor(
    readonly map: JavaMap,
    readonly part: keyof typeof VIEW_CLASSES,
    readonly className = VIEW_CLASSES[part],
  ) {
    super();
  }

  get isSet(): boolean {
    return this.part !== 'values';
  }

  get ownsMap(): boolean {
    return this.className in MAP_CLASSES;
  }

  itemOf(entry: MapEntry): Thing {
    return this.part === 'entries' ? entry : this.part === 'keys' ? entry.key : entry.value;
  }

  entryWith(item: Thing): MapEntry | undefined {
    if (this.part === 'keys') return this.map.entryOf(item);
    return this.map.entries().find((entry) => isSame(item, this.itemOf(entry)));
  }

  override *items(): Iterable<Thing> {
    for (const entry of this.map.items()) yield this.itemOf(entry);
  }

  override isTrue(): boolean {
    return this.map.size > 0;
  }

  override equals(other: Thing): boolean {
    if (!this.isSet || !(other instanceof MapView) || !other.isSet || other.map.size !== this.map.size)
      return false;
    return itemsOf(other).every((item) => this.entryWith(item));
  }

  override hashCode(): number {
    return itemsOf(this).reduce<number>((sum, item) => (sum + hashOf(item)) | 0, 0);
  }

  override stored(store: (part: Thing) => Value): Value {
    const value = itemsOf(this).map(store);
    const keepsClass = this.ownsMap && !this.map.comparator;
    return this.isSet
      ? { $type: 'java', class: keepsClass ? this.className : LINKED_SET, value, ...this.map.layout }
      : value;
  }

  override toString(): string {
    return `[${joined(this.items(), ', ', textOf)}]`;
  }
}

/** `map` is empty, and says how the items are ordered. */
export function setIn(map: JavaMap, items: Iterable<Thing> = []): MapView {
  for (const item of items) map.put(item, null);
  const className = Object.keys(MAP_CLASSES).find((name) => MAP_CLASSES[name] === map.className);
  return new MapView(map, 'keys', className);
}

export function setOf(className: string, items: readonly Thing[] = []): MapView {
  return setIn(
    new JavaMap(MAP_CLASSES[className]).reserve(Math.max(Math.trunc(items.length / 0.75) + 1, 16)),
    items,
  );
}
