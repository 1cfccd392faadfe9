import { CodeError } from '../languages/errors.ts';
import type { HostObject } from '../languages/host-object.ts';
import {
  hasEarlierLanguages,
  type CodeContext,
  type CodeRules,
  type EngineAccess,
  type ExecutionFacts,
  type TaskAccess,
  type TaskFields,
} from '../languages/language.ts';
import { entryOf, withoutJavaTypes, type Value, type Variables } from '../languages/values.ts';
import { rulesFor } from '../model/editions.ts';
import type { FlowNode } from '../model/graph.ts';
import { processOf } from '../model/navigate.ts';
import { subjectOfWait } from './events.ts';
import { Caller } from './java-services/caller.ts';
import { isServiceName, serviceNamed } from './java-services/index.ts';
import { MAX_PRINTED_LINES } from './limits.ts';
import { localScopeOf } from './locals.ts';
import { nextRandom } from './random.ts';
import type { Runtime } from './runtime.ts';
import type { State, Token } from './state.ts';
import { treeOf } from './tokens.ts';
import { transientHolderOf } from './transients.ts';
import { getLocalVariable, getVariable, localVariables, visibleVariables } from './variables.ts';
import { warnOnce } from './warnings.ts';
import { commitWrite, type Write } from './writes.ts';

export interface ContextOptions {
  /** Seen as variables, over those of the token. */
  extras?: Variables;
  eventName?: string;
  /** Receives the variables that the code reads. */
  reads?: Map<string, Value>;
  /** Receives the names that the code asks for in vain. */
  misses?: string[];
  /** Hides the variables round the token, or all but the extras. */
  sees?: 'own' | 'extras';
  storesVariables?: boolean;
  /** The result may be a `JavaValue`. */
  keepsTypes?: boolean;
  /** The element that `execution` names, if not the token's own. */
  activity?: FlowNode;
}

function scopeNamed(token: Token | null, activityId: string): Token {
  if (!token) throw new CodeError('runtime', `There is no activity "${activityId}" round this one`);
  return token.node.id === activityId ? token : scopeNamed(token.parent, activityId);
}

function taskWithId(state: State, id: string): ReturnType<EngineAccess['taskWithId']> {
  for (const { root } of state.instances.values()) {
    const holder = treeOf(root).find(({ notes }) => String(notes?.task?.id) === id);
    if (holder?.notes?.task) return { ...holder.notes.task, taskDefinitionKey: holder.node.id };
  }
  return state.completedTasks.find((task) => String(task.id) === id);
}

/** What code sees of a token. It collects writes until `commit`, so that failed code leaves no trace. */
export class TokenContext implements CodeContext {
  private readonly writes: Write[] = [];
  private latest: Map<string, Write> | null = null;
  private taskChanges: Partial<TaskFields> | null = null;
  private newBusinessKey: string | null | undefined;
  private printedLines = 0;
  private caller: Caller | undefined;

  constructor(
    private readonly runtime: Runtime,
    /** Null for the start events of a process, which have no instance yet. */
    private readonly token: Token | null,
    /** Null for code that belongs to no element, such as a decision evaluated by itself. */
    readonly node: FlowNode | null,
    private readonly options: ContextOptions = {},
  ) {}

  get storesVariables(): boolean {
    return this.options.storesVariables ?? this.node?.storesScriptVariables ?? false;
  }

  get rules(): CodeRules {
    return this.node?.rules ?? rulesFor('standard', undefined, this.runtime.model.edition);
  }

  get engine(): EngineAccess | undefined {
    if (this.rules.edition === 1) return undefined;
    const { state } = this.runtime;
    const getTransient = (name: string, keepsTypes = false): Value | undefined => {
      const written = this.latest?.get(name);
      const value = written?.isTransient
        ? written.value
        : transientHolderOf(this.token, name)?.variables?.get(name);
      return keepsTypes ? value : withoutJavaTypes(value);
    };
    return {
      user: state.user,
      getTransient,
      setTransient: (name, value, isLocal) => this.write({ name, value, isLocal, isTransient: true }),
      removeTransient: (name) => this.write({ name, value: undefined, isLocal: false, isTransient: true }),
      taskWithId: (id) => taskWithId(state, id),
      service: (name) => this.service(name),
    };
  }

  private service(name: string): HostObject | undefined {
    const { runsOnJava, edition } = this.rules;
    if (!this.token || !runsOnJava || hasEarlierLanguages(edition) || !isServiceName(name)) return undefined;
    return serviceNamed(name, (this.caller ??= new Caller(this.runtime, this.token, this)));
  }

  get now(): number {
    return this.runtime.state.clock;
  }

  get timeZone(): string {
    return this.runtime.state.settings.timeZone;
  }

  get execution(): ExecutionFacts {
    const { token } = this;
    const node = this.options.activity ?? this.node;
    return {
      id: String(token?.id ?? ''),
      parentId: token?.parent ? String(token.parent.id) : null,
      processInstanceId: String(token?.instance.root.id ?? ''),
      processDefinitionKey: node ? processOf(node).id : '',
      businessKey:
        this.newBusinessKey === undefined ? (token?.instance.businessKey ?? null) : this.newBusinessKey,
      activityId: node?.id ?? '',
      activityName: node?.name ?? '',
      eventName: this.options.eventName ?? null,
    };
  }

  get task(): TaskAccess | null {
    const task = this.token?.notes?.task;
    if (!task) return null;
    return {
      id: String(task.id),
      fields: () => ({ ...task, ...this.taskChanges }),
      update: (changes) => {
        this.taskChanges = { ...this.taskChanges, ...changes };
      },
    };
  }

  get(name: string, keepsTypes = false): Value | undefined {
    const value = this.getStored(name);
    return keepsTypes ? value : withoutJavaTypes(value);
  }

  private getStored(name: string): Value | undefined {
    const written = this.latest?.get(name);
    if (written && (written.value !== undefined || !written.isTransient)) return written.value;
    const { extras, reads, misses, sees } = this.options;
    let value = extras && entryOf(extras, name);
    if (value === undefined && this.token && sees !== 'extras')
      value = sees === 'own' ? getLocalVariable(this.token, name, true) : getVariable(this.token, name, true);
    if (value === undefined) misses?.push(name);
    else reads?.set(name, withoutJavaTypes(value));
    return value;
  }

  getLocal(name: string, keepsTypes = false): Value | undefined {
    const written = this.latest?.get(name);
    if (written?.isLocal) return keepsTypes ? written.value : withoutJavaTypes(written.value);
    return this.token ? getLocalVariable(localScopeOf(this.token), name, keepsTypes) : undefined;
  }

  all(keepsTypes = false): Variables {
    const { extras, sees } = this.options;
    const seen = sees === 'own' ? localVariables : visibleVariables;
    const variables = new Map(
      Object.entries({ ...(this.token && sees !== 'extras' && seen(this.token, true)), ...extras }),
    );
    for (const { name, value } of this.latest?.values() ?? []) {
      if (value === undefined) variables.delete(name);
      else variables.set(name, value);
    }
    const all = Object.fromEntries(variables);
    return keepsTypes ? all : withoutJavaTypes(all);
  }

  set(name: string, value: Value): void {
    this.write({ name, value, isLocal: false });
  }

  setLocal(name: string, value: Value, activityId?: string): void {
    const scope = activityId === undefined ? undefined : scopeNamed(this.token, activityId);
    this.write({ name, value, isLocal: true, scope });
  }

  setIn(scope: Token, name: string, value: Value): void {
    this.write({ name, value, isLocal: true, scope });
  }

  setBusinessKey(key: string | null): void {
    this.newBusinessKey = key;
  }

  setResult(name: string, value: Value): void {
    this.write({ name, value, isLocal: false, isResult: true });
  }

  /** The variables set so far. */
  written(): Variables {
    return Object.fromEntries(
      this.writes.flatMap(({ name, value }) =>
        value === undefined ? [] : [[name, withoutJavaTypes(value)]],
      ),
    );
  }

  remove(name: string): void {
    this.write({ name, value: undefined, isLocal: false });
  }

  random(): number {
    this.runtime.state.progress += 1;
    return nextRandom(this.runtime.state);
  }

  print(text: string): void {
    this.printedLines += 1;
    if (!this.node || this.printedLines > MAX_PRINTED_LINES + 1) return;
    this.runtime.emit?.({
      type: 'print',
      text:
        this.printedLines > MAX_PRINTED_LINES ? `(only the first ${MAX_PRINTED_LINES} lines are kept)` : text,
      ...subjectOfWait(this.runtime.state, { owner: this.token, node: this.node }),
    });
  }

  explainNull(text: string): void {
    if (this.node) warnOnce(this.runtime, this.token, this.node, text);
  }

  hostObject(name: string): HostObject | undefined {
    return this.runtime.services.hostObject(name, this, this.runtime.state.serviceData);
  }

  commit(): void {
    const { runtime, token } = this;
    if (!token) return;
    for (const write of this.writes) commitWrite(runtime, token, write);
    if (this.newBusinessKey !== undefined) token.instance.businessKey = this.newBusinessKey;
    if (token.notes?.task) Object.assign(token.notes.task, this.taskChanges);
    this.caller?.commit();
  }

  /** Of many writes to one variable in a row, only the last counts. */
  private write(write: Write): void {
    const previous = this.latest?.get(write.name);
    if (
      previous?.isLocal === write.isLocal &&
      previous.scope === write.scope &&
      previous.isTransient === write.isTransient
    ) {
      previous.value = write.value;
      return;
    }
    this.writes.push(write);
    (this.latest ??= new Map()).set(write.name, write);
  }
}
