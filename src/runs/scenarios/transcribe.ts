import type { Command, CommandOf } from '../../engine/commands/command.ts';
import { findToken } from '../../engine/commands/guards.ts';
import type { Settings, State } from '../../engine/state.ts';
import { isRecord } from '../../languages/values.ts';
import type { Model } from '../../model/graph.ts';
import { findProcess, processOf } from '../../model/navigate.ts';
import { addDuration, DAY, formatDuration } from '../../time/durations.ts';
import type { ActingStep, SettingChanges, TaskChanges } from './scenario.ts';
import { tokensAt, waitsAt, type WaitSort } from './targets.ts';

/** Where a run stands just before a command. */
export interface Scene {
  state: State;
  model: Model;
  currentInstance: number;
}

type Place = [elementId: string, index: number | undefined];

function placeOfWait({ state }: Scene, id: number, sort: WaitSort): Place {
  const elementId = state.waits.get(id)?.node.id ?? '';
  return [elementId, waitsAt(state, elementId, sort).findIndex((wait) => wait.id === id) || undefined];
}

function placeOfToken({ state }: Scene, id: number): Place {
  const elementId = findToken({ state }, id)?.node.id ?? '';
  return [elementId, tokensAt(state, elementId).findIndex((token) => token.id === id) || undefined];
}

const idOf = ({ model }: Scene, key: string): string =>
  (model.nodes.get(key) ?? model.flows.get(key))?.id ?? key;
const unlessCurrent = (scene: Scene, id: number): number | undefined =>
  id === scene.currentInstance ? undefined : id;

/** In days where that means the same, since people read those more easily than hours. */
export function durationBetween(from: number, to: number, timeZone: string): string {
  const days = (to - from) / DAY;
  const isInDays =
    days > 0 &&
    Number.isInteger(days) &&
    addDuration(from, { months: 0, days, milliseconds: 0 }, timeZone) === to;
  return isInDays ? `P${days}D` : formatDuration(to - from);
}

export function settingChangesOf({
  timerDelay,
  ...rest
}: Partial<Omit<Settings, 'timeZone'>>): SettingChanges {
  if (timerDelay === undefined) return rest;
  return { ...rest, timerDelay: timerDelay === null ? null : formatDuration(timerDelay) };
}

function taskChangesOf({ dueDate, followUpDate, ...rest }: CommandOf<'updateTask'>['changes']): TaskChanges {
  const dateOf = (time: number | null): string | null =>
    time === null ? null : new Date(time).toISOString();
  return {
    ...rest,
    ...(dueDate !== undefined && { dueDate: dateOf(dueDate) }),
    ...(followUpDate !== undefined && { followUpDate: dateOf(followUpDate) }),
  };
}

function startStep(
  { model }: Scene,
  { node: key, variables, businessKey, user }: CommandOf<'start'>,
): ActingStep {
  const node = model.nodes.get(key);
  if (!node) return { start: key };
  const process = processOf(node);
  const isUsual = node === process || (process.entries.length === 1 && process.entries[0] === node);
  const start = findProcess(model, process.id) === process ? process.id : process.key;
  return { start, at: isUsual ? undefined : node.id, variables, businessKey, user };
}

function setStep(
  scene: Scene,
  { token: id, variables: set = {}, remove, local }: CommandOf<'set'>,
): ActingStep {
  const token = findToken(scene, id);
  if (token && !token.parent) return { set, remove, instance: unlessCurrent(scene, token.instance.id) };
  const [scope, index] = placeOfToken(scene, id);
  return { set, remove, scope, index, local: local || undefined };
}

function stepOnWait(scene: Scene, command: Extract<Command, { wait: number }>): ActingStep {
  const at = (sort: WaitSort): Place => placeOfWait(scene, command.wait, sort);
  switch (command.type) {
    case 'complete': {
      const [complete, index] = at('task');
      return { complete, index, variables: command.variables, user: command.user };
    }
    case 'fail': {
      const [fail, index] = at('task');
      const { errorCode, errorMessage, retries, variables } = command;
      return { fail, index, errorCode, errorMessage, retries, variables };
    }
    case 'assign': {
      const [assign, index] = at('user task');
      return { assign, index, user: command.user, variables: command.variables };
    }
    case 'updateTask': {
      const [update, index] = at('user task');
      return { update, index, task: taskChangesOf(command.changes) };
    }
    case 'comment': {
      const [comment, index] = at('user task');
      return { comment, index, user: command.user, text: command.text };
    }
    case 'trigger': {
      const [trigger, index] = at('event');
      return { trigger, index, variables: command.variables };
    }
    case 'choose': {
      const [choose, index] = at('question');
      return { choose, index, flows: command.flows.map((key) => idOf(scene, key)) };
    }
    case 'retry': {
      const [retry, index] = at('incident');
      return { retry, index, variables: command.variables, source: command.source };
    }
    case 'skip': {
      const [skip, index] = at('incident');
      return { skip, index };
    }
  }
}

function fullStepFor(scene: Scene, command: Command): ActingStep {
  if ('wait' in command) return stepOnWait(scene, command);
  switch (command.type) {
    case 'start':
      return startStep(scene, command);
    case 'message': {
      const { name: message, correlationKey, variables, timeToLive, messageId } = command;
      return {
        message,
        correlationKey,
        variables,
        timeToLive: timeToLive === undefined ? undefined : formatDuration(timeToLive),
        messageId,
      };
    }
    case 'signal':
      return { signal: command.name, variables: command.variables };
    case 'set':
      return setStep(scene, command);
    case 'advance':
      return { advance: durationBetween(scene.state.clock, command.to, scene.state.settings.timeZone) };
    case 'configure':
      return { configure: settingChangesOf(command.settings) };
    case 'addToken':
      return { addToken: idOf(scene, command.node), instance: unlessCurrent(scene, command.instance) };
    case 'moveToken': {
      const [moveToken, index] = placeOfToken(scene, command.token);
      return { moveToken, index, to: idOf(scene, command.node) };
    }
    case 'cancelToken': {
      const [cancelToken, index] = placeOfToken(scene, command.token);
      return { cancelToken, index };
    }
    case 'cancelInstance':
      return { cancelInstance: command.instance };
  }
}

function saysNothing([key, value]: [string, unknown]): boolean {
  if (key === 'variables' && isRecord(value)) return Object.keys(value).length === 0;
  return value === undefined || (key === 'remove' && Array.isArray(value) && value.length === 0);
}

/** The step that `commandFor` turns back into this command. */
export function stepFor(scene: Scene, command: Command): ActingStep {
  const entries = Object.entries(fullStepFor(scene, command));
  return Object.fromEntries(entries.filter((entry) => !saysNothing(entry))) as ActingStep;
}
