// QuickJS cannot tell Java's objects when a method is called or what is added to them, and has one kind of number.
// So code is given calls to prelude/operators.js, on its own lines.
import { isIncrement, operandsIn, type Operand } from './operands.ts';
import { isDot, readPieces, somePiece, sourceOf, type Piece } from './pieces.ts';

/** How much is rewritten. Each has all of the one before: method calls, then sums and tests, then Nashorn's numbers. */
export type Extent = 'calls' | 'sums' | 'nashorn';

/** Each nests a call, and QuickJS cannot nest deeply. Later steps still find the methods that Java's classes list. */
const MAX_REWRITTEN_STEPS = 40;
const OWN_OBJECTS = /^(Math|JSON|Object|Array|Reflect|Promise|console|super)$/;
const ARITHMETIC = /^([-+*/%]|\*\*)$/;
const BINARY = /^([-+*/%&|^<>=?]|[<>=!]=+|\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%]=|in|instanceof)$/;
const BINDS_TIGHTER_THAN_AND = /^([-+*/%&|^<>]|[<>=!]=+|\*\*|<<|>>>?|in|instanceof)$/;
const LATER_SYNTAX = /^(=>|\.\.\.|\?\.|\?\?|\*\*|let|const|class|await|yield|of)$/;

class Rewriter {
  private readonly pieces: Piece[];
  /** The pieces' texts as they were written. */
  private readonly signs: string[];
  private readonly operands: Operand[];
  private readonly byFirst: Map<number, Operand>;
  /** Where each `a && b` whose value is used starts, by where it ends. */
  private readonly conjunctions = new Map<number, number>();

  constructor(
    private readonly group: Piece,
    private readonly extent: Extent,
  ) {
    this.pieces = group.inside;
    this.signs = group.inside.map(({ text }) => text);
    this.operands = operandsIn(group);
    this.byFirst = new Map(this.operands.map((operand) => [operand.first, operand]));
  }

  /** What is wrapped first ends up innermost. */
  rewrite(): void {
    for (const piece of this.pieces) if (piece.inside.length > 0) new Rewriter(piece, this.extent).rewrite();
    for (const operand of this.operands) this.rewriteSteps(operand);
    if (this.extent !== 'calls') {
      for (const operand of this.operands) this.rewriteOperand(operand);
      for (const chain of this.chains()) this.rewriteArithmetic(chain);
      for (const [last, first] of this.conjunctions) this.wrap(first, last, '$and');
      for (const operand of this.operands.toReversed()) this.rewriteAssignment(operand);
    }
    this.pieces.forEach((piece, index) => piece.headOf === 'for' && this.rewriteLoop(piece, index));
  }

  private textAt(index: number): string {
    return this.signs[index] ?? '';
  }

  private change(index: number, text: string): void {
    Object.assign(this.pieces[index] ?? {}, { text });
  }

  private wrap(first: number, last: number, name: string, closing = ')', pieces = this.pieces): void {
    const [start, end] = [pieces[first], pieces[last]];
    if (!start || !end) return;
    start.before = ` ${name}(${start.before}`;
    end.after += closing;
  }

  private rewriteSteps({ core, steps, last }: Operand): void {
    if (this.textAt(core) === 'new' && this.extent !== 'calls')
      this.wrap(core, (steps[0] ?? last + 1) - 1, '$made');
    let isOptional = false;
    for (const step of steps.slice(0, MAX_REWRITTEN_STEPS)) {
      const [piece, name] = [this.pieces[step], this.textAt(step + 1)];
      isOptional ||= piece?.text === '?.';
      if (piece?.text === '[' && this.extent === 'nashorn') {
        this.wrap(core, step - 1, '$at', '');
        Object.assign(piece, { text: ', (', closing: piece.closing.replace(/\]$/, '))[$key]') });
      }
      const isCall = isDot(piece) && this.textAt(step + 2) === '(' && /^[^#([]/.test(name);
      if (!isCall || (step === core + 1 && OWN_OBJECTS.test(this.textAt(core)))) continue;
      const isGivenLiteral = this.pieces[step + 2]?.inside.every(({ kind }) => /number|sign/.test(kind));
      const takesBoxed = name === 'valueOf' && this.extent === 'nashorn' && !isGivenLiteral;
      this.wrap(core, step - 1, takesBoxed ? '$onBoxed' : '$on', `, '${name}')`);
      if (isOptional) this.change(step, '?.');
    }
  }

  private rewriteOperand(operand: Operand): void {
    const { first, core, last } = operand;
    const prefix = first < core ? this.textAt(core - 1) : '';
    if (this.extent === 'nashorn') {
      const isNumeral = this.pieces[core]?.kind === 'number';
      const isCountedAfter = isIncrement(this.pieces[last]);
      const counted = isCountedAfter || /\+\+|--/.test(prefix);
      const place = counted ? this.placeOf(core, isCountedAfter ? last - 1 : last) : undefined;
      if (place)
        this.wrap(isCountedAfter ? core : core - 1, last, '$counted', `, ${place} = $double(${place}))`);
      else if (isNumeral ? this.textAt(core).includes('.') : /^[+-]$/.test(prefix))
        this.wrap(isNumeral ? first : core - 1, last, '$double');
    }
    if (prefix === '!') this.wrap(core, last, '$truth');
    else if (first === core && this.isTested(operand)) this.rewriteTest(operand);
  }

  private rewriteTest(operand: Operand): void {
    const end = this.textAt(operand.last + 1) === '&&' ? this.endOfConjunction(operand) : undefined;
    const isValue = end !== undefined && !this.endsTest(end);
    this.wrap(operand.first, operand.last, isValue ? '$andLeft' : '$truth');
    if (isValue && !this.conjunctions.has(end)) this.conjunctions.set(end, operand.first);
  }

  private endOfConjunction(start: Operand): number | undefined {
    for (let operand = this.byFirst.get(start.first); operand; operand = this.byFirst.get(operand.last + 2)) {
      const sign = this.textAt(operand.last + 1);
      if (sign !== '&&' && !BINDS_TIGHTER_THAN_AND.test(sign)) return operand.last;
    }
    return undefined;
  }

  private isTested({ first, last }: Operand): boolean {
    return !BINDS_TIGHTER_THAN_AND.test(this.textAt(first - 1)) && this.endsTest(last);
  }

  private endsTest(last: number): boolean {
    const endsHead = last === this.pieces.length - 1 && /^(if|while)$/.test(this.group.headOf ?? '');
    const endsLoopTest =
      this.group.headOf === 'for' && this.textAt(last + 1) === ';' && this.signs.indexOf(';') < last;
    return endsHead || endsLoopTest || /^(&&|\|\||\?)$/.test(this.textAt(last + 1));
  }

  /** Operands with arithmetic between them. Nashorn works out those that are all numerals beforehand. */
  private chains(): Operand[][] {
    const chains: Operand[][] = [];
    for (const operand of this.operands) {
      const chain = chains.at(-1);
      const follows =
        chain?.at(-1)?.last === operand.first - 2 && ARITHMETIC.test(this.textAt(operand.first - 1));
      if (chain && follows) chain.push(operand);
      else chains.push([operand]);
    }
    return chains.filter((chain) => chain.some(({ core }) => this.pieces[core]?.kind !== 'number'));
  }

  private rewriteArithmetic([start, ...rest]: Operand[]): void {
    const end = rest.at(-1);
    if (!start || !end) return;
    const signs = rest.map(({ first }) => first - 1).filter((index) => /^[+-]$/.test(this.textAt(index)));
    const endsInSum = this.textAt(signs.at(-1) ?? -1) === '+';
    // A long text is a chain of calls, since QuickJS cannot nest them deeply.
    const isSum = (place: number): boolean => this.textAt(signs[place] ?? -1) === '+';
    for (const [place, sign] of signs.entries()) {
      if (!isSum(place)) continue;
      const isChained = isSum(place - 1);
      this.change(sign, isChained ? ').plus(' : ',');
      const last = (signs[place + 1] ?? end.last + 1) - 1;
      if (!isSum(place + 1))
        this.wrap(start.first, last, isChained ? '$sums' : '$sum', isChained ? ').sum' : ')');
    }
    if (!endsInSum && this.extent === 'nashorn') this.wrap(start.first, end.last, '$double');
  }

  private rewriteAssignment({ first, last }: Operand): void {
    const [, sign] = /^([-+*/%])=$/.exec(this.textAt(last + 1)) ?? [];
    if (!sign || (sign !== '+' && this.extent !== 'nashorn')) return;
    const [place, end] = [this.placeOf(first, last), this.pieces[this.endOfExpression(last + 2) ?? -1]];
    if (!place || !end) return;
    this.change(last + 1, sign === '+' ? `= $sum(${place},` : `= $double(${place} ${sign} (`);
    end.after += sign === '+' ? ')' : '))';
  }

  /** The source of what is assigned to, if it can be written twice. */
  private placeOf(first: number, last: number): string | undefined {
    const inside = this.pieces.slice(first, last + 1);
    const hasEffect = ({ text }: Piece): boolean => /^(\(|\+\+|--|.?=)$/.test(text);
    const source = inside.map(sourceOf).join('').slice(inside[0]?.space.length);
    return somePiece({ ...this.group, inside }, hasEffect) || source.includes('\n') ? undefined : source;
  }

  /** Undefined if it holds what is not understood here, such as an arrow function. */
  private endOfExpression(first: number): number | undefined {
    let openQuestions = 0;
    for (let operand = this.byFirst.get(first); operand; operand = this.byFirst.get(operand.last + 2)) {
      const sign = this.textAt(operand.last + 1);
      if (sign === '?') openQuestions += 1;
      else if (sign === ':' && openQuestions > 0) openQuestions -= 1;
      else if (sign === '=>') return undefined;
      else if (!BINARY.test(sign)) return operand.last;
    }
    return undefined;
  }

  private rewriteLoop({ inside }: Piece, index: number): void {
    const isForEach = this.textAt(index - 1) === 'each';
    const place = inside.findIndex(({ text, kind }) => text === 'in' && kind === 'keyword');
    const keyword = inside[place];
    if (!keyword || inside.some(({ text }) => text === ';') || (!isForEach && this.extent !== 'nashorn'))
      return;
    if (isForEach) this.change(index - 1, '');
    keyword.text = 'of';
    this.wrap(place + 1, inside.length - 1, isForEach ? '$valuesOf' : '$keysOf', ')', inside);
  }
}

export function rewritten(source: string, extent: Extent): string {
  const whole = readPieces(source);
  new Rewriter(whole, extent).rewrite();
  return sourceOf(whole);
}

/** Nashorn has ECMAScript 5, so such code is written for GraalJS. */
export function hasLaterSyntax(source: string): boolean {
  return somePiece(readPieces(source), ({ kind, text }) => {
    if (kind === 'name') return text === 'async';
    return kind === 'template' || (kind === 'number' ? text.endsWith('n') : LATER_SYNTAX.test(text));
  });
}
