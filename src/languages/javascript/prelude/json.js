// A variable's map or list may have been JSON text or a Spin node on the server, so `JSON` can read and write it.
import { javaObjects } from './java-objects.js';
import { ask, isNashorn, pack, parse, refreshFor, stringify } from './parcels.js';

/** By the text that Java gives for it, such a map or list. */
const textSources = new Map();
/** While `JSON.stringify` runs, the digits of Java's numbers, which a float would change. */
let digits;

export function noteText(object, text) {
  const { kind, isFromJson } = javaObjects.get(object);
  if (isFromJson && (kind === 'map' || kind === 'list')) textSources.set(text, object);
  return text;
}

export const sourceOfText = (value) => textSources.get(value) ?? value;

/** Nashorn leaves out Java's objects, but for numbers. */
export function jsonOf(object) {
  const { kind, text, isFromJson, isNoData } = javaObjects.get(object);
  if (kind === 'number') return digits ? `\0${digits.push(text) - 1}\0` : Number(object);
  if (isNoData || (isNashorn() && !isFromJson)) return undefined;
  refreshFor(object);
  const data = ask('data', pack(object));
  return typeof data?.toJSON === 'function' ? data.toJSON() : data;
}

export function parseJson(given, reviver) {
  const source = sourceOfText(given);
  const { kind, isFromJson } = javaObjects.get(source) ?? {};
  return parse(isFromJson || kind === 'map' ? stringify(ask('data', pack(source))) : source, reviver);
}

export function stringifyJson(value, replacer, space) {
  const outer = digits;
  const own = (digits = replacer ? undefined : []);
  try {
    const json = stringify(value, replacer, space);
    return own?.length > 0 ? json.replace(/"\\u0000(\d+)\\u0000"/g, (_, index) => own[index]) : json;
  } finally {
    digits = outer;
  }
}
