import type { ClassDefinition, MethodTable } from '../../classes.ts';
import { comparatorOf } from '../../collections/comparators.ts';
import { immutableList } from '../../collections/factories.ts';
import { ItemIterator } from '../../collections/iterator.ts';
import { HASH_SET } from '../../collections/views.ts';
import { Double } from '../../numbers/numbers.ts';
import { compare, describe } from '../../objects.ts';
import { methodsOf } from '../../signatures.ts';
import { asListOf, classNameOf, isJavaArray, refuse, type Closure, type Thing } from '../../things.ts';
import { collectedInto, extremeOf, reduced, type Collector } from './collectors.ts';
import { doubleIn, exactly, passes, PRIMITIVES, type Primitive } from './lambdas.ts';
import { Optional, optionalOf } from './optional.ts';
import { Stream, streamClassOf } from './stream.ts';
import { averageOf, sumOf } from './sums.ts';

const BASE_STREAM = 'java.util.stream.BaseStream';

const fitted = (primitive: Primitive | undefined, thing: Thing): Thing =>
  primitive ? exactly(primitive, thing) : thing;

const mapped = (stream: Stream, change: Closure, primitive: Primitive | undefined): Stream =>
  stream.map((item) => fitted(primitive, change.call(item)), primitive);

function itemsOfInner(outer: Stream, inner: Thing): Iterable<Thing> {
  if (inner === null) return [];
  return inner instanceof Stream && inner.className === outer.className
    ? inner.items()
    : refuse(`a flatMap whose function gives ${describe(inner)}`);
}

function reduce(stream: Stream, join: Closure, start?: Thing): Thing | undefined {
  const { primitive } = stream.traits;
  return reduced(stream.items(), (left, right) => fitted(primitive, join.call(left, right)), start);
}

function forEach(stream: Stream, visit: Closure): void {
  for (const item of stream.items()) visit.call(item);
}

const findFirst = (stream: Stream): Optional => optionalOf(stream.first(), stream.traits.primitive);

const SHARED_METHODS = methodsOf<Stream>()({
  'filter(Closure)': (stream, test) => stream.filter((item) => passes(test, item)),
  'takeWhile(Closure)': (stream, test) => stream.takeWhile((item) => passes(test, item)),
  'dropWhile(Closure)': (stream, test) => stream.dropWhile((item) => passes(test, item)),
  'map(Closure)': (stream, change) => mapped(stream, change, stream.traits.primitive),
  'mapToInt(Closure)': (stream, change) => mapped(stream, change, 'Int'),
  'mapToLong(Closure)': (stream, change) => mapped(stream, change, 'Long'),
  'mapToDouble(Closure)': (stream, change) => mapped(stream, change, 'Double'),
  'flatMap(Closure)': (stream, expand) => stream.flatMap((item) => itemsOfInner(stream, expand.call(item))),
  'peek(Closure)': (stream, visit) =>
    stream.map((item) => {
      visit.call(item);
      return item;
    }, stream.traits.primitive),
  'distinct()': (stream) => stream.distinct(),
  'sorted()': (stream) => stream.sorted(compare),
  'limit(long)': (stream, most) => stream.slice(0, Number(most)),
  'skip(long)': (stream, skipped) => stream.slice(Number(skipped), Infinity),
  'sequential()': (stream) => stream,
  'forEach(Closure)': forEach,
  'forEachOrdered(Closure)': forEach,
  'iterator()': (stream) => new ItemIterator(stream.items()),
  'count()': (stream) => stream.count(),
  'anyMatch(Closure)': (stream, test) => stream.first((item) => passes(test, item)) !== undefined,
  'noneMatch(Closure)': (stream, test) => stream.first((item) => passes(test, item)) === undefined,
  'allMatch(Closure)': (stream, test) => stream.first((item) => !passes(test, item)) === undefined,
  'findFirst()': findFirst,
  'findAny()': findFirst,
  'reduce(Closure)': (stream, join) => optionalOf(reduce(stream, join), stream.traits.primitive),
  'toArray()': (stream) =>
    asListOf(`${stream.traits.primitive?.toLowerCase() ?? 'java.lang.Object'}[]`, stream.toList()),
});

function toArray(stream: Stream, make: Closure): Thing[] {
  const items = stream.toList();
  const array = make.call(items.length);
  return array !== null && isJavaArray(array)
    ? asListOf(classNameOf(array), items)
    : refuse(`a toArray whose function gives ${describe(array)}`);
}

const OBJECT_METHODS = methodsOf<Stream>()({
  'sorted(Comparator)': (stream, order: Thing) => stream.sorted(comparatorOf(order)),
  'min(Comparator)': (stream, order: Thing) => optionalOf(extremeOf(stream.items(), comparatorOf(order), -1)),
  'max(Comparator)': (stream, order: Thing) => optionalOf(extremeOf(stream.items(), comparatorOf(order), 1)),
  'reduce(Object, Closure)': (stream, start, join) => reduce(stream, join, start),
  'reduce(Object, Closure, Closure)': (stream, start, join) => reduce(stream, join, start),
  'collect(Collector)': (stream, collector: Collector) => collector.collect(stream.items()),
  'toList()': (stream) => immutableList(stream.toList()),
  'toArray(Closure)': toArray,
});

function primitiveMethods(primitive: Primitive): MethodTable {
  const extreme = (stream: Stream, sign: number): Optional => {
    const items = stream.toList();
    const notANumber = items.find((item) => Number.isNaN(doubleIn(item)));
    return optionalOf(notANumber ?? extremeOf(items, compare, sign), primitive);
  };
  return {
    [`reduce(${primitive.toLowerCase()}, Closure)`]: (
      stream: Stream,
      start: number | bigint,
      join: Closure,
    ) => reduce(stream, join, primitive === 'Double' ? new Double(Number(start)) : start),
    ...methodsOf<Stream>()({
      'boxed()': (stream) => stream.map((item) => item, undefined),
      'mapToObj(Closure)': (stream, change) => mapped(stream, change, undefined),
      'asDoubleStream()': (stream) => stream.map((item) => new Double(doubleIn(item)), 'Double'),
      'sum()': (stream) => sumOf(primitive, stream.toList()),
      'average()': (stream) => new Optional(averageOf(primitive, stream.toList()), 'Double'),
      'min()': (stream) => extreme(stream, -1),
      'max()': (stream) => extreme(stream, 1),
    }),
  };
}

export const STREAM_CLASSES: ClassDefinition[] = [
  { name: BASE_STREAM, methods: SHARED_METHODS },
  {
    name: streamClassOf(),
    bases: [BASE_STREAM],
    methods: OBJECT_METHODS,
    groovyMethods: methodsOf<Stream>()({ 'toSet()': (stream) => collectedInto(HASH_SET, stream.items()) }),
  },
  ...PRIMITIVES.map((primitive) => ({
    name: streamClassOf(primitive),
    bases: [BASE_STREAM],
    methods: primitiveMethods(primitive),
  })),
];
