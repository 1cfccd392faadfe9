import { returnFromCall } from './calls.ts';
import { subjectOf } from './events.ts';
import { Fault } from './faults.ts';
import { fire } from './fire.ts';
import { outermostOf } from './instances.ts';
import type { Runtime } from './runtime.ts';
import type { Incident, Payload, Token, Wait } from './state.ts';
import { terminate } from './terminate.ts';
import { continueNow } from './tokens.ts';
import { warn } from './warnings.ts';

type Kind = 'error' | 'escalation';

/** An event sub-process comes before a boundary event, and a matching code before a catch-all. */
function catchOn(token: Token, cameFrom: Token | null, kind: Kind, code: string): Wait | undefined {
  const isOwnRethrow = (wait: Wait): boolean =>
    wait.position === 'eventSubProcess' && wait.node.parent === cameFrom?.node;
  const waits =
    token.waits?.filter((wait) => wait.kind === kind && !wait.incident && !isOwnRethrow(wait)) ?? [];
  for (const position of ['eventSubProcess', 'boundary']) {
    const placed = waits.filter((wait) => wait.position === position);
    const match = placed.find((wait) => wait.name === code) ?? placed.find((wait) => wait.name === null);
    if (match) return match;
  }
  return undefined;
}

/** The nearest catch, across call activities, and the calls that are left on the way to it. */
export function findCatch(from: Token, kind: Kind, code: string): { wait?: Wait; leftCalls: Token[] } {
  const leftCalls: Token[] = [];
  let cameFrom: Token | null = null;
  let token: Token | null = from;
  let wait: Wait | undefined;
  while (token && !(wait = catchOn(token, cameFrom, kind, code))) {
    cameFrom = token;
    token = token.parent ?? token.instance.caller;
    if (token?.called && token.node.rules.throwsCarryOutputs) leftCalls.push(token);
  }
  return { wait, leftCalls };
}

export function uncaughtError(code: string): Incident {
  return { cause: 'uncaught', message: `Nothing catches the error "${code}".` };
}

/** Hands an error or escalation to the nearest catch. False if there is none. */
export function propagate(runtime: Runtime, from: Token, kind: Kind, payload: Payload): boolean {
  const { code = '', message = '' } = payload;
  const { wait, leftCalls } = findCatch(from, kind, code);
  if (wait) for (const call of leftCalls) returnFromCall(runtime, call);
  const caughtBy = wait?.node.key ?? null;
  runtime.emit?.({ type: 'thrown', kind, code, message, caughtBy, ...subjectOf(runtime.state, from) });
  if (wait) fire(runtime, wait, payload, true);
  return wait !== undefined;
}

export function throwError(runtime: Runtime, token: Token, payload: Payload): void {
  if (propagate(runtime, token, 'error', payload)) return;
  const { rules } = token.node;
  // To a Java engine that does not end the path, it is an exception like any other.
  const rollsBack =
    runtime.state.transaction !== null && rules.hasTransactions && !rules.uncaughtErrorEndsPath;
  if (rules.uncaughtErrorIsIncident || rollsBack) throw new Fault(uncaughtError(payload.code ?? ''));
  if (!rules.uncaughtErrorEndsPath) {
    terminate(runtime, outermostOf(token.instance).root, 'failed');
    return;
  }
  warn(runtime, token, `Nothing catches the error "${payload.code ?? ''}", so this path ends here.`);
  if (token.node.kind === 'endEvent') return;
  const caller = token.parent ? null : token.instance.caller;
  terminate(runtime, token, 'failed');
  // The path was a whole called process, whose call activity would otherwise wait for ever.
  if (caller) continueNow(runtime, caller, 'completing');
}
