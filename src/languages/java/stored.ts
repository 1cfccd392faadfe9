// Between Java's values and what a variable holds. JSON stays plain wherever it reads back as the same thing.
import { toStorable } from '../bounds.ts';
import { spend } from '../budget.ts';
import { CodeError } from '../errors.ts';
import { counted, FUEL_PER_ITEM } from '../sizes.ts';
import {
  entryOf,
  isJavaValue,
  isRecord,
  isTemporal,
  toText,
  type JavaValue,
  type TemporalKind,
  type TemporalValue,
  type Value,
} from '../values.ts';
import { definitionsOf } from './classes.ts';
import { JavaMap } from './collections/map.ts';
import { Double, isInt, storedNumber } from './numbers/numbers.ts';
import { descend } from './objects.ts';
import { Relic } from './relic.ts';
import { ARRAY_LIST, asListOf, classNameOf, JavaObject, type Thing } from './things.ts';

const TEMPORAL_CLASSES: Record<TemporalKind, string> = {
  date: 'java.time.LocalDate',
  time: 'java.time.LocalTime',
  dateTime: 'java.util.Date',
  duration: 'java.time.Duration',
};

const plainLists = new WeakSet<Thing[]>();

/** Whether it was made of a variable's plain JSON, which on the server may have been of any class. */
export const isFromPlainJson = (thing: Thing): boolean =>
  Array.isArray(thing)
    ? plainLists.has(thing)
    : thing instanceof JavaObject && thing.isFromPlainJson === true;

/** Also for what is worked out from such a thing, whose class is no better known. */
export function asFromPlainJson<Made extends Thing[] | JavaObject>(made: Made): Made {
  if (Array.isArray(made)) plainLists.add(made);
  else made.isFromPlainJson = true;
  return made;
}

function fromNumber(value: number): Thing {
  if (isInt(value)) return value;
  if (Number.isSafeInteger(value)) return BigInt(value);
  if (!Number.isInteger(value) || Math.abs(value) >= 2 ** 63) return asFromPlainJson(new Double(value));
  return new Relic(
    'java.lang.Long',
    value,
    `the last digits of ${value}, which JSON has lost. Give it as text`,
  );
}

let restoreOfProject: (stored: JavaValue) => Thing | undefined = () => undefined;

/** Groovy says here how to make an object of a project's own class again. */
export function restoreProjectObjectsBy(restore: typeof restoreOfProject): void {
  restoreOfProject = restore;
}

function restored(className: string, stored: JavaValue | TemporalValue): Thing {
  const definition = definitionsOf(className).find((one) => one.restore !== undefined);
  if (definition?.restore) return definition.restore(stored);
  if (!isJavaValue(stored)) return new Relic(className, stored);
  if (stored.isList === true && Array.isArray(stored.value))
    return asListOf(className, stored.value.map(fromStored));
  const fields = isRecord(stored.value) ? stored.value : {};
  const fieldNamed = (name: string): Thing | undefined => {
    const field = entryOf(fields, name);
    return field === undefined ? undefined : fromStored(field);
  };
  return restoreOfProject(stored) ?? new Relic(className, stored, undefined, fieldNamed);
}

/** JUEL's counters are such, and are read often. */
export function isSmallLong(stored: JavaValue): stored is JavaValue & { value: number } {
  const { class: className, value, digits } = stored;
  return className === 'java.lang.Long' && Number.isSafeInteger(value) && digits === String(value as number);
}

/** A map is filled when it is first used, so a condition on one field of a large variable stays quick. */
export function fromStored(value: Value): Thing {
  if (typeof value === 'number') return fromNumber(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return asFromPlainJson(counted(value).map(fromStored));
  if (isJavaValue(value)) return isSmallLong(value) ? BigInt(value.value) : restored(value.class, value);
  if (!isTemporal(value)) return asFromPlainJson(JavaMap.over(value, fromStored));
  const made = restored(TEMPORAL_CLASSES[value.$type], value);
  return made instanceof JavaObject ? asFromPlainJson(made) : made;
}

function store(thing: Thing): Value {
  spend(FUEL_PER_ITEM);
  if (typeof thing === 'bigint') return storedNumber(thing);
  if (typeof thing !== 'object' || thing === null) return thing;
  const className = classNameOf(thing);
  if (thing instanceof JavaObject)
    return descend(() => (thing.stored ? thing.stored(store) : javaValue(className, thing.toString())));
  const items = descend(() => thing.map(store));
  return className === ARRAY_LIST ? items : javaValue(className, items, { isList: true });
}

export function toStored(thing: Thing): Value {
  if (typeof thing === 'boolean' || thing === null) return thing;
  return typeof thing === 'bigint' || thing instanceof Double ? store(thing) : toStorable(store(thing));
}

/** `value` is what other languages and the page see. */
export function javaValue(className: string, value: Value, details: Record<string, Value> = {}): JavaValue {
  return { ...details, $type: 'java', class: className, value };
}

/** For a `restore` that is given what no script has stored. */
export function damaged(stored: JavaValue | TemporalValue): never {
  const kind = isJavaValue(stored) ? stored.class : stored.$type;
  throw new CodeError(
    'unsupported',
    `A variable says that it is a ${kind}, but holds ${toText(stored).slice(0, 40)}`,
  );
}
