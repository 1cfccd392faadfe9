import { spend } from '../../budget.ts';
import { Decimal, isNumber } from '../decimals.ts';
import { describeKind } from '../null-reasons.ts';
import type { Scope } from '../scope.ts';
import { asDateTime, FeelDate, FeelDateTime, isDuration } from '../temporals.ts';
import {
  asList,
  asSingle,
  FeelFunction,
  isContext,
  kindOf,
  reserveCharacters,
  reserveItems,
  type Arguments,
  type FeelValue,
} from '../values.ts';

/**
 * Implementations by signature, such as `join(list: strings, delimiter?: string)`. A name may have several.
 * Each gets arguments of the declared types, then the caller's scope. If none fits, the call gives null.
 * `name?` may be left out or null, and `...name` also takes its items as separate arguments.
 * A `number` arrives as a float, and a `decimal` or `numbers` with all their digits.
 */
export type Functions = Record<string, (...args: never[]) => FeelValue>;

interface Parameter {
  /** The standard and Camunda name some parameters differently: `n|number`. */
  names: string[];
  type: string;
  isOptional: boolean;
  isSpread: boolean;
  /** As in feel-scala: a list of one is not its item, a date is no date and time, and a name left out is null. */
  isStrict: boolean;
}

interface Overload {
  parameters: Parameter[];
  run: Functions[string];
}

const CALL_FUEL = 40;
const MAX_KINDS_TOLD = 5;
const MISFIT = Symbol('misfit');
const ITEM_KINDS = new Map([
  ['numbers', 'number'],
  ['contexts', 'context'],
  ['lists', 'list'],
]);

function parameterOf(text: string, isStrict: boolean): Parameter {
  const [label = '', type = 'any'] = text.split(': ');
  const names = label.replace(/^\.\.\.|\?$/g, '').split('|');
  return { names, type, isOptional: label.endsWith('?'), isSpread: label.startsWith('...'), isStrict };
}

function fitList(value: FeelValue, itemKind: string | undefined): FeelValue | typeof MISFIT {
  const items = asList(value);
  reserveItems(itemKind ? items.length : items.length / 4);
  return !itemKind || items.every((item) => kindOf(item) === itemKind) ? items : MISFIT;
}

function fit(
  value: FeelValue | undefined,
  { type, isOptional, isSpread, isStrict }: Parameter,
): FeelValue | undefined | typeof MISFIT {
  if (value === undefined) return isOptional ? undefined : MISFIT;
  if (type === 'any') return value;
  if (value === null && !(isStrict && isSpread)) return isOptional ? undefined : MISFIT;
  if (type === 'list' || ITEM_KINDS.has(type))
    return isStrict && !isSpread && !Array.isArray(value) ? MISFIT : fitList(value, ITEM_KINDS.get(type));
  const single = isStrict ? value : asSingle(value);
  if (type === 'decimal') return isNumber(single) ? single : MISFIT;
  if (type === 'number' && single instanceof Decimal) return single.float;
  if (typeof single === 'string') reserveCharacters(single.length);
  if (isContext(single)) reserveItems(single.size);
  if (type === 'date' && single instanceof FeelDateTime) return single.date;
  if (type === 'date and time' && single instanceof FeelDate && !isStrict) return asDateTime(single);
  return kindOf(single) === type || (type === 'duration' && isDuration(single)) ? single : MISFIT;
}

function inOrder(args: Arguments, parameters: Parameter[]): (FeelValue | undefined)[] | undefined {
  if (isContext(args)) {
    const given = parameters.map(({ names }) => args.get(names.find((name) => args.has(name)) ?? ''));
    if (given.filter((value) => value !== undefined).length !== args.size) return undefined;
    return parameters[0]?.isStrict ? given.map((value) => value ?? null) : given;
  }
  const last = parameters.at(-1);
  const fixed = parameters.length - 1;
  const keepsOneApart = last?.type === 'lists' || last?.type === 'any';
  if (last?.isSpread && args.length > (keepsOneApart ? fixed : parameters.length)) {
    const rest = args.slice(fixed);
    return [
      ...args.slice(0, fixed),
      last.type === 'lists' ? rest.map((list) => (list === null ? null : asList(list))) : rest,
    ];
  }
  return args.length <= parameters.length ? args : undefined;
}

/** A null argument has a cause of its own, or needs none. */
function noteNoResult(name: string, args: Arguments, { environment }: Scope): null {
  const values = [...args.values()];
  if (values.some((value) => asList(value).includes(null))) return null;
  const kinds = values.slice(0, MAX_KINDS_TOLD).map(describeKind);
  const given = isContext(args) ? 'arguments of these names and types' : kinds.join(', ') || 'no arguments';
  return environment.reasons.note(`${name}() does not take ${given}`);
}

function dispatch(name: string, overloads: Overload[], args: Arguments, caller: Scope): FeelValue {
  for (const { parameters, run } of overloads) {
    spend(CALL_FUEL);
    const given = inOrder(args, parameters);
    const fitted = given && parameters.map((parameter, index) => fit(given[index], parameter));
    if (fitted && !fitted.includes(MISFIT)) return run(...([...fitted, caller] as never[]));
  }
  return noteNoResult(name, args, caller);
}

export function builtInsFrom(groups: Functions[], { isStrict = false } = {}): Map<string, FeelFunction> {
  const overloads = new Map<string, Overload[]>();
  for (const [signature, run] of groups.flatMap((group) => Object.entries(group))) {
    const [name = '', list = ''] = signature.split(/[()]/);
    const parameters = list
      .split(', ')
      .filter(Boolean)
      .map((text) => parameterOf(text, isStrict));
    overloads.set(name, [...(overloads.get(name) ?? []), { parameters, run }]);
  }
  return new Map(
    [...overloads].map(([name, all]) => [
      name,
      new FeelFunction((args, caller) => dispatch(name, all, args, caller)),
    ]),
  );
}
