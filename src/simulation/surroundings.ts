import { isChoice } from '../engine/commands/repairs.ts';
import type { Engine } from '../engine/engine.ts';
import { nextRandom } from '../engine/random.ts';
import type { Token, Wait } from '../engine/state.ts';
import { isOpen } from '../engine/waits.ts';
import { labelOf } from '../model/navigate.ts';
import { SECOND } from '../time/durations.ts';
import { appointment, type Appointment } from './agenda.ts';
import { drawFlows, guessFlows } from './branching.ts';
import type { Case } from './case.ts';
import type { Plan } from './plan.ts';
import { isException } from './settings/defaults.ts';

/** A fault that comes of what a simulation lacks, such as data that people would enter, and not of a broken model. */
function isExcusable({ incident, owner }: Wait): boolean {
  if (!incident) return false;
  const lacksCollection = owner?.role === 'loop' && owner.phase === 'executing' && !owner.notes?.loop;
  return (
    incident.missingVariable !== undefined ||
    incident.cause === 'missing' ||
    incident.cause === 'unsupported' ||
    lacksCollection
  );
}

/** The world round one case. It answers what the engine waits for: tasks, choices and events from outside. */
export class Surroundings {
  private readonly coming = new Map<Wait, Appointment>();
  /** Waits with lower ids have been dealt with. */
  private nextId = 0;

  constructor(
    private readonly owner: Case,
    private readonly plan: Plan,
    private readonly engine: Engine,
  ) {}

  /** Whether an event is still on its way. */
  get expectsEvent(): boolean {
    return this.coming.size > 0;
  }

  /** Deals with the waits that are new. True if there were any, since tokens may then be able to move. */
  respond(): boolean {
    const { state } = this.engine;
    if (this.coming.size > 0) this.forgetClosed();
    if (state.nextId === this.nextId) return false;
    const fresh = [...state.waits.values()].filter(({ id, owner }) => owner && id >= this.nextId);
    this.nextId = state.nextId;
    const racers = new Set<Token>();
    for (const wait of fresh) {
      if (!wait.owner || !isOpen(state, wait)) continue;
      if (wait.position === 'race' && this.plan.stationAt(wait.owner.node).chances) racers.add(wait.owner);
      else this.answer(wait, wait.owner);
    }
    for (const token of racers) this.decideRace(token);
    return fresh.length > 0;
  }

  /** With nothing else left to happen, a condition comes true or a signal comes. */
  intervene(): boolean {
    const wait = [...this.engine.state.waits.values()].find(({ owner, node, kind }) => {
      const isUnplanned = !!owner && !isException(node) && !this.plan.stationAt(node).event;
      return isUnplanned && (kind === 'conditional' || kind === 'signal');
    });
    if (!wait) return false;
    this.plan.ledger.warn(
      `Nothing in the case brings about "${labelOf(wait.node)}", so it comes from outside.`,
    );
    this.expect(wait, this.plan.defaultDelay() * SECOND);
    return true;
  }

  /** Fires the boundary events that have a chance and no time, as the work ends. At most one of them interrupts. */
  endWork(token: Token): void {
    let draw = nextRandom(this.plan.stationAt(token.node).random);
    for (const node of token.node.boundaries.toSorted(
      (left, right) => +left.interrupting - +right.interrupting,
    )) {
      const { event, random } = this.plan.stationAt(node);
      const wait = token.waits?.find((candidate) => candidate.node === node);
      if (!wait || !event || event.after) continue;
      if (node.interrupting) draw -= event.chance;
      if (node.interrupting ? draw < 0 : nextRandom(random) < event.chance) this.trigger(wait);
    }
  }

  clear(): void {
    if (this.coming.size === 0) return;
    for (const entry of this.coming.values()) this.plan.agenda.remove(entry);
    this.coming.clear();
  }

  private answer(wait: Wait, token: Token): void {
    const { engine } = this;
    if (token.node.rules.adHocRunsWhatIsChosen && token.node.adHoc) this.chooseActivities(token);
    if (wait.kind === 'task' || wait.kind === 'job') {
      const result = engine.dispatch({ type: 'complete', wait: wait.id });
      if (!result.ok) this.plan.ledger.warn(`"${labelOf(wait.node)}" cannot be completed. ${result.reason}`);
    } else if (isChoice(wait)) {
      if (wait.incident && wait.incident.cause !== 'code' && !isExcusable(wait)) return;
      const flows = guessFlows(this.plan, wait.node).map(({ key }) => key);
      engine.dispatch({ type: 'choose', wait: wait.id, flows });
    } else if (wait.kind !== 'fault') {
      this.planEvent(wait, token);
    } else if (isExcusable(wait)) {
      this.plan.ledger.warn(`${this.lossAt(token)} ${wait.incident?.message}`);
      this.owner.movePast(wait, token);
    }
  }

  /** Nobody is there to choose, so each activity runs once. */
  private chooseActivities(token: Token): void {
    const offers = token.waits?.filter(({ position }) => position === 'adHoc') ?? [];
    if (token.children || offers.length === 0) return;
    this.plan.ledger.warn(`Nothing chooses the activities of "${labelOf(token.node)}", so each runs once.`);
    for (const offer of offers) this.trigger(offer);
  }

  /** What is lost by moving past a fault. */
  private lossAt({ node, phase }: Token): string {
    const isBeforeInside =
      this.plan.topology.encloses(node) && (phase === 'starting' || phase === 'executing');
    return isBeforeInside
      ? `Nothing inside "${labelOf(node)}" runs, so its time and cost are missing. Give it the start variables that it needs.`
      : `What failed at "${labelOf(node)}" is left undone.`;
  }

  private planEvent(wait: Wait, token: Token): void {
    const { node, position } = wait;
    if (position === 'adHoc' || position === 'timeout') return;
    const { event, random } = this.plan.stationAt(node);
    if (!event) {
      if (!wait.incident) return;
      this.plan.ledger.warn(`"${labelOf(node)}" counts as an outside event. ${wait.incident.message}`);
      if (!isException(node)) this.expect(wait, this.plan.defaultDelay() * SECOND);
      return;
    }
    const isFirstTrigger = wait.trigger === (node.triggers[0] ?? null);
    const comesAsWorkEnds = !event.after && token.role === 'element' && this.plan.stationAt(token.node).task;
    if (!isFirstTrigger || (position === 'boundary' && comesAsWorkEnds)) return;
    if (nextRandom(random) < event.chance) this.expect(wait, (event.after?.() ?? 0) * SECOND);
  }

  /** Where the flows after an event-based gateway have chances, only the event that is drawn comes. */
  private decideRace(token: Token): void {
    const station = this.plan.stationAt(token.node);
    const [flow] = drawFlows(station, station.chances ?? []);
    const waits = token.waits ?? [];
    const winner = waits.find(({ node }) => node === flow?.target);
    if (!winner) return;
    const { event } = this.plan.stationAt(winner.node);
    const { clock } = this.engine.state;
    const delay = winner.timer
      ? winner.timer.dueAt - clock
      : (event?.after ?? this.plan.defaultDelay)() * SECOND;
    const rivals = waits.flatMap((wait) =>
      wait !== winner && wait.timer ? wait.timer.dueAt - clock - 1 : [],
    );
    this.expect(winner, Math.max(0, Math.min(delay, ...rivals)));
  }

  private expect(wait: Wait, delay: number): void {
    const { agenda } = this.plan;
    const entry = appointment(() => {
      this.coming.delete(wait);
      this.owner.catchUp();
      this.trigger(wait);
      this.owner.run();
    });
    this.coming.set(wait, entry);
    agenda.add(entry, agenda.now + delay);
  }

  private trigger(wait: Wait): void {
    this.engine.dispatch({ type: 'trigger', wait: wait.id });
  }

  private forgetClosed(): void {
    for (const [wait, entry] of this.coming) {
      if (isOpen(this.engine.state, wait)) continue;
      this.plan.agenda.remove(entry);
      this.coming.delete(wait);
    }
  }
}
