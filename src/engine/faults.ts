import { BpmnError, CodeError, messageOf } from '../languages/errors.ts';
import { TimeError } from '../time/time-error.ts';
import type { Incident } from './state.ts';

/** Unwinds a move that cannot go on. The life cycle turns it into an incident; it never leaves the engine. */
export class Fault extends Error {
  constructor(readonly incident: Incident) {
    super(incident.message);
  }
}

/** A BPMN error that comes from an execution listener, and not from the element's own work. */
export class ListenerError extends BpmnError {}

/** A technical fault that a mock stands for. A job that meets one is tried again. */
export class MockedFault extends CodeError {
  constructor(message: string) {
    super('runtime', message);
  }
}

/** Stops a command before it has changed anything. */
export class Refusal extends Error {}

/** Turns away a message that has been published already. */
export class RepeatRefusal extends Refusal {}

export function incidentOf(error: unknown, source?: string): Incident {
  if (error instanceof Fault) return error.incident;
  if (error instanceof TimeError) return { cause: 'timer', message: `${error.message}.`, source };
  if (!(error instanceof CodeError)) return { cause: 'other', message: messageOf(error) };
  const isOneLine = source !== undefined && !source.includes('\n') && source.length <= 120;
  const place = isOneLine ? `In ${source}: ` : error.line ? `Line ${error.line}: ` : '';
  const cause = error.kind === 'unsupported' ? 'unsupported' : 'code';
  const incident: Incident = { cause, message: place + error.message, source, line: error.line };
  if (error.kind !== 'unknownVariable') return incident;
  // Every language names the variable in quotes.
  return { ...incident, missingVariable: /["']([^"']+)["']/.exec(error.message)?.[1] ?? '' };
}
