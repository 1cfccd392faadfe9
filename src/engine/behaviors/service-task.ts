import { CodeError } from '../../languages/errors.ts';
import { entryOf, type Value } from '../../languages/values.ts';
import type { FlowNode, Implementation } from '../../model/graph.ts';
import type { Mock } from '../../model/mock.ts';
import { TokenContext, type ContextOptions } from '../context.ts';
import { inContext } from '../evaluate.ts';
import { asMappedError } from '../exceptions.ts';
import { Fault, incidentOf, MockedFault } from '../faults.ts';
import { perform } from '../invoke.ts';
import { setPlacedVariable } from '../locals.ts';
import { collect } from '../mappings.ts';
import type { Behavior, Progress, Runtime, ServiceOutcome } from '../runtime.ts';
import type { Token } from '../state.ts';
import { receiveVariables } from '../variables.ts';
import { waitInline } from '../waits.ts';
import { applyErrorRules, isWorkersJob, outOfRetries, tellOfRetries, triesOf } from '../workers.ts';

const NO_IMPLEMENTATION: Implementation = { kind: 'none', name: '', fields: [] };

export function mockOf(runtime: Runtime, node: FlowNode): Mock | null {
  const { mocks } = runtime.state.settings;
  const mock =
    entryOf(mocks, node.id) ?? (node.globalTaskId ? entryOf(mocks, node.globalTaskId) : null) ?? node.mock;
  // A user task that is told to wait is simply itself.
  return mock?.wait && node.kind === 'userTask' ? null : mock;
}

export function storeResult(runtime: Runtime, token: Token, result: Value | undefined): void {
  const name = token.node.resultVariable;
  if (!name || result === undefined) return;
  if (token.node.resultPlace) setPlacedVariable(runtime, token, name, result, token.node.resultPlace);
  else receiveVariables(runtime, token, { [name]: result });
}

function performOnce(
  runtime: Runtime,
  token: Token,
  implementation: Implementation,
  mock: Mock | null,
): ServiceOutcome {
  const { code, parameters } = implementation;
  const options: ContextOptions | undefined =
    code && parameters && !mock ? { sees: 'extras', extras: collect(runtime, token, parameters) } : undefined;
  return inContext(new TokenContext(runtime, token, token.node, options), (context) =>
    perform(runtime, token, implementation, context, mock),
  );
}

/** A worker tries its job again by itself, whether or not transactions are on. */
function performJob(
  runtime: Runtime,
  token: Token,
  implementation: Implementation,
  mock: Mock | null,
): ServiceOutcome {
  for (let left = triesOf(runtime, token, implementation) - 1; ; left -= 1) {
    try {
      return performOnce(runtime, token, implementation, mock);
    } catch (error) {
      if (!(error instanceof CodeError) || token.node.rules.edition === 1) throw error;
      applyErrorRules(runtime, token, error.message);
      const incident = incidentOf(error);
      // A service file would only fail in the same way again.
      if (!(error instanceof MockedFault))
        throw new Fault(incident.cause === 'code' ? { ...incident, cause: 'worker' } : incident);
      if (left <= 0) throw new Fault(outOfRetries(error.message));
      tellOfRetries(runtime, token, error.message, left);
    }
  }
}

/** Runs the element's implementation, or the mock in its place. */
export function outcomeOfWork(runtime: Runtime, token: Token, mock: Mock | null): ServiceOutcome {
  const implementation = token.node.implementation ?? NO_IMPLEMENTATION;
  if (isWorkersJob(implementation)) return performJob(runtime, token, implementation, mock);
  try {
    return performOnce(runtime, token, implementation, mock);
  } catch (fault) {
    throw asMappedError(token, fault);
  }
}

function refusePlainText({ kind, rules, implementation }: FlowNode, result: Value | undefined): void {
  const code = kind === 'scriptTask' && rules.juelScriptsNeedCode ? implementation?.code : undefined;
  if (code?.kind !== 'code' || code.language !== 'juel' || result !== code.source) return;
  throw new Fault({
    cause: 'code',
    message: 'The script is JUEL, and has no ${} in it. Name its language.',
    source: code.source,
  });
}

export function performWork(runtime: Runtime, token: Token, mock: Mock | null): Progress {
  const { result, waits } = outcomeOfWork(runtime, token, mock);
  if (!mock) refusePlainText(token.node, result);
  storeResult(runtime, token, result);
  if (!waits && !token.node.isTriggerable) return 'done';
  waitInline(runtime, token, 'job');
  return 'waiting';
}

/** A service, script or send task. A send task's message goes as it leaves, like that of any element. */
export const serviceTask: Behavior = {
  execute: (runtime, token) => (token.node.implementation ? performWork(runtime, token, null) : 'done'),
};
