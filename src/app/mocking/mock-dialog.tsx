import { useState } from 'preact/hooks';
import { entryOf } from '../../languages/values.ts';
import type { FlowNode } from '../../model/graph.ts';
import type { Mock } from '../../model/mock.ts';
import { captionOf } from '../../model/navigate.ts';
import { Button } from '../ui/button.tsx';
import { Checkbox } from '../ui/checkbox.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { useWorkbench, type Workbench } from '../workbench.ts';
import { mockInModel, mockInRun } from './apply-mock.ts';
import { draftOf, MockFields, mockOf } from './mock-fields.tsx';

/** What the mock is for: an incident to retry, or the position of a call that can be made again. */
type Occasion = { incident: number } | { calledAt: number };

interface MockDialogProps {
  node: FlowNode;
  occasion: Occasion;
  onClose: () => void;
}

/** An event or an ad-hoc sub-process has work to stand in for only if it has an implementation. */
export function isMockable({ isTask, kind, implementation, rules }: FlowNode): boolean {
  return isTask || kind === 'callActivity' || (implementation !== null && rules.edition > 1);
}

export function mockLabelOf({ adHoc, kind }: FlowNode): string {
  if (adHoc) return 'Mock its worker';
  return kind.endsWith('Event') ? 'Mock this event' : 'Mock this task';
}

function MockDialog({ node, occasion, onClose }: MockDialogProps) {
  const workbench = useWorkbench();
  const { runner } = workbench;
  const runMock = entryOf(runner.state?.settings.mocks ?? {}, node.id);
  const [draft, setDraft] = useState(() => draftOf(node, runMock ?? node.mock ?? {}));
  const [goesBack, setGoesBack] = useState(true);
  const [isKept, setIsKept] = useState(false);
  const mock = mockOf(draft);

  const apply = (next: Mock | null): void => {
    onClose();
    workbench.attempt(async () => {
      if ('calledAt' in occasion && goesBack) runner.session.peek()?.driver.seek(occasion.calledAt - 1);
      if (!mockInRun(runner, node, next)) return;
      if ('incident' in occasion) runner.dispatch({ type: 'retry', wait: occasion.incident });
      if (isKept && next) await mockInModel(workbench, node, next);
    });
  };
  const footer = (
    <>
      {runMock && <Button label="Remove from this run" onClick={() => apply(null)} />}
      <Button label="Use the mock" tone="primary" type="submit" disabled={!mock} />
    </>
  );
  return (
    <Dialog
      title={`Mock ${captionOf(node)}`}
      onClose={onClose}
      onSubmit={() => mock && apply(mock)}
      footer={footer}
    >
      <MockFields node={node} draft={draft} onEdit={(changes) => setDraft({ ...draft, ...changes })} />
      {'calledAt' in occasion && (
        <Checkbox
          label="Go back to this call and make it again"
          isChecked={goesBack}
          onToggle={setGoesBack}
        />
      )}
      {!workbench.options.readOnly && (
        <Checkbox label="Keep it in the model, for later runs" isChecked={isKept} onToggle={setIsKept} />
      )}
    </Dialog>
  );
}

export function showMockDialog(workbench: Workbench, node: FlowNode, occasion: Occasion): void {
  workbench.showDialog((close) => <MockDialog node={node} occasion={occasion} onClose={close} />);
}
