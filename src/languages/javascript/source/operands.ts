import { isDot, type Piece } from './pieces.ts';

/** What stands between two binary operators, such as `-a.b(c)[0]`. The numbers are indexes of pieces. */
export interface Operand {
  first: number;
  /** Where it starts without its prefixes. `new` is none. */
  core: number;
  /** Each `.name`, call, index and template that follows the value, but for those that belong to `new`. */
  steps: number[];
  last: number;
}

const PREFIXES = new Set('+ - ! ~ ++ -- typeof void delete await'.split(' '));
export const isIncrement = (piece?: Piece): boolean => piece?.text === '++' || piece?.text === '--';

/** Whether `{` or `function` at this place starts a value, and not a statement. */
function wantsValue({ inside, text }: Piece, index: number): boolean {
  const previous = inside[index - 1];
  if (!previous) return text !== '{' && text !== '';
  if (previous.kind === 'keyword') return !/^(else|do|try|catch|finally|class)$/.test(previous.text);
  if (previous.text === '=>') return inside[index]?.text !== '{';
  return previous.kind === 'sign' && previous.text !== ';' && !isIncrement(previous);
}

/** The last index of the name, literal, brackets or function that starts here. */
function endOfValue(group: Piece, index: number): number | undefined {
  const piece = group.inside[index];
  if (!piece || piece.kind === 'sign' || piece.headOf || isDot(group.inside[index - 1])) return undefined;
  if (piece.text === '{') return wantsValue(group, index) ? index : undefined;
  if (piece.kind !== 'keyword') return index;
  if (piece.text !== 'function' || !wantsValue(group, index)) return undefined;
  const body = group.inside.slice(index, index + 5).findIndex(({ text }) => text === '{');
  return body < 0 ? undefined : index + body;
}

function lengthOfStep(pieces: Piece[], index: number): number {
  const piece = pieces[index];
  if (isDot(piece)) return pieces[index + 1] ? 2 : 0;
  return Number(piece?.kind === 'template' || piece?.text === '(' || piece?.text === '[');
}

function operandAt(group: Piece, first: number, core: number): Operand | undefined {
  const pieces = group.inside;
  let isNew = pieces[core]?.text === 'new';
  let last = endOfValue(group, isNew ? core + 1 : core);
  if (last === undefined) return undefined;
  const steps: number[] = [];
  for (let length; (length = lengthOfStep(pieces, last + 1)); last += length) {
    if (!isNew) steps.push(last + 1);
    else if (pieces[last + 1]?.text === '(') isNew = false;
  }
  const next = pieces[last + 1];
  if (isIncrement(next) && !next?.space.includes('\n')) last += 1;
  return { first, core, steps, last };
}

/** Those directly in the group, in their order. */
export function operandsIn(group: Piece): Operand[] {
  const operands: Operand[] = [];
  const textAt = (index: number): string => group.inside[index]?.text ?? '';
  for (let first = 0; first < group.inside.length;) {
    let core = first;
    while (PREFIXES.has(textAt(core))) core += 1;
    const operand = operandAt(group, first, core);
    if (operand) operands.push(operand);
    first = (operand?.last ?? core) + 1;
    if (operand && /^[+-]$/.test(textAt(first))) first += 1;
  }
  return operands;
}
