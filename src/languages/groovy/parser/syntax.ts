import type { Thing } from '../../java/things.ts';

/** A class as it is written, without its generics: `String`, `java.util.List`, `int[]`. `def` is any. */
export type TypeName = string;

export interface Parameter {
  name: string;
  type: TypeName;
  fallback?: Expression;
  takesRest?: boolean;
}

export type Step =
  | { kind: 'member'; name: Expression; access: '.' | '?.' | '*.'; args?: Expression[] }
  | { kind: 'pointer'; name: string }
  | { kind: 'index'; index: Expression; isSafe: boolean }
  | { kind: 'invoke'; args: Expression[] };

export type TypeOperator = 'as' | 'cast' | 'instanceof' | '!instanceof';

export type Expression =
  /** Nothing that can change. */
  | { kind: 'literal'; value: Thing }
  /** There is one text more than there are values. */
  | { kind: 'template'; texts: string[]; values: Expression[] }
  | { kind: 'name'; name: string }
  | { kind: 'list'; items: Expression[] }
  /** `*items` in a list or among arguments, and `*: map` as a key. */
  | { kind: 'spread'; value: Expression }
  | { kind: 'map'; entries: [key: Expression, value: Expression][] }
  /** With no parameters written, a closure has `it`. */
  | { kind: 'closure'; parameters?: Parameter[]; body: Statement[] }
  | { kind: 'new'; type: TypeName; args: Expression[] }
  | { kind: 'newArray'; type: TypeName; size: Expression }
  | { kind: 'call'; name: string; args: Expression[] }
  | { kind: 'path'; start: Expression; steps: Step[] }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'typed'; operator: TypeOperator; operand: Expression; type: TypeName }
  | { kind: 'operations'; first: Expression; rest: [operator: string, operand: Expression][] }
  | { kind: 'choice'; test: Expression; yes?: Expression; no: Expression }
  /** The operator of `a += 1` is `+`, that of `a++` is `++`, and that of `a = 1` is empty. */
  | { kind: 'assign'; target: Expression; operator: string; value: Expression; givesOld?: boolean }
  /** Groovy that Rehearsal cannot run. The rest of its file still can be. */
  | { kind: 'refused'; what: string };

export interface Catch {
  types: TypeName[];
  name: string;
  body: Statement[];
}

export type BareStatement =
  | { kind: 'expression'; value: Expression }
  | { kind: 'declare'; variables: Parameter[]; isField?: boolean }
  /** `def (a, b) = list`, or without `def`. */
  | { kind: 'unpack'; variables: Parameter[]; declares: boolean; value: Expression }
  | { kind: 'if'; branches: { test?: Expression; body: Statement[] }[] }
  | { kind: 'forIn'; variable: Parameter; items: Expression; body: Statement[] }
  | {
      kind: 'loop';
      start?: Statement;
      test?: Expression;
      next?: Expression[];
      body: Statement[];
      testsLast?: boolean;
    }
  | { kind: 'switch'; subject: Expression; cases: { match?: Expression; body: Statement[] }[] }
  | { kind: 'try'; body: Statement[]; catches: Catch[]; last: Statement[] }
  | { kind: 'return' | 'throw'; value: Expression }
  | { kind: 'assert'; test: Expression; source: string; message?: Expression }
  | { kind: 'break' | 'continue'; target?: string }
  | { kind: 'nothing' };

export type Statement = BareStatement & { line: number; label?: string };

export interface Method {
  name: string;
  type: TypeName;
  parameters: Parameter[];
  isStatic: boolean;
  /** Absent where it is abstract. */
  body?: Statement[];
}

export interface Field extends Parameter {
  isStatic: boolean;
  /** With no modifier of access, it has a getter and a setter. */
  isProperty: boolean;
  /** With the annotations among them. */
  modifiers: string[];
  /** Such as `List<Item>`, where its type has generics. */
  genericType?: string;
  line: number;
}

export interface ClassDeclaration {
  /** With its package, and with `$` after the class that it is nested in. */
  name: string;
  kind: 'class' | 'interface' | 'enum' | 'trait';
  annotations: string[];
  base?: TypeName;
  interfaces: TypeName[];
  fields: Field[];
  methods: Method[];
  constructors: Method[];
  /** Its blocks of `static { }`. */
  setUp: Statement[];
  constants: { name: string; args: Expression[] }[];
  /** One that a member has, by which a library may map it otherwise. */
  mappingAnnotation?: string;
  /** What keeps it from being run. */
  beyond?: string;
}

/** A script, or a file of classes. */
export interface Unit {
  /** Of a project's file. */
  fileName?: string;
  packageName: string;
  /** Full names, by the name that the code uses. */
  imports: Map<string, string>;
  /** The packages and classes of `import a.b.*`. */
  starImports: string[];
  staticImports: Map<string, { type: TypeName; member: string }>;
  staticStarImports: TypeName[];
  classes: ClassDeclaration[];
  methods: Method[];
  statements: Statement[];
}

export const literal = (value: Thing): Expression => ({ kind: 'literal', value });
export const refused = (what: string): Expression => ({ kind: 'refused', what });

/** Such a text can be the name in a call: `"$key"(1)`. */
export const isQuoted = (expression: Expression): boolean =>
  expression.kind === 'template' || (expression.kind === 'literal' && typeof expression.value === 'string');
