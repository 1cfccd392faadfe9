import { getStrokeColor } from 'bpmn-js/lib/draw/BpmnRenderUtil';
import type { Element } from 'bpmn-js/lib/model/Types';
import type EventBus from 'diagram-js/lib/core/EventBus';
import type { ModuleDeclaration } from 'didi';
import { extensionOf } from '../moddle/extension-elements.ts';
import { commentsOf, suitabilityOf } from '../moddle/quality.ts';
import type { BusinessObject, DiagramElement, Injector } from '../moddle/types.ts';
import { settingsOf } from '../settings.ts';
import { taskTypeOf } from '../vendor/read.ts';
import { ICONS } from './icons.ts';
import { BADGE_HEIGHT, drawBadge, drawIcon, type Badge } from './marks.ts';

type Draw = (parent: SVGElement, element: DiagramElement, attributes?: object) => SVGElement;

interface BpmnRenderer {
  drawShape: Draw;
  handlers: { 'bpmn:Task': Draw };
}

/** Above bpmn-js's renderer, and below the 1500 that custom ones usually take. */
const PRIORITY = 1200;
const CLEAR_OF_OUTLINE = 7;

const BUILT_IN_ICONS = { mail: ICONS.mail, shell: ICONS.shell, pipeline: ICONS.pipeline, dmn: ICONS.table };
const MOCK: Badge = { name: 'mock', text: 'mock', color: '#4a3fd0', background: '#e4e1fd' };
const SCORE_COLORS: readonly [least: number, color: string, background: string][] = [
  [70, '#0f5c3a', '#c9efd9'],
  [40, '#704800', '#ffe6ad'],
  [0, '#a31d30', '#fbd3d8'],
];

/** From right to left. */
function qualityBadges(object: BusinessObject): Badge[] {
  const badges: Badge[] = [];
  const score = suitabilityOf(object);
  const colors = SCORE_COLORS.find(([least]) => score !== undefined && score >= least);
  if (colors)
    badges.push({
      name: 'score',
      text: String(Math.floor(score ?? 0)),
      color: colors[1],
      background: colors[2],
    });
  const { length } = commentsOf(object);
  if (length > 0) {
    badges.push({
      name: 'comments',
      text: String(length),
      path: ICONS.comment,
      color: '#3c3c4e',
      background: '#e2e2ea',
    });
  }
  return badges;
}

function drawMarks(injector: Injector, eventBus: EventBus, renderer: BpmnRenderer): void {
  const hosted = (settingsOf(injector).taskTypes ?? []).map(
    ({ type, icon }) => [type, icon ?? ICONS.plug] as const,
  );
  const icons = new Map([...Object.entries(BUILT_IN_ICONS), ...hosted]);
  const defaultStroke = injector.get<{ defaultStrokeColor?: string } | undefined>(
    'config.bpmnRenderer',
  )?.defaultStrokeColor;

  eventBus.on<{ gfx: SVGElement; element: DiagramElement; attrs?: object }>(
    'render.shape',
    PRIORITY,
    ({ gfx, element, attrs }) => {
      const object = element.businessObject as BusinessObject | undefined;
      if (!object || element.labelTarget) return undefined;
      const type = (object.$instanceOf('bpmn:Task') && taskTypeOf(object)) || '';
      const icon = icons.get(type);
      const isMocked = extensionOf(object, 'rehearsal:Mock') !== undefined;
      // An event has no room for a badge inside it.
      const isEvent = object.$instanceOf('bpmn:Event');
      const badges = [...(isMocked && isEvent ? [MOCK] : []), ...qualityBadges(object)];
      if (!icon && !isMocked && badges.length === 0) return undefined;

      const shape = icon
        ? renderer.handlers['bpmn:Task'](gfx, element, attrs)
        : renderer.drawShape(gfx, element, attrs);
      if (icon) drawIcon(gfx, type, icon, getStrokeColor(element as unknown as Element, defaultStroke));
      if (isMocked && !isEvent) drawBadge(gfx, MOCK, element.width - 5, 5);
      let right = element.width + 4;
      for (const badge of badges) right = drawBadge(gfx, badge, right, -BADGE_HEIGHT - CLEAR_OF_OUTLINE) - 2;
      return shape;
    },
  );
}
drawMarks.$inject = ['injector', 'eventBus', 'bpmnRenderer'];

/** Icons for task types, and badges for mocks, scores and comments. They are part of the SVG, so exports have them. */
export const rendererModule: ModuleDeclaration = { __init__: [drawMarks] };
