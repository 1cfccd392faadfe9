// Base64 as Java, Groovy and commons-codec have it. They differ in their lines, and in what they forgive.
import { reserveItems } from '../../../sizes.ts';
import type { ClassDefinition } from '../../classes.ts';
import { illegalArgument, raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { STRING } from '../../text/strings.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';
import { byteArray, BYTES, unsigned } from './bytes.ts';
import { LATIN_1 } from './charsets.ts';

const BASE_64 = 'java.util.Base64';

interface Style {
  isForUrls?: boolean;
  isUnpadded?: boolean;
  /** What comes after each 76 characters. */
  lineEnd?: string;
  endsLastLine?: boolean;
}

export function toBase64(bytes: Uint8Array, style: Style = {}): string {
  let text = btoa(LATIN_1.decode(bytes));
  if (style.isForUrls) text = text.replaceAll('+', '-').replaceAll('/', '_');
  if (style.isUnpadded) text = text.replaceAll('=', '');
  if (!style.lineEnd || !text) return text;
  return (text.match(/.{1,76}/g) ?? []).join(style.lineEnd) + (style.endsLastLine ? style.lineEnd : '');
}

/** Takes both alphabets, and passes over other characters and a last digit that makes no byte. */
export function fromBase64(text: string): Uint8Array {
  reserveItems(text.length);
  const [beforePadding = ''] = text.split('=', 1);
  const digits = beforePadding
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/[^A-Za-z\d+/]/g, '');
  return LATIN_1.encode(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
}

function decodeStrictly(given: string, { isForUrls, lineEnd }: Style): Thing[] {
  reserveItems(given.length);
  const isMime = lineEnd !== undefined;
  if (given.length === 1 && !isMime)
    illegalArgument('Input byte[] should at least have 2 bytes for base64 bytes');
  const text = isMime ? given.replace(/[^A-Za-z\d+/=]/g, '') : given;
  const end = text.search(isForUrls ? /[^\w-]|$/ : /[^A-Za-z\d+/]|$/);
  const rest = text.slice(end);
  const padding = ['', undefined, '==', '='][end % 4];
  if (rest && !rest.startsWith('=')) {
    const [byte = 0] = new Int8Array(LATIN_1.encode(rest.charAt(0)));
    illegalArgument(`Illegal base64 character ${byte.toString(16)}`);
  }
  if (padding === undefined) return illegalArgument('Last unit does not have enough valid bits');
  if (rest && (!padding || !rest.startsWith(padding)))
    illegalArgument('Input byte array has wrong 4-byte ending unit');
  if (rest.length > padding.length) {
    if (isMime) refuse('a way to read MIME Base64 that goes on after its padding');
    illegalArgument(`Input byte array has incorrect ending byte at ${end + padding.length}`);
  }
  return byteArray(fromBase64(text));
}

function decodeAsGroovy(text: string, isForUrls: boolean): Thing[] {
  reserveItems(text.length);
  const compact = text.replace(/[ \t\r\n]/g, '');
  if ((isForUrls ? /[^\w=-]/ : /[^A-Za-z\d+/=]/).test(compact))
    raise('RuntimeException', 'bad character in base64 value');
  if (/=[^=]/.test(compact)) refuse('a way to read Base64 that goes on after its padding');
  return byteArray(fromBase64(compact));
}

class Coder extends JavaObject {
  constructor(
    readonly className: string,
    readonly style: Style,
  ) {
    super();
  }
}

/** What Groovy's encoders give: an object whose text is the result. */
export class Writable extends JavaObject {
  readonly className = 'groovy.lang.Writable';

  constructor(private readonly text: string) {
    super();
  }

  override toString(): string {
    return this.text;
  }
}

const URLS: Style = { isForUrls: true };
const MIME: Style = { lineEnd: '\r\n' };
const CODECS_URLS: Style = { isForUrls: true, isUnpadded: true };
const CODECS_LINES: Style = { ...MIME, endsLastLine: true };

const encoder = (style: Style): Coder => new Coder(`${BASE_64}$Encoder`, style);
const decoder = (style: Style): Coder => new Coder(`${BASE_64}$Decoder`, style);
const asText = (array: number[], style?: Style): string => toBase64(unsigned(array), style);
const asBytes = (array: number[], style?: Style): Thing[] => byteArray(LATIN_1.encode(asText(array, style)));
const textIn = (array: number[]): string => LATIN_1.decode(unsigned(array));
const forgiving = (text: string): Thing[] => byteArray(fromBase64(text));

export const BASE_64_CLASSES: ClassDefinition[] = [
  {
    name: BASE_64,
    statics: staticsOf({
      'getEncoder()': () => encoder({}),
      'getUrlEncoder()': () => encoder(URLS),
      'getMimeEncoder()': () => encoder(MIME),
      'getDecoder()': () => decoder({}),
      'getUrlDecoder()': () => decoder(URLS),
      'getMimeDecoder()': () => decoder(MIME),
    }),
  },
  {
    name: `${BASE_64}$Encoder`,
    methods: methodsOf<Coder>()({
      'encodeToString(byte[])': ({ style }, array) => asText(array, style),
      'encode(byte[])': ({ style }, array) => asBytes(array, style),
      'withoutPadding()': ({ style }) => encoder({ ...style, isUnpadded: true }),
    }),
  },
  {
    name: `${BASE_64}$Decoder`,
    methods: methodsOf<Coder>()({
      'decode(String)': ({ style }, text) => decodeStrictly(text, style),
      'decode(byte[])': ({ style }, array) => decodeStrictly(textIn(array), style),
    }),
  },
  { name: 'groovy.lang.Writable' },
  {
    name: BYTES,
    groovyMethods: methodsOf<number[]>()({
      'encodeBase64()': (array) => new Writable(asText(array)),
      'encodeBase64(boolean)': (array, hasLines) =>
        new Writable(asText(array).replace(/.{76}/g, hasLines ? '$&\r\n' : '$&')),
      'encodeBase64Url()': (array) => new Writable(asText(array, CODECS_URLS)),
      'encodeBase64Url(boolean)': (array, pads) => new Writable(asText(array, pads ? URLS : CODECS_URLS)),
    }),
  },
  {
    name: STRING,
    groovyMethods: methodsOf<string>()({
      'decodeBase64()': (text) => decodeAsGroovy(text, false),
      'decodeBase64Url()': (text) => decodeAsGroovy(text, true),
    }),
  },
  {
    name: 'org.apache.commons.codec.binary.Base64',
    statics: staticsOf({
      'encodeBase64(byte[]?)': (array) => array && asBytes(array),
      'encodeBase64(byte[], boolean)': (array, hasLines) => asBytes(array, hasLines ? CODECS_LINES : {}),
      'encodeBase64Chunked(byte[])': (array) => asBytes(array, CODECS_LINES),
      'encodeBase64String(byte[]?)': (array) => array && asText(array),
      'encodeBase64URLSafe(byte[])': (array) => asBytes(array, CODECS_URLS),
      'encodeBase64URLSafeString(byte[])': (array) => asText(array, CODECS_URLS),
      'decodeBase64(String)': forgiving,
      'decodeBase64(byte[])': (array) => forgiving(textIn(array)),
    }),
  },
];
