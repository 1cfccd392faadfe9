import type { OpenTask } from '../../engine/queries.ts';
import type { Instance, UserTask } from '../../engine/state.ts';
import { captionOf } from '../../model/navigate.ts';

export function titleOf({ task, wait }: OpenTask): string {
  return task.name || captionOf(wait.node);
}

export function holderOf({ assignee, owner, candidateUsers, candidateGroups }: UserTask): string {
  const candidates = [...candidateUsers, ...candidateGroups];
  const holder = assignee ?? (candidates.length > 0 ? `For ${candidates.join(', ')}` : 'Unassigned');
  return owner ? `${holder} · owned by ${owner}` : holder;
}

export function originOf({ process, id, businessKey, startedBy }: Instance): string {
  const key = businessKey ? ` (${businessKey})` : '';
  return `${captionOf(process)} #${id}${key}${startedBy ? `, started by ${startedBy}` : ''}`;
}
