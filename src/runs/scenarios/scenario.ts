import type { Status } from '../../engine/queries.ts';
import type { DecisionMode } from '../../engine/state.ts';
import type { TaskFields } from '../../languages/language.ts';
import type { Value, Variables } from '../../languages/values.ts';
import type { Dialect } from '../../model/dialects.ts';
import type { Mock } from '../../model/mock.ts';
import type { ByElement } from './by-element.ts';

export const SCENARIO_VERSION = 1;
export const DEFAULT_CLOCK = '2030-01-01T00:00:00Z';

export type ExpectedIncident = {
  /** The element at fault. */
  element: string;
  /** A part of it. */
  message?: string;
};

/** A date is ISO 8601, or a duration from when the task was created. */
export type ExpectedTask = {
  name?: string;
  candidateUsers?: string[];
  candidateGroups?: string[];
  priority?: number;
  dueDate?: string | null;
  followUpDate?: string | null;
  owner?: string | null;
};

/** `subject`, `text` and `html` are a part of the mail's own. */
export type ExpectedMail = {
  element?: string;
  from?: string;
  to?: string[];
  cc?: string[];
  bcc?: string[];
  subject?: string;
  text?: string;
  html?: string;
};

export const TASK_DATES = ['dueDate', 'followUpDate'] as const;
export const KEYS_BY_ELEMENT = ['taskDetails', 'locals', 'called', 'calls'] as const;

export interface Expectation {
  status?: Status;
  tasks?: string[];
  taskCount?: number;
  waiting?: string[];
  assignees?: Record<string, (string | null)[]>;
  passed?: Record<string, number>;
  order?: string[];
  variables?: Variables;
  instances?: number;
  result?: Value;
  incidents?: ExpectedIncident[];
  taskDetails?: ByElement<ExpectedTask>;
  locals?: ByElement<Variables>;
  called?: ByElement<Variables>;
  calls?: ByElement<Variables>;
  callCounts?: Record<string, number>;
  mail?: ExpectedMail[];
  mailCount?: number;
}

/** Which of several that wait on one element, counted from the oldest as 0. */
interface Indexed {
  index?: number;
}

/** Dates are ISO 8601. */
export interface TaskChanges extends Partial<Omit<TaskFields, 'assignee' | 'dueDate' | 'followUpDate'>> {
  dueDate?: string | null;
  followUpDate?: string | null;
}

export interface SettingChanges {
  decisions?: DecisionMode;
  mocks?: Record<string, Mock>;
  /** An ISO 8601 duration. */
  timerDelay?: string | null;
  stopsAtManualTasks?: boolean;
  transactions?: boolean;
}

type Action =
  | { start: string; at?: string; variables?: Variables; businessKey?: string; user?: string }
  | ({ complete: string; variables?: Variables; user?: string } & Indexed)
  | ({
      fail: string;
      errorCode?: string;
      errorMessage?: string;
      retries?: number;
      variables?: Variables;
    } & Indexed)
  | ({ assign: string; user: string | null; variables?: Variables } & Indexed)
  | ({ update: string; task: TaskChanges } & Indexed)
  | ({ comment: string; user: string; text: string } & Indexed)
  | {
      message: string;
      variables?: Variables;
      correlationKey?: string | number;
      timeToLive?: string;
      messageId?: string;
    }
  | { signal: string; variables?: Variables }
  | ({ trigger: string; variables?: Variables } & Indexed)
  | ({ choose: string; flows: string[] } & Indexed)
  | ({ set: Variables; remove?: string[]; instance?: number; scope?: string; local?: boolean } & Indexed)
  | { advance: string }
  | ({ retry: string; variables?: Variables; source?: string } & Indexed)
  | ({ skip: string } & Indexed)
  | { configure: SettingChanges }
  | { addToken: string; instance?: number }
  | ({ moveToken: string; to: string } & Indexed)
  | ({ cancelToken: string } & Indexed)
  | { cancelInstance: number };

/**
 * A step that gives the run a command. With `moves`, the engine makes only so many before the next step.
 * One that is `refused` must fail.
 */
export type ActingStep = Action & { moves?: number; refused?: boolean };

export type ScenarioStep =
  ActingStep | { decide: string; variables?: Variables; refused?: boolean } | { expect: Expectation };

/** A run written down. */
export interface Scenario {
  scenario: typeof SCENARIO_VERSION;
  name?: string;
  source?: string;
  files: string[];
  clock?: string;
  timeZone?: string;
  seed?: number;
  dialect?: Dialect;
  decisions?: DecisionMode;
  transactions?: boolean;
  mocks?: Record<string, Mock>;
  steps: ScenarioStep[];
}
