// Arrays of bytes, their text, and the streams that only hold one.
import { reserveItems } from '../../../sizes.ts';
import type { ClassDefinition } from '../../classes.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { STRING } from '../../text/strings.ts';
import { asListOf, JavaObject, type Thing } from '../../things.ts';
import { charsetOf, UTF_8, type Charset } from './charsets.ts';

export const BYTES = 'byte[]';
const INPUT_STREAM = 'java.io.InputStream';
const BYTE_STREAM = 'java.io.ByteArrayInputStream';

export function byteArray(bytes: Uint8Array): Thing[] {
  reserveItems(bytes.length);
  return asListOf(BYTES, Array.from(new Int8Array(bytes)));
}

export function unsigned(array: readonly number[]): Uint8Array {
  reserveItems(array.length);
  return Uint8Array.from(array);
}

const bytesOf = (text: string, charset: string | Charset = UTF_8): Thing[] =>
  byteArray(charsetOf(charset).encode(text));
const textIn = (array: number[], charset: string | Charset = UTF_8): string =>
  charsetOf(charset).decode(unsigned(array));

function textInPart(array: number[], offset: number, count: number, charset?: string | Charset): string {
  if (offset < 0 || count < 0 || offset + count > array.length)
    raise('StringIndexOutOfBoundsException', `offset ${offset}, count ${count}, length ${array.length}`);
  return textIn(array.slice(offset, offset + count), charset);
}

export class ByteStream extends JavaObject {
  readonly className = BYTE_STREAM;

  constructor(public unread: Uint8Array) {
    super();
  }

  override items(): Iterable<Thing> {
    return byteArray(this.readAll());
  }

  readAll(): Uint8Array {
    const bytes = this.unread;
    this.unread = new Uint8Array();
    return bytes;
  }
}

const readBytes = (stream: ByteStream): Thing[] => byteArray(stream.readAll());
const readText = (stream: ByteStream, charset: string | Charset = UTF_8): string =>
  charsetOf(charset).decode(stream.readAll());

export const BYTE_CLASSES: ClassDefinition[] = [
  {
    name: STRING,
    methods: methodsOf<string>()({
      'getBytes()': bytesOf,
      'getBytes(String)': bytesOf,
      'getBytes(Charset)': bytesOf,
    }),
    statics: staticsOf({
      'new(byte[])': textIn,
      'new(byte[], String)': textIn,
      'new(byte[], Charset)': textIn,
      'new(byte[], int, int)': textInPart,
      'new(byte[], int, int, String)': textInPart,
      'new(byte[], int, int, Charset)': textInPart,
    }),
  },
  {
    name: 'groovy.lang.GString',
    methods: methodsOf<Thing>()({ 'getBytes()': (text) => bytesOf(textOf(text)) }),
  },
  {
    name: INPUT_STREAM,
    methods: methodsOf<ByteStream>()({
      'readAllBytes()': readBytes,
      'available()': ({ unread }) => unread.length,
      'close()': () => null,
    }),
    groovyMethods: methodsOf<ByteStream>()({
      'getBytes()': readBytes,
      'getText()': readText,
      'getText(String)': readText,
    }),
  },
  {
    name: BYTE_STREAM,
    bases: [INPUT_STREAM],
    statics: staticsOf({ 'new(byte[])': (array) => new ByteStream(unsigned(array)) }),
  },
  {
    name: 'org.apache.commons.io.IOUtils',
    statics: staticsOf({
      'toByteArray(InputStream)': readBytes,
      'toString(InputStream)': readText,
      'toString(InputStream, String)': readText,
      'toString(InputStream, Charset)': readText,
    }),
  },
];
