import type { HostValue } from '../../languages/host-object.ts';
import { toText, type Value, type Variables } from '../../languages/values.ts';
import type { FlowNode } from '../../model/graph.ts';
import { findProcess, processOf } from '../../model/navigate.ts';
import { startInstance } from '../instances.ts';
import type { Wait } from '../state.ts';
import {
  builder,
  engineObject,
  fail,
  isMap,
  textOrNull,
  variablesIn,
  type Caller,
  type Methods,
} from './caller.ts';

export interface Start {
  businessKey: string | null;
  variables: Variables;
}

export function describeInstance(rootId: number, process: FlowNode, businessKey: string | null): Value {
  const id = String(rootId);
  return engineObject('ProcessInstance', {
    id,
    processInstanceId: id,
    businessKey,
    processDefinitionId: process.id,
    processDefinitionKey: process.id,
  });
}

/** At a process, or at one of its message start events. */
export function startAt(caller: Caller, node: FlowNode, { businessKey, variables }: Start): Value {
  const process = processOf(node);
  const rootId = caller.reserveId();
  const entry = node === process ? {} : { entry: node, caught: {} };
  const { user } = caller.runtime.state;
  caller.later(() =>
    startInstance(caller.runtime, process, { ...entry, variables, businessKey, rootId, user }),
  );
  return describeInstance(rootId, process, businessKey);
}

export function startEventsFor(caller: Caller, name: string): Wait[] {
  return caller
    .looksAt(caller.runtime.state.listening.message)
    .filter((wait) => wait.name === name && !wait.owner);
}

function byKey(caller: Caller, key: string, start: Start): Value {
  const process =
    findProcess(caller.runtime.model, key, caller.token.node.file) ??
    fail(`There is no process "${key}" in the project`);
  if (process.entries.length === 0 && process.children.length > 0)
    fail(`The process "${key}" has no plain start event`);
  return startAt(caller, process, start);
}

function byMessage(caller: Caller, name: string, start: Start): Value {
  const [wait] = startEventsFor(caller, name);
  return wait
    ? startAt(caller, wait.node, start)
    : fail(`No process starts on the message "${name}"`, 'MismatchingMessageCorrelationException');
}

/** Camunda's and Flowable's, which differ only in their words. */
function instantiation(caller: Caller, target: { key?: string; message?: string }): HostValue {
  const start: Start = { businessKey: null, variables: {} };
  const setOne = (name: Value, value: Value): void =>
    void (start.variables = { ...start.variables, [toText(name)]: value });
  const setAll = (all: Value): void => void (start.variables = { ...start.variables, ...variablesIn(all) });
  const begin = (): Value =>
    target.message === undefined
      ? byKey(caller, target.key ?? '', { ...start })
      : byMessage(caller, target.message, { ...start });
  const settings: Methods = {
    'processDefinitionKey/1': (key) => void (target.key = toText(key)),
    'messageName/1': (name) => void (target.message = toText(name)),
    'businessKey/1': (key) => void (start.businessKey = textOrNull(key)),
    'setVariable/2': setOne,
    'variable/2': setOne,
    'setVariables/1': setAll,
    'variables/1': setAll,
    'processDefinitionWithoutTenantId/0': () => null,
  };
  return builder('the builder of an instance', settings, { 'execute/0': begin, 'start/0': begin });
}

export function startMethods(caller: Caller): Methods {
  const overloads = (name: string, begin: typeof byKey): Methods => {
    const method = (target: Value, second?: Value, third?: Value): Value => {
      const [businessKey, variables] = isMap(second) ? [null, second] : [second, third];
      return begin(caller, toText(target), {
        businessKey: textOrNull(businessKey),
        variables: variablesIn(variables),
      });
    };
    return { [`${name}/1`]: method, [`${name}/2`]: method, [`${name}/3`]: method };
  };
  return {
    ...overloads('startProcessInstanceByKey', byKey),
    // A definition's id is its key here.
    ...overloads('startProcessInstanceById', byKey),
    ...overloads('startProcessInstanceByMessage', byMessage),
    'createProcessInstanceByKey/1': (key) => instantiation(caller, { key: toText(key) }),
    'createProcessInstanceBuilder/0': () => instantiation(caller, {}),
  };
}
