import { reserveItems } from '../../../sizes.ts';
import { isJavaValue } from '../../../values.ts';
import type { ClassDefinition } from '../../classes.ts';
import { hashOfText } from '../../objects.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { damaged } from '../../stored.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';

const CHARSET = 'java.nio.charset.Charset';
const LONE_SURROGATE = /\p{Surrogate}/gu;
const BYTE_ORDER_MARK = '\ufeff';

interface Coding {
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

export class Charset extends JavaObject {
  readonly className = CHARSET;

  constructor(
    readonly name: string,
    readonly aliases: readonly string[],
    private readonly coding: Coding,
  ) {
    super();
  }

  encode(text: string): Uint8Array {
    reserveItems(text.length);
    return this.coding.encode(text);
  }

  decode(bytes: Uint8Array): string {
    reserveItems(bytes.length);
    return this.coding.decode(bytes);
  }

  override equals(other: Thing): boolean {
    return other === this;
  }

  override hashCode(): number {
    return hashOfText(this.name);
  }

  override toString(): string {
    return this.name;
  }
}

function oneByteCoding(limit: number): Coding {
  const byteOf = (sign: string): number => (sign.charCodeAt(0) < limit ? sign : '?').charCodeAt(0);
  return {
    encode: (text) => Uint8Array.from(text as Iterable<string>, byteOf),
    decode: (bytes) =>
      Array.from(bytes, (byte) => (byte < limit ? String.fromCharCode(byte) : '\ufffd')).join(''),
  };
}

/** Java takes the bytes of a surrogate for one fault, where the web's decoder finds one in each. */
function withSurrogatesAsOneFault(bytes: Uint8Array): Uint8Array {
  const isWithin = (index: number, least: number): boolean =>
    (bytes[index] ?? 0) >= least && (bytes[index] ?? 0) <= 0xbf;
  const startsOne = (index: number): boolean => bytes[index] === 0xed && isWithin(index + 1, 0xa0);
  const continuesOne = (index: number): boolean =>
    startsOne(index - 1) || (startsOne(index - 2) && isWithin(index, 0x80));
  return bytes
    .map((byte, index) => (startsOne(index) ? 0xff : byte))
    .filter((_, index) => !continuesOne(index));
}

const UTF_8_CODING: Coding = {
  encode: (text) => new TextEncoder().encode(text.replace(LONE_SURROGATE, '?')),
  decode: (bytes) =>
    new TextDecoder('utf-8', { ignoreBOM: true }).decode(
      bytes.includes(0xed) ? withSurrogatesAsOneFault(bytes) : bytes,
    ),
};

function twoByteCoding(isLittleEndian: boolean): Coding {
  return {
    encode(text) {
      const whole = text.replace(LONE_SURROGATE, '\ufffd');
      const view = new DataView(new ArrayBuffer(whole.length * 2));
      for (let index = 0; index < whole.length; index += 1)
        view.setUint16(index * 2, whole.charCodeAt(index), isLittleEndian);
      return new Uint8Array(view.buffer);
    },
    decode(bytes) {
      const view = new DataView(bytes.slice().buffer);
      const text = Array.from({ length: bytes.length >> 1 }, (_, index) =>
        String.fromCharCode(view.getUint16(index * 2, isLittleEndian)),
      ).join('');
      const isDamaged = bytes.length % 2 === 1 || text.search(LONE_SURROGATE) >= 0;
      return isDamaged ? refuse('the text that Java makes of damaged UTF-16') : text;
    },
  };
}

const MARKED_CODING: Coding = {
  encode: (text) => twoByteCoding(false).encode(text && BYTE_ORDER_MARK + text),
  decode(bytes) {
    const text = twoByteCoding(bytes[0] === 0xff && bytes[1] === 0xfe).decode(bytes);
    return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
  },
};

/** It is also the default, as it is on every system from Java 18 on. */
export const UTF_8 = new Charset('UTF-8', ['UTF8'], UTF_8_CODING);
export const LATIN_1 = new Charset(
  'ISO-8859-1',
  ['ISO8859_1', 'ISO8859-1', 'ISO_8859_1', 'ISO_8859-1', '8859_1', 'LATIN1'],
  oneByteCoding(0x100),
);
const CHARSETS = [
  UTF_8,
  LATIN_1,
  new Charset('US-ASCII', ['ASCII'], oneByteCoding(0x80)),
  new Charset('UTF-16', ['UTF16', 'UTF_16'], MARKED_CODING),
  new Charset('UTF-16BE', ['UTF_16BE'], twoByteCoding(false)),
  new Charset('UTF-16LE', ['UTF_16LE'], twoByteCoding(true)),
];

export function charsetOf(given: string | Charset): Charset {
  if (given instanceof Charset) return given;
  const wanted = given.toUpperCase();
  return (
    CHARSETS.find(({ name, aliases }) => name === wanted || aliases.includes(wanted)) ??
    refuse(`the character set "${given.slice(0, 40)}"`)
  );
}

export const CHARSET_CLASSES: ClassDefinition[] = [
  {
    name: CHARSET,
    statics: staticsOf({ 'forName(String)': charsetOf, 'defaultCharset()': () => UTF_8 }),
    methods: methodsOf<Charset>()({ 'name()': ({ name }) => name, 'displayName()': ({ name }) => name }),
    restore: (stored) =>
      isJavaValue(stored) && typeof stored.value === 'string' ? charsetOf(stored.value) : damaged(stored),
  },
  {
    name: 'java.nio.charset.StandardCharsets',
    fields: Object.fromEntries(CHARSETS.map((charset) => [charset.name.replaceAll('-', '_'), () => charset])),
  },
];
