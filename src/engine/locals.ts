import type { VariablePlace } from '../languages/language.ts';
import type { Value } from '../languages/values.ts';
import type { FlowNode } from '../model/graph.ts';
import type { Runtime } from './runtime.ts';
import type { Notes, Token } from './state.ts';
import { notesOf } from './tokens.ts';
import { setTransient, transientHolderOf } from './transients.ts';
import { setLocalVariable } from './variables.ts';

function isScope({ variables, children, notes, node }: Token): boolean {
  return (
    (variables?.size ?? 0) > (notes?.carried?.length ?? 0) || children !== null || node.boundaries.length > 0
  );
}

/** In the Java engines a local variable of a plain element belongs to the execution, which goes on along the flow. */
function followsToken(token: Token): boolean {
  const { parent, role, node } = token;
  if (!parent || role !== 'element' || node.children.length > 0) return false;
  if (node.rules.localsFollowToken === 'always') return true;
  return (
    node.rules.localsFollowToken === 'besideSiblings' && !isScope(token) && (parent.children?.size ?? 0) > 1
  );
}

/** Where the variables are that code on a token takes for its local ones. */
export function localScopeOf(token: Token): Token {
  const wasScope = token.variables !== null || token.children !== null || token.node.boundaries.length > 0;
  return wasScope || followsToken(token) ? token : (token.parent ?? token);
}

/** Sets a variable as `setVariableLocal` and `setTransientVariable` do. */
export function setPlacedVariable(
  runtime: Runtime,
  token: Token,
  name: string,
  value: Value,
  place: VariablePlace,
): void {
  const { isLocal, isTransient } = place;
  if (isLocal && followsToken(token)) {
    const notes = notesOf(token);
    notes.carried = [...new Set(notes.carried).add(name)];
  }
  const scope = isLocal ? localScopeOf(token) : (transientHolderOf(token, name) ?? token.instance.root);
  if (isTransient) setTransient(runtime, token, scope, name, value);
  else setLocalVariable(runtime, scope, name, value);
}

/** Leaves on a token only the variables that go on with it, and gives the notes that it keeps. */
export function keepCarried(token: Token, next: FlowNode): Notes | null {
  const { carried = [], transients = {} } = token.notes ?? {};
  // Flowable gives a sub-process or a multi-instance activity a new execution.
  const isReplaced =
    next.rules.localsFollowToken === 'always' && (next.children.length > 0 || next.loop !== null);
  const isCarried = ([name]: [string, unknown]): boolean => carried.includes(name);
  const variables = isReplaced ? [] : [...(token.variables ?? [])].filter(isCarried);
  token.variables = variables.length > 0 ? new Map(variables) : null;
  if (!token.variables) return null;
  return {
    carried: [...token.variables.keys()],
    transients: Object.fromEntries(Object.entries(transients).filter(isCarried)),
  };
}

function takeCarried(token: Token): [string, Value][] {
  const taken = [...(token.variables ?? [])].filter(([name]) => token.notes?.carried?.includes(name));
  for (const [name] of taken) token.variables?.delete(name);
  if (token.variables?.size === 0) token.variables = null;
  delete token.notes?.carried;
  return taken;
}

/** Camunda 7 drops a branch's local variables at a join. */
export function dropAtJoin(token: Token): void {
  if (token.node.rules.localsFollowToken === 'besideSiblings') takeCarried(token);
}

/** Camunda 7 merges the last branch that is left into its scope, with its local variables. */
export function mergeLastBranch(runtime: Runtime, scope: Token): void {
  const [survivor] = scope.children ?? [];
  if (!survivor?.notes?.carried || scope.children?.size !== 1) return;
  for (const [name, value] of takeCarried(survivor)) setLocalVariable(runtime, scope, name, value);
}
