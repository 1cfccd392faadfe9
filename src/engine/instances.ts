import type { Variables } from '../languages/values.ts';
import type { FlowNode } from '../model/graph.ts';
import { subjectOf } from './events.ts';
import { startNextWithKey } from './publishing.ts';
import type { Runtime } from './runtime.ts';
import type { Instance, InstanceStatus, State, Token } from './state.ts';
import { continueNow, createToken } from './tokens.ts';
import { setLocalVariable } from './variables.ts';

export interface StartOptions {
  /** Where to begin, if not at the usual entry. */
  entry?: FlowNode;
  variables?: Variables;
  /** The entry's event has fired, with these variables for the element itself. */
  caught?: Variables;
  businessKey?: string | null;
  user?: string | null;
  caller?: Token;
  /** One that has been kept free for its root token. */
  rootId?: number;
}

/** An instance and its root token refer to each other, so they are made together. */
export function createInstance(state: State, fields: Omit<Instance, 'root'>, rootId: number): Instance {
  const instance = fields as Instance;
  instance.root = createToken(rootId, fields.process, null, instance);
  state.instances.set(instance.id, instance);
  return instance;
}

export function startInstance(runtime: Runtime, process: FlowNode, options: StartOptions): Instance {
  const { state } = runtime;
  const { entry, variables, caught, caller, businessKey = null, user = null } = options;
  const instance = createInstance(
    state,
    {
      id: state.nextInstanceId++,
      process,
      status: 'active',
      businessKey,
      startedBy: user ?? caller?.instance.startedBy ?? null,
      startKey: null,
      startedAt: state.clock,
      endedAt: null,
      caller: caller ?? null,
      calledFrom: caller?.instance.id ?? null,
      depth: caller ? caller.instance.depth + 1 : 0,
      partners: [],
      inbox: [],
    },
    options.rootId ?? state.nextId++,
  );
  const { root } = instance;
  if (entry) root.notes = { entry: entry.key, caught };
  runtime.emit?.({ type: 'instanceStarted', businessKey, ...subjectOf(state, root) });
  if (variables) {
    for (const [name, value] of Object.entries(variables)) setLocalVariable(runtime, root, name, value);
  }
  continueNow(runtime, root, 'starting');
  return instance;
}

export function endInstance(runtime: Runtime, instance: Instance, status: InstanceStatus): void {
  const { state } = runtime;
  const { caller } = instance;
  instance.status = status;
  instance.endedAt = state.clock;
  instance.caller = null;
  instance.inbox.length = 0;
  runtime.emit?.({ type: 'instanceEnded', status, ...subjectOf(state, instance.root) });
  runtime.pacer?.ended(instance);
  if (!runtime.keepsEndedInstances) state.instances.delete(instance.id);
  if (caller && status === 'completed') continueNow(runtime, caller, 'completing');
  if (state.buffer.length > 0) startNextWithKey(runtime, instance);
}

/** The instance that was started from outside, above any number of call activities. */
export function outermostOf(instance: Instance): Instance {
  return instance.caller ? outermostOf(instance.caller.instance) : instance;
}
