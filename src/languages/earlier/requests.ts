import { toStorable } from '../bounds.ts';
import { CodeError } from '../errors.ts';
import type { HostValue } from '../host-object.ts';
import { matchForPython } from '../python/patterns.ts';
import type { Session } from '../sandbox/session.ts';
import { toText, type Value } from '../values.ts';
import { classNamed, construct } from './groovy/classes.ts';
import { callMethod } from './java/members.ts';
import { parseJson, spin } from './java/spin.ts';
import { textOf, toHost } from './java/things.ts';

/** Undefined if there is no such class. */
function instanceOf(name: string, args: HostValue[], session: Session): HostValue | undefined {
  try {
    return toHost(construct(name, args, session));
  } catch (error) {
    if (error instanceof CodeError && error.kind === 'unsupported') return undefined;
    throw error;
  }
}

/** What the preludes of JavaScript and Python ask of their host. */
export function performEarlier(verb: unknown, operands: Value[], session: Session): HostValue | undefined {
  const [first = null, second = null, third = null] = operands;
  switch (verb) {
    case 'javaClass':
      return classNamed(toText(first), session);
    case 'javaNew':
      return instanceOf(toText(first), session.unpack(second), session);
    case 'javaMethod':
      return toHost(callMethod(first, toText(second), session.unpack(third), session.context));
    case 'match':
      return matchForPython(operands);
    case 'toFixed':
      return Number(Number(first).toFixed(Math.min(100, Math.abs(Number(second)))));
    case 'spin':
      return spin(session.unpack(first)[0]);
    case 'text':
      return textOf(session.objectAt(first));
    case 'fromJson':
      return toStorable(parseJson(toText(first)));
    default:
      return undefined;
  }
}
