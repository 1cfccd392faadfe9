import { genericTypeOf, type GenericType } from '../../beans.ts';
import { ClassObject } from '../../class-object.ts';
import { OBJECT, type ClassDefinition } from '../../classes.ts';
import type { JavaMap } from '../../collections/map.ts';
import { EnumConstant } from '../../enums.ts';
import { callStatic } from '../../members.ts';
import { BigDecimal } from '../../numbers/big-decimal.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { JavaObject, type Thing } from '../../things.ts';
import { Numeral } from '../data.ts';
import { bound } from './binding.ts';
import { arrayNode, nodeFactory, objectNode } from './node-changes.ts';
import { JacksonNode, missingNode } from './node.ts';
import { asTreeData, DEFAULT_FEATURES, serialized } from './serialization.ts';
import { jacksonText, readAsJackson } from './text.ts';

const DATABIND = 'com.fasterxml.jackson.databind';
const MAPPER = `${DATABIND}.ObjectMapper`;
const WRITER = `${DATABIND}.ObjectWriter`;
const TYPE_REFERENCE = 'com.fasterxml.jackson.core.type.TypeReference';
const FEATURE = 'JacksonFeature';

/** Those that have their effect here. Any other is refused by its name. */
const FEATURES: Record<string, string[]> = {
  [`${DATABIND}.SerializationFeature`]: [
    'INDENT_OUTPUT',
    'ORDER_MAP_ENTRIES_BY_KEYS',
    'WRITE_DATES_AS_TIMESTAMPS',
    'FAIL_ON_EMPTY_BEANS',
  ],
  [`${DATABIND}.DeserializationFeature`]: [
    'FAIL_ON_UNKNOWN_PROPERTIES',
    'USE_BIG_DECIMAL_FOR_FLOATS',
    'ACCEPT_SINGLE_VALUE_AS_ARRAY',
  ],
  'com.fasterxml.jackson.annotation.JsonInclude$Include': ['ALWAYS', 'NON_NULL'],
};

class Mapper extends JavaObject {
  readonly features: Set<string>;

  constructor(
    readonly className = MAPPER,
    features: Iterable<string> = DEFAULT_FEATURES,
  ) {
    super();
    this.features = new Set(features);
  }

  configure(feature: string, isOn: boolean): this {
    if (isOn) this.features.add(feature);
    else this.features.delete(feature);
    return this;
  }

  write(thing: Thing): string {
    return jacksonText(serialized(thing, this.features), this.features.has('INDENT_OUTPUT'));
  }
}

class JavaType extends JavaObject {
  readonly className = `${DATABIND}.JavaType`;

  constructor(readonly wanted: GenericType) {
    super();
  }
}

const rawType = (type: ClassObject): GenericType => ({ type, parameters: [] });
const typeWith = (type: ClassObject, ...parameters: ClassObject[]): JavaType =>
  new JavaType({ type, parameters: parameters.map(rawType) });

/** Groovy's parser hands over the generics of `new TypeReference<…>() {}`. */
function typeReference(generics: string, classes: JavaMap): JavaType {
  const classNamed = (name: string): ClassObject => {
    const type = classes.get(name);
    return type instanceof ClassObject ? type : new ClassObject(OBJECT);
  };
  return new JavaType(genericTypeOf(generics, classNamed));
}

const content = (text: string | null): string =>
  text ?? raise('IllegalArgumentException', 'argument "content" is null');
const decoded = (bytes: number[]): string => textOf(callStatic('java.lang.String', 'new', [bytes, 'UTF-8']));

function readTree({ features }: Mapper, text: string | null): Thing {
  const hasDecimals = features.has('USE_BIG_DECIMAL_FOR_FLOATS');
  const data = readAsJackson(
    content(text),
    hasDecimals ? { decimal: (digits) => BigDecimal.parse(digits) } : {},
  );
  if (data === undefined) return missingNode();
  return new JacksonNode(hasDecimals ? asTreeData(data) : data);
}

function readValue({ features }: Mapper, text: string | null, wanted: GenericType): Thing {
  const data = readAsJackson(content(text), { decimal: (digits) => new Numeral(digits) });
  if (data === undefined) return raise('MismatchedInputException', 'No content to map due to end-of-input');
  return bound(data, wanted, { features, fail: raise });
}

function convertValue({ features }: Mapper, thing: Thing, wanted: GenericType): Thing {
  const fail = (_exception: string, message: string): never => raise('IllegalArgumentException', message);
  return bound(serialized(thing, features), wanted, { features, fail });
}

const writerOf = ({ features }: Mapper): Mapper => new Mapper(WRITER, features);

const MAPPER_METHODS = methodsOf<Mapper>()({
  'readTree(String?)': readTree,
  'readTree(byte[])': (mapper, bytes) => readTree(mapper, decoded(bytes)),
  'readValue(String?, Class)': (mapper, text, type: ClassObject) => readValue(mapper, text, rawType(type)),
  'readValue(String?, JavaType)': (mapper, text, type: JavaType) => readValue(mapper, text, type.wanted),
  'readValue(byte[], Class)': (mapper, bytes, type: ClassObject) =>
    readValue(mapper, decoded(bytes), rawType(type)),
  'convertValue(Object, Class)': (mapper, thing, type: ClassObject) =>
    convertValue(mapper, thing, rawType(type)),
  'convertValue(Object, JavaType)': (mapper, thing, type: JavaType) =>
    convertValue(mapper, thing, type.wanted),
  'treeToValue(JsonNode, Class)': ({ features }, node: JacksonNode, type: ClassObject) =>
    type.hasInstance(node) && type.name.startsWith(DATABIND)
      ? node
      : bound(node.data, rawType(type), { features, fail: raise }),
  'valueToTree(Object)': ({ features }, thing) => new JacksonNode(asTreeData(serialized(thing, features))),
  'writeValueAsString(Object)': (mapper, thing) => mapper.write(thing),
  'writer()': writerOf,
  'writerWithDefaultPrettyPrinter()': (mapper) => writerOf(mapper).configure('INDENT_OUTPUT', true),
  'createObjectNode()': objectNode,
  'createArrayNode()': arrayNode,
  'nullNode()': () => new JacksonNode(null),
  'getNodeFactory()': nodeFactory,
  'getTypeFactory()': () => new Mapper(`${DATABIND}.type.TypeFactory`),
  'configure(JacksonFeature, boolean)': (mapper, { name }: EnumConstant, isOn) =>
    mapper.configure(name, isOn),
  'enable(JacksonFeature)': (mapper, { name }: EnumConstant) => mapper.configure(name, true),
  'disable(JacksonFeature)': (mapper, { name }: EnumConstant) => mapper.configure(name, false),
  'setSerializationInclusion(Include)': (mapper, { name }: EnumConstant) =>
    mapper.configure('NON_NULL', name === 'NON_NULL'),
  // Modules teach a mapper further classes, which are refused where they are met.
  'findAndRegisterModules()': (mapper) => mapper,
});

export const MAPPER_CLASSES: ClassDefinition[] = [
  { name: MAPPER, methods: MAPPER_METHODS, statics: staticsOf({ 'new()': () => new Mapper() }) },
  {
    name: WRITER,
    methods: methodsOf<Mapper>()({
      'writeValueAsString(Object)': (writer, thing) => writer.write(thing),
      'withDefaultPrettyPrinter()': (writer) => writerOf(writer).configure('INDENT_OUTPUT', true),
    }),
  },
  { name: `${DATABIND}.JavaType`, isAlso: [TYPE_REFERENCE] },
  { name: TYPE_REFERENCE, statics: staticsOf({ 'new(String, Map)': typeReference }) },
  {
    name: `${DATABIND}.type.TypeFactory`,
    methods: staticsOf({
      'constructCollectionType(Class, Class)': typeWith,
      'constructMapType(Class, Class, Class)': typeWith,
    }),
  },
  { name: 'com.fasterxml.jackson.annotation.JsonInclude' },
  ...Object.entries(FEATURES).map(([name, constants]) => ({
    name,
    isAlso: [FEATURE],
    fields: Object.fromEntries(
      constants.map((constant, ordinal) => [constant, () => new EnumConstant(name, constant, ordinal)]),
    ),
  })),
];
