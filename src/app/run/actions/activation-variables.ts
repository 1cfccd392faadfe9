import { entryOf, isRecord, toText, type Value, type Variables } from '../../../languages/values.ts';

const BLANKS: Record<string, Value> = { number: 0, integer: 0, boolean: false, array: [], object: {} };

/** A row to fill in for each parameter that an AI agent would give, named by its path, such as `toolCall.city`. */
export function blanksFor(parameters: readonly Variables[]): Variables {
  return Object.fromEntries(
    parameters.map(({ name = null, type = null }) => [toText(name), entryOf(BLANKS, toText(type)) ?? '']),
  );
}

function withEntry(holder: Value | undefined, [key = '', ...deeper]: string[], value: Value): Variables {
  const entries = isRecord(holder) ? holder : {};
  return { ...entries, [key]: deeper.length > 0 ? withEntry(entryOf(entries, key), deeper, value) : value };
}

/** Makes entries of objects of the rows that are named by a path. */
export function nestPaths(rows: Variables): Variables {
  return Object.entries(rows).reduce<Variables>(
    (nested, [path, value]) => withEntry(nested, path.split('.'), value),
    {},
  );
}
