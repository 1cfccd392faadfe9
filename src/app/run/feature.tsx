import { Play } from 'lucide-preact';
import { lazy } from '../ui/lazy.tsx';
import type { Workbench } from '../workbench.ts';
import { isJobDueAtOnce } from './job-timers.ts';

const load = () => import('./run-mode.tsx');

/** Switches to Run and starts an instance, unless the run already has one going. */
export function runNow(workbench: Workbench): void {
  workbench.attempt(async () => {
    // The run takes the focus as it opens, unless something else has it.
    if (workbench.mode.peek() !== 'run' && document.activeElement instanceof HTMLElement)
      document.activeElement.blur();
    workbench.setMode('run');
    await workbench.runner.open();
    await (await load()).startUnderPresentRules(workbench);
  });
}

function addPanels(workbench: Workbench): void {
  const { slots, runner } = workbench;
  slots.runPanels.add(20, {
    id: 'variables',
    label: 'Variables',
    Component: lazy(async () => (await load()).VariablesPanel),
  });
  slots.runPanels.add(30, {
    id: 'timers',
    label: 'Timers',
    count: () => runner.state?.timers.filter((wait) => !isJobDueAtOnce(wait)).length ?? 0,
    Component: lazy(async () => (await load()).TimersPanel),
  });
  slots.runPanels.add(40, {
    id: 'instances',
    label: 'Instances',
    Component: lazy(async () => (await load()).InstancesPanel),
  });
  slots.runDrawer.add(10, { id: 'log', label: 'Log', Component: lazy(async () => (await load()).LogPanel) });
}

function addShortcuts(workbench: Workbench): void {
  const { slots, runner } = workbench;
  const driver = () => runner.session.peek()?.driver;
  slots.shortcuts.add(21, { keys: 'Alt+2', description: 'Run', run: () => workbench.setMode('run') });
  slots.shortcuts.add(30, {
    keys: 'Ctrl+Enter',
    description: 'Run this process',
    run: () => runNow(workbench),
  });
  slots.shortcuts.add(31, {
    keys: 'P',
    mode: 'run',
    description: 'Play or pause',
    run: () => driver()?.configure({ isPlaying: !runner.playback?.isPlaying }),
  });
  slots.shortcuts.add(32, { keys: '.', mode: 'run', description: 'Step', run: () => driver()?.step() });
}

export function install(workbench: Workbench): void {
  workbench.slots.modes.add(20, {
    id: 'run',
    label: 'Run',
    icon: Play,
    coversModeler: true,
    Stage: lazy(async () => (await load()).RunStage),
    Side: lazy(async () => (await load()).RunSide),
    Bottom: lazy(async () => (await load()).RunBottom),
  });
  addPanels(workbench);
  addShortcuts(workbench);
}
