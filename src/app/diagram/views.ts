import type BaseViewer from 'bpmn-js/lib/BaseViewer';
import type Canvas from 'diagram-js/lib/core/Canvas';
import type ElementRegistry from 'diagram-js/lib/core/ElementRegistry';
import type Selection from 'diagram-js/lib/features/selection/Selection';
import { drawnElementOf } from './drawn-element.ts';
import { hasRoom } from './fitting.ts';

/** Where the user is in a diagram. */
export interface View {
  levelId: string;
  viewbox: ReturnType<Canvas['viewbox']>;
}

export function viewOf(viewer: BaseViewer): View {
  const canvas = viewer.get<Canvas>('canvas');
  return { levelId: canvas.getRootElement().id, viewbox: canvas.viewbox() };
}

/** False if the diagram has no such level. */
export function restoreView(viewer: BaseViewer, { levelId, viewbox }: View): boolean {
  const canvas = viewer.get<Canvas>('canvas');
  const level = canvas.getRootElements().find(({ id }) => id === levelId);
  if (!level || !hasRoom(viewer) || !(viewbox.width > 0)) return false;
  canvas.setRootElement(level);
  canvas.viewbox(viewbox);
  return true;
}

/** Goes to the level that the element is drawn on, scrolls it into view and selects it. */
export function revealElement(viewer: BaseViewer, id: string): void {
  const element = drawnElementOf(viewer.get<ElementRegistry>('elementRegistry'), id);
  if (!element) return;
  viewer.get<Canvas>('canvas').scrollToElement(element.id);
  viewer.get<Selection>('selection').select(element);
}
