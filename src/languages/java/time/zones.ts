// Time zones. Offsets and moments are in seconds here.
import { Temporal } from 'temporal-polyfill';
import { spend } from '../../budget.ts';
import { zoneOffset } from '../../moments.ts';
import { entryOf, type Value } from '../../values.ts';
import { hashOfText } from '../objects.ts';
import { raise } from '../raise.ts';
import { javaValue } from '../stored.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';
import { currentWorld, perWorld } from '../world.ts';
import { padded, quotient, SECONDS_PER_DAY } from './civil.ts';

export const ZONE_OFFSET = 'java.time.ZoneOffset';
export const ZONE_REGION = 'java.time.ZoneRegion';
const FUEL_PER_REGION = 30_000;
const START_OF_1900 = -2_208_988_800;
/** No zone changes its clocks and changes them back within this time. */
const STEADY_SPAN = 4 * SECONDS_PER_DAY;

/** Asking for a zone's rules is slow. Each run of code pays for its own answers, so that its fuel repeats exactly. */
const answersOfRun = perWorld(() => new Map<string, number>());

function remembered(question: string, ask: () => number): number {
  const answers = answersOfRun();
  spend(40);
  if (!answers.has(question)) answers.set(question, ask());
  return answers.get(question) ?? 0;
}

/** A ZoneId. `rules` is a fixed offset, or the name of a region. */
export class Zone extends JavaObject {
  readonly className: string;

  constructor(
    readonly id: string,
    readonly rules: number | string,
  ) {
    super();
    this.className = /^(Z$|[+-])/.test(id) ? ZONE_OFFSET : ZONE_REGION;
  }

  get isOffset(): boolean {
    return this.className === ZONE_OFFSET;
  }

  offsetAt(second: number): number {
    const { rules } = this;
    if (typeof rules === 'number') return rules;
    // Java's own classes disagree about those.
    if (second < START_OF_1900 - 2 * SECONDS_PER_DAY) refuse(`the offsets of ${rules} before 1900`);
    const at = (moment: number): number =>
      remembered(`${rules} ${moment}`, () => zoneOffset(moment * 1000, rules) / 1000);
    const start = Math.floor(second / STEADY_SPAN) * STEADY_SPAN;
    const offset = at(start);
    return offset === at(start + STEADY_SPAN) ? offset : at(second);
  }

  /** Those with which its clocks show that time, the earlier moment first. In a gap there are none. */
  offsetsFor(wall: number): number[] {
    const nearby = new Set([this.offsetBefore(wall), this.offsetAt(wall + SECONDS_PER_DAY)]);
    return [...nearby].filter((offset) => this.offsetAt(wall - offset) === offset);
  }

  /** Reading a time in a gap with this offset moves it on by the length of the gap. */
  offsetBefore(wall: number): number {
    return this.offsetAt(wall - SECONDS_PER_DAY);
  }

  override equals(other: Thing): boolean {
    return other instanceof Zone && other.id === this.id;
  }

  override hashCode(): number {
    return this.isOffset ? this.offsetAt(0) : hashOfText(this.id);
  }

  override compareTo(other: Thing): number | undefined {
    return other instanceof Zone && other.isOffset && this.isOffset
      ? other.offsetAt(0) - this.offsetAt(0)
      : undefined;
  }

  override stored(): Value {
    return javaValue(this.className, this.id);
  }

  override toString(): string {
    return this.id;
  }
}

/** Hours and minutes, and seconds only if there are some. */
export function offsetText(offset: number, separator = ':'): string {
  const size = Math.abs(offset);
  const parts = [quotient(size, 3600), quotient(size, 60) % 60, ...(size % 60 ? [size % 60] : [])];
  return (offset < 0 ? '-' : '+') + parts.map((part) => padded(part)).join(separator);
}

export function fixedZone(offset: number): Zone {
  if (Math.abs(offset) > 18 * 3600)
    raise('DateTimeException', 'Zone offset not in valid range: -18:00 to +18:00');
  return new Zone(offset === 0 ? 'Z' : offsetText(offset), offset + 0);
}

export const UTC = fixedZone(0);

export function checkedHours(hours: number): number {
  if (Math.abs(hours) <= 18) return hours;
  const message = `Zone offset hours not in valid range: value ${hours} is not in the range -18 to 18`;
  return raise('DateTimeException', message);
}

export function offsetNamed(id: string): Zone {
  if (id === 'Z') return UTC;
  const [, sign, hours, , minutes = 0, seconds = 0] =
    /^([+-])(\d$|\d\d)(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?$/.exec(id) ?? [];
  if (!sign) return raise('DateTimeException', `Invalid ID for ZoneOffset, invalid format: ${id}`);
  const inHours = checkedHours(Number(`${sign}${hours}`));
  return fixedZone(inHours * 3600 + Number(`${sign}1`) * (Number(minutes) * 60 + Number(seconds)) + 0);
}

function spellingOf(id: string): string | undefined {
  try {
    return Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(id).timeZoneId;
  } catch {
    return undefined;
  }
}

const SHORT_REGIONS: Record<string, string> = {
  CET: 'Europe/Brussels',
  MET: 'Europe/Brussels',
  EET: 'Europe/Athens',
  WET: 'Europe/Lisbon',
};

/** Undefined if the time zone database has no such name. */
export function findRegion(id: string): Zone | undefined {
  if (/^(Etc\/)?(UTC|GMT|UCT|Zulu|Universal|Greenwich)$/.test(id)) return new Zone(id, 0);
  const [, hoursWest] = /^Etc\/GMT(\+(?:\d|1[0-2])|-(?:\d|1[0-4]))$/.exec(id) ?? [];
  if (hoursWest) return new Zone(id, 0 - Number(hoursWest) * 3600);
  const short = entryOf(SHORT_REGIONS, id);
  if (short) return new Zone(id, short);
  // Some browsers know abbreviations such as PST, which are not in the database.
  if (!/^[A-Za-z][\w/+-]{1,40}$/.test(id) || /^(?!PRC|ROK)[A-Z]{3}$/.test(id)) return undefined;
  const isKnown = remembered(id, () => {
    spend(FUEL_PER_REGION);
    const spelling = spellingOf(id);
    // Java minds capitals, and the browser's spelling cannot be trusted to be Java's.
    if (spelling !== undefined && spelling !== id)
      refuse(`a time zone that is spelt "${id}". Is it "${spelling}"?`);
    return Number(spelling !== undefined);
  });
  return isKnown ? new Zone(id, id) : undefined;
}

/** `ZoneId.of`. */
export function zoneNamed(id: string): Zone {
  if (id.length <= 1 || /^[+-]/.test(id)) return offsetNamed(id);
  const [, prefix, rest = 'Z'] = /^(UTC|GMT|UT)([+-].*)?$/.exec(id) ?? [];
  if (prefix) {
    const offset = offsetNamed(rest);
    return new Zone(offset.rules === 0 ? prefix : prefix + offset.id, offset.rules);
  }
  if (!/^[A-Za-z][\w~/.+-]*$/.test(id))
    raise('DateTimeException', `Invalid ID for region-based ZoneId, invalid format: ${id}`);
  return findRegion(id) ?? raise('ZoneRulesException', `Unknown time-zone ID: ${id}`);
}

/** The run's zone, which stands for the server's. */
export function defaultZone(): Zone {
  const { timeZone } = currentWorld().context;
  if (/^[+-]/.test(timeZone)) return zoneNamed(`GMT${timeZone}`);
  return new Zone(timeZone, timeZone === 'UTC' ? 0 : timeZone);
}

export const nowInMillis = (): number => Math.floor(currentWorld().context.now);
