import type { VariablePlace } from '../../languages/language.ts';
import type { Expression, Mapping, NodeKind, SingleMapping } from '../graph.ts';
import type { XmlElement } from '../xml/element.ts';
import { attributeOf, childOf, flagOf, vendorAttribute, vendorExtensions, vendorFlag } from '../xml/query.ts';
import { Reader } from './reader.ts';

export function singleMapping(
  name: string,
  source: Expression,
  options: Partial<SingleMapping> = {},
): SingleMapping {
  return { kind: 'one', name, path: [], source, local: false, optional: false, ...options };
}

/** Null for an ordinary variable. */
export function placeOf(isLocal: boolean, isTransient: boolean): VariablePlace | null {
  return isLocal || isTransient ? { isLocal, isTransient } : null;
}

/** Flowable's computed targets, conversions and transient targets. */
function readExtras(entry: XmlElement, reader: Reader): Partial<SingleMapping> {
  const isInput = /^in$|InParameter$/.test(entry.localName);
  const [sourceType, targetType] = [attributeOf(entry, 'sourceType'), attributeOf(entry, 'targetType')];
  const target = attributeOf(entry, 'targetExpression');
  return {
    computedName: target === undefined ? undefined : reader.template(target),
    type: (isInput ? targetType : sourceType)?.toLowerCase(),
    readsOwn: isInput && flagOf(entry, 'local'),
    place: placeOf(false, flagOf(entry, 'transient')) ?? undefined,
  };
}

/** The `in` or `out` elements of a call activity, an event or a script, and the parameters of an external worker. */
export function readTransfers(element: XmlElement, tag: string, reader: Reader): Mapping[] {
  return vendorExtensions(element, tag).flatMap((entry): Mapping[] => {
    const local = flagOf(entry, 'local');
    if (attributeOf(entry, 'variables') === 'all') return [{ kind: 'all', local }];
    const extras = reader.isFirstEdition ? {} : readExtras(entry, reader);
    const variable = attributeOf(entry, 'source');
    const expression = attributeOf(entry, 'sourceExpression');
    const name = attributeOf(entry, 'target') ?? variable;
    if (!name && !extras.computedName) return [];
    const source: Expression = variable
      ? { kind: 'variable', name: variable }
      : reader.template(expression ?? '');
    return [singleMapping(name ?? '', source, { local, ...extras })];
  });
}

/** Where the code of a caught error goes, unless that is an ordinary variable beside no parameters. */
function readErrorVariable(event: XmlElement, hasParameters: boolean): Mapping[] {
  const definition = childOf(event, 'errorEventDefinition');
  const name = vendorAttribute(definition, 'errorVariableName');
  const place = placeOf(
    vendorFlag(definition, 'errorVariableLocalScope'),
    vendorFlag(definition, 'errorVariableTransient'),
  );
  if (!name || !(place || hasParameters)) return [];
  return [singleMapping(name, { kind: 'variable', name: 'errorCode' }, { place: place ?? undefined })];
}

function readEventParameters(event: XmlElement, reader: Reader): Mapping[] {
  const takesPayload = event.children.some(({ tag }) => /^(error|message|signal)EventDefinition$/.test(tag));
  const parameters = takesPayload ? readTransfers(event, 'in', reader) : [];
  return [...parameters, ...readErrorVariable(event, parameters.length > 0)];
}

/** What Flowable takes from an external worker's answer, or from what a catch event is given. The rest is dropped. */
export function readResultParameters(element: XmlElement, kind: NodeKind, reader: Reader): Mapping[] {
  if (reader.isFirstEdition) return [];
  const catches = kind === 'startEvent' || kind === 'catchEvent' || kind === 'boundaryEvent';
  const parameters = catches
    ? readEventParameters(element, reader)
    : readTransfers(element, 'externalWorkerOutParameter', reader);
  return parameters.map((parameter) => ({ ...parameter, readsOwn: true }));
}
