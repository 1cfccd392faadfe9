// What the host is told of an error that the script has not caught.
import { BpmnError, Duration, TooNested } from './data.js';
import { javaObjects } from './java-objects.js';
import { current, isNashorn, stringify } from './parcels.js';

const PLACE = /(?:\(|at )([^()\n]+?):(\d+)(?::(\d+))?\)?$/gm;

/** Java's exceptions have no stack in the script, so an error is made for them. */
export function markPlace(exception) {
  javaObjects.get(exception).place = new Error();
  return exception;
}

function placesOf(error) {
  return [...String(error?.stack).matchAll(PLACE)].filter(
    ([, file]) => file !== 'prelude' && file !== '<input>',
  );
}

export function lineOf(error) {
  return Number(placesOf(error).find(([, file]) => file === 'script')?.[2]) || undefined;
}

export function show(value) {
  const hasText = typeof value !== 'object' || value instanceof Error || value instanceof Duration;
  if (hasText || javaObjects.has(value) || isNashorn()) return String(value);
  try {
    return value instanceof Date ? value.toISOString() : stringify(value);
  } catch {
    return String(value);
  }
}

function kindOf(error) {
  if (error instanceof BpmnError) return 'bpmn';
  if (error instanceof TooNested) return 'nesting';
  if (error instanceof ReferenceError && error.message.endsWith('is not defined')) return 'unknownVariable';
  if (error.message === 'stack overflow') return 'recursion';
  return /^(out of memory|string too long)/.test(error.message) ? 'memory' : 'runtime';
}

/** QuickJS does not say what is not a function, but its column is that of the call's bracket. */
function calledAt(line, column) {
  const before = current.script.source.split('\n')[line - 1]?.slice(0, column).slice(-100);
  return /([\w$]+)\($/.exec(before)?.[1];
}

export function faultOf(error) {
  if (javaObjects.has(error) || !(error instanceof Error))
    return { kind: 'runtime', message: `The script threw ${show(error)}` };
  const kind = kindOf(error);
  const line = lineOf(error);
  const [, file = 'script', lineInFile, column] = placesOf(error)[0] ?? [];
  let { message } = error;
  const called = message === 'not a function' && file === 'script' && column && calledAt(line, column);
  if (called) message = `"${called}" is not a function`;
  if (kind === 'unknownVariable')
    message = message.replace(/^'?(.*?)'? is not defined$/, 'There is no variable "$1"');
  if (kind !== 'bpmn' && file !== 'script') message += ` (${file}, line ${lineInFile})`;
  return { kind, message, line, code: error.code, data: kind === 'bpmn' ? error.data : undefined };
}
