import { findProcess, labelOf } from '../../model/navigate.ts';
import { onlyDeclared, returnFromCall } from '../calls.ts';
import { evaluateText } from '../evaluate.ts';
import { Fault } from '../faults.ts';
import { startInstance } from '../instances.ts';
import { MAX_CALL_DEPTH } from '../limits.ts';
import { collect } from '../mappings.ts';
import { checkedText } from '../result-types.ts';
import type { Behavior } from '../runtime.ts';
import { notesOf } from '../tokens.ts';
import { setVariable } from '../variables.ts';
import { warn } from '../warnings.ts';

export const callActivity: Behavior = {
  execute(runtime, token) {
    const { call, file, rules } = token.node;
    if (!call) {
      warn(runtime, token, 'It names no process to call, so it passes straight through.');
      return 'done';
    }
    const processId = checkedText(runtime, token, call.process, 'process id') ?? '';
    const process = findProcess(runtime.model, processId, file);
    if (!process)
      throw new Fault({ cause: 'missing', message: `There is no process "${processId}" in the project.` });
    const startsByEvent =
      rules.callsNeedPlainStart &&
      process.entries.some(({ kind, triggers }) => kind === 'startEvent' && triggers.length > 0);
    if (startsByEvent || (process.entries.length === 0 && process.children.length > 0)) {
      throw new Fault({
        cause: 'missing',
        message: `"${labelOf(process)}" has no plain start event to be called at.`,
      });
    }
    if (token.instance.depth >= MAX_CALL_DEPTH) {
      throw new Fault({
        cause: 'runaway',
        message: `Calls are nested ${MAX_CALL_DEPTH} deep, which is the limit.`,
      });
    }
    const inputs = collect(runtime, token, call.inputs);
    const variables = rules.callCopiesVariables ? onlyDeclared(inputs, process.parameters.inputs) : inputs;
    if (rules.callCopiesVariables) notesOf(token).passed = variables;
    const idVariable = evaluateText(runtime, token, call.idVariable);
    token.called = startInstance(runtime, process, {
      caller: token,
      variables,
      businessKey: evaluateText(runtime, token, call.businessKey),
    });
    if (idVariable) setVariable(runtime, token, idVariable, String(token.called.root.id));
    return 'waiting';
  },
  finish: returnFromCall,
};
