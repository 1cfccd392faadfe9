// Text made safe for markup, scripts and addresses.
import { refuse } from '../../java/things.ts';
import { fail } from '../values.ts';

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };
const CONTROLS: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't', '\b': 'b', '\f': 'f' };

const hexOf = (sign: string, length: number): string => sign.charCodeAt(0).toString(16).padStart(length, '0');

export const forMarkup = (text: string, apostrophe: string): string =>
  text.replace(/[<>&"']/g, (sign) => ENTITIES[sign] ?? apostrophe);

export const forJava = (text: string): string =>
  text.replace(
    /["\\]|[^ -\uffff]/g,
    (sign) => `\\${CONTROLS[sign] ?? (sign < ' ' ? `u${hexOf(sign, 4)}` : sign)}`,
  );

/** Besides quotes and controls, what could end a script, a comment or CDATA together with the text round it. */
const UNSAFE_IN_SCRIPT =
  /["'\\\x7f-\x9f\u2028\u2029]|[^ -\uffff]|(?<=^|<)\/|(?<=^[\]-]?|\]\]|--)>|<(?=[!?]|$)/g;

export function forScript(text: string, isJson: boolean): string {
  return text.replace(UNSAFE_IN_SCRIPT, (sign) => {
    if (sign === "'" && isJson) return sign;
    if (CONTROLS[sign]) return `\\${CONTROLS[sign]}`;
    if (`"'\\/`.includes(sign) || (sign === '>' && !isJson)) return `\\${sign}`;
    return isJson || sign > '\xff'
      ? `\\u${hexOf(sign, 4).toUpperCase()}`
      : `\\x${hexOf(sign, 2).toUpperCase()}`;
  });
}

export function forUrl(text: string, charset: string | undefined): string {
  if (charset === undefined) fail('?url needs a charset, as in ?url("UTF-8")');
  if (!/^utf-?8$/i.test(charset)) refuse(`?url with the charset ${charset.slice(0, 40)}`);
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '?'));
}
