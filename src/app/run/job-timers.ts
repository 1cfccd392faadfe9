import type { Wait } from '../../engine/state.ts';

/** The timer is that of a job which has failed, and runs until its next try. */
export const awaitsNextTry = ({ triesLeft }: Wait): boolean => triesLeft !== undefined;

/** A job that runs as soon as the tokens rest. To the user that is a move of the run, and no timer. */
export function isJobDueAtOnce(wait: Wait): boolean {
  const { timer, position } = wait;
  const isJob = position === 'continuation' || awaitsNextTry(wait);
  return isJob && timer !== null && timer.dueAt === timer.startedAt;
}
