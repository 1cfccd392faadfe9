import type { Wait } from '../../engine/state.ts';
import type { FlowNode } from '../../model/graph.ts';
import type { Runner } from './runner.ts';

/** The element at fault. After a rollback, its incident lies on the job that led there. */
export function elementAtFault(runner: Runner, { node, incident }: Wait): FlowNode {
  return runner.session.peek()?.run.deployment.model.nodes.get(incident?.at ?? '') ?? node;
}
