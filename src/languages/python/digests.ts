import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { spend } from '../budget.ts';
import { CodeError } from '../errors.ts';
import { entryOf } from '../values.ts';

const FUEL_PER_DIGEST = 2000;
const FUEL_PER_DIGIT = 2;
const DIGESTS: Record<string, (data: Uint8Array) => Uint8Array> = { md5, sha1, sha256, sha512 };

/** The data and its digest are both in hexadecimal. */
export function digestOf(algorithm: string, data: string): string {
  spend(FUEL_PER_DIGEST + data.length * FUEL_PER_DIGIT);
  const digest = entryOf(DIGESTS, algorithm);
  if (!digest) throw new CodeError('runtime', `There is no digest "${algorithm}"`);
  return bytesToHex(digest(hexToBytes(data)));
}
