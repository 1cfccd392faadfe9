import {
  activeInstances,
  incidents,
  liveTokens,
  openTasks,
  statusOf,
  type Status,
} from '../../engine/queries.ts';
import type { Instance, State, Wait } from '../../engine/state.ts';
import { localVariables } from '../../engine/variables.ts';
import { toPlain, type Value } from '../../languages/values.ts';

export type OpenIncident = {
  /** The element at fault, even where a rollback has left the incident on an earlier one. */
  element: string;
  message: string;
};

/** The state after a step, as `rehearsal run --json` prints it. */
export interface Observation {
  /** Null before there is an instance. */
  status: Status | null;
  clock: string;
  instances: number;
  traceLength: number;
  tasks: { element: string; name: string; assignee: string | null }[];
  waiting: string[];
  variables: Value;
  result: Value;
  incidents: OpenIncident[];
}

export function openIncidentOf({ node, incident }: Wait): OpenIncident {
  // A key is the name of a file, "#" and an id.
  const element = incident?.at?.slice(incident.at.lastIndexOf('#') + 1) ?? node.id;
  return { element, message: incident?.message ?? '' };
}

function waitingIn(state: State): string[] {
  const holders = [...liveTokens(state), ...[...state.waits.values()].filter(({ owner }) => owner)];
  return [...new Set(holders.map(({ node }) => node.id))];
}

export function observe(
  state: State,
  current: Instance | undefined,
  traceLength: number,
  result: Value,
): Observation {
  return {
    status: current ? statusOf(current) : null,
    clock: new Date(state.clock).toISOString(),
    instances: activeInstances(state).length,
    traceLength,
    tasks: openTasks(state).map(({ wait, task }) => ({
      element: wait.node.id,
      name: task.name,
      assignee: task.assignee,
    })),
    waiting: waitingIn(state),
    variables: toPlain(current ? localVariables(current.root) : {}),
    result: toPlain(result),
    incidents: incidents(state).map(openIncidentOf),
  };
}
