import { spend } from '../../../budget.ts';
import { counted } from '../../../sizes.ts';
import { JavaMap } from '../../collections/map.ts';
import { BigDecimal, findDecimal } from '../../numbers/big-decimal.ts';
import { isNumber, toBigDecimal, toInt } from '../../numbers/numbers.ts';
import { compareTexts, isSame, textOf } from '../../objects.ts';
import { Regex } from '../../text/regex.ts';
import { refuse, type Thing } from '../../things.ts';
import { childrenOf, isContainer, kindOfData } from '../data.ts';
import { PathFault } from './syntax.ts';

const FUEL_PER_COMPARISON = 40;
/** In a list, Jayway reads such a text as a path, as JSON or as a literal. */
const READ_AGAIN = /^\s*(?:[$@](?:[.[]|\s*$)|[[{'"])|\\/;

/** Undefined where a path has found nothing. */
export type Side = Thing | undefined;
type Comparison = (left: Side, right: Side) => boolean;

export function sideOf(data: Side): Side {
  if (data === undefined || !isNumber(data)) return data;
  spend(FUEL_PER_COMPARISON);
  return toBigDecimal(data);
}

/** The left side's type decides how a text and a number compare. */
const equals: Comparison = (left, right) => {
  spend(FUEL_PER_COMPARISON);
  if (left === undefined || right === undefined) return false;
  if (typeof left === 'string' && right instanceof BigDecimal) return left === textOf(right);
  if (!(left instanceof BigDecimal)) return isSame(left, right);
  return left.compareTo(typeof right === 'string' ? (findDecimal(right) ?? null) : right) === 0;
};

const equalsInType: Comparison = (left, right) =>
  equals(left, right) && kindOfData(left ?? null) === kindOfData(right ?? null);

const ordered =
  (holds: (order: number) => boolean): Comparison =>
  (left, right) => {
    if (typeof left === 'string' && typeof right === 'string') return holds(compareTexts(left, right));
    const order = left instanceof BigDecimal ? left.compareTo(right ?? null) : undefined;
    return order !== undefined && holds(order);
  };

/** Undefined for an object, with which a comparison is false. What is no list either fails the whole filter. */
function listIn(side: Side): Side[] | undefined {
  if (side instanceof JavaMap) return undefined;
  if (!Array.isArray(side)) throw new PathFault('InvalidPathException', 'Expected value list node');
  return childrenOf(side).map((item) => {
    if (isContainer(item)) throw new PathFault('JsonPathException', 'Could not determine value type');
    if (typeof item === 'string' && READ_AGAIN.test(counted(item)))
      refuse(`a way to compare "${item.slice(0, 40)}" in a list of a JSON path`);
    return sideOf(item);
  });
}

const isAmong = (side: Side, items: Side[] = []): boolean => items.some((item) => equals(side, item));

const ofLists =
  (holds: (found: boolean[]) => boolean): Comparison =>
  (left, right) => {
    const others = listIn(right);
    const items = others && listIn(left);
    return items !== undefined && holds(items.map((item) => isAmong(item, others)));
  };

function matches(side: Side, regex: Regex): boolean {
  if (Array.isArray(side)) return listIn(side)?.some((item) => matches(item, regex)) ?? false;
  return regex.pattern.matchesWhole(
    side === undefined || side === null || isContainer(side) ? '' : textOf(side),
  );
}

const hasLength = (side: Side): side is string | Thing[] => typeof side === 'string' || Array.isArray(side);

export const COMPARISONS: Record<string, Comparison> = {
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '===': equalsInType,
  '!==': (left, right) => !equalsInType(left, right),
  '<': ordered((order) => order < 0),
  '<=': ordered((order) => order <= 0),
  '>': ordered((order) => order > 0),
  '>=': ordered((order) => order >= 0),
  '=~': (left, right) => right instanceof Regex && matches(left, right),
  in: (left, right) => isAmong(left, listIn(right)),
  nin: (left, right) => !isAmong(left, listIn(right)),
  subsetof: ofLists((found) => !found.includes(false)),
  anyof: ofLists((found) => found.includes(true)),
  noneof: ofLists((found) => !found.includes(true)),
  contains: (left, right) => {
    if (Array.isArray(left)) return isAmong(right, listIn(left));
    return typeof left === 'string' && typeof right === 'string' && counted(left).includes(right);
  },
  size: (left, right) => right instanceof BigDecimal && hasLength(left) && left.length === toInt(right),
  empty: (left, right) => {
    if (left instanceof JavaMap || typeof right !== 'boolean')
      refuse('"empty" in a JSON path, other than of a text or a list and with true or false');
    return hasLength(left) && (left.length === 0) === right;
  },
};
