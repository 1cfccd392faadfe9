import { useState } from 'preact/hooks';
import type { Variables } from '../../languages/values.ts';
import { SECOND } from '../../time/durations.ts';
import { fixedText } from '../modeling/problems/finding.ts';
import { sendFromForm } from '../run/actions/form-commands.ts';
import { VariablesDialog } from '../run/actions/variables-dialog.tsx';
import type { Session } from '../run/session.ts';
import { LENGTH_OF_TIME } from '../simulation/settings/quantities.ts';
import { TextField } from '../ui/text-field.tsx';
import { useWorkbench, type Workbench } from '../workbench.ts';
import { receivingTriggers } from './receiving-triggers.ts';

/** A message as it is being typed. */
interface MessageDraft {
  name: string;
  correlationKey: string;
  timeToLive: string;
  id: string;
  variables: Variables;
}

const distinct = (texts: (string | null | undefined)[]): string[] => [
  ...new Set(texts.flatMap((text) => text || [])),
];

const subscriptionsOf = (session: Session | null) => [...(session?.run.state.listening.message ?? [])];

/** A name that is an expression is known only once something waits for it. */
function namesIn(session: Session | null): string[] {
  const written = receivingTriggers(session).map(({ name }) => fixedText(name));
  return distinct([...written, ...subscriptionsOf(session).map(({ name }) => name)]);
}

function PublishDialog({ initial, onClose }: { initial: MessageDraft; onClose: () => void }) {
  const workbench = useWorkbench();
  const { runner, preferences } = workbench;
  const session = runner.session.value;
  const [draft, setDraft] = useState(initial);
  const edit = (changes: Partial<MessageDraft>): void => setDraft({ ...draft, ...changes });
  const name = draft.name.trim();
  const lifetime = LENGTH_OF_TIME.read(draft.timeToLive);
  const timeToLive = 'value' in lifetime ? Math.round(lifetime.value * SECOND) : null;
  const waiting = subscriptionsOf(session).filter((wait) => wait.name === name);

  const publish = (variables: Variables): string | null => {
    const refusal = sendFromForm(
      runner,
      {
        type: 'message',
        name,
        correlationKey: draft.correlationKey.trim() || undefined,
        timeToLive: timeToLive ?? 0,
        messageId: draft.id.trim() || undefined,
        variables,
      },
      () => showPublishDialog(workbench, { ...draft, variables }),
    );
    // Until something takes the message, the list is the only sign of it.
    if (refusal === null && timeToLive) preferences.set('runDrawer', 'messages');
    return refusal;
  };
  const fields = (
    <>
      <TextField
        label="Name"
        suggestions={namesIn(session)}
        value={draft.name}
        onEdit={(text) => edit({ name: text })}
      />
      <TextField
        label="Correlation key"
        suggestions={distinct(waiting.map(({ correlationKey }) => correlationKey))}
        value={draft.correlationKey}
        onEdit={(correlationKey) => edit({ correlationKey })}
      />
      <TextField
        label="Time to live"
        hint="Such as 10 min or 2 d. With 0, it is lost unless something waits for it now."
        problem={'problem' in lifetime ? lifetime.problem : undefined}
        value={draft.timeToLive}
        onEdit={(text) => edit({ timeToLive: text })}
      />
      <TextField
        label="Message id (optional)"
        hint="While it lives, another with the same name, key and id is turned away."
        value={draft.id}
        onEdit={(id) => edit({ id })}
      />
    </>
  );
  return (
    <VariablesDialog
      title="Publish a message"
      verb="Publish"
      lead={fields}
      isValid={name !== '' && timeToLive !== null}
      variables={initial.variables}
      onSubmit={publish}
      onClose={onClose}
    />
  );
}

export function showPublishDialog(workbench: Workbench, draft?: MessageDraft): void {
  const [name = ''] = namesIn(workbench.runner.session.peek());
  const initial = draft ?? { name, correlationKey: '', timeToLive: '1 h', id: '', variables: {} };
  workbench.showDialog((close) => <PublishDialog initial={initial} onClose={close} />);
}
