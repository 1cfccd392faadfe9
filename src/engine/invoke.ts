import { CodeError } from '../languages/errors.ts';
import { entryOf, toText, withoutJavaTypes, type Value, type Variables } from '../languages/values.ts';
import type { FlowNode, Implementation } from '../model/graph.ts';
import type { Mock } from '../model/mock.ts';
import { findProcess } from '../model/navigate.ts';
import { TokenContext } from './context.ts';
import { CodeFault, valueIn } from './evaluate.ts';
import { subjectOfWait, type EngineEvent } from './events.ts';
import { incidentOf, Refusal } from './faults.ts';
import { startInstance } from './instances.ts';
import { collect } from './mappings.ts';
import { checkedValue } from './result-types.ts';
import type { Runtime, ServiceAccess, ServiceCall, ServiceOutcome } from './runtime.ts';
import type { Token } from './state.ts';
import { notesOf } from './tokens.ts';
import { declareVariable, localVariables } from './variables.ts';

function lacksBean(error: unknown, bean: string): boolean {
  if (!bean || !(error instanceof CodeFault)) return false;
  return error.error.kind === 'unknownVariable' && error.error.message.includes(`"${bean}"`);
}

function accessOf(
  runtime: Runtime,
  owner: Token | null,
  node: FlowNode,
  context: TokenContext,
): ServiceAccess {
  const { state, model, languages } = runtime;
  return {
    node,
    context,
    data: state.serviceData,
    run: (code, ownContext, keepsTypes) => languages.compile(code)(ownContext ?? context, keepsTypes),
    record(record): void {
      if (!runtime.emit) return;
      const listener = context.execution.eventName;
      const call = listener === null ? record : { ...record, listener };
      runtime.emit({ type: 'call', call, ...subjectOfWait(state, { owner, node }) });
    },
    startInstance(processId, variables, businessKey): number {
      const process = findProcess(model, processId, node.file);
      if (!process) throw new CodeError('runtime', `There is no process "${processId}" in the project`);
      return startInstance(runtime, process, { variables, businessKey }).id;
    },
  };
}

/** Offers a message to the services. No token could hold an incident, so a fault refuses it and leaves no trace. */
export function tellServices(runtime: Runtime, message: string, variables: Variables): boolean {
  const { state, model, services } = runtime;
  const process = model.processes[0];
  if (!process) return false;
  const node = process.entries[0] ?? process;
  const { randomState, progress } = state;
  const events: EngineEvent[] = [];
  const held: Runtime = { ...runtime, emit: (event) => events.push(event) };
  let isTaken: boolean;
  try {
    isTaken = services.receive(
      message,
      variables,
      accessOf(held, null, node, new TokenContext(held, null, node)),
    );
  } catch (error) {
    Object.assign(state, { randomState, progress });
    throw new Refusal(incidentOf(error).message);
  }
  for (const event of events) runtime.emit?.(event);
  return isTaken;
}

/** Runs an implementation or a mock, leaving its writes in the context. */
export function perform(
  runtime: Runtime,
  token: Token,
  implementation: Implementation,
  context: TokenContext,
  mock: Mock | null = null,
): ServiceOutcome {
  try {
    if (implementation.code && !mock) return { result: valueIn(runtime, implementation.code, context, true) };
  } catch (error) {
    // A service may stand in for a bean that nothing defines.
    if (!lacksBean(error, implementation.name)) throw error;
  }
  const { node } = token;
  const { parameters, computedName: type } = implementation;
  const needsType = !mock || node.rules.checksResultTypes;
  const computedName = type && needsType && toText(checkedValue(runtime, token, node, type, 'job type'));
  const call: ServiceCall = {
    implementation: computedName ? { ...implementation, name: computedName } : implementation,
    mock,
    inputs: parameters ? withoutJavaTypes(collect(runtime, token, parameters)) : localVariables(token),
    field(name): Value | undefined {
      const expression = implementation.fields.find(([fieldName]) => fieldName === name)?.[1];
      return expression && valueIn(runtime, expression, context);
    },
    giveBack(variables): void {
      for (const [name, value] of Object.entries(variables)) context.setResult(name, value);
    },
    giveWithError(variables): void {
      if (node.rules.failuresKeepVariables) notesOf(token).errorVariables = variables;
      // What comes with an error must outlive the task.
      else for (const [name, value] of Object.entries(variables)) context.set(name, value);
    },
    evaluate: (expression, ownContext, keepsTypes) => valueIn(runtime, expression, ownContext, keepsTypes),
    countFault(): number {
      const { state } = runtime;
      const count = (entryOf(state.faultCounts, node.key) ?? 0) + 1;
      state.faultCounts = { ...state.faultCounts, [node.key]: count };
      return count;
    },
    setOutput: (name, value) => declareVariable(token, name, value),
    written: () => context.written(),
    ...accessOf(runtime, token, token.node, context),
  };
  return runtime.services.perform(call);
}
