import type { CodeContext } from './language.ts';
import type { Value } from './values.ts';

export type HostValue = Value | HostObject;

/** An object with methods that an expression can use but a variable cannot hold, such as `execution`. */
export class HostObject {
  constructor(
    readonly name: string,
    /** Undefined if there is no such property. */
    readonly property: (name: string) => HostValue | undefined,
    /** Undefined if there is no such method. */
    readonly call: (method: string, args: HostValue[]) => HostValue | undefined,
    /** For an object that only wraps data, such as a JSON node: what a variable holds in its place. */
    readonly content?: () => unknown,
    /** For an object that offers variables, such as `execution`: whose they are. */
    readonly scope?: CodeContext,
  ) {}
}

/** One of a Java engine's services. What it is given keeps Java's types, since it may go into a variable. */
export class EngineService extends HostObject {}
