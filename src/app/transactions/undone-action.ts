import { effect, untracked } from '@preact/signals';
import { isRequest } from '../../engine/commands/index.ts';
import { captionOf } from '../../model/navigate.ts';
import type { Run, RunEvent } from '../../runs/run.ts';
import { reopenerOf } from '../run/actions/form-commands.ts';
import type { Session } from '../run/session.ts';
import type { Notice } from '../shell/notices.ts';
import type { Workbench } from '../workbench.ts';

type RollbackEvent = Extract<RunEvent, { type: 'rolledBack' }>;

function noticeOf(
  { runner }: Workbench,
  run: Run,
  { node: key, incident, position, moves }: RollbackEvent,
): Notice {
  const node = run.deployment.model.nodes.get(key);
  const command = run.commandAt(position - moves + 1);
  const reopen = command && reopenerOf(command);
  const show = node && { label: 'Show', run: () => runner.reveal(node) };
  return {
    tone: 'error',
    text: `Your action was rolled back, after a fault at "${node ? captionOf(node) : key}". ${incident.message}`,
    action: reopen ? { label: 'Edit and try again', run: reopen } : show,
  };
}

const latestRequestOf = ({ journal }: Run) => journal.findLast(({ command }) => isRequest(command));

/** Such a rollback leaves no incident to show its cause. The notice goes once the user acts again or goes back. */
export function tellOfUndoneAction(workbench: Workbench, session: Session, event: RollbackEvent): void {
  const { runner, notices } = workbench;
  const { run } = session;
  const notice = noticeOf(workbench, run, event);
  const request = latestRequestOf(run);
  notices.show(notice);
  effect(function () {
    const holds =
      runner.watched === session && run.position >= event.position && latestRequestOf(run) === request;
    if (holds) return;
    untracked(() => notices.dismiss(notice));
    this.dispose();
  });
}
