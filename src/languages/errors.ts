import type { Variables } from './values.ts';

export type CodeErrorKind = 'syntax' | 'unknownVariable' | 'unsupported' | 'limit' | 'runtime';

/** Full class names. `rootCause` is that of the innermost cause, which may be the exception itself. */
export interface JavaException {
  className: string;
  rootCause: string;
  /** The classes that it extends, where they are known. */
  bases?: readonly string[];
  /** The messages of its causes, the nearest first. */
  causes?: readonly (string | null)[];
}

/** A fault in a user's expression or script, in words that its author can act on. */
export class CodeError extends Error {
  /** Set where code threw a Java exception by name. */
  exception?: JavaException;

  constructor(
    readonly kind: CodeErrorKind,
    message: string,
    /** Counted from 1, within the expression or script. */
    readonly line?: number,
  ) {
    super(message);
  }
}

/** A business error, thrown on purpose for an error event to catch. */
export class BpmnError extends Error {
  /** Flowable's additional data, which the parameters of a catch event can read. */
  data: Variables = {};

  constructor(
    readonly code: string,
    message = '',
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
