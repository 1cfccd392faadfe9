import { toStorable } from '../../bounds.ts';
import { metered, tooDeep } from '../../budget.ts';
import { BpmnError, CodeError, messageOf } from '../../errors.ts';
import { HostObject } from '../../host-object.ts';
import type { CodeContext, Program } from '../../language.ts';
import type { Value } from '../../values.ts';
import type { Thing } from './things.ts';
import { WorkingCopies } from './working-copies.ts';

/** A last statement may give something that is not data, such as `execution`; that is no fault. */
function resultOf(thing: Thing): Value {
  if (typeof thing === 'boolean' || thing === null) return thing;
  return typeof thing === 'function' || (thing instanceof HostObject && !thing.content)
    ? null
    : toStorable(thing);
}

function onCopies(evaluate: (context: CodeContext) => Thing, context: CodeContext): Value {
  const copies = new WorkingCopies(context);
  try {
    const result = resultOf(evaluate(copies));
    copies.writeBack();
    return result;
  } catch (error) {
    if (error instanceof BpmnError) copies.writeBack();
    throw error;
  }
}

export function asCodeError(error: unknown, line: number): unknown {
  if (error instanceof CodeError) {
    return error.line
      ? error
      : Object.assign(new CodeError(error.kind, error.message, line), { exception: error.exception });
  }
  if (!(error instanceof Error) || error instanceof BpmnError) return error;
  if (/call stack|too much recursion/i.test(messageOf(error))) return tooDeep(line);
  return error instanceof RangeError ? new CodeError('runtime', error.message, line) : error;
}

/** Holds a JUEL or Groovy evaluation to the contract of a `Program`. */
export function programOf(evaluate: (context: CodeContext) => Thing, mayMutate: boolean): Program {
  return (context) => {
    try {
      return metered(() => (mayMutate ? onCopies(evaluate, context) : resultOf(evaluate(context))));
    } catch (error) {
      throw asCodeError(error, 1);
    }
  };
}
