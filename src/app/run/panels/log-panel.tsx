import { captionOf } from '../../../model/navigate.ts';
import { isNarrated, narrate } from '../../../runs/narrate.ts';
import type { Run, RunEvent } from '../../../runs/run.ts';
import { formatTime } from '../../../time/words.ts';
import { Empty } from '../../ui/empty.tsx';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { useWorkbench } from '../../workbench.ts';
import { InstanceDot } from '../instance-color.tsx';
import { useEvents } from '../use-events.ts';

const ROW_HEIGHT = 24;

function LogRow({ event, run }: { event: RunEvent; run: Run }) {
  const { runner } = useWorkbench();
  const { model } = run.deployment;
  const { timeZone } = run.state.settings;
  const node = model.nodes.get(event.node);
  const line = narrate(event, model, timeZone);
  if (!node || !line) return null;
  return (
    <button
      type="button"
      class="rh-list-button rh-log-row"
      data-tone={line.tone}
      title={line.text}
      onClick={() => runner.reveal(node)}
    >
      <time>{formatTime(event.time, timeZone)}</time>
      {event.instance > 0 && <InstanceDot id={event.instance} />}
      <span class="rh-grow">
        <strong>{node.kind === 'process' ? `${captionOf(node)} #${event.instance}` : captionOf(node)}</strong>{' '}
        {line.text}
      </span>
    </button>
  );
}

export function LogPanel() {
  const { runner } = useWorkbench();
  const run = runner.watched?.run;
  const lines = useEvents(run?.events ?? [], (event) => !!run && isNarrated(event, run.deployment.model));
  if (!run || lines.length === 0) return <Empty>Nothing has happened yet. Start an instance.</Empty>;
  return (
    <VirtualList label="Log" items={lines} rowHeight={ROW_HEIGHT} followsEnd>
      {(event) => <LogRow event={event} run={run} />}
    </VirtualList>
  );
}

/** Stands in for the log while that is folded away. */
export function LatestLine() {
  const { runner, preferences } = useWorkbench();
  const run = runner.watched?.run;
  const event = run?.events.findLast((candidate) => isNarrated(candidate, run.deployment.model));
  if (!run || !event || preferences.get<string>('runDrawer', '') === 'log') return null;
  return (
    <div class="rh-latest-line">
      <LogRow event={event} run={run} />
    </div>
  );
}
