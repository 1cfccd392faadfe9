// The names that Java has for common zones. A browser's own would differ from one to the next.
import { spend } from '../../budget.ts';
import { entryOf } from '../../values.ts';
import { refuse } from '../things.ts';
import { civilOf, dayOf, SECONDS_PER_DAY } from './civil.ts';
import type { Zone } from './zones.ts';

const FUEL_PER_NAME = 300;

const within = (area: string, cities: string): string[] => cities.split(' ').map((city) => `${area}/${city}`);

/** The standard offset in hours, the names in winter and in summer, and the zones. */
const NAMES: [hours: number, standard: string, daylight: string, ids: string[]][] = [
  [0, 'UTC', '', ['UTC', 'Etc/UTC']],
  [0, 'GMT', '', ['GMT', 'Etc/GMT']],
  [0, 'GMT', 'BST', ['Europe/London']],
  [0, 'GMT', 'IST', ['Europe/Dublin']],
  [0, 'WET', 'WEST', ['WET', 'Europe/Lisbon']],
  [1, 'CET', 'CEST', ['CET', ...within('Europe', 'Amsterdam Belgrade Berlin Bratislava Brussels Budapest')]],
  [1, 'CET', 'CEST', within('Europe', 'Copenhagen Ljubljana Luxembourg Madrid Oslo Paris Prague Rome')],
  [1, 'CET', 'CEST', within('Europe', 'Stockholm Vienna Warsaw Zagreb Zurich')],
  [2, 'EET', 'EEST', ['EET', ...within('Europe', 'Athens Bucharest Helsinki Kiev Kyiv Riga Sofia Tallinn')]],
  [2, 'SAST', '', ['Africa/Johannesburg']],
  [3, 'MSK', '', ['Europe/Moscow']],
  [3, 'TRT', '', ['Europe/Istanbul']],
  [4, 'GST', '', ['Asia/Dubai']],
  [5.5, 'IST', '', ['IST', 'Asia/Kolkata', 'Asia/Calcutta']],
  [7, 'ICT', '', ['Asia/Bangkok']],
  [7, 'WIB', '', ['Asia/Jakarta']],
  [8, 'CST', '', ['Asia/Shanghai']],
  [8, 'HKT', '', ['Asia/Hong_Kong']],
  [8, 'SGT', '', ['Asia/Singapore']],
  [9, 'JST', '', ['JST', 'Asia/Tokyo']],
  [9, 'KST', '', ['Asia/Seoul']],
  [10, 'AEST', 'AEDT', within('Australia', 'Brisbane Melbourne Sydney')],
  [12, 'NZST', 'NZDT', ['Pacific/Auckland']],
  [-3, 'BRT', 'BRST', ['America/Sao_Paulo']],
  [-5, 'COT', '', ['America/Bogota']],
  [-5, 'EST', 'EDT', ['EST', 'US/Eastern', ...within('America', 'New_York Toronto')]],
  [-6, 'CST', 'CDT', ['CST', 'US/Central', ...within('America', 'Chicago Mexico_City')]],
  [-7, 'MST', 'MDT', ['MST', 'US/Mountain', ...within('America', 'Denver Phoenix')]],
  [-8, 'PST', 'PDT', ['PST', 'US/Pacific', ...within('America', 'Los_Angeles Vancouver')]],
];

/** Names that mean one offset wherever they are read, in hours. */
const UNAMBIGUOUS: Record<string, number> = {
  UTC: 0,
  GMT: 0,
  CET: 1,
  CEST: 2,
  EET: 2,
  EEST: 3,
  JST: 9,
  EST: -5,
  EDT: -4,
  PST: -8,
  PDT: -7,
};

const namesOf = ({ id }: Zone) => NAMES.find(([, , , ids]) => ids.includes(id));

/** The offsets in the middle of January and of July of that year, the smaller first. */
function seasonsOf(zone: Zone, second: number): number[] {
  const { year } = civilOf(Math.floor(second / SECONDS_PER_DAY));
  const offsets = [1, 7].map((month) => zone.offsetAt(dayOf(year, month, 15) * SECONDS_PER_DAY));
  return offsets.toSorted((left, right) => left - right);
}

/** The offset without daylight saving. */
export function standardOffsetAt(zone: Zone, second: number): number {
  if (typeof zone.rules === 'number') return zone.rules;
  const [winter, offset] = [seasonsOf(zone, second)[0], zone.offsetAt(second)];
  const [hours = NaN, , daylight] = namesOf(zone) ?? [];
  const isAsToday = winter === hours * 3600 && (offset === winter || (daylight && offset === winter + 3600));
  return isAsToday ? winter : refuse(`the names and the daylight saving of the time zone ${zone.id} then`);
}

/** Such as CEST. */
export function abbreviationAt(zone: Zone, second: number): string {
  spend(FUEL_PER_NAME);
  if (/^(Z$|(GMT|UTC)?[+-])/.test(zone.id)) return zone.id;
  const [, standard, daylight] = namesOf(zone) ?? refuse(`the abbreviation of the time zone ${zone.id}`);
  return zone.offsetAt(second) === standardOffsetAt(zone, second) ? standard : daylight;
}

/** The offset that an abbreviation stands for. Java tries the names of the reader's own zone first. */
export function offsetAbbreviated(name: string, own?: Zone): { offset: number; isOwn: boolean } {
  const [hours = 0, standard, daylight] = (own && namesOf(own)) ?? [];
  const isOwn = name === standard || name === daylight;
  const inHours = isOwn ? hours + Number(name === daylight) : entryOf(UNAMBIGUOUS, name);
  return { offset: (inHours ?? refuse(`a way to read "${name}" as a time zone`)) * 3600, isOwn };
}
