// A date that came as plain JSON may have been of any class on the server, so it is tried as each.
import type { ClassDefinition } from '../classes.ts';
import { asFromPlainJson } from '../stored.ts';
import { kindOf, refuse, type Thing } from '../things.ts';
import { Dated, hasOpenClass } from './dated.ts';
import { DATE_TIME, JodaDate, LOCAL_DATE } from './joda/joda-date.ts';
import { DATE, JavaDate } from './legacy/date.ts';
import { findPoint } from './point-factories.ts';
import { Point, type Kind } from './point.ts';
import { convert } from './units.ts';
import { defaultZone, type Zone } from './zones.ts';

const spellingOf = (thing: Thing): string => (thing instanceof JavaDate && thing.original?.iso) || '';
const isLocal = (thing: Thing): boolean => /T[\d:.]+$/.test(spellingOf(thing));

/** An offset that was written counts. `Z` says nothing, since every moment is stored so. */
function zoneOf(thing: Dated): Zone {
  const point = thing instanceof JodaDate ? thing.point : thing;
  if (point instanceof Point) return point.has('offset') ? point.zone : defaultZone();
  const iso = spellingOf(thing).replace(/@([\w/+-]+)$/, '[$1]');
  return (/[+-]\d\d:\d\d(\[.*)?$/.test(iso) && findPoint('ZonedDateTime', iso)?.zone) || defaultZone();
}

function zonedFor(thing: Thing): Point | undefined {
  if (!(thing instanceof Dated) || !hasOpenClass(thing)) return undefined;
  const nanos = thing.nanosInRun();
  return nanos === undefined ? undefined : Point.at('ZonedDateTime', nanos, zoneOf(thing));
}

function pointFor(thing: Thing, kind: Kind): Point | undefined {
  const zoned = zonedFor(thing);
  return zoned && asFromPlainJson(convert(zoned, kind));
}

/** Undefined unless the thing is a date whose class is open. */
export function dateFor(thing: Thing): JavaDate | undefined {
  const zoned = zonedFor(thing);
  return zoned && asFromPlainJson(Object.assign(new JavaDate(zoned.millis), { isStandIn: true }));
}

function jodaFor(thing: Thing, kind: 'LocalDate' | 'ZonedDateTime'): JodaDate | undefined {
  const zoned = zonedFor(thing);
  return (
    zoned &&
    asFromPlainJson(
      kind === 'LocalDate' ? new JodaDate(zoned.as(kind)) : JodaDate.at(zoned.millis, zoned.zone),
    )
  );
}

const isDay = (thing: Thing): boolean => thing instanceof Point && thing.kind === 'LocalDate';

/** The two ends of a span as java.time has them. One whose class is open takes that of the other. */
export function pairOf(start: Dated, end: Dated): [Point, Point] {
  const isSettled =
    start instanceof Point && end instanceof Point && (start.kind === end.kind || isDay(start));
  if (isSettled) return [start, end];
  const known = [start, end].find((one) => one instanceof Point && !hasOpenClass(one));
  const kind = known instanceof Point ? known.kind : 'ZonedDateTime';
  const pointOf = (thing: Dated): Point =>
    pointFor(thing, kind) ??
    (thing instanceof Point
      ? thing
      : refuse(`a way for java.time to take a ${kindOf(thing)}, and nor has Java`));
  return [pointOf(start), pointOf(end)];
}

const asPoint = (kind: Kind, fits: (thing: Thing) => boolean = () => true): ClassDefinition => ({
  name: `java.time.${kind}`,
  standIn: (thing) => (fits(thing) ? pointFor(thing, kind) : undefined),
});

/** The likeliest first. */
export const STAND_INS: ClassDefinition[] = [
  { name: DATE, standIn: dateFor },
  { name: LOCAL_DATE, standIn: (thing) => (isDay(thing) ? jodaFor(thing, 'LocalDate') : undefined) },
  asPoint('LocalDateTime', isLocal),
  asPoint('ZonedDateTime'),
  asPoint('Instant'),
  { name: DATE_TIME, standIn: (thing) => jodaFor(thing, 'ZonedDateTime') },
  asPoint('LocalDateTime'),
  asPoint('OffsetDateTime'),
];
