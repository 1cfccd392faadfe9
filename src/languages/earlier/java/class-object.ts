import { HostObject, type HostValue } from '../../host-object.ts';
import { entryOf } from '../../values.ts';
import type { Thing } from './things.ts';

export type Members = Record<
  string,
  string | number | boolean | HostObject | ((...args: Thing[]) => Thing | void)
>;

/** A Java class or instance, from a table of its fields and methods. */
export function object(name: string, members: Members, content?: () => unknown): HostObject {
  return new HostObject(
    name,
    (key) => {
      const member = entryOf(members, key);
      return typeof member === 'function' ? undefined : member;
    },
    (key, args) => {
      const member = entryOf(members, key);
      return typeof member === 'function' ? ((member(...args) ?? null) as HostValue) : undefined;
    },
    content,
  );
}
