import type { FlowNode } from '../../model/graph.ts';
import { labelOf } from '../../model/navigate.ts';
import { handleFault } from '../fault-handling.ts';
import { Refusal } from '../faults.ts';
import type { Runtime } from '../runtime.ts';
import type { Instance, Token, Wait } from '../state.ts';
import { treeOf } from '../tokens.ts';

/** The guard against stale commands: the wait must still be open, and be what the command takes it for. */
export function requireWait(
  runtime: Runtime,
  id: number,
  expected: string,
  fits: (wait: Wait) => boolean,
): Wait {
  const wait = runtime.state.waits.get(id);
  if (!wait) throw new Refusal(`Expected ${expected}, but it is no longer waiting.`);
  if (fits(wait)) return wait;
  const actual = wait.kind === 'fault' ? 'has an incident' : `waits for a ${wait.kind}`;
  throw new Refusal(`Expected ${expected}, but "${labelOf(wait.node)}" ${actual}.`);
}

export function requireOwner(wait: Wait): Token {
  if (!wait.owner) throw new Refusal(`"${labelOf(wait.node)}" belongs to no instance.`);
  return wait.owner;
}

export function requireNode(runtime: Runtime, key: string): FlowNode {
  const node = runtime.model.nodes.get(key);
  if (!node) throw new Refusal(`There is no element "${key}" in this version of the model.`);
  return node;
}

export function requireInstance(runtime: Runtime, id: number): Instance {
  const instance = runtime.state.instances.get(id);
  if (instance?.status === 'active') return instance;
  throw new Refusal(
    `Expected instance ${id} to be active, but it ${instance ? `is ${instance.status}` : 'does not exist'}.`,
  );
}

export function findToken({ state }: Pick<Runtime, 'state'>, id: number): Token | undefined {
  for (const { root, status } of state.instances.values()) {
    const token = status === 'active' ? treeOf(root).find((candidate) => candidate.id === id) : undefined;
    if (token) return token;
  }
  return undefined;
}

export function requireToken(runtime: Runtime, id: number): Token {
  const token = findToken(runtime, id);
  if (!token) throw new Refusal('That token, or its instance, has ended.');
  return token;
}

/** Once a command is accepted, a fault in the code that it sets off is an incident like any other. */
export function onBehalfOf(runtime: Runtime, token: Token, work: () => void): void {
  try {
    work();
  } catch (error) {
    handleFault(runtime, token, error);
  }
}
