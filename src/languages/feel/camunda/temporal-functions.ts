import { CodeError } from '../../errors.ts';
import type { Functions } from '../functions/signatures.ts';
import { inZone, timeOf } from '../functions/temporals.ts';
import { shortened } from '../null-reasons.ts';
import { parseDate } from '../temporal-text.ts';
import { dateTimeAt, FeelDate, FeelDateTime, FeelTime, instantOf, type DayDuration } from '../temporals.ts';
import type { FeelValue } from '../values.ts';
import { intValue } from './operators.ts';
import { parseCamundaDateTime, parseCamundaDuration, parseCamundaTime } from './temporal-text.ts';

/** Java moves a time that the clocks skip past the gap. */
function onTheClocks<Given extends FeelValue>(value: Given): Given | FeelDateTime | null {
  const isZoned = value instanceof FeelDateTime && typeof value.time.zone === 'string';
  return isZoned ? dateTimeAt(instantOf(value), value.time.zone) : value;
}

function inNamedZone(moment: FeelDateTime, name: string): FeelValue {
  const zoned = name === '' ? null : inZone(moment, name);
  if (zoned === null) throw new CodeError('runtime', `There is no time zone "${shortened(name)}"`);
  return onTheClocks(zoned);
}

export const TEMPORAL_FUNCTIONS: Functions = {
  'date(from: string)': parseDate,
  'date(from: date)': (date: FeelDate) => date,
  'date(year: number, month: number, day: number)': (year: number, month: number, day: number) =>
    FeelDate.of({ year: intValue(year), month: intValue(month), day: intValue(day) }),
  'time(from: string)': parseCamundaTime,
  'time(from: date and time)': ({ time }: FeelDateTime) => time,
  'time(from: date)': () => new FeelTime(0n, 0),
  'time(hour: number, minute: number, second: number, offset?: days and time duration)': (
    hour: number,
    minute: number,
    second: number,
    offset?: DayDuration,
  ) => timeOf(intValue(hour), intValue(minute), second, offset),
  'date and time(from: string)': (text: string) => onTheClocks(parseCamundaDateTime(text)),
  'date and time(date: date, time: time)': (date: FeelDate, time: FeelTime) =>
    onTheClocks(new FeelDateTime(date, time)),
  'date and time(date: date and time, time: string)': inNamedZone,
  'duration(from: string)': parseCamundaDuration,
};
