import type { Code, Edition, VariablePlace } from '../languages/language.ts';
import type { Value } from '../languages/values.ts';
import type { TimerKind } from '../time/schedule.ts';
import type { Dialect } from './dialects.ts';
import type { Mock } from './mock.ts';
import type { Rules } from './rules.ts';
import type { XmlElement } from './xml/element.ts';

export type Expression =
  | { kind: 'constant'; value: Value }
  /** A variable by name, which gives null when unset. */
  | { kind: 'variable'; name: string }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'map'; entries: [Expression, Expression][] }
  | CodeExpression
  /** A script whose language, or whose source or resource, is itself given by an expression. */
  | { kind: 'computed'; language: Expression; source: Expression; isResource: boolean }
  /** In a language that Rehearsal does not have. */
  | { kind: 'foreign'; language: string; source: string };

export interface CodeExpression extends Code {
  kind: 'code';
  /** Nothing marks it as code, so it may well be prose. */
  undeclared: boolean;
}

/** Sets a variable; `path` leads to an entry inside it. An optional one skips a source that is null. */
export interface SingleMapping {
  kind: 'one';
  name: string;
  /** Gives the name, where that is an expression. */
  computedName?: Expression;
  path: string[];
  source: Expression;
  /** The source sees only the element's own variables. */
  readsOwn?: boolean;
  /** The Flowable type that the value is converted to. */
  type?: string;
  /** For an output that is not kept as an ordinary variable. */
  place?: VariablePlace;
  local: boolean;
  optional: boolean;
}

export type Mapping = SingleMapping | { kind: 'all'; local: boolean };

export type TriggerKind =
  | 'message'
  | 'signal'
  | 'timer'
  | 'error'
  | 'escalation'
  | 'conditional'
  | 'link'
  | 'terminate'
  | 'cancel'
  | 'compensation';

/** An event definition. */
export interface Trigger {
  kind: TriggerKind;
  /** The name of a message, signal or link; the code of an error or escalation. */
  name?: Expression;
  correlationKey?: Expression;
  /** A signal that stays within its instance. */
  staysInInstance?: boolean;
  times?: { kind: TimerKind; value: Expression }[];
  /** A cycle does not fire after this date. */
  endDate?: Expression;
  condition?: Expression;
  /** A conditional event looks only at changes of these variables, and only of these kinds. */
  watchedVariables?: string[];
  watchedChanges?: string[];
  /** A variable listener has no condition: it fires for a watched change, once the work that made it is done. */
  isVariableListener?: boolean;
  /** What a throw sends along: variables, a single value, an error's message. */
  payload?: Mapping[];
  payloadValue?: Expression;
  errorMessage?: Expression;
  /** Where a catch puts them. */
  valueVariable?: string;
  codeVariable?: string;
  messageVariable?: string;
  terminates?: 'scope' | 'loop' | 'everything';
  compensates?: string;
  waitsForCompletion?: boolean;
}

/** Flowable gathers a list with a map of the named variables from each iteration. */
export interface Aggregation {
  target: Expression;
  /** A source that is a `variable` is left out while it is unset. */
  entries: [name: Expression, source: Expression][];
  /** The list is there from the start, with what the iterations have so far. */
  hasOverview: boolean;
  isTransient: boolean;
}

export interface MultiInstance {
  kind: 'multiInstance';
  sequential: boolean;
  count?: Expression;
  collection?: Expression;
  itemVariable?: string;
  indexVariable: string;
  completionCondition?: Expression;
  outputCollection?: string;
  outputItem?: Expression;
  /** The variable that `outputItem` reads, which each iteration has to itself. */
  outputVariable?: string;
  /** Something in the activity reads the output collection, which is then kept up to date as it runs. */
  showsOutputs: boolean;
  /** With any of these, each iteration keeps to itself every variable that it sets. */
  aggregations: Aggregation[];
  /** Thrown as iterations complete: after each, after the first, or whenever a condition holds. */
  events: { when: 'each' | 'first' | Expression; trigger: Trigger }[];
}

export interface StandardLoop {
  kind: 'standard';
  condition?: Expression;
  testBefore: boolean;
  maximum: number | null;
}

/** How a connector turns its answer into variables, or into an error. */
export interface Connector {
  /** Camunda 7's output parameters. The rest is Camunda 8's. */
  outputs?: [string, Expression][];
  resultVariable?: string;
  resultExpression?: Expression;
  errorExpression?: Expression;
}

export interface Implementation {
  /** `builtIn` is a task type of the engine, such as mail or shell; `job` is a topic or job type. */
  kind: 'none' | 'code' | 'class' | 'delegate' | 'job' | 'builtIn' | 'operation';
  /** The class, the delegate expression, the job type, the task type or the operation. */
  name: string;
  code?: Expression;
  fields: [string, Expression][];
  /** Gives the name, where a topic or a job type is an expression. */
  computedName?: Expression;
  connector?: Connector;
  /** How often a job is tried before it becomes an incident. */
  retries?: Expression;
  /** All that a script or a worker is given, in place of the variables. */
  parameters?: Mapping[];
  /** The scripts that Flowable's HTTP task runs on its request and its response. */
  handlers?: { request?: Implementation; response?: Implementation };
  /** Where the value of a listener's script goes. */
  resultVariable?: Expression;
}

/** Camunda 7 throws the error if the condition holds as an external task completes or fails. */
export interface ErrorRule {
  condition: Expression;
  code: string;
}

/** Flowable makes a BPMN error of a Java exception. With no class it takes any that no other rule takes. */
export interface ExceptionRule {
  code: string;
  className?: string;
  includesChildren: boolean;
  rootCause?: string;
}

/** A point in an element's life cycle at which the engine saves, and goes on in a job of its own. */
export interface Continuation {
  phase: 'arriving' | 'executing' | 'completing' | 'choosing' | 'leaving';
  /** It is for each iteration of a multi-instance activity, not for the whole. */
  isPerIteration: boolean;
}

export interface Listener {
  event: string;
  implementation: Implementation;
  /** For a task's `timeout` listener. */
  timer?: Trigger;
}

export interface Assignment {
  assignee?: Expression;
  candidateUsers: Expression[];
  candidateGroups: Expression[];
  /** Lists such as `user(ann), group(sales), support`. */
  potentialOwners: Expression[];
  owner?: Expression;
  category?: Expression;
  /** Camunda 8's reference to a form in another application. */
  formReference?: Expression;
  /** Name the variables that get the task's id, and the user who completed it. */
  idVariable?: Expression;
  completerVariable?: Expression;
  priority?: Expression;
  dueDate?: Expression;
  followUpDate?: Expression;
  name: Expression;
  description: Expression;
  listeners: Listener[];
}

export interface Call {
  process: Expression;
  businessKey?: Expression;
  /** Names the variable that gets the id of the called instance. */
  idVariable?: Expression;
  inputs: Mapping[];
  outputs: Mapping[];
}

export type ResultMapping = 'singleEntry' | 'singleResult' | 'collectEntries' | 'resultList' | 'value';

export interface DecisionCall {
  decision: Expression;
  mapping: ResultMapping;
  /** If this is true, a decision with no matching rule is a fault. */
  needsHit?: Expression;
}

export interface AdHoc {
  sequential: boolean;
  cancelsRemaining: boolean;
  completionCondition?: Expression;
  activeElements?: Expression;
  /** The list that gets an item whenever a path inside ends. */
  output?: { collection: string; item: Expression; variable?: string };
}

export type NodeKind =
  | 'process'
  | 'subProcess'
  | 'eventSubProcess'
  | 'transaction'
  | 'adHocSubProcess'
  | 'callActivity'
  | 'task'
  | 'manualTask'
  | 'userTask'
  | 'serviceTask'
  | 'sendTask'
  | 'receiveTask'
  | 'scriptTask'
  | 'businessRuleTask'
  | 'startEvent'
  | 'catchEvent'
  | 'boundaryEvent'
  | 'throwEvent'
  | 'endEvent'
  | 'exclusiveGateway'
  | 'parallelGateway'
  | 'inclusiveGateway'
  | 'complexGateway'
  | 'eventBasedGateway';

export interface Flow {
  id: string;
  key: string;
  name: string;
  source: FlowNode;
  target: FlowNode;
  condition: Expression | null;
  /** While skipping is switched on, this decides in place of the condition. */
  skipCondition: Expression | null;
  isDefault: boolean;
  /** Leads back to an element that a token has already passed. */
  closesLoop: boolean;
  listeners: Listener[];
}

export interface MessageFlow {
  id: string;
  /** The element that it points at, or the process of the pool; null for a pool with no process. */
  target: FlowNode | null;
}

/** A process, or an element that a token can be on. Nothing changes it once it is compiled. */
export interface FlowNode {
  id: string;
  /** Unique in the model, even where ids repeat across files. State and events refer by it. */
  key: string;
  file: string;
  kind: NodeKind;
  name: string;
  lane: string | null;
  rules: Rules;
  /** For readers of what the engine has no use for, such as forms. */
  xml: XmlElement;

  parent: FlowNode | null;
  children: FlowNode[];
  incoming: Flow[];
  outgoing: Flow[];
  messageFlows: MessageFlow[];
  receivesMessageFlow: boolean;
  /** Where a scope's tokens begin. */
  entries: FlowNode[];
  /** The start events of a scope's event sub-processes. */
  eventStarts: FlowNode[];
  boundaries: FlowNode[];
  attachedTo: FlowNode | null;
  linkTarget: FlowNode | null;
  compensationHandler: FlowNode | null;
  isTask: boolean;
  /** Its triggers are thrown, not caught. */
  throws: boolean;
  isForCompensation: boolean;
  /** It or something in it has a compensation handler. */
  isCompensable: boolean;
  /** It sends a message or a signal. */
  broadcasts: boolean;
  /** It has a condition on an outgoing flow, a default flow, or more than one token to give. */
  selectsFlows: boolean;
  /** A scope with an inclusive or complex join directly in it. */
  hasLookaheadJoin: boolean;
  instantiates: boolean;
  interrupting: boolean;
  /** A catch that needs all its triggers, or an event-based gateway that needs all its events. */
  needsAllTriggers: boolean;
  startQuantity: number;
  completionQuantity: number;
  storesScriptVariables: boolean;
  /** What a task or an event gives stays local, and only the output mappings let it out. */
  filtersResults: boolean;
  /** After its work, a task waits to be triggered. */
  isTriggerable: boolean;
  /** A process with a variable listener in it. */
  hasVariableListener: boolean;

  triggers: Trigger[];
  loop: MultiInstance | StandardLoop | null;
  /** Data objects and properties that a scope starts with. */
  declarations: Mapping[];
  /** The variables that a process takes and gives when called; empty for all. */
  parameters: { inputs: string[]; outputs: string[] };
  inputs: Mapping[];
  outputs: Mapping[];
  preScript: Expression | null;
  postScript: Expression | null;
  listeners: Listener[];
  implementation: Implementation | null;
  resultVariable: string | null;
  /** Null for an ordinary variable. */
  resultPlace: VariablePlace | null;
  errorRules: ErrorRule[];
  exceptionRules: ExceptionRule[];
  continuations: Continuation[];
  /** When the element's job is tried again, such as R5/PT5M; and the same for the job of each iteration. */
  retryCycle: Expression | null;
  iterationRetryCycle: Expression | null;
  assignment: Assignment | null;
  call: Call | null;
  decision: DecisionCall | null;
  adHoc: AdHoc | null;
  activationCondition: Expression | null;
  /** While skipping is switched on and this holds, the task does nothing. */
  skipCondition: Expression | null;
  /** The variable that a start event puts the starting user in. */
  initiatorVariable: string | null;
  globalTaskId: string | null;
  mock: Mock | null;
  /** The names of its settings that a run does not follow. */
  notRehearsed: string[];
}

/** Something wrong with an element that does not stop the rest from running. */
export interface Problem {
  file: string;
  elementId: string;
  message: string;
}

/** A setting in an engine's namespace that is neither run nor known to have no effect. */
export interface NotRehearsed {
  file: string;
  elementId: string;
  /** Such as `flowable:someSetting`, or `zeebe:taskDefinition@someAttribute`. */
  what: string;
}

export interface Model {
  edition: Edition;
  processes: FlowNode[];
  /** By key. */
  nodes: ReadonlyMap<string, FlowNode>;
  flows: ReadonlyMap<string, Flow>;
  /** By file. */
  dialects: ReadonlyMap<string, Dialect>;
  /** Every piece of code, with the element that holds it. */
  code: { file: string; elementId: string; code: CodeExpression }[];
  problems: Problem[];
  notRehearsed: NotRehearsed[];
  /** Some multi-instance activity shows what it has gathered while it runs. */
  hasOverviews: boolean;
}
