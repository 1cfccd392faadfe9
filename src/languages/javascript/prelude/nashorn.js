// Where the standard library of a Java engine gives other values than that of QuickJS.
import { load } from './java-names.js';
import { javaObjects } from './java-objects.js';
import { define } from './job.js';
import { callJava } from './methods.js';
import { asDouble, ask, current, isNashorn, pack, packAll, refuse } from './parcels.js';

const DATE_GETTER = /^get(UTC)?(FullYear|Year|Month|Date|Day|Hours|Minutes|Seconds|Milliseconds|Time\w*)$/;
const TIME_WITHOUT_ZONE = /^\d{4}-\d\d-\d\dT[\d:.]+$/;

/** The project's files keep JavaScript's own. `replacement` is handed that first. */
function replaceMethod(owner, name, replacement) {
  const original = owner[name];
  owner[name] = function (...args) {
    const callOriginal = (...given) => original.apply(this, given);
    return current.manner === 'plain' ? callOriginal(...args) : replacement.call(this, callOriginal, ...args);
  };
}

function giveDouble(owner, name) {
  replaceMethod(owner, name, (original, ...args) => asDouble(original(...args)));
}

function withZoneName(text, date) {
  if (Number.isNaN(date.getTime())) return text;
  const format = new (ask('type', 'java.text.SimpleDateFormat'))('zzz');
  const moment = new (ask('type', 'java.util.Date'))(date.getTime());
  return `${text} (${callJava(format, 'format', [moment])})`;
}

function localIsoText(date) {
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString();
}

/** GraalJS has `Intl` for these, which Nashorn lacks. */
function replaceLocalText(owner, name, nashornText) {
  replaceMethod(owner, name, function () {
    return isNashorn() ? nashornText(this) : refuse(`${name}, whose text depends on the server`);
  });
}

/** Nashorn follows ECMAScript 5, in which a time with no zone is in UTC. */
const withZone = (text) =>
  isNashorn() && typeof text === 'string' && TIME_WITHOUT_ZONE.test(text) ? `${text}Z` : text;

function adaptDates() {
  const { prototype } = Date;
  for (const name of ['toString', 'toTimeString']) {
    replaceMethod(prototype, name, function (original) {
      return withZoneName(original(), this);
    });
  }
  replaceMethod(Date, 'parse', (original, text) => asDouble(original(withZone(text))));
  giveDouble(Date, 'now');
  const construct = (OwnDate, args, subclass) => Reflect.construct(OwnDate, args.map(withZone), subclass);
  globalThis.Date = prototype.constructor = new Proxy(Date, { construct, apply: () => String(new Date()) });
}

/** Java's order for texts of plain letters and digits, in which a capital counts only between equals. */
function collate(left, right) {
  if (!/^[a-z\d]*$/i.test(left + right)) refuse('localeCompare for more than plain letters and digits');
  const order = (one, other) => (one < other ? -1 : Number(one > other));
  return asDouble(order(left.toLowerCase(), right.toLowerCase()) || order(right, left));
}

function defineGetter(name) {
  const get = function () {
    return isNashorn() ? ask('get', pack(this), name) : undefined;
  };
  for (const { prototype } of name === 'class' ? [String, Number, Boolean] : [String])
    Object.defineProperty(prototype, name, { get, configurable: true });
}

const ON_ANY_ENGINE = {
  __proto__: null,
  load: (name) => define(name, load),
  Date: adaptDates,
  toLocaleDateString: (name) =>
    replaceLocalText(Date.prototype, name, (date) => localIsoText(date).slice(0, 10)),
  toLocaleTimeString: (name) =>
    replaceLocalText(Date.prototype, name, (date) => localIsoText(date).slice(11, 19)),
  toLocaleString(name) {
    for (const { prototype } of [Date, Number]) replaceLocalText(prototype, name, String);
  },
  localeCompare: (name) =>
    replaceMethod(String.prototype, name, function (original, other, ...options) {
      if (options.length > 0 && !isNashorn()) refuse('localeCompare with a locale');
      return original(other) === 0 ? asDouble(0) : collate(String(this), String(other));
    }),
};

const ON_NASHORN = {
  __proto__: null,
  class: defineGetter,
  empty: defineGetter,
  bytes: defineGetter,
  parseInt: (name) => giveDouble(globalThis, name),
  parseFloat: (name) => giveDouble(globalThis, name),
  charCodeAt: (name) => giveDouble(String.prototype, name),
  indexOf: (name) => giveDouble(Array.prototype, name),
  Number() {
    const apply = (OwnNumber, _self, args) => asDouble(OwnNumber(...args));
    globalThis.Number = Number.prototype.constructor = new Proxy(Number, { apply });
  },
  isArray: (name) =>
    replaceMethod(Array, name, (original, value) => !javaObjects.has(value) && original(value)),
  /** ECMAScript 5 has none, so it is Java's, which takes a regular expression as text. */
  replaceAll: (name) =>
    replaceMethod(String.prototype, name, function (original, ...args) {
      const isJavas = args.every((arg) => typeof arg !== 'function' && !(arg instanceof RegExp));
      return isJavas ? ask('call', String(this), name, packAll(args)) : original(...args);
    }),
};

/** Only what the script names is replaced, since that is done for each run. */
export function adaptLibrary(words) {
  for (const word of words) {
    ON_ANY_ENGINE[word]?.(word);
    if (!isNashorn()) continue;
    ON_NASHORN[word]?.(word);
    if (Object.hasOwn(Math, word) && typeof Math[word] === 'function') giveDouble(Math, word);
    else if (word.startsWith('get') && word in Date.prototype && DATE_GETTER.test(word))
      giveDouble(Date.prototype, word);
  }
}
