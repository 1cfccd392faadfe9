import { toStorable } from './bounds.ts';
import { spend } from './budget.ts';
import { CodeError, messageOf } from './errors.ts';
import type { Value } from './values.ts';

const CHARACTERS_PER_FUEL = 2;

/** Throws a `CodeError` for text that is not JSON, or is more than a variable can hold. */
export function readJson(text: string): Value {
  spend(text.length / CHARACTERS_PER_FUEL);
  try {
    return toStorable(JSON.parse(text));
  } catch (error) {
    throw error instanceof CodeError
      ? error
      : new CodeError('runtime', `The text is not JSON: ${messageOf(error)}`);
  }
}
