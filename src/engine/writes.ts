import type { Value } from '../languages/values.ts';
import { setPlacedVariable } from './locals.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';
import { dropTransient, transientHolderOf } from './transients.ts';
import { receiveVariables, removeVariable, setLocalVariable, setVariable } from './variables.ts';

/** A change that code has asked for, which is made only if the code ends without a fault. */
export interface Write {
  name: string;
  /** Undefined deletes. */
  value: Value | undefined;
  isLocal: boolean;
  isResult?: boolean;
  isTransient?: boolean;
  /** Where a local variable goes, if the code named the place. */
  scope?: Token;
}

export function commitWrite(runtime: Runtime, token: Token, write: Write): void {
  const { name, value, isLocal, isResult, isTransient = false, scope } = write;
  if (value === undefined) {
    const holder = isTransient && transientHolderOf(token, name);
    if (holder) dropTransient(runtime, holder, name);
    else if (!isTransient) removeVariable(runtime, token, name);
  } else if (isResult) receiveVariables(runtime, token, { [name]: value });
  else if (scope) setLocalVariable(runtime, scope, name, value);
  else if (isLocal || isTransient) setPlacedVariable(runtime, token, name, value, { isLocal, isTransient });
  else setVariable(runtime, token, name, value);
}
