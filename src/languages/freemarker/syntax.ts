/** `source` is the expression as it is written, for messages. */
export type Expression = { source: string } & Form;

export type Form =
  | { kind: 'literal'; value: string | boolean }
  | { kind: 'number' }
  | { kind: 'text'; parts: (string | Expression)[] }
  | { kind: 'name'; name: string }
  | { kind: 'special'; name: string }
  | { kind: 'brackets'; body: Expression }
  | { kind: 'sequence'; items: Expression[] }
  | { kind: 'hash'; entries: [Expression, Expression][] }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'range'; operator: string; from: Expression; to: Expression | undefined }
  | { kind: 'member'; target: Expression; key: Expression }
  | { kind: 'call'; target: Expression; args: Expression[] }
  | { kind: 'builtIn'; target: Expression; name: string; args: Expression[] }
  | { kind: 'lambda'; parameter: string; body: Expression }
  | { kind: 'default'; target: Expression; fallback: Expression | undefined }
  | { kind: 'exists'; target: Expression };

export type ExpressionOf<Kind> = Expression & { kind: Kind };

export type Reach = 'assign' | 'local' | 'global';

export interface Assignment {
  target: ExpressionOf<'name'>;
  operator: string;
  /** Absent for `++` and `--`. */
  value: Expression | undefined;
}

/** `test` is absent for `#else` and `#default`. */
export interface Branch {
  test: Expression | undefined;
  body: Element[];
}

export interface Parameter {
  name: string;
  fallback: Expression | undefined;
}

export type Element = { line: number } & Directive;

export type Directive =
  | { kind: 'text'; text: string }
  | { kind: 'comment' }
  | { kind: 'trim'; name: string }
  | { kind: 'interpolation'; value: Expression; endLine: number }
  | { kind: 'if'; branches: Branch[] }
  | { kind: 'switch'; value: Expression; branches: Branch[] }
  /** Without names, an `#items` in the body has them. */
  | { kind: 'list'; listed: Expression; names: string[]; body: Element[]; otherwise: Element[] }
  | { kind: 'items'; names: string[]; body: Element[] }
  | { kind: 'sep' | 'compress'; body: Element[] }
  | { kind: 'attempt'; body: Element[]; otherwise: Element[] }
  | { kind: 'break' | 'continue' }
  | { kind: 'return' | 'stop'; value: Expression | undefined }
  | { kind: 'assign'; reach: Reach; assignments: Assignment[] }
  | { kind: 'capture'; reach: Reach; name: string; body: Element[] }
  | { kind: 'setting'; name: string; value: Expression }
  | { kind: 'macro'; isFunction: boolean; name: string; parameters: Parameter[]; body: Element[] }
  | {
      kind: 'use';
      macro: Expression;
      args: [string | undefined, Expression][];
      names: string[];
      body: Element[];
    }
  | { kind: 'nested'; args: Expression[] };

export type ElementOf<Kind> = Element & { kind: Kind };

export interface Template {
  body: Element[];
  /** They can be used before the place where they stand. */
  macros: ElementOf<'macro'>[];
}
