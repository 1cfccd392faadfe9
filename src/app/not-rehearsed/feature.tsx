import { lazy } from '../ui/lazy.tsx';
import type { Workbench } from '../workbench.ts';

export function install({ slots, runner }: Workbench): void {
  const NotRehearsedMarks = lazy(async () => (await import('./marks.tsx')).NotRehearsedMarks);
  const hasAny = (): boolean => {
    const { model, decisions } = runner.session.value?.run.deployment ?? {};
    return Boolean(model?.notRehearsed.length || decisions?.notRehearsed.length);
  };
  slots.runLegend.add(10, () => (hasAny() ? <NotRehearsedMarks /> : null));
}
