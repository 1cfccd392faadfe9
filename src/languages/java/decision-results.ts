// Camunda 7's `decisionResult` is a list of rows here, so a variable's lists and maps have its methods.
import { propertyOfAccessor } from '../execution.ts';
import type { ClassDefinition } from './classes.ts';
import { JavaMap } from './collections/map.ts';
import { raise } from './raise.ts';
import { methodsOf } from './signatures.ts';
import { isFromPlainJson } from './stored.ts';
import { JavaObject, type Thing } from './things.ts';

class DecisionResult extends JavaObject {
  readonly className = 'DmnDecisionResult';

  constructor(readonly rows: JavaMap[]) {
    super();
  }
}

class DecisionRow extends JavaObject {
  readonly className = 'DmnDecisionResultEntries';

  constructor(readonly row: JavaMap) {
    super();
  }

  /** A map that stands for a Java object may have a property of that name. */
  override findMethod(method: string, args: Thing[]): Thing | undefined {
    return args.length === 0
      ? this.row.entryOf(propertyOfAccessor(method, /^get/) ?? null)?.value
      : undefined;
  }
}

function only<Item extends Thing>(items: Item[], what: string): Item | undefined {
  const message = `The decision gave ${items.length} ${what}, where one is needed`;
  return items.length > 1 ? raise('ProcessEngineException', message, { explanation: message }) : items[0];
}

const singleEntryOf = (row: JavaMap | undefined): Thing | undefined =>
  only(row?.entries() ?? [], 'outputs')?.value;
const isRow = (thing: Thing): thing is JavaMap => thing instanceof JavaMap && isFromPlainJson(thing);

export const DECISION_CLASSES: ClassDefinition[] = [
  {
    name: 'DmnDecisionResult',
    methods: methodsOf<DecisionResult>()({
      'getFirstResult()': ({ rows }) => rows[0],
      'getSingleResult()': ({ rows }) => only(rows, 'results'),
      'getSingleEntry()': ({ rows }) => singleEntryOf(only(rows, 'results')),
      'getResultList()': ({ rows }) => rows,
      'collectEntries(String)': ({ rows }, name) =>
        rows.filter((row) => row.entryOf(name)).map((row) => row.get(name)),
    }),
    standIn: (thing) =>
      Array.isArray(thing) && isFromPlainJson(thing) && thing.every(isRow)
        ? new DecisionResult(thing)
        : undefined,
  },
  {
    name: 'DmnDecisionResultEntries',
    methods: methodsOf<DecisionRow>()({
      'getEntry(String)': ({ row }, name) => row.get(name),
      'getFirstEntry()': ({ row }) => row.entries()[0]?.value,
      'getSingleEntry()': ({ row }) => singleEntryOf(row),
      'getEntryMap()': ({ row }) => row,
    }),
    standIn: (thing) => (isRow(thing) ? new DecisionRow(thing) : undefined),
  },
];
