import type { ComponentType } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Variables } from '../../languages/values.ts';
import type { FlowNode } from '../../model/graph.ts';
import { ElementRows } from './element-rows.tsx';

export interface EntryFormProps {
  /** What the form begins with. */
  entry: Variables;
  /** Null while something is written wrongly. */
  onEdit: (entry: Variables | null) => void;
}

/** What is expected of one task, scope, call, mail or incident at an element. Null says that there is none. */
export type PlacedEntry = readonly [element: string, entry: Variables | null];

interface Row {
  key: number;
  element: string;
  entry: Variables | null;
  isMiswritten?: boolean;
}

interface EntryRowsProps {
  title: string;
  initial: readonly PlacedEntry[];
  nodes: readonly FlowNode[];
  anywhere?: string;
  Form: ComponentType<EntryFormProps>;
  /** Null while something is written wrongly. */
  onEdit: (entries: PlacedEntry[] | null) => void;
}

/** A list of elements, each with a form for what is expected there. An element can come more than once. */
export function EntryRows({ title, initial, nodes, anywhere, Form, onEdit }: EntryRowsProps) {
  const [rows, setRows] = useState(initial.map(([element, entry], key): Row => ({ key, element, entry })));
  const nextKey = useRef(initial.length);
  const change = (changed: Row[]): void => {
    setRows(changed);
    const isSound = !changed.some(({ isMiswritten }) => isMiswritten);
    onEdit(isSound ? changed.map(({ element, entry }) => [element, entry]) : null);
  };
  const add = (element: string): void => {
    const kept = rows.filter((row) => row.entry !== null || row.element !== element);
    change([...kept, { key: nextKey.current++, element, entry: {} }]);
  };
  const formAt = (index: number, caption: string) => {
    const row = rows[index];
    if (!row?.entry) return <p class="rh-entry-form rh-hint">There must be none.</p>;
    const edit = (entry: Variables | null): void =>
      change(rows.with(index, { ...row, entry: entry ?? row.entry, isMiswritten: entry === null }));
    return (
      <div class="rh-entry-form" role="group" aria-label={caption}>
        <Form entry={row.entry} onEdit={edit} />
      </div>
    );
  };
  return (
    <ElementRows
      title={title}
      ids={rows.map(({ element }) => element)}
      keys={rows.map(({ key }) => key)}
      nodes={nodes}
      anywhere={anywhere}
      formAt={formAt}
      onAdd={add}
      onRemove={(_, index) => change(rows.toSpliced(index, 1))}
    />
  );
}
