import type { FlowNode } from '../../model/graph.ts';
import { continueCompensation } from '../compensation.ts';
import { subjectOf } from '../events.ts';
import type { Behavior } from '../runtime.ts';
import { subscribe } from '../subscriptions.ts';
import { receiveVariables, setLocalVariable, setVariable } from '../variables.ts';

/** In Camunda 8 the variables of an error leave a boundary event only by its output mappings. */
function keepsCaught({ kind, rules, triggers }: FlowNode): boolean {
  return rules.failuresKeepVariables && kind === 'boundaryEvent' && triggers[0]?.kind === 'error';
}

/** A start or boundary event. By the time a token is on it, it has fired. */
export const firedEvent: Behavior = {
  execute(runtime, token) {
    const { initiatorVariable } = token.node;
    if (initiatorVariable) setVariable(runtime, token, initiatorVariable, token.instance.startedBy);
    const caught = token.notes?.caught;
    if (caught && keepsCaught(token.node))
      for (const [name, value] of Object.entries(caught)) setLocalVariable(runtime, token, name, value);
    else if (caught) receiveVariables(runtime, token, caught);
    return continueCompensation(runtime, token);
  },
  resume: continueCompensation,
};

/** An intermediate catch event or a receive task. After an event-based gateway, it has fired already. */
export const catchEvent: Behavior = {
  execute(runtime, token) {
    const { node } = token;
    const kind = node.triggers[0]?.kind ?? 'manual';
    if (token.notes?.caught || kind === 'link') return firedEvent.execute(runtime, token);
    runtime.emit?.({ type: 'wait', kind, ...subjectOf(runtime.state, token) });
    subscribe(runtime, { owner: token, node, position: 'inline' });
    return 'waiting';
  },
};
