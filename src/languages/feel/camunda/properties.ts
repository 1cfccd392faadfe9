import { propertyOf } from '../properties.ts';
import { DayDuration, FeelTime } from '../temporals.ts';
import { isContext, reserveItems, type FeelValue } from '../values.ts';
import { inWholeSeconds, withOffset } from './temporal-text.ts';

/** Seconds are whole, and a time in a named zone has an offset too. */
export function camundaPropertyOf(value: FeelValue, name: string): FeelValue {
  if (isContext(value)) return value.get(name) ?? null;
  if (Array.isArray(value)) {
    reserveItems(value.length);
    return value.map((item) => camundaPropertyOf(item, name));
  }
  if (value instanceof DayDuration) return propertyOf(inWholeSeconds(value), name);
  const property = propertyOf(
    value instanceof FeelTime && name === 'time offset' ? withOffset(value) : value,
    name,
  );
  return typeof property === 'number' ? Math.trunc(property) : property;
}
