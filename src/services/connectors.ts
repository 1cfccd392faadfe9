import { MockedFault } from '../engine/faults.ts';
import type { ServiceCall } from '../engine/runtime.ts';
import { BpmnError, CodeError } from '../languages/errors.ts';
import { variableScopeOf } from '../languages/execution.ts';
import { isFirstEdition, type CodeContext } from '../languages/language.ts';
import { describeValue, entryOf, isRecord, toText, type Value, type Variables } from '../languages/values.ts';
import type { Connector, Expression } from '../model/graph.ts';
import { withMembers, withNames } from './service-files.ts';

/** What the parameters of a Camunda 7 connector see: its own names over the variables, also through `connector`. */
export function connectorScope(context: CodeContext, names: Variables): CodeContext {
  const scope = withMembers(withNames(context, names), { getLocal: (name) => entryOf(names, name) });
  return withNames(context, names, { connector: variableScopeOf('connector', scope) });
}

/** The parameters read `response`, `statusCode` and `headers`. An answer that names none of them is the response. */
function mapOutputs(call: ServiceCall, outputs: [string, Expression][], answer: Value): void {
  const isWhole = isRecord(answer) && ('response' in answer || 'statusCode' in answer);
  const names = {
    response: null,
    statusCode: 200,
    headers: {},
    ...(isWhole ? answer : { response: answer }),
  };
  const isFirst = isFirstEdition(call.context);
  const context = isFirst ? withNames(call.context, names) : connectorScope(call.context, names);
  for (const [name, source] of outputs) {
    if (source.kind === 'code') call.giveBack({ [name]: call.run(source, context, true) });
    else if (source.kind === 'constant' || !isFirst)
      call.giveBack({ [name]: call.evaluate(source, context, true) });
    else
      throw new CodeError(
        'unsupported',
        `The connector's output "${name}" must be text, an expression or a script`,
      );
  }
}

/** Camunda 8's connector runtime evaluates these on the response, without the variables of the process. */
function recordFrom(
  call: ServiceCall,
  header: string,
  expression: Expression | undefined,
  names: Variables,
): Variables {
  if (expression?.kind !== 'code') return {};
  const isFirst = isFirstEdition(call.context);
  // Null is how an error expression says that all is well.
  const quiet = header === 'error expression' && { explainNull: () => {} };
  const context = isFirst
    ? withNames(call.context, names)
    : withMembers(call.context, { get: (name) => entryOf(names, name), all: () => names, ...quiet });
  const value = call.run(expression, context);
  if (isRecord(value)) return value;
  if (value === null || isFirst) return {};
  throw new CodeError(
    'runtime',
    `The connector's ${header} must give a context, such as {id: response.body.id}, not ${describeValue(value)}`,
  );
}

/** Makes variables of a connector's answer, as the model says, or throws the error that they make of it. */
export function routeConnectorAnswer(call: ServiceCall, connector: Connector, response: Value): void {
  if (connector.outputs) return mapOutputs(call, connector.outputs, response);
  const { resultVariable, resultExpression, errorExpression } = connector;
  const names = { ...(isRecord(response) && response), response };
  const results = {
    ...(resultVariable && { [resultVariable]: response }),
    ...recordFrom(call, 'result expression', resultExpression, names),
  };
  const seen = isFirstEdition(call.context) ? { ...names, ...results, error: null } : names;
  const {
    errorType,
    code = null,
    message = null,
    variables,
  } = recordFrom(call, 'error expression', errorExpression, seen);
  const given = isRecord(variables) ? variables : {};
  if (errorType === 'ignoreError' && isFirstEdition(call.context))
    throw new CodeError('runtime', 'There is no function "ignoreError"', 1);
  if (errorType === 'jobError') throw new CodeError('runtime', toText(message));
  if (errorType !== 'bpmnError') return call.giveBack(errorType === 'ignoreError' ? given : results);
  call.giveWithError(given);
  throw new BpmnError(toText(code), toText(message));
}

/** A Camunda 8 connector shows a fault to its error expression, which may make a BPMN error of it or let it pass. */
export function routeConnectorFault(
  call: ServiceCall,
  { errorExpression }: Connector,
  fault: MockedFault,
): void {
  const error = {
    type: 'ConnectorException',
    code: /^(\w+):/.exec(fault.message)?.[1] ?? null,
    message: fault.message,
  };
  const { errorType } = recordFrom(call, 'error expression', errorExpression, { error, response: { error } });
  if (!errorType) throw fault;
  routeConnectorAnswer(call, { errorExpression }, { error });
}
