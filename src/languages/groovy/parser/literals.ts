import { CodeError } from '../../errors.ts';
import { BigDecimal } from '../../java/numbers/big-decimal.ts';
import {
  BigInteger,
  Double,
  Float,
  narrowest,
  parseWhole,
  type JavaNumber,
} from '../../java/numbers/numbers.ts';
import type { Scanner } from '../../scanner.ts';
import { literal, type Expression, type Step } from './syntax.ts';

export const NUMBER =
  /0x[\da-f_]+[lgi]?|0b[01_]+[lgi]?|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d+)(?:e[+-]?\d+)?[lgdfi]?/iy;
const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  b: '\b',
  f: '\f',
  s: ' ',
  '\n': '',
  '\r\n': '',
};
const DOTTED_NAME = /\$[\p{L}_][\p{L}\p{N}_]*(\.[\p{L}_][\p{L}\p{N}_]*)*/uy;

/** The sign is part of the number, so that the least Integer is one. */
export function numberOf(written: string, sign = ''): JavaNumber {
  const text = written.replaceAll('_', '').toLowerCase();
  const [, digits = '', suffix] =
    (text.startsWith('0x') ? /^(.*?)([lgi]?)$/ : /^(.*?)([lgdfi]?)$/).exec(text) ?? [];
  if (suffix === 'd') return new Double(Number(sign + digits) || 0);
  if (suffix === 'f') return new Float(Number(sign + digits) || 0);
  if (/^[^x]*[.e]/.test(digits)) return BigDecimal.parse(sign + digits);
  const radix = digits.startsWith('0x') ? 16 : digits.startsWith('0b') ? 2 : digits.startsWith('0') ? 8 : 10;
  const whole = parseWhole(sign + digits.replace(/^0[xb]/, ''), Infinity, radix);
  if (suffix === 'g') return new BigInteger(whole);
  return suffix === 'l' ? BigInt.asIntN(64, whole) : narrowest(whole);
}

function unescaped(escape: string, scanner: Scanner): string {
  const sign = escape.slice(1);
  if (/^u\w{4}/.test(sign)) return String.fromCharCode(parseInt(sign.slice(1), 16));
  if (/^[0-7]/.test(sign)) return String.fromCharCode(parseInt(sign, 8));
  if (/^[\\'"$/]$/.test(sign)) return sign;
  const known = ESCAPES[sign];
  if (known !== undefined) return known;
  throw new CodeError(
    'syntax',
    `"${escape}" means nothing in a string. For a backslash, write two`,
    scanner.line,
  );
}

function dottedName(text: string): Expression {
  const [name = '', ...members] = text.slice(1).split('.');
  const steps = members.map((member): Step => ({ kind: 'member', name: literal(member), access: '.' }));
  return { kind: 'path', start: { kind: 'name', name }, steps };
}

/** The next character of a string, or the next escape. */
function takeSign(scanner: Scanner, quote: string): string {
  if (quote === '$/') {
    const escape = scanner.takeHere(/\$[$/]/y);
    if (escape) return escape.slice(1);
  } else {
    const escape = scanner.takeHere(
      quote === '/' ? /\\(?:\/|u[\da-fA-F]{4})/y : /\\(?:u[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|\r\n|[^])/y,
    );
    if (escape) return unescaped(escape, scanner);
    if (quote.startsWith('"') && scanner.takeHere(/\$/y))
      throw new CodeError(
        'syntax',
        'A "$" in a string needs a name after it. For the sign itself, write \\$',
        scanner.line,
      );
  }
  const sign =
    scanner.takeHere(/^['"]$/.test(quote) ? /[^\n]/y : /\r\n|[^]/y) ?? scanner.fail('a closing quote');
  return sign === '\r\n' ? '\n' : sign;
}

/** Any of Groovy's kinds of string, if one comes next. `embedded` parses what follows a `${`. */
export function parseText(scanner: Scanner, embedded: () => Expression): Expression | undefined {
  const quote = scanner.take(/'{3}|"{3}|\$\/|['"/]/y);
  if (!quote) return undefined;
  const closing = quote === '$/' ? /\/\$/y : new RegExp(quote, 'y');
  const isTemplate = !quote.startsWith("'");
  const texts: string[] = [];
  const values: Expression[] = [];
  let text = '';
  while (!scanner.takeHere(closing)) {
    const name = isTemplate ? scanner.takeHere(DOTTED_NAME) : undefined;
    if (name || (isTemplate && scanner.takeHere(/\$\{/y))) {
      texts.push(text);
      values.push(name ? dottedName(name) : embedded());
      text = '';
    } else text += scanner.takeHere(/[\w ]+/y) ?? takeSign(scanner, quote);
  }
  return values.length > 0 ? { kind: 'template', texts: [...texts, text], values } : literal(text);
}
