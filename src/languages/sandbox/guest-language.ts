import { allowForVariables, metered } from '../budget.ts';
import { BpmnError, CodeError } from '../errors.ts';
import { lookUp } from '../execution.ts';
import { HostObject, type HostValue } from '../host-object.ts';
import { isFirstEdition, type Code, type CodeContext, type Program, type ScriptFile } from '../language.ts';
import { BEAN, wordsIn, type Access, type Library, type LibraryLanguage } from '../library.ts';
import { isRecord, sameValue, withoutJavaTypes, type Value, type Variables } from '../values.ts';
import { needsOf, type Needs } from './needs.ts';
import { Session, type Dialogue, type Parcel } from './session.ts';

/** Parses source without running it, and gives its syntax error if it has one. */
export type Check = (source: string, as?: 'expression') => CodeError | undefined;

/** What differs between the languages that run in a sandbox. */
export interface Guest extends Dialogue {
  name: ScriptFile['language'];
  sandbox: { run(session: Session): void };
  /** Whether its variables may hold a `JavaValue`. */
  keepsTypes?: boolean;
  /** About what it costs to take in one character of a variable and hand it back. */
  fuelPerCharacter: number;
  /** Matches code that can reach variables without naming them. */
  reflection: RegExp;
  /** What the prelude needs to run the code. Throws a `CodeError` if it does not parse. */
  prepare(code: Code, check: Check): object;
  prepareFile(file: ScriptFile, names: string[]): string;
}

/** Parsing touches nothing of a run. */
export const NO_RUN = {
  now: 0,
  timeZone: 'UTC',
  print() {},
  random: () => 0,
} as Partial<CodeContext> as CodeContext;

export class GuestLanguage implements LibraryLanguage {
  private readonly needsByName = new Map<string, Needs>();

  constructor(
    private readonly guest: Guest,
    private readonly library: Library,
  ) {}

  compile(code: Code): Program {
    const script = this.guest.prepare(code, (source, as) => this.check(source, as));
    const words = wordsIn(code.source);
    const needs = needsOf(words, this.library, this.guest);
    const seesAll = this.guest.reflection.test(code.source);
    return (context, keepsTypes) =>
      metered(() => {
        const session = new Session(context, this.library, this.guest);
        const names = seesAll ? new Set([...Object.keys(context.all()), ...words]) : words;
        const given = new Map<string, HostValue>();
        for (const name of names) {
          const value = lookUp(name, context);
          const isTyped = this.guest.keepsTypes && !(value instanceof HostObject);
          if (value !== undefined) given.set(name, isTyped ? (context.get(name, true) ?? value) : value);
        }
        this.run(session, {
          kind: 'run',
          ...this.libraryFor(needs, session, context),
          script,
          variables: [...given].map(([name, value]) => [name, session.pack(value)]),
          stores: context.storesVariables,
          isFirstEdition: isFirstEdition(context),
        });
        const { fault, outcome } = session;
        if (fault && !(fault instanceof BpmnError)) throw fault;
        for (const [name, value] of Object.entries(isRecord(outcome.changed) ? outcome.changed : {}))
          context.set(name, value);
        if (context.storesVariables) store(outcome, given, context);
        if (fault) throw fault;
        return (
          (keepsTypes || !this.guest.keepsTypes ? outcome.value : withoutJavaTypes(outcome.value)) ?? null
        );
      });
  }

  access({ path, args }: Access, context: CodeContext): HostValue | typeof BEAN | undefined {
    const [name = ''] = path;
    const needs = this.needsByName.get(name) ?? needsOf([name], this.library, this.guest);
    this.needsByName.set(name, needs);
    const session = new Session(context, this.library, this.guest);
    metered(() =>
      this.run(session, {
        kind: 'access',
        ...this.libraryFor(needs, session, context),
        path,
        args: args?.map((arg) => session.pack(arg)) ?? null,
      }),
    );
    if (session.fault) throw session.fault;
    return session.outcome.isBean === true ? BEAN : session.outcome.value;
  }

  private check(source: string, as?: 'expression'): CodeError | undefined {
    const session = new Session(NO_RUN, this.library, this.guest);
    this.run(session, { kind: 'check', source, isExpression: as === 'expression' });
    const { fault } = session;
    return (
      fault && new CodeError('syntax', fault.message, fault instanceof CodeError ? fault.line : undefined)
    );
  }

  private run(session: Session, job: { kind: 'run' | 'access' | 'check' } & Record<string, unknown>): void {
    session.job = JSON.stringify(job);
    if (job.kind === 'run') allowForVariables(session.job.length * this.guest.fuelPerCharacter);
    try {
      this.guest.sandbox.run(session);
    } finally {
      session.output.flush();
    }
  }

  private libraryFor(needs: Needs, session: Session, context: CodeContext): object {
    const { library } = this;
    const functions = needs.foreign.filter((name) => library.definitions.get(name)?.isFunction);
    const shared: [string, Parcel][] = [];
    for (const name of needs.foreign) {
      if (!functions.includes(name)) shared.push([name, session.pack(library.read(name, context))]);
    }
    for (const name of needs.words) {
      const object = name === 'execution' ? lookUp(name, context) : context.hostObject(name);
      if (object) shared.push([name, session.pack(object)]);
    }
    return { files: needs.files, functions, shared };
  }
}

/** Keeps what the script assigned or deleted at its top level. */
export function store(
  { assigned, deleted }: Variables,
  given: Map<string, HostValue>,
  context: CodeContext,
): void {
  for (const [name, value] of Object.entries(isRecord(assigned) ? assigned : {})) {
    if (!sameValue(value, given.get(name) as Value | undefined)) context.set(name, value);
  }
  for (const name of Array.isArray(deleted) ? deleted : []) {
    if (typeof name === 'string') context.remove(name);
  }
}
