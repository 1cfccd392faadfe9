import { MAX_ITEMS, tooLarge } from '../../bounds.ts';
import { spend } from '../../budget.ts';
import { counted } from '../../sizes.ts';
import type { Value, Variables } from '../../values.ts';
import { compare, findHash, hashOf, isSame, joined, textOf } from '../objects.ts';
import { raise } from '../raise.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';
import { changedMeanwhile } from './iteration.ts';

export const LINKED_MAP = 'java.util.LinkedHashMap';
export const HASH_MAP = 'java.util.HashMap';
export const TREE_MAP = 'java.util.TreeMap';
const FUEL_PER_ENTRY = 60;
const FIRST_CAPACITY = 16;

export type Comparator = (left: Thing, right: Thing) => number;

export class MapEntry extends JavaObject {
  readonly className = 'java.util.Map$Entry';
  /** In a slot of a HashMap, the higher comes first. */
  precedence = 0;

  constructor(
    readonly key: Thing,
    public value: Thing,
  ) {
    super();
  }

  override equals(other: Thing): boolean {
    return other instanceof MapEntry && isSame(this.key, other.key) && isSame(this.value, other.value);
  }

  override hashCode(): number {
    return hashOf(this.key) ^ hashOf(this.value);
  }

  override stored(store: (part: Thing) => Value): Value {
    return {
      $type: 'java',
      class: this.className,
      value: { key: store(this.key), value: store(this.value) },
    };
  }

  override toString(): string {
    return `${textOf(this.key)}=${textOf(this.value)}`;
  }
}

/** A map with keys of any type, in the order that its class gives them: as they came, by hash code, or sorted. */
export class JavaMap extends JavaObject {
  isImmutable = false;
  /** Of a HashMap, the size of its table. Its order follows from that and its keys. */
  capacity = FIRST_CAPACITY;
  /** Of a TreeMap that does not have the keys' own order. */
  comparator: Comparator | undefined;
  /** Groovy's `withDefault`. */
  makeDefault: ((key: Thing) => Thing) | undefined;
  /** In the order in which they came. */
  private readonly byKey = new Map<Thing, MapEntry>();
  /** By hash code, the keys that are objects. */
  private objectKeys: Map<number, Thing[]> | undefined;
  /** Kept sorted for a TreeMap. For other classes it is dropped at each change. */
  private ordered: MapEntry[] | undefined;
  private changes = 0;
  private unread: { record: Variables; read: (value: Value) => Thing } | undefined;

  constructor(readonly className: string = LINKED_MAP) {
    super();
    spend(FUEL_PER_ENTRY);
  }

  static of(entries: Iterable<readonly [Thing, Thing]>, className?: string): JavaMap {
    const map = new JavaMap(className);
    for (const [key, value] of entries) map.put(key, value);
    return map;
  }

  /** Reads the record when the map is first used. */
  static over(record: Variables, read: (value: Value) => Thing): JavaMap {
    return Object.assign(new JavaMap(), { unread: { record, read } });
  }

  /** Makes the table as large as Java does for a map that is to hold so many. */
  reserve(slots: number): this {
    this.capacity = 2 ** Math.ceil(Math.log2(Math.max(1, Math.min(slots, 2 ** 30))));
    return this;
  }

  /** What a variable must keep besides the entries, for a HashMap to have the same order again. */
  get layout(): Variables {
    return this.className === HASH_MAP ? { capacity: this.capacity } : {};
  }

  /** Takes up the `layout` of a stored map. */
  laidOutAs({ capacity }: Variables): this {
    return typeof capacity === 'number' ? this.reserve(capacity) : this;
  }

  /** An empty map that orders its keys in the same way. */
  similar(className = this.className): JavaMap {
    return Object.assign(new JavaMap(className), { comparator: this.comparator });
  }

  get size(): number {
    return this.filled().size;
  }

  entryOf(key: Thing): MapEntry | undefined {
    const byKey = this.filled();
    spend(typeof key === 'string' ? 8 + key.length / 32 : 8);
    if (this.className === TREE_MAP) {
      const { index, isThere } = this.search(key);
      return isThere ? this.ordered?.[index] : undefined;
    }
    if (typeof key !== 'object' || key === null) return byKey.get(key);
    const known = this.objectKeys?.get(findHash(key) ?? 0)?.find((other) => isSame(key, other));
    return known === undefined ? undefined : byKey.get(known);
  }

  get(key: Thing): Thing {
    const entry = this.entryOf(key);
    if (entry || !this.makeDefault) return entry?.value ?? null;
    const value = this.makeDefault(key);
    this.put(key, value);
    return value;
  }

  /** Gives the value that it replaces. */
  put(key: Thing, value: Thing): Thing {
    this.checkMutable();
    const known = this.entryOf(key);
    if (known) {
      const previous = known.value;
      known.value = value;
      return previous;
    }
    if (this.byKey.size >= MAX_ITEMS) throw tooLarge();
    const entry = new MapEntry(key, value);
    this.byKey.set(key, entry);
    if (this.byKey.size > this.capacity * 0.75) this.capacity *= 2;
    this.noteChange(entry, true);
    return null;
  }

  /**
   * For `compute`, `computeIfAbsent` and `merge`, where null takes the entry away. Unlike `put`, they let a HashMap
   * grow only at the next call, and set a new key before the others of its slot.
   */
  compute(key: Thing, make: (previous: Thing) => Thing): Thing {
    if (this.size > this.capacity * 0.75) this.capacity *= 2;
    this.ordered = this.className === HASH_MAP ? undefined : this.ordered;
    const known = this.entryOf(key);
    const value = make(known?.value ?? null);
    const { capacity } = this;
    if (value === null) this.remove(key);
    else this.put(key, value);
    this.capacity = capacity;
    const added = known ? undefined : this.entryOf(key);
    if (added) added.precedence = this.changes;
    return value;
  }

  putAll(other: JavaMap): this {
    for (const { key, value } of other.entries()) this.put(key, value);
    return this;
  }

  /** Gives the entry, if there was one. */
  remove(key: Thing): MapEntry | undefined {
    this.checkMutable();
    const entry = this.entryOf(key);
    if (entry) {
      this.byKey.delete(entry.key);
      this.noteChange(entry, false);
    }
    return entry;
  }

  /** A copy of the list, with the map's own entries in it. */
  entries(): MapEntry[] {
    const byKey = this.filled();
    this.ordered ??= this.className === HASH_MAP ? this.byHash() : [...byKey.values()];
    return [...counted(this.ordered)];
  }

  override *items(): Iterable<MapEntry> {
    const entries = this.entries();
    const { changes } = this;
    for (const entry of entries) {
      if (this.changes !== changes) changedMeanwhile();
      yield entry;
    }
  }

  override isTrue(): boolean {
    return this.size > 0;
  }

  override equals(other: Thing): boolean {
    if (!(other instanceof JavaMap) || other.size !== this.size) return false;
    return this.entries().every((entry) => entry.equals(other.entryOf(entry.key) ?? null));
  }

  override hashCode(): number {
    return this.entries().reduce((sum, entry) => (sum + hashOf(entry)) | 0, 0);
  }

  override toString(): string {
    return `{${joined(this.entries(), ', ', String)}}`;
  }

  /** JSON has only text for keys, and JavaScript puts those that are digits first. So `keys` has them as they are. */
  override stored(store: (part: Thing) => Value): Value {
    if (this.unread) return this.unread.record;
    const entries = this.entries();
    const value: Variables = Object.fromEntries(
      entries.map((entry) => [textOf(entry.key), store(entry.value)]),
    );
    const names = Object.keys(value);
    if (names.length < entries.length)
      refuse('a way to keep a map in a variable where two of its keys read the same');
    const isPlain = entries.every(({ key }, index) => key === names[index]);
    if (isPlain && this.className === LINKED_MAP) return value;
    const keys = entries.map(({ key }) => store(key));
    return {
      $type: 'java',
      class: this.comparator ? LINKED_MAP : this.className,
      value,
      keys,
      ...this.layout,
    };
  }

  private filled(): Map<Thing, MapEntry> {
    if (this.unread) {
      const { record, read } = this.unread;
      this.unread = undefined;
      for (const key of counted(Object.keys(record)))
        this.byKey.set(key, new MapEntry(key, read(record[key] ?? null)));
    }
    return this.byKey;
  }

  private checkMutable(): void {
    if (this.isImmutable) raise('UnsupportedOperationException', null);
  }

  private search(key: Thing): { index: number; isThere: boolean } {
    const sorted = (this.ordered ??= []);
    const order = this.comparator ?? compare;
    let [low, high] = [0, sorted.length];
    if (high === 0) order(key, key);
    while (low < high) {
      const middle = (low + high) >> 1;
      const side = order(key, sorted[middle]?.key ?? null);
      if (side === 0) return { index: middle, isThere: true };
      if (side < 0) high = middle;
      else low = middle + 1;
    }
    return { index: low, isThere: false };
  }

  private noteChange(entry: MapEntry, isAdded: boolean): void {
    spend(FUEL_PER_ENTRY);
    this.changes += 1;
    const { key } = entry;
    if (this.className === TREE_MAP) {
      const { index } = this.search(key);
      spend(this.byKey.size / 16);
      if (isAdded) this.ordered?.splice(index, 0, entry);
      else this.ordered?.splice(index, 1);
      return;
    }
    this.ordered = undefined;
    if (typeof key !== 'object' || key === null) return;
    const hash = findHash(key) ?? 0;
    const others = (this.objectKeys ??= new Map<number, Thing[]>()).get(hash) ?? [];
    this.objectKeys.set(hash, isAdded ? [...others, key] : others.filter((other) => other !== key));
  }

  private byHash(): MapEntry[] {
    const slotted = [...this.byKey.values()].map((entry) => {
      spend(FUEL_PER_ENTRY);
      const hash = hashOf(entry.key);
      return { entry, slot: (hash ^ (hash >>> 16)) & (this.capacity - 1) };
    });
    return slotted
      .sort((left, right) => left.slot - right.slot || right.entry.precedence - left.entry.precedence)
      .map(({ entry }) => entry);
  }
}
