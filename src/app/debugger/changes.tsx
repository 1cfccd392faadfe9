import type { Token } from '../../engine/state.ts';
import { describeValue, type Value } from '../../languages/values.ts';
import { captionOf } from '../../model/navigate.ts';
import { lastWrites, latestEvents, valueBefore, type Write } from '../../runs/inspection.ts';
import { isNarrated, narrate } from '../../runs/narrate.ts';
import { standingEvents } from '../../runs/rollbacks.ts';
import type { Run, RunEvent } from '../../runs/run.ts';
import { standingEventsOf } from '../run/standing-events.ts';
import { useWorkbench } from '../workbench.ts';
import { goTo } from './moves.ts';

/** The log has the rest. */
const MAX_CHANGES = 12;

const shown = (value: Value | undefined): string =>
  value === undefined ? 'unset' : describeValue(value, 60);

function captionAt(run: Run, { node: key }: RunEvent): string {
  const node = run.deployment.model.nodes.get(key);
  return node ? captionOf(node) : key;
}

/** The write itself may have been undone in the same step, so this goes by what stood when it was made. */
function valueReplacedBy(run: Run, write: Write): Value | undefined {
  const standing = standingEventsOf(run);
  const isUndone = standing.lastIndexOf(write) < 0;
  const events = isUndone ? standingEvents(run.events.slice(0, run.events.lastIndexOf(write) + 1)) : standing;
  return valueBefore(events, write);
}

function Change({ run, event }: { run: Run; event: RunEvent }) {
  if (event.type === 'variable') {
    return (
      <li class="rh-code">
        {event.name}: {shown(valueReplacedBy(run, event))} → <strong>{shown(event.value)}</strong>
      </li>
    );
  }
  return (
    <li>
      <strong>{captionAt(run, event)}</strong>{' '}
      {narrate(event, run.deployment.model, run.state.settings.timeZone)?.text ?? 'was entered'}
    </li>
  );
}

/** What the last step changed. */
export function LastStep() {
  const run = useWorkbench().runner.watched?.run;
  const events = run ? latestEvents(run) : [];
  const [first] = events;
  if (!run || !first) return null;
  const told = events.filter((event) => isNarrated(event, run.deployment.model));
  const changes = told.length > 0 ? told : [first];
  return (
    <section class="rh-inspector-part" aria-label="Last step">
      <h3 class="rh-heading">What step {first.position.toLocaleString('en')} did</h3>
      <ul>
        {changes.slice(0, MAX_CHANGES).map((event, index) => (
          <Change key={index} run={run} event={event} />
        ))}
        {changes.length > MAX_CHANGES && (
          <li class="rh-hint">And {changes.length - MAX_CHANGES} more, in the log.</li>
        )}
      </ul>
    </section>
  );
}

/** Which step last wrote each variable of a scope, as a way to go there. */
export function LastWrites({ scope }: { scope: Token }) {
  const workbench = useWorkbench();
  const run = workbench.runner.watched?.run;
  const writes = run ? [...lastWrites(standingEventsOf(run), scope).values()] : [];
  if (!run || writes.length === 0) return null;
  return (
    <section class="rh-inspector-part" aria-label="Last written">
      <h3 class="rh-heading">Last written</h3>
      <ul>
        {writes.map((write) => (
          <li key={write.name}>
            <button
              type="button"
              class="rh-list-button rh-write"
              title={`Go to the step that wrote ${write.name}`}
              onClick={() => goTo(workbench, write.position)}
            >
              <span class="rh-code">{write.name}</span>
              <span class="rh-grow rh-hint">{captionAt(run, write)}</span>
              <span class="rh-hint">step {write.position.toLocaleString('en')}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
