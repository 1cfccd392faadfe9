// The Java objects that Jackson makes of JSON.
import { spend } from '../../../budget.ts';
import { entryOf } from '../../../values.ts';
import { isBeanClass, type BeanClass, type GenericType } from '../../beans.ts';
import { ClassObject } from '../../class-object.ts';
import { isInstance, OBJECT } from '../../classes.ts';
import { itemsOf } from '../../collections/iteration.ts';
import { HASH_MAP, JavaMap, LINKED_MAP, TREE_MAP } from '../../collections/map.ts';
import { HASH_SET, LINKED_SET, setIn, TREE_SET } from '../../collections/views.ts';
import { ENUM } from '../../enums.ts';
import { callMethod, trySetProperty } from '../../members.ts';
import { BigDecimal, findDecimal } from '../../numbers/big-decimal.ts';
import {
  BigInteger,
  Double,
  findDouble,
  Float,
  isNumber,
  toBigDecimal,
  toDouble,
  toWhole,
} from '../../numbers/numbers.ts';
import { descend, describe, textOf } from '../../objects.ts';
import { fromStored, toStored } from '../../stored.ts';
import { ARRAY_LIST, asListOf, refuse, simpleNameOf, type Thing } from '../../things.ts';
import { childrenOf, copyOfData, isContainer, kindOfData, Numeral } from '../data.ts';
import { JacksonNode, JSON_NODE } from './node.ts';
import { asTreeData, type Features } from './serialization.ts';

const FUEL_PER_VALUE = 60;
const ANY: GenericType = { type: new ClassObject(OBJECT), parameters: [] };
const STRING = 'java.lang.String';

const MAP_CLASSES: Record<string, string> = {
  'java.util.Map': LINKED_MAP,
  [LINKED_MAP]: LINKED_MAP,
  [HASH_MAP]: HASH_MAP,
  [TREE_MAP]: TREE_MAP,
};
/** By the class of a set, that of the map which orders it. */
const SET_ORDERS: Record<string, string> = {
  'java.util.Set': HASH_MAP,
  [HASH_SET]: HASH_MAP,
  [LINKED_SET]: LINKED_MAP,
  [TREE_SET]: TREE_MAP,
};
const LIST = /^java\.util\.(List|ArrayList|Collection)$|\[\]$/;

function wholeOf(data: Thing, bits = Infinity): bigint | undefined {
  const isDigits = typeof data === 'string' && /^-?\d{1,100}$/.test(data);
  const whole = isDigits ? BigInt(data) : isNumber(data) ? toWhole(data) : undefined;
  return whole === undefined || bits === Infinity || BigInt.asIntN(bits, whole) === whole ? whole : undefined;
}

function doubleOf(data: Thing): number | undefined {
  if (typeof data === 'string') return findDouble(data);
  return isNumber(data) ? toDouble(data) : undefined;
}

const made = <Value>(value: Value | undefined, make: (value: Value) => Thing): Thing | undefined =>
  value === undefined ? undefined : make(value);

/** By simple name in lower case. Each gives undefined for what it does not take. */
const SCALARS: Record<string, (data: Thing) => Thing | undefined> = {
  string: textOf,
  int: (data) => made(wholeOf(data, 32), Number),
  integer: (data) => made(wholeOf(data, 32), Number),
  long: (data) => wholeOf(data, 64),
  biginteger: (data) => made(wholeOf(data), (whole) => new BigInteger(whole)),
  double: (data) => made(doubleOf(data), (value) => new Double(value)),
  float: (data) => made(doubleOf(data), (value) => new Float(value)),
  bigdecimal: (data) =>
    typeof data === 'string' ? findDecimal(data) : isNumber(data) ? toBigDecimal(data) : undefined,
  boolean: (data) => (/^(true|false)$/.test(textOf(data)) ? textOf(data) === 'true' : undefined),
};

export interface BindingRules {
  features: Features;
  fail(exception: string, message: string): never;
}

class Binder {
  constructor(private readonly rules: BindingRules) {}

  bind(data: Thing, wanted: GenericType = ANY): Thing {
    spend(FUEL_PER_VALUE);
    const { type, parameters } = wanted;
    const { name } = type;
    if (name === OBJECT) return this.untyped(data);
    if (type.extendsClass(JSON_NODE)) return this.node(data, type);
    const isPrimitive = /^[a-z]+$/.test(name);
    const scalar =
      /^(java\.(lang|math)\.\w+|[a-z]+)$/.test(name) && entryOf(SCALARS, simpleNameOf(name).toLowerCase());
    if (data === null) return scalar && isPrimitive ? (scalar(name === 'boolean' ? false : 0) ?? null) : null;
    if (scalar) return this.scalar(data, type, scalar);
    if (entryOf(MAP_CLASSES, name)) return this.map(data, type, parameters);
    if (LIST.test(name) || entryOf(SET_ORDERS, name)) return this.collection(data, wanted);
    if (type.extendsClass(ENUM)) return this.constant(data, type);
    if (isBeanClass(type)) return this.bean(data, type);
    // A class of the application is not here. A plain map has its getters and setters.
    if (type.isMissing && !/^javax?\./.test(name) && data instanceof JavaMap)
      return fromStored(toStored(this.untyped(data)));
    return this.refuse(data, type);
  }

  private inner(data: Thing, wanted: GenericType | undefined): Thing {
    return descend(() => this.bind(data, wanted));
  }

  private refuse(data: Thing, { name }: ClassObject): never {
    return refuse(`a way to map ${describe(data)} of JSON to ${name}`);
  }

  private mismatch(data: Thing, { name }: ClassObject): never {
    const message = `Cannot deserialize value of type \`${name}\` from ${kindOfData(data).toLowerCase()} value`;
    return this.rules.fail('MismatchedInputException', message);
  }

  private untyped(data: Thing): Thing {
    const hasDecimals = this.rules.features.has('USE_BIG_DECIMAL_FOR_FLOATS');
    return copyOfData(data, (leaf) => {
      if (!(leaf instanceof Numeral || leaf instanceof Double)) return leaf;
      if (hasDecimals) return BigDecimal.parse(textOf(leaf));
      return leaf instanceof Numeral ? new Double(Number(leaf.text)) : leaf;
    });
  }

  private node(data: Thing, type: ClassObject): Thing {
    const node = new JacksonNode(asTreeData(this.untyped(data)));
    if (isInstance(node, type.name)) return node;
    return data === null ? null : this.mismatch(data, type);
  }

  private scalar(data: Thing, type: ClassObject, convert: (data: Thing) => Thing | undefined): Thing {
    if (isContainer(data)) return this.mismatch(data, type);
    const isReadAsText = /^(.*\.)?(string|double|float|bigdecimal)$/i.test(type.name);
    const numeral = data instanceof Numeral ? data.text : undefined;
    const value = convert(numeral === undefined ? data : isReadAsText ? numeral : BigDecimal.parse(numeral));
    if (value !== undefined) return value;
    const isWords = typeof data === 'string' && /^[a-z][a-z ]*$/.test(data) && !/null|true|false/.test(data);
    return isWords
      ? this.rules.fail(
          'InvalidFormatException',
          `Cannot deserialize value of type \`${type.name}\` from String "${data}"`,
        )
      : this.refuse(data, type);
  }

  private map(data: Thing, type: ClassObject, [keys, values]: GenericType[]): Thing {
    if (!(data instanceof JavaMap)) return data === '' ? this.refuse(data, type) : this.mismatch(data, type);
    const keyType = keys?.type.name === STRING ? undefined : keys;
    const entries = data
      .entries()
      .map(({ key, value }) => [this.inner(key, keyType), this.inner(value, values)] as const);
    return JavaMap.of(entries, entryOf(MAP_CLASSES, type.name));
  }

  private collection(data: Thing, { type, parameters }: GenericType): Thing {
    const { name } = type;
    if (/^(byte|char)\[/.test(name) || data === '') this.refuse(data, type);
    if (!Array.isArray(data) && !this.rules.features.has('ACCEPT_SINGLE_VALUE_AS_ARRAY'))
      this.mismatch(data, type);
    const isArray = name.endsWith('[]');
    const itemType = isArray ? { type: new ClassObject(name.slice(0, -2)), parameters: [] } : parameters[0];
    const items = (Array.isArray(data) ? childrenOf(data) : [data]).map((item) => this.inner(item, itemType));
    const order = entryOf(SET_ORDERS, name);
    return order ? setIn(new JavaMap(order), items) : asListOf(isArray ? name : ARRAY_LIST, items);
  }

  private constant(data: Thing, type: ClassObject): Thing {
    if (typeof data !== 'string' || !/^[A-Za-z_]\w*$/.test(data)) return this.refuse(data, type);
    const constants = itemsOf(callMethod(type, 'values', []));
    return (
      constants.find((constant) => callMethod(constant, 'name', []) === data) ??
      this.rules.fail(
        'InvalidFormatException',
        `Cannot deserialize value of type \`${type.name}\` from String "${data}"`,
      )
    );
  }

  private bean(data: Thing, type: BeanClass): Thing {
    if (!(data instanceof JavaMap))
      return Array.isArray(data) ? this.mismatch(data, type) : this.refuse(data, type);
    const { beanProperties } = type;
    const bean = (type.hasPlainConstructor ? type.construct([]) : null) ?? this.refuse(data, type);
    for (const { key, value } of data.entries()) {
      const property = beanProperties.find(({ name }) => name === key);
      if (property?.isWritable) trySetProperty(bean, property.name, this.inner(value, property));
      else if (property) refuse(`a way to set "${property.name}" of ${type.knownAs} from JSON`);
      else if (this.rules.features.has('FAIL_ON_UNKNOWN_PROPERTIES')) {
        const message = `Unrecognized field "${textOf(key)}" (class ${type.name}), not marked as ignorable`;
        this.rules.fail('UnrecognizedPropertyException', message);
      }
    }
    return bean;
  }
}

export const bound = (data: Thing, wanted: GenericType, rules: BindingRules): Thing =>
  new Binder(rules).bind(data, wanted);
