import { BpmnError } from '../languages/errors.ts';
import type { Implementation } from '../model/graph.ts';
import { CodeFault, evaluate } from './evaluate.ts';
import { MAX_TRIES } from './limits.ts';
import { evaluateChecked } from './result-types.ts';
import type { Runtime } from './runtime.ts';
import type { Incident, Token } from './state.ts';
import { warn } from './warnings.ts';

const DEFAULT_TRIES = 3;

/** A job worker or an external task, which runs outside the engine. A Camunda 7 connector runs inside it. */
export function isWorkersJob(implementation: Implementation | null): boolean {
  return implementation?.kind === 'job' && !implementation.connector?.outputs;
}

export function triesOf(runtime: Runtime, token: Token, { retries }: Implementation): number {
  const tries = retries
    ? Number(evaluateChecked(runtime, token, retries, 'number of retries'))
    : DEFAULT_TRIES;
  return Math.min(MAX_TRIES, Number.isNaN(tries) ? DEFAULT_TRIES : Math.trunc(tries));
}

export function outOfRetries(message: string): Incident {
  return {
    cause: 'worker',
    message: `The job failed, and has no retries left${message ? `: ${message}` : '.'}`,
  };
}

export function tellOfRetries(runtime: Runtime, token: Token, message: string, retries: number): void {
  const left = retries === 1 ? '1 retry' : `${retries} retries`;
  warn(runtime, token, `The job failed, and has ${left} left${message ? `: ${message}` : '.'}`);
}

/**
 * Throws the first error whose expression holds. `failure` is the worker's message, or null as it completes.
 * After a failure, an expression that cannot be evaluated counts as false.
 */
export function applyErrorRules(runtime: Runtime, token: Token, failure: string | null): void {
  const { errorRules, implementation } = token.node;
  for (const { code, condition } of errorRules) {
    const externalTask = {
      errorMessage: failure,
      errorDetails: null,
      topicName: implementation?.name ?? null,
    };
    let holds = false;
    try {
      holds = evaluate(runtime, token, condition, { extras: { externalTask } }) === true;
    } catch (error) {
      if (failure === null || !(error instanceof CodeFault)) throw error;
    }
    if (holds) throw new BpmnError(code, failure ?? '');
  }
}
