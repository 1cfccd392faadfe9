// One run: a script, a look into a project's file, or a check of syntax.
import { BpmnError, Duration, isData, toData } from './data.js';
import { faultOf, lineOf, show } from './faults.js';
import { javaNames } from './java-names.js';
import { javaObjects } from './java-objects.js';
import { parseJson, stringifyJson } from './json.js';
import { adaptLibrary } from './nashorn.js';
import { OPERATORS } from './operators.js';
import {
  $ask,
  $evaluate,
  $parse,
  ask,
  callBack,
  current,
  inManner,
  pack,
  packData,
  parse,
  refresh,
  unpack,
} from './parcels.js';
import { changedInPlace, hold } from './plain-variables.js';

/** What every script is given. These are not listed among its names, until it assigns to them. */
let offered;
let job;
let result;
let failure;
let before;
let locals = {};

export function define(name, value, enumerable = true) {
  Object.defineProperty(globalThis, name, { value, writable: true, enumerable, configurable: true });
}

function hasMethods(value) {
  if (typeof value !== 'object' || value === null || javaObjects.has(value)) return false;
  if ([Array, Date, Map, Set, Duration].some((type) => value instanceof type)) return false;
  const isInstance = ![Object.prototype, null].includes(Object.getPrototypeOf(value));
  return isInstance || Object.values(value).some((member) => typeof member === 'function');
}

/** A project's function has JavaScript's own dates and numbers, whoever calls it. Lists and maps stay the caller's. */
function callOfProject(callee, self, args) {
  const asOwn = (arg) => {
    const { kind, isFromJson } = javaObjects.get(arg) ?? {};
    return kind === 'date' || kind === 'number' || (kind === 'object' && isFromJson)
      ? ask('data', pack(arg))
      : arg;
  };
  return inManner('plain', () => callee.apply(self, args.map(asOwn)));
}

function ofProject(value) {
  if (current.manner === 'plain') return value;
  if (typeof value === 'function') return new Proxy(value, { apply: callOfProject });
  if (!hasMethods(value)) return value;
  const get = (bean, name) =>
    typeof bean[name] === 'function' ? ofProject(bean[name].bind(bean)) : bean[name];
  return Object.isFrozen(value) ? value : new Proxy(value, { get });
}

function loadLibrary({ shared, functions, files }) {
  for (const [name, parcel] of shared) define(name, unpack(parcel));
  for (const name of functions) define(name, (...args) => ask('function', name, args.map(packData)));
  for (const { name, source, names } of files) {
    const defined = inManner('plain', () => $evaluate(source, name));
    for (const key of names) if (defined[key] !== undefined) define(key, ofProject(defined[key]));
  }
}

function settle(value) {
  if (!(value instanceof Promise)) {
    result = { value };
    return;
  }
  failure = { error: new Error('The promise is never settled') };
  value.then(
    (settled) => {
      failure = undefined;
      result = { value: settled };
    },
    (error) => (failure = { error }),
  );
}

function access({ path, args }) {
  const owner = path.slice(0, -1).reduce((object, name) => object?.[name], globalThis);
  const member = owner?.[path.at(-1)];
  if (args && typeof member === 'function') settle(member.apply(owner, args.map(unpack)));
  else if (!args && hasMethods(member)) result = { isBean: true };
  else if (!args && isData(member)) result = { value: member };
}

function run({ script, words, variables, stores }) {
  if (script.manner !== 'plain') adaptLibrary(words);
  for (const [name, parcel] of variables) {
    if (!['undefined', 'NaN', 'Infinity'].includes(name)) define(name, hold(name, unpack(parcel)));
  }
  if (stores) before = { ...globalThis };
  const value = $evaluate(script.source, 'script');
  settle(script.isFunction ? value.call(globalThis, (readers) => (locals = readers)) : value);
}

/** Java's objects write back their own changes, and plain values may have been changed in place. */
function changes() {
  const given = new Set(job.variables.map(([name]) => name).filter((name) => isData(before[name])));
  const after = { ...globalThis };
  for (const name of Object.keys(offered))
    if (globalThis[name] !== offered[name]) after[name] = globalThis[name];
  for (const name of Object.keys(locals)) {
    const value = locals[name]();
    if (value !== undefined) after[name] = value;
  }
  const isAssigned = (name) =>
    isData(after[name]) && (after[name] !== before[name] || (current.manner === 'plain' && given.has(name)));
  const assigned = Object.keys(after).filter(isAssigned);
  return {
    assigned: Object.fromEntries(assigned.map((name) => [name, toData(after[name])])),
    deleted: [...given].filter((name) => !Object.hasOwn(after, name)),
  };
}

function start() {
  job = parse($ask('["job"]'));
  try {
    if (job.kind === 'check') return void $parse(job.source, 'script');
    if (job.kind === 'run')
      Object.assign(current, { script: job.script, manner: job.script.manner, words: job.words });
    loadLibrary(job);
    if (job.kind === 'access') access(job);
    else run(job);
  } catch (error) {
    failure = { error };
  }
}

function reportOutcome() {
  refresh();
  // A script's last value is often an accident, such as that of an assignment.
  const isNoNumber = job.kind === 'run' && Number.isNaN(result?.value);
  const outcome = result?.isBean ? result : result && { value: isNoNumber ? null : toData(result.value) };
  ask('done', { ...outcome, changed: changedInPlace(), ...(before && changes()) });
}

function finish() {
  try {
    if (!failure || failure.error instanceof BpmnError) reportOutcome();
  } catch (error) {
    failure = { error };
  }
  const java = javaObjects.get(failure?.error);
  if (java?.kind === 'error') ask('thrown', java.parcel, lineOf(java.place));
  else if (failure) ask('fault', faultOf(failure.error));
}

export function boot() {
  const print = (...values) => void ask('print', `${values.map(show).join(' ')}\n`);
  const console = { log: print, info: print, warn: print, error: print, debug: print };
  offered = { BpmnError, Duration, print, println: print, console, ...javaNames() };
  for (const name of Object.keys(offered)) define(name, offered[name], false);
  define('$key', undefined, false);
  const fixed = { $start: start, $finish: finish, $callBack: callBack, ...OPERATORS };
  for (const name of Object.keys(fixed)) Object.defineProperty(globalThis, name, { value: fixed[name] });
  for (const name of ['$ask', '$evaluate', '$parse', '$isFloat']) delete globalThis[name];
  Object.assign(Math, { random: () => ask('random') });
  Object.assign(JSON, { parse: parseJson, stringify: stringifyJson });
}
