import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Variables } from '../../../languages/values.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { draftsOf, variablesOf, type VariableDraft } from '../../ui/variable-drafts.ts';
import { VariablesEditor } from '../../ui/variables-editor.tsx';

interface VariablesDialogProps {
  title: string;
  verb: string;
  variables?: Variables;
  /** Gives the reason if it is refused, which keeps the dialog open. */
  onSubmit: (variables: Variables) => string | null;
  onClose: () => void;
  /** Fields that come before the variables, and whether they hold. */
  lead?: ComponentChildren;
  isValid?: boolean;
  children?: ComponentChildren;
}

/** Asks for the variables that go with an action. */
export function VariablesDialog({
  title,
  verb,
  variables = {},
  onSubmit,
  onClose,
  lead,
  isValid = true,
  children,
}: VariablesDialogProps) {
  const [drafts, setDrafts] = useState<VariableDraft[]>(() =>
    Object.keys(variables).length > 0 ? draftsOf(variables) : [{ name: '', text: '', type: null }],
  );
  const [refusal, setRefusal] = useState<string | null>(null);
  const entered = isValid ? variablesOf(drafts) : null;
  const submit = (): void => {
    if (!entered) return;
    const reason = onSubmit(entered);
    setRefusal(reason);
    if (reason === null) onClose();
  };
  return (
    <Dialog
      title={title}
      onClose={onClose}
      onSubmit={submit}
      footer={<Button label={verb} tone="primary" type="submit" disabled={!entered} />}
    >
      {lead}
      {lead && <h3 class="rh-heading">Variables</h3>}
      <VariablesEditor drafts={drafts} onEdit={setDrafts} />
      {children}
      {refusal && (
        <p class="rh-callout" data-tone="danger" role="alert">
          {refusal}
        </p>
      )}
    </Dialog>
  );
}
