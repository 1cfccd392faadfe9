import type { Aggregation, Expression, MultiInstance, StandardLoop } from '../graph.ts';
import type { XmlElement } from '../xml/element.ts';
import {
  attributeOf,
  childOf,
  childrenNamed,
  childrenOf,
  descendantsOf,
  extensionOf,
  flagOf,
  textOf,
  vendorAttribute,
  vendorExtensions,
} from '../xml/query.ts';
import { variableNameOf } from './mappings.ts';
import type { Reader } from './reader.ts';
import { readTrigger, readTriggers } from './triggers.ts';

function readCollection(text: string | undefined, reader: Reader): Expression | undefined {
  if (text === undefined) return undefined;
  return /^=|[$#]\{/.test(text) ? reader.text(text) : { kind: 'variable', name: text };
}

function itemNameOf(item: XmlElement | undefined, reader: Reader): string | undefined {
  const [first, second] = reader.file.dialect === 'spiff' ? ['id', 'name'] : ['name', 'id'];
  return attributeOf(item, first ?? '') ?? attributeOf(item, second ?? '');
}

function readLoopEvents(loop: XmlElement, reader: Reader): MultiInstance['events'] {
  const behavior = attributeOf(loop, 'behavior');
  if (behavior === 'None' || behavior === 'One') {
    const definition = reader.find(attributeOf(loop, `${behavior.toLowerCase()}BehaviorEventRef`));
    const trigger = definition && readTrigger(definition, definition, reader);
    return trigger ? [{ when: behavior === 'None' ? 'each' : 'first', trigger }] : [];
  }
  return childrenOf(loop, 'complexBehaviorDefinition').flatMap((definition) => {
    const when = reader.formal(childOf(definition, 'condition'));
    const event = childOf(definition, 'event');
    return when && event && behavior === 'Complex'
      ? readTriggers(event, reader).map((trigger) => ({ when, trigger }))
      : [];
  });
}

function readAggregation(aggregation: XmlElement, reader: Reader): Aggregation {
  const entries = childrenNamed(aggregation, 'variable').flatMap((variable): Aggregation['entries'] => {
    const name = attributeOf(variable, 'source');
    const key = reader.text(
      attributeOf(variable, 'target') ?? attributeOf(variable, 'targetExpression') ?? name,
    );
    const value: Expression | undefined = name
      ? { kind: 'variable', name }
      : reader.text(attributeOf(variable, 'sourceExpression'));
    return key && value ? [[key, value]] : [];
  });
  const target = attributeOf(aggregation, 'target') ?? attributeOf(aggregation, 'targetExpression') ?? '';
  const isTransient = flagOf(aggregation, 'storeAsTransientVariable');
  const hasOverview = flagOf(aggregation, 'createOverviewVariable') && !isTransient;
  return { target: reader.template(target), entries, hasOverview, isTransient };
}

/** The first edition gathered one aggregation, as it does an output collection. */
function readAggregations(loop: XmlElement, reader: Reader): Partial<MultiInstance> {
  const elements = vendorExtensions(loop, 'variableAggregation');
  const aggregations = elements.map((element) => readAggregation(element, reader));
  const [first] = aggregations;
  if (!reader.isFirstEdition || !first) return { aggregations };
  return {
    outputCollection: attributeOf(elements[0], 'target'),
    outputItem: { kind: 'map', entries: first.entries },
  };
}

/** The variable that an output element reads, if that is all it does. Each iteration or path has its own. */
export function rootVariableOf(outputElement = ''): string | undefined {
  return /^=\s*(\w+)[\w.]*$/.exec(outputElement)?.[1];
}

function isMentionedIn(activity: XmlElement, name: string | undefined): boolean {
  const mentions = (text: string): boolean =>
    name !== undefined && text.startsWith('=') && text.includes(name);
  return descendantsOf(activity).some(({ text, attributes }) =>
    [text.trim(), ...attributes.values()].some(mentions),
  );
}

function readMultiInstance(loop: XmlElement, activity: XmlElement, reader: Reader): MultiInstance {
  const zeebe = extensionOf(loop, 'zeebe:loopCharacteristics');
  const referenced = (tag: string): string | undefined => variableNameOf(textOf(childOf(loop, tag)), reader);
  const collection =
    attributeOf(zeebe, 'inputCollection') ??
    vendorAttribute(loop, 'collection') ??
    textOf(childrenNamed(vendorExtensions(loop, 'collection')[0], 'expression', 'string')[0]) ??
    referenced('loopDataInputRef');
  const outputElement = attributeOf(zeebe, 'outputElement');
  const outputVariable = rootVariableOf(outputElement) ?? itemNameOf(childOf(loop, 'outputDataItem'), reader);
  return {
    kind: 'multiInstance',
    sequential: flagOf(loop, 'isSequential'),
    count: reader.formal(childOf(loop, 'loopCardinality')),
    collection: readCollection(collection, reader),
    itemVariable:
      attributeOf(zeebe, 'inputElement') ??
      vendorAttribute(loop, 'elementVariable') ??
      itemNameOf(childOf(loop, 'inputDataItem'), reader),
    indexVariable: vendorAttribute(loop, 'elementIndexVariable') ?? 'loopCounter',
    completionCondition: reader.formal(childOf(loop, 'completionCondition')),
    outputCollection: attributeOf(zeebe, 'outputCollection') ?? referenced('loopDataOutputRef'),
    outputItem: readCollection(outputElement ?? outputVariable, reader),
    outputVariable,
    events: readLoopEvents(loop, reader),
    showsOutputs: !reader.isFirstEdition && isMentionedIn(activity, attributeOf(zeebe, 'outputCollection')),
    aggregations: [],
    ...readAggregations(loop, reader),
  };
}

export function readLoop(activity: XmlElement, reader: Reader): MultiInstance | StandardLoop | null {
  const multiInstance = childOf(activity, 'multiInstanceLoopCharacteristics');
  if (multiInstance) return readMultiInstance(multiInstance, activity, reader);
  const loop = childOf(activity, 'standardLoopCharacteristics');
  if (!loop) return null;
  const maximum = Number(attributeOf(loop, 'loopMaximum'));
  return {
    kind: 'standard',
    condition: reader.formal(childOf(loop, 'loopCondition')),
    testBefore: flagOf(loop, 'testBefore'),
    // Several tools write 0 for "no maximum".
    maximum: maximum > 0 ? maximum : null,
  };
}
