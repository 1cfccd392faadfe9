import { spend } from '../../budget.ts';
import { counted } from '../../sizes.ts';
import { entryOf } from '../../values.ts';
import { add } from '../collections/changes.ts';
import { JavaMap } from '../collections/map.ts';
import { checkDigits } from '../numbers/big-decimal.ts';
import { narrowest } from '../numbers/numbers.ts';
import { descend } from '../objects.ts';
import type { Thing } from '../things.ts';

const FUEL_PER_VALUE = 40;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;
const BARE_NAME = /[A-Za-z_]\w*/y;
const BLANKS = /[ \t\r\n]*/y;
const FOUR_HEX_DIGITS = /[\da-fA-F]{4}/y;
const ESCAPES: Record<string, string> = {
  '"': '"',
  '\\': '\\',
  '/': '/',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

export interface Flaw {
  text: string;
  index: number;
  expected: 'a value' | 'a name' | 'a colon' | 'a comma' | 'the rest of a text' | 'an escape' | 'the end';
}

/** Where one library's reader differs from another's. */
export interface Reading {
  number(digits: string): Thing;
  fail(flaw: Flaw): never;
  newMap?(): JavaMap;
  /** Takes single quotes, and names without quotes. */
  isLenient?: boolean;
  /** Whether what follows the first value is passed over. */
  ignoresRest?: boolean;
  onDuplicate?(key: string): void;
}

export function describeFlaw({ text, index, expected }: Flaw): string {
  const found = index < text.length ? JSON.stringify(text.slice(index, index + 12)) : 'the end';
  return `${found} at character ${index + 1}, where JSON needs ${expected}`;
}

/** An Integer, a Long or a BigInteger. Undefined if it has a point or an exponent. */
export function findWholeNumber(digits: string): Thing | undefined {
  if (/[.eE]/.test(digits)) return undefined;
  return digits.length < 10 ? Number(digits) | 0 : narrowest(BigInt(digits));
}

class Reader {
  private index = 0;

  constructor(
    private readonly text: string,
    private readonly reading: Reading,
  ) {}

  document(): Thing {
    const data = this.value();
    const end = this.index;
    const isClosed = /["'\]}]/.test(this.text.charAt(end - 1));
    if (this.peek() === '') return data;
    return this.reading.ignoresRest && (isClosed || this.index > end) ? data : this.fail('the end');
  }

  private fail(expected: Flaw['expected']): never {
    return this.reading.fail({ text: this.text, index: this.index, expected });
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text)?.[0];
    this.index += found?.length ?? 0;
    return found;
  }

  private peek(): string {
    if (this.text.charAt(this.index) <= ' ') this.take(BLANKS);
    return this.text.charAt(this.index);
  }

  private takeSign(sign: string): boolean {
    const isThere = this.peek() === sign;
    if (isThere) this.index += 1;
    return isThere;
  }

  private seesQuote(): boolean {
    const sign = this.peek();
    return sign === '"' || (sign === "'" && this.reading.isLenient === true);
  }

  private value(): Thing {
    spend(FUEL_PER_VALUE);
    if (this.seesQuote()) return this.quoted();
    if (this.takeSign('{')) return descend(() => this.object());
    if (this.takeSign('[')) return descend(() => this.array());
    const digits = this.take(NUMBER);
    if (digits !== undefined) {
      checkDigits(digits.length);
      return this.reading.number(digits);
    }
    const word = this.take(WORD) ?? this.fail('a value');
    return word === 'null' ? null : word === 'true';
  }

  private object(): JavaMap {
    const map = this.reading.newMap?.() ?? new JavaMap();
    if (this.takeSign('}')) return map;
    do {
      const key = this.name();
      if (!this.takeSign(':')) this.fail('a colon');
      if (this.reading.onDuplicate && map.entryOf(key)) this.reading.onDuplicate(key);
      map.put(key, this.value());
    } while (this.takeSign(','));
    return this.takeSign('}') ? map : this.fail('a comma');
  }

  private name(): string {
    if (this.seesQuote()) return this.quoted();
    return (this.reading.isLenient ? this.take(BARE_NAME) : undefined) ?? this.fail('a name');
  }

  private array(): Thing[] {
    const items: Thing[] = [];
    if (this.takeSign(']')) return items;
    do add(items, this.value());
    while (this.takeSign(','));
    return this.takeSign(']') ? items : this.fail('a comma');
  }

  private quoted(): string {
    const { text } = this;
    const quote = text.charAt(this.index);
    let read = '';
    let start = (this.index += 1);
    for (let sign; (sign = text.charAt(this.index)) !== quote;) {
      if (sign < ' ') this.fail('the rest of a text');
      this.index += 1;
      if (sign !== '\\') continue;
      read += text.slice(start, this.index - 1) + this.escaped();
      start = this.index;
    }
    this.index += 1;
    return read + text.slice(start, this.index - 1);
  }

  private escaped(): string {
    spend(8);
    const sign = this.text.charAt(this.index);
    const plain = sign === "'" && this.reading.isLenient ? sign : entryOf(ESCAPES, sign);
    if (plain === undefined && sign !== 'u') this.fail('an escape');
    this.index += 1;
    return plain ?? String.fromCharCode(parseInt(this.take(FOUR_HEX_DIGITS) ?? this.fail('an escape'), 16));
  }
}

/** Unlike `JSON.parse`, this keeps the digits of numbers and the order of keys. */
export function readJson(text: string, reading: Reading): Thing {
  return new Reader(counted(text), reading).document();
}
