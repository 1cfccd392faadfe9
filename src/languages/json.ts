import { toStorable } from './bounds.ts';
import { CodeError, messageOf } from './errors.ts';
import { counted } from './sizes.ts';
import type { Value } from './values.ts';

/** Throws a `CodeError` for text that is not JSON, or is more than a variable can hold. */
export function readJson(text: string): Value {
  try {
    return toStorable(JSON.parse(counted(text)));
  } catch (error) {
    throw error instanceof CodeError
      ? error
      : new CodeError('runtime', `The text is not JSON: ${messageOf(error)}`);
  }
}
