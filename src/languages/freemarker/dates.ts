// FreeMarker's date formats, by way of SimpleDateFormat.
import { dateFormat, formatWith, styledFormat } from '../java/formats/dates.ts';
import { DEFAULT_LOCALE, type Locale } from '../java/formats/locale.ts';
import { callMethod, callStatic } from '../java/members.ts';
import { isNumber, toLong } from '../java/numbers/numbers.ts';
import { classNameOf, refuse, type Thing } from '../java/things.ts';
import { fail, MarkedDate, type DatePart } from './values.ts';

export interface DateSettings {
  readonly locale: Locale;
  get(name: string): string | undefined;
}

const STYLES = /^(short|medium|long|full)(?:_(short|medium|long|full))?$/;
const ISO = /^(iso|xs)([ _].*)?$/;

function inZone(format: Thing, zone: string | undefined): Thing {
  if (zone !== undefined)
    callMethod(format, 'setTimeZone', [callStatic('java.util.TimeZone', 'getTimeZone', [zone])]);
  return format;
}

export function partOf({ part }: MarkedDate): DatePart {
  return part ?? fail('A Java date does not say which part of it counts. Use ?date, ?time or ?datetime');
}

export function millisecondsOf({ date }: MarkedDate): bigint {
  const time = callMethod(date, 'getTime', []);
  return isNumber(time) ? toLong(time) : refuse('the time of this date');
}

/** `time` is the pattern for the time of day. */
export function formatIso(marked: MarkedDate, time: string, zone: string | undefined): string {
  const patterns = { date: 'yyyy-MM-dd', time, datetime: `yyyy-MM-dd'T'${time}` };
  if (/^java\.sql\.(Date|Time)$/.test(classNameOf(marked.date))) refuse('ISO 8601 for the dates of SQL');
  const text = formatWith(inZone(dateFormat(patterns[partOf(marked)], DEFAULT_LOCALE), zone), marked.date);
  return text.replace(/\.\d{3}/, (fraction) => fraction.replace(/\.?0*$/, ''));
}

/** By a style or a pattern. Only a style needs to know the part. */
function formatNamed(name: string, part: () => DatePart, locale: Locale): Thing {
  if (ISO.test(name) || name.startsWith('@')) refuse(`the FreeMarker date format "${name.slice(0, 40)}"`);
  const [, dateStyle, timeStyle = dateStyle] = STYLES.exec(name || 'medium') ?? [];
  if (!dateStyle || !timeStyle) return dateFormat(name, locale);
  // Java's versions differ in what they put between a long date and its time.
  if (part() === 'datetime' && /long|full/.test(dateStyle))
    refuse(`the FreeMarker date format "${name}" with a time`);
  if (part() === 'datetime') return styledFormat('DateTime', [dateStyle, timeStyle], locale);
  if (name.includes('_')) refuse(`the FreeMarker date format "${name}" for a ${part()}`);
  return styledFormat(part() === 'date' ? 'Date' : 'Time', [dateStyle], locale);
}

export function formatMarkedDate(marked: MarkedDate, settings: DateSettings, given?: string): string {
  const name = given ?? settings.get(`${partOf(marked)}_format`) ?? '';
  const zone = settings.get('time_zone');
  if (name === 'iso' || (name === 'xs' && marked.part !== 'date'))
    return formatIso(marked, 'HH:mm:ss.SSSXXX', zone);
  return formatWith(
    inZone(
      formatNamed(name, () => partOf(marked), settings.locale),
      zone,
    ),
    marked.date,
  );
}

/** Of ISO 8601, the forms with dashes and colons. */
function isoPatternFor(text: string, part: DatePart): string {
  const [, date, time, fraction, offset] =
    /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d:\d\d(\.\d{3})?(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  if (!date || part !== (time ? 'datetime' : 'date'))
    refuse(`the reading of "${text.slice(0, 40)}" as an ISO ${part}`);
  return `yyyy-MM-dd${time ? "'T'HH:mm:ss" : ''}${fraction ? '.SSS' : ''}${offset ? 'XXX' : ''}`;
}

export function parseDate(text: string, part: DatePart, settings: DateSettings, given?: string): MarkedDate {
  const name = given ?? settings.get(`${part}_format`) ?? '';
  const isIso = name === 'iso' || name === 'xs';
  const format = formatNamed(isIso ? isoPatternFor(text, part) : name, () => part, settings.locale);
  inZone(format, settings.get('time_zone'));
  if (isIso) callMethod(format, 'setLenient', [false]);
  return new MarkedDate(callMethod(format, 'parse', [text]) ?? fail(`"${text}" is not a date`), part);
}
