import { MockedFault } from '../engine/faults.ts';
import type { ServiceCall, ServiceOutcome } from '../engine/runtime.ts';
import { isFirstEdition } from '../languages/language.ts';
import { entryOf, isRecord, toText, type Value, type Variables } from '../languages/values.ts';
import type { FlowNode } from '../model/graph.ts';
import { routeConnectorAnswer, routeConnectorFault } from './connectors.ts';
import { performHttpTask } from './http-task.ts';
import { callKindOf } from './requests.ts';
import { fillOutputs } from './web-service.ts';

/** The variables that an answer sets, given the request. */
type Route = (answer: Value, request: Variables, node: FlowNode) => [name: Value | undefined, value: Value][];

const entriesIn = (answer: Value): [string, Value][] => (isRecord(answer) ? Object.entries(answer) : []);

/** The engines keep both the output and the exit code as text, and neither unless the task waits. */
const shell: Route = (answer, { outputVariable, errorCodeVariable, wait }) => {
  if (toText(wait ?? true) !== 'true') return [];
  const isWhole = isRecord(answer) && ('output' in answer || 'exitCode' in answer);
  const { output = '', exitCode = 0 } = isWhole ? answer : { output: answer };
  return [
    [outputVariable, toText(output)],
    [errorCodeVariable, toText(exitCode)],
  ];
};

const ROUTES: Record<string, Route> = {
  shell,
  http: (answer, { responseVariableName, resultVariablePrefix }, node) => [
    [responseVariableName || `${toText(resultVariablePrefix || node.id)}ResponseBody`, answer],
  ],
  camel: (answer) => (isRecord(answer) ? entriesIn(answer) : [['camelBody', answer]]),
  mule: (answer, { resultVariable }) => [[resultVariable, answer]],
  drools: (answer, _request, node) =>
    node.resultVariable ? [] : [['org.activiti.engine.rules.OUTPUT', answer]],
  // A job worker completes its job with variables. An ad-hoc sub-process reads its worker's answer itself.
  job: (answer, _request, node) => (node.resultVariable || node.adHoc ? [] : entriesIn(answer)),
};

/** Does the work, and puts its answer where the engine would put the real one. */
export function performAndRoute(
  call: ServiceCall,
  request: Variables,
  work: () => ServiceOutcome,
): ServiceOutcome {
  const isHttp = callKindOf(call.implementation) === 'http' && !isFirstEdition(call.context);
  if (isHttp) return performHttpTask(call, request, work);
  const { connector } = call.implementation;
  try {
    const outcome = work();
    routeAnswer(call, request, outcome.result);
    return outcome;
  } catch (error) {
    if (!(error instanceof MockedFault) || !connector?.errorExpression) throw error;
    routeConnectorFault(call, connector, error);
    return {};
  }
}

function routeAnswer(call: ServiceCall, request: Variables, answer: Value | undefined): void {
  if (call.context.execution.eventName !== null) return;
  const kind = callKindOf(call.implementation);
  if (kind === 'operation') fillOutputs(call, answer);
  if (answer === undefined) return;
  const { connector } = call.implementation;
  if (connector) return routeConnectorAnswer(call, connector, answer);
  for (const [name, value] of entryOf(ROUTES, kind)?.(answer, request, call.node) ?? []) {
    if (name) call.giveBack({ [toText(name)]: value });
  }
}
