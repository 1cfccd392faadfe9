import { spend } from '../../budget.ts';
import type { ClassDefinition } from '../classes.ts';
import { replaceItems } from '../collections/changes.ts';
import { Double, Float } from '../numbers/numbers.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { JavaObject, type Thing } from '../things.ts';
import { currentWorld } from '../world.ts';

const RANDOM = 'java.util.Random';
const SECURE_RANDOM = 'java.security.SecureRandom';
const THREAD_RANDOM = 'java.util.concurrent.ThreadLocalRandom';
const MULTIPLIER = 0x5deece66dn;
const FUEL_PER_DRAW = 30;

function seedOfRun(): bigint {
  const half = (): number => Math.floor(currentWorld().context.random() * 2 ** 24);
  return BigInt(half() * 2 ** 24 + half());
}

/** The generator that Java's documentation lays down, so that a seed gives the server's numbers. */
export class Random extends JavaObject {
  private state = 0n;

  constructor(
    readonly className = RANDOM,
    seed = seedOfRun(),
  ) {
    super();
    this.setSeed(seed);
  }

  setSeed(seed: bigint): void {
    this.state = BigInt.asUintN(48, seed ^ MULTIPLIER);
  }

  next(bits: number): number {
    spend(FUEL_PER_DRAW);
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - bits)) | 0;
  }

  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  below(bound: number): number {
    if (bound <= 0) raise('IllegalArgumentException', 'bound must be positive');
    if ((bound & (bound - 1)) === 0) return Math.floor(this.next(31) / (2 ** 31 / bound));
    for (;;) {
      const drawn = this.next(31);
      if (drawn - (drawn % bound) + bound <= 2 ** 31) return drawn % bound;
    }
  }

  between(origin: bigint, bound: bigint, bits: 32 | 64): bigint {
    checkRange(origin < bound);
    const width = bound - origin;
    const limit = 2n ** BigInt(bits - 1);
    for (;;) {
      const drawn = bits === 32 ? BigInt(this.next(32)) : this.nextLong();
      const positive = BigInt.asUintN(bits, drawn) >> 1n;
      if ((width & (width - 1n)) === 0n) return origin + (drawn & (width - 1n));
      if (width > limit && drawn >= origin && drawn < bound) return drawn;
      if (positive - (positive % width) + width <= limit) return origin + (positive % width);
    }
  }
}

function checkRange(isInOrder: boolean): void {
  if (!isInOrder) raise('IllegalArgumentException', 'bound must be greater than origin');
}

function doubleBetween(random: Random, origin: number, bound: number): Double {
  checkRange(origin < bound && Number.isFinite(bound - origin));
  return new Double(random.nextDouble() * (bound - origin) + origin);
}

function fill(random: Random, array: number[]): void {
  let drawn = 0;
  for (const index of array.keys()) {
    drawn = index % 4 === 0 ? random.next(32) : drawn >> 8;
    array[index] = (drawn << 24) >> 24;
  }
}

function shuffle(list: Thing[], random: Random): void {
  const items = [...list];
  for (let last = items.length - 1; last > 0; last -= 1) {
    const other = random.below(last + 1);
    [items[last], items[other]] = [items[other] ?? null, items[last] ?? null];
  }
  replaceItems(list, items);
}

export const RANDOM_CLASSES: ClassDefinition[] = [
  {
    name: RANDOM,
    statics: staticsOf({ 'new()': () => new Random(), 'new(long)': (seed) => new Random(RANDOM, seed) }),
    methods: methodsOf<Random>()({
      'nextInt()': (random) => random.next(32),
      'nextInt(int)': (random, bound) => random.below(bound),
      'nextInt(int, int)': (random, origin, bound) =>
        Number(random.between(BigInt(origin), BigInt(bound), 32)),
      'nextLong()': (random) => random.nextLong(),
      'nextLong(long)': (random, bound) =>
        bound > 0n
          ? random.between(0n, bound, 64)
          : raise('IllegalArgumentException', 'bound must be positive'),
      'nextLong(long, long)': (random, origin, bound) => random.between(origin, bound, 64),
      'nextDouble()': (random) => new Double(random.nextDouble()),
      'nextDouble(double)': (random, bound) => doubleBetween(random, 0, bound),
      'nextDouble(double, double)': doubleBetween,
      'nextFloat()': (random) => new Float(random.next(24) / 2 ** 24),
      'nextBoolean()': (random) => random.next(1) === 1,
      'nextBytes(byte[])': fill,
      'setSeed(long)': (random, seed) => {
        if (random.className === THREAD_RANDOM) raise('UnsupportedOperationException', null);
        // A secure generator only adds the seed to what it has.
        if (random.className === RANDOM) random.setSeed(seed);
      },
    }),
  },
  {
    name: SECURE_RANDOM,
    bases: [RANDOM],
    statics: staticsOf({
      'new()': () => new Random(SECURE_RANDOM),
      'getInstanceStrong()': () => new Random(SECURE_RANDOM),
    }),
  },
  {
    name: THREAD_RANDOM,
    bases: [RANDOM],
    statics: staticsOf({ 'current()': () => new Random(THREAD_RANDOM) }),
  },
  { name: 'java.util.Collections', statics: staticsOf({ 'shuffle(List, Random)': shuffle }) },
];
