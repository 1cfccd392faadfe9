// A line that has only tags and comments leaves nothing in the output: neither its indentation nor its line break.
import type { Element, ElementOf } from './syntax.ts';

type Text = ElementOf<'text'>;

/** A text, an interpolation or a tag such as `<#t>`, with the lines that it is on. */
interface Piece {
  element: Element;
  first: number;
  last: number;
  /** Whether it stands between definitions or comments, where white space alone is dropped. */
  isAmidDefinitions: boolean;
  /** The macros and captures that it is in. What is inside them is not seen from outside. */
  enclosures: Element[];
}

const DEFINITIONS = new Set(['macro', 'assign', 'setting', 'comment']);
const LINE_BREAK = /\r\n?|\n/;

const isBlank = (text: string): boolean => !/[^\0- ]/.test(text);
const startOfLastLine = (text: string): number => Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;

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

function* piecesIn(block: Element[], enclosures: Element[], isTop = false): Iterable<Piece> {
  const isDefinition = (sibling: Element | undefined): boolean => (sibling ? DEFINITIONS.has(sibling.kind) : isTop);
  for (const [index, element] of block.entries()) {
    const { kind, line } = element;
    const isAmidDefinitions = isDefinition(block[index - 1]) && isDefinition(block[index + 1]);
    const piece = { element, first: line, last: line, isAmidDefinitions, enclosures };
    if (kind === 'text') yield { ...piece, last: line + element.text.slice(0, -1).split('\n').length - 1 };
    if (kind === 'interpolation') yield { ...piece, last: element.endLine };
    if (kind === 'trim') yield piece;
    const inner = kind === 'macro' || kind === 'capture' ? [...enclosures, element] : enclosures;
    for (const body of blocksIn(element)) yield* piecesIn(body, inner);
  }
}

function isDropped({ element, isAmidDefinitions }: Piece): boolean {
  return element.kind === 'text' && (element.text === '' || (isAmidDefinitions && isBlank(element.text)));
}

/** Whether it puts anything on the line that it shares with what follows it (`end`) or comes before it (`start`). */
function writesOnLine(piece: Piece, side: 'start' | 'end'): boolean {
  if (piece.element.kind !== 'text') return piece.element.kind === 'interpolation';
  if (isDropped(piece)) return false;
  const { text } = piece.element;
  if (endOfFirstLine(text) === 0) return true;
  return !isBlank(side === 'start' ? text.slice(0, endOfFirstLine(text)) : text.slice(startOfLastLine(text)));
}

/** The pieces that share its first line (`step` -1) or its last (1). */
function neighboursOf(pieces: Piece[], index: number, step: 1 | -1): Piece[] {
  const { first = 0, last = 0, enclosures = [] } = pieces[index] ?? {};
  const neighbours: Piece[] = [];
  for (let at = index + step; ; at += step) {
    const piece = pieces[at];
    if (!piece || (step < 0 ? piece.last !== first : piece.first !== last)) return neighbours;
    if (piece.enclosures.every((one) => enclosures.includes(one))) neighbours.push(piece);
  }
}

const hasTag = (pieces: Piece[], ...names: string[]): boolean =>
  pieces.some(({ element }) => element.kind === 'trim' && names.includes(element.name));

function trimFirstLine(element: Text, after: Piece[]): void {
  const end = endOfFirstLine(element.text);
  const [line, rest] = [element.text.slice(0, end).trimEnd(), element.text.slice(end)];
  const keepsRest = !line || !isBlank(rest) || (!hasTag(after, 't', 'lt') && after.some((one) => writesOnLine(one, 'end')));
  element.text = line + (keepsRest ? rest : '');
}

function stripText(element: Text, before: Piece[], after: Piece[], opensTemplate: boolean): void {
  if (hasTag(after, 't', 'lt')) {
    const start = startOfLastLine(element.text);
    element.text = element.text.slice(0, start) + element.text.slice(start).trimStart();
  }
  if (hasTag(before, 't', 'rt')) trimFirstLine(element, after);
  if (opensTemplate) return;
  const { text } = element;
  const [firstEnd, lastStart] = [endOfFirstLine(text), startOfLastLine(text)];
  const dropsFirst =
    !hasTag(before, 't', 'rt', 'nt') && isBlank(text.slice(0, firstEnd)) && !before.some((one) => writesOnLine(one, 'end'));
  const dropsLast =
    !hasTag(after, 't', 'lt', 'nt') && isBlank(text.slice(lastStart)) && !after.some((one) => writesOnLine(one, 'start'));
  element.text = text.slice(dropsFirst ? firstEnd : 0, dropsLast ? lastStart : undefined);
}

/** Changes the texts of the template in place. */
export function stripWhiteSpace(body: Element[]): void {
  const pieces = [...piecesIn(body, [], true)];
  for (const [index, { element }] of pieces.entries()) {
    const opensTemplate = element === body[0];
    if (element.kind === 'text' && (opensTemplate || LINE_BREAK.test(element.text)))
      stripText(element, neighboursOf(pieces, index, -1), neighboursOf(pieces, index, 1), opensTemplate);
  }
  for (const piece of pieces) if (piece.element.kind === 'text' && isDropped(piece)) piece.element.text = '';
}
