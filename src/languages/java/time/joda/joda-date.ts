import type { Value } from '../../../values.ts';
import { asFromPlainJson, isFromPlainJson, javaValue } from '../../stored.ts';
import { JavaObject, type Thing } from '../../things.ts';
import { dayText, padded, quotient, timeText } from '../civil.ts';
import { Dated, signOf, storedMoment } from '../dated.ts';
import { Point } from '../point.ts';
import { defaultZone, fixedZone, Zone } from '../zones.ts';

export const DATE_TIME = 'org.joda.time.DateTime';
export const LOCAL_DATE = 'org.joda.time.LocalDate';
export const LOCAL_DATE_TIME = 'org.joda.time.LocalDateTime';
export const DATE_TIME_ZONE = 'org.joda.time.DateTimeZone';
export const JODA_UTC = new Zone('UTC', 0);

export class JodaZone extends JavaObject {
  readonly className = DATE_TIME_ZONE;

  constructor(readonly zone: Zone) {
    super();
  }

  override equals(other: Thing): boolean {
    return other instanceof JodaZone && other.zone.equals(this.zone);
  }

  override toString(): string {
    return this.zone.id;
  }
}

/** Joda-Time's DateTime, round a ZonedDateTime, or its LocalDate or LocalDateTime, round java.time's. */
export class JodaDate extends Dated {
  readonly className: string;

  constructor(readonly point: Point) {
    super();
    this.className = point.kind === 'ZonedDateTime' ? DATE_TIME : `org.joda.time.${point.kind}`;
  }

  static at(millis: number | bigint, zone = defaultZone()): JodaDate {
    return new JodaDate(Point.atMillis('ZonedDateTime', millis, zone.id === 'Z' ? JODA_UTC : zone));
  }

  /** What comes of a date whose class is not known has no known class either. */
  followedBy(point: Point): JodaDate {
    return isFromPlainJson(this) ? asFromPlainJson(new JodaDate(point)) : new JodaDate(point);
  }

  override nanosInRun(): bigint | undefined {
    return this.point.nanosInRun();
  }

  protected override orderInClass(other: Dated): number | undefined {
    const isAlike = other instanceof JodaDate && other.className === this.className;
    return isAlike ? signOf(this.point.nanos - other.point.nanos) : undefined;
  }

  override equals(other: Thing): boolean {
    return super.equals(other) && (!(other instanceof JodaDate) || other.point.zone.equals(this.point.zone));
  }

  override stored(): Value {
    const { point, className } = this;
    const value = className === DATE_TIME ? storedMoment(point.millis) : point.asTemporal();
    if (isFromPlainJson(this)) return value;
    return javaValue(className, value, className === DATE_TIME ? { zone: point.zone.id } : {});
  }

  override toString(): string {
    const { day, nano, offset } = this.point;
    const date = dayText(day).replace('+', '');
    if (this.className === LOCAL_DATE) return date;
    const fraction = nano % 1e9;
    const zone = this.className === DATE_TIME ? fixedZone(offset).id : '';
    return `${date}T${timeText(nano - fraction, true)}.${padded(quotient(fraction, 1e6), 3)}${zone}`;
  }
}
