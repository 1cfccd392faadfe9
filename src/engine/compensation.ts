import type { FlowNode } from '../model/graph.ts';
import type { Progress, Runtime } from './runtime.ts';
import type { Compensable, Token } from './state.ts';
import { notesOf, scopeOf, spawn } from './tokens.ts';
import { declareVariable, localVariables } from './variables.ts';

/** Notes a completed activity in its scope. A loop hands its iterations over only once it has completed itself. */
export function recordCompensable(token: Token): void {
  const { parent, node, role } = token;
  const inner = token.notes?.compensable ?? [];
  if (!parent || node.isForCompensation) return;
  const iterations =
    node.rules.compensatesLoopOnce && node.compensationHandler
      ? inner.slice(-1).map((record) => ({ ...record, variables: {} }))
      : inner;
  const records =
    role === 'loop'
      ? iterations
      : [
          {
            node: node.key,
            variables: node.rules.handlersSeeOldLocals ? localVariables(token, true) : {},
            inner,
          },
        ];
  const known = (notesOf(parent).compensable ??= []);
  for (const record of records) known.push(record);
}

function activityOf(runtime: Runtime, record: Compensable): FlowNode | undefined {
  return runtime.model.nodes.get(record.node);
}

/** Last first. A sub-process with no handler of its own stands for what completed inside it. */
function inUndoOrder(runtime: Runtime, records: readonly Compensable[]): Compensable[] {
  return records.toReversed().flatMap((record) => {
    if (activityOf(runtime, record)?.compensationHandler) return [record];
    const inner = inUndoOrder(runtime, record.inner);
    return inner.map((child) => ({ ...child, variables: { ...record.variables, ...child.variables } }));
  });
}

/** Takes out of a scope what is to be undone, so that nothing is undone twice. */
export function takeCompensable(runtime: Runtime, scope: Token, activityId?: string): Compensable[] {
  const all = scope.notes?.compensable ?? [];
  const isMeant = (record: Compensable): boolean =>
    !activityId || activityOf(runtime, record)?.id === activityId;
  notesOf(scope).compensable = all.filter((record) => !isMeant(record));
  const own = inUndoOrder(runtime, all.filter(isMeant));
  const reachesParent = scope.node.kind === 'eventSubProcess' && !scope.node.isForCompensation;
  return reachesParent ? [...own, ...takeCompensable(runtime, scopeOf(scope), activityId)] : own;
}

export function startHandler(runtime: Runtime, parent: Token, record: Compensable): void {
  const handler = activityOf(runtime, record)?.compensationHandler;
  if (!handler) return;
  const compensable = handler.kind === 'eventSubProcess' ? record.inner : [];
  const token = spawn(runtime.state, parent, handler, { compensable });
  for (const [name, value] of Object.entries(record.variables)) declareVariable(token, name, value);
}

/** Starts the next handler below the throwing token, or all of them where the dialect opens them at once. */
export function continueCompensation(runtime: Runtime, token: Token): Progress {
  const pending = token.notes?.pendingCompensation ?? [];
  const due = pending.splice(0, token.node.rules.compensatesAtOnce ? pending.length : 1);
  for (const record of due) startHandler(runtime, token, record);
  return due.length > 0 ? 'waiting' : 'done';
}
