import { dayAt, epochDayOf } from './calendar.ts';
import { allOf, anyOf, order } from './compare.ts';
import { asFloat } from './decimals.ts';
import type { Scope } from './scope.ts';
import { FeelDate } from './temporals.ts';
import { asList, FeelRange, isContext, reserveItems, type FeelValue } from './values.ts';

/** Code that is ready to run in a scope: a FEEL expression, or a boxed one. */
export type Evaluator = (scope: Scope) => FeelValue;

export interface Loop {
  name: string;
  /** Null if there is nothing that can be walked. */
  items(scope: Scope): FeelValue[] | null;
}

function wholeNumbers(first: number, last: number): number[] {
  const count = Math.abs(last - first) + 1;
  reserveItems(count);
  return Array.from({ length: count }, (_, index) => (first <= last ? first + index : first - index));
}

/** The whole numbers or the dates from one to the other, up or down. */
export function itemsBetween(first: FeelValue, last: FeelValue): FeelValue[] | null {
  if (first instanceof FeelDate && last instanceof FeelDate) {
    return wholeNumbers(epochDayOf(first), epochDayOf(last)).map((day) => FeelDate.of(dayAt(day)));
  }
  if (typeof first !== 'number' || typeof last !== 'number') return null;
  return Number.isInteger(first) && Number.isInteger(last) ? wholeNumbers(first, last) : null;
}

export function itemsOf(source: FeelValue, { environment }: Scope): FeelValue[] | null {
  if (!(source instanceof FeelRange)) return source === null ? null : asList(source);
  if (environment.variant !== 'earlier' && (order(source.start, source.end) ?? 0) > 0)
    return environment.reasons.note('a range ends before it starts');
  const items = itemsBetween(asFloat(source.start), asFloat(source.end));
  return items?.slice(source.startIncluded ? 0 : 1, source.endIncluded ? undefined : -1) ?? null;
}

/** Visits each combination of items while `visit` returns true. Null if a loop has nothing to walk. */
function walk(
  loops: readonly Loop[],
  scope: Scope,
  visit: (scope: Scope) => boolean,
  level = 0,
): boolean | null {
  const loop = loops[level];
  if (!loop) return visit(scope);
  const items = loop.items(scope);
  if (!items) return null;
  for (const item of items) {
    reserveItems(1);
    const outcome = walk(loops, scope.withEntry(loop.name, item), visit, level + 1);
    if (!outcome) return outcome;
  }
  return true;
}

/** `partial` holds the results so far. It is copied only for a body that reads it. */
class PartialResults extends Map<string, FeelValue> {
  readonly results: FeelValue[] = [];

  override get(name: string): FeelValue | undefined {
    if (name !== 'partial') return undefined;
    reserveItems(this.results.length / 8);
    return [...this.results];
  }
}

export function collect(loops: readonly Loop[], body: Evaluator, scope: Scope): FeelValue {
  const partial = new PartialResults();
  const completed = walk(loops, scope.with(partial), (inner) => partial.results.push(body(inner)) > 0);
  return completed ? partial.results : null;
}

export function quantify(
  kind: 'some' | 'every',
  loops: readonly Loop[],
  body: Evaluator,
  scope: Scope,
): FeelValue {
  const decisive = kind === 'some';
  const results: FeelValue[] = [];
  const completed = walk(loops, scope, (inner) => {
    results.push(body(inner));
    return results.at(-1) !== decisive;
  });
  if (completed === null) return null;
  return decisive ? anyOf(results) : allOf(results);
}

/** Where a filter's condition sees `item`, and the entries of a context by their names. */
export function itemScope(item: FeelValue, scope: Scope): Scope {
  reserveItems(1);
  const withItem = scope.withEntry('item', item);
  return isContext(item) ? withItem.with(item) : withItem;
}

/** A number picks one item, counted from 1 or from the end. Anything else keeps the items where it is true. */
export function filter(source: FeelValue, condition: Evaluator, scope: Scope): FeelValue {
  if (source === null) return null;
  const items = asList(source);
  const judge = (item: FeelValue): FeelValue => condition(itemScope(item, scope));
  const first = asFloat(
    items.length > 0 ? judge(items[0] ?? null) : scope.environment.reasons.expected(() => judge(null)),
  );
  if (typeof first === 'number') return items[first < 0 ? items.length + first : first - 1] ?? null;
  return items.filter((item, index) => (index === 0 ? first : judge(item)) === true);
}
