import { entryOf } from '../../languages/values.ts';
import type { Settings } from '../../engine/state.ts';
import type { Continuation, FlowNode } from '../../model/graph.ts';

export type SavePoint = 'before' | 'wait' | 'after';

const BY_PHASE: Record<Continuation['phase'], SavePoint> = {
  arriving: 'before',
  executing: 'wait',
  completing: 'after',
  choosing: 'after',
  leaving: 'after',
};

function waitsThere(node: FlowNode, { mocks, stopsAtManualTasks }: Settings): boolean {
  const mock = entryOf(mocks, node.id) ?? node.mock;
  if (node.isTriggerable) return true;
  if (mock) return mock.wait === true;
  switch (node.kind) {
    case 'userTask':
    case 'receiveTask':
    case 'eventBasedGateway':
      return true;
    case 'manualTask':
      return stopsAtManualTasks;
    case 'catchEvent':
      // After an event-based gateway, it is the gateway that waits.
      return (
        !node.triggers.some(({ kind }) => kind === 'link') &&
        !node.incoming.some(({ source }) => source.kind === 'eventBasedGateway')
      );
    default:
      return false;
  }
}

/** Where on an element the work so far is kept, so that a later fault rolls back no further. */
export function savePointsOf(node: FlowNode, settings: Settings): SavePoint[] {
  if (!node.rules.hasTransactions) return [];
  const points = new Set(node.continuations.map(({ phase }) => BY_PHASE[phase]));
  if (waitsThere(node, settings)) points.add('wait');
  return [...points];
}
