import { spend } from '../../budget.ts';
import { order } from '../compare.ts';
import { parseDate, parseDateTime, parseDuration, parseTemporal, parseTime } from '../temporal-text.ts';
import { FeelRange, kindOf, type FeelValue } from '../values.ts';
import type { Functions } from './signatures.ts';

/** An end of a range. One that is left out lies a hair inside its value; one with no value is infinitely far. */
interface Edge {
  value: FeelValue;
  nudge: number;
  infinity: number;
}

/** How the ends of the first argument lie to those of the second. Below zero is earlier. */
interface Position {
  starts: number;
  ends: number;
  endToStart: number;
  startToEnd: number;
}

/** The pairs of argument kinds that a relation is defined for, and when it holds. */
type Relation = [forms: string[], holds: (position: Position) => boolean];

const [POINTS, POINT_RANGE, RANGE_POINT, RANGES] = [
  'point1, point2',
  'point, range',
  'range, point',
  'range1, range2',
];
const ALL_FORMS = [POINTS, POINT_RANGE, RANGE_POINT, RANGES];

const RELATIONS: Record<string, Relation> = {
  before: [ALL_FORMS, ({ endToStart }) => endToStart < 0],
  after: [ALL_FORMS, ({ startToEnd }) => startToEnd > 0],
  meets: [[RANGES], ({ endToStart }) => endToStart === 0],
  'met by': [[RANGES], ({ startToEnd }) => startToEnd === 0],
  overlaps: [[RANGES], ({ endToStart, startToEnd }) => endToStart >= 0 && startToEnd <= 0],
  'overlaps before': [[RANGES], ({ starts, ends, endToStart }) => starts < 0 && endToStart >= 0 && ends <= 0],
  'overlaps after': [[RANGES], ({ starts, ends, startToEnd }) => starts > 0 && startToEnd <= 0 && ends >= 0],
  finishes: [[POINT_RANGE, RANGES], ({ starts, ends }) => ends === 0 && starts >= 0],
  'finished by': [[RANGE_POINT, RANGES], ({ starts, ends }) => ends === 0 && starts <= 0],
  includes: [[RANGE_POINT, RANGES], ({ starts, ends }) => starts <= 0 && ends >= 0],
  during: [[POINT_RANGE, RANGES], ({ starts, ends }) => starts >= 0 && ends <= 0],
  starts: [[POINT_RANGE, RANGES], ({ starts, ends }) => starts === 0 && ends <= 0],
  'started by': [[RANGE_POINT, RANGES], ({ starts, ends }) => starts === 0 && ends >= 0],
  coincides: [[POINTS, RANGES], ({ starts, ends }) => starts === 0 && ends === 0],
};

function edgesOf(value: FeelValue): [Edge, Edge] {
  const range = value instanceof FeelRange ? value : new FeelRange(value, value, true, true);
  return [
    {
      value: range.start,
      nudge: range.startIncluded ? 0 : 1,
      infinity: range.comparator?.[0] === '<' ? -1 : 0,
    },
    { value: range.end, nudge: range.endIncluded ? 0 : -1, infinity: range.comparator?.[0] === '>' ? 1 : 0 },
  ];
}

function distance(left: Edge, right: Edge, orderOf: typeof order): number {
  if (left.infinity || right.infinity) return left.infinity - right.infinity;
  const difference = orderOf(left.value, right.value) ?? NaN;
  return difference === 0 ? left.nudge - right.nudge : difference;
}

function relate(first: FeelValue, second: FeelValue, holds: Relation[1], orderOf: typeof order): FeelValue {
  const [[start, end], [otherStart, otherEnd]] = [edgesOf(first), edgesOf(second)];
  const position = {
    starts: distance(start, otherStart, orderOf),
    ends: distance(end, otherEnd, orderOf),
    endToStart: distance(end, otherStart, orderOf),
    startToEnd: distance(start, otherEnd, orderOf),
  };
  return Object.values(position).some(Number.isNaN) ? null : holds(position);
}

const ENDPOINT = String.raw`-?(?:\d+(?:\.\d+)?|\.\d+)|"[^"]*"|@"[^"]*"|[a-z][a-z ]{3,13}\(\s*"[^"]*"\s*\)`;
const RANGE = new RegExp(String.raw`^([[(\]])\s*(?:(${ENDPOINT})\s*)?\.\.\s*(?:(${ENDPOINT})\s*)?([\])[])$`);
const CONSTRUCTORS = new Map<string, (text: string) => FeelValue>([
  ['', (text) => text],
  ['@', parseTemporal],
  ['date', parseDate],
  ['time', parseTime],
  ['date and time', parseDateTime],
  ['duration', parseDuration],
]);

function endpointOf(literal: string): FeelValue {
  const [before = '', text] = literal.split('"');
  if (text === undefined) return Number(literal);
  return CONSTRUCTORS.get(before.replace('(', '').trim())?.(text) ?? null;
}

function parseRange(text: string): FeelValue {
  spend(text.length * 20);
  const [, open, first, last, close] = RANGE.exec(text.trim()) ?? [];
  const [start, end] = [first ? endpointOf(first) : null, last ? endpointOf(last) : null];
  if (!first && end !== null && open !== '[') return FeelRange.comparing(close === ']' ? '<=' : '<', end);
  if (!last && start !== null && close !== ']') return FeelRange.comparing(open === '[' ? '>=' : '>', start);
  const isOrdered = kindOf(start) === kindOf(end) && (order(start, end) ?? 1) <= 0;
  return isOrdered ? new FeelRange(start, end, open === '[', close === ']') : null;
}

export function relationsOf(orderOf: typeof order): Functions {
  const signatures = Object.entries(RELATIONS).flatMap(([name, [forms, holds]]) =>
    forms.map((form): [string, Functions[string]] => [
      `${name}(${form.replace(/range\d?/g, '$&: range')})`,
      (first: FeelValue, second: FeelValue) => relate(first, second, holds, orderOf),
    ]),
  );
  return Object.fromEntries(signatures);
}

export const RANGE_FUNCTIONS: Functions = {
  ...relationsOf(order),
  'range(from: string)': parseRange,
};
