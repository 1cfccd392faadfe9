import type { Value, Variables } from '../languages/values.ts';
import type { Incident, InstanceStatus, State, Token, Wait, WaitKind } from './state.ts';

/** When and where something happened. `instance` and `token` are 0 for the start events of a process. */
export interface Subject {
  time: number;
  instance: number;
  token: number;
  /** The key of the element. */
  node: string;
}

/** Why a flow was taken. */
export interface FlowReason {
  flow: string;
  because: 'condition' | 'unconditional' | 'default' | 'chosen' | 'random';
  condition?: string;
  /** The variables that the condition read. For a default flow, those that all the others read. */
  reads?: Variables;
}

/** What came of a call. */
export interface CallAnswer {
  result?: Value;
  variables?: Variables;
  waits?: boolean;
  /** The code of the BPMN error that it threw. */
  error?: string;
  /** Why it became an incident. */
  fault?: string;
}

/** A request to the world outside, which a rehearsal records instead of making. */
export interface CallRecord {
  /** `mail`, `shell`, `class`, `job` and so on. */
  kind: string;
  name: string;
  outcome: 'done' | 'mocked' | 'notImplemented';
  request: Variables;
  answer?: CallAnswer;
  /** The event that a listener heard, if the call was not the element's own. */
  listener?: string;
}

export interface RuleMatch {
  decision: string;
  /** Ids of the matching rules. */
  rules: string[];
  /** What each input column gave, the last time that the table was evaluated. */
  inputs: Value[];
}

/** Told on the element at fault. */
export interface Rollback {
  incident: Incident;
  /** How many commands and steps are undone, this one included. */
  moves: number;
  /** The keys of the elements whose completion is undone, and the names of the variables that are as before. */
  passed: string[];
  written: string[];
  /** Null where it was a command, which has therefore failed. `retryAt` is null once no tries are left. */
  job: { node: string; triesLeft: number; retryAt: number | null } | null;
}

export type EventDetail =
  | { type: 'instanceStarted'; businessKey: string | null }
  | { type: 'instanceEnded'; status: InstanceStatus }
  /** A loop's wrapper enters, starts and ends as well as each iteration; only iterations count as passes. */
  | { type: 'enter' | 'start' | 'end' | 'cancel'; role: Token['role'] }
  | { type: 'wait'; kind: WaitKind }
  | { type: 'decided'; reasons: FlowReason[] }
  | { type: 'take'; flow: string }
  | { type: 'variable'; scope: number; name: string; value?: Value; isTransient?: boolean }
  | { type: 'timerStarted'; startedAt: number; expiresAt: number }
  | {
      type: 'timerStopped';
      startedAt: number;
      expiresAt: number;
      stoppedAt: number;
      ranFor: number;
      fired: boolean;
    }
  | { type: 'sent'; kind: 'message' | 'signal'; name: string; receivers: number; messageFlow?: string }
  | { type: 'thrown'; kind: 'error' | 'escalation'; code: string; message: string; caughtBy: string | null }
  | { type: 'assign'; user: string | null }
  | { type: 'taskCompleted'; user: string | null }
  | { type: 'call'; call: CallRecord }
  | { type: 'decision'; decision: string; inputs: Variables; result: Value; matches: RuleMatch[] }
  | { type: 'print' | 'warning'; text: string }
  | { type: 'incident'; incident: Incident }
  /** With transactions on: what was done before an asynchronous continuation is kept. */
  | { type: 'saved' }
  | ({ type: 'rolledBack' } & Rollback);

export type EngineEvent = Subject & EventDetail;

/** Spread it last in an event: an object that begins with a spread and then grows is ten times slower to make. */
export function subjectOf(state: State, token: Token): Subject {
  return { time: state.clock, instance: token.instance.id, token: token.id, node: token.node.key };
}

export function subjectOfWait(state: State, { owner, node }: Pick<Wait, 'owner' | 'node'>): Subject {
  return { time: state.clock, instance: owner?.instance.id ?? 0, token: owner?.id ?? 0, node: node.key };
}

/** Whether the event is a flow node's completion, as traces and coverage count them. */
export function isPass(event: EngineEvent): boolean {
  return event.type === 'end' && event.role !== 'loop' && event.role !== 'path';
}
