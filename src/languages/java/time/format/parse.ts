// The second half of parsing: from the fields that were read to a date, a time and a zone.
import { CodeError } from '../../../errors.ts';
import { javaMessages, raise } from '../../raise.ts';
import { JavaObject, refuse } from '../../things.ts';
import { dayText, lengthOfMonth, NANOS_PER_DAY, timeText } from '../civil.ts';
import { checked, FIELDS, validDay, validDayOfYear, validNano, type Field } from '../fields.ts';
import { Point, type Kind } from '../point.ts';
import { fixedZone, type Zone } from '../zones.ts';
import type { Formatter, Settings } from './formatter.ts';
import { Reader, type Found } from './read.ts';

const { YEAR, YEAR_OF_ERA, MONTH_OF_YEAR, DAY_OF_MONTH, DAY_OF_YEAR, OFFSET_SECONDS } = FIELDS;
const { HOUR_OF_DAY, HOUR_OF_AMPM, AMPM_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE, NANO_OF_SECOND } = FIELDS;

/** What a formatter has made of a text. */
export class Parsed extends JavaObject {
  readonly className = 'java.time.format.Parsed';
  private readonly values: Map<Field, number>;
  private readonly zone: Zone | undefined;
  private day: number | undefined;
  private nano: number | undefined;

  constructor(
    private readonly found: Found,
    private readonly settings: Settings,
  ) {
    super();
    this.values = found.values;
    this.zone = found.zone ?? settings.zone;
    this.day = this.resolveDate();
    this.resolveHour();
    this.nano = this.resolveTime();
    this.checkTheRest();
    if (this.nano !== NANOS_PER_DAY) return;
    this.nano = 0;
    if (this.day !== undefined) this.day += 1;
  }

  private take(field: Field): number | undefined {
    const value = this.values.get(field);
    this.values.delete(field);
    return value;
  }

  private derive(field: Field, value: number): void {
    if ((this.values.get(field) ?? value) !== value)
      raise(
        'DateTimeException',
        `Conflict found: ${field.label} ${this.values.get(field)} differs from ${field.label} ${value}`,
      );
    this.values.set(field, value);
  }

  private resolveDate(): number | undefined {
    const { values, settings } = this;
    if ([...values.keys()].some(({ label }) => /^(Week|Quarter)|\[/.test(label)))
      refuse('a way for a DateTimeFormatter to read weeks, the years of weeks ("Y") or quarters');
    // Strictly, a year of an era is no year until the era is known.
    const yearOfEra = settings.isStrict ? undefined : this.take(YEAR_OF_ERA);
    if (yearOfEra !== undefined) this.derive(YEAR, checked(YEAR_OF_ERA, yearOfEra));
    if (!values.has(YEAR)) return undefined;
    if (values.has(MONTH_OF_YEAR) && values.has(DAY_OF_MONTH)) {
      const [year = 0, month = 0, date = 0] = [YEAR, MONTH_OF_YEAR, DAY_OF_MONTH].map((field) =>
        checked(field, this.take(field) ?? 0),
      );
      return validDay(year, month, settings.isStrict ? date : Math.min(date, lengthOfMonth(year, month)));
    }
    return values.has(DAY_OF_YEAR)
      ? validDayOfYear(this.take(YEAR) ?? 0, this.take(DAY_OF_YEAR) ?? 0)
      : undefined;
  }

  private resolveHour(): void {
    const clocks = [
      [FIELDS.CLOCK_HOUR_OF_DAY, HOUR_OF_DAY],
      [FIELDS.CLOCK_HOUR_OF_AMPM, HOUR_OF_AMPM],
    ] as const;
    for (const [clock, field] of clocks) {
      const hour = this.take(clock);
      if (hour === undefined) continue;
      if (hour !== 0 || this.settings.isStrict) checked(clock, hour);
      this.derive(field, hour % clock.range[1]);
    }
    if (!this.values.has(AMPM_OF_DAY) || !this.values.has(HOUR_OF_AMPM)) return;
    const half = this.take(AMPM_OF_DAY) ?? 0;
    this.derive(HOUR_OF_DAY, half * 12 + checked(HOUR_OF_AMPM, this.take(HOUR_OF_AMPM) ?? 0));
  }

  private resolveTime(): number | undefined {
    const fields = [HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE, NANO_OF_SECOND];
    const given = fields.map((field) => this.values.has(field));
    const hasHole = given.includes(false) && given.indexOf(false) < given.lastIndexOf(true);
    if (!given[0] || hasHole) return undefined;
    const [hour = 0, minute = 0, second = 0, nano = 0] = fields.map((field) => this.take(field));
    const { isInstant } = this.found;
    if (isInstant && hour === 23 && minute === 59 && second === 60) return validNano(23, 59, 59, nano);
    const isEndOfDay = hour === 24 && minute + second + nano === 0 && (isInstant || !this.settings.isStrict);
    checked(MINUTE_OF_HOUR, minute);
    return isEndOfDay ? NANOS_PER_DAY : validNano(hour, minute, second, nano);
  }

  /** Such as a weekday, which must be that of the date. */
  private checkTheRest(): void {
    const { day, nano } = this;
    const known = [
      ...(day === undefined ? [] : [Point.of('LocalDate', day)]),
      ...(nano === undefined ? [] : [Point.of('LocalTime', 0, nano % NANOS_PER_DAY)]),
    ];
    for (const [field, value] of this.values) {
      const point = known.find((one) => one.has(field.needs));
      if (!point && (field.needs === 'time' || field.needs === 'fraction')) checked(field, value);
      if (!point) continue;
      const { label } = field;
      const conflict = `Field ${label} ${field.get(point)} differs from ${label} ${value}`;
      if (field.get(point) !== value)
        raise('DateTimeException', `Conflict found: ${conflict} derived from ${point.toString()}`);
      this.values.delete(field);
    }
  }

  private find(kind: Kind): Point | undefined {
    const { day, nano, values, zone } = this;
    const offset = values.get(OFFSET_SECONDS);
    const fixedOwn = zone?.isOffset ? zone : undefined;
    const byOffset = offset === undefined ? fixedOwn : fixedZone(offset);
    const [anyZone, exactZone] = [zone ?? byOffset, byOffset ?? zone];
    const isWhole = day !== undefined && nano !== undefined;
    const nanos = isWhole && exactZone ? Point.of('ZonedDateTime', day, nano, exactZone).nanos : undefined;
    if (kind === 'Instant') return nanos === undefined ? undefined : Point.at(kind, nanos);
    if (this.found.isInstant)
      return zone && nanos !== undefined && kind === 'ZonedDateTime'
        ? Point.at(kind, nanos, zone)
        : zone && refuse(`a way to read a ${kind} with ISO_INSTANT`);
    if (kind === 'ZonedDateTime') return nanos === undefined ? undefined : Point.at(kind, nanos, anyZone);
    if (kind === 'OffsetDateTime')
      return isWhole && byOffset ? Point.of(kind, day, nano, byOffset) : undefined;
    if (kind === 'LocalDateTime') return isWhole ? Point.of(kind, day, nano) : undefined;
    if (kind === 'LocalTime') return nano === undefined ? undefined : Point.of(kind, 0, nano);
    if (day !== undefined) return Point.of(kind, day);
    const [year, month] = [values.get(YEAR), kind === 'Year' ? 1 : values.get(MONTH_OF_YEAR)];
    if (kind === 'LocalDate' || year === undefined || month === undefined) return undefined;
    return checked(MONTH_OF_YEAR, month) ? Point.of(kind, validDay(year, month, 1)) : undefined;
  }

  as(kind: Kind): Point {
    const source = `${this.description()} of type ${this.className}`;
    return (
      this.find(kind) ??
      raise('DateTimeException', `Unable to obtain ${kind} from TemporalAccessor: ${source}`)
    );
  }

  /** Java lists several fields in an order that changes from run to run. */
  private description(): string {
    const { day, nano, zone } = this;
    const fields = [...this.values].map(([{ label }, value]) => `${label}=${value}`).join(', ');
    const resolved = [day === undefined ? '' : dayText(day), nano === undefined ? '' : timeText(nano, false)];
    const moment = resolved.filter(Boolean).join('T');
    return `{${fields}},ISO${zone ? `,${zone.id}` : ''}${moment && ` resolved to ${moment}`}`;
  }
}

/** Any fault of a date in `finish` is a fault of the text too. */
export function parse<Result>(
  formatter: Formatter,
  text: string,
  finish: (parsed: Parsed) => Result,
): Result {
  const { parts, settings } = formatter;
  if (settings.onlyPrints) refuse('a way to parse with this formatter');
  const fail = (reason: string): never => {
    const shown = text.length > 64 ? `${text.slice(0, 64)}...` : text;
    return raise('DateTimeParseException', `Text '${shown}' could not be parsed${reason}`);
  };
  const reader = new Reader(text, settings);
  if (!reader.read(parts)) fail(` at index ${reader.position}`);
  if (reader.position < text.length) fail(`, unparsed text found at index ${reader.position}`);
  try {
    return finish(new Parsed(reader.found, settings));
  } catch (error) {
    const message = error instanceof CodeError ? javaMessages.get(error) : undefined;
    if (message === undefined) throw error;
    return fail(reader.found.isInstant && !message?.startsWith('Unable') ? ' at index 0' : `: ${message}`);
  }
}

export const parseAs = (kind: Kind, formatter: Formatter, text: string): Point =>
  parse(formatter, text, (parsed) => parsed.as(kind));
