// Messages and signals that code sends through the runtime service.
import type { HostValue } from '../../languages/host-object.ts';
import { sameValue, toText, withoutJavaTypes, type Value, type Variables } from '../../languages/values.ts';
import { subjectOf } from '../events.ts';
import { canFireAgain, fire } from '../fire.ts';
import { broadcast } from '../signals.ts';
import type { Token, Wait } from '../state.ts';
import { isDeaf } from '../subscriptions.ts';
import { getLocalVariable } from '../variables.ts';
import { isOpen } from '../waits.ts';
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
import { describeInstance, startAt, startEventsFor, type Start } from './starts.ts';

const MISMATCH = 'MismatchingMessageCorrelationException';

type Kind = 'message' | 'signal';
type Subscription = Wait & { owner: Token };

interface Correlation extends Start {
  name: string;
  tests: ((owner: Token) => boolean)[];
  reaches: 'both' | 'executions' | 'starts';
}

export function subscriptionsOf(caller: Caller, kind: Kind): Subscription[] {
  const open = caller.looksAt(caller.runtime.state.listening[kind]);
  return open.filter(
    (wait): wait is Subscription => wait.owner !== null && !isDeaf(wait) && !caller.claimed.has(wait),
  );
}

export const hasVariable = (scope: Token, name: Value, value: Value): boolean =>
  sameValue(getLocalVariable(scope, toText(name)), withoutJavaTypes(value));

function report(caller: Caller, kind: Kind, name: string, receivers: number): void {
  const { runtime, token } = caller;
  runtime.emit?.({ type: 'sent', kind, name, receivers, ...subjectOf(runtime.state, token) });
}

function deliver(caller: Caller, wait: Wait, variables: Variables): void {
  const { runtime } = caller;
  if (!canFireAgain(wait)) caller.claimed.add(wait);
  caller.later(() => isOpen(runtime.state, wait) && fire(runtime, wait, { variables }));
}

function receiversOf(
  caller: Caller,
  { name, businessKey, tests, reaches }: Correlation,
  takesAll: boolean,
): Wait[] {
  const isMeant = ({ owner }: Subscription): boolean =>
    (businessKey === null || owner.instance.businessKey === businessKey) &&
    tests.every((test) => test(owner));
  const waiting =
    reaches === 'starts'
      ? []
      : subscriptionsOf(caller, 'message').filter((wait) => wait.name === name && isMeant(wait));
  const starts =
    reaches === 'executions' || (waiting.length > 0 && !takesAll) ? [] : startEventsFor(caller, name);
  return [...waiting, ...starts];
}

/** Gives a result for each receiver. */
function correlate(caller: Caller, correlation: Correlation, takesAll: boolean): Variables[] {
  const { name, businessKey, variables } = correlation;
  const receivers = receiversOf(caller, correlation, takesAll);
  if (receivers.length === 0) caller.requireNoDeliveries(`what waits for the message "${name}"`);
  if (receivers.length !== 1 && !takesAll) {
    const key = businessKey === null ? '' : ` with the business key "${businessKey}"`;
    const found =
      receivers.length === 0 ? 'Nothing waits' : `${receivers.length} executions wait, and not one,`;
    fail(`${found} for the message "${name}"${key}`, MISMATCH);
  }
  caller.later(() => report(caller, 'message', name, receivers.length));
  return receivers.map((wait): Variables => {
    if (!wait.owner)
      return {
        resultType: 'ProcessDefinition',
        execution: null,
        processInstance: startAt(caller, wait.node, { businessKey, variables }),
      };
    deliver(caller, wait, variables);
    return { resultType: 'Execution', execution: describeExecution(wait.owner), processInstance: null };
  });
}

export function describeExecution(token: Token): Value {
  const { id, instance, node } = token;
  if (!token.parent) return describeInstance(id, instance.process, instance.businessKey);
  return engineObject('Execution', {
    id: String(id),
    processInstanceId: String(instance.root.id),
    activityId: node.id,
  });
}

const correlationOf = (name: Value): Correlation => ({
  name: toText(name),
  businessKey: null,
  variables: {},
  tests: [],
  reaches: 'both',
});

function requireVariables(
  { tests }: Correlation,
  wanted: Value | undefined,
  scopeOf: (owner: Token) => Token,
): void {
  for (const [name, value] of Object.entries(variablesIn(wanted)))
    tests.push((owner) => hasVariable(scopeOf(owner), name, value));
}

const rootOf = ({ instance }: Token): Token => instance.root;

function correlationBuilder(caller: Caller, name: Value): HostValue {
  const correlation = correlationOf(name);
  const setAll = (all: Value): void =>
    void (correlation.variables = { ...correlation.variables, ...variablesIn(all) });
  const results = (takesAll: boolean): Value[] =>
    correlate(caller, correlation, takesAll).map((fields) =>
      engineObject('MessageCorrelationResult', fields),
    );
  const settings: Methods = {
    'processInstanceBusinessKey/1': (key) =>
      void (correlation.businessKey = textOrNull(key) ?? fail('The business key is null')),
    'processInstanceId/1': (id) =>
      void correlation.tests.push((owner) => String(rootOf(owner).id) === toText(id)),
    'processInstanceVariableEquals/2': (key, value) =>
      requireVariables(correlation, { [toText(key)]: value }, rootOf),
    'processInstanceVariablesEqual/1': (all) => requireVariables(correlation, all, rootOf),
    'localVariableEquals/2': (key, value) =>
      requireVariables(correlation, { [toText(key)]: value }, (owner) => owner),
    'localVariablesEqual/1': (all) => requireVariables(correlation, all, (owner) => owner),
    'setVariable/2': (key, value) => setAll({ [toText(key)]: value }),
    'setVariables/1': setAll,
    'withoutTenantId/0': () => null,
    'startMessageOnly/0': () => void (correlation.reaches = 'starts'),
    'executionsOnly/0': () => void (correlation.reaches = 'executions'),
  };
  return builder('a message correlation', settings, {
    'correlate/0': () => void results(false),
    'correlateExclusively/0': () => void results(false),
    'correlateWithResult/0': () => results(false)[0],
    'correlateAll/0': () => void results(true),
    'correlateAllWithResult/0': () => results(true),
    'correlateStartMessage/0': () =>
      correlate(caller, { ...correlation, reaches: 'starts' }, false)[0]?.processInstance,
  });
}

/** After the name come a business key, or the variables to go by, or both, and last the variables to set. */
function correlateMessage(caller: Caller, name: Value, ...rest: Value[]): void {
  const correlation = correlationOf(name);
  const hasKey = rest.length === 3 || !isMap(rest[0]);
  const [wanted, variables] = hasKey ? (rest.length === 3 ? rest.slice(1) : [null, rest[1]]) : rest;
  if (hasKey) correlation.businessKey = textOrNull(rest[0]);
  requireVariables(correlation, wanted, rootOf);
  correlate(caller, { ...correlation, variables: variablesIn(variables) }, false);
}

function sendToExecution(
  caller: Caller,
  kind: Kind,
  name: string,
  executionId: string,
  variables: Variables,
): void {
  const execution = caller.executionWithId(executionId);
  const wait = subscriptionsOf(caller, kind).find((one) => one.owner === execution && one.name === name);
  if (!wait) caller.requireNoDeliveries(`whether execution ${executionId} waits for the ${kind} "${name}"`);
  caller.later(() => report(caller, kind, name, 1));
  deliver(
    caller,
    wait ?? fail(`Execution ${executionId} does not wait for the ${kind} "${name}"`),
    variables,
  );
}

function sendSignal(caller: Caller, name: string, executionId: string | null, variables: Variables): void {
  if (executionId !== null) sendToExecution(caller, 'signal', name, executionId, variables);
  else caller.later(() => report(caller, 'signal', name, broadcast(caller.runtime, name, { variables })));
}

function signalBuilder(caller: Caller, name: Value): HostValue {
  let executionId: string | null = null;
  let variables: Variables = {};
  const settings: Methods = {
    'executionId/1': (id) => void (executionId = textOrNull(id)),
    'setVariables/1': (all) => void (variables = { ...variables, ...variablesIn(all) }),
    'withoutTenantId/0': () => null,
  };
  return builder('a signal', settings, {
    'send/0': () => sendSignal(caller, toText(name), executionId, variables),
  });
}

export function eventMethods(caller: Caller): Methods {
  const byArguments = (name: string, counts: number[], method: Methods[string]): Methods =>
    Object.fromEntries(counts.map((count) => [`${name}/${count}`, method]));
  return {
    'createMessageCorrelation/1': (name) => correlationBuilder(caller, name),
    'createSignalEvent/1': (name) => signalBuilder(caller, name),
    ...byArguments('correlateMessage', [1, 2, 3, 4], (name, ...rest) =>
      correlateMessage(caller, name, ...rest),
    ),
    ...byArguments('messageEventReceived', [2, 3], (name, id, variables) =>
      sendToExecution(caller, 'message', toText(name), toText(id), variablesIn(variables)),
    ),
    ...byArguments('signalEventReceived', [1, 2, 3], (name, second, third) => {
      const [id, variables] = isMap(second) ? [null, second] : [second, third];
      sendSignal(caller, toText(name), textOrNull(id), variablesIn(variables));
    }),
  };
}
