import { entryOf } from '../values.ts';
import { weekdayOf } from './calendar.ts';
import {
  DAY,
  DayDuration,
  fromSeconds,
  HOUR,
  MINUTE,
  offsetOf,
  SECOND,
  type FeelDate,
  type FeelTime,
} from './temporals.ts';
import { isContext, reserveItems, type FeelRange, type FeelValue } from './values.ts';

type Properties<Owner> = Record<string, (owner: Owner) => FeelValue>;

const secondsOf = (length: bigint): number => Number(length % MINUTE) / Number(SECOND);
const asDuration = (offset: number | string | null): FeelValue =>
  typeof offset === 'number' ? new DayDuration(fromSeconds(offset)) : null;

const DATE: Properties<FeelDate> = {
  year: ({ year }) => year,
  month: ({ month }) => month,
  day: ({ day }) => day,
  weekday: weekdayOf,
};

const TIME: Properties<FeelTime> = {
  hour: ({ sinceMidnight }) => Number(sinceMidnight / HOUR),
  minute: ({ sinceMidnight }) => Number((sinceMidnight % HOUR) / MINUTE),
  second: ({ sinceMidnight }) => secondsOf(sinceMidnight),
  'time offset': ({ zone }) => asDuration(zone),
  timezone: ({ zone }) => (typeof zone === 'string' ? zone : null),
};

const DAYS: Properties<bigint> = {
  days: (length) => Number(length / DAY),
  hours: (length) => Number((length % DAY) / HOUR),
  minutes: (length) => Number((length % HOUR) / MINUTE),
  seconds: secondsOf,
};

const MONTHS: Properties<number> = {
  years: (months) => Math.trunc(months / 12),
  months: (months) => months % 12,
};

const RANGE: Properties<FeelRange> = {
  start: ({ start }) => start,
  end: ({ end }) => end,
  'start included': ({ startIncluded }) => startIncluded,
  'end included': ({ endIncluded }) => endIncluded,
};

/** What `value.name` gives: null if there is no such property, and for a list that of each item. */
export function propertyOf(value: FeelValue, name: string): FeelValue {
  if (value === null || typeof value !== 'object') return null;
  if (isContext(value)) return value.get(name) ?? null;
  if (Array.isArray(value)) {
    reserveItems(value.length);
    return value.map((item) => propertyOf(item, name));
  }
  const read = <Owner>(properties: Properties<Owner>, owner: Owner): FeelValue =>
    entryOf(properties, name)?.(owner) ?? null;
  switch (value.kind) {
    case 'date':
      return read(DATE, value);
    case 'time':
      return read(TIME, value);
    case 'date and time':
      if (name === 'time offset') return asDuration(offsetOf(value));
      return read(DATE, value.date) ?? read(TIME, value.time);
    case 'days and time duration':
      return read(DAYS, value.nanoseconds);
    case 'years and months duration':
      return read(MONTHS, value.months);
    case 'range':
      return read(RANGE, value);
    case 'number':
    case 'function':
      return null;
  }
}
