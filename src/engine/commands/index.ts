import { Refusal, RepeatRefusal } from '../faults.ts';
import type { Runtime } from '../runtime.ts';
import { settle } from '../step.ts';
import { begin } from '../transactions.ts';
import type { Command, CommandOf, CommandResult } from './command.ts';
import { advance, message, signal, start, trigger } from './events.ts';
import { choose, configure, retry, set, skip } from './repairs.ts';
import { assign, comment, complete, fail, update } from './tasks.ts';
import { addToken, cancelInstance, cancelToken, moveToken } from './tokens.ts';

type Handlers = { [Type in Command['type']]: (runtime: Runtime, command: CommandOf<Type>) => void };

/** Each handler makes all its checks before it changes anything. */
const HANDLERS: Handlers = {
  start,
  complete,
  fail,
  assign,
  updateTask: update,
  comment,
  message,
  signal,
  trigger,
  choose,
  set,
  advance,
  retry,
  skip,
  configure,
  addToken,
  moveToken,
  cancelToken,
  cancelInstance,
};

function handle<Type extends Command['type']>(runtime: Runtime, type: Type, command: CommandOf<Type>): void {
  if (!Object.hasOwn(HANDLERS, type)) throw new Refusal(`There is no command "${type}".`);
  HANDLERS[type](runtime, command);
}

/** What another party asks of the engine. Each is a transaction of its own, so it has to wait for an open one. */
const REQUESTS: readonly Command['type'][] = [
  'start',
  'complete',
  'fail',
  'assign',
  'updateTask',
  'comment',
  'message',
  'signal',
  'trigger',
];

export const isRequest = ({ type }: Command): boolean => REQUESTS.includes(type);

/** Firing a timer by hand runs its job. The debugger's commands join a transaction that is open. */
function beginFor(runtime: Runtime, command: Command): void {
  if (runtime.state.transaction && isRequest(command))
    throw new Refusal('A transaction is under way. Let the run come to rest first.');
  if (command.type === 'advance' || command.type === 'configure') return;
  const wait = command.type === 'trigger' ? runtime.state.waits.get(command.wait) : undefined;
  begin(runtime, wait?.timer ? wait : null);
}

export function dispatch(runtime: Runtime, command: Command): CommandResult {
  const { state, model } = runtime;
  const { transaction, user } = state;
  runtime.stackHeight = state.stack.length;
  try {
    if (state.settings.transactions) beginFor(runtime, command);
    if (model.edition > 1 && (command.type === 'start' || command.type === 'complete'))
      state.user = command.user ?? null;
    handle(runtime, command.type, command);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    Object.assign(state, { transaction, user });
    return { ok: false, reason: error.message, ...(error instanceof RepeatRefusal && { isRepeat: true }) };
  }
  state.progress += 1;
  state.movesSinceCommand = 0;
  settle(runtime);
  return { ok: true };
}
