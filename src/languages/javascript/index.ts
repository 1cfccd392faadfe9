import { allowForVariables, metered } from '../budget.ts';
import { BpmnError, CodeError } from '../errors.ts';
import { lookUp } from '../execution.ts';
import { HostObject, type HostValue } from '../host-object.ts';
import { findName } from '../java/host-bean.ts';
import { onJavaValues } from '../java/program.ts';
import type { Code, CodeContext, Program } from '../language.ts';
import { BEAN, wordsIn, type Access, type Library, type LibraryLanguage } from '../library.ts';
import { NO_RUN, store } from '../sandbox/guest-language.ts';
import type { Sandbox } from '../sandbox/machine.ts';
import { needsOf, type Needs } from '../sandbox/needs.ts';
import { isRecord, withoutJavaTypes, type Value } from '../values.ts';
import type { Parcel } from './bridge/parcels.ts';
import { ScriptSession } from './bridge/session.ts';
import { loadQuickJs } from './quickjs.ts';
import { withoutModuleSyntax } from './source/modules.ts';
import { prepare, prepareFile, type Script } from './source/preparation.ts';

/** About what it costs to take in one character of a variable and hand it back. */
const FUEL_PER_CHARACTER = 40;
/** On a Java engine it stays outside, and each use of a part of it is a request. */
const FUEL_PER_CHARACTER_OUTSIDE = 160;
/** Code that can reach variables without naming them. */
const REFLECTION = /\b(globalThis|this|eval|Function)\b/;

type Job = { kind: 'run' | 'access' | 'check' } & Record<string, unknown>;

class JavaScript implements LibraryLanguage {
  private readonly needsByName = new Map<string, Needs>();

  constructor(
    private readonly sandbox: Sandbox,
    private readonly library: Library,
  ) {}

  compile(code: Code): Program {
    const scripts = prepare(code.source, (source) => this.check(source));
    const words = wordsIn(code.source);
    const needs = { plain: this.needsOf(words, false), onJava: this.needsOf(words, true) };
    const seesAll = REFLECTION.test(code.source);
    return (context, keepsTypes) => {
      const way = context.rules?.runsOnJava && !code.isRehearsalsOwn ? 'onJava' : 'plain';
      const names = seesAll ? [...new Set([...Object.keys(context.all()), ...words])] : words;
      const script = scripts[way === 'onJava' && context.rules?.runsGraalJs ? 'onGraal' : way];
      const value = this.inSession(context, (session) => this.run(session, script, names, needs[way]));
      return keepsTypes ? value : withoutJavaTypes(value);
    };
  }

  access({ path, args }: Access, context: CodeContext): HostValue | typeof BEAN | undefined {
    const [name = ''] = path;
    const needs = this.needsByName.get(name) ?? this.needsOf([name], false);
    this.needsByName.set(name, needs);
    return this.inSession(context, (session) => {
      const parcels = args?.map((arg) => session.parcels.packData(arg)) ?? null;
      this.perform(session, { kind: 'access', ...this.libraryFor(needs, session), path, args: parcels });
      if (session.fault) throw session.fault;
      return session.outcome.isBean === true ? BEAN : withoutJavaTypes(session.outcome.value);
    });
  }

  private inSession<Result>(context: CodeContext, work: (session: ScriptSession) => Result): Result {
    const { library } = this;
    const session = new ScriptSession(context, library);
    return metered(() => onJavaValues(context, { language: 'javascript', library }, () => work(session)));
  }

  private run(session: ScriptSession, script: Script, words: string[], needs: Needs): Value {
    const { context, parcels } = session;
    const isPlain = script.manner === 'plain';
    parcels.manner = script.manner;
    const given = new Map<string, HostValue>();
    const variables: [string, Parcel][] = [];
    for (const name of words) {
      const value = lookUp(name, context);
      if (value === undefined) continue;
      given.set(name, value);
      variables.push([name, isPlain ? parcels.packData(value) : parcels.pack(findName(name))]);
    }
    if (!isPlain) {
      const data = [...given.values()].filter(
        (value) => typeof value === 'object' && !(value instanceof HostObject),
      );
      allowForVariables(JSON.stringify(data).length * FUEL_PER_CHARACTER_OUTSIDE);
    }
    const stores = context.storesVariables;
    this.perform(session, {
      kind: 'run',
      ...this.libraryFor(needs, session),
      script,
      words,
      variables,
      stores,
    });
    const { fault, outcome } = session;
    if (fault && !(fault instanceof BpmnError)) throw fault;
    for (const [name, value] of Object.entries(isRecord(outcome.changed) ? outcome.changed : {}))
      context.set(name, value);
    if (stores) store(outcome, given, context);
    if (fault) throw fault;
    return outcome.value ?? null;
  }

  private check(source: string): CodeError | undefined {
    const session = new ScriptSession(NO_RUN, this.library);
    this.perform(session, { kind: 'check', source });
    const { fault } = session;
    return (
      fault && new CodeError('syntax', fault.message, fault instanceof CodeError ? fault.line : undefined)
    );
  }

  private perform(session: ScriptSession, job: Job): void {
    session.job = JSON.stringify(job);
    if (job.kind === 'run') allowForVariables(session.job.length * FUEL_PER_CHARACTER);
    this.sandbox.run(session);
  }

  private needsOf(words: string[], isForJava: boolean): Needs {
    return needsOf(words, this.library, {
      name: 'javascript',
      prepareFile: (file, names) => prepareFile(file, names, isForJava),
    });
  }

  private libraryFor(needs: Needs, { context, parcels }: ScriptSession): object {
    const { library } = this;
    const functions = needs.foreign.filter((name) => library.definitions.get(name)?.isFunction);
    const shared: [string, Parcel][] = [];
    for (const name of needs.foreign) {
      if (!functions.includes(name)) shared.push([name, parcels.packData(library.read(name, context))]);
    }
    for (const name of needs.words) {
      const object = name === 'execution' ? lookUp(name, context) : context.hostObject(name);
      if (object) shared.push([name, parcels.packData(object)]);
    }
    return { files: needs.files, functions, shared };
  }
}

/** The prelude's modules become one function, in the order of their names. None uses another before `boot`. */
function prelude(): string {
  const modules = import.meta.glob<string>('./prelude/*.js', {
    query: '?raw',
    import: 'default',
    eager: true,
  });
  const source = Object.values(modules).map(withoutModuleSyntax).join('\n');
  return `(function () { 'use strict';\n${source}\nboot(); })()`;
}

export async function loadJavaScript(): Promise<(library: Library) => LibraryLanguage> {
  const sandbox = await loadQuickJs({
    preludes: [prelude()],
    hostFunctions: ['$ask', '$evaluate', '$parse', '$isFloat'],
  });
  return (library) => new JavaScript(sandbox, library);
}
