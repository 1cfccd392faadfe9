import { FastForward } from 'lucide-preact';
import { MAX_TRIES } from '../../../engine/limits.ts';
import { scheduledTimers } from '../../../engine/queries.ts';
import type { Wait } from '../../../engine/state.ts';
import { captionOf } from '../../../model/navigate.ts';
import { formatTime } from '../../../time/words.ts';
import { Button } from '../../ui/button.tsx';
import { Empty } from '../../ui/empty.tsx';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { useWorkbench } from '../../workbench.ts';
import { ActionButton } from '../actions/action-button.tsx';
import { skipTo, tryAgainAction } from '../actions/wait-actions.tsx';
import { Countdown } from '../countdown.tsx';
import { InstanceDot } from '../instance-color.tsx';
import { awaitsNextTry, isJobDueAtOnce } from '../job-timers.ts';

const ROW_HEIGHT = 50;

/** A cycle with no count is tried for ever. */
const triesLeftOf = ({ triesLeft = 0 }: Wait): string => (triesLeft < MAX_TRIES ? `, ${triesLeft} left` : '');

function TimerRow({ wait, dueAt, timeZone }: { wait: Wait; dueAt: number; timeZone: string }) {
  const workbench = useWorkbench();
  const { node, owner } = wait;
  const isRetry = awaitsNextTry(wait);
  const time = formatTime(dueAt, timeZone, isRetry ? undefined : 'full');
  return (
    <div class="rh-timer-row">
      <button type="button" class="rh-list-button" onClick={() => workbench.runner.reveal(node)}>
        {owner && <InstanceDot id={owner.instance.id} />}
        <span class="rh-grow">
          {captionOf(node)}
          <Countdown dueAt={dueAt} />
          <span class="rh-hint rh-second-line">
            {isRetry ? `Next try ${time}${triesLeftOf(wait)}` : time}
          </span>
        </span>
      </button>
      {isRetry ? (
        <ActionButton action={tryAgainAction(workbench, wait)} />
      ) : (
        <Button
          label={`Move the clock to ${captionOf(node)}`}
          icon={FastForward}
          isIconOnly
          onClick={() => skipTo(workbench, dueAt)}
        />
      )}
    </div>
  );
}

export function TimersPanel() {
  const { state } = useWorkbench().runner;
  const timers = state ? scheduledTimers(state).filter((wait) => !isJobDueAtOnce(wait)) : [];
  if (!state || timers.length === 0)
    return <Empty>No timer is scheduled. One shows here once a token gets to it.</Empty>;
  return (
    <VirtualList label="Scheduled timers" items={timers} rowHeight={ROW_HEIGHT} keyOf={({ id }) => id}>
      {(wait) => (
        <TimerRow wait={wait} dueAt={wait.timer?.dueAt ?? state.clock} timeZone={state.settings.timeZone} />
      )}
    </VirtualList>
  );
}
