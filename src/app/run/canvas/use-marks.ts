import type ElementRegistry from 'diagram-js/lib/core/ElementRegistry';
import type Overlays from 'diagram-js/lib/features/overlays/Overlays';
import { getMid } from 'diagram-js/lib/layout/LayoutUtil';
import type { Element } from 'diagram-js/lib/model/Types';
import { getBBox } from 'diagram-js/lib/util/Elements';
import { useEffect } from 'preact/hooks';
import { drawnElementOf } from '../../diagram/drawn-element.ts';
import { useWorkbench } from '../../workbench.ts';

export interface Mark {
  file: string;
  elementId: string;
  /** As shares of a shape's width and height. On a flow, a mark is in the middle. */
  at: readonly [across: number, down: number];
  html: HTMLElement;
}

function positionOn(element: Element, [across, down]: Mark['at']): { left: number; top: number } {
  const { x, y, width, height } = getBBox(element);
  if (!element.waypoints) return { left: width * across, top: height * down };
  const middle = getMid(element);
  return { left: middle.x - x, top: middle.y - y };
}

/** Puts marks on the canvas of the run. They are made anew for another run or canvas, and when `signature` changes. */
export function useMarks(type: string, signature: string, makeMarks: () => Mark[]): void {
  const { runner, library } = useWorkbench();
  const viewer = runner.viewer.value;
  useEffect(() => {
    if (!viewer) return undefined;
    const overlays = viewer.get<Overlays>('overlays');
    const registry = viewer.get<ElementRegistry>('elementRegistry');
    for (const { file, elementId, at, html } of makeMarks()) {
      const element = file === library.document.peek()?.name && drawnElementOf(registry, elementId);
      if (element) overlays.add(element, type, { position: positionOn(element, at), html });
    }
    return () => overlays.remove({ type });
  }, [viewer, runner.session.value, signature]);
}
