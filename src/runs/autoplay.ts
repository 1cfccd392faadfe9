import type { Command } from '../engine/commands/command.ts';
import { isEvent } from '../engine/commands/events.ts';
import { isChoice } from '../engine/commands/repairs.ts';
import { activeInstances, incidents, stalls } from '../engine/queries.ts';
import { nextRandom, pickAtRandom, type RandomSource } from '../engine/random.ts';
import type { Deployment } from '../engine/runtime.ts';
import type { Wait } from '../engine/state.ts';
import type { Model } from '../model/graph.ts';
import { labelOf } from '../model/navigate.ts';
import { independentStarts } from '../model/starts.ts';
import { parseDate } from '../time/dates.ts';
import { holdingMocks } from './holding-mocks.ts';
import { Run } from './run.ts';
import { describeIncidents } from './scenarios/play.ts';
import { DEFAULT_CLOCK } from './scenarios/scenario.ts';

const MAX_AUTOPLAY_CHOICES = 10_000;
const MAX_AUTOPLAY_MOVES = 200_000;
/** How often autoplay takes a way out, such as a boundary event, while the ordinary way is open. */
const EXCEPTION_CHANCE = 0.1;

export type Outcome = 'completed' | 'stuck' | 'limit' | 'empty';

interface Ending {
  outcome: Outcome;
  /** Why the run did not complete. */
  reasons: string[];
}

export interface AutoplayResult extends Ending {
  /** What could not be done for want of data or of another file. */
  passedOver: string[];
  run: Run;
}

function startCommands(model: Model, random: RandomSource): Command[] {
  return independentStarts(model).map((places) => ({
    type: 'start',
    node: pickAtRandom(random, places)?.key ?? '',
  }));
}

/**
 * Autoplay has one file and no data. What a model calls from another file counts as done, like any outside call.
 * Work that needs a variable nobody gave is passed over, and so is an error that a caller would catch. Any other fault
 * is the model's own, and stops the run.
 */
function mend({ id, incident }: Wait): Command | null {
  return incident?.cause === 'missing' ||
    incident?.cause === 'uncaught' ||
    incident?.missingVariable !== undefined
    ? { type: 'skip', wait: id }
    : null;
}

function commandFor(run: Run, wait: Wait, random: RandomSource): Command | null {
  if (wait.incident?.cause === 'runaway') return null;
  if (isChoice(wait))
    return { type: 'choose', wait: wait.id, flows: [pickAtRandom(random, wait.node.outgoing)?.key ?? ''] };
  if (wait.incident && (wait.kind === 'job' || wait.owner?.notes?.awaitsSubscriptions)) return mend(wait);
  if (wait.kind === 'task' || wait.kind === 'job') return { type: 'complete', wait: wait.id };
  if (wait.timer) return { type: 'advance', to: run.engine.nextDueAt ?? wait.timer.dueAt };
  if (isEvent(wait)) return { type: 'trigger', wait: wait.id };
  return mend(wait);
}

/** Lower ranks go first: ordinary work, then messages that another pool might still have sent, then ways out. */
function rankOf({ position, node, owner }: Wait): number {
  if (owner?.notes?.awaitsSubscriptions) return 0;
  if (position === 'boundary' || position === 'eventSubProcess' || position === 'timeout') return 2;
  return node.receivesMessageFlow ? 1 : 0;
}

function nextCommand(run: Run, random: RandomSource): Command | null {
  const options = [...run.state.waits.values()].flatMap((wait) => {
    const command = wait.owner && commandFor(run, wait, random);
    return command ? [{ command, rank: rankOf(wait), wait }] : [];
  });
  const ordinary = [0, 1]
    .map((rank) => options.filter((option) => option.rank === rank))
    .find(({ length }) => length > 0);
  const waysOut = options.filter(({ rank }) => rank === 2);
  if (ordinary) {
    const takesWayOut = waysOut.length > 0 && nextRandom(random) < EXCEPTION_CHANCE;
    return pickAtRandom(random, takesWayOut ? waysOut : ordinary)?.command ?? null;
  }
  // Only a way out that interrupts can free tokens that are stuck; a fault is reported, not escaped from.
  const escapes =
    describeIncidents(run).length > 0 ? [] : waysOut.filter(({ wait }) => wait.node.interrupting);
  return pickAtRandom(random, escapes)?.command ?? null;
}

function explainStandstill(run: Run): Ending {
  const joins = stalls(run.state).map(({ token, message }) => `${labelOf(token.node)}: ${message}`);
  const isRunaway = incidents(run.state).some(({ incident }) => incident?.cause === 'runaway');
  return { outcome: isRunaway ? 'limit' : 'stuck', reasons: [...describeIncidents(run), ...joins] };
}

function playOut(run: Run, random: RandomSource, passedOver: Set<string>): Ending {
  for (let choices = 0; choices < MAX_AUTOPLAY_CHOICES; choices += 1) {
    while (run.position < MAX_AUTOPLAY_MOVES && run.step());
    if (run.engine.upcoming) break;
    if (activeInstances(run.state).length === 0) return { outcome: 'completed', reasons: [] };
    const command = nextCommand(run, random);
    const skipped = command?.type === 'skip' ? run.state.waits.get(command.wait) : undefined;
    if (skipped) passedOver.add(`${labelOf(skipped.node)}: ${skipped.incident?.message ?? ''}`);
    if (!command || !run.dispatch(command).ok) return explainStandstill(run);
  }
  return { outcome: 'limit', reasons: ['The run had not ended when autoplay reached its limit of steps.'] };
}

/** Plays a model with no script: starts it, then keeps choosing by seed among whatever could happen next. */
export function autoplay(deployment: Deployment, seed: number): AutoplayResult {
  const random = { randomState: seed | 0 };
  const run = Run.create(deployment, {
    clock: parseDate(DEFAULT_CLOCK, 'UTC'),
    seed,
    decisions: 'random',
    mocks: holdingMocks(deployment.model),
  });
  const starts = startCommands(deployment.model, random);
  for (const command of starts) run.dispatch(command);
  const passedOver = new Set<string>();
  const ending: Ending =
    starts.length > 0 ? playOut(run, random, passedOver) : { outcome: 'empty', reasons: [] };
  return { ...ending, passedOver: [...passedOver], run };
}
