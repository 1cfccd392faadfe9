// Where variables are plain, a script that uses Java's ways to change a list or map still changes the variable.
import { toData } from './data.js';
import { javaObjects } from './java-objects.js';
import { current, inManner, stringify } from './parcels.js';

/** By variable, the list or map that a script may change in place, and its JSON as the variable has it. */
const held = new Map();

export function hold(name, value) {
  if (!current.script?.changesInPlace || typeof value !== 'object' || value === null) return value;
  if (!(javaObjects.has(value) || value instanceof Date)) held.set(name, { value, json: stringify(value) });
  return value;
}

/** As in Java, each read of a variable gives the same list or map, until the variable is set to another. */
export function callForPlainVariables(method, [name, value], call) {
  // A plain typed value has only `value`, so a script that calls its methods gets Java's.
  if (method.endsWith('Typed') && current.words.some((word) => /^get(Value|Type)/.test(word)))
    return inManner('graal', call);
  if (method === 'getVariable') return held.has(name) ? held.get(name).value : hold(name, call());
  const reply = call();
  if (method === 'setVariable' && held.has(name) && held.get(name).value === value) {
    held.set(name, { value, json: undefined });
  } else if (/^(set|remove)(Transient)?Variable/.test(method)) {
    for (const replaced of typeof name === 'string' ? [name] : Object.keys(name)) held.delete(replaced);
  }
  return reply;
}

export function changedInPlace() {
  const changed = [...held].filter(([, { value, json }]) => stringify(value) !== json);
  return Object.fromEntries(changed.map(([name, { value }]) => [name, toData(value)]));
}
