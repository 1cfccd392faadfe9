import type { Expression } from '../syntax.ts';
import { simpleType, type FeelType } from '../types.ts';
import { parseWrittenDuration } from './temporal-text.ts';

const ESCAPE = /\\\\|(?<!\\)\\([nrtbf"'])/g;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const TYPE_ALIASES = new Map([
  ['date time', 'date and time'],
  ['year-month-duration', 'years and months duration'],
  ['day-time-duration', 'days and time duration'],
]);
const NO_TYPE: FeelType = { kind: 'simple', name: '' };

/** feel-scala knows `\b` and `\f`, and leaves `\u` as it is. */
export function unescapedAsCamunda(text: string): string {
  return text.replace(ESCAPE, (_, letter: string = '\\') => CONTROLS[letter] ?? letter);
}

/** Nothing is an instance of a name that is not exactly feel-scala's, such as `Number` or `duration`. */
export function camundaType(written: string): FeelType | undefined {
  const name = TYPE_ALIASES.get(written) ?? written;
  const type = simpleType(name);
  if (type?.kind !== 'simple') return undefined;
  return type.name === name && name !== 'duration' && name !== 'Null' ? type : NO_TYPE;
}

/** A duration that is written out may be in small letters, unlike one that is computed. */
export function writtenDuration(target: Expression, [text, ...others]: Expression[]): Expression | undefined {
  if (target.kind !== 'name' || target.name !== 'duration' || others.length > 0) return undefined;
  const value =
    text?.kind === 'literal' && typeof text.value === 'string' && parseWrittenDuration(text.value);
  return value ? { kind: 'literal', value } : undefined;
}
