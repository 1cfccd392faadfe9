import { entryOf, type Value } from '../languages/values.ts';
import { subjectOf } from './events.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';
import { notesOf, treeOf } from './tokens.ts';

/** Undefined unless the scope has a transient variable of this name. */
export function hiddenBy(scope: Token, name: string): Value[] | undefined {
  return scope.notes?.transients && entryOf(scope.notes.transients, name);
}

/** Keeps the ordinary value of a variable behind its transient one. */
export function hide(scope: Token, name: string, value: Value | undefined): void {
  const notes = notesOf(scope);
  notes.transients = { ...notes.transients, [name]: value === undefined ? [] : [value] };
}

/** The innermost scope that has a transient variable of this name. */
export function transientHolderOf(token: Token | null, name: string): Token | null {
  return !token || hiddenBy(token, name) ? token : transientHolderOf(token.parent, name);
}

function tellOfChange({ state, emit }: Runtime, writer: Token, scope: Token, name: string): void {
  const value = scope.variables?.get(name);
  emit?.({ type: 'variable', scope: scope.id, name, value, isTransient: true, ...subjectOf(state, writer) });
}

export function setTransient(
  runtime: Runtime,
  writer: Token,
  scope: Token,
  name: string,
  value: Value,
): void {
  const { state } = runtime;
  if (!hiddenBy(scope, name)) hide(scope, name, scope.variables?.get(name));
  (scope.variables ??= new Map()).set(name, value);
  state.hasTransients = true;
  state.progress += 1;
  tellOfChange(runtime, writer, scope, name);
}

export function dropTransient(runtime: Runtime, scope: Token, name: string): void {
  const [value] = hiddenBy(scope, name) ?? [];
  if (value === undefined) scope.variables?.delete(name);
  else scope.variables?.set(name, value);
  delete scope.notes?.transients?.[name];
  tellOfChange(runtime, scope, scope, name);
}

/** An instance that has ended still shows its variables, so it is cleared too. */
export function dropTransients(runtime: Runtime): void {
  const { state } = runtime;
  state.hasTransients = false;
  for (const scope of [...state.instances.values()].flatMap(({ root }) => treeOf(root))) {
    for (const name of Object.keys(scope.notes?.transients ?? {})) dropTransient(runtime, scope, name);
  }
}
