import { hexToBytes } from '@noble/hashes/utils.js';
import { spend } from '../../../budget.ts';
import { reserveItems } from '../../../sizes.ts';
import type { ClassDefinition } from '../../classes.ts';
import { raise } from '../../raise.ts';
import { staticsOf } from '../../signatures.ts';
import { refuse } from '../../things.ts';
import { charsetOf, UTF_8, type Charset } from '../bytes/charsets.ts';

const FUEL_PER_RUN = 100;

/** `unsafe` is global, and finds runs of the characters that are to be escaped. */
export function percentEncoded(text: string, unsafe: RegExp, charset: Charset = UTF_8): string {
  reserveItems(text.length);
  return text.replace(unsafe, (run) => {
    spend(FUEL_PER_RUN + run.length * 20);
    return Array.from(charset.encode(run), (byte) => `%${byte.toString(16).padStart(2, '0')}`)
      .join('')
      .toUpperCase();
  });
}

export function percentDecoded(text: string, charset: Charset = UTF_8): string {
  reserveItems(text.length);
  return text.replace(/%[\da-f]{2}(?:%[\da-f]{2})*/gi, (run) => {
    spend(FUEL_PER_RUN);
    return charset.decode(hexToBytes(run.replaceAll('%', '')));
  });
}

const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;

const encodeForm = (text: string, charset: string | Charset = UTF_8): string =>
  percentEncoded(text, /[^\w.* -]+/g, charsetOf(charset)).replaceAll(' ', '+');

function decodeForm(text: string, charset: string | Charset = UTF_8): string {
  const broken = text.search(BROKEN_ESCAPE);
  if (broken < 0) return percentDecoded(text.replaceAll('+', ' '), charsetOf(charset));
  const digits = text.slice(broken + 1, broken + 3);
  if (digits.length < 2)
    raise('IllegalArgumentException', 'URLDecoder: Incomplete trailing escape (%) pattern');
  if (/^[+-]|[^ -~]/.test(digits)) refuse(`a way to decode "%${digits}"`);
  const where = `Error at index ${digits.search(/[^\da-f]/i)} in: "${digits}"`;
  return raise(
    'IllegalArgumentException',
    `URLDecoder: Illegal hex characters in escape (%) pattern - ${where}`,
  );
}

/** Spring works on all the bytes of the text, which comes to the same only where ASCII is itself. */
function springsCharset(given: string | Charset): Charset {
  const charset = charsetOf(given);
  return charset.name.startsWith('UTF-16') ? refuse(`UriUtils in ${charset.name}`) : charset;
}

function decodeAsSpring(text: string, charset: string | Charset): string {
  if (text.includes('%') && (BROKEN_ESCAPE.test(text) || /[^ -~]/.test(text)))
    refuse(`a way for UriUtils to decode "${text.slice(0, 40)}"`);
  return percentDecoded(text, springsCharset(charset));
}

/** By method of Spring's, what RFC 3986 does not allow in that part of an address. */
const UNSAFE_IN_PART: Record<string, RegExp> = {
  encode: /[^\w.~-]+/g,
  encodePath: /[^\w.~!$&'()*+,;=:@/-]+/g,
  encodePathSegment: /[^\w.~!$&'()*+,;=:@-]+/g,
  encodeQuery: /[^\w.~!$&'()*+,;=:@/?-]+/g,
  encodeFragment: /[^\w.~!$&'()*+,;=:@/?-]+/g,
  // Spring 4 also escaped the plus.
  encodeQueryParam: /[^\w.~!$'()*+,;:@/?-]+/g,
};

const SPRINGS_ENCODERS = Object.entries(UNSAFE_IN_PART).flatMap(([name, unsafe]) => {
  const encode = (text: string | null, charset: string | Charset): string | null =>
    text && percentEncoded(text, unsafe, springsCharset(charset));
  return ['String', 'Charset'].map((type) => [`${name}(String?, ${type})`, encode] as const);
});

export const PERCENT_CLASSES: ClassDefinition[] = [
  {
    name: 'java.net.URLEncoder',
    statics: staticsOf({
      'encode(String)': encodeForm,
      'encode(String, String)': encodeForm,
      'encode(String, Charset)': encodeForm,
      'encode(String?, Object)': (text) =>
        text === null
          ? raise('NullPointerException', null, { explanation: 'URLEncoder cannot encode null' })
          : refuse('URLEncoder.encode without a character set'),
    }),
  },
  {
    name: 'java.net.URLDecoder',
    statics: staticsOf({
      'decode(String)': decodeForm,
      'decode(String, String)': decodeForm,
      'decode(String, Charset)': decodeForm,
    }),
  },
  {
    name: 'org.springframework.web.util.UriUtils',
    statics: {
      ...staticsOf(Object.fromEntries(SPRINGS_ENCODERS)),
      ...staticsOf({ 'decode(String, String)': decodeAsSpring, 'decode(String, Charset)': decodeAsSpring }),
    },
  },
];
