import { hasEarlierLanguages, type Edition } from '../language.ts';

/**
 * `camunda` is FEEL as feel-scala runs it. `earlier` is what stored runs of the first two editions were
 * recorded with, whatever their engine: the standard's FEEL, with floats for numbers.
 */
export type Variant = 'standard' | 'camunda' | 'earlier';

export function variantFor(edition: Edition, usesFeelScala = false): Variant {
  if (hasEarlierLanguages(edition)) return 'earlier';
  return usesFeelScala ? 'camunda' : 'standard';
}
