import type { CodeContext } from '../language.ts';
import type { Library } from '../library.ts';
import type { Output } from '../sandbox/output.ts';
import type { Thing } from './things.ts';

/** One run of some code, as Java's classes see it: its clock, zone, randomness, log and variables. */
export interface World {
  readonly context: CodeContext;
  readonly library: Library;
  /** The one whose code is calling. Only Groovy sees the methods that Groovy adds. */
  language: 'groovy' | 'juel' | 'javascript' | 'freemarker';
  /** How that language turns an argument into a parameter's type. Undefined if it cannot. */
  coerce?: (argument: Thing, type: string) => Thing | undefined;
  readonly output: Output;
  /** For `perWorld`. */
  readonly parts: unknown[];
}

let current: World | undefined;

/** Code runs to its end without a pause, so there is one world at a time. */
export function currentWorld(): World {
  if (!current) throw new Error('Java values are used outside a run of code');
  return current;
}

export const printText = (text: string): void => currentWorld().output.write(text);

export function inWorld<Result>(world: World, work: () => Result): Result {
  const outer = current;
  current = world;
  try {
    return work();
  } finally {
    current = outer;
  }
}

let partCount = 0;

/** Gives a function to the current world's own copy of something, which is made when it is first asked for. */
export function perWorld<Part>(make: () => Part): () => Part {
  const index = partCount++;
  return () => (currentWorld().parts[index] ??= make()) as Part;
}
