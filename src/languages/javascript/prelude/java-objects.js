// A Java object stays with the host. The script has a proxy, which asks for each of its members.
import { Duration } from './data.js';
import { markPlace } from './faults.js';
import { jsonOf, noteText } from './json.js';
import { callJava, fallbackOf, mayBeOwnDate } from './methods.js';
import { ask, current, isNashorn, lend, pack, refreshFor, request, unpack } from './parcels.js';

/** By proxy, what the host has said of the object. */
export const javaObjects = new Map();
/** A proxy is told a key only as text or a symbol, so each key of another type has a symbol. */
export const typedKeys = new Map();
const proxies = [];

const keyFor = (key) => pack(typeof key === 'symbol' ? typedKeys.get(key) : key);

export const partsOf = (object) => ask('parts', pack(object));
export const keysOfMap = (map) => partsOf(map).filter((_, index) => index % 2 === 0);

export function textOf(object) {
  const java = javaObjects.get(object);
  if (java.kind === 'number') return java.text;
  if (java.kind === 'type') return `[JavaClass ${java.name}]`;
  refreshFor(object);
  return noteText(object, ask('text', java.parcel));
}

/** A sum does not come here: see `$sum`. */
function primitiveOf(object, hint) {
  const java = javaObjects.get(object);
  if (hint === 'string') return textOf(object);
  if (java.kind === 'number') return Number(java.number);
  if (java.kind === 'date') return Number(callJava(object, 'getTime', []));
  const own = mayBeOwnDate(java) ? ask('data', java.parcel) : undefined;
  const isTime = own instanceof Date || own instanceof Duration;
  return isTime && (hint === 'number' || !isNashorn()) ? Number(own) : textOf(object);
}

/** A list's or set's items, or a map's values. */
export function* iterate(object) {
  const iterator = request('iterator', pack(object));
  const parcel = iterator.java === undefined ? pack(object) : { java: iterator.java };
  for (let item; (item = ask('next', parcel)) !== undefined;) yield item;
}

function symbolMember(object, { kind, name }, symbol) {
  if (symbol === Symbol.toPrimitive) return (hint) => primitiveOf(object, hint);
  if (symbol === Symbol.iterator && kind !== 'map') return () => iterate(object);
  if (symbol === Symbol.isConcatSpreadable) return kind === 'list' && !isNashorn();
  if (symbol !== Symbol.hasInstance || kind !== 'type') return undefined;
  return (value) =>
    (javaObjects.has(value) || /string|number|boolean/.test(typeof value)) &&
    ask('isInstance', pack(value), name);
}

/** `target.java` is what the host has said. Only the length of the target is ever looked at. */
const HANDLER = {
  get({ java }, key, object) {
    if (typeof key === 'symbol' && !typedKeys.has(key)) return symbolMember(java.proxy, java, key);
    if (key === 'toJSON') return () => jsonOf(object);
    const fallback = typeof key === 'string' ? fallbackOf(java, key) : undefined;
    const reply = request('get', java.parcel, keyFor(key), key === 'then' || fallback !== undefined);
    const member = unpack(reply);
    if (member !== undefined || !(reply.isMethod || fallback) || key === 'then') return member;
    return key === 'constructor' ? fallback : (...args) => callJava(object, key, args);
  },
  set({ java }, key, value) {
    if (java.kind === 'list' && key === 'length' && !isNashorn())
      request('replaceItems', java.parcel, partsOf(java.proxy).slice(0, value).map(keyFor));
    else request('set', java.parcel, keyFor(key), pack(value));
    lend(value);
    return true;
  },
  deleteProperty({ java }, key) {
    request('delete', java.parcel, keyFor(key));
    return true;
  },
  has({ java }, key) {
    if (typeof key === 'symbol') return false;
    if (java.kind === 'list') return key === 'length' || (/^\d+$/.test(key) && key < java.proxy.length);
    return java.kind === 'map' ? callJava(java.proxy, 'containsKey', [key]) : java.proxy[key] !== undefined;
  },
  ownKeys({ java }) {
    if (java.kind === 'list') return [...Object.keys(partsOf(java.proxy)), 'length'];
    return java.kind === 'map' ? [...new Set(keysOfMap(java.proxy).map(String))] : [];
  },
  getOwnPropertyDescriptor(target, key) {
    const { kind, proxy } = target.java;
    if (kind === 'list' && key === 'length') return { value: proxy.length, writable: true };
    if ((kind !== 'list' && kind !== 'map') || !HANDLER.has(target, key)) return undefined;
    return { value: proxy[key], writable: true, enumerable: true, configurable: true };
  },
  defineProperty: (target, key, { value }) => HANDLER.set(target, key, value),
  getPrototypeOf({ java }) {
    if (isNashorn()) return null;
    const isOwnDate = java.kind === 'date' && (java.isFromJson || current.manner === 'plain');
    return (isOwnDate ? Date : ({ list: Array, error: Error }[java.kind] ?? Object)).prototype;
  },
  construct: ({ java }, args) => boxed(callJava(java.proxy, 'new', args)),
  apply: ({ java }, _self, args) => callJava(java.proxy, java.kind === 'type' ? 'new' : 'call', args),
};

/** `new` must give an object, though Nashorn has a primitive for a String or an Integer. `$made` takes it out. */
export const boxes = new Map();

function boxed(value) {
  if (javaObjects.has(value)) return javaObjects.get(value).kind === 'error' ? markPlace(value) : value;
  const box = Object(value);
  boxes.set(box, value);
  return box;
}

function targetFor(kind) {
  // A bound function can be constructed, and has no property that a proxy must report.
  if (kind === 'type' || kind === 'function') return function () {}.bind();
  return kind === 'list' ? [] : {};
}

export function javaObjectFor(java) {
  if (proxies[java.java]) return proxies[java.java];
  const target = targetFor(java.kind);
  target.java = java;
  java.parcel = { java: java.java };
  java.proxy = proxies[java.java] = new Proxy(target, HANDLER);
  javaObjects.set(java.proxy, java);
  return java.proxy;
}
