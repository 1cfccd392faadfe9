import { lazy } from '../ui/lazy.tsx';
import type { Workbench } from '../workbench.ts';

export function install(workbench: Workbench): void {
  const { slots, runner } = workbench;
  const SavePointMarks = lazy(async () => (await import('./save-point-marks.tsx')).SavePointMarks);
  slots.runLegend.add(20, () => (runner.state?.settings.transactions ? <SavePointMarks /> : null));
  workbench.onDispose(
    runner.onEvent((event) => {
      const session = runner.session.peek();
      if (event.type !== 'rolledBack' || event.job || !session) return;
      workbench.attempt(async () =>
        (await import('./undone-action.ts')).tellOfUndoneAction(workbench, session, event),
      );
    }),
  );
}
