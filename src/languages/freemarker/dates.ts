// FreeMarker's date formats, by way of SimpleDateFormat.
import { dateFormat, styledPattern } from '../java/formats/dates.ts';
import { DEFAULT_LOCALE, type Locale } from '../java/formats/locale.ts';
import { callMethod, callStatic } from '../java/members.ts';
import { isNumber, toLong } from '../java/numbers/numbers.ts';
import { textOf } from '../java/objects.ts';
import { classNameOf, refuse, type Thing } from '../java/things.ts';
import { fail, MarkedDate, type DatePart } from './values.ts';

export interface DateSettings {
  readonly locale: Locale;
  get(name: string): string | undefined;
}

const STYLES = /^(short|medium|long|full)(?:_(short|medium|long|full))?$/;
const ISO = /^(iso|xs)([ _].*)?$/;

function formatOf(pattern: string, locale: Locale, zone: string | undefined): Thing {
  const format = dateFormat(pattern, locale);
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
  const text = textOf(
    callMethod(formatOf(patterns[partOf(marked)], DEFAULT_LOCALE, zone), 'format', [marked.date]),
  );
  return text.replace(/\.\d{3}/, (fraction) => fraction.replace(/\.?0*$/, ''));
}

function patternOf(name: string, part: () => DatePart, locale: Locale): string {
  if (ISO.test(name) || name.startsWith('@')) refuse(`the FreeMarker date format "${name.slice(0, 40)}"`);
  const [, dateStyle, timeStyle = dateStyle] = STYLES.exec(name || 'medium') ?? [];
  if (!dateStyle || !timeStyle) return name;
  if (part() !== 'datetime') return styledPattern(part(), dateStyle, locale);
  const joint = /long|full/.test(dateStyle) ? " 'at' " : ', ';
  return styledPattern('date', dateStyle, locale) + joint + styledPattern('time', timeStyle, locale);
}

export function formatMarkedDate(marked: MarkedDate, settings: DateSettings, given?: string): string {
  const name = given ?? settings.get(`${partOf(marked)}_format`) ?? '';
  const zone = settings.get('time_zone');
  if (name === 'iso' || (name === 'xs' && marked.part !== 'date'))
    return formatIso(marked, 'HH:mm:ss.SSSXXX', zone);
  const pattern = patternOf(name, () => partOf(marked), settings.locale);
  return textOf(callMethod(formatOf(pattern, settings.locale, zone), 'format', [marked.date]));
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
  const pattern = isIso ? isoPatternFor(text, part) : patternOf(name, () => part, settings.locale);
  const format = formatOf(pattern, settings.locale, settings.get('time_zone'));
  if (isIso) callMethod(format, 'setLenient', [false]);
  return new MarkedDate(callMethod(format, 'parse', [text]) ?? fail(`"${text}" is not a date`), part);
}
