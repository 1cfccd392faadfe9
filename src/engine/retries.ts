import { toText } from '../languages/values.ts';
import type { Expression } from '../model/graph.ts';
import { addDuration, parseDuration, type Duration } from '../time/durations.ts';
import { TokenContext } from './context.ts';
import { valueIn } from './evaluate.ts';
import { subjectOfWait } from './events.ts';
import { incidentOf } from './faults.ts';
import type { Runtime } from './runtime.ts';
import type { Timer, Wait } from './state.ts';
import { startTimer } from './waits.ts';

interface RetryPlan {
  tries: number;
  /** The pause after each failure. The last one goes for all that follow. */
  pauses: Duration[];
}

const AT_ONCE: RetryPlan = { tries: 3, pauses: [] };
/** A variable may hold another expression. */
const MAX_INDIRECTIONS = 10;

function cycleTextOf(runtime: Runtime, { owner, node }: Wait): string {
  const cycle =
    owner?.role === 'iteration' && owner.node === node ? node.iterationRetryCycle : node.retryCycle;
  const textOf = (expression: Expression): string =>
    toText(valueIn(runtime, expression, new TokenContext(runtime, owner, node)));
  let text = cycle ? textOf(cycle) : '';
  for (let depth = 0; depth < MAX_INDIRECTIONS && /[$#]\{/.test(text); depth += 1)
    text = textOf({ kind: 'code', language: 'juel', source: text, mode: 'expression', undeclared: false });
  return text;
}

/** `R5/PT5M` is five tries in all, and a list of pauses is one more than it has. As on a server, a bad cycle is none. */
function planOf(runtime: Runtime, wait: Wait): RetryPlan {
  try {
    const text = cycleTextOf(runtime, wait).trim();
    if (!text) return AT_ONCE;
    const [, count, pause] = /^R(\d*)\/([^,]+)$/.exec(text) ?? [];
    const pauses = (pause ?? text).split(',').map((each) => parseDuration(each.trim()));
    return {
      tries: count === undefined ? pauses.length + 1 : Number(count || Number.MAX_SAFE_INTEGER),
      pauses,
    };
  } catch (error) {
    const text = `Its retry cycle is ignored. ${incidentOf(error).message}`;
    runtime.emit?.({ type: 'warning', text, ...subjectOfWait(runtime.state, wait) });
    return AT_ONCE;
  }
}

/** Counts a failure of a job. `retryAt` is null if it has no tries left. */
export function countFailure(runtime: Runtime, wait: Wait): { triesLeft: number; retryAt: number | null } {
  const { clock, settings } = runtime.state;
  const { tries, pauses } = planOf(runtime, wait);
  const triesLeft = Math.max(0, (wait.triesLeft ?? tries) - 1);
  wait.triesLeft = triesLeft;
  if (triesLeft === 0) return { triesLeft, retryAt: null };
  const pause = pauses[Math.max(0, pauses.length - triesLeft)];
  return {
    triesLeft,
    retryAt: pause ? Math.max(clock, addDuration(clock, pause, settings.timeZone)) : clock,
  };
}

/** Sets a job's timer for another try. Its cycle still goes on from the time that it was first due. */
export function scheduleTry(runtime: Runtime, wait: Wait, timer: Timer, dueAt: number): void {
  startTimer(runtime, wait, { ...timer, dueAt, startedAt: runtime.state.clock });
}
