import { Bug, ListChecks, Play } from 'lucide-preact';
import type { DocumentRecord } from '../../storage/records.ts';
import { Button } from '../ui/button.tsx';
import { useWorkbench } from '../workbench.ts';
import { debugTest } from './debug-test.ts';
import { Faults, Verdict, Warnings } from './faults.tsx';
import { runTests } from './run-tests.ts';
import { editExpectations } from './test-dialog.tsx';
import type { TestOutcome, TestResults } from './test-results.ts';

const hasMoreToSay = ({ verdict, warnings, notRehearsed }: TestOutcome): boolean =>
  verdict !== 'passed' || warnings.length > 0 || notRehearsed.length > 0;

/** A test's text, with what it gives when run. */
export function TestEditor({ document, results }: { document: DocumentRecord; results: TestResults }) {
  const workbench = useWorkbench();
  const outcome = results.of(document);
  const Text = workbench.slots.documentTypes.items.findLast(({ kind }) => kind === 'data')?.Editor;
  return (
    <>
      <div class="rh-row rh-tests-head">
        <Button
          label="Run test"
          icon={Play}
          tone="primary"
          onClick={() => workbench.attempt(() => runTests(workbench, results, document.id))}
        />
        <Button
          label="Step through"
          icon={Bug}
          onClick={() => workbench.attempt(() => debugTest(workbench, document, 0))}
        />
        <Button
          label="Edit expectations"
          icon={ListChecks}
          onClick={() => workbench.attempt(() => editExpectations(workbench, document))}
        />
        <span role="status">
          <Verdict outcome={outcome} />
        </span>
      </div>
      {Text && <Text document={document} />}
      {outcome && hasMoreToSay(outcome) && (
        <div class="rh-test-details rh-test-foot" tabIndex={0}>
          {outcome.verdict !== 'passed' && <Faults document={document} outcome={outcome} />}
          <Warnings outcome={outcome} />
        </div>
      )}
    </>
  );
}
