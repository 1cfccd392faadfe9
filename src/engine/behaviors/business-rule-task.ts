import type { Value, Variables } from '../../languages/values.ts';
import type { FlowNode, ResultMapping } from '../../model/graph.ts';
import { TokenContext } from '../context.ts';
import { evaluateText } from '../evaluate.ts';
import { subjectOf } from '../events.ts';
import { Fault } from '../faults.ts';
import { checkedText } from '../result-types.ts';
import type { Behavior, DecisionResult } from '../runtime.ts';
import { declareVariable, receiveVariables } from '../variables.ts';
import { warnOfSettings } from '../warnings.ts';
import { serviceTask, storeResult } from './service-task.ts';

function only<Item>(items: Item[], mapping: ResultMapping, what: string): Item | null {
  if (items.length <= 1) return items[0] ?? null;
  throw new Fault({
    cause: 'code',
    message: `${mapping} needs one ${what}, but the decision gave ${items.length}.`,
  });
}

function mapResult({ value, rows }: DecisionResult, mapping: ResultMapping): Value {
  switch (mapping) {
    case 'value':
      return value;
    case 'resultList':
      return rows;
    case 'singleResult':
      return only(rows, mapping, 'matching rule');
    case 'singleEntry':
      return only(Object.values(only(rows, mapping, 'matching rule') ?? {}), mapping, 'output');
    case 'collectEntries':
      return rows.map((row) => only(Object.values(row), mapping, 'output'));
  }
}

/** Each output under its own name. Where a table can have many hits, they go under the name of the decision. */
function variablesOf({ rules }: FlowNode, decision: string, result: DecisionResult): Variables[] {
  const parts = rules.decisionsListHits && rules.edition > 1 ? result.parts : undefined;
  const results = parts ? Object.values(parts) : [result];
  if (!rules.decisionsListHits || !results.some(({ value }) => Array.isArray(value)))
    return results.flatMap(({ rows }) => rows);
  const byDecision = Object.entries(parts ?? {}).map(([id, { rows }]): [string, Value] => [id, rows]);
  return [{ [decision]: parts ? Object.fromEntries(byDecision) : result.rows }];
}

export const businessRuleTask: Behavior = {
  execute(runtime, token) {
    const { node } = token;
    if (!node.decision) return serviceTask.execute(runtime, token);
    const decision = checkedText(runtime, token, node.decision.decision, 'decision id') ?? '';
    if (!runtime.decisions.has(decision)) {
      throw new Fault({ cause: 'missing', message: `There is no decision "${decision}" in the project.` });
    }
    if (
      node.resultVariable === 'decisionResult' &&
      node.decision.mapping !== 'value' &&
      node.rules.edition > 1
    ) {
      throw new Fault({
        cause: 'code',
        message: 'Camunda 7 keeps the name "decisionResult" for itself. Give the result variable another.',
      });
    }
    const reads = new Map<string, Value>();
    const result = runtime.decisions.evaluate(decision, new TokenContext(runtime, token, node, { reads }));
    const { value, matches, rows } = result;
    warnOfSettings(runtime, token, result.notRehearsed);
    if (rows.length === 0 && evaluateText(runtime, token, node.decision.needsHit)?.toLowerCase() === 'true') {
      throw new Fault({
        cause: 'code',
        message: `No rule of "${decision}" matches, and the task is set to fail then.`,
      });
    }
    const mapped = mapResult(result, node.decision.mapping);
    runtime.emit?.({
      type: 'decision',
      decision,
      inputs: Object.fromEntries(reads),
      result: value,
      matches,
      ...subjectOf(runtime.state, token),
    });
    declareVariable(token, 'decisionResult', rows);
    if (node.resultVariable) storeResult(runtime, token, mapped);
    else if (node.rules.decisionsWriteColumns) {
      for (const variables of variablesOf(node, decision, result))
        receiveVariables(runtime, token, variables);
    }
    return 'done';
  },
};
