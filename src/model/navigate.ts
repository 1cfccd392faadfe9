import type { Expression, Flow, FlowNode, Model } from './graph.ts';

export function processOf(node: FlowNode): FlowNode {
  return node.parent ? processOf(node.parent) : node;
}

export function labelOf(element: { id: string; name: string }): string {
  return element.name || element.id;
}

/** Where an id repeats, the one in `file` wins, and then the one deployed last. */
export function findProcess(model: Model, id: string, file?: string): FlowNode | undefined {
  const matches = model.processes.filter((process) => process.id === id);
  return matches.find((process) => process.file === file) ?? matches.at(-1);
}

export function keyOf(file: string, id: string): string {
  return `${file}#${id}`;
}

/** The elements that a token on this one can get to in one move, by a flow or otherwise. */
export function successorsOf(node: FlowNode): FlowNode[] {
  const targets = node.outgoing.map((flow) => flow.target);
  return [...targets, ...node.boundaries, ...(node.linkTarget ? [node.linkTarget] : [])];
}

/** The expression as its author wrote it. */
export function sourceOf(expression: Expression): string {
  switch (expression.kind) {
    case 'constant':
      return typeof expression.value === 'string' ? expression.value : JSON.stringify(expression.value);
    case 'variable':
      return expression.name;
    case 'list':
      return `[${expression.items.map(sourceOf).join(', ')}]`;
    case 'map':
      return `{${expression.entries.map((entry) => entry.map(sourceOf).join(': ')).join(', ')}}`;
    case 'computed':
      return sourceOf(expression.source);
    default:
      return expression.source;
  }
}

/** What the page calls an element: its label, or else its kind, since a generated id says nothing. */
export function captionOf(node: FlowNode): string {
  if (node.name || node.kind === 'process') return labelOf(node);
  const trigger = node.kind.endsWith('Event') ? node.triggers[0]?.kind : undefined;
  const words = `${trigger ?? ''} ${node.kind.replace(/[A-Z]/g, ' $&')}`.trim().toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function flowCaptionOf(flow: Flow): string {
  return flow.name || `the flow to ${captionOf(flow.target)}`;
}
