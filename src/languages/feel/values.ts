import { MAX_CHARACTERS, MAX_ITEMS, tooLarge } from '../bounds.ts';
import { spend } from '../budget.ts';
import type { Decimal } from './decimals.ts';
import type { Scope } from './scope.ts';
import type { Temporal } from './temporals.ts';

/** A map, so that no key can lead to a prototype. */
export type FeelContext = ReadonlyMap<string, FeelValue>;
export type FeelValue =
  | null
  | boolean
  | number
  | Decimal
  | string
  | FeelValue[]
  | FeelContext
  | Temporal
  | FeelRange
  | FeelFunction;

export type Comparator = '<' | '<=' | '>' | '>=' | '=' | '!=';

/** The fuel for looking at one value. */
export const STEP_FUEL = 10;

export class FeelRange {
  readonly kind = 'range';

  constructor(
    readonly start: FeelValue,
    readonly end: FeelValue,
    readonly startIncluded: boolean,
    readonly endIncluded: boolean,
    /** Set if it was written as a comparison, such as `< 10`. */
    readonly comparator?: Comparator,
  ) {}

  static comparing(comparator: Comparator, limit: FeelValue): FeelRange {
    const included = comparator !== '!=' && comparator.endsWith('=');
    if (comparator.startsWith('<')) return new FeelRange(null, limit, false, included, comparator);
    if (comparator.startsWith('>')) return new FeelRange(limit, null, included, false, comparator);
    return new FeelRange(limit, limit, included, included, comparator);
  }
}

/** By position, or by name. */
export type Arguments = FeelValue[] | FeelContext;

export class FeelFunction {
  readonly kind = 'function';

  constructor(
    readonly call: (args: Arguments, caller: Scope) => FeelValue,
    /** Their names. Undefined for a function with several signatures. */
    readonly parameters?: readonly string[],
  ) {}
}

export function isContext(value: unknown): value is FeelContext {
  return value instanceof Map;
}

/** The name of the value's type, as FEEL spells it. */
export function kindOf(value: FeelValue): string {
  if (value === null) return 'Null';
  if (typeof value !== 'object') return typeof value;
  if (Array.isArray(value)) return 'list';
  return isContext(value) ? 'context' : value.kind;
}

export function asList(value: FeelValue): FeelValue[] {
  return Array.isArray(value) ? value : [value];
}

/** A list of one item stands for that item wherever a single value is needed. */
export function asSingle(value: FeelValue): FeelValue {
  return Array.isArray(value) && value.length === 1 ? (value[0] ?? null) : value;
}

/** Pays for a list before it is made or walked. */
export function reserveItems(count: number): void {
  if (count > MAX_ITEMS) throw tooLarge();
  spend(count * STEP_FUEL);
}

/** Pays for a text before it is made or walked. */
export function reserveCharacters(count: number): void {
  if (count > MAX_CHARACTERS) throw tooLarge();
  spend(count);
}

export function joined(parts: string[], delimiter: string): string {
  reserveCharacters(parts.reduce((sum, part) => sum + part.length + delimiter.length, 0));
  return parts.join(delimiter);
}
