// What is used with Joda-Time's dates: their properties, zones, formatters, constants and counts of days.
import type { ClassDefinition } from '../../classes.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';
import { DEFAULT_LOCALE, namesIn } from '../locales.ts';
import { UNITS, type Unit } from '../units.ts';
import { defaultZone, findRegion, fixedZone, offsetNamed, type Zone } from '../zones.ts';
import { DATE_TIME_ZONE, JODA_UTC, JodaDate, JodaZone } from './joda-date.ts';
import { JODA_FIELDS, jodaBetween, maximumOf, withField, type JodaField } from './joda-fields.ts';
import { JODA_FORMATTER, JodaFormatter } from './joda-format.ts';

const PROPERTY = 'org.joda.time.DateTime$Property';

/** Such as `dayOfMonth()`. */
export class JodaProperty extends JavaObject {
  readonly className = PROPERTY;

  constructor(
    readonly date: JodaDate,
    readonly name: JodaField,
  ) {
    super();
  }

  get value(): number {
    return JODA_FIELDS[this.name].get(this.date.point);
  }

  get range(): [number, number] {
    if (/^(year|weekyear)$/.test(this.name)) refuse('the first and last years of Joda-Time');
    return [JODA_FIELDS[this.name].range[0], maximumOf(this.name, this.date.point.day)];
  }

  with(value: number): JodaDate {
    return this.date.followedBy(withField(this.date.point, this.name, value));
  }

  text(isFull: boolean, locale = DEFAULT_LOCALE): string | undefined {
    const { name, value } = this;
    if (name !== 'monthOfYear' && name !== 'dayOfWeek') return String(value);
    return namesIn(locale, name === 'dayOfWeek' ? 'weekdays' : 'months', { isFull })[value - 1];
  }
}

/** Days, Hours and their kin. */
class Count extends JavaObject {
  constructor(
    readonly className: string,
    readonly amount: number,
  ) {
    super();
  }

  override equals(other: Thing): boolean {
    return other instanceof Count && other.className === this.className && other.amount === this.amount;
  }
}

function countClass(unit: Unit): ClassDefinition {
  const name = `org.joda.time.${unit.label}`;
  const between = (_: never, start: JodaDate, end: JodaDate): Count => {
    const amount = jodaBetween(start.point, end.point, unit);
    return (amount | 0) === amount
      ? new Count(name, amount)
      : raise('ArithmeticException', `Value cannot fit in an int: ${amount}`);
  };
  const types = ['DateTime', 'LocalDate'].map((type) => `org.joda.time.${type}`);
  return {
    name,
    statics: Object.fromEntries(
      types.map((type) => [`${unit.label.toLowerCase()}Between(${type}, ${type})`, between]),
    ),
    methods: { [`get${unit.label}()`]: ({ amount }: Count) => amount },
  };
}

const jodaZone = (zone: Zone): JodaZone => new JodaZone(zone.id === 'Z' ? JODA_UTC : zone);

function zoneForId(id: string): JodaZone {
  if (/^[+-]\d\d:\d\d$/.test(id)) return jodaZone(offsetNamed(id));
  const zone = id === 'UTC' || id.includes('/') ? findRegion(id) : undefined;
  return jodaZone(zone ?? refuse(`the time zone "${id.slice(0, 40)}" of Joda-Time`));
}

const numberedNames = (kind: 'months' | 'weekdays') =>
  namesIn(DEFAULT_LOCALE, kind, { isFull: true }).map(
    (name, index) => [name.toUpperCase(), () => index + 1] as const,
  );
const isoFormatter = (pattern: string) => () => JodaFormatter.forPattern(pattern, 'Z');

export const JODA_TOOLS: ClassDefinition[] = [
  {
    name: PROPERTY,
    methods: methodsOf<JodaProperty>()({
      'get()': ({ value }) => value,
      'getMinimumValue()': ({ range }) => range[0],
      'getMaximumValue()': ({ range }) => range[1],
      'withMinimumValue()': (property) => property.with(property.range[0]),
      'withMaximumValue()': (property) => property.with(property.range[1]),
      'setCopy(int)': (property, value) => property.with(value),
      'getAsText()': (property) => property.text(true),
      'getAsText(Locale)': (property, locale: Thing) => property.text(true, textOf(locale)),
      'getAsShortText()': (property) => property.text(false),
    }),
  },
  ...[UNITS.YEARS, UNITS.MONTHS, UNITS.WEEKS, UNITS.DAYS, UNITS.HOURS, UNITS.MINUTES, UNITS.SECONDS].map(
    countClass,
  ),
  {
    name: DATE_TIME_ZONE,
    fields: { UTC: () => new JodaZone(JODA_UTC) },
    statics: staticsOf({
      'getDefault()': () => new JodaZone(defaultZone()),
      'forID(String)': zoneForId,
      'forOffsetHours(int)': (hours) =>
        Math.abs(hours) > 18 ? refuse('such an offset') : jodaZone(fixedZone(hours * 3600)),
    }),
    methods: methodsOf<JodaZone>()({
      'getID()': ({ zone }) => zone.id,
      'forID(String)': (_zone, id) => zoneForId(id),
    }),
  },
  {
    name: 'org.joda.time.DateTimeConstants',
    fields: Object.fromEntries([...numberedNames('months'), ...numberedNames('weekdays')]),
  },
  {
    name: 'org.joda.time.format.DateTimeFormat',
    statics: staticsOf({ 'forPattern(String)': (pattern) => JodaFormatter.forPattern(pattern) }),
  },
  {
    name: 'org.joda.time.format.ISODateTimeFormat',
    statics: staticsOf({
      'date()': isoFormatter('yyyy-MM-dd'),
      'dateTime()': isoFormatter("yyyy-MM-dd'T'HH:mm:ss.SSSZZ"),
      'dateTimeNoMillis()': isoFormatter("yyyy-MM-dd'T'HH:mm:ssZZ"),
    }),
  },
  {
    name: JODA_FORMATTER,
    methods: methodsOf<JodaFormatter>()({
      'print(org.joda.time.DateTime)': (formatter, date: JodaDate) => formatter.print(date),
      'print(org.joda.time.LocalDate)': (formatter, date: JodaDate) => formatter.print(date),
      'print(long)': (formatter, millis) => formatter.print(JodaDate.at(millis)),
      'parseDateTime(String)': (formatter, text) => formatter.read(text, 'ZonedDateTime'),
      'parseLocalDate(String)': (formatter, text) => formatter.read(text, 'LocalDate'),
      'withZone(DateTimeZone)': ({ formatter }, { zone }: JodaZone) =>
        new JodaFormatter(formatter.with({ zone })),
      'withZoneUTC()': ({ formatter }) => new JodaFormatter(formatter.with({ zone: JODA_UTC })),
      'withLocale(Locale)': ({ formatter }, locale: Thing) =>
        new JodaFormatter(formatter.with({ locale: textOf(locale) })),
    }),
  },
];
