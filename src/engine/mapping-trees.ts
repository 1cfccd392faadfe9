import { entryOf, isRecord, type Value, type Variables } from '../languages/values.ts';
import type { Expression, Mapping } from '../model/graph.ts';
import { evaluate } from './evaluate.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';
import { getVariable } from './variables.ts';

/** By key, a source or the entries of an object. A key keeps its first place, and its last source. */
type Tree = Map<string, Expression | Tree>;

function treeOfTargets(mappings: readonly Mapping[]): Tree {
  const root: Tree = new Map();
  for (const mapping of mappings) {
    if (mapping.kind !== 'one') continue;
    const keys = [mapping.name, ...mapping.path];
    const last = keys.pop() ?? '';
    let tree = root;
    for (const key of keys) {
      const known = tree.get(key);
      const inner: Tree = known instanceof Map ? known : new Map();
      tree.set(key, inner);
      tree = inner;
    }
    tree.set(last, mapping.source);
  }
  return root;
}

/** What is at a key now: a variable, or an entry of the object that the tree is merged into. */
type Existing = (key: string) => Value | undefined;

function valuesOf(
  runtime: Runtime,
  token: Token,
  tree: Tree,
  outer: Variables,
  existing: Existing | null,
): Variables {
  const values = new Map<string, Value>();
  for (const [key, entry] of tree) {
    const extras = { ...outer, ...Object.fromEntries(values) };
    if (!(entry instanceof Map)) {
      values.set(key, evaluate(runtime, token, entry, { extras }));
      continue;
    }
    const base = existing?.(key) ?? {};
    const inner = valuesOf(
      runtime,
      token,
      entry,
      extras,
      existing && ((name) => (isRecord(base) ? entryOf(base, name) : undefined)),
    );
    // FEEL's `context merge` gives null for what is not a context.
    values.set(key, isRecord(base) ? { ...base, ...inner } : null);
  }
  return Object.fromEntries(values);
}

/**
 * Zeebe evaluates all the inputs, or all the outputs, as one FEEL context. An entry sees the entries before it, but an
 * object is known by its name only once it is whole. A nested output is merged into what is there.
 */
export function mapAsOne(
  runtime: Runtime,
  token: Token,
  mappings: readonly Mapping[],
  merges: boolean,
): Variables {
  return valuesOf(
    runtime,
    token,
    treeOfTargets(mappings),
    {},
    merges ? (name) => getVariable(token, name) : null,
  );
}
