// The prelude runs inside QuickJS, once, before any script. This part talks to the host: see bridge/parcels.ts.
import { BpmnError, checkDepth, Duration, revive, Time, toData } from './data.js';
import { lineOf, markPlace } from './faults.js';
import { javaObjectFor, javaObjects } from './java-objects.js';

export const { $ask, $evaluate, $parse, $isFloat } = globalThis;
export const { parse, stringify } = JSON;

export const current = { manner: 'plain', script: undefined, words: [] };
export const isNashorn = () => current.manner === 'nashorn';

const ownObjects = [];
const ownNumbers = new Map();
/** The script's objects that Java may be holding a copy of. */
const lent = new Set();
const float = new Float64Array(1);
let thrownInCallBack;

/** QuickJS keeps a whole number as an integer or as a float, which serves to tell Java's Integer from its Double. */
export function asDouble(value) {
  if (typeof value !== 'number') return value;
  float[0] = value;
  return float[0];
}

export const isDouble = (number) => isNashorn() && $isFloat(number);

export function inManner(manner, work) {
  const outer = current.manner;
  if (manner === outer) return work();
  ask('manner', (current.manner = manner));
  try {
    return work();
  } finally {
    ask('manner', (current.manner = outer));
  }
}

/** Gives the host's reply as it is. After a refusal the host ends the run at the next request, which is made here. */
export function request(...parts) {
  const reply = parse($ask(stringify(parts)));
  if (typeof reply !== 'object' || reply === null) return reply;
  if (reply.isRefused) request('refused', lineOf(new Error()));
  if (reply.isThrownAgain) throw thrownInCallBack;
  if (reply.thrown) throw markPlace(unpack(reply.thrown));
  if (reply.error === undefined) return reply;
  throw reply.code === undefined ? new Error(reply.error) : new BpmnError(reply.code, reply.error);
}

export const ask = (...parts) => unpack(request(...parts));
export const refuse = (what) => ask('refuse', what);

export function unpack(parcel) {
  if (typeof parcel !== 'object' || parcel === null) return parcel;
  if (parcel.java !== undefined) return javaObjectFor(parcel);
  if (parcel.own !== undefined) return ownObjects[parcel.own];
  if (parcel.double !== undefined) return asDouble(Number(parcel.double));
  if (parcel.items) return parcel.items.map(unpack);
  if (!parcel.changed) return revive(parcel.value);
  for (const change of parcel.changed) refill(...splitOff(change.map(unpack)));
  return unpack(parcel.result);
}

const splitOff = ([first, ...rest]) => [first, rest];

/** Java has changed its copy of the object. */
function refill(object, parts) {
  if (Array.isArray(object)) {
    object.length = 0;
    for (const item of parts) object.push(item);
    return;
  }
  for (const key of Object.keys(object)) delete object[key];
  for (let index = 0; index < parts.length; index += 2) object[parts[index]] = parts[index + 1];
}

function ownNumberOf(object) {
  if (!ownNumbers.has(object)) ownNumbers.set(object, ownObjects.push(object) - 1);
  return ownNumbers.get(object);
}

export function pack(value, depth = 0) {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (typeof value === 'number')
    return Number.isFinite(value) && !(Number.isInteger(value) && isDouble(value))
      ? value
      : { double: Object.is(value, -0) ? '-0' : String(value) };
  const java = javaObjects.get(value);
  if (java) return java.parcel;
  if (typeof value === 'function') return { own: ownNumberOf(value), arity: value.length };
  const isValue = [Date, Duration, Time, Number, String, Map, Set].some((type) => value instanceof type);
  if (typeof value !== 'object' || isValue) return { value: toData(value) };
  checkDepth(depth);
  const packPart = (part) => pack(part, depth + 1);
  return Array.isArray(value)
    ? { own: ownNumberOf(value), items: Array.from(value, packPart) }
    : { own: ownNumberOf(value), entries: Object.entries(value).flat().map(packPart) };
}

export const packAll = (values) => values.map((value) => pack(value));

/** For what keeps a copy and no more, such as `execution`. */
export function packData(value) {
  if (!javaObjects.has(value)) return { value: toData(value) };
  refreshFor(value);
  return pack(value);
}

export function lend(value) {
  if (typeof value === 'object' && value !== null && !javaObjects.has(value)) lent.add(value);
}

/** Before Java looks deep into a collection, its copies of the script's objects are brought up to date. */
export function refresh() {
  if (lent.size > 0) request('refresh', packAll([...lent]));
}

export function refreshFor(value) {
  if (lent.size > 0 && /list|map|collection/.test(javaObjects.get(value)?.kind)) refresh();
}

/** Java calls one of the script's functions. */
export function callBack(json) {
  const [own, ...args] = parse(json);
  try {
    const result = ownObjects[own](...args.map(unpack));
    return stringify(pack(result));
  } catch (error) {
    thrownInCallBack = error;
    return '{"hasThrown":true}';
  }
}
