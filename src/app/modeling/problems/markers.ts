import type Modeler from 'bpmn-js/lib/Modeler';
import type ElementRegistry from 'diagram-js/lib/core/ElementRegistry';
import type Overlays from 'diagram-js/lib/features/overlays/Overlays';
import { getMid } from 'diagram-js/lib/layout/LayoutUtil';
import type { Element } from 'diagram-js/lib/model/Types';
import { getBBox } from 'diagram-js/lib/util/Elements';
import { drawnElementOf } from '../../diagram/drawn-element.ts';
import type { ModelProblem } from './problem.ts';
import './problems.css';

const TYPE = 'problem';
const SIZE = 14;
/** More would bury the diagram, and slow it down. The list has them all. */
const MAX_MARKERS = 200;

/** The middle of a flow, or the lower left corner of a shape, where nothing else is drawn. */
function positionOn(element: Element): { left: number; top: number } {
  const { x, y, height } = getBBox(element);
  if (!element.waypoints) return { left: -SIZE / 2, top: height - SIZE / 2 };
  const middle = getMid(element);
  return { left: middle.x - x - SIZE / 2, top: middle.y - y + 3 };
}

function markerOf(problems: ModelProblem[], onclick: () => void): HTMLElement {
  const title = problems.map(({ message }) => message).join('\n');
  const marker = Object.assign(document.createElement('div'), {
    className: 'rh-problem-marker',
    role: 'img',
    textContent: '!',
    title,
    onclick,
  });
  marker.dataset.severity = problems[0]?.severity;
  return marker;
}

/** Marks the elements that have errors or warnings. Overlays are not part of an exported image. */
export function markProblems(
  modeler: Modeler,
  problems: readonly ModelProblem[],
  onPick: (elementId: string) => void,
): void {
  const overlays = modeler.get<Overlays>('overlays');
  const registry = modeler.get<ElementRegistry>('elementRegistry');
  const byElement = new Map<Element, ModelProblem[]>();
  for (const problem of problems) {
    const element = drawnElementOf(registry, problem.elementId);
    if (element && problem.severity !== 'hint')
      byElement.set(element, [...(byElement.get(element) ?? []), problem]);
  }
  overlays.remove({ type: TYPE });
  for (const [element, own] of [...byElement].slice(0, MAX_MARKERS)) {
    overlays.add(element, TYPE, {
      position: positionOn(element),
      html: markerOf(own, () => onPick(element.id)),
    });
  }
}
