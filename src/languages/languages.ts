import { toStorable } from './bounds.ts';
import { CodeError } from './errors.ts';
import { parseJuel } from './juel/parser.ts';
import {
  CURRENT_EDITION,
  hasEarlierLanguages,
  type Code,
  type CodeContext,
  type Language,
  type LanguageName,
  type Program,
  type ScriptFile,
} from './language.ts';
import { Library, type LibraryLanguage } from './library.ts';
import { GuestLanguage, type Guest } from './sandbox/guest-language.ts';
import type { Value } from './values.ts';

/** An interpreter keeps nothing between runs, so all projects share it. A failed load can be tried again. */
function shared(load: () => Promise<(library: Library) => Language>): Loader {
  let loading: ReturnType<typeof load> | undefined;
  return async (library) => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return (await loading)(library);
  };
}

function sandboxed(load: () => Promise<Guest>): Loader {
  return shared(async () => {
    const guest = await load();
    return (library) => new GuestLanguage(guest, library);
  });
}

const JUEL_FORMS: LanguageName[] = ['juel', 'bare'];

type Loader = (library: Library) => Promise<Language>;

const loadJuel: Loader = async (library) => (await import('./juel/index.ts')).createJuel(library);

const LOADERS: Record<LanguageName, Loader> = {
  juel: loadJuel,
  bare: loadJuel,
  feel: async (library) => (await import('./feel/index.ts')).createFeel(library),
  javascript: shared(async () => (await import('./javascript/index.ts')).loadJavaScript()),
  python: sandboxed(async () => (await import('./python/index.ts')).loadPython()),
  groovy: async (library) => (await import('./groovy/index.ts')).createGroovy(library),
  freemarker: async (library) => (await import('./freemarker/index.ts')).createFreeMarker(library),
};

const loadEarlierJuel: Loader = async (library) =>
  (await import('./earlier/juel/index.ts')).createJuel(library);

/** Only a stored run loads these. */
const EARLIER_LOADERS: Record<LanguageName, Loader> = {
  ...LOADERS,
  juel: loadEarlierJuel,
  bare: loadEarlierJuel,
  javascript: sandboxed(async () => (await import('./earlier/javascript/index.ts')).loadJavaScript()),
  feel: async (library) => (await import('./feel/index.ts')).createFeel(library, 2),
  python: sandboxed(async () => (await import('./earlier/python/index.ts')).loadPython()),
  groovy: async (library) => (await import('./earlier/groovy/index.ts')).createGroovy(library),
};

/** The languages of one project. Loading is asynchronous and comes first, so that running need not be. */
export class Languages {
  private readonly library: Library;
  private readonly loaded = new Map<LanguageName, Language>();
  private readonly programs = new WeakMap<Code, Program>();

  constructor(
    readonly files: readonly ScriptFile[] = [],
    private readonly edition = CURRENT_EDITION,
  ) {
    this.library = new Library(files, ({ language }) => this.language(language) as LibraryLanguage);
  }

  /** Either form of JUEL brings the other. */
  load(names: Iterable<LanguageName>): Promise<void> {
    return this.loadOnly([...names].flatMap((name) => (JUEL_FORMS.includes(name) ? JUEL_FORMS : name)));
  }

  /** Loads no more than `check` needs. */
  loadParsers(names: LanguageName[]): Promise<void> {
    return this.loadOnly(names.filter((name) => !JUEL_FORMS.includes(name)));
  }

  /** Throws a `CodeError` if the code does not parse. */
  check(code: Code): void {
    if (JUEL_FORMS.includes(code.language)) parseJuel(code);
    else this.compile(code);
  }

  private async loadOnly(names: LanguageName[]): Promise<void> {
    const loaders = hasEarlierLanguages(this.edition) ? EARLIER_LOADERS : LOADERS;
    for (const name of new Set(names)) {
      if (!this.loaded.has(name)) this.loaded.set(name, await loaders[name](this.library));
    }
  }

  /** Parses each `Code` object once, and runs none of it. Throws a `CodeError` if it does not parse. */
  compile(code: Code): Program {
    let program = this.programs.get(code);
    if (!program) {
      program = this.language(code.language).compile(code);
      this.programs.set(code, program);
    }
    return program;
  }

  /** Whether a file of the project defines this function or object. */
  defines(name: string): boolean {
    return this.library.definitions.has(name);
  }

  /** The functions that the project's files define. */
  functionNames(): string[] {
    return [...this.library.definitions.values()]
      .filter(({ isFunction }) => isFunction)
      .map(({ name }) => name);
  }

  /** Calls one of `functionNames`, whose file's language must be loaded. Throws as a `Program` does. */
  callFunction(name: string, args: Value[], context: CodeContext): Value {
    return toStorable(this.library.call(name, args, context));
  }

  private language(name: LanguageName): Language {
    const language = this.loaded.get(name);
    if (!language) throw new CodeError('unsupported', `The ${name} interpreter is not loaded`);
    return language;
  }
}
