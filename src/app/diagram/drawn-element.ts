import type ElementRegistry from 'diagram-js/lib/core/ElementRegistry';
import type { Element } from 'diagram-js/lib/model/Types';

/** The shape or flow that stands for an element of the model. For a process that is its pool, if it has one. */
export function drawnElementOf(registry: ElementRegistry, id: string): Element | undefined {
  const element =
    registry.get(id) ?? registry.find(({ businessObject }) => businessObject?.processRef?.id === id);
  return element?.parent ? (element as Element) : undefined;
}
