// A stream draws its items one at a time through all its steps, as Java's does, so closures run in the same order.
import { spend, tooDeep } from '../../../budget.ts';
import { listed } from '../../collections/iteration.ts';
import { sorted } from '../../collections/comparators.ts';
import { JavaMap, type Comparator } from '../../collections/map.ts';
import { raise } from '../../raise.ts';
import { JavaObject, type Thing } from '../../things.ts';
import type { Primitive } from './lambdas.ts';

const FUEL_PER_STEP = 20;
const MAX_STEPS = 200;

export const streamClassOf = (primitive?: Primitive): string => `java.util.stream.${primitive ?? ''}Stream`;

export interface Traits {
  primitive?: Primitive;
  /** Where it is known beforehand, `count` runs none of the steps. */
  size?: () => number;
}

export class Stream extends JavaObject {
  readonly className: string;
  private isUsed = false;

  constructor(
    private readonly source: Iterable<Thing>,
    readonly traits: Traits = {},
    private readonly steps = 0,
  ) {
    super();
    if (steps > MAX_STEPS) throw tooDeep();
    this.className = streamClassOf(traits.primitive);
  }

  override items(): Iterable<Thing> {
    if (this.isUsed) raise('IllegalStateException', 'stream has already been operated upon or closed');
    this.isUsed = true;
    return charged(this.source);
  }

  toList(): Thing[] {
    return listed(this.items());
  }

  /** The next step has an unknown size, unless its traits say otherwise. */
  through(step: (items: Iterable<Thing>) => Iterable<Thing>, traits: Traits = {}): Stream {
    return new Stream(step(this.items()), { primitive: this.traits.primitive, ...traits }, this.steps + 1);
  }

  map(change: (item: Thing) => Thing, primitive: Primitive | undefined): Stream {
    return this.through(
      function* (items) {
        for (const item of items) yield change(item);
      },
      { primitive, size: this.traits.size },
    );
  }

  flatMap(expand: (item: Thing) => Iterable<Thing>): Stream {
    return this.through(function* (items) {
      for (const item of items) yield* expand(item);
    });
  }

  filter(isKept: (item: Thing) => boolean): Stream {
    return this.flatMap((item) => (isKept(item) ? [item] : []));
  }

  takeWhile(isKept: (item: Thing) => boolean): Stream {
    return this.through(function* (items) {
      for (const item of items) {
        if (!isKept(item)) return;
        yield item;
      }
    });
  }

  dropWhile(isDropped: (item: Thing) => boolean): Stream {
    let hasBegun = false;
    return this.filter((item) => (hasBegun ||= !isDropped(item)));
  }

  distinct(): Stream {
    const seen = new JavaMap();
    return this.filter((item) => seen.put(item, true) === null);
  }

  sorted(order: Comparator): Stream {
    return this.through(function* (items) {
      yield* sorted(listed(items), order);
    }, this.traits);
  }

  /** It draws no item beyond the last that it gives. */
  slice(skipped: number, most: number): Stream {
    if (skipped < 0 || most < 0) raise('IllegalArgumentException', String(Math.min(skipped, most)));
    const { size } = this.traits;
    return this.through(
      function* (items) {
        if (most === 0) return;
        let drawn = 0;
        for (const item of items) {
          drawn += 1;
          if (drawn > skipped) yield item;
          if (drawn >= skipped + most) return;
        }
      },
      { size: size && (() => Math.max(0, Math.min(size() - skipped, most))) },
    );
  }

  /** Undefined if no item passes. */
  first(isWanted: (item: Thing) => boolean = () => true): Thing | undefined {
    for (const item of this.items()) if (isWanted(item)) return item;
    return undefined;
  }

  count(): bigint {
    const items = this.items();
    return BigInt(this.traits.size?.() ?? listed(items).length);
  }
}

function* charged(items: Iterable<Thing>): Iterable<Thing> {
  for (const item of items) {
    spend(FUEL_PER_STEP);
    yield item;
  }
}
