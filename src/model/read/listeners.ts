import type { Implementation, Listener } from '../graph.ts';
import type { XmlElement } from '../xml/element.ts';
import {
  attributeOf,
  childOf,
  childrenOf,
  extensionOf,
  vendorChildren,
  vendorExtensions,
} from '../xml/query.ts';
import { readFields, readHeaders, readJava, readScriptElement, zeebeJob } from './implementations.ts';
import { Reader } from './reader.ts';
import { readTimer } from './triggers.ts';

type ListenerTag = 'executionListener' | 'taskListener';

const EVENTS: Record<ListenerTag, readonly string[]> = {
  executionListener: ['all', 'start', 'take', 'end', 'beforeAll'],
  taskListener: ['all', 'create', 'assignment', 'update', 'complete', 'delete', 'timeout', 'validate'],
};

const ZEEBE_TASK_EVENTS = new Map([
  ['creating', 'create'],
  ['assigning', 'assignment'],
  ['updating', 'update'],
  ['completing', 'complete'],
  ['canceling', 'delete'],
]);

function readListener(listener: XmlElement, reader: Reader): Listener {
  const fields = readFields(
    vendorChildren(listener, 'field'),
    reader,
    attributeOf(listener, 'delegateExpression'),
  );
  const [script] = vendorChildren(listener, 'script');
  const timer = childOf(listener, 'timerEventDefinition');
  return {
    event: attributeOf(listener, 'event') ?? 'all',
    implementation: script
      ? readScriptElement(script, fields, reader)
      : readJava((name) => attributeOf(listener, name), fields, reader),
    timer: timer && readTimer(timer, reader),
  };
}

function readListenerJob(listener: XmlElement, reader: Reader): Listener {
  const event = attributeOf(listener, 'eventType') ?? '';
  const implementation: Implementation = reader.isFirstEdition
    ? { kind: 'job', name: attributeOf(listener, 'type') ?? '', fields: [] }
    : zeebeJob(listener, readHeaders(childOf(listener, 'zeebe:taskHeaders')), reader);
  return { event: ZEEBE_TASK_EVENTS.get(event) ?? event, implementation };
}

export function readListeners(element: XmlElement, tag: ListenerTag, reader: Reader): Listener[] {
  const jobs = childrenOf(extensionOf(element, `zeebe:${tag}s`), `zeebe:${tag}`);
  return [...vendorExtensions(element, tag), ...jobs].map((written) => {
    const isJob = jobs.includes(written);
    const listener = isJob ? readListenerJob(written, reader) : readListener(written, reader);
    if (!EVENTS[tag].includes(listener.event))
      reader.notRehearsed(`${written.tag}@${isJob ? 'eventType' : 'event'}="${listener.event}"`);
    return listener;
  });
}

/** In the order in which they run, each with the event that it hears. */
export function readFlowListeners(flow: XmlElement, reader: Reader): Listener[] {
  const listeners = readListeners(flow, 'executionListener', reader);
  const { flowListenersHaveEvents } = reader.file.rules;
  const heard = listeners.map((listener) =>
    flowListenersHaveEvents && listener.event !== 'all' ? listener : { ...listener, event: 'take' },
  );
  const events = reader.isFirstEdition ? ['take'] : ['start', 'take', 'end'];
  return events.flatMap((event) => heard.filter((listener) => listener.event === event));
}
