import type { ClassDefinition } from '../classes.ts';
import { raise } from '../raise.ts';
import { methodsOf } from '../signatures.ts';
import { JavaObject, type Thing } from '../things.ts';
import { resizable, sizeOf, type Collection } from './changes.ts';
import { changedMeanwhile, iterate } from './iteration.ts';

export abstract class JavaIterator extends JavaObject {
  readonly className = 'java.util.Iterator';

  abstract hasNext(): boolean;
  abstract next(): Thing;

  remove(): void {
    raise('UnsupportedOperationException', 'remove');
  }

  override *items(): Iterable<Thing> {
    while (this.hasNext()) yield this.next();
  }

  override isTrue(): boolean {
    return this.hasNext();
  }
}

/** Goes through any items. It looks one ahead only when it is asked whether there are more. */
export class ItemIterator extends JavaIterator {
  private readonly source: Iterator<Thing>;
  private ahead: IteratorResult<Thing> | undefined;

  constructor(items: Iterable<Thing>) {
    super();
    this.source = items[Symbol.iterator]();
  }

  hasNext(): boolean {
    return !(this.ahead ??= this.source.next()).done;
  }

  next(): Thing {
    const { done, value } = this.ahead ?? this.source.next();
    this.ahead = undefined;
    return done ? raise('NoSuchElementException', null) : value;
  }
}

export class CollectionIterator extends JavaIterator {
  private index = 0;
  private size: number;
  private removeLast: (() => unknown) | undefined;
  private readonly entries;

  constructor(private readonly collection: Collection) {
    super();
    this.size = sizeOf(collection);
    this.entries = Array.isArray(collection) ? [] : collection.map.entries();
  }

  hasNext(): boolean {
    return this.index !== (Array.isArray(this.collection) ? this.collection : this.entries).length;
  }

  next(): Thing {
    const { collection, index } = this;
    if (sizeOf(collection) !== this.size) changedMeanwhile();
    if (!this.hasNext()) raise('NoSuchElementException', null);
    this.index += 1;
    const entry = this.entries[index];
    if (Array.isArray(collection)) {
      this.removeLast = () => resizable(collection).splice((this.index = index), 1);
      return collection[index] ?? null;
    }
    this.removeLast = () => collection.map.remove(entry?.key ?? null);
    return entry ? collection.itemOf(entry) : null;
  }

  override remove(): void {
    if (!this.removeLast) raise('IllegalStateException', null);
    this.removeLast();
    this.removeLast = undefined;
    this.size = sizeOf(this.collection);
  }
}

export const ITERATOR_CLASSES: ClassDefinition[] = [
  {
    name: 'java.util.Iterator',
    methods: methodsOf<JavaIterator>()({
      'hasNext()': (iterator) => iterator.hasNext(),
      'next()': (iterator) => iterator.next(),
      'remove()': (iterator) => iterator.remove(),
    }),
  },
  {
    name: 'java.lang.Iterable',
    methods: methodsOf<Thing>()({
      'iterator()': (items) => new ItemIterator(iterate(items)),
      'forEach(Closure)': (items, visit) => {
        for (const item of iterate(items)) visit.call(item);
      },
    }),
  },
];
