import { JavaObject } from '../../things.ts';
import { FIELDS } from '../fields.ts';
import { DEFAULT_LOCALE } from '../locales.ts';
import type { Kind } from '../point.ts';
import type { Zone } from '../zones.ts';
import { digits, literal, optional, partsOf, type Part } from './parts.ts';

export const FORMATTER = 'java.time.format.DateTimeFormatter';

export interface Settings {
  /** Weeks depend on the locale, which may be given later. */
  partsIn: (locale: string) => Part[];
  locale: string;
  /** In place of the zone of what is printed, or for a text that names none. */
  zone?: Zone;
  /** Otherwise the 31st of a shorter month is its last day. */
  isStrict?: boolean;
  ignoresCase?: boolean;
  onlyPrints?: boolean;
}

export class Formatter extends JavaObject {
  readonly className = FORMATTER;
  readonly parts: Part[];

  constructor(readonly settings: Settings) {
    super();
    this.parts = settings.partsIn(settings.locale);
  }

  static ofPattern(pattern: string, locale = DEFAULT_LOCALE): Formatter {
    return new Formatter({ partsIn: (chosen) => partsOf(pattern, chosen), locale });
  }

  with(changes: Partial<Settings>): Formatter {
    return new Formatter({ ...this.settings, ...changes });
  }
}

const { YEAR, MONTH_OF_YEAR, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE } = FIELDS;
const YEAR_MONTH = [digits(YEAR, 4, 10, 'wide'), literal('-'), digits(MONTH_OF_YEAR, 2)];
const DATE = [...YEAR_MONTH, literal('-'), digits(DAY_OF_MONTH, 2)];
const MINUTES = [digits(HOUR_OF_DAY, 2), literal(':'), digits(MINUTE_OF_HOUR, 2)];
const SECONDS = [literal(':'), digits(SECOND_OF_MINUTE, 2)];
const FRACTION: Part = { type: 'fraction', min: 0, max: 9, hasPoint: true };
const TIME = [...MINUTES, optional(...SECONDS, optional(FRACTION))];
const DATE_TIME = [...DATE, literal('T'), ...TIME];
const OFFSET: Part = { type: 'offset', separator: ':', zero: 'Z', hasSeconds: true };
const LENIENT_OFFSET: Part = { ...OFFSET, mayLackMinutes: true };
const REGION = optional(literal('['), { type: 'zoneId', isRegionOnly: true }, literal(']'));

export const INSTANT_PARTS = [...DATE, literal('T'), ...MINUTES, ...SECONDS, FRACTION, OFFSET];

const ISO_PARTS = {
  ISO_LOCAL_DATE: DATE,
  ISO_OFFSET_DATE: [...DATE, OFFSET],
  ISO_DATE: [...DATE, optional(OFFSET)],
  ISO_LOCAL_TIME: TIME,
  ISO_OFFSET_TIME: [...TIME, OFFSET],
  ISO_TIME: [...TIME, optional(OFFSET)],
  ISO_LOCAL_DATE_TIME: DATE_TIME,
  ISO_OFFSET_DATE_TIME: [...DATE_TIME, LENIENT_OFFSET],
  ISO_ZONED_DATE_TIME: [...DATE_TIME, LENIENT_OFFSET, REGION],
  ISO_DATE_TIME: [...DATE_TIME, optional(OFFSET, REGION)],
  ISO_ORDINAL_DATE: [
    digits(YEAR, 4, 10, 'wide'),
    literal('-'),
    digits(FIELDS.DAY_OF_YEAR, 3),
    optional(OFFSET),
  ],
  ISO_INSTANT: [{ type: 'instant' }],
  BASIC_ISO_DATE: [
    digits(YEAR, 4),
    digits(MONTH_OF_YEAR, 2),
    digits(DAY_OF_MONTH, 2),
    optional({ ...LENIENT_OFFSET, separator: '' }),
  ],
} satisfies Record<string, Part[]>;

const iso = (parts: Part[]): Formatter =>
  new Formatter({ partsIn: () => parts, locale: DEFAULT_LOCALE, isStrict: true, ignoresCase: true });

/** It is only printed, since Java reads it by looser rules than these parts have. */
const RFC_1123 = (): Part[] => [
  ...partsOf('EEE, d MMM yyyy HH:mm:ss ', DEFAULT_LOCALE),
  { type: 'offset', separator: '', zero: 'GMT' },
];

export const STANDARD_FORMATTERS: Record<string, () => Formatter> = {
  ...Object.fromEntries(Object.entries(ISO_PARTS).map(([name, parts]) => [name, () => iso(parts)])),
  RFC_1123_DATE_TIME: () =>
    new Formatter({ partsIn: RFC_1123, locale: DEFAULT_LOCALE, ignoresCase: true, onlyPrints: true }),
};

const OWN_PARTS: Record<Kind, Part[]> = {
  Year: [digits(YEAR, 1, 10, 'minus')],
  YearMonth: YEAR_MONTH,
  LocalDate: DATE,
  LocalTime: TIME,
  LocalDateTime: DATE_TIME,
  OffsetDateTime: ISO_PARTS.ISO_OFFSET_DATE_TIME,
  ZonedDateTime: ISO_PARTS.ISO_ZONED_DATE_TIME,
  Instant: ISO_PARTS.ISO_INSTANT,
};

/** What `parse` of that class reads when it is given no formatter. */
export const ownFormatterOf = (kind: Kind): Formatter => iso(OWN_PARTS[kind]);
