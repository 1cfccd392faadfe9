import { toText } from '../languages/values.ts';
import { incidentOf } from './faults.ts';
import { checkedValue, type ResultKind } from './result-types.ts';
import type { Runtime } from './runtime.ts';
import type { Token, Wait, WaitKind } from './state.ts';
import { armTimer } from './timers.ts';
import { childrenOf, continueAt, hasEnded, notesOf } from './tokens.ts';
import { closeWait, markIncident, openWait, stopTimer, type WaitPlace } from './waits.ts';

const NAME_KINDS: Partial<Record<WaitKind, ResultKind>> = {
  signal: 'signal name',
  error: 'error code',
  escalation: 'escalation code',
};

function nameFor(runtime: Runtime, { owner, node, trigger, kind }: Wait): string | null {
  if (!trigger?.name) return null;
  return toText(checkedValue(runtime, owner, node, trigger.name, NAME_KINDS[kind] ?? 'message name')) || null;
}

function correlationKeyFor(runtime: Runtime, { owner, node, trigger, position }: Wait): string | null {
  if (!owner || !trigger?.correlationKey) return null;
  const scope = position === 'boundary' && node.rules.boundaryKeysReadOutside ? owner.parent : owner;
  const key = checkedValue(runtime, scope, node, trigger.correlationKey, 'correlation key');
  if (!node.rules.checksResultTypes) return toText(key) || null;
  return toText(typeof key === 'number' ? Math.trunc(key) : key);
}

/** Works out what a wait waits for. A fault marks only this wait, which can still be fired by hand. */
export function resolveWait(runtime: Runtime, wait: Wait): void {
  wait.incident = null;
  stopTimer(runtime, wait, false);
  try {
    wait.name = nameFor(runtime, wait);
    wait.correlationKey = correlationKeyFor(runtime, wait);
    if (wait.kind === 'timer' && !runtime.pacer?.takesOver(wait)) armTimer(runtime, wait);
    if (wait.owner && (wait.kind === 'conditional' || wait.kind === 'message')) runtime.freshWaits.push(wait);
  } catch (error) {
    markIncident(runtime, wait, incidentOf(error));
  }
}

/** Waits for each trigger of an event. One with no trigger waits for a person. */
export function subscribe(runtime: Runtime, place: WaitPlace): void {
  const { triggers } = place.node;
  if (triggers.length === 0) openWait(runtime.state, place, 'manual');
  for (const trigger of triggers) resolveWait(runtime, openWait(runtime.state, place, trigger.kind, trigger));
}

export function subscribeBoundaries(runtime: Runtime, owner: Token): void {
  for (const node of owner.node.boundaries) subscribe(runtime, { owner, node, position: 'boundary' });
}

/** For an error from a start listener or an input mapping, which run before an activity's events subscribe. */
export function subscribeErrorBoundaries(runtime: Runtime, owner: Token): void {
  for (const node of owner.node.boundaries) {
    if (node.triggers.some(({ kind }) => kind === 'error'))
      subscribe(runtime, { owner, node, position: 'boundary' });
  }
}

export function subscribeEventSubProcesses(runtime: Runtime, owner: Token): void {
  for (const node of owner.node.eventStarts) subscribe(runtime, { owner, node, position: 'eventSubProcess' });
}

/** Whether a token has to wait until one of its events can subscribe. A simulation takes that event as given. */
export function awaitsSubscriptions(runtime: Runtime, token: Token): boolean {
  if (!token.node.rules.faultyEventsHoldActivity || runtime.pacer) return false;
  const isHeld = token.waits?.some((wait) => wait.incident) ?? false;
  if (!isHeld) return false;
  notesOf(token).awaitsSubscriptions = true;
  for (const wait of token.waits ?? []) stopTimer(runtime, wait, false);
  return true;
}

/** Lets a held token begin its work, once the last fault among its events is dealt with. */
export function resumeIfSubscribed(runtime: Runtime, token: Token | null): void {
  if (!token?.notes?.awaitsSubscriptions || hasEnded(token) || awaitsSubscriptions(runtime, token)) return;
  token.notes.awaitsSubscriptions = false;
  for (const wait of token.waits ?? []) if (wait.trigger) resolveWait(runtime, wait);
  if (token.phase === 'executing') continueAt(runtime.state, token, 'executing');
}

/** Errors and escalations need no subscription on a server, so they can still be caught. */
export function closeHandlersAfterMainFlow(runtime: Runtime, scope: Token): void {
  if (
    !scope.waits ||
    scope.phase !== 'waiting' ||
    childrenOf(scope).some(({ node }) => node.kind !== 'eventSubProcess')
  )
    return;
  for (const wait of scope.waits) {
    if (wait.position === 'eventSubProcess' && wait.kind !== 'error' && wait.kind !== 'escalation')
      closeWait(runtime, wait);
  }
}

/** Camunda 8 opens the subscriptions of an element all or none, so while one is faulty the others hear nothing. */
export function isDeaf({ node, owner, incident }: Wait): boolean {
  const isFaulty = (other: Wait): boolean => other.incident !== null && other.trigger !== null;
  return (
    node.rules.faultyEventsHoldActivity && (incident !== null || (owner?.waits?.some(isFaulty) ?? false))
  );
}
