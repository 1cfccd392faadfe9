import type { Command, CommandOf } from '../../engine/commands/command.ts';
import type { Instance, Token, Wait } from '../../engine/state.ts';
import type { FlowNode } from '../../model/graph.ts';
import { findProcess, processOf } from '../../model/navigate.ts';
import { parseDate } from '../../time/dates.ts';
import { addDuration, parseDuration, roughLength } from '../../time/durations.ts';
import type { Run } from '../run.ts';
import type { ActingStep, SettingChanges, TaskChanges } from './scenario.ts';
import { tokensAt, waitsAt, type WaitSort } from './targets.ts';

/** A step that cannot be done in the state that the run is in. */
export class StepError extends Error {}

type StepOf<Verb extends string> = Extract<ActingStep, Record<Verb, unknown>>;

function pick<Target>(run: Run, targets: Target[], elementId: string, what: string, index = 0): Target {
  const target = targets[index];
  if (target) return target;
  const exists = [...run.deployment.model.nodes.values()].some(({ id }) => id === elementId);
  if (!exists) throw new StepError(`There is no element "${elementId}".`);
  if (targets.length === 0) throw new StepError(`No ${what} waits at "${elementId}".`);
  throw new StepError(
    `There is no ${what} with index ${index} at "${elementId}": ${targets.length} wait there.`,
  );
}

function waitAt(run: Run, elementId: string, sort: WaitSort, index: number | undefined): Wait {
  return pick(run, waitsAt(run.state, elementId, sort), elementId, sort, index);
}

function tokenAt(run: Run, elementId: string, index: number | undefined): Token {
  return pick(run, tokensAt(run.state, elementId), elementId, 'token', index);
}

function elementOf(run: Run, process: FlowNode, elementId: string): FlowNode {
  const nodes = [...run.deployment.model.nodes.values()];
  const node = nodes.find((candidate) => candidate.id === elementId && processOf(candidate) === process);
  if (!node) throw new StepError(`There is no element "${elementId}" in "${process.id}".`);
  return node;
}

function instanceOf(run: Run, id: number | undefined, current: Instance | undefined): Instance {
  const instance = id === undefined ? current : run.state.instances.get(id);
  if (!instance)
    throw new StepError(id === undefined ? 'There is no instance yet.' : `There is no instance ${id}.`);
  return instance;
}

function startCommand(run: Run, { start, at, variables, businessKey, user }: StepOf<'start'>): Command {
  const { model } = run.deployment;
  const process = findProcess(model, start) ?? model.processes.find(({ key }) => key === start);
  if (!process) throw new StepError(`There is no process "${start}".`);
  const node = at === undefined ? process : elementOf(run, process, at);
  return { type: 'start', node: node.key, variables, businessKey, user };
}

function triggerCommand(run: Run, { trigger, variables, index }: StepOf<'trigger'>): Command {
  const plainStart = run.deployment.model.processes
    .flatMap((process) => process.children)
    .find((node) => node.id === trigger && node.kind === 'startEvent' && node.triggers.length === 0);
  const isWaiting = [...run.state.waits.values()].some((wait) => wait.node.id === trigger);
  if (plainStart && !isWaiting) return { type: 'start', node: plainStart.key, variables };
  return { type: 'trigger', wait: waitAt(run, trigger, 'event', index).id, variables };
}

function chooseCommand(run: Run, { choose, flows, index }: StepOf<'choose'>): Command {
  const { id, node } = waitAt(run, choose, 'question', index);
  const keys = flows.map((flowId) => node.outgoing.find((flow) => flow.id === flowId)?.key ?? flowId);
  return { type: 'choose', wait: id, flows: keys };
}

function setCommand(run: Run, step: StepOf<'set'>, current: Instance | undefined): Command {
  const { set, remove, scope, index, instance, local } = step;
  const token = scope === undefined ? instanceOf(run, instance, current).root : tokenAt(run, scope, index);
  return { type: 'set', token: token.id, variables: set, remove, local };
}

function taskChangesOf(
  { dueDate, followUpDate, ...rest }: TaskChanges,
  timeZone: string,
): CommandOf<'updateTask'>['changes'] {
  const timeOf = (date: string | null): number | null => (date === null ? null : parseDate(date, timeZone));
  return {
    ...rest,
    ...(dueDate !== undefined && { dueDate: timeOf(dueDate) }),
    ...(followUpDate !== undefined && { followUpDate: timeOf(followUpDate) }),
  };
}

function settingsOf({ timerDelay, ...rest }: SettingChanges): CommandOf<'configure'>['settings'] {
  if (timerDelay === undefined) return rest;
  return { ...rest, timerDelay: timerDelay === null ? null : roughLength(parseDuration(timerDelay)) };
}

function taskCommand(run: Run, step: StepOf<'complete'> | StepOf<'fail'>): Command {
  if ('complete' in step) {
    const { complete, index, variables, user } = step;
    return { type: 'complete', wait: waitAt(run, complete, 'task', index).id, variables, user };
  }
  const { fail, index, errorCode, errorMessage, retries, variables } = step;
  return {
    type: 'fail',
    wait: waitAt(run, fail, 'task', index).id,
    errorCode,
    errorMessage,
    retries,
    variables,
  };
}

function messageCommand({ state }: Run, step: StepOf<'message'>): Command {
  const { message: name, correlationKey, variables, messageId } = step;
  const { clock, settings } = state;
  const timeToLive =
    step.timeToLive === undefined
      ? undefined
      : addDuration(clock, parseDuration(step.timeToLive), settings.timeZone) - clock;
  return {
    type: 'message',
    name,
    correlationKey: correlationKey?.toString(),
    variables,
    timeToLive,
    messageId,
  };
}

function userTaskCommand(run: Run, step: StepOf<'assign'> | StepOf<'update'> | StepOf<'comment'>): Command {
  const taskAt = (elementId: string): number => waitAt(run, elementId, 'user task', step.index).id;
  if ('assign' in step)
    return { type: 'assign', wait: taskAt(step.assign), user: step.user, variables: step.variables };
  if ('comment' in step)
    return { type: 'comment', wait: taskAt(step.comment), user: step.user, text: step.text };
  const changes = taskChangesOf(step.task, run.state.settings.timeZone);
  return { type: 'updateTask', wait: taskAt(step.update), changes };
}

/** Scenarios name elements; commands name the very wait. */
export function commandFor(run: Run, step: ActingStep, current: Instance | undefined): Command {
  if ('start' in step) return startCommand(run, step);
  if ('complete' in step || 'fail' in step) return taskCommand(run, step);
  if ('assign' in step || 'update' in step || 'comment' in step) return userTaskCommand(run, step);
  if ('message' in step) return messageCommand(run, step);
  if ('signal' in step) return { type: 'signal', name: step.signal, variables: step.variables };
  if ('trigger' in step) return triggerCommand(run, step);
  if ('choose' in step) return chooseCommand(run, step);
  if ('set' in step) return setCommand(run, step, current);
  if ('retry' in step) {
    const { retry, index, variables, source } = step;
    return { type: 'retry', wait: waitAt(run, retry, 'incident', index).id, variables, source };
  }
  if ('skip' in step) return { type: 'skip', wait: waitAt(run, step.skip, 'incident', step.index).id };
  if ('configure' in step) return { type: 'configure', settings: settingsOf(step.configure) };
  if ('addToken' in step) {
    const { id, process } = instanceOf(run, step.instance, current);
    return { type: 'addToken', instance: id, node: elementOf(run, process, step.addToken).key };
  }
  if ('moveToken' in step) {
    const { id, instance } = tokenAt(run, step.moveToken, step.index);
    return { type: 'moveToken', token: id, node: elementOf(run, instance.process, step.to).key };
  }
  if ('cancelToken' in step)
    return { type: 'cancelToken', token: tokenAt(run, step.cancelToken, step.index).id };
  if ('cancelInstance' in step) return { type: 'cancelInstance', instance: step.cancelInstance };
  const { clock, settings } = run.state;
  return { type: 'advance', to: addDuration(clock, parseDuration(step.advance), settings.timeZone) };
}
