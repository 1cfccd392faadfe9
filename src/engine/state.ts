import type { TaskFields } from '../languages/language.ts';
import type { Value, Variables } from '../languages/values.ts';
import type { Flow, FlowNode, Trigger, TriggerKind } from '../model/graph.ts';
import type { Mock } from '../model/mock.ts';
import type { Schedule } from '../time/schedule.ts';
import type { Snapshot } from './snapshot.ts';

/**
 * arriving → (joining) → starting → executing → (waiting ⇄ resuming) → completing → choosing → leaving,
 * and then arriving at the next element, or ended. A token can be ended from any phase.
 */
export type Phase =
  | 'arriving'
  | 'joining'
  | 'starting'
  | 'executing'
  | 'waiting'
  | 'resuming'
  | 'completing'
  | 'choosing'
  | 'leaving'
  | 'ended';

/** What a message, signal, error or escalation carries. */
export interface Payload {
  variables: Variables;
  value?: Value;
  code?: string;
  message?: string;
}

export interface TaskComment {
  user: string;
  text: string;
  time: number;
}

export interface UserTask extends TaskFields {
  id: number;
  createdAt: number;
  comments: TaskComment[];
  /** Everyone who has held the task or commented on it. */
  involved: string[];
}

/** A completed activity that can still be undone. */
export interface Compensable {
  node: string;
  variables: Variables;
  inner: Compensable[];
}

export interface LoopProgress {
  /** Null for a standard loop. */
  total: number | null;
  started: number;
  completed: number;
  isCutShort: boolean;
  items: Value[] | null;
  /** Set where the collection was a dictionary. */
  keys: string[] | null;
  outputs: Value[];
  /** For each aggregation, by iteration, what those that have completed gave. Null for the others. */
  aggregated?: Value[][];
  /** For each aggregation, the variable that shows it while the iterations run. */
  overviews?: (string | null)[];
}

/** What a token has to remember while it is on one element. All of it is JSON; elements are named by key. */
export interface Notes {
  /** The variables that came with an event that has already fired. */
  caught?: Variables;
  /** Where a scope begins, if not at its usual entry. It may lie deep inside. */
  entry?: string;
  chosenFlows?: string[];
  /** What a call activity that copies all variables passed in. Those that come back deleted are deleted here too. */
  passed?: Variables;
  task?: UserTask;
  loop?: LoopProgress;
  iteration?: number;
  compensable?: Compensable[];
  pendingCompensation?: Compensable[];
  pendingActivities?: string[];
  isAdHocDone?: boolean;
  /** The worker of an ad-hoc sub-process has given its first answer. */
  hasAskedWorker?: boolean;
  /** The phase that a job has taken up, which therefore waits no more. */
  continuedAt?: Phase;
  /** It begins its work once all its events have subscribed. */
  awaitsSubscriptions?: boolean;
  /** What goes with the error that its work is throwing. */
  errorVariables?: Variables;
  /** Its end listeners have run, or failed, so cancelling it does not run them again. */
  hasToldEnd?: boolean;
  /** The same for the `delete` listeners of its task. */
  hasToldDelete?: boolean;
  /** On the root of an instance, the warnings that it gives only once. */
  warnings?: string[];
  /** How many listener jobs of an event are done, so that a retry goes on with the one that failed. */
  toldJobs?: { event: string; count: number };
  /** It has split off at its element, and has only its own flow left to take. */
  isBranch?: boolean;
  /** On a process: the element that ended last. */
  lastElement?: string;
  /** Local variables that go on with the token to its next element. */
  carried?: string[];
  /** For each transient variable, the ordinary value that it hides: a list of one, or of none. */
  transients?: Record<string, Value[]>;
  /** By complex gateway, the incoming flows that have been used since it fired. */
  firedJoins?: Record<string, string[]>;
}

/** A place in a process that is live. Tokens form a tree, and each one is also a scope for variables. */
export interface Token {
  readonly id: number;
  node: FlowNode;
  readonly parent: Token | null;
  readonly instance: Instance;
  /**
   * A `loop` token wraps the `iteration` tokens of a looping or multi-instance activity. A `path` token is the scope
   * of one chosen activity of an ad-hoc sub-process, and of what follows it.
   */
  role: 'element' | 'loop' | 'iteration' | 'path';
  phase: Phase;
  isQueued: boolean;
  via: Flow | null;
  children: Set<Token> | null;
  variables: Map<string, Value> | null;
  waits: Wait[] | null;
  called: Instance | null;
  notes: Notes | null;
  /** Loop rounds since `State.progress` was last seen to change, and what it was then. */
  idleLaps: number;
  progressSeen: number;
}

export type InstanceStatus = 'active' | 'completed' | 'failed' | 'cancelled';

export interface Instance {
  readonly id: number;
  readonly process: FlowNode;
  /** Stays after the instance has ended, since it holds the variables. */
  root: Token;
  status: InstanceStatus;
  businessKey: string | null;
  startedBy: string | null;
  /** The correlation key of the published message that started it. */
  startKey: string | null;
  startedAt: number;
  endedAt: number | null;
  /** The call activity that waits for it. */
  caller: Token | null;
  calledFrom: number | null;
  depth: number;
  /** Instances that it has exchanged messages with. Later messages go to them first. */
  partners: number[];
  /** Messages that came along a message flow before their element was ready. */
  inbox: { node: string; payload: Payload }[];
}

/** `job` is a task that waits to be completed from outside; `manual` is an event that only a person can fire. */
export type WaitKind = TriggerKind | 'task' | 'job' | 'choice' | 'manual' | 'fault';

/** What happens when an event fires: see `fire`. */
export type WaitPosition =
  'inline' | 'boundary' | 'eventSubProcess' | 'race' | 'processStart' | 'adHoc' | 'timeout' | 'continuation';

export interface Incident {
  message: string;
  /** The expression or script at fault, which a retry may replace. */
  source?: string;
  line?: number;
  /** The variable that was needed and is not set. */
  missingVariable?: string;
  /** The key of the element at fault, where a rollback has left the incident on an earlier one. */
  at?: string;
  /**
   * `runaway` holds every moving token until it is dealt with; `missing` is a process or decision; `worker` is a job
   * whose worker has failed for good; `uncaught` is a BPMN error.
   */
  cause:
    'code' | 'unsupported' | 'noFlow' | 'timer' | 'missing' | 'runaway' | 'worker' | 'uncaught' | 'other';
}

export interface Timer extends Schedule {
  startedAt: number;
  /** When the model has it due. `dueAt` differs while a timer delay is set. */
  scheduledFor: number;
}

/** The one way to wait. It belongs to a token and ends with it; only the start events of a process have none. */
export interface Wait {
  readonly id: number;
  readonly kind: WaitKind;
  readonly position: WaitPosition;
  readonly owner: Token | null;
  /** The element that it shows on. */
  readonly node: FlowNode;
  readonly trigger: Trigger | null;
  /** The message or signal name, or the error or escalation code. */
  name: string | null;
  correlationKey: string | null;
  timer: Timer | null;
  heapIndex: number;
  /** What a conditional event's condition gave last. */
  wasTrue: boolean;
  incident: Incident | null;
  /** Set once the job of a timer or a continuation has failed. */
  triesLeft?: number;
  /** The timer of a job that has become an incident, for a retry to go on from. */
  lapsed?: Timer;
}

export type DecisionMode = 'standard' | 'ask' | 'random';

export interface Settings {
  timeZone: string;
  /** What a gateway does when none of its flows has a condition. */
  decisions: DecisionMode;
  /** By element id. They win over the mocks in the model. */
  mocks: Record<string, Mock>;
  /** If set, every timer fires after this many milliseconds. */
  timerDelay: number | null;
  stopsAtManualTasks: boolean;
  /** A fault rolls back to the last wait or asynchronous continuation, where the engine does so. */
  transactions: boolean;
}

export interface BufferedMessage {
  name: string;
  correlationKey: string;
  id: string | null;
  variables: Variables;
  expiresAt: number;
  /** The keys of the processes that have had it. */
  usedBy: string[];
}

/** The changes of one kind to one variable, which variable listeners hear of when the tokens come to rest. */
export interface UnheardChange {
  instance: number;
  name: string;
  kind: 'create' | 'update' | 'delete';
  count: number;
  /** By the key of an event, how many of them have fired it. */
  heard: Record<string, number>;
}

/** The work of one command or one job, which is kept or undone as a whole. */
export interface Transaction {
  savePoint: Snapshot;
  /** The wait of the timer or continuation whose job it is. Null for a command. */
  job: number | null;
  /** The commands and steps that it has taken. */
  moves: number;
  /** The keys of the elements that it has completed, and the names of the variables that it has set. */
  passed: string[];
  written: string[];
}

export interface Queue {
  tokens: Token[];
  head: number;
}

/** All that a run knows. Records, with no closures: `snapshot` turns it into JSON between any two steps. */
export interface State {
  settings: Settings;
  clock: number;
  /** How far the clock may go. It gets there from one due time to the next. */
  horizon: number;
  randomState: number;
  nextId: number;
  nextInstanceId: number;
  /** Counts what could change the course of a loop: writes, commands, timers, random draws. */
  progress: number;
  movesSinceCommand: number;
  instances: Map<number, Instance>;
  /** Oldest first. */
  waits: Map<number, Wait>;
  queue: Queue;
  /** Tokens of branches that run one after another. The last is next, and all go before those in the queue. */
  stack: Token[];
  /** Tokens about to send. They go last, so that sibling branches have subscribed by then. */
  senders: Queue;
  /** Tokens stopped by a runaway incident. */
  held: Token[];
  /** Code that a retry replaced: by element key, then by the original source. */
  patches: Record<string, Record<string, string>>;
  /** What services keep with the run. */
  serviceData: Map<string, Value>;
  /** Published messages, oldest first. Like the three below, it is replaced and never changed. */
  buffer: BufferedMessage[];
  unheardChanges: UnheardChange[];
  /** Tasks whose id is in a variable, and which the work under way has completed. */
  completedTasks: (UserTask & { taskDefinitionKey: string })[];
  /** By element key, how often its mock has failed. */
  faultCounts: Record<string, number>;
  /** Who gave the command whose work is under way. */
  user: string | null;
  hasTransients: boolean;
  transaction: Transaction | null;
  /** Indexes into `waits`. */
  timers: Wait[];
  listening: Record<'message' | 'signal' | 'conditional', Set<Wait>>;
}

export function createState(settings: Settings, clock: number, seed: number): State {
  return {
    settings,
    clock,
    horizon: clock,
    randomState: seed | 0,
    nextId: 1,
    nextInstanceId: 1,
    progress: 0,
    movesSinceCommand: 0,
    instances: new Map(),
    waits: new Map(),
    queue: { tokens: [], head: 0 },
    stack: [],
    senders: { tokens: [], head: 0 },
    held: [],
    patches: {},
    serviceData: new Map(),
    buffer: [],
    unheardChanges: [],
    completedTasks: [],
    faultCounts: {},
    user: null,
    hasTransients: false,
    transaction: null,
    timers: [],
    listening: { message: new Set(), signal: new Set(), conditional: new Set() },
  };
}
