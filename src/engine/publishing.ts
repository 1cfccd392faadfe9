import type { FlowNode } from '../model/graph.ts';
import { processOf } from '../model/navigate.ts';
import { subjectOfWait } from './events.ts';
import { fire } from './fire.ts';
import type { Runtime } from './runtime.ts';
import type { BufferedMessage, Instance, State, Wait } from './state.ts';
import { isDeaf } from './subscriptions.ts';
import { isOpen } from './waits.ts';

const isLive = (state: State, { expiresAt }: BufferedMessage): boolean => expiresAt > state.clock;
const processKeyOf = ({ node }: Wait): string => processOf(node).key;

/** Oldest first. */
export function liveMessages(state: State): BufferedMessage[] {
  return state.buffer.filter((message) => isLive(state, message));
}

function isKeyTaken(state: State, process: FlowNode, key: string): boolean {
  return (
    key !== '' &&
    [...state.instances.values()].some(
      (instance) => instance.status === 'active' && instance.process === process && instance.startKey === key,
    )
  );
}

function canTake(state: State, wait: Wait, message: BufferedMessage): boolean {
  if (!isOpen(state, wait) || message.usedBy.includes(processKeyOf(wait))) return false;
  return wait.owner !== null || !isKeyTaken(state, processOf(wait.node), message.correlationKey);
}

/** Gives the message back, marked as used by the receiver's process. */
function deliver(runtime: Runtime, wait: Wait, message: BufferedMessage): BufferedMessage {
  const { state } = runtime;
  const used = { ...message, usedBy: [...message.usedBy, processKeyOf(wait)] };
  state.buffer = state.buffer.map((other) => (other === message ? used : other));
  const instance = fire(runtime, wait, { variables: message.variables });
  if (instance && !wait.owner) instance.businessKey = instance.startKey = message.correlationKey || null;
  return used;
}

export function isBuffered(
  state: State,
  { name, correlationKey, id }: Pick<BufferedMessage, 'name' | 'correlationKey' | 'id'>,
): boolean {
  const isSame = (other: BufferedMessage): boolean =>
    other.id === id && other.name === name && other.correlationKey === correlationKey;
  return id !== null && state.buffer.some((other) => isSame(other) && isLive(state, other));
}

/** As in Zeebe: each process takes the message once, now or for as long as it lives. */
export function publish(runtime: Runtime, published: BufferedMessage, receivers: readonly Wait[]): void {
  const { state } = runtime;
  state.buffer = [...state.buffer, published].filter((other) => isLive(state, other));
  let message = published;
  for (const wait of receivers) {
    if (canTake(state, wait, message)) message = deliver(runtime, wait, message);
  }
  const node = receivers[0]?.node ?? runtime.model.processes[0];
  if (!node || message.usedBy.length > 0 || isLive(state, message)) return;
  const text = `Nothing took the message "${message.name}", and it has no time to live, so it is lost.`;
  runtime.emit?.({ type: 'warning', text, ...subjectOfWait(state, { owner: null, node }) });
}

function nextFor(
  state: State,
  waits: readonly Wait[],
  key: string | null,
): [Wait, BufferedMessage] | undefined {
  for (const message of state.buffer) {
    if (!isLive(state, message) || (key !== null && key !== message.correlationKey)) continue;
    const wait = waits.find(
      (other) => other.name === message.name && !isDeaf(other) && canTake(state, other, message),
    );
    if (wait) return [wait, message];
  }
  return undefined;
}

/** A new subscription takes the oldest message that fits, and one that stays open takes them all. */
export function deliverFromBuffer(runtime: Runtime, wait: Wait): void {
  const { state } = runtime;
  for (;;) {
    const next = nextFor(state, [wait], wait.correlationKey);
    if (!next) return;
    deliver(runtime, ...next);
  }
}

/** The end of an instance lets in the next message that waits to start one with the same key. */
export function startNextWithKey(runtime: Runtime, { process, startKey }: Instance): void {
  const { state } = runtime;
  if (startKey === null) return;
  const starts = [...state.listening.message].filter(
    ({ owner, node }) => !owner && processOf(node) === process,
  );
  const next = nextFor(state, starts, startKey);
  if (next) deliver(runtime, ...next);
}
