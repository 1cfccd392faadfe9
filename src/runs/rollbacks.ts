import type { Command, CommandResult } from '../engine/commands/command.ts';
import { labelOf } from '../model/navigate.ts';
import { countUpTo } from './checkpoints.ts';
import type { Run, RunEvent } from './run.ts';

/** The events whose work stands: all but those of the moves that a rollback has undone. */
export function standingEvents(events: readonly RunEvent[]): RunEvent[] {
  const standing: RunEvent[] = [];
  for (const event of events) {
    if (event.type === 'rolledBack') standing.length = countUpTo(standing, event.position - event.moves);
    standing.push(event);
  }
  return standing;
}

export type Refused = Extract<CommandResult, { ok: false }>;

/** Why the command that was given at a position has failed since, if its transaction was rolled back. */
export function rollbackOf({ events, deployment }: Run, position: number): Refused | null {
  const event = events
    .slice(countUpTo(events, position - 1))
    .find((later) => later.type === 'rolledBack' && later.job === null);
  if (event?.type !== 'rolledBack') return null;
  const node = deployment.model.nodes.get(event.node);
  return {
    ok: false,
    reason: `It was rolled back, after a fault at "${node ? labelOf(node) : event.node}". ${event.incident.message}`,
  };
}

/** Gives a command, and lets the engine make so many moves. Null unless it was refused, or rolled back. */
export function carryOut(run: Run, command: Command, moves = Infinity): Refused | null {
  const answer = run.dispatch(command);
  if (!answer.ok) return answer;
  const { position } = run;
  for (let left = moves; left > 0 && run.step(); left -= 1);
  return rollbackOf(run, position);
}
