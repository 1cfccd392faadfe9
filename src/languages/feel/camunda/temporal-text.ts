import { spend } from '../../budget.ts';
import { parseDate, parseDateTime, parseTime, temporalText } from '../temporal-text.ts';
import {
  DAY,
  DayDuration,
  FeelDate,
  FeelDateTime,
  FeelTime,
  HOUR,
  MINUTE,
  MonthDuration,
  offsetOf,
  SECOND,
  type Duration,
  type Temporal,
} from '../temporals.ts';

const TEXT_FUEL = 200;
/** A time's named zone has the offset that it now has outside summer time, which this year stands for. */
const RECENT_YEAR = 2025;

const TIME = /^T?\d\d:\d\d(?::\d\d(?:\.\d{1,9})?(?:[+-]\d\d:\d\d|Z|@.*)?)?$/;
const DATE_TIME =
  /^[-\d]+(?:T(?!24)\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:(?:[+-]\d\d:\d\d|Z)(?:\[.+\])?|@.*)?)?$/;
const PERIOD = /^(-?)P(?=.)(?:(-?\d{1,9})Y)?(?:(-?\d{1,9})M)?$/;
const DURATION =
  /^([+-]?)P(?=.)(?:([+-]?\d{1,14})D)?(?:T(?=.)(?:([+-]?\d{1,15})H)?(?:([+-]?\d{1,17})M)?(?:([+-]?\d{1,18})(?:[.,](\d{0,9}))?S)?)?$/i;

export const parseCamundaTime = (text: string): FeelTime | null => (TIME.test(text) ? parseTime(text) : null);

export const parseCamundaDateTime = (text: string): FeelDateTime | null =>
  DATE_TIME.test(text) ? parseDateTime(text) : null;

/** As Java reads it: each part may have a sign, and there are no weeks. It is what `duration("…")` takes. */
export function parseWrittenDuration(text: string): Duration | null {
  spend(TEXT_FUEL);
  const period = PERIOD.exec(text);
  if (period) {
    const [, sign, years = 0, months = 0] = period;
    return new MonthDuration((sign ? -1 : 1) * (Number(years) * 12 + Number(months)));
  }
  const duration = DURATION.exec(text);
  if (!duration) return null;
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = '0', fraction = ''] = duration;
  const nanoseconds = BigInt(fraction.padEnd(9, '0')) * (seconds.startsWith('-') ? -1n : 1n);
  const clock = BigInt(hours) * HOUR + BigInt(minutes) * MINUTE + BigInt(seconds) * SECOND;
  const length = BigInt(days) * DAY + clock + nanoseconds;
  return new DayDuration(sign === '-' ? -length : length);
}

/** Text that is computed, or follows an `@`, must be in capitals and have no plus sign. */
export function parseCamundaDuration(text: string): Duration | null {
  return /[a-z+]/.test(text) ? null : parseWrittenDuration(text);
}

export function parseCamundaTemporal(text: string): Temporal | null {
  return (
    parseDate(text) ?? parseCamundaDateTime(text) ?? parseCamundaTime(text) ?? parseCamundaDuration(text)
  );
}

/** Java counts the seconds of a negative duration downwards, and its nanoseconds upwards from there. */
export function inWholeSeconds({ nanoseconds }: DayDuration): DayDuration {
  return new DayDuration(nanoseconds - (((nanoseconds % SECOND) + SECOND) % SECOND));
}

/** The time with an offset in place of a named zone. */
export function withOffset(time: FeelTime): FeelTime {
  if (typeof time.zone !== 'string') return time;
  const offsets = [1, 7].map((month) => {
    const date = FeelDate.of({ year: RECENT_YEAR, month, day: 1 }) as FeelDate;
    return offsetOf(new FeelDateTime(date, time)) ?? 0;
  });
  return new FeelTime(time.sinceMidnight, Math.min(...offsets));
}

/** As `string()` writes it. */
export function camundaTemporalText(value: Temporal): string {
  if (value instanceof MonthDuration && value.months === 0) return 'P0Y';
  if (value instanceof FeelDate && value.year > 9999) return `+${temporalText(value)}`;
  if (!(value instanceof DayDuration)) return temporalText(value);
  const whole = inWholeSeconds(value);
  return whole.nanoseconds === 0n ? 'P0D' : temporalText(whole);
}

/** Java's durations have no days, and each part carries the sign. */
function javaDurationText(duration: Duration): string {
  if (duration instanceof MonthDuration && duration.months === 0) return 'P0D';
  const text = temporalText(duration);
  const hours = duration instanceof DayDuration ? duration.nanoseconds / HOUR : 0n;
  const unsigned = text
    .replace('-', '')
    .replace(/^P\d+D(?:T(?:\d+H)?)?/, `PT${hours < 0n ? -hours : hours}H`);
  return text.startsWith('-') ? unsigned.replace(/[\d.]+/g, '-$&') : unsigned;
}

/** As `to json()` writes it. */
export function isoText(value: Temporal): string {
  if (value instanceof DayDuration || value instanceof MonthDuration) return javaDurationText(value);
  if (value instanceof FeelTime) return temporalText(withOffset(value));
  if (value instanceof FeelDate || typeof value.time.zone !== 'string') return camundaTemporalText(value);
  const time = new FeelTime(value.time.sinceMidnight, offsetOf(value));
  return `${temporalText(new FeelDateTime(value.date, time))}[${value.time.zone}]`;
}
