import { isTemporal, toText, type Value } from '../languages/values.ts';
import type { Expression, FlowNode } from '../model/graph.ts';
import { TokenContext, type ContextOptions } from './context.ts';
import { evaluate, valueIn, wrongResult } from './evaluate.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';

interface ResultType {
  expected: string;
  holds: (value: Value) => boolean;
}

const isText = (value: Value): value is string => typeof value === 'string';
const isMoment = (value: Value): boolean =>
  isTemporal(value)
    ? value.$type === 'dateTime'
    : isText(value) && /T.*(Z|[+-]\d\d:\d\d)(\[.*\])?$/.test(value);

const TEXT: ResultType = { expected: 'text', holds: isText };
const TEXTS: ResultType = {
  expected: 'a list of texts',
  holds: (value) => Array.isArray(value) && value.every(isText),
};
const MOMENT: ResultType = { expected: 'a date and time, with an offset if it is text', holds: isMoment };
const MOMENT_OR_NONE: ResultType = {
  ...MOMENT,
  holds: (value) => value === null || value === '' || isMoment(value),
};

/** What Zeebe accepts of each kind of expression. */
const RESULT_TYPES = {
  'message name': TEXT,
  'signal name': TEXT,
  'error code': TEXT,
  'escalation code': TEXT,
  'process id': TEXT,
  'decision id': TEXT,
  'form reference': TEXT,
  assignee: TEXT,
  'candidate list': TEXTS,
  'list of activities': TEXTS,
  'job type': { expected: 'text that is not empty', holds: (value) => isText(value) && value.trim() !== '' },
  'number of retries': { expected: 'a number', holds: (value) => typeof value === 'number' },
  'correlation key': {
    expected: 'text or a number',
    holds: (value) => isText(value) || typeof value === 'number',
  },
  priority: {
    expected: 'a whole number from 0 to 100',
    holds: (value) => typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= 100,
  },
  collection: { expected: 'a list', holds: Array.isArray },
  'due date': MOMENT_OR_NONE,
  'follow-up date': MOMENT_OR_NONE,
  date: MOMENT,
  duration: {
    expected: 'a duration',
    holds: (value) => (isTemporal(value) ? value.$type === 'duration' : isText(value)),
  },
  cycle: TEXT,
} satisfies Record<string, ResultType>;

export type ResultKind = keyof typeof RESULT_TYPES;

/** Where the engine checks the type of a result, one that it would not take is a fault. `token` is the scope. */
export function checkedValue(
  runtime: Runtime,
  token: Token | null,
  node: FlowNode,
  expression: Expression,
  kind: ResultKind,
): Value {
  if (expression.kind === 'constant') return expression.value;
  const misses: string[] = [];
  const context = new TokenContext(runtime, token, node, { misses });
  const value = valueIn(runtime, expression, context);
  const { expected, holds }: ResultType = RESULT_TYPES[kind];
  if (isChecked(node, expression) && !holds(value))
    throw wrongResult(`The ${kind}`, expected, value, expression, misses);
  return value;
}

function isChecked({ rules }: FlowNode, expression: Expression): boolean {
  return rules.checksResultTypes && expression.kind === 'code' && expression.language === 'feel';
}

export function evaluateChecked(
  runtime: Runtime,
  token: Token,
  expression: Expression,
  kind: ResultKind,
  options?: ContextOptions,
): Value {
  return isChecked(token.node, expression)
    ? checkedValue(runtime, token, token.node, expression, kind)
    : evaluate(runtime, token, expression, options);
}

/** Null where there is no expression, or it gives no text. */
export function checkedText(
  runtime: Runtime,
  token: Token,
  expression: Expression | undefined,
  kind: ResultKind,
): string | null {
  return (expression && toText(evaluateChecked(runtime, token, expression, kind))) || null;
}
