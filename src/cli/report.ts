import type { Outcome } from '../runs/autoplay.ts';
import type { UnrehearsedSetting } from '../runs/not-rehearsed.ts';
import type { Observation } from '../runs/scenarios/observe.ts';
import type { StepFailure } from '../runs/scenarios/play.ts';
import type { Fault } from '../runs/scenarios/wording.ts';
import { printable } from './printable.ts';

const INDENT = '      ';

/** One line of `rehearsal run --json`. */
export interface Result {
  file: string;
  name?: string;
  ok: boolean;
  error: string | null;
  trace: string[];
  steps: Observation[];
  failures: StepFailure[];
  /** Incidents that the run ended on, and were not expected. */
  incidents: string[];
  notRehearsed: UnrehearsedSetting[];
  outcome?: Outcome | 'unreadable';
  names?: Record<string, string>;
  /** What autoplay could not do for want of data or of another file. */
  passedOver?: string[];
}

export interface Report {
  result: Result;
  faults: Fault[];
  warnings?: string[];
  seconds: number;
}

export type Verdict = 'passed' | 'failed' | 'unreadable';

export function verdictOf({ result: { ok, outcome } }: Report): Verdict {
  if (outcome === 'unreadable') return outcome;
  return ok ? 'passed' : 'failed';
}

export function countOf(reports: Report[], verdict: Verdict): number {
  return reports.filter((report) => verdictOf(report) === verdict).length;
}

/** Faults, warnings and what was passed over, a line each. Failed expectations stand under the action before them. */
export function detailsOf({
  faults,
  warnings = [],
  result: { passedOver = [], notRehearsed },
}: Report): string[] {
  const faultLines = faults.flatMap(({ step, text, after }, index) => {
    if (after === undefined) return [text];
    return faults[index - 1]?.step === step ? [`  ${text}`] : [`After: ${after}`, `  ${text}`];
  });
  return [
    ...faultLines,
    ...warnings.map((text) => `Warning: ${text}`),
    ...notRehearsed.map(({ element, what }) => `Not rehearsed: ${what} at "${element}"`),
    ...passedOver.map((work) => `Passed over ${work}`),
  ];
}

function noteOn({ name, outcome, trace: { length } }: Result): string | undefined {
  if (outcome === undefined || outcome === 'unreadable') return name;
  if (outcome === 'empty') return 'nothing to run';
  const ending = outcome === 'limit' ? 'stopped at the limit' : outcome;
  return `${ending} after ${length} ${length === 1 ? 'element' : 'elements'}`;
}

const MARKS: Record<Verdict, string> = { passed: 'ok', failed: 'FAIL', unreadable: 'ERROR' };

export function formatReport(report: Report): string {
  const note = noteOn(report.result);
  const heading = MARKS[verdictOf(report)].padEnd(INDENT.length) + report.result.file;
  const details = detailsOf(report).map((line) => INDENT + line);
  const lines = [note ? `${heading} (${note})` : heading, ...details];
  return printable(lines.map((line) => line.replaceAll('\n', ' ')).join('\n'));
}

export function formatSummary(reports: Report[]): string {
  const unreadable = countOf(reports, 'unreadable');
  const counts = `${countOf(reports, 'passed')} passed, ${countOf(reports, 'failed')} failed`;
  return unreadable > 0 ? `${counts}, ${unreadable} could not be read` : counts;
}
