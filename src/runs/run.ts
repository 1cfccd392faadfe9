import type { Command, CommandResult } from '../engine/commands/command.ts';
import { Engine, type RunOptions } from '../engine/engine.ts';
import { isPass, type EngineEvent } from '../engine/events.ts';
import type { Deployment } from '../engine/runtime.ts';
import type { Snapshot } from '../engine/snapshot.ts';
import type { State } from '../engine/state.ts';
import { sameValue } from '../languages/values.ts';
import { Checkpoints, countUpTo } from './checkpoints.ts';
import { standingEvents } from './rollbacks.ts';

/** An event, with the position that the run had reached once the move that caused it was made. */
export type RunEvent = EngineEvent & { position: number };

/** A command, with the position that it brought the run to. All other positions are steps of the engine. */
export interface JournalEntry {
  position: number;
  command: Command;
}

/** A way that the run had gone before the user went back and acted differently. */
export interface Future {
  /** Up to this position it is the same as the present course of the run. */
  sharedUntil: number;
  end: number;
  /** From the very start. */
  journal: JournalEntry[];
}

/** A run as JSON. It resumes from the snapshot, so it does not depend on replaying the journal. */
export interface RunHistory {
  options: RunOptions;
  position: number;
  /** Up to `end`. */
  journal: JournalEntry[];
  /** Up to `position`. */
  events: RunEvent[];
  /** The state at `position`. */
  snapshot: Snapshot;
  /** Absent unless the run stands before its end. */
  end?: number;
  /** Absent unless there are some. */
  futures?: Future[];
}

export type RunListener = (event: RunEvent) => void;

/** Hears of what is no event of the engine. Replays and seeks pass it by. */
export interface RunObserver {
  /** A reason refuses the command. */
  objectTo(command: Command): string | undefined;
  moved(): void;
  saving(): void;
}

/** The commands of a run no longer lead to what it recorded. */
export class ReplayError extends Error {
  constructor(position: number) {
    super(
      `The run cannot go there: step ${position} no longer does what it did. It was recorded by another ` +
        'version of Rehearsal, or with a task that does not give the same result twice.',
    );
  }
}

function isRepeatOf(known: RunEvent, event: EngineEvent, position: number): boolean {
  if (known.position !== position || known.type !== event.type || known.node !== event.node) return false;
  return known.type !== 'variable' || event.type !== 'variable' || sameValue(known.value, event.value);
}

/** An engine together with everything that it was told and everything that it did. It can go to any of it. */
export class Run {
  /** A seek replaces it, and every token and wait with it. */
  engine: Engine;
  /** Every command up to `end`. */
  journal: JournalEntry[];
  /** Up to the present position. */
  readonly events: RunEvent[];
  futures: Future[];
  /** How many commands and steps there have been. */
  position: number;
  /** The furthest position that the run has been to. */
  end: number;
  readonly observers = new Set<RunObserver>();
  /** Whether it came from a history and has not moved since. */
  isJustRestored: boolean;
  /** `events`, and after them those that are known to lie ahead. */
  private readonly log: RunEvent[];
  private readonly checkpoints = new Checkpoints();
  /** Checkpoints are known to be close together up to here. */
  private preparedUntil = 0;
  private readonly listeners = new Set<RunListener>();
  private readonly hooks = {
    onEvent: (event: EngineEvent) => (this.divert ? this.divert(event) : this.record(event)),
  };
  /** Takes the events of moves that are not made for the first time. */
  private divert: ((event: EngineEvent) => void) | null = null;

  private constructor(
    readonly deployment: Deployment,
    readonly options: RunOptions,
    history?: RunHistory,
  ) {
    this.isJustRestored = history !== undefined;
    this.position = history?.position ?? 0;
    this.end = history?.end ?? this.position;
    this.journal = [...(history?.journal ?? [])];
    this.events = [...(history?.events ?? [])];
    this.log = [...this.events];
    this.futures = history?.futures ?? [];
    this.engine = history
      ? Engine.restore(deployment, history.snapshot, this.hooks)
      : Engine.create(deployment, options, this.hooks);
    if (history) this.checkpoints.add({ position: this.position, snapshot: history.snapshot });
  }

  static create(deployment: Deployment, options: RunOptions): Run {
    return new Run(deployment, options);
  }

  static restore(deployment: Deployment, history: RunHistory): Run {
    return new Run(deployment, history.options, history);
  }

  get state(): State {
    return this.engine.state;
  }

  get isRewound(): boolean {
    return this.position < this.end;
  }

  /** Ids of the flow nodes as they completed, unless that was rolled back. */
  get trace(): string[] {
    const { nodes } = this.deployment.model;
    return standingEvents(this.events)
      .filter(isPass)
      .map(({ node }) => nodes.get(node)?.id ?? node);
  }

  /** The command that brought the run to a position, unless a step of the engine did. */
  commandAt(position: number): Command | undefined {
    const entry = this.journal[countUpTo(this.journal, position) - 1];
    return entry?.position === position ? entry.command : undefined;
  }

  /** Listeners hear of moves as they are made, and nothing of a seek. Returns the function that unsubscribes. */
  subscribe(listener: RunListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** In a rewound run, what had come next is kept among the `futures`. */
  dispatch(command: Command): CommandResult {
    for (const observer of this.observers) {
      const reason = observer.objectTo(command);
      if (reason) return { ok: false, reason };
    }
    this.position += 1;
    const result = this.engine.dispatch(command);
    if (!result.ok) {
      this.position -= 1;
      return result;
    }
    if (this.position <= this.end) this.branchAfter(this.position - 1);
    this.journal.push({ position: this.position, command });
    this.arrive();
    return result;
  }

  /** Makes one move. In a rewound run that is the one that was made before, be it a command. */
  step(): boolean {
    if (this.isRewound) return this.redo();
    if (!this.engine.upcoming) return false;
    this.position += 1;
    this.engine.step();
    this.arrive();
    return true;
  }

  runToRest(): void {
    while (this.step());
  }

  /** Goes to any position up to `end`. If it throws a `ReplayError`, the run stays where it was. */
  seek(wanted: number): void {
    const target = Math.max(0, Math.min(this.end, Math.round(wanted)));
    if (target === this.position) return;
    this.engine = this.replay(target);
    this.position = target;
    this.checkpoints.resumeAt(target);
    // Sized once, since growing it by the hundred thousand makes garbage that stalls later seeks.
    const known = this.events.length;
    this.events.length = countUpTo(this.log, target);
    for (let index = known; index < this.events.length; index += 1) {
      const event = this.log[index];
      if (event) this.events[index] = event;
    }
  }

  /**
   * A restored run has only one checkpoint, so a first seek would replay it from the start. Each call adds the next
   * one, at the cost of one seek. False once there is no more to do.
   */
  prepareToSeek(): boolean {
    const target = this.checkpoints.dueAfter(this.preparedUntil);
    if (target > this.end) return false;
    try {
      this.replay(target);
    } catch (error) {
      if (error instanceof ReplayError) return false;
      throw error;
    }
    this.preparedUntil = target;
    return true;
  }

  /** Goes to the end of a kept future. The present course is kept in its place. */
  follow(future: Future): void {
    this.seek(future.sharedUntil);
    this.discard(future);
    this.branchAfter(this.position);
    this.journal = [...future.journal];
    this.end = future.end;
    this.seek(this.end);
  }

  discard(future: Future): void {
    this.futures = this.futures.filter((other) => other !== future);
  }

  toHistory(): RunHistory {
    for (const observer of this.observers) observer.saving();
    const { options, position, journal, events, end, futures } = this;
    return {
      options,
      position,
      journal: [...journal],
      events: [...events],
      snapshot: this.engine.snapshot(),
      ...(this.isRewound && { end }),
      ...(futures.length > 0 && { futures }),
    };
  }

  private arrive(): void {
    this.end = Math.max(this.end, this.position);
    this.checkpoints.offer(this.position, this.engine);
    this.isJustRestored = false;
    for (const observer of this.observers) observer.moved();
  }

  private branchAfter(position: number): void {
    const { journal, end } = this;
    this.futures = [...this.futures, { sharedUntil: position, end, journal }].map((future) => ({
      ...future,
      sharedUntil: Math.min(future.sharedUntil, position),
    }));
    this.journal = journal.slice(0, countUpTo(journal, position));
    this.end = position;
    this.forgetAfter(position);
  }

  private forgetAfter(position: number): void {
    this.log.length = this.events.length;
    this.checkpoints.dropAfter(position);
    this.preparedUntil = Math.min(this.preparedUntil, position);
  }

  private repeatMove(engine: Engine, position: number): boolean {
    const command = this.commandAt(position);
    return command ? engine.dispatch(command).ok : engine.step();
  }

  private redo(): boolean {
    this.position += 1;
    this.divert = (event) => this.recordAgain(event);
    const wasMade = this.repeatMove(this.engine, this.position);
    this.divert = null;
    if (!wasMade) {
      this.position -= 1;
      this.branchAfter(this.position);
    }
    this.arrive();
    return wasMade;
  }

  /** Brings a new engine to a position, checking what it does against the log. */
  private replay(target: number): Engine {
    const { deployment, log, checkpoints } = this;
    const start = checkpoints.resumeAt(target);
    let position = start?.position ?? 0;
    let heard = start ? countUpTo(log, position) : 0;
    let hasStrayed = false;
    // The engine would make an incident of anything thrown from here.
    this.divert = (event) => {
      if (event.type === 'start' || hasStrayed) return;
      const known = log[heard++];
      if (known) hasStrayed = !isRepeatOf(known, event, position);
      else if (position <= this.position) hasStrayed = true;
      else log.push(Object.assign(event, { position }));
    };
    try {
      const engine = start
        ? Engine.restore(deployment, start.snapshot, this.hooks)
        : Engine.create(deployment, this.options, this.hooks);
      while (position < target) {
        position += 1;
        const wasMade = this.repeatMove(engine, position);
        if (!wasMade || hasStrayed || log[heard]?.position === position) throw new ReplayError(position);
        checkpoints.offer(position, engine);
      }
      return engine;
    } finally {
      this.divert = null;
      checkpoints.resumeAt(this.position);
    }
  }

  private record(event: EngineEvent): void {
    const recorded = Object.assign(event, { position: this.position });
    if (event.type !== 'start') {
      if (this.log.length > this.events.length) this.forgetAfter(this.position - 1);
      this.events.push(recorded);
      this.log.push(recorded);
    }
    for (const listener of this.listeners) listener(recorded);
  }

  private recordAgain(event: EngineEvent): void {
    const known = this.log[this.events.length];
    if (!known || !isRepeatOf(known, event, this.position)) return this.record(event);
    this.events.push(known);
    for (const listener of this.listeners) listener(known);
  }
}
