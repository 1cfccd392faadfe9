import { spend } from '../../budget.ts';
import { counted } from '../../sizes.ts';
import { entryOf } from '../../values.ts';
import { JavaMap } from '../collections/map.ts';
import { joined, textOf } from '../objects.ts';
import type { Thing } from '../things.ts';
import { asData, kindOfData, sizeOfData } from './data.ts';

const FUEL_PER_VALUE = 30;
const SHORT_ESCAPES: Record<string, string> = {
  '"': '\\"',
  '\\': '\\\\',
  '/': '\\/',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

/** Where one library's writer differs from another's. */
export interface Writing {
  /** Finds each character that is escaped. */
  escaped: RegExp;
  hasCapitalHex?: boolean;
  number?(number: Thing): string;
  layout?: Layout;
}

export interface Layout {
  indent: string;
  colon: string;
  /** What stands between the brackets, where the items have no lines of their own. */
  padding?(isArray: boolean, size: number): string | undefined;
}

export function quoted(text: string, { escaped, hasCapitalHex }: Writing): string {
  const body = counted(text).replace(escaped, (sign) => {
    spend(16);
    const hex = sign.charCodeAt(0).toString(16).padStart(4, '0');
    return entryOf(SHORT_ESCAPES, sign) ?? `\\u${hasCapitalHex ? hex.toUpperCase() : hex}`;
  });
  return `"${body}"`;
}

function writeContainer(data: JavaMap | Thing[], writing: Writing, margin: string): string {
  const { layout } = writing;
  const isArray = Array.isArray(data);
  const size = sizeOfData(data);
  const padding = layout ? layout.padding?.(isArray, size) : '';
  const inner = padding === undefined ? margin + layout?.indent : margin;
  const [before, after] =
    padding === undefined ? [`\n${inner}`, `\n${margin}`] : [padding, size ? padding : ''];
  const body = isArray
    ? joined(data, `,${before}`, (item) => writeJson(item, writing, inner))
    : joined(
        data.entries(),
        `,${before}`,
        ({ key, value }) =>
          quoted(textOf(key), writing) + (layout?.colon ?? ':') + writeJson(value, writing, inner),
      );
  return isArray ? `[${before}${body}${after}]` : `{${before}${body}${after}}`;
}

export function writeJson(given: Thing, writing: Writing, margin = ''): string {
  spend(FUEL_PER_VALUE);
  const data = asData(given);
  if (typeof data === 'string') return quoted(data, writing);
  if (data instanceof JavaMap || Array.isArray(data)) return writeContainer(data, writing, margin);
  return writing.number && kindOfData(data) === 'NUMBER' ? writing.number(data) : textOf(data);
}
