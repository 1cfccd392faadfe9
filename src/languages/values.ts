/** What a variable can hold. Values are JSON, so they survive storage, and are never changed in place. */
export type Value = null | boolean | number | string | Value[] | { [key: string]: Value };
export type Variables = Record<string, Value>;

export type TemporalKind = 'date' | 'time' | 'dateTime' | 'duration';
/** A date, time or duration. The tag tells it from text after a store and restore. */
export type TemporalValue = { $type: TemporalKind; iso: string };

/**
 * What a Java engine's script has stored, where JSON alone would lose its class, digits or order. Only scripts
 * of those engines, and what copies or shows a variable, meet one: to all else it is its `value`.
 */
export type JavaValue = { $type: 'java'; class: string; value: Value } & {
  /** A number's exact digits, or whatever else its class needs to make it again. */
  [detail: string]: Value;
};

const TEMPORAL_KINDS: readonly unknown[] = ['date', 'time', 'dateTime', 'duration'];

export function temporal(kind: TemporalKind, iso: string): TemporalValue {
  return { $type: kind, iso };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isTemporal(value: unknown): value is TemporalValue {
  return isObject(value) && TEMPORAL_KINDS.includes(value.$type) && typeof value.iso === 'string';
}

export function isJavaValue(value: unknown): value is JavaValue {
  return isObject(value) && value.$type === 'java' && typeof value.class === 'string' && 'value' in value;
}

export function isRecord(value: unknown): value is Variables {
  return isObject(value) && !isTemporal(value) && !isJavaValue(value);
}

/** Reads an entry without reaching the prototype, since keys come from users. */
export function entryOf<Entry>(record: Readonly<Record<string, Entry>>, key: string): Entry | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Values never change, so what was found of one holds. */
const untyped = new WeakMap<object, Value>();

function findUntyped(value: Value[] | Variables): Value {
  const parts = Object.values(value);
  const plainParts = parts.map(withoutJavaTypes);
  if (plainParts.every((part, index) => part === parts[index])) return value;
  if (Array.isArray(value)) return plainParts;
  return Object.fromEntries(Object.keys(value).map((key, index) => [key, plainParts[index] ?? null]));
}

/** The value itself, unless it holds a `JavaValue`. */
export function withoutJavaTypes<Given extends Value | undefined>(value: Given): Given {
  if (typeof value !== 'object' || value === null) return value;
  if (isJavaValue(value)) return withoutJavaTypes(value.value) as Given;
  let found = untyped.get(value);
  if (found === undefined) untyped.set(value, (found = findUntyped(value)));
  return found as Given;
}

/** The value as plain JSON, with dates and durations as ISO 8601 text. */
export function toPlain(value: Value): Value {
  if (isTemporal(value)) return value.iso;
  if (isJavaValue(value)) return toPlain(value.value);
  if (Array.isArray(value)) return value.map(toPlain);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, toPlain(entry)]));
}

/** As JSON, in which a number of Java's keeps all its digits. Dates are text, unless they are to keep their tags. */
export function toJsonText(value: Value, tagsDates = false): string {
  if (withoutJavaTypes(value) === value) return JSON.stringify(tagsDates ? value : toPlain(value));
  const textOf = (part: Value): string => toJsonText(part, tagsDates);
  if (isJavaValue(value)) return digitsOf(value) ?? textOf(value.value);
  if (Array.isArray(value)) return `[${value.map(textOf).join()}]`;
  const entries = Object.entries(value ?? {}).map(
    ([key, entry]) => `${JSON.stringify(key)}:${textOf(entry)}`,
  );
  return `{${entries.join()}}`;
}

function digitsOf({ value, digits }: JavaValue): string | undefined {
  return typeof value === 'number' && typeof digits === 'string' ? digits : undefined;
}

/** The value as it reads inside a text. */
export function toText(value: Value): string {
  if (isJavaValue(value)) return digitsOf(value) ?? toText(value.value);
  if (isTemporal(value)) return value.iso;
  if (value === null) return '';
  return typeof value === 'object' ? toJsonText(value) : String(value);
}

/** The value as it reads in a message: quoted, and cut short if long. */
export function describeValue(value: Value, maxLength = 80): string {
  const text = isTemporal(value) ? value.iso : toJsonText(value);
  return text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text;
}

export function sameValue(left: Value | undefined, right: Value | undefined): boolean {
  if (left === right) return true;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => sameValue(item, right[index]));
  }
  if (!isObject(left) || !isObject(right)) return false;
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => sameValue(left[key], entryOf(right, key)))
  );
}
