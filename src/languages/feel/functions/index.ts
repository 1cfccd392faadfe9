import { CONTEXT_FUNCTIONS } from './contexts.ts';
import { DECIMAL_FUNCTIONS, roundingsToWhole } from './decimals.ts';
import { GENERAL_FUNCTIONS } from './general.ts';
import { LIST_FUNCTIONS } from './lists.ts';
import { FLOAT_FUNCTIONS } from './numbers.ts';
import { PATTERN_FUNCTIONS } from './patterns.ts';
import { RANGE_FUNCTIONS } from './ranges.ts';
import { builtInsFrom } from './signatures.ts';
import { STRING_FUNCTIONS } from './strings.ts';
import { TEMPORAL_FUNCTIONS } from './temporals.ts';

export const COMMON_FUNCTIONS = [
  CONTEXT_FUNCTIONS,
  GENERAL_FUNCTIONS,
  LIST_FUNCTIONS,
  PATTERN_FUNCTIONS,
  RANGE_FUNCTIONS,
  STRING_FUNCTIONS,
  TEMPORAL_FUNCTIONS,
];

export const BUILT_INS = builtInsFrom([...COMMON_FUNCTIONS, DECIMAL_FUNCTIONS, roundingsToWhole()]);
export const EARLIER_BUILT_INS = builtInsFrom([...COMMON_FUNCTIONS, FLOAT_FUNCTIONS]);
