import { hmac } from '@noble/hashes/hmac.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes, type CHash } from '@noble/hashes/utils.js';
import { spend } from '../../../budget.ts';
import { reserveItems } from '../../../sizes.ts';
import { entryOf } from '../../../values.ts';
import type { ClassDefinition, MethodTable } from '../../classes.ts';
import { isSame } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { CHAR_SEQUENCE } from '../../text/strings.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';
import { byteArray, BYTES, unsigned } from './bytes.ts';
import { UTF_8 } from './charsets.ts';

const MESSAGE_DIGEST = 'java.security.MessageDigest';
const MAC = 'javax.crypto.Mac';
const SECRET_KEY = 'javax.crypto.spec.SecretKeySpec';
const FUEL_PER_DIGEST = 1500;

const HASHES: Record<string, CHash> = { md5, sha1, sha256, sha384, sha512 };

function hashNamed(algorithm: string, spelling = /^(md5|sha-?\d*)$/i): CHash {
  const name = spelling.exec(algorithm)?.[1]?.toLowerCase().replace('-', '') ?? '';
  return (
    entryOf(HASHES, name === 'sha' ? 'sha1' : name) ?? refuse(`the algorithm "${algorithm.slice(0, 40)}"`)
  );
}

/** Text is taken as UTF-8. */
type Input = string | number[];

const bytesIn = (input: Input): Uint8Array =>
  typeof input === 'string' ? UTF_8.encode(input) : unsigned(input);

export function digestOf(algorithm: string, input: Input): Uint8Array {
  spend(FUEL_PER_DIGEST);
  return hashNamed(algorithm)(bytesIn(input));
}

const hexDigestOf = (algorithm: string, input: Input): string => bytesToHex(digestOf(algorithm, input));

class SecretKey extends JavaObject {
  readonly className = SECRET_KEY;

  constructor(
    readonly bytes: Uint8Array,
    readonly algorithm: string,
  ) {
    super();
    if (bytes.length === 0) raise('IllegalArgumentException', 'Empty key');
  }
}

/** A MessageDigest, or a Mac, which needs a key. */
class Digester extends JavaObject {
  key: Uint8Array | undefined;
  private input: Uint8Array = new Uint8Array();

  constructor(
    readonly className: string,
    readonly algorithm: string,
    readonly hash: CHash,
  ) {
    super();
  }

  update(array: number[]): void {
    if (this.className === MAC && !this.key) raise('IllegalStateException', 'MAC not initialized');
    reserveItems(this.input.length);
    this.input = concatBytes(this.input, unsigned(array));
  }

  reset(): void {
    this.input = new Uint8Array();
  }

  finish(last: number[] = []): Thing[] {
    this.update(last);
    spend(2 * FUEL_PER_DIGEST + (this.key?.length ?? 0));
    const { hash, key, input } = this;
    this.reset();
    return byteArray(key ? hmac(hash, key, input) : hash(input));
  }
}

const DIGESTER_METHODS = methodsOf<Digester>()({
  'update(byte[])': (digester, array) => digester.update(array),
  'reset()': (digester) => digester.reset(),
  'getAlgorithm()': ({ algorithm }) => algorithm,
});

/** Groovy has these from 2.5 on. */
const groovyDigests = (inputOf: (target: Thing) => Input): MethodTable =>
  methodsOf<Thing>()({
    'md5()': (target) => hexDigestOf('md5', inputOf(target)),
    'sha256()': (target) => hexDigestOf('sha256', inputOf(target)),
    'digest(String)': (target, algorithm) => hexDigestOf(algorithm, inputOf(target)),
  });

const CODECS_DIGESTS = Object.keys(HASHES).flatMap((name) =>
  ['String', BYTES].flatMap((type): [string, (input: Input) => Thing][] => [
    [`${name}(${type})`, (input) => byteArray(digestOf(name, input))],
    [`${name}Hex(${type})`, (input) => hexDigestOf(name, input)],
  ]),
);

export const DIGEST_CLASSES: ClassDefinition[] = [
  {
    name: MESSAGE_DIGEST,
    statics: staticsOf({
      'getInstance(String)': (algorithm) => new Digester(MESSAGE_DIGEST, algorithm, hashNamed(algorithm)),
      'isEqual(byte[], byte[])': (left, right) => isSame([...left], [...right]),
    }),
    methods: {
      ...DIGESTER_METHODS,
      ...methodsOf<Digester>()({
        'digest()': (digester) => digester.finish(),
        'digest(byte[])': (digester, last) => digester.finish(last),
        'getDigestLength()': ({ hash }) => hash.outputLen,
      }),
    },
  },
  {
    name: MAC,
    statics: staticsOf({
      'getInstance(String)': (algorithm) =>
        new Digester(MAC, algorithm, hashNamed(algorithm, /^hmac(md5|sha\d+)$/i)),
    }),
    methods: {
      ...DIGESTER_METHODS,
      ...methodsOf<Digester>()({
        'init(SecretKeySpec)': (mac, key: SecretKey) => Object.assign(mac, { key: key.bytes }).reset(),
        'doFinal()': (mac) => mac.finish(),
        'doFinal(byte[])': (mac, last) => mac.finish(last),
        'getMacLength()': ({ hash }) => hash.outputLen,
      }),
    },
  },
  {
    name: SECRET_KEY,
    isAlso: ['javax.crypto.SecretKey', 'java.security.Key'],
    statics: staticsOf({
      'new(byte[], String)': (array, algorithm) => new SecretKey(unsigned(array), algorithm),
    }),
    methods: methodsOf<SecretKey>()({
      'getAlgorithm()': ({ algorithm }) => algorithm,
      'getEncoded()': ({ bytes }) => byteArray(bytes),
    }),
  },
  { name: CHAR_SEQUENCE, groovyMethods: groovyDigests(String) },
  { name: BYTES, groovyMethods: groovyDigests((array) => array as number[]) },
  {
    name: 'org.apache.commons.codec.digest.DigestUtils',
    statics: staticsOf(Object.fromEntries(CODECS_DIGESTS)),
  },
];
