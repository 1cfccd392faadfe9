import type { Match } from '../../patterns/pattern.ts';
import { counted } from '../../sizes.ts';
import type { ClassDefinition } from '../classes.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { JavaObject, stringArray, type Thing } from '../things.ts';
import type { TextBuilder } from './builder.ts';
import { FLAGS, Regex } from './regex.ts';

export class Matcher extends JavaObject {
  readonly className = 'java.util.regex.Matcher';
  private last: Match | undefined;
  private searchFrom = 0;
  /** How much of the text `appendReplacement` has copied. */
  copied = 0;

  constructor(
    readonly regex: Regex,
    readonly text: string,
  ) {
    super();
  }

  get match(): Match {
    return this.last ?? raise('IllegalStateException', 'No match found');
  }

  reset(searchFrom = 0): this {
    Object.assign(this, { last: undefined, searchFrom, copied: 0 });
    return this;
  }

  find(): boolean {
    let match: Match | undefined;
    for (let start = this.searchFrom; !match && start <= this.text.length; start += 1)
      match = this.regex.pattern.matchFrom(this.text, start);
    return this.keep(match);
  }

  matchesFromStart(end?: number): boolean {
    return this.keep(this.regex.pattern.matchFrom(this.text, 0, end));
  }

  group(number: number): string | null {
    const group = this.match.groups[number];
    return group === undefined ? raise('IndexOutOfBoundsException', `No group ${number}`) : group;
  }

  startOf(number: number): number {
    return this.group(number) === null ? -1 : (this.match.starts[number] ?? -1);
  }

  /** As Groovy goes through it: each match as its text, or as the list of its groups if it has any. */
  override *items(): Iterable<Thing> {
    this.reset();
    while (this.find()) yield this.match.groups.length > 1 ? [...this.match.groups] : this.group(0);
  }

  /** Groovy 2.4 looks for the next match, so a test uses one up. */
  override isTrue(): boolean {
    return this.find();
  }

  override toString(): string {
    const lastMatch = this.last?.groups[0] ?? '';
    return `java.util.regex.Matcher[pattern=${this.regex.source} region=0,${this.text.length} lastmatch=${lastMatch}]`;
  }

  private keep(match: Match | undefined): boolean {
    this.last = match;
    if (match) this.searchFrom = match.end + Number(match.end === match.start);
    return match !== undefined;
  }
}

export function replaceMatches(regex: Regex, text: string, replacement: string, limit?: number): string {
  return regex.replace(text, (match) => regex.expand(replacement, match), limit);
}

const quoteReplacement = (text: string): string => counted(text).replace(/[\\$]/g, '\\$&');

export const REGEX_CLASSES: ClassDefinition[] = [
  {
    name: 'java.util.regex.Pattern',
    fields: Object.fromEntries(Object.entries(FLAGS).map(([name, bit]) => [name, () => bit])),
    methods: methodsOf<Regex>()({
      'pattern()': ({ source }) => source,
      'matcher(CharSequence)': (regex, text) => new Matcher(regex, text),
      'split(CharSequence)': (regex, text) => stringArray(regex.split(text)),
      'split(CharSequence, int)': (regex, text, limit) => stringArray(regex.split(text, limit)),
    }),
    statics: staticsOf({
      'compile(String)': (source) => new Regex(source),
      'compile(String, int)': (source, flags) => new Regex(source, flags),
      'matches(String, CharSequence)': (source, text) => new Regex(source).pattern.matchesWhole(text),
      'quote(String)': (text) => `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
    }),
  },
  {
    name: 'java.util.regex.Matcher',
    statics: staticsOf({ 'quoteReplacement(String)': quoteReplacement }),
    methods: methodsOf<Matcher>()({
      'find()': (matcher) => matcher.find(),
      'find(int)': (matcher, from) => matcher.reset(from).find(),
      'matches()': (matcher) => matcher.matchesFromStart(matcher.text.length),
      'lookingAt()': (matcher) => matcher.matchesFromStart(),
      'reset()': (matcher) => matcher.reset(),
      'pattern()': ({ regex }) => regex,
      'groupCount()': ({ regex }) => regex.pattern.parsed.groups,
      'group()': (matcher) => matcher.group(0),
      'group(int)': (matcher, number) => matcher.group(number),
      'group(String)': (matcher, name) => matcher.match.groups[matcher.regex.groupNumber(name)],
      'start()': ({ match }) => match.start,
      'end()': ({ match }) => match.end,
      'start(int)': (matcher, number) => matcher.startOf(number),
      'end(int)': (matcher, number) => matcher.startOf(number) + (matcher.group(number)?.length ?? 0),
      'replaceAll(String)': ({ regex, text }, replacement) => replaceMatches(regex, text, replacement),
      'replaceFirst(String)': ({ regex, text }, replacement) => replaceMatches(regex, text, replacement, 1),
      'appendReplacement(AbstractStringBuilder, String)': (matcher, builder: TextBuilder, replacement) => {
        const { text, copied, match, regex } = matcher;
        builder.append(text.slice(copied, match.start) + regex.expand(replacement, match));
        return Object.assign(matcher, { copied: match.end });
      },
      'appendTail(AbstractStringBuilder)': ({ text, copied }, builder: TextBuilder) =>
        builder.append(text.slice(copied)),
    }),
  },
];
