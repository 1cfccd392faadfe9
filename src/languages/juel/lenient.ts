import { isInstance } from '../java/classes.ts';
import { Double, isNumber } from '../java/numbers/numbers.ts';
import { toStored } from '../java/stored.ts';
import type { Thing } from '../java/things.ts';
import { currentWorld } from '../java/world.ts';
import { lengthOf, timeOf } from '../moments.ts';
import { isTemporal, withoutJavaTypes } from '../values.ts';
import { asDouble } from './coercion.ts';

/** Milliseconds, by which a date, a time or a duration can be ordered. Undefined for anything else. */
function magnitudeOf(thing: Thing): Double | undefined {
  if (!isInstance(thing, 'Dated') && !isInstance(thing, 'TemporalAmount')) return undefined;
  const value = withoutJavaTypes(toStored(thing));
  if (!isTemporal(value)) return undefined;
  if (value.$type === 'duration') return new Double(lengthOf(value.iso));
  const moment = value.$type === 'time' ? `2000-01-01T${value.iso}` : value;
  return new Double(timeOf(moment, currentWorld().context.timeZone));
}

/** What a bare expression compares: numbers of any class by their size, and dates of any class with ISO 8601 text. */
export function alike(left: Thing, right: Thing): [Thing, Thing] {
  if (left === null || right === null) return [left, right];
  const isWhole = (thing: Thing): boolean => typeof thing === 'number' || typeof thing === 'bigint';
  if (isWhole(left) && isWhole(right)) return [left, right];
  if (isNumber(left) || isNumber(right)) return [new Double(asDouble(left)), new Double(asDouble(right))];
  const magnitudes = [magnitudeOf(left), magnitudeOf(right)];
  if (!magnitudes.some(Boolean)) return [left, right];
  const read = (thing: Thing): Thing =>
    typeof thing === 'string' ? new Double(timeOf(thing, currentWorld().context.timeZone)) : thing;
  return [magnitudes[0] ?? read(left), magnitudes[1] ?? read(right)];
}
