import type { CodeContext } from '../languages/language.ts';
import type { Variables } from '../languages/values.ts';
import { findProcess } from '../model/navigate.ts';
import { instantiatorsOf } from '../model/starts.ts';
import { BEHAVIORS } from './behaviors/index.ts';
import type { Command, CommandResult } from './commands/command.ts';
import { dispatch } from './commands/index.ts';
import { TokenContext } from './context.ts';
import type { EngineEvent } from './events.ts';
import type { Deployment, Pacer, Runtime } from './runtime.ts';
import { restoreSnapshot, takeSnapshot, type Snapshot } from './snapshot.ts';
import { createState, type Settings, type State, type Token, type Wait } from './state.ts';
import { release, step, upcoming } from './step.ts';
import { subscribe } from './subscriptions.ts';

export interface RunOptions extends Partial<Settings> {
  /** Milliseconds since the epoch. */
  clock: number;
  seed?: number;
}

export interface EngineHooks {
  onEvent?: (event: EngineEvent) => void;
  /** With a pacer the host decides when the run ends, and ended instances are forgotten. */
  pacer?: Pacer;
}

const DEFAULT_SETTINGS: Settings = {
  timeZone: 'UTC',
  decisions: 'standard',
  mocks: {},
  timerDelay: null,
  stopsAtManualTasks: false,
  transactions: false,
};

/** Runs a deployed model. It is synchronous and never blocks: commands come in, events go out, time is an input. */
export class Engine {
  private readonly runtime: Runtime;

  private constructor(deployment: Deployment, state: State, { onEvent, pacer }: EngineHooks) {
    const { model, languages, decisions, services } = deployment;
    this.runtime = {
      model,
      languages,
      decisions,
      services,
      state,
      behaviors: BEHAVIORS,
      emit: onEvent,
      pacer,
      keepsEndedInstances: !pacer,
      changes: [],
      freshWaits: [],
      deliveries: [],
      touchedScopes: [],
      immediate: [],
      stackHeight: state.stack.length,
      failure: null,
    };
  }

  /** A new run, with its start events listening and its start timers armed. */
  static create(
    deployment: Deployment,
    { clock, seed = 1, ...settings }: RunOptions,
    hooks: EngineHooks = {},
  ): Engine {
    const given = Object.entries(settings).filter(([, value]) => value !== undefined);
    const engine = new Engine(
      deployment,
      createState({ ...DEFAULT_SETTINGS, ...Object.fromEntries(given) }, clock, seed),
      hooks,
    );
    const { model } = deployment;
    const latest = model.processes.filter((process) => findProcess(model, process.id) === process);
    for (const node of latest.flatMap(instantiatorsOf)) {
      subscribe(engine.runtime, { owner: null, node, position: 'processStart' });
    }
    return engine;
  }

  static restore(deployment: Deployment, snapshot: Snapshot, hooks: EngineHooks = {}): Engine {
    return new Engine(deployment, restoreSnapshot(snapshot, deployment.model), hooks);
  }

  /** For reading only. A rollback replaces it, and every token and wait with it. */
  get state(): State {
    return this.runtime.state;
  }

  /** The token that the next step moves, or the timer that it fires. Undefined when the run is at rest. */
  get upcoming(): Token | Wait | undefined {
    return upcoming(this.runtime.state);
  }

  /** When the next timer is due, or null. The host advances the clock there when it likes. */
  get nextDueAt(): number | null {
    return this.runtime.state.timers[0]?.timer?.dueAt ?? null;
  }

  /** Takes a command in. What follows from it happens in later steps. A refused command changes nothing. */
  dispatch(command: Command): CommandResult {
    return dispatch(this.runtime, command);
  }

  /** Makes one move. False if nothing can move. */
  step(): boolean {
    return step(this.runtime);
  }

  runToRest(): void {
    while (step(this.runtime));
  }

  /** Lets a token that the pacer has held ask again, at a time before which no timer is due. */
  release(token: Token, time: number): void {
    release(this.runtime, token, time);
  }

  snapshot(): Snapshot {
    return takeSnapshot(this.runtime.state, this.runtime.model.edition);
  }

  /** What code would see on a token, or with none. Nothing that it writes, prints or draws reaches the run. */
  trialContext(token: Token | null, extras?: Variables): CodeContext {
    const trial = { ...this.runtime, emit: undefined, state: { ...this.runtime.state } };
    return new TokenContext(trial, token, token?.node ?? null, { extras });
  }
}
