import { unreadSettingsOf } from '../../decisions/unread-settings.ts';
import type { BpmnFile } from '../../model/compile.ts';
import { filesOfKind, type ProjectFile } from '../../model/project-files.ts';
import { parseBpmn, parseXml } from '../../model/xml/parse.ts';
import { attributeOf } from '../../model/xml/query.ts';

// What the documents of a project offer one another. One that cannot be read offers nothing.

function fromEach<Item>(files: readonly ProjectFile[], read: (file: ProjectFile) => Item[]): Item[] {
  return files.flatMap((file) => {
    try {
      return read(file);
    } catch {
      return [];
    }
  });
}

export function readableModels(files: readonly ProjectFile[]): BpmnFile[] {
  return fromEach(filesOfKind(files, 'bpmn'), ({ name, text }) => [{ name, definitions: parseBpmn(text) }]);
}

/** A process or a decision. */
interface Callee {
  id: string;
  name: string | undefined;
}

const CALLABLE = ['process', 'decision', 'decisionService'];
/** The properties panel asks at each edit, and a file that has not changed need not be read again. */
const knownCallees = new WeakMap<ProjectFile, Callee[]>();

function readCallees({ text }: ProjectFile): Callee[] {
  return parseXml(text)
    .children.filter(({ localName }) => CALLABLE.includes(localName))
    .map((element) => ({ id: attributeOf(element, 'id') ?? '', name: attributeOf(element, 'name') }));
}

export function calleesIn(file: ProjectFile): Callee[] {
  const callees = knownCallees.get(file) ?? fromEach([file], readCallees);
  knownCallees.set(file, callees);
  return callees;
}

/** A decision is called by its id or its name. */
export function decisionNames(files: readonly ProjectFile[]): string[] {
  return filesOfKind(files, 'dmn')
    .flatMap(calleesIn)
    .flatMap(({ id, name }) => [id, name ?? id]);
}

/** The settings that are not rehearsed in the file of a decision, since any part of it may be required. */
export function unreadSettingsNear(decision: string, files: readonly ProjectFile[]): string[] {
  const holders = filesOfKind(files, 'dmn').filter((file) => decisionNames([file]).includes(decision));
  const settings = fromEach(holders, ({ name, text }) =>
    unreadSettingsOf({ name, definitions: parseXml(text) }),
  );
  return [...new Set(settings.map(({ what }) => what))];
}
