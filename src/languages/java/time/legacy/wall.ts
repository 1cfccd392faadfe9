// How Date and Calendar go between a moment, in milliseconds, and the clock on the wall.
import { DAY } from '../../../../time/durations.ts';
import { spend } from '../../../budget.ts';
import { refuse } from '../../things.ts';
import { checkedDay, modulo } from '../civil.ts';
import type { Zone } from '../zones.ts';

const FUEL_PER_READING = 150;
const START_OF_1584 = -140_983;

export interface Wall {
  day: number;
  /** Of the day. */
  millis: number;
}

function gregorian(day: number): number {
  return day >= START_OF_1584
    ? checkedDay(day)
    : refuse('a Date or Calendar before 1584, which Java gives in the Julian calendar');
}

export const secondOf = (time: number): number => Math.floor(time / 1000);
export const offsetInMillis = (zone: Zone, time: number): number => zone.offsetAt(secondOf(time)) * 1000;

export function wallAt(time: number, zone: Zone): Wall {
  spend(FUEL_PER_READING);
  const local = time + offsetInMillis(zone, time);
  return { day: gregorian(Math.floor(local / DAY)), millis: modulo(local, DAY) };
}

/** Unlike java.time, these take the later of two moments at which the clocks show the same. */
export function timeAt({ day, millis }: Wall, zone: Zone): number {
  const local = day * DAY + millis;
  gregorian(Math.floor(local / DAY));
  const wall = secondOf(local);
  return local - (zone.offsetsFor(wall).at(-1) ?? zone.offsetBefore(wall)) * 1000;
}

/** As `Calendar.add`, which keeps the time of day unless that would land on another day. */
export function plusDays(time: number, days: number, zone: Zone): number {
  const later = time + days * DAY;
  const { day } = wallAt(time, zone);
  gregorian(day + days);
  const corrected = later + offsetInMillis(zone, time) - offsetInMillis(zone, later);
  return wallAt(corrected, zone).day === day + days ? corrected : later;
}

export function checkedTime(time: bigint | number): number {
  return Number.isSafeInteger(Number(time)) ? Number(time) : refuse('dates that are some 300,000 years away');
}
