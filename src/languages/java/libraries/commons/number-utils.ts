import { reserveItems } from '../../../sizes.ts';
import type { ClassDefinition } from '../../classes.ts';
import { Double, findDouble, findWhole } from '../../numbers/numbers.ts';
import { staticsOf } from '../../signatures.ts';
import { refuse } from '../../things.ts';
import type { Text } from './string-tests.ts';

/** Java also reads the digits of other scripts, and fractions in hexadecimal. */
function plain(text: Text): string {
  reserveItems(text?.length ?? 0);
  return /(?![0-9])\p{Nd}|0x[^p]{0,40}p/iu.test(text ?? '')
    ? refuse(`a way to read "${text?.slice(0, 40)}" as a number`)
    : (text ?? '');
}

const toInt = (text: Text, fallback = 0): number => Number(findWhole(plain(text), 32) ?? fallback);
const toLong = (text: Text, fallback = 0n): bigint => findWhole(plain(text), 64) ?? fallback;
const toDouble = (text: Text, fallback = 0): Double => new Double(findDouble(plain(text)) ?? fallback);

/** Versions differ on a leading plus or zero, a last point, and the marks of Java's literals. */
function isNumber(given: Text): boolean {
  const text = plain(given);
  if (/^-?(0|[1-9]\d*|\d*\.\d+)([eE][+-]?\d+)?$/.test(text)) return true;
  const mayBeLiteral = /^[+-]?(0x[\da-f]+|(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?[dfl]?)$/i.test(text);
  return mayBeLiteral && refuse(`one answer to whether "${text.slice(0, 40)}" is a number`);
}

const SHARED = staticsOf({
  'toInt(String?)': toInt,
  'toInt(String?, int)': toInt,
  'toLong(String?)': toLong,
  'toLong(String?, long)': toLong,
  'toDouble(String?)': toDouble,
  'toDouble(String?, double)': toDouble,
  'isDigits(String?)': (text) => /^\d+$/.test(plain(text)),
  'isNumber(String?)': isNumber,
});

export const NUMBER_UTILS_CLASSES: ClassDefinition[] = [
  {
    name: 'org.apache.commons.lang3.math.NumberUtils',
    statics: {
      ...SHARED,
      ...staticsOf({
        'isCreatable(String?)': isNumber,
        'isParsable(String?)': (text) => /^-?(\d+|\d*\.\d+)$/.test(plain(text)),
      }),
    },
  },
  { name: 'org.apache.commons.lang.math.NumberUtils', statics: SHARED },
];
