import { isTemporal, type TemporalValue, type Value } from '../languages/values.ts';
import { offsetAt, parseDate } from '../time/dates.ts';

const CLOCK_WITHOUT_SECONDS = /^((?:.*T)?\d\d:\d\d):00(?![.\d])/;

/** Java's durations have no days, and each part carries the sign. */
function durationText(iso: string): string {
  const [, sign = '', days, hours = '0', rest = ''] =
    /^(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(.*))?$/.exec(iso) ?? [];
  if (/^-?P[^T]*[YM]/.test(iso)) return iso;
  const allHours = Number(days ?? 0) * 24 + Number(hours);
  return `PT${`${allHours > 0 ? `${allHours}H` : ''}${rest}`.replace(/[\d.]+[HMS]/g, `${sign}$&`)}`;
}

function dateTimeText(iso: string): string {
  const [local = '', zone] = iso.split('@');
  const short = local.replace(CLOCK_WITHOUT_SECONDS, '$1');
  if (!zone) return short;
  const minutes = offsetAt(parseDate(local, zone), zone) / 60_000;
  const digits = (count: number): string => String(Math.floor(count)).padStart(2, '0');
  const offset = `${minutes < 0 ? '-' : '+'}${digits(Math.abs(minutes) / 60)}:${digits(Math.abs(minutes) % 60)}`;
  return `${short}${minutes === 0 ? 'Z' : offset}[${zone}]`;
}

function temporalText({ $type, iso }: TemporalValue): string {
  if ($type === 'duration') return durationText(iso);
  if ($type === 'dateTime') return dateTimeText(iso);
  return /^[\d:]+$/.test(iso) ? iso.replace(CLOCK_WITHOUT_SECONDS, '$1') : iso;
}

function holdsTemporal(value: Value): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    (isTemporal(value) || Object.values(value).some(holdsTemporal))
  );
}

/** Zeebe's variables are JSON, so a date, a time or a duration becomes the text that Java gives it. */
export function withDatesAsText(value: Value): Value {
  if (!holdsTemporal(value)) return value;
  if (isTemporal(value)) return temporalText(value);
  if (Array.isArray(value)) return value.map(withDatesAsText);
  return Object.fromEntries(Object.entries(value ?? {}).map(([key, entry]) => [key, withDatesAsText(entry)]));
}
