import { momentAt } from '../../moments.ts';
import { END_OF_TIME } from '../../../time/durations.ts';
import type { TemporalValue } from '../../values.ts';
import { isFromPlainJson } from '../stored.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';
import { currentWorld } from '../world.ts';

/** For a parameter that takes a date of any class. It has no package, so code cannot name it. */
export const DATED = 'Dated';
const START_OF_TIME = -62_135_596_800_000;

/** Whether it may be of another class than it has here: JSON cannot say, and only a Java engine minds. */
export const hasOpenClass = (thing: Thing): boolean =>
  isFromPlainJson(thing) || currentWorld().context.rules?.runsOnJava !== true;

export const signOf = (difference: bigint): number => Math.sign(Number(difference));

export function storedMoment(time: number): TemporalValue {
  return time >= START_OF_TIME && time <= END_OF_TIME
    ? momentAt(time)
    : refuse('a way to keep a date in a variable unless it is between the years 1 and 9999');
}

/** A date of any of Java's libraries. Those of different classes compare only if the class of one is open. */
export abstract class Dated extends JavaObject {
  /** Since 1970. A date with no zone is taken in the run's. Undefined if it has no date. */
  abstract nanosInRun(): bigint | undefined;

  /** Java's `compareTo`. Undefined for a thing of another class. */
  protected abstract orderInClass(other: Dated): number | undefined;

  override compareTo(other: Thing): number | undefined {
    if (!(other instanceof Dated)) return undefined;
    return this.orderInClass(other) ?? this.orderAcrossClasses(other);
  }

  override equals(other: Thing): boolean {
    return this.compareTo(other) === 0;
  }

  orderAcrossClasses(other: Dated): number | undefined {
    if (!hasOpenClass(this) && !hasOpenClass(other)) return undefined;
    const [own, others] = [this.nanosInRun(), other.nanosInRun()];
    return own === undefined || others === undefined ? undefined : signOf(own - others);
  }
}
