import { spend } from '../../budget.ts';
import type { Thing } from '../java/things.ts';
import { declaredAs } from './operators.ts';

interface Variable {
  value: Thing;
  type: string;
}

/** The variables that one block declares. Each converts what it is given to its declared type. */
export class Scope {
  private variables: Map<string, Variable> | undefined;

  constructor(private readonly outer?: Scope) {}

  declare(name: string, value: Thing, type = 'def'): this {
    spend(20);
    (this.variables ??= new Map()).set(name, { value: declaredAs(value, type), type });
    return this;
  }

  /** Undefined if no block declares the name. */
  get(name: string): Thing | undefined {
    return this.find(name)?.value;
  }

  /** False if no block declares the name. */
  assign(name: string, value: Thing): boolean {
    const variable = this.find(name);
    if (variable) variable.value = declaredAs(value, variable.type);
    return variable !== undefined;
  }

  private find(name: string): Variable | undefined {
    return this.variables?.get(name) ?? this.outer?.find(name);
  }
}
