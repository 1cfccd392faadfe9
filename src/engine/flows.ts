import type { Value } from '../languages/values.ts';
import type { Flow, FlowNode } from '../model/graph.ts';
import { sourceOf } from '../model/navigate.ts';
import { patched, test } from './evaluate.ts';
import { subjectOf, type FlowReason } from './events.ts';
import { Fault } from './faults.ts';
import { MAX_COMPLETION_QUANTITY, MAX_IDLE_LAPS, MAX_TOKENS_IN_SCOPE } from './limits.ts';
import { keepCarried } from './locals.ts';
import { enqueue } from './queue.ts';
import { nextRandom, pickAtRandom } from './random.ts';
import type { Runtime } from './runtime.ts';
import { isSkippingOn } from './skipping.ts';
import type { State, Token } from './state.ts';
import { continueAt, createToken, notesOf, removeToken } from './tokens.ts';

const isDecider = ({ kind }: FlowNode): boolean =>
  kind === 'exclusiveGateway' || kind === 'inclusiveGateway' || kind === 'complexGateway';

export function takesOneFlow(node: FlowNode): boolean {
  return node.kind === 'exclusiveGateway' || node.kind === 'eventBasedGateway';
}

/** Whether there is anything to decide, or every outgoing flow is simply taken. */
export function hasChoice(node: FlowNode): boolean {
  if (node.kind === 'parallelGateway' || node.outgoing.length === 0) return false;
  return (
    node.selectsFlows || (node.outgoing.length > 1 && (isDecider(node) || node.kind === 'eventBasedGateway'))
  );
}

function atRandom(runtime: Runtime, node: FlowNode): FlowReason[] {
  const { state } = runtime;
  state.progress += 1;
  const certain = pickAtRandom(state, node.outgoing);
  const isTaken = (flow: Flow): boolean =>
    flow === certain ||
    (!takesOneFlow(node) && !flow.isDefault && !certain?.isDefault && nextRandom(state) < 0.5);
  return node.outgoing.filter(isTaken).map((flow) => ({ flow: flow.key, because: 'random' }));
}

function pickedByPacer(runtime: Runtime, token: Token): string[] | undefined {
  const flows = runtime.pacer?.pick(token);
  if (flows) runtime.state.progress += 1;
  return flows?.map((flow) => flow.key);
}

/** Null if a condition is prose. */
function byConditions(runtime: Runtime, token: Token): FlowReason[] | null {
  const { node } = token;
  const reasons: FlowReason[] = [];
  const allReads = new Map<string, Value>();
  for (const flow of node.outgoing) {
    if (flow.isDefault) continue;
    const { key } = flow;
    const condition = flow.skipCondition && isSkippingOn(token) ? flow.skipCondition : flow.condition;
    const reads = new Map<string, Value>();
    const verdict = condition ? test(runtime, token, condition, { reads }) : true;
    if (verdict === null) return null;
    for (const [name, value] of reads) allReads.set(name, value);
    if (!verdict) continue;
    reasons.push(
      condition
        ? {
            flow: key,
            because: 'condition',
            condition: patched(runtime, node, sourceOf(condition)),
            reads: Object.fromEntries(reads),
          }
        : { flow: key, because: 'unconditional' },
    );
    if (takesOneFlow(node)) return reasons;
  }
  const ignoresUnconditional = node.rules.defaultBesideUnconditional && !isDecider(node);
  const defaultFlow = node.outgoing.find((flow) => flow.isDefault);
  if (defaultFlow && reasons.every(({ because }) => ignoresUnconditional && because === 'unconditional')) {
    reasons.push({ flow: defaultFlow.key, because: 'default', reads: Object.fromEntries(allReads) });
  }
  if (reasons.length > 0) return reasons;
  const message = 'No flow can be taken: every condition is false, and there is no default flow.';
  throw new Fault({ cause: 'noFlow', message });
}

/** The flows that a token takes and why, or null if a person has to say. */
export function decideFlows(runtime: Runtime, token: Token): FlowReason[] | null {
  const { node } = token;
  const chosen = token.notes?.chosenFlows ?? pickedByPacer(runtime, token);
  if (chosen) return chosen.map((flow) => ({ flow, because: 'chosen' }));
  const { decisions } = runtime.state.settings;
  const isOpenQuestion =
    decisions !== 'standard' &&
    isDecider(node) &&
    node.outgoing.length > 1 &&
    node.outgoing.every((flow) => !flow.condition);
  const reasons = isOpenQuestion ? null : byConditions(runtime, token);
  return reasons ?? (decisions === 'random' ? atRandom(runtime, node) : null);
}

/** The flows that `decideFlows` settled on. */
export function flowsToTake(token: Token): readonly Flow[] {
  const chosen = token.notes?.chosenFlows;
  const { outgoing } = token.node;
  return chosen ? outgoing.filter((flow) => chosen.includes(flow.key)) : outgoing;
}

function countLap(runtime: Runtime, token: Token): void {
  const { progress } = runtime.state;
  token.idleLaps = token.progressSeen === progress ? token.idleLaps + 1 : 0;
  token.progressSeen = progress;
  if (token.idleLaps < MAX_IDLE_LAPS) return;
  const message = `This loop went round ${MAX_IDLE_LAPS} times without waiting or changing a variable, so it would never end.`;
  throw new Fault({ cause: 'runaway', message });
}

/** Sends a token on to another element of its scope, with nothing left of its stay on this one. */
export function moveTo(runtime: Runtime, token: Token, node: FlowNode, via: Flow | null): void {
  if (via) runtime.emit?.({ type: 'take', flow: via.key, ...subjectOf(runtime.state, token) });
  const caught = token.node.kind === 'eventBasedGateway' ? token.notes?.caught : undefined;
  const kept = token.notes?.carried ? keepCarried(token, node) : null;
  if (!kept) token.variables = null;
  token.node = node;
  token.via = via;
  token.role = 'element';
  token.phase = 'arriving';
  token.notes = caught ? { ...kept, caught } : kept;
  token.children = null;
  token.called = null;
  enqueue(runtime.state, token);
}

function repeated(flows: readonly Flow[], times: number): readonly Flow[] {
  if (times > MAX_COMPLETION_QUANTITY) {
    throw new Fault({
      cause: 'other',
      message: `A completion quantity can be ${MAX_COMPLETION_QUANTITY} at most.`,
    });
  }
  return flows.flatMap((flow) => Array.from({ length: times }, () => flow));
}

/** Whether the listeners of the flows wait for their branches, each of which has local variables of its own. */
export function tellsFlowsByBranch(token: Token): boolean {
  const { node } = token;
  if (node.outgoing.length < 2 || !node.rules.branchesTellOwnFlows) return false;
  const flows = flowsToTake(token);
  return flows.length > 1 && flows.some(({ listeners }) => listeners.length > 0);
}

/** Leaves a token on the element for each flow. */
function branchOff({ state }: Runtime, token: Token, flows: readonly Flow[]): void {
  for (const [index, flow] of flows.entries()) {
    const branch = index === 0 ? token : siblingOf(state, token, token.node);
    Object.assign(notesOf(branch), { chosenFlows: [flow.key], isBranch: true, continuedAt: 'leaving' });
    continueAt(state, branch, 'leaving');
  }
}

function siblingOf(state: State, { parent, instance, idleLaps, progressSeen }: Token, node: FlowNode): Token {
  const sibling = createToken(state.nextId++, node, parent, instance);
  sibling.idleLaps = idleLaps;
  sibling.progressSeen = progressSeen;
  return sibling;
}

/** The token itself takes the first flow, and new ones take the rest. With no flow, it ends. */
export function takeFlows(runtime: Runtime, token: Token): void {
  const { node, parent } = token;
  const flows =
    node.completionQuantity > 1 ? repeated(flowsToTake(token), node.completionQuantity) : flowsToTake(token);
  const first = flows[0];
  if (!first || !parent) return removeToken(runtime, token);
  if (flows.length > 1 && (parent.children?.size ?? 0) > MAX_TOKENS_IN_SCOPE) {
    const message = `There are over ${MAX_TOKENS_IN_SCOPE.toLocaleString('en')} tokens here. A loop may be splitting without ever joining.`;
    throw new Fault({ cause: 'runaway', message });
  }
  if (flows.length > 1 && tellsFlowsByBranch(token)) return branchOff(runtime, token, flows);
  for (const flow of flows) {
    if (flow.closesLoop) countLap(runtime, token);
  }
  moveTo(runtime, token, first.target, first);
  for (let index = 1; index < flows.length; index += 1) {
    const flow = flows[index] ?? first;
    moveTo(runtime, siblingOf(runtime.state, token, node), flow.target, flow);
  }
  if (parent.node.hasLookaheadJoin) runtime.touchedScopes.push(parent);
}
