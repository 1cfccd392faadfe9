import { describeValue } from '../../languages/values.ts';
import type { Model } from '../../model/graph.ts';
import { captionOf, flowCaptionOf } from '../../model/navigate.ts';
import { parseDuration, roughLength } from '../../time/durations.ts';
import { describeLength } from '../../time/words.ts';
import { describeDetailMismatch, LONGEST_VALUE, type Label } from './detail-wording.ts';
import type { ScenarioResult, StepFailure } from './play.ts';
import type { ActingStep, Expectation, Scenario, ScenarioStep, SettingChanges } from './scenario.ts';

/** Something that went wrong in a test. */
export interface Fault {
  /** Counted from 1. Null for what belongs to no one step. */
  step: number | null;
  text: string;
  /** What the test had done last before an expectation failed. */
  after?: string;
  failure?: StepFailure;
}

function describeFailure(failure: StepFailure): string {
  const { step, key, expected, actual } = failure;
  const ofDetail = describeDetailMismatch(failure);
  if (ofDetail) return `Step ${step}: ${ofDetail}`;
  const [wanted, found] = [expected, actual].map((value) => describeValue(value, LONGEST_VALUE));
  if (key === 'waiting') return `Step ${step}: expected ${wanted} to be waiting, but ${found} were.`;
  if (key === 'order') return `Step ${step}: expected the order ${wanted}, but it held only for ${found}.`;
  return `Step ${step}: expected ${key} to be ${wanted}, but it was ${found}.`;
}

/** By id, what to call each element and flow. */
export function labelsOf({ nodes, flows }: Model): Map<string, string> {
  return new Map([
    ...[...nodes.values()].map((node) => [node.id, captionOf(node)] as const),
    ...[...flows.values()].map((flow) => [flow.id, flowCaptionOf(flow)] as const),
  ]);
}

/** What went wrong, in the same words for the page and the command. */
export function faultsOf({ steps }: Scenario, result: ScenarioResult): Fault[] {
  const labels = labelsOf(result.run.deployment.model);
  const mismatches = result.failures.map((failure): Fault => {
    const action = steps.findLast((step, index) => index < failure.step && !('expect' in step));
    const after = action && describeStep(action, (id) => labels.get(id) ?? id);
    return { step: failure.step, text: describeFailure(failure), after, failure };
  });
  return [
    ...mismatches,
    ...(result.error ? [{ step: result.steps.length + 1, text: result.error }] : []),
    ...result.incidents.map((incident) => ({ step: null, text: `Incident at ${incident}` })),
  ];
}

/** Months have no one length, so they stay as they were written. */
function describeDuration(text: string): string {
  const duration = parseDuration(text);
  return duration.months === 0 ? describeLength(roughLength(duration)) : text;
}

function describeFail(step: Extract<ActingStep, { fail: string }>, label: Label): string {
  const { fail, errorCode, retries, variables = {} } = step;
  const error = errorCode ? ` with the error "${errorCode}"` : '';
  const noun = retries === 1 ? 'retry' : 'retries';
  const left = retries === undefined ? '' : `, leaving ${retries || 'no'} ${noun}`;
  const names = Object.keys(variables).join(', ');
  return `Fail ${label(fail)}${error}${left}${names && `, and pass on ${names}`}`;
}

function describeMessage({
  message,
  timeToLive,
  messageId,
}: Extract<ActingStep, { message: string }>): string {
  if (timeToLive === undefined && messageId === undefined) return `Send the message "${message}"`;
  const id = messageId === undefined ? '' : ` with the id "${messageId}"`;
  const life = timeToLive === undefined ? '' : `, kept for ${describeDuration(timeToLive)}`;
  return `Publish the message "${message}"${id}${life}`;
}

function describeSettings({ transactions, ...others }: SettingChanges): string {
  if (transactions === undefined || Object.keys(others).length > 0) return 'Change the run settings';
  return `Turn transactions ${transactions ? 'on' : 'off'}`;
}

function describeAction(step: Exclude<ScenarioStep, { expect: unknown }>, label: Label): string {
  if ('start' in step) return `Start ${label(step.start)}`;
  if ('complete' in step) return `Complete ${label(step.complete)}`;
  if ('fail' in step) return describeFail(step, label);
  if ('assign' in step) return `Assign ${label(step.assign)} to ${step.user ?? 'nobody'}`;
  if ('update' in step) return `Update ${label(step.update)}`;
  if ('comment' in step) return `Comment on ${label(step.comment)}`;
  if ('message' in step) return describeMessage(step);
  if ('signal' in step) return `Send the signal "${step.signal}"`;
  if ('trigger' in step) return `Trigger ${label(step.trigger)}`;
  if ('choose' in step) return `Choose ${step.flows.map(label).join(', ')} at ${label(step.choose)}`;
  if ('set' in step) return `Set ${[...Object.keys(step.set), ...(step.remove ?? [])].join(', ')}`;
  if ('advance' in step) return `Advance the clock by ${describeDuration(step.advance)}`;
  if ('retry' in step) return `Retry ${label(step.retry)}`;
  if ('skip' in step) return `Skip ${label(step.skip)}`;
  if ('configure' in step) return describeSettings(step.configure);
  if ('addToken' in step) return `Add a token at ${label(step.addToken)}`;
  if ('moveToken' in step) return `Move the token from ${label(step.moveToken)} to ${label(step.to)}`;
  if ('cancelToken' in step) return `Cancel the token at ${label(step.cancelToken)}`;
  if ('cancelInstance' in step) return `Cancel instance ${step.cancelInstance}`;
  return `Decide ${step.decide}`;
}

function describeExpectation(expectation: Expectation, label: Label): string {
  const { status, tasks = [], waiting = [], incidents = [] } = expectation;
  if (incidents.length > 0) {
    const faulty = incidents.map(({ element }) => label(element)).join(', ');
    return `${incidents.length === 1 ? 'an incident' : 'incidents'} at ${faulty}`;
  }
  const places = (tasks.length > 0 ? tasks : waiting).map(label).join(', ');
  if (places) return `to be at ${places}`;
  const keysInWords = Object.keys(expectation).map((key) => key.replace(/[A-Z]/, ' $&').toLowerCase());
  return status ?? (keysInWords.join(', ') || 'nothing');
}

/** A step in a few words. */
export function describeStep(step: ScenarioStep, label: Label): string {
  if ('expect' in step) return `Expect ${describeExpectation(step.expect, label)}`;
  return describeAction(step, label) + (step.refused ? ' (must be refused)' : '');
}
