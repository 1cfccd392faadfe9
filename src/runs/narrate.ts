import type { EngineEvent, FlowReason } from '../engine/events.ts';
import { MAX_TRIES } from '../engine/limits.ts';
import type { WaitKind } from '../engine/state.ts';
import { describeValue, type Variables } from '../languages/values.ts';
import type { FlowNode, Model } from '../model/graph.ts';
import { captionOf, flowCaptionOf } from '../model/navigate.ts';
import { describeLength, formatTime } from '../time/words.ts';

export interface LogLine {
  text: string;
  tone: 'plain' | 'quiet' | 'warning' | 'error';
}

type EventOf<Type extends EngineEvent['type']> = Extract<EngineEvent, { type: Type }>;

const WAITS: Partial<Record<WaitKind, string>> = {
  task: 'waits for a person',
  job: 'waits to be completed',
  choice: 'asks which way to go',
  message: 'waits for its message',
  signal: 'waits for its signal',
  conditional: 'waits for its condition',
  manual: 'waits for an event',
};

const plain = (text: string): LogLine => ({ text, tone: 'plain' });
const quiet = (text: string): LogLine => ({ text, tone: 'quiet' });

function withValues(reads: Variables = {}): string {
  const values = Object.entries(reads).map(([name, value]) => `${name} = ${describeValue(value, 40)}`);
  return values.length > 0 ? ` with ${values.join(', ')}` : '';
}

function explainFlow({ flow, because, condition, reads }: FlowReason, model: Model): string {
  const taken = model.flows.get(flow);
  const took = `took ${taken ? flowCaptionOf(taken) : flow}`;
  switch (because) {
    case 'condition':
      return `${took}: ${condition ?? ''}${withValues(reads)}`;
    case 'default':
      return `${took}: the default, as no condition held${withValues(reads)}`;
    case 'unconditional':
      return `${took}: it has no condition`;
    case 'chosen':
      return `${took}: as chosen`;
    case 'random':
      return `${took}: at random`;
  }
}

function narrateEnd(node: FlowNode | undefined, { role }: { role: string }): LogLine | null {
  if (node?.kind.endsWith('Gateway'))
    return node.incoming.length > 1 && node.kind !== 'exclusiveGateway' ? plain('joined') : null;
  if (role === 'loop') return plain('completed all its rounds');
  if (node?.kind === 'endEvent' || node?.kind === 'throwEvent') return plain('reached');
  return plain(node?.kind.endsWith('Event') ? 'happened' : 'completed');
}

function narrateTimerStop(
  { startedAt, expiresAt, stoppedAt, ranFor, fired }: EventOf<'timerStopped'>,
  timeZone: string,
): LogLine {
  const [started, expires, stopped] = [startedAt, expiresAt, stoppedAt].map((time) =>
    formatTime(time, timeZone),
  );
  const times = `started ${started}, expiry ${expires}, stopped ${stopped}`;
  const text = `timer ${fired ? 'fired' : 'was stopped'} after ${describeLength(ranFor)} (${times})`;
  return fired ? plain(text) : quiet(text);
}

function narrateSent({ kind, name, receivers }: EventOf<'sent'>): LogLine {
  const sent = name ? `sent the ${kind} "${name}"` : `sent a ${kind}`;
  if (receivers === 0) return { text: `${sent}, which nothing here waits for`, tone: 'quiet' };
  return plain(receivers > 1 ? `${sent} to ${receivers} receivers` : sent);
}

function narrateThrown({ kind, code, message, caughtBy }: EventOf<'thrown'>, model: Model): LogLine {
  const thrown = `threw ${code ? `the ${kind} "${code}"` : `an ${kind}`}${message ? ` (${message})` : ''}`;
  const catcher = caughtBy === null ? undefined : model.nodes.get(caughtBy);
  if (catcher) return plain(`${thrown}, caught by ${captionOf(catcher)}`);
  return { text: `${thrown}, which nothing catches`, tone: kind === 'error' ? 'error' : 'quiet' };
}

function narrateCall({ call: { kind, name, outcome } }: EventOf<'call'>): LogLine {
  const what = name || (kind === 'none' || kind === 'code' ? '' : kind);
  if (outcome === 'mocked') return plain(what ? `ran its mock in place of ${what}` : 'ran its mock');
  if (outcome === 'done') return plain(`called ${what}`);
  return {
    text: what
      ? `not implemented: ${what} was recorded, with no effect`
      : 'not implemented: it has no effect',
    tone: 'warning',
  };
}

function narrateVariable({ name, value, isTransient }: EventOf<'variable'>): LogLine {
  if (value === undefined) return quiet(isTransient ? `dropped the transient ${name}` : `deleted ${name}`);
  return quiet(`set ${name} = ${describeValue(value)}`);
}

const MOST_NAMES = 6;

function listSome(names: string[]): string {
  const more = names.length - MOST_NAMES;
  return new Intl.ListFormat('en').format(more > 1 ? [...names.slice(0, MOST_NAMES), `${more} more`] : names);
}

function describeSequel({ job, time }: EventOf<'rolledBack'>, timeZone: string): string {
  if (!job) return 'The action has failed, and changed nothing.';
  if (job.retryAt === null) return 'The job has no tries left.';
  const when = job.retryAt === time ? 'at once' : `at ${formatTime(job.retryAt, timeZone)}`;
  return `The job is tried again ${when}${job.triesLeft < MAX_TRIES ? ` (${job.triesLeft} left)` : ''}.`;
}

function narrateRollback(event: EventOf<'rolledBack'>, model: Model, timeZone: string): LogLine {
  const { incident, passed, written } = event;
  const elements = passed.flatMap((key) => model.nodes.get(key) ?? []).map(captionOf);
  const undone = [
    ...(elements.length > 0 ? [listSome(elements)] : []),
    ...(written.length > 0
      ? [`the ${written.length > 1 ? 'variables' : 'variable'} ${listSome(written)}`]
      : []),
  ];
  const fault = `failed: ${incident.message.replace(/\.$/, '')}.`;
  const rollback =
    undone.length > 0 ? `Rolled back: ${undone.join('; ')}.` : 'Rolled back, with nothing to undo.';
  return { text: `${fault} ${rollback} ${describeSequel(event, timeZone)}`, tone: 'error' };
}

/** What the log says of an event, after the name of its element. Null for one that is not worth a line. */
export function narrate(event: EngineEvent, model: Model, timeZone: string): LogLine | null {
  switch (event.type) {
    case 'instanceStarted':
      return plain(event.businessKey ? `started with the key "${event.businessKey}"` : 'started');
    case 'instanceEnded':
      return {
        text: event.status === 'cancelled' ? 'was cancelled' : event.status,
        tone: event.status === 'failed' ? 'error' : 'plain',
      };
    case 'end':
      return narrateEnd(model.nodes.get(event.node), event);
    case 'cancel':
      return quiet('was cancelled');
    case 'wait': {
      const text = WAITS[event.kind];
      return text ? quiet(text) : null;
    }
    case 'decided':
      return plain(event.reasons.map((reason) => explainFlow(reason, model)).join('; '));
    case 'variable':
      return narrateVariable(event);
    case 'timerStarted':
      return quiet(
        `timer started, expires ${formatTime(event.expiresAt, timeZone)} (in ${describeLength(event.expiresAt - event.startedAt)})`,
      );
    case 'timerStopped':
      return narrateTimerStop(event, timeZone);
    case 'sent':
      return narrateSent(event);
    case 'thrown':
      return narrateThrown(event, model);
    case 'assign':
      return quiet(event.user ? `assigned to ${event.user}` : 'is now unassigned');
    case 'taskCompleted':
      return event.user ? quiet(`done by ${event.user}`) : null;
    case 'call':
      return narrateCall(event);
    case 'decision':
      return plain(`decided ${event.decision}: ${describeValue(event.result)}`);
    case 'print':
      return plain(`printed: ${event.text}`);
    case 'warning':
      return { text: event.text, tone: 'warning' };
    case 'incident':
      return { text: `incident: ${event.incident.message}`, tone: 'error' };
    case 'saved':
      return quiet('is a save point: what came before it is kept');
    case 'rolledBack':
      return narrateRollback(event, model, timeZone);
    case 'enter':
    case 'start':
    case 'take':
      return null;
  }
}

/** The same answer as `narrate` gives by not being null, without the cost of writing out times and values. */
export function isNarrated(event: EngineEvent, model: Model): boolean {
  const isAlwaysTold =
    event.type === 'timerStarted' || event.type === 'timerStopped' || event.type === 'variable';
  return isAlwaysTold || narrate(event, model, 'UTC') !== null;
}
