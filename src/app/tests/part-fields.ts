import { namesIn } from '../../engine/tasks.ts';
import { PART_NAMES } from '../../runs/scenarios/detail-wording.ts';
import { isTaskDate } from '../../runs/scenarios/task-dates.ts';
import { parseTyped, type Parsed } from '../ui/typed-text.ts';

/** How one part of a task, a mail or an incident is typed. */
export interface PartField {
  name: string;
  placeholder: string;
  read: (text: string) => Parsed;
  isLong?: boolean;
}

export type PartFields = Record<string, PartField>;

const exact = (name: string): PartField => ({ name, placeholder: 'None', read: (value) => ({ value }) });

const piece = (name: string): PartField => ({ ...exact(`${name} has`), placeholder: 'A part of it' });

const people = (name: string): PartField => ({
  name,
  placeholder: 'Nobody. Put commas between names',
  read: (text) => ({ value: namesIn(text) }),
});

function readDate(text: string): Parsed {
  const value = text.trim() || null;
  if (isTaskDate(value)) return { value };
  return { problem: 'Write a date such as 2030-01-31T09:00, or P2D for two days after the task is created.' };
}

const date = (name: string): PartField => ({
  name,
  placeholder: 'None. Write 2030-01-31 or P2D',
  read: readDate,
});

export const TASK_FIELDS: PartFields = {
  name: exact(PART_NAMES.name),
  candidateUsers: people(PART_NAMES.candidateUsers),
  candidateGroups: people(PART_NAMES.candidateGroups),
  priority: { name: PART_NAMES.priority, placeholder: '', read: (text) => parseTyped(text, 'number') },
  dueDate: date(PART_NAMES.dueDate),
  followUpDate: date(PART_NAMES.followUpDate),
  owner: { name: PART_NAMES.owner, placeholder: 'Nobody', read: (text) => ({ value: text.trim() || null }) },
};

export const MAIL_FIELDS: PartFields = {
  from: exact(PART_NAMES.from),
  to: people(PART_NAMES.to),
  cc: people(PART_NAMES.cc),
  bcc: people(PART_NAMES.bcc),
  subject: piece(PART_NAMES.subject),
  text: { ...piece(PART_NAMES.text), isLong: true },
  html: { ...piece(PART_NAMES.html), isLong: true },
};

export const INCIDENT_FIELDS: PartFields = { message: piece('message') };
