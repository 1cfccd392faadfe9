import type ElementRegistry from 'diagram-js/lib/core/ElementRegistry';
import { CircleAlert, Lightbulb, TriangleAlert, type LucideIcon } from 'lucide-preact';
import { kindInWords } from '../../../../custom-modules/entries/kind-in-words.ts';
import type { DiagramElement } from '../../../../custom-modules/moddle/types.ts';
import { drawnElementOf } from '../../diagram/drawn-element.ts';
import { Empty } from '../../ui/empty.tsx';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { useWorkbench } from '../../workbench.ts';
import type { ModelProblem, Severity } from './problem.ts';
import './problems.css';

const ROW_HEIGHT = 28;
const ICONS: Record<Severity, LucideIcon> = { error: CircleAlert, warning: TriangleAlert, hint: Lightbulb };

export function ProblemList({ problems }: { problems: ModelProblem[] | null }) {
  const workbench = useWorkbench();
  const modeler = workbench.diagram.modeler.value;
  if (!modeler) return <Empty>Open a diagram to have it checked.</Empty>;
  if (!problems) return <Empty>Checking the model…</Empty>;
  if (problems.length === 0) return <Empty>No problems found. The model is checked again as you draw.</Empty>;
  const captionOf = (id: string): string => {
    const registry = modeler.get<ElementRegistry>('elementRegistry');
    const element = (registry.get(id) ?? drawnElementOf(registry, id)) as DiagramElement | undefined;
    if (!element) return id;
    const target = (element.target as DiagramElement | undefined)?.businessObject.get('name');
    return element.businessObject.get('name') || (target ? `Flow to ${target}` : kindInWords(element.type));
  };
  return (
    <VirtualList label="Problems" items={problems} rowHeight={ROW_HEIGHT}>
      {({ elementId, severity, message }) => {
        const Icon = ICONS[severity];
        return (
          <button
            type="button"
            class="rh-list-button rh-problem-line"
            data-severity={severity}
            title={message}
            onClick={() => workbench.attempt(() => workbench.diagram.reveal(elementId))}
          >
            <Icon size={15} role="img" aria-label={severity} />
            <strong>{captionOf(elementId)}</strong>
            <span class="rh-grow">{message}</span>
          </button>
        );
      }}
    </VirtualList>
  );
}
