import { takesOneFlow } from '../engine/flows.ts';
import { nextRandom } from '../engine/random.ts';
import type { Token } from '../engine/state.ts';
import { visibleVariables } from '../engine/variables.ts';
import type { CodeExpression, Flow, FlowNode } from '../model/graph.ts';
import { labelOf } from '../model/navigate.ts';
import { drawIndex } from './distributions.ts';
import type { Plan, Station } from './plan.ts';
import { defaultChance } from './settings/defaults.ts';

const FEEL_STRINGS = /"(?:\\.|[^"\\])*"/g;
/** A word that is not a function's name. */
const FEEL_NAMES = /(?<![\p{L}\d_])\p{L}[\p{L}\d_]*(?![\p{L}\d_]|\s*\()/gu;
const FEEL_KEYWORDS = /^(true|false|null|and|or|if|then|else|in|between)$/;

/** One flow where one is taken. Elsewhere each by its own chance, and the default flow or any one if none came up. */
export function drawFlows({ node, random }: Station, chances: readonly number[]): Flow[] {
  const { outgoing } = node;
  if (!takesOneFlow(node)) {
    const drawn = outgoing.filter((_, index) => nextRandom(random) < (chances[index] ?? 0));
    const taken = drawn.length > 0 ? drawn : outgoing.filter(({ isDefault }) => isDefault);
    if (taken.length > 0) return taken;
  }
  const index = drawIndex(random, chances);
  return outgoing.slice(index, index + 1);
}

/** For an element whose conditions cannot be evaluated. */
export function guessFlows(plan: Plan, node: FlowNode): Flow[] {
  plan.ledger.warn(
    `The conditions after "${labelOf(node)}" cannot be evaluated, so its flows are taken by even chance. ` +
      'Set start variables or branch chances to change that.',
  );
  const chances = node.outgoing.map((flow) => defaultChance(node, [], flow));
  return drawFlows(plan.stationAt(node), chances);
}

const feelConditionOf = ({ condition }: Flow): CodeExpression | undefined =>
  condition?.kind === 'code' && condition.language === 'feel' ? condition : undefined;

/** FEEL takes an unset variable for null and raises nothing, which would send every case the same way. */
export function lacksAllData(token: Token): boolean {
  const { outgoing } = token.node;
  // Most gateways have none, and need no list made.
  if (!outgoing.some(feelConditionOf)) return false;
  const sources = outgoing.flatMap((flow) => feelConditionOf(flow)?.source ?? []);
  const code = sources.join('\n').replace(FEEL_STRINGS, '""');
  const names = code.match(FEEL_NAMES)?.filter((name) => !FEEL_KEYWORDS.test(name)) ?? [];
  const isRead = (variable: string): boolean =>
    /^\w+$/.test(variable) ? names.includes(variable) : code.includes(variable);
  return names.length > 0 && !Object.keys(visibleVariables(token)).some(isRead);
}
