// The units of java.time: adding them, counting them between two points, and cutting a time down to one.
import { raise } from '../raise.ts';
import { NANOS_PER_DAY, plusMonths, quotient, wholeMonthsBetween } from './civil.ts';
import { Point, type Kind } from './point.ts';
import { fixedZone } from './zones.ts';

export interface Unit {
  label: string;
  /** Of a month or more, this is an average. */
  nanos: bigint;
  days?: number;
  months?: number;
}

const DAY = BigInt(NANOS_PER_DAY);
const exact = (label: string, nanos: number): Unit => ({ label, nanos: BigInt(nanos) });
const ofDays = (label: string, days: number): Unit => ({ label, nanos: BigInt(days) * DAY, days });
const ofMonths = (label: string, months: number): Unit => ({
  label,
  nanos: BigInt(months) * 2_629_746_000_000_000n,
  months,
});

export const UNITS = {
  NANOS: exact('Nanos', 1),
  MICROS: exact('Micros', 1e3),
  MILLIS: exact('Millis', 1e6),
  SECONDS: exact('Seconds', 1e9),
  MINUTES: exact('Minutes', 60e9),
  HOURS: exact('Hours', 3600e9),
  HALF_DAYS: exact('HalfDays', 43_200e9),
  DAYS: ofDays('Days', 1),
  WEEKS: ofDays('Weeks', 7),
  MONTHS: ofMonths('Months', 1),
  YEARS: ofMonths('Years', 12),
  DECADES: ofMonths('Decades', 120),
  CENTURIES: ofMonths('Centuries', 1200),
  MILLENNIA: ofMonths('Millennia', 12_000),
};

export function supports(point: Point, { days, months }: Unit): boolean {
  if (months) return point.has(months === 1 ? 'month' : 'year');
  return days ? point.has('day') || (days === 1 && point.kind === 'Instant') : point.has('fraction');
}

export function checkSupport(point: Point, unit: Unit): void {
  if (!supports(point, unit)) raise('UnsupportedTemporalTypeException', `Unsupported unit: ${unit.label}`);
}

/** Days and months follow the wall's clock. The rest is exact. */
export function plus(point: Point, amount: bigint, unit: Unit): Point {
  checkSupport(point, unit);
  if (unit.months) return point.with(plusMonths(point.day, Number(amount) * unit.months));
  return unit.days
    ? point.with(point.day + Number(amount) * unit.days)
    : point.plusNanos(amount * unit.nanos);
}

export function longOf(whole: bigint): bigint {
  return BigInt.asIntN(64, whole) === whole ? whole : raise('ArithmeticException', 'long overflow');
}

/** What `from` of that class gives. */
export function convert(point: Point, kind: Kind): Point {
  if (point.kind === kind) return point;
  const needed = {
    Year: point.has('year'),
    YearMonth: point.has('month'),
    LocalDate: point.has('day'),
    LocalTime: point.has('time'),
    LocalDateTime: point.has('day') && point.has('time'),
    OffsetDateTime: point.has('offset'),
    ZonedDateTime: point.has('offset'),
    Instant: point.has('instant'),
  };
  if (!needed[kind]) {
    const message = `Unable to obtain ${kind} from TemporalAccessor: ${point.toString()} of type ${point.className}`;
    raise('DateTimeException', message);
  }
  if (kind === 'Instant') return Point.at(kind, point.nanos);
  return point.as(kind, kind === 'OffsetDateTime' ? fixedZone(point.offset) : point.zone);
}

/** Whole units only. */
export function until(start: Point, given: Point, unit: Unit): bigint {
  const converted = convert(given, start.kind);
  checkSupport(start, unit);
  if (!unit.days && !unit.months) return longOf((converted.nanos - start.nanos) / unit.nanos);
  const end = start.has('offset') ? Point.at(start.kind, converted.nanos, start.zone) : converted;
  let { day } = end;
  if (day > start.day && end.nano < start.nano) day -= 1;
  else if (day < start.day && end.nano > start.nano) day += 1;
  const count = unit.months ? wholeMonthsBetween(start.day, day) : day - start.day;
  return BigInt(quotient(count, unit.months ?? unit.days ?? 1));
}

export function stepToTruncate({ nanos }: Unit): bigint {
  return nanos <= DAY
    ? nanos
    : raise('UnsupportedTemporalTypeException', 'Unit is too large to be used for truncation');
}

export const truncated = (point: Point, unit: Unit): Point =>
  point.with(point.day, point.nano - (point.nano % Number(stepToTruncate(unit))));
