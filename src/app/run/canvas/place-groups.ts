import type BaseViewer from 'bpmn-js/lib/BaseViewer';
import type Canvas from 'diagram-js/lib/core/Canvas';
import type { Element, Shape } from 'diagram-js/lib/model/Types';
import { arrange, clamp, DISTANCE, distanceBetween, type Box, type Wish } from './arrange.ts';

const CONTROLS =
  '.rh-canvas-tools, .bjs-powered-by, .bjs-breadcrumbs, .rh-stage-note, .rh-legend > *, .djs-overlay button';
const BANDS = new Set(['bpmn:Participant', 'bpmn:Lane']);
const BAND_HEAD = 30;

const TITLE = { letterWidth: 6.5, height: 20 };

type Bounds = Pick<Shape, 'x' | 'y' | 'width' | 'height'>;

/** A pool or lane has its name at its head, and an expanded sub-process at the top, in the middle. */
function titleOf(frame: Shape): Bounds {
  if (BANDS.has(frame.type)) {
    const { x, y, width, height } = frame;
    return width > height ? { x, y, width: BAND_HEAD, height } : { x, y, width, height: BAND_HEAD };
  }
  const name: string = frame.businessObject.name ?? '';
  const width = Math.min(frame.width, name.length * TITLE.letterWidth);
  return { x: frame.x + (frame.width - width) / 2, y: frame.y, width, height: TITLE.height };
}

/** The labels and shapes in a container, but not the frames that are drawn round them. */
function contentsOf(container: Element): Bounds[] {
  return (container.children ?? []).flatMap((child: Element) => {
    if (child.hidden || child.waypoints || child.type === 'bpmn:Group') return [];
    const contents = contentsOf(child);
    const isFrame = contents.length > 0 || BANDS.has(child.type);
    return isFrame ? [titleOf(child as Shape), ...contents] : [child as Shape];
  });
}

function controlsOver(layer: HTMLElement): Box[] {
  const origin = layer.getBoundingClientRect();
  return [...(layer.parentElement?.querySelectorAll(CONTROLS) ?? [])].map((control) => {
    const { left, top, width, height } = control.getBoundingClientRect();
    return { left: left - origin.left, top: top - origin.top, width, height };
  });
}

/** A group that had to move away is tied to its element by a line. */
function tether(group: HTMLElement, box: Box, element: Box): void {
  const x = box.left + box.width / 2;
  const y = box.top + box.height / 2;
  // It ends on the circle that fits the nearest end of the element, which suits events and gateways too.
  const radius = Math.min(element.width, element.height) / 2;
  const across = clamp(x, element.left + radius, element.left + element.width - radius) - x;
  const down = clamp(y, element.top + radius, element.top + element.height - radius) - y;
  const isAway =
    distanceBetween(box, element) > DISTANCE + 1 || x < element.left || x > element.left + element.width;
  group.style.setProperty(
    '--tether-length',
    `${isAway ? Math.round(Math.hypot(across, down) - radius) : 0}px`,
  );
  group.style.setProperty('--tether-angle', `${Math.atan2(down, across).toFixed(2)}rad`);
}

/** Moves each child of the layer to the shape at the same index. */
export function placeGroups(layer: HTMLElement, shapes: readonly Shape[], viewer: BaseViewer): void {
  const canvas = viewer.get<Canvas>('canvas');
  const view = canvas.viewbox();
  const boxOf = ({ x, y, width, height }: Bounds): Box => ({
    left: (x - view.x) * view.scale,
    top: (y - view.y) * view.scale,
    width: width * view.scale,
    height: height * view.scale,
  });
  const groups = [...layer.children] as HTMLElement[];
  const wishes = shapes.map((shape, index): Wish => ({
    element: boxOf(shape),
    width: groups[index]?.offsetWidth ?? 0,
    height: groups[index]?.offsetHeight ?? 0,
    // The buttons of a boundary event point away from its task.
    side: shape.host && shape.y >= shape.host.y ? 'below' : 'above',
  }));
  const drawn = contentsOf(canvas.getRootElement() as Element).map(boxOf);
  arrange(wishes, { ...view.outer, drawn, reserved: controlsOver(layer) }).forEach((box, index) => {
    const [group, wish] = [groups[index], wishes[index]];
    if (!group || !wish) return;
    Object.assign(group.style, { left: `${Math.round(box.left)}px`, top: `${Math.round(box.top)}px` });
    tether(group, box, wish.element);
  });
}
