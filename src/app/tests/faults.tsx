import { Bug } from 'lucide-preact';
import { describeValue, type Value } from '../../languages/values.ts';
import {
  detailWordsOf,
  LONGEST_VALUE,
  type Label,
  type MismatchWords,
} from '../../runs/scenarios/detail-wording.ts';
import type { Mismatch } from '../../runs/scenarios/matches.ts';
import type { Fault } from '../../runs/scenarios/wording.ts';
import type { DocumentRecord } from '../../storage/records.ts';
import { Button } from '../ui/button.tsx';
import { useWorkbench } from '../workbench.ts';
import { debugTest } from './debug-test.ts';
import type { TestOutcome } from './test-results.ts';

/** Later steps mostly fail because an earlier one did. */
const MAX_STEPS_SHOWN = 10;

const SUBJECTS = new Map([
  ['status', 'Status'],
  ['tasks', 'Open tasks'],
  ['taskCount', 'Number of open tasks'],
  ['waiting', 'Waiting at'],
  ['order', 'Order'],
  ['instances', 'Running instances'],
  ['result', 'Result'],
  ['passed', 'Passes of'],
  ['assignees', 'Assignees of'],
  ['variables', 'Variable'],
  ['callCounts', 'Calls of'],
  ['mailCount', 'Number of mails'],
]);

function plainWordsOf({ key, expected, actual }: Mismatch, labelOf: Label): MismatchWords {
  const [kind = '', ...rest] = key.split('.');
  const name = rest.join('.');
  const show = (value: Value): string =>
    ['tasks', 'waiting', 'order'].includes(kind)
      ? (value as string[]).map(labelOf).join(', ') || 'none'
      : describeValue(value, LONGEST_VALUE);
  const subject = `${SUBJECTS.get(kind)} ${kind === 'variables' ? name : labelOf(name)}`;
  return { subject, expected: show(expected), actual: show(actual) };
}

function MismatchRow({ fault: { failure }, labels }: { fault: Fault; labels: TestOutcome['labels'] }) {
  if (!failure) return null;
  const labelOf: Label = (id) => labels.get(id) ?? id;
  const { subject, relation, expected, actual } =
    detailWordsOf(failure, labelOf) ?? plainWordsOf(failure, labelOf);
  return (
    <tr title={failure.key}>
      <th scope="row">{subject}</th>
      <td>{relation ? `${relation} ${expected}` : expected}</td>
      <td class="rh-problem">{actual}</td>
    </tr>
  );
}

function StepFaults({ document, outcome, step }: FaultsProps & { step: number | null }) {
  const workbench = useWorkbench();
  const faults = outcome.faults.filter((fault) => fault.step === step);
  const [first] = faults;
  const heading = first?.failure
    ? `Step ${step}${first.after ? `, after: ${first.after}` : ''}`
    : faults.map(({ text }) => text).join(' ');
  return (
    <li>
      <div class="rh-row">
        <p>{heading}</p>
        {outcome.verdict === 'failed' && (
          <Button
            label={step === null ? 'Debug the end' : `Debug step ${step}`}
            icon={Bug}
            onClick={() => workbench.attempt(() => debugTest(workbench, document, step))}
          />
        )}
      </div>
      {first?.failure && (
        <table>
          <thead>
            <tr>
              <th scope="col">Checked</th>
              <th scope="col">Expected</th>
              <th scope="col">Actual</th>
            </tr>
          </thead>
          <tbody>
            {faults.map((fault, index) => (
              <MismatchRow key={index} fault={fault} labels={outcome.labels} />
            ))}
          </tbody>
        </table>
      )}
    </li>
  );
}

interface FaultsProps {
  document: DocumentRecord;
  outcome: TestOutcome;
}

/** What went wrong in a test, step by step, each with a way into the debugger. */
export function Faults({ document, outcome }: FaultsProps) {
  const steps = [...new Set(outcome.faults.map(({ step }) => step))];
  return (
    <ul class="rh-faults" aria-label="Failures">
      {steps.slice(0, MAX_STEPS_SHOWN).map((step) => (
        <StepFaults key={step} document={document} outcome={outcome} step={step} />
      ))}
      {steps.length > MAX_STEPS_SHOWN && (
        <li class="rh-hint">And {steps.length - MAX_STEPS_SHOWN} later steps.</li>
      )}
    </ul>
  );
}

function NotRehearsed({ outcome: { notRehearsed, labels } }: { outcome: TestOutcome }) {
  const { length } = notRehearsed;
  if (length === 0) return null;
  return (
    <details class="rh-callout rh-test-caveat" data-tone="warning">
      <summary>
        {length === 1 ? '1 setting is' : `${length} settings are`} not rehearsed, so an engine may give
        another result
      </summary>
      <ul>
        {notRehearsed.map(({ element, what }, index) => (
          <li key={index}>
            <span class="rh-code">{what}</span> at {labels.get(element) ?? element}
          </li>
        ))}
      </ul>
    </details>
  );
}

export function Warnings({ outcome }: { outcome: TestOutcome }) {
  return (
    <>
      {outcome.warnings.map((warning) => (
        <p key={warning} class="rh-callout" data-tone="warning">
          {warning}
        </p>
      ))}
      <NotRehearsed outcome={outcome} />
    </>
  );
}

const TONES = { passed: 'success', failed: 'danger', unreadable: 'danger' };

export function Verdict({ outcome }: { outcome: TestOutcome | undefined }) {
  return (
    <span class="rh-badge" data-tone={outcome && TONES[outcome.verdict]} data-testid="verdict">
      {outcome?.verdict ?? 'not run'}
    </span>
  );
}
