import { ArrowLeft, Check, Crosshair } from 'lucide-preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Command } from '../../engine/commands/command.ts';
import type { OpenTask } from '../../engine/queries.ts';
import { visibleVariables } from '../../engine/variables.ts';
import { sameValue, type Variables } from '../../languages/values.ts';
import { findForm, type FoundForm } from '../forms/find-form.ts';
import { FormArea, RefusalNote } from '../forms/form-area.tsx';
import { sendFromForm } from '../run/actions/form-commands.ts';
import type { Session } from '../run/session.ts';
import { Button } from '../ui/button.tsx';
import { useWorkbench } from '../workbench.ts';
import { Comments } from './comments.tsx';
import type { Desk } from './desk.ts';
import { isYours } from './filters.ts';
import { Ownership } from './ownership.tsx';
import { ScheduleEditor } from './schedule-editor.tsx';
import { TaskBadges } from './task-badges.tsx';
import type { People } from './use-people.ts';
import { originOf, titleOf } from './wording.ts';

interface TaskViewProps {
  desk: Desk;
  session: Session;
  open: OpenTask;
  people: People;
}

/** The task's form, made anew only when a variable has changed. */
function useForm(session: Session, { wait, token }: OpenTask): FoundForm {
  const present = visibleVariables(token);
  const variables = useRef(present);
  if (!sameValue(variables.current, present)) variables.current = present;
  return useMemo(() => findForm(session, wait.node, token, variables.current), [variables.current]);
}

function Heading({ open, onBack }: { open: OpenTask; onBack: () => void }) {
  const { runner } = useWorkbench();
  const { task, wait, token } = open;
  return (
    <>
      <div class="rh-task-heading">
        <Button label="Back to the list" icon={ArrowLeft} isIconOnly onClick={onBack} />
        <h3>{titleOf(open)}</h3>
        <Button
          label="Show in the diagram"
          icon={Crosshair}
          isIconOnly
          onClick={() => runner.reveal(wait.node)}
        />
      </div>
      <p class="rh-hint">{originOf(token.instance)}</p>
      <div class="rh-chips">
        {wait.node.lane && <span class="rh-badge">{wait.node.lane}</span>}
        <TaskBadges task={task} />
      </div>
      {task.description && <p class="rh-task-text">{task.description}</p>}
    </>
  );
}

export function TaskView({ desk, session, open, people }: TaskViewProps) {
  const { runner, preferences } = useWorkbench();
  const { task } = open;
  const wait = open.wait.id;
  const user = people.me?.name;
  const { timeZone } = session.run.state.settings;
  const draft = desk.draftOf(session, open);
  const found = useForm(session, open);
  const submitRef = useRef<(() => void) | null>(null);
  const [refusal, setRefusal] = useState<string | null>(null);
  const isReadOnly = !isYours(task, user);

  const reopen = (): void => {
    desk.open(session, open);
    preferences.set('runPanel', 'tasks');
  };
  const send = (command: Command): boolean => {
    const reason = sendFromForm(runner, command, reopen);
    setRefusal(reason);
    return reason === null;
  };
  const complete = (variables: Variables): void => void send({ type: 'complete', wait, variables, user });
  return (
    <article class="rh-task" aria-label={titleOf(open)}>
      <section class="rh-stack">
        <Heading open={open} onBack={() => (desk.opened.value = null)} />
        <Ownership task={task} people={people} assign={(to) => send({ type: 'assign', wait, user: to })} />
      </section>
      <section class="rh-stack">
        <FormArea
          label={`Form of ${titleOf(open)}`}
          found={found}
          run={session.run}
          isReadOnly={isReadOnly}
          draft={draft}
          submitRef={submitRef}
          onSubmit={complete}
        />
        <RefusalNote reason={refusal} />
        <Button
          label="Complete task"
          icon={Check}
          tone="primary"
          disabled={isReadOnly}
          onClick={() => (found.form ? submitRef.current?.() : complete({}))}
        />
      </section>
      <section class="rh-stack">
        <ScheduleEditor
          task={task}
          timeZone={timeZone}
          update={(changes) => send({ type: 'updateTask', wait, changes })}
        />
        <Comments
          comments={task.comments}
          timeZone={timeZone}
          draft={draft}
          post={(text) => send({ type: 'comment', wait, user: user ?? task.assignee ?? 'anonymous', text })}
        />
      </section>
    </article>
  );
}
