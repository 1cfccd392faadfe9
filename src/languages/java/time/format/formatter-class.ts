import type { ClassDefinition } from '../../classes.ts';
import type { EnumConstant } from '../../enums.ts';
import { textOf } from '../../objects.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { refuse, type Thing } from '../../things.ts';
import { DEFAULT_LOCALE, inEnglishOnly } from '../locales.ts';
import type { Point } from '../point.ts';
import type { Zone } from '../zones.ts';
import { FORMATTER, Formatter, STANDARD_FORMATTERS } from './formatter.ts';
import { parse } from './parse.ts';
import { partsOf } from './parts.ts';
import { print } from './print.ts';

/** From FULL to SHORT. */
const DATE_STYLES = ['EEEE, MMMM d, y', 'MMMM d, y', 'MMM d, y', 'M/d/yy'];
const TIME_STYLES = ['h:mm:ss a zzzz', 'h:mm:ss a z', 'h:mm:ss a', 'h:mm a'];

/** The pattern of a style of date, of time, or of both. DateFormat numbers them as FormatStyle does. */
export function styledPattern(locale: string, dateStyle?: number, timeStyle?: number): string {
  inEnglishOnly(locale, 'the styles of dates');
  const patterns = [DATE_STYLES[dateStyle ?? -1], TIME_STYLES[timeStyle ?? -1]].filter(Boolean);
  if (patterns.length !== [dateStyle, timeStyle].filter((style) => style !== undefined).length)
    refuse('this style of a date');
  // The shorter of the two styles decides how they are joined.
  return patterns.join(Math.max(dateStyle ?? 0, timeStyle ?? 0) < 2 ? " 'at' " : ', ');
}

const styled = (date?: EnumConstant, time?: EnumConstant): Formatter =>
  new Formatter({
    partsIn: (locale) => partsOf(styledPattern(locale, date?.ordinal, time?.ordinal), locale),
    locale: DEFAULT_LOCALE,
  });

export const FORMATTER_CLASSES: ClassDefinition[] = [
  { name: 'java.time.format.Parsed', isAlso: ['java.time.temporal.TemporalAccessor'] },
  {
    name: FORMATTER,
    fields: STANDARD_FORMATTERS,
    statics: staticsOf({
      'ofPattern(String)': (pattern) => Formatter.ofPattern(pattern),
      'ofPattern(String, Locale)': (pattern, locale: Thing) => Formatter.ofPattern(pattern, textOf(locale)),
      'ofLocalizedDate(FormatStyle)': (style: EnumConstant) => styled(style),
      'ofLocalizedTime(FormatStyle)': (style: EnumConstant) => styled(undefined, style),
      'ofLocalizedDateTime(FormatStyle)': (style: EnumConstant) => styled(style, style),
      'ofLocalizedDateTime(FormatStyle, FormatStyle)': styled,
    }),
    methods: methodsOf<Formatter>()({
      'format(Temporal)': (formatter, point: Point) => print(formatter, point),
      'parse(CharSequence)': (formatter, text) => parse(formatter, text, (parsed) => parsed),
      'withZone(ZoneId)': (formatter, zone: Zone) => formatter.with({ zone }),
      'getZone()': ({ settings }) => settings.zone,
      'withLocale(Locale)': (formatter, locale: Thing) => formatter.with({ locale: textOf(locale) }),
      'withResolverStyle(ResolverStyle)': (formatter, { name }: EnumConstant) =>
        name === 'LENIENT'
          ? refuse('ResolverStyle.LENIENT')
          : formatter.with({ isStrict: name === 'STRICT' }),
    }),
  },
];
