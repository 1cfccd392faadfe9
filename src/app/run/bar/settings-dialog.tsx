import type { DecisionMode } from '../../../engine/state.ts';
import { DIALECT_LABELS, DIALECTS, type Dialect } from '../../../model/dialects.ts';
import { holdingMocks } from '../../../runs/holding-mocks.ts';
import { describeLength } from '../../../time/words.ts';
import { Checkbox } from '../../ui/checkbox.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Select } from '../../ui/select.tsx';
import { useWorkbench, type Workbench } from '../../workbench.ts';
import { hasEarlierRules } from '../earlier-rules.ts';
import { changeRunSettings, localTimeZone, runSettingsOf, type RunSettings } from '../run-settings.ts';

const DECISIONS: readonly [DecisionMode, string][] = [
  ['ask', 'Asks me'],
  ['random', 'Picks at random'],
  ['standard', 'Takes every flow as true, like an engine'],
];

const TIMER_DELAYS: readonly [number, string][] = [
  [0, 'When the model says'],
  [1000, 'After 1 second'],
  [3000, 'After 3 seconds'],
  [10_000, 'After 10 seconds'],
  [60_000, 'After 1 minute'],
];

function delaysWith(present: number): readonly [number, string][] {
  if (TIMER_DELAYS.some(([delay]) => delay === present)) return TIMER_DELAYS;
  return [...TIMER_DELAYS, [present, `After ${describeLength(present)}`]];
}

/** It holds for the tasks that tokens reach from now on. Other mocks, such as those of a test, stay. */
function stopAtBoundaries({ library, runner, options }: Workbench, isOn: boolean): void {
  changeRunSettings(library, { stopsAtBoundaries: isOn });
  const { run, files } = runner.session.peek() ?? {};
  if (!run || !files) return;
  const holding = holdingMocks(run.deployment.model, { files, taskTypes: options.taskTypes });
  const others = Object.entries(run.state.settings.mocks).filter(
    ([id, { wait }]) => !(wait && Object.hasOwn(holding, id)),
  );
  const mocks = { ...(isOn && holding), ...Object.fromEntries(others) };
  runner.tryCommand({ type: 'configure', settings: { mocks } });
}

function explainTransactions({ runner, library }: Workbench): string {
  const model = runner.session.value?.run.deployment.model;
  const file = library.document.value?.name ?? '';
  const rules = model?.processes.find((process) => process.file === file)?.rules;
  if (!model || !rules || rules.hasTransactions)
    return 'A fault undoes the work since the last wait or asynchronous continuation, as on the server.';
  const engine = DIALECT_LABELS[model.dialects.get(file) ?? 'standard'];
  const subject = hasEarlierRules(model) ? 'A run under the earlier rules' : engine;
  return `${subject} does not roll back, so this has no effect here: a fault stops its token where it is.`;
}

export function SettingsDialog({ onClose }: { onClose: () => void }) {
  const workbench = useWorkbench();
  const { library, runner, diagram } = workbench;
  const settings = runSettingsOf(library);
  // The run of a test, or one that was stepped back, may go by other settings than the project has.
  const { decisions, timerDelay, stopsAtManualTasks, transactions } = runner.state?.settings ?? settings;
  const changeNow = (
    changes: Partial<Omit<RunSettings, 'dialect' | 'timeZone' | 'stopsAtBoundaries'>>,
  ): void => {
    changeRunSettings(library, changes);
    runner.tryCommand({ type: 'configure', settings: changes });
  };
  const changeInNewRun = (changes: Partial<RunSettings>): void => {
    changeRunSettings(library, changes);
    void runner.openFresh();
  };
  const dialects: [Dialect | '', string][] = [
    ['', `As detected (${DIALECT_LABELS[diagram.dialect.value]})`],
    ...DIALECTS.map((dialect): [Dialect, string] => [dialect, DIALECT_LABELS[dialect]]),
  ];
  const zones: [string, string][] = [
    ['', `This computer's (${localTimeZone()})`],
    ...[...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].map((zone): [string, string] => [
      zone,
      zone,
    ]),
  ];
  return (
    <Dialog title="Run settings" onClose={onClose}>
      <Select
        label="A gateway with no conditions"
        value={decisions}
        choices={DECISIONS}
        onChoose={(chosen) => changeNow({ decisions: chosen })}
      />
      <Select<number>
        label="Timers fire"
        value={timerDelay ?? 0}
        choices={delaysWith(timerDelay ?? 0)}
        onChoose={(delay) => changeNow({ timerDelay: delay || null })}
      />
      <Checkbox
        label="Stop at manual tasks"
        isChecked={stopsAtManualTasks}
        onToggle={(isOn) => changeNow({ stopsAtManualTasks: isOn })}
      />
      <Checkbox
        label="Stop at tasks with boundary events"
        isChecked={settings.stopsAtBoundaries}
        onToggle={(isOn) => stopAtBoundaries(workbench, isOn)}
      />
      <p class="rh-hint">
        So that you can fire those events. A task that runs a script, a service or a decision does not stop.
      </p>
      <Checkbox
        label="Roll back on a fault (transactions)"
        isChecked={transactions}
        onToggle={(isOn) => changeNow({ transactions: isOn })}
      />
      <p class="rh-hint">{explainTransactions(workbench)}</p>
      <Select
        label="Run as"
        value={settings.dialect ?? ''}
        choices={dialects}
        onChoose={(dialect) => changeInNewRun({ dialect: dialect || null })}
      />
      <Select
        label="Time zone"
        value={settings.timeZone ?? ''}
        choices={zones}
        onChoose={(zone) => changeInNewRun({ timeZone: zone || null })}
      />
      <p class="rh-hint">
        The last two begin a new run. Settings are kept with the project, and never change a model.
      </p>
    </Dialog>
  );
}
