// The enums of java.time, and the fields that stand beside ChronoField.
import { entryOf } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { enumOf, type EnumConstant } from '../enums.ts';
import { textOf } from '../objects.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';
import { Duration } from './amounts.ts';
import { ISO_WEEKS, lengthOfMonth, modulo, US_WEEKS, type WeekRule } from './civil.ts';
import {
  FieldObject,
  FIELDS,
  ISO_FIELDS,
  valueOf,
  weekFieldsOf,
  weekRuleText,
  type Field,
} from './fields.ts';
import { DEFAULT_LOCALE, namesIn, weekRuleIn } from './locales.ts';
import type { Point } from './point.ts';
import { UNITS, type Unit } from './units.ts';

export const TEMPORAL = 'java.time.temporal.Temporal';
export const ADJUSTER = 'java.time.temporal.TemporalAdjuster';
export const CHRONO_UNIT = 'java.time.temporal.ChronoUnit';
const WEEK_FIELDS = 'java.time.temporal.WeekFields';

export const unitOf = ({ name }: EnumConstant): Unit =>
  entryOf<Unit>(UNITS, name) ?? refuse(`the unit ${name}`);

/** DayOfWeek or Month. */
function cycleOf(simpleName: string, kind: 'weekdays' | 'months', field: Field) {
  const names = namesIn(DEFAULT_LOCALE, kind, { isFull: true }).map((name) => name.toUpperCase());
  const { constants, definition } = enumOf(`java.time.${simpleName}`, names);
  const numbered = (number: number): EnumConstant =>
    constants[number - 1] ?? raise('DateTimeException', `Invalid value for ${field.label}: ${number}`);
  const after = ({ ordinal }: EnumConstant, steps: bigint): EnumConstant =>
    numbered(modulo(ordinal + Number(steps % BigInt(names.length)), names.length) + 1);
  const members: ClassDefinition = {
    name: definition.name,
    isAlso: [ADJUSTER],
    statics: staticsOf({
      'of(int)': numbered,
      'from(Temporal)': (point: Point) =>
        point.has(field.needs) ? numbered(valueOf(point, field)) : refuse(`the ${simpleName} of this`),
    }),
    methods: methodsOf<EnumConstant>()({
      'getValue()': ({ ordinal }) => ordinal + 1,
      'plus(long)': after,
      'minus(long)': (constant, steps) => after(constant, -steps),
      'getDisplayName(TextStyle, Locale)': ({ ordinal }, { name }: EnumConstant, locale: Thing) => {
        if (name.startsWith('NARROW')) refuse('the narrow names of months and days');
        const style = { isFull: name.startsWith('FULL'), standsAlone: name.endsWith('STANDALONE') };
        return namesIn(textOf(locale), kind, style)[ordinal];
      },
    }),
  };
  return { numbered, definitions: [definition, members] };
}

const WEEKDAYS = cycleOf('DayOfWeek', 'weekdays', FIELDS.DAY_OF_WEEK);
const MONTHS = cycleOf('Month', 'months', FIELDS.MONTH_OF_YEAR);
export const weekdayNumbered = WEEKDAYS.numbered;
export const monthNumbered = MONTHS.numbered;

class WeekFields extends JavaObject {
  readonly className = WEEK_FIELDS;

  constructor(readonly rule: WeekRule) {
    super();
  }

  override findMethod(name: string, args: Thing[]): Thing | undefined {
    const field = args.length === 0 ? entryOf<Field>(weekFieldsOf(this.rule), name) : undefined;
    return field && new FieldObject(field);
  }

  override equals(other: Thing): boolean {
    return other instanceof WeekFields && other.toString() === this.toString();
  }

  override toString(): string {
    return weekRuleText(this.rule);
  }
}

const labelIn = (table: Record<string, { label: string }>) => (name: string) => table[name]?.label ?? name;
/** The last two can only be named. */
const UNIT_LABELS = { ...UNITS, ERAS: { label: 'Eras' }, FOREVER: { label: 'Forever' } };
const STYLES = ['FULL', 'SHORT', 'NARROW'].flatMap((style) => [style, `${style}_STANDALONE`]);

export const ENUM_CLASSES: ClassDefinition[] = [
  ...WEEKDAYS.definitions,
  ...MONTHS.definitions,
  {
    name: 'java.time.Month',
    methods: methodsOf<EnumConstant>()({
      'length(boolean)': ({ ordinal }, isLeap) => lengthOfMonth(isLeap ? 2000 : 2001, ordinal + 1),
      'minLength()': ({ ordinal }) => lengthOfMonth(2001, ordinal + 1),
      'maxLength()': ({ ordinal }) => lengthOfMonth(2000, ordinal + 1),
      'firstMonthOfQuarter()': ({ ordinal }) => monthNumbered(ordinal - (ordinal % 3) + 1),
    }),
  },
  enumOf(CHRONO_UNIT, Object.keys(UNIT_LABELS), labelIn(UNIT_LABELS)).definition,
  {
    name: CHRONO_UNIT,
    isAlso: ['java.time.temporal.TemporalUnit'],
    methods: methodsOf<EnumConstant>()({
      'getDuration()': (unit) => new Duration(unitOf(unit).nanos),
      'isDateBased()': (unit) => unitOf(unit).nanos >= UNITS.DAYS.nanos,
      'isTimeBased()': (unit) => unitOf(unit).nanos < UNITS.DAYS.nanos,
    }),
  },
  enumOf('java.time.temporal.ChronoField', Object.keys(FIELDS), labelIn(FIELDS)).definition,
  { name: 'java.time.temporal.ChronoField', isAlso: ['java.time.temporal.TemporalField'] },
  { name: 'java.time.temporal.TemporalField' },
  { name: 'java.time.temporal.TemporalUnit' },
  { name: ADJUSTER },
  enumOf('java.time.format.TextStyle', STYLES).definition,
  enumOf('java.time.format.FormatStyle', ['FULL', 'LONG', 'MEDIUM', 'SHORT']).definition,
  enumOf('java.time.format.ResolverStyle', ['STRICT', 'SMART', 'LENIENT']).definition,
  {
    name: 'java.time.temporal.IsoFields',
    fields: Object.fromEntries(
      Object.entries(ISO_FIELDS).map(([name, field]) => [name, () => new FieldObject(field)]),
    ),
  },
  {
    name: WEEK_FIELDS,
    fields: { ISO: () => new WeekFields(ISO_WEEKS), SUNDAY_START: () => new WeekFields(US_WEEKS) },
    statics: staticsOf({
      'of(Locale)': (locale: Thing) => new WeekFields(weekRuleIn(textOf(locale))),
      'of(DayOfWeek, int)': ({ ordinal }: EnumConstant, minimalDays) =>
        minimalDays >= 1 && minimalDays <= 7
          ? new WeekFields({ firstDay: ordinal + 1, minimalDays })
          : raise('IllegalArgumentException', 'Minimal number of days is invalid'),
    }),
    methods: methodsOf<WeekFields>()({
      'getFirstDayOfWeek()': ({ rule }) => weekdayNumbered(rule.firstDay),
      'getMinimalDaysInFirstWeek()': ({ rule }) => rule.minimalDays,
    }),
  },
];
