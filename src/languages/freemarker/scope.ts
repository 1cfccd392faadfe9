import { spend } from '../budget.ts';
import { findName } from '../java/host-bean.ts';
import type { Thing } from '../java/things.ts';
import type { Element, Reach } from './syntax.ts';

/** Where a loop has come to. */
export interface Turn {
  index: number;
  hasNext: boolean;
}

/** A call of a macro or function. */
export interface Call {
  locals: Map<string, Thing>;
  /** What `#nested` writes, with the names of its values and the scope that it stands in. */
  content?: { body: Element[]; names: string[]; scope: Scope };
}

type Shared = Record<Exclude<Reach, 'local'>, Map<string, Thing>>;

/** The names that a part of a template sees. Nothing that it assigns becomes a variable of the process. */
export class Scope {
  /** Set by a `#list` that leaves its loop to `#items`. */
  listed: Thing = null;

  private constructor(
    private readonly shared: Shared,
    readonly call?: Call,
    private readonly outer?: Scope,
    private readonly names?: ReadonlyMap<string, Thing>,
    private readonly turn?: Turn,
  ) {}

  static ofTemplate(): Scope {
    return new Scope({ assign: new Map(), global: new Map() });
  }

  inCall(call: Call): Scope {
    return new Scope(this.shared, call);
  }

  with(names: readonly string[], values: readonly Thing[], turn?: Turn): Scope {
    const byName = new Map(names.map((name, index) => [name, values[index] ?? null]));
    const [first] = names;
    if (turn) byName.set(`${first}_index`, turn.index).set(`${first}_has_next`, turn.hasNext);
    const scope = new Scope(this.shared, this.call, this, byName, turn);
    scope.listed = turn ? null : this.listed;
    return scope;
  }

  /** Of the loop that has this name, or else of the nearest. */
  turnOf(name?: string): Turn | undefined {
    return this.turn && (name === undefined || this.names?.has(name)) ? this.turn : this.outer?.turnOf(name);
  }

  /** A name whose value is null does not hide one further out. */
  read(name: string): Thing {
    spend(4);
    if (this.outer) return this.names?.get(name) ?? this.outer.read(name);
    const { assign, global } = this.shared;
    return this.call?.locals.get(name) ?? assign.get(name) ?? global.get(name) ?? findName(name) ?? null;
  }

  variablesOf(reach: Reach): Map<string, Thing> {
    return reach === 'local' ? (this.call?.locals ?? this.shared.assign) : this.shared[reach];
  }
}
