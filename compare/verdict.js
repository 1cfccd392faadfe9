/** The answer of an interpreter that fails in a way that code cannot tell apart from any other fault. */
export const FAILS = 'fails';

const isFault = (answer) => answer === FAILS || answer.startsWith('throws ');

/**
 * `ours` has an `answer`, or a `refusal`: a fault that says what Rehearsal cannot do, and that no code can catch.
 * Any other fault where the real one has a value differs, since a `catch` would hide it.
 */
export function verdictOf(real, ours) {
  if (ours.refusal !== undefined) return isFault(real) ? 'agrees' : 'refused';
  return ours.answer === real || (real === FAILS && isFault(ours.answer)) ? 'agrees' : 'differs';
}

/** Gives what `answer` gives, or what `describe` says of its fault. */
export function attempt(answer, describe = () => FAILS) {
  try {
    return { answer: answer() };
  } catch (error) {
    if (['unsupported', 'limit', 'syntax'].includes(error.kind)) return { refusal: error.message };
    if (error.kind === undefined && error.code === undefined) return { answer: `crashes: ${error.stack}` };
    return { answer: describe(error), why: error.message };
  }
}
