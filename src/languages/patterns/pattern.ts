import { spend } from '../budget.ts';
import { parsePattern, type Instruction, type ParsedPattern, type Respell } from './pattern-parser.ts';

const FUEL_PER_STEP = 8;
const FUEL_PER_PATTERN_CHARACTER = 100;

export interface Match {
  start: number;
  end: number;
  /** The whole match first. Null for a group that took no part. */
  groups: (string | null)[];
  /** Where each of those begins. */
  starts: (number | undefined)[];
}

/** Saved positions, latest first, so that going back needs no copying. */
interface Saved {
  slot: number;
  position: number;
  earlier: Saved | undefined;
}

interface Thread {
  step: number;
  position: number;
  saved: Saved | undefined;
}

function positionIn(saved: Saved | undefined, slot: number): number | undefined {
  for (let entry = saved; entry; entry = entry.earlier) {
    spend(1);
    if (entry.slot === slot) return entry.position;
  }
  return undefined;
}

function groupIn(text: string, saved: Saved | undefined, group: number): string | null {
  const end = positionIn(saved, group * 2 + 1);
  return end === undefined ? null : text.slice(positionIn(saved, group * 2), end);
}

function sees(look: Instruction & { op: 'look' }, text: string, position: number): boolean {
  if (!look.isBehind) return matchAt(look.body, text, position) !== undefined;
  // With no loop in it, each instruction takes one character at most, which may be two code units.
  const isBounded = look.body.every(({ op }) => op !== 'advanced' && op !== 'repeatGroup');
  const earliest = isBounded ? Math.max(0, position - 2 * look.body.length) : 0;
  spend(look.body.length);
  for (let start = position; start >= earliest; start -= 1) {
    if (matchAt(look.body, text, start, position)) return true;
  }
  return false;
}

/** Moves the thread on by one instruction. False if the match fails there. */
function advance(thread: Thread, instruction: Instruction, text: string, untried: Thread[]): boolean {
  const { step, position, saved } = thread;
  thread.step += 1;
  switch (instruction.op) {
    case 'test': {
      instruction.matches.lastIndex = position;
      const isMatch = instruction.matches.test(text);
      thread.position = instruction.matches.lastIndex;
      return isMatch;
    }
    case 'fork':
      untried.push({ step: step + instruction.second, position, saved });
      thread.step = step + instruction.first;
      return true;
    case 'jump':
      thread.step = step + instruction.by;
      return true;
    case 'save':
      thread.saved = { slot: instruction.slot, position, earlier: saved };
      return true;
    case 'advanced':
      return positionIn(saved, instruction.slot) !== position;
    case 'repeatGroup': {
      const group = groupIn(text, saved, instruction.group);
      spend((group?.length ?? 0) / 8);
      thread.position += group?.length ?? 0;
      if (instruction.ignoresCase)
        return group?.toLowerCase() === text.slice(position, thread.position).toLowerCase();
      return group !== null && text.startsWith(group, position);
    }
    case 'look':
      return sees(instruction, text, position) !== instruction.isNegative;
  }
}

function matchAt(instructions: Instruction[], text: string, start: number, end?: number): Thread | undefined {
  const untried: Thread[] = [];
  let thread: Thread | undefined = { step: 0, position: start, saved: undefined };
  while (thread) {
    spend(FUEL_PER_STEP);
    const instruction: Instruction | undefined = instructions[thread.step];
    if (!instruction && (end === undefined || thread.position === end)) return thread;
    if (!instruction || !advance(thread, instruction, text, untried)) thread = untried.pop();
  }
  return undefined;
}

/** A regular expression, by default Java's. The host's own cannot be stopped once it backtracks; this one spends fuel. */
export class Pattern {
  readonly parsed: ParsedPattern;

  constructor(source: string, respell?: Respell) {
    spend(source.length * FUEL_PER_PATTERN_CHARACTER);
    this.parsed = parsePattern(source, respell);
  }

  matchesWhole(text: string): boolean {
    return this.matchFrom(text, 0, text.length) !== undefined;
  }

  /** The match that begins just there, and ends at `end` if that is given. */
  matchFrom(text: string, start: number, end?: number): Match | undefined {
    const thread = matchAt(this.parsed.instructions, text, start, end);
    if (!thread) return undefined;
    spend((10 + this.parsed.groups) * FUEL_PER_STEP);
    const numbers = Array.from({ length: this.parsed.groups }, (_, index) => index + 1);
    return {
      start,
      end: thread.position,
      groups: [
        text.slice(start, thread.position),
        ...numbers.map((group) => groupIn(text, thread.saved, group)),
      ],
      starts: [start, ...numbers.map((group) => positionIn(thread.saved, group * 2))],
    };
  }

  findAll(text: string, limit = Infinity): Match[] {
    const matches: Match[] = [];
    let start = 0;
    while (start <= text.length && matches.length < limit) {
      const match = this.matchFrom(text, start);
      if (match) matches.push(match);
      const width = (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
      start = Math.max(start + width, match?.end ?? 0);
    }
    return matches;
  }
}
