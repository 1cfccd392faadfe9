import { toStorable } from './bounds.ts';
import { CodeError } from './errors.ts';
import { HostObject, type HostValue } from './host-object.ts';
import { hasEarlierLanguages, isFirstEdition, type CodeContext, type TaskAccess } from './language.ts';
import { momentAt, timeOf } from './moments.ts';
import { entryOf, isJavaValue, isRecord, toText, type JavaValue, type Value } from './values.ts';

type Method = (args: HostValue[]) => HostValue | void;
type Property = () => HostValue | undefined;

const text = (value: HostValue | undefined): string => toText(toStorable(value));
const texts = (value: HostValue | undefined): string[] => [toStorable(value)].flat().map(toText);

/** The property that a Java getter or setter stands for: `businessKey` for `getBusinessKey`. */
export function propertyOfAccessor(method: string, prefix: RegExp): string | undefined {
  const rest = method.replace(prefix, '');
  return rest !== method && /^[A-Z]/.test(rest) ? rest.charAt(0).toLowerCase() + rest.slice(1) : undefined;
}

/** The tables are made on demand, since most code uses one method or one property and runs very often. */
function bean(
  name: string,
  properties: () => Record<string, Property>,
  methods: () => Record<string, Method>,
  scope?: CodeContext,
): HostObject {
  const property = (key: string): HostValue | undefined => entryOf(properties(), key)?.();
  const call = (key: string, args: HostValue[]): HostValue | undefined => {
    const method = entryOf(methods(), key);
    return method ? (method(args) ?? null) : property(propertyOfAccessor(key, /^get/) ?? '');
  };
  return new HostObject(name, property, call, undefined, scope);
}

function withPart(whole: Value | undefined, [key, ...rest]: string[], value: Value, path: string): Value {
  if (key === undefined) return value;
  if (isJavaValue(whole)) {
    const changed: JavaValue = { ...whole, value: withPart(whole.value, [key, ...rest], value, path) };
    // A map may list its keys, to keep their order.
    if (Array.isArray(changed.keys) && !changed.keys.map(toText).includes(key))
      changed.keys = [...changed.keys, key];
    return changed;
  }
  if (isRecord(whole)) return { ...whole, [key]: withPart(entryOf(whole, key), rest, value, path) };
  const index = Number(key);
  if (Array.isArray(whole) && index < whole.length)
    return whole.with(index, withPart(whole[index], rest, value, path));
  throw new CodeError('runtime', `There is nothing to set at ${path}`);
}

/** Flowable takes a name such as `${order.lines[0].count}` for a place inside a variable. */
function setNamedVariable(context: CodeContext, name: string, value: Value): void {
  const path = context.rules?.namesMayBePaths ? /^[$#]\{(.*)\}$/.exec(name)?.[1] : undefined;
  if (path === undefined) return context.set(name, value);
  if (!/^\w+(\.\w+|\[\d+\])*$/.test(path))
    throw new CodeError('unsupported', `Only names and indexes can be set, not ${name}`);
  const [variable = '', ...keys] = path.match(/\w+/g) ?? [];
  const keepsTypes = !hasEarlierLanguages(context.rules?.edition);
  context.set(variable, withPart(context.get(variable, keepsTypes), keys, value, name));
}

function variableMethods(context: CodeContext): Record<string, Method> {
  const nameIn = (name: HostValue | undefined): string => {
    if (typeof name === 'string' && name !== '') return name;
    throw new CodeError('runtime', "A variable's name must be text");
  };
  const entriesIn = (variables: HostValue | undefined): [string, Value][] => {
    const stored = toStorable(variables);
    if (isRecord(stored)) return Object.entries(stored);
    throw new CodeError('runtime', 'setVariables needs a map of names to values');
  };
  const setTransient = (name: string, value: Value, isLocal: boolean): void =>
    context.engine ? context.engine.setTransient(name, value, isLocal) : context.set(name, value);
  return {
    getVariable: ([name]) => context.get(nameIn(name)),
    getVariableLocal: ([name]) => context.getLocal(nameIn(name)),
    hasVariable: ([name]) => context.get(nameIn(name)) !== undefined,
    hasVariableLocal: ([name]) => context.getLocal(nameIn(name)) !== undefined,
    getVariableTyped: ([name]) => {
      const value = context.get(nameIn(name));
      return value === undefined ? null : { value };
    },
    setVariable: ([name, value, activityId]) =>
      typeof activityId === 'string'
        ? context.setLocal(nameIn(name), toStorable(value), activityId)
        : setNamedVariable(context, nameIn(name), toStorable(value)),
    getTransientVariable: ([name]) =>
      context.engine ? context.engine.getTransient(nameIn(name)) : context.get(nameIn(name)),
    setTransientVariable: ([name, value]) => setTransient(nameIn(name), toStorable(value), false),
    ...(!isFirstEdition(context) && {
      getTransientVariableLocal: ([name]) => context.engine?.getTransient(nameIn(name)),
      setTransientVariableLocal: ([name, value]) => setTransient(nameIn(name), toStorable(value), true),
      setTransientVariables: ([all]) =>
        entriesIn(all).forEach(([name, value]) => setTransient(name, value, false)),
      removeTransientVariable: ([name]) => context.engine?.removeTransient(nameIn(name)),
      removeTransientVariableLocal: ([name]) => context.engine?.removeTransient(nameIn(name)),
    }),
    setVariableLocal: ([name, value]) => context.setLocal(nameIn(name), toStorable(value)),
    setVariables: ([all]) => entriesIn(all).forEach(([name, value]) => context.set(name, value)),
    setVariablesLocal: ([all]) => entriesIn(all).forEach(([name, value]) => context.setLocal(name, value)),
    removeVariable: ([name]) => context.remove(nameIn(name)),
    removeVariableLocal: ([name]) => {
      if (context.getLocal(nameIn(name)) !== undefined) context.remove(nameIn(name));
    },
  };
}

function sharedProperties(context: CodeContext): Record<string, Property> {
  const locals = (): [string, Value][] =>
    Object.entries(context.all()).filter(([name]) => context.getLocal(name) !== undefined);
  const services: Property = () =>
    context.engine?.service('processEngineServices') ?? context.hostObject('processEngineServices');
  return {
    processInstanceId: () => context.execution.processInstanceId,
    processDefinitionId: () => context.execution.processDefinitionKey,
    processDefinitionKey: () => context.execution.processDefinitionKey,
    eventName: () => context.execution.eventName,
    tenantId: () => null,
    processEngineServices: services,
    processEngine: services,
    variables: () => toStorable(context.all()),
    variablesLocal: () => toStorable(Object.fromEntries(locals())),
    variableNames: () => Object.keys(toStorable(context.all()) ?? {}),
  };
}

/** An object that offers the variables and nothing else, such as a connector. */
export function variableScopeOf(name: string, context: CodeContext): HostObject {
  const properties = (): Record<string, Property> => ({
    ...sharedProperties(context),
    parentVariableScope: () => executionOf(context),
  });
  return bean(name, properties, () => variableMethods(context));
}

/** An execution above the current one has its own id, and offers the same variables. */
function executionOf(context: CodeContext, id = context.execution.id): HostObject {
  const facts = context.execution;
  const aboveThis = id === facts.id ? facts.parentId : facts.processInstanceId;
  const parentId = id === facts.processInstanceId ? null : aboveThis;
  const properties = (): Record<string, Property> => ({
    id: () => id,
    activityInstanceId: () => id,
    parentId: () => parentId,
    parent: () => (parentId === null ? null : executionOf(context, parentId)),
    processInstance: () => executionOf(context, facts.processInstanceId),
    businessKey: () => facts.businessKey,
    processBusinessKey: () => facts.businessKey,
    processInstanceBusinessKey: () => facts.businessKey,
    activityId: () => facts.activityId,
    currentActivityId: () => facts.activityId,
    currentActivityName: () => facts.activityName,
    ...sharedProperties(context),
  });
  const methods = (): Record<string, Method> => ({
    ...variableMethods(context),
    setProcessBusinessKey: ([key]) => context.setBusinessKey?.(text(key) || null),
  });
  return bean('execution', properties, methods, context);
}

function taskSetters(context: CodeContext, task: TaskAccess): Record<string, Method> {
  type Candidates = 'candidateUsers' | 'candidateGroups';
  const time = (date: HostValue | undefined): number | null =>
    date === null || date === undefined ? null : timeOf(date, context.timeZone);
  const add =
    (field: Candidates): Method =>
    ([names]) =>
      task.update({ [field]: texts([...new Set([...task.fields()[field], ...texts(names)])]) });
  const remove =
    (field: Candidates): Method =>
    ([name]) =>
      task.update({ [field]: task.fields()[field].filter((other) => other !== text(name)) });
  return {
    setName: ([name]) => task.update({ name: text(name) }),
    setDescription: ([description]) => task.update({ description: text(description) }),
    setAssignee: ([user]) => task.update({ assignee: text(user) || null }),
    setPriority: ([given]) => {
      const priority = Number(text(given));
      if (!Number.isFinite(priority)) throw new CodeError('runtime', "A task's priority must be a number");
      task.update({ priority });
    },
    setDueDate: ([date]) => task.update({ dueDate: time(date) }),
    setFollowUpDate: ([date]) => task.update({ followUpDate: time(date) }),
    addCandidateUser: add('candidateUsers'),
    addCandidateUsers: add('candidateUsers'),
    addCandidateGroup: add('candidateGroups'),
    addCandidateGroups: add('candidateGroups'),
    deleteCandidateUser: remove('candidateUsers'),
    deleteCandidateGroup: remove('candidateGroups'),
    ...(!isFirstEdition(context) && {
      setOwner: ([user]) => task.update({ owner: text(user) || null }),
      setCategory: ([category]) => task.update({ category: text(category) || null }),
      // A task's local variables end with it.
      setVariableLocal: ([name, value]) =>
        context.setLocal(text(name), toStorable(value), context.execution.activityId),
    }),
  };
}

function taskOf(context: CodeContext, task: TaskAccess): HostObject {
  const date = (time: number | null): Value => (time === null ? null : momentAt(time));
  const properties = (): Record<string, Property> => ({
    id: () => task.id,
    name: () => task.fields().name,
    description: () => task.fields().description,
    assignee: () => task.fields().assignee,
    owner: () => task.fields().owner ?? null,
    category: () => task.fields().category ?? null,
    priority: () => task.fields().priority,
    candidateUsers: () => [...task.fields().candidateUsers],
    candidateGroups: () => [...task.fields().candidateGroups],
    dueDate: () => date(task.fields().dueDate),
    followUpDate: () => date(task.fields().followUpDate),
    taskDefinitionKey: () => context.execution.activityId,
    execution: () => executionOf(context),
    executionId: () => context.execution.id,
    ...sharedProperties(context),
  });
  return bean(
    'task',
    properties,
    () => ({ ...variableMethods(context), ...taskSetters(context, task) }),
    context,
  );
}

/** Names that the Java engines give to all code. A listener's changes to its task are kept without being saved. */
function engineName(name: string, { engine }: CodeContext): HostValue | undefined {
  if (!engine) return undefined;
  if (name === 'authenticatedUserId') return engine.user;
  const service = engine.service(name);
  if (service) return service;
  return name === 'taskService'
    ? bean(
        name,
        () => ({}),
        () => ({ saveTask: () => null }),
      )
    : undefined;
}

/** What a name means in a run: `execution`, a variable, `task`, or an object that a service offers. */
export function lookUp(name: string, context: CodeContext, keepsTypes = false): HostValue | undefined {
  if (name === 'execution') return executionOf(context);
  const value = context.get(name, keepsTypes);
  const task = name === 'task' ? context.task : null;
  // A variable called "task" gives way only in the task's own listeners.
  if (task && (value === undefined || context.execution.eventName !== null)) return taskOf(context, task);
  return value === undefined ? (context.hostObject(name) ?? engineName(name, context)) : value;
}
