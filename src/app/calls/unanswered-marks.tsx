import type { Signal } from '@preact/signals';
import type { FlowNode } from '../../model/graph.ts';
import { captionOf } from '../../model/navigate.ts';
import { useMarks } from '../run/canvas/use-marks.ts';
import { useWorkbench } from '../workbench.ts';
import { callLogOf, type CallEvent } from './call-log.ts';

function markOf(node: FlowNode, onClick: () => void): HTMLElement {
  const mark = Object.assign(document.createElement('button'), {
    type: 'button',
    className: 'rh-unanswered',
    textContent: 'not implemented',
    ariaLabel: `${captionOf(node)}: not implemented`,
    title: 'Show the call',
  });
  mark.addEventListener('click', onClick);
  return mark;
}

/** Marks the elements whose calls nothing answered. A mark leads to its call. */
export function UnansweredMarks({ chosen }: { chosen: Signal<CallEvent | null> }) {
  const { runner, preferences } = useWorkbench();
  const session = runner.watched;
  const latestByNode = () =>
    new Map([...callLogOf(runner).unanswered.values()].map((event) => [event.node, event]));
  const keys = [...latestByNode().keys()];
  const showCall = (key: string): void => {
    chosen.value = latestByNode().get(key) ?? null;
    preferences.set('runDrawer', 'calls');
  };

  useMarks('unanswered', JSON.stringify(keys), () =>
    keys
      .flatMap((key) => session?.run.deployment.model.nodes.get(key) ?? [])
      // The user stands in for the worker of an ad-hoc sub-process, so that call has its answer.
      .filter(({ adHoc }) => !adHoc)
      .map((node) => ({
        file: node.file,
        elementId: node.id,
        at: [0.5, 0],
        html: markOf(node, () => showCall(node.key)),
      })),
  );
  return null;
}
