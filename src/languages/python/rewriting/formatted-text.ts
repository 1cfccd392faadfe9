import { CodeError } from '../../errors.ts';
import type { Token } from './tokens.ts';

const ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[^])/g;
const ESCAPED: Record<string, string> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const PART_OF_EXPRESSION = /"[^"]*"|'[^']*'|[=!<>]=|[^]/y;
const MAX_NESTING_OF_FIELDS = 2;

function unescaped(text: string): string {
  return text.replace(ESCAPE, (escape) => {
    const sign = escape.charAt(1);
    if (/[0-7]/.test(sign)) return String.fromCodePoint(parseInt(escape.slice(1), 8));
    return escape.length > 2
      ? String.fromCodePoint(parseInt(escape.slice(2), 16))
      : (ESCAPED[sign] ?? escape);
  });
}

/** MicroPython's own f-strings know only a part of the syntax, so each becomes a call. */
class FormattedText {
  private position = 0;

  constructor(
    private readonly body: string,
    private readonly isRaw: boolean,
    private readonly line: number,
    private readonly rewrite: (expression: string) => string,
  ) {}

  /** Up to the end, or inside a field up to the end of its format. */
  parts(depth = 0): string {
    const parts: string[] = [];
    for (;;) {
      const plain = this.take(depth ? /[^{}]*/y : /(?:[^{}]|\{\{|\}\})*/y).replace(/([{}])\1/g, '$1');
      if (plain) parts.push(JSON.stringify(this.isRaw ? plain : unescaped(plain)));
      if (!this.take(/\{/y)) break;
      if (depth >= MAX_NESTING_OF_FIELDS) this.fail('its fields are nested too deeply');
      parts.push(this.field(depth));
    }
    if (depth === 0 && this.position < this.body.length) this.fail('a single "}" is not allowed');
    return parts.length === 0 ? '""' : parts.join(' + ');
  }

  private field(depth: number): string {
    const expression = this.expression();
    const label = this.take(/=\s*/y);
    const conversion = this.take(/![rsa]/y).slice(1);
    const format = this.take(/:/y) ? this.parts(depth + 1) : undefined;
    if (!this.take(/\}/y)) this.fail('a "}" is missing');
    const shownBy = conversion || (label && format === undefined ? 'r' : '');
    const value = this.rewrite(`(${expression})`);
    const call = `_format_(${shownBy ? `_shown_("${shownBy}", ${value})` : value}, ${format ?? '""'})`;
    return label ? `${JSON.stringify(expression + label)} + ${call}` : call;
  }

  private expression(): string {
    const start = this.position;
    let depth = 0;
    for (;;) {
      const part = this.take(PART_OF_EXPRESSION) || this.fail('a "}" is missing');
      if (depth === 0 && /^[}:!=]$/.test(part)) break;
      if (/^[([{]$/.test(part)) depth += 1;
      else if (/^[)\]}]$/.test(part)) depth -= 1;
    }
    this.position -= 1;
    const expression = this.body.slice(start, this.position);
    return expression.trim() ? expression : this.fail('a field is empty');
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.body)?.[0] ?? '';
    this.position += text.length;
    return text;
  }

  private fail(problem: string): never {
    throw new CodeError('syntax', `In the f-string, ${problem}`, this.line);
  }
}

export const isFormatted = ({ kind, source }: Token): boolean => kind === 'text' && /^r?f/i.test(source);

/** An expression for an f-string, with as many lines as that has. */
export function formattedText({ source, line }: Token, rewrite: (expression: string) => string): string {
  const [opening = '', prefix = '', quote = ''] = /^(\w+)("""|'''|"|')/.exec(source) ?? [];
  if (!source.slice(opening.length).endsWith(quote))
    throw new CodeError('syntax', 'The f-string has no closing quote', line);
  const body = source.slice(opening.length, -quote.length);
  const call = new FormattedText(body, /r/i.test(prefix), line, rewrite).parts();
  return `(${call}${'\n'.repeat(Math.max(0, source.split('\n').length - call.split('\n').length))})`;
}
