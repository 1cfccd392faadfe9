import { propertyOfAccessor } from '../../execution.ts';
import { entryOf } from '../../values.ts';
import { fail, isMap, mapIn, textOf, type Thing, type ThingMap } from './things.ts';

function only(items: Thing[], what: string): Thing {
  return items.length > 1
    ? fail(`The decision gave ${items.length} ${what}, where one is needed`)
    : (items[0] ?? null);
}

const OF_ROW: Record<string, (row: ThingMap, args: Thing[]) => Thing> = {
  getEntry: (row, [name]) => entryOf(row, textOf(name)) ?? null,
  getFirstEntry: (row) => Object.values(row)[0] ?? null,
  getSingleEntry: (row) => only(Object.values(row), 'outputs'),
  getEntryMap: (row) => row,
};

const OF_ROWS: Record<string, (rows: Thing[], args: Thing[]) => Thing | undefined> = {
  getFirstResult: (rows) => rows[0] ?? null,
  getSingleResult: (rows) => only(rows, 'results'),
  getSingleEntry: (rows) => only(Object.values(mapIn(only(rows, 'results') ?? {})), 'outputs'),
  getResultList: (rows) => rows,
  // Groovy has a method of this name too, which takes a closure or nothing.
  collectEntries: (rows, [name]) =>
    typeof name !== 'string'
      ? undefined
      : rows.flatMap((row) =>
          Object.entries(mapIn(row))
            .filter(([key]) => key === name)
            .map(([, value]) => value),
        ),
};

/** Camunda 7's `decisionResult` is a list of rows here, so lists and maps have its methods. Undefined for any other. */
export function findDecisionResultMethod(target: Thing, name: string, args: Thing[]): Thing | undefined {
  if (Array.isArray(target)) return entryOf(OF_ROWS, name)?.(target, args);
  // A map that stands for a Java object may have a property of that name.
  const isOwnProperty = isMap(target) && Object.hasOwn(target, propertyOfAccessor(name, /^get/) ?? '');
  return isMap(target) && !isOwnProperty ? entryOf(OF_ROW, name)?.(target, args) : undefined;
}
