import type { Trigger } from '../../model/graph.ts';
import type { Session } from '../run/session.ts';

/** The message definitions of all that could take a published message. Only Camunda 8 has any. */
export function receivingTriggers(session: Session | null): Trigger[] {
  const nodes = [...(session?.run.deployment.model.nodes.values() ?? [])];
  return nodes
    .filter(({ rules, throws }) => rules.publishesMessages && !throws)
    .flatMap(({ triggers }) => triggers.filter(({ kind }) => kind === 'message'));
}
