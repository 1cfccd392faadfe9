import { X } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import type { FlowNode } from '../../model/graph.ts';
import { captionOf } from '../../model/navigate.ts';
import { Button } from '../ui/button.tsx';
import { Select } from '../ui/select.tsx';

interface ElementRowsProps {
  title: string;
  ids: readonly string[];
  /** What can be added. */
  nodes: readonly FlowNode[];
  /** Offers `ANYWHERE` too, under this caption. */
  anywhere?: string;
  onAdd: (id: string) => void;
  onRemove: (id: string, index: number) => void;
  /** The field that goes with an element. */
  children?: (id: string, caption: string) => ComponentChildren;
  /** A form under each row, and a key that stays with it as rows come and go. */
  formAt?: (index: number, caption: string) => ComponentChildren;
  keys?: readonly number[];
}

/** In place of the id of an element. No id has a space in it. */
export const ANYWHERE = 'any element';

/** A list of elements by their labels, to add to and remove from. */
export function ElementRows(props: ElementRowsProps) {
  const { title, ids, nodes, anywhere, onAdd, onRemove, children, formAt, keys } = props;
  const group = useRef<HTMLDivElement>(null);
  const captions = new Map(anywhere ? [[ANYWHERE, anywhere]] : []);
  for (const node of nodes)
    captions.set(node.id, node.name ? captionOf(node) : `${captionOf(node)} (${node.id})`);
  const remove = (id: string, index: number): void => {
    // The button that has the focus is about to go.
    group.current?.querySelector('select')?.focus();
    onRemove(id, index);
  };
  return (
    <div ref={group} class="rh-element-rows" role="group" aria-label={title}>
      <div class="rh-row">
        <h3 class="rh-heading rh-grow">{title}</h3>
        <Select
          label={`Add to: ${title}`}
          hidesLabel
          value=""
          choices={[['', 'Add…'], ...captions]}
          onChoose={(id) => id && onAdd(id)}
        />
      </div>
      {ids.map((id, index) => {
        const caption = captions.get(id) ?? id;
        return (
          <div key={keys?.[index] ?? index}>
            <div class="rh-row">
              <span class="rh-grow">{caption}</span>
              {children?.(id, caption)}
              <Button label={`Remove ${caption}`} icon={X} isIconOnly onClick={() => remove(id, index)} />
            </div>
            {formAt?.(index, caption)}
          </div>
        );
      })}
    </div>
  );
}
