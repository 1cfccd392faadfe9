import { HOUR, MINUTE, SECOND } from '../../../../time/durations.ts';
import { spend } from '../../../budget.ts';
import type { Value } from '../../../values.ts';
import { raise } from '../../raise.ts';
import { javaValue } from '../../stored.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';
import { lengthOfMonth, modulo, US_WEEKS, type WeekRule } from '../civil.ts';
import { storedMoment } from '../dated.ts';
import type { Zone } from '../zones.ts';
import {
  FIELD_NAMES,
  fieldsAt,
  RANGES,
  wallMeantBy,
  type FieldName,
  type FieldValues,
} from './calendar-fields.ts';
import { plusDays, timeAt, wallAt } from './wall.ts';

export const GREGORIAN_CALENDAR = 'java.util.GregorianCalendar';
const FUEL_PER_RECKONING = 600;

const EXACT_STEPS: FieldValues = { HOUR, HOUR_OF_DAY: HOUR, MINUTE, SECOND, MILLISECOND: 1 };

/** What is set takes effect only when the time is next needed, and until then it may be out of range. */
export class Calendar extends JavaObject {
  readonly className = GREGORIAN_CALENDAR;
  isLenient = true;
  /** Undefined while fields have been set and not reckoned with. */
  private settled: number | undefined;
  private values: FieldValues = {};
  /** Those that code has set, the latest last. */
  private given: FieldName[] = [];
  /** The values are from before a change of the zone or the weeks. Setting a field goes on from them even so. */
  private isStale = false;

  constructor(
    private ownZone: Zone,
    private ownRule: WeekRule = US_WEEKS,
  ) {
    super();
  }

  static at(time: number, zone: Zone, rule?: WeekRule): Calendar {
    return Object.assign(new Calendar(zone, rule), { time });
  }

  get zone(): Zone {
    return this.ownZone;
  }

  set zone(zone: Zone) {
    this.ownZone = zone;
    this.isStale = true;
  }

  get rule(): WeekRule {
    return this.ownRule;
  }

  /** The numbers of the weeks follow at once, unless code has set them. */
  set rule(rule: WeekRule) {
    const { values, given } = this;
    const hasChanged = rule.firstDay !== this.rule.firstDay || rule.minimalDays !== this.rule.minimalDays;
    this.ownRule = rule;
    const weeks = (['WEEK_OF_MONTH', 'WEEK_OF_YEAR'] as const).filter(
      (name) => name in values && !given.includes(name),
    );
    if (!hasChanged || weeks.length === 0) return;
    const anew = Object.assign(this.copy(), { isLenient: true });
    anew.clear('WEEK_OF_MONTH');
    anew.clear('WEEK_OF_YEAR');
    for (const name of weeks) values[name] = anew.get(name);
  }

  get time(): number {
    return this.settled ?? this.reckon();
  }

  set time(time: number) {
    spend(FUEL_PER_RECKONING);
    this.values = fieldsAt(wallAt(time, this.zone), this.rule);
    Object.assign(this, { settled: time, given: [], isStale: false });
  }

  get day(): number {
    return wallAt(this.time, this.zone).day;
  }

  private reckon(): number {
    const { values, given, zone, rule } = this;
    const recency = (name: FieldName): number => (name in values ? given.indexOf(name) + 2 : 0);
    const checked = this.isLenient ? [] : FIELD_NAMES.filter((name) => given.includes(name));
    for (const name of checked) {
      const [value = 0, [min, max]] = [values[name], RANGES[name]];
      if (value < min || value > max) raise('IllegalArgumentException', name);
    }
    const time = timeAt(wallMeantBy(values, recency, rule), zone);
    const actual = checked.length > 0 ? fieldsAt(wallAt(time, zone), rule) : values;
    const wrong = checked.find((name) => actual[name] !== values[name]);
    if (wrong) raise('IllegalArgumentException', `${wrong}: ${values[wrong]} -> ${actual[wrong]}`);
    return (this.time = time);
  }

  get(name: FieldName): number {
    const { time } = this;
    if (this.isStale) this.time = time;
    return this.values[name] ?? 0;
  }

  set(name: FieldName, value: number): void {
    this.clear(name);
    this.values[name] = value;
    this.given.push(name);
  }

  clear(name?: FieldName): void {
    if (name) delete this.values[name];
    else this.values = {};
    this.given = this.given.filter((one) => one in this.values);
    this.settled = undefined;
  }

  add(name: FieldName, amount: number): void {
    if (amount === 0) return;
    const step = EXACT_STEPS[name];
    if (name === 'YEAR' || name === 'MONTH') this.addMonths(name === 'YEAR' ? amount * 12 : amount);
    else if (step) this.time += amount * step;
    else if (name === 'ERA' || name === 'AM_PM') refuse(`a way to add to the field ${name} of a Calendar`);
    else this.time = plusDays(this.time, amount * (/^WEEK|IN_MONTH/.test(name) ? 7 : 1), this.zone);
  }

  private addMonths(amount: number): void {
    const [months, date] = [this.get('YEAR') * 12 + this.get('MONTH') + amount, this.get('DAY_OF_MONTH')];
    const [year, month] = [Math.floor(months / 12), modulo(months, 12)];
    const last = lengthOfMonth(year, month + 1);
    this.set('YEAR', year);
    this.set('MONTH', month);
    if (date > last) this.set('DAY_OF_MONTH', last);
  }

  copy(): Calendar {
    const { isLenient, settled, values, given, isStale } = this;
    const state = { isLenient, settled, isStale, values: { ...values }, given: [...given] };
    return Object.assign(new Calendar(this.zone, this.rule), state);
  }

  /** Its time, for those methods that leave the calendar as it is. */
  peek(): number {
    return this.settled ?? Object.assign(this.copy(), { isLenient: true }).time;
  }

  override compareTo(other: Thing): number | undefined {
    return other instanceof Calendar ? Math.sign(this.peek() - other.peek()) : undefined;
  }

  override equals(other: Thing): boolean {
    if (!(other instanceof Calendar) || this.compareTo(other) !== 0) return false;
    return JSON.stringify(this.settings()) === JSON.stringify(other.settings());
  }

  private settings(): Record<string, Value> {
    const { zone, rule, isLenient } = this;
    return { zone: zone.id, firstDay: rule.firstDay, minimalDays: rule.minimalDays, isLenient };
  }

  override stored(): Value {
    return javaValue(GREGORIAN_CALENDAR, storedMoment(this.peek()), this.settings());
  }
}
