import type { Value } from '../../languages/values.ts';
import type { Call, Expression, FlowNode, Mapping } from '../graph.ts';
import type { XmlElement } from '../xml/element.ts';
import {
  attributeOf,
  childOf,
  childrenNamed,
  childrenOf,
  extensionOf,
  flagOf,
  textOf,
  toFlag,
  vendorAttribute,
  vendorChildren,
  vendorExtensions,
  vendorFlag,
  withoutPrefix,
} from '../xml/query.ts';
import { placeOf, readTransfers, singleMapping } from './parameters.ts';
import { isPipelineDelegate, readPipelineText } from './pipeline-text.ts';
import { constant, type Reader } from './reader.ts';

type Direction = 'input' | 'output';

/** The body of a Camunda 7 parameter: text, a script, a list or a map. */
export function readParameter(element: XmlElement, reader: Reader): Expression {
  const [inner] = element.localName.match(/^(list|map|script)$/)
    ? [element]
    : childrenNamed(element, 'list', 'map', 'script');
  if (inner?.localName === 'list') {
    return {
      kind: 'list',
      items: childrenNamed(inner, 'value', 'list', 'map', 'script').map((item) =>
        readParameter(item, reader),
      ),
    };
  }
  if (inner?.localName === 'map') {
    const entries = childrenNamed(inner, 'entry').map((entry): [Expression, Expression] => [
      reader.template(attributeOf(entry, 'key') ?? ''),
      readParameter(entry, reader),
    ]);
    return { kind: 'map', entries };
  }
  if (inner?.localName === 'script') {
    return reader.scriptIn(inner, inner.text, attributeOf(inner, 'scriptFormat')) ?? constant(null);
  }
  const text = textOf(element);
  return text === undefined ? constant(null) : reader.template(text);
}

function readParameters(element: XmlElement, direction: Direction, reader: Reader): Mapping[] {
  const runsPipeline = isPipelineDelegate(vendorAttribute(element, 'delegateExpression'));
  return vendorExtensions(element, 'inputOutput')
    .flatMap((group) => vendorChildren(group, `${direction}Parameter`))
    .map((parameter) => {
      const name = attributeOf(parameter, 'name') ?? '';
      const isPipeline = runsPipeline && name === 'pipeline' && parameter.children.length === 0;
      return singleMapping(
        name,
        isPipeline ? readPipelineText(parameter.text, reader) : readParameter(parameter, reader),
      );
    });
}

function readZeebeMappings(element: XmlElement, direction: Direction, reader: Reader): Mapping[] {
  return childrenOf(extensionOf(element, 'zeebe:ioMapping'), `zeebe:${direction}`).map((entry) => {
    const [name = '', ...path] = (attributeOf(entry, 'target') ?? '').split('.');
    const source = attributeOf(entry, 'source') ?? null;
    // Only a leading `=` makes an expression. Text with `${}` in it is often a template for the worker.
    return singleMapping(name, source?.startsWith('=') ? reader.text(source) : constant(source), { path });
  });
}

/** The variable that a data object, a reference to one, a property or a data input or output stands for. */
export function variableNameOf(reference: string | undefined, reader: Reader): string | undefined {
  const item = reader.find(reference);
  const holder = reader.find(attributeOf(item, 'dataObjectRef'));
  const id = attributeOf(holder ?? item, 'id') ?? reference;
  if (reader.file.dialect === 'spiff') return id;
  return attributeOf(holder, 'name') ?? attributeOf(item, 'name') ?? id;
}

/** An assignment fills the association's target, or the part that its `to` names, as in `${request.amount}`. */
function readAssignment(assignment: XmlElement, target: string, reader: Reader): Mapping[] {
  const source = reader.formal(childOf(assignment, 'from'));
  const to = /^[$#]\{\s*([\w$.]+)\s*\}$/.exec(textOf(childOf(assignment, 'to')) ?? '')?.[1];
  const [name = target, ...path] = to?.split('.') ?? [];
  return source ? [singleMapping(name, source, { path, optional: true })] : [];
}

function readAssociation(association: XmlElement, reader: Reader): Mapping[] {
  const from = variableNameOf(textOf(childOf(association, 'sourceRef')), reader);
  const to = variableNameOf(textOf(childOf(association, 'targetRef')), reader);
  // The modeler adds this property only so that an association has a target.
  if (!to || to === '__targetRef_placeholder') return [];
  const transformation = reader.formal(childOf(association, 'transformation'));
  if (transformation) return [singleMapping(to, transformation, { optional: true })];
  const assignments = childrenOf(association, 'assignment').flatMap((each) =>
    readAssignment(each, to, reader),
  );
  if (assignments.length > 0) return assignments;
  return from && from !== to ? [singleMapping(to, { kind: 'variable', name: from }, { optional: true })] : [];
}

export function readMappings(element: XmlElement, direction: Direction, reader: Reader): Mapping[] {
  const associationTag = direction === 'input' ? 'dataInputAssociation' : 'dataOutputAssociation';
  return [
    ...childrenOf(element, associationTag).flatMap((association) => readAssociation(association, reader)),
    ...readParameters(element, direction, reader),
    ...readZeebeMappings(element, direction, reader),
  ];
}

export function readCall(element: XmlElement, reader: Reader): Call | null {
  const zeebe = extensionOf(element, 'zeebe:calledElement');
  const called = attributeOf(zeebe, 'processId') ?? attributeOf(element, 'calledElement');
  if (!called) return null;
  const inputs = readTransfers(element, 'in', reader);
  const isLocal = !reader.isFirstEdition && vendorFlag(element, 'useLocalScopeForOutParameters');
  const place = placeOf(isLocal, false) ?? undefined;
  const outputs: Mapping[] = readTransfers(element, 'out', reader).map((output) => ({ ...output, place }));
  if (vendorAttribute(element, 'calledElementType') === 'id')
    reader.notRehearsed('flowable:calledElementType');
  const copies = reader.file.rules.callCopiesVariables && inputs.length + outputs.length === 0;
  const inherits = vendorFlag(element, 'inheritVariables');
  const takesAll = flagOf(zeebe, 'propagateAllParentVariables', true);
  const givesAll = flagOf(zeebe, 'propagateAllChildVariables', true);

  if (inherits || (copies && takesAll)) {
    inputs.unshift({ kind: 'all', local: false });
  } else if (copies) {
    inputs.push({ kind: 'all', local: true });
  }
  const mapsOutputs = childOf(extensionOf(element, 'zeebe:ioMapping'), 'zeebe:output') !== undefined;
  if (copies && (mapsOutputs || givesAll)) {
    outputs.push({ kind: 'all', local: false });
  }
  const businessKey = [
    ...vendorExtensions(element, 'in').map((entry) => attributeOf(entry, 'businessKey')),
    vendorAttribute(element, 'businessKey'),
    reader.isFirstEdition ? undefined : attributeOf(zeebe, 'businessId'),
    vendorFlag(element, 'inheritBusinessKey') ? '${execution.processBusinessKey}' : undefined,
  ].find(Boolean);
  const process = reader.text(/^[\w.-]+:[\w.-]+$/.test(called) ? withoutPrefix(called) : called);
  const idVariable = reader.isFirstEdition
    ? undefined
    : reader.text(vendorAttribute(element, 'idVariableName'));
  return { process, businessKey: reader.text(businessKey), idVariable, inputs, outputs };
}

function typedValue(text: string, type: string): Value {
  if (/int|long|double|float|decimal/i.test(type) && Number.isFinite(Number(text))) return Number(text);
  return /boolean/i.test(type) ? toFlag(text) : text;
}

/** A sub-process keeps its data objects to itself; a process declares only those that have a value. */
export function readDeclarations(scope: XmlElement, reader: Reader): Mapping[] {
  return [...childrenOf(scope, 'dataObject'), ...childrenOf(scope, 'property')].flatMap((item) => {
    const name = variableNameOf(attributeOf(item, 'id'), reader) ?? attributeOf(item, 'name');
    const text = textOf(vendorExtensions(item, 'value')[0]);
    if (!name || (text === undefined && (scope.tag === 'process' || item.tag === 'property'))) return [];
    const value = text === undefined ? null : typedValue(text, attributeOf(item, 'itemSubjectRef') ?? '');
    return [singleMapping(name, constant(value))];
  });
}

export function readProcessParameters(process: XmlElement, reader: Reader): FlowNode['parameters'] {
  const namesOf = (tag: string): string[] =>
    childrenOf(childOf(process, 'ioSpecification'), tag).flatMap(
      (item) => variableNameOf(attributeOf(item, 'id'), reader) ?? [],
    );
  return { inputs: namesOf('dataInput'), outputs: namesOf('dataOutput') };
}
