import type { CodeContext } from '../language.ts';
import type { Value } from '../values.ts';
import { fromValue } from './convert.ts';
import { NullReasons, shortened } from './null-reasons.ts';
import type { FeelFunction, FeelValue } from './values.ts';
import type { Variant } from './variants.ts';

/** The functions of the project's JavaScript and Python files. */
export interface ProjectFunctions {
  functionNames(): string[];
  callFunction(name: string, args: Value[], context: CodeContext): Value;
}

/** What all scopes of one evaluation share. */
export class Environment {
  callDepth = 0;
  private noted: NullReasons | undefined;
  private readonly variables = new Map<string, FeelValue | undefined>();

  constructor(
    readonly context: CodeContext,
    readonly variant: Variant,
    readonly project?: ProjectFunctions,
  ) {}

  get reasons(): NullReasons {
    return (this.noted ??= new NullReasons());
  }

  variable(name: string): FeelValue | undefined {
    if (!this.variables.has(name)) {
      const value = this.context.get(name, this.variant !== 'earlier');
      this.variables.set(name, value === undefined ? undefined : fromValue(value));
    }
    return this.variables.get(name);
  }

  /** The value of a name that gives nothing. It is a reason for a null if the run was asked for it in vain. */
  missing(name: string): null {
    const isUnknown = this.variables.has(name) && this.variables.get(name) === undefined;
    return isUnknown ? this.reasons.note(`there is no variable "${shortened(name)}"`) : null;
  }
}

export class Scope {
  /** How many scopes a look-up may have to pass through. */
  readonly depth: number;

  constructor(
    readonly environment: Environment,
    readonly entries: ReadonlyMap<string, FeelValue> = new Map(),
    readonly parent?: Scope,
    /** Only the standard lets `abs` be a value. Elsewhere a variable named `count` that is not set is null. */
    readonly builtInValues: ReadonlyMap<string, FeelFunction> | undefined = parent?.builtInValues,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  with(entries: ReadonlyMap<string, FeelValue>): Scope {
    return new Scope(this.environment, entries, this);
  }

  withEntry(name: string, value: FeelValue): Scope {
    return this.with(new Map<string, FeelValue>().set(name, value));
  }

  /** A name that the expression or decision itself binds. */
  local(name: string): FeelValue | undefined {
    const value = this.entries.get(name);
    return value === undefined ? this.parent?.local(name) : value;
  }

  /** Undefined if nothing has that name. */
  lookUp(name: string): FeelValue | undefined {
    const local = this.local(name);
    if (local !== undefined) return local;
    const variable = this.environment.variable(name);
    return variable === undefined ? this.builtInValues?.get(name) : variable;
  }
}
