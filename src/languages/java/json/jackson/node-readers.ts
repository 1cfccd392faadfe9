import { spend } from '../../../budget.ts';
import { counted } from '../../../sizes.ts';
import type { ClassDefinition } from '../../classes.ts';
import { CollectionIterator, ItemIterator, JavaIterator } from '../../collections/iterator.ts';
import { JavaMap, MapEntry } from '../../collections/map.ts';
import { MapView } from '../../collections/views.ts';
import { enumOf } from '../../enums.ts';
import {
  BigInteger,
  Double,
  findDouble,
  findWhole,
  Float,
  isNumber,
  toBigDecimal,
  toDouble,
  toInt,
  toLong,
  toWhole,
  type JavaNumber,
} from '../../numbers/numbers.ts';
import { descend, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf } from '../../signatures.ts';
import { trim } from '../../text/strings.ts';
import { kindOf, refuse, type Thing } from '../../things.ts';
import { currentWorld } from '../../world.ts';
import { asData, childAt, childrenOf, copyOfData, isContainer, restoredData, sizeOfData } from '../data.ts';
import { INDEXING } from '../groovy/access.ts';
import {
  JacksonNode,
  JSON_NODE,
  LEAF_KINDS,
  missingNode,
  nodeClass,
  nodeOrMissing,
  nodeOrNull,
} from './node.ts';
import { jacksonText } from './text.ts';

const FUEL_PER_NODE = 60;
const NODE_TYPES = enumOf('com.fasterxml.jackson.databind.node.JsonNodeType', [
  'ARRAY',
  'BINARY',
  'BOOLEAN',
  'MISSING',
  'NULL',
  'NUMBER',
  'OBJECT',
  'POJO',
  'STRING',
]);

export const nodeTypeOf = (kind: string): Thing =>
  NODE_TYPES.constants.find(({ name }) => name === kind) ?? null;

/** Removes from the node itself. */
class NodeIterator extends JavaIterator {
  private readonly source: JavaIterator;
  private readonly givesNames: boolean;

  constructor(data: Thing, part: MapView['part']) {
    super();
    if (data instanceof JavaMap) this.source = new CollectionIterator(new MapView(data, part));
    else
      this.source =
        Array.isArray(data) && part === 'values' ? new CollectionIterator(data) : new ItemIterator([]);
    this.givesNames = part === 'keys';
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): Thing {
    const item = this.source.next();
    if (item instanceof MapEntry) return new MapEntry(item.key, new JacksonNode(asData(item.value)));
    return this.givesNames ? item : new JacksonNode(asData(item));
  }

  override remove(): void {
    this.source.remove();
  }
}

export function asText({ data, isMissing }: JacksonNode): string {
  return isMissing || isContainer(data) ? '' : textOf(data);
}

/** Undefined where the `as…` methods give their default. */
function numberIn(data: Thing, wholeBits?: number): JavaNumber | undefined {
  if (typeof data === 'boolean') return Number(data);
  if (typeof data !== 'string') return isNumber(data) ? data : undefined;
  const text = trim(data);
  if (wholeBits && /^[+-]?\d+$/.test(text)) return findWhole(text, wholeBits);
  const double = findDouble(text);
  return double === undefined ? undefined : new Double(double);
}

const numberOrZero = (data: Thing): JavaNumber => (isNumber(data) ? data : 0);
const isIntegral = (data: Thing): boolean =>
  typeof data === 'number' || typeof data === 'bigint' || data instanceof BigInteger;
const isOfKind = (kind: string) => (node: JacksonNode) => node.className === nodeClass(kind);

function atPointer(data: Thing, pointer: string): JacksonNode {
  if (!/^(\/|$)/.test(pointer))
    raise(
      'IllegalArgumentException',
      `Invalid input: JSON Pointer expression must start with '/': "${pointer}"`,
    );
  let found: Thing | undefined = data;
  for (const step of counted(pointer.split('/').slice(1))) {
    const isIndex = Array.isArray(found) && /^(0|[1-9]\d*)$/.test(step);
    found = childAt(found ?? null, isIndex ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~'));
  }
  return nodeOrMissing(found);
}

/** Each field of that name, in the order of the text. What is inside such a field is not searched. */
function fieldsNamed(data: Thing, name: string): { parent: Thing; value: Thing }[] {
  spend(FUEL_PER_NODE);
  const inside = (part: Thing): ReturnType<typeof fieldsNamed> => descend(() => fieldsNamed(part, name));
  if (!(data instanceof JavaMap)) return counted(childrenOf(data).flatMap(inside));
  return counted(
    data
      .entries()
      .flatMap(({ key, value }) =>
        key === name ? [{ parent: data, value: asData(value) }] : inside(asData(value)),
      ),
  );
}

function required(data: Thing | undefined, message: string): JacksonNode {
  return nodeOrNull(data) ?? raise('IllegalArgumentException', message);
}

const NAVIGATION = methodsOf<JacksonNode>()({
  'get(int)': ({ data }, index) => nodeOrNull(childAt(data, index)),
  'get(String?)': ({ data }, name) => nodeOrNull(childAt(data, name)),
  'path(int)': ({ data }, index) => nodeOrMissing(childAt(data, index)),
  'path(String?)': ({ data }, name) => nodeOrMissing(childAt(data, name)),
  'has(int)': ({ data }, index) => childAt(data, index) !== undefined,
  'has(String?)': ({ data }, name) => childAt(data, name) !== undefined,
  'hasNonNull(int)': ({ data }, index) => (childAt(data, index) ?? null) !== null,
  'hasNonNull(String?)': ({ data }, name) => (childAt(data, name) ?? null) !== null,
  'at(String)': (node, pointer) => (pointer === '' ? node : atPointer(node.data, pointer)),
  'size()': ({ data }) => sizeOfData(data),
  'isEmpty()': ({ data }) => sizeOfData(data) === 0,
  'iterator()': ({ data }) => new NodeIterator(data, 'values'),
  'elements()': ({ data }) => new NodeIterator(data, 'values'),
  'fieldNames()': ({ data }) => new NodeIterator(data, 'keys'),
  'fields()': ({ data }) => new NodeIterator(data, 'entries'),
  'findValue(String)': ({ data }, name) => nodeOrNull(fieldsNamed(data, name)[0]?.value),
  'findPath(String)': ({ data }, name) => nodeOrMissing(fieldsNamed(data, name)[0]?.value),
  'findParent(String)': ({ data }, name) => nodeOrNull(fieldsNamed(data, name)[0]?.parent),
  'findValues(String)': ({ data }, name) =>
    fieldsNamed(data, name).map(({ value }) => new JacksonNode(value)),
  'findParents(String)': ({ data }, name) =>
    fieldsNamed(data, name).map(({ parent }) => new JacksonNode(parent)),
  'findValuesAsText(String)': ({ data }, name) =>
    fieldsNamed(data, name).map(({ value }) => asText(new JacksonNode(value))),
  'deepCopy()': (node) => (isContainer(node.data) ? new JacksonNode(copyOfData(node.data)) : node),
  'toPrettyString()': (node) => (node.isMissing ? '' : jacksonText(node.data, true)),
});

const VALUES = methodsOf<JacksonNode>()({
  'asText()': asText,
  // Jackson 3 has this name for it, and Flowable's JUEL gives it the results of Jackson 2.
  'asString()': (node) =>
    currentWorld().language === 'juel' || (node.data !== null && !isContainer(node.data))
      ? asText(node)
      : refuse(`asString() of a ${kindOf(node)}. Write asText()`),
  'asText(String?)': (node, fallback) => (node.data === null ? fallback : asText(node)),
  'asInt()': ({ data }) => toInt(numberIn(data, 32) ?? 0),
  'asInt(int)': ({ data }, fallback) => toInt(numberIn(data, 32) ?? fallback),
  'asLong()': ({ data }) => toLong(numberIn(data, 64) ?? 0),
  'asLong(long)': ({ data }, fallback) => toLong(numberIn(data, 64) ?? fallback),
  'asDouble()': ({ data }) => new Double(toDouble(numberIn(data) ?? 0)),
  'asDouble(double)': ({ data }, fallback) => new Double(toDouble(numberIn(data) ?? new Double(fallback))),
  'asBoolean()': (node) => node.asBoolean(false),
  'asBoolean(boolean)': (node, fallback) => node.asBoolean(fallback),
  'textValue()': ({ data }) => (typeof data === 'string' ? data : null),
  'booleanValue()': ({ data }) => data === true,
  'numberValue()': ({ data }) => (isNumber(data) ? data : null),
  'intValue()': ({ data }) => toInt(numberOrZero(data)),
  'longValue()': ({ data }) => toLong(numberOrZero(data)),
  'floatValue()': ({ data }) => new Float(toDouble(numberOrZero(data))),
  'doubleValue()': ({ data }) => new Double(toDouble(numberOrZero(data))),
  'decimalValue()': ({ data }) =>
    toBigDecimal(data instanceof Float ? new Double(data.value) : numberOrZero(data)),
  'bigIntegerValue()': ({ data }) => new BigInteger(toWhole(numberOrZero(data))),
});

const TESTS = methodsOf<JacksonNode>()({
  'getNodeType()': ({ kind }) => nodeTypeOf(kind),
  'isObject()': isOfKind('Object'),
  'isArray()': isOfKind('Array'),
  'isNull()': isOfKind('Null'),
  'isMissingNode()': isOfKind('Missing'),
  'isTextual()': isOfKind('Text'),
  'isBoolean()': isOfKind('Boolean'),
  'isInt()': isOfKind('Int'),
  'isLong()': isOfKind('Long'),
  'isBigInteger()': isOfKind('BigInteger'),
  'isFloat()': isOfKind('Float'),
  'isDouble()': isOfKind('Double'),
  'isBigDecimal()': isOfKind('Decimal'),
  'isNumber()': ({ data }) => isNumber(data),
  'isIntegralNumber()': ({ data }) => isIntegral(data),
  'isFloatingPointNumber()': ({ data }) => isNumber(data) && !isIntegral(data),
  'isContainerNode()': ({ data }) => isContainer(data),
  'isValueNode()': ({ data, isMissing }) => !isMissing && !isContainer(data),
});

function concreteClass(kind: string, base: string): ClassDefinition {
  return {
    name: nodeClass(kind),
    bases: [nodeClass(base)],
    restore: (stored) => (kind === 'Missing' ? missingNode() : new JacksonNode(restoredData(stored))),
  };
}

export const NODE_CLASSES: ClassDefinition[] = [
  NODE_TYPES.definition,
  {
    name: JSON_NODE,
    bases: ['java.lang.Iterable'],
    methods: { ...NAVIGATION, ...VALUES, ...TESTS },
    groovyMethods: INDEXING,
  },
  { name: nodeClass('Container'), bases: [JSON_NODE] },
  { name: nodeClass('Value'), bases: [JSON_NODE] },
  { name: nodeClass('Numeric'), bases: [nodeClass('Value')] },
  concreteClass('Object', 'Container'),
  concreteClass('Array', 'Container'),
  ...['Null', 'Missing', ...Object.values(LEAF_KINDS)].map((kind) =>
    concreteClass(kind, /^(Null|Missing|Text|Boolean)$/.test(kind) ? 'Value' : 'Numeric'),
  ),
  {
    name: nodeClass('Object'),
    methods: methodsOf<JacksonNode>()({
      'required(String)': ({ data }, name) =>
        required(childAt(data, name), `No value for property '${name}' of \`ObjectNode\``),
    }),
  },
];
