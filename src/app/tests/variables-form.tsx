import { useState } from 'preact/hooks';
import { draftsOf, variablesOf, type VariableDraft } from '../ui/variable-drafts.ts';
import { VariablesEditor } from '../ui/variables-editor.tsx';
import type { EntryFormProps } from './entry-rows.tsx';

export function VariablesForm({ entry, onEdit }: EntryFormProps) {
  const [drafts, setDrafts] = useState(() => draftsOf(entry));
  const edit = (typed: VariableDraft[]): void => {
    setDrafts(typed);
    onEdit(variablesOf(typed));
  };
  return <VariablesEditor drafts={drafts} onEdit={edit} />;
}
