import { CodeError } from '../../errors.ts';
import type { ScriptFile } from '../../language.ts';
import { parseUnit } from '../parser/index.ts';
import type { Unit } from '../parser/syntax.ts';

const PACKAGE = /^[ \t]*package[ \t]+([\w.]+)/m;
const DECLARATION =
  /^[ \t]*(?:(?:@[\w.]+|public|abstract|final)[ \t]+){0,5}(?:class|interface|enum|trait)[ \t]+(\w+)/gm;

/** The `.groovy` files of a project. Each is parsed when one of its classes is first used. */
export class Project {
  private readonly filesByClass = new Map<string, ScriptFile>();
  private readonly units = new Map<ScriptFile, Unit>();

  constructor(files: readonly ScriptFile[]) {
    for (const file of files.filter(({ language }) => language === 'groovy')) {
      const packageName = PACKAGE.exec(file.source)?.[1];
      for (const [, name = ''] of file.source.matchAll(DECLARATION))
        this.filesByClass.set(packageName ? `${packageName}.${name}` : name, file);
    }
  }

  /** The file that may declare the class, which may be a nested one. */
  unitWith(className: string): Unit | undefined {
    const file = this.filesByClass.get(className.replace(/\$.*/, ''));
    if (!file) return undefined;
    let unit = this.units.get(file);
    if (!unit) this.units.set(file, (unit = parseFile(file)));
    return unit;
  }
}

function parseFile({ name, source }: ScriptFile): Unit {
  try {
    return { ...parseUnit(source), fileName: name };
  } catch (error) {
    if (!(error instanceof CodeError)) throw error;
    throw new CodeError(
      error.kind === 'limit' ? 'limit' : 'syntax',
      `${error.message} (${name}, line ${error.line ?? 1})`,
    );
  }
}
