import fc from 'fast-check';

const one = (text) => fc.constantFrom(...text.split(' '));
const maybe = (part) => fc.oneof(fc.constant(''), part);
const between = (min, max) => fc.integer({ min, max });
/** Fills a template with a sample of each part. */
const code = (texts, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: texts }, ...values));

const digits = fc.oneof(
  code`${between(-2000, 2000)}.${between(0, 999)}`,
  code`${between(-99, 99)}.${one('5 25 125 005 675 50 0 00 995')}`,
  code`${between(-9, 9)}.${between(0, 2 ** 30)}${between(0, 2 ** 30)}e${between(-25, 25)}`,
);
const int = code`(${fc.oneof(between(-12, 12), between(-(2 ** 31), 2 ** 31), fc.bigInt(-(10n ** 25n), 10n ** 25n))})`;
const float = code`(${digits})`;
const number = fc.oneof(int, float, one('True 0 0.0 (-0.0) 1e16 0.1'));
const decimal = code`decimal.Decimal("${fc.oneof(digits, between(-50, 50), one('0 -0.00 1E+3 0E+2'))}")`;
const operator = one('+ - * / // % < == >=');
const rounding = code`decimal.ROUND_${one('UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN 05UP')}`;

const layout = code`${maybe(one('< > ^ = *> 0= é^'))}${maybe(one('+ -'))}${maybe(one('0'))}${maybe(between(1, 14))}`;
const precision = maybe(code`.${between(0, 18)}`);
const spec = code`${layout}${maybe(one(', _'))}${precision}${maybe(one('f f e E g G % d x'))}`;
const text = one('"Grace" "naïve😀ß" "" "a,b,,c" "ÉCOLE\\tx\\n" "it\'s_9"');
const bound = maybe(between(-8, 8));

const moment = code`datetime(${between(1970, 2036)}, ${between(1, 12)}, ${between(1, 29)}, ${between(0, 23)}, ${between(0, 59)}, ${between(0, 59)}, ${one('0 0 500000 1234')})`;
const length = code`timedelta(${one('days hours minutes seconds weeks milliseconds')}=${fc.oneof(between(-900, 900), code`${between(-99, 99)}.${between(0, 99999)}`)})`;
const directive = code`%${maybe(one('- _'))}${one('a A b B c d e G H I j m M p S u U V w W y Y')}`;
const zone = code`ZoneInfo("${one('Europe/Berlin America/New_York Asia/Kolkata Australia/Lord_Howe UTC')}")`;
const pattern = one('%Y-%m-%d|%H:%M %d%m%y %j/%Y %Y-%U-%w %Y-%W-%a %G-%V-%u %I%p,%b%d');

export const randomSnippet = fc.oneof(
  code`${number} ${operator} ${number}`,
  code`${number} ** ${between(-4, 6)}`,
  code`round(${number}, ${between(-3, 12)}), int(${number}), float(${number})`,
  code`format(${fc.oneof(number, number, decimal, text)}, "${spec}")`,
  code`f"{${float}:${spec}}"`,
  code`"%${maybe(one('- + 0 # +0'))}${maybe(between(1, 12))}${precision}${one('f e g d s x r')}" % ${number}`,
  code`${fc.oneof(text, one('scores (1,2,3,4,5) range(9)'))}[${bound}:${bound}:${bound}]`,
  code`${text}.${one('title upper lower swapcase capitalize casefold split strip splitlines isalnum istitle')}()`,
  code`${decimal} ${operator} ${fc.oneof(decimal, decimal, int)}`,
  code`${decimal} ** ${between(-5, 12)}, abs(${decimal}).sqrt(), float(${decimal})`,
  code`${decimal}.quantize(decimal.Decimal("${one('1 0.1 0.01 1.000 1E+1')}"), ${rounding})`,
  code`decimal.setcontext(decimal.Context(${between(1, 12)}, ${rounding}))\n${decimal} ${operator} ${decimal}`,
  code`(${moment} + ${length}).strftime("${directive} ${directive} ${directive}")`,
  code`str(${moment} - ${moment}), ${length} ${one('* / //')} ${fc.oneof(between(-9, 9), code`${between(0, 9)}.3`)}`,
  code`p = "${pattern}"\ndatetime.strptime(${moment}.strftime(p), p)`,
  code`from zoneinfo import ZoneInfo\n${moment}.replace(tzinfo=${zone}).astimezone(${zone}).isoformat()`,
);
