import { labelOf, processOf } from '../../model/navigate.ts';
import { END_OF_TIME } from '../../time/durations.ts';
import { Refusal, RepeatRefusal } from '../faults.ts';
import { fire } from '../fire.ts';
import { startInstance } from '../instances.ts';
import { tellServices } from '../invoke.ts';
import { MAX_BUFFERED_MESSAGES } from '../limits.ts';
import { receiversOf } from '../messages.ts';
import { isBuffered, liveMessages, publish } from '../publishing.ts';
import type { Runtime } from '../runtime.ts';
import { broadcast } from '../signals.ts';
import type { Wait } from '../state.ts';
import { resumeIfSubscribed } from '../subscriptions.ts';
import type { CommandOf } from './command.ts';
import { requireNode, requireWait } from './guards.ts';

export function start(
  runtime: Runtime,
  { node: key, variables, businessKey, user }: CommandOf<'start'>,
): void {
  const node = requireNode(runtime, key);
  const process = processOf(node);
  if (node === process && process.entries.length === 0 && process.children.length > 0) {
    throw new Refusal(`"${labelOf(process)}" has no plain start event: say which event starts it.`);
  }
  const entry = node === process ? undefined : node;
  startInstance(runtime, process, { entry, variables, businessKey, user });
}

function publishMessage(runtime: Runtime, command: CommandOf<'message'>, receivers: Wait[]): void {
  const { state } = runtime;
  const { name, correlationKey = '', variables = {}, timeToLive = 0, messageId: id = null } = command;
  if (!(timeToLive >= 0)) throw new Refusal('The time to live of a message cannot be negative.');
  if (isBuffered(state, { name, correlationKey, id })) {
    throw new RepeatRefusal(
      `The message "${name}" with the id "${id}" is still buffered, so this one is turned away.`,
    );
  }
  if (timeToLive > 0 && liveMessages(state).length >= MAX_BUFFERED_MESSAGES) {
    throw new Refusal(
      `${MAX_BUFFERED_MESSAGES.toLocaleString('en')} messages are buffered, which is the limit.`,
    );
  }
  publish(
    runtime,
    { name, correlationKey, id, variables, expiresAt: state.clock + timeToLive, usedBy: [] },
    receivers,
  );
}

export function message(runtime: Runtime, command: CommandOf<'message'>): void {
  const { name, correlationKey, variables = {}, timeToLive, messageId } = command;
  const isPublished = timeToLive !== undefined || messageId !== undefined;
  const receivers = receiversOf(runtime.state, name, correlationKey ?? null);
  // A message with no key is a shorthand for any key, unless it is published in earnest.
  const hasItsKey = (wait: Wait): boolean => correlationKey !== undefined || !wait.correlationKey;
  if (isPublished) return publishMessage(runtime, command, receivers.filter(hasItsKey));
  const [receiver] = receivers;
  if (!receiver) {
    if (tellServices(runtime, name, variables)) return;
    const key = correlationKey === undefined ? '' : ` with the key "${correlationKey}"`;
    throw new Refusal(`Nothing waits for the message "${name}"${key}.`);
  }
  if (receiver.node.rules.publishesMessages) {
    const sameKey = receivers.filter(
      (wait) => hasItsKey(wait) || wait.correlationKey === receiver.correlationKey,
    );
    return publishMessage(runtime, command, sameKey);
  }
  const instance = fire(runtime, receiver, { variables });
  if (instance && !receiver.owner) instance.businessKey = correlationKey ?? null;
}

export function signal(runtime: Runtime, { name, variables = {} }: CommandOf<'signal'>): void {
  broadcast(runtime, name, { variables });
}

export function isEvent({ kind }: Wait): boolean {
  return kind !== 'task' && kind !== 'job' && kind !== 'choice' && kind !== 'fault';
}

export function trigger(runtime: Runtime, { wait: id, variables = {} }: CommandOf<'trigger'>): void {
  const wait = requireWait(runtime, id, 'a waiting event', isEvent);
  fire(runtime, wait, { variables, code: wait.name ?? '' }, true);
  resumeIfSubscribed(runtime, wait.owner);
}

export function advance({ state }: Runtime, { to }: CommandOf<'advance'>): void {
  if (!(to >= state.clock)) throw new Refusal('The clock cannot go back.');
  if (to > END_OF_TIME) throw new Refusal('The clock cannot go past the year 9999.');
  state.horizon = Math.max(state.horizon, to);
}
