import { Temporal } from 'temporal-polyfill';
import { DAY, HOUR, SECOND } from '../../time/durations.ts';
import { CodeError } from '../errors.ts';
import { onCalendar } from '../moments.ts';
import type { Value } from '../values.ts';

/** Names changed often before this, and `Intl` words them differently in each browser. */
const FIRST_YEAR_OF_NAMES = 1997;
/** For zones with steady names: their winter offset in hours, and what it and the summer's are called. */
const NAMES: [RegExp, number, string, string?][] = [
  [/^(Etc\/)?UTC$/, 0, 'UTC'],
  [/^(Etc\/)?GMT$/, 0, 'GMT'],
  [/^Europe\/London$/, 0, 'GMT', 'BST'],
  [/^Europe\/Lisbon$/, 0, 'WET', 'WEST'],
  [
    /^CET$|^Europe\/(Amsterdam|Belgrade|Berlin|Bratislava|Brussels|Budapest|Copenhagen|Ljubljana|Luxembourg|Madrid|Malta|Oslo|Paris|Prague|Rome|Stockholm|Vienna|Warsaw|Zagreb|Zurich)$/,
    1,
    'CET',
    'CEST',
  ],
  [/^Europe\/(Athens|Bucharest|Helsinki|Kiev|Kyiv|Riga|Sofia|Tallinn)$/, 2, 'EET', 'EEST'],
  [/^Africa\/Johannesburg$/, 2, 'SAST'],
  [/^Asia\/(Kolkata|Calcutta)$/, 5.5, 'IST'],
  [/^Asia\/Shanghai$/, 8, 'CST'],
  [/^Asia\/Hong_Kong$/, 8, 'HKT'],
  [/^Asia\/Singapore$/, 8, '+08'],
  [/^Asia\/Seoul$/, 9, 'KST'],
  [/^Asia\/Tokyo$/, 9, 'JST'],
  [/^Australia\/(Sydney|Melbourne|Brisbane)$/, 10, 'AEST', 'AEDT'],
  [/^Pacific\/Auckland$/, 12, 'NZST', 'NZDT'],
  [/^US\/Eastern$|^America\/(New_York|Toronto|Detroit)$/, -5, 'EST', 'EDT'],
  [/^US\/Central$|^America\/(Chicago|Winnipeg)$/, -6, 'CST', 'CDT'],
  [/^US\/Mountain$|^America\/(Denver|Edmonton|Phoenix)$/, -7, 'MST', 'MDT'],
  [/^US\/Pacific$|^America\/(Los_Angeles|Vancouver)$/, -8, 'PST', 'PDT'],
];

function momentIn(zone: string, time: number): Temporal.ZonedDateTime {
  return onCalendar(() => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone));
}

const offsetIn = (zone: string, time: number): number => momentIn(zone, time).offsetNanoseconds / 1e6;

function nameOf(zone: string, time: number, offset: number): Value[] {
  const [, hours = NaN, winter = null, summer = null] = NAMES.find(([zones]) => zones.test(zone)) ?? [];
  const saving = offset - hours * HOUR;
  const isKnown = (!summer && hours === 0) || time >= Date.UTC(FIRST_YEAR_OF_NAMES, 0);
  if (!isKnown || (saving !== 0 && saving !== HOUR)) return [null, null];
  return [saving ? summer : winter, saving / SECOND];
}

export function isZone(name: string): boolean {
  try {
    // Temporal also takes offsets, and names in any case.
    return /^[A-Z][\w/+-]*$/.test(name) && momentIn(name, 0).timeZoneId === name;
  } catch (error) {
    if (error instanceof CodeError && error.kind === 'runtime') return false;
    throw error;
  }
}

/**
 * For a time in seconds: the zone's offset, its name and its daylight saving, of which the last two may be null.
 * A time on the zone's own clocks has two such lists, which differ round a change.
 */
export function zoneFacts(zone: string, seconds: number, isWallTime: boolean): Value {
  const time = seconds * SECOND;
  const factsOf = (offset: number): Value[] => [offset / SECOND, ...nameOf(zone, time, offset)];
  if (!isWallTime) return factsOf(offsetIn(zone, time));
  const around = [offsetIn(zone, time - DAY), offsetIn(zone, time + DAY)];
  const fitting =
    around[0] === around[1] ? around : around.filter((offset) => offsetIn(zone, time - offset) === offset);
  return (fitting.length === 1 ? [...fitting, ...fitting] : around).map(factsOf);
}
