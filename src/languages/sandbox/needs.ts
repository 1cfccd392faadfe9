import type { ScriptFile } from '../language.ts';
import { wordsIn, type Library } from '../library.ts';

/** What code needs of the project's files. */
export interface Needs {
  /** Those in its own language, each after the ones that it uses. */
  files: { name: string; source: string; names: string[] }[];
  /** Names defined in the other language. */
  foreign: string[];
  /** The words of those files. */
  words: string[];
}

interface FileReader {
  name: ScriptFile['language'];
  prepareFile(file: ScriptFile, names: string[]): string;
}

const moduleNameOf = ({ name }: ScriptFile): string => name.replace(/^.*\/|\.\w+$/g, '');

export function needsOf(rootWords: string[], library: Library, guest: FileReader): Needs {
  const files: Needs['files'] = [];
  const foreign = new Set<string>();
  const words = new Set<string>();
  const seen = new Set<ScriptFile>();
  const visit = (word: string): void => {
    const file =
      library.definitions.get(word)?.file ??
      library.files.find((other) => other.language === guest.name && moduleNameOf(other) === word);
    if (!file || seen.has(file)) return;
    if (file.language !== guest.name) return void foreign.add(word);
    seen.add(file);
    for (const used of wordsIn(file.source)) {
      words.add(used);
      visit(used);
    }
    const names = [...library.definitions.values()]
      .filter((one) => one.file === file)
      .map(({ name }) => name);
    files.push({ name: file.name, source: guest.prepareFile(file, names), names });
  };
  rootWords.forEach(visit);
  return { files, foreign: [...foreign], words: [...words] };
}
