import type { Token, Wait } from '../engine/state.ts';
import { messageOf } from '../languages/errors.ts';
import type { Code, LanguageName } from '../languages/language.ts';
import { describeValue, type Value } from '../languages/values.ts';
import { countUpTo } from './checkpoints.ts';
import type { Run, RunEvent } from './run.ts';

export type Write = Extract<RunEvent, { type: 'variable' }>;

/** As in a model, a leading `=` is FEEL and `${}` is JUEL, unless the language is one for scripts. */
export function codeOf(text: string, language: LanguageName): Code {
  const source = text.trim();
  if (source.startsWith('=')) return { language: 'feel', source: source.slice(1), mode: 'expression' };
  if (/^[$#]\{/.test(source)) return { language: 'juel', source, mode: 'expression' };
  const isScript = language === 'javascript' || language === 'python' || language === 'groovy';
  return { language, source, mode: isScript ? 'script' : 'expression' };
}

/** Evaluates code as a token would, and changes nothing. Its language must be loaded. Throws as a `Program` does. */
export function evaluateOn({ deployment, engine }: Run, token: Token | null, code: Code): Value {
  return deployment.languages.compile(code)(engine.trialContext(token), true);
}

/** `fault` says why the condition could not be answered, which pauses too. */
export interface Hit {
  fault?: string;
}

/** Whether a breakpoint on the element of the next move pauses it. */
export function hitOf(run: Run, next: Token | Wait, condition: Code | null): Hit | null {
  if (!('phase' in next) || next.phase !== 'arriving') return null;
  if (!condition) return {};
  // Only its iterations see the item and the counter.
  if (next.node.loop && next.role !== 'iteration') return null;
  try {
    const value = evaluateOn(run, next, condition);
    if (value === true) return {};
    return value === false || value === null
      ? null
      : { fault: `It gave ${describeValue(value)}, not true or false` };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** By name, the latest write to each of a scope's variables. The engine's own, such as loop counters, have none. */
export function lastWrites(events: readonly RunEvent[], scope: Token): Map<string, Write> {
  const writes = new Map<string, Write>();
  const wanted = scope.variables?.size ?? 0;
  for (let index = events.length - 1; index >= 0 && writes.size < wanted; index -= 1) {
    const event = events[index];
    if (event?.type !== 'variable' || event.scope !== scope.id) continue;
    if (scope.variables?.has(event.name) && !writes.has(event.name)) writes.set(event.name, event);
  }
  return writes;
}

/** The events of the latest move that had any. */
export function latestEvents({ events }: Run): RunEvent[] {
  return events.slice(countUpTo(events, (events.at(-1)?.position ?? 0) - 1));
}

/** What a variable held before a write. Undefined if it was not set. */
export function valueBefore(events: readonly RunEvent[], write: Write): Value | undefined {
  for (let index = events.lastIndexOf(write) - 1; index >= 0; index -= 1) {
    const event = events[index];
    if (event?.type === 'variable' && event.scope === write.scope && event.name === write.name)
      return event.value;
  }
  return undefined;
}
