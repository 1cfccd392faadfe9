import { spend } from '../../budget.ts';
import { temporal, type TemporalValue, type Value } from '../../values.ts';
import { compareTexts, hashOfLong } from '../objects.ts';
import { asFromPlainJson, isFromPlainJson, javaValue } from '../stored.ts';
import {
  checkedDay,
  civilOf,
  dayOf,
  dayText,
  floorDivide,
  NANOS_PER_DAY,
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
  padded,
  quotient,
  SECONDS_PER_DAY,
  timeText,
  yearText,
} from './civil.ts';
import { Dated, signOf } from './dated.ts';
import { defaultZone, fixedZone, UTC, type Zone } from './zones.ts';

const FUEL_PER_POINT = 150;
const FUEL_PER_ORDER = 40;

/** What a class can be asked about. An Instant has fractions of a second, but no time of day. */
export type Aspect = 'year' | 'month' | 'day' | 'time' | 'fraction' | 'instant' | 'offset';

const OF_DATE: Aspect[] = ['year', 'month', 'day'];
const OF_TIME: Aspect[] = ['time', 'fraction'];
const OF_ZONED: Aspect[] = [...OF_DATE, ...OF_TIME, 'instant', 'offset'];
const ASPECTS = {
  Year: ['year'],
  YearMonth: ['year', 'month'],
  LocalDate: OF_DATE,
  LocalTime: OF_TIME,
  LocalDateTime: [...OF_DATE, ...OF_TIME],
  OffsetDateTime: OF_ZONED,
  ZonedDateTime: OF_ZONED,
  Instant: ['fraction', 'instant'],
} satisfies Record<string, Aspect[]>;

export type Kind = keyof typeof ASPECTS;
export const KINDS = Object.keys(ASPECTS) as Kind[];
export const aspectsOf = (kind: Kind): readonly Aspect[] => ASPECTS[kind];

const rotated = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));

/** A date or time of java.time. What its kind lacks is zero, or the first of the month or year. */
export class Point extends Dated {
  readonly className: string;

  private constructor(
    readonly kind: Kind,
    readonly day: number,
    /** Of the day. */
    readonly nano: number,
    readonly zone: Zone,
    readonly offset: number,
  ) {
    super();
    spend(FUEL_PER_POINT);
    this.className = `java.time.${kind}`;
  }

  /** A time in a gap is moved on. One that comes twice is the earlier, unless the other offset is preferred. */
  static of(kind: Kind, day: number, nano = 0, zone = UTC, preferred?: number): Point {
    const { year, month } = civilOf(day);
    if (kind === 'LocalTime') return new Point(kind, 0, nano, UTC, 0);
    if (kind === 'LocalDateTime' || kind === 'Instant') return new Point(kind, day, nano, UTC, 0);
    if (kind === 'LocalDate') return new Point(kind, day, 0, UTC, 0);
    if (kind === 'Year' || kind === 'YearMonth')
      return new Point(kind, dayOf(year, kind === 'Year' ? 1 : month, 1), 0, UTC, 0);
    const wall = day * SECONDS_PER_DAY + quotient(nano, NANOS_PER_SECOND);
    const offsets = zone.offsetsFor(wall);
    const offset = offsets.find((one) => one === preferred) ?? offsets[0] ?? zone.offsetBefore(wall);
    return Point.at(kind, BigInt(wall - offset) * 1_000_000_000n + BigInt(nano % NANOS_PER_SECOND), zone);
  }

  /** What the zone's clocks show at that many nanoseconds since 1970. */
  static at(kind: Kind, nanos: bigint, zone = UTC): Point {
    checkedDay(Number(nanos) / NANOS_PER_DAY);
    const offset = kind === 'Instant' ? 0 : zone.offsetAt(Number(floorDivide(nanos, NANOS_PER_SECOND)[0]));
    const [day, nano] = floorDivide(nanos + BigInt(offset * NANOS_PER_SECOND), NANOS_PER_DAY);
    if (kind !== 'ZonedDateTime' && kind !== 'OffsetDateTime') return Point.of(kind, Number(day), nano);
    return new Point(kind, Number(day), nano, kind === 'ZonedDateTime' ? zone : fixedZone(offset), offset);
  }

  static atMillis(kind: Kind, millis: number | bigint, zone = UTC): Point {
    return Point.at(kind, BigInt(millis) * 1_000_000n, zone);
  }

  has(aspect: Aspect): boolean {
    return aspectsOf(this.kind).includes(aspect);
  }

  /** Since 1970. One with no zone counts as if it were in UTC. */
  get nanos(): bigint {
    return BigInt(this.day) * BigInt(NANOS_PER_DAY) + BigInt(this.nano - this.offset * NANOS_PER_SECOND);
  }

  get second(): number {
    return this.day * SECONDS_PER_DAY + quotient(this.nano, NANOS_PER_SECOND) - this.offset;
  }

  get millis(): number {
    return this.second * 1000 + quotient(this.nano % NANOS_PER_SECOND, NANOS_PER_MILLI);
  }

  /** The same date and time on the wall, as another class or in another zone. */
  as(kind: Kind, zone = this.zone): Point {
    return Point.of(kind, this.day, this.nano, zone, this.offset);
  }

  with(day: number, nano = this.nano): Point {
    return this.followedBy(Point.of(this.kind, day, nano, this.zone, this.offset));
  }

  plusNanos(nanos: bigint): Point {
    const step = this.kind === 'LocalTime' ? nanos % BigInt(NANOS_PER_DAY) : nanos;
    return this.followedBy(Point.at(this.kind, this.nanos + step, this.zone));
  }

  /** What comes of a date whose class is not known has no known class either. */
  private followedBy(next: Point): Point {
    return isFromPlainJson(this) ? asFromPlainJson(next) : next;
  }

  override nanosInRun(): bigint | undefined {
    if (this.has('instant')) return this.nanos;
    return this.has('day') ? this.as('ZonedDateTime', defaultZone()).nanos : undefined;
  }

  protected override orderInClass(other: Dated): number | undefined {
    if (!(other instanceof Point) || other.kind !== this.kind) return undefined;
    spend(FUEL_PER_ORDER);
    const [own, others] = [civilOf(this.day), civilOf(other.day)];
    const byDate = own.year - others.year || own.month - others.month || own.date - others.date;
    const onWall = byDate || Math.sign(this.nano - other.nano);
    if (!this.has('instant') || (this.kind === 'OffsetDateTime' && this.offset === other.offset))
      return onWall;
    const byInstant =
      this.second === other.second ? Number(this.nanos - other.nanos) : signOf(this.nanos - other.nanos);
    return byInstant || onWall || compareTexts(this.zone.id, other.zone.id);
  }

  override hashCode(): number {
    const { year, month, date } = civilOf(this.day);
    if (this.kind === 'Year') return year;
    if (this.kind === 'YearMonth') return year ^ (month << 27);
    if (this.kind === 'Instant')
      return (hashOfLong(BigInt(this.second)) + Math.imul(51, this.nano % NANOS_PER_SECOND)) | 0;
    const ofDate = this.has('day') ? (year & 0xfffff800) ^ ((year << 11) + (month << 6) + date) : 0;
    const ofZone = this.kind === 'ZonedDateTime' ? rotated(this.zone.hashCode(), 3) : 0;
    return ofDate ^ hashOfLong(BigInt(this.nano)) ^ this.offset ^ ofZone;
  }

  /** As ISO 8601, without the name of a zone. */
  private isoText(showsSeconds: boolean): string {
    const { year, month } = civilOf(this.day);
    if (this.kind === 'Year') return String(year);
    if (this.kind === 'YearMonth') return `${yearText(year).replace('+', '')}-${padded(month)}`;
    if (this.kind === 'LocalDate') return dayText(this.day);
    const time = timeText(this.nano, showsSeconds || this.kind === 'Instant');
    if (this.kind === 'LocalTime') return time;
    return `${dayText(this.day)}T${time}${this.has('instant') ? fixedZone(this.offset).id : ''}`;
  }

  asTemporal(): TemporalValue {
    const type = this.kind === 'LocalDate' ? 'date' : this.kind === 'LocalTime' ? 'time' : 'dateTime';
    return temporal(type, this.isoText(true));
  }

  override stored(): Value {
    if (this.kind === 'Year') return javaValue(this.className, civilOf(this.day).year);
    if (this.kind === 'YearMonth') return javaValue(this.className, this.toString());
    if (this.kind === 'LocalDate' || this.kind === 'LocalTime' || isFromPlainJson(this))
      return this.asTemporal();
    const details: Record<string, Value> = this.kind === 'ZonedDateTime' ? { zone: this.zone.id } : {};
    return javaValue(this.className, this.asTemporal(), details);
  }

  override toString(): string {
    if (this.has('offset') && isFromPlainJson(this)) return this.isoText(true);
    return this.isoText(false) + (this.zone.isOffset ? '' : `[${this.zone.id}]`);
  }
}
