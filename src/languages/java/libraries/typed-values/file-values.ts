import { isJavaValue, isRecord, type JavaValue, type TemporalValue, type Value } from '../../../values.ts';
import type { ClassDefinition } from '../../classes.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { damaged, javaValue } from '../../stored.ts';
import { refuse, type Thing } from '../../things.ts';
import { fromBase64, toBase64 } from '../bytes/base64.ts';
import { byteArray, ByteStream, unsigned } from '../bytes/bytes.ts';
import { charsetOf, type Charset } from '../bytes/charsets.ts';
import { VARIABLES } from './object-values.ts';
import {
  TYPED_VALUE,
  TypedValue,
  VALUE_BUILDER,
  ValueBuilder,
  valueClassOf,
  VARIABLE_PACKAGE,
} from './typed-value.ts';

const FILE_VALUE = valueClassOf('file');
const FILE_BUILDER = `${VARIABLE_PACKAGE}.value.builder.FileValueBuilder`;

class FileValue extends TypedValue {
  mimeType: string | null = null;
  encoding: string | null = null;
  bytes: Uint8Array | null = null;

  constructor(
    readonly filename: string,
    isTransient?: boolean,
  ) {
    super('file', null, isTransient);
  }

  override get value(): Thing {
    return this.bytes && new FileContent(this, this.bytes);
  }

  override unwrapped(): Thing {
    return this.value ?? refuse('a way to keep a file that has no content in a variable');
  }

  override toString(): string {
    const { mimeType, filename, isKeptBriefly } = this;
    return `FileValueImpl [mimeType=${mimeType}, filename=${filename}, type=file, isTransient=${isKeptBriefly}]`;
  }
}

/** What a file's variable reads as. */
export class FileContent extends ByteStream {
  constructor(
    readonly file: FileValue,
    private readonly bytes: Uint8Array,
  ) {
    super(bytes);
  }

  override renewed(): Thing {
    return new FileContent(this.file, this.bytes);
  }

  override stored(): Value {
    const { filename, mimeType, encoding } = this.file;
    return javaValue(FILE_VALUE, { filename, mimeType, encoding, base64: toBase64(this.bytes) });
  }
}

function restore(stored: JavaValue | TemporalValue): Thing {
  const { filename, mimeType, encoding, base64 } =
    isJavaValue(stored) && isRecord(stored.value) ? stored.value : damaged(stored);
  if (typeof filename !== 'string' || typeof base64 !== 'string') return damaged(stored);
  const file = new FileValue(filename);
  file.mimeType = typeof mimeType === 'string' ? mimeType : null;
  file.encoding = typeof encoding === 'string' ? encoding : null;
  file.bytes = fromBase64(base64);
  return file.value;
}

const fileValue = (filename: string, isTransient?: boolean): ValueBuilder =>
  new ValueBuilder(FILE_BUILDER, new FileValue(filename, isTransient));

export const FILE_VALUE_CLASSES: ClassDefinition[] = [
  {
    name: VARIABLES,
    statics: staticsOf({ 'fileValue(String)': fileValue, 'fileValue(String, boolean)': fileValue }),
  },
  {
    name: FILE_BUILDER,
    bases: [VALUE_BUILDER],
    methods: methodsOf<ValueBuilder<FileValue>>()({
      'file(byte[])': (builder, array) => builder.with({ bytes: unsigned(array) }),
      'file(InputStream)': (builder, stream: ByteStream) => builder.with({ bytes: stream.readAll() }),
      'mimeType(String?)': (builder, mimeType) => builder.with({ mimeType }),
      'encoding(String)': (builder, encoding) => builder.with({ encoding }),
      'encoding(Charset)': (builder, { name }: Charset) => builder.with({ encoding: name }),
    }),
  },
  {
    name: FILE_VALUE,
    bases: [TYPED_VALUE],
    methods: methodsOf<FileValue>()({
      'getFilename()': ({ filename }) => filename,
      'getMimeType()': ({ mimeType }) => mimeType,
      'getEncoding()': ({ encoding }) => encoding,
      'getEncodingAsCharset()': ({ encoding }) => (encoding === null ? null : charsetOf(encoding)),
      'getByteArray()': ({ bytes }) => bytes && byteArray(bytes),
    }),
    restore,
  },
];
