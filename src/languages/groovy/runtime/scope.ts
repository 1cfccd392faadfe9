import { spend } from '../../budget.ts';
import type { ClassObject } from '../../java/class-object.ts';
import type { JavaObject, Thing } from '../../java/things.ts';
import type { Expression, Statement, Unit } from '../parser/syntax.ts';
import { cast } from '../values/casts.ts';

/** It converts what it is given to its declared type. */
export class Variable {
  private held: Thing;

  constructor(
    value: Thing,
    readonly type?: ClassObject,
  ) {
    this.held = cast(value, type);
  }

  get value(): Thing {
    return this.held;
  }

  set value(value: Thing) {
    this.held = cast(value, this.type);
  }
}

/** `this`: a script, an object, or in static code a class. Its own code reaches its fields past their getters. */
export interface Self extends JavaObject {
  fieldNamed(name: string): Variable | undefined;
}

export interface Delegation {
  delegate: Thing;
  comesFirst: boolean;
}

/** Where code stands. */
export interface Frame {
  unit: Unit;
  /** The full name of the class whose code it is. */
  className?: string;
  self: Self;
  /** Those of the closures round the code, innermost first. */
  delegations: Delegation[];
}

/** The variables that one block declares. */
export class Scope {
  private variables: Map<string, Variable> | undefined;

  constructor(
    readonly frame: Frame,
    private readonly outer?: Scope,
  ) {}

  inner(frame = this.frame): Scope {
    return new Scope(frame, this);
  }

  declare(name: string, value: Thing, type?: ClassObject): this {
    spend(20);
    (this.variables ??= new Map()).set(name, new Variable(value, type));
    return this;
  }

  find(name: string): Variable | undefined {
    return this.variables?.get(name) ?? this.outer?.find(name);
  }
}

/** What the parts of a run need of the interpreter. */
export interface Runner {
  /** Undefined for `def`. A class that is not here is given too, as a missing one. */
  typeOf(name: string, frame: Frame): ClassObject | undefined;
  evaluate(expression: Expression, scope: Scope): Thing;
  /** Runs the body of a method or a closure, and gives its value. */
  runBody(body: Statement[], scope: Scope): Thing;
  /** Counts the work as one call deeper. */
  nested<Result>(work: () => Result): Result;
}
