import { ClassObject } from '../../java/class-object.ts';
import { isInstance, lineageOf, OBJECT, standInsFor } from '../../java/classes.ts';
import { listed } from '../../java/collections/iteration.ts';
import { JavaMap } from '../../java/collections/map.ts';
import { HASH_SET, LINKED_SET, setOf, TREE_SET } from '../../java/collections/views.ts';
import { ENUM } from '../../java/enums.ts';
import { HostBean } from '../../java/host-bean.ts';
import { callMethod, callStatic, findStatic } from '../../java/members.ts';
import { BigDecimal } from '../../java/numbers/big-decimal.ts';
import {
  BigInteger,
  Double,
  Float,
  isNumber,
  toBigDecimal,
  toDouble,
  toInt,
  toLong,
  toWhole,
  type JavaNumber,
} from '../../java/numbers/numbers.ts';
import { describe } from '../../java/objects.ts';
import { raise } from '../../java/raise.ts';
import { findText } from '../../java/signatures.ts';
import { isFromPlainJson } from '../../java/stored.ts';
import { Character } from '../../java/text/character.ts';
import { STRING, trim } from '../../java/text/strings.ts';
import {
  asListOf,
  classNameOf,
  Closure,
  isJavaArray,
  refuse,
  simpleNameOf,
  type Thing,
} from '../../java/things.ts';
import { entryOf } from '../../values.ts';
import { isTrue, walk } from './comparison.ts';
import { groovyText } from './text.ts';

export const BOXES: Record<string, string> = {
  boolean: 'java.lang.Boolean',
  char: 'java.lang.Character',
  byte: 'java.lang.Byte',
  short: 'java.lang.Short',
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  float: 'java.lang.Float',
  double: 'java.lang.Double',
};

const TO_NUMBER: Record<string, (number: JavaNumber) => JavaNumber> = {
  'java.lang.Byte': (number) => (toInt(number) << 24) >> 24,
  'java.lang.Short': (number) => (toInt(number) << 16) >> 16,
  'java.lang.Integer': toInt,
  'java.lang.Long': toLong,
  'java.lang.Float': (number) => new Float(toDouble(number)),
  'java.lang.Double': (number) => new Double(number instanceof Float ? number.value : toDouble(number)),
  'java.math.BigInteger': (number) => new BigInteger(toWhole(number)),
  'java.math.BigDecimal': toBigDecimal,
  'java.lang.Number': (number) => number,
};

/** The classes whose `asType` is `cast`. */
export const CAST_HERE = ['java.lang.CharSequence', 'java.lang.Number', 'java.util.Collection'];

export const isPrimitive = ({ name }: ClassObject): boolean => Object.hasOwn(BOXES, name);
const boxedName = ({ name }: ClassObject): string => entryOf(BOXES, name) ?? name;

/** What a variable of the type holds before anything is assigned to it. */
export function blankOf(type: ClassObject | undefined): Thing {
  if (!type || !isPrimitive(type)) return null;
  return type.name === 'boolean' ? false : cast(0, type);
}

/** Whether its class on the server is not known here, so that it may be of any. */
function mayBeAnything(thing: Thing): boolean {
  return thing instanceof HostBean || (thing instanceof JavaMap && isFromPlainJson(thing));
}

function cannotCast(thing: Thing, { name }: ClassObject): never {
  const from = thing === null ? 'null' : classNameOf(thing);
  return raise(
    'GroovyCastException',
    `Cannot cast object '${groovyText(thing).slice(0, 200)}' with class '${from}' to class '${name}'`,
  );
}

const isCollection = (thing: Thing): boolean => isInstance(thing, 'Collection') || isJavaArray(thing);

function toCollection(thing: Thing, name: string, isAsked: boolean): Thing | undefined {
  const { names } = lineageOf(name);
  if (name.endsWith('[]')) {
    const component = new ClassObject(name.slice(0, -2));
    const isOfSigns = findText(thing) !== undefined && /^(char|java\.lang\.Character)\[/.test(name);
    const items =
      isCollection(thing) || (isAsked && (isOfSigns || name === `${STRING}[]`))
        ? listed(walk(thing))
        : [thing];
    return asListOf(
      name,
      items.map((item) => cast(item, component)),
    );
  }
  if (!names.has('Collection') || !(isCollection(thing) || (isAsked && findText(thing) !== undefined)))
    return undefined;
  const items = listed(walk(thing));
  if (name === TREE_SET || name === HASH_SET) return setOf(name, items);
  if (names.has('Set')) return setOf(LINKED_SET, items);
  if (name === 'java.util.LinkedList' || name === 'java.util.Stack') return asListOf(name, items);
  if (name === 'java.util.Queue' && isAsked) return asListOf('java.util.LinkedList', items);
  return names.has('Queue') ? callStatic(name, 'new', [items]) : items;
}

function convert(thing: NonNullable<Thing>, type: ClassObject, isAsked: boolean): Thing | undefined {
  const name = boxedName(type);
  const text = findText(thing);
  const sign = thing instanceof Character ? thing.value : text?.length === 1 ? text : undefined;
  const toNumber = entryOf(TO_NUMBER, name);
  if (name === STRING) return groovyText(thing);
  if (name === BOXES.boolean) return isTrue(thing);
  // Only `as` goes by a double's text.
  if (name === 'java.math.BigDecimal' && thing instanceof Double && !isAsked)
    return BigDecimal.exactly(thing.value);
  if (toNumber && isNumber(thing)) return toNumber(thing);
  if (toNumber && isInstance(thing, 'Number'))
    return refuse(`a way to make ${describe(thing)} a ${simpleNameOf(name)}`);
  if (toNumber && isAsked && text !== undefined)
    return name === 'java.lang.Number'
      ? BigDecimal.parse(trim(text))
      : new ClassObject(name).construct([trim(text)]);
  if (toNumber) return sign === undefined ? undefined : toNumber(sign.charCodeAt(0));
  if (name === BOXES.char) {
    const first = isNumber(thing) ? String.fromCharCode(toInt(thing)) : isAsked ? text?.charAt(0) : sign;
    return first ? new Character(first) : undefined;
  }
  if (text !== undefined && type.extendsClass(ENUM)) return callMethod(type, 'valueOf', [text]);
  if (thing instanceof JavaMap && lineageOf(name).names.has('Map')) return findStatic(name, 'new', [thing]);
  return toCollection(thing, name, isAsked);
}

/** As an assignment to a variable of that type does. With `isAsked` it is `as`, which also reads text. */
export function cast(thing: Thing, type: ClassObject | undefined, isAsked = false): Thing {
  if (!type || type.name === OBJECT) return thing;
  if (thing === null) {
    if (type.name === 'boolean') return false;
    return isPrimitive(type) ? cannotCast(thing, type) : null;
  }
  if (isInstance(thing, boxedName(type))) return thing;
  const converted = convert(thing, type, isAsked);
  if (converted !== undefined) return converted;
  for (const standIn of standInsFor(thing)) if (type.hasInstance(standIn)) return standIn;
  if (thing instanceof JavaMap && type.isOfProject) return type.construct([thing]);
  const hasOwnWay =
    typeof thing === 'object' && ![...CAST_HERE, 'Closure'].some((name) => isInstance(thing, name));
  if (isAsked && !type.isMissing && hasOwnWay) return callMethod(thing, 'asType', [type]);
  // Nothing can be said of a class that is not here, but that no text or number is one.
  const fitsUnknown = type.isMissing && !isPrimitive(type) && typeof thing === 'object' && !isAsked;
  if (fitsUnknown || thing instanceof Closure || thing instanceof HostBean) return thing;
  const mayConstruct = isAsked || type.isMissing || Array.isArray(thing) || thing instanceof JavaMap;
  return mayConstruct && !entryOf(TO_NUMBER, boxedName(type))
    ? refuse(`a way to make ${describe(thing)} a ${simpleNameOf(type.name)}`)
    : cannotCast(thing, type);
}

/** `instanceof`. */
export function isOfType(thing: Thing, type: ClassObject): boolean {
  if (isInstance(thing, boxedName(type))) return true;
  if (!(type.isMissing || type.isOfProject) || !mayBeAnything(thing)) return false;
  return refuse(`a way to tell whether ${describe(thing)} was a ${simpleNameOf(type.name)} on the server`);
}

/** How far an argument is from a parameter's type: 0 if it has just that class. Undefined if it does not fit. */
export function distanceTo(thing: Thing, type: ClassObject | undefined): number | undefined {
  if (!type || type.name === OBJECT) return 100;
  if (thing === null) return isPrimitive(type) ? undefined : 101;
  const name = boxedName(type);
  if (isInstance(thing, name)) return classNameOf(thing) === name ? 0 : 50 - lineageOf(name).inherited.length;
  if (name === STRING) return findText(thing) === undefined ? undefined : 1;
  const widening = Object.keys(TO_NUMBER).indexOf(name);
  if (widening >= 0) {
    const isFloating = /Float|Double|BigDecimal/.test(name);
    const steps = isNumber(thing) ? widening - Object.keys(TO_NUMBER).indexOf(classNameOf(thing)) : NaN;
    return steps > 0 || (isFloating && steps < 0) ? 10 + Math.abs(steps) : undefined;
  }
  if (type.isMissing && !isPrimitive(type))
    return typeof thing === 'object' && !isNumber(thing) && findText(thing) === undefined ? 90 : undefined;
  return [...standInsFor(thing)].some((standIn) => type.hasInstance(standIn)) ||
    (mayBeAnything(thing) && type.isOfProject)
    ? 95
    : undefined;
}

/** For the arguments of Java's methods. */
export function coerceArgument(thing: Thing, type: string): Thing | undefined {
  if (type === 'BigInteger' && (typeof thing === 'number' || typeof thing === 'bigint'))
    return new BigInteger(BigInt(thing));
  return [...standInsFor(thing)].find((standIn) => isFromPlainJson(thing) && isInstance(standIn, type));
}
