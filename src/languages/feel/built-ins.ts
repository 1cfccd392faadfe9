import { CAMUNDA_BUILT_INS } from './camunda/functions.ts';
import { BUILT_INS, EARLIER_BUILT_INS } from './functions/index.ts';
import type { FeelFunction } from './values.ts';
import type { Variant } from './variants.ts';

export const BUILT_INS_OF: Record<Variant, ReadonlyMap<string, FeelFunction>> = {
  standard: BUILT_INS,
  camunda: CAMUNDA_BUILT_INS,
  earlier: EARLIER_BUILT_INS,
};
