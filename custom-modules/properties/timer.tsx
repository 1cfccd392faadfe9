/** @jsxImportSource @bpmn-io/properties-panel/preact */
import { useEffect, useRef, useState } from '@bpmn-io/properties-panel/preact/hooks';
import type { Dialect } from '../../src/model/dialects.ts';
import { rulesFor } from '../../src/model/editions.ts';
import { calendarFor } from '../../src/model/rules.ts';
import type { Calendar, TimerKind } from '../../src/time/schedule.ts';
import { eventDefinitionOf } from '../moddle/extension-elements.ts';
import type { BusinessObject, Injector } from '../moddle/types.ts';
import { settingsOf } from '../settings.ts';
import { declaredPrefix, definitionsOf, engineOf } from '../vendor/engine.ts';
import type { PanelGroup, Subject } from './panel.ts';
import type { Forecast, Timer } from './timer-forecast.ts';

const PROPERTIES: [string, TimerKind][] = [
  ['timeDate', 'date'],
  ['timeCycle', 'cycle'],
  ['timeDuration', 'duration'],
];
const ORIGIN_ATTRIBUTES = ['exporter', 'modeler:executionPlatform', 'modeler:executionPlatformVersion'];
const NOT_LOADED: Forecast = { summary: 'The check of timers could not be loaded.', firings: [] };

function TimerCheck({ id, timer, calendar }: { id: string; timer: Timer; calendar: Calendar }) {
  const entry = useRef<HTMLDivElement>(null);
  const [text, setText] = useState(timer.text);
  const [forecast, setForecast] = useState<Forecast | null>(null);
  useEffect(() => setText(timer.text), [timer]);

  // The model hears of typing only after a pause, so this listens to the field itself.
  useEffect(() => {
    const group = entry.current?.parentElement;
    const follow = ({ target }: Event): void => {
      if (target instanceof HTMLInputElement) setText(target.value);
    };
    group?.addEventListener('input', follow);
    return () => group?.removeEventListener('input', follow);
  }, []);

  // Calendars and cron are heavy, and so are fetched for the first timer that is looked at.
  useEffect(() => {
    import('./timer-forecast.ts').then(
      ({ forecastOf }) => setForecast(forecastOf({ ...timer, text }, Date.now(), calendar)),
      () => setForecast(NOT_LOADED),
    );
  }, [text, timer]);

  return (
    <div
      ref={entry}
      class="bio-properties-panel-entry rh-timer-check"
      data-entry-id={id}
      data-fault={forecast?.isFault}
      role="status"
    >
      <p>{forecast?.summary}</p>
      {forecast?.firings.map((firing) => (
        <p key={firing} class="rh-timer-firing">
          {firing}
        </p>
      ))}
    </div>
  );
}

function canRepeat(event: BusinessObject): boolean {
  if (event.$instanceOf('bpmn:BoundaryEvent')) return !event.get<boolean>('cancelActivity');
  if (!event.$instanceOf('bpmn:StartEvent')) return false;
  return !event.$parent?.get<boolean>('triggeredByEvent') || !event.get<boolean>('isInterrupting');
}

/** The calendar that a run would use. Of the file, it takes only which engine and version it is for. */
function calendarOf(injector: Injector, dialect: Dialect): Calendar {
  const definitions = definitionsOf(injector);
  const prefix = declaredPrefix(definitions, 'modeler') ?? 'modeler';
  const attributes = new Map(
    ORIGIN_ATTRIBUTES.map((name) => [
      name,
      definitions?.get<string | undefined>(name.replace('modeler', prefix)) ?? '',
    ]),
  );
  const root = { tag: 'definitions', localName: 'definitions', attributes, children: [], text: '' };
  const timeZone = settingsOf(injector).timeZone?.() ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  return calendarFor(rulesFor(dialect, root), timeZone);
}

/** Adds to the stock timer group what the timer would do. */
export function withTimerCheck({ injector, object }: Subject, group: PanelGroup): PanelGroup {
  const definition =
    group.id === 'timer' ? eventDefinitionOf(object, 'bpmn:TimerEventDefinition') : undefined;
  const [property, kind] = PROPERTIES.find(([name]) => definition?.get(name)) ?? [];
  if (!definition || !property || !kind) return group;
  const expression = definition.get<BusinessObject>(property);
  const dialect = settingsOf(injector).runsAs?.() ?? engineOf(injector);
  const isCode = dialect === 'spiff' || Boolean(expression.get('language'));
  const timer: Timer = { kind, text: expression.get('body') ?? '', repeats: canRepeat(object), isCode };
  const calendar = calendarOf(injector, dialect);
  const check = { id: 'timerCheck', component: TimerCheck, timer, calendar };
  return { ...group, shouldOpen: true, entries: [...(group.entries ?? []), check] };
}
