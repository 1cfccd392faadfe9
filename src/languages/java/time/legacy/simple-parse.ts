// How a SimpleDateFormat reads a date: numbers of any width, fields that run over, and text left at the end.
import { spend } from '../../../budget.ts';
import { counted } from '../../../sizes.ts';
import { raise } from '../../raise.ts';
import { refuse } from '../../things.ts';
import { dayOf, modulo, onOrAfter, startOfFirstWeek, civilOf, weekDateOf } from '../civil.ts';
import { FUEL_PER_PART, type Token } from '../format/parts.ts';
import { inEnglishOnly, namesIn } from '../locales.ts';
import { unlessFaulty } from '../faults.ts';
import { offsetAbbreviated } from '../zone-names.ts';
import { defaultZone, nowInMillis, Zone } from '../zones.ts';
import { fromMonday, fromSunday, type FieldName } from './calendar-fields.ts';
import { Calendar } from './calendar.ts';
import { PLAIN_LETTERS, type SimpleFormat } from './simple-format.ts';

const isNumeric = ({ letter, text }: Token): boolean =>
  /[ML]/.test(letter) ? text.length < 3 : /[^GEazZX]/.test(letter);

/** A year of two digits is in the hundred years from then on. */
function startOfCentury(): Calendar {
  const start = Calendar.at(nowInMillis(), defaultZone());
  start.add('YEAR', -80);
  return start;
}

class DateReader {
  private position = 0;
  /** In the order in which they were read. */
  private readonly values = new Map<FieldName | 'WEEK_YEAR', number>();
  private offset: number | undefined;
  private mayBeCenturyLater = false;

  constructor(
    private readonly format: SimpleFormat,
    private readonly text: string,
  ) {}

  /** Undefined if the text does not fit. */
  read(): number | undefined {
    const { tokens } = this.format;
    const fits = tokens.every((token, index) => {
      spend(FUEL_PER_PART);
      const next = tokens[index + 1];
      return token.letter
        ? this.field(token, next !== undefined && isNumeric(next))
        : this.literal(token.text);
    });
    if (!fits || this.position === 0) return undefined;
    const time = this.resolve(0);
    const isTooEarly = this.mayBeCenturyLater && time !== undefined && time < startOfCentury().time;
    return isTooEarly ? this.resolve(100) : time;
  }

  private literal(expected: string): boolean {
    const fits = this.text.startsWith(expected, this.position);
    this.position += expected.length;
    return fits;
  }

  private take(shape: RegExp, end = this.position + 40): string {
    const [found = ''] = shape.exec(this.text.slice(this.position, end)) ?? [];
    this.position += found.length;
    return found;
  }

  private set(name: FieldName | 'WEEK_YEAR', value: number): true {
    this.values.delete(name);
    this.values.set(name, value);
    return true;
  }

  /** A number that is followed at once by another has just the width of its letters. */
  private field(token: Token, isFixedWidth: boolean): boolean {
    const end = this.position + token.text.length;
    while (this.take(/^[ \t]+/));
    if (!isNumeric(token)) return this.words(token);
    if (isFixedWidth && end > this.text.length) return false;
    const digits = this.take(/^-?\d+(E-?\d+)?/, isFixedWidth ? end : undefined);
    if (digits.length > 9 || digits.includes('E')) refuse(`a way to read ${digits} as a part of a date`);
    return digits !== '' && this.number(token, digits);
  }

  private number({ letter, text }: Token, digits: string): boolean {
    const value = Number(digits) + 0;
    const isAllowed = (max: number): boolean => this.format.isLenient || (value >= 1 && value <= max);
    const plain = PLAIN_LETTERS[letter];
    if (plain) return this.set(plain, value);
    if (letter === 'h') return isAllowed(12) && this.set('HOUR', value === 12 ? 0 : value);
    if (letter === 'k') return isAllowed(24) && this.set('HOUR_OF_DAY', value === 24 ? 0 : value);
    if (letter === 'u') return this.set('DAY_OF_WEEK', value >= 1 && value <= 7 ? fromSunday(value) : value);
    if (/[ML]/.test(letter)) return this.set('MONTH', value - 1);
    const name = letter === 'y' ? 'YEAR' : 'WEEK_YEAR';
    if (text.length > 2 || !/^\d\d$/.test(digits)) return this.set(name, value);
    const first = startOfCentury().get('YEAR');
    this.mayBeCenturyLater = value === first % 100;
    return this.set(name, first + modulo(value - first, 100));
  }

  /** The index of the longest name that is there, whatever its capitals. Full names are tried first. */
  private named(namesFor: (isFull: boolean) => string[]): number | undefined {
    const ahead = this.text.slice(this.position, this.position + 40).toLowerCase();
    for (const names of [namesFor(true), namesFor(false)]) {
      const fitting = names.filter((name) => ahead.startsWith(name.toLowerCase()));
      const [longest] = fitting.toSorted((left, right) => right.length - left.length);
      if (longest === undefined) continue;
      this.position += longest.length;
      return names.indexOf(longest);
    }
    return undefined;
  }

  private words({ letter, text }: Token): boolean {
    const { format } = this;
    if (letter === 'G') return refuse('a way to read the era of a date');
    if (letter === 'X') return this.isoOffset(text.length);
    if (/[zZ]/.test(letter)) return this.zone();
    const index = this.named((isFull) =>
      /[ML]/.test(letter)
        ? format.monthNames(letter, isFull)
        : namesIn(format.locale, letter === 'E' ? 'weekdays' : 'halves', { isFull }),
    );
    if (index === undefined) return false;
    return letter === 'E'
      ? this.set('DAY_OF_WEEK', fromSunday(index + 1))
      : this.set(letter === 'a' ? 'AM_PM' : 'MONTH', index);
  }

  private numericOffset(shape: RegExp): boolean {
    const text = this.take(shape);
    const [hours = 0, minutes = 0] = text.match(/\d\d?/g)?.map(Number) ?? [];
    this.offset = (text.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60);
    return text !== '' && hours < 24 && minutes < 60;
  }

  private isoOffset(width: number): boolean {
    return this.numericOffset([/^(Z|[+-]\d\d)/, /^(Z|[+-]\d{4})/][width - 1] ?? /^(Z|[+-]\d\d:\d\d)/);
  }

  private zone(): boolean {
    const { format } = this;
    if (/[+-]/.test(this.text.charAt(this.position))) return this.numericOffset(/^[+-]\d{4}/);
    if (this.take(/^GMT/i))
      return this.numericOffset(/^[+-]\d\d?:\d\d/) || !/[+-]/.test(this.text.charAt(this.position));
    const name = this.take(/^[A-Za-z]+/);
    if (name === '' || name === 'Z') return false;
    inEnglishOnly(format.locale, 'the names of time zones');
    const own = format.knownZone;
    const { offset, isOwn } = offsetAbbreviated(name, own);
    this.offset = offset;
    if (!isOwn) format.knownZone = undefined;
    return true;
  }

  /** With `Y`, the day is given by its week and weekday, and the month and the date count for nothing. */
  private moveToWeek(calendar: Calendar, year: number): boolean {
    const { rule } = calendar;
    const [week = 1, given] = [this.values.get('WEEK_OF_YEAR'), this.values.get('DAY_OF_WEEK')];
    if (given !== undefined && (given < 1 || given > 7)) refuse(`${given} as a day of a week`);
    const weekday = given === undefined ? rule.firstDay : fromMonday(given);
    const day = onOrAfter(startOfFirstWeek(dayOf(year, 1, 1), rule), weekday) + (week - 1) * 7;
    const civil = civilOf(day);
    calendar.set('YEAR', civil.year);
    calendar.set('MONTH', civil.month - 1);
    calendar.set('DAY_OF_MONTH', civil.date);
    return calendar.isLenient || weekDateOf(day, rule).year === year;
  }

  private resolve(addedYears: number): number | undefined {
    const { format, offset, values } = this;
    const calendar = new Calendar(offset === undefined ? format.zone : new Zone('GMT', offset), format.rule);
    calendar.isLenient = format.isLenient;
    for (const [name, value] of values)
      if (name !== 'WEEK_YEAR') calendar.set(name, name === 'YEAR' ? value + addedYears : value);
    const order = [...values.keys()];
    const weekYear = order.indexOf('WEEK_YEAR') > order.indexOf('YEAR') ? values.get('WEEK_YEAR') : undefined;
    if (weekYear !== undefined && !this.moveToWeek(calendar, weekYear + addedYears)) return undefined;
    return unlessFaulty(() => calendar.time);
  }
}

export function parseDate(format: SimpleFormat, text: string): number {
  return (
    new DateReader(format, counted(text)).read() ?? raise('ParseException', `Unparseable date: "${text}"`)
  );
}
