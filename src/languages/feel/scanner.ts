import { CodeError } from '../errors.ts';
import { unescapedAsCamunda } from './camunda/syntax.ts';
import { parseDecimal, type FeelNumber } from './decimals.ts';
import { normalName, type KnownNames } from './names.ts';
import type { Variant } from './variants.ts';

const WORD_START = String.raw`\p{L}\p{Extended_Pictographic}_$`;
const WORD_PART = String.raw`${WORD_START}\p{N}\p{M}`;
const WORD_REST = `[${WORD_PART}?]*(?:['’][${WORD_PART}]+)*`;
const KEYWORD = `(?:and|or|in|between|instance|then|else|return|satisfies)(?![${WORD_PART}])`;

const BLANK = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const RARE_SPACE = /[\u0085\u180e\u200b]/;
const WORDS = new RegExp(
  `(?!${KEYWORD})[${WORD_START}]${WORD_REST}(?:\\s+(?!${KEYWORD})[${WORD_PART}]${WORD_REST})*`,
  'uy',
);
const WORD = new RegExp(`[${WORD_PART}]+`, 'uy');
const KEY = new RegExp(`[${WORD_START}][${WORD_PART}\\s?./'’+*-]*(?=:)`, 'uy');
const QUOTED_NAME = /`[^`]*`/y;
const NUMBER = /(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const STRING = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"/y;
const SYMBOL = /\*\*|\.\.|->|[<>!=]=|&&|\|\||[^]/uy;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|U(0[\da-fA-F]{5}|10[\da-fA-F]{4})|([nrt"'\\]))/g;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

const HINTS = new Map([
  ['==', 'FEEL compares with a single ='],
  ['&&', 'FEEL writes "and"'],
  ['||', 'FEEL writes "or"'],
  ['!', 'FEEL writes not(...)'],
  ["'", 'FEEL puts text in double quotes'],
  ['"', 'the text has no closing quote'],
]);

/** FEEL has three spaces that JavaScript's patterns do not count as such. */
function withPlainSpaces(source: string): string {
  if (!RARE_SPACE.test(source)) return source;
  return source.replace(
    new RegExp(`("(?:\\\\[^]|[^"\\\\])*"?)|${RARE_SPACE.source}`, 'g'),
    (_, text?: string) => text ?? ' ',
  );
}

/** Reads on demand, because where a name ends depends on what is expected and on the names known so far. */
export class Scanner {
  position = 0;
  private readonly source: string;
  private counted = { position: 0, line: 1 };

  constructor(
    source: string,
    readonly names: KnownNames,
    readonly variant: Variant,
  ) {
    this.source = variant === 'earlier' ? source : withPlainSpaces(source);
    this.moveTo(0);
  }

  get isAtEnd(): boolean {
    return this.position >= this.source.length;
  }

  get line(): number {
    const from = this.counted.position <= this.position ? this.counted : { position: 0, line: 1 };
    const breaks = this.source.slice(from.position, this.position).split('\n').length - 1;
    this.counted = { position: this.position, line: from.line + breaks };
    return this.counted.line;
  }

  /** The next word or symbol, which stays unread. */
  peek(): string {
    return this.look(WORD) ?? this.look(SYMBOL) ?? '';
  }

  accept(token: string): boolean {
    if (!this.source.startsWith(token, this.position) || this.peek() !== token) return false;
    this.moveTo(this.position + token.length);
    return true;
  }

  acceptOneOf<Token extends string>(tokens: readonly Token[]): Token | undefined {
    return tokens.find((token) => this.accept(token));
  }

  expect(token: string): void {
    if (!this.accept(token)) throw this.fault(`"${token}"`);
  }

  /** Reads items between commas, up to and including `close`. */
  sequence<Item>(close: string, readItem: () => Item): Item[] {
    if (this.accept(close)) return [];
    const items = this.separated(readItem);
    this.expect(close);
    return items;
  }

  separated<Item>(readItem: () => Item): Item[] {
    const items = [readItem()];
    while (this.accept(',')) items.push(readItem());
    return items;
  }

  number(): FeelNumber | undefined {
    const text = this.take(NUMBER);
    if (text === undefined) return undefined;
    return this.variant === 'earlier' ? Number(text) : (parseDecimal(text) ?? undefined);
  }

  /** An escape that FEEL does not know, such as a pattern's `\d`, stays as it is. */
  string(): string | undefined {
    const unescape = (_: string, short?: string, long?: string, letter = ''): string => {
      const code = short ?? long;
      return code ? String.fromCodePoint(parseInt(code, 16)) : (CONTROLS[letter] ?? letter);
    };
    const text = this.take(STRING)?.slice(1, -1);
    return text && this.variant === 'camunda' ? unescapedAsCamunda(text) : text?.replace(ESCAPE, unescape);
  }

  isAtKnownName(): boolean {
    return this.names.longestAt(this.source, this.position) >= 0;
  }

  /** The longest known name, or all words up to a keyword if those are longer. */
  name(): string | undefined {
    const quoted = this.take(QUOTED_NAME);
    if (quoted) return quoted.slice(1, -1);
    const start = this.position;
    const end = Math.max(this.names.longestAt(this.source, start), start + (this.look(WORDS)?.length ?? 0));
    if (end === start) return undefined;
    this.moveTo(end);
    return normalName(this.source.slice(start, end));
  }

  expectName(): string {
    const name = this.name() ?? this.take(WORD);
    if (name === undefined) throw this.fault('a name');
    return name;
  }

  /** A name that a colon follows, which may therefore hold anything. The colon is read too. */
  key(): string | undefined {
    const start = this.position;
    const key = this.take(QUOTED_NAME)?.slice(1, -1) ?? this.take(KEY);
    if (key !== undefined && this.accept(':'))
      return this.variant === 'camunda' ? key.trim() : normalName(key);
    this.position = start;
    return undefined;
  }

  fault(expected: string): CodeError {
    const found = this.peek();
    const hint = HINTS.has(found) ? `: ${HINTS.get(found)}` : '';
    const but = this.isAtEnd ? 'the expression ends' : `found "${found.slice(0, 40)}"`;
    return new CodeError('syntax', `Expected ${expected}, but ${but}${hint}`, this.line);
  }

  private look(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.exec(this.source)?.[0];
  }

  private take(pattern: RegExp): string | undefined {
    const text = this.look(pattern);
    if (text !== undefined) this.moveTo(this.position + text.length);
    return text;
  }

  private moveTo(position: number): void {
    this.position = position;
    for (let blank = this.look(BLANK); blank; blank = this.look(BLANK)) this.position += blank.length;
    if (this.source.startsWith('/*', this.position)) {
      throw new CodeError('syntax', 'The comment has no closing */', this.line);
    }
  }
}
