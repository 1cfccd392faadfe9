import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { messageOf } from '../languages/errors.ts';
import { kindOfFile } from '../model/project-files.ts';
import { UnreadableError } from '../model/unreadable-error.ts';
import { autoplay } from '../runs/autoplay.ts';
import { deploy } from '../runs/deploy.ts';
import { notRehearsedIn } from '../runs/not-rehearsed.ts';
import { observe } from '../runs/scenarios/observe.ts';
import { parseScenario } from '../runs/scenarios/parse.ts';
import { deployFor, playScenario } from '../runs/scenarios/play.ts';
import { warningsOf } from '../runs/scenarios/unknown-ids.ts';
import { faultsOf } from '../runs/scenarios/wording.ts';
import { EXIT_FAILED, EXIT_OK, EXIT_UNREADABLE } from './exit.ts';
import { isFolder, readModelFile, readProjectFile, readText, scenariosUnder } from './files.ts';
import { junitXml } from './junit.ts';
import { countOf, formatReport, formatSummary, type Report } from './report.ts';

export interface RunFlags {
  json: boolean;
  /** Where to write JUnit XML. */
  junit: string | undefined;
  /** A scenario's own seed wins. */
  seed: number | undefined;
}

type Findings = Omit<Report, 'seconds'>;

async function runScenario(file: string, flags: RunFlags): Promise<Findings> {
  const scenario = { seed: flags.seed, ...parseScenario(readText(file)) };
  const files = await Promise.all(
    scenario.files.map((name) => readProjectFile(resolve(dirname(file), name), name)),
  );
  const played = playScenario(scenario, await deployFor(scenario, files));
  const { ok, error, trace, steps, failures, incidents, notRehearsed } = played;
  return {
    result: { file, name: scenario.name, ok, error, trace, steps, failures, incidents, notRehearsed },
    faults: faultsOf(scenario, played),
    warnings: warningsOf(scenario, played.run.deployment.model),
  };
}

async function playModel(file: string, flags: RunFlags): Promise<Findings> {
  const deployment = await deploy([await readModelFile(file, basename(file))]);
  const { outcome, reasons, passedOver, run } = autoplay(deployment, flags.seed ?? 1);
  const { trace, state } = run;
  const nodes = [...deployment.model.nodes.values()].filter(({ parent }) => parent);
  const result = {
    file,
    ok: outcome === 'completed' || outcome === 'empty',
    error: reasons.join(' ') || null,
    trace,
    steps: [observe(state, state.instances.get(1), trace.length, null)],
    failures: [],
    incidents: [],
    notRehearsed: notRehearsedIn(deployment),
    outcome,
    names: Object.fromEntries(nodes.map((node) => [node.id, node.name])),
    passedOver,
  };
  return { result, faults: reasons.map((text) => ({ step: null, text })) };
}

function unreadable(file: string, error: unknown): Findings {
  const text = messageOf(error);
  const nothing = { trace: [], steps: [], failures: [], incidents: [], notRehearsed: [] };
  return {
    result: { file, ok: false, error: text, ...nothing, outcome: 'unreadable', names: {} },
    faults: [{ step: null, text }],
  };
}

async function reportOn(file: string, flags: RunFlags): Promise<Report> {
  const startedAt = performance.now();
  const play = kindOfFile(file) === 'scenario' ? runScenario : playModel;
  const findings = await play(file, flags).catch((error: unknown) => unreadable(file, error));
  return { ...findings, seconds: (performance.now() - startedAt) / 1000 };
}

function filesAt(path: string): string[] {
  if (!isFolder(path)) return [path];
  const scenarios = scenariosUnder(path);
  if (scenarios.length === 0) throw new UnreadableError('There is no *.scenario.json file in this folder.');
  return scenarios;
}

async function* reportsOn(path: string, flags: RunFlags): AsyncGenerator<Report> {
  try {
    for (const file of filesAt(path)) yield await reportOn(file, flags);
  } catch (error) {
    yield { ...unreadable(path, error), seconds: 0 };
  }
}

/** False, with a message, if it cannot be written. */
function writeJunit(path: string, reports: Report[]): boolean {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, junitXml(reports));
    return true;
  } catch (error) {
    console.error(`Cannot write ${path}. ${messageOf(error)}`);
    return false;
  }
}

export async function runFiles(paths: string[], flags: RunFlags): Promise<number> {
  const reports: Report[] = [];
  for (const path of paths) {
    for await (const report of reportsOn(path, flags)) {
      reports.push(report);
      console.log(flags.json ? JSON.stringify(report.result) : formatReport(report));
    }
  }
  if (!flags.json) console.log(`\n${formatSummary(reports)}`);
  const isWritten = flags.junit === undefined || writeJunit(flags.junit, reports);
  if (!isWritten || countOf(reports, 'unreadable') > 0) return EXIT_UNREADABLE;
  return countOf(reports, 'failed') > 0 ? EXIT_FAILED : EXIT_OK;
}
