// Every logger writes every level to the run's log.
import { CodeError } from '../../errors.ts';
import { counted } from '../../sizes.ts';
import { ClassObject } from '../class-object.ts';
import type { ClassDefinition, MethodTable } from '../classes.ts';
import { EnumConstant } from '../enums.ts';
import { describe, joined, textOf } from '../objects.ts';
import { findText, methodsOf, staticsOf } from '../signatures.ts';
import { Closure, isJavaArray, JavaObject, refuse, type Thing } from '../things.ts';
import { findThrowable } from '../throwables.ts';
import { currentWorld, perWorld } from '../world.ts';

const SLF4J = 'org.slf4j.Logger';
const JAVAS = 'java.util.logging.Logger';
const JAVAS_LEVEL = 'java.util.logging.Level';
const LOG4J = 'org.apache.log4j.Logger';
const LOG4J_2 = 'org.apache.logging.log4j.Logger';
const COMMONS = 'org.apache.commons.logging.Log';
const LEVELS = ['Trace', 'Debug', 'Info', 'Warn', 'Error', 'Fatal'];
const JAVAS_LEVELS = ['FINEST', 'FINER', 'FINE', 'CONFIG', 'INFO', 'WARNING', 'SEVERE'];

class Logger extends JavaObject {
  constructor(
    readonly className: string,
    readonly name: string,
  ) {
    super();
  }
}

/** Nothing computes with a log, so a text that Rehearsal does not have is no reason to stop. */
function logText(thing: Thing): string {
  if (Array.isArray(thing) && isJavaArray(thing)) return `[${joined(thing, ', ', logText)}]`;
  try {
    return textOf(thing);
  } catch (error) {
    if (error instanceof CodeError && error.kind === 'unsupported') return `(${describe(thing)})`;
    throw error;
  }
}

type Filling = (message: string, args: Thing[]) => string;

const fillInOrder: Filling = (message, args) => {
  let used = 0;
  return joined(counted(message.split(/(\\{0,2}\{\})/)), '', (part) => {
    if (!part.endsWith('{}') || used >= args.length) return part;
    if (part === '\\{}') return '{}';
    return part.slice(0, -2).slice(1) + logText(args[used++] ?? null);
  });
};

const fillByNumber: Filling = (message, args) =>
  joined(message.split(/(\{\d\})/), '', (part) => {
    const argument = /^\{\d\}$/.test(part) ? args[Number(part.charAt(1))] : undefined;
    return argument === undefined ? part : logText(argument);
  });

function log(fill: Filling, message: Thing, args: Thing[]): void {
  const { output } = currentWorld();
  const last = args.at(-1) ?? null;
  const isThrown = findThrowable(last) !== undefined;
  const text = counted(logText(message instanceof Closure ? message.call() : message));
  output.write(`${fill(text, isThrown ? args.slice(0, -1) : args)}\n`);
  if (isThrown) output.write(`${logText(last)}\n`);
}

/** `parameters` are the lists of types that each level's method takes. */
function loggerClass(name: string, levels: string[], ...parameters: string[]): ClassDefinition {
  const methods: MethodTable = { 'getName()': (logger: Logger) => logger.name };
  for (const level of levels) {
    methods[`is${level}Enabled()`] = () => true;
    for (const types of parameters) {
      methods[`${level.toLowerCase()}(${types})`] = (_: Logger, message: Thing, ...args: Thing[]) =>
        log(fillInOrder, message, args);
    }
  }
  return { name, methods };
}

function factoryClass(name: string, method: string, made: string): ClassDefinition {
  const make = (given: Thing): Logger =>
    new Logger(made, given instanceof ClassObject ? given.name : (findText(given) ?? ''));
  return { name, statics: staticsOf({ [`${method}(String)`]: make, [`${method}(Class)`]: make }) };
}

const diagnosticsOfRun = perWorld(() => new Map<string, string | null>());

const MDC_STATICS = staticsOf({
  'put(String, String?)': (key, value) => void diagnosticsOfRun().set(key, value),
  'remove(String)': (key) => void diagnosticsOfRun().set(key, null),
  'clear()': () => diagnosticsOfRun().forEach((_value, key, entries) => entries.set(key, null)),
  'get(String)': (key) =>
    diagnosticsOfRun().has(key)
      ? diagnosticsOfRun().get(key)
      : refuse(`what the server's thread holds for "${key.slice(0, 40)}" in its MDC`),
});

const LEVEL_CONSTANTS = ['ALL', ...JAVAS_LEVELS, 'OFF'].map(
  (name, rank) => new EnumConstant(JAVAS_LEVEL, name, rank),
);

export const LOGGER_CLASSES: ClassDefinition[] = [
  loggerClass(SLF4J, LEVELS.slice(0, -1), 'String?, ...'),
  factoryClass('org.slf4j.LoggerFactory', 'getLogger', SLF4J),
  { name: 'org.slf4j.MDC', statics: MDC_STATICS },
  loggerClass(JAVAS, JAVAS_LEVELS, 'String?', 'Closure'),
  factoryClass(JAVAS, 'getLogger', JAVAS),
  {
    name: JAVAS,
    statics: staticsOf({ 'getGlobal()': () => new Logger(JAVAS, 'global') }),
    methods: methodsOf<Logger>()({
      'log(Level, String?, ...)': (_logger, _level, message, ...args) => log(fillByNumber, message, args),
      'isLoggable(Level)': () => true,
      'setLevel(Level?)': () => null,
    }),
  },
  {
    name: JAVAS_LEVEL,
    fields: Object.fromEntries(LEVEL_CONSTANTS.map((level) => [level.name, () => level])),
  },
  loggerClass(LOG4J, LEVELS, 'Object', 'Object, Throwable?'),
  factoryClass(LOG4J, 'getLogger', LOG4J),
  factoryClass('org.apache.log4j.LogManager', 'getLogger', LOG4J),
  loggerClass(LOG4J_2, LEVELS, 'Object, ...'),
  factoryClass('org.apache.logging.log4j.LogManager', 'getLogger', LOG4J_2),
  loggerClass(COMMONS, LEVELS, 'Object', 'Object, Throwable?'),
  factoryClass('org.apache.commons.logging.LogFactory', 'getLog', COMMONS),
];
