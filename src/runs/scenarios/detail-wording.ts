import { describeValue, entryOf, type Value } from '../../languages/values.ts';
import { MAIL_TEXTS } from './differences.ts';
import type { Mismatch } from './matches.ts';
import type { ExpectedIncident, ExpectedMail, ExpectedTask } from './scenario.ts';

export const LONGEST_VALUE = 300;

/** What to call each part of a task or a mail. */
export const PART_NAMES: Record<keyof ExpectedTask | keyof ExpectedMail, string> = {
  name: 'name',
  candidateUsers: 'candidate users',
  candidateGroups: 'candidate groups',
  priority: 'priority',
  dueDate: 'due date',
  followUpDate: 'follow-up date',
  owner: 'owner',
  element: 'element',
  from: 'sender',
  to: 'recipients',
  cc: 'Cc',
  bcc: 'Bcc',
  subject: 'subject',
  text: 'text',
  html: 'HTML',
};

const nameOf = (part: string): string => entryOf<string>(PART_NAMES, part) ?? part;

/** By key of an expectation, what it counts and what a part of one of those is called. */
const KINDS: Record<string, { things: string; partOf: (part: string) => string }> = {
  taskDetails: { things: 'open tasks', partOf: (part) => `${nameOf(part)} of the task` },
  locals: { things: 'open scopes', partOf: (part) => `local variable "${part}"` },
  called: { things: 'called instances', partOf: (part) => `variable "${part}" of the instance called` },
  calls: { things: 'calls', partOf: (part) => `field "${part}" of the request` },
  mail: { things: 'mails', partOf: (part) => `${nameOf(part)} of the mail` },
};

export interface MismatchWords {
  subject: string;
  /** How the actual value should stand to the expected one, unless it should be the same. */
  relation?: 'at least' | 'containing';
  expected: string;
  actual: string;
}

/** What to call an element or a flow with an id. */
export type Label = (id: string) => string;

function listIncidents(incidents: Value, label: Label): string {
  const words = (incidents as ExpectedIncident[]).map(({ element, message }) =>
    message
      ? `one at ${label(element)} with ${describeValue(message, LONGEST_VALUE)}`
      : `one at ${label(element)}`,
  );
  return words.join(', ') || 'none';
}

/** Null unless the mismatch is of incidents, tasks' details, scopes, called instances, calls or mail. */
export function detailWordsOf(
  { key, element, part, ...values }: Mismatch,
  label: Label,
): MismatchWords | null {
  const shown = (show: (value: Value) => string): Pick<MismatchWords, 'expected' | 'actual'> => ({
    expected: show(values.expected),
    actual: show(values.actual),
  });
  if (key === 'incidents')
    return { subject: 'open incidents', ...shown((list) => listIncidents(list, label)) };
  const kind = entryOf(KINDS, key.split('.')[0] ?? '');
  if (!kind) return null;
  const place = element === undefined ? '' : ` at ${label(element)}`;
  const sides = shown((value) => describeValue(value, LONGEST_VALUE));
  if (part === undefined) {
    const relation = values.expected === 0 ? undefined : 'at least';
    return { subject: `number of ${kind.things}${place}`, relation, ...sides };
  }
  const relation = kind === KINDS.mail && MAIL_TEXTS.includes(part) ? 'containing' : undefined;
  return { subject: kind.partOf(part) + place, relation, ...sides };
}

const VERBS = { 'at least': 'be at least', containing: 'contain' };

export function describeDetailMismatch(mismatch: Mismatch): string | null {
  const words = detailWordsOf(mismatch, (id) => `"${id}"`);
  if (!words) return null;
  const { subject, relation, expected, actual } = words;
  return `expected the ${subject} to ${relation ? VERBS[relation] : 'be'} ${expected}, but found ${actual}.`;
}
