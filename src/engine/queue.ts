import type { FlowNode } from '../model/graph.ts';
import type { Queue, State, Token } from './state.ts';

/** Past this many spent places, the queue is shifted down. */
const SLACK = 32;

/** Where the order of branches is certain, a signal that is thrown too early is lost, as it is on the server. */
function keepsItsTurn({ rules, triggers }: FlowNode): boolean {
  return rules.finishesBranchFirst && triggers.some(({ kind }) => kind === 'signal');
}

export function enqueue(state: State, token: Token): void {
  if (token.isQueued) return;
  token.isQueued = true;
  const isAboutToSend = token.node.broadcasts && token.phase === 'arriving' && !keepsItsTurn(token.node);
  if (isAboutToSend) state.senders.tokens.push(token);
  else if (token.node.rules.finishesBranchFirst) state.stack.push(token);
  else state.queue.tokens.push(token);
}

/** Turns over what was stacked above `height`, so that of the tokens of one move the first is next. */
export function orderStack({ stack }: State, height: number): void {
  if (stack.length - height < 2) return;
  for (const token of stack.splice(height).toReversed()) stack.push(token);
}

/** The last token that is still live. */
function topOf(stack: Token[]): Token | undefined {
  while (stack.length > 0 && stack[stack.length - 1]?.phase === 'ended') stack.pop();
  return stack.length > 0 ? stack[stack.length - 1] : undefined;
}

/** The first token that is still live. */
function firstIn(queue: Queue): Token | undefined {
  while (queue.head < queue.tokens.length) {
    const token = queue.tokens[queue.head];
    if (token && token.phase !== 'ended') return token;
    queue.head += 1;
  }
  return undefined;
}

export function nextInLine(state: State): Token | undefined {
  return topOf(state.stack) ?? firstIn(state.queue) ?? firstIn(state.senders);
}

export function dequeue(state: State): Token | undefined {
  const stacked = topOf(state.stack);
  if (stacked) {
    state.stack.pop();
    stacked.isQueued = false;
    return stacked;
  }
  const queue = firstIn(state.queue) ? state.queue : state.senders;
  const token = firstIn(queue);
  if (!token) return undefined;
  // A lone token, which is the usual case, leaves no spent place behind.
  if (queue.head === queue.tokens.length - 1) queue.tokens.pop();
  else queue.head += 1;
  if (queue.head > SLACK && queue.head * 2 > queue.tokens.length) {
    queue.tokens = queue.tokens.slice(queue.head);
    queue.head = 0;
  }
  token.isQueued = false;
  return token;
}

export function queuedIn(queue: Queue): Token[] {
  return queue.tokens.slice(queue.head).filter((token) => token.phase !== 'ended');
}
