import { CircleX } from 'lucide-preact';
import { useState } from 'preact/hooks';
import { MAX_TRIES } from '../../../engine/limits.ts';
import type { Wait } from '../../../engine/state.ts';
import type { Variables } from '../../../languages/values.ts';
import { captionOf } from '../../../model/navigate.ts';
import { caughtCodes } from '../../mocking/caught-codes.ts';
import { wholeNumber } from '../../simulation/settings/quantities.ts';
import type { RunAction } from '../../slots.ts';
import { Select } from '../../ui/select.tsx';
import { TextField } from '../../ui/text-field.tsx';
import { useWorkbench, type Workbench } from '../../workbench.ts';
import { sendFromForm } from './form-commands.ts';
import { VariablesDialog } from './variables-dialog.tsx';

const KINDS = [
  ['technical', 'A technical failure'],
  ['error', 'A BPMN error'],
] as const;

/** Where Camunda 8 puts the variables, which is not where people look for them. */
const KEPT_VARIABLES = {
  technical: 'They stay local to the job.',
  error: 'They leave a boundary event only by its output mappings.',
};

const RETRIES = wholeNumber(0, MAX_TRIES);

/** A failure as it is being typed. */
interface Failure {
  kind: (typeof KINDS)[number][0];
  retries: string;
  errorCode: string;
  message: string;
  variables: Variables;
}

function FailDialog({ wait, initial, onClose }: { wait: Wait; initial: Failure; onClose: () => void }) {
  const workbench = useWorkbench();
  const [failure, setFailure] = useState(initial);
  const edit = (changes: Partial<Failure>): void => setFailure({ ...failure, ...changes });
  const retries = RETRIES.read(failure.retries);
  const errorCode = failure.errorCode.trim();
  const isTechnical = failure.kind === 'technical';
  const cause = isTechnical
    ? 'value' in retries && { retries: retries.value }
    : errorCode !== '' && { errorCode };
  const send = (variables: Variables): string | null =>
    sendFromForm(
      workbench.runner,
      { type: 'fail', wait: wait.id, ...cause, errorMessage: failure.message.trim(), variables },
      () => showFailDialog(workbench, wait, { ...failure, variables }),
    );
  const fields = (
    <>
      <Select
        label="The worker reports"
        value={failure.kind}
        choices={KINDS}
        onChoose={(kind) => edit({ kind })}
      />
      {isTechnical ? (
        <TextField
          label="Retries left"
          hint="With 0 the job becomes an incident. With more it waits to be worked on again."
          problem={'problem' in retries ? retries.problem : undefined}
          value={failure.retries}
          onEdit={(text) => edit({ retries: text })}
        />
      ) : (
        <TextField
          label="Error code"
          suggestions={caughtCodes(wait.node)}
          value={failure.errorCode}
          onEdit={(text) => edit({ errorCode: text })}
        />
      )}
      <TextField label="Message (optional)" value={failure.message} onEdit={(message) => edit({ message })} />
    </>
  );
  return (
    <VariablesDialog
      title={`Fail: ${captionOf(wait.node)}`}
      verb="Fail the job"
      lead={fields}
      isValid={cause !== false}
      variables={initial.variables}
      onSubmit={send}
      onClose={onClose}
    >
      {wait.node.rules.failuresKeepVariables && <p class="rh-hint">{KEPT_VARIABLES[failure.kind]}</p>}
    </VariablesDialog>
  );
}

function showFailDialog(workbench: Workbench, wait: Wait, initial: Failure): void {
  workbench.showDialog((close) => <FailDialog wait={wait} initial={initial} onClose={close} />);
}

/** Fails a waiting job, as its worker could. */
export function failAction(workbench: Workbench, wait: Wait): RunAction {
  const [errorCode = ''] = caughtCodes(wait.node);
  const blank: Failure = { kind: 'technical', retries: '0', errorCode, message: '', variables: {} };
  return {
    label: `Fail: ${captionOf(wait.node)}`,
    icon: CircleX,
    isIconOnly: true,
    run: () => showFailDialog(workbench, wait, blank),
  };
}
