import { X } from 'lucide-preact';
import { Fragment } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { toText, type Value } from '../../languages/values.ts';
import { Button } from '../ui/button.tsx';
import { Select } from '../ui/select.tsx';
import type { Parsed } from '../ui/typed-text.ts';
import type { EntryFormProps } from './entry-rows.tsx';
import type { PartField, PartFields } from './part-fields.ts';
import { without } from './without.ts';

/** A part that has not been typed in keeps its value, which its text might not give back. */
type Drafts = Record<string, Parsed & { text: string }>;

const textOf = (value: Value): string =>
  Array.isArray(value) ? value.map(toText).join(', ') : toText(value);

const labelOf = ({ name }: PartField): string => name.charAt(0).toUpperCase() + name.slice(1);

/** The parts of a task, a mail or an incident that are checked, to add to and remove from. */
export function PartsForm({ fields, entry, onEdit }: EntryFormProps & { fields: PartFields }) {
  const form = useRef<HTMLDivElement>(null);
  const [drafts, setDrafts] = useState<Drafts>(() =>
    Object.fromEntries(Object.entries(entry).map(([part, value]) => [part, { value, text: textOf(value) }])),
  );
  const change = (changed: Drafts): void => {
    setDrafts(changed);
    const values = Object.entries(changed).flatMap(([part, draft]) =>
      'value' in draft ? [[part, draft.value] as const] : [],
    );
    onEdit(values.length === Object.keys(changed).length ? Object.fromEntries(values) : null);
  };
  const type = (part: string, text: string): void => {
    const field = fields[part];
    if (field) change({ ...drafts, [part]: { ...field.read(text), text } });
  };
  // What has the focus may go with the change, so it is handed on once that is drawn.
  const focusSoon = (selector: string): void => {
    requestAnimationFrame(() => form.current?.querySelector<HTMLElement>(selector)?.focus());
  };
  const add = (part: string): void => {
    type(part, '');
    focusSoon(`[data-part="${part}"]`);
  };
  const remove = (part: string): void => {
    change(without(drafts, part));
    focusSoon('select');
  };
  const unchecked = Object.entries(fields).filter(([part]) => !drafts[part]);
  return (
    <div ref={form} class="rh-parts-form">
      {Object.entries(fields).map(([part, field]) => {
        const draft = drafts[part];
        if (!draft) return null;
        const label = labelOf(field);
        const Field = field.isLong ? 'textarea' : 'input';
        return (
          <Fragment key={part}>
            <span class="rh-hint">{label}</span>
            <Field
              class="rh-input"
              data-part={part}
              aria-label={label}
              aria-invalid={'problem' in draft}
              placeholder={field.placeholder}
              value={draft.text}
              onInput={({ currentTarget }: { currentTarget: { value: string } }) =>
                type(part, currentTarget.value)
              }
            />
            <Button label={`Do not check: ${label}`} icon={X} isIconOnly onClick={() => remove(part)} />
            {'problem' in draft && (
              <p class="rh-problem" role="alert">
                {draft.problem}
              </p>
            )}
          </Fragment>
        );
      })}
      {unchecked.length > 0 && (
        <Select
          label="Also check"
          hidesLabel
          value=""
          choices={[
            ['', 'Also check…'],
            ...unchecked.map(([part, field]) => [part, labelOf(field)] as const),
          ]}
          onChoose={(part) => part && add(part)}
        />
      )}
    </div>
  );
}
