// Runs inside QuickJS, once, before any script. `$ask`, `$evaluate` and `$parse` come from quickjs.ts,
// and `$java` from nashorn.js.
(function (global) {
  'use strict';
  const { $ask, $evaluate, $parse, $java } = global;
  const { parse, stringify } = JSON;
  const { keys, fromEntries, defineProperty, hasOwn } = Object;
  const MAX_DEPTH = 100;
  const hostNumbers = new Map();
  /** The host's objects that only wrap data, such as JSON nodes. */
  const wrappers = new Set();
  /** By variable, the list or map that a script may change in place, and its JSON as the variable has it. */
  const held = new Map();
  const originalDates = new Map();

  class BpmnError extends Error {
    constructor(code, message = '') {
      super(message);
      this.name = 'BpmnError';
      this.errorCode = this.code = String(code);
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
  class TooNested extends Error {}

  class Time {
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
  class Duration {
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

  function ask(...request) {
    const reply = parse($ask(stringify(request)));
    if (reply.error === undefined) return unpack(reply);
    throw reply.code === undefined ? new Error(reply.error) : new BpmnError(reply.code, reply.error);
  }

  function revive(value) {
    if (typeof value !== 'object' || value === null) return value;
    const kind = typeof value.iso === 'string' && value.$type;
    if (kind === 'duration') return new Duration(value.iso);
    if (kind === 'time') return new Time(value.iso);
    if (kind === 'date' || kind === 'dateTime') {
      const date = new Date(ask('timeOf', value));
      originalDates.set(date, { time: date.getTime(), value });
      return date;
    }
    for (const key of keys(value)) if (typeof value[key] === 'object') value[key] = revive(value[key]);
    return job.script?.usesJavaMaps && !Array.isArray(value) ? java.asMap(value) : value;
  }

  function hold(name, value) {
    if (!job.script?.changesInPlace || typeof value !== 'object' || value === null) return value;
    if (!(value instanceof Date || hostNumbers.has(value))) held.set(name, { value, json: stringify(value) });
    return value;
  }

  /** As in Java, each read of a variable gives the same list or map, until the variable is set to another. */
  function callHost(number, method, args) {
    const [name, value] = args;
    if (method === 'getVariable' && held.has(name)) return held.get(name).value;
    const reply = ask('method', number, method, args.map(pack));
    if (method === 'getVariable') return hold(name, reply);
    if (method === 'setVariable' && held.has(name) && held.get(name).value === value) {
      held.set(name, { value, json: undefined });
    } else if (/^(set|remove)(Transient)?Variable/.test(method)) {
      for (const replaced of typeof name === 'string' ? [name] : keys(name)) held.delete(replaced);
    }
    return reply;
  }

  function changedInPlace() {
    const changed = [...held].filter(([, { value, json }]) => stringify(value) !== json);
    return fromEntries(changed.map(([name, { value }]) => [name, toData(value)]));
  }

  function hostObject(number, wrapsData) {
    const object = new Proxy(
      {},
      {
        get(_, name) {
          if (typeof name === 'symbol' || name === 'then') return undefined;
          if (name === 'toJSON') return wrapsData ? () => ask('content', number) : undefined;
          if (name === 'toString' || name === 'valueOf') return () => ask('text', number);
          const value = ask('property', number, name);
          return value === undefined ? (...args) => callHost(number, name, args) : value;
        },
        set(_, name, value) {
          ask('method', number, `set${name[0].toUpperCase()}${name.slice(1)}`, [pack(value)]);
          return true;
        },
      },
    );
    hostNumbers.set(object, number);
    if (wrapsData) wrappers.add(object);
    return object;
  }

  function unpack({ items, host, wrapsData, value }) {
    if (items) return items.map(unpack);
    return host === undefined ? revive(value) : hostObject(host, wrapsData);
  }

  const pack = (value) =>
    hostNumbers.has(value) ? { host: hostNumbers.get(value) } : { value: toData(value) };
  const isData = (value) =>
    value !== undefined && typeof value !== 'function' && (!hostNumbers.has(value) || wrappers.has(value));

  function dateToData(date) {
    const original = originalDates.get(date);
    if (original?.time === date.getTime()) return original.value;
    return { $type: 'dateTime', iso: date.toISOString().replace('.000Z', 'Z') };
  }

  function toData(value, depth = 0) {
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number' || typeof value === 'bigint') {
      if (Number.isFinite(Number(value))) return Number(value);
      throw new TypeError(`A variable cannot hold ${value}`);
    }
    if (value === null || typeof value !== 'object') return null;
    if (value instanceof Number || value instanceof String) return toData(value.valueOf());
    if (hostNumbers.has(value)) return toData(ask('content', hostNumbers.get(value)));
    if (depth > MAX_DEPTH) throw new TooNested();
    if (Array.isArray(value) || value instanceof Set)
      return Array.from(value, (item) => toData(item, depth + 1));
    if (value instanceof Date) return dateToData(value);
    if (value instanceof Duration) return { $type: 'duration', iso: value.iso };
    if (value instanceof Time) return { $type: 'time', iso: value.iso };
    if (value instanceof Error) return { name: value.name, message: value.message };
    if (typeof value.toJSON === 'function') return toData(value.toJSON(), depth + 1);
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    return fromEntries(
      entries.filter(([, entry]) => isData(entry)).map(([key, entry]) => [key, toData(entry, depth + 1)]),
    );
  }

  function show(value) {
    if (hostNumbers.has(value)) return String(value);
    if (typeof value !== 'object' || value instanceof Error || value instanceof Duration)
      return String(value);
    try {
      return value instanceof Date ? value.toISOString() : stringify(value);
    } catch {
      return String(value);
    }
  }

  const print = (...values) => void ask('print', `${values.map(show).join(' ')}\n`);

  function kindOf(error) {
    if (error instanceof BpmnError) return 'bpmn';
    if (error instanceof TooNested) return 'nesting';
    if (error.isUnsupported) return 'unsupported';
    if (error instanceof ReferenceError && error.message.endsWith('is not defined')) return 'unknownVariable';
    if (error.message === 'stack overflow') return 'recursion';
    return /^(out of memory|string too long)/.test(error.message) ? 'memory' : 'runtime';
  }

  /** QuickJS does not say what is not a function, but its column is that of the call's bracket. */
  function calledAt(line, column) {
    const before = job.script.source.split('\n')[line - 1]?.slice(0, column).slice(-100);
    return /([\w$]+)\($/.exec(before)?.[1];
  }

  function faultOf(error) {
    if (!(error instanceof Error)) return { kind: 'runtime', message: `The script threw ${show(error)}` };
    const kind = kindOf(error);
    const places = [...String(error.stack).matchAll(/(?:\(|at )([^()\n]+?):(\d+)(?::(\d+))?\)?$/gm)].filter(
      ([, file]) => file !== 'prelude' && file !== '<input>',
    );
    const line = Number(places.find(([, file]) => file === 'script')?.[2]) || undefined;
    const [, file = 'script', lineInFile, column] = places[0] ?? [];
    let { message } = error;
    const called = message === 'not a function' && file === 'script' && column && calledAt(line, column);
    if (called) message = `"${called}" is not a function`;
    if (kind === 'unknownVariable')
      message = message.replace(/^'?(.*?)'? is not defined$/, 'There is no variable "$1"');
    if (kind !== 'bpmn' && file !== 'script') message += ` (${file}, line ${lineInFile})`;
    return {
      kind,
      message,
      line,
      code: error.code,
      exception: error.exception,
      data: kind === 'bpmn' ? error.data : undefined,
    };
  }

  const define = (name, value) =>
    defineProperty(global, name, { value, writable: true, enumerable: true, configurable: true });

  function loadLibrary({ shared, functions, files }) {
    for (const [name, parcel] of shared) define(name, unpack(parcel));
    for (const name of functions) define(name, (...args) => ask('function', name, args.map(pack)));
    for (const { name, source, names } of files) {
      const defined = $evaluate(source, name);
      for (const key of names) if (defined[key] !== undefined) define(key, defined[key]);
    }
  }

  function hasMethods(value) {
    if (typeof value !== 'object' || value === null) return false;
    if ([Array, Date, Map, Set, Duration].some((type) => value instanceof type)) return false;
    const isInstance = ![Object.prototype, null].includes(Object.getPrototypeOf(value));
    return isInstance || Object.values(value).some((member) => typeof member === 'function');
  }

  let job;
  let result;
  let failure;
  let before;
  let locals = {};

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
    const owner = path.slice(0, -1).reduce((object, name) => object?.[name], global);
    const member = owner?.[path.at(-1)];
    if (args && typeof member === 'function') settle(member.apply(owner, args.map(unpack)));
    else if (!args && hasMethods(member)) result = { isBean: true };
    else if (!args && isData(member)) result = { value: member };
  }

  function run({ script, variables, stores, isFirstEdition }) {
    if (isFirstEdition) java.dropLaterMethods();
    for (const [name, parcel] of variables) {
      if (!['undefined', 'NaN', 'Infinity'].includes(name)) define(name, hold(name, unpack(parcel)));
    }
    if (stores) before = { ...global };
    const value = $evaluate(script.source, 'script');
    settle(script.isFunction ? value.call(global, (readers) => (locals = readers)) : value);
  }

  function changes() {
    const given = new Set(job.variables.filter(([, { host }]) => host === undefined).map(([name]) => name));
    const after = { ...global };
    for (const name of keys(locals)) {
      const value = locals[name]();
      if (value !== undefined) after[name] = value;
    }
    const isAssigned = (name) => isData(after[name]) && (given.has(name) || after[name] !== before[name]);
    const assigned = keys(after).filter(isAssigned);
    return {
      assigned: fromEntries(assigned.map((name) => [name, toData(after[name])])),
      deleted: [...given].filter((name) => !hasOwn(after, name)),
    };
  }

  function start() {
    job = parse($ask('["job"]'));
    try {
      if (job.kind === 'check') return void $parse(job.source, 'script');
      loadLibrary(job);
      if (job.kind === 'access') access(job);
      else run(job);
    } catch (error) {
      failure = { error };
    }
  }

  function finish() {
    try {
      if (!failure || failure.error instanceof BpmnError) {
        // A script's last value is often an accident, such as that of an assignment.
        const isNoNumber = job.kind === 'run' && Number.isNaN(result?.value);
        const outcome = result?.isBean
          ? result
          : result && { value: isNoNumber ? null : toData(result.value) };
        ask('done', { ...outcome, changed: changedInPlace(), ...(before && changes()) });
      }
    } catch (error) {
      failure = { error };
    }
    if (failure) ask('fault', faultOf(failure.error));
  }

  const console = { log: print, info: print, warn: print, error: print, debug: print };
  const S = (json) => ask('spin', [pack(json)]);
  const java = $java({ ask, pack, toData, S, BpmnError });
  const offered = { S, BpmnError, Duration, print, println: print, console, ...java.globals };
  for (const name of keys(offered))
    defineProperty(global, name, { value: offered[name], writable: true, configurable: true });
  defineProperty(global, '$start', { value: start });
  defineProperty(global, '$finish', { value: finish });
  for (const name of ['$ask', '$evaluate', '$parse', '$java']) delete global[name];
  Object.assign(Math, { random: () => ask('random') });
})(globalThis);
