import type { ClassDefinition, MethodTable } from '../../classes.ts';
import { Double } from '../../numbers/numbers.ts';
import { describe, descend, hashOf, isSame, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { JavaObject, refuse, simpleNameOf, type Closure, type Thing } from '../../things.ts';
import { errorFor, findThrowable } from '../../throwables.ts';
import { passes, PRIMITIVES, type Primitive } from './lambdas.ts';

export const OPTIONAL = 'java.util.Optional';

export class Optional extends JavaObject {
  readonly className: string;

  /** Null if it is empty. */
  constructor(
    readonly value: Thing,
    primitive?: Primitive,
  ) {
    super();
    this.className = OPTIONAL + (primitive ?? '');
  }

  /** As from Groovy 2.5 on. */
  override isTrue(): boolean {
    return this.className === OPTIONAL
      ? this.value !== null
      : refuse(`one truth for an ${simpleNameOf(this.className)}. Ask isPresent()`);
  }

  override equals(other: Thing): boolean {
    return other instanceof Optional && other.className === this.className && isSame(this.value, other.value);
  }

  override hashCode(): number {
    return hashOf(this.value);
  }

  override toString(): string {
    const name = simpleNameOf(this.className);
    return this.value === null ? `${name}.empty` : `${name}[${descend(() => textOf(this.value))}]`;
  }
}

/** Undefined stands for no item. Null is an item, which an Optional cannot hold. */
export function optionalOf(item: Thing | undefined, primitive?: Primitive): Optional {
  if (item === null) raise('NullPointerException', null, { explanation: 'An Optional cannot hold null' });
  return new Optional(item ?? null, primitive);
}

const valueIn = ({ value }: Optional): Thing => value ?? raise('NoSuchElementException', 'No value present');

function optionalFrom(made: Thing): Optional {
  return made instanceof Optional ? made : refuse(`a function that gives ${describe(made)} for an Optional`);
}

function throwFrom(make: Closure): never {
  const made = make.call();
  throw errorFor(findThrowable(made) ?? refuse(`a way to throw ${describe(made)}`));
}

const sharedMethods = (type: string): MethodTable => ({
  [`orElse(${type})`]: ({ value }: Optional, other: Thing) => value ?? other,
  ...methodsOf<Optional>()({
    'isPresent()': ({ value }) => value !== null,
    'isEmpty()': ({ value }) => value === null,
    'ifPresent(Closure)': ({ value }, visit) => {
      if (value !== null) visit.call(value);
    },
    'ifPresentOrElse(Closure, Closure)': ({ value }, visit, otherwise) => {
      if (value === null) otherwise.call();
      else visit.call(value);
    },
    'orElseThrow()': valueIn,
    'orElseThrow(Closure)': ({ value }, make) => value ?? throwFrom(make),
  }),
});

export const OPTIONAL_CLASSES: ClassDefinition[] = [
  {
    name: OPTIONAL,
    groovyMethods: staticsOf({
      'collect(Closure)': () => refuse('one meaning for collect of an Optional. Write map'),
    }),
    statics: staticsOf({
      'of(Object)': optionalOf,
      'ofNullable(Object)': (value) => new Optional(value),
      'empty()': () => new Optional(null),
    }),
    methods: {
      ...sharedMethods('Object'),
      ...methodsOf<Optional>()({
        'get()': valueIn,
        'orElseGet(Closure)': ({ value }, make) => value ?? make.call(),
        'or(Closure)': (optional, make) => (optional.value === null ? optionalFrom(make.call()) : optional),
        'map(Closure)': ({ value }, change) => new Optional(value === null ? null : change.call(value)),
        'flatMap(Closure)': (optional, change) =>
          optional.value === null ? optional : optionalFrom(change.call(optional.value)),
        'filter(Closure)': ({ value }, test) =>
          new Optional(value !== null && passes(test, value) ? value : null),
      }),
    },
  },
  ...PRIMITIVES.map((primitive) => ({
    name: OPTIONAL + primitive,
    methods: {
      ...sharedMethods(primitive.toLowerCase()),
      [`getAs${primitive}()`]: valueIn,
      ...(primitive === 'Double' && {
        'orElse(double)': ({ value }: Optional, other: number) => value ?? new Double(other),
      }),
    },
  })),
];
