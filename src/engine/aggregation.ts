import { sameValue, toPlain, type Value, type Variables } from '../languages/values.ts';
import type { Aggregation } from '../model/graph.ts';
import { evaluate, evaluateText } from './evaluate.ts';
import { Fault } from './faults.ts';
import { setPlacedVariable } from './locals.ts';
import { liveTokens } from './queries.ts';
import type { Runtime } from './runtime.ts';
import type { LoopProgress, Token } from './state.ts';
import { childrenOf } from './tokens.ts';
import { getVariable, removeVariable, setOuterVariable } from './variables.ts';

function aggregationsOf({ node: { loop } }: Token): readonly Aggregation[] {
  return loop?.kind === 'multiInstance' ? loop.aggregations : [];
}

function itemOf(runtime: Runtime, iteration: Token, { entries }: Aggregation): Variables {
  const found = entries.flatMap(([name, source]): [string, Value][] => {
    const key = evaluateText(runtime, iteration, name);
    const value =
      source.kind === 'variable' ? getVariable(iteration, source.name) : evaluate(runtime, iteration, source);
    return key === null || value === undefined ? [] : [[key, toPlain(value)]];
  });
  return Object.fromEntries(found);
}

export function aggregateIteration(runtime: Runtime, iteration: Token, progress: LoopProgress): void {
  for (const [index, aggregation] of aggregationsOf(iteration).entries()) {
    const items = ((progress.aggregated ??= [])[index] ??= Array.from(
      { length: progress.total ?? 0 },
      () => null,
    ));
    items[iteration.notes?.iteration ?? 0] = itemOf(runtime, iteration, aggregation);
  }
}

/** An iteration that is under way may not yet have what its expressions need. */
function itemSoFar(runtime: Runtime, iteration: Token, aggregation: Aggregation): Variables {
  try {
    return itemOf({ ...runtime, emit: undefined }, iteration, aggregation);
  } catch (error) {
    if (error instanceof Fault) return {};
    throw error;
  }
}

/** In the order of the iterations. `running` are shown as they are so far. */
function listOf(runtime: Runtime, wrapper: Token, index: number, running: Token[]): Value[] {
  const aggregation = aggregationsOf(wrapper)[index];
  const items = [...(wrapper.notes?.loop?.aggregated?.[index] ?? [])];
  for (const iteration of running) {
    const place = iteration.notes?.iteration;
    if (aggregation && place !== undefined) items[place] ??= itemSoFar(runtime, iteration, aggregation);
  }
  return items.filter((item) => item !== null);
}

export function storeAggregations(runtime: Runtime, wrapper: Token): void {
  for (const [index, { target, isTransient }] of aggregationsOf(wrapper).entries()) {
    const name = evaluateText(runtime, wrapper, target);
    const list = listOf(runtime, wrapper, index, []);
    if (name === null) continue;
    if (isTransient) setPlacedVariable(runtime, wrapper, name, list, { isLocal: false, isTransient });
    else setOuterVariable(runtime, wrapper, name, list);
  }
}

export function showOverviews(runtime: Runtime, wrapper: Token): void {
  for (const [index, { target, hasOverview }] of aggregationsOf(wrapper).entries()) {
    const progress = wrapper.notes?.loop;
    if (!hasOverview || !progress) continue;
    const name = ((progress.overviews ??= [])[index] ??= evaluateText(runtime, wrapper, target));
    const list = listOf(runtime, wrapper, index, childrenOf(wrapper));
    if (name !== null && !sameValue(list, getVariable(wrapper, name)))
      setOuterVariable(runtime, wrapper, name, list);
  }
}

/** The server works an overview out whenever it is read. Here it is brought up to date whenever the tokens rest. */
export function refreshOverviews(runtime: Runtime): void {
  // Innermost first, since an outer one may gather an inner one.
  for (const token of liveTokens(runtime.state).toReversed()) {
    if (token.notes?.loop?.overviews && token.phase === 'waiting') showOverviews(runtime, token);
  }
}

export function dropOverviews(runtime: Runtime, wrapper: Token): void {
  for (const name of wrapper.notes?.loop?.overviews ?? []) if (name) removeVariable(runtime, wrapper, name);
}
