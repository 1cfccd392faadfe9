import type { ScriptFile } from '../languages/language.ts';

/** A document of a project, as it is on disk. Its name, with the extension, is unique in the project. */
export interface ProjectFile {
  name: string;
  text: string;
}

export type FileKind =
  | 'bpmn'
  | 'dmn'
  | 'form'
  | 'service'
  | 'builder'
  | 'javascript'
  | 'python'
  | 'groovy'
  | 'freemarker'
  | 'pipeline'
  | 'scenario'
  | 'sequencer'
  | 'data';

const KIND_BY_ENDING: readonly [RegExp, FileKind][] = [
  [/\.dmn(\d*\.xml)?$/i, 'dmn'],
  [/\.form$/i, 'form'],
  [/\.service\.js$/i, 'service'],
  [/\.builder\.js$/i, 'builder'],
  [/\.m?js$/i, 'javascript'],
  [/\.py$/i, 'python'],
  [/\.groovy$/i, 'groovy'],
  [/\.ftl$/i, 'freemarker'],
  [/\.ya?ml$/i, 'pipeline'],
  [/\.scenario\.json$/i, 'scenario'],
  [/\.beat\.json$/i, 'sequencer'],
  [/\.json$/i, 'data'],
];

/** A name that says nothing else is taken for BPMN, so that reading it says what is wrong. */
export function kindOfFile(name: string): FileKind {
  return KIND_BY_ENDING.find(([ending]) => ending.test(name))?.[1] ?? 'bpmn';
}

export function filesOfKind(files: readonly ProjectFile[], kind: FileKind): ProjectFile[] {
  return files.filter(({ name }) => kindOfFile(name) === kind);
}

const isScript = (kind: FileKind): kind is ScriptFile['language'] =>
  ['javascript', 'python', 'groovy', 'freemarker'].includes(kind);

export function scriptFilesOf(files: readonly ProjectFile[]): ScriptFile[] {
  return files.flatMap(({ name, text }) => {
    const kind = kindOfFile(name);
    return isScript(kind) ? [{ name, language: kind, source: text }] : [];
  });
}
