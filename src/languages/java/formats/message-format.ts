import { spend } from '../../budget.ts';
import { counted } from '../../sizes.ts';
import { isInstance, type ClassDefinition } from '../classes.ts';
import { isNumber, toDouble } from '../numbers/numbers.ts';
import { descend, joined, textOf } from '../objects.ts';
import { illegalArgument } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';
import { DATE, DATE_STYLES, dateFormat, formatWith, styledFormat } from './dates.ts';
import { formatNamed, NUMBER_STYLES, standardFormat } from './decimal-format.ts';
import { DEFAULT_LOCALE, type Locale } from './locale.ts';
import { asNumber } from './number-format-classes.ts';

const MESSAGE_FORMAT = 'java.text.MessageFormat';

interface Slot {
  index: number;
  /** `args` are for a choice, whose texts may have slots of their own. */
  fill(argument: NonNullable<Thing>, args: Thing[]): string;
}

function formatFor(part: 'Date' | 'Time', style: string, locale: Locale): Thing {
  const name = style.trim().toLowerCase() || 'medium';
  return DATE_STYLES.includes(name) ? styledFormat(part, [name], locale) : dateFormat(style, locale);
}

function plainText(argument: NonNullable<Thing>, locale: Locale): string {
  if (isNumber(argument)) return standardFormat('number', locale).format(argument);
  if (!isInstance(argument, DATE)) return textOf(argument);
  return formatWith(styledFormat('DateTime', ['short', 'short'], locale), argument);
}

function choiceOf(style: string, locale: Locale): Slot['fill'] {
  const choices = style.split('|').map((choice) => {
    const [, limit, relation, text] = /^\s*(-?\d+(?:\.\d+)?)\s*([#<])([^#<'≤]*)$/.exec(choice) ?? [];
    if (text === undefined) return refuse(`the choice "${choice.slice(0, 40)}" in a MessageFormat`);
    return { limit: Number(limit), isAbove: relation === '<', text };
  });
  for (const [index, { limit, isAbove }] of choices.entries()) {
    const previous = choices[index - 1];
    if (previous && (limit < previous.limit || (limit === previous.limit && (previous.isAbove || !isAbove))))
      illegalArgument(`Choice Pattern incorrect: ${style}`);
  }
  return (argument, args) => {
    const value = toDouble(asNumber(argument));
    const reached = counted(choices).findLast(({ limit, isAbove }) =>
      isAbove ? value > limit : value >= limit,
    );
    const text = (reached ?? choices[0])?.text ?? '';
    return text.includes('{') ? descend(() => new MessageFormat(text, locale).format(args)) : text;
  };
}

function fillerOf(type: string, style: string, locale: Locale): Slot['fill'] {
  const kind = type.trim().toLowerCase();
  if (kind === '') return (argument) => plainText(argument, locale);
  if (kind === 'choice') return choiceOf(style, locale);
  if (kind === 'date' || kind === 'time')
    return (argument) => formatWith(formatFor(kind === 'date' ? 'Date' : 'Time', style, locale), argument);
  if (kind !== 'number') illegalArgument(`unknown format type: ${type}`);
  const name = style.trim().toLowerCase();
  const isStyle = name !== 'number' && NUMBER_STYLES.some((one) => one === name);
  const format = formatNamed(name === '' ? 'number' : isStyle ? name : style, locale);
  return (argument) => format.format(asNumber(argument));
}

function slotOf(inside: string, locale: Locale): Slot {
  const [index = '', type = '', ...style] = inside.split(',');
  if (!/^[+-]?\d{1,4}$/.test(index)) illegalArgument(`can't parse argument number: ${index}`);
  if (Number(index) < 0) illegalArgument(`negative argument number: ${index}`);
  return { index: Number(index), fill: fillerOf(type, style.join(','), locale) };
}

/** Where the slot that begins at `start` has its closing brace. */
function endOfSlot(pattern: string, start: number): number {
  let depth = 0;
  let isQuoted = false;
  for (let index = start; index < pattern.length; index += 1) {
    const sign = pattern[index];
    if (sign === "'") isQuoted = !isQuoted;
    else if (!isQuoted && sign === '{') depth += 1;
    else if (!isQuoted && sign === '}' && --depth === 0) return index;
  }
  return depth > 1
    ? refuse('a MessageFormat with braces left open')
    : illegalArgument('Unmatched braces in the pattern.');
}

class MessageFormat extends JavaObject {
  readonly className = MESSAGE_FORMAT;
  private readonly parts: (string | Slot)[] = [];

  constructor(pattern: string, locale: Locale) {
    super();
    spend(pattern.length * 20);
    let isQuoted = false;
    for (let index = 0; index < pattern.length; index += 1) {
      const sign = pattern.charAt(index);
      if (sign === "'" && pattern[index + 1] === "'") this.parts.push(pattern.charAt(index++));
      else if (sign === "'") isQuoted = !isQuoted;
      else if (sign !== '{' || isQuoted) this.parts.push(sign);
      else {
        const end = endOfSlot(pattern, index);
        this.parts.push(slotOf(pattern.slice(index + 1, end), locale));
        index = end;
      }
    }
  }

  format(args: Thing[]): string {
    return joined(this.parts, '', (part) => {
      if (typeof part === 'string') return part;
      const argument = args[part.index];
      if (argument === undefined) return `{${part.index}}`;
      return argument === null ? 'null' : part.fill(argument, args);
    });
  }
}

export const MESSAGE_FORMAT_CLASS: ClassDefinition = {
  name: MESSAGE_FORMAT,
  statics: staticsOf({
    'new(String)': (pattern) => new MessageFormat(pattern, DEFAULT_LOCALE),
    'new(String, Locale)': (pattern, locale: Locale) => new MessageFormat(pattern, locale),
    // A lone null stands for no array of arguments.
    'format(String, ...)': (pattern, ...args) =>
      new MessageFormat(pattern, DEFAULT_LOCALE).format(args.length === 1 && args[0] === null ? [] : args),
  }),
  methods: methodsOf<MessageFormat>()({ 'format(Object[])': (format, args) => format.format(args) }),
};
