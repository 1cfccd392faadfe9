import { spend } from '../../budget.ts';
import { isInstance } from '../classes.ts';
import { isArrayOrCollection, itemsOf } from '../collections/iteration.ts';
import { JavaMap } from '../collections/map.ts';
import { ENUM } from '../enums.ts';
import { callMethod } from '../members.ts';
import { isNumber } from '../numbers/numbers.ts';
import { descend, textOf } from '../objects.ts';
import { findText } from '../signatures.ts';
import { Character } from '../text/character.ts';
import { classNameOf, kindOf, refuse, type Thing } from '../things.ts';

const FUEL_PER_VALUE = 30;

/** How one library makes JSON of Java's objects, where the libraries differ. */
export interface Conversion {
  library: string;
  /** Comes first. Gives undefined to pass. */
  special(thing: NonNullable<Thing>, convert: (part: Thing) => Thing): Thing | undefined;
  nullKey(): string;
  /** Whether an entry with this value is left out. */
  isDropped?(value: Thing): boolean;
}

function convertMap(map: JavaMap, conversion: Conversion, convert: (part: Thing) => Thing): JavaMap {
  const made = new JavaMap();
  for (const { key, value } of map.entries()) {
    if (conversion.isDropped?.(value)) continue;
    const isSimple = typeof key !== 'object' || isNumber(key) || isInstance(key, 'CharSequence');
    if (key !== null && !isSimple && !isInstance(key, ENUM))
      refuse(`a way to make a ${kindOf(key)} a key of JSON`);
    const name = key === null ? conversion.nullKey() : textOf(key);
    if (made.entryOf(name)) refuse(`JSON with the key "${name}" twice`);
    made.put(name, convert(value));
  }
  return made;
}

/** The data is a copy, and shares nothing with the thing. */
export function dataFromJava(thing: Thing, conversion: Conversion): Thing {
  spend(FUEL_PER_VALUE);
  if (thing === null) return null;
  const convert = (part: Thing): Thing => descend(() => dataFromJava(part, conversion));
  const special = conversion.special(thing, convert);
  if (special !== undefined) return special;
  if (typeof thing !== 'object' || isNumber(thing)) return thing;
  if (thing instanceof JavaMap) return convertMap(thing, conversion, convert);
  if (isArrayOrCollection(thing)) return itemsOf(thing).map(convert);
  if (thing instanceof Character || classNameOf(thing) === 'java.util.UUID') return textOf(thing);
  if (isInstance(thing, ENUM)) return callMethod(thing, 'name', []);
  return findText(thing) ?? refuse(`the JSON that ${conversion.library} makes of a ${kindOf(thing)}`);
}

/** Undefined unless it is a Date or a Calendar. */
export function findMillis(thing: Thing): bigint | undefined {
  if (isInstance(thing, 'java.util.Calendar'))
    return BigInt(textOf(callMethod(thing, 'getTimeInMillis', [])));
  return isInstance(thing, 'java.util.Date') ? BigInt(textOf(callMethod(thing, 'getTime', []))) : undefined;
}

/** In UTC, as `2031-03-09T08:07:06.000`. */
export function isoTextOf(millis: bigint): string {
  const date = new Date(Number(millis));
  const year = date.getUTCFullYear();
  return year > 1582 && year <= 9999
    ? date.toISOString().slice(0, -1)
    : refuse('the JSON of a date before 1583 or after 9999');
}
