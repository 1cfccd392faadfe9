import { callMethod } from '../java/members.ts';
import { counted, describe, fail, integerIn, isNumeric, isSame, textOf, type Thing } from '../java/things.ts';
import { isFirstEdition, type CodeContext } from '../../language.ts';
import { momentAt, timeOf } from '../../moments.ts';
import { entryOf } from '../../values.ts';
import { isEmpty, operate } from './operators.ts';

type Functions = Record<string, (first: Thing, rest: Thing[], context: CodeContext) => Thing>;

/** Their first argument is the name of a variable, with or without quotes, and it may be unset. */
export const VARIABLE_FUNCTION = /^(variables|vars|var):/;

const ALIASES: Record<string, string> = {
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
};

const comparing =
  (operator: string): Functions[string] =>
  (value, [other = null], context) =>
    operate(operator, value, other, context, false);

function holds(whole: Thing, part: Thing, context: CodeContext): boolean {
  const isSearchable = typeof whole === 'string' || Array.isArray(whole);
  return isSearchable && callMethod(whole, 'contains', [part], context) === true;
}

const OF_VARIABLES: Functions = {
  get: (value) => value,
  getOrDefault: (value, [fallback = null]) => value ?? fallback,
  exists: (value) => value !== null,
  isEmpty,
  isNotEmpty: (value) => !isEmpty(value),
  equals: comparing('=='),
  notEquals: comparing('!='),
  lt: comparing('<'),
  lte: comparing('<='),
  gt: comparing('>'),
  gte: comparing('>='),
  contains: (value, parts, context) => parts.every((part) => holds(value, part, context)),
  containsAny: (value, parts, context) => parts.some((part) => holds(value, part, context)),
};

/** A list, one value, or text such as `"a", "b"` or `1, 2`. Items are compared as text. */
function itemsIn(thing: Thing): string[] {
  if (typeof thing !== 'string') return counted([thing].flat()).map((item) => textOf(item));
  const written = counted(thing).match(/"[^"]*"|[^,\s][^,]*/g) ?? [];
  return counted(written).map((item) => {
    if (item.startsWith('"')) return item.slice(1, -1);
    return isNumeric(item) ? String(Number(item)) : item.trim();
  });
}

/** Whether the collection has each of the values. */
function found(collection: Thing, [values = null]: Thing[]): boolean[] {
  const items = new Set(itemsIn(collection));
  return itemsIn(values).map((item) => items.has(item));
}

const dateOf = (date: Thing, { timeZone }: CodeContext): Thing => momentAt(timeOf(date, timeZone));

const shifting =
  (direction: string): Functions[string] =>
  (date, amounts, context) =>
    ['Years', 'Months', 'Days'].reduce(
      (shifted, unit, index) =>
        callMethod(shifted, direction + unit, [integerIn(amounts[index] ?? 0)], context),
      dateOf(date, context),
    );

/** Those of decision tables. */
const OF_VALUES: Functions = {
  'collection:allOf': (collection, values) => !found(collection, values).includes(false),
  'collection:anyOf': (collection, values) => found(collection, values).includes(true),
  'collection:noneOf': (collection, values) => !found(collection, values).includes(true),
  'collection:notAllOf': (collection, values) => found(collection, values).includes(false),
  'date:toDate': (date, _rest, context) => dateOf(date, context),
  'date:now': (_first, _rest, context) =>
    callMethod(momentAt(context.now), 'withTimeAtStartOfDay', [], context),
  'date:addDate': shifting('plus'),
  'date:subtractDate': shifting('minus'),
};

function base64(value: Thing): Thing {
  if (value === null) return null;
  if (typeof value !== 'string') return fail(`base64 needs text, not ${describe(value)}`);
  return counted(
    btoa(Array.from(new TextEncoder().encode(counted(value)), (byte) => String.fromCharCode(byte)).join('')),
  );
}

function taskWithId(id: Thing, _rest: Thing[], { engine }: CodeContext): Thing {
  const task = engine?.taskWithId(textOf(id));
  if (!task) return null;
  const { name, description, assignee, owner = null, category = null, priority, taskDefinitionKey } = task;
  const dueDate = task.dueDate === null ? null : momentAt(task.dueDate);
  return {
    id: textOf(id),
    name,
    description,
    assignee,
    owner,
    category,
    priority,
    dueDate,
    taskDefinitionKey,
  };
}

/** Unlike JUEL's operators, these convert nothing, and only `equals` can hold of a variable that is not set. */
const LATER_OF_VARIABLES: Functions = {
  exist: (value) => value !== null,
  base64,
  equals: (value, [other]) => isSame(value, other),
  notEquals: (value, [other]) => value !== null && !isSame(value, other),
  lte: (value, rest, context) => value !== null && comparing('<=')(value, rest, context),
  gte: (value, rest, context) => value !== null && comparing('>=')(value, rest, context),
};

const LATER_OF_VALUES: Functions = {
  'task:get': taskWithId,
  'collection:contains': (collection, values) => !found(collection, values).includes(false),
  'collection:containsAny': (collection, values) => found(collection, values).includes(true),
  'collection:notContains': (collection, values) => !found(collection, values).includes(true),
  'collection:notContainsAny': (collection, values) => found(collection, values).includes(false),
};

/** Undefined if Flowable has no function of that name. */
export function findFlowableFunction(
  fullName: string,
  [first = null, ...rest]: Thing[],
  context: CodeContext,
): Thing | undefined {
  const written = fullName.replace(VARIABLE_FUNCTION, '');
  const name = entryOf(ALIASES, written) ?? written;
  const find = (later: Functions, earlier: Functions): Functions[string] | undefined =>
    (isFirstEdition(context) ? undefined : entryOf(later, name)) ?? entryOf(earlier, name);
  if (written === fullName) return find(LATER_OF_VALUES, OF_VALUES)?.(first, rest, context);
  return find(LATER_OF_VARIABLES, OF_VARIABLES)?.(context.get(textOf(first)) ?? null, rest, context);
}
