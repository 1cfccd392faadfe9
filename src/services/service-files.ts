import type { CallRecord } from '../engine/events.ts';
import type { ServiceCall } from '../engine/runtime.ts';
import { CodeError } from '../languages/errors.ts';
import type { HostObject } from '../languages/host-object.ts';
import type { Code, CodeContext } from '../languages/language.ts';
import { wordsIn } from '../languages/library.ts';
import { entryOf, type Value, type Variables } from '../languages/values.ts';
import type { Implementation } from '../model/graph.ts';

type Named = Implementation | CallRecord;

const KINDS_WITH_FILES: readonly string[] = [
  'class',
  'delegate',
  'code',
  'job',
  'operation',
] satisfies Implementation['kind'][];

/** The name without the `${}` round a delegate expression. */
export function serviceNameOf({ name }: Named): string {
  return /^[$#]\{(.*)\}$/s.exec(name)?.[1]?.trim() ?? name;
}

/** The files that can implement it, the first one winning. */
export function serviceFileNames(implementation: Named): string[] {
  const name = serviceNameOf(implementation);
  if (!name || !KINDS_WITH_FILES.includes(implementation.kind)) return [];
  const names = implementation.kind === 'class' ? [name, name.slice(name.lastIndexOf('.') + 1)] : [name];
  return names.map((each) => `${each.replace(/[^\p{L}\p{N}_$.-]+/gu, '-')}.service.js`);
}

/** The file to offer for an implementation, or null if no file can stand for it. */
export function serviceFileName(implementation: Named): string | null {
  return serviceFileNames(implementation).at(-1) ?? null;
}

export function withMembers(context: CodeContext, members: Partial<CodeContext>): CodeContext {
  return new Proxy(context, {
    get(target, key: keyof CodeContext): unknown {
      const member: unknown = members[key] ?? Reflect.get(target, key);
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
}

/** A context that shows more names than the variables. Writes go to the original. */
export function withNames(
  context: CodeContext,
  names: Variables,
  objects: Record<string, HostObject> = {},
): CodeContext {
  return withMembers(context, {
    get: (name, keepsTypes) =>
      Object.hasOwn(names, name) ? entryOf(names, name) : context.get(name, keepsTypes),
    hostObject: (name) => entryOf(objects, name) ?? context.hostObject(name),
    all: (keepsTypes) => ({ ...context.all(keepsTypes), ...names }),
  });
}

/**
 * The sandbox looks up each word of a script once, before it starts. Only that look-up finds these names, so that
 * `execution.getVariable` still reads a variable that has the name of a field.
 */
function withGlobals(context: CodeContext, { source }: Code, names: Variables): CodeContext {
  const unbound = new Set(wordsIn(source).filter((word) => Object.hasOwn(names, word)));
  return withMembers(context, {
    get: (name) => (unbound.delete(name) ? entryOf(names, name) : context.get(name)),
  });
}

export function runServiceFile(call: ServiceCall, fileName: string, code: Code, names: Variables): Value {
  try {
    return call.run(code, withGlobals(call.context, code, names));
  } catch (error) {
    if (!(error instanceof CodeError)) throw error;
    throw new CodeError(error.kind, `${error.message} (${fileName})`, error.line);
  }
}
