import { Send } from 'lucide-preact';
import { liveMessages } from '../../engine/publishing.ts';
import type { BufferedMessage } from '../../engine/state.ts';
import { describeValue } from '../../languages/values.ts';
import type { Model } from '../../model/graph.ts';
import { captionOf } from '../../model/navigate.ts';
import { Countdown, useRunClock } from '../run/countdown.tsx';
import { Button } from '../ui/button.tsx';
import { Empty } from '../ui/empty.tsx';
import { VirtualList } from '../ui/virtual-list.tsx';
import { useWorkbench } from '../workbench.ts';
import { showPublishDialog } from './publish-dialog.tsx';
import './messages.css';

const ROW_HEIGHT = 44;

export function PublishButton({ isIconOnly }: { isIconOnly?: boolean }) {
  const workbench = useWorkbench();
  return (
    <Button
      label="Publish a message"
      icon={Send}
      isIconOnly={isIconOnly}
      onClick={() => showPublishDialog(workbench)}
    />
  );
}

function MessageRow({ message, model }: { message: BufferedMessage; model: Model }) {
  const { name, correlationKey, id, variables, expiresAt, usedBy } = message;
  const takers = usedBy.flatMap((key) => model.nodes.get(key) ?? []).map(captionOf);
  const details = [
    correlationKey ? `key "${correlationKey}"` : 'no key',
    ...(id === null ? [] : [`id "${id}"`]),
    ...Object.entries(variables).map(([variable, value]) => `${variable} = ${describeValue(value, 40)}`),
  ].join(' · ');
  return (
    <div class="rh-row rh-message-row">
      <span class="rh-grow" title={details}>
        <strong>{name}</strong>{' '}
        <span class="rh-hint">{takers.length > 0 ? `taken by ${takers.join(', ')}` : 'not taken yet'}</span>
        <span class="rh-hint rh-second-line rh-grow">{details}</span>
      </span>
      <span class="rh-hint">
        expires in <Countdown dueAt={expiresAt} />
      </span>
    </div>
  );
}

/** The published messages whose time to live has not run out. */
export function MessagesPanel() {
  const run = useWorkbench().runner.watched?.run;
  // The state's clock stands still between two moves.
  const now = useRunClock();
  const messages = run ? liveMessages(run.state).filter(({ expiresAt }) => expiresAt > now) : [];
  if (!run || messages.length === 0) {
    return (
      <Empty>
        No message is buffered. Publish one ahead of time, and it is kept for whatever comes to wait for it.
        <PublishButton />
      </Empty>
    );
  }
  return (
    <>
      <div class="rh-row rh-message-tools">
        <p class="rh-hint rh-grow">While a message lives, each process can take it once.</p>
        <PublishButton />
      </div>
      <VirtualList label="Buffered messages" items={messages} rowHeight={ROW_HEIGHT}>
        {(message) => <MessageRow message={message} model={run.deployment.model} />}
      </VirtualList>
    </>
  );
}
