import type { Edition } from '../languages/language.ts';
import type { Value } from '../languages/values.ts';
import type { FlowNode, Model, Trigger } from '../model/graph.ts';
import { UnreadableError } from '../model/unreadable-error.ts';
import { createInstance } from './instances.ts';
import { queuedIn } from './queue.ts';
import { createState, type Instance, type State, type Token, type Transaction, type Wait } from './state.ts';
import { createToken, hasEnded, treeOf } from './tokens.ts';
import { registerWait } from './waits.ts';

export const SNAPSHOT_VERSION = 3;

type Plain<Source, Links extends keyof Source> = Omit<Source, Links>;

interface StoredToken extends Plain<
  Token,
  'node' | 'parent' | 'instance' | 'via' | 'children' | 'variables' | 'waits' | 'called'
> {
  node: string;
  parent: number | null;
  via: string | null;
  variables: [string, Value][] | null;
  called: number | null;
}

interface StoredInstance extends Plain<Instance, 'process' | 'root' | 'caller'> {
  process: string;
  caller: number | null;
  /** Parents first, so the root leads. */
  tokens: StoredToken[];
}

interface StoredWait extends Plain<Wait, 'owner' | 'node' | 'trigger' | 'heapIndex'> {
  owner: number | null;
  node: string;
  trigger: number;
}

type Collections =
  'instances' | 'waits' | 'queue' | 'stack' | 'senders' | 'held' | 'serviceData' | 'timers' | 'listening';

/** A state as JSON, which names elements by key and all else by id. */
export interface Snapshot extends Plain<State, Collections> {
  version: typeof SNAPSHOT_VERSION;
  /** The rules that the run follows. */
  edition: Edition;
  instances: StoredInstance[];
  waits: StoredWait[];
  queue: number[];
  stack: number[];
  senders: number[];
  held: number[];
  serviceData: [string, Value][];
}

function triggersOf(node: FlowNode): Trigger[] {
  return [...node.triggers, ...(node.assignment?.listeners.flatMap(({ timer }) => timer ?? []) ?? [])];
}

/** For plain data. `structuredClone` is slow to start, and there are many small records. */
function copyOf<Data>(data: Data): Data {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(copyOf) as Data;
  const copy = { ...data };
  for (const key in copy) copy[key] = copyOf(copy[key]);
  return copy;
}

/** Values are never changed in place, so snapshots share them; only the records that do change are copied. */
function storeToken(token: Token): StoredToken {
  return {
    id: token.id,
    role: token.role,
    phase: token.phase,
    isQueued: token.isQueued,
    idleLaps: token.idleLaps,
    progressSeen: token.progressSeen,
    node: token.node.key,
    parent: token.parent?.id ?? null,
    via: token.via?.key ?? null,
    variables: token.variables && [...token.variables],
    called: token.called?.id ?? null,
    notes: copyOf(token.notes),
  };
}

function storeInstance({ root, ...instance }: Instance): StoredInstance {
  return {
    ...instance,
    process: instance.process.key,
    caller: instance.caller?.id ?? null,
    partners: [...instance.partners],
    inbox: [...instance.inbox],
    tokens: treeOf(root).map(storeToken),
  };
}

function storeWait({ heapIndex: _heapIndex, ...wait }: Wait): StoredWait {
  const trigger = wait.trigger ? triggersOf(wait.node).indexOf(wait.trigger) : -1;
  return { ...wait, owner: wait.owner?.id ?? null, node: wait.node.key, trigger };
}

function copyOfTransaction(transaction: Transaction | null): Transaction | null {
  return (
    transaction && { ...transaction, passed: [...transaction.passed], written: [...transaction.written] }
  );
}

export function takeSnapshot(
  { timers: _timers, listening: _listening, ...state }: State,
  edition: Edition,
): Snapshot {
  const idsOf = (tokens: Token[]): number[] => tokens.filter((token) => !hasEnded(token)).map(({ id }) => id);
  return {
    ...state,
    version: SNAPSHOT_VERSION,
    edition,
    transaction: copyOfTransaction(state.transaction),
    stack: idsOf(state.stack),
    instances: [...state.instances.values()].map(storeInstance),
    waits: [...state.waits.values()].map(storeWait),
    queue: idsOf(queuedIn(state.queue)),
    senders: idsOf(queuedIn(state.senders)),
    held: idsOf(state.held),
    patches: { ...state.patches },
    serviceData: [...state.serviceData],
  };
}

function lookUp<Key, Target>(targets: ReadonlyMap<Key, Target>, key: Key): Target {
  const target = targets.get(key);
  if (target) return target;
  throw new UnreadableError(`The stored run does not fit its model: "${String(key)}" is missing.`);
}

function restoreInstance(
  state: State,
  model: Model,
  stored: StoredInstance,
  tokens: Map<number, Token>,
): void {
  const fields: Omit<Instance, 'root'> = {
    id: stored.id,
    process: lookUp(model.nodes, stored.process),
    status: stored.status,
    businessKey: stored.businessKey,
    startedBy: stored.startedBy,
    startKey: stored.startKey ?? null,
    startedAt: stored.startedAt,
    endedAt: stored.endedAt,
    caller: stored.caller === null ? null : lookUp(tokens, stored.caller),
    calledFrom: stored.calledFrom,
    depth: stored.depth,
    partners: [...stored.partners],
    inbox: [...stored.inbox],
  };
  const instance = createInstance(state, fields, stored.tokens[0]?.id ?? 0);
  for (const storedToken of stored.tokens) {
    const { id, node, parent, via, variables } = storedToken;
    const token =
      parent === null
        ? instance.root
        : createToken(id, lookUp(model.nodes, node), lookUp(tokens, parent), instance);
    token.role = storedToken.role;
    token.phase = storedToken.phase;
    token.isQueued = storedToken.isQueued;
    token.idleLaps = storedToken.idleLaps;
    token.progressSeen = storedToken.progressSeen;
    token.via = via === null ? null : lookUp(model.flows, via);
    token.variables = variables && new Map(variables);
    token.notes = copyOf(storedToken.notes);
    tokens.set(id, token);
  }
}

/** The rules to deploy a stored run under. Version 1 knew only the first edition, and does not name it. */
export function editionOf({ edition = 1 }: Partial<Snapshot>): Edition {
  return edition;
}

/**
 * What version 1 lacks begins empty, as in a new state.
 * Throws an `UnreadableError` if the snapshot is of a newer version, or of another model.
 */
export function restoreSnapshot(snapshot: Snapshot, model: Model): State {
  const {
    version,
    edition: _edition,
    instances,
    waits,
    queue,
    stack,
    senders,
    held,
    serviceData,
    ...scalars
  } = snapshot;
  if (!(version <= SNAPSHOT_VERSION)) {
    throw new UnreadableError(`The run was stored by a newer Rehearsal (state version ${String(version)}).`);
  }
  if (editionOf(snapshot) !== model.edition) {
    throw new UnreadableError(
      `The run follows edition ${editionOf(snapshot)} of the rules, and its model does not.`,
    );
  }
  const state = Object.assign(createState(scalars.settings, scalars.clock, 0), scalars);
  state.settings = { ...scalars.settings, transactions: scalars.settings.transactions ?? false };
  state.transaction = copyOfTransaction(state.transaction);
  state.patches = { ...scalars.patches };
  state.serviceData = new Map(serviceData);

  const tokens = new Map<number, Token>();
  for (const instance of instances) restoreInstance(state, model, instance, tokens);
  for (const { id, called } of instances.flatMap((instance) => instance.tokens)) {
    if (called !== null) lookUp(tokens, id).called = lookUp(state.instances, called);
  }
  for (const wait of waits) {
    const node = lookUp(model.nodes, wait.node);
    const owner = wait.owner === null ? null : lookUp(tokens, wait.owner);
    registerWait(state, {
      ...wait,
      node,
      owner,
      trigger: triggersOf(node)[wait.trigger] ?? null,
      heapIndex: -1,
    });
  }
  const tokensOf = (ids: number[]): Token[] => ids.map((id) => lookUp(tokens, id));
  state.queue.tokens = tokensOf(queue);
  state.stack = tokensOf(version > 1 ? stack : []);
  state.senders.tokens = tokensOf(senders);
  state.held = tokensOf(held);
  return state;
}
