import { counted } from '../../sizes.ts';
import { isJavaValue, type Value } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { add, addAll, removeFirst } from '../collections/changes.ts';
import { filled, insertAll, LINKED_LIST } from '../collections/collection-classes.ts';
import { iterate } from '../collections/iteration.ts';
import { findMethod } from '../members.ts';
import { isSame, textOf } from '../objects.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { damaged, fromStored, javaValue } from '../stored.ts';
import { asListOf, JavaObject, refuse, type Thing } from '../things.ts';

const STACK = 'java.util.Stack';
const ARRAY_DEQUE = 'java.util.ArrayDeque';
const QUEUE = 'java.util.Queue';
const DEQUE = 'java.util.Deque';

const stacked = (stack: Thing[]): Thing[] => (stack.length > 0 ? stack : raise('EmptyStackException', null));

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

const addFirst = (queue: Thing[], item: Thing): boolean => insertAll(queue, 0, [item]);

/** What a LinkedList has as a Deque, beyond its methods as a list and a plain queue. */
const DEQUE_METHODS = methodsOf<Thing[]>()({
  'offerFirst(Object)': addFirst,
  'offerLast(Object)': add,
  'peekFirst()': (queue) => queue[0],
  'peekLast()': (queue) => queue.at(-1),
  'element()': (queue) => filled(queue)[0],
  'pollFirst()': (queue) => counted(queue).shift(),
  'pollLast()': (queue) => queue.pop(),
  'remove()': (queue) => counted(filled(queue)).shift(),
});

const ADDS_ONE = /^((add|offer)(First|Last)?|push|leftShift)$/;
const AS_IN_A_LIST =
  /^((peek|poll|remove|get)(First|Last)|peek|poll|pop|element|size|isEmpty|clear|contains|isCase|iterator|stream|forEach|removeIf|toArray|toList|join|sum)$/;

/** It works as a LinkedList does, but is no list, equals only itself and takes no null. */
class ArrayDeque extends JavaObject {
  readonly className = ARRAY_DEQUE;
  private readonly list = asListOf<Thing[]>(LINKED_LIST, []);

  constructor(items: readonly Thing[] = []) {
    super();
    this.addAll(items);
  }

  addAll(items: readonly Thing[]): boolean {
    return addAll(this.list, items.map(admitted));
  }

  remove(item: Thing): boolean {
    return removeFirst(this.list, item);
  }

  override findMethod(name: string, args: Thing[]): Thing | undefined {
    const addsOne = ADDS_ONE.test(name) && args.length === 1;
    if (!addsOne && !AS_IN_A_LIST.test(name) && !(name === 'remove' && args.length === 0)) return undefined;
    const result = findMethod(this.list, name, addsOne ? args.map(admitted) : args);
    return result === this.list ? this : result;
  }

  override findProperty(name: string): Thing | undefined {
    if (name === 'size') refuse('"size" of an ArrayDeque. Write size()');
    return /^(first|last)$/.test(name)
      ? findMethod(this.list, name === 'first' ? 'getFirst' : 'getLast', [])
      : undefined;
  }

  override items(): Iterable<Thing> {
    return iterate(this.list);
  }

  override isTrue(): boolean {
    return this.list.length > 0;
  }

  override stored(store: (part: Thing) => Value): Value {
    return javaValue(ARRAY_DEQUE, this.list.map(store));
  }

  override toString(): string {
    return textOf(this.list);
  }
}

const admitted = (item: Thing): Thing =>
  item ?? raise('NullPointerException', null, { explanation: 'An ArrayDeque cannot hold null' });

export const QUEUE_CLASSES: ClassDefinition[] = [
  {
    name: STACK,
    bases: ['java.util.List', 'java.io.Serializable'],
    statics: staticsOf({ 'new()': () => asListOf(STACK, []) }),
    methods: STACK_METHODS,
  },
  { name: QUEUE, isAlso: ['java.util.Collection'] },
  { name: DEQUE, bases: [QUEUE] },
  { name: LINKED_LIST, methods: DEQUE_METHODS },
  {
    name: ARRAY_DEQUE,
    bases: [DEQUE, 'java.io.Serializable'],
    statics: staticsOf({
      'new()': () => new ArrayDeque(),
      'new(int)': () => new ArrayDeque(),
      'new(Iterable)': (items) => new ArrayDeque(items),
    }),
    methods: methodsOf<ArrayDeque>()({
      'isEmpty()': (queue) => !queue.isTrue(),
      'addAll(Iterable)': (queue, items) => queue.addAll(items),
      'remove(Object)': (queue, item) => queue.remove(item),
    }),
    restore: (stored) =>
      isJavaValue(stored) && Array.isArray(stored.value)
        ? new ArrayDeque(stored.value.map(fromStored))
        : damaged(stored),
  },
];
