import { useId } from 'preact/hooks';

interface TextFieldProps {
  label: string;
  value: string;
  onEdit: (value: string) => void;
  hint?: string;
  /** Shown in place of the hint. */
  problem?: string;
  suggestions?: readonly string[];
}

export function TextField({ label, value, onEdit, hint, problem, suggestions }: TextFieldProps) {
  const id = useId();
  const note = problem ?? hint;
  return (
    <div class="rh-field">
      <label class="rh-hint" for={id}>
        {label}
      </label>
      <input
        id={id}
        class="rh-input"
        aria-invalid={problem !== undefined}
        aria-describedby={note && `${id}-note`}
        list={suggestions && `${id}-list`}
        value={value}
        onInput={(event) => onEdit(event.currentTarget.value)}
      />
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
      {note && (
        <p id={`${id}-note`} class={problem ? 'rh-problem' : 'rh-hint'} role={problem ? 'alert' : undefined}>
          {note}
        </p>
      )}
    </div>
  );
}
