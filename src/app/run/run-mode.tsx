import { Drawer, Tabs } from '../ui/tabs.tsx';
import { useWorkbench } from '../workbench.ts';
import { Attention } from './panels/attention.tsx';
import { LatestLine } from './panels/log-panel.tsx';
import { RunBar } from './bar/run-bar.tsx';
import './run.css';

export { RunStage } from './canvas/run-stage.tsx';
export { InstancesPanel } from './panels/instances-panel.tsx';
export { LogPanel } from './panels/log-panel.tsx';
export { TimersPanel } from './panels/timers-panel.tsx';
export { VariablesPanel } from './panels/variables-panel.tsx';
export { startUnderPresentRules } from './actions/starting.tsx';

export function RunSide() {
  const { slots } = useWorkbench();
  return (
    <>
      <Attention />
      <Tabs label="About the run" preference="runPanel" panels={slots.runPanels.items} />
    </>
  );
}

export function RunBottom() {
  const { slots } = useWorkbench();
  return (
    <>
      <RunBar />
      <Drawer label="What happened" preference="runDrawer" panels={slots.runDrawer.items}>
        <LatestLine />
      </Drawer>
    </>
  );
}
