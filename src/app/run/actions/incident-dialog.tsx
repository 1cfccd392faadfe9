import { useState } from 'preact/hooks';
import type { Command } from '../../../engine/commands/command.ts';
import { isChoice } from '../../../engine/commands/repairs.ts';
import type { Wait } from '../../../engine/state.ts';
import { visibleVariables } from '../../../engine/variables.ts';
import type { FlowNode } from '../../../model/graph.ts';
import { captionOf } from '../../../model/navigate.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { changedIn, draftsOf, removedIn, variablesOf } from '../../ui/variable-drafts.ts';
import { VariablesEditor } from '../../ui/variables-editor.tsx';
import { useWorkbench, type Workbench } from '../../workbench.ts';
import { elementAtFault } from '../fault-place.ts';
import { answerOf } from './choice-dialog.tsx';

/** How the incident came to be where it is, where a retry does something other than go on from the fault. */
function backgroundOf({ lapsed, incident, kind }: Wait, culprit: FlowNode): string | null {
  if (lapsed && incident?.at !== undefined)
    return `The fault is at "${captionOf(culprit)}". The job was rolled back, and has no tries left. Retry gives it one more.`;
  return kind === 'job' ? 'Retry puts the job on offer again, for you to complete or fail.' : null;
}

function IncidentDialog({ wait, onClose }: { wait: Wait; onClose: () => void }) {
  const { runner, slots } = useWorkbench();
  const [{ incident, original }] = useState({
    incident: wait.incident,
    original: wait.owner ? visibleVariables(wait.owner) : {},
  });
  const culprit = elementAtFault(runner, wait);
  const background = backgroundOf(wait, culprit);
  // A fault further on can only be moved past once the job has stopped there.
  const skipLabel = culprit === wait.node ? 'Move past it' : 'Go on to the fault';
  const missing = incident?.missingVariable;
  const [drafts, setDrafts] = useState(draftsOf(missing ? { [missing]: null, ...original } : original));
  const [source, setSource] = useState(incident?.source);
  const [refusal, setRefusal] = useState<string | null>(null);
  const edited = variablesOf(drafts);

  const send = (command: Command): void => {
    const reason = runner.tryCommand(command);
    setRefusal(reason);
    if (reason === null) onClose();
  };
  const retry = (): void => {
    if (!edited) return;
    const filled = Object.fromEntries(
      Object.entries(edited).filter(([name, value]) => name !== missing || value !== null),
    );
    const remove = removedIn(edited, original);
    if (wait.owner && remove.length > 0) runner.tryCommand({ type: 'set', token: wait.owner.id, remove });
    send({
      type: 'retry',
      wait: wait.id,
      variables: changedIn(filled, original),
      source: source === incident?.source ? undefined : source,
    });
  };
  const footer = (
    <>
      {!isChoice(wait) && <Button label={skipLabel} onClick={() => send({ type: 'skip', wait: wait.id })} />}
      <Button label="Retry" tone="primary" type="submit" disabled={!edited} />
    </>
  );
  return (
    <Dialog title={`Incident at ${captionOf(wait.node)}`} onClose={onClose} onSubmit={retry} footer={footer}>
      <p class="rh-callout" data-tone="danger">
        {incident?.message}
      </p>
      {background && <p class="rh-hint">{background}</p>}
      {wait.owner && <h3 class="rh-heading">Variables</h3>}
      {wait.owner && <VariablesEditor drafts={drafts} onEdit={setDrafts} />}
      {source !== undefined && (
        <label class="rh-field">
          <span>Change it for this run only; the model stays as it is</span>
          <textarea
            class="rh-input rh-code"
            rows={Math.min(10, source.split('\n').length + 1)}
            spellcheck={false}
            value={source}
            onInput={(event) => setSource(event.currentTarget.value)}
          />
        </label>
      )}
      {isChoice(wait) && (
        <div class="rh-row rh-wrap">
          <h3 class="rh-heading">Or take a flow</h3>
          {wait.node.outgoing.map((flow) => (
            <Button
              key={flow.key}
              label={answerOf(flow)}
              onClick={() => send({ type: 'choose', wait: wait.id, flows: [flow.key] })}
            />
          ))}
        </div>
      )}
      {refusal && (
        <p class="rh-callout" data-tone="danger" role="alert">
          {refusal}
        </p>
      )}
      {slots.incidentRemedies.items.map((Remedy, index) => (
        <Remedy key={index} wait={wait} onDone={onClose} />
      ))}
    </Dialog>
  );
}

export function showIncident(workbench: Workbench, wait: Wait): void {
  workbench.showDialog((close) => <IncidentDialog wait={wait} onClose={close} />);
}
