import { effect, untracked } from '@preact/signals';
import type BaseViewer from 'bpmn-js/lib/BaseViewer';
import type ContextPad from 'diagram-js/lib/features/context-pad/ContextPad';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { CanvasTools } from '../../diagram/canvas-tools.tsx';
import { destroyCanvas } from '../../diagram/canvases.ts';
import { revealElement } from '../../diagram/views.ts';
import { sheetElsewhere } from '../../diagram/sheets.ts';
import { Button } from '../../ui/button.tsx';
import { Empty } from '../../ui/empty.tsx';
import { useWorkbench, type Workbench } from '../../workbench.ts';
import { startIfIdle, startPlaces, startUnderPresentRules } from '../actions/starting.tsx';
import { hasEarlierRules } from '../earlier-rules.ts';
import { keepFocus } from '../keep-focus.ts';
import type { Session } from '../session.ts';
import { isUpToDate } from '../sessions.ts';
import { ActionLayer } from './action-layer.tsx';
import { createViewer } from './create-viewer.ts';
import { TokenDisplay } from './token-display.ts';

/** Returns the function that stops following. */
function followRun(workbench: Workbench, viewer: BaseViewer, session: Session, file: string): () => void {
  const { runner, diagram } = workbench;
  const display = new TokenDisplay(viewer, session, file);
  const stoppers = [
    runner.onEvent((event) => display.animate(event)),
    effect(() => {
      const { state } = runner;
      const instanceId = runner.chosenInstanceId.value;
      if (state && runner.session.value === session) untracked(() => display.update(state, instanceId));
    }),
    effect(() => {
      const node = runner.sought.value;
      if (node?.file !== file) return;
      const sheet = sheetElsewhere(viewer, node.id);
      // The canvas of the other sheet then finds the element still sought.
      if (sheet && sheet.index !== diagram.sheet.peek())
        return void untracked(() => diagram.showSheet(sheet.index));
      untracked(() => revealElement(viewer, node.id));
      // The pad is for a click on the element. Here it would only cover the neighbours.
      viewer.get<ContextPad | null>('contextPad', false)?.close();
      runner.sought.value = null;
    }),
    effect(() => {
      const place = runner.awaitedStart.value;
      if (place?.file !== file || runner.session.peek() !== session) return;
      runner.awaitedStart.value = null;
      untracked(() => runner.whenOpen(() => startIfIdle(workbench, place)));
    }),
  ];
  return () => stoppers.forEach((stop) => stop());
}

function EarlierRulesNote() {
  const workbench = useWorkbench();
  const start = (): void => workbench.attempt(() => startUnderPresentRules(workbench));
  return (
    <div class="rh-stage-note" data-tone="quiet">
      This run follows the earlier rules that it was recorded under.
      <Button label="Run under today's rules" onClick={start} />
    </div>
  );
}

function OldRunNote({ session }: { session: Session }) {
  const workbench = useWorkbench();
  const isOfEarlierRules = hasEarlierRules(session.run.deployment.model);
  if (isUpToDate(workbench, session)) return isOfEarlierRules ? <EarlierRulesNote /> : null;
  return (
    <div class="rh-stage-note">
      This run is of version {session.version}
      {isOfEarlierRules && ', under earlier rules'}. The project has changed since.
      <Button label="Run the latest" onClick={() => void workbench.runner.openFresh()} />
    </div>
  );
}

export function RunStage() {
  const workbench = useWorkbench();
  const { runner, library, slots } = workbench;
  const stage = useRef<HTMLDivElement>(null);
  const container = useRef<HTMLDivElement>(null);
  const session = runner.session.value;
  const file = session?.files.find(({ name }) => name === library.document.value?.name);
  const dialect = session?.run.deployment.model.dialects.get(file?.name ?? '') ?? 'standard';
  const viewer = runner.viewer.value;
  const sheet = workbench.diagram.sheet.value;

  useEffect(() => (stage.current ? keepFocus(stage.current) : undefined), []);

  useLayoutEffect(() => {
    if (!file || !container.current) return undefined;
    let isWanted = true;
    const created = createViewer(workbench, container.current, file, dialect, sheet);
    workbench.attempt(async () => {
      const made = await created;
      if (isWanted) runner.viewer.value = made;
    });
    return () => {
      isWanted = false;
      runner.viewer.value = null;
      created.then(destroyCanvas).catch(() => undefined);
    };
  }, [file?.name, file?.text, dialect, sheet]);

  // Before the paint, so that no button is on show while the canvas would still miss what it sets going.
  useLayoutEffect(() => {
    const isCurrent = viewer && viewer === runner.viewer.peek();
    return isCurrent && session && file ? followRun(workbench, viewer, session, file.name) : undefined;
  }, [viewer, session]);

  return (
    <div ref={stage} class="rh-layer rh-run-stage" role="group" aria-label="Diagram of the run" tabIndex={-1}>
      <div ref={container} class="rh-layer" />
      {runner.failure.value && <Empty>This project cannot run. {runner.failure.value}</Empty>}
      {session && !file && <Empty>This document is not part of version {session.version}.</Empty>}
      {file && startPlaces(workbench).length === 0 && (
        <Empty>There is nothing to run yet. Draw a process in Model.</Empty>
      )}
      {session && <OldRunNote session={session} />}
      {viewer && (
        <>
          {slots.runOverlays.items.map((Overlay, index) => (
            <Overlay key={index} />
          ))}
          <ActionLayer viewer={viewer} />
          <div class="rh-legend">
            {slots.runLegend.items.map((Entry, index) => (
              <Entry key={index} />
            ))}
          </div>
          <CanvasTools viewer={viewer} />
        </>
      )}
    </div>
  );
}
