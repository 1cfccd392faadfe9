// Scripts use these as boxes that a closure can change.
import { isJavaValue, type Value } from '../../values.ts';
import type { ClassDefinition, MethodTable } from '../classes.ts';
import { Double, toInt } from '../numbers/numbers.ts';
import { textOf } from '../objects.ts';
import { methodsOf } from '../signatures.ts';
import { damaged, fromStored, javaValue } from '../stored.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';

const PACKAGE = 'java.util.concurrent.atomic';

class Atomic<Held extends Thing> extends JavaObject {
  constructor(
    readonly className: string,
    public value: Held,
  ) {
    super();
  }

  /** Gives what it held before. */
  swap(value: Held): Held {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  /** Groovy takes the counters for numbers, and its versions differ on the others. */
  override isTrue(): boolean {
    return /Integer|Long/.test(this.className) ? Boolean(this.value) : refuse('the truth of an atomic value');
  }

  override equals(other: Thing): boolean {
    return (
      other === this || (other !== null && refuse('a way to compare an atomic value. Compare its get()'))
    );
  }

  override stored(store: (part: Thing) => Value): Value {
    return javaValue(this.className, store(this.value));
  }

  override toString(): string {
    return textOf(this.value);
  }
}

/** `accept` gives what the box holds for an argument of the type, or undefined if it is not of it. */
function atomicClass<Held extends Thing>(
  simpleName: string,
  type: string,
  blank: Held,
  accept: (given: Thing) => Held | undefined,
): ClassDefinition {
  const name = `${PACKAGE}.${simpleName}`;
  const methods: MethodTable = {
    'get()': ({ value }: Atomic<Held>) => value,
    [`set(${type})`]: (box: Atomic<Held>, value: Held) => void box.swap(value),
    [`getAndSet(${type})`]: (box: Atomic<Held>, value: Held) => box.swap(value),
  };
  if (type !== 'Object') {
    methods[`compareAndSet(${type}, ${type})`] = (box: Atomic<Held>, expected: Held, value: Held) =>
      box.value === expected && box.swap(value) === expected;
  }
  return {
    name,
    methods,
    statics: {
      'new()': () => new Atomic(name, blank),
      [`new(${type})`]: (_: never, value: Held) => new Atomic(name, value),
    },
    restore(stored) {
      const value = isJavaValue(stored) ? accept(fromStored(stored.value)) : undefined;
      return value === undefined ? damaged(stored) : new Atomic(name, value);
    },
  };
}

type Counter = Atomic<number | bigint>;

function add(counter: Counter, step: number | bigint): number | bigint {
  const sum = BigInt.asIntN(64, BigInt(counter.value) + BigInt(step));
  return counter.swap(typeof counter.value === 'number' ? toInt(sum) : sum);
}

function addAndGet(counter: Counter, step: number | bigint): number | bigint {
  add(counter, step);
  return counter.value;
}

const counterClass = (simpleName: string, type: string): ClassDefinition => ({
  name: `${PACKAGE}.${simpleName}`,
  isAlso: ['java.lang.Number'],
  methods: {
    [`addAndGet(${type})`]: addAndGet,
    [`getAndAdd(${type})`]: add,
    ...methodsOf<Counter>()({
      'incrementAndGet()': (counter) => addAndGet(counter, 1),
      'decrementAndGet()': (counter) => addAndGet(counter, -1),
      'getAndIncrement()': (counter) => add(counter, 1),
      'getAndDecrement()': (counter) => add(counter, -1),
      'intValue()': ({ value }) => toInt(value),
      'longValue()': ({ value }) => BigInt(value),
      'doubleValue()': ({ value }) => new Double(Number(value)),
    }),
  },
});

export const ATOMIC_CLASSES: ClassDefinition[] = [
  atomicClass('AtomicInteger', 'int', 0, (given) => (typeof given === 'number' ? given : undefined)),
  atomicClass('AtomicLong', 'long', 0n, (given) =>
    typeof given === 'number' || typeof given === 'bigint' ? BigInt(given) : undefined,
  ),
  atomicClass('AtomicBoolean', 'boolean', false, (given) => (typeof given === 'boolean' ? given : undefined)),
  atomicClass<Thing>('AtomicReference', 'Object', null, (given) => given),
  counterClass('AtomicInteger', 'int'),
  counterClass('AtomicLong', 'long'),
];
