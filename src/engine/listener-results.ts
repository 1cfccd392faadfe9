import { CodeError } from '../languages/errors.ts';
import type { TaskFields } from '../languages/language.ts';
import { timeOf } from '../languages/moments.ts';
import { isRecord, toText, type Value, type Variables } from '../languages/values.ts';
import { TokenContext } from './context.ts';
import type { Token } from './state.ts';

/** A Camunda 8 task listener has turned down the change that it was asked about. */
export class Denial extends Error {}

const DENIABLE_EVENTS = ['assignment', 'update', 'complete'];

function correctionsIn({ corrections }: Variables, timeZone: string): Partial<TaskFields> {
  const { assignee, candidateUsers, candidateGroups, dueDate, followUpDate, priority } = isRecord(corrections)
    ? corrections
    : {};
  const timeIn = (date: Value): number | null => (date === '' ? null : timeOf(date, timeZone));
  return {
    ...(typeof assignee === 'string' && { assignee: assignee || null }),
    ...(Array.isArray(candidateUsers) && { candidateUsers: candidateUsers.map(toText) }),
    ...(Array.isArray(candidateGroups) && { candidateGroups: candidateGroups.map(toText) }),
    ...(typeof priority === 'number' && { priority }),
    ...(dueDate !== undefined && dueDate !== null && { dueDate: timeIn(dueDate) }),
    ...(followUpDate !== undefined && followUpDate !== null && { followUpDate: timeIn(followUpDate) }),
  };
}

/** An execution listener's job gives variables. A task listener's job gives a verdict and corrections, and no variables. */
export function takeJobResult(
  token: Token,
  context: TokenContext,
  eventName: string,
  result: Variables,
): void {
  if (['beforeAll', 'start', 'end'].includes(eventName)) {
    const scope = eventName === 'end' ? (token.parent ?? token) : token;
    for (const [name, value] of Object.entries(result)) context.setIn(scope, name, value);
    return;
  }
  const stranger = Object.keys(result).find(
    (key) => !['denied', 'deniedReason', 'corrections'].includes(key),
  );
  if (stranger !== undefined) {
    throw new CodeError(
      'runtime',
      `A task listener cannot set "${stranger}". It can give denied, deniedReason or corrections`,
    );
  }
  if (result.denied !== true) return context.task?.update(correctionsIn(result, context.timeZone));
  if (!DENIABLE_EVENTS.includes(eventName))
    throw new CodeError('runtime', 'Only assigning, updating and completing can be denied');
  delete token.notes?.toldJobs;
  throw new Denial(toText(result.deniedReason ?? null));
}
