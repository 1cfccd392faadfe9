import type { FlowNode } from '../model/graph.ts';
import { subjectOf, subjectOfWait } from './events.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';
import { notesOf } from './tokens.ts';

const MAX_REMEMBERED = 200;

export function warn(runtime: Runtime, token: Token, text: string): void {
  runtime.emit?.({ type: 'warning', text, ...subjectOf(runtime.state, token) });
}

/** An instance hears it once of each element, however often a loop comes by. */
export function warnOnce({ emit, state }: Runtime, owner: Token | null, node: FlowNode, text: string): void {
  if (!emit) return;
  const key = `${node.key} ${text}`;
  const given = owner ? (notesOf(owner.instance.root).warnings ??= []) : [];
  if (given.includes(key) || given.length >= MAX_REMEMBERED) return;
  given.push(key);
  emit({ type: 'warning', text, ...subjectOfWait(state, { owner, node }) });
}

/** A run of the first edition has no such lines, and must replay without them. */
export function warnOfSettings(runtime: Runtime, token: Token, settings: readonly string[]): void {
  if (settings.length > 0 && token.node.rules.edition > 1)
    warn(runtime, token, `not rehearsed: ${settings.join(', ')}. The server may give another result.`);
}
