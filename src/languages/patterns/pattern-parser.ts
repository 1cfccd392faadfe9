import { spend } from '../budget.ts';
import { CodeError } from '../errors.ts';

/** One step of a match. Targets are relative, so that a run of instructions can be repeated as it is. */
export type Instruction =
  | { op: 'test'; matches: RegExp }
  | { op: 'fork'; first: number; second: number }
  | { op: 'jump'; by: number }
  | { op: 'save'; slot: number }
  | { op: 'advanced'; slot: number }
  | { op: 'repeatGroup'; group: number; ignoresCase?: boolean }
  | { op: 'look'; body: Instruction[]; isBehind: boolean; isNegative: boolean };

export interface ParsedPattern {
  instructions: Instruction[];
  groups: number;
  /** The numbers of the groups that have names. */
  names: ReadonlyMap<string, number>;
}

/** JavaScript's spelling of a character or anchor, where the pattern's own language reads it differently. */
export type Respell = (atom: string) => string | undefined;

const MAX_INSTRUCTIONS = 20_000;
const MAX_NESTING = 50;
const ATOM = /\[\^?\]?(?:\\[^]|[^\]\\])*\]|\\[pP]\{\w+\}|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\[^]|[^[\\*+?]/uy;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})([?+]?)/y;
const GROUP_KIND = /\?(?::|<?[=!]|<\w+>)/y;
const JAVA_ONLY = new Map([
  ['\\A', '(?<![^])'],
  ['\\z', '(?![^])'],
  ['\\Z', '(?=\\n?(?![^]))'],
  ['\\h', '[\\t\\p{Zs}]'],
  ['\\R', '\\r\\n|[\\n\\r]'],
  ['\\p{Alpha}', '[a-zA-Z]'],
  ['\\p{Digit}', '\\d'],
  ['\\p{Alnum}', '[a-zA-Z\\d]'],
  ['\\p{Upper}', '[A-Z]'],
  ['\\p{Lower}', '[a-z]'],
  ['\\p{Space}', '\\s'],
  ['\\p{Punct}', '[!-/:-@[-`{-~]'],
]);

const fork = (stay: number, leave: number, isLazy: boolean): Instruction =>
  isLazy ? { op: 'fork', first: leave, second: stay } : { op: 'fork', first: stay, second: leave };

const times = (count: number, part: Instruction[]): Instruction[] =>
  Array.from({ length: count }, () => part).flat();

export const asInJava: Respell = (atom) => JAVA_ONLY.get(atom);

/** Java lets any sign be escaped, which JavaScript's Unicode mode does not. */
export function forJavaScript(atom: string): string {
  const byCode = (sign: string): string => `\\u{${sign.codePointAt(0)?.toString(16)}}`;
  if (/^[{}\]]$/.test(atom)) return byCode(atom);
  return atom
    .replace(/^(\[\^?)\]/, '$1\\]')
    .replace(/\\([^])/gu, (escape, sign: string) => (/[a-z\d]/i.test(sign) ? escape : byCode(sign)))
    .replace(/(\\[dswDSW])-/g, '$1\\-')
    .replace(/(?<!\\)-(\\[dswDSW])/g, '\\-$1');
}

class PatternParser {
  private position = 0;
  private loops = 0;
  private readonly flags: string;
  groups = 0;
  readonly names = new Map<string, number>();

  constructor(
    private readonly source: string,
    private readonly respell: Respell,
  ) {
    this.flags = `uy${[...new Set(this.take(/\(\?([ims]+)\)/y)?.[1])].join('')}`;
  }

  whole(): Instruction[] {
    const instructions = this.alternatives(0);
    return this.position < this.source.length ? this.refuse() : instructions;
  }

  private refuse(): never {
    throw new CodeError(
      'runtime',
      `The regular expression "${this.source.slice(0, 80)}" is not understood at character ${this.position + 1}`,
    );
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.source);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  private checkSize(size: number): void {
    if (size > MAX_INSTRUCTIONS) throw new CodeError('limit', 'The regular expression is too large');
    spend(size * 4);
  }

  private alternatives(depth: number): Instruction[] {
    if (depth > MAX_NESTING) this.refuse();
    let all = this.sequence(depth);
    while (this.take(/\|/y)) {
      const next = this.sequence(depth);
      all = [fork(1, all.length + 2, false), ...all, { op: 'jump', by: next.length + 1 }, ...next];
      this.checkSize(all.length);
    }
    return all;
  }

  private sequence(depth: number): Instruction[] {
    const all: Instruction[] = [];
    while (!'|)'.includes(this.source[this.position] ?? ')')) {
      all.push(...this.repeated(this.take(/\(/y) ? this.group(depth) : this.atom()));
      this.checkSize(all.length);
    }
    return all;
  }

  private group(depth: number): Instruction[] {
    const kind = this.take(GROUP_KIND)?.[0] ?? '';
    const group = /^$|>$/.test(kind) ? ++this.groups : 0;
    if (kind.endsWith('>')) this.names.set(kind.slice(2, -1), group);
    const body = this.alternatives(depth + 1);
    if (!this.take(/\)/y)) this.refuse();
    if (group) return [{ op: 'save', slot: group * 2 }, ...body, { op: 'save', slot: group * 2 + 1 }];
    return kind === '?:'
      ? body
      : [{ op: 'look', body, isBehind: kind[1] === '<', isNegative: kind.endsWith('!') }];
  }

  /** One character or anchor, which the host's expressions can test without backtracking. */
  private atom(): Instruction[] {
    const atom = this.take(ATOM)?.[0] ?? this.refuse();
    if (/^\\[1-9]$/.test(atom)) return [{ op: 'repeatGroup', group: Number(atom[1]) }];
    // Read as plain characters, Java's intersection of classes would match the wrong text.
    if (atom.includes('&&[')) this.refuse();
    try {
      return [{ op: 'test', matches: new RegExp(this.respell(atom) ?? forJavaScript(atom), this.flags) }];
    } catch {
      return this.refuse();
    }
  }

  private repeated(body: Instruction[]): Instruction[] {
    const match = this.take(QUANTIFIER);
    if (!match) return body;
    const [, sign, from, comma, to, mode] = match;
    const least = sign ? Number(sign === '+') : Number(from);
    const isEndless = sign ? sign !== '?' : Boolean(comma) && !to;
    const most = isEndless || sign ? least + 1 : Number(to ?? from);
    if (most < least) this.refuse();
    this.checkSize((body.length + 1) * most);
    const isLazy = mode === '?';
    if (!isEndless)
      return [...times(least, body), ...times(most - least, [fork(1, body.length + 1, isLazy), ...body])];
    // Negative slots note where a turn began, so that one that matches nothing ends the loop.
    const slot = -++this.loops;
    const turn: Instruction[] = [{ op: 'save', slot }, ...body, { op: 'advanced', slot }];
    return [
      ...times(least, body),
      fork(1, turn.length + 2, isLazy),
      ...turn,
      { op: 'jump', by: -turn.length - 1 },
    ];
  }
}

export function parsePattern(source: string, respell = asInJava): ParsedPattern {
  const parser = new PatternParser(source, respell);
  return { instructions: parser.whole(), groups: parser.groups, names: parser.names };
}
