import type { FlowNode } from '../../model/graph.ts';
import { captionOf } from '../../model/navigate.ts';
import { useMarks, type Mark } from '../run/canvas/use-marks.ts';
import { useWorkbench } from '../workbench.ts';
import { savePointsOf, type SavePoint } from './save-points.ts';
import './transactions.css';

const PLACES: Record<SavePoint, { at: Mark['at']; word: string }> = {
  before: { at: [0, 0.5], word: 'before' },
  wait: { at: [0.5, 0], word: 'while waiting at' },
  after: { at: [1, 0.5], word: 'after' },
};

function markOf(node: FlowNode, point: SavePoint): Mark {
  const { at, word } = PLACES[point];
  const html = Object.assign(document.createElement('div'), {
    className: 'rh-save-point',
    role: 'img',
    title: `Save point ${word} ${captionOf(node)}`,
  });
  html.dataset.point = point;
  return { file: node.file, elementId: node.id, at, html };
}

/** Marks the save points on the canvas, and says in the legend what the marks are. */
export function SavePointMarks() {
  const { runner, library } = useWorkbench();
  const file = library.document.value?.name;
  const model = runner.session.value?.run.deployment.model;
  const settings = runner.state?.settings;

  // Mocks and stops decide which tasks wait.
  useMarks('savePoint', JSON.stringify([file, settings]), () => {
    if (!model || !settings) return [];
    const nodes = [...model.nodes.values()].filter((node) => node.file === file);
    return nodes.flatMap((node) => savePointsOf(node, settings).map((point) => markOf(node, point)));
  });

  if (!model?.processes.some((process) => process.file === file && process.rules.hasTransactions))
    return null;
  return (
    <p class="rh-save-legend">
      Save points:
      <span>
        <span class="rh-save-point" /> before or after
      </span>
      <span>
        <span class="rh-save-point" data-point="wait" /> waits
      </span>
    </p>
  );
}
