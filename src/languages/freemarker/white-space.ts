// A line that has only tags and comments leaves nothing in the output: neither its indentation nor its line break.
// FreeMarker tidies block by block, and what it has changed or dropped counts for the next text. So does this.
import { refuse } from '../java/things.ts';
import type { Element, ElementOf } from './syntax.ts';

type Text = ElementOf<'text'>;

/** A text, an interpolation or a tag such as `<#t>`, with the lines that it is on. */
interface Piece {
  element: Element;
  first: number;
  last: number;
  isAmidDefinitions: boolean;
  /** The macros and captures that it is in. What is inside them is not seen from outside. */
  enclosures: Element[];
}

const DEFINITIONS = new Set(['macro', 'assign', 'setting', 'comment']);
const LINE_BREAK = /\r\n?|\n/;

const isBlank = (text: string): boolean => !/[^\0- ]/.test(text);
const startOfLastLine = (text: string): number =>
  Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;

/** A break at the very end starts no line. */
const lineCountOf = (text: string): number => text.replace(/(\r\n?|\n)$/, '').split(LINE_BREAK).length;

/** 0 if it has no line break. */
function endOfFirstLine(text: string): number {
  const match = LINE_BREAK.exec(text);
  return match ? match.index + match[0].length : 0;
}

function blocksIn(element: Element): Element[][] {
  if ('branches' in element) return element.branches.map(({ body }) => body);
  if ('otherwise' in element) return [element.body, element.otherwise];
  return 'body' in element ? [element.body] : [];
}

/** The two ends of the template count as definitions. */
function areDefinitions(siblings: (Element | undefined)[], isTop: boolean): boolean {
  return siblings.every((sibling) => (sibling ? DEFINITIONS.has(sibling.kind) : isTop));
}

/** White space alone is dropped between definitions and comments. */
function isVoid(element: Element, isAmidDefinitions: boolean): boolean {
  if (element.kind === 'compress') return element.body.length === 0;
  if (element.kind !== 'text') return element.kind === 'trim';
  return element.text === '' || (isAmidDefinitions && isBlank(element.text));
}

function* piecesIn(block: Element[], enclosures: Element[], isTop = false): Iterable<Piece> {
  for (const [index, element] of block.entries()) {
    const { kind, line } = element;
    const isAmidDefinitions = areDefinitions([block[index - 1], block[index + 1]], isTop);
    const piece = { element, first: line, last: line, isAmidDefinitions, enclosures };
    if (kind === 'text') yield { ...piece, last: line + lineCountOf(element.text) - 1 };
    if (kind === 'interpolation') yield { ...piece, last: element.endLine };
    if (kind === 'trim') yield piece;
    const inner = kind === 'macro' || kind === 'capture' ? [...enclosures, element] : enclosures;
    for (const body of blocksIn(element)) yield* piecesIn(body, inner);
  }
}

/** Whether any of them writes on its own first line (`start`) or its last (`end`). */
function writeOnLine(pieces: Piece[], side: 'start' | 'end'): boolean {
  return pieces.some(({ element, isAmidDefinitions }) => {
    if (isVoid(element, isAmidDefinitions)) return false;
    if (element.kind !== 'text' || !LINE_BREAK.test(element.text)) return true;
    const { text } = element;
    return !isBlank(
      side === 'start' ? text.slice(0, endOfFirstLine(text)) : text.slice(startOfLastLine(text)),
    );
  });
}

const hasTag = (pieces: Piece[], ...names: string[]): boolean =>
  pieces.some(({ element }) => element.kind === 'trim' && names.includes(element.name));

/** `<#t>`, `<#lt>` and `<#rt>` trim the line that they are on. */
function followTags(element: Text, before: Piece[], after: Piece[]): void {
  const trimsNextLine = hasTag(after, 't', 'lt');
  if (trimsNextLine) {
    const start = startOfLastLine(element.text);
    element.text = element.text.slice(0, start) + element.text.slice(start).trimStart();
  }
  if (!hasTag(before, 't', 'rt')) return;
  const end = endOfFirstLine(element.text);
  const [line, rest] = [element.text.slice(0, end).trimEnd(), element.text.slice(end)];
  const keepsRest = !line || !isBlank(rest) || (!trimsNextLine && writeOnLine(after, 'end'));
  element.text = line + (keepsRest ? rest : '');
}

function stripEnds(element: Text, before: Piece[], after: Piece[]): void {
  const { text } = element;
  const [firstEnd, lastStart] = [endOfFirstLine(text), startOfLastLine(text)];
  const keepsFirst =
    hasTag(before, 't', 'rt', 'nt') || !isBlank(text.slice(0, firstEnd)) || writeOnLine(before, 'end');
  const keepsLast =
    hasTag(after, 't', 'lt', 'nt') || !isBlank(text.slice(lastStart)) || writeOnLine(after, 'start');
  element.text = text.slice(keepsFirst ? 0 : firstEnd, keepsLast ? undefined : lastStart);
}

class Tidying {
  private readonly pieces: Piece[];
  private readonly indexes: Map<Element, number>;
  private readonly dropped = new Set<Element>();

  constructor(private readonly top: Element[]) {
    this.pieces = [...piecesIn(top, [], true)];
    this.indexes = new Map(this.pieces.map(({ element }, index) => [element, index]));
  }

  tidy(block: Element[]): void {
    for (const element of block) {
      if (element.kind === 'text') this.strip(element);
      for (const body of blocksIn(element)) this.tidy(body);
      // FreeMarker strips the #else of such a list by other rules.
      if (element.kind === 'list' && element.body.length === 0 && element.otherwise.length > 0)
        refuse('a <#list> with nothing before its <#else>', element.line);
    }
    let count = 0;
    for (const [index, element] of block.entries()) {
      const isAmidDefinitions = areDefinitions([block[count - 1], block[index + 1]], block === this.top);
      if (isVoid(element, isAmidDefinitions)) this.dropped.add(element);
      else block[count++] = element;
    }
    block.length = count;
    for (const [index, element] of block.entries()) {
      const piece = this.pieces[this.indexes.get(element) ?? -1];
      if (piece) piece.isAmidDefinitions = areDefinitions([block[index - 1], block[index + 1]], false);
    }
  }

  /** The text that opens a template is left as it is, but for the tags that trim. */
  private strip(element: Text): void {
    const opensTemplate = element === this.top[0];
    // FreeMarker finds the start of a line by its column, which a tab has already passed.
    if (!LINE_BREAK.test(element.text) && (!opensTemplate || element.text.startsWith('\t'))) return;
    const [before, after] = [this.neighboursOf(element, -1), this.neighboursOf(element, 1)];
    followTags(element, before, after);
    if (!opensTemplate) stripEnds(element, before, after);
  }

  /** The pieces that share its first line (`step` -1) or its last (1). */
  private neighboursOf(element: Text, step: 1 | -1): Piece[] {
    const index = this.indexes.get(element) ?? 0;
    const own = this.pieces[index];
    const neighbours: Piece[] = [];
    for (let at = index + step; ; at += step) {
      const piece = this.pieces[at];
      if (!own || !piece || (step < 0 ? piece.last !== own.first : piece.first !== own.last))
        return neighbours;
      const isSeen = piece.enclosures.every((one) => own.enclosures.includes(one));
      if (isSeen && !this.dropped.has(piece.element)) neighbours.push(piece);
    }
  }
}

/** Changes the template in place. */
export function stripWhiteSpace(body: Element[]): void {
  new Tidying(body).tidy(body);
}
