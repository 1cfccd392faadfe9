import type { Continuation } from '../model/graph.ts';
import { Fault } from './faults.ts';
import { MAX_WAITING_JOBS } from './limits.ts';
import type { Runtime } from './runtime.ts';
import type { State, Token } from './state.ts';
import { openWait, startTimer } from './waits.ts';

/** An external task is answered at once here, so it needs a job only where the gap can be noticed. */
function needsJob({ settings, hasTransients }: State, { phase }: Continuation): boolean {
  return phase !== 'executing' || settings.transactions || hasTransients;
}

/**
 * Stops a token at an asynchronous continuation. Its job is a timer that is due at once, so it runs when all other
 * tokens are at rest, as it does on a server. A simulation has no use for that order.
 */
export function waitsForJob(runtime: Runtime, token: Token): boolean {
  const { state } = runtime;
  const { node, phase, role } = token;
  const isHere = (continuation: Continuation): boolean =>
    continuation.phase === phase &&
    continuation.isPerIteration === (role === 'iteration') &&
    needsJob(state, continuation);
  if (runtime.pacer || token.notes?.continuedAt === phase || !node.continuations.some(isHere)) return false;
  if (state.transaction && state.timers.length >= MAX_WAITING_JOBS) {
    const message = `Over ${MAX_WAITING_JOBS.toLocaleString('en')} jobs and timers wait at once, which is the limit with transactions on.`;
    throw new Fault({ cause: 'runaway', message });
  }
  const wait = openWait(state, { owner: token, node, position: 'continuation' }, 'timer');
  startTimer(runtime, wait, { dueAt: state.clock, startedAt: state.clock, scheduledFor: state.clock });
  return true;
}
