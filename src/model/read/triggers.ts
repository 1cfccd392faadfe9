import type { TimerKind } from '../../time/schedule.ts';
import type { Expression, Mapping, Trigger } from '../graph.ts';
import type { XmlElement } from '../xml/element.ts';
import {
  attributeOf,
  childOf,
  extensionOf,
  flagOf,
  textOf,
  vendorAttribute,
  vendorExtensions,
  vendorFlag,
  withoutPrefix,
} from '../xml/query.ts';
import { readTransfers } from './parameters.ts';
import { constant, languageNamed, type Reader } from './reader.ts';

const TIMER_TAGS = new Map<string, TimerKind>([
  ['timeDate', 'date'],
  ['timeDuration', 'duration'],
  ['timeCycle', 'cycle'],
]);
/** An ISO date, duration or cycle, or cron, written without the quotes that Python would need. */
const PLAIN_TIME = /^(P[\dT][\dA-Z.,]*$|R\d*\/|\d{4}-\d\d-|[\d*][\d*/,-]*( \S+){4,6}$)/;

function readTime(element: XmlElement, text: string, reader: Reader): Expression {
  if (PLAIN_TIME.test(text) && !text.includes('{')) return constant(text);
  const isCode = languageNamed(attributeOf(element, 'language')) || reader.file.dialect === 'spiff';
  return (isCode ? reader.formal(element) : undefined) ?? reader.text(text);
}

export function readTimer(definition: XmlElement, reader: Reader): Trigger {
  const times = definition.children.flatMap((child) => {
    const kind = TIMER_TAGS.get(child.tag);
    const text = textOf(child);
    return kind && text ? [{ kind, value: readTime(child, text, reader) }] : [];
  });
  return {
    kind: 'timer',
    times,
    endDate: reader.text(vendorAttribute(childOf(definition, 'timeCycle'), 'endDate')),
  };
}

/** Spiff writes these on the event, on its definition, or on the message or signal itself. */
function readSpiffPayload(holders: (XmlElement | undefined)[], reader: Reader): Partial<Trigger> {
  const find = (...tags: string[]): string | undefined =>
    holders.flatMap((holder) => tags.map((tag) => textOf(extensionOf(holder, tag)))).find(Boolean);
  return {
    payloadValue: reader.formula(find('spiff:messagePayload', 'spiff:payloadExpression')),
    valueVariable: find('spiff:messageVariable', 'spiff:variableName'),
  };
}

/** What Flowable sends along with an error or a signal. */
function readThrownData(event: XmlElement, reader: Reader): Mapping[] {
  const throws = event.tag === 'endEvent' || event.tag === 'intermediateThrowEvent';
  return throws && !reader.isFirstEdition ? readTransfers(event, 'out', reader) : [];
}

/** Reads a message or a signal. A send or receive task is its own definition. */
export function readNamed(
  kind: 'message' | 'signal',
  definition: XmlElement,
  event: XmlElement,
  reader: Reader,
): Trigger {
  const reference = attributeOf(definition, `${kind}Ref`);
  const target = reader.find(reference);
  const name =
    vendorAttribute(definition, `${kind}Expression`) ??
    attributeOf(target, 'name') ??
    (reference && withoutPrefix(reference));
  const correlationKey =
    attributeOf(extensionOf(target, 'zeebe:subscription'), 'correlationKey') ??
    (reader.isFirstEdition ? undefined : vendorAttribute(definition, 'correlationKey'));
  // In a sketch, a signal has only the label of its event to go by. A message has its message flow.
  const label = kind === 'signal' ? attributeOf(event, 'name')?.replace(/\s+/g, ' ') : undefined;
  return {
    kind,
    name: reader.text(name) ?? (label ? constant(label) : undefined),
    correlationKey: reader.text(correlationKey),
    staysInInstance: vendorAttribute(target, 'scope') === 'processInstance',
    payload: [...readTransfers(definition, 'in', reader), ...readThrownData(event, reader)],
    ...readSpiffPayload([event, definition, target], reader),
  };
}

function readCoded(
  kind: 'error' | 'escalation',
  definition: XmlElement,
  event: XmlElement,
  reader: Reader,
): Trigger {
  const reference = attributeOf(definition, `${kind}Ref`);
  const target = reader.find(reference);
  const code = target ? attributeOf(target, `${kind}Code`) : reference && withoutPrefix(reference);
  return {
    kind,
    name: reader.text(code),
    errorMessage: reader.text(vendorAttribute(target, 'errorMessage')),
    codeVariable:
      vendorAttribute(definition, `${kind}CodeVariable`) ?? vendorAttribute(definition, 'errorVariableName'),
    messageVariable: vendorAttribute(definition, 'errorMessageVariable'),
    payload: readThrownData(event, reader),
    ...readSpiffPayload([event, definition, target], reader),
  };
}

/** Every word, and every name in backticks, so no fewer than the variables that it reads. */
function namesInFeel(source: string): string[] {
  return [...source.matchAll(/`([^`]+)`|[\p{L}_?][\p{L}\p{N}_]*/gu)].map(([word, quoted]) => quoted ?? word);
}

const CHANGE_TYPES = new Map([
  ['create', ['create']],
  ['update', ['update']],
  ['update-create', ['create', 'update']],
  ['delete', ['delete']],
]);

function readVariableListeners(event: XmlElement, reader: Reader): Trigger[] {
  if (reader.isFirstEdition) return [];
  return vendorExtensions(event, 'variableListenerEventDefinition').map((listener) => ({
    kind: 'conditional',
    isVariableListener: true,
    watchedVariables: [attributeOf(listener, 'variableName') ?? ''],
    watchedChanges: CHANGE_TYPES.get(attributeOf(listener, 'variableChangeType') ?? ''),
  }));
}

function readConditional(definition: XmlElement, reader: Reader): Trigger {
  const filter = extensionOf(definition, 'zeebe:conditionalFilter');
  const listed = (camunda7: string, camunda8: string): string[] | undefined =>
    (vendorAttribute(definition, camunda7) ?? attributeOf(filter, camunda8))?.split(/\s*,\s*/);
  const condition = reader.formal(childOf(definition, 'condition'));
  const watchesOwnNames = reader.file.rules.conditionsWatchOwnNames && condition?.kind === 'code';
  return {
    kind: 'conditional',
    condition,
    watchedVariables:
      listed('variableName', 'variableNames') ??
      (watchesOwnNames ? namesInFeel(condition.source) : undefined),
    watchedChanges: listed('variableEvents', 'variableEvents'),
  };
}

function readTerminate(definition: XmlElement): Trigger {
  const endsLoop = vendorFlag(definition, 'terminateMultiInstance');
  if (vendorFlag(definition, 'terminateAll')) return { kind: 'terminate', terminates: 'everything' };
  return { kind: 'terminate', terminates: endsLoop ? 'loop' : 'scope' };
}

function readCompensation(definition: XmlElement, reader: Reader): Trigger {
  const activity = attributeOf(definition, 'activityRef');
  return {
    kind: 'compensation',
    compensates: activity && withoutPrefix(activity),
    waitsForCompletion: reader.file.rules.compensatesAtOnce || flagOf(definition, 'waitForCompletion', true),
  };
}

export function readTrigger(definition: XmlElement, event: XmlElement, reader: Reader): Trigger | undefined {
  const kind = /^(\w+)EventDefinition$/.exec(definition.tag)?.[1];
  switch (kind) {
    case 'message':
    case 'signal':
      return readNamed(kind, definition, event, reader);
    case 'error':
    case 'escalation':
      return readCoded(kind, definition, event, reader);
    case 'timer':
      return readTimer(definition, reader);
    case 'conditional':
      return readConditional(definition, reader);
    case 'terminate':
      return readTerminate(definition);
    case 'compensate':
      return readCompensation(definition, reader);
    case 'cancel':
      return { kind };
    case 'link':
      return { kind, name: constant(attributeOf(definition, 'name') ?? attributeOf(event, 'name') ?? '') };
    default:
      return undefined;
  }
}

export function readTriggers(event: XmlElement, reader: Reader): Trigger[] {
  const defined = event.children.flatMap((child) => {
    const definition = child.tag === 'eventDefinitionRef' ? reader.find(textOf(child)) : child;
    return (definition && readTrigger(definition, event, reader)) ?? [];
  });
  return [...defined, ...readVariableListeners(event, reader)];
}
