import { fromWallTime } from '../../time/dates.ts';
import { addDuration, DAY, parseDuration } from '../../time/durations.ts';
import { isInstance } from '../java/classes.ts';
import { isArrayOrCollection, itemsOf } from '../java/collections/iteration.ts';
import { findName } from '../java/host-bean.ts';
import { findDouble, isNumber, toDouble } from '../java/numbers/numbers.ts';
import { describe, isSame, textOf } from '../java/objects.ts';
import { fromStored, toStored } from '../java/stored.ts';
import type { Thing } from '../java/things.ts';
import { currentWorld } from '../java/world.ts';
import { momentAt, onCalendar, timeOf, zoneOffset } from '../moments.ts';
import { counted } from '../sizes.ts';
import { entryOf, withoutJavaTypes } from '../values.ts';
import { asLong, fail } from './coercion.ts';
import { alike } from './lenient.ts';
import { isEmpty, isInOrder } from './operators.ts';

type Functions = Record<string, (first: Thing, ...rest: Thing[]) => Thing>;

/** Their first argument is the name of a variable, with or without quotes, and it may be unset. */
export const VARIABLE_FUNCTION = /^(variables|vars|var):/;

const ALIASES: Record<string, string> = {
  exist: 'exists',
  empty: 'isEmpty',
  notEmpty: 'isNotEmpty',
  eq: 'equals',
  ne: 'notEquals',
  lessThan: 'lt',
  lowerThan: 'lt',
  lessThanOrEquals: 'lte',
  lowerThanOrEquals: 'lte',
  greaterThan: 'gt',
  greaterThanOrEquals: 'gte',
  fn_date: 'date:toDate',
  fn_now: 'date:now',
  fn_addDate: 'date:addDate',
  fn_subtractDate: 'date:subtractDate',
  'collection:contains': 'collection:allOf',
  'collection:containsAny': 'collection:anyOf',
  'collection:notContains': 'collection:noneOf',
  'collection:notContainsAny': 'collection:notAllOf',
};

/** Unlike JUEL's operator, this converts nothing but one class of number into another. */
function isEqual(left: Thing, right: Thing): boolean {
  return isNumber(left) && isNumber(right) ? toDouble(left) === toDouble(right) : isSame(left, right);
}

/** A JSON node counts as the data in it. */
const dataOf = (thing: Thing): Thing =>
  isInstance(thing, 'JsonNode') ? fromStored(withoutJavaTypes(toStored(thing))) : thing;

function holds(whole: Thing, part: Thing): boolean {
  if (typeof whole === 'string') return counted(whole).includes(textOf(part));
  return isArrayOrCollection(whole) && itemsOf(whole).some((item) => isEqual(item, part));
}

const comparing =
  (operator: string): Functions[string] =>
  (value, other = null) =>
    value !== null && isInOrder(operator, ...alike(value, other));

function base64(value: Thing): Thing {
  if (value === null) return null;
  const bytes = isInstance(value, 'byte[]') ? itemsOf(value).map((byte) => Number(byte) & 0xff) : undefined;
  if (!bytes && typeof value !== 'string') return fail(`base64 needs text, not ${describe(value)}`);
  const signs = Array.from(bytes ?? new TextEncoder().encode(counted(textOf(value))), (byte) =>
    String.fromCharCode(byte),
  );
  return counted(btoa(signs.join('')));
}

const OF_VARIABLES: Functions = {
  get: (value) => value,
  getOrDefault: (value, fallback = null) => value ?? fallback,
  exists: (value) => value !== null,
  isEmpty: (value) => isEmpty(dataOf(value)),
  isNotEmpty: (value) => !isEmpty(dataOf(value)),
  equals: (value, other = null) => isEqual(value, other),
  notEquals: (value, other = null) => value !== null && !isEqual(value, other),
  lt: comparing('<'),
  lte: comparing('<='),
  gt: comparing('>'),
  gte: comparing('>='),
  contains: (value, ...parts) => parts.every((part) => holds(dataOf(value), part)),
  containsAny: (value, ...parts) => parts.some((part) => holds(dataOf(value), part)),
  base64,
};

/** A list, one value, or text such as `"a", "b"` or `1, 2`. Items are compared as text. */
function itemsIn(given: Thing): string[] {
  const thing = dataOf(given);
  if (typeof thing !== 'string')
    return (isArrayOrCollection(thing) ? itemsOf(thing) : [thing]).map((item) =>
      isNumber(item) ? String(toDouble(item)) : textOf(item),
    );
  const written = counted(thing).match(/"[^"]*"|[^,\s][^,]*/g) ?? [];
  return counted(written).map((item) =>
    item.startsWith('"') ? item.slice(1, -1) : String(findDouble(item) ?? item.trim()),
  );
}

/** Whether the collection has each of the values. */
function found(collection: Thing, values: Thing = null): boolean[] {
  const items = new Set(itemsIn(collection));
  return itemsIn(values).map((item) => items.has(item));
}

const timeIn = (date: Thing): number =>
  timeOf(withoutJavaTypes(toStored(date)), currentWorld().context.timeZone);

const shifting =
  (direction: bigint): Functions[string] =>
  (date, ...amounts) => {
    const { timeZone } = currentWorld().context;
    const time = ['Y', 'M', 'D'].reduce((shifted, unit, index) => {
      const amount = Number(direction * asLong(amounts[index] ?? 0));
      return onCalendar(() =>
        addDuration(shifted, parseDuration(`P${Math.abs(amount)}${unit}`), timeZone, amount < 0 ? -1 : 1),
      );
    }, timeIn(date));
    return fromStored(momentAt(time));
  };

function startOfToday(): Thing {
  const { now, timeZone } = currentWorld().context;
  const midnight = Math.floor((now + zoneOffset(now, timeZone)) / DAY) * DAY;
  return fromStored(momentAt(onCalendar(() => fromWallTime(midnight, timeZone))));
}

function taskWithId(id: Thing): Thing {
  const task = currentWorld().context.engine?.taskWithId(textOf(id));
  if (!task) return null;
  const { name, description, assignee, owner = null, category = null, priority, taskDefinitionKey } = task;
  const dueDate = task.dueDate === null ? null : momentAt(task.dueDate);
  return fromStored({
    id: textOf(id),
    name,
    description,
    assignee,
    owner,
    category,
    priority,
    dueDate,
    taskDefinitionKey,
  });
}

const OF_VALUES: Functions = {
  'task:get': taskWithId,
  'collection:allOf': (collection, values) => !found(collection, values).includes(false),
  'collection:anyOf': (collection, values) => found(collection, values).includes(true),
  'collection:noneOf': (collection, values) => !found(collection, values).includes(true),
  'collection:notAllOf': (collection, values) => found(collection, values).includes(false),
  'date:toDate': (date) => fromStored(momentAt(timeIn(date))),
  'date:now': startOfToday,
  'date:addDate': shifting(1n),
  'date:subtractDate': shifting(-1n),
};

/** Undefined if Flowable has no function of that name. */
export function findFlowableFunction(fullName: string, [first = null, ...rest]: Thing[]): Thing | undefined {
  const written = fullName.replace(VARIABLE_FUNCTION, '');
  const name = entryOf(ALIASES, written) ?? written;
  if (written === fullName) return entryOf(OF_VALUES, name)?.(first, ...rest);
  const isSet = currentWorld().context.get(textOf(first), true) !== undefined;
  return entryOf(OF_VARIABLES, name)?.(isSet ? (findName(textOf(first)) ?? null) : null, ...rest);
}
