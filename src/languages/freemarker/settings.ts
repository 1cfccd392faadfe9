import { formatNamed, type DecimalFormat } from '../java/formats/decimal-format.ts';
import { DEFAULT_LOCALE, localeNamed, type Locale } from '../java/formats/locale.ts';
import { Double, isNumber, type JavaNumber } from '../java/numbers/numbers.ts';
import { refuse, type Thing } from '../java/things.ts';
import { formatMarkedDate, type DateSettings } from './dates.ts';
import { fail, findBoolean, findDate, findString, wrongType } from './values.ts';

const PLAIN_SETTINGS = /^((number|boolean|date|time|datetime)_format|time_zone|url_escaping_charset)$/;
const COMPUTER_PATTERN = '0.################';

/** What `#setting` changes, and the text that values have by it. */
export class Settings implements DateSettings {
  locale: Locale = DEFAULT_LOCALE;
  private readonly byName = new Map<string, string>();
  private readonly numberFormats = new Map<string, DecimalFormat>();

  get(name: string): string | undefined {
    return this.byName.get(name);
  }

  set(name: string, value: string): void {
    if (name === 'locale' && /^[a-z]{2}(_[A-Z]{2})?$/.test(value)) this.locale = localeNamed(value);
    else if (PLAIN_SETTINGS.test(name)) this.byName.set(name, value);
    else refuse(`the FreeMarker setting ${name}="${value.slice(0, 40)}"`);
    if (name === 'boolean_format' && value !== 'c' && !value.includes(','))
      fail('boolean_format must be two words with a comma between them, or "c"');
  }

  formatNumber(number: JavaNumber, name = this.get('number_format') ?? 'number'): string {
    if (/^@|;.*;/.test(name) || name === 'integer')
      refuse(`the FreeMarker number format "${name.slice(0, 40)}"`);
    const isForComputer = name === 'computer';
    if (isForComputer && number instanceof Double && Math.abs(number.value) === Infinity)
      refuse('an infinite number in FreeMarker');
    const [pattern, locale] = isForComputer ? [COMPUTER_PATTERN, DEFAULT_LOCALE] : [name, this.locale];
    const key = `${String(locale)} ${pattern}`;
    const format = this.numberFormats.get(key) ?? formatNamed(pattern, locale);
    this.numberFormats.set(key, format);
    return format.format(number);
  }

  /** Undefined unless a format has been set. */
  findBooleanText(value: boolean): string | undefined {
    const format = this.get('boolean_format');
    if (format === undefined || format === 'true,false') return undefined;
    if (format === 'c') return String(value);
    return value ? format.slice(0, format.indexOf(',')) : format.slice(format.indexOf(',') + 1);
  }

  /** As `${…}` writes it. `source` names it in a message. */
  textOf(thing: Thing, source: string): string {
    if (isNumber(thing)) return this.formatNumber(thing);
    const truth = findBoolean(thing);
    if (truth !== undefined)
      return (
        this.findBooleanText(truth) ?? fail(`${source} is a boolean, which needs ?c or ?string("yes", "no")`)
      );
    const date = findDate(thing);
    if (date) return formatMarkedDate(date, this);
    return findString(thing) ?? wrongType(source, thing, 'a string, number or date');
  }
}
