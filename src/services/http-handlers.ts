import type { ServiceCall } from '../engine/runtime.ts';
import { toStorable } from '../languages/bounds.ts';
import { propertyOfAccessor } from '../languages/execution.ts';
import { HostObject, type HostValue } from '../languages/host-object.ts';
import { entryOf, isRecord, toText, type Value, type Variables } from '../languages/values.ts';
import { withNames } from './service-files.ts';

/** Headers as Flowable keeps them in a field or a variable: a line for each. */
export function headersAsText(headers: Value = null): Value {
  if (!isRecord(headers)) return headers;
  return Object.entries(headers)
    .map(([name, value]) => `${name}: ${toText(value)}`)
    .join('\n');
}

function headersOf(message: Variables, key: string): HostObject {
  const text = (): string => toText(headersAsText(message[key]));
  return new HostObject(
    'the headers',
    () => undefined,
    (method, [name, value]) => {
      if (method === 'formatAsString') return text();
      if (method !== 'add') return undefined;
      message[key] = [text(), `${toText(toStorable(name))}: ${toText(toStorable(value))}`]
        .filter(Boolean)
        .join('\n');
      return null;
    },
  );
}

/** A Java bean over the entries of a request or a response. `keys` has the entry for each property. */
function beanOf(name: string, message: Variables, keys: Record<string, string>): HostObject {
  const property = (wanted: string): HostValue | undefined => {
    const key = entryOf(keys, wanted);
    if (key === undefined) return undefined;
    return wanted === 'httpHeaders' ? headersOf(message, key) : (message[key] ?? null);
  };
  return new HostObject(name, property, (method, [value]) => {
    const key = entryOf(keys, propertyOfAccessor(method, /^set/) ?? '');
    if (key === undefined) return property(propertyOfAccessor(method, /^(get|is)/) ?? '');
    message[key] = toStorable(value);
    return null;
  });
}

const KEYS = {
  request: {
    method: 'requestMethod',
    url: 'requestUrl',
    body: 'requestBody',
    httpHeaders: 'requestHeaders',
    timeout: 'requestTimeout',
  },
  response: {
    statusCode: 'statusCode',
    body: 'body',
    reason: 'reason',
    httpHeaders: 'headers',
    bodyResponseHandled: 'isBodyHandled',
  },
};

/** Runs the task's script handler, if it has one, which may change the message in place. */
export function runHttpHandler(call: ServiceCall, side: keyof typeof KEYS, message: Variables): void {
  const { code, resultVariable } = call.implementation.handlers?.[side] ?? {};
  if (!code) return;
  const name = side === 'request' ? 'httpRequest' : 'httpResponse';
  const result = call.evaluate(
    code,
    withNames(call.context, {}, { [name]: beanOf(name, message, KEYS[side]) }),
    true,
  );
  if (resultVariable) call.context.set(toText(call.evaluate(resultVariable, call.context)), result);
}
