import { isPass } from '../engine/events.ts';
import type { Deployment } from '../engine/runtime.ts';
import type { FlowNode } from '../model/graph.ts';
import { captionOf } from '../model/navigate.ts';
import { narrate } from './narrate.ts';
import type { Run, RunEvent } from './run.ts';
import { playScenario } from './scenarios/play.ts';
import type { Scenario } from './scenarios/scenario.ts';

export interface Difference {
  /** In the new run. */
  position: number;
  text: string;
}

export interface Rerun {
  run: Run;
  difference: Difference | null;
  /** Why not all of the inputs could be given again. */
  refusal: string | null;
}

const TELLING_EVENTS = new Set<RunEvent['type']>([
  'take',
  'variable',
  'wait',
  'timerStarted',
  'assign',
  'call',
  'sent',
  'thrown',
  'incident',
  'rolledBack',
  'instanceEnded',
]);

const milestonesOf = ({ events }: Run): RunEvent[] =>
  events.filter((event) => isPass(event) || TELLING_EVENTS.has(event.type));

/** Without the numbers that shift with any edit, and the names of files, which can be renamed. */
function gistOf(event: RunEvent, { deployment: { model } }: Run): string {
  const node = model.nodes.get(event.node)?.id;
  // A flow that was drawn again has a new id, and is the same way.
  if (event.type === 'take') return JSON.stringify([node, model.flows.get(event.flow)?.target.id]);
  return JSON.stringify({ ...event, node, position: 0, token: 0, scope: 0, caughtBy: 0, moves: 0 });
}

function tell(event: RunEvent | undefined, run: Run, nameOf: (node: FlowNode) => string): string {
  const { model } = run.deployment;
  const node = event && model.nodes.get(event.node);
  if (!node) return 'nothing more happened';
  const target = event.type === 'take' && model.flows.get(event.flow)?.target;
  if (target) return `${nameOf(node)} went on to ${nameOf(target)}`;
  return `${nameOf(node)} ${narrate(event, model, run.state.settings.timeZone)?.text ?? 'was passed'}`;
}

function firstDifference(old: Run, run: Run): Difference | null {
  const [before, now] = [milestonesOf(old), milestonesOf(run)];
  const isSame = (left: RunEvent, right: RunEvent | undefined): boolean =>
    right !== undefined && gistOf(left, old) === gistOf(right, run);
  const found = before.findIndex((event, index) => !isSame(event, now[index]));
  const index = found < 0 ? before.length : found;
  const event = now[index];
  if (!event && !before[index]) return null;
  const readsAlike = tell(before[index], old, captionOf) === tell(event, run, captionOf);
  const nameOf = readsAlike ? ({ id }: FlowNode): string => id : captionOf;
  return {
    position: event?.position ?? run.position,
    text: `Before: ${tell(before[index], old, nameOf)}. Now: ${tell(event, run, nameOf)}.`,
  };
}

/** Gives the inputs that `recordInputs` wrote down to an edited model, and compares what the two do. */
export function runAgain(inputs: Scenario, original: Deployment, edited: Deployment): Rerun {
  const { run, error } = playScenario(inputs, edited);
  return {
    run,
    difference: firstDifference(playScenario(inputs, original).run, run),
    refusal: error?.replace(/^Step \d+: /, '') ?? null,
  };
}
