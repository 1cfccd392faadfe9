import { setNamed } from '../evaluate.ts';
import { notifyOfCancel } from '../listeners.ts';
import type { Behavior, Runtime } from '../runtime.ts';
import { isSkipped } from '../skipping.ts';
import type { Token } from '../state.ts';
import { resolveWait } from '../subscriptions.ts';
import {
  announceAssignee,
  createTask,
  notifyTaskListeners,
  taskListenersOf,
  unlessDenied,
} from '../tasks.ts';
import { notesOf } from '../tokens.ts';
import { receiveVariables } from '../variables.ts';
import { openWait, waitInline } from '../waits.ts';
import { mockOf } from './service-task.ts';

function prepare(runtime: Runtime, token: Token): void {
  const { assignment } = token.node;
  if (!assignment || mockOf(runtime, token.node) || isSkipped(runtime, token, token.node.skipCondition))
    return;
  notesOf(token).task = createTask(runtime, token, assignment);
}

export const userTask: Behavior = {
  prepare,
  execute(runtime, token) {
    const { node } = token;
    const task = token.notes?.task;
    if (!task) return 'done';
    const assignsFirst = node.rules.assignsBeforeCreate && task.assignee !== null;
    if (assignsFirst) announceAssignee(runtime, token, task);
    notifyTaskListeners(runtime, token, 'create');
    const isAssigned =
      assignsFirst ||
      task.assignee === null ||
      unlessDenied(runtime, token, task, () => announceAssignee(runtime, token, task));
    if (!isAssigned) task.assignee = null;
    setNamed(runtime, token, node.assignment?.idVariable, String(task.id));
    for (const { event, timer } of taskListenersOf(token)) {
      if (event !== 'timeout' || !timer) continue;
      resolveWait(
        runtime,
        openWait(runtime.state, { owner: token, node, position: 'timeout' }, 'timer', timer),
      );
    }
    waitInline(runtime, token, 'task');
    return 'waiting';
  },
  finish(runtime, token) {
    const { node, notes } = token;
    if (!notes?.task) return 'done';
    if (!unlessDenied(runtime, token, notes.task, () => notifyTaskListeners(runtime, token, 'complete'))) {
      waitInline(runtime, token, 'task');
      return 'waiting';
    }
    if (node.rules.listenersAreJobs) receiveVariables(runtime, token, notes.caught ?? {});
    setNamed(runtime, token, node.assignment?.completerVariable, runtime.state.user);
    if (node.assignment?.idVariable)
      runtime.state.completedTasks = [
        ...runtime.state.completedTasks,
        { ...notes.task, taskDefinitionKey: node.id },
      ];
    if (!node.rules.deletesAfterComplete) return 'done';
    notes.hasToldDelete = node.rules.edition > 1;
    notifyTaskListeners(runtime, token, 'delete');
    return 'done';
  },
  cancel(runtime, token) {
    if (token.notes?.task && !token.notes.hasToldDelete)
      notifyOfCancel(runtime, token, taskListenersOf(token), 'delete');
  },
};

/** With no task made for it, a manual task passes straight through. */
export const manualTask: Behavior = {
  ...userTask,
  prepare(runtime, token) {
    if (runtime.state.settings.stopsAtManualTasks) prepare(runtime, token);
  },
};
