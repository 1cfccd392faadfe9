import { isJavaValue, sameValue, type Value } from '../values.ts';
import { fromStored, toStored } from './stored.ts';
import { JavaObject, type Thing } from './things.ts';
import { perWorld } from './world.ts';

/** Where a variable is. `read` keeps Java's types. */
export interface Place {
  name: string;
  read(): Value | undefined;
  write(value: Value): void;
}

interface Held {
  place: Place;
  thing: Thing;
  stored: Value;
}

/** False for text and numbers, whatever their class. */
export function mayChange(stored: Value): boolean {
  return typeof stored === 'object' && stored !== null && !(isJavaValue(stored) && 'digits' in stored);
}

/**
 * Variables never change in place, but Java's objects do. So each read of a variable gives the same object until
 * the variable is set to another, and those that have changed are written back at the end.
 */
class LiveVariables {
  /** Most code reads only numbers and text, and needs none. */
  private byName: Map<string, Held> | undefined;

  /** The maps, lists and objects that the code has read or set so far. */
  get things(): Thing[] {
    return [...(this.byName?.values() ?? [])].map(({ thing }) => thing);
  }

  /** `stored` is what the place holds now. */
  thingAt(place: Place, stored: Value): Thing {
    if (!mayChange(stored)) return fromStored(stored);
    const known = this.byName?.get(place.name);
    if (known?.stored === stored)
      return (known.thing instanceof JavaObject && known.thing.renewed?.()) || known.thing;
    const thing = fromStored(stored);
    this.hold({ place, thing, stored });
    return thing;
  }

  set(place: Place, thing: Thing): void {
    place.write(toStored(thing));
    const stored = typeof thing === 'object' ? place.read() : undefined;
    if (stored !== undefined && mayChange(stored)) this.hold({ place, thing, stored });
  }

  writeBack(): void {
    for (const held of this.byName?.values() ?? []) writeIfChanged(held);
  }

  /** A local variable may hide one that has been changed. */
  private hold(held: Held): void {
    this.byName ??= new Map();
    const earlier = this.byName.get(held.place.name);
    if (earlier) writeIfChanged(earlier);
    this.byName.set(held.place.name, held);
  }
}

function writeIfChanged({ place, thing, stored }: Held): void {
  if (place.read() !== stored) return;
  const value = toStored(thing);
  // Reading and storing may spell a value otherwise, which is no change.
  if (!isAlike(value, stored) && !isAlike(value, toStored(fromStored(stored)))) place.write(value);
}

/** The order of a map's keys counts too. */
const isAlike = (left: Value, right: Value): boolean =>
  sameValue(left, right) && JSON.stringify(left) === JSON.stringify(right);

export const liveVariables = perWorld(() => new LiveVariables());
