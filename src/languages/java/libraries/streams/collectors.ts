import { counted } from '../../../sizes.ts';
import { isInstance, type ClassDefinition } from '../../classes.ts';
import { add } from '../../collections/changes.ts';
import { comparatorOf } from '../../collections/comparators.ts';
import { listed } from '../../collections/iteration.ts';
import { HASH_MAP, JavaMap, type Comparator } from '../../collections/map.ts';
import { HASH_SET, setOf } from '../../collections/views.ts';
import { callMethod, callStatic } from '../../members.ts';
import { Double } from '../../numbers/numbers.ts';
import { describe, joined, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { staticsOf } from '../../signatures.ts';
import { classNameOf, JavaObject, refuse, type Closure, type Thing } from '../../things.ts';
import { exactly, passes, PRIMITIVES } from './lambdas.ts';
import { Optional } from './optional.ts';
import { averageOf, sumOf } from './sums.ts';

const COLLECTOR = 'java.util.stream.Collector';

export class Collector extends JavaObject {
  readonly className = COLLECTOR;

  constructor(readonly collect: (items: Iterable<Thing>) => Thing) {
    super();
  }
}

/** Undefined if there is neither a start nor an item. */
export function reduced(
  items: Iterable<Thing>,
  join: (left: Thing, right: Thing) => Thing,
  start?: Thing,
): Thing | undefined {
  let result = start;
  for (const item of items) result = result === undefined ? item : join(result, item);
  return result;
}

/** The least if `sign` is -1 and the greatest if it is 1. Of equal ones, the first. */
export const extremeOf = (items: Iterable<Thing>, order: Comparator, sign: number): Thing | undefined =>
  reduced(items, (best, item) => (order(best, item) * sign >= 0 ? best : item));

/** The set grows item by item, which decides the size of its table. */
export function collectedInto(className: string, items: Iterable<Thing>): Thing {
  const set = setOf(className);
  for (const item of items) add(set, item);
  return set;
}

function mapFrom(make: Closure | undefined): JavaMap {
  const map = make ? make.call() : new JavaMap(HASH_MAP);
  return map instanceof JavaMap ? map : refuse(`a collector whose supplier gives ${describe(map)}`);
}

const missing = (message: string | null, explanation: string): never =>
  raise('NullPointerException', message, { explanation });

function toMap(keyOf: Closure, valueOf: Closure, join?: Closure, make?: Closure): Collector {
  return new Collector((items) => {
    const map = mapFrom(make);
    for (const item of items) {
      const key = keyOf.call(item);
      const value = valueOf.call(item) ?? missing(null, 'Collectors.toMap cannot take null for a value');
      if (join) callMethod(map, 'merge', [key, value, join]);
      else putOnce(map, key, value);
    }
    return map;
  });
}

function putOnce(map: JavaMap, key: Thing, value: Thing): void {
  const earlier = map.put(key, value);
  if (earlier === null) return;
  const values = `${textOf(earlier)} and ${textOf(value)}`;
  raise('IllegalStateException', `Duplicate key ${textOf(key)} (attempted merging values ${values})`);
}

const TO_LIST = new Collector(listed);

function groupingBy(keyOf: Closure, downstream = TO_LIST, make?: Closure): Collector {
  return new Collector((items) => {
    const groups = mapFrom(make);
    const nullKey = 'element cannot be mapped to a null key';
    for (const item of items) {
      const key = keyOf.call(item) ?? missing(nullKey, `In Collectors.groupingBy, an ${nullKey}`);
      add(groups.compute(key, (group) => group ?? []) as Thing[], item);
    }
    for (const group of groups.entries()) group.value = downstream.collect(group.value as Thing[]);
    return groups;
  });
}

function partitioningBy(test: Closure, downstream = TO_LIST): Collector {
  return new Collector((items) => {
    const [failed, passed]: [Thing[], Thing[]] = [[], []];
    for (const item of items) add(passes(test, item) ? passed : failed, item);
    return JavaMap.of([
      [false, downstream.collect(failed)],
      [true, downstream.collect(passed)],
    ]);
  });
}

function joining(separator = '', prefix = '', suffix = ''): Collector {
  const textOfItem = (item: Thing): string =>
    item === null || isInstance(item, 'CharSequence')
      ? textOf(item)
      : raise(
          'ClassCastException',
          `class ${classNameOf(item)} cannot be cast to class java.lang.CharSequence`,
        );
  return new Collector((items) => counted(prefix + joined(items, separator, textOfItem) + suffix));
}

function* mapped(items: Iterable<Thing>, change: (item: Thing) => Thing): Iterable<Thing> {
  for (const item of items) yield change(item);
}

function toCollection(make: Closure): Collector {
  return new Collector((items) => {
    const collection = make.call();
    for (const item of items) callMethod(collection, 'add', [item]);
    return collection;
  });
}

const joinBy = (join: Closure) => (left: Thing, right: Thing) => join.call(left, right);
const extremeBy = (order: Thing, sign: number): Collector =>
  new Collector((items) => new Optional(extremeOf(items, comparatorOf(order), sign) ?? null));

const NUMBER_COLLECTORS = PRIMITIVES.flatMap((primitive) => {
  const collector = (total: (numbers: Thing[]) => Thing) => (numberOf: Closure) =>
    new Collector((items) => total(listed(mapped(items, (item) => exactly(primitive, numberOf.call(item))))));
  return [
    [`summing${primitive}(Closure)`, collector((numbers) => sumOf(primitive, numbers))],
    [
      `averaging${primitive}(Closure)`,
      collector((numbers) => averageOf(primitive, numbers) ?? new Double(0)),
    ],
  ] as const;
});

export const COLLECTOR_CLASSES: ClassDefinition[] = [
  { name: COLLECTOR },
  { name: 'java.util.stream.Collectors', statics: staticsOf(Object.fromEntries(NUMBER_COLLECTORS)) },
  {
    name: 'java.util.stream.Collectors',
    statics: staticsOf({
      'toList()': () => TO_LIST,
      'toUnmodifiableList()': () =>
        new Collector((items) => callStatic('java.util.List', 'of', listed(items))),
      'toSet()': () => new Collector((items) => collectedInto(HASH_SET, items)),
      'toCollection(Closure)': toCollection,
      'toMap(Closure, Closure)': toMap,
      'toMap(Closure, Closure, Closure)': toMap,
      'toMap(Closure, Closure, Closure, Closure)': toMap,
      'joining()': joining,
      'joining(CharSequence)': joining,
      'joining(CharSequence, CharSequence, CharSequence)': joining,
      'groupingBy(Closure)': groupingBy,
      'groupingBy(Closure, Collector)': groupingBy,
      'groupingBy(Closure, Closure, Collector)': (keyOf, make, downstream: Collector) =>
        groupingBy(keyOf, downstream, make),
      'partitioningBy(Closure)': partitioningBy,
      'partitioningBy(Closure, Collector)': partitioningBy,
      'counting()': () => new Collector((items) => BigInt(listed(items).length)),
      'mapping(Closure, Collector)': (change, downstream: Collector) =>
        new Collector((items) => downstream.collect(mapped(items, (item) => change.call(item)))),
      'filtering(Closure, Collector)': (test, downstream: Collector) =>
        new Collector((items) => downstream.collect(listed(items).filter((item) => passes(test, item)))),
      'collectingAndThen(Collector, Closure)': (collector: Collector, finish) =>
        new Collector((items) => finish.call(collector.collect(items))),
      'minBy(Comparator)': (order: Thing) => extremeBy(order, -1),
      'maxBy(Comparator)': (order: Thing) => extremeBy(order, 1),
      'reducing(Closure)': (join) =>
        new Collector((items) => new Optional(reduced(items, joinBy(join)) ?? null)),
      'reducing(Object, Closure)': (start, join) =>
        new Collector((items) => reduced(items, joinBy(join), start) ?? null),
      'reducing(Object, Closure, Closure)': (start, change, join) =>
        new Collector((items) => {
          const changed = mapped(items, (item) => change.call(item));
          return reduced(changed, joinBy(join), start) ?? null;
        }),
    }),
  },
];
