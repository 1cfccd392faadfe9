import { spend } from '../../budget.ts';
import { CodeError } from '../../errors.ts';
import { lookUp, propertyOfAccessor } from '../../execution.ts';
import { HostObject } from '../../host-object.ts';
import { isFirstEdition, type CodeContext } from '../../language.ts';
import type { Library } from '../../library.ts';
import { momentAt } from '../../moments.ts';
import { entryOf, isTemporal } from '../../values.ts';
import { LIST_METHODS, MAP_METHODS } from './collections.ts';
import { DATE_METHODS, magnitudeOf } from './dates.ts';
import { findDecisionResultMethod } from './decision-results.ts';
import { NUMBER_METHODS } from './numbers.ts';
import { spin, SPIN_METHODS } from './spin.ts';
import { compareTexts, STRING_METHODS } from './strings.ts';
import {
  counted,
  describe,
  fail,
  integerIn,
  isMap,
  isSame,
  numberIn,
  put,
  textOf,
  toHost,
  type Methods,
  type Thing,
} from './things.ts';

const FUEL_PER_CALL = 30;
const FUEL_PER_HOST_CALL = 300;

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** Negative, zero or positive. Null comes first. */
export function compare(left: Thing, right: Thing, context: CodeContext): number {
  spend(8);
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  if (typeof left === 'number' && typeof right === 'number')
    return left === right ? 0 : Math.sign(left - right);
  if (typeof left === 'string' && typeof right === 'string') return compareTexts(left, right);
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right);
  if (isTemporal(left) || isTemporal(right))
    return Math.sign(magnitudeOf(left, context) - magnitudeOf(right, context));
  return fail(`${describe(left)} and ${describe(right)} cannot be compared`);
}

const OBJECT_METHODS: Methods<Thing> = {
  toString: (thing: Thing) => textOf(thing),
  equals: (thing, [other]) => isSame(thing, other),
  // Activiti and Flowable hold JSON as Jackson's nodes, which are plain values here.
  asText: (thing) => textOf(thing),
  textValue: (thing) => textOf(thing),
  asInt: (thing) => integerIn(thing),
  asLong: (thing) => integerIn(thing),
  asDouble: (thing) => numberIn(thing),
  asBoolean: (thing) => textOf(thing) === 'true',
  compareTo: (thing, [other = null], context) => compare(thing, other, context),
  booleanValue: (thing) =>
    typeof thing === 'boolean' ? thing : fail(`${describe(thing)} is not true or false`),
};

/** Undefined if the target has no such method. */
export function findMethod(
  target: Thing,
  name: string,
  args: Thing[],
  context: CodeContext,
): Thing | undefined {
  const from = <Target>(methods: Methods<Target>, subject: Target): Thing | undefined => {
    const method = entryOf(methods, name);
    return method && (method(subject, args, context) ?? null);
  };
  spend(FUEL_PER_CALL);
  let result: Thing | undefined;
  if (target instanceof HostObject) {
    spend(FUEL_PER_HOST_CALL);
    result = target.call(name, args.map(toHost));
  } else if (typeof target === 'string') {
    result = from(STRING_METHODS, /^(length|size|charAt)$/.test(name) ? target : counted(target));
    if (typeof result === 'string' || Array.isArray(result)) counted(result);
  } else if (typeof target === 'number') result = from(NUMBER_METHODS, target);
  else if (Array.isArray(target)) result = from(LIST_METHODS, target);
  else if (isTemporal(target)) result = from(DATE_METHODS, target);
  else if (isMap(target)) result = from(MAP_METHODS, target);
  if (result === undefined) result = from(OBJECT_METHODS, target);
  if (result === undefined && (isMap(target) || Array.isArray(target))) result = from(SPIN_METHODS, target);
  if (result === undefined && !isFirstEdition(context)) result = findDecisionResultMethod(target, name, args);
  return result === undefined ? accessor(target, name, args) : result;
}

/** What was a Java object in the model's own engine is a map here, so maps have getters and setters. */
function accessor(target: Thing, method: string, [value]: Thing[]): Thing | undefined {
  const name = propertyOfAccessor(method, value === undefined ? /^(get|is)/ : /^set/);
  if (name === undefined) return undefined;
  if (target instanceof HostObject) return value === undefined ? target.property(name) : undefined;
  if (!isMap(target)) return undefined;
  if (value === undefined) return entryOf(target, name) ?? null;
  put(target, name, value);
  return null;
}

export function callMethod(target: Thing, name: string, args: Thing[], context: CodeContext): Thing {
  const result = findMethod(target, name, args, context);
  return result === undefined ? fail(`${describe(target)} has no method "${name}"`) : result;
}

export function propertyOf(target: Thing, name: string, context: CodeContext): Thing {
  if (isMap(target)) return entryOf(target, name) ?? null;
  if (name === 'length' && (typeof target === 'string' || Array.isArray(target))) return target.length;
  spend(FUEL_PER_HOST_CALL);
  let value: Thing | undefined = target instanceof HostObject ? target.property(name) : undefined;
  for (const prefix of ['get', 'is']) {
    if (value === undefined) value = findMethod(target, prefix + capitalized(name), [], context);
  }
  return value === undefined ? fail(`${describe(target)} has no property "${name}"`) : value;
}

/** A variable, an object of the run, or a constant or bean of the project's files. */
export function findName(name: string, context: CodeContext, library: Library): Thing | undefined {
  const value = lookUp(name, context);
  if (value instanceof HostObject) spend(FUEL_PER_HOST_CALL);
  if (value !== undefined) return value;
  // Outside a run nobody is logged in.
  return name === 'authenticatedUserId' ? null : library.read(name, context);
}

export function unknownVariable(name: string): CodeError {
  return new CodeError('unknownVariable', `There is no variable "${name}"`);
}

const FUNCTIONS: Record<string, (args: Thing[], context: CodeContext) => Thing> = {
  now: (_args, context) => momentAt(context.now),
  dateTime: (_args, context) => momentAt(context.now),
  S: ([input]) => spin(input),
  JSON: ([input]) => spin(input),
  currentUser: (_args, context) => context.engine?.user ?? null,
  currentUserGroups: () => null,
};

/** The project's functions come before the built-in ones. Undefined if there is none of that name. */
export function findFunction(
  name: string,
  args: Thing[],
  context: CodeContext,
  library: Library,
): Thing | undefined {
  if (library.definitions.has(name)) return library.call(name, args.map(toHost), context);
  spend(FUEL_PER_HOST_CALL);
  return entryOf(FUNCTIONS, name)?.(args, context);
}
