// Camunda's `Variables`, its maps, and the typed values of an execution's variables.
import { isInstance, type ClassDefinition } from '../../classes.ts';
import type { ClassObject } from '../../class-object.ts';
import { HASH_MAP, JavaMap } from '../../collections/map.ts';
import { VARIABLE_SCOPE, type HostBean } from '../../host-bean.ts';
import { callMethod, findStatic } from '../../members.ts';
import { Double } from '../../numbers/numbers.ts';
import { describe, joined, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { isFromPlainJson } from '../../stored.ts';
import { refuse, type Thing } from '../../things.ts';
import { FileContent } from './file-values.ts';
import { ObjectValue, SpinValue, VARIABLES } from './object-values.ts';
import { primitiveTypeOf, TypedValue, untypedValue, VARIABLE_PACKAGE } from './typed-value.ts';

const VARIABLE_MAP = `${VARIABLE_PACKAGE}.VariableMap`;

/** It holds typed values, and shows what is in them. */
class VariableMap extends JavaMap {
  private readonly typedValues = new Map<Thing, TypedValue>();

  constructor() {
    super(HASH_MAP);
  }

  override lineage(): readonly string[] {
    return [VARIABLE_MAP];
  }

  override put(key: Thing, value: Thing): Thing {
    const typed = untypedValue(value);
    if (typed.isTransient()) refuse('transient values in a VariableMap');
    const name = textOf(key);
    this.typedValues.set(name, typed);
    return super.put(name, typed.unwrapped());
  }

  typedValueOf(name: Thing): TypedValue | null {
    return (this.entryOf(name) && this.typedValues.get(name)) ?? null;
  }

  override findMethod(name: string, args: Thing[]): Thing | undefined {
    if (name === 'toString') return this.toString();
    return /Value(Typed)?$/.test(name) ? findStatic(VARIABLE_MAP, name, [this, ...args]) : undefined;
  }

  override toString(): string {
    return `{\n${joined(this.entries(), '', ({ key }) => `  ${textOf(key)} => ${textOf(this.typedValueOf(key))}\n`)}}`;
  }
}

function putValue(map: VariableMap, name: string, value: Thing): VariableMap {
  map.put(name, value);
  return map;
}

function valueOfClass(map: VariableMap, name: string, type: ClassObject): Thing {
  const value = map.get(name);
  if (value === null || type.hasInstance(value)) return value;
  if (type.isMissing) refuse(`a way to tell whether ${describe(value)} is a ${type.name}`);
  const message = `Cannot cast variable named '${name}' with value '${textOf(value)}' to type '${textOf(type)}'.`;
  return raise('ClassCastException', message);
}

function typedValueOf(thing: Thing, deserializes: boolean): TypedValue {
  const primitive = primitiveTypeOf(thing);
  if (primitive) return new TypedValue(primitive, thing);
  if (thing instanceof FileContent) return thing.file;
  if (isInstance(thing, 'SpinJsonNode')) return new SpinValue('json', thing);
  if (isInstance(thing, 'SpinXmlElement')) return new SpinValue('xml', thing);
  // Plain JSON may have been a value of Spin's, which can be read either way.
  return deserializes || isFromPlainJson(thing)
    ? new ObjectValue(thing, 'variable')
    : refuse('the serialized form of an object in a variable');
}

const typedReader =
  (reach: '' | 'Local') =>
  (bean: HostBean, name: string, deserializes = true): Thing => {
    if (callMethod(bean, `hasVariable${reach}`, [name]) !== true) return null;
    const typed = typedValueOf(callMethod(bean, `getVariable${reach}`, [name]), deserializes);
    typed.isKeptBriefly = bean.host.scope?.engine?.getTransient(name) !== undefined;
    return typed;
  };

/** By the factory's name: the type's, and that of the parameter. */
const FACTORIES = {
  stringValue: ['string', 'String'],
  booleanValue: ['boolean', 'boolean'],
  integerValue: ['integer', 'int'],
  longValue: ['long', 'long'],
  doubleValue: ['double', 'double'],
  dateValue: ['date', 'java.util.Date'],
  byteArrayValue: ['bytes', 'byte[]'],
} as const;

const PRIMITIVE_FACTORIES = Object.entries(FACTORIES).flatMap(([name, [type, parameter]]) => {
  const make = (value: Thing, isTransient?: boolean): TypedValue =>
    new TypedValue(
      type,
      type === 'double' && value !== null ? new Double(Number(value)) : value,
      isTransient,
    );
  return [[`${name}(${parameter}?)`, make] as const, [`${name}(${parameter}?, boolean)`, make] as const];
});

export const VARIABLES_CLASSES: ClassDefinition[] = [
  { name: VARIABLES, statics: staticsOf(Object.fromEntries(PRIMITIVE_FACTORIES)) },
  {
    name: VARIABLES,
    statics: staticsOf({
      'untypedValue(Object)': untypedValue,
      'untypedValue(Object, boolean)': untypedValue,
      'untypedNullValue()': () => untypedValue(null),
      'untypedNullValue(boolean)': (isTransient) => untypedValue(null, isTransient),
      'createVariables()': () => new VariableMap(),
      'fromMap(Map)': (map) => (map instanceof VariableMap ? map : new VariableMap().putAll(map)),
      'putValue(String, Object)': (name, value) => putValue(new VariableMap(), name, value),
      'putValueTyped(String, TypedValue)': (name, value: Thing) => putValue(new VariableMap(), name, value),
    }),
  },
  {
    name: VARIABLE_MAP,
    bases: ['java.util.Map'],
    // The map has a HashMap's class, which gives it its order. So it finds its further methods here.
    statics: staticsOf({
      'putValue(VariableMap, String, Object)': putValue,
      'putValueTyped(VariableMap, String, TypedValue)': putValue,
      'getValue(VariableMap, String, Class)': valueOfClass,
      'getValueTyped(VariableMap, String)': (map: VariableMap, name) => map.typedValueOf(name),
    }),
  },
  {
    name: VARIABLE_SCOPE,
    methods: methodsOf<HostBean>()({
      'getVariableTyped(String)': typedReader(''),
      'getVariableTyped(String, boolean)': typedReader(''),
      'getVariableLocalTyped(String)': typedReader('Local'),
      'getVariableLocalTyped(String, boolean)': typedReader('Local'),
    }),
  },
];
