import { Replace } from 'lucide-preact';
import type { Wait } from '../../engine/state.ts';
import { captionOf } from '../../model/navigate.ts';
import { elementAtFault } from '../run/fault-place.ts';
import { Button } from '../ui/button.tsx';
import { useWorkbench } from '../workbench.ts';
import { isMockable, mockLabelOf, showMockDialog } from './mock-dialog.tsx';

/** A mock stands in for a task's own work, so it cannot mend a fault in a mapping, a listener or a loop. */
function mayBeFaultOfWork({ kind, owner, incident }: Wait): boolean {
  // The token that could tell which it was has been rolled back.
  if (incident?.at !== undefined) return incident.cause !== 'noFlow' && incident.cause !== 'timer';
  if (kind !== 'fault' || !owner) return false;
  // The worker of an ad-hoc sub-process is asked again as each path ends.
  return owner.role === 'path' || (owner.phase === 'executing' && owner.role !== 'loop');
}

export function MockRemedy({ wait }: { wait: Wait; onDone: () => void }) {
  const workbench = useWorkbench();
  const node = elementAtFault(workbench.runner, wait);
  if (!isMockable(node) || !mayBeFaultOfWork(wait)) return null;
  return (
    <div class="rh-row rh-wrap">
      <Button
        label={node === wait.node ? mockLabelOf(node) : `Mock ${captionOf(node)}`}
        icon={Replace}
        onClick={() => showMockDialog(workbench, node, { incident: wait.id })}
      />
      <p class="rh-hint">Say what it gives, and go on without running it.</p>
    </div>
  );
}
