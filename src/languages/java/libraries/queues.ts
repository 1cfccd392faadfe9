import { counted } from '../../sizes.ts';
import type { ClassDefinition } from '../classes.ts';
import { add, addAll } from '../collections/changes.ts';
import { filled, insertAll } from '../collections/collection-classes.ts';
import { isSame } from '../objects.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { asListOf, classNameOf, type Thing } from '../things.ts';

const STACK = 'java.util.Stack';
const ARRAY_DEQUE = 'java.util.ArrayDeque';
const DEQUE = 'java.util.Deque';

const stacked = (stack: Thing[]): Thing[] => (stack.length > 0 ? stack : raise('EmptyStackException', null));

/** Groovy has a `push` and a `pop` for lists, but those of a stack come first. */
const STACK_METHODS = methodsOf<Thing[]>()({
  'push(Object)': (stack, item) => add(stack, item) && item,
  'pop()': (stack) => stacked(stack).pop(),
  'peek()': (stack) => stacked(stack).at(-1),
  'empty()': (stack) => stack.length === 0,
  'search(Object)': (stack, item) => {
    const index = stack.findLastIndex((other) => isSame(item, other));
    return index < 0 ? -1 : stack.length - index;
  },
});

function admitted(queue: Thing[], item: Thing): Thing {
  return item === null && classNameOf(queue) === ARRAY_DEQUE
    ? raise('NullPointerException', null, { explanation: 'An ArrayDeque cannot hold null' })
    : item;
}

const addFirst = (queue: Thing[], item: Thing): boolean => insertAll(queue, 0, [admitted(queue, item)]);
const addLast = (queue: Thing[], item: Thing): boolean => add(queue, admitted(queue, item));
const addEach = (queue: Thing[], items: Thing[]): boolean =>
  addAll(
    queue,
    items.map((item) => admitted(queue, item)),
  );
const removeFirst = (queue: Thing[]): Thing | undefined => counted(filled(queue)).shift();

const DEQUE_METHODS = methodsOf<Thing[]>()({
  'add(Object)': addLast,
  'addAll(Iterable)': addEach,
  'offer(Object)': addLast,
  'offerFirst(Object)': addFirst,
  'offerLast(Object)': addLast,
  'addFirst(Object)': (queue, item) => void addFirst(queue, item),
  'addLast(Object)': (queue, item) => void addLast(queue, item),
  'push(Object)': (queue, item) => void addFirst(queue, item),
  'peek()': (queue) => queue[0],
  'peekFirst()': (queue) => queue[0],
  'peekLast()': (queue) => queue.at(-1),
  'element()': (queue) => filled(queue)[0],
  'getFirst()': (queue) => filled(queue)[0],
  'getLast()': (queue) => filled(queue).at(-1),
  'poll()': (queue) => counted(queue).shift(),
  'pollFirst()': (queue) => counted(queue).shift(),
  'pollLast()': (queue) => queue.pop(),
  'pop()': removeFirst,
  'remove()': removeFirst,
  'removeFirst()': removeFirst,
  'removeLast()': (queue) => filled(queue).pop(),
});

function dequeOf(items: Thing[] = []): Thing[] {
  const queue = asListOf<Thing[]>(ARRAY_DEQUE, []);
  addEach(queue, items);
  return queue;
}

export const QUEUE_CLASSES: ClassDefinition[] = [
  {
    name: STACK,
    bases: ['java.util.List', 'java.io.Serializable'],
    statics: staticsOf({ 'new()': () => asListOf(STACK, []) }),
    methods: STACK_METHODS,
  },
  { name: 'java.util.Queue', bases: ['java.util.Collection'] },
  { name: DEQUE, bases: ['java.util.Queue'] },
  {
    name: ARRAY_DEQUE,
    bases: [DEQUE, 'java.io.Serializable'],
    statics: staticsOf({ 'new()': dequeOf, 'new(int)': () => dequeOf(), 'new(Iterable)': dequeOf }),
    methods: DEQUE_METHODS,
  },
  { name: 'java.util.LinkedList', methods: DEQUE_METHODS },
];
