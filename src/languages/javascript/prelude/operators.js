// What source/rewriting.ts has code call.
import { boxes, iterate, javaObjects, keysOfMap, textOf, typedKeys } from './java-objects.js';
import { callJava, callOnOwn } from './methods.js';
import { asDouble, current } from './parcels.js';

const numberOf = (value) => (javaObjects.get(value)?.kind === 'number' ? Number(value) : value);
const shown = (value) => (javaObjects.has(value) ? textOf(value) : value);

/** One of Java's numbers adds to a number, and gives its own text to anything else. */
function sum(left, right) {
  let result;
  if (typeof left !== 'object' && typeof right !== 'object') result = left + right;
  else {
    const [first, second] = [numberOf(left), numberOf(right)];
    result =
      typeof first === 'number' && typeof second === 'number' ? first + second : shown(left) + shown(right);
  }
  return current.manner === 'nashorn' ? asDouble(result) : result;
}

const isJavaZero = (value) => typeof value === 'object' && numberOf(value) === 0;

/** The zero of Java's at which an `&&` has just stopped, and which is therefore its value. */
let stoppedAt;

function plus(term) {
  this.sum = sum(this.sum, term);
  return this;
}

function* keysIn(object) {
  for (const key in object) yield key;
}

function* valuesIn(object) {
  for (const key in object) yield object[key];
}

export const OPERATORS = {
  $double: asDouble,
  $counted: asDouble,

  /** Gives an object that has the method. */
  $on(target, name) {
    if (javaObjects.has(target)) return { [name]: (...args) => callJava(target, name, args) };
    if (target === undefined || target === null || typeof target[name] === 'function') return target;
    return { [name]: (...args) => callOnOwn(target, name, args) };
  },

  /** Of `valueOf(long)` and `valueOf(double)`, Nashorn takes the second for an Integer that is no numeral. */
  $onBoxed(target, name) {
    if (javaObjects.get(target)?.name !== 'java.math.BigDecimal') return OPERATORS.$on(target, name);
    return { [name]: (...args) => callJava(target, name, args.length === 1 ? args.map(asDouble) : args) };
  },

  /** `list[index]` is written `$at(list, index)[$key]`. */
  $at(target, key) {
    if (typeof key === 'string') globalThis.$key = key;
    else if (javaObjects.get(target)?.kind === 'map') typedKeys.set((globalThis.$key = Symbol()), key);
    // An array finds an index far sooner as an integer.
    else globalThis.$key = typeof key === 'number' && (key | 0) === key ? key | 0 : key;
    return target;
  },

  $sum: sum,
  $sums: (left, right) => ({ sum: sum(left, right), plus }),
  $truth: (value) => (isJavaZero(value) ? 0 : value),

  $andLeft(value) {
    stoppedAt = isJavaZero(value) ? value : undefined;
    return stoppedAt ? 0 : value;
  },

  $and(value) {
    const result = stoppedAt ?? value;
    stoppedAt = undefined;
    return result;
  },

  $made: (object) => (boxes.has(object) ? boxes.get(object) : object),

  $keysOf(object) {
    const kind = javaObjects.get(object)?.kind;
    if (kind === 'list') return Array(object.length).keys();
    return kind === 'map' ? keysOfMap(object) : keysIn(object);
  },

  $valuesOf(object) {
    if (javaObjects.has(object)) return iterate(object);
    return object instanceof Set || object instanceof Map ? object : valuesIn(object);
  },
};
