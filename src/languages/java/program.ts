import { metered, tooDeep } from '../budget.ts';
import { BpmnError, CodeError, messageOf } from '../errors.ts';
import type { CodeContext, Program } from '../language.ts';
import type { Library } from '../library.ts';
import { Output } from '../sandbox/output.ts';
import { withoutJavaTypes, type Value } from '../values.ts';
import { ClassObject } from './class-object.ts';
import { defineClasses } from './classes.ts';
import { HostBean } from './host-bean.ts';
import { liveVariables } from './live-variables.ts';
import { JAVA_CLASSES } from './packages.ts';
import { toStored } from './stored.ts';
import { Closure, JavaObject, type Thing } from './things.ts';
import { inWorld, type World } from './world.ts';

defineClasses(JAVA_CLASSES);

export type Caller = Pick<World, 'language' | 'coerce' | 'library'>;

class Run implements World {
  language: World['language'];
  coerce: World['coerce'];
  readonly library: Library;
  readonly parts: unknown[] = [];
  usedOutput: Output | undefined;

  constructor(
    readonly context: CodeContext,
    caller: Caller,
  ) {
    this.language = caller.language;
    this.coerce = caller.coerce;
    this.library = caller.library;
  }

  get output(): Output {
    return (this.usedOutput ??= new Output(this.context));
  }
}

/** False for what a variable has no use for, such as `execution`, a closure or a logger. */
export function isData(thing: Thing): boolean {
  if (thing instanceof HostBean || thing instanceof Closure || thing instanceof ClassObject) return false;
  return (
    !(thing instanceof JavaObject) ||
    thing.stored !== undefined ||
    thing.toString !== JavaObject.prototype.toString
  );
}

/** Gives the error its line, unless it has one from further in. */
export function atLine(error: unknown, line: number): unknown {
  if (error instanceof CodeError) return error.line ? error : Object.assign(error, { line });
  return error instanceof Error &&
    !(error instanceof BpmnError) &&
    /call stack|too much recursion/i.test(messageOf(error))
    ? tooDeep(line)
    : error;
}

/** Runs work in a world of its own, and writes back the variables that it has changed in place. */
export function onJavaValues<Result>(
  context: CodeContext,
  caller: Caller,
  work: () => Result,
  mayMutate = true,
): Result {
  const run = new Run(context, caller);
  return inWorld(run, () => {
    try {
      const result = work();
      if (mayMutate) liveVariables().writeBack();
      return result;
    } catch (error) {
      if (error instanceof BpmnError) liveVariables().writeBack();
      throw error;
    } finally {
      run.usedOutput?.flush();
    }
  });
}

/** Holds an evaluation to the contract of a `Program`. A last statement may give what is not data; that is no fault. */
export function programOf(caller: Caller, evaluate: () => Thing, mayMutate = true): Program {
  const work = (): Value => {
    const result = evaluate();
    return isData(result) ? toStored(result) : null;
  };
  return (context, keepsTypes) => {
    try {
      const value = metered(() => onJavaValues(context, caller, work, mayMutate));
      return keepsTypes ? value : withoutJavaTypes(value);
    } catch (error) {
      throw atLine(error, 1);
    }
  };
}
