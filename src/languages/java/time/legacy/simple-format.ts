// SimpleDateFormat: its pattern, and how it writes a date.
import { spend } from '../../../budget.ts';
import { illegalArgument } from '../../raise.ts';
import { JavaObject, refuse } from '../../things.ts';
import { padded, US_WEEKS, weekDateOf, type WeekRule } from '../civil.ts';
import { FUEL_PER_PART, tokensOf, type Token } from '../format/parts.ts';
import { printedOffset } from '../format/print.ts';
import { DEFAULT_LOCALE, inEnglishOnly, namesIn, weekRuleIn, withLatinDigits } from '../locales.ts';
import { abbreviationAt } from '../zone-names.ts';
import { defaultZone, type Zone } from '../zones.ts';
import { fromMonday, type FieldName } from './calendar-fields.ts';
import { Calendar } from './calendar.ts';
import { secondOf } from './wall.ts';

export const SIMPLE_FORMAT = 'java.text.SimpleDateFormat';

/** The letters whose number is just that of a field. */
export const PLAIN_LETTERS: Record<string, FieldName> = {
  d: 'DAY_OF_MONTH',
  D: 'DAY_OF_YEAR',
  F: 'DAY_OF_WEEK_IN_MONTH',
  w: 'WEEK_OF_YEAR',
  W: 'WEEK_OF_MONTH',
  H: 'HOUR_OF_DAY',
  K: 'HOUR',
  m: 'MINUTE',
  s: 'SECOND',
  S: 'MILLISECOND',
};

function checkedTokens(pattern: string): Token[] {
  const tokens = tokensOf(pattern, () => illegalArgument('Unterminated quote'));
  for (const { letter, text } of tokens) {
    if (!'GyYMLwWDdFEuaHkKhmsSzZX'.includes(letter)) illegalArgument(`Illegal pattern character '${letter}'`);
    if (letter === 'X' && text.length > 3) illegalArgument(`invalid ISO 8601 format: length=${text.length}`);
  }
  return tokens;
}

export class SimpleFormat extends JavaObject {
  readonly className = SIMPLE_FORMAT;
  isLenient = true;
  tokens: Token[] = [];
  private hasOneField = false;
  /** Undefined once it has read the name of a zone, and Java has switched it to one of those with that name. */
  knownZone: Zone | undefined;

  constructor(
    public pattern: string,
    readonly locale = DEFAULT_LOCALE,
    zone = defaultZone(),
  ) {
    super();
    withLatinDigits(locale);
    this.applyPattern(pattern);
    this.knownZone = zone;
  }

  get zone(): Zone {
    return (
      this.knownZone ?? refuse('the time zone that a SimpleDateFormat has after it has read the name of one')
    );
  }

  /** Any rule will do for a pattern that has no weeks. */
  get rule(): WeekRule {
    return this.tokens.some(({ letter }) => /[wWYF]/.test(letter)) ? weekRuleIn(this.locale) : US_WEEKS;
  }

  applyPattern(pattern: string): void {
    this.tokens = checkedTokens(pattern);
    this.hasOneField = this.tokens.filter(({ letter }) => letter).length === 1;
    this.pattern = pattern;
  }

  monthNames(letter: string, isFull: boolean): string[] {
    return namesIn(this.locale, 'months', { isFull, standsAlone: letter === 'L' || this.hasOneField });
  }

  format(time: number): string {
    const calendar = Calendar.at(time, this.zone, this.rule);
    spend(this.tokens.length * FUEL_PER_PART);
    return this.tokens.map((token) => (token.letter ? this.textOf(token, calendar) : token.text)).join('');
  }

  private textOf({ letter, text: { length } }: Token, calendar: Calendar): string | undefined {
    const { locale } = this;
    const number = (value: number): string => padded(value, length);
    const year = (value: number): string => number(length === 2 ? value % 100 : value);
    const isFull = length >= 4;
    const second = secondOf(calendar.time);
    const plain = PLAIN_LETTERS[letter];
    if (plain) return number(calendar.get(plain));
    switch (letter) {
      case 'y':
        return year(calendar.get('YEAR'));
      case 'Y':
        return year(weekDateOf(calendar.day, calendar.rule).year);
      case 'M':
      case 'L':
        return length < 3
          ? number(calendar.get('MONTH') + 1)
          : this.monthNames(letter, isFull)[calendar.get('MONTH')];
      case 'E':
        return namesIn(locale, 'weekdays', { isFull })[fromMonday(calendar.get('DAY_OF_WEEK')) - 1];
      case 'u':
        return number(fromMonday(calendar.get('DAY_OF_WEEK')));
      case 'a':
        return namesIn(locale, 'halves', { isFull })[calendar.get('AM_PM')];
      case 'h':
        return number(calendar.get('HOUR') || 12);
      case 'k':
        return number(calendar.get('HOUR_OF_DAY') || 24);
      case 'Z':
        return printedOffset({ separator: '', zero: '+0000' }, this.zone.offsetAt(second));
      case 'X': {
        const offset = printedOffset(
          { separator: length === 3 ? ':' : '', zero: 'Z' },
          this.zone.offsetAt(second),
        );
        return length === 1 ? offset.slice(0, 3) : offset;
      }
      default:
        inEnglishOnly(locale, 'the names of eras and time zones');
        if (letter === 'G') return 'AD';
        return isFull ? refuse('the full names of time zones') : abbreviationAt(this.zone, second);
    }
  }
}
