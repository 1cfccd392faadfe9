import { loadDecisions } from '../decisions/index.ts';
import type { Deployment } from '../engine/runtime.ts';
import { editionOf } from '../engine/snapshot.ts';
import type { Edition, LanguageName, ScriptFile } from '../languages/language.ts';
import { Languages } from '../languages/languages.ts';
import { compileModel, type BpmnFile } from '../model/compile.ts';
import type { Dialect } from '../model/dialects.ts';
import type { Model } from '../model/graph.ts';
import type { Mock } from '../model/mock.ts';
import { filesOfKind, scriptFilesOf, type ProjectFile } from '../model/project-files.ts';
import { UnreadableError } from '../model/unreadable-error.ts';
import { parseBpmn } from '../model/xml/parse.ts';
import { loadServices } from '../services/index.ts';
import type { TaskType } from '../services/task-type.ts';
import type { RunHistory } from './run.ts';

export interface DeployOptions {
  /** Overrides the dialect detected in each file. */
  dialect?: Dialect;
  /** The mocks that runs will use, so that their language is loaded too. */
  mocks?: Record<string, Mock>;
  taskTypes?: readonly TaskType[];
  /** The rules that a stored run was recorded under. The current ones if left out. */
  edition?: Edition;
}

function readBpmn({ name, text }: ProjectFile): BpmnFile {
  try {
    return { name, definitions: parseBpmn(text) };
  } catch (error) {
    throw error instanceof UnreadableError
      ? new UnreadableError(`Cannot read ${name}. ${error.message}`)
      : error;
  }
}

function languagesOf(model: Model, scripts: readonly ScriptFile[], mocks: readonly Mock[]): LanguageName[] {
  const allMocks = [...mocks, ...[...model.nodes.values()].map(({ mock }) => mock)];
  return [
    ...model.code.map(({ code }) => code.language),
    ...scripts.map(({ language }) => language),
    ...(allMocks.some((mock) => mock?.script) ? (['javascript'] as const) : []),
  ];
}

/** Some texts are read as JUEL only when they are used, and on a Java engine one may come from a variable. */
function mayUseJuel({ nodes }: Model, files: readonly ProjectFile[]): boolean {
  return (
    [...nodes.values()].some(({ rules }) => rules.runsOnJava) ||
    files.some(({ text }) => /[$#]\{|camunda:|activiti:|flowable:/.test(text))
  );
}

/** Compiles a project and loads the interpreters that it uses. Throws an `UnreadableError` for a bad file. */
export async function deploy(
  files: readonly ProjectFile[],
  options: DeployOptions = {},
): Promise<Deployment> {
  const scripts = scriptFilesOf(files);
  const model = compileModel(
    filesOfKind(files, 'bpmn').map(readBpmn),
    options.dialect,
    scripts,
    options.edition,
  );
  const languages = new Languages(scripts, model.edition);
  await languages.load(languagesOf(model, scripts, Object.values(options.mocks ?? {})));
  if (mayUseJuel(model, files)) await languages.load(['juel']);
  const decisions = await loadDecisions(filesOfKind(files, 'dmn'), languages, model, options.dialect);
  const services = await loadServices({ files, model, languages, taskTypes: options.taskTypes ?? [] });
  return { model, languages, decisions, services };
}

/** Deploys the files of a stored run as they were when it was recorded. */
export function deployStored(
  {
    files,
    dialect,
    history: { snapshot },
  }: { files: readonly ProjectFile[]; dialect: Dialect | null; history: RunHistory },
  taskTypes?: readonly TaskType[],
): Promise<Deployment> {
  return deploy(files, {
    dialect: dialect ?? undefined,
    mocks: snapshot.settings?.mocks,
    taskTypes,
    edition: editionOf(snapshot),
  });
}
