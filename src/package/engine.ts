import { readModel } from '../model/import/read-model.ts';
import { kindOfFile, type ProjectFile } from '../model/project-files.ts';
import { deployStored } from '../runs/deploy.ts';
import { subscribeToLifeCycle, type LifeCycle } from '../runs/life-cycle.ts';
import { Run } from '../runs/run.ts';
import { parseScenario } from '../runs/scenarios/parse.ts';
import { createRunFor, deployFor, playScenario, type ScenarioResult } from '../runs/scenarios/play.ts';
import { SCENARIO_VERSION, type Scenario } from '../runs/scenarios/scenario.ts';
import type { TaskType } from '../services/task-type.ts';
import { readRunFile } from '../storage/files/run-file.ts';
import { host, type HostedRun } from './hosted-run.ts';

/** What a host brings, which a saved run cannot hold. */
export interface HostParts {
  taskTypes?: readonly TaskType[];
  lifeCycle?: LifeCycle;
}

export type RunSettings = HostParts &
  Pick<Scenario, 'clock' | 'timeZone' | 'seed' | 'dialect' | 'decisions' | 'mocks' | 'transactions'>;

export type ScenarioReport = Pick<
  ScenarioResult,
  'ok' | 'error' | 'failures' | 'incidents' | 'trace' | 'steps' | 'notRehearsed'
>;

/** Mends the syntax of models, and converts their other forms, as the command does. */
async function readFiles(files: readonly ProjectFile[]): Promise<ProjectFile[]> {
  const isFile = (file?: ProjectFile): boolean =>
    typeof file?.name === 'string' && typeof file.text === 'string';
  if (!Array.isArray(files) || !files.every(isFile))
    throw new Error('The files must be a list of { name, text }.');
  return Promise.all(
    files.map(async ({ name, text }: ProjectFile) => {
      if (kindOfFile(name) !== 'bpmn') return { name, text };
      const { xml } = await readModel(text).catch((error: Error) => {
        throw new Error(`Cannot read ${name}. ${error.message}`, { cause: error });
      });
      return { name, text: xml };
    }),
  );
}

function begin(run: Run, lifeCycle: LifeCycle | undefined): Run {
  if (lifeCycle) subscribeToLifeCycle(run, lifeCycle);
  run.runToRest();
  return run;
}

/** Deploys a project's files. The run has no instance yet, and its start timers are armed. */
export async function createRun(
  given: readonly ProjectFile[],
  { taskTypes, lifeCycle, ...settings }: RunSettings = {},
): Promise<HostedRun> {
  const files = await readFiles(given);
  const outline = {
    ...settings,
    scenario: SCENARIO_VERSION,
    files: files.map(({ name }) => name),
    steps: [],
  };
  const scenario = parseScenario(JSON.stringify(outline));
  const run = createRunFor(scenario, await deployFor(scenario, files, taskTypes));
  return host(begin(run, lifeCycle), files, scenario.dialect ?? null);
}

/** Goes on with a run that `save` gave, or that the page exported. */
export async function restoreRun(
  saved: string,
  { taskTypes, lifeCycle }: HostParts = {},
): Promise<HostedRun> {
  const { files, dialect, history } = readRunFile(saved).run;
  const deployment = await deployStored({ files, dialect, history }, taskTypes);
  return host(begin(Run.restore(deployment, history), lifeCycle), files, dialect);
}

/** Plays a scenario on the files given, in place of those that it names. */
export async function runScenario(
  given: Scenario | string,
  files: readonly ProjectFile[],
  { taskTypes }: Pick<HostParts, 'taskTypes'> = {},
): Promise<ScenarioReport> {
  const scenario = parseScenario(typeof given === 'string' ? given : JSON.stringify(given));
  const deployment = await deployFor(scenario, await readFiles(files), taskTypes);
  const { ok, error, failures, incidents, trace, steps, notRehearsed } = playScenario(scenario, deployment);
  return { ok, error, failures, incidents, trace, steps, notRehearsed };
}
