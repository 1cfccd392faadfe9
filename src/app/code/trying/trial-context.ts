import { isServiceName } from '../../../engine/java-services/index.ts';
import { MAX_PRINTED_LINES } from '../../../engine/limits.ts';
import { nextRandom } from '../../../engine/random.ts';
import { CodeError } from '../../../languages/errors.ts';
import { HostObject } from '../../../languages/host-object.ts';
import type { CodeContext, TaskAccess, TaskFields } from '../../../languages/language.ts';
import {
  entryOf,
  sameValue,
  withoutJavaTypes,
  type Value,
  type Variables,
} from '../../../languages/values.ts';
import type { FlowNode } from '../../../model/graph.ts';
import { processOf } from '../../../model/navigate.ts';

export interface TrialContext extends CodeContext {
  readonly printed: string[];
  /** Undefined stands for a variable that was removed. */
  changes(): [name: string, value: Value | undefined][];
}

function taskOf({ name }: FlowNode): TaskAccess {
  const fields: TaskFields = {
    name,
    description: '',
    assignee: null,
    candidateUsers: [],
    candidateGroups: [],
    priority: 50,
    dueDate: null,
    followUpDate: null,
  };
  return { id: '1', fields: () => fields, update: (changes) => Object.assign(fields, changes) };
}

function absentService(name: string): HostObject {
  const refuse = (): never => {
    throw new CodeError(
      'unsupported',
      "The engine's services work only in a run. Run the process to try this",
    );
  };
  return new HostObject(name, refuse, refuse);
}

/** Lets code run on given values, outside any run. */
export function trialContext(given: Variables, timeZone: string, node?: FlowNode): TrialContext {
  const variables = new Map(Object.entries(given));
  const printed: string[] = [];
  const seeded = { randomState: 1 };
  const get = (name: string, keepsTypes?: boolean): Value | undefined =>
    keepsTypes ? variables.get(name) : withoutJavaTypes(variables.get(name));
  const set = (name: string, value: Value): void => void variables.set(name, value);
  return {
    get,
    set,
    getLocal: get,
    setLocal: set,
    all: (keepsTypes) =>
      Object.fromEntries([...variables.keys()].map((name) => [name, get(name, keepsTypes) ?? null])),
    remove: (name) => variables.delete(name),
    rules: node?.rules,
    storesVariables: node?.storesScriptVariables ?? false,
    execution: {
      id: '1',
      parentId: null,
      processInstanceId: '1',
      processDefinitionKey: node ? processOf(node).id : '',
      businessKey: null,
      activityId: node?.id ?? '',
      activityName: node?.name ?? '',
      eventName: null,
    },
    task: node?.kind === 'userTask' ? taskOf(node) : null,
    now: Date.now(),
    timeZone,
    random: () => nextRandom(seeded),
    print(text) {
      if (printed.length < MAX_PRINTED_LINES) printed.push(text);
    },
    hostObject: (name) => (node?.rules.runsOnJava && isServiceName(name) ? absentService(name) : undefined),
    printed,
    changes: () =>
      [...new Set([...Object.keys(given), ...variables.keys()])]
        .filter((name) => !sameValue(entryOf(given, name), get(name, true)))
        .map((name) => [name, get(name, true)]),
  };
}
