import { MockedFault } from '../engine/faults.ts';
import type { ServiceCall, ServiceOutcome } from '../engine/runtime.ts';
import { BpmnError } from '../languages/errors.ts';
import type { Code } from '../languages/language.ts';
import type { Mock } from '../model/mock.ts';

const scripts = new WeakMap<Mock, Code>();

/** Code is parsed once per object, so each mock keeps its own. */
function scriptOf(mock: Mock, source: string): Code {
  const code = scripts.get(mock) ?? { language: 'javascript', source, mode: 'script', isRehearsalsOwn: true };
  scripts.set(mock, code);
  return code;
}

export function performMock(call: ServiceCall, mock: Mock): ServiceOutcome {
  const { variables = {}, fault, times = Infinity } = mock;
  if (fault !== undefined && call.countFault() <= times) throw new MockedFault(fault);
  if (mock.error === undefined) call.giveBack(variables);
  else call.giveWithError(variables);
  const scripted = mock.script ? call.run(scriptOf(mock, mock.script)) : undefined;
  if (mock.error !== undefined) throw new BpmnError(mock.error);
  const result = mock.result === undefined ? scripted : mock.result;
  return { ...(result !== undefined && { result }), ...(mock.wait && { waits: true }) };
}
