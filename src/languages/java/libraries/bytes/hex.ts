import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { reserveItems } from '../../../sizes.ts';
import type { ClassDefinition } from '../../classes.ts';
import { joined, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { characters, STRING } from '../../text/strings.ts';
import { refuse, type Thing } from '../../things.ts';
import { Stateless } from '../../base-classes.ts';
import { Writable } from './base64.ts';
import { byteArray, BYTES, unsigned } from './bytes.ts';

const HEX_FORMAT = 'java.util.HexFormat';

const toHex = (array: number[], isLowerCase = true): string =>
  isLowerCase ? bytesToHex(unsigned(array)) : bytesToHex(unsigned(array)).toUpperCase();

function fromHex(text: string): Thing[] {
  reserveItems(text.length);
  return text.length % 2 === 0 && !/[^\da-f]/i.test(text)
    ? byteArray(hexToBytes(text))
    : refuse(`a way to read "${text.slice(0, 40)}" as hexadecimal bytes`);
}

export const HEX_CLASSES: ClassDefinition[] = [
  {
    name: BYTES,
    groovyMethods: methodsOf<number[]>()({ 'encodeHex()': (array) => new Writable(toHex(array)) }),
  },
  {
    name: STRING,
    groovyMethods: methodsOf<string>()({
      'decodeHex()': (text) =>
        text.length % 2 === 0
          ? fromHex(text)
          : raise('NumberFormatException', 'odd number of characters in hex string'),
    }),
  },
  {
    name: HEX_FORMAT,
    statics: staticsOf({ 'of()': () => new Stateless(HEX_FORMAT) }),
    methods: staticsOf({ 'formatHex(byte[])': toHex, 'parseHex(CharSequence)': fromHex }),
  },
  {
    name: 'org.apache.commons.codec.binary.Hex',
    statics: staticsOf({
      'encodeHexString(byte[])': toHex,
      'encodeHexString(byte[], boolean)': toHex,
      'encodeHex(byte[])': (array) => characters(toHex(array)),
      'decodeHex(String)': fromHex,
      'decodeHex(char[])': (signs: Thing[]) => fromHex(joined(signs, '', textOf)),
    }),
  },
];
