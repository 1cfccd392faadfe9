import type { Value } from '../../values.ts';

export interface Parameter {
  name: string;
  fallback?: Expression;
}

export type Step =
  | { kind: 'member'; name: Expression; access: '.' | '?.' | '*.'; args?: Expression[] }
  | { kind: 'index'; index: Expression }
  | { kind: 'invoke'; args: Expression[] };

export type Expression =
  | { kind: 'literal'; value: Value }
  | { kind: 'template'; parts: Expression[] }
  | { kind: 'name'; name: string }
  | { kind: 'class'; name: string }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'map'; entries: [key: Expression, value: Expression][] }
  /** With no parameters written, a closure has `it`. */
  | { kind: 'closure'; parameters: Parameter[]; body: Statement[] }
  | { kind: 'new'; name: string; args: Expression[] }
  | { kind: 'call'; name: string; args: Expression[] }
  | { kind: 'path'; start: Expression; steps: Step[] }
  | { kind: 'unary'; operator: string; operand: Expression }
  /** After `as` and `instanceof`, the operand is the name of a type, as text. */
  | { kind: 'operations'; first: Expression; rest: [operator: string, operand: Expression][] }
  | { kind: 'choice'; test: Expression; yes?: Expression; no: Expression }
  /** The operator of `a += 1` is `+`, and that of `a = 1` is empty. */
  | { kind: 'assign'; target: Expression; operator: string; value: Expression; givesOld?: boolean };

export interface Catch {
  types: string[];
  name: string;
  body: Statement[];
}

export type BareStatement =
  | { kind: 'expression'; value: Expression }
  | { kind: 'declare'; type: string; variables: Parameter[] }
  | { kind: 'function'; type: string; name: string; parameters: Parameter[]; body: Statement[] }
  | { kind: 'if'; branches: { test?: Expression; body: Statement[] }[] }
  | { kind: 'forIn'; name: string; items: Expression; body: Statement[] }
  | { kind: 'loop'; start?: Statement; test?: Expression; next?: Expression; body: Statement[] }
  | { kind: 'switch'; subject: Expression; cases: { match?: Expression; body: Statement[] }[] }
  | { kind: 'try'; body: Statement[]; catches: Catch[]; last: Statement[] }
  | { kind: 'return' | 'throw'; value: Expression }
  | { kind: 'assert'; test: Expression; message: Expression }
  | { kind: 'break' | 'continue' | 'import' };

export type Statement = BareStatement & { line: number };

export const literal = (value: Value): Expression => ({ kind: 'literal', value });
