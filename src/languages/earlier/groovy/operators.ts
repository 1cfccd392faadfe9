import { HostObject } from '../../host-object.ts';
import { append, asSet, entryList, holds, isSet, putAll } from '../java/collections.ts';
import { isView } from '../java/map-views.ts';
import { magnitudeOf } from '../java/dates.ts';
import { callMethod, compare, propertyOf } from '../java/members.ts';
import { decimal, divide, remainder } from '../java/numbers.ts';
import { Pattern } from '../../patterns/pattern.ts';
import { repeat, sought } from '../java/strings.ts';
import {
  counted,
  describe,
  entriesOf,
  fail,
  indexIn,
  integerIn,
  isMap,
  isSame,
  keysOf,
  listIn,
  numberIn,
  reserveItems,
  textOf,
  type Thing,
} from '../java/things.ts';
import type { CodeContext } from '../../language.ts';
import { DAY } from '../../../time/durations.ts';
import { entryOf, isTemporal } from '../../values.ts';
import { unsupported } from './unsupported.ts';

const WHOLE_NUMBER_TYPES = /^(int|long|short|byte|Integer|Long|Short|BigInteger)$/;
const NUMBER_TYPES = /^(double|float|Double|Float|BigDecimal|Number)$/;
const TEXT_TYPES = /^(String|GString|CharSequence)$/;
const LIST_TYPES = /(List|Set|Collection|Iterable)$/;

export function isTrue(thing: Thing): boolean {
  if (Array.isArray(thing)) return thing.length > 0;
  return isMap(thing) ? keysOf(thing).length > 0 : Boolean(thing);
}

/** What a loop goes through. */
export function itemsOf(thing: Thing): Thing[] {
  if (thing === null) return [];
  if (isMap(thing)) return entryList(thing);
  return counted(typeof thing === 'string' || Array.isArray(thing) ? Array.from<Thing>(thing) : [thing]);
}

export function distinct(items: Thing[], keyOf: (item: Thing) => Thing = (item) => item): Thing[] {
  const simpleKeys = new Set<Thing>();
  const otherKeys: Thing[] = [];
  return counted(items).filter((item) => {
    const key = keyOf(item);
    if (typeof key !== 'object') return !simpleKeys.has(key) && Boolean(simpleKeys.add(key));
    return !holds(otherKeys, key) && append(otherKeys, [key]);
  });
}

export function range(from: number, to: number, isExclusive = false): number[] {
  const length = Math.floor(Math.abs(to - from)) + (isExclusive ? 0 : 1);
  reserveItems(length);
  return Array.from({ length }, (_, index) => from + Math.sign(to - from) * index);
}

export interface Bounds {
  from: number;
  to: number;
  isExclusive: boolean;
}

export function isWithin(thing: Thing, { from, to, isExclusive }: Bounds): boolean {
  if (typeof thing !== 'number' || !Number.isInteger(thing - from) || (isExclusive && thing === to))
    return false;
  return thing >= Math.min(from, to) && thing <= Math.max(from, to);
}

/** For the type of a declaration, which converts numbers, text and lists and checks nothing else. */
export function declaredAs(thing: Thing, type: string): Thing {
  if (type === 'def') return thing;
  if (type.endsWith('Set') && Array.isArray(thing) && !isSet(thing)) return asSet(distinct(thing));
  if (type.endsWith('List') && Array.isArray(thing)) return converted(thing, type);
  if (typeof thing === 'number' && WHOLE_NUMBER_TYPES.test(type)) return Math.trunc(thing);
  if (type === 'boolean') return isTrue(thing);
  return thing !== null && type === 'String' ? textOf(thing) : thing;
}

function converted(thing: Thing, type: string): Thing {
  if (thing === null) return null;
  if (WHOLE_NUMBER_TYPES.test(type)) return integerIn(thing);
  if (NUMBER_TYPES.test(type)) return numberIn(thing);
  if (TEXT_TYPES.test(type)) return textOf(thing);
  if (/^boolean$/i.test(type)) return isTrue(thing);
  if (type.endsWith('Set')) return asSet(distinct(itemsOf(thing)));
  const isList = Array.isArray(thing) && !isSet(thing) && !isView(thing);
  return LIST_TYPES.test(type) && !isList ? itemsOf(thing) : thing;
}

function isInstance(thing: Thing, type: string): boolean {
  if (WHOLE_NUMBER_TYPES.test(type)) return Number.isInteger(thing);
  if (NUMBER_TYPES.test(type))
    return typeof thing === 'number' && (type === 'Number' || !Number.isInteger(thing));
  if (TEXT_TYPES.test(type)) return typeof thing === 'string';
  if (LIST_TYPES.test(type)) return Array.isArray(thing);
  if (type.endsWith('Map')) return isMap(thing);
  if (type === 'Boolean') return typeof thing === 'boolean';
  if (type === 'Date') return isTemporal(thing);
  return type === 'Object' ? thing !== null : unsupported(`"instanceof ${type}"`);
}

export function isCase(thing: Thing, pattern: Thing): boolean {
  if (Array.isArray(pattern)) return holds(pattern, thing);
  if (isMap(pattern)) return isTrue(entryOf(pattern, textOf(thing)) ?? null);
  return typeof pattern === 'function' ? isTrue(pattern(thing)) : isSame(thing, pattern);
}

/** Of a list, it is that property of each item. */
export function property(target: Thing, name: string, context: CodeContext): Thing {
  if (target === null) return fail(`Cannot read "${name}" of null`);
  if (!Array.isArray(target) || /^(length|empty|size)$/.test(name)) {
    return name === 'size' && Array.isArray(target) ? target.length : propertyOf(target, name, context);
  }
  return counted(target)
    .filter((item) => item !== null)
    .map((item) => property(item, name, context));
}

const fromStart = (index: number, length: number): number => (index < 0 ? index + length : index);

/** A negative index counts from the end, and a list of indexes picks each of them. */
export function indexed(target: Thing, index: Thing, context: CodeContext): Thing {
  const isSequence = typeof target === 'string' || Array.isArray(target);
  if (!isSequence || typeof index === 'string') return property(target, textOf(index), context);
  const position = (given: Thing): number => fromStart(integerIn(given), target.length);
  const itemAt = (given: Thing): Thing => target[indexIn(position(given), target.length)] ?? null;
  if (!Array.isArray(index))
    return typeof target === 'string' ? itemAt(index) : (target[position(index)] ?? null);
  const picked = counted(index).map(itemAt);
  return typeof target === 'string' ? picked.map(String).join('') : picked;
}

export function sliced(target: Thing, { from, to, isExclusive }: Bounds, context: CodeContext): Thing {
  const { length } = typeof target === 'string' ? target : listIn(target);
  return indexed(target, range(fromStart(from, length), fromStart(to, length), isExclusive), context);
}

function shiftedDate(date: Thing, method: 'plus' | 'minus', amount: Thing, context: CodeContext): Thing {
  if (method === 'minus' && isTemporal(amount) && amount.$type !== 'duration') {
    return Math.round((magnitudeOf(date, context) - magnitudeOf(amount, context)) / DAY);
  }
  return callMethod(date, typeof amount === 'number' ? `${method}Days` : method, [amount], context);
}

function arithmetic(operator: string, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (operator === '**') return left ** right;
  if (operator === '<<') return left * 2 ** right;
  return operator === '/' ? divide(left, right) : remainder(left, right);
}

function combined(operator: string, left: Thing, right: Thing, context: CodeContext): Thing | undefined {
  if (typeof left === 'number' && typeof right === 'number')
    return decimal(arithmetic(operator, left, right));
  if (Array.isArray(left)) {
    const others = Array.isArray(right) ? right : [right];
    const likeLeft = (items: Thing[]): Thing[] => (isSet(left) ? asSet(distinct(items)) : items);
    if (operator === '+') return likeLeft(counted([...left, ...others]));
    if (operator === '-') return likeLeft(counted(left).filter((item) => !holds(others, item)));
    if (operator === '*') return range(0, Math.max(0, integerIn(right)), true).flatMap(() => counted(left));
    if (operator !== '<<') return undefined;
    append(left, [right]);
    return left;
  }
  if (isMap(left) && isMap(right)) {
    if (operator === '-')
      return Object.fromEntries(
        entriesOf(left).filter(([key, value]) => !isSame(value, entryOf(right, key))),
      );
    return /^(\+|<<)$/.test(operator) ? putAll(operator === '+' ? putAll({}, left) : left, right) : undefined;
  }
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string'))
    return counted(textOf(left) + textOf(right));
  if (isTemporal(left) && /^[+-]$/.test(operator))
    return shiftedDate(left, operator === '+' ? 'plus' : 'minus', right, context);
  if (left instanceof HostObject && operator === '<<') return callMethod(left, 'append', [right], context);
  if (typeof left !== 'string') return undefined;
  if (operator === '-') return counted(left).replace(sought(left, right), '');
  return operator === '*' ? repeat(left, right) : undefined;
}

function isEqual(left: Thing, right: Thing, context: CodeContext): boolean {
  if (isTemporal(left) && isTemporal(right)) return compare(left, right, context) === 0;
  if (!Array.isArray(left) || !Array.isArray(right) || !isSet(left) || !isSet(right))
    return isSame(left, right);
  return left.length === right.length && left.every((item) => holds(right, item));
}

export function operate(operator: string, left: Thing, right: Thing, context: CodeContext): Thing {
  switch (operator) {
    case '==':
      return isEqual(left, right, context);
    case '===':
      return left === right;
    case '!=':
    case '!==':
      return !operate(`=${operator.slice(1)}`, left, right, context);
    case '!instanceof':
      return !operate(operator.slice(1), left, right, context);
    case '<':
      return compare(left, right, context) < 0;
    case '<=':
      return compare(left, right, context) <= 0;
    case '>':
      return compare(left, right, context) > 0;
    case '>=':
      return compare(left, right, context) >= 0;
    case '<=>':
      return compare(left, right, context);
    case 'as':
      return converted(left, textOf(right));
    case 'instanceof':
      return isInstance(left, textOf(right));
    case '..':
    case '..<':
      return range(numberIn(left), numberIn(right), operator === '..<');
    case '==~':
      return left !== null && new Pattern(textOf(right)).matchesWhole(textOf(left));
    case '=~':
      return new Pattern(textOf(right))
        .findAll(textOf(left))
        .map(({ groups }) => (groups.length > 1 ? groups : (groups[0] ?? null)));
    default:
      return (
        combined(operator, left, right, context) ??
        fail(`Cannot work out ${describe(left)} ${operator} ${describe(right)}`)
      );
  }
}
