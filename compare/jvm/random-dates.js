// Seeded random Groovy on dates, which keeps near the ends of months and the changes of clocks.
import fc from 'fast-check';

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const twoDigits = (number) => String(number).padStart(2, '0');

/** A template whose places are filled from arbitraries. */
const text = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const several = (part, separator, maxLength = 4) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));

const zone = oneOf(
  'UTC Europe/Berlin Europe/London America/New_York Australia/Sydney Asia/Kolkata America/Sao_Paulo',
);
const changeOfClocks = oneOf(
  '2031-03-30 2031-10-26 2031-03-09 2031-11-02 2031-04-06 2031-10-05 2017-10-15 2018-02-17',
);
const endOfMonth = text`${between(2019, 2033)}-${oneOf('01-01 01-03 01-31 02-28 03-01 03-31 05-31 08-31 10-30 12-28 12-31')}`;
const day = fc.oneof(
  changeOfClocks,
  endOfMonth,
  oneOf('2028-02-29 2031-03-29 2031-10-25 2031-03-08 2031-11-01'),
);
const wall = text`${day}T${oneOf('00 01 02 02 03 12 23')}:${oneOf('00 30')}:${oneOf('00 00 07.25 59.999')}`;
const amount = fc.oneof(between(-2, 2), between(-40, 40));
const zoned = text`java.time.LocalDateTime.parse('${wall}').atZone(java.time.ZoneId.of('${zone}'))`;
const unit = text`java.time.temporal.ChronoUnit.${oneOf('MILLIS SECONDS MINUTES HOURS DAYS WEEKS MONTHS YEARS')}`;
const weekday = text`java.time.DayOfWeek.of(${between(1, 7)})`;
const locale = oneOf('Locale.US Locale.US Locale.UK Locale.GERMANY Locale.GERMAN Locale.FRANCE Locale.ITALY');

const step = fc.oneof(
  text`.${oneOf('plus minus')}(${amount}, ${unit})`,
  text`.${oneOf('plus minus')}(java.time.Period.of(${between(-1, 1)}, ${amount}, ${amount}))`,
  text`.${oneOf('withHour withDayOfMonth withMonth withDayOfYear')}(${between(0, 31)})`,
  text`.truncatedTo(${unit})`,
  text`.with(java.time.temporal.TemporalAdjusters.${oneOf('next previousOrSame lastInMonth firstInMonth')}(${weekday}))`,
);
const view = fc.constantFrom(
  '',
  '',
  '.toLocalDate()',
  '.toLocalDateTime()',
  '.toOffsetDateTime()',
  '.toInstant()',
);
const modernPattern = several(
  oneOf(
    'yyyy yy uuuu YYYY M MM MMM MMMM LLL d dd D E EEEE e w ww W Q H HH hh k K a mm ss S SSS X XXX xx Z VV',
  ),
  ' ',
  6,
);
const modern = fc.oneof(
  text`${zoned}${several(step, '')}${view}.with { [it, it.hashCode()] }`,
  fc.tuple(zoned, zoned, view, unit).map(([start, end, as, by]) => `${start}${as}.until(${end}${as}, ${by})`),
  fc.tuple(zoned, zoned, view).map(([start, end, as]) => `${start}${as}.compareTo(${end}${as})`),
  text`java.time.Period.between(java.time.LocalDate.parse('${day}'), java.time.LocalDate.parse('${day}'))`,
  text`java.time.Duration.between(${zoned}, ${zoned}).dividedBy(${amount}).with { [it, it.toDays(), it.toMinutes(), it.seconds, it.toMillis()] }`,
  text`${zoned}${view}.format(java.time.format.DateTimeFormatter.ofPattern('${modernPattern}', ${locale}))`,
);

const field = between(1, 14);
const change = fc.oneof(
  text`c.add(${oneOf('1 2 2 3 5 6 7 10 11 12')}, ${amount})`,
  text`c.set(${between(2, 14)}, ${fc.oneof(between(1, 7), amount)})`,
  text`c.get(${field})`,
  text`c.clear(${between(2, 14)})`,
  text`c.timeZone = TimeZone.getTimeZone('${zone}')`,
  text`c.firstDayOfWeek = ${between(1, 7)}`,
  fc.constant('c.lenient = false'),
);
const calendar = text`def c = Calendar.getInstance(TimeZone.getTimeZone('${zone}'), ${locale}); c.time = Date.from(${zoned}.toInstant()); ${several(change, '; ', 5)}; [c.timeInMillis, (0..14).collect { c.get(it) }, [3, 4, 5, 6].collect { c.getActualMaximum(it) }]`;

const legacyPattern = several(
  oneOf('yyyy yy y YYYY M MM MMM MMMM LLL d dd D F E EEEE u w W H HH hh k K a mm ss S SSS X XXX Z'),
  ' ',
  6,
);
const simpleFormat = (pattern) =>
  text`def f = new java.text.SimpleDateFormat('${pattern}', ${locale}); f.timeZone = TimeZone.getTimeZone('${zone}'); f.lenient = ${fc.boolean()}`;
const number = (max) => between(0, max).map(twoDigits);
const legacy = fc.oneof(
  text`${simpleFormat(legacyPattern)}; def s = f.format(Date.from(${zoned}.toInstant())); [s, f.parse(s).time]`,
  text`${simpleFormat(oneOf('yyyy-MM-dd/HH:mm yyyy-M-d/h:m yyyy-MM-dd/kk'))}; f.parse('2031-${number(13)}-${number(32)}/${number(25)}:${number(61)}').time`,
);

const strictParse = text`java.time.${oneOf('LocalDate LocalDateTime LocalTime YearMonth')}.parse('2031${oneOf('- - . ')}${number(13)}-${number(32)}/${number(25)}:${number(61)}', java.time.format.DateTimeFormatter.ofPattern('${oneOf('yyyy-MM-dd/HH:mm uuuuMM-dd/kk:mm y-M-d/h:m yyyy[-][.]MM-dd/HH[:mm]')}'))`;

const joda = text`new org.joda.time.DateTime(${zoned}.toInstant().toEpochMilli(), org.joda.time.DateTimeZone.forID('${zone}'))`;
const jodaStep = fc.oneof(
  text`.${oneOf('plus minus')}${oneOf('Years Months Weeks Days Hours Minutes')}(${amount})`,
  text`.with${oneOf('HourOfDay DayOfMonth DayOfWeek MonthOfYear WeekOfWeekyear')}(${fc.oneof(between(1, 3), between(0, 31))})`,
  text`.withTime(${between(0, 3)}, 30, 0, 0)`,
  oneOf('.withTimeAtStartOfDay() .dayOfMonth().withMaximumValue()'),
);
const jodaCount = fc
  .tuple(oneOf('Years Months Weeks Days Hours'), joda, joda)
  .map(
    ([name, start, end]) =>
      `org.joda.time.${name}.${name.toLowerCase()}Between(${start}, ${end}).get${name}()`,
  );

export const randomDates = fc.oneof(
  { arbitrary: modern, weight: 4 },
  { arbitrary: calendar, weight: 3 },
  { arbitrary: legacy, weight: 3 },
  strictParse,
  { arbitrary: text`${joda}${several(jodaStep, '')}`, weight: 2 },
  jodaCount,
);
