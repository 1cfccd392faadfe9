import { spend } from '../../budget.ts';
import { immutableList } from '../../java/collections/factories.ts';
import { itemsOf } from '../../java/collections/iteration.ts';
import { callMethod, findMethod } from '../../java/members.ts';
import { isNumber } from '../../java/numbers/numbers.ts';
import { hashOf, isSame } from '../../java/objects.ts';
import { raise } from '../../java/raise.ts';
import { JavaObject, type Thing } from '../../java/things.ts';
import { FUEL_PER_ITEM } from '../../sizes.ts';
import type { Value } from '../../values.ts';
import { compare, isEqual } from './comparison.ts';
import { groovyText } from './text.ts';

/** `from..to`, which is listed only where a method needs that. It runs backwards if `to` is less. */
export class Range extends JavaObject {
  readonly className = 'groovy.lang.Range';
  readonly isReverse: boolean;

  constructor(
    readonly from: Thing,
    readonly to: Thing,
    readonly isExclusive: boolean,
  ) {
    super();
    if (from === null || to === null) raise('IllegalArgumentException', 'A range needs a value at each end');
    this.isReverse = compare(from, to) > 0;
  }

  /** Undefined unless both ends are Integers. */
  get bounds(): [from: number, to: number] | undefined {
    return typeof this.from === 'number' && typeof this.to === 'number' ? [this.from, this.to] : undefined;
  }

  get size(): number {
    const { bounds } = this;
    return bounds ? Math.abs(bounds[1] - bounds[0]) + Number(!this.isExclusive) : itemsOf(this).length;
  }

  /** Whether it lies between the ends, even if it is no step of the range. */
  spans(thing: Thing): boolean {
    const sign = this.isReverse ? -1 : 1;
    const beforeEnd = compare(this.to, thing) * sign;
    return compare(thing, this.from) * sign >= 0 && (this.isExclusive ? beforeEnd > 0 : beforeEnd >= 0);
  }

  contains(thing: Thing): boolean {
    if (this.bounds) return typeof thing === 'number' && this.spans(thing);
    const isAlike = thing !== null && isNumber(thing) === isNumber(this.from);
    return isAlike && this.spans(thing) && itemsOf(this).some((item) => isEqual(item, thing));
  }

  override *items(): Iterable<Thing> {
    for (let item = this.from; this.spans(item);) {
      spend(FUEL_PER_ITEM);
      yield item;
      if (isEqual(item, this.to)) return;
      item =
        typeof item === 'number'
          ? item + (this.isReverse ? -1 : 1)
          : callMethod(item, this.isReverse ? 'previous' : 'next', []);
    }
  }

  override isTrue(): boolean {
    return this.size > 0;
  }

  override equals(other: Thing): boolean {
    return isSame(itemsOf(this), other instanceof Range ? itemsOf(other) : other);
  }

  override hashCode(): number {
    return hashOf(itemsOf(this));
  }

  override findMissingMethod(name: string, args: Thing[]): Thing | undefined {
    return findMethod(immutableList(itemsOf(this)), name, args);
  }

  override stored(store: (part: Thing) => Value): Value {
    return itemsOf(this).map(store);
  }

  override toString(): string {
    return `${groovyText(this.from)}..${this.isExclusive ? '<' : ''}${groovyText(this.to)}`;
  }

  /** As an index: the positions in a sequence of that length, where a negative end counts from the back. */
  positionsIn(length: number): { start: number; end: number; isReverse: boolean } {
    const ends =
      this.bounds ?? raise('IllegalArgumentException', 'A range that is an index needs whole numbers');
    const [from = 0, to = 0] = ends.map((index) => (index < 0 ? index + length : index));
    if (from > to) return { start: this.isExclusive ? to + 1 : to, end: from + 1, isReverse: true };
    return { start: from, end: this.isExclusive ? to : to + 1, isReverse: false };
  }
}
