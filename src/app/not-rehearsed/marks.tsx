import { EyeOff } from 'lucide-preact';
import type { Decisions } from '../../engine/runtime.ts';
import type { Model } from '../../model/graph.ts';
import { captionOf, flowCaptionOf, keyOf } from '../../model/navigate.ts';
import { iconButton } from '../debugger/pad.ts';
import { useMarks } from '../run/canvas/use-marks.ts';
import { Button } from '../ui/button.tsx';
import { useWorkbench } from '../workbench.ts';
import { describeSettings, settingsByElement } from './settings-by-element.ts';
import { NotRehearsedDialog, type ElementSettings } from './settings-dialog.tsx';
import './not-rehearsed.css';

/** More would bury the diagram. The legend's list has them all. */
const MAX_MARKS = 200;

function captionAt({ nodes, flows }: Model, key: string): string | undefined {
  const node = nodes.get(key);
  const flow = flows.get(key);
  return node ? captionOf(node) : flow && `${captionOf(flow.source)}: ${flowCaptionOf(flow)}`;
}

function elementsIn(model: Model, file: string): ElementSettings[] {
  return Array.from(settingsByElement(model, file), ([id, settings]) => ({
    id,
    caption: captionAt(model, keyOf(file, id)) ?? id,
    settings,
  }));
}

function decisionElementsOf(decisions: Decisions): ElementSettings[] {
  const files = new Set(decisions.notRehearsed.map(({ file }) => file));
  return [...files].flatMap((file) =>
    Array.from(settingsByElement(decisions, file), ([id, settings]) => ({
      id: keyOf(file, id),
      caption: `${file}: ${id}`,
      settings,
    })),
  );
}

/** Marks each element that has such settings. The legend's list also has processes and decisions, with no shape here. */
export function NotRehearsedMarks() {
  const workbench = useWorkbench();
  const { model, decisions } = workbench.runner.session.value?.run.deployment ?? {};
  const file = workbench.library.document.value?.name ?? '';
  const elements = model ? elementsIn(model, file) : [];
  const explain = (shown: ElementSettings[]): void =>
    workbench.showDialog((close) => <NotRehearsedDialog elements={shown} onClose={close} />);

  useMarks('notRehearsed', file, () =>
    elements.slice(0, MAX_MARKS).map((element) => {
      const html = iconButton(`${element.caption}: not rehearsed`, EyeOff, 'rh-not-rehearsed');
      html.title = describeSettings(element.settings);
      html.addEventListener('click', () => explain([element]));
      return { file, elementId: element.id, at: [1, 0], html };
    }),
  );

  const all = [...elements, ...(decisions ? decisionElementsOf(decisions) : [])];
  const count = all.flatMap(({ settings }) => settings).length;
  if (count === 0) return null;
  return (
    <Button
      label={`${count} ${count === 1 ? 'setting' : 'settings'} not rehearsed`}
      icon={EyeOff}
      onClick={() => explain(all)}
    />
  );
}
