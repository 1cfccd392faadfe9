import {
  Ban,
  Circle,
  CircleCheck,
  CircleDashed,
  CircleDot,
  CircleUserRound,
  Hourglass,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-preact';
import { useMemo, useState } from 'preact/hooks';
import type { Instance } from '../../engine/state.ts';
import type { FlowNode } from '../../model/graph.ts';
import { captionOf } from '../../model/navigate.ts';
import type { Run } from '../../runs/run.ts';
import { standingEventsOf } from '../run/standing-events.ts';
import { Button } from '../ui/button.tsx';
import { Empty } from '../ui/empty.tsx';
import { Select } from '../ui/select.tsx';
import { VirtualList } from '../ui/virtual-list.tsx';
import { useWorkbench } from '../workbench.ts';
import { outlineOf } from './outline.ts';
import { allTasks, STATES, stepsOf, type StepState } from './states.ts';
import { Visits, type Visit } from './visits.ts';
import './progress.css';

const ROW_HEIGHT = 26;
/** Deeper than this there would be no room left for the name. */
const MAX_INDENT = 8;

const ICONS: Record<StepState, LucideIcon> = {
  incident: TriangleAlert,
  unassigned: CircleDot,
  assigned: CircleUserRound,
  waiting: Hourglass,
  active: CircleDot,
  completed: CircleCheck,
  cancelled: Ban,
  ahead: Circle,
  'not taken': CircleDashed,
};

interface RowProps {
  node: FlowNode;
  state: StepState;
  depth?: number;
  branch?: string;
  status: string;
  people: string | null;
}

function Row({ node, state, depth = 0, branch, status, people }: RowProps) {
  const { runner } = useWorkbench();
  const Icon = ICONS[state];
  const who = [node.lane, people].filter(Boolean).join(' · ');
  return (
    <button
      type="button"
      class="rh-list-button rh-step"
      data-state={state}
      onClick={() => runner.reveal(node)}
    >
      <span class="rh-step-name">
        {depth > 0 && <span class="rh-step-indent" style={{ '--depth': Math.min(depth, MAX_INDENT) }} />}
        <Icon size={15} aria-hidden />
        <span class="rh-grow" title={captionOf(node)}>
          {branch && <em>{branch}: </em>}
          {captionOf(node)}
        </span>
      </span>
      <span class="rh-hint rh-step-status" title={status}>
        {status}
      </span>
      {who && (
        <span class="rh-hint" title={who}>
          {who}
        </span>
      )}
    </button>
  );
}

function Steps({ instance, visits }: { instance: Instance; visits: readonly Visit[] }) {
  const rows = useMemo(() => outlineOf(instance.process), [instance.process]);
  const stepAt = stepsOf(instance, visits);
  return (
    <VirtualList label="Steps" items={rows} rowHeight={ROW_HEIGHT}>
      {({ node, depth, branch }) => {
        const { state, users, timesCompleted } = stepAt(node);
        const times = timesCompleted > 1 ? `completed ${timesCompleted}×` : 'completed';
        const status = [state !== 'completed' && state, timesCompleted > 0 && times]
          .filter(Boolean)
          .join(', ');
        return (
          <Row
            node={node}
            state={state}
            depth={depth}
            branch={branch}
            status={status}
            people={users.join(', ')}
          />
        );
      }}
    </VirtualList>
  );
}

function TasksByState({ run, visits }: { run: Run; visits: readonly Visit[] }) {
  const tasks = allTasks(run.deployment.model, run.state, visits);
  const rows = STATES.flatMap((state) => {
    const alike = tasks.filter((task) => task.state === state);
    return alike.length > 0 ? [`${state} (${alike.length})`, ...alike] : [];
  });
  if (rows.length === 0) return <Empty>No token has got to a task yet.</Empty>;
  return (
    <VirtualList label="Tasks by state" items={rows} rowHeight={ROW_HEIGHT}>
      {(row) =>
        typeof row === 'string' ? (
          <h3 class="rh-heading rh-state-heading">{row}</h3>
        ) : (
          <Row node={row.node} state={row.state} status={`#${row.instance}`} people={row.user} />
        )
      }
    </VirtualList>
  );
}

export function ProgressPanel() {
  const { runner } = useWorkbench();
  const { instance } = runner;
  const run = runner.watched?.run;
  const [showsTasks, setShowsTasks] = useState(false);
  const reader = useMemo(() => new Visits(), [run]);
  if (!run || !instance) return <Empty>Start an instance to follow its steps here.</Empty>;
  const visits = reader.in(standingEventsOf(run));
  const choices = [...run.state.instances.values()].map(
    ({ id, process }) => [id, `${captionOf(process)} #${id}`] as const,
  );
  return (
    <div class="rh-progress">
      <div class="rh-progress-views">
        <div role="group" aria-label="View">
          <Button
            label="Steps"
            tone="quiet"
            aria-pressed={!showsTasks}
            onClick={() => setShowsTasks(false)}
          />
          <Button
            label="Tasks by state"
            tone="quiet"
            aria-pressed={showsTasks}
            onClick={() => setShowsTasks(true)}
          />
        </div>
        {!showsTasks && choices.length > 1 && (
          <Select
            label="Instance"
            hidesLabel
            value={instance.id}
            choices={choices}
            onChoose={(id) => (runner.chosenInstanceId.value = id)}
          />
        )}
      </div>
      {showsTasks ? (
        <TasksByState run={run} visits={visits} />
      ) : (
        <Steps instance={instance} visits={visits} />
      )}
    </div>
  );
}
