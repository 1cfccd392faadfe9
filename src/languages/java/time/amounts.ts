// java.time's Duration, which is exact, and Period, which follows the calendar.
import { temporal, type TemporalValue, type Value } from '../../values.ts';
import { hashOfLong } from '../objects.ts';
import { raise } from '../raise.ts';
import { isFromPlainJson, javaValue } from '../stored.ts';
import { JavaObject, type Thing } from '../things.ts';
import {
  civilOf,
  floorDivide,
  monthCountOf,
  NANOS_PER_SECOND,
  padded,
  plusMonths,
  quotient,
} from './civil.ts';
import { signOf } from './dated.ts';
import type { Point } from './point.ts';
import { checkSupport, longOf, plus, UNITS } from './units.ts';

export const DURATION = 'java.time.Duration';
export const PERIOD = 'java.time.Period';

const part = (amount: number | bigint, letter: string): string => (amount ? `${amount}${letter}` : '');

export class Duration extends JavaObject {
  readonly className = DURATION;
  /** Rounded down, so that the fraction is never negative. */
  readonly seconds: bigint;
  readonly fraction: number;

  /** `original` is how a variable spelt it: to a timer, P1D is not quite PT24H. */
  constructor(
    readonly nanos: bigint,
    private readonly original?: TemporalValue,
  ) {
    super();
    [this.seconds, this.fraction] = floorDivide(nanos, NANOS_PER_SECOND);
    longOf(this.seconds);
  }

  override equals(other: Thing): boolean {
    return this.compareTo(other) === 0;
  }

  override hashCode(): number {
    return (hashOfLong(this.seconds) + Math.imul(51, this.fraction)) | 0;
  }

  override compareTo(other: Thing): number | undefined {
    if (!(other instanceof Duration)) return undefined;
    return signOf(this.seconds - other.seconds) || this.fraction - other.fraction;
  }

  override stored(): TemporalValue {
    const text = this.toString();
    return this.original ?? temporal('duration', this.nanos < 0n ? `-${text.replaceAll('-', '')}` : text);
  }

  override toString(): string {
    const { nanos } = this;
    const rest = Math.abs(Number(nanos % UNITS.MINUTES.nanos));
    const fraction = `.${padded(rest % NANOS_PER_SECOND, 9)}`.replace(/\.?0*$/, '');
    const seconds = `${nanos < 0n ? '-' : ''}${quotient(rest, NANOS_PER_SECOND)}${fraction}S`;
    const larger = part(nanos / UNITS.HOURS.nanos, 'H') + part((nanos / UNITS.MINUTES.nanos) % 60n, 'M');
    return `PT${larger}${rest === 0 && larger ? '' : seconds}`;
  }
}

const intOf = (number: number): number =>
  (number | 0) === number ? number + 0 : raise('ArithmeticException', 'integer overflow');

export class Period extends JavaObject {
  readonly className = PERIOD;
  readonly years: number;
  readonly months: number;
  readonly days: number;

  constructor(years: number, months: number, days: number) {
    super();
    [this.years, this.months, this.days] = [intOf(years), intOf(months), intOf(days)];
  }

  static between(start: number, end: number): Period {
    let months = monthCountOf(end) - monthCountOf(start);
    let days = civilOf(end).date - civilOf(start).date;
    if (months > 0 && days < 0) {
      months -= 1;
      days = end - plusMonths(start, months);
    } else if (months < 0 && days > 0) {
      months += 1;
      const first = end - civilOf(end).date + 1;
      days -= plusMonths(first, 1) - first;
    }
    return new Period(quotient(months, 12), months % 12, days);
  }

  get totalMonths(): number {
    return this.years * 12 + this.months;
  }

  times(factor: number): Period {
    return new Period(this.years * factor, this.months * factor, this.days * factor);
  }

  override equals(other: Thing): boolean {
    return other instanceof Period && other.toString() === this.toString();
  }

  override hashCode(): number {
    const { years, months, days } = this;
    return (years + ((months << 8) | (months >>> 24)) + ((days << 16) | (days >>> 16))) | 0;
  }

  /** A plain duration with no years or months would be read as a Duration. One of mixed signs has no plain form. */
  override stored(): Value {
    const parts = [this.years, this.months, this.days];
    const isNegative = parts.some((amount) => amount < 0);
    if (isNegative && parts.some((amount) => amount > 0)) return javaValue(PERIOD, this.toString());
    const plain = temporal('duration', isNegative ? `-${this.times(-1).toString()}` : this.toString());
    return this.totalMonths === 0 && !isFromPlainJson(this) ? javaValue(PERIOD, plain) : plain;
  }

  override toString(): string {
    return `P${part(this.years, 'Y') + part(this.months, 'M') + part(this.days, 'D') || '0D'}`;
  }
}

const whole = (letter: string): string => `(?:([-+]?\\d{1,18})${letter})?`;
const SECONDS = '(?:([-+]?)(\\d{1,18})(?:[.,](\\d{0,9}))?S)?';
const DURATION_TEXT = new RegExp(
  `^([-+]?)P(?=.)${whole('D')}(?:T(?=.)${whole('H')}${whole('M')}${SECONDS})?$`,
  'i',
);
const PERIOD_TEXT = new RegExp(`^([-+]?)P(?=.)${['Y', 'M', 'W', 'D'].map(whole).join('')}$`, 'i');

export function findDuration(text: string): Duration | undefined {
  const [all, sign, days = 0, hours = 0, minutes = 0, secondsSign = '', seconds = 0, fraction = ''] =
    DURATION_TEXT.exec(text) ?? [];
  if (all === undefined) return undefined;
  const nanos =
    ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * UNITS.MINUTES.nanos +
    BigInt(`${secondsSign}${seconds}${fraction.padEnd(9, '0')}`);
  return new Duration(sign === '-' ? -nanos : nanos);
}

export function findPeriod(text: string): Period | undefined {
  const [all, sign, ...amounts] = PERIOD_TEXT.exec(text) ?? [];
  const [years = 0, months = 0, weeks = 0, days = 0] = amounts.map((amount) => Number(amount ?? 0));
  if (all === undefined || [years, months, weeks, days].some((amount) => (amount | 0) !== amount))
    return undefined;
  return new Period(years, months, weeks * 7 + days).times(sign === '-' ? -1 : 1);
}

/** Undefined unless it is whole days, and came as JSON, which cannot tell the two classes apart. */
export function periodFor(thing: Thing): Period | undefined {
  if (!(thing instanceof Duration) || !isFromPlainJson(thing)) return undefined;
  return findPeriod(thing.stored().iso);
}

export function plusAmount(point: Point, given: Duration | Period, sign: bigint): Point {
  const amount = point.has('fraction') ? given : (periodFor(given) ?? given);
  if (amount instanceof Duration) {
    if (amount.nanos === 0n) return point;
    checkSupport(point, amount.seconds === 0n ? UNITS.NANOS : UNITS.SECONDS);
    return point.plusNanos(amount.nanos * sign);
  }
  // A zoned date is moved on the wall first, so that only its last step can fall into a gap.
  const start = point.has('offset') ? point.as('LocalDateTime') : point;
  const steps = [
    amount.months === 0
      ? ([amount.years, UNITS.YEARS] as const)
      : ([amount.totalMonths, UNITS.MONTHS] as const),
    [amount.days, UNITS.DAYS] as const,
  ];
  const end = steps.reduce((at, [count, unit]) => (count ? plus(at, BigInt(count) * sign, unit) : at), start);
  return point.with(end.day);
}
