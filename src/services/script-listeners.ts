import type { ServiceCall, ServiceOutcome } from '../engine/runtime.ts';
import type { Code } from '../languages/language.ts';
import { toText } from '../languages/values.ts';
import type { Implementation } from '../model/graph.ts';
import { sourceOf } from '../model/navigate.ts';
import { languageNamed } from '../model/read/reader.ts';

/** Activiti and Flowable write a script listener as one of their own classes, with the script in a field. */
const SCRIPT_LISTENER =
  /^org\.(activiti|flowable)\.engine\.impl\.bpmn\.listener\.Script(Execution|Task)Listener$/;

/** Undefined for any other implementation, and for a language that Rehearsal does not have. */
export function listenerScriptOf({ kind, name, fields }: Implementation): Code | undefined {
  if (kind !== 'class' || !SCRIPT_LISTENER.test(name)) return undefined;
  // As in the engines, the fields are taken as written: a `${}` belongs to the script.
  const written = new Map(fields.map(([field, expression]) => [field, sourceOf(expression)]));
  const language = languageNamed(written.get('language'));
  return language && { language, source: written.get('script') ?? '', mode: 'script' };
}

export function runListenerScript(call: ServiceCall, code: Code): ServiceOutcome {
  const result = call.run(code, undefined, true);
  const resultVariable = toText(call.field('resultVariable') ?? null);
  if (resultVariable) call.context.set(resultVariable, result);
  return { result };
}
