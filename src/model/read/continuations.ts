import type { Continuation, Expression, FlowNode } from '../graph.ts';
import type { XmlElement } from '../xml/element.ts';
import {
  childOf,
  extensionsOf,
  textOf,
  vendorAttribute,
  vendorExtensions,
  vendorFlag,
} from '../xml/query.ts';
import { Reader } from './reader.ts';

type Jobs = Pick<FlowNode, 'continuations' | 'retryCycle' | 'iterationRetryCycle'>;

const PHASE_BY_ATTRIBUTE: Record<string, Continuation['phase']> = {
  async: 'arriving',
  asyncBefore: 'arriving',
  completeAsync: 'completing',
  asyncLeave: 'choosing',
  asyncAfter: 'leaving',
};

function continuationsOf(element: XmlElement | undefined, isPerIteration: boolean): Continuation[] {
  return Object.entries(PHASE_BY_ATTRIBUTE)
    .filter(([attribute]) => vendorFlag(element, attribute))
    .map(([, phase]) => ({ phase, isPerIteration }));
}

function retryCycleOf(element: XmlElement | undefined, reader: Reader): Expression | null {
  const [cycle] = [
    ...extensionsOf(element, 'fox:failedJobRetryTimeCycle'),
    ...vendorExtensions(element, 'failedJobRetryTimeCycle'),
  ];
  return reader.text(textOf(cycle)) ?? null;
}

/** An external task is a wait on the server, though here a mock or a file may answer it at once. */
export function readJobs(element: XmlElement, reader: Reader): Jobs {
  const loop = childOf(element, 'multiInstanceLoopCharacteristics');
  const isPerIteration = loop !== undefined && reader.file.rules.asyncIsPerIteration;
  const holders = [element, childOf(element, 'messageEventDefinition')];
  const isExternal = holders.some((holder) => vendorAttribute(holder, 'type')?.startsWith('external'));
  const continuations: Continuation[] = [
    ...continuationsOf(element, isPerIteration),
    ...continuationsOf(loop, true),
    ...(isExternal ? [{ phase: 'executing', isPerIteration: loop !== undefined } as const] : []),
  ];
  const retryCycle = retryCycleOf(element, reader);
  return {
    continuations: reader.file.rules.hasTransactions ? continuations : [],
    retryCycle,
    iterationRetryCycle: isPerIteration ? retryCycle : retryCycleOf(loop, reader),
  };
}
