import { CodeError } from '../../errors.ts';

/** Undefined where Java would throw. A refusal or a limit still stops the code. */
export function unlessFaulty<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof CodeError && error.kind === 'runtime') return undefined;
    throw error;
  }
}
