// The typed values that the engine serializes: objects, and Spin's JSON and XML.
import { withoutJavaTypes } from '../../../values.ts';
import { ClassObject } from '../../class-object.ts';
import { FUNCTIONS, OBJECT, type ClassDefinition } from '../../classes.ts';
import { HASH_MAP, JavaMap } from '../../collections/map.ts';
import { enumOf, type EnumConstant } from '../../enums.ts';
import { callMethod, callStatic } from '../../members.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { fromStored, toStored } from '../../stored.ts';
import { refuse, type Thing } from '../../things.ts';
import {
  TYPED_VALUE,
  TypedValue,
  VALUE_BUILDER,
  ValueBuilder,
  valueClassOf,
  VARIABLE_PACKAGE,
} from './typed-value.ts';

export const VARIABLES = `${VARIABLE_PACKAGE}.Variables`;
const OBJECT_BUILDER = `${VARIABLE_PACKAGE}.value.builder.ObjectValueBuilder`;
const SERIALIZED_BUILDER = `${VARIABLE_PACKAGE}.value.builder.SerializedObjectValueBuilder`;
const FORMATS = `${VARIABLES}$SerializationDataFormats`;
const SPIN_PACKAGE = 'org.camunda.spin.plugin.variable';
const JSON_FORMAT = 'application/json';
const FORMAT_NAMES: Record<string, string> = {
  JAVA: 'application/x-java-serialized-object',
  JSON: JSON_FORMAT,
  XML: 'application/xml',
};

export class ObjectValue extends TypedValue {
  format: string | null = null;
  typeName: string | null = null;
  serialized: string | null = null;

  /** One that is read from a variable does not know how it was serialized. */
  constructor(
    content: Thing,
    readonly origin: 'object' | 'text' | 'variable',
    isTransient?: boolean,
  ) {
    super('object', content, isTransient);
  }

  override get value(): Thing {
    return this.origin === 'text'
      ? raise('IllegalStateException', 'Object is not deserialized.')
      : this.content;
  }

  override unwrapped(): Thing {
    return this.origin === 'text' ? deserialized(this) : this.content;
  }
}

/** Jackson makes of JSON for these what it makes of it for no class at all, but for a HashMap's order. */
const PLAIN_TYPE = /^java\.(util\.(List|ArrayList|Map|HashMap|LinkedHashMap)|lang\.(Object|String))$/;

function deserialized({ serialized, format, typeName }: ObjectValue): Thing {
  if (serialized === null) return null;
  if (format !== JSON_FORMAT) refuse('a way to read a serialized object that is not JSON');
  if (typeName === null)
    raise(
      'ProcessEngineException',
      "Cannot write serialized value for variable: no 'objectTypeName' provided",
    );
  const [outer = '', ...inner] = typeName.split(/[<>,\s]+/).filter(Boolean);
  const isConverted = (name: string): boolean => name.startsWith('java.') && !PLAIN_TYPE.test(name);
  if ([outer, ...inner].some(isConverted) || inner.includes(HASH_MAP))
    refuse(`a way to read JSON as a ${typeName}`);
  const mapper = callStatic('com.fasterxml.jackson.databind.ObjectMapper', 'new', []);
  const read = callMethod(mapper, 'readValue', [serialized, new ClassObject(OBJECT)]);
  // An object of the application's own class is kept as its data, as one that is given from outside is.
  if (!outer.startsWith('java.') || inner.some((name) => !name.startsWith('java.')))
    return fromStored(withoutJavaTypes(toStored(read)));
  return outer === HASH_MAP && read instanceof JavaMap ? new JavaMap(HASH_MAP).putAll(read) : read;
}

function given(object: ObjectValue, part: 'format' | 'serialized'): Thing {
  return object.origin === 'variable'
    ? refuse('the serialized form of an object in a variable')
    : object[part];
}

export class SpinValue extends TypedValue {
  override readonly className: string;

  /** The content is a node of Spin's, or its text. */
  constructor(
    override readonly type: 'json' | 'xml',
    content: Thing,
    isTransient?: boolean,
  ) {
    super(type, content, isTransient);
    this.className = spinValueClassOf(type);
  }

  private parsed: Thing | undefined;

  override get value(): Thing {
    if (typeof this.content !== 'string') return this.content;
    return (this.parsed ??= callStatic(FUNCTIONS, this.type.toUpperCase(), [this.content]));
  }

  get serialized(): Thing {
    return this.content === null ? null : textOf(this.content);
  }
}

const spinValueClassOf = (type: string): string =>
  `${SPIN_PACKAGE}.value.${type === 'json' ? 'Json' : 'Xml'}Value`;

const spinBuilder =
  (type: 'json' | 'xml') =>
  (content: Thing, isTransient?: boolean): ValueBuilder =>
    new ValueBuilder(VALUE_BUILDER, new SpinValue(type, content, isTransient));

const objectValue = (content: Thing, isTransient?: boolean): ValueBuilder =>
  new ValueBuilder(OBJECT_BUILDER, new ObjectValue(content, 'object', isTransient));

const serializedValue = (serialized: string | null = null, isTransient?: boolean): ValueBuilder =>
  new ValueBuilder(SERIALIZED_BUILDER, new ObjectValue(null, 'text', isTransient)).with({ serialized });

const formatName = ({ name }: EnumConstant): string | null => FORMAT_NAMES[name] ?? null;

export const OBJECT_VALUE_CLASSES: ClassDefinition[] = [
  {
    name: VARIABLES,
    statics: staticsOf({
      'objectValue(Object)': objectValue,
      'objectValue(Object, boolean)': objectValue,
      'serializedObjectValue()': serializedValue,
      'serializedObjectValue(String?)': serializedValue,
      'serializedObjectValue(String?, boolean)': serializedValue,
    }),
  },
  enumOf(FORMATS, Object.keys(FORMAT_NAMES)).definition,
  { name: FORMATS, methods: methodsOf<EnumConstant>()({ 'getName()': formatName }) },
  {
    name: OBJECT_BUILDER,
    bases: [VALUE_BUILDER],
    methods: methodsOf<ValueBuilder<ObjectValue>>()({
      'serializationDataFormat(String?)': (builder, format) => builder.with({ format }),
      'serializationDataFormat(SerializationDataFormats)': (builder, format: EnumConstant) =>
        builder.with({ format: formatName(format) }),
    }),
  },
  {
    name: SERIALIZED_BUILDER,
    bases: [OBJECT_BUILDER],
    methods: methodsOf<ValueBuilder<ObjectValue>>()({
      'objectTypeName(String?)': (builder, typeName) => builder.with({ typeName }),
      'serializedValue(String?)': (builder, serialized) => builder.with({ serialized }),
    }),
  },
  {
    name: valueClassOf('object'),
    bases: [TYPED_VALUE],
    isAlso: [valueClassOf('serializable')],
    methods: methodsOf<ObjectValue>()({
      'isDeserialized()': ({ origin }) => origin !== 'text',
      'getValueSerialized()': (object) => given(object, 'serialized'),
      'getSerializationDataFormat()': (object) => given(object, 'format'),
      'getObjectTypeName()': ({ origin, typeName }) =>
        origin === 'variable' ? refuse('the type name of an object in a variable') : typeName,
    }),
  },
  ...['json', 'xml'].map((type) => ({
    name: spinValueClassOf(type),
    bases: [TYPED_VALUE],
    isAlso: [valueClassOf('serializable'), `${SPIN_PACKAGE}.value.SpinValue`],
    methods: methodsOf<SpinValue>()({
      'getValueSerialized()': ({ serialized }) => serialized,
      'getSerializationDataFormat()': () => `application/${type}`,
    }),
  })),
  {
    name: `${SPIN_PACKAGE}.SpinValues`,
    statics: staticsOf({
      'jsonValue(String)': spinBuilder('json'),
      'jsonValue(String, boolean)': spinBuilder('json'),
      'jsonValue(SpinJsonNode)': spinBuilder('json'),
      'jsonValue(SpinJsonNode, boolean)': spinBuilder('json'),
      'xmlValue(String)': spinBuilder('xml'),
      'xmlValue(String, boolean)': spinBuilder('xml'),
      'xmlValue(SpinXmlElement)': spinBuilder('xml'),
      'xmlValue(SpinXmlElement, boolean)': spinBuilder('xml'),
    }),
  },
];
