import type BaseViewer from 'bpmn-js/lib/BaseViewer';
import type { TakenPath, Tokens, TokenView } from '../../../../custom-modules/tokens/index.ts';
import { liveTokens } from '../../../engine/queries.ts';
import type { State, Token } from '../../../engine/state.ts';
import type { FlowNode } from '../../../model/graph.ts';
import type { RunEvent } from '../../../runs/run.ts';
import { colorOf } from '../instance-color.tsx';
import type { Session } from '../session.ts';
import { standingEventsOf } from '../standing-events.ts';

const MESSAGE_COLOR = '#7a7a8c';
/** A glide ends a little before its beat, so that the token is seen to arrive. */
const GLIDE_SHARE = 0.88;
/** With more tokens than this, a marked path keeps its colour, or the whole diagram would change on every beat. */
const CROWD = 50;

/** The element's id, then those of the sub-processes round it, for when it is folded away inside one. */
export function placesOf(node: FlowNode): string[] {
  return node.parent?.parent ? [node.id, ...placesOf(node.parent)] : [node.id];
}

function viewOf({ id, instance, node, via, phase }: Token): TokenView {
  const isAtTheDoor = via && (phase === 'arriving' || phase === 'joining');
  return {
    id: String(id),
    color: colorOf(instance.id),
    places: isAtTheDoor ? [via.id, ...placesOf(node)] : placesOf(node),
  };
}

/** Follows a run on a canvas that shows one of its files. The engine never waits for it. */
export class TokenDisplay {
  private readonly tokens: Tokens;
  private readonly path: TakenPath;
  private readonly marks = new Map<string, string>();
  private readonly reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  private eventsRead = 0;
  private lastEventRead: RunEvent | undefined;
  private markedInstance: number | null = null;

  constructor(
    viewer: BaseViewer,
    private readonly session: Session,
    private readonly file: string,
  ) {
    this.tokens = viewer.get<Tokens>('tokens');
    this.path = viewer.get<TakenPath>('takenPath');
  }

  animate(event: RunEvent): void {
    const { driver, run } = this.session;
    if (event.type === 'rolledBack') this.tokens.stopGlides();
    if (event.type !== 'take' && event.type !== 'sent') return;
    const duration = driver.beat * GLIDE_SHARE;
    if (duration === 0 || this.reducedMotion.matches) return;
    if (run.deployment.model.nodes.get(event.node)?.file !== this.file) return;
    if (event.type === 'take') {
      this.tokens.glide(
        String(event.token),
        run.deployment.model.flows.get(event.flow)?.id ?? '',
        colorOf(event.instance),
        duration,
      );
    } else if (event.messageFlow) {
      this.tokens.glide(
        `message ${event.position} ${event.messageFlow}`,
        event.messageFlow,
        MESSAGE_COLOR,
        duration,
      );
    }
  }

  /** `instanceId` narrows the marked path to one instance. */
  update(state: State, instanceId: number | null): void {
    const shown = liveTokens(state).filter(
      ({ node, children }) => node.file === this.file && !(children?.size && node.kind !== 'throwEvent'),
    );
    this.tokens.show(shown.map(viewOf));
    if (this.readNewEvents(instanceId, shown.length > CROWD)) this.path.show(this.marks);
  }

  /** True if the marks have changed. */
  private readNewEvents(instanceId: number | null, isCrowded: boolean): boolean {
    const { deployment } = this.session.run;
    const events = standingEventsOf(this.session.run);
    const wasRewound = events[this.eventsRead - 1] !== this.lastEventRead;
    let hasChanged = this.eventsRead === 0 || wasRewound || instanceId !== this.markedInstance;
    if (hasChanged) {
      this.marks.clear();
      this.eventsRead = 0;
      this.markedInstance = instanceId;
    }
    for (const event of events.slice(this.eventsRead)) {
      if (event.type !== 'take' && event.type !== 'end') continue;
      const node = deployment.model.nodes.get(event.node);
      const id = event.type === 'take' ? deployment.model.flows.get(event.flow)?.id : node?.id;
      const isOnShow = node?.file === this.file && (instanceId ?? event.instance) === event.instance;
      if (!id || !isOnShow || (isCrowded && this.marks.has(id))) continue;
      this.marks.set(id, colorOf(event.instance));
      hasChanged = true;
    }
    this.eventsRead = events.length;
    this.lastEventRead = events.at(-1);
    return hasChanged;
  }
}
