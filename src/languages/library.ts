import { CodeError } from './errors.ts';
import { HostObject, type HostValue } from './host-object.ts';
import type { CodeContext, Language, ScriptFile } from './language.ts';

export interface Definition {
  name: string;
  /** Otherwise a constant, or an object with methods. */
  isFunction: boolean;
  file: ScriptFile;
}

/** A look into a project's file: at a name, or at a member of it. With arguments it is a call. */
export interface Access {
  path: string[];
  args?: HostValue[];
}

/** The answer to an `Access` that finds an object with methods, which cannot leave its interpreter. */
export const BEAN = Symbol('bean');

export interface LibraryLanguage extends Language {
  /** Undefined if the path leads nowhere. */
  access(access: Access, context: CodeContext): HostValue | typeof BEAN | undefined;
}

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const ASSIGNED_FUNCTION = String.raw`\s*(?:async\s+)?(?:function\b|lambda\b|(?:\([^()]*\)|${NAME})\s*=>)`;
const DEFINITIONS = {
  javascript: String.raw`(?:export\s+(?:default\s+)?)?(?:(?:async\s+)?(?:function[\s*]+|class\s+)(${NAME})|(?:const|let|var)\s+(${NAME})\s*=(${ASSIGNED_FUNCTION})?)`,
  python: String.raw`(?:(?:def|class)\s+(${NAME})|(${NAME})[ \t]*(?::[^=\n]+)?=(?!=)(${ASSIGNED_FUNCTION})?)`,
};

export function wordsIn(source: string): string[] {
  return [...new Set(source.match(new RegExp(NAME, 'gu')))];
}

/** Read from the text, so that names are known without running the file, even if it has a fault. */
function definitionsIn(file: ScriptFile): Definition[] {
  if (file.language === 'groovy' || file.language === 'freemarker') return [];
  const indent = /^[ \t]*(?=[\p{L}_$])/mu.exec(file.source)?.[0] ?? '';
  const pattern = new RegExp(`^${indent}${DEFINITIONS[file.language]}`, 'gmu');
  return [...file.source.matchAll(pattern)].map(([, declared, assigned, assignedFunction]) => ({
    name: declared ?? assigned ?? '',
    isFunction: Boolean(declared ?? assignedFunction),
    file,
  }));
}

/** What a project's JavaScript and Python files define at their top level, for code in any language. */
export class Library {
  readonly files: readonly ScriptFile[];
  readonly definitions: ReadonlyMap<string, Definition>;

  constructor(
    files: readonly ScriptFile[],
    private readonly languageOf: (file: ScriptFile) => LibraryLanguage,
  ) {
    this.files = files
      .filter(({ name }) => !/\.service\.js$/i.test(name))
      .map((file) => ({ ...file, source: file.source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n') }));
    this.definitions = new Map(this.files.flatMap(definitionsIn).map((found) => [found.name, found]));
  }

  call(name: string, args: HostValue[], context: CodeContext): HostValue {
    const result = this.access({ path: [name], args }, context);
    if (result === undefined) throw new CodeError('runtime', `There is no function "${name}"`);
    return result;
  }

  /** A constant, or an object whose methods can be called. Undefined if no file defines the name. */
  read(name: string, context: CodeContext): HostValue | undefined {
    return this.access({ path: [name] }, context);
  }

  private access(access: Access, context: CodeContext): HostValue | undefined {
    const { path } = access;
    const definition = this.definitions.get(path[0] ?? '');
    const result = definition && this.languageOf(definition.file).access(access, context);
    if (result !== BEAN) return result;
    return new HostObject(
      path.join('.'),
      (name) => this.access({ path: [...path, name] }, context),
      (name, args) => this.access({ path: [...path, name], args }, context),
    );
  }
}
