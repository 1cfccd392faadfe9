import type { Variables } from '../../languages/values.ts';
import { describeActivity } from '../../model/ad-hoc-activities.ts';
import type { FlowNode } from '../../model/graph.ts';
import { evaluate, test } from '../evaluate.ts';
import type { Behavior, Progress, Runtime } from '../runtime.ts';
import type { Token } from '../state.ts';
import { terminateChildren } from '../terminate.ts';
import { notesOf, removeToken, spawn } from '../tokens.ts';
import { declareVariable, getVariable, setLocalVariable, setOuterVariable } from '../variables.ts';
import { activityNamed, offerActivities, resumeChosen, startChosen } from './chosen-activities.ts';
import { subProcess } from './sub-process.ts';

function activitiesToRun(runtime: Runtime, token: Token): FlowNode[] {
  const { adHoc, entries } = token.node;
  if (!adHoc?.activeElements) return entries;
  const ids = evaluate(runtime, token, adHoc.activeElements);
  return (Array.isArray(ids) ? ids : [ids]).map((id) => activityNamed(token.node, id));
}

function continueAdHoc(runtime: Runtime, token: Token): Progress {
  const { adHoc, entries, rules } = token.node;
  if (rules.adHocRunsWhatIsChosen) return resumeChosen(token);
  const { pendingActivities = [], isAdHocDone } = notesOf(token);
  if (isAdHocDone) return 'done';
  const due = pendingActivities.splice(0, adHoc?.sequential ? 1 : pendingActivities.length);
  for (const key of due) {
    const activity = runtime.model.nodes.get(key);
    if (activity) spawn(runtime.state, token, activity);
  }
  if (due.length > 0) return 'waiting';
  const condition = adHoc?.completionCondition;
  if (!condition || entries.length === 0 || test(runtime, token, condition) !== false) return 'done';
  return offerActivities(runtime, token);
}

/** Runs each activity once. While its completion condition is still false, a person can then run any again. */
export const adHocSubProcess: Behavior = {
  ...subProcess,
  execute(runtime, token) {
    const { adHoc, entries, rules } = token.node;
    if (adHoc?.output) declareVariable(token, adHoc.output.collection, []);
    if (rules.adHocRunsWhatIsChosen)
      declareVariable(token, 'adHocSubProcessElements', entries.map(describeActivity));
    if (token.notes?.entry) return subProcess.execute(runtime, token);
    if (rules.adHocRunsWhatIsChosen) return startChosen(runtime, token);
    const activities = activitiesToRun(runtime, token);
    if (activities.length === 0 && entries.length > 0) return offerActivities(runtime, token);
    notesOf(token).pendingActivities = activities.map((activity) => activity.key);
    return continueAdHoc(runtime, token);
  },
  resume: continueAdHoc,
  finish(runtime, token) {
    const name = token.node.adHoc?.output?.collection;
    if (name) setOuterVariable(runtime, token, name, getVariable(token, name) ?? []);
  },
};

/** The output collection with the item of a path that ends here, by its name. Empty if nothing is gathered. */
function gatheredWith(runtime: Runtime, token: Token, scope: Token): Variables {
  const output = scope.node.adHoc?.output;
  if (!output || token.node.outgoing.length > 0) return {};
  const items = getVariable(scope, output.collection);
  return {
    [output.collection]: [...(Array.isArray(items) ? items : []), evaluate(runtime, token, output.item)],
  };
}

/** Gathers output and tests the completion condition as `token` leaves an element. True if that ended its path. */
export function endsAdHoc(runtime: Runtime, token: Token, scope: Token): boolean {
  const { adHoc, rules } = scope.node;
  if (rules.adHocRunsWhatIsChosen) return false;
  const extras = gatheredWith(runtime, token, scope);
  const isDone = adHoc?.completionCondition && test(runtime, scope, adHoc.completionCondition, { extras });
  for (const [name, items] of Object.entries(extras)) setLocalVariable(runtime, scope, name, items);
  if (!isDone) return false;
  notesOf(scope).isAdHocDone = true;
  removeToken(runtime, token);
  if (adHoc.cancelsRemaining) terminateChildren(runtime, scope);
  return true;
}
