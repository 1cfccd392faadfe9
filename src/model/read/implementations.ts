import type { DecisionCall, Expression, Implementation, ResultMapping } from '../graph.ts';
import type { XmlElement } from '../xml/element.ts';
import {
  attributeOf,
  childOf,
  childrenNamed,
  childrenOf,
  extensionOf,
  rawAttributeOf,
  textOf,
  vendorAttribute,
  vendorChildren,
  vendorExtensions,
  vendorFlag,
  withoutPrefix,
} from '../xml/query.ts';
import { readConnector, readConnectorHeaders } from './connectors.ts';
import { readTransfers } from './parameters.ts';
import { isPipelineDelegate, readPipelineText } from './pipeline-text.ts';
import { constant, resourceOf, type Reader } from './reader.ts';

type Fields = Implementation['fields'];

const RESULT_MAPPINGS: readonly ResultMapping[] = [
  'singleEntry',
  'singleResult',
  'collectEntries',
  'resultList',
];

/** An expression that is a call of a bean's method, which a service may stand in for. */
export const BEAN_CALL = /^[$#]\{\s*([\w$]+)\.[\w$]+\([^}]*\)\s*\}$/;

export function readFields(fields: XmlElement[], reader: Reader, delegate?: string): Fields {
  return fields.map((field) => {
    const name = attributeOf(field, 'name') ?? '';
    const [body] = childrenNamed(field, 'string', 'expression');
    if (name === 'pipeline' && body && isPipelineDelegate(delegate))
      return [name, readPipelineText(body.text, reader)];
    const inner = (tag: string): string | undefined => textOf(vendorChildren(field, tag)[0]);
    const expression = attributeOf(field, 'expression') ?? inner('expression');
    const fixed = rawAttributeOf(field, 'stringValue') ?? inner('string') ?? '';
    return [name, expression ? reader.template(expression) : constant(fixed)];
  });
}

function fromCode(code: Expression | undefined, fields: Fields = []): Implementation {
  return { kind: code ? 'code' : 'none', name: '', code, fields };
}

/** Tasks write class, delegate and expression with a prefix, and listeners without. */
export function readJava(
  attribute: (name: string) => string | undefined,
  fields: Fields,
  reader: Reader,
): Implementation {
  const className = attribute('class');
  if (className) return { kind: 'class', name: className, fields };
  const delegate = attribute('delegateExpression');
  if (delegate) return { kind: 'delegate', name: delegate, fields };
  const expression = attribute('expression');
  if (expression === undefined) return fromCode(undefined, fields);
  return { ...fromCode(reader.template(expression), fields), name: BEAN_CALL.exec(expression)?.[1] ?? '' };
}

function job(name: string, fields: Fields, reader: Reader): Implementation {
  const type = reader.text(name);
  return { kind: 'job', name, fields, computedName: type.kind === 'code' ? type : undefined };
}

export function readHeaders(headers: XmlElement | undefined): Fields {
  return childrenOf(headers, 'zeebe:header').map((header) => [
    attributeOf(header, 'key') ?? '',
    constant(attributeOf(header, 'value') ?? ''),
  ]);
}

/** A Camunda 8 job, from the task definition or the listener that has its type and its retries. */
export function zeebeJob(definition: XmlElement | undefined, fields: Fields, reader: Reader): Implementation {
  const retries = reader.isFirstEdition ? undefined : reader.text(attributeOf(definition, 'retries'));
  return { ...job(attributeOf(definition, 'type') ?? '', fields, reader), retries };
}

export function readZeebeJob(element: XmlElement, reader: Reader): Implementation | undefined {
  const definition = extensionOf(element, 'zeebe:taskDefinition');
  const type = attributeOf(definition, 'type');
  const fields = readHeaders(extensionOf(element, 'zeebe:taskHeaders'));
  // Camunda 8 has no mail task, so a job of that type with a recipient stands for one.
  const inputs = childrenOf(extensionOf(element, 'zeebe:ioMapping'), 'zeebe:input');
  const isMail = type === 'mail' && inputs.some((input) => attributeOf(input, 'target') === 'to');
  if (type === undefined) return undefined;
  const connectorHeaders = reader.isFirstEdition
    ? ['resultExpression']
    : ['resultExpression', 'errorExpression'];
  const isConnector =
    type.startsWith('io.camunda:') || fields.some(([key]) => connectorHeaders.includes(key));
  const connector = isConnector ? readConnectorHeaders(fields, reader) : undefined;
  const worker = { ...zeebeJob(definition, fields, reader), connector };
  return isMail ? { kind: 'builtIn', name: type, fields } : worker;
}

/** Flowable's task types that wait for another engine. */
const WAITING_TYPES = ['case', 'send-event'];

/** What a worker or a script is given in place of the variables. Undefined if it sees them all. */
function readInParameters(element: XmlElement, tag: string, reader: Reader): Implementation['parameters'] {
  if (reader.isFirstEdition) return undefined;
  const parameters = readTransfers(element, tag, reader);
  return vendorFlag(element, 'doNotIncludeVariables') || parameters.length > 0 ? parameters : undefined;
}

function readExternalTask(element: XmlElement, fields: Fields, reader: Reader): Implementation {
  return {
    ...job(vendorAttribute(element, 'topic') ?? '', fields, reader),
    parameters: readInParameters(element, 'externalWorkerInParameter', reader),
  };
}

/** A handler that is a Java class is left unread, and so is reported. */
function readHttpHandlers(element: XmlElement, reader: Reader): Implementation['handlers'] {
  const handler = (tag: string): Implementation | undefined => {
    const [script] = vendorExtensions(element, tag).flatMap((holder) => vendorChildren(holder, 'script'));
    return script && readScriptElement(script, [], reader);
  };
  return { request: handler('httpRequestHandler'), response: handler('httpResponseHandler') };
}

const RULE_ATTRIBUTES = ['ruleVariablesInput', 'rules', 'exclude'];

function readRuleInputs(text: string, reader: Reader): Expression {
  const inputs = text.match(/[$#]\{[^}]*\}|[^,\s]+/g) ?? [];
  return { kind: 'list', items: inputs.map((input) => reader.template(input)) };
}

function readSpiffParameters(operator: XmlElement | undefined, reader: Reader): Fields {
  const parameters = reader.isFirstEdition
    ? []
    : childrenOf(childOf(operator, 'spiff:parameters'), 'spiff:parameter');
  return parameters.map((parameter) => [
    attributeOf(parameter, 'id') ?? '',
    reader.formula(attributeOf(parameter, 'value')) ?? constant(null),
  ]);
}

/** What a service, send or rule task, or a message throw event, calls. */
export function readService(element: XmlElement, reader: Reader): Implementation {
  const worker = readZeebeJob(element, reader) ?? readConnector(element, reader);
  if (worker) return worker;
  const fields = readFields(
    vendorExtensions(element, 'field'),
    reader,
    vendorAttribute(element, 'delegateExpression'),
  );
  const type = vendorAttribute(element, 'type');
  const rules = RULE_ATTRIBUTES.flatMap((name): Fields => {
    const text = vendorAttribute(element, name);
    return text
      ? [[name, name === 'ruleVariablesInput' ? readRuleInputs(text, reader) : constant(text)]]
      : [];
  });
  if (rules.length > 0 && !vendorAttribute(element, 'class'))
    return { kind: 'builtIn', name: 'drools', fields: rules };
  if (type?.startsWith('external')) return readExternalTask(element, fields, reader);
  if (type && WAITING_TYPES.includes(type)) reader.notRehearsed(`flowable:type="${type}"`);
  if (type === 'http' && !reader.isFirstEdition)
    return { kind: 'builtIn', name: type, fields, handlers: readHttpHandlers(element, reader) };
  if (type) return { kind: 'builtIn', name: type, fields };
  const java = readJava((name) => vendorAttribute(element, name), fields, reader);
  const operator = extensionOf(element, 'spiff:serviceTaskOperator');
  const operation = attributeOf(operator, 'id') ?? attributeOf(element, 'operationRef');
  if (java.kind !== 'none' || !operation) return java;
  return {
    kind: 'operation',
    name: attributeOf(reader.find(operation), 'name') ?? withoutPrefix(operation),
    fields: [...fields, ...readSpiffParameters(operator, reader)],
  };
}

/** A script in a file that the project lacks is a call that nothing implements. */
function fromScript(
  holder: XmlElement,
  text: string | undefined,
  format: string | undefined,
  reader: Reader,
  fields: Fields = [],
): Implementation {
  const resource = resourceOf(holder);
  const code = reader.scriptIn(holder, text, format);
  return resource && !code
    ? { kind: 'builtIn', name: 'script', fields: [['resource', constant(resource)]] }
    : fromCode(code, fields);
}

/** The `script` of a listener or of an HTTP handler. */
export function readScriptElement(script: XmlElement, fields: Fields, reader: Reader): Implementation {
  const format = attributeOf(script, 'scriptFormat') ?? attributeOf(script, 'language');
  const resultVariable = reader.isFirstEdition
    ? undefined
    : reader.text(attributeOf(script, 'resultVariable'));
  return { ...fromScript(script, script.text, format, reader, fields), resultVariable };
}

export function readScript(element: XmlElement, reader: Reader): Implementation {
  const feel = attributeOf(extensionOf(element, 'zeebe:script'), 'expression');
  if (feel) return fromCode(reader.formula(feel));
  const format = attributeOf(element, 'scriptFormat') ?? attributeOf(element, 'scriptLanguage');
  const script =
    readZeebeJob(element, reader) ?? fromScript(element, childOf(element, 'script')?.text, format, reader);
  const parameters = readInParameters(element, 'in', reader);
  return parameters ? { ...script, parameters } : script;
}

export function readResultVariable(element: XmlElement): string | null {
  const holders = ['zeebe:script', 'zeebe:calledDecision', 'spiff:serviceTaskOperator'];
  return (
    vendorAttribute(element, 'resultVariable') ??
    vendorAttribute(element, 'resultVariableName') ??
    holders.map((tag) => attributeOf(extensionOf(element, tag), 'resultVariable')).find(Boolean) ??
    null
  );
}

export function readDecision(element: XmlElement, reader: Reader): DecisionCall | null {
  const camunda = vendorAttribute(element, 'decisionRef');
  if (camunda) {
    const written = vendorAttribute(element, 'mapDecisionResult');
    const mapping = RESULT_MAPPINGS.find((name) => name === written);
    if (written && !mapping) reader.notRehearsed(`camunda:mapDecisionResult="${written}"`);
    return { decision: reader.text(camunda), mapping: mapping ?? 'resultList' };
  }
  const id =
    attributeOf(extensionOf(element, 'zeebe:calledDecision'), 'decisionId') ??
    textOf(extensionOf(element, 'spiff:calledDecisionId'));
  if (id) return { decision: reader.text(id), mapping: 'value' };
  const fields = new Map(readFields(vendorExtensions(element, 'field'), reader));
  const decision = fields.get('decisionTableReferenceKey');
  const needsHit = reader.isFirstEdition ? undefined : fields.get('decisionTaskThrowErrorOnNoHits');
  return decision ? { decision, mapping: 'value', needsHit } : null;
}
