import type { FlowNode, TriggerKind } from './graph.ts';
import { processOf, sourceOf, successorsOf } from './navigate.ts';
import type { XmlElement } from './xml/element.ts';
import { attributeOf, childOf, childrenOf, descendantsOf, resolve, textOf } from './xml/query.ts';
import { nameOf } from './read/node.ts';

type NodesById = ReadonlyMap<string, FlowNode>;

function hasTrigger(node: FlowNode, kind: TriggerKind): boolean {
  return node.triggers.some((trigger) => trigger.kind === kind);
}

function linkNameOf(node: FlowNode): string | undefined {
  const name = node.triggers.find((trigger) => trigger.kind === 'link')?.name;
  return name && sourceOf(name);
}

function findLinkTarget(source: FlowNode): FlowNode | null {
  const catches = source.parent?.children.filter((node) => node.kind === 'catchEvent') ?? [];
  const definitionOf = (node: FlowNode): XmlElement | undefined => childOf(node.xml, 'linkEventDefinition');
  const reference = textOf(childOf(definitionOf(source), 'target'));
  return (
    catches.find((node) => reference && attributeOf(definitionOf(node), 'id') === reference) ??
    catches.find((node) => linkNameOf(node) === linkNameOf(source)) ??
    null
  );
}

function attachBoundary(boundary: FlowNode, nodes: NodesById): void {
  boundary.attachedTo = resolve(nodes, attributeOf(boundary.xml, 'attachedToRef')) ?? null;
  if (boundary.attachedTo?.kind === 'eventSubProcess' && boundary.rules.eventSubProcessesArePlain) return;
  if (!hasTrigger(boundary, 'compensation')) boundary.attachedTo?.boundaries.push(boundary);
}

function setHandler(activity: FlowNode, handler: FlowNode): void {
  activity.compensationHandler = handler;
  handler.isForCompensation = true;
  for (let node: FlowNode | null = activity; node; node = node.parent) node.isCompensable = true;
}

function connectAssociation(association: XmlElement, nodes: NodesById): void {
  const ends = ['sourceRef', 'targetRef'].map((end) => resolve(nodes, attributeOf(association, end)));
  const boundary = ends.find((node) => node?.kind === 'boundaryEvent' && hasTrigger(node, 'compensation'));
  const handler = ends.find((node) => node !== boundary);
  if (boundary?.attachedTo && handler) setHandler(boundary.attachedTo, handler);
}

function connectEventSubProcess(eventSubProcess: FlowNode, scope: FlowNode): void {
  for (const start of eventSubProcess.children.filter((node) => node.kind === 'startEvent')) {
    if (hasTrigger(start, 'escalation') && start.rules.eventSubProcessesArePlain) start.interrupting = false;
    if (hasTrigger(start, 'compensation')) setHandler(scope, eventSubProcess);
    else scope.eventStarts.push(start);
  }
}

function connectMessageFlow(flow: XmlElement, nodes: NodesById, pools: NodesById): void {
  const targetRef = attributeOf(flow, 'targetRef');
  const target = resolve(nodes, targetRef) ?? resolve(pools, targetRef) ?? null;
  const source = resolve(nodes, attributeOf(flow, 'sourceRef'));
  if (!source) return;
  source.messageFlows.push({ id: attributeOf(flow, 'id') ?? '', target });
  source.broadcasts = true;
  if (target) target.receivesMessageFlow = true;
}

/** Outer lanes come first, so the innermost one has the last word. */
function assignLanes(lanes: XmlElement[], nodes: NodesById): void {
  for (const lane of lanes) {
    for (const reference of childrenOf(lane, 'flowNodeRef')) {
      const node = resolve(nodes, textOf(reference));
      if (node) node.lane = nameOf(lane) || node.lane;
    }
  }
}

function needsNoToken(node: FlowNode): boolean {
  const waitsForCause =
    node.kind === 'boundaryEvent' || node.kind === 'eventSubProcess' || node.isForCompensation;
  return (
    node.incoming.length === 0 && !waitsForCause && !(node.kind === 'catchEvent' && hasTrigger(node, 'link'))
  );
}

function entriesOf(scope: FlowNode): FlowNode[] {
  const starts = scope.children.filter((node) => node.kind === 'startEvent');
  const plainStart = starts.find((start) => start.triggers.length === 0);
  if (plainStart) return [plainStart];
  if (starts.length === 0) return scope.children.filter(needsNoToken);
  return starts.length === 1 || scope.kind !== 'process' ? starts.slice(0, 1) : [];
}

/** A depth-first walk with its own stack, since a chain of elements can be longer than the call stack. */
function markLoops(scope: FlowNode): void {
  const seen = new Set<FlowNode>();
  const onPath = new Set<FlowNode>();
  const stack = [...scope.children, ...scope.entries].map((node) => ({ node, isLeaving: false }));
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    const { node, isLeaving } = visit;
    if (isLeaving) onPath.delete(node);
    if (seen.has(node)) continue;
    seen.add(node);
    onPath.add(node);
    for (const flow of node.outgoing) flow.closesLoop = onPath.has(flow.target);
    stack.push({ node, isLeaving: true });
    for (const next of successorsOf(node)) stack.push({ node: next, isLeaving: false });
  }
}

function deriveFlags(node: FlowNode): void {
  node.lane ??= node.parent?.lane ?? null;
  if (node.triggers.some((trigger) => trigger.isVariableListener)) processOf(node).hasVariableListener = true;
  node.selectsFlows =
    node.completionQuantity > 1 ||
    node.outgoing.some((flow) => flow.condition || flow.skipCondition || flow.isDefault);
  if (node.children.length === 0) return;
  node.entries = entriesOf(node);
  node.hasLookaheadJoin = node.children.some(
    (child) =>
      child.incoming.length > 1 && (child.kind === 'inclusiveGateway' || child.kind === 'complexGateway'),
  );
  markLoops(node);
}

/** Ties together the elements of one file, once all of them and their sequence flows are read. */
export function connect(definitions: XmlElement, all: FlowNode[]): void {
  const nodes = new Map(all.map((node) => [node.id, node]));
  const elements = descendantsOf(definitions);
  const tagged = (tag: string): XmlElement[] => elements.filter((element) => element.tag === tag);

  const pools = new Map<string, FlowNode>();
  for (const participant of tagged('participant')) {
    const pooled = resolve(nodes, attributeOf(participant, 'processRef'));
    if (!pooled) continue;
    pools.set(attributeOf(participant, 'id') ?? '', processOf(pooled));
    pooled.name ||= nameOf(participant);
  }
  for (const node of all) {
    if (node.kind === 'boundaryEvent') attachBoundary(node, nodes);
    if (node.kind === 'eventSubProcess' && node.parent) connectEventSubProcess(node, node.parent);
    if (node.kind === 'throwEvent' && hasTrigger(node, 'link')) node.linkTarget = findLinkTarget(node);
  }
  for (const association of tagged('association')) connectAssociation(association, nodes);
  for (const flow of tagged('messageFlow')) connectMessageFlow(flow, nodes, pools);
  assignLanes(tagged('lane'), nodes);
  all.forEach(deriveFlags);
}
