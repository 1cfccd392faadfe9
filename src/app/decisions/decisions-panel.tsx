import { useMemo, useState } from 'preact/hooks';
import { readGraph } from '../../decisions/graph.ts';
import { describeValue } from '../../languages/values.ts';
import { filesOfKind } from '../../model/project-files.ts';
import type { RunEvent } from '../../runs/run.ts';
import { formatTime } from '../../time/words.ts';
import { ReadingPane } from '../calls/reading-pane.tsx';
import { InstanceDot } from '../run/instance-color.tsx';
import { standingEventsOf } from '../run/standing-events.ts';
import { useEvents } from '../run/use-events.ts';
import { Empty } from '../ui/empty.tsx';
import { useWorkbench } from '../workbench.ts';
import { DecisionOutcome, findNode } from './decision-outcome.tsx';

type DecisionEvent = Extract<RunEvent, { type: 'decision' }>;

/** The decisions that the run has made, up to where it stands. */
export function DecisionsPanel() {
  const session = useWorkbench().runner.watched;
  const standing = session ? standingEventsOf(session.run) : [];
  const events = useEvents(standing, (event) => event.type === 'decision') as DecisionEvent[];
  const files = useMemo(() => readGraph(filesOfKind(session?.files ?? [], 'dmn'), []), [session]);
  const [chosen, setChosen] = useState<DecisionEvent | null>(null);
  const current = chosen && events.includes(chosen) ? chosen : events.at(-1);
  if (!session || !current)
    return <Empty>No decision has been made yet. Run an instance through a business rule task.</Empty>;
  const row = ({ time, instance, decision, result }: DecisionEvent) => (
    <>
      <time>{formatTime(time, session.run.state.settings.timeZone)}</time>
      <InstanceDot id={instance} />
      <span class="rh-grow">
        <strong>{findNode(files, decision)?.label ?? decision}</strong> {describeValue(result)}
      </span>
    </>
  );
  return (
    <ReadingPane
      label="Decisions made"
      items={events}
      current={current}
      onChoose={(event) => setChosen(event === events.at(-1) ? null : event)}
      row={row}
      detailLabel="Matched rules"
    >
      <DecisionOutcome
        files={files}
        inputs={current.inputs}
        result={current.result}
        matches={current.matches}
      />
    </ReadingPane>
  );
}
