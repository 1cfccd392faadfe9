import type { Command, CommandResult } from '../engine/commands/command.ts';
import { isRequest } from '../engine/commands/index.ts';
import type { Token, Wait } from '../engine/state.ts';
import { END_OF_TIME } from '../time/durations.ts';
import type { Future, Run } from './run.ts';

/** Real time, passed in so that nothing here reads it by itself. */
export interface WallClock {
  now(): number;
  /** Returns the function that cancels. */
  after(milliseconds: number, callback: () => void): () => void;
}

export const NORMAL_BEAT = 600;

export interface Playback {
  isPlaying: boolean;
  /** How long a token takes along one flow, in milliseconds. 0 skips the animation. */
  beat: number;
  /** Milliseconds of the run's clock to one of real time. */
  clockRate: number;
  /** The real time at which the run's clock stood where its state has it. */
  anchoredAt: number;
}

/** `setTimeout` overflows at 2^31 ms, and may not count time asleep, so long waits are taken in parts. */
const LONGEST_TIMEOUT = 60_000;
/** Real milliseconds of work before the page gets a turn. */
const SLICE = 12;
/** Beats beyond one per element, after which a run that never rests is hurried along. */
const SPARE_BEATS = 10;
const HURRY_FACTOR = 0.8;
const SHORTEST_BEAT = 30;

/**
 * Drives a run in real time with one timeout at a time. Moves take no time on the run's clock, as in a scenario:
 * the clock goes on only while the run is at rest.
 */
export class LiveDriver {
  /** Asked before each step while playing. True pauses there. */
  pausesBefore: ((next: Token | Wait) => boolean) | null = null;
  private cancelTimeout: (() => void) | null = null;
  private beatsSinceRest = 0;
  private nextBeatAt = 0;
  /** Time went by unseen, so what fell due is worked through without animation. */
  private isCatchingUp = false;
  /** The position at which playing resumed, where a breakpoint must not pause it again. */
  private resumedAt = -1;
  /** While set, the run plays without animation, and pauses as soon as it gives true. */
  private goal: (() => boolean) | null = null;
  /** It was paused only by going back, so acting there sets it going again. */
  private resumesOnAction = false;

  constructor(
    readonly run: Run,
    private readonly wallClock: WallClock,
    public playback: Playback,
    private readonly onChange: () => void,
  ) {}

  /** The run's clock as it should be shown. */
  get now(): number {
    const { engine, state } = this.run;
    if (!this.playback.isPlaying || this.hasMove) return state.clock;
    return Math.min(this.elapsedClock(), engine.nextDueAt ?? Infinity);
  }

  /** How long the present beat's animation may take. */
  get beat(): number {
    const overdue = this.beatsSinceRest - this.run.deployment.model.nodes.size - SPARE_BEATS;
    const beat = this.playback.beat * HURRY_FACTOR ** Math.max(0, overdue);
    return this.isCatchingUp || this.goal || beat < SHORTEST_BEAT ? 0 : beat;
  }

  get canStep(): boolean {
    return this.hasMove || this.run.engine.nextDueAt !== null;
  }

  private get hasMove(): boolean {
    return this.run.isRewound || this.run.engine.upcoming !== undefined;
  }

  /** Begins to drive. If the run was playing when it was stored, the timers that fell due since fire in order. */
  start(): void {
    const { engine, isRewound } = this.run;
    if (this.playback.isPlaying && !isRewound && (engine.nextDueAt ?? Infinity) <= this.elapsedClock()) {
      this.isCatchingUp = true;
      this.run.dispatch({ type: 'advance', to: this.elapsedClock() });
      this.anchor();
    }
    this.schedule();
  }

  stop(): void {
    this.cancelTimeout?.();
    this.cancelTimeout = null;
  }

  dispatch(command: Command): CommandResult {
    // A request is a transaction of its own, so one that is still being animated is finished first.
    while (isRequest(command) && this.run.state.transaction && this.run.step());
    this.bringClockUp();
    const result = this.run.dispatch(command);
    if (result.ok && this.resumesOnAction) this.setPlaying(true);
    if (this.goal?.()) this.setPlaying(false);
    this.beatsSinceRest = 0;
    this.changed();
    return result;
  }

  configure(changes: Partial<Omit<Playback, 'anchoredAt'>>): void {
    this.bringClockUp();
    if (changes.isPlaying) this.resumedAt = this.run.position;
    if (changes.isPlaying !== undefined) this.setPlaying(changes.isPlaying);
    this.playback = { ...this.playback, ...changes };
    this.beatsSinceRest = 0;
    this.nextBeatAt = 0;
    this.changed();
  }

  /** Pauses, and makes one move. With nothing else to do, that is the next timer. */
  step(): void {
    const { run } = this;
    this.configure({ isPlaying: false });
    while (this.onlyMovesClock(run.position + 1) && run.step());
    if (!this.hasMove && run.engine.nextDueAt !== null)
      run.dispatch({ type: 'advance', to: run.engine.nextDueAt });
    run.step();
    this.changed();
  }

  /** Undoes one move, together with the passing of time round it. */
  stepBack(): void {
    let { position } = this.run;
    while (this.onlyMovesClock(position)) position -= 1;
    position -= 1;
    while (this.onlyMovesClock(position)) position -= 1;
    this.seek(position);
  }

  /** Pauses, and goes to a position. */
  seek(position: number): void {
    this.travel(() => this.run.seek(position));
  }

  follow(future: Future): void {
    this.travel(() => this.run.follow(future));
  }

  discard(future: Future): void {
    this.run.discard(future);
    this.changed();
  }

  /** Plays until `goal` holds or a breakpoint is met. What waits for a person or a timer on the way still does. */
  playUntil(goal: () => boolean): void {
    this.configure({ isPlaying: true });
    this.goal = goal;
  }

  private onlyMovesClock(position: number): boolean {
    return this.run.commandAt(position)?.type === 'advance';
  }

  private setPlaying(isPlaying: boolean): void {
    this.playback = { ...this.playback, isPlaying };
    this.goal = null;
    this.resumesOnAction = false;
  }

  private travel(go: () => void): void {
    const wasGoing = this.resumesOnAction || (this.playback.isPlaying && !this.goal);
    go();
    this.setPlaying(false);
    this.resumesOnAction = wasGoing;
    this.resumedAt = -1;
    this.changed();
  }

  private elapsedClock(): number {
    const { anchoredAt, clockRate } = this.playback;
    const elapsed = Math.max(0, this.wallClock.now() - anchoredAt) * clockRate;
    return Math.min(END_OF_TIME, Math.round(this.run.state.horizon + elapsed));
  }

  private anchor(): void {
    this.playback = { ...this.playback, anchoredAt: this.wallClock.now() };
  }

  private bringClockUp(): void {
    const { now } = this;
    if (now > this.run.state.clock) this.run.dispatch({ type: 'advance', to: now });
    this.anchor();
  }

  private changed(): void {
    this.schedule();
    this.onChange();
  }

  private schedule(): void {
    this.stop();
    const { engine } = this.run;
    if (!this.playback.isPlaying) return;
    if (this.hasMove) {
      this.arm(this.nextBeatAt - this.wallClock.now(), () => this.playBeat());
      return;
    }
    this.isCatchingUp = false;
    this.beatsSinceRest = 0;
    if (engine.nextDueAt === null) return;
    this.arm((engine.nextDueAt - this.elapsedClock()) / this.playback.clockRate, () => this.wake());
  }

  private arm(delay: number, callback: () => void): void {
    this.cancelTimeout = this.wallClock.after(
      Math.min(LONGEST_TIMEOUT, Math.max(0, Math.ceil(delay))),
      callback,
    );
  }

  private wake(): void {
    const dueAt = this.run.engine.nextDueAt ?? Infinity;
    const lateBy = (this.elapsedClock() - dueAt) / this.playback.clockRate;
    // A throttled or sleeping tab wakes late, and more may have fallen due by then.
    if (lateBy > this.playback.beat + SLICE) return this.start();
    if (lateBy >= 0) this.bringClockUp();
    this.schedule();
  }

  private playStep(): boolean {
    const { run } = this;
    while (this.onlyMovesClock(run.position + 1) && run.step());
    const next = run.commandAt(run.position + 1) ? undefined : run.engine.upcoming;
    const isHeld = next && run.position !== this.resumedAt && this.pausesBefore?.(next);
    const hasMoved = !isHeld && run.step();
    if (isHeld || this.goal?.()) this.setPlaying(false);
    return hasMoved && this.playback.isPlaying;
  }

  /** Where one branch runs before the next, a beat ends as soon as a token would move twice in it. */
  private playBranches(): void {
    const ready = new Set<Token | Wait | undefined>(this.run.state.stack);
    while (ready.delete(this.run.engine.upcoming) && this.playStep());
  }

  /** Moves every token that is ready by one element, so that parallel branches move side by side. */
  private playBeat(): void {
    const { beat } = this;
    const startedAt = this.wallClock.now();
    if (beat === 0) {
      while (this.playStep() && this.wallClock.now() - startedAt < SLICE);
    } else if (this.run.state.stack.length > 0) {
      this.playBranches();
    } else {
      const { queue, senders } = this.run.state;
      const ready = queue.tokens.length - queue.head || senders.tokens.length - senders.head || 1;
      for (let moved = 0; moved < ready && this.playStep(); moved += 1);
    }
    this.beatsSinceRest += 1;
    this.nextBeatAt = startedAt + beat;
    this.anchor();
    this.changed();
  }
}
