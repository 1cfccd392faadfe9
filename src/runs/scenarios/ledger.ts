import { isPass } from '../../engine/events.ts';
import { localVariables } from '../../engine/variables.ts';
import type { Variables } from '../../languages/values.ts';
import { mailOf, type Mail } from '../../services/mail.ts';
import { countUpTo } from '../checkpoints.ts';
import type { Run, RunEvent } from '../run.ts';

export type SentMail = Mail & { element: string };

/** Things in the order that they happened, which can also be looked up by the element that they happened at. */
class Entries<Entry extends { element: string; position: number }> {
  readonly all: Entry[] = [];
  private readonly byElement = new Map<string, Entry[]>();

  at(element: string): readonly Entry[] {
    return this.byElement.get(element) ?? [];
  }

  add(entry: Entry): void {
    this.all.push(entry);
    const others = this.byElement.get(entry.element);
    if (others) others.push(entry);
    else this.byElement.set(entry.element, [entry]);
  }

  dropAfter(position: number): void {
    const dropped = this.all.splice(countUpTo(this.all, position));
    for (const { element } of dropped) this.byElement.get(element)?.pop();
  }
}

/**
 * What a run has done that its state does not show. It is kept up as the run goes forward, so that no step has to read
 * the whole log again.
 */
export class Ledger {
  readonly passes = new Entries<{ element: string; position: number }>();
  /** By call activity. An instance forgets its caller when it ends. */
  readonly called = new Entries<{ element: string; position: number; instance: number }>();
  readonly calls = new Entries<{ element: string; position: number; request: Variables }>();
  readonly mail: SentMail[] = [];

  constructor(readonly run: Run) {
    for (const event of run.events) this.hear(event);
    run.subscribe((event) => this.hear(event));
  }

  get trace(): string[] {
    return this.passes.all.map(({ element }) => element);
  }

  /** Also after the instance has ended. */
  variablesOf(instance: number): Variables {
    const root = this.run.state.instances.get(instance)?.root;
    return root ? localVariables(root) : {};
  }

  private elementOf({ node }: RunEvent): string {
    return this.run.deployment.model.nodes.get(node)?.id ?? node;
  }

  private hear(event: RunEvent): void {
    const { position } = event;
    if (isPass(event)) this.passes.add({ element: this.elementOf(event), position });
    if (event.type === 'instanceStarted') {
      const { instance } = event;
      const caller = this.run.state.instances.get(instance)?.caller;
      if (caller) this.called.add({ element: caller.node.id, position, instance });
    }
    if (event.type === 'call') {
      const element = this.elementOf(event);
      const { kind, request } = event.call;
      if (kind === 'mail') this.mail.push({ element, ...mailOf(request) });
      else this.calls.add({ element, position, request });
    }
    if (event.type === 'rolledBack') {
      // Mail and calls stay, since the world outside does not roll back.
      this.passes.dropAfter(position - event.moves);
      this.called.dropAfter(position - event.moves);
    }
  }
}
