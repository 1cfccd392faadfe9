import { incidents, stalls } from '../../../engine/queries.ts';
import { captionOf } from '../../../model/navigate.ts';
import { Button } from '../../ui/button.tsx';
import { useWorkbench } from '../../workbench.ts';
import { showIncident } from '../actions/incident-dialog.tsx';
import { elementAtFault } from '../fault-place.ts';

const MAX_SHOWN = 3;

/** Why the run is not getting on: its incidents, and joins that can no longer fire. */
export function Attention() {
  const workbench = useWorkbench();
  const { runner } = workbench;
  const { state } = runner;
  if (!state) return null;
  const faults = incidents(state);
  const stuck = runner.session.value?.run.engine.upcoming
    ? []
    : stalls(state).filter(({ isHopeless }) => isHopeless);
  const hidden = Math.max(0, faults.length - MAX_SHOWN) + Math.max(0, stuck.length - MAX_SHOWN);
  if (faults.length + stuck.length === 0) return null;
  return (
    <section class="rh-attention" aria-label="Needs attention" aria-live="polite">
      {faults.slice(0, MAX_SHOWN).map((wait) => (
        <div key={wait.id} class="rh-callout rh-row" data-tone="danger">
          <p>
            <strong>{captionOf(elementAtFault(runner, wait))}</strong> {wait.incident?.message}
          </p>
          <Button label="Mend" onClick={() => showIncident(workbench, wait)} />
        </div>
      ))}
      {stuck.slice(0, MAX_SHOWN).map(({ token, message }) => (
        <div key={token.id} class="rh-callout rh-row" data-tone="warning">
          <p>
            <strong>{captionOf(token.node)}</strong> {message}
          </p>
          <Button label="Show" onClick={() => runner.reveal(token.node)} />
        </div>
      ))}
      {hidden > 0 && <p class="rh-hint">And {hidden} more.</p>}
    </section>
  );
}
