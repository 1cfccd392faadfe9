import type { ClassDefinition } from '../classes.ts';
import { EnumConstant } from '../enums.ts';
import { staticsOf } from '../signatures.ts';
import { JavaObject, kindOf, refuse, type Thing } from '../things.ts';
import { civilOf, dayOf, onOrAfter, onOrBefore, type Civil } from './civil.ts';
import { ADJUSTER } from './enum-classes.ts';
import { FIELDS, valueOf, withValue, type Field } from './fields.ts';
import { Point } from './point.ts';

class Adjuster extends JavaObject {
  readonly className = ADJUSTER;

  /** `field` is the one that Java asks for first, and names if it is missing. */
  constructor(
    readonly field: Field,
    readonly move: (civil: Civil, day: number) => number,
  ) {
    super();
  }
}

/** `with`, given one argument. */
export function adjusted(point: Point, adjuster: Thing): Point {
  if (adjuster instanceof Adjuster) {
    valueOf(point, adjuster.field);
    return point.with(adjuster.move(civilOf(point.day), point.day));
  }
  if (adjuster instanceof EnumConstant) {
    const field = adjuster.className === 'java.time.Month' ? FIELDS.MONTH_OF_YEAR : FIELDS.DAY_OF_WEEK;
    return withValue(point, field, adjuster.ordinal + 1);
  }
  if (adjuster instanceof Point) {
    const fields: Record<string, Field> = {
      LocalDate: FIELDS.EPOCH_DAY,
      LocalTime: FIELDS.NANO_OF_DAY,
      YearMonth: FIELDS.PROLEPTIC_MONTH,
      Year: FIELDS.YEAR,
    };
    const field = fields[adjuster.kind];
    if (field) return withValue(point, field, field.get(adjuster));
  }
  return refuse(`a way to adjust a ${point.kind} with a ${kindOf(adjuster)}`);
}

const inMonth = (move: (civil: Civil) => number): Adjuster => new Adjuster(FIELDS.DAY_OF_MONTH, move);
const inYear = (move: (civil: Civil) => number): Adjuster => new Adjuster(FIELDS.DAY_OF_YEAR, move);

const toWeekday =
  (find: (day: number, weekday: number) => number, skipped: number) =>
  ({ ordinal }: EnumConstant): Adjuster =>
    new Adjuster(FIELDS.DAY_OF_WEEK, (_civil, day) => find(day + skipped, ordinal + 1));

/** A negative count goes from the end of the month. */
const weekdayInMonth = (count: number, { ordinal }: EnumConstant): Adjuster =>
  inMonth(({ year, month }) =>
    count >= 0
      ? onOrAfter(dayOf(year, month, 1), ordinal + 1) + (count - 1) * 7
      : onOrBefore(dayOf(year, month + 1, 0), ordinal + 1) + (count + 1) * 7,
  );

export const ADJUSTERS_CLASS: ClassDefinition = {
  name: 'java.time.temporal.TemporalAdjusters',
  statics: staticsOf({
    'firstDayOfMonth()': () => inMonth(({ year, month }) => dayOf(year, month, 1)),
    'lastDayOfMonth()': () => inMonth(({ year, month }) => dayOf(year, month + 1, 0)),
    'firstDayOfNextMonth()': () => inMonth(({ year, month }) => dayOf(year, month + 1, 1)),
    'firstDayOfYear()': () => inYear(({ year }) => dayOf(year, 1, 1)),
    'lastDayOfYear()': () => inYear(({ year }) => dayOf(year, 12, 31)),
    'firstDayOfNextYear()': () => inYear(({ year }) => dayOf(year + 1, 1, 1)),
    'next(DayOfWeek)': toWeekday(onOrAfter, 1),
    'nextOrSame(DayOfWeek)': toWeekday(onOrAfter, 0),
    'previous(DayOfWeek)': toWeekday(onOrBefore, -1),
    'previousOrSame(DayOfWeek)': toWeekday(onOrBefore, 0),
    'firstInMonth(DayOfWeek)': (weekday: EnumConstant) => weekdayInMonth(1, weekday),
    'lastInMonth(DayOfWeek)': (weekday: EnumConstant) => weekdayInMonth(-1, weekday),
    'dayOfWeekInMonth(int, DayOfWeek)': weekdayInMonth,
  }),
};
