import { describeValue, isJavaValue, isRecord, type Value } from '../languages/values.ts';
import type { Expression, MultiInstance, StandardLoop, Trigger } from '../model/graph.ts';
import { sourceOf } from '../model/navigate.ts';
import { aggregateIteration, showOverviews, storeAggregations } from './aggregation.ts';
import { throwTrigger } from './behaviors/throw-event.ts';
import { evaluate, test, TYPED } from './evaluate.ts';
import { Fault } from './faults.ts';
import { MAX_ITERATIONS } from './limits.ts';
import { evaluateChecked } from './result-types.ts';
import type { Behavior, Progress, Runtime } from './runtime.ts';
import type { LoopProgress, Token } from './state.ts';
import { terminateChildren } from './terminate.ts';
import { hasEnded, notesOf, removeToken, spawn } from './tokens.ts';
import { declareVariable, getVariable, setCounter, setOuterVariable } from './variables.ts';
import { warn } from './warnings.ts';

type Extent = Pick<LoopProgress, 'total' | 'items' | 'keys'>;

function fault(message: string): Fault {
  return new Fault({ cause: 'code', message });
}

function countOf(runtime: Runtime, token: Token, loop: MultiInstance): number {
  if (!loop.count) {
    warn(runtime, token, 'It is multi-instance but has neither a count nor a collection, so it runs once.');
    return 1;
  }
  const value = evaluate(runtime, token, loop.count);
  const count = typeof value === 'string' && value.trim() ? Number(value) : value;
  if (typeof count === 'number' && Number.isInteger(count) && count >= 0) return count;
  throw fault(
    `The count ${sourceOf(loop.count)} must be a whole number from 0 up, not ${describeValue(value)}.`,
  );
}

function extentOf(runtime: Runtime, token: Token, loop: MultiInstance): Extent {
  if (!loop.collection) return { total: countOf(runtime, token, loop), items: null, keys: null };
  let collection = evaluateChecked(runtime, token, loop.collection, 'collection', TYPED);
  // The Java engines take text for the name of the variable that holds the collection.
  if (typeof collection === 'string') collection = getVariable(token, collection, true) ?? collection;
  if (isJavaValue(collection)) collection = collection.value;
  if (Array.isArray(collection)) {
    return {
      total: loop.count ? countOf(runtime, token, loop) : collection.length,
      items: collection,
      keys: null,
    };
  }
  if (isRecord(collection) && token.node.rules.loopsOverAnything) {
    const keys = Object.keys(collection);
    return { total: keys.length, items: Object.values(collection), keys };
  }
  if (collection === null && loop.collection.kind === 'variable' && !loop.count) {
    const { name } = loop.collection;
    throw new Fault({
      cause: 'code',
      message: `There is no variable "${name}" to take the items from.`,
      missingVariable: name,
    });
  }
  if (collection === null && loop.count)
    return { total: countOf(runtime, token, loop), items: null, keys: null };
  throw fault(
    `The collection ${sourceOf(loop.collection)} must be a list, not ${describeValue(collection)}.`,
  );
}

function countsOf(prefix: string, total: number, completed: number, active: number): Record<string, number> {
  return {
    [`${prefix}Instances`]: total,
    [`${prefix}CompletedInstances`]: completed,
    [`${prefix}ActiveInstances`]: active,
  };
}

function publishCounts(
  runtime: Runtime,
  wrapper: Token,
  total: number,
  completed: number,
  active: number,
): void {
  if (wrapper.node.rules.countersAreOnlyForConditions) return;
  for (const [name, count] of Object.entries(
    countsOf(wrapper.node.rules.counterPrefix, total, completed, active),
  )) {
    setCounter(runtime, wrapper, name, count);
  }
}

function startIteration(runtime: Runtime, wrapper: Token, progress: LoopProgress): void {
  const { node } = wrapper;
  const { loop, rules } = node;
  const index = progress.started++;
  const token = spawn(runtime.state, wrapper, node, { iteration: index, caught: wrapper.notes?.caught });
  token.role = 'iteration';
  if (loop?.kind === 'multiInstance' && loop.outputVariable)
    declareVariable(token, loop.outputVariable, null);
  declareVariable(token, 'loopCounter', index + rules.firstLoopCounter);
  if (loop?.kind !== 'multiInstance') return;
  declareVariable(token, loop.indexVariable, index + rules.firstLoopCounter);
  if (loop.itemVariable && (progress.items || rules.loopsOverAnything)) {
    declareVariable(token, loop.itemVariable, progress.items ? (progress.items[index] ?? null) : index);
  }
}

function gathered({ keys, outputs, total }: LoopProgress): Value {
  const list = Array.from({ length: total ?? 0 }, (_, index) => outputs[index] ?? null);
  return keys ? Object.fromEntries(keys.map((key, index) => [key, list[index] ?? null])) : list;
}

function showOutputs(
  wrapper: Token,
  { showsOutputs, outputCollection }: MultiInstance,
  progress: LoopProgress,
): void {
  if (showsOutputs && outputCollection) declareVariable(wrapper, outputCollection, gathered(progress));
}

function continueMultiInstance(
  runtime: Runtime,
  wrapper: Token,
  loop: MultiInstance,
  progress: LoopProgress,
): Progress {
  const total = progress.total ?? 0;
  if (progress.isCutShort || progress.started >= total) {
    if (loop.outputCollection) setOuterVariable(runtime, wrapper, loop.outputCollection, gathered(progress));
    storeAggregations(runtime, wrapper);
    return 'done';
  }
  if (loop.aggregations.length > 0) showOverviews(runtime, wrapper);
  showOutputs(wrapper, loop, progress);
  const batch = loop.sequential ? 1 : total;
  publishCounts(runtime, wrapper, total, progress.completed, batch);
  for (let count = 0; count < batch; count += 1) startIteration(runtime, wrapper, progress);
  return 'waiting';
}

/** A loop with no condition, or one in prose, runs as often as its maximum says, and else once. */
function continueStandardLoop(
  runtime: Runtime,
  wrapper: Token,
  loop: StandardLoop,
  progress: LoopProgress,
): Progress {
  const { started } = progress;
  if (loop.maximum !== null && started >= loop.maximum) return 'done';
  if (started > 0 || loop.testBefore) {
    const verdict = loop.condition
      ? test(runtime, wrapper, loop.condition, { extras: { loopCounter: started } })
      : null;
    if (!(verdict ?? (started === 0 || loop.maximum !== null))) return 'done';
  }
  if (started >= MAX_ITERATIONS) throw fault(`The loop has run ${MAX_ITERATIONS} times, which is the limit.`);
  startIteration(runtime, wrapper, progress);
  return 'waiting';
}

function continueLoop(runtime: Runtime, wrapper: Token): Progress {
  const { loop } = wrapper.node;
  const progress = wrapper.notes?.loop;
  if (!loop || !progress) return 'done';
  return loop.kind === 'standard'
    ? continueStandardLoop(runtime, wrapper, loop, progress)
    : continueMultiInstance(runtime, wrapper, loop, progress);
}

/** The container round the iterations of a looping or multi-instance activity. */
export const loopWrapper: Behavior = {
  execute(runtime, wrapper) {
    const { loop } = wrapper.node;
    const extent =
      loop?.kind === 'multiInstance'
        ? extentOf(runtime, wrapper, loop)
        : { total: null, items: null, keys: null };
    if ((extent.total ?? 0) > MAX_ITERATIONS) {
      throw fault(`It would run ${extent.total} times, and the limit is ${MAX_ITERATIONS}.`);
    }
    notesOf(wrapper).loop = { ...extent, started: 0, completed: 0, isCutShort: false, outputs: [] };
    return continueLoop(runtime, wrapper);
  },
  resume: continueLoop,
};

/** Gathers an iteration's output, and gives the events that it sets off. After a fault it can safely run again. */
function countIteration(
  runtime: Runtime,
  token: Token,
  wrapper: Token,
  loop: MultiInstance,
  progress: LoopProgress,
): Trigger[] {
  if (loop.outputItem)
    progress.outputs[token.notes?.iteration ?? 0] = evaluate(runtime, token, loop.outputItem, TYPED);
  showOutputs(wrapper, loop, progress);
  aggregateIteration(runtime, token, progress);
  if (loop.aggregations.length > 0 && loop.completionCondition) showOverviews(runtime, wrapper);
  const total = wrapper.node.rules.countersAreOnlyForConditions ? progress.started : (progress.total ?? 0);
  const counts = [total, progress.completed + 1, (wrapper.children?.size ?? 1) - 1] as const;
  publishCounts(runtime, wrapper, ...counts);
  const holds = (condition: Expression): boolean => {
    const { outputCollection: name } = loop;
    const extras = {
      // Gathering is as slow as the list is long, so it is done only for a condition that may read it.
      ...(name && sourceOf(condition).includes(name) && { [name]: gathered(progress) }),
      ...countsOf('nrOf', ...counts),
      ...countsOf('numberOf', ...counts),
      numberOfTerminatedInstances: 0,
    };
    return test(runtime, token, condition, { extras }) === true;
  };
  const isDue = ({ when }: MultiInstance['events'][number]): boolean =>
    when === 'each' || (when === 'first' ? progress.completed === 0 : holds(when));
  const triggers = loop.events.filter(isDue).map(({ trigger }) => trigger);
  progress.isCutShort = loop.completionCondition !== undefined && holds(loop.completionCondition);
  progress.completed += 1;
  return triggers;
}

export function leaveIteration(runtime: Runtime, token: Token, wrapper: Token): void {
  const { loop } = token.node;
  const progress = wrapper.notes?.loop;
  const triggers =
    loop?.kind === 'multiInstance' && progress ? countIteration(runtime, token, wrapper, loop, progress) : [];
  for (const trigger of triggers) {
    if (!hasEnded(token)) throwTrigger(runtime, token, trigger);
  }
  removeToken(runtime, token);
  if (progress?.isCutShort) terminateChildren(runtime, wrapper);
}
