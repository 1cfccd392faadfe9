// Joda-Time's patterns, in which some letters mean other things than in Java's.
import { raise } from '../../raise.ts';
import { JavaObject, refuse } from '../../things.ts';
import { FIELDS, ISO_FIELDS, type Field } from '../fields.ts';
import { Formatter } from '../format/formatter.ts';
import { parse } from '../format/parse.ts';
import { digits, literal, tokensOf, type Part, type Token } from '../format/parts.ts';
import { print } from '../format/print.ts';
import { DEFAULT_LOCALE } from '../locales.ts';
import { unlessFaulty } from '../faults.ts';
import { Point } from '../point.ts';
import { defaultZone, offsetNamed, type Zone } from '../zones.ts';
import { JodaDate } from './joda-date.ts';
import { jodaDay, jodaNano, strictlyAt } from './joda-fields.ts';

export const JODA_FORMATTER = 'org.joda.time.format.DateTimeFormatter';

const NUMBERS: Record<string, Field> = {
  y: FIELDS.YEAR,
  Y: FIELDS.YEAR_OF_ERA,
  x: ISO_FIELDS.WEEK_BASED_YEAR,
  w: ISO_FIELDS.WEEK_OF_WEEK_BASED_YEAR,
  e: FIELDS.DAY_OF_WEEK,
  D: FIELDS.DAY_OF_YEAR,
  M: FIELDS.MONTH_OF_YEAR,
  d: FIELDS.DAY_OF_MONTH,
  K: FIELDS.HOUR_OF_AMPM,
  h: FIELDS.CLOCK_HOUR_OF_AMPM,
  H: FIELDS.HOUR_OF_DAY,
  k: FIELDS.CLOCK_HOUR_OF_DAY,
  m: FIELDS.MINUTE_OF_HOUR,
  s: FIELDS.SECOND_OF_MINUTE,
};

function partFor({ letter, text }: Token): Part {
  const count = text.length;
  const style = { isFull: count >= 4 };
  const field = NUMBERS[letter];
  if (!letter) return literal(text);
  if (letter === 'M' && count >= 3)
    return { type: 'name', field: FIELDS.MONTH_OF_YEAR, kind: 'months', style };
  if (letter === 'E') return { type: 'name', field: FIELDS.DAY_OF_WEEK, kind: 'weekdays', style };
  if (letter === 'a') return { type: 'name', field: FIELDS.AMPM_OF_DAY, kind: 'halves', style };
  if (field && /[yYx]/.test(letter))
    return count === 2
      ? { ...digits(field, 2), isShortYear: true }
      : digits(field, count, Math.max(count, 4));
  if (field) return digits(field, count, Math.max(count, letter === 'D' ? 3 : 2));
  if (letter === 'S' && count <= 9) return { type: 'fraction', min: count, max: count, hasPoint: false };
  if (letter === 'Z' && count > 2) return { type: 'zoneId' };
  if (letter === 'Z')
    return { type: 'offset', separator: count === 2 ? ':' : '', zero: count === 2 ? '+00:00' : '+0000' };
  if (letter === 'z' && count < 4) return { type: 'zoneName' };
  return 'GCSz'.includes(letter)
    ? refuse(`"${text}" in a pattern of Joda-Time`)
    : raise('IllegalArgumentException', `Illegal pattern component: ${text}`);
}

const unreadable = (text: string): never =>
  refuse(`a way for Joda-Time to read "${text.slice(0, 40)}" as this date`);

export class JodaFormatter extends JavaObject {
  readonly className = JODA_FORMATTER;

  constructor(readonly formatter: Formatter) {
    super();
  }

  /** `zero` is how no offset is written, where that is not with digits. */
  static forPattern(pattern: string, zero?: string): JodaFormatter {
    if (pattern === '') raise('IllegalArgumentException', 'Invalid pattern specification');
    const parts = tokensOf(pattern, () => refuse('a pattern of Joda-Time with an open quote'))
      .map(partFor)
      .map((part) => (part.type === 'offset' && zero ? { ...part, zero } : part));
    return new JodaFormatter(new Formatter({ partsIn: () => parts, locale: DEFAULT_LOCALE }));
  }

  print({ point }: JodaDate): string {
    const text = unlessFaulty(() => print(this.formatter, point));
    return text ?? refuse('a text for a pattern that asks for more than the date has');
  }

  /** Joda-Time reads more than its patterns write. Only what they would write is read here. */
  read(text: string, kind: 'LocalDate' | 'ZonedDateTime'): JodaDate {
    const { parts, settings } = this.formatter;
    const has = (type: Part['type']): boolean => parts.some((part) => part.type === type);
    if (parts.some((part) => part.type === 'number' && part.isShortYear) || has('zoneId') || has('zoneName'))
      unreadable(text);
    const hasTime = parts.some((part) => 'field' in part && part.field.needs === 'time');
    const exactKind = has('offset') ? 'OffsetDateTime' : hasTime ? 'LocalDateTime' : 'LocalDate';
    const point = unlessFaulty(() => parse(this.formatter, text, (parsed) => parsed.as(exactKind)));
    if (!point || unlessFaulty(() => print(this.formatter.with({ zone: undefined }), point)) !== text)
      return unreadable(text);
    const zone = settings.zone ?? defaultZone();
    if (kind === 'LocalDate') return new JodaDate(point.as(kind));
    return has('offset')
      ? JodaDate.at(point.millis, zone)
      : new JodaDate(strictlyAt(point.day, point.nano - (point.nano % 1e6), zone));
  }
}

const ISO_TEXT =
  /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d)(?::(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** A text with an offset keeps it. */
export function readIso(text: string, zone: Zone): JodaDate {
  const [, year, month, date, hour = 0, minute = 0, second = 0, fraction = '', offset] =
    ISO_TEXT.exec(text) ?? unreadable(text);
  const day = jodaDay(Number(year), Number(month), Number(date));
  const nano = jodaNano(
    Number(hour),
    Number(minute),
    Number(second),
    Number(fraction.padEnd(3, '0').slice(0, 3)),
  );
  const point = strictlyAt(day, nano, offset ? offsetNamed(offset) : zone);
  return JodaDate.at(point.millis, point.zone);
}

export function readIsoDay(text: string): JodaDate {
  const [, year, month, date] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text) ?? unreadable(text);
  return new JodaDate(Point.of('LocalDate', jodaDay(Number(year), Number(month), Number(date))));
}
