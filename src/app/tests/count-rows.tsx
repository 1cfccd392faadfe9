import { entryOf } from '../../languages/values.ts';
import type { FlowNode } from '../../model/graph.ts';
import { CountField } from './count-field.tsx';
import { ElementRows } from './element-rows.tsx';
import { without } from './without.ts';

interface CountRowsProps {
  title: string;
  /** What is counted, such as "Passes". */
  noun: string;
  counts: Record<string, number>;
  nodes: readonly FlowNode[];
  onEdit: (counts: Record<string, number>) => void;
}

/** A number for each of some elements. */
export function CountRows({ title, noun, counts, nodes, onEdit }: CountRowsProps) {
  return (
    <ElementRows
      title={title}
      ids={Object.keys(counts)}
      nodes={nodes}
      onAdd={(id) => onEdit({ ...counts, [id]: entryOf(counts, id) ?? 1 })}
      onRemove={(id) => onEdit(without(counts, id))}
    >
      {(id, caption) => (
        <CountField
          key={id}
          label={`${noun} of ${caption}`}
          count={counts[id]}
          placeholder="0"
          onEdit={(count = 0) => onEdit({ ...counts, [id]: count })}
        />
      )}
    </ElementRows>
  );
}
