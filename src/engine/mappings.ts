import { entryOf, isRecord, toText, type Value, type Variables } from '../languages/values.ts';
import type { Mapping, SingleMapping } from '../model/graph.ts';
import type { ContextOptions } from './context.ts';
import { convert } from './conversions.ts';
import { evaluate } from './evaluate.ts';
import { setPlacedVariable } from './locals.ts';
import { mapAsOne } from './mapping-trees.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';
import {
  declareVariable,
  getLocalVariable,
  getVariable,
  localVariables,
  setLocalVariable,
  setOuterVariable,
  setVariable,
  visibleVariables,
} from './variables.ts';

function withEntry(whole: Value | undefined, path: readonly string[], value: Value): Value {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  const record = isRecord(whole) ? whole : {};
  return { ...record, [key]: withEntry(entryOf(record, key), rest, value) };
}

function nameAndValueOf(runtime: Runtime, token: Token, mapping: SingleMapping): [string, Value] {
  const { name, computedName, source, readsOwn, type } = mapping;
  const options: ContextOptions | undefined = readsOwn ? { sees: 'own' } : undefined;
  const value = evaluate(runtime, token, source, { ...options, keepsTypes: !type });
  return [
    computedName ? toText(evaluate(runtime, token, computedName, options)) : name,
    type ? convert(value, type, runtime.state.settings.timeZone) : value,
  ];
}

/** Data associations are the standard's, and stay one by one. */
function areOne({ node }: Token, mappings: readonly Mapping[]): boolean {
  return node.rules.mapsAllAtOnce && mappings.every((mapping) => mapping.kind === 'one' && !mapping.optional);
}

/** Applies each mapping in turn, so that a later one sees what an earlier one set. */
function apply(
  runtime: Runtime,
  token: Token,
  mappings: readonly Mapping[],
  get: typeof getVariable,
  set: typeof setVariable,
): void {
  if (mappings.length === 0) return;
  if (areOne(token, mappings)) {
    const values = mapAsOne(runtime, token, mappings, get === getVariable);
    for (const [name, value] of Object.entries(values)) set(runtime, token, name, value);
    return;
  }
  for (const mapping of mappings) {
    if (mapping.kind !== 'one') continue;
    const [name, value] = nameAndValueOf(runtime, token, mapping);
    if (value === null && mapping.optional) continue;
    if (mapping.place) setPlacedVariable(runtime, token, name, value, mapping.place);
    else set(runtime, token, name, withEntry(get(token, name), mapping.path, value));
  }
}

/** A nested input builds a value of its own, where a nested output merges into the variable of that name. */
export function mapInputs(runtime: Runtime, token: Token, mappings: readonly Mapping[]): void {
  apply(runtime, token, mappings, getLocalVariable, setLocalVariable);
}

/** A later mapping must see the new value, even where a result or an input has the same name. */
const setOuterAndOwn: typeof setVariable = (runtime, token, name, value) => {
  setOuterVariable(runtime, token, name, value);
  if (token.variables?.has(name)) declareVariable(token, name, value);
};

export function mapOutputs(runtime: Runtime, token: Token): void {
  const { outputs, rules } = token.node;
  const reachesOwn = token.role === 'iteration' && rules.iterationsKeepOutputs;
  const setOuter = rules.outputsFilterResults ? setOuterAndOwn : setOuterVariable;
  apply(runtime, token, outputs, getVariable, reachesOwn ? setVariable : setOuter);
}

/** The variables that mappings carry from a token to another instance. */
export function collect(runtime: Runtime, source: Token, mappings: readonly Mapping[]): Variables {
  const entries = mappings.flatMap((mapping): [string, Value][] =>
    mapping.kind === 'all'
      ? Object.entries(mapping.local ? localVariables(source, true) : visibleVariables(source, true))
      : [nameAndValueOf(runtime, source, mapping)],
  );
  return Object.fromEntries(entries);
}
