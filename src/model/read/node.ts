import { messageOf } from '../../languages/errors.ts';
import type { AdHoc, FlowNode, NodeKind, Trigger } from '../graph.ts';
import { checkMock, type Mock } from '../mock.ts';
import type { Rules } from '../rules.ts';
import type { XmlElement } from '../xml/element.ts';
import {
  attributeOf,
  childOf,
  extensionOf,
  flagOf,
  textOf,
  toFlag,
  vendorAttribute,
  vendorFlag,
} from '../xml/query.ts';
import { readAssignment } from './assignment.ts';
import { readJobs } from './continuations.ts';
import { readErrorRules, readExceptionRules } from './failures.ts';
import {
  readDecision,
  readResultVariable,
  readScript,
  readService,
  readZeebeJob,
} from './implementations.ts';
import { readListeners } from './listeners.ts';
import { readLoop, rootVariableOf } from './loops.ts';
import { readCall, readDeclarations, readMappings, readProcessParameters } from './mappings.ts';
import { placeOf, readResultParameters } from './parameters.ts';
import { languageNamed, type Reader } from './reader.ts';
import { readNamed, readTriggers } from './triggers.ts';

const TASK_KINDS: readonly NodeKind[] = [
  'task',
  'manualTask',
  'userTask',
  'serviceTask',
  'sendTask',
  'receiveTask',
  'scriptTask',
  'businessRuleTask',
];
const OTHER_KINDS: readonly NodeKind[] = [
  'process',
  'subProcess',
  'transaction',
  'adHocSubProcess',
  'callActivity',
  'startEvent',
  'boundaryEvent',
  'endEvent',
  'exclusiveGateway',
  'parallelGateway',
  'inclusiveGateway',
  'complexGateway',
  'eventBasedGateway',
];
const KIND_BY_TAG = new Map<string, NodeKind>([
  ...[...TASK_KINDS, ...OTHER_KINDS].map((kind): [string, NodeKind] => [kind, kind]),
  ['intermediateCatchEvent', 'catchEvent'],
  ['intermediateThrowEvent', 'throwEvent'],
  ['globalTask', 'task'],
  ['globalManualTask', 'manualTask'],
  ['globalUserTask', 'userTask'],
  ['globalScriptTask', 'scriptTask'],
  ['globalBusinessRuleTask', 'businessRuleTask'],
]);

export function kindOf(element: XmlElement): NodeKind | undefined {
  const kind = KIND_BY_TAG.get(element.tag);
  // Flowable writes its decision task as a service task.
  if (kind === 'serviceTask' && vendorAttribute(element, 'type') === 'dmn') return 'businessRuleTask';
  return kind === 'subProcess' && flagOf(element, 'triggeredByEvent') ? 'eventSubProcess' : kind;
}

export function nameOf(element: XmlElement | undefined): string {
  return attributeOf(element, 'name')?.replace(/\s+/g, ' ') ?? '';
}

function quantityOf(element: XmlElement, attribute: string, rules: Rules): number {
  const quantity = Math.floor(Number(attributeOf(element, attribute)));
  return rules.heedsQuantities && quantity > 1 ? quantity : 1;
}

function readMock(element: XmlElement, reader: Reader): Mock | null {
  const written = extensionOf(element, 'rehearsal:mock');
  if (!written) return null;
  try {
    return checkMock(JSON.parse(textOf(written) ?? '{}'), 'mock');
  } catch (error) {
    reader.report(`Its mock is ignored: ${messageOf(error)}`);
    return null;
  }
}

function readAdHoc(element: XmlElement, reader: Reader): AdHoc {
  const zeebe = extensionOf(element, 'zeebe:adHoc');
  const collection = attributeOf(zeebe, 'outputCollection');
  const outputElement = attributeOf(zeebe, 'outputElement');
  const item = reader.text(outputElement);
  return {
    sequential: attributeOf(element, 'ordering') === 'Sequential',
    cancelsRemaining: flagOf(element, 'cancelRemainingInstances', true),
    completionCondition: reader.formal(childOf(element, 'completionCondition')),
    activeElements: reader.text(attributeOf(zeebe, 'activeElementsCollection')),
    output: collection && item ? { collection, item, variable: rootVariableOf(outputElement) } : undefined,
  };
}

function triggersOf(kind: NodeKind, element: XmlElement, reader: Reader): Trigger[] {
  const isMessageTask = kind === 'sendTask' || kind === 'receiveTask';
  return isMessageTask ? [readNamed('message', element, element, reader)] : readTriggers(element, reader);
}

function implementationOf(kind: NodeKind, element: XmlElement, reader: Reader): FlowNode['implementation'] {
  if (kind === 'scriptTask') return readScript(element, reader);
  if (kind === 'serviceTask') return readService(element, reader);
  if (kind === 'adHocSubProcess' && reader.file.rules.adHocRunsWhatIsChosen)
    return readZeebeJob(element, reader) ?? null;
  if (!['sendTask', 'businessRuleTask', 'throwEvent', 'endEvent'].includes(kind)) return null;
  const holders = [element, childOf(element, 'messageEventDefinition')];
  const services = holders.map((holder) => holder && readService(holder, reader));
  return services.find((service) => service && service.kind !== 'none') ?? null;
}

/** Python has no declarations to tell local from kept, so outside the Java engines all that it assigns is kept. */
function isPythonScript(task: XmlElement, rules: Rules): boolean {
  return rules.pythonStoresVariables && languageNamed(attributeOf(task, 'scriptFormat')) === 'python';
}

export interface Placement {
  id: string;
  key: string;
  kind: NodeKind;
  parent: FlowNode | null;
  /** The global task that a call activity stands for. */
  globalTask?: XmlElement;
}

/** Reads what an element says of itself. How it is connected is filled in afterwards. */
export function readNode(element: XmlElement, placement: Placement, reader: Reader): FlowNode {
  const { id, key, kind, parent, globalTask } = placement;
  const { rules } = reader.file;
  const body = globalTask ?? element;
  const name = nameOf(element);
  const triggers = triggersOf(kind, element, reader);
  const throws = kind === 'throwEvent' || kind === 'endEvent' || kind === 'sendTask';
  const isTask = TASK_KINDS.includes(kind);
  const spiffScript = (tag: string) => reader.script(extensionOf(element, tag)?.text, 'python') ?? null;
  const outputs = readMappings(element, 'output', reader);
  const resultParameters = readResultParameters(element, kind, reader);
  const isSet = (setting: string): boolean => !reader.isFirstEdition && vendorFlag(body, setting);
  return {
    id,
    key,
    file: reader.file.name,
    kind,
    name,
    lane: null,
    rules,
    xml: element,
    parent,
    children: [],
    incoming: [],
    outgoing: [],
    messageFlows: [],
    receivesMessageFlow: false,
    entries: [],
    eventStarts: [],
    boundaries: [],
    attachedTo: null,
    linkTarget: null,
    compensationHandler: null,
    isTask,
    throws,
    isForCompensation: flagOf(element, 'isForCompensation'),
    isCompensable: false,
    broadcasts: throws && triggers.some((trigger) => trigger.kind === 'message' || trigger.kind === 'signal'),
    selectsFlows: false,
    hasLookaheadJoin: false,
    instantiates: flagOf(element, 'instantiate'),
    interrupting:
      triggers.some((trigger) => trigger.kind === 'error' || trigger.kind === 'cancel') ||
      flagOf(element, kind === 'boundaryEvent' ? 'cancelActivity' : 'isInterrupting', true),
    needsAllTriggers:
      flagOf(element, 'parallelMultiple') || attributeOf(element, 'eventGatewayType') === 'Parallel',
    startQuantity: quantityOf(element, 'startQuantity', rules),
    completionQuantity: quantityOf(element, 'completionQuantity', rules),
    storesScriptVariables: toFlag(
      vendorAttribute(element, 'autoStoreVariables'),
      rules.scriptsStoreVariables || isPythonScript(body, rules),
    ),
    filtersResults: resultParameters.length > 0 || (rules.outputsFilterResults && outputs.length > 0),
    isTriggerable: isSet('triggerable'),
    hasVariableListener: false,
    triggers,
    loop: readLoop(element, reader),
    declarations: isTask ? [] : readDeclarations(element, reader),
    parameters: readProcessParameters(element, reader),
    inputs: readMappings(element, 'input', reader),
    outputs: [...outputs, ...resultParameters],
    preScript: spiffScript('spiff:preScript'),
    postScript: spiffScript('spiff:postScript'),
    listeners: readListeners(element, 'executionListener', reader),
    implementation: implementationOf(kind, body, reader),
    resultVariable: readResultVariable(body),
    resultPlace: placeOf(isSet('useLocalScopeForResultVariable'), isSet('storeResultVariableAsTransient')),
    errorRules: readErrorRules(body, reader),
    exceptionRules: readExceptionRules(body, reader),
    ...readJobs(element, reader),
    assignment: kind === 'userTask' || kind === 'manualTask' ? readAssignment(body, name, reader) : null,
    call: kind === 'callActivity' ? readCall(element, reader) : null,
    decision: kind === 'businessRuleTask' ? readDecision(body, reader) : null,
    adHoc: kind === 'adHocSubProcess' ? readAdHoc(element, reader) : null,
    activationCondition: reader.formal(childOf(element, 'activationCondition')) ?? null,
    skipCondition: reader.formula(vendorAttribute(element, 'skipExpression')) ?? null,
    initiatorVariable: vendorAttribute(element, 'initiator') ?? null,
    globalTaskId: attributeOf(globalTask, 'id') ?? null,
    mock: readMock(element, reader),
    notRehearsed: [],
  };
}
