// Camunda's typed values. A variable keeps only the value in one, from which its type is worked out again.
import type { Value } from '../../../values.ts';
import { isInstance, type ClassDefinition } from '../../classes.ts';
import { descend, isSame, textOf } from '../../objects.ts';
import { methodsOf } from '../../signatures.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';

export const VARIABLE_PACKAGE = 'org.camunda.bpm.engine.variable';
export const TYPED_VALUE = `${VARIABLE_PACKAGE}.value.TypedValue`;
export const VALUE_BUILDER = `${VARIABLE_PACKAGE}.value.builder.TypedValueBuilder`;
const VALUE_TYPE = `${VARIABLE_PACKAGE}.type.ValueType`;

/** By the name of each primitive type, the class of its values. */
const PRIMITIVE_TYPES: Record<string, string> = {
  string: 'java.lang.String',
  boolean: 'java.lang.Boolean',
  integer: 'java.lang.Integer',
  long: 'java.lang.Long',
  double: 'java.lang.Double',
  date: 'java.util.Date',
  bytes: 'byte[]',
};

export const valueClassOf = (type: string): string =>
  `${VARIABLE_PACKAGE}.value.${type.charAt(0).toUpperCase()}${type.slice(1)}Value`;

class ValueType extends JavaObject {
  readonly className = VALUE_TYPE;

  constructor(readonly name: string) {
    super();
  }

  override equals(other: Thing): boolean {
    return other instanceof ValueType && other.name === this.name;
  }

  override toString(): string {
    return /^(object|file|json|xml)$/.test(this.name) ? this.name : `PrimitiveValueType[${this.name}]`;
  }
}

export class TypedValue extends JavaObject {
  readonly className: string;

  /** An untyped value has no type. */
  constructor(
    readonly type: string | null,
    protected readonly content: Thing,
    public isKeptBriefly = false,
  ) {
    super();
    this.className = type === null || type === 'null' ? TYPED_VALUE : valueClassOf(type);
  }

  get value(): Thing {
    return this.content;
  }

  override unwrapped(): Thing {
    return this.value;
  }

  override isTransient(): boolean {
    return this.isKeptBriefly;
  }

  override stored(store: (part: Thing) => Value): Value {
    return this.isKeptBriefly
      ? refuse('a way to keep a transient value, other than by setVariable of an execution or a task')
      : store(this.unwrapped());
  }

  override equals(other: Thing): boolean {
    const isPrimitive = this.type === null || this.type === 'null' || this.type in PRIMITIVE_TYPES;
    if (!isPrimitive || !(other instanceof TypedValue)) return other === this;
    return (
      other.type === this.type &&
      other.isKeptBriefly === this.isKeptBriefly &&
      isSame(this.content, other.content)
    );
  }

  override toString(): string {
    if (this.type === 'null') return "Untyped 'null' value";
    if (this.type !== null && !(this.type in PRIMITIVE_TYPES)) return super.toString();
    const text = descend(() => textOf(this.content));
    return this.type === null
      ? `Untyped value '${text}', isTransient = ${this.isKeptBriefly}`
      : `Value '${text}' of type '${new ValueType(this.type).toString()}', isTransient=${this.isKeptBriefly}`;
  }
}

/** The engine takes a builder for the value that it would create. */
export class ValueBuilder<Made extends TypedValue = TypedValue> extends JavaObject {
  constructor(
    readonly className: string,
    readonly made: Made,
  ) {
    super();
  }

  with(changes: Partial<Made>): this {
    Object.assign(this.made, changes);
    return this;
  }

  override unwrapped(): Thing {
    return this.made.unwrapped();
  }

  override isTransient(): boolean {
    return this.made.isTransient();
  }

  override stored(store: (part: Thing) => Value): Value {
    return store(this.made);
  }
}

export function untypedValue(given: Thing, isTransient?: boolean): TypedValue {
  const thing = given instanceof ValueBuilder ? (given as ValueBuilder).made : given;
  const typed = thing instanceof TypedValue ? thing : new TypedValue(thing === null ? 'null' : null, thing);
  typed.isKeptBriefly = isTransient ?? typed.isKeptBriefly;
  return typed;
}

export const primitiveTypeOf = (thing: Thing): string | undefined =>
  thing === null
    ? 'null'
    : Object.entries(PRIMITIVE_TYPES).find(([, className]) => isInstance(thing, className))?.[0];

const PRIMITIVE_VALUE = valueClassOf('primitive');
const TYPE_NAMES = [...Object.keys(PRIMITIVE_TYPES), 'null', 'short', 'number', 'object', 'file'];

export const TYPED_VALUE_CLASSES: ClassDefinition[] = [
  {
    name: TYPED_VALUE,
    methods: methodsOf<TypedValue>()({
      'getValue()': ({ value }) => value,
      'getType()': ({ type }) => (type === null ? null : new ValueType(type)),
      'isTransient()': (typed) => typed.isTransient(),
    }),
  },
  { name: PRIMITIVE_VALUE, bases: [TYPED_VALUE] },
  ...Object.keys(PRIMITIVE_TYPES).map((type) => ({ name: valueClassOf(type), bases: [PRIMITIVE_VALUE] })),
  {
    name: VALUE_TYPE,
    fields: Object.fromEntries(TYPE_NAMES.map((name) => [name.toUpperCase(), () => new ValueType(name)])),
    methods: methodsOf<ValueType>()({
      'getName()': ({ name }) => name,
      'isPrimitiveValueType()': ({ name }) => !/^(object|json|xml)$/.test(name),
    }),
  },
  {
    name: VALUE_BUILDER,
    methods: methodsOf<ValueBuilder>()({
      'create()': ({ made }) => made,
      'setTransient(boolean)': (builder, isKeptBriefly) => builder.with({ isKeptBriefly }),
    }),
  },
];
