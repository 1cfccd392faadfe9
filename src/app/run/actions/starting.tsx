import type ElementRegistry from 'diagram-js/lib/core/ElementRegistry';
import { Play, SlidersHorizontal } from 'lucide-preact';
import { useState } from 'preact/hooks';
import { activeInstances } from '../../../engine/queries.ts';
import type { Variables } from '../../../languages/values.ts';
import type { FlowNode } from '../../../model/graph.ts';
import { captionOf, processOf } from '../../../model/navigate.ts';
import { sampleVariablesOf } from '../../../model/sample-variables.ts';
import type { RunAction } from '../../slots.ts';
import { actingUser } from '../../tasks/acting-user.ts';
import { TextField } from '../../ui/text-field.tsx';
import { useWorkbench, type Workbench } from '../../workbench.ts';
import { hasEarlierRules } from '../earlier-rules.ts';
import { holdsWork } from '../holds-work.ts';
import { sendFromForm } from './form-commands.ts';
import { VariablesDialog } from './variables-dialog.tsx';

/** Where instances of the file can start: each start event, or a process that has none. The likeliest is first. */
export function startPlaces({ runner, library, diagram }: Workbench): FlowNode[] {
  const processes = runner.session.value?.run.deployment.model.processes ?? [];
  const places = processes
    .filter(({ file, children }) => file === library.document.value?.name && children.length > 0)
    .flatMap((process) => {
      const starts = process.children.filter(({ kind }) => kind === 'startEvent');
      return starts.length > 0 ? starts : [process];
    });
  const awaitsEvent = (node: FlowNode): number =>
    Number(node.triggers.length > 0 || node.receivesMessageFlow);
  const drawn = diagram.modeler.value?.get<ElementRegistry>('elementRegistry');
  const isOutOfSight = (node: FlowNode): number => Number(!drawn?.get((node.entries[0] ?? node).id));
  return places.toSorted(
    (left, right) => isOutOfSight(left) - isOutOfSight(right) || awaitsEvent(left) - awaitsEvent(right),
  );
}

interface StartEntries {
  variables: Variables;
  businessKey: string;
}

function StartDialog({
  node,
  entries,
  onClose,
}: {
  node: FlowNode;
  entries: StartEntries;
  onClose: () => void;
}) {
  const workbench = useWorkbench();
  const [businessKey, setBusinessKey] = useState(entries.businessKey);
  const start = (variables: Variables): string | null =>
    sendFromForm(
      workbench.runner,
      {
        type: 'start',
        node: node.key,
        variables,
        businessKey: businessKey.trim() || undefined,
        user: actingUser(workbench.library),
      },
      () => showStartDialog(workbench, node, { variables, businessKey }),
    );
  return (
    <VariablesDialog
      title={`Start ${captionOf(processOf(node))}`}
      verb="Start"
      variables={entries.variables}
      onSubmit={start}
      onClose={onClose}
    >
      <TextField label="Business key (optional)" value={businessKey} onEdit={setBusinessKey} />
    </VariablesDialog>
  );
}

function showStartDialog(workbench: Workbench, node: FlowNode, entries: StartEntries): void {
  workbench.showDialog((close) => <StartDialog node={node} entries={entries} onClose={close} />);
}

export function builtInStartActions(workbench: Workbench, node: FlowNode): RunAction[] {
  const { runner, library } = workbench;
  const start = (): void =>
    runner.whenOpen(() =>
      runner.dispatch({
        type: 'start',
        node: node.key,
        variables: sampleVariablesOf(processOf(node)),
        user: actingUser(library),
      }),
    );
  const startWith = (): void =>
    showStartDialog(workbench, node, { variables: sampleVariablesOf(processOf(node)), businessKey: '' });
  return [
    { label: 'Start', icon: Play, run: start },
    { label: 'Start with variables', icon: SlidersHorizontal, isIconOnly: true, run: startWith },
  ];
}

/** The first is the one that a plain "start" means. */
export function startActionsFor(workbench: Workbench, node: FlowNode): RunAction[] {
  const provided = workbench.slots.startActions.items.map((provide) => provide(node)).find(Boolean);
  return provided ?? builtInStartActions(workbench, node);
}

function playAndStart(workbench: Workbench): void {
  const { session, awaitedStart } = workbench.runner;
  session.peek()?.driver.configure({ isPlaying: true });
  awaitedStart.value = startPlaces(workbench)[0] ?? null;
}

/** A new instance never joins a run that follows earlier rules unasked. That run stays stored, and on offer. */
export async function startUnderPresentRules(workbench: Workbench): Promise<void> {
  const { runner, notices } = workbench;
  const shown = runner.session.peek();
  if (shown && hasEarlierRules(shown.run.deployment.model)) {
    await runner.openFresh();
    if (holdsWork(shown.run))
      notices.show({
        text: "This is a new run, under today's rules. The last one keeps those that it was recorded under.",
        action: { label: 'Show the last run', run: () => runner.openStored(shown.id) },
      });
  }
  playAndStart(workbench);
}

export function startIfIdle(workbench: Workbench, place: FlowNode): void {
  const { state } = workbench.runner;
  if (state && activeInstances(state).length === 0) startActionsFor(workbench, place)[0]?.run();
}
