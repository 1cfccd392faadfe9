import type { MethodTable } from '../../classes.ts';
import { raise } from '../../raise.ts';
import { currentWorld } from '../../world.ts';
import type { Name } from '../tree.ts';

/** `code` is the number that Spin gives the message. */
export function spinFault(exception: string, code: number, message: string, explanation?: string): never {
  return raise(exception, `SPIN/DOM-XML-${String(1000 + code).padStart(5, '0')} ${message}`, { explanation });
}

export function given<Argument>(parameter: string, argument: Argument | null): Argument {
  return argument ?? raise('IllegalArgumentException', `UTILS-02001 Parameter '${parameter}' is null`);
}

/** JUEL makes null an empty text where a method takes a String. */
export function withJuelsNulls(table: MethodTable): MethodTable {
  const adapted = Object.entries(table).map(([signature, method]): [string, MethodTable[string]] => [
    signature,
    (target, ...args) => {
      const convertsNull = signature.includes('String?') && currentWorld().language === 'juel';
      return method(target, ...(convertsNull ? args.map((text) => text ?? '') : args));
    },
  ]);
  return Object.fromEntries(adapted);
}

export const inShort = ({ namespace, localName }: Name): string => `'${namespace || null}:${localName}'`;

export const inWords = (namespace: string | null, name: string): string =>
  `namespace '${namespace}' and name '${name}'`;
