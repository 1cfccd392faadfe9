import type { ClassDefinition } from '../../classes.ts';
import { isNumber, toLong } from '../../numbers/numbers.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { refuse, type Thing } from '../../things.ts';
import { styledPattern } from '../format/formatter-class.ts';
import { DEFAULT_LOCALE } from '../locales.ts';
import { dateFor } from '../stand-ins.ts';
import { JavaDate } from './date.ts';
import { SIMPLE_FORMAT, SimpleFormat } from './simple-format.ts';
import { parseDate } from './simple-parse.ts';
import { TimeZone } from './time-zone.ts';
import { checkedTime } from './wall.ts';

const DATE_FORMAT = 'java.text.DateFormat';
const [FULL, LONG, MEDIUM, SHORT] = [0, 1, 2, 3];

function styled(dateStyle?: number, timeStyle?: number, given?: Thing): SimpleFormat {
  const locale = given ? textOf(given) : DEFAULT_LOCALE;
  return new SimpleFormat(styledPattern(locale, dateStyle, timeStyle), locale);
}

const FACTORIES = staticsOf({
  'getInstance()': () => styled(SHORT, SHORT),
  'getDateInstance()': () => styled(MEDIUM),
  'getDateInstance(int)': (style) => styled(style),
  'getDateInstance(int, Locale)': (style, locale: Thing) => styled(style, undefined, locale),
  'getTimeInstance()': () => styled(undefined, MEDIUM),
  'getTimeInstance(int)': (style) => styled(undefined, style),
  'getDateTimeInstance()': () => styled(MEDIUM, MEDIUM),
  'getDateTimeInstance(int, int)': styled,
  'getDateTimeInstance(int, int, Locale)': styled,
});

function timeToFormat(thing: Thing): number {
  if (thing === null) return refuse('a way to format null as a date, and nor has Java');
  if (isNumber(thing)) return checkedTime(toLong(thing));
  const date = thing instanceof JavaDate ? thing : dateFor(thing);
  return date?.time ?? raise('IllegalArgumentException', 'Cannot format given Object as a Date');
}

export const SIMPLE_FORMAT_CLASSES: ClassDefinition[] = [
  {
    name: DATE_FORMAT,
    fields: {
      FULL: () => FULL,
      LONG: () => LONG,
      MEDIUM: () => MEDIUM,
      SHORT: () => SHORT,
      DEFAULT: () => MEDIUM,
    },
    statics: FACTORIES,
  },
  {
    name: SIMPLE_FORMAT,
    bases: [DATE_FORMAT],
    statics: {
      ...FACTORIES,
      ...staticsOf({
        'new()': () => styled(SHORT, SHORT),
        'new(String)': (pattern) => new SimpleFormat(pattern),
        'new(String, Locale)': (pattern, locale: Thing) => new SimpleFormat(pattern, textOf(locale)),
      }),
    },
    methods: methodsOf<SimpleFormat>()({
      'format(Object)': (format, thing) => format.format(timeToFormat(thing)),
      'parse(String)': (format, text) => new JavaDate(parseDate(format, text)),
      'toPattern()': ({ pattern }) => pattern,
      'applyPattern(String)': (format, pattern) => format.applyPattern(pattern),
      'isLenient()': ({ isLenient }) => isLenient,
      'setLenient(boolean)': (format, isLenient) => void (format.isLenient = isLenient),
      'getTimeZone()': ({ zone }) => new TimeZone(zone),
      'setTimeZone(TimeZone)': (format, { zone }: TimeZone) => void (format.knownZone = zone),
    }),
  },
];
