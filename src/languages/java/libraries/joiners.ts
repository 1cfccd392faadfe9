// StringJoiner, and its opposite.
import { counted, reserveItems } from '../../sizes.ts';
import type { ClassDefinition } from '../classes.ts';
import { add } from '../collections/changes.ts';
import { joined, textOf } from '../objects.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { JavaObject, type Thing } from '../things.ts';

class Joiner extends JavaObject {
  readonly className = 'java.util.StringJoiner';
  readonly parts: Thing[] = [];
  whenEmpty: string | undefined;

  constructor(
    private readonly separator: string,
    private readonly prefix = '',
    private readonly suffix = '',
  ) {
    super();
  }

  override toString(): string {
    if (this.parts.length === 0 && this.whenEmpty !== undefined) return this.whenEmpty;
    return counted(this.prefix + joined(this.parts, this.separator, textOf) + this.suffix);
  }
}

/** The runs between any of the separators, which may be tokens too. */
export function tokensOf(text: string, separators: string, keepsSeparators = false): string[] {
  reserveItems(text.length + separators.length);
  const signs = new Set(separators);
  const tokens = [''];
  for (const sign of text) {
    if (signs.has(sign)) tokens.push(keepsSeparators ? sign : '', '');
    else tokens[tokens.length - 1] += sign;
  }
  return tokens.filter(Boolean);
}

class Tokenizer extends JavaObject {
  readonly className = 'java.util.StringTokenizer';
  /** The next is the last. */
  readonly left: string[];

  constructor(text: string, separators = ' \t\n\r\f', keepsSeparators = false) {
    super();
    this.left = tokensOf(text, separators, keepsSeparators).reverse();
  }

  next(): string {
    return this.left.pop() ?? raise('NoSuchElementException', null);
  }

  override *items(): Iterable<Thing> {
    while (this.isTrue()) yield this.next();
  }

  override isTrue(): boolean {
    return this.left.length > 0;
  }
}

export const JOINER_CLASSES: ClassDefinition[] = [
  {
    name: 'java.util.StringJoiner',
    statics: staticsOf({
      'new(CharSequence)': (separator) => new Joiner(separator),
      'new(CharSequence, CharSequence, CharSequence)': (...texts) => new Joiner(...texts),
    }),
    methods: methodsOf<Joiner>()({
      'add(CharSequence?)': (joiner, part) => add(joiner.parts, part) && joiner,
      'setEmptyValue(CharSequence)': (joiner, whenEmpty) => Object.assign(joiner, { whenEmpty }),
      'length()': (joiner) => String(joiner).length,
    }),
  },
  {
    name: 'java.util.StringTokenizer',
    statics: staticsOf({
      'new(String)': (text) => new Tokenizer(text),
      'new(String, String)': (...args) => new Tokenizer(...args),
      'new(String, String, boolean)': (...args) => new Tokenizer(...args),
    }),
    methods: methodsOf<Tokenizer>()({
      'hasMoreTokens()': (tokenizer) => tokenizer.isTrue(),
      'hasMoreElements()': (tokenizer) => tokenizer.isTrue(),
      'nextToken()': (tokenizer) => tokenizer.next(),
      'nextElement()': (tokenizer) => tokenizer.next(),
      'countTokens()': ({ left }) => left.length,
    }),
  },
];
