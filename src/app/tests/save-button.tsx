import { FlaskConical } from 'lucide-preact';
import { captionOf } from '../../model/navigate.ts';
import type { Run } from '../../runs/run.ts';
import { formatScenario } from '../../runs/scenarios/format.ts';
import { playScenario } from '../../runs/scenarios/play.ts';
import { recordTest } from '../../runs/scenarios/record.ts';
import type { Scenario } from '../../runs/scenarios/scenario.ts';
import type { Session } from '../run/session.ts';
import { standingEventsOf } from '../run/standing-events.ts';
import { Button } from '../ui/button.tsx';
import { useWorkbench, type Workbench } from '../workbench.ts';
import { runTests } from './run-tests.ts';
import { TestDialog } from './test-dialog.tsx';
import type { TestResults } from './test-results.ts';

const LONGEST_STEM = 80;
/** What some file system forbids in a name. */
const UNSAFE = /[\\/:*?"<>|\s]+|^\.+/g;

function suggestedName(run: Run): string {
  const entry = standingEventsOf(run).findLast(({ type }) => type === 'enter');
  const node = run.engine.upcoming?.node ?? run.deployment.model.nodes.get(entry?.node ?? '');
  return node?.name ? `Reaches ${captionOf(node)}`.replaceAll(/\s+/g, ' ') : 'Test';
}

function offerToSave(workbench: Workbench, results: TestResults, { run, files, dialect }: Session): void {
  const { library, preferences } = workbench;
  const names = files.map(({ name }) => name);
  const recorded = recordTest(run, names, dialect);
  const scenario = { ...recorded, name: suggestedName(playScenario(recorded, run.deployment).run) };
  const save = (edited: Scenario): void => {
    const stem = (edited.name ?? '').replaceAll(UNSAFE, ' ').trim().slice(0, LONGEST_STEM) || 'Test';
    const document = library.addDocument({ name: `${stem}.scenario.json`, text: formatScenario(edited) });
    results.chosenId.value = document.id;
    preferences.set('runDrawer', 'tests');
    workbench.attempt(() => runTests(workbench, results));
  };
  workbench.showDialog((close) => (
    <TestDialog
      title="Save as test"
      scenario={scenario}
      deployment={run.deployment}
      onSave={save}
      onClose={close}
    />
  ));
}

export function SaveButton({ results }: { results: TestResults }) {
  const workbench = useWorkbench();
  const session = workbench.runner.watched;
  return (
    <Button
      label="Save as test"
      icon={FlaskConical}
      tone="quiet"
      class="rh-button rh-save-test"
      title="Save as test"
      aria-label="Save as test"
      disabled={!session?.run.state.instances.size}
      onClick={() => workbench.attempt(() => session && offerToSave(workbench, results, session))}
    />
  );
}
