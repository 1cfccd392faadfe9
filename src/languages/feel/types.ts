import { spend } from '../budget.ts';
import { asDateTime, FeelDate, isDuration } from './temporals.ts';
import { asSingle, FeelFunction, FeelRange, isContext, kindOf, STEP_FUEL, type FeelValue } from './values.ts';

export type FeelType =
  | { kind: 'simple'; name: string }
  | { kind: 'list' | 'range'; item: FeelType }
  | { kind: 'context'; entries: ReadonlyMap<string, FeelType> }
  | { kind: 'function'; parameters: FeelType[] }
  /** An item definition. Its base is found on use, since a type may contain itself. */
  | { kind: 'defined'; name: string; base(): FeelType; allows?(value: FeelValue): boolean };

export const ANY: FeelType = { kind: 'simple', name: 'Any' };

const NAMES = [
  'Any',
  'Null',
  'number',
  'string',
  'boolean',
  'date',
  'time',
  'date and time',
  'duration',
  'days and time duration',
  'years and months duration',
  'list',
  'context',
  'range',
  'function',
];

/** The standard's names, and the XML Schema and Java spellings that DMN tools write. */
const SIMPLE_TYPES = new Map([
  ...NAMES.map((name): [string, string] => [name.toLowerCase(), name]),
  ...['integer', 'int', 'long', 'double', 'decimal'].map((name): [string, string] => [name, 'number']),
  ['datetime', 'date and time'],
  ['daytimeduration', 'days and time duration'],
  ['yearmonthduration', 'years and months duration'],
]);

export const TYPE_NAMES: readonly string[] = NAMES;

export function simpleType(written: string): FeelType | undefined {
  const name = SIMPLE_TYPES.get(written.toLowerCase());
  return name === undefined ? undefined : { kind: 'simple', name };
}

/** Null belongs to every type. `instance of` looks only at the shape, and so leaves out allowed values. */
export function conforms(value: FeelValue, type: FeelType, checksAllowed = true): boolean {
  spend(STEP_FUEL);
  if (value === null) return true;
  const fits = (part: FeelValue, partType: FeelType): boolean => conforms(part, partType, checksAllowed);
  switch (type.kind) {
    case 'simple':
      return (
        type.name === 'Any' || type.name === kindOf(value) || (type.name === 'duration' && isDuration(value))
      );
    case 'list':
      return Array.isArray(value) && value.every((item) => fits(item, type.item));
    case 'range':
      return value instanceof FeelRange && fits(value.start, type.item) && fits(value.end, type.item);
    case 'context':
      return (
        isContext(value) &&
        [...type.entries].every(([key, entry]) => value.has(key) && fits(value.get(key) ?? null, entry))
      );
    case 'function':
      return (
        value instanceof FeelFunction &&
        (value.parameters ?? type.parameters).length === type.parameters.length
      );
    case 'defined':
      return fits(value, type.base()) && (!checksAllowed || (type.allows?.(value) ?? true));
  }
}

export function isInstance(value: FeelValue, type: FeelType): boolean {
  return value === null ? type.kind === 'simple' && type.name === 'Null' : conforms(value, type, false);
}

/** Applies the standard's implicit conversions. Undefined if none makes the value fit. */
export function coerce(value: FeelValue, type: FeelType): FeelValue | undefined {
  if (conforms(value, type)) return value;
  const candidates = [asSingle(value), [value], ...(value instanceof FeelDate ? [asDateTime(value)] : [])];
  return candidates.find((candidate) => conforms(candidate, type));
}
