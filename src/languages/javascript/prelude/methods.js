// Calls of Java's methods, on its own objects and on JavaScript's values.
import { Duration, VARIABLE_MAP } from './data.js';
import { javaObjects, partsOf, textOf } from './java-objects.js';
import {
  ask,
  current,
  isNashorn,
  lend,
  pack,
  packAll,
  packData,
  refreshFor,
  request,
  unpack,
} from './parcels.js';
import { callForPlainVariables } from './plain-variables.js';

const CHANGES_ARRAY = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
/** Java's lists have these too, but with other arguments and results. */
const ALSO_OF_LISTS = /^(forEach|sort|indexOf|lastIndexOf)$/;
/** A function that Java takes for a test may give any value that JavaScript takes for true or false. */
const TAKES_TEST = /^(filter|(any|all|none)Match|removeIf|(take|drop)While|partitioningBy)$/;
const PROTOTYPES = { list: Array, collection: Array, number: Number, date: Date };

/** The commonest methods of a plain variable's list and map, which need no copy of it. */
const OF_OWN_ARRAYS = {
  __proto__: null,
  size0: (array) => array.length,
  isEmpty0: (array) => array.length === 0,
  get1: (array, index) => array[index],
  add1: (array, item) => array.push(item) > 0,
  contains1: (array, item) => array.includes(item),
};
const OF_OWN_MAPS = {
  __proto__: null,
  get1: (map, key) => (Object.hasOwn(map, key) ? map[key] : null),
  containsKey1: Object.hasOwn,
  put2(map, key, value) {
    const previous = OF_OWN_MAPS.get1(map, key);
    map[key] = value;
    return previous;
  },
};

/** Whether the script may take the object for one of JavaScript's dates or durations, if it is one of Java's. */
export const mayBeOwnDate = ({ kind, isFromJson, isNoData }) =>
  kind === 'object' && !isNoData && (isFromJson || current.manner === 'plain');

/** A variable may have been JavaScript's own value on the server, so what Java's class lacks is taken from that. */
export function fallbackOf(java, name) {
  if (name === 'constructor' && isNashorn()) return undefined;
  const member = (mayBeOwnDate(java) ? Date : (PROTOTYPES[java.kind] ?? Object)).prototype[name];
  return typeof member === 'function' ? member : undefined;
}

function callOnItems(list, name, args) {
  const items = partsOf(list);
  const result = items[name](...args);
  if (!CHANGES_ARRAY.test(name)) return result;
  if (name === 'push' || name === 'unshift' || name === 'splice') args.forEach(lend);
  request('replaceItems', pack(list), packAll(items));
  return result === items ? list : result;
}

function callFallback(object, { kind, parcel }, name, args) {
  if (name === 'valueOf') return kind === 'number' || kind === 'date' ? Number(object) : object;
  if (name in Object.prototype && !name.startsWith('to')) return Object.prototype[name].apply(object, args);
  if (kind === 'list' || kind === 'collection') return callOnItems(object, name, args);
  if (kind === 'number') return Number(object)[name](...args);
  const date = ask('data', parcel);
  if (!(date instanceof Date)) return ask('call', parcel, name, packAll(args));
  const result = date[name](...args);
  if (name.startsWith('set')) callJava(object, 'setTime', [result]);
  return result;
}

function prefersFallback({ kind }, name, args) {
  if (kind !== 'list' || !ALSO_OF_LISTS.test(name)) return false;
  return !isNashorn() || (name === 'forEach' && args[0]?.length > 1);
}

const asTest = (given) => (typeof given === 'function' ? (item) => Boolean(given(item)) : given);

export function callJava(object, name, args) {
  const java = javaObjects.get(object);
  if (name === 'toString' && args.length === 0) return textOf(object);
  if (java.kind === 'bean') {
    const call = () => ask('call', java.parcel, name, args.map(packData));
    return current.manner === 'plain' ? callForPlainVariables(name, args, call) : call();
  }
  if (prefersFallback(java, name, args)) return callOnItems(object, name, args);
  if (name === 'push' && java.kind === 'list' && args.length === 1 && java.isFromJson)
    return callJava(object, 'add', args) && object.length;
  args.forEach(refreshFor);
  const parcels = packAll(TAKES_TEST.test(name) ? args.map(asTest) : args);
  const reply = request('call', java.parcel, name, parcels, fallbackOf(java, name) !== undefined);
  if (reply?.isMissing) return callFallback(object, java, name, args);
  if (java.kind !== 'object' && java.kind !== 'error') args.forEach(lend);
  const result = unpack(reply);
  return name === 'sort' && java.isFromJson ? object : result;
}

function hasJavaMethods(value) {
  if (typeof value !== 'object') return /string|number|boolean/.test(typeof value);
  if ([Number, String, Boolean].some((type) => value instanceof type)) return true;
  if (Object.getPrototypeOf(value) === VARIABLE_MAP) return true;
  return !isNashorn() && (Array.isArray(value) || value instanceof Date || value instanceof Duration);
}

/** For a method that JavaScript does not have. */
export function callOnOwn(value, name, args) {
  if (!hasJavaMethods(value)) throw new TypeError(`"${name}" is not a function`);
  if (name === 'size' && typeof value === 'string' && !isNashorn()) return value.length;
  const quickOnes = Array.isArray(value)
    ? OF_OWN_ARRAYS
    : Object.getPrototypeOf(value) === VARIABLE_MAP && OF_OWN_MAPS;
  const quick = quickOnes[name + args.length];
  if (quick) return quick(value, ...args);
  return ask('call', pack(value), name, packAll(args));
}
