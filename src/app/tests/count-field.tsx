interface CountFieldProps {
  label: string;
  count?: number;
  /** What it means when it is left empty. */
  placeholder: string;
  onEdit: (count?: number) => void;
}

export function CountField({ label, count, placeholder, onEdit }: CountFieldProps) {
  const edit = ({ valueAsNumber }: HTMLInputElement): void =>
    onEdit(Number.isNaN(valueAsNumber) ? undefined : Math.max(0, Math.round(valueAsNumber)));
  return (
    <input
      class="rh-input"
      type="number"
      min={0}
      aria-label={label}
      placeholder={placeholder}
      defaultValue={count}
      onInput={(event) => edit(event.currentTarget)}
    />
  );
}
