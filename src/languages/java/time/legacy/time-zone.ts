import { entryOf, type Value } from '../../../values.ts';
import type { ClassDefinition } from '../../classes.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { javaValue } from '../../stored.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';
import { restoreZone } from '../zone-classes.ts';
import { standardOffsetAt } from '../zone-names.ts';
import { defaultZone, findRegion, nowInMillis, offsetText, Zone, zoneNamed } from '../zones.ts';
import type { JavaDate } from './date.ts';
import { checkedTime, offsetInMillis, secondOf } from './wall.ts';

const TIME_ZONE = 'java.util.TimeZone';

/** The three-letter names that TimeZone still takes, and ZoneId does not. */
const OLD_NAMES: Record<string, string> = {
  EST: '-05:00',
  MST: '-07:00',
  HST: '-10:00',
  CST: 'America/Chicago',
  PST: 'America/Los_Angeles',
  IST: 'Asia/Kolkata',
  JST: 'Asia/Tokyo',
};
const OTHER_OLD_NAMES = /^(A[CEGRS]T|B[ES]T|C[ANT]T|E[AC]T|IET|MIT|N[ES]T|P[LNR]T|SST|VST|SystemV.*)$/;

/** Java takes a name that it does not know for GMT, without a word. */
export function timeZoneNamed(id: string): Zone {
  const old = entryOf(OLD_NAMES, id);
  if (old) return new Zone(id, zoneNamed(old).rules);
  if (OTHER_OLD_NAMES.test(id)) refuse(`the time zone ${id}`);
  const [, sign, hours, minutes = '0'] = /^GMT([+-])(\d\d?)(?::?([0-5]\d))?$/.exec(id) ?? [];
  if (!sign || Number(hours) > 23) return findRegion(id) ?? new Zone('GMT', 0);
  const size = Number(hours) * 3600 + Number(minutes) * 60;
  return new Zone(`GMT${sign}${offsetText(size).slice(1)}`, sign === '-' ? 0 - size : size);
}

export class TimeZone extends JavaObject {
  readonly className = TIME_ZONE;

  constructor(readonly zone: Zone) {
    super();
  }

  static of({ id }: Zone): TimeZone {
    if (/^UTC?[+-]/.test(id)) refuse(`one TimeZone for ${id}, since versions of Java differ`);
    return new TimeZone(timeZoneNamed(id === 'Z' ? 'UTC' : id.replace(/^(?=[+-])/, 'GMT')));
  }

  toZoneId(): Zone {
    const { id } = this.zone;
    return zoneNamed(entryOf(OLD_NAMES, id) ?? id);
  }

  override equals(other: Thing): boolean {
    return other instanceof TimeZone && other.zone.equals(this.zone);
  }

  override stored(): Value {
    return javaValue(TIME_ZONE, this.zone.id);
  }
}

export const TIME_ZONE_CLASS: ClassDefinition = {
  name: TIME_ZONE,
  restore: (stored) => new TimeZone(restoreZone(stored, timeZoneNamed)),
  statics: staticsOf({
    'getDefault()': () => new TimeZone(defaultZone()),
    'getTimeZone(ZoneId)': (zone: Zone) => TimeZone.of(zone),
    'getTimeZone(String)': (id) => new TimeZone(timeZoneNamed(id)),
  }),
  methods: methodsOf<TimeZone>()({
    'getID()': ({ zone }) => zone.id,
    'toZoneId()': (timeZone) => timeZone.toZoneId(),
    'getOffset(long)': ({ zone }, time) => offsetInMillis(zone, checkedTime(time)),
    'getRawOffset()': ({ zone }) => standardOffsetAt(zone, secondOf(nowInMillis())) * 1000,
    'inDaylightTime(java.util.Date)': ({ zone }, { time }: JavaDate) =>
      zone.offsetAt(secondOf(time)) !== standardOffsetAt(zone, secondOf(time)),
  }),
};
