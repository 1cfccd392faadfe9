import { absolute, absoluteDuration, DECIMAL_FUNCTIONS, roundingsToWhole } from '../functions/decimals.ts';
import { COMMON_FUNCTIONS } from '../functions/index.ts';
import { relationsOf } from '../functions/ranges.ts';
import { builtInsFrom, type Functions } from '../functions/signatures.ts';
import type { FeelFunction, FeelValue } from '../values.ts';
import { COLLECTION_FUNCTIONS } from './collection-functions.ts';
import { camundaOrder } from './operators.ts';
import { TEMPORAL_FUNCTIONS } from './temporal-functions.ts';
import { TEXT_FUNCTIONS } from './text-functions.ts';

const ONLY_IN_THE_STANDARD = ['is', 'list replace', 'range'];

const OTHER_FUNCTIONS: Functions = {
  'not(negand)': (value: FeelValue) => (typeof value === 'boolean' ? !value : null),
  'abs(number|n: decimal)': absolute,
  'abs(number|n: duration)': absoluteDuration,
  // Text has no ranges.
  ...relationsOf((left, right) => (typeof left === 'string' ? null : camundaOrder(left, right))),
};

const strict = (groups: Functions[]): Map<string, FeelFunction> => builtInsFrom(groups, { isStrict: true });

/** Each layer replaces all signatures of the names that it has. */
export const CAMUNDA_BUILT_INS: ReadonlyMap<string, FeelFunction> = new Map(
  [
    ...strict([...COMMON_FUNCTIONS, DECIMAL_FUNCTIONS, roundingsToWhole(['floor', 'ceiling'])]),
    ...strict([COLLECTION_FUNCTIONS, TEMPORAL_FUNCTIONS, TEXT_FUNCTIONS, OTHER_FUNCTIONS]),
  ].filter(([name]) => !ONLY_IN_THE_STANDARD.includes(name)),
);
