import { counted } from '../../sizes.ts';
import type { ClassDefinition } from '../classes.ts';
import { callMethod } from '../members.ts';
import { isNumber, toInt } from '../numbers/numbers.ts';
import { compare, describe } from '../objects.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { Closure, NativeClosure, refuse, type Thing } from '../things.ts';
import type { Comparator } from './map.ts';

/** Of a closure, or of an object with a method `compare`. Null is the natural order. */
export function comparatorOf(given: Thing): Comparator {
  if (given === null) return compare;
  return (left, right) => {
    const order =
      given instanceof Closure ? given.call(left, right) : callMethod(given, 'compare', [left, right]);
    return isNumber(order) ? toInt(order) : refuse(`a comparator that gives ${describe(order)}`);
  };
}

export const asThing = (comparator: Comparator): Closure =>
  new NativeClosure(2, (left = null, right = null) => comparator(left, right));

/** Stable, as Java's is. */
export const sorted = (items: readonly Thing[], comparator: Comparator): Thing[] =>
  counted(items).toSorted(comparator);

/** The least if `sign` is -1 and the greatest if it is 1. Of equal ones, the first. */
export function extreme(items: readonly Thing[], comparator: Comparator, sign: number): Thing | undefined {
  return items.length === 0
    ? undefined
    : items.reduce((best, item) => (comparator(item, best) * sign > 0 ? item : best));
}

const reversed = (comparator: Comparator): Closure => asThing((left, right) => comparator(right, left));

function comparing(key: Closure, order: Thing = null): Closure {
  const comparator = comparatorOf(order);
  return asThing((left, right) => comparator(key.call(left), key.call(right)));
}

function withNulls(order: Thing, sign: number): Closure {
  return asThing((left, right) => {
    if (left !== null && right !== null) return comparatorOf(order)(left, right);
    return sign * (Number(left === null) - Number(right === null));
  });
}

export const COMPARATOR_CLASSES: ClassDefinition[] = [
  {
    name: 'java.util.Comparator',
    statics: staticsOf({
      'comparing(Closure)': comparing,
      'comparing(Closure, Comparator)': comparing,
      'comparingInt(Closure)': comparing,
      'comparingLong(Closure)': comparing,
      'comparingDouble(Closure)': comparing,
      'naturalOrder()': () => asThing(compare),
      'reverseOrder()': () => reversed(compare),
      'nullsFirst(Comparator)': (order: Thing) => withNulls(order, -1),
      'nullsLast(Comparator)': (order: Thing) => withNulls(order, 1),
    }),
  },
  {
    name: 'java.util.Collections',
    statics: staticsOf({
      'reverseOrder()': () => reversed(compare),
      'reverseOrder(Comparator)': (order: Thing) => reversed(comparatorOf(order)),
    }),
  },
  {
    name: 'groovy.lang.Closure',
    methods: methodsOf<Closure>()({
      'reversed()': (order) => reversed(comparatorOf(order)),
      'thenComparing(Closure)': (first, next) => {
        const second = comparatorOf(next.parameterCount === 2 ? next : comparing(next));
        return asThing((left, right) => comparatorOf(first)(left, right) || second(left, right));
      },
    }),
  },
];
