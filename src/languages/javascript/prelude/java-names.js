// The names by which a script reaches Java's classes.
import { javaObjects, partsOf } from './java-objects.js';
import { define } from './job.js';
import { sourceOfText } from './json.js';
import { ask, current, lend, pack, packAll, refreshFor, refuse } from './parcels.js';

const packagePaths = new Map();
/** Names that an imported package may have, though Rehearsal does not. */
const guessedNames = new Set();

const typeNamed = (name) => ask('type', String(name));
const isType = (value) => javaObjects.get(value)?.kind === 'type';
const nameOfType = (type) => (isType(type) ? javaObjects.get(type).name : String(type));
const classWords = () => current.words.filter((word) => /^[A-Z]/.test(word));

/** Follows a dotted name as far as its class, which by custom starts with a capital. */
function javaPackage(path) {
  const get = (_, name) => {
    if (name === Symbol.toPrimitive) return () => '[object JavaPackage]';
    if (typeof name === 'symbol' || name === 'then' || name === 'toJSON') return undefined;
    const longer = path ? `${path}.${name}` : name;
    return /^[A-Z]/.test(name) ? typeNamed(longer) : javaPackage(longer);
  };
  const found = new Proxy({}, { get });
  packagePaths.set(found, path);
  return found;
}

/** By their simple names, the classes that the script names. */
function classesIn(imported) {
  if (isType(imported)) return [[nameOfType(imported).replace(/.*[.$]/, ''), imported]];
  if (!packagePaths.has(imported)) throw new TypeError(`${imported} is not a Java package`);
  const isThere = (word) => ask('isType', `${packagePaths.get(imported)}.${word}`);
  return classWords()
    .filter(isThere)
    .map((word) => [word, imported[word]]);
}

function importPackage(...packages) {
  for (const imported of packages) {
    const known = new Map(classesIn(imported));
    for (const word of classWords()) {
      if (word in globalThis && !(guessedNames.has(word) && known.has(word))) continue;
      define(word, imported[word]);
      if (known.has(word)) guessedNames.delete(word);
      else guessedNames.add(word);
    }
  }
}

function importClass(...types) {
  for (const [name, type] of types.flatMap(classesIn)) define(name, type);
}

function JavaImporter(...imports) {
  return Object.fromEntries(imports.flatMap(classesIn));
}

export function load(script) {
  if (script !== 'nashorn:mozilla_compat.js') refuse(`load() for ${script}`);
  define('importPackage', importPackage);
  define('importClass', importClass);
}

const Java = {
  type: typeNamed,
  typeName: (type) => (isType(type) ? nameOfType(type) : undefined),
  isType,
  isJavaObject: (value) => javaObjects.has(value),
  from(items) {
    if (items === null) return null;
    const kind = javaObjects.get(items)?.kind;
    if (kind === 'map') throw new TypeError('Java.from takes only a Java array or collection');
    return kind === 'list' || kind === 'collection' ? partsOf(items) : Array.from(items);
  },
  to(items, type = 'java.lang.Object[]') {
    if (items === null) return null;
    const all = Array.from(items);
    all.forEach(lend);
    return ask('convert', packAll(all), nameOfType(type));
  },
  extend: () => refuse('Java.extend'),
  super: () => refuse('Java.super'),
  synchronized: (work) => work,
  asJSONCompatible: (value) => value,
};

function builtIn(name) {
  return (given) => {
    const input = sourceOfText(given);
    refreshFor(input);
    return ask('builtIn', name, [pack(input)]);
  };
}

export function javaNames() {
  const roots = ['java', 'javax', 'org', 'com'].map((name) => [name, javaPackage(name)]);
  const functions = { S: builtIn('S'), XML: builtIn('XML'), JavaImporter };
  return { Java, Packages: javaPackage(''), ...functions, ...Object.fromEntries(roots) };
}
