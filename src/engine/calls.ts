import { entryOf, sameValue, type Variables } from '../languages/values.ts';
import { setPlacedVariable } from './locals.ts';
import { collect } from './mappings.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';
import { receiveVariables, removeVariable, setLocalVariable } from './variables.ts';

/** Keeps the variables that a process declares as its inputs or outputs, if it declares any. */
export function onlyDeclared(variables: Variables, names: readonly string[]): Variables {
  if (names.length === 0) return variables;
  return Object.fromEntries(Object.entries(variables).filter(([name]) => names.includes(name)));
}

function changedSince(before: Variables, after: Variables): Variables {
  return Object.fromEntries(
    Object.entries(after).filter(([name, value]) => !sameValue(entryOf(before, name), value)),
  );
}

/** Brings the results of a called instance back to its call activity. */
export function returnFromCall(runtime: Runtime, token: Token): void {
  const { called, node } = token;
  if (!called) return;
  const passed = token.notes?.passed ?? {};
  for (const mapping of node.call?.outputs ?? []) {
    const all = collect(runtime, called.root, [mapping]);
    const given = mapping.kind === 'all' ? onlyDeclared(all, called.process.parameters.outputs) : all;
    const results =
      mapping.kind === 'all' && node.rules.callReturnsChanges ? changedSince(passed, given) : given;
    if (mapping.kind === 'all' && called.process.parameters.outputs.length === 0) {
      const deleted = Object.keys(passed).filter((name) => !Object.hasOwn(all, name));
      for (const name of deleted) removeVariable(runtime, token, name);
    }
    const place = mapping.kind === 'one' ? mapping.place : undefined;
    for (const [name, value] of Object.entries(results)) {
      if (place) setPlacedVariable(runtime, token, name, value, place);
      else if (mapping.local) setLocalVariable(runtime, token, name, value);
      else receiveVariables(runtime, token, { [name]: value });
    }
  }
}
