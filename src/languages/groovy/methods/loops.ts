// The methods that take a closure and go through anything: a collection, a map, a text, or one object.
import { isInstance, OBJECT, type ClassDefinition } from '../../java/classes.ts';
import { add, addAll, type Collection } from '../../java/collections/changes.ts';
import { listed } from '../../java/collections/iteration.ts';
import { JavaMap, LINKED_MAP, MapEntry, TREE_MAP } from '../../java/collections/map.ts';
import { MapView, setIn } from '../../java/collections/views.ts';
import { raise } from '../../java/raise.ts';
import { methodsOf } from '../../java/signatures.ts';
import type { Closure, Thing } from '../../java/things.ts';
import { isCase, isTrue, walk } from '../values/comparison.ts';

export type Visit = (item: Thing, ...more: Thing[]) => Thing;

export const itemsIn = (target: Thing): Thing[] => listed(walk(target));

/** A closure with a parameter more is given an entry of a map as its key and value. With none, an item is itself. */
export function visitor(target: Thing, closure?: Closure, extra = 0): Visit {
  if (!closure) return (item) => item;
  if (!(target instanceof JavaMap) || closure.parameterCount !== 2 + extra)
    return (...args) => closure.call(...args);
  return (item, ...more) =>
    closure.call(...(item instanceof MapEntry ? [item.key, item.value] : [item]), ...more);
}

export function tester(target: Thing, closure?: Closure): (item: Thing) => boolean {
  const visit = visitor(target, closure);
  return (item) => isTrue(visit(item));
}

/** Goes through the target as it is, so that a change to it is noticed. */
export function collected(target: Thing, visit: Visit): Thing[] {
  const results: Thing[] = [];
  for (const item of walk(target)) add(results, visit(item));
  return results;
}

/** Items of a map make a map again, and those of a set a set. */
export function like(target: Thing, items: Thing[]): Thing {
  if (target instanceof MapView && target.isSet)
    return setIn(
      target.map.similar(target.map.className === TREE_MAP && target.ownsMap ? TREE_MAP : LINKED_MAP),
      items,
    );
  if (!(target instanceof JavaMap)) return items;
  const map = target.similar(target.className === TREE_MAP ? TREE_MAP : LINKED_MAP);
  for (const entry of items) if (entry instanceof MapEntry) map.put(entry.key, entry.value);
  return map;
}

function indexWhere(target: Thing, closure?: Closure): { index: number; item: Thing } {
  const test = tester(target, closure);
  let index = 0;
  for (const item of walk(target)) {
    if (test(item)) return { index, item };
    index += 1;
  }
  return { index: -1, item: null };
}

function kept(target: Thing, test: (item: Thing) => boolean): Thing {
  const items: Thing[] = [];
  for (const item of walk(target)) if (test(item)) items.push(item);
  return like(target, items);
}

function findResult(target: Thing, closure: Closure): Thing {
  const visit = visitor(target, closure);
  for (const item of walk(target)) {
    const result = visit(item);
    if (result !== null) return result;
  }
  return null;
}

function every(target: Thing, closure?: Closure): boolean {
  const test = tester(target, closure);
  for (const item of walk(target)) if (!test(item)) return false;
  return true;
}

function inject(target: Thing, items: Thing[], closure: Closure): Thing {
  if (items.length === 0)
    raise(
      'NoSuchElementException',
      'Cannot call inject() on an empty collection without passing an initial value.',
    );
  const takesEntryApart = target instanceof JavaMap && closure.parameterCount === 3;
  return items.reduce((result, item) =>
    takesEntryApart && item instanceof MapEntry
      ? closure.call(result, item.key, item.value)
      : closure.call(result, item),
  );
}

const positionsWhere = (target: Thing, closure: Closure): number[] =>
  collected(target, visitor(target, closure)).flatMap((verdict, index) => (isTrue(verdict) ? [index] : []));

export const LOOP_METHODS: ClassDefinition = {
  name: OBJECT,
  groovyMethods: methodsOf<Thing>()({
    'each(Closure)': (target, closure) => {
      const visit = visitor(target, closure);
      for (const item of walk(target)) visit(item);
      return target;
    },
    'eachWithIndex(Closure)': (target, closure) => {
      const visit = visitor(target, closure, 1);
      let index = 0;
      for (const item of walk(target)) visit(item, index++);
      return target;
    },
    'collect()': itemsIn,
    'collect(Closure)': (target, closure) => collected(target, visitor(target, closure)),
    'collect(Collection, Closure)': (target, collector: Collection, closure) => {
      addAll(collector, collected(target, visitor(target, closure)));
      return collector;
    },
    'find()': (target) => indexWhere(target).item,
    'find(Closure)': (target, closure) => indexWhere(target, closure).item,
    'findAll()': (target) => kept(target, isTrue),
    'findAll(Closure)': (target, closure) => kept(target, tester(target, closure)),
    'grep()': (target) => kept(target, isTrue),
    'grep(Object)': (target, pattern) =>
      kept(isInstance(target, 'Map') ? itemsIn(target) : target, (item) => isCase(pattern, item)),
    'findResult(Closure)': findResult,
    'findResult(Object, Closure)': (target, fallback, closure) => findResult(target, closure) ?? fallback,
    'findIndexOf(Closure)': (target, closure) => indexWhere(target, closure).index,
    'findLastIndexOf(Closure)': (target, closure) => positionsWhere(target, closure).at(-1) ?? -1,
    'findIndexValues(Closure)': (target, closure) => positionsWhere(target, closure).map(BigInt),
    'any()': (target) => indexWhere(target).index >= 0,
    'any(Closure)': (target, closure) => indexWhere(target, closure).index >= 0,
    'every()': (target) => every(target),
    'every(Closure)': every,
    'inject(Closure)': (target, closure) => inject(target, itemsIn(target), closure),
    'inject(Object, Closure)': (target, first, closure) =>
      inject(target, [first, ...itemsIn(target)], closure),
    'split(Closure)': (target, closure) => {
      const items = itemsIn(target);
      const verdicts = items.map(tester(target, closure));
      return [true, false].map((wanted) =>
        like(
          target,
          items.filter((_item, index) => verdicts[index] === wanted),
        ),
      );
    },
  }),
};
