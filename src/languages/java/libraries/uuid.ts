import { bytesToHex } from '@noble/hashes/utils.js';
import { spend } from '../../budget.ts';
import { isJavaValue } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { hashOfLong } from '../objects.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { damaged } from '../stored.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';
import { currentWorld } from '../world.ts';
import { digestOf } from './bytes/digests.ts';

const UUID = 'java.util.UUID';
const GROUP_LENGTHS = [8, 4, 4, 4, 12];
const FUEL_PER_UUID = 400;

class Uuid extends JavaObject {
  readonly className = UUID;

  /** 32 hexadecimal digits in lower case. */
  constructor(readonly digits: string) {
    super();
    spend(FUEL_PER_UUID);
  }

  get high(): bigint {
    return BigInt.asIntN(64, BigInt(`0x${this.digits.slice(0, 16)}`));
  }

  get low(): bigint {
    return BigInt.asIntN(64, BigInt(`0x${this.digits.slice(16)}`));
  }

  override equals(other: Thing): boolean {
    return other instanceof Uuid && other.digits === this.digits;
  }

  override hashCode(): number {
    return hashOfLong(this.high ^ this.low);
  }

  override compareTo(other: Thing): number | undefined {
    return other instanceof Uuid
      ? Math.sign(Number(this.high - other.high || this.low - other.low))
      : undefined;
  }

  override toString(): string {
    return this.digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }
}

function ofVersion(version: number, bytes: Uint8Array): Uuid {
  bytes[6] = ((bytes[6] ?? 0) & 0x0f) | (version << 4);
  bytes[8] = ((bytes[8] ?? 0) & 0x3f) | 0x80;
  return new Uuid(bytesToHex(bytes));
}

/** Java fills up a group that is too short, and cuts one that is too long. */
function parse(text: string): Uuid {
  if (text.length > 36) raise('IllegalArgumentException', 'UUID string too large');
  const groups = text.split('-');
  if (groups.length !== GROUP_LENGTHS.length)
    raise('IllegalArgumentException', `Invalid UUID string: ${text}`);
  const digits = GROUP_LENGTHS.map((length, index) => {
    const group = groups[index] ?? '';
    if (!/^[!-*,-~]{1,15}$/.test(group)) refuse(`a way to read "${text}" as a UUID`);
    const wrong = group.search(/[^\da-f]/i);
    if (wrong >= 0) raise('NumberFormatException', `Error at index ${wrong} in: "${group}"`);
    return group.padStart(length, '0').slice(-length);
  });
  return new Uuid(digits.join('').toLowerCase());
}

const digitsOf = (half: bigint): string => BigInt.asUintN(64, half).toString(16).padStart(16, '0');

export const UUID_CLASS: ClassDefinition = {
  name: UUID,
  bases: ['java.lang.Comparable', 'java.io.Serializable'],
  statics: staticsOf({
    'new(long, long)': (high, low) => new Uuid(digitsOf(high) + digitsOf(low)),
    'randomUUID()': () =>
      ofVersion(
        4,
        Uint8Array.from({ length: 16 }, () => currentWorld().context.random() * 256),
      ),
    'nameUUIDFromBytes(byte[])': (array) => ofVersion(3, digestOf('md5', array)),
    'fromString(String)': parse,
  }),
  methods: methodsOf<Uuid>()({
    'getMostSignificantBits()': ({ high }) => high,
    'getLeastSignificantBits()': ({ low }) => low,
    'version()': ({ digits }) => parseInt(digits.charAt(12), 16),
  }),
  restore: (stored) =>
    isJavaValue(stored) && typeof stored.value === 'string' ? parse(stored.value) : damaged(stored),
};
