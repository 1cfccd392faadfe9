import { CodeError, type CodeErrorKind } from '../errors.ts';
import { basesOfException, EXCEPTION_BASES } from './exception-classes.ts';
import { simpleNameOf } from './things.ts';

const FULL_NAMES = new Map([...EXCEPTION_BASES.keys()].map((name) => [simpleNameOf(name), name]));

/** What `getMessage` gives for the faults that `raise` has made. */
export const javaMessages = new WeakMap<Error, string | null>();

export interface Wording {
  /** For the incident, where Java's own message would not help. */
  explanation?: string;
  kind?: CodeErrorKind;
}

/** Throws what Java would. The class is one of exception-classes.ts, by its simple name or its full one. */
export function raise(name: string, message: string | null, { explanation, kind }: Wording = {}): never {
  const className = FULL_NAMES.get(name) ?? name;
  const inJavasWords = [simpleNameOf(className), message].filter(Boolean).join(': ');
  const error = new CodeError(kind ?? 'runtime', explanation ?? inJavasWords);
  error.exception = { className, rootCause: className, bases: basesOfException(className) };
  javaMessages.set(error, message);
  throw error;
}

export const illegalArgument = (message: string): never => raise('IllegalArgumentException', message);

export function checkIndex(index: number, length: number, exception = 'IndexOutOfBoundsException'): number {
  return index >= 0 && index < length
    ? index
    : raise(exception, `Index ${index} out of bounds for length ${length}`);
}
