import { hasEarlierLanguages, type CodeRules } from '../language.ts';

/**
 * `camunda` is FEEL as feel-scala runs it. `earlier` is what stored runs of the first two editions were
 * recorded with, whatever their engine: the standard's FEEL, with floats for numbers.
 */
export type Variant = 'standard' | 'camunda' | 'earlier';

export function variantFor(rules: Partial<Pick<CodeRules, 'edition' | 'usesFeelScala'>> = {}): Variant {
  if (hasEarlierLanguages(rules.edition)) return 'earlier';
  return rules.usesFeelScala ? 'camunda' : 'standard';
}
