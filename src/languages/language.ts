import type { HostObject } from './host-object.ts';
import type { Value, Variables } from './values.ts';

/** `juel` is text with `${}` or `#{}` in it; `bare` is a JUEL-like expression with nothing round it. */
export type LanguageName = 'juel' | 'bare' | 'feel' | 'javascript' | 'python' | 'groovy' | 'freemarker';

export interface Code {
  language: LanguageName;
  source: string;
  /** A script may hold statements. Both give a value: a script's is its last expression, or its `return`. */
  mode: 'expression' | 'script';
  /** JavaScript that no server runs, such as a mock. Its variables are plain values, whatever the engine. */
  isRehearsalsOwn?: boolean;
}

/** Rules are corrected in editions. A stored run keeps the one that it was recorded under. */
export type Edition = 1 | 2 | 3;
export const CURRENT_EDITION: Edition = 3;

/** The rules of a dialect that code itself can tell apart. */
export interface CodeRules {
  edition: Edition;
  /** `list[-1]` is the last item. */
  indexesFromEnd: boolean;
  /** `setVariable('${order.total}', 5)` sets a part of a variable. */
  namesMayBePaths: boolean;
  /** Scripts need their imports, and variables read as Java's objects do. */
  runsOnJava: boolean;
  /** Its JavaScript is GraalJS, whatever the syntax. Else only code that Nashorn cannot parse is taken to be. */
  runsGraalJs: boolean;
  /** FEEL is as Camunda's feel-scala has it, where that differs from the standard. */
  usesFeelScala: boolean;
}

/** How a variable is kept. A transient one is gone at the next wait or asynchronous continuation. */
export interface VariablePlace {
  isLocal: boolean;
  isTransient: boolean;
}

/** What only code in a live run can ask of its engine. Absent under the first edition. */
export interface EngineAccess {
  /** Who gave the command that the code runs for. */
  readonly user: string | null;
  setTransient(name: string, value: Value, isLocal: boolean): void;
  /** Undefined unless the variable is transient. */
  getTransient(name: string, keepsTypes?: boolean): Value | undefined;
  removeTransient(name: string): void;
  /** Such as `runtimeService`, on a Java engine from the third edition on. */
  service(name: string): HostObject | undefined;
  /** A user task that is open, or is just being completed. */
  taskWithId(id: string): (TaskFields & { taskDefinitionKey: string }) | undefined;
}

/** What `execution` tells a script. */
export interface ExecutionFacts {
  id: string;
  parentId: string | null;
  processInstanceId: string;
  processDefinitionKey: string;
  businessKey: string | null;
  activityId: string;
  activityName: string;
  /** Set for a listener. */
  eventName: string | null;
}

export interface TaskFields {
  name: string;
  description: string;
  assignee: string | null;
  owner?: string | null;
  category?: string | null;
  candidateUsers: string[];
  candidateGroups: string[];
  priority: number;
  /** Milliseconds since the epoch. */
  dueDate: number | null;
  followUpDate: number | null;
}

/** What `task` offers a script that runs on a user task. */
export interface TaskAccess {
  id: string;
  fields(): Readonly<TaskFields>;
  update(changes: Partial<TaskFields>): void;
}

/** All that code can see of its run. Writes are kept only if the code ends without a fault. */
export interface CodeContext {
  /** Undefined if there is no such variable. Only with `keepsTypes` may what is read hold a `JavaValue`. */
  get(name: string, keepsTypes?: boolean): Value | undefined;
  getLocal(name: string, keepsTypes?: boolean): Value | undefined;
  /** Every visible variable, inner scopes over outer ones. */
  all(keepsTypes?: boolean): Variables;
  set(name: string, value: Value): void;
  /** `activityId` names a scope round the code, in place of its own. */
  setLocal(name: string, value: Value, activityId?: string): void;
  /** Absent where there is no instance. */
  setBusinessKey?(key: string | null): void;
  remove(name: string): void;
  /** Whether what a script assigns or deletes at its top level becomes the variables. */
  readonly storesVariables: boolean;
  readonly execution: ExecutionFacts;
  readonly task: TaskAccess | null;
  /** Absent outside a run, where the current edition holds. */
  readonly rules?: CodeRules;
  readonly engine?: EngineAccess;
  /** The run's clock, in milliseconds since the epoch. */
  readonly now: number;
  readonly timeZone: string;
  /** Seeded, from 0 up to but not including 1. */
  random(): number;
  print(text: string): void;
  /** Says in the run's log why a result is null. Absent where there is no log. */
  explainNull?(text: string): void;
  /** An object that the run's services offer to expressions by this name, such as `pi`. */
  hostObject(name: string): HostObject | undefined;
}

/** Parsed code. Running it throws `CodeError` or `BpmnError`, and nothing else. `keepsTypes` is as for variables. */
export type Program = (context: CodeContext, keepsTypes?: boolean) => Value;

export interface Language {
  /** Throws a `CodeError` if the code does not parse. */
  compile(code: Code): Program;
}

/** A script file of the project. Other code can call its functions, or in Groovy its classes. */
export interface ScriptFile {
  name: string;
  language: 'javascript' | 'python' | 'groovy' | 'freemarker';
  source: string;
}

export function isFirstEdition({ rules }: CodeContext): boolean {
  return rules?.edition === 1;
}

/** The first two editions computed with JSON's values alone. Their interpreters are in `earlier`. */
export function hasEarlierLanguages(edition: Edition = CURRENT_EDITION): boolean {
  return edition < 3;
}
