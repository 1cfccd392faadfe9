import type { CodeContext } from '../language.ts';
import { kindOf, type FeelValue } from './values.ts';

const MAX_KEPT = 20;
const MAX_TOLD = 3;
const QUOTED_LENGTH = 60;

export function shortened(text: string): string {
  const line = text.slice(0, QUOTED_LENGTH * 4).replace(/\s+/g, ' ');
  return line.length > QUOTED_LENGTH ? `${line.slice(0, QUOTED_LENGTH)}…` : line;
}

/** The type of a value, as a sentence names it. */
export function describeKind(value: FeelValue): string {
  if (value === null) return 'null';
  if (typeof value !== 'object' || !('kind' in value)) return `a ${kindOf(value)}`;
  const isLocal = value.kind === 'date and time' && value.time.zone === null;
  return `a ${isLocal ? 'local ' : ''}${value.kind}`;
}

/** FEEL gives null where other languages fail. These are the causes met so far, in case the result is null. */
export class NullReasons {
  private readonly reasons: string[] = [];

  note(reason: string): null {
    if (this.reasons.length < MAX_KEPT && !this.reasons.includes(reason)) this.reasons.push(reason);
    return null;
  }

  /** For operands that do not go together. One that is null already has a cause of its own, or needs none. */
  noteMisfit(operation: string, operands: FeelValue[]): null {
    if (operands.includes(null)) return null;
    return this.note(`${operation} has no result for ${operands.map(describeKind).join(' and ')}`);
  }

  /** For a part whose null the expression is ready for, such as the `x` of `is defined(x)`. */
  expected<Result>(work: () => Result): Result {
    const { length } = this.reasons;
    const result = work();
    this.reasons.length = length;
    return result;
  }

  tell(subject: string, context: CodeContext): void {
    if (this.reasons.length === 0) return;
    context.explainNull?.(`${subject} gives null: ${this.reasons.slice(0, MAX_TOLD).join('; ')}.`);
  }
}
