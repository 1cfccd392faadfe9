import type { FlowNode, MessageFlow, Trigger } from '../model/graph.ts';
import { processOf } from '../model/navigate.ts';
import { CodeFault, evaluate, evaluateText } from './evaluate.ts';
import { subjectOf } from './events.ts';
import { fire } from './fire.ts';
import { startInstance } from './instances.ts';
import { collect } from './mappings.ts';
import type { Runtime } from './runtime.ts';
import type { Instance, Payload, State, Token, Wait } from './state.ts';
import { isDeaf } from './subscriptions.ts';
import { localVariables } from './variables.ts';
import { isOpen } from './waits.ts';

export function payloadOf(runtime: Runtime, token: Token, trigger: Trigger | undefined): Payload {
  return {
    variables: collect(runtime, token, trigger?.payload ?? []),
    value: trigger?.payloadValue && evaluate(runtime, token, trigger.payloadValue),
  };
}

/** Open subscriptions to a message, oldest first, and after them the start events that take it. */
export function receiversOf(state: State, name: string, correlationKey: string | null): Wait[] {
  const named = [...state.listening.message].filter((wait) => wait.name === name && !isDeaf(wait));
  const correlates = ({ correlationKey: own, owner }: Wait): boolean =>
    correlationKey === null || correlationKey === (own ?? owner?.instance.businessKey ?? correlationKey);
  return [...named.filter((wait) => wait.owner && correlates(wait)), ...named.filter((wait) => !wait.owner)];
}

function introduce(sender: Instance, receiver: Instance | null): void {
  if (!receiver || receiver === sender || sender.partners.includes(receiver.id)) return;
  sender.partners.push(receiver.id);
  receiver.partners.push(sender.id);
}

/** Lower is closer: a partner, the same business key, an instance not yet in talks with the sender's process. */
function distance(state: State, sender: Instance, receiver: Instance): number {
  if (receiver === sender || sender.partners.includes(receiver.id)) return 0;
  if (sender.businessKey !== null && sender.businessKey === receiver.businessKey) return 1;
  return receiver.partners.some((id) => state.instances.get(id)?.process === sender.process) ? 3 : 2;
}

function closest(state: State, sender: Instance, waits: Wait[]): Wait | undefined {
  const distanceTo = ({ owner }: Wait): number => (owner ? distance(state, sender, owner.instance) : 4);
  return waits.toSorted((left, right) => distanceTo(left) - distanceTo(right))[0];
}

/** Keeps a message for the instance that will come to the element, unless one that is there has as good a claim. */
function keepForLater(
  state: State,
  sender: Instance,
  target: FlowNode,
  ready: Wait | undefined,
): Instance | undefined {
  const isInline = target.kind === 'catchEvent' || target.kind === 'receiveTask';
  const readyDistance = ready ? (ready.owner ? distance(state, sender, ready.owner.instance) : 0) : Infinity;
  if (!isInline || readyDistance === 0) return undefined;
  const process = processOf(target);
  const [candidate] = [...state.instances.values()]
    .filter((instance) => instance.process === process && instance.status === 'active')
    .toSorted((left, right) => distance(state, sender, left) - distance(state, sender, right));
  return candidate && distance(state, sender, candidate) < readyDistance ? candidate : undefined;
}

function sendAlong(
  runtime: Runtime,
  sender: Instance,
  flow: MessageFlow,
  name: string | null,
  payload: Payload,
): boolean {
  const { state } = runtime;
  const { target } = flow;
  if (!target) return false;
  const isMeant = (wait: Wait): boolean =>
    target.kind === 'process'
      ? processOf(wait.node) === target && (name === null || wait.name === null || wait.name === name)
      : wait.node === target;
  const ready = closest(state, sender, [...state.listening.message].filter(isMeant));
  let receiver = keepForLater(state, sender, target, ready) ?? null;
  if (receiver) {
    receiver.inbox.push({ node: target.key, payload });
  } else if (ready) {
    receiver = fire(runtime, ready, payload);
  } else if (target.kind === 'startEvent' && target.parent?.kind === 'process') {
    receiver = startInstance(runtime, target.parent, { entry: target, variables: payload.variables });
  }
  introduce(sender, receiver);
  return receiver !== null;
}

/** A sender knows the key only if it has the variables that the message's subscription names. */
function senderKeyOf(runtime: Runtime, token: Token, trigger: Trigger): string | null {
  try {
    return evaluateText(runtime, token, trigger.correlationKey);
  } catch (error) {
    if (error instanceof CodeFault) return null;
    throw error;
  }
}

function sendByName(
  runtime: Runtime,
  token: Token,
  trigger: Trigger,
  name: string,
  payload: Payload,
): boolean {
  const sender = token.instance;
  const receivers = receiversOf(runtime.state, name, senderKeyOf(runtime, token, trigger));
  const startsItself = (wait: Wait): boolean => !wait.owner && wait.node.parent === sender.process;
  const receiver = closest(
    runtime.state,
    sender,
    receivers.filter((wait) => !startsItself(wait)),
  );
  if (receiver) introduce(sender, fire(runtime, receiver, payload));
  return receiver !== undefined;
}

function send(
  runtime: Runtime,
  token: Token,
  trigger: Trigger | undefined,
  flows: readonly MessageFlow[],
): void {
  const name = evaluateText(runtime, token, trigger?.name);
  const payload = payloadOf(runtime, token, trigger);
  // What input mappings and data associations gave a sending element is the message's content.
  if (token.node.throws) payload.variables = { ...localVariables(token, true), ...payload.variables };
  const report = (isDelivered: boolean, messageFlow?: string): void =>
    runtime.emit?.({
      type: 'sent',
      kind: 'message',
      name: name ?? '',
      receivers: isDelivered ? 1 : 0,
      messageFlow,
      ...subjectOf(runtime.state, token),
    });

  for (const flow of flows) report(sendAlong(runtime, token.instance, flow, name, payload), flow.id);
  if (flows.length === 0 && trigger && name !== null)
    report(sendByName(runtime, token, trigger, name, payload));
}

/** Sends an element's one message along each message flow that leaves it. With no flow, or several messages, they go by name. */
export function sendMessages(runtime: Runtime, token: Token): void {
  const { throws, triggers, messageFlows } = token.node;
  const messages = throws ? triggers.filter(({ kind }) => kind === 'message') : [];
  if (messages.length <= 1) send(runtime, token, messages[0], messageFlows);
  else for (const trigger of messages) send(runtime, token, trigger, []);
}

export function deliverFromInbox(runtime: Runtime, wait: Wait): void {
  const inbox = wait.owner?.instance.inbox ?? [];
  const index = inbox.findIndex(({ node }) => node === wait.node.key);
  if (index >= 0 && isOpen(runtime.state, wait)) fire(runtime, wait, inbox.splice(index, 1)[0]?.payload);
}
