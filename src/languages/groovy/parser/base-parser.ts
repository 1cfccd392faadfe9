import { CodeError } from '../../errors.ts';
import { NAME, Scanner } from '../../scanner.ts';
import type { TypeName } from './syntax.ts';

/** A line's end can end a statement, so it is not space. */
const SPACE = /(?:[^\S\n]+|\\\r?\n|\/\/.*|\/\*[^]*?(?:\*\/|$))*/y;
const LINE_END = /\n\s*/y;
const PRIMITIVE = /(?:int|long|short|byte|double|float|boolean|char|void)(?![\w$])/y;
const CLASS_NAME = /(?:[a-z_]\w*\.){0,15}[A-Z][\w$]*(?:\.[A-Z][\w$]*){0,5}(?![\w$])/y;
export const KEYWORD =
  /^(?:as|in|instanceof|def|if|else|for|while|switch|case|try|catch|finally|return|throw|throws|import|break|continue|class|new|true|false|null)$/;

/** What all parts of the parser need: line ends, brackets and the names of types. */
export class BaseParser {
  protected readonly scanner: Scanner;
  /** Inside round or square brackets, a line may begin with any operator. */
  protected isBracketed = false;
  /** The variables of the blocks round this place, in the same method. */
  private blocks: Set<string>[] = [];

  constructor(source: string) {
    this.scanner = new Scanner(source, SPACE);
  }

  protected skipLines(): void {
    while (this.scanner.take(LINE_END));
  }

  /** Goes back to where it began, if the parse gives nothing. */
  protected attempt<Result>(parse: () => Result | undefined): Result | undefined {
    const start = this.scanner.position;
    const result = parse();
    if (result === undefined) this.scanner.position = start;
    return result;
  }

  /** Takes a token that may stand on a later line. */
  protected takeAhead(token: RegExp | string): string | undefined {
    return this.attempt(() => {
      this.skipLines();
      return this.scanner.take(token);
    });
  }

  protected close(sign: string): void {
    this.skipLines();
    this.scanner.expect(sign);
  }

  protected within<Result>(isBracketed: boolean, parse: () => Result): Result {
    const outer = this.isBracketed;
    this.isBracketed = isBracketed;
    const result = parse();
    this.isBracketed = outer;
    return result;
  }

  /** Groovy lets no variable hide another. */
  protected declare<Named extends { name: string }>(variables: Named[]): Named[] {
    for (const { name } of variables) {
      if (name !== '_' && this.blocks.some((block) => block.has(name)))
        throw new CodeError('syntax', `There is already a variable "${name}" here`, this.scanner.line);
      this.blocks.at(-1)?.add(name);
    }
    return variables;
  }

  /** A method does not see the variables round it. */
  protected inBlock<Result>(variables: { name: string }[], parse: () => Result, isMethod = false): Result {
    const outer = this.blocks;
    this.blocks = [...(isMethod ? [] : outer), new Set()];
    this.declare(variables);
    const result = parse();
    this.blocks = outer;
    return result;
  }

  protected listTo<Item>(sign: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.takeAhead(sign)) {
      this.skipLines();
      items.push(this.within(true, item));
      this.skipLines();
      if (!this.scanner.sees(sign)) this.scanner.expect(',', `"," or "${sign}"`);
    }
    return items;
  }

  /** A name that is no keyword. */
  protected takeName(): string | undefined {
    return this.attempt(() => {
      const name = this.scanner.take(NAME);
      return name && !KEYWORD.test(name) ? name : undefined;
    });
  }

  /** They have no effect on a run. */
  protected skipGenerics(): void {
    this.attempt(() => {
      if (!this.scanner.take('<')) return undefined;
      for (let depth = 1; depth > 0;) {
        const sign = this.scanner.takeHere(/[\w\s,.?[\]]{0,200}[<>]/y)?.at(-1);
        if (!sign || depth > 10) return undefined;
        depth += sign === '<' ? 1 : -1;
      }
      return true;
    });
  }

  /** A class begins with a capital, by which Groovy too tells a declaration from a call. */
  protected takeType(): TypeName | undefined {
    const name = this.scanner.take(PRIMITIVE) ?? this.scanner.take(CLASS_NAME);
    if (!name) return undefined;
    this.skipGenerics();
    return name + (this.scanner.take(/(?:\[\s*\])+/y)?.replace(/\s/g, '') ?? '');
  }

  protected expectType(): TypeName {
    return this.takeType() ?? this.scanner.expect(NAME, 'a class');
  }
}
