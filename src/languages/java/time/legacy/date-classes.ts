import { timeOf } from '../../../moments.ts';
import { isJavaValue, isTemporal, toText, type JavaValue, type TemporalValue } from '../../../values.ts';
import { FUNCTIONS, type ClassDefinition, type MethodTable } from '../../classes.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { damaged } from '../../stored.ts';
import { kindOf, refuse } from '../../things.ts';
import { currentWorld } from '../../world.ts';
import { floorDivide, modulo, NANOS_PER_MILLI, quotient, weekdayOf } from '../civil.ts';
import { DATED, type Dated } from '../dated.ts';
import { unlessFaulty } from '../faults.ts';
import { findPoint } from '../point-factories.ts';
import { Point } from '../point.ts';
import { defaultZone, nowInMillis } from '../zones.ts';
import { DATE, DATE_FIELDS, JavaDate, SQL_DATE, timeOfFields, TIMESTAMP } from './date.ts';
import { checkedTime, offsetInMillis, timeAt } from './wall.ts';

const now = (): JavaDate => new JavaDate(nowInMillis());
const ofFields = (...fields: number[]): JavaDate => new JavaDate(timeOfFields(fields));

function ofNanos(nanos: bigint, className: string): JavaDate {
  const [millis, finerNanos] = floorDivide(nanos, NANOS_PER_MILLI);
  return Object.assign(new JavaDate(millis, className), className === TIMESTAMP && { finerNanos });
}

function onWall({ day, nano }: Point, className: string): JavaDate {
  const time = timeAt({ day, millis: quotient(nano, NANOS_PER_MILLI) }, defaultZone());
  return ofNanos(BigInt(time) * 1_000_000n + BigInt(nano % NANOS_PER_MILLI), className);
}

function orderOf(date: JavaDate, other: Dated): number {
  return date.compareTo(other) ?? refuse(`a way to compare a ${kindOf(date)} with a ${kindOf(other)}`);
}

function restoreDate(stored: JavaValue | TemporalValue): JavaDate {
  const { timeZone } = currentWorld().context;
  const time = isTemporal(stored) ? unlessFaulty(() => timeOf(stored, timeZone)) : undefined;
  return time === undefined ? damaged(stored) : Object.assign(new JavaDate(time), { original: stored });
}

function restoreOfSql(stored: JavaValue | TemporalValue): JavaDate {
  const instant = findPoint('Instant', toText(stored));
  return instant && isJavaValue(stored) ? ofNanos(instant.nanos, stored.class) : damaged(stored);
}

const accessors = (
  names: string[],
  access: (index: number) => [MethodTable[string], MethodTable[string]],
): MethodTable =>
  Object.fromEntries(
    names.flatMap((name) => {
      const [get, set] = access(DATE_FIELDS.indexOf(name));
      return [
        [`get${name}()`, get],
        [`set${name}(int)`, set],
      ];
    }),
  );

const DATE_CLASS: ClassDefinition = {
  name: DATE,
  bases: ['java.lang.Comparable'],
  isAlso: [DATED, 'java.io.Serializable'],
  restore: restoreDate,
  statics: staticsOf({
    'new()': now,
    'new(long)': (time) => new JavaDate(time),
    'new(int, int, int)': ofFields,
    'new(int, int, int, int, int)': ofFields,
    'new(int, int, int, int, int, int)': ofFields,
    'from(java.time.Instant)': ({ millis }: Point) => new JavaDate(millis),
  }),
  methods: {
    ...accessors(DATE_FIELDS, (index) => [
      ({ fields }: JavaDate) => fields[index],
      (date: JavaDate, value: number) => date.setField(index, value),
    ]),
    ...methodsOf<JavaDate>()({
      'getTime()': ({ time }) => BigInt(time),
      'setTime(long)': (date, time) => void (date.time = checkedTime(time)),
      'getDay()': ({ day }) => weekdayOf(day) % 7,
      'getTimezoneOffset()': ({ time }) => quotient(-offsetInMillis(defaultZone(), time), 60_000),
      'before(Dated)': (date, other: Dated) => orderOf(date, other) < 0,
      'after(Dated)': (date, other: Dated) => orderOf(date, other) > 0,
      'clone()': (date) => date.at(date.time),
      'toInstant()': (date) => Point.at('Instant', date.nanosInRun()),
    }),
  },
};

/** Months and days may have one digit, and a day that the month lacks runs over. */
function readSql(text: string, className: string): JavaDate {
  const shape =
    className === TIMESTAMP
      ? /^(\d{4})-(\d\d?)-(\d\d?) (\d\d?):(\d\d?):(\d\d?)(?:\.(\d{1,9}))?$/
      : /^(\d{4})-(\d\d?)-(\d\d?)$/;
  const parts = shape.exec(text)?.slice(1) ?? [];
  const [year = 0, month = 0, date = 0, ...time] = parts.slice(0, 6).map(Number);
  if (month < 1 || month > 12 || date < 1 || date > 31)
    refuse(`a way to read "${text.slice(0, 40)}" as a ${className}`);
  const whole = BigInt(timeOfFields([year - 1900, month - 1, date, ...time]));
  return ofNanos(whole * 1_000_000n + BigInt((parts[6] ?? '').padEnd(9, '0')), className);
}

const noTimeOfDay = (): never => raise('IllegalArgumentException', null);

const SQL_CLASSES: ClassDefinition[] = [
  {
    name: SQL_DATE,
    bases: [DATE],
    restore: restoreOfSql,
    statics: staticsOf({
      'new(long)': (time) => new JavaDate(time, SQL_DATE),
      'valueOf(java.time.LocalDate)': (date: Point) => onWall(date, SQL_DATE),
      'valueOf(String)': (text) => readSql(text, SQL_DATE),
    }),
    methods: {
      ...accessors(DATE_FIELDS.slice(3), () => [noTimeOfDay, noTimeOfDay]),
      ...methodsOf<JavaDate>()({
        'toLocalDate()': ({ day }) => Point.of('LocalDate', day),
        'toInstant()': () => raise('UnsupportedOperationException', null),
      }),
    },
  },
  {
    name: TIMESTAMP,
    bases: [DATE],
    restore: restoreOfSql,
    statics: staticsOf({
      'new(long)': (time) => new JavaDate(time, TIMESTAMP),
      'from(java.time.Instant)': ({ nanos }: Point) => ofNanos(nanos, TIMESTAMP),
      'valueOf(java.time.LocalDateTime)': (local: Point) => onWall(local, TIMESTAMP),
      'valueOf(String)': (text) => readSql(text, TIMESTAMP),
    }),
    methods: methodsOf<JavaDate>()({
      'getNanos()': ({ time, finerNanos }) => modulo(time, 1000) * NANOS_PER_MILLI + finerNanos,
      'toLocalDateTime()': (stamp) => Point.at('LocalDateTime', stamp.nanosInRun(), defaultZone()),
    }),
  },
];

export const DATE_CLASSES: ClassDefinition[] = [
  DATE_CLASS,
  ...SQL_CLASSES,
  { name: FUNCTIONS, statics: staticsOf({ 'now()': now }) },
];
