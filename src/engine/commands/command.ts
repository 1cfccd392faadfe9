import type { TaskFields } from '../../languages/language.ts';
import type { Variables } from '../../languages/values.ts';
import type { Settings } from '../state.ts';

/** The only way into a run. Elements and flows are named by key; waits, tokens and instances by id. */
export type Command =
  /** `node` is a process, or the element of it to start at. */
  | { type: 'start'; node: string; variables?: Variables; businessKey?: string; user?: string }
  | { type: 'complete'; wait: number; variables?: Variables; user?: string }
  /** With `retries` it is a technical failure that leaves so many, and else a BPMN error. */
  | {
      type: 'fail';
      wait: number;
      errorCode?: string;
      errorMessage?: string;
      retries?: number;
      variables?: Variables;
    }
  | { type: 'assign'; wait: number; user: string | null; variables?: Variables }
  | { type: 'updateTask'; wait: number; changes: Partial<Omit<TaskFields, 'assignee'>> }
  | { type: 'comment'; wait: number; user: string; text: string }
  /** With `timeToLive`, in milliseconds, or an id, it is published and buffered as in Camunda 8. */
  | {
      type: 'message';
      name: string;
      correlationKey?: string;
      variables?: Variables;
      timeToLive?: number;
      messageId?: string;
    }
  | { type: 'signal'; name: string; variables?: Variables }
  /** Fires an event of any kind, without moving the clock. */
  | { type: 'trigger'; wait: number; variables?: Variables }
  | { type: 'choose'; wait: number; flows: string[] }
  /** Sets variables as `token` sees them; with `local`, in that very scope. */
  | { type: 'set'; token: number; variables?: Variables; remove?: string[]; local?: boolean }
  | { type: 'advance'; to: number }
  /** `source` replaces the expression or script at fault, for the rest of the run. */
  | { type: 'retry'; wait: number; variables?: Variables; source?: string }
  /** Moves past an incident, leaving undone what failed. */
  | { type: 'skip'; wait: number }
  | { type: 'configure'; settings: Partial<Omit<Settings, 'timeZone'>> }
  | { type: 'addToken'; instance: number; node: string }
  | { type: 'moveToken'; token: number; node: string }
  | { type: 'cancelToken'; token: number }
  | { type: 'cancelInstance'; instance: number };

export type CommandOf<Type extends Command['type']> = Extract<Command, { type: Type }>;

export type CommandResult =
  | { ok: true }
  /** `isRepeat` marks a message that was turned away because its id is known. */
  | { ok: false; reason: string; isRepeat?: boolean };
