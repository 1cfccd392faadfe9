import { HOUR, MINUTE, SECOND } from '../../../../time/durations.ts';
import { temporal, type TemporalValue, type Value } from '../../../values.ts';
import { hashOfLong } from '../../objects.ts';
import { asFromPlainJson, isFromPlainJson, javaValue } from '../../stored.ts';
import { civilOf, dayOf, dayText, modulo, padded, quotient, timeText, weekdayOf } from '../civil.ts';
import { Dated, hasOpenClass, signOf, storedMoment } from '../dated.ts';
import { englishName } from '../locales.ts';
import { Point } from '../point.ts';
import { abbreviationAt } from '../zone-names.ts';
import { defaultZone } from '../zones.ts';
import { checkedTime, secondOf, timeAt, wallAt } from './wall.ts';
import { refuse, type Thing } from '../../things.ts';

export const DATE = 'java.util.Date';
export const SQL_DATE = 'java.sql.Date';
export const TIMESTAMP = 'java.sql.Timestamp';

/** As the old getters have them: the year counts from 1900, and the month from 0. */
export const DATE_FIELDS = ['Year', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds'];

export function timeOfFields(fields: readonly number[]): number {
  const [year = 0, month = 0, date = 1, hours = 0, minutes = 0, seconds = 0, millis = 0] = fields;
  const ofDay = hours * HOUR + minutes * MINUTE + seconds * SECOND + millis;
  return timeAt({ day: dayOf(year + 1900, month + 1, date), millis: ofDay }, defaultZone());
}

/** A java.util.Date, or one of the two that java.sql derives from it. */
export class JavaDate extends Dated {
  /** What a Timestamp has beyond milliseconds. */
  finerNanos = 0;
  /** How a variable spelt it, until it is changed. */
  original: TemporalValue | undefined;
  /** It is a copy of a date of another class, which a change would not reach. */
  isStandIn = false;
  private millis: number;
  /** Setters leave the fields as they are given, so the 31st may be moved to February and then made the 1st. */
  private unsettled: number[] | undefined;

  constructor(
    time: number | bigint,
    readonly className = DATE,
  ) {
    super();
    this.millis = checkedTime(time);
  }

  get time(): number {
    if (this.unsettled) this.millis = timeOfFields(this.unsettled);
    this.unsettled = undefined;
    return this.millis;
  }

  set time(time: number) {
    if (this.isStandIn && time !== this.millis) this.refuseChange();
    Object.assign(this, { millis: time, finerNanos: 0, unsettled: undefined, original: undefined });
  }

  /** Those of DATE_FIELDS, and the milliseconds. */
  get fields(): number[] {
    const { day, millis } = wallAt(this.time, defaultZone());
    const { year, month, date } = civilOf(day);
    const ofTime = [quotient(millis, HOUR), quotient(millis, MINUTE) % 60, quotient(millis, SECOND) % 60];
    return [year - 1900, month - 1, date, ...ofTime, millis % SECOND];
  }

  get day(): number {
    return wallAt(this.time, defaultZone()).day;
  }

  setField(index: number, value: number): void {
    if (this.isStandIn) this.refuseChange();
    const fields = (this.unsettled ?? this.fields).with(index, value);
    const [year = 0, month = 0] = fields;
    this.unsettled = fields.with(0, year + Math.floor(month / 12)).with(1, modulo(month, 12));
    this.original = undefined;
  }

  private refuseChange(): never {
    return refuse('a way to change this date in place, since it is no java.util.Date. Give it a time of day');
  }

  /** Another of its class. */
  at(time: number): JavaDate {
    const next = Object.assign(new JavaDate(time, this.className), { finerNanos: this.finerNanos });
    return isFromPlainJson(this) ? asFromPlainJson(next) : next;
  }

  override nanosInRun(): bigint {
    return BigInt(this.time) * 1_000_000n + BigInt(this.finerNanos);
  }

  protected override orderInClass(other: Dated): number | undefined {
    if (!(other instanceof JavaDate)) return undefined;
    const isFiner = this.className === TIMESTAMP;
    return isFiner ? signOf(this.nanosInRun() - other.nanosInRun()) : Math.sign(this.time - other.time);
  }

  override equals(other: Thing): boolean {
    const isOtherKind = other instanceof JavaDate && other.className !== TIMESTAMP;
    return !(this.className === TIMESTAMP && isOtherKind) && super.equals(other);
  }

  override hashCode(): number {
    return hashOfLong(BigInt(this.time));
  }

  override findMissingMethod(name: string): undefined {
    if (/^(plus|minus|with)[A-Z]|^is(Before|After)|^toDate$/.test(name) && !hasOpenClass(this))
      refuse(
        `the method ${name} of a java.util.Date, and nor has the engine. In an expression, write dateTime() for now()`,
      );
  }

  override stored(): Value {
    if (this.className === DATE) return this.original ?? storedMoment(this.time);
    storedMoment(this.time);
    return javaValue(this.className, temporal('dateTime', Point.at('Instant', this.nanosInRun()).toString()));
  }

  override toString(): string {
    const zone = defaultZone();
    const { day, millis } = wallAt(this.time, zone);
    const { year, month, date } = civilOf(day);
    const time = timeText(quotient(millis, SECOND) * 1e9, true);
    if (this.className === SQL_DATE) return dayText(day);
    if (this.className === TIMESTAMP) {
      const fraction = padded((millis % SECOND) * 1e6 + this.finerNanos, 9).replace(/0{1,8}$/, '');
      return `${dayText(day)} ${time}.${fraction}`;
    }
    const names = `${englishName('weekdays', weekdayOf(day), false)} ${englishName('months', month, false)}`;
    return `${names} ${padded(date)} ${time} ${abbreviationAt(zone, secondOf(this.time))} ${year}`;
  }
}
