// The queries by which code finds the instance or execution that it is to send something to.
import { CodeError } from '../../languages/errors.ts';
import type { HostObject, HostValue } from '../../languages/host-object.ts';
import { toText, type Value } from '../../languages/values.ts';
import type { Token } from '../state.ts';
import { builder, fail, type Caller, type Methods } from './caller.ts';
import { describeExecution, hasVariable, subscriptionsOf } from './events.ts';

type Test = (token: Token) => boolean;

/** A query reads the database, which has an instance only once it has waited. Time shows that it has. */
function requireStored({ token, runtime }: Caller, found: Token[]): void {
  const { instance } = token;
  if (
    instance.startedAt < runtime.state.clock ||
    !found.some((other) => other === token || other === instance.root)
  )
    return;
  throw new CodeError(
    'unsupported',
    "Rehearsal cannot tell whether a query finds the code's own instance, which the server may not have stored yet",
  );
}

function query(caller: Caller, name: string, tests: Test[]): HostObject {
  const where =
    (testOf: (...args: Value[]) => Test): Methods[string] =>
    (...args) =>
      void tests.push(testOf(...args));
  const waitsFor = (kind: 'message' | 'signal'): Methods[string] =>
    where((event) => {
      const owners = new Set(
        subscriptionsOf(caller, kind)
          .filter((wait) => wait.name === toText(event))
          .map(({ owner }) => owner),
      );
      return (token) => owners.has(token);
    });
  const list = (): Value[] => {
    caller.requireNoDeliveries('what a query finds');
    const found = caller.executions.filter((token) => tests.every((test) => test(token)));
    requireStored(caller, found);
    return found.map(describeExecution);
  };
  const settings: Methods = {
    'processInstanceId/1': where((id) => (token) => String(token.instance.root.id) === toText(id)),
    'processDefinitionKey/1': where((key) => (token) => token.instance.process.id === toText(key)),
    'processInstanceBusinessKey/1': where((key) => (token) => token.instance.businessKey === toText(key)),
    'variableValueEquals/2': where((key, value) => (token) => hasVariable(token, key, value)),
    'processVariableValueEquals/2': where(
      (key, value) => (token) => hasVariable(token.instance.root, key, value),
    ),
    'messageEventSubscriptionName/1': waitsFor('message'),
    'signalEventSubscriptionName/1': waitsFor('signal'),
    'active/0': () => null,
  };
  const singleResult = (): Value => {
    const [only = null, ...others] = list();
    return others.length > 0 ? fail(`The query finds ${others.length + 1} results, and not one`) : only;
  };
  return builder(name, settings, {
    'list/0': list,
    'singleResult/0': singleResult,
    'count/0': () => longOf(list().length),
  });
}

const longOf = (value: number): Value => ({
  $type: 'java',
  class: 'java.lang.Long',
  value,
  digits: String(value),
});

/** Engines have more or fewer executions than there are tokens here, so only one that waits for an event is sure. */
function executionQuery(caller: Caller): HostValue {
  const bySubscription =
    (setting: string): Methods[string] =>
    (...args) => {
      const made = query(caller, 'a query of executions', []);
      for (const [earlier, given] of [...before, [setting, args] as const]) made.call(earlier, given);
      return made;
    };
  const before: [string, Value[]][] = [];
  const kept =
    (setting: string): Methods[string] =>
    (...args) =>
      void before.push([setting, args]);
  const settings: Methods = {
    'processInstanceId/1': kept('processInstanceId'),
    'processDefinitionKey/1': kept('processDefinitionKey'),
    'processInstanceBusinessKey/1': kept('processInstanceBusinessKey'),
    'processVariableValueEquals/2': kept('processVariableValueEquals'),
  };
  return builder('a query of executions that names no message or signal', settings, {
    'messageEventSubscriptionName/1': bySubscription('messageEventSubscriptionName'),
    'signalEventSubscriptionName/1': bySubscription('signalEventSubscriptionName'),
  });
}

export function searchMethods(caller: Caller): Methods {
  return {
    'createProcessInstanceQuery/0': () =>
      query(caller, 'a query of instances', [({ parent }) => parent === null]),
    'createExecutionQuery/0': () => executionQuery(caller),
  };
}
