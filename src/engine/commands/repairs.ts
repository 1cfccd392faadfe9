import { entryOf } from '../../languages/values.ts';
import { labelOf } from '../../model/navigate.ts';
import { Refusal } from '../faults.ts';
import { fire } from '../fire.ts';
import { takesOneFlow } from '../flows.ts';
import { scheduleTry } from '../retries.ts';
import type { Runtime } from '../runtime.ts';
import type { Phase, Settings, Timer, Token, Wait } from '../state.ts';
import { resolveWait, resumeIfSubscribed } from '../subscriptions.ts';
import { terminate } from '../terminate.ts';
import { arm } from '../timers.ts';
import { continueAt, notesOf } from '../tokens.ts';
import { removeVariable, setLocalVariable, setVariable } from '../variables.ts';
import { closeWait, closeWaits, stopTimer } from '../waits.ts';
import type { CommandOf } from './command.ts';
import { requireOwner, requireToken, requireWait } from './guards.ts';

/** A gateway that asks, or an element that could not settle on a flow by itself. */
export function isChoice({ kind, owner }: Wait): boolean {
  return (
    kind === 'choice' || (kind === 'fault' && owner?.phase === 'choosing' && owner.node.outgoing.length > 0)
  );
}

export function choose(runtime: Runtime, { wait: id, flows }: CommandOf<'choose'>): void {
  const wait = requireWait(runtime, id, 'a gateway that asks', isChoice);
  const token = requireOwner(wait);
  const { node } = token;
  const stranger = flows.find((key) => !node.outgoing.some((flow) => flow.key === key));
  if (stranger) throw new Refusal(`"${stranger}" does not leave "${labelOf(node)}".`);
  if (flows.length === 0 || (takesOneFlow(node) && flows.length > 1)) {
    throw new Refusal(`"${labelOf(node)}" takes ${takesOneFlow(node) ? 'exactly' : 'at least'} one flow.`);
  }
  closeWait(runtime, wait);
  notesOf(token).chosenFlows = [...flows];
  continueAt(runtime.state, token, 'choosing');
}

export function set(
  runtime: Runtime,
  { token: id, variables = {}, remove = [], local }: CommandOf<'set'>,
): void {
  const token = requireToken(runtime, id);
  const write = local ? setLocalVariable : setVariable;
  for (const [name, value] of Object.entries(variables)) write(runtime, token, name, value);
  for (const name of remove) removeVariable(runtime, token, name);
}

function requireIncident(runtime: Runtime, id: number): Wait {
  return requireWait(runtime, id, 'an incident', ({ incident }) => incident !== null);
}

/** As when a server's job is given one retry. */
function tryJobAgain(runtime: Runtime, wait: Wait, timer: Timer): void {
  Object.assign(wait, { incident: null, lapsed: undefined, triesLeft: 1 });
  scheduleTry(runtime, wait, timer, runtime.state.clock);
}

/** After a fault in activating an element, Camunda 8 activates it again, with its inputs and all its events. */
function startsAgain({ incident, trigger }: Wait, { node, phase, children }: Token): boolean {
  if (!node.rules.faultyEventsHoldActivity || children?.size) return false;
  return phase === 'executing'
    ? incident?.cause === 'code' || incident?.cause === 'missing' || trigger !== null
    : trigger !== null && node.kind === 'eventBasedGateway';
}

export function retry(runtime: Runtime, { wait: id, variables = {}, source }: CommandOf<'retry'>): void {
  const { state } = runtime;
  const wait = requireIncident(runtime, id);
  const { owner, node, incident } = wait;
  if (source !== undefined && incident?.source !== undefined && source !== incident.source) {
    // Conditions of events are evaluated on the token that owns them.
    for (const key of [node.key, owner?.node.key ?? node.key, incident.at ?? node.key]) {
      state.patches[key] = { ...state.patches[key], [incident.source]: source, [source]: source };
    }
  }
  if (owner) for (const [name, value] of Object.entries(variables)) setVariable(runtime, owner, name, value);
  if (wait.lapsed) return tryJobAgain(runtime, wait, wait.lapsed);
  if (owner && startsAgain(wait, owner)) {
    closeWaits(runtime, owner);
    delete owner.notes?.awaitsSubscriptions;
    return continueAt(state, owner, 'starting');
  }
  if (wait.kind !== 'fault' || !owner) {
    resolveWait(runtime, wait);
    return;
  }
  closeWait(runtime, wait);
  continueAt(state, owner, owner.phase === 'joining' ? 'arriving' : owner.phase);
}

/** Where a token goes on when what failed is left undone; null where it can only end. */
function phaseAfterSkip(token: Token): Phase | null {
  if (token.role === 'path') return null;
  switch (token.phase) {
    case 'arriving':
    case 'joining':
      return 'starting';
    case 'starting':
    case 'executing':
    case 'resuming':
    case 'completing':
      return 'choosing';
    case 'waiting':
      return 'waiting';
    default:
      return null;
  }
}

export function skip(runtime: Runtime, { wait: id }: CommandOf<'skip'>): void {
  const wait = requireIncident(runtime, id);
  const { owner } = wait;
  const isOwnFault =
    wait.position === 'continuation' && wait.incident?.at === wait.node.key && owner?.phase !== 'leaving';
  if (wait.lapsed && !isOwnFault) {
    // The fault lies further on. Outside a transaction the job stops there, where it can be skipped.
    runtime.state.transaction = null;
    fire(runtime, wait, undefined, true);
    return;
  }
  if ((wait.kind !== 'fault' && !isOwnFault) || !owner) {
    // An event-based gateway with nothing else to wait for could never go on.
    const isOnlyWay = wait.position === 'inline' || (wait.position === 'race' && owner?.waits?.length === 1);
    if (isOnlyWay) fire(runtime, wait, undefined, true);
    else closeWait(runtime, wait);
    resumeIfSubscribed(runtime, owner);
    return;
  }
  const phase = isOwnFault ? 'choosing' : phaseAfterSkip(owner);
  closeWait(runtime, wait);
  if (phase === 'choosing') closeWaits(runtime, owner);
  if (phase) continueAt(runtime.state, owner, phase);
  else terminate(runtime, owner);
}

/** A mock that is set anew fails its number of times from now. */
function forgetFaultsOfChanged({ state, model }: Runtime, mocks: Settings['mocks']): void {
  const isKept = ([key]: [string, number]): boolean => {
    const id = model.nodes.get(key)?.id ?? '';
    return JSON.stringify(entryOf(mocks, id)) === JSON.stringify(entryOf(state.settings.mocks, id));
  };
  state.faultCounts = Object.fromEntries(Object.entries(state.faultCounts).filter(isKept));
}

export function configure(runtime: Runtime, { settings }: CommandOf<'configure'>): void {
  const { state } = runtime;
  const { timerDelay } = settings;
  if (typeof timerDelay === 'number' && !(timerDelay > 0))
    throw new Refusal('A timer delay must be above 0.');
  const previousDelay = state.settings.timerDelay;
  if (settings.mocks) forgetFaultsOfChanged(runtime, settings.mocks);
  state.settings = { ...state.settings, ...settings };
  if (state.settings.timerDelay === previousDelay) return;
  for (const wait of state.waits.values()) {
    const { timer } = wait;
    if (!timer || wait.position === 'continuation') continue;
    stopTimer(runtime, wait, false);
    arm(runtime, wait, { ...timer, dueAt: timer.scheduledFor });
  }
}
