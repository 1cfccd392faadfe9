// `use(TimeCategory) { due + 2.days }`, and the durations that it makes.
import { DAY, HOUR, MINUTE, SECOND } from '../../../../time/durations.ts';
import { isJavaValue, type JavaValue, type TemporalValue, type Value } from '../../../values.ts';
import type { ClassObject } from '../../class-object.ts';
import { FUNCTIONS, type ClassDefinition, type MethodTable } from '../../classes.ts';
import { capitalized } from '../../members.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { damaged, javaValue } from '../../stored.ts';
import { JavaObject, refuse, type Closure, type Thing } from '../../things.ts';
import { currentWorld, type World } from '../../world.ts';
import { Duration } from '../amounts.ts';
import { padded, quotient } from '../civil.ts';
import type { FieldName } from '../legacy/calendar-fields.ts';
import { Calendar } from '../legacy/calendar.ts';
import { DATE, JavaDate } from '../legacy/date.ts';
import { defaultZone, nowInMillis } from '../zones.ts';

const TIME_CATEGORY = 'groovy.time.TimeCategory';
const BASE = 'groovy.time.BaseDuration';
const PARTS = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'millis'];
const FIELDS: FieldName[] = [
  'YEAR',
  'MONTH',
  'DAY_OF_YEAR',
  'HOUR_OF_DAY',
  'MINUTE',
  'SECOND',
  'MILLISECOND',
];
const LENGTHS = [0, 0, DAY, HOUR, MINUTE, SECOND, 1];
const CLASSES = ['Duration', 'TimeDuration', 'DatumDependentDuration', 'TimeDatumDependentDuration'].map(
  (name) => `groovy.time.${name}`,
);
/** Bits of an index into CLASSES. A sum has those of both its parts. */
const [WITH_TIME, WITH_MONTHS] = [1, 2];

const worldsInCategory = new WeakSet<World>();
export const isInTimeCategory = (): boolean => worldsInCategory.has(currentWorld());

class Span extends JavaObject {
  readonly className: string;

  /** An amount for each of PARTS. */
  constructor(
    readonly traits: number,
    readonly amounts: number[],
  ) {
    super();
    this.className = CLASSES[traits] ?? BASE;
  }

  get milliseconds(): number {
    if (this.traits & WITH_MONTHS) refuse('the length of a duration in months or years');
    return this.exactPart;
  }

  private get exactPart(): number {
    return this.amounts.reduce((sum, amount, index) => sum + amount * (LENGTHS[index] ?? 0), 0);
  }

  plus({ traits, amounts }: Span, sign: number): Span {
    const sums = this.amounts.map((amount, index) => (amount + sign * (amounts[index] ?? 0)) | 0);
    return new Span(this.traits | traits, sums);
  }

  addTo(time: number, sign: number): Calendar {
    const calendar = Calendar.at(time, defaultZone());
    for (const [index, name] of FIELDS.entries()) calendar.add(name, sign * (this.amounts[index] ?? 0));
    return calendar;
  }

  /** Without a part in hours or less, it gives the start of a day. */
  fromNow(sign: number): JavaDate {
    const isOfDays = !(this.traits & WITH_TIME);
    if (this.traits === CLASSES.length - 1 || (isOfDays && this.amounts.slice(3).some(Boolean)))
      refuse('"ago" and "from" of this duration');
    const calendar = this.addTo(nowInMillis(), sign);
    if (isOfDays) for (const name of FIELDS.slice(3)) calendar.set(name, 0);
    return new JavaDate(calendar.time);
  }

  override compareTo(other: Thing): number | undefined {
    return other instanceof Span ? Math.sign(this.milliseconds - other.milliseconds) : undefined;
  }

  override stored(): Value {
    const isExact = !this.amounts.slice(0, 2).some(Boolean);
    const value = isExact ? new Duration(BigInt(this.exactPart) * 1_000_000n).stored() : this.toString();
    return javaValue(this.className, value, { amounts: this.amounts });
  }

  override toString(): string {
    const [seconds = 0, millis = 0] = this.amounts.slice(5);
    const texts = this.amounts
      .slice(0, 5)
      .flatMap((amount, index) => (amount ? `${amount} ${PARTS[index]}` : []));
    const whole = seconds + quotient(millis, 1000);
    const sign = whole === 0 && millis % 1000 < 0 ? '-' : '';
    if (seconds || millis) texts.push(`${sign}${whole}.${padded(Math.abs(millis % 1000), 3)} seconds`);
    return texts.join(', ') || '0';
  }
}

/** What `3.days.from` gives, for `.now` to follow. */
class From extends JavaObject {
  readonly className = `${BASE}$From`;

  constructor(readonly span: Span) {
    super();
  }
}

export function between(date: JavaDate, earlier: JavaDate): Span {
  let rest = date.time - earlier.time;
  const amounts = LENGTHS.map((length) => {
    const amount = length && quotient(rest, length);
    rest -= amount * length;
    return amount;
  });
  return new Span(WITH_TIME, amounts);
}

function inCategory<Result>(what: string, work: () => Result): Result {
  return isInTimeCategory()
    ? work()
    : refuse(`${what} outside use(groovy.time.TimeCategory) { }, and nor has Groovy`);
}

function use(category: ClassObject, closure: Closure): Thing {
  if (category.name !== TIME_CATEGORY) refuse(`the category ${category.name}`);
  if (isInTimeCategory()) return closure.call();
  const world = currentWorld();
  worldsInCategory.add(world);
  try {
    return closure.call();
  } finally {
    worldsInCategory.delete(world);
  }
}

function unitGetters(unit: string, index: number, factor = 1): [string, MethodTable[string]][] {
  const traits = index < 2 ? WITH_MONTHS : index > 2 ? WITH_TIME : 0;
  const amounts = (count: number): number[] =>
    PARTS.map((_part, at) => (at === index ? Math.imul(count, factor) : 0));
  const get = (count: number): Span =>
    inCategory(`"${unit}s" of a number`, () => new Span(traits, amounts(count)));
  return [unit, `${unit}s`].map((name) => [`get${capitalized(name)}()`, get]);
}

function restore(stored: JavaValue | TemporalValue): Span {
  const amounts = isJavaValue(stored) && Array.isArray(stored.amounts) ? stored.amounts : [];
  const wholes = amounts.filter(
    (amount): amount is number => typeof amount === 'number' && (amount | 0) === amount,
  );
  return isJavaValue(stored) && wholes.length === PARTS.length
    ? new Span(CLASSES.indexOf(stored.class), wholes)
    : damaged(stored);
}

const shifted = (sign: number) => (date: JavaDate, span: Span) =>
  new JavaDate(span.addTo(date.time, sign).time);
const made =
  (traits: number) =>
  (...amounts: number[]) =>
    new Span(traits, [0, 0, 0, ...amounts].slice(-PARTS.length));

export const TIME_CATEGORY_CLASSES: ClassDefinition[] = [
  { name: FUNCTIONS, groovyStatics: staticsOf({ 'use(Class, Closure)': use }) },
  {
    name: TIME_CATEGORY,
    groovyStatics: staticsOf({
      'minus(java.util.Date, java.util.Date)': between,
      'plus(java.util.Date, BaseDuration)': shifted(1),
      'minus(java.util.Date, BaseDuration)': shifted(-1),
    }),
  },
  {
    name: 'java.lang.Integer',
    groovyMethods: Object.fromEntries([
      ...['year', 'month', 'day', 'hour', 'minute', 'second', 'millisecond'].flatMap((unit, index) =>
        unitGetters(unit, index),
      ),
      ...unitGetters('week', 2, 7),
    ]),
  },
  {
    name: DATE,
    groovyMethods: methodsOf<JavaDate>()({
      'plus(BaseDuration)': (date, span: Span) => inCategory('Date + duration', () => shifted(1)(date, span)),
      'minus(BaseDuration)': (date, span: Span) =>
        inCategory('Date - duration', () => shifted(-1)(date, span)),
    }),
  },
  {
    name: BASE,
    bases: ['java.lang.Comparable'],
    methods: {
      ...Object.fromEntries(
        PARTS.map((part, index) => [`get${capitalized(part)}()`, ({ amounts }: Span) => amounts[index]]),
      ),
      ...methodsOf<Span>()({
        'plus(BaseDuration)': (span, other: Span) => span.plus(other, 1),
        'minus(BaseDuration)': (span, other: Span) => span.plus(other, -1),
        'plus(java.util.Date)': (span, date: JavaDate) => shifted(1)(date, span),
        'toMilliseconds()': ({ milliseconds }) => BigInt(milliseconds),
        'getAgo()': (span) => span.fromNow(-1),
        'getFrom()': (span) => new From(span),
      }),
    },
  },
  { name: `${BASE}$From`, methods: methodsOf<From>()({ 'getNow()': ({ span }) => span.fromNow(1) }) },
  ...CLASSES.map((name, traits) => ({
    name,
    bases: [traits & WITH_TIME ? (CLASSES[traits - WITH_TIME] ?? BASE) : BASE],
    restore,
  })),
  { name: 'groovy.time.Duration', statics: staticsOf({ 'new(int, int, int, int, int)': made(0) }) },
  {
    name: 'groovy.time.TimeDuration',
    statics: staticsOf({
      'new(int, int, int, int)': made(WITH_TIME),
      'new(int, int, int, int, int)': made(WITH_TIME),
    }),
  },
];
