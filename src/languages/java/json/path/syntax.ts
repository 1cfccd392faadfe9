// JSONPath as Jayway's library has it, which Spin uses. It is older than RFC 9535, and gives other results.
import { spend } from '../../../budget.ts';
import type { Thing } from '../../things.ts';

const FUEL_PER_FAULT = 1000;

export type Step =
  | { kind: 'names'; names: string[] }
  | { kind: 'indexes'; indexes: number[] }
  | { kind: 'slice'; from?: number; to?: number }
  | { kind: 'wildcard' }
  | { kind: 'scan' }
  | { kind: 'filter'; test: Test }
  | { kind: 'function'; name: string };

export interface Path {
  /** It begins with `$`, and not with `@`. */
  isFromRoot: boolean;
  steps: Step[];
}

export type Operand = { path: Path } | { literal: Thing };

export type Test =
  | { kind: 'all' | 'any'; tests: Test[] }
  | { kind: 'not'; test: Test }
  | { kind: 'exists'; path: Path }
  | { kind: 'comparison'; operator: string; left: Operand; right: Operand };

/** One of Jayway's exceptions, most of which it catches itself. */
export class PathFault extends Error {
  constructor(
    readonly exception: 'PathNotFoundException' | 'InvalidPathException' | 'JsonPathException',
    message: string,
  ) {
    super(message);
    spend(FUEL_PER_FAULT);
  }
}
