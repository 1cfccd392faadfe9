import { isRecord, type Value, type Variables } from '../languages/values.ts';
import { UnreadableError } from './unreadable-error.ts';

/** What a task does in place of its implementation. An empty mock does nothing. */
export interface Mock {
  variables?: Variables;
  result?: Value;
  error?: string;
  /** A technical fault, the first `times` times or always. It may begin with the class of a Java exception. */
  fault?: string;
  times?: number;
  script?: string;
  wait?: boolean;
}

const CHECKS = new Map<string, [expected: string, holds: (value: unknown) => boolean]>([
  ['variables', ['an object', isRecord]],
  ['result', ['a value', () => true]],
  ['error', ['an error code as text', (value) => typeof value === 'string']],
  ['fault', ['text', (value) => typeof value === 'string']],
  ['times', ['a whole number from 1 up', (value) => Number.isInteger(value) && Number(value) > 0]],
  ['script', ['JavaScript as text', (value) => typeof value === 'string']],
  ['wait', ['true or false', (value) => typeof value === 'boolean']],
]);

/** `path` says where the mock was written, for the message. */
export function checkMock(mock: unknown, path: string): Mock {
  if (!isRecord(mock)) throw new UnreadableError(`${path} must be an object.`);
  for (const [key, value] of Object.entries(mock)) {
    const check = CHECKS.get(key);
    if (!check) throw new UnreadableError(`${path}.${key} is not one of ${[...CHECKS.keys()].join(', ')}.`);
    const [expected, holds] = check;
    if (!holds(value)) throw new UnreadableError(`${path}.${key} must be ${expected}.`);
  }
  if ('times' in mock && !('fault' in mock))
    throw new UnreadableError(`${path}.times counts faults, so it needs ${path}.fault.`);
  return mock;
}
