// What the corpus cannot hold: the run's clock, variables, and what came after Groovy 2.4.
import { describe, expect, test } from 'vitest';
import { interpreter } from '../../testing/try-code.ts';
import { temporal } from '../../values.ts';

const [groovy, juel, bare] = await Promise.all(['groovy', 'juel', 'bare'].map((name) => interpreter(name)));
const ON_JAVA = { rules: { runsOnJava: true } };
const IN_BERLIN = { ...ON_JAVA, timeZone: 'Europe/Berlin' };
const IMPORTS = 'import java.time.*; import java.time.temporal.*; ';

const at = (iso) => temporal('dateTime', iso);
const day = (iso) => temporal('date', iso);
const lasting = (iso) => temporal('duration', iso);
const VARIABLES = {
  due: at('2030-03-30T11:00:00Z'),
  local: at('2030-03-30T12:00:00'),
  abroad: at('2030-03-30T20:00:00+09:00'),
  day: day('2030-03-30'),
  opens: temporal('time', '09:30'),
  wait: lasting('P2D'),
  term: lasting('P1Y2M'),
};

const inGroovy = (source, options = IN_BERLIN) => groovy.value(IMPORTS + source, VARIABLES, options);

describe("the run's clock and zone", () => {
  test.each([
    ['new Date().toString()', 'Thu Jan 31 13:00:00 CET 2030'],
    ['LocalDateTime.now().toString()', '2030-01-31T13:00'],
    ['LocalDate.now(ZoneId.of("Pacific/Auckland"))', day('2030-02-01')],
    ['Calendar.instance.get(Calendar.HOUR_OF_DAY)', 13],
    ['dateTime().toString()', '2030-01-31T13:00:00.000+01:00'],
    ['use(groovy.time.TimeCategory) { 90.minutes.ago }', at('2030-01-31T10:30:00Z')],
    ['["30.1.50", "1.2.50"].collect { Date.parse("d.M.yy", it).year + 1900 }', [2050, 1950]],
  ])('%s', (source, expected) => expect(inGroovy(source)).toEqual(expected));
});

describe('in a variable', () => {
  test.each([
    ['new Date(1500)', at('1970-01-01T00:00:01.500Z')],
    ['LocalTime.of(9, 0)', temporal('time', '09:00:00')],
    ['LocalDateTime.of(2030, 5, 1, 9, 0)', at('2030-05-01T09:00:00')],
    ['ZonedDateTime.parse("2030-10-27T02:30+01:00[Europe/Berlin]")', at('2030-10-27T02:30:00+01:00')],
    ['Instant.ofEpochSecond(1, 1)', at('1970-01-01T00:00:01.000000001Z')],
    ['YearMonth.of(2030, 5)', '2030-05'],
    ['Duration.ofMinutes(-90)', lasting('-PT1H30M')],
    ['Period.ofDays(3)', lasting('P3D')],
    ['Period.of(-1, -2, 0)', lasting('-P1Y2M')],
    ['Period.of(1, -2, 0)', 'P1Y-2M'],
    ['Calendar.getInstance(TimeZone.getTimeZone("PST"), Locale.GERMANY)', at('2030-01-31T12:00:00Z')],
    ['dateTime().plusDays(1)', at('2030-02-01T12:00:00Z')],
    ['dateTime().toLocalDate()', day('2030-01-31')],
    ['use(groovy.time.TimeCategory) { 1.day + 2.hours }', lasting('PT26H')],
  ])('%s has a plain value, and comes back as it was', (source, plain) => {
    expect(inGroovy(source)).toEqual(plain);
    const kept = JSON.parse(JSON.stringify(inGroovy(source, { ...IN_BERLIN, keepsTypes: true })));
    const check = `${IMPORTS}def made = ${source}; kept == made && kept.getClass() == made.getClass()`;
    expect(groovy.value(check, { kept }, IN_BERLIN)).toBe(true);
  });

  test('plain values are a Date, LocalDate, LocalTime, Duration and Period', () => {
    expect(inGroovy('[local, day, opens, wait, term].collect { "${it.getClass().name} $it" }')).toEqual([
      'java.util.Date Sat Mar 30 12:00:00 CET 2030',
      'java.time.LocalDate 2030-03-30',
      'java.time.LocalTime 09:30',
      'java.time.Duration PT48H',
      'java.time.Period P1Y2M',
    ]);
  });

  test('one that is passed on keeps its spelling, and one that is changed is written back', () => {
    const odd = [temporal('time', '09:00:00+01:00'), lasting('P1M2DT3H')];
    expect(groovy.value('odd', { odd })).toEqual(odd);
    expect(inGroovy('[abroad, wait]')).toEqual([VARIABLES.abroad, VARIABLES.wait]);
    expect(groovy.run('due.hours = 5; abroad.hours', VARIABLES).variables).toEqual({
      ...VARIABLES,
      due: at('2030-03-30T05:00:00Z'),
    });
  });

  test.each([
    at('soon'),
    day('2030-02-30'),
    { $type: 'java', class: 'java.time.ZonedDateTime', value: at('2030-01-01T00:00Z'), zone: 'Mars/Base' },
    { $type: 'java', class: 'java.util.GregorianCalendar', value: at('2030-01-01T00:00:00Z'), zone: 'UTC' },
    { $type: 'java', class: 'org.joda.time.DateTime', value: 5 },
    { $type: 'java', class: 'groovy.time.TimeDuration', value: '', amounts: [1.5] },
  ])('%j is refused as damaged', (kept) => {
    expect(groovy.fault('kept', { kept }).message).toMatch(/^A variable says that it is a/);
  });
});

describe('a date from plain JSON may be of any class', () => {
  test.each([
    ['${due.plusDays(2)}', at('2030-04-01T12:00:00+02:00')],
    ['${local.plusDays(2)}', at('2030-04-01T12:00:00')],
    ['${due.plusDays(2).toDate()}', at('2030-04-01T10:00:00Z')],
    ['${due.withTimeAtStartOfDay()}', at('2030-03-29T23:00:00Z')],
    ['${due.toString("HH:mm")} ${abroad.hour} ${due.toEpochMilli() == due.time}', '12:00 20 true'],
    [
      '${due.isAfter(now())} ${due.minusYears(1).isAfter(dateTime())} ${dateTime().isBefore(due)}',
      'true false true',
    ],
    ['${day.time}', Date.parse('2030-03-29T23:00:00Z')],
    [
      '${day < due} ${day > now()} ${now().before(day)} ${due == local} ${day == due}',
      'true true true true false',
    ],
    ['${day.plus(wait)} ${wait.days} ${day.plus(term)}', '2030-04-01 2 2031-05-30'],
  ])('%s', (source, expected) => expect(juel.value(source, VARIABLES, IN_BERLIN)).toEqual(expected));

  test.each([
    ['day.format("yyyy HH:mm")', '2030 00:00'],
    ['new java.text.SimpleDateFormat("d MMM").format(day)', '30 Mar'],
    ['[day - new Date(), (day + 2) - due, day[Calendar.MONTH], day.clearTime() < due]', [58, 2, 2, true]],
    ['[ChronoUnit.DAYS.between(LocalDate.now(), due), Duration.between(day, due).toHours()]', [58, 12]],
    ['LocalDateTime start = due; start.hour', 12],
    ['java.time.format.DateTimeFormatter.ISO_LOCAL_TIME.format(due)', '12:00:00'],
    ['LocalDateTime.ofInstant(due, ZoneOffset.UTC).hour', 11],
  ])('%s', (source, expected) => expect(inGroovy(source)).toEqual(expected));

  test.each(['day.setDate(5)', 'due + 2L', 'opens.isBefore(due)'])('%s is refused', (source) => {
    expect(groovy.fault(source, VARIABLES, ON_JAVA).kind).toBe('unsupported');
  });

  test('now() is a Date and nothing else on a Java engine, and anything elsewhere', () => {
    expect(juel.fault('${now().plusDays(1)}', {}, ON_JAVA).message).toContain('write dateTime() for now()');
    expect(juel.value('${now().plusDays(1)}')).toEqual(at('2030-02-01T12:00:00Z'));
    expect(juel.value('From ${now()} to ${dateTime().plusHours(1)}')).toBe(
      'From 2030-01-31T12:00:00Z to 2030-01-31T13:00:00Z',
    );
    expect(bare.value('now() < dateTime().plusSeconds(1) && wait < term', VARIABLES)).toBe(true);
  });
});

describe('from Groovy 2.5', () => {
  const LEAP_DAY = 'LocalDate.of(2032, 2, 29)';

  test.each([
    [`${LEAP_DAY} + 1`, '2032-03-01'],
    [`${LEAP_DAY}.atTime(9, 0) - 1`, '2032-02-29T08:59:59'],
    ['YearMonth.of(2032, 12) + 1', '2033-01'],
    [`(${LEAP_DAY}..${LEAP_DAY} + 2)*.dayOfMonth`, '[29, 1, 2]'],
    [`${LEAP_DAY} >> LocalDate.of(2032, 4, 1)`, 'P1M3D'],
    [`${LEAP_DAY} << LocalTime.NOON`, '2032-02-29T12:00'],
    [`${LEAP_DAY}.format('EEE d.M.')`, 'Sun 29.2.'],
    [`${LEAP_DAY}.toDate()`, 'Sun Feb 29 00:00:00 CET 2032'],
    [`${LEAP_DAY}.dayOfWeek.weekend`, 'true'],
    ['LocalDate.parse("29.02.2032", "dd.MM.yyyy")', '2032-02-29'],
    ['new Date().toLocalDateTime()', '2030-01-31T13:00'],
    ['-(Duration.ofMinutes(20) * 3 + 5)', 'PT-1H-5S'],
  ])('%s', (source, expected) => expect(inGroovy(`(${source}).toString()`)).toBe(expected));
});

test.each([
  'def d = new Date(); while (true) { d += 5; d.toString() }',
  'def z = ZonedDateTime.now(); while (true) z = z.plusMonths(1)',
  'while (true) Date.parse("yyyy-MM-dd HH:mm", "2030-01-01 10:00").format("EEE d MMM w")',
  'while (true) OffsetDateTime.parse("2030-01-01T10:00:00Z").format("EEE d MMM w")',
  'def c = Calendar.instance; while (true) { c.add(Calendar.MONTH, 0); c.getActualMaximum(3) }',
  'for (int n = 0; ; n++) TimeZone.getTimeZone("Nowhere/$n")',
  'while (true) dateTime().plusDays(1).toString("yyyy")',
  'while (true) due.withTimeAtStartOfDay()',
  'def f = new java.text.SimpleDateFormat("MMM z " * 20000); while (true) f.format(due)',
])('endless work is stopped: %s', (source) => {
  expect(groovy.fault(IMPORTS + source, VARIABLES, IN_BERLIN).kind).toBe('limit');
});
