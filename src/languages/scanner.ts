import { CodeError } from './errors.ts';

const MAX_NESTING = 100;
const MAX_SOURCE_LENGTH = 200_000;
export const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/uy;

/** A position in source text, for parsers that pick each token by what they expect. */
export class Scanner {
  position = 0;
  private nesting = 0;
  private counted = { position: 0, line: 1 };

  constructor(
    readonly source: string,
    /** What may stand between tokens. */
    private readonly space: RegExp,
  ) {
    if (source.length > MAX_SOURCE_LENGTH) {
      throw new CodeError(
        'limit',
        `The code is longer than ${MAX_SOURCE_LENGTH.toLocaleString('en')} characters`,
      );
    }
  }

  get line(): number {
    const { counted, source } = this;
    const endsLine = (at: number): boolean =>
      source[at] === '\n' || (source[at] === '\r' && source[at + 1] !== '\n');
    while (counted.position < this.position) if (endsLine(counted.position++)) counted.line += 1;
    while (counted.position > this.position) if (endsLine(--counted.position)) counted.line -= 1;
    return counted.line;
  }

  /** Skips space, and says whether that was all. */
  isDone(): boolean {
    this.takeHere(this.space);
    return this.position >= this.source.length;
  }

  /** Takes a match of a sticky pattern with no space before it. */
  takeHere(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.source)?.[0];
    this.position += text?.length ?? 0;
    return text;
  }

  take(token: RegExp | string): string | undefined {
    const start = this.position;
    this.takeHere(this.space);
    if (typeof token === 'string' && this.source.startsWith(token, this.position)) {
      this.position += token.length;
      return token;
    }
    const text = typeof token === 'string' ? undefined : this.takeHere(token);
    if (text === undefined) this.position = start;
    return text;
  }

  sees(token: RegExp | string): boolean {
    const start = this.position;
    const isThere = this.take(token) !== undefined;
    this.position = start;
    return isThere;
  }

  expect(token: RegExp | string, wanted = `"${String(token)}"`): string {
    return this.take(token) ?? this.fail(wanted);
  }

  fail(wanted: string): never {
    const found = this.isDone()
      ? 'the end'
      : `"${/^(\w{1,30}|[^])/u.exec(this.source.slice(this.position))?.[0]}"`;
    throw new CodeError('syntax', `Expected ${wanted} but found ${found}`, this.line);
  }

  /** Items with commas between them, up to and including the closing sign. */
  list<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(close)) {
      items.push(item());
      if (!this.sees(close)) this.expect(',', `"," or "${close}"`);
    }
    return items;
  }

  nested<Result>(parse: () => Result): Result {
    if (++this.nesting > MAX_NESTING)
      throw new CodeError('limit', `The code is nested more than ${MAX_NESTING} deep`, this.line);
    const result = parse();
    this.nesting -= 1;
    return result;
  }
}
