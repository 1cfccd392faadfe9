// Where streams come from.
import { counted } from '../../../sizes.ts';
import type { ClassDefinition } from '../../classes.ts';
import { iterate } from '../../collections/iteration.ts';
import { callMethod } from '../../members.ts';
import { isNumber } from '../../numbers/numbers.ts';
import { textOf } from '../../objects.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { CHAR_SEQUENCE, STRING } from '../../text/strings.ts';
import { classNameOf, NativeClosure, refuse, type Closure, type Thing } from '../../things.ts';
import { converted, exactly, passes, PRIMITIVES, type Primitive } from './lambdas.ts';
import { OPTIONAL, type Optional } from './optional.ts';
import { Stream, streamClassOf } from './stream.ts';

const streamOf = (items: Thing[], primitive?: Primitive): Stream =>
  new Stream(items, { primitive, size: () => items.length });

function ofArray(array: Thing[]): Stream {
  const className = classNameOf(array);
  const primitive = PRIMITIVES.find((name) => className === `${name.toLowerCase()}[]`);
  return primitive || className.includes('.')
    ? streamOf(array, primitive)
    : refuse(`a stream of a ${className}`);
}

/** The collection is read only when the stream runs. */
const ofCollection = (collection: Thing): Stream =>
  new Stream(
    { [Symbol.iterator]: () => iterate(collection)[Symbol.iterator]() },
    { size: () => Number(callMethod(collection, 'size', [])) },
  );

function* iterated(seed: Thing, next: (item: Thing) => Thing): Iterable<Thing> {
  for (let item = seed; ; item = next(item)) yield item;
}

function* generated(make: Closure): Iterable<Thing> {
  for (;;) yield make.call();
}

function range(primitive: 'Int' | 'Long', from: bigint, to: bigint): Stream {
  function* numbers(): Iterable<Thing> {
    for (let number = from; number < to; number += 1n) yield primitive === 'Int' ? Number(number) : number;
  }
  return new Stream(numbers(), { primitive, size: () => Math.max(0, Number(to - from)) });
}

function concat(first: Stream, second: Stream): Stream {
  const rest = second.items();
  const [one, other] = [first.traits.size, second.traits.size];
  return first.through(
    function* (items) {
      yield* items;
      yield* rest;
    },
    { size: one && other && (() => one() + other()) },
  );
}

function widened(primitive: Primitive, item: Thing): Thing {
  const isNarrower = isNumber(item) && (primitive === 'Double' || typeof item === 'number');
  return isNarrower ? converted(primitive, item) : exactly(primitive, item);
}

function linesOf(text: string): Stream {
  const lines = counted(text.split(/\r\n?|\n/));
  return new Stream(lines.at(-1) === '' ? lines.slice(0, -1) : lines);
}

const codesOf = (text: string): number[] => counted(text.split('')).map((sign) => sign.charCodeAt(0));

export const SOURCE_CLASSES: ClassDefinition[] = [
  { name: 'java.util.Collection', methods: methodsOf<Thing>()({ 'stream()': ofCollection }) },
  { name: 'groovy.lang.Range', methods: methodsOf<Thing>()({ 'stream()': ofCollection }) },
  { name: 'java.util.Arrays', statics: staticsOf({ 'stream(Object[])': ofArray }) },
  {
    name: 'java.lang.Object[]',
    groovyMethods: methodsOf<Thing[]>()({ 'stream()': (array) => streamOf(array) }),
  },
  {
    name: OPTIONAL,
    methods: methodsOf<Optional>()({ 'stream()': ({ value }) => streamOf(value === null ? [] : [value]) }),
  },
  {
    name: CHAR_SEQUENCE,
    methods: methodsOf<Thing>()({ 'chars()': (text) => streamOf(codesOf(textOf(text)), 'Int') }),
  },
  { name: STRING, methods: methodsOf<string>()({ 'lines()': linesOf }) },
  {
    name: streamClassOf(),
    statics: staticsOf({
      'of(...)': (...items) => streamOf(items),
      'ofNullable(Object)': (item) => streamOf(item === null ? [] : [item]),
      'empty()': () => streamOf([]),
      'concat(Stream, Stream)': concat,
      'generate(Closure)': (make) => new Stream(generated(make)),
      'iterate(Object, Closure)': (seed, next) => new Stream(iterated(seed, (item) => next.call(item))),
      'iterate(Object, Closure, Closure)': (seed, test, next) =>
        new Stream(iterated(seed, (item) => next.call(item))).takeWhile((item) => passes(test, item)),
    }),
  },
  ...PRIMITIVES.map((primitive) => ({
    name: streamClassOf(primitive),
    statics: staticsOf({
      'of(...)': (...items) =>
        streamOf(
          items.map((item) => widened(primitive, item)),
          primitive,
        ),
      'empty()': () => streamOf([], primitive),
    }),
  })),
  {
    name: streamClassOf('Int'),
    statics: staticsOf({
      'range(int, int)': (from, to) => range('Int', BigInt(from), BigInt(to)),
      'rangeClosed(int, int)': (from, to) => range('Int', BigInt(from), BigInt(to) + 1n),
    }),
  },
  {
    name: streamClassOf('Long'),
    statics: staticsOf({
      'range(long, long)': (from, to) => range('Long', from, to),
      'rangeClosed(long, long)': (from, to) => range('Long', from, to + 1n),
    }),
  },
  {
    name: 'java.util.function.Function',
    statics: staticsOf({ 'identity()': () => new NativeClosure(1, (item = null) => item) }),
  },
];
