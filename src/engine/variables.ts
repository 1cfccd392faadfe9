import { sameValue, withoutJavaTypes, type Value, type Variables } from '../languages/values.ts';
import { subjectOf } from './events.ts';
import type { Runtime } from './runtime.ts';
import type { State, Token, UnheardChange } from './state.ts';
import { hiddenBy, hide } from './transients.ts';
import { withDatesAsText } from './zeebe-text.ts';

function holderOf(token: Token, name: string): Token | null {
  let scope: Token | null = token;
  while (scope && !scope.variables?.has(name)) scope = scope.parent;
  return scope;
}

/** An iteration whose variables are aggregated keeps all that it sets. */
function keepsAll({ role, node: { loop } }: Token): boolean {
  return role === 'iteration' && loop?.kind === 'multiInstance' && loop.aggregations.length > 0;
}

/** Where the variable already is, and else on the instance. */
function targetOf(token: Token, name: string): Token {
  let scope = token;
  while (scope.parent && !scope.variables?.has(name) && !keepsAll(scope)) scope = scope.parent;
  return scope;
}

/** Here and below, only with `keepsTypes` may what is read hold a `JavaValue`. */
export function getVariable(token: Token, name: string, keepsTypes = false): Value | undefined {
  const holder = holderOf(token, name);
  return holder ? getLocalVariable(holder, name, keepsTypes) : undefined;
}

export function getLocalVariable(token: Token, name: string, keepsTypes = false): Value | undefined {
  const value = token.variables?.get(name);
  return keepsTypes ? value : withoutJavaTypes(value);
}

export function localVariables(token: Token, keepsTypes = false): Variables {
  const entries = [...(token.variables ?? [])];
  return Object.fromEntries(
    keepsTypes ? entries : entries.map(([name, value]) => [name, withoutJavaTypes(value)]),
  );
}

export function visibleVariables(token: Token, keepsTypes = false): Variables {
  const own = localVariables(token, keepsTypes);
  return token.parent ? { ...visibleVariables(token.parent, keepsTypes), ...own } : own;
}

/** Sets a variable of the engine's own, such as an iteration's item, which no event or condition hears of. */
export function declareVariable(scope: Token, name: string, value: Value): void {
  (scope.variables ??= new Map()).set(name, value);
}

function keepForListeners(state: State, change: Pick<UnheardChange, 'instance' | 'name' | 'kind'>): void {
  const known = state.unheardChanges.find(
    ({ instance, name, kind }) =>
      instance === change.instance && name === change.name && kind === change.kind,
  );
  const others = state.unheardChanges.filter((other) => other !== known);
  state.unheardChanges = [
    ...others,
    { ...change, count: (known?.count ?? 0) + 1, heard: known?.heard ?? {} },
  ];
}

function noteChange(runtime: Runtime, scope: Token, name: string, previous?: Value, value?: Value): void {
  const { state } = runtime;
  const { id: instance, process } = scope.instance;
  if (state.listening.conditional.size === 0 && !process.hasVariableListener) return;
  if (process.rules.conditionsWatchOwnNames && sameValue(previous, value)) return;
  const kind = value === undefined ? 'delete' : previous === undefined ? 'create' : 'update';
  runtime.changes.push({ scope, name, kind, nextId: state.nextId });
  if (process.hasVariableListener) keepForListeners(state, { instance, name, kind });
}

/** A counter of a loop is kept out of the log, but conditional events hear of it. */
export function setCounter(runtime: Runtime, scope: Token, name: string, count: number): void {
  const previous = scope.variables?.get(name);
  declareVariable(scope, name, count);
  if (previous !== count) noteChange(runtime, scope, name, previous, count);
}

/** `value` undefined deletes. `writer` is the token that the log names. */
function write(runtime: Runtime, writer: Token, scope: Token, name: string, given: Value | undefined): void {
  const { state } = runtime;
  const value = given && scope.node.rules.storesDatesAsText ? withDatesAsText(given) : given;
  const hidden = state.hasTransients ? hiddenBy(scope, name) : undefined;
  const previous = hidden ? hidden[0] : scope.variables?.get(name);
  if (hidden) hide(scope, name, value);
  else if (value === undefined) scope.variables?.delete(name);
  else declareVariable(scope, name, value);
  if (!sameValue(previous, value)) state.progress += 1;
  noteChange(runtime, scope, name, previous, value);
  if (state.transaction && !state.transaction.written.includes(name)) state.transaction.written.push(name);
  runtime.emit?.({ type: 'variable', scope: scope.id, name, value, ...subjectOf(state, writer) });
}

export function setVariable(runtime: Runtime, token: Token, name: string, value: Value): void {
  write(runtime, token, targetOf(token, name), name, value);
}

export function setLocalVariable(runtime: Runtime, token: Token, name: string, value: Value): void {
  write(runtime, token, token, name, value);
}

/** Like `setVariable`, but passes over the token's own variables, which end with it. An iteration's output is gathered first. */
export function setOuterVariable(runtime: Runtime, token: Token, name: string, value: Value): void {
  const { loop } = token.node;
  const isGathered =
    token.role === 'iteration' && loop?.kind === 'multiInstance' && loop.outputVariable === name;
  write(
    runtime,
    token,
    isGathered || keepsAll(token) ? token : targetOf(token.parent ?? token, name),
    name,
    value,
  );
}

export function removeVariable(runtime: Runtime, token: Token, name: string): void {
  const holder = holderOf(token, name);
  if (holder) write(runtime, token, holder, name, undefined);
}

/** Takes in what a task, an event or a called process gave. */
export function receiveVariables(runtime: Runtime, token: Token, variables: Variables): void {
  const set = token.node.filtersResults ? setLocalVariable : setVariable;
  for (const [name, value] of Object.entries(variables)) set(runtime, token, name, value);
}
