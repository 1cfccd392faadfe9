import { liveTokens } from '../../engine/queries.ts';
import type { Instance, State, Token } from '../../engine/state.ts';
import { doesWork, treeOf } from '../../engine/tokens.ts';
import type { FlowNode, Model } from '../../model/graph.ts';
import { successorsOf } from '../../model/navigate.ts';
import type { Visit } from './visits.ts';

/** In the order in which they claim attention. */
export const STATES = [
  'incident',
  'unassigned',
  'assigned',
  'waiting',
  'active',
  'completed',
  'cancelled',
  'ahead',
  'not taken',
] as const;

export type StepState = (typeof STATES)[number];

export interface Step {
  state: StepState;
  /** Who holds it, or who completed it. */
  users: string[];
  timesCompleted: number;
}

export interface TaskEntry {
  node: FlowNode;
  instance: number;
  state: StepState;
  user: string | null;
}

function stateOf({ waits, notes, phase }: Token): StepState {
  if (waits?.some(({ incident }) => incident)) return 'incident';
  if (waits?.some(({ kind }) => kind === 'task')) return notes?.task?.assignee ? 'assigned' : 'unassigned';
  return phase === 'waiting' || phase === 'joining' ? 'waiting' : 'active';
}

/** A wrapper with nothing in it has a fault of its own. */
const isAtWork = (token: Token): boolean => doesWork(token) || !token.children?.size;

/** Every element that a live token can still get to. */
function reachableFrom(tokens: Token[]): Set<FlowNode> {
  const reachable = new Set(
    tokens.flatMap(({ node, children, role, waits }) => [
      ...successorsOf(node),
      ...(children?.size && role !== 'iteration' ? [] : node.children),
      ...(waits ?? []).filter(({ position }) => position === 'adHoc').map((wait) => wait.node),
      ...node.children.filter((child) => child.kind === 'eventSubProcess' || child.isForCompensation),
    ]),
  );
  for (const node of reachable)
    for (const next of [...successorsOf(node), ...node.children]) reachable.add(next);
  return reachable;
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}

const usersIn = (users: (string | null | undefined)[]): string[] => [
  ...new Set(users.flatMap((user) => user ?? [])),
];

/** Gives the state of each element in an instance. A token that is there now counts before any earlier visit. */
export function stepsOf(instance: Instance, visits: readonly Visit[]): (node: FlowNode) => Step {
  const tokens = instance.status === 'active' ? treeOf(instance.root) : [];
  const reachable = reachableFrom(tokens);
  const tokensAt = groupBy(tokens.filter(isAtWork), ({ node }) => node.key);
  const visitsAt = groupBy(
    visits.filter((visit) => visit.instance === instance.id),
    ({ node }) => node,
  );
  return (node) => {
    const here = tokensAt.get(node.key) ?? [];
    const past = visitsAt.get(node.key) ?? [];
    const states = [...here.map(stateOf), ...past.map(({ outcome }) => outcome)];
    const users =
      here.length > 0 ? here.map(({ notes }) => notes?.task?.assignee) : past.map(({ user }) => user);
    return {
      state: STATES.find((state) => states.includes(state)) ?? (reachable.has(node) ? 'ahead' : 'not taken'),
      users: usersIn(users),
      timesCompleted: past.filter(({ outcome }) => outcome === 'completed').length,
    };
  };
}

/** Every task of a run, of whatever kind, once for each time that a token got to it. */
export function allTasks(model: Model, state: State, visits: readonly Visit[]): TaskEntry[] {
  const live = liveTokens(state)
    .filter(isAtWork)
    .map((token) => ({
      node: token.node,
      instance: token.instance.id,
      state: stateOf(token),
      user: token.notes?.task?.assignee ?? null,
    }));
  const past = visits.flatMap(({ node: key, instance, outcome, user }) => {
    const node = model.nodes.get(key);
    return node ? [{ node, instance, state: outcome, user }] : [];
  });
  return [...live, ...past].filter(({ node }) => node.isTask);
}
