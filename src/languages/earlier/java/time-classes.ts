import { Temporal } from 'temporal-polyfill';
import { formatDuration, parseDuration } from '../../../time/durations.ts';
import { spend } from '../../budget.ts';
import type { HostObject } from '../../host-object.ts';
import type { CodeContext } from '../../language.ts';
import { momentAt, onCalendar, timeOf } from '../../moments.ts';
import { isTemporal, temporal } from '../../values.ts';
import { object, type Members } from './class-object.ts';
import { formatDate, UNITS, WEEKDAYS } from './dates.ts';
import { callMethod } from './members.ts';
import { counted, describe, fail, integerIn, textOf, type Thing } from './things.ts';

const FUEL_PER_DIFFERENCE = 30_000;
const PATTERN_PART = /'([^']*)'|([yMdHmsS])\2*|[XZ]+|[^]/g;

/** Reads text by a pattern of numeric fields, such as `dd.MM.yyyy HH:mm`. With no pattern it is ISO 8601. */
function parseBy(pattern: Thing | undefined, given: Thing | undefined, { timeZone }: CodeContext): Thing {
  if (pattern === undefined) return momentAt(timeOf(given, timeZone));
  const fields: Record<string, string> = {
    y: '1970',
    M: '1',
    d: '1',
    H: '0',
    m: '0',
    s: '0',
    S: '0',
    zone: '',
  };
  let rest = counted(textOf(given));
  for (const [part, quoted, letter] of counted(textOf(pattern)).matchAll(PATTERN_PART)) {
    spend(200);
    const field = letter ?? (/^[XZ]/.test(part) ? 'zone' : undefined);
    const shape = letter
      ? new RegExp(`^\\d{1,${letter === 'y' ? 4 : letter === 'S' ? 3 : 2}}`)
      : /^(Z|[+-]\d\d:?\d\d)/;
    const read = field ? shape.exec(rest)?.[0] : (quoted ?? part);
    if (read === undefined || !rest.startsWith(read))
      return fail(`${describe(given)} does not fit the date pattern ${describe(pattern)}`);
    if (field) fields[field] = read;
    rest = rest.slice(read.length);
  }
  const padded = (letter: string, width = 2): string => (fields[letter] ?? '').padStart(width, '0');
  const day = `${padded('y', 4).replace(/^00/, '20')}-${padded('M')}-${padded('d')}`;
  return momentAt(
    timeOf(`${day}T${padded('H')}:${padded('m')}:${padded('s')}.${padded('S', 3)}${fields.zone}`, timeZone),
  );
}

/** A `SimpleDateFormat` or a `DateTimeFormatter`. As text it is its pattern, which a date's `format` takes. */
export function dateFormat(pattern: string, context: CodeContext): HostObject {
  return object('a date format', {
    format: (date) =>
      isTemporal(date) ? formatDate(date, [pattern], context) : fail(`${describe(date)} is not a date`),
    parse: (text) => parseBy(pattern, text, context),
    toString: () => pattern,
  });
}

function chronoUnit(
  name: string,
  unit: (typeof UNITS)[keyof typeof UNITS],
  { timeZone }: CodeContext,
): HostObject {
  const zoned = (date?: Thing): Temporal.ZonedDateTime =>
    Temporal.Instant.fromEpochMilliseconds(timeOf(date, timeZone)).toZonedDateTimeISO(timeZone);
  const between = (from?: Thing, to?: Thing): number => {
    spend(FUEL_PER_DIFFERENCE);
    return onCalendar(() => zoned(from).until(zoned(to), { largestUnit: unit })[unit]);
  };
  return object('a ChronoUnit', { between, toString: () => name });
}

function durationStatics({ timeZone }: CodeContext): Members {
  const duration = (iso: string): Thing => onCalendar(() => parseDuration(iso)) && temporal('duration', iso);
  const lasting = (prefix: string, unit: string) => (amount?: Thing) =>
    duration(`${integerIn(amount) < 0 ? '-' : ''}${prefix}${Math.abs(integerIn(amount))}${unit}`);
  return {
    parse: (text) => duration(textOf(text)),
    between: (from, to) =>
      duration(onCalendar(() => formatDuration(timeOf(to, timeZone) - timeOf(from, timeZone)))),
    ofDays: lasting('P', 'D'),
    ofHours: lasting('PT', 'H'),
    ofMinutes: lasting('PT', 'M'),
    ofSeconds: lasting('PT', 'S'),
  };
}

/** From a year, a month and a day, and perhaps an hour, a minute and a second. */
export function momentOf(fields: Thing[], context: CodeContext): Thing {
  const day = callMethod(momentAt(context.now), 'withDate', fields.slice(0, 3), context);
  return callMethod(day, 'withTime', fields.length > 3 ? fields.slice(3, 6) : [0], context);
}

/** The static members of Java's classes for dates and times. Undefined for any other class. */
export function timeStaticsOf(name: string, context: CodeContext): Members | undefined {
  const now = (): Thing => momentAt(context.now);
  const parse = (text?: Thing, pattern?: Thing): Thing => parseBy(pattern, text, context);
  const of = (...fields: Thing[]): Thing => momentOf(fields, context);
  const dayOf = (date: Thing): Thing => callMethod(date, 'toLocalDate', [], context);
  switch (name) {
    case 'Duration':
      return durationStatics(context);
    case 'LocalDate':
      return {
        now: () => dayOf(now()),
        parse: (text, pattern) => dayOf(parse(text, pattern)),
        of: (...fields) => dayOf(of(...fields)),
      };
    case 'Date':
      return {
        parse: (pattern, text) => (text === undefined ? parse(pattern) : parse(text, pattern)),
        from: (moment) => parse(moment),
      };
    case 'DateTimeFormatter':
      return {
        ofPattern: (pattern) => dateFormat(textOf(pattern), context),
        ISO_LOCAL_DATE: dateFormat('yyyy-MM-dd', context),
        ISO_DATE: dateFormat('yyyy-MM-dd', context),
      };
    case 'ChronoUnit':
      return Object.fromEntries(
        Object.entries(UNITS).map(([label, unit]) => [label.toUpperCase(), chronoUnit(label, unit, context)]),
      );
    case 'DayOfWeek':
      return Object.fromEntries(WEEKDAYS.map((day, index) => [day.toUpperCase(), index + 1]));
    default:
      return /^(Instant|(Local|Zoned|Offset)?DateTime)$/.test(name) ? { now, parse, of } : undefined;
  }
}
