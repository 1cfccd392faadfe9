import { MAX_CHARACTERS, tooLarge, toStorable } from '../../bounds.ts';
import { BpmnError, CodeError } from '../../errors.ts';
import { HostObject } from '../../host-object.ts';
import { object, type Members } from '../java/class-object.ts';
import { asSet, putAll } from '../java/collections.ts';
import { parseJson, spin, toJson } from '../java/spin.ts';
import { format } from '../java/strings.ts';
import {
  counted,
  describe,
  fail,
  integerIn,
  isSame,
  joined,
  listIn,
  mapIn,
  numberIn,
  textOf,
  type Thing,
} from '../java/things.ts';
import { dateFormat, momentOf, timeStaticsOf } from '../java/time-classes.ts';
import { isFirstEdition, type CodeContext } from '../../language.ts';
import { momentAt, timeOf } from '../../moments.ts';
import { callMethod } from './methods.ts';
import { distinct, itemsOf } from './operators.ts';
import { unsupported } from './unsupported.ts';

/** What classes need of the script that uses them. */
export interface World {
  context: CodeContext;
  write(text: string): void;
}

/** The errors behind the exceptions that a script holds. */
const errors = new WeakMap<HostObject, { type: string; error: Error }>();

function businessError(error: BpmnError, context: CodeContext): HostObject {
  const addAdditionalData = (name: Thing, value: Thing): void => {
    error.data = { ...error.data, [textOf(name)]: toStorable(value) };
  };
  return exceptionFor(
    error,
    'BpmnError',
    error.message,
    isFirstEdition(context) ? {} : { addAdditionalData },
  );
}

export function exceptionFor(
  error: Error,
  type = error instanceof BpmnError ? 'BpmnError' : 'RuntimeException',
  message = error.message,
  more: Members = {},
): HostObject {
  const code: Members = error instanceof BpmnError ? { errorCode: error.code } : {};
  const exception = object(type, {
    ...code,
    ...more,
    message,
    toString: () => `${type}: ${message}`,
    printStackTrace() {},
  });
  errors.set(exception, { type, error });
  return exception;
}

export function thrownBy(exception: Thing): { type: string; error: Error } {
  return (
    (exception instanceof HostObject && errors.get(exception)) ||
    fail(`${describe(exception)} is not an exception`)
  );
}

function uuid(context: CodeContext): string {
  const digit = (sign: string): string =>
    (sign === 'x' ? Math.floor(context.random() * 16) : 8 + Math.floor(context.random() * 4)).toString(16);
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, digit);
}

function textBuilder(start: string): HostObject {
  let text = start;
  const append = (part?: Thing): Thing => {
    text += counted(textOf(part));
    if (text.length > MAX_CHARACTERS) throw tooLarge();
    return builder;
  };
  const builder = object(
    'a StringBuilder',
    { append, length: () => text.length, toString: () => counted(text) },
    () => counted(text),
  );
  return builder;
}

/** Of SLF4J or java.util.logging. Each `{}` in a message stands for the next argument. */
function logger(world: World): HostObject {
  const log = (message?: Thing, ...args: Thing[]): void =>
    world.write(`${textOf(message).replaceAll('{}', () => counted(textOf(args.shift())))}\n`);
  const levels = ['trace', 'debug', 'fine', 'info', 'warn', 'warning', 'error', 'severe'];
  return object('a Logger', Object.fromEntries(levels.map((level) => [level, log])));
}

/** Camunda's builder of typed values. Nothing is serialised here, so the value stays as it is. */
function typedValue(value: Thing = null): HostObject {
  const builder: HostObject = object(
    'a typed value',
    { serializationDataFormat: () => builder, create: () => value },
    () => value,
  );
  return builder;
}

const MATH_FUNCTIONS = [
  'abs',
  'ceil',
  'floor',
  'round',
  'sqrt',
  'pow',
  'min',
  'max',
  'exp',
  'log',
  'log10',
  'sin',
  'cos',
  'tan',
] as const;
const ROUNDING_MODES = ['HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UP', 'DOWN', 'CEILING', 'FLOOR'];

const toString = (thing?: Thing): string => textOf(thing);

function staticsOf(name: string, world: World): Members | undefined {
  const { context } = world;
  switch (name) {
    case 'Math': {
      const functions = MATH_FUNCTIONS.map(
        (key) => [key, (x?: Thing, y: Thing = 0) => Math[key](numberIn(x), numberIn(y))] as const,
      );
      return { ...Object.fromEntries(functions), PI: Math.PI, E: Math.E, random: () => context.random() };
    }
    case 'Thread':
      // Moves take no time on a run's clock.
      return isFirstEdition(context) ? undefined : { sleep: () => null };
    case 'Integer':
      return {
        parseInt: integerIn,
        valueOf: integerIn,
        toString,
        MAX_VALUE: 2 ** 31 - 1,
        MIN_VALUE: -(2 ** 31),
      };
    case 'Long':
      return { parseLong: integerIn, valueOf: integerIn, toString };
    case 'Double':
      return { parseDouble: numberIn, valueOf: numberIn, toString };
    case 'BigDecimal':
      return {
        ...Object.fromEntries(ROUNDING_MODES.map((mode) => [`ROUND_${mode}`, mode])),
        valueOf: numberIn,
        ZERO: 0,
        ONE: 1,
        TEN: 10,
      };
    case 'RoundingMode':
      return Object.fromEntries(ROUNDING_MODES.map((mode) => [mode, mode]));
    case 'Boolean': {
      const read = (text?: Thing): boolean => textOf(text).toLowerCase() === 'true';
      return { parseBoolean: read, valueOf: read, toString, TRUE: true, FALSE: false };
    }
    case 'String':
      return {
        valueOf: toString,
        format: (template, ...args) => format(textOf(template), args),
        join: (separator, ...parts) => joined(parts.flat(), textOf(separator)),
      };
    case 'Arrays':
    case 'List':
      return { asList: (...items) => (items.length === 1 ? items.flat() : items), of: (...items) => items };
    case 'System': {
      const out = object('System.out', {
        println: (text = '') => world.write(`${textOf(text)}\n`),
        print: (text) => world.write(textOf(text)),
      });
      return { out, err: out, currentTimeMillis: () => context.now };
    }
    case 'UUID':
      return { randomUUID: () => uuid(context) };
    case 'JsonOutput':
      return { toJson: (thing) => toJson(thing), prettyPrint: (text) => toJson(parseJson(textOf(text)), 4) };
    case 'Spin':
      return { S: spin, JSON: spin };
    case 'Collections':
      return {
        emptyList: () => [],
        emptyMap: () => ({}),
        singletonList: (item = null) => [item],
        sort: (list = null, ...by) => void callMethod(list, 'sort', by, context),
        min: (list = null) => callMethod(list, 'min', [], context),
        max: (list = null) => callMethod(list, 'max', [], context),
      };
    case 'Objects':
      return {
        isNull: (thing) => thing === null,
        nonNull: (thing) => thing !== null,
        equals: (left, right) => isSame(left, right),
      };
    case 'Logger':
    case 'LoggerFactory':
      return { getLogger: () => logger(world) };
    case 'Variables':
    case 'SpinValues':
      return {
        objectValue: typedValue,
        jsonValue: (json) => typedValue(spin(json)),
        createVariables: () => ({}),
      };
    default:
      return timeStaticsOf(name, context);
  }
}

const shortName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** A class, for its static members. Undefined if it is none of the everyday ones. */
export function classNamed(name: string, world: World): HostObject | undefined {
  const statics = staticsOf(shortName(name), world);
  return statics && object(shortName(name), statics);
}

/** `java.util.Date` counts years from 1900 and months from 0. */
function withLegacyFields([year, month, ...others]: Thing[]): Thing[] {
  return [integerIn(year) + 1900, integerIn(month) + 1, ...others];
}

export function construct(name: string, args: Thing[], { context }: World): Thing {
  const [first, second] = args;
  const type = shortName(name);
  if (type === 'BpmnError') return businessError(new BpmnError(textOf(first), textOf(second ?? '')), context);
  if (/(Exception|Error)$/.test(type)) {
    const message = textOf(first ?? '');
    const error = new CodeError('runtime', message ? `${type}: ${message}` : type);
    const cause = args
      .map((arg) => arg instanceof HostObject && errors.get(arg)?.error)
      .find((other) => other instanceof CodeError);
    error.exception = { className: name, rootCause: cause?.exception?.rootCause ?? name };
    return exceptionFor(error, type, message);
  }
  if (/^(Array|Linked)List$/.test(type)) return typeof first === 'number' ? [] : itemsOf(listIn(first ?? []));
  if (/^(Linked)?HashSet$/.test(type))
    return asSet(typeof first === 'number' ? [] : distinct(listIn(first ?? [])));
  if (/^(Linked)?HashMap$/.test(type)) return typeof first === 'number' ? {} : putAll({}, mapIn(first ?? {}));
  switch (type) {
    case 'Date':
    case 'DateTime':
      if (args.length >= 3) return momentOf(type === 'Date' ? withLegacyFields(args) : args, context);
      return momentAt(timeOf(first ?? context.now, context.timeZone));
    case 'BigDecimal':
    case 'Double':
    case 'Integer':
    case 'Long':
      return numberIn(first);
    case 'String':
      return textOf(first ?? '');
    case 'StringBuilder':
    case 'StringBuffer':
      return textBuilder(typeof first === 'string' ? first : '');
    case 'JsonSlurper':
    case 'JsonSlurperClassic':
      return object(type, { parseText: (text) => parseJson(textOf(text)) });
    case 'JsonBuilder':
      return object(type, { toString: () => toJson(first), toPrettyString: () => toJson(first, 4) });
    case 'SimpleDateFormat':
      return dateFormat(textOf(first), context);
    case 'Random':
      return object(type, {
        nextInt: (bound = 2 ** 31) => Math.floor(context.random() * integerIn(bound)),
        nextDouble: () => context.random(),
        nextBoolean: () => context.random() < 0.5,
      });
    default:
      return unsupported(`the class ${name}`);
  }
}
