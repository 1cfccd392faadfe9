import type { FlowNode } from '../model/graph.ts';
import { enqueue } from './queue.ts';
import type { Runtime } from './runtime.ts';
import type { Instance, Notes, Phase, State, Token } from './state.ts';

export function createToken(id: number, node: FlowNode, parent: Token | null, instance: Instance): Token {
  const token: Token = {
    id,
    node,
    parent,
    instance,
    role: 'element',
    phase: 'arriving',
    isQueued: false,
    via: null,
    children: null,
    variables: null,
    waits: null,
    called: null,
    notes: null,
    idleLaps: 0,
    progressSeen: 0,
  };
  if (parent) (parent.children ??= new Set()).add(token);
  return token;
}

/** Puts a new token in a scope, about to enter an element. */
export function spawn(state: State, parent: Token, node: FlowNode, notes: Notes | null = null): Token {
  const token = createToken(state.nextId++, node, parent, parent.instance);
  token.notes = notes;
  enqueue(state, token);
  return token;
}

export function notesOf(token: Token): Notes {
  return (token.notes ??= {});
}

export function childrenOf(token: Token): Token[] {
  return token.children ? [...token.children] : [];
}

/** False for the tokens that only wrap others, which have no life cycle of their own. */
export function doesWork({ role }: Pick<Token, 'role'>): boolean {
  return role === 'element' || role === 'iteration';
}

export function hasEnded(token: Token): boolean {
  return token.phase === 'ended';
}

/** Lets a waiting token go on, as a step of its own. */
export function continueAt(state: State, token: Token, phase: Phase): void {
  token.phase = phase;
  enqueue(state, token);
}

/** Lets a token go on within the current step. */
export function continueNow(runtime: Runtime, token: Token, phase: Phase): void {
  token.phase = phase;
  runtime.immediate.push(token);
}

/** Takes a token out of the tree. Its scope is looked at again before the step ends. */
export function removeToken(runtime: Runtime, token: Token): void {
  token.phase = 'ended';
  const { parent } = token;
  if (!parent?.children) return;
  parent.children.delete(token);
  const { size } = parent.children;
  const { rules, hasLookaheadJoin, eventStarts } = parent.node;
  const mayMerge = size === 1 && rules.localsFollowToken === 'besideSiblings';
  const mayEndHandlers = rules.handlersEndWithMainFlow && eventStarts.length > 0;
  if (size === 0 || hasLookaheadJoin || mayMerge || mayEndHandlers) runtime.touchedScopes.push(parent);
  if (!parent.parent && parent.node.listeners.length > 0) notesOf(parent).lastElement = token.node.key;
}

/** The process or sub-process that a token flows in. */
export function scopeOf(token: Token): Token {
  let scope = token.parent ?? token;
  while (scope.parent && (scope.role === 'loop' || scope.node.children.length === 0)) scope = scope.parent;
  return scope;
}

/** The token itself, then all below it, parents first. Called instances are not entered. */
export function treeOf(token: Token): Token[] {
  const tree = [token];
  for (const member of tree) {
    for (const child of member.children ?? []) tree.push(child);
  }
  return tree;
}
