import { CodeError } from '../languages/errors.ts';
import { isSame } from '../languages/feel/compare.ts';
import { asFloat, isNumber } from '../languages/feel/decimals.ts';
import { exactSum } from '../languages/feel/functions/decimals.ts';
import { extreme } from '../languages/feel/functions/lists.ts';
import { sum } from '../languages/feel/functions/numbers.ts';
import type { FeelValue } from '../languages/feel/values.ts';
import type { Variant } from '../languages/feel/variants.ts';

/** A rule that matched. */
export interface Hit {
  /** Counted from 1. */
  number: number;
  outputs: FeelValue[];
  /** Each output's place among its column's output values. Lower comes first. */
  ranks: number[];
}

export interface HitPolicy {
  givesList: boolean;
  stopsAtFirst?: boolean;
  /** Needs the order of each column's output values. */
  ranks?: boolean;
  select(hits: Hit[]): Hit[];
}

const numbersOf = (hits: Hit[]): string =>
  hits
    .slice(0, 10)
    .map(({ number }) => number)
    .join(', ');

function byPriority(hits: Hit[]): Hit[] {
  return hits.toSorted(
    (left, right) => left.ranks.map((rank, column) => rank - (right.ranks[column] ?? 0)).find(Boolean) ?? 0,
  );
}

function unique(hits: Hit[]): Hit[] {
  if (hits.length <= 1) return hits;
  throw new CodeError('runtime', `Rules ${numbersOf(hits)} match, but the hit policy Unique allows only one`);
}

function agreeing(hits: Hit[]): Hit[] {
  if (hits.every(({ outputs }) => isSame(outputs, hits[0]?.outputs ?? null))) return hits.slice(0, 1);
  throw new CodeError(
    'runtime',
    `Rules ${numbersOf(hits)} match with different outputs, which the hit policy Any forbids`,
  );
}

const POLICIES = new Map<string, HitPolicy>([
  ['UNIQUE', { givesList: false, select: unique }],
  ['ANY', { givesList: false, select: agreeing }],
  ['FIRST', { givesList: false, stopsAtFirst: true, select: (hits) => hits }],
  ['PRIORITY', { givesList: false, ranks: true, select: (hits) => byPriority(hits).slice(0, 1) }],
  ['COLLECT', { givesList: true, select: (hits) => hits }],
  ['RULE ORDER', { givesList: true, select: (hits) => hits }],
  ['OUTPUT ORDER', { givesList: true, ranks: true, select: byPriority }],
]);

export function hitPolicyNamed(name = 'UNIQUE'): HitPolicy {
  const policy = POLICIES.get(name.toUpperCase().replace('_', ' '));
  if (!policy) throw new CodeError('syntax', `There is no hit policy "${name}"`);
  return policy;
}

export type Aggregation = (outputs: FeelValue[]) => FeelValue;

function total(outputs: FeelValue[], variant: Variant): FeelValue {
  if (outputs.every(isNumber)) return variant === 'earlier' ? sum(outputs.map(asFloat)) : exactSum(outputs);
  throw new CodeError('runtime', 'The table sums its outputs, but not all of them are numbers');
}

const AGGREGATIONS = new Map<string, (outputs: FeelValue[], variant: Variant) => FeelValue>([
  ['SUM', total],
  ['COUNT', (outputs) => outputs.length],
  ['MIN', (outputs) => extreme(outputs, -1)],
  ['MAX', (outputs) => extreme(outputs, 1)],
]);

export function aggregationNamed(name: string, variant: Variant): Aggregation {
  const aggregation = AGGREGATIONS.get(name.toUpperCase());
  if (!aggregation) throw new CodeError('syntax', `There is no aggregation "${name}"`);
  return (outputs) =>
    aggregation(
      outputs.filter((output) => output !== null),
      variant,
    );
}
