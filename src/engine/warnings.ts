import { subjectOf } from './events.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';

export function warn(runtime: Runtime, token: Token, text: string): void {
  runtime.emit?.({ type: 'warning', text, ...subjectOf(runtime.state, token) });
}

/** A run of the first edition has no such lines, and must replay without them. */
export function warnOfSettings(runtime: Runtime, token: Token, settings: readonly string[]): void {
  if (settings.length > 0 && token.node.rules.edition > 1)
    warn(runtime, token, `not rehearsed: ${settings.join(', ')}. The server may give another result.`);
}
