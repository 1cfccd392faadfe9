import { counted } from '../../sizes.ts';
import { isJavaValue } from '../../values.ts';
import { OBJECT, type ClassDefinition } from '../classes.ts';
import { isSame } from '../objects.ts';
import { checkIndex, raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { damaged, fromStored } from '../stored.ts';
import { ARRAY_LIST, asListOf, classNameOf, type Thing } from '../things.ts';
import {
  add,
  addAll,
  FIXED_LIST,
  holds,
  IMMUTABLE_LIST,
  removeFirst,
  removeWhere,
  replaceItems,
  resizable,
  sizeOf,
  SUB_LIST,
  writable,
  type Collection,
} from './changes.ts';
import { comparatorOf, sorted } from './comparators.ts';
import { itemsOf } from './iteration.ts';
import { CollectionIterator } from './iterator.ts';
import { JavaMap, TREE_MAP } from './map.ts';
import { HASH_SET, LINKED_SET, setIn, setOf, TREE_SET, VIEW_CLASSES, type MapView } from './views.ts';

const LIST = 'java.util.List';
const SET = 'java.util.Set';
const COLLECTION = 'java.util.Collection';
export const LINKED_LIST = 'java.util.LinkedList';

export const filled = (list: Thing[], message: string | null = null): Thing[] =>
  list.length > 0 ? list : raise('NoSuchElementException', message, { explanation: 'The list is empty' });

export function insertAll(list: Thing[], index: number, items: readonly Thing[]): boolean {
  if (index < 0 || index > list.length)
    raise('IndexOutOfBoundsException', `Index: ${index}, Size: ${list.length}`);
  replaceItems(resizable(list), [...list.slice(0, index), ...items, ...list.slice(index)]);
  return items.length > 0;
}

export function removeAt(list: Thing[], index: number): Thing {
  return counted(resizable(list)).splice(checkIndex(index, list.length), 1)[0] ?? null;
}

function subList(list: Thing[], from: number, to: number): Thing[] {
  if (from < 0) raise('IndexOutOfBoundsException', `fromIndex = ${from}`);
  if (to > list.length) raise('IndexOutOfBoundsException', `toIndex = ${to}`);
  if (from > to) raise('IllegalArgumentException', `fromIndex(${from}) > toIndex(${to})`);
  return asListOf(SUB_LIST, counted(list.slice(from, to)));
}

const COLLECTION_METHODS = methodsOf<Collection>()({
  'size()': sizeOf,
  'isEmpty()': (collection) => sizeOf(collection) === 0,
  'contains(Object)': holds,
  'containsAll(Iterable)': (collection, items) => items.every((item) => holds(collection, item)),
  'iterator()': (collection) => new CollectionIterator(collection),
  'toArray()': (collection) => asListOf(`${OBJECT}[]`, [...itemsOf(collection)]),
  'toArray(Object[])': (collection, like) => {
    const items = itemsOf(collection);
    return asListOf(classNameOf(like), [...items, ...like.slice(items.length).map(() => null)]);
  },
  'add(Object)': add,
  'addAll(Iterable)': addAll,
  'remove(Object)': removeFirst,
  'removeAll(Iterable)': (collection, items) => removeWhere(collection, (item) => holds(items, item)),
  'retainAll(Iterable)': (collection, items) => removeWhere(collection, (item) => !holds(items, item)),
  'removeIf(Closure)': (collection, test) => removeWhere(collection, (item) => test.call(item) === true),
  'clear()': (collection) => void removeWhere(collection, () => true),
});

const LIST_METHODS = methodsOf<Thing[]>()({
  'get(int)': (list, index) => list[checkIndex(index, list.length)],
  'getFirst()': (list) => filled(list)[0],
  'getLast()': (list) => filled(list).at(-1),
  'indexOf(Object)': (list, item) => list.findIndex((other) => isSame(item, other)),
  'lastIndexOf(Object)': (list, item) => list.findLastIndex((other) => isSame(item, other)),
  'subList(int, int)': subList,
  'set(int, Object)': (list, index, item) =>
    writable(list).splice(checkIndex(index, list.length), 1, item)[0],
  'add(int, Object)': (list, index, item) => void insertAll(list, index, [item]),
  'addAll(int, Iterable)': insertAll,
  'addFirst(Object)': (list, item) => void insertAll(list, 0, [item]),
  'addLast(Object)': (list, item) => void add(list, item),
  'remove(int)': removeAt,
  'removeFirst()': (list) => removeAt(filled(list), 0),
  'removeLast()': (list) => removeAt(filled(list), list.length - 1),
  'replaceAll(Closure)': (list, change) =>
    void replaceItems(
      list,
      list.map((item) => change.call(item)),
    ),
  'sort(Comparator?)': (list, order: Thing) => void replaceItems(list, sorted(list, comparatorOf(order))),
  'clone()': (list) => [...counted(list)],
});

const QUEUE_METHODS = methodsOf<Thing[]>()({
  'peek()': (queue) => queue[0],
  'poll()': (queue) => counted(queue).shift(),
  'offer(Object)': add,
  'push(Object)': (queue, item) => void insertAll(queue, 0, [item]),
  'pop()': (queue) => counted(filled(queue)).shift(),
});

function listClass(name: string): ClassDefinition {
  const statics = staticsOf({
    'new()': () => asListOf(name, []),
    'new(int)': () => asListOf(name, []),
    'new(Iterable)': (items) => asListOf(name, [...items]),
  });
  return { name, bases: [LIST, 'java.io.Serializable'], statics };
}

function setClass(name: string, bases: string[]): ClassDefinition {
  return {
    name,
    bases: [...bases, SET, 'java.io.Serializable'],
    methods: methodsOf<MapView>()({ 'clone()': (set) => setIn(set.map.similar(), itemsOf(set)) }),
    statics: staticsOf({
      'new()': () => setOf(name),
      'new(int)': (slots) => setIn(setOf(name).map.reserve(slots)),
      'new(Iterable)': (items) => setOf(name, items),
    }),
    restore: (stored) =>
      isJavaValue(stored) && Array.isArray(stored.value)
        ? setIn(setOf(name).map.laidOutAs(stored), stored.value.map(fromStored))
        : damaged(stored),
  };
}

export const COLLECTION_CLASSES: ClassDefinition[] = [
  { name: COLLECTION, bases: ['java.lang.Iterable'], methods: COLLECTION_METHODS },
  { name: LIST, bases: [COLLECTION], methods: LIST_METHODS },
  { name: SET, bases: [COLLECTION] },
  listClass(ARRAY_LIST),
  listClass(LINKED_LIST),
  { name: LINKED_LIST, isAlso: ['java.util.Queue', 'java.util.Deque'], methods: QUEUE_METHODS },
  ...[FIXED_LIST, IMMUTABLE_LIST, SUB_LIST].map((name) => ({ name, bases: [LIST] })),
  setClass(HASH_SET, []),
  setClass(LINKED_SET, [HASH_SET]),
  setClass(TREE_SET, ['java.util.SortedSet']),
  {
    name: TREE_SET,
    methods: methodsOf<MapView>()({
      'first()': (set) => filled(itemsOf(set))[0],
      'last()': (set) => filled(itemsOf(set)).at(-1),
    }),
    statics: staticsOf({
      'new(Comparator)': (order: Thing) =>
        setIn(Object.assign(new JavaMap(TREE_MAP), { comparator: comparatorOf(order) })),
    }),
  },
  { name: VIEW_CLASSES.keys, bases: [SET] },
  { name: VIEW_CLASSES.entries, bases: [SET] },
  { name: VIEW_CLASSES.values, bases: [COLLECTION] },
  {
    name: `${OBJECT}[]`,
    methods: methodsOf<Thing[]>()({ 'clone()': (array) => asListOf(classNameOf(array), [...array]) }),
  },
];
