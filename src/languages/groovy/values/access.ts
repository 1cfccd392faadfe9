// Properties, indexes and operators. Most of them are methods by another spelling.
import { isInstance } from '../../java/classes.ts';
import { isArrayOrCollection, itemsOf } from '../../java/collections/iteration.ts';
import { JavaMap, TREE_MAP } from '../../java/collections/map.ts';
import {
  callMethod,
  findMethod,
  findProperty,
  nameOf,
  propertyOf,
  trySetProperty,
} from '../../java/members.ts';
import type { Operator } from '../../java/numbers/arithmetic.ts';
import { isNumber } from '../../java/numbers/numbers.ts';
import { descend } from '../../java/objects.ts';
import { raise } from '../../java/raise.ts';
import { findText } from '../../java/signatures.ts';
import { Matcher } from '../../java/text/matcher.ts';
import { Regex } from '../../java/text/regex.ts';
import { Closure, isJavaArray, JavaObject, refuse, type Thing } from '../../java/things.ts';
import { counted } from '../../sizes.ts';
import { entryOf } from '../../values.ts';
import { calculate } from './arithmetic.ts';
import { compare, isCase, isEqual } from './comparison.ts';
import { Range } from './range.ts';
import { groovyText } from './text.ts';

const OPERATOR_METHODS: Record<string, string> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'multiply',
  '/': 'div',
  '%': 'mod',
  '**': 'power',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'leftShift',
  '>>': 'rightShift',
  '>>>': 'rightShiftUnsigned',
};

/** Null has these, as an empty collection would. */
const OF_NOTHING =
  /^(each|eachWithIndex|collect|find|findAll|findIndexOf|findResult|any|every|grep|inject|iterator)$/;

export function invoke(target: Thing, name: string, args: Thing[]): Thing {
  // A TreeMap cannot compare a name with keys of another type.
  const held =
    target instanceof JavaMap && target.className !== TREE_MAP ? target.entryOf(name)?.value : undefined;
  if (held instanceof Closure) return held.call(...args);
  if (target !== null) return callMethod(target, name, args);
  const [first = null] = args;
  if (OF_NOTHING.test(name)) return name.startsWith('each') ? null : callMethod([], name, args);
  if (name === 'toString') return 'null';
  if (name === 'asBoolean') return false;
  if (name === 'equals' || name === 'is') return first === null;
  if (name === 'with' || name === 'tap') return callMethod(first, 'call', [null]);
  const text = name === 'plus' ? findText(first) : undefined;
  return text === undefined ? callMethod(target, name, args) : counted(`null${text}`);
}

function propertyOfEach(collection: NonNullable<Thing>, name: string): Thing {
  const items = itemsOf(collection);
  if (name === 'length' && isJavaArray(collection)) return items.length;
  if (/^(class|empty|indices)$/.test(name)) return propertyOf(collection, name);
  if (name === 'size') {
    // Groovy 2 reads the list's private field, and later ones the property of each item.
    return items.some((item) => item instanceof JavaMap)
      ? refuse('one meaning for "size" of a list of maps. Write size() or *.size')
      : items.length;
  }
  return items.filter((item) => item !== null).map((item) => descend(() => property(item, name)));
}

/** Of a collection, it is that property of each item. */
export function property(target: Thing, name: string): Thing {
  if (target === null) {
    const message = `Cannot get property '${name}' on null object`;
    return raise('NullPointerException', message, { explanation: `Cannot read "${name}" of null` });
  }
  if (target instanceof JavaMap) return target.get(name);
  if (!isArrayOrCollection(target)) return propertyOf(target, name);
  if (isInstance(target, 'groovy.util.NodeList')) return callMethod(target, 'getAt', [name]);
  const own = target instanceof JavaObject ? findProperty(target, name) : undefined;
  return own === undefined ? propertyOfEach(target, name) : own;
}

export function setProperty(target: Thing, name: string, value: Thing): void {
  if (target === null) {
    const message = `Cannot set property '${name}' on null object`;
    raise('NullPointerException', message, { explanation: `Cannot set "${name}" of null` });
  }
  if (target instanceof JavaMap) target.put(name, value);
  else if (!trySetProperty(target, name, value)) refuse(`a way to set "${name}" of ${nameOf(target)}`);
}

export function indexed(target: Thing, index: Thing): Thing {
  const name = findText(index);
  if (name === undefined || target === null) return callMethod(target, 'getAt', [index]);
  const result = findMethod(target, 'getAt', [name]);
  return result === undefined ? property(target, name) : result;
}

export function setIndexed(target: Thing, index: Thing, value: Thing): void {
  const name = findText(index);
  if (name === undefined || target === null) callMethod(target, 'putAt', [index, value]);
  else if (findMethod(target, 'putAt', [name, value]) === undefined) setProperty(target, name, value);
}

export const regexOf = (thing: Thing): Regex =>
  thing instanceof Regex ? thing : new Regex(groovyText(thing));

export function operate(operator: string, left: Thing, right: Thing): Thing {
  switch (operator) {
    case '==':
      return isEqual(left, right);
    case '!=':
      return !isEqual(left, right);
    case '===':
      return left === right;
    case '!==':
      return left !== right;
    case '<':
      return compare(left, right) < 0;
    case '<=':
      return compare(left, right) <= 0;
    case '>':
      return compare(left, right) > 0;
    case '>=':
      return compare(left, right) >= 0;
    case '<=>':
      return Math.sign(compare(left, right));
    case 'in':
      return isCase(right, left);
    case '!in':
      return !isCase(right, left);
    case '..':
    case '..<':
      return new Range(left, right, operator === '..<');
    case '==~':
      return left !== null && right !== null && regexOf(right).pattern.matchesWhole(groovyText(left));
    case '=~':
      return new Matcher(regexOf(right), groovyText(left));
    default:
      if (operator.length === 1 && '+-*/%'.includes(operator) && isNumber(left) && isNumber(right))
        return calculate(operator as Operator, left, right);
      return invoke(left, entryOf(OPERATOR_METHODS, operator) ?? operator, [right]);
  }
}
