import type { HostObject } from '../languages/host-object.ts';
import type { Code, CodeContext } from '../languages/language.ts';
import type { Languages } from '../languages/languages.ts';
import type { Value, Variables } from '../languages/values.ts';
import type {
  Expression,
  Flow,
  FlowNode,
  Implementation,
  Model,
  NodeKind,
  NotRehearsed,
} from '../model/graph.ts';
import type { Mock } from '../model/mock.ts';
import type { CallRecord, EngineEvent, RuleMatch } from './events.ts';
import type { Incident, Instance, State, Token, Wait } from './state.ts';

export interface DecisionResult {
  /** A scalar for one output, an object for several, a list for many hits. */
  value: Value;
  /** One record for each hit, by output name. */
  rows: Variables[];
  matches: RuleMatch[];
  /** The settings in its file that the evaluation did not follow. */
  notRehearsed: string[];
  /** For a decision service: by the id of each of its output decisions, that one's result. */
  parts?: Record<string, Pick<DecisionResult, 'value' | 'rows'>>;
}

export interface Decisions {
  readonly notRehearsed: readonly NotRehearsed[];
  has(decisionId: string): boolean;
  /** Throws a `CodeError` for a fault in the decision. */
  evaluate(decisionId: string, context: CodeContext): DecisionResult;
}

/** What a service can do in a run. */
export interface ServiceAccess {
  node: FlowNode;
  context: CodeContext;
  /** `keepsTypes` is for a value that goes into a variable or a text, and may be a `JavaValue`. */
  run(code: Code, context?: CodeContext, keepsTypes?: boolean): Value;
  record(call: CallRecord): void;
  /** Stored with the run. */
  data: Map<string, Value>;
  startInstance(processId: string, variables: Variables, businessKey: string | null): number;
}

/** A task or a listener asking for something that the engine cannot do by itself. */
export interface ServiceCall extends ServiceAccess {
  implementation: Implementation;
  mock: Mock | null;
  /** Evaluates an injected field. Undefined if there is none of that name. */
  field(name: string): Value | undefined;
  /** Evaluates an expression of the model in a context that shows other names. */
  evaluate(expression: Expression, context: CodeContext, keepsTypes?: boolean): Value;
  /** Counts a fault of the mock, and gives how many there have been in the run. */
  countFault(): number;
  /** What the element's input mappings and data associations gave. */
  inputs: Variables;
  /** Sets variables as a task's results, which output mappings filter in some dialects. */
  giveBack(variables: Variables): void;
  /** Sets variables that go with the BPMN error that is about to be thrown. */
  giveWithError(variables: Variables): void;
  /** Fills a data output of the task, which only its output associations see. */
  setOutput(name: string, value: Value): void;
  /** The variables that the call has set so far. */
  written(): Variables;
}

export interface ServiceOutcome {
  /** Goes to the task's result variable. */
  result?: Value;
  /** The task waits to be completed or failed. */
  waits?: boolean;
}

/** What a project has any use for. */
export interface ServiceUses {
  mail: boolean;
  calls: boolean;
  pipelines: boolean;
}

export interface Services {
  uses: ServiceUses;
  /** Throws a `BpmnError` for an error event to catch, or a `CodeError` for an incident. */
  perform(call: ServiceCall): ServiceOutcome;
  /** Takes a message that no element waits for. False if it is not for a service either. */
  receive(message: string, variables: Variables, access: ServiceAccess): boolean;
  hostObject(name: string, context: CodeContext, data: Map<string, Value>): HostObject | undefined;
}

/** Lets a simulation give tasks a duration and gateways their odds. */
export interface Pacer {
  /** True keeps the token back from its work. `Engine.release` has the question asked again. */
  holds(token: Token): boolean;
  /** A token has completed its element. */
  passed(token: Token): void;
  /** True leaves a timer unarmed, for the host to trigger. */
  takesOver(timer: Wait): boolean;
  /** A token was cancelled, held or not. */
  drop(token: Token): void;
  /** The flows to take, or null to let the model decide. */
  pick(token: Token): Flow[] | null;
  ended(instance: Instance): void;
}

/** Everything that a run needs and never changes. */
export interface Deployment {
  model: Model;
  languages: Languages;
  decisions: Decisions;
  services: Services;
}

export type Progress = 'done' | 'waiting';

/** What one kind of element does at each point of the life cycle. Behaviours hold no state. */
export interface Behavior {
  /** False parks the token at the element. */
  admit?(this: void, runtime: Runtime, token: Token): boolean;
  /** Runs before boundary events subscribe. */
  prepare?(runtime: Runtime, token: Token): void;
  execute(runtime: Runtime, token: Token): Progress;
  /** The token's last child has ended. Without this, it completes. */
  resume?(runtime: Runtime, token: Token): Progress;
  /** Runs before end listeners and output mappings. It may send the token back to waiting. */
  finish?(runtime: Runtime, token: Token): Progress | void;
  /** Runs once the element counts as passed. It may end the token. */
  afterEnd?(runtime: Runtime, token: Token): void;
  cancel?(runtime: Runtime, token: Token): void;
}

export interface VariableChange {
  scope: Token;
  name: string;
  kind: 'create' | 'update' | 'delete';
  /** Waits from this id on were opened after the change. */
  nextId: number;
}

/** The state, what it runs on, and the loose ends of the current step. All of those are tied up before it ends. */
export interface Runtime extends Deployment {
  state: State;
  behaviors: Record<NodeKind, Behavior>;
  /** Absent when nobody listens, so that no event is even built. */
  emit: ((event: EngineEvent) => void) | undefined;
  pacer: Pacer | undefined;
  keepsEndedInstances: boolean;
  changes: VariableChange[];
  /** New waits whose event may already have happened. */
  freshWaits: Wait[];
  /** What code has asked of the engine's services, which is done once its phase is over. */
  deliveries: (() => void)[];
  /** Scopes in which a token has moved or ended. */
  touchedScopes: Token[];
  /** Tokens whose move is no step of its own, such as a sub-process after its last token. */
  immediate: Token[];
  /** How much of the state's stack was there before the current step. */
  stackHeight: number;
  /** The fault for which the open transaction is rolled back as the step ends. */
  failure: Incident | null;
}
