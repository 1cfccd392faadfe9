import { isKnownClass } from '../../java/classes.ts';
import { callStatic } from '../../java/members.ts';
import { isNumber, toInt } from '../../java/numbers/numbers.ts';
import { raise } from '../../java/raise.ts';
import { refuse, type Thing } from '../../java/things.ts';
import { foreignException } from '../../java/throwables.ts';
import { reserveItems } from '../../sizes.ts';
import { arrayOf } from './conversions.ts';
import { JavaType } from './parcels.ts';

const BPMN_ERROR = 'org.camunda.bpm.engine.delegate.BpmnError';
const PRIMITIVE_ARRAY = /^(boolean|byte|char|short|int|long|float|double)(\[\])+$/;

/** A class that is not here is missed only where it is used. `java.util.Map.Entry` is `java.util.Map$Entry`. */
export function typeNamed(path: string): JavaType {
  // The classes that stand for an engine's objects have no package, and are not for code to name.
  if (!path.includes('.') && !PRIMITIVE_ARRAY.test(path)) refuse(`the class ${path}`);
  const parts = path.split('.');
  const outer = parts.findIndex((part) => /^[A-Z]/.test(part));
  const name = outer < 0 ? path : [...parts.slice(0, outer), parts.slice(outer).join('$')].join('.');
  return new JavaType(name.endsWith('.BpmnError') && !isKnownClass(name) ? BPMN_ERROR : name);
}

function emptyArray(type: string, length: number): Thing {
  if (length < 0) raise('NegativeArraySizeException', String(length));
  reserveItems(length);
  return arrayOf(
    type,
    Array.from({ length }, () => null),
  );
}

export function construct(type: JavaType, args: Thing[]): Thing {
  const [length = null] = args;
  if (type.name.endsWith('[]') && isNumber(length)) return emptyArray(type.name, toInt(length));
  if (type.isMissing && /(Exception|Error)$/.test(type.name)) return foreignException(type.name, args);
  return type.construct(args);
}

/** `Java.to` */
export function converted(items: Thing[], type: string): Thing {
  if (type.endsWith('[]')) return arrayOf(type, items);
  if (/^java\.util\.(List|Collection)$/.test(type)) return [...items];
  if (/^java\.util\.(Deque|Queue)$/.test(type)) return callStatic('java.util.LinkedList', 'new', [items]);
  return refuse(`Java.to for the type ${type}`);
}
