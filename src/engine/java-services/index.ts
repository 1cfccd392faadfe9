// What the Java engines offer to code besides `execution`.
import { CodeError } from '../../languages/errors.ts';
import type { HostObject } from '../../languages/host-object.ts';
import { entryOf, toText, type Value } from '../../languages/values.ts';
import { findProcess } from '../../model/navigate.ts';
import type { Token } from '../state.ts';
import {
  getLocalVariable,
  getVariable,
  removeVariable,
  setLocalVariable,
  setVariable,
  visibleVariables,
} from '../variables.ts';
import { engineObject, fail, service, textOrNull, variablesIn, type Caller, type Methods } from './caller.ts';
import { eventMethods } from './events.ts';
import { searchMethods } from './searches.ts';
import { startMethods } from './starts.ts';

/** The variables of any execution, by its id. Those that the code itself sees go through its own context. */
function variableMethods(caller: Caller): Methods {
  const { runtime, token, context } = caller;
  const isOwn = (execution: Token): boolean => execution === token || execution === token.instance.root;
  const read = (id: Value, name: Value, isLocal: boolean): Value | undefined => {
    const execution = caller.executionWithId(toText(id));
    if (isOwn(execution) && !(isLocal && execution === token)) return context.get(toText(name), true);
    if (execution === token) return context.getLocal(toText(name), true);
    caller.requireNoDeliveries(`what the variable "${toText(name)}" holds`);
    return (isLocal ? getLocalVariable : getVariable)(execution, toText(name), true);
  };
  const write = (id: Value, variables: Value, isLocal: boolean): void => {
    const execution = caller.executionWithId(toText(id));
    for (const [name, value] of Object.entries(variablesIn(variables))) {
      if (execution === token && isLocal) context.setLocal(name, value);
      else if (execution === token) context.set(name, value);
      else if (isOwn(execution)) context.setLocal(name, value, execution.node.id);
      else caller.later(() => (isLocal ? setLocalVariable : setVariable)(runtime, execution, name, value));
    }
  };
  return {
    'getVariable/2': (id, name) => read(id, name, false),
    'getVariableLocal/2': (id, name) => read(id, name, true),
    'hasVariable/2': (id, name) => read(id, name, false) !== undefined,
    'getVariables/1': (id) => {
      const execution = caller.executionWithId(toText(id));
      if (execution === token) return context.all(true);
      return Object.fromEntries(
        Object.keys(visibleVariables(execution)).map((name) => [name, read(id, name, false) ?? null]),
      );
    },
    'setVariable/3': (id, name, value) => write(id, { [toText(name)]: value }, false),
    'setVariableLocal/3': (id, name, value) => write(id, { [toText(name)]: value }, true),
    'setVariables/2': (id, variables) => write(id, variables, false),
    'setVariablesLocal/2': (id, variables) => write(id, variables, true),
    'removeVariable/2': (id, name) => {
      const execution = caller.executionWithId(toText(id));
      if (isOwn(execution)) context.remove(toText(name));
      else caller.later(() => removeVariable(runtime, execution, toText(name)));
    },
  };
}

/** For the task whose listener runs. Its changes are kept without being saved. */
function taskMethods({ context }: Caller): Methods {
  const requireOwn = (id: Value): void => {
    if (context.task?.id !== toText(id))
      throw new CodeError(
        'unsupported',
        'Rehearsal has the task service only for the task whose listener calls it',
      );
  };
  const onOwnTask =
    (method: Methods[string]): Methods[string] =>
    (id, ...args) => {
      requireOwn(id);
      return method(...args);
    };
  return {
    'saveTask/1': () => null,
    'getVariable/2': onOwnTask((name) => context.get(toText(name), true)),
    'setVariable/3': onOwnTask((name, value) => context.set(toText(name), value)),
    'setVariableLocal/3': onOwnTask((name, value) =>
      context.setLocal(toText(name), value, context.execution.activityId),
    ),
    'setAssignee/2': onOwnTask((user) => context.task?.update({ assignee: textOrNull(user) })),
    'setOwner/2': onOwnTask((user) => context.task?.update({ owner: textOrNull(user) })),
  };
}

function definitionOf({ runtime, token }: Caller, id: Value): Value {
  const process =
    findProcess(runtime.model, toText(id), token.node.file) ??
    fail(`There is no process "${toText(id)}" in the project`);
  return engineObject('ProcessDefinition', { id: process.id, key: process.id, name: process.name || null });
}

const SERVICES: Record<string, (caller: Caller) => Methods> = {
  runtimeService: (caller) => ({
    ...eventMethods(caller),
    ...startMethods(caller),
    ...variableMethods(caller),
    ...searchMethods(caller),
  }),
  taskService: taskMethods,
  repositoryService: (caller) => ({ 'getProcessDefinition/1': (id) => definitionOf(caller, id) }),
  identityService: ({ runtime: { state } }) => ({
    'getCurrentAuthentication/0': () =>
      state.user === null ? null : engineObject('Authentication', { userId: state.user }),
  }),
  processEngineServices: (caller) => ({
    'getRuntimeService/0': () => serviceNamed('runtimeService', caller),
    'getTaskService/0': () => serviceNamed('taskService', caller),
    'getRepositoryService/0': () => serviceNamed('repositoryService', caller),
    'getIdentityService/0': () => serviceNamed('identityService', caller),
  }),
};

export const isServiceName = (name: string): boolean => Object.hasOwn(SERVICES, name);

export function serviceNamed(name: string, caller: Caller): HostObject | undefined {
  const methodsFor = entryOf(SERVICES, name);
  return methodsFor && service(name, methodsFor(caller));
}
