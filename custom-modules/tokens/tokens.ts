import type Canvas from 'diagram-js/lib/core/Canvas';
import type ElementRegistry from 'diagram-js/lib/core/ElementRegistry';
import type EventBus from 'diagram-js/lib/core/EventBus';
import type { Connection, Shape } from 'diagram-js/lib/model/Types';
import type { Point } from 'diagram-js/lib/util/Types';
import { append, create } from 'tiny-svg';
import { Glides, TOKEN_RADIUS } from './glides.ts';

export interface TokenView {
  id: string;
  color: string;
  /** Where to show it, best first: its flow or element, then the sub-processes round it. */
  places: readonly string[];
}

interface Pile extends Point {
  place: string;
  color: string;
  count: number;
}

const ABOVE_ELEMENTS = 10;
const SPACING = 2 * TOKEN_RADIUS + 1;
/** With more colours than this on one element, they are shown as one pile. */
const MAX_COLORS = 4;

function anchorOf(element: Shape | Connection): Point {
  if (element.waypoints) return (element as Connection).waypoints.at(-1) ?? { x: 0, y: 0 };
  const { x, y, width, height } = element as Shape;
  return width > 2.5 * SPACING + 10 ? { x: x + TOKEN_RADIUS + 5, y: y + height } : { x, y: y + height / 2 };
}

function drawPile({ place, x, y, color, count }: Pile): SVGElement {
  const group = create('g', { class: 'rh-token', transform: `translate(${x} ${y})` });
  Object.assign(group.dataset, { place, count: String(count) });
  const width = 2 * TOKEN_RADIUS + Math.max(0, String(count).length - 1) * 6;
  const pill = { x: -width / 2, y: -TOKEN_RADIUS, width, height: 2 * TOKEN_RADIUS, rx: TOKEN_RADIUS };
  append(group, create('rect', { ...pill, fill: color, stroke: 'white', 'stroke-width': 2 }));
  if (count > 1) {
    const font = { 'font-family': 'Arial, sans-serif', 'font-size': '11px', 'font-weight': 'bold' };
    const text = create('text', { y: 4, fill: 'white', 'text-anchor': 'middle', ...font });
    text.textContent = String(count);
    append(group, text);
  }
  return group;
}

/** Tokens at rest, with counts where they pile up, and tokens gliding along flows. */
export class Tokens {
  static $inject = ['eventBus', 'canvas', 'elementRegistry'];
  private views: readonly TokenView[] = [];
  private readonly glides: Glides;
  /** By all that a pile shows. */
  private drawn = new Map<string, SVGElement>();

  constructor(
    eventBus: EventBus,
    private readonly canvas: Canvas,
    private readonly elementRegistry: ElementRegistry,
  ) {
    this.glides = new Glides(canvas, () => this.draw());
    eventBus.on('root.set', () => {
      this.glides.clear();
      this.draw();
    });
    eventBus.on('diagram.destroy', () => this.glides.destroy());
  }

  /** The SVG group that holds the tokens at rest. */
  get layer(): SVGElement {
    return this.canvas.getLayer('tokens', ABOVE_ELEMENTS);
  }

  /** Replaces the tokens on show. One that is gliding appears when it gets there. */
  show(views: readonly TokenView[]): void {
    this.views = views;
    this.glides.dropArrived();
    this.draw();
  }

  glide(id: string, connectionId: string, color: string, duration: number): void {
    const connection = this.visible(connectionId);
    if (connection?.waypoints && duration > 0)
      this.glides.add(id, (connection as Connection).waypoints, color, duration);
  }

  /** For when the moves that are being shown have been undone. */
  stopGlides(): void {
    this.glides.clear();
  }

  /** The element, if it is drawn on the level on show. */
  visible(id: string): Shape | Connection | undefined {
    const element = this.elementRegistry.get(id) as Shape | Connection | undefined;
    const isShown =
      element?.parent && !element.hidden && this.canvas.findRoot(element) === this.canvas.getRootElement();
    return isShown ? element : undefined;
  }

  /** Touches only the piles that have changed, since any change makes the browser paint the diagram again. */
  private draw(): void {
    const drawn = new Map<string, SVGElement>();
    for (const pile of this.piles()) {
      const key = Object.values(pile).join(' ');
      drawn.set(key, this.drawn.get(key) ?? this.layer.appendChild(drawPile(pile)));
    }
    for (const [key, group] of this.drawn) {
      if (!drawn.has(key)) group.remove();
    }
    this.drawn = drawn;
  }

  private piles(): Pile[] {
    const piles = new Map<Shape | Connection, Map<string, number>>();
    for (const { id, color, places } of this.views) {
      const element = this.glides.has(id)
        ? undefined
        : places.map((place) => this.visible(place)).find(Boolean);
      if (!element) continue;
      const counts = piles.get(element) ?? new Map<string, number>();
      piles.set(element, counts.set(color, (counts.get(color) ?? 0) + 1));
    }
    return [...piles].flatMap(([element, counts]) => {
      const { x, y } = anchorOf(element);
      const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
      const shown = counts.size > MAX_COLORS ? [...counts.keys()].slice(0, 1) : [...counts.keys()];
      // Along the bottom edge of an activity, and back up the way they came at anything smaller.
      const step = element.waypoints || x === element.x ? -SPACING : SPACING;
      return shown.map((color, index) => {
        const count = counts.size > MAX_COLORS ? total : (counts.get(color) ?? 0);
        return { place: element.id, x: x + index * step, y, color, count };
      });
    });
  }
}
