import { isJavaValue, type JavaValue, type TemporalValue } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { damaged } from '../stored.ts';
import { JavaObject } from '../things.ts';
import { unlessFaulty } from './faults.ts';
import { Point } from './point.ts';
import { standardOffsetAt } from './zone-names.ts';
import {
  checkedHours,
  defaultZone,
  fixedZone,
  nowInMillis,
  offsetNamed,
  UTC,
  ZONE_OFFSET,
  ZONE_REGION,
  zoneNamed,
  type Zone,
} from './zones.ts';

const ZONE_ID = 'java.time.ZoneId';

/** A run's time stands still while code runs, so every clock is a fixed one. */
export class Clock extends JavaObject {
  readonly className = 'java.time.Clock';

  constructor(
    readonly zone: Zone,
    readonly millis = nowInMillis(),
  ) {
    super();
  }
}

class ZoneRules extends JavaObject {
  readonly className = 'java.time.zone.ZoneRules';

  constructor(readonly zone: Zone) {
    super();
  }
}

export function restoreZone(
  stored: JavaValue | TemporalValue,
  named: (id: string) => Zone,
  key = 'value',
): Zone {
  const id = isJavaValue(stored) ? stored[key] : undefined;
  return (typeof id === 'string' && unlessFaulty(() => named(id))) || damaged(stored);
}

function ofHoursAndMinutes(hours: number, minutes = 0): Zone {
  checkedHours(hours);
  if (hours * minutes < 0 || Math.abs(minutes) > 59)
    raise(
      'DateTimeException',
      'Zone offset minutes must be between -59 and 59, and have the sign of the hours',
    );
  return fixedZone(hours * 3600 + minutes * 60);
}

const restore: ClassDefinition['restore'] = (stored) => restoreZone(stored, zoneNamed);

export const ZONE_CLASSES: ClassDefinition[] = [
  {
    name: ZONE_ID,
    isAlso: ['java.io.Serializable'],
    statics: staticsOf({ 'of(String)': zoneNamed, 'systemDefault()': defaultZone }),
    methods: methodsOf<Zone>()({
      'getId()': ({ id }) => id,
      'normalized()': (zone) => (typeof zone.rules === 'number' ? fixedZone(zone.rules) : zone),
      'getRules()': (zone) => new ZoneRules(zone),
    }),
  },
  { name: ZONE_REGION, bases: [ZONE_ID], restore },
  {
    name: ZONE_OFFSET,
    bases: [ZONE_ID, 'java.lang.Comparable'],
    fields: { UTC: () => UTC },
    restore,
    statics: staticsOf({
      'of(String)': offsetNamed,
      'systemDefault()': defaultZone,
      'ofHours(int)': ofHoursAndMinutes,
      'ofHoursMinutes(int, int)': ofHoursAndMinutes,
      'ofTotalSeconds(int)': fixedZone,
    }),
    methods: methodsOf<Zone>()({ 'getTotalSeconds()': (zone) => zone.offsetAt(0) }),
  },
  {
    name: 'java.time.zone.ZoneRules',
    methods: methodsOf<ZoneRules>()({
      'getOffset(java.time.Instant)': ({ zone }, { second }: Point) => fixedZone(zone.offsetAt(second)),
      'getOffset(java.time.LocalDateTime)': ({ zone }, { second }: Point) =>
        fixedZone(zone.offsetsFor(second)[0] ?? zone.offsetBefore(second)),
      'isDaylightSavings(java.time.Instant)': ({ zone }, { second }: Point) =>
        zone.offsetAt(second) !== standardOffsetAt(zone, second),
    }),
  },
  {
    name: 'java.time.Clock',
    statics: staticsOf({
      'systemUTC()': () => new Clock(UTC),
      'systemDefaultZone()': () => new Clock(defaultZone()),
      'system(ZoneId)': (zone: Zone) => new Clock(zone),
    }),
    methods: methodsOf<Clock>()({
      'instant()': ({ millis }) => Point.atMillis('Instant', millis),
      'millis()': ({ millis }) => BigInt(millis),
      'getZone()': ({ zone }) => zone,
    }),
  },
];
