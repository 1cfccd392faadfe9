import { toText } from '../../languages/values.ts';
import type { Trigger } from '../../model/graph.ts';
import { continueCompensation, startHandler, takeCompensable } from '../compensation.ts';
import { evaluateText } from '../evaluate.ts';
import { Fault } from '../faults.ts';
import { fire } from '../fire.ts';
import { outermostOf } from '../instances.ts';
import { payloadOf } from '../messages.ts';
import { findCatch, propagate, throwError, uncaughtError } from '../propagation.ts';
import { checkedText } from '../result-types.ts';
import type { Behavior, Progress, Runtime } from '../runtime.ts';
import { throwSignal } from '../signals.ts';
import type { Payload, Token } from '../state.ts';
import { terminateChildren } from '../terminate.ts';
import { childrenOf, hasEnded, notesOf, removeToken, scopeOf } from '../tokens.ts';
import { closeWaits } from '../waits.ts';
import { mockOf, performWork } from './service-task.ts';

/** Looks across call activities too. */
function ancestorOf(token: Token, matches: (ancestor: Token) => boolean): Token | undefined {
  const parent = token.parent ?? token.instance.caller;
  if (!parent) return undefined;
  return matches(parent) ? parent : ancestorOf(parent, matches);
}

function transactionOf(token: Token): Token {
  return (
    ancestorOf(token, ({ node, instance }) => node.kind === 'transaction' && instance === token.instance) ??
    scopeOf(token)
  );
}

function compensate(runtime: Runtime, token: Token, trigger: Trigger): Progress {
  const scope = scopeOf(token);
  const records = takeCompensable(runtime, scope, trigger.compensates);
  if (trigger.waitsForCompletion) notesOf(token).pendingCompensation = records;
  else for (const record of records) startHandler(runtime, scope, record);
  return continueCompensation(runtime, token);
}

/** Stops all other work in the transaction, and undoes what it has completed. */
function rollBack(runtime: Runtime, token: Token): Progress {
  const transaction = transactionOf(token);
  for (let spared = token; spared !== transaction && spared.parent; spared = spared.parent) {
    terminateChildren(runtime, spared.parent, spared);
    closeWaits(runtime, spared.parent, 'eventSubProcess');
  }
  const pending = takeCompensable(runtime, transaction);
  const wrapper = transaction.role === 'iteration' ? transaction.parent : null;
  if (wrapper) {
    const others = token.node.rules.cancelUndoesAllIterations ? [...childrenOf(wrapper), wrapper] : [];
    for (const other of others) pending.push(...takeCompensable(runtime, other));
    terminateChildren(runtime, wrapper, transaction);
  }
  notesOf(token).pendingCompensation = pending;
  return continueCompensation(runtime, token);
}

function leaveByCancelBoundary(runtime: Runtime, token: Token): void {
  const transaction = transactionOf(token);
  const owner = transaction.role === 'iteration' ? transaction.parent : transaction;
  const boundary = owner?.waits?.find((wait) => wait.kind === 'cancel');
  removeToken(runtime, token);
  if (boundary) fire(runtime, boundary);
}

function terminateScope(runtime: Runtime, token: Token, { terminates }: Trigger): void {
  const loop = terminates === 'loop' ? ancestorOf(token, ({ role }) => role === 'loop') : undefined;
  const scope = terminates === 'everything' ? outermostOf(token.instance).root : (loop ?? scopeOf(token));
  removeToken(runtime, token);
  if (scope.notes?.loop) scope.notes.loop.isCutShort = true;
  if (scope.node.adHoc) notesOf(scope).isAdHocDone = true;
  terminateChildren(runtime, scope);
}

function codedPayloadOf(runtime: Runtime, token: Token, trigger: Trigger): Payload {
  const payload = payloadOf(runtime, token, trigger);
  return {
    ...payload,
    code: evaluateText(runtime, token, trigger.name) ?? '',
    message:
      evaluateText(runtime, token, trigger.errorMessage) ?? toText(payload.variables.errorMessage ?? null),
  };
}

/** Camunda 8 stops on the event, which is not passed, if it cannot throw. */
function checkThrow(runtime: Runtime, token: Token, { kind, name }: Trigger): void {
  if (kind === 'signal') checkedText(runtime, token, name, 'signal name');
  if (kind === 'escalation') checkedText(runtime, token, name, 'escalation code');
  if (kind !== 'error') return;
  const code = checkedText(runtime, token, name, 'error code') ?? '';
  if (!findCatch(token, kind, code).wait) throw new Fault(uncaughtError(code));
}

function isCutOff(runtime: Runtime, token: Token, { name }: Trigger): boolean {
  const { kind, rules } = token.node;
  if (kind !== 'throwEvent' || !rules.escalationsCutOffThrows) return false;
  return (
    findCatch(token, 'escalation', evaluateText(runtime, token, name) ?? '').wait?.node.interrupting ?? false
  );
}

export function throwTrigger(runtime: Runtime, token: Token, trigger: Trigger): void {
  switch (trigger.kind) {
    case 'signal':
      return throwSignal(runtime, token, trigger);
    case 'error':
      return throwError(runtime, token, codedPayloadOf(runtime, token, trigger));
    case 'escalation':
      propagate(runtime, token, 'escalation', codedPayloadOf(runtime, token, trigger));
      return;
    case 'terminate':
      return terminateScope(runtime, token, trigger);
    case 'cancel':
      return leaveByCancelBoundary(runtime, token);
    default:
      // Messages go as any element leaves; links and compensation are dealt with earlier.
      return;
  }
}

/** An intermediate throw event or an end event. */
export const throwEvent: Behavior = {
  execute(runtime, token) {
    const { node } = token;
    const { triggers, linkTarget, implementation, rules } = node;
    const mock = implementation && rules.edition > 1 ? mockOf(runtime, node) : null;
    if (implementation && performWork(runtime, token, mock) === 'waiting') return 'waiting';
    for (const trigger of triggers) {
      if (rules.checksResultTypes) checkThrow(runtime, token, trigger);
      if (trigger.kind === 'escalation' && isCutOff(runtime, token, trigger)) {
        throwTrigger(runtime, token, trigger);
        return 'waiting';
      }
      if (trigger.kind === 'compensation') return compensate(runtime, token, trigger);
      if (trigger.kind === 'cancel') return rollBack(runtime, token);
      if (trigger.kind === 'link' && !linkTarget) {
        throw new Fault({
          cause: 'other',
          message: 'No link catch event in this process has the same name.',
        });
      }
    }
    return 'done';
  },
  resume: continueCompensation,
  afterEnd(runtime, token) {
    for (const trigger of token.node.triggers) {
      if (!hasEnded(token)) throwTrigger(runtime, token, trigger);
    }
  },
};
