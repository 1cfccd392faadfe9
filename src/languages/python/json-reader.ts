import { MAX_DEPTH, tooNested } from '../bounds.ts';
import { spend } from '../budget.ts';
import type { Value } from '../values.ts';
import { bitsOf } from './encoding.ts';

const FUEL_PER_VALUE = 20;
const SPACE = /[ \t\n\r]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|NaN|-?Infinity/y;
/** From the space on, but for the quote and the backslash. */
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

class Mistake extends Error {}

/** `JSON.parse` would reorder keys that are numbers, round long ones, and word its faults otherwise. */
class JsonReader {
  position = 0;

  constructor(private readonly text: string) {}

  whole(): string {
    const value = this.value(0);
    this.take(SPACE);
    if (this.position < this.text.length) throw new Mistake('Extra data');
    return value;
  }

  private value(depth: number): string {
    spend(FUEL_PER_VALUE);
    if (depth > MAX_DEPTH) throw tooNested();
    if (this.takeSign('[')) return `[${this.items(']', () => this.value(depth + 1))}]`;
    if (this.takeSign('{')) return this.entries(depth + 1);
    if (this.text[this.position] === '"') return this.string();
    const word = this.take(/true|false|null/y) || this.take(NUMBER);
    if (!word) throw new Mistake('Expecting value');
    return /^(-?\d+|[a-z]+)$/.test(word)
      ? word
      : JSON.stringify({ float: bitsOf(Number(word)), digits: word });
  }

  private entries(depth: number): string {
    const keys: string[] = [];
    const entries = this.items('}', () => this.entry(depth, keys));
    return `{"entries":[${entries}]${new Set(keys).size < keys.length ? ',"repeats":true' : ''}}`;
  }

  private entry(depth: number, keys: string[]): string {
    this.take(SPACE);
    if (this.text[this.position] !== '"')
      throw new Mistake('Expecting property name enclosed in double quotes');
    const key = this.string();
    keys.push(key);
    if (!this.takeSign(':')) throw new Mistake("Expecting ':' delimiter");
    return `${key},${this.value(depth)}`;
  }

  private items(end: string, item: () => string): string {
    if (this.takeSign(end)) return '';
    const items = [item()];
    while (!this.takeSign(end)) {
      if (!this.takeSign(',')) throw new Mistake("Expecting ',' delimiter");
      items.push(item());
    }
    return items.join();
  }

  private string(): string {
    const start = this.position++;
    do this.take(PLAIN_TEXT);
    while (this.take(ESCAPE));
    const rest = this.text.slice(this.position, this.position + 2);
    if (rest.startsWith('"')) return JSON.stringify(JSON.parse(this.text.slice(start, ++this.position)));
    if (rest === '' || rest === '\\') {
      this.position = start;
      throw new Mistake('Unterminated string starting at');
    }
    if (!rest.startsWith('\\')) throw new Mistake('Invalid control character at');
    if (rest !== '\\u') throw new Mistake('Invalid \\escape');
    this.position += 1;
    throw new Mistake('Invalid \\uXXXX escape');
  }

  private takeSign(sign: string): boolean {
    this.take(SPACE);
    const isThere = this.text[this.position] === sign;
    if (isThere) this.position += 1;
    return isThere;
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.text)?.[0] ?? '';
    this.position += text.length;
    return text;
  }
}

/** The JSON of the value as `encode` would write it, or a list of what is wrong and where. */
export function readJsonForPython(text: string): Value {
  const reader = new JsonReader(text);
  try {
    return reader.whole();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return [error.message, Array.from(text.slice(0, reader.position)).length];
  }
}
