// Between what a variable holds and JavaScript's own values.
import { javaObjects } from './java-objects.js';
import { ask, current, isDouble, pack, parse, refreshFor, stringify } from './parcels.js';

const MAX_DEPTH = 100;
const originalDates = new Map();

export class BpmnError extends Error {
  constructor(code, message = '') {
    super(message);
    this.name = 'BpmnError';
    this.errorCode = this.code = String(code);
  }
  static [Symbol.hasInstance](value) {
    if (javaObjects.has(value)) return this === BpmnError && ask('isInstance', pack(value), 'BpmnError');
    return Object.prototype.isPrototypeOf.call(this.prototype, value);
  }
  getErrorCode() {
    return this.code;
  }
  addAdditionalData(name, value) {
    this.data = { ...this.data, [name]: toData(value) };
  }
  getMessage() {
    return this.message;
  }
}

export class TooNested extends Error {}

export class Time {
  constructor(iso) {
    this.iso = iso;
  }
  toString() {
    return this.iso;
  }
  toJSON() {
    return this.iso;
  }
}

export class Duration {
  constructor(length) {
    this.milliseconds = typeof length === 'number' ? length : ask('lengthOf', length);
    this.iso = typeof length === 'number' ? ask('formatDuration', length) : length;
  }
  [Symbol.toPrimitive](hint) {
    return hint === 'number' ? this.milliseconds : this.iso;
  }
  toJSON() {
    return this.iso;
  }
}

/** The prototype of a plain variable's map, in a script that takes it for a Java map or a Spin node. */
export const VARIABLE_MAP = Object.defineProperty({}, 'toString', {
  value() {
    return stringify(this);
  },
  writable: true,
  configurable: true,
});

export function revive(value) {
  if (typeof value !== 'object' || value === null) return value;
  const kind = typeof value.iso === 'string' && value.$type;
  if (kind === 'duration') return new Duration(value.iso);
  if (kind === 'time') return new Time(value.iso);
  if (kind === 'date' || kind === 'dateTime') {
    const date = new Date(ask('timeOf', value));
    originalDates.set(date, { time: date.getTime(), value });
    return date;
  }
  for (const key of Object.keys(value)) if (typeof value[key] === 'object') value[key] = revive(value[key]);
  return current.script?.usesJavaMaps && !Array.isArray(value)
    ? Object.setPrototypeOf(value, VARIABLE_MAP)
    : value;
}

export const isData = (value) =>
  value !== undefined && typeof value !== 'function' && !javaObjects.get(value)?.isNoData;

export function checkDepth(depth) {
  if (depth > MAX_DEPTH) throw new TooNested();
}

function dateToData(date) {
  const original = originalDates.get(date);
  if (original?.time === date.getTime()) return original.value;
  return { $type: 'dateTime', iso: date.toISOString().replace('.000Z', 'Z') };
}

function storedByJava(value) {
  refreshFor(value);
  return parse(ask('stored', pack(value)));
}

export function toData(value, depth = 0) {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (!Number.isFinite(Number(value))) throw new TypeError(`A variable cannot hold ${value}`);
    return Number.isInteger(value) && isDouble(value) ? storedByJava(value) : Number(value);
  }
  if (value === null || typeof value !== 'object') return null;
  if (javaObjects.has(value)) return storedByJava(value);
  if (value instanceof Number || value instanceof String) return toData(value.valueOf());
  checkDepth(depth);
  if (Array.isArray(value) || value instanceof Set)
    return Array.from(value, (item) => toData(item, depth + 1));
  if (value instanceof Date) return dateToData(value);
  if (value instanceof Duration) return { $type: 'duration', iso: value.iso };
  if (value instanceof Time) return { $type: 'time', iso: value.iso };
  if (value instanceof Error) return { name: value.name, message: value.message };
  if (typeof value.toJSON === 'function') return toData(value.toJSON(), depth + 1);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(
    entries.filter(([, entry]) => isData(entry)).map(([key, entry]) => [key, toData(entry, depth + 1)]),
  );
}
