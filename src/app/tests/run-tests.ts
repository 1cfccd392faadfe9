import type { Deployment } from '../../engine/runtime.ts';
import { messageOf } from '../../languages/errors.ts';
import type { ProjectFile } from '../../model/project-files.ts';
import { Coverage } from '../../runs/coverage.ts';
import { parseScenario } from '../../runs/scenarios/parse.ts';
import { deployFor, playScenario } from '../../runs/scenarios/play.ts';
import type { Scenario } from '../../runs/scenarios/scenario.ts';
import { warningsOf } from '../../runs/scenarios/unknown-ids.ts';
import { faultsOf, labelsOf } from '../../runs/scenarios/wording.ts';
import type { DocumentRecord } from '../../storage/records.ts';
import type { Workbench } from '../workbench.ts';
import type { TestOutcome, TestResults } from './test-results.ts';

export interface PreparedTest {
  scenario: Scenario;
  files: ProjectFile[];
  deployment: Deployment;
}

/** A project has no folders, so a test that came from one finds its files by their last names. */
function fileNamed(files: readonly ProjectFile[], path: string): ProjectFile {
  const file =
    files.find(({ name }) => name === path) ?? files.find(({ name }) => name === path.split(/[\\/]/).at(-1));
  if (!file) throw new Error(`"files" names ${path}, which is not in this project.`);
  return file;
}

export async function prepareTest(
  { library, options }: Workbench,
  { text }: ProjectFile,
): Promise<PreparedTest> {
  const scenario = parseScenario(text);
  const files = scenario.files.map((path) => fileNamed(library.files.peek(), path));
  return { scenario, files, deployment: await deployFor(scenario, files, options.taskTypes) };
}

async function outcomeOf(workbench: Workbench, document: DocumentRecord): Promise<TestOutcome> {
  try {
    const { scenario, files, deployment } = await prepareTest(workbench, document);
    const result = playScenario(scenario, deployment);
    const labels = labelsOf(deployment.model);
    const faults = faultsOf(scenario, result);
    const verdict = result.ok ? 'passed' : 'failed';
    return {
      verdict,
      name: scenario.name,
      faults,
      warnings: warningsOf(scenario, deployment.model),
      notRehearsed: result.notRehearsed,
      labels,
      coverage: Coverage.of(result.run),
      sources: [document, ...files],
    };
  } catch (error) {
    const faults = [{ step: null, text: messageOf(error) }];
    return {
      verdict: 'unreadable',
      faults,
      warnings: [],
      notRehearsed: [],
      labels: new Map(),
      coverage: null,
      sources: workbench.library.files.peek(),
    };
  }
}

/** All of them, unless one is named. The page gets a turn between any two. */
export async function runTests(workbench: Workbench, results: TestResults, onlyId?: string): Promise<void> {
  results.isRunning.value = true;
  try {
    await workbench.saving.flush();
    for (const document of results.documents.peek().filter(({ id }) => id === (onlyId ?? id))) {
      await new Promise((resolve) => setTimeout(resolve));
      results.set(document, await outcomeOf(workbench, document));
    }
  } finally {
    results.isRunning.value = false;
  }
}
