import type BaseViewer from 'bpmn-js/lib/BaseViewer';
import type Canvas from 'diagram-js/lib/core/Canvas';
import type { Shape } from 'diagram-js/lib/model/Types';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Tokens } from '../../../../custom-modules/tokens/index.ts';
import type { Wait } from '../../../engine/state.ts';
import { captionOf } from '../../../model/navigate.ts';
import { useCanvasEvents } from '../../diagram/use-canvas-events.ts';
import { useWorkbench, type Workbench } from '../../workbench.ts';
import { ActionButton } from '../actions/action-button.tsx';
import { startActionsFor, startPlaces } from '../actions/starting.tsx';
import { waitActionsFor } from '../actions/wait-actions.tsx';
import { InstanceDot } from '../instance-color.tsx';
import { isJobDueAtOnce } from '../job-timers.ts';
import { calledOffers, callerOffers } from './call-offers.ts';
import type { Offer } from './offer.ts';
import { placeGroups } from './place-groups.ts';
import { placesOf } from './token-display.ts';

/** More buttons than this are of no use at once; zooming in brings the others. */
const MAX_GROUPS = 60;
const ASIDES = new Set<Wait['position']>(['boundary', 'eventSubProcess', 'processStart', 'timeout']);

/** One offer for each element and kind of wait. It acts on the chosen instance, or else on the oldest. */
function offersOf(workbench: Workbench): Offer[] {
  const { runner, library } = workbench;
  const alike = new Map<string, Wait[]>();
  for (const wait of runner.state?.waits.values() ?? []) {
    const isStartButton = !wait.owner && wait.node.kind === 'startEvent' && !wait.timer && !wait.incident;
    if (wait.node.file !== library.document.value?.name || isStartButton || isJobDueAtOnce(wait)) continue;
    const key = `${wait.node.key} ${wait.incident ? 'incident' : wait.kind} ${wait.position} ${wait.name ?? ''}`;
    const waits = alike.get(key) ?? [];
    waits.push(wait);
    alike.set(key, waits);
  }
  const waiting = [...alike].flatMap(([key, waits]): Offer[] => {
    const wait = waits.find(({ owner }) => owner?.instance.id === runner.chosenInstanceId.value) ?? waits[0];
    if (!wait) return [];
    return [
      {
        key,
        node: wait.node,
        actions: () => waitActionsFor(workbench, wait),
        instanceId: wait.owner?.instance.id,
        count: waits.length,
        isAside: !wait.incident && ASIDES.has(wait.position),
      },
    ];
  });
  const starting = startPlaces(workbench).map((node): Offer => ({
    key: node.key,
    node: node.entries[0] ?? node,
    actions: () => startActionsFor(workbench, node),
    count: 1,
    isAside: true,
  }));
  // Start buttons are always there, so they are placed first and stay where they are.
  return [...starting, ...waiting, ...calledOffers(workbench), ...callerOffers(workbench)];
}

/** While the focus rests on the stage, it goes on to the next thing to do. */
function handFocusOn(layer: HTMLElement): void {
  if (document.activeElement !== layer.parentElement) return;
  const next =
    layer.querySelector<HTMLElement>('[data-is-aside=false] :is([data-tone=primary], [data-tone=danger])') ??
    layer.querySelector<HTMLElement>('[data-is-aside=false] button');
  next?.focus({ preventScroll: true });
}

function isInView(shape: Shape, canvas: Canvas): boolean {
  const { x, y, width, height } = canvas.viewbox();
  return (
    shape.x < x + width && shape.x + shape.width > x && shape.y < y + height && shape.y + shape.height > y
  );
}

/** Whatever can happen next, as buttons on the elements. They keep their size at any zoom. */
export function ActionLayer({ viewer }: { viewer: BaseViewer }) {
  const workbench = useWorkbench();
  const layer = useRef<HTMLDivElement>(null);
  useCanvasEvents(viewer, [
    'canvas.viewbox.changing',
    'canvas.viewbox.changed',
    'canvas.resized',
    'root.set',
  ]);
  const canvas = viewer.get<Canvas>('canvas');
  const tokens = viewer.get<Tokens>('tokens');
  const groups = offersOf(workbench)
    .flatMap((offer) => {
      const shape = placesOf(offer.node)
        .map((id) => tokens.visible(id))
        .find(Boolean) as Shape | undefined;
      return shape && isInView(shape, canvas) ? [{ ...offer, shape }] : [];
    })
    .slice(0, MAX_GROUPS);

  useLayoutEffect(() => {
    if (!layer.current) return;
    const shapes = groups.map(({ shape }) => shape);
    placeGroups(layer.current, shapes, viewer);
    handFocusOn(layer.current);
  });

  const hasSeveralInstances = (workbench.runner.state?.instances.size ?? 0) > 1;
  return (
    <div ref={layer} class="rh-action-layer">
      {groups.map(({ key, node, shape, actions, instanceId, count, isAside = false }) => (
        <div
          key={key}
          class="rh-actions"
          role="group"
          aria-label={captionOf(node)}
          data-element={node.id}
          data-is-aside={isAside}
        >
          {hasSeveralInstances && instanceId !== undefined && <InstanceDot id={instanceId} />}
          {shape.id !== node.id && <span class="rh-actions-note">{captionOf(node)}</span>}
          {actions().map((action, index) => (
            <ActionButton key={index} action={action} />
          ))}
          {count > 1 && <span class="rh-actions-note">1 of {count}</span>}
        </div>
      ))}
    </div>
  );
}
