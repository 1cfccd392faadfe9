import { isJavaValue, isRecord, isTemporal, type JavaValue, type Value } from '../values.ts';

const EXACT_DIGITS = 15;

/** MicroPython reads a float that has more digits than this, or an exponent, as one of its neighbours. */
export function isParsedExactly(digits: string): boolean {
  return digits.length <= EXACT_DIGITS + 1 && !/e/i.test(digits);
}

/** The eight bytes of a float in hexadecimal, the lowest first. */
export function bitsOf(number: number): string {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setFloat64(0, number, true);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** As Python's `repr`. */
export function floatText(number: number): string {
  if (Number.isNaN(number)) return 'nan';
  if (number < 0 || Object.is(number, -0)) return `-${floatText(-number)}`;
  if (number === Infinity) return 'inf';
  if (number >= 1e16 || (number > 0 && number < 1e-4))
    return number.toExponential().replace(/(e[+-])(\d)$/, '$10$2');
  return Number.isInteger(number) ? `${number}.0` : String(number);
}

function encodeTyped({ class: className, value, digits, names }: JavaValue): unknown {
  if (className === 'collections.namedtuple' && Array.isArray(names)) return { names, items: encode(value) };
  if (className === 'java.time.ZoneId' && typeof value === 'string') return { zone: value };
  if (typeof value !== 'number') return encode(value);
  if (/\.(Double|Float)$/.test(className)) return { float: bitsOf(value) };
  if (typeof digits !== 'string') return encode(value);
  return className === 'java.math.BigDecimal' ? { decimal: digits } : { int: digits };
}

/** A value as the prelude's `revive` takes it. MicroPython's JSON reader loses the order of keys, so maps travel as lists. */
export function encode(value: Value): unknown {
  if (typeof value === 'number')
    return Number.isSafeInteger(value) || isParsedExactly(String(value)) ? value : { float: bitsOf(value) };
  if (Array.isArray(value)) return value.map(encode);
  if (isJavaValue(value)) return encodeTyped(value);
  if (isTemporal(value) || !isRecord(value)) return value;
  return { entries: Object.entries(value).flatMap(([key, entry]) => [key, encode(entry)]) };
}
