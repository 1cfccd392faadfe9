import { Play } from 'lucide-preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Variables } from '../../languages/values.ts';
import type { FlowNode } from '../../model/graph.ts';
import { captionOf, processOf } from '../../model/navigate.ts';
import { sampleVariablesOf } from '../../model/sample-variables.ts';
import { sendFromForm } from '../run/actions/form-commands.ts';
import { builtInStartActions } from '../run/actions/starting.tsx';
import type { Session } from '../run/session.ts';
import type { RunAction } from '../slots.ts';
import { actingUser } from '../tasks/acting-user.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { useWorkbench, type Workbench } from '../workbench.ts';
import { findForm, hasOwnForm } from './find-form.ts';
import { FormArea, RefusalNote } from './form-area.tsx';

interface StartFormProps {
  session: Session;
  node: FlowNode;
  draft: { changes: Variables };
  onClose: () => void;
}

function StartForm({ session, node, draft, onClose }: StartFormProps) {
  const workbench = useWorkbench();
  const { runner, library } = workbench;
  const process = processOf(node);
  const samples = useMemo(() => sampleVariablesOf(process), [process]);
  const found = useMemo(() => findForm(session, node, null, samples), [node]);
  const submitRef = useRef<(() => void) | null>(null);
  const [refusal, setRefusal] = useState<string | null>(null);
  const user = actingUser(library);
  const start = (entered: Variables): void => {
    const variables = { ...samples, ...entered };
    const reopen = (): void => showStartForm(workbench, { session, node, draft });
    const reason = sendFromForm(runner, { type: 'start', node: node.key, variables, user }, reopen);
    setRefusal(reason);
    if (reason === null) onClose();
  };
  return (
    <Dialog
      title={`Start ${captionOf(process)}${user ? ` as ${user}` : ''}`}
      onClose={onClose}
      onSubmit={() => (found.form ? submitRef.current?.() : start({}))}
      footer={<Button label="Start" tone="primary" type="submit" />}
    >
      <FormArea
        label={captionOf(node)}
        found={found}
        run={session.run}
        draft={draft}
        submitRef={submitRef}
        onSubmit={start}
      />
      <RefusalNote reason={refusal} />
    </Dialog>
  );
}

function showStartForm(workbench: Workbench, props: Omit<StartFormProps, 'onClose'>): void {
  workbench.showDialog((close) => <StartForm {...props} onClose={close} />);
}

/** A start event that has a form asks for it first. */
export function startFormActions(workbench: Workbench, node: FlowNode): RunAction[] | undefined {
  const session = workbench.runner.session.peek();
  if (!session || !hasOwnForm(session, node)) return undefined;
  const ask = (): void => showStartForm(workbench, { session, node, draft: { changes: {} } });
  return [{ label: 'Start', icon: Play, run: ask }, ...builtInStartActions(workbench, node).slice(1)];
}
