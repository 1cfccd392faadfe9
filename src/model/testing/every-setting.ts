import { element, extensions } from '../../engine/testing/elements.ts';

const NAMESPACES = `xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:camunda="http://camunda.org/schema/1.0/bpmn"
  xmlns:zeebe="http://camunda.org/schema/zeebe/1.0" xmlns:flowable="http://flowable.org/bpmn"`;

const words = (text) => text.split(/\s+/).filter(Boolean);
const file = (attributes, body) => `<definitions ${NAMESPACES} ${attributes}>${body}</definitions>`;

/** Shorthand for one engine. `own('a b=c')` gives its attributes a and b, and `tag('x', 'a')` its element x. */
function writerFor(prefix) {
  const written = (lead, names) =>
    words(names)
      .map((each) => each.split('='))
      .map(([name, value = 'x']) => `${lead}${name}="${value}"`)
      .join(' ');
  const own = (names) => written(`${prefix}:`, names);
  const tag = (name, names = '', ...body) =>
    `<${prefix}:${name} ${written('', names)}>${body.join('')}</${prefix}:${name}>`;
  let count = 0;
  const node = (kind, names = '', ...body) => element(kind, `n${count++}`, own(names), body.join(''));
  const extended = (kind, names, ...settings) => node(kind, names, extensions(settings.join('')));
  return { own, tag, node, extended };
}

/** A listener is one of these at a time. */
const IMPLEMENTATIONS = ['class', 'expression', 'delegateExpression'];
const FORM_PROPERTY = 'id name type required readable writable variable expression datePattern default';

function camunda7() {
  const { own, tag, node, extended } = writerFor('camunda');
  const properties = tag('properties', '', tag('property', 'id name value'));
  const transfers = (name) => [
    tag(name, 'source target local'),
    tag(name, 'sourceExpression target'),
    tag(name, 'variables=all'),
    tag(name, 'businessKey'),
  ];
  const parameters = tag(
    'inputOutput',
    '',
    tag('inputParameter', 'name', tag('list', '', tag('value', '', 'x'))),
    tag('inputParameter', 'name', tag('map', '', tag('entry', 'key', 'x'))),
    tag('outputParameter', 'name', tag('script', 'scriptFormat=javascript resource')),
  );
  const fields = [
    tag('field', 'name stringValue'),
    tag('field', 'name', tag('string')),
    tag('field', 'name', tag('expression')),
  ];
  const validation = tag('validation', '', tag('constraint', 'name=min config=1'));
  const formField = tag(
    'formField',
    'id label type datePattern defaultValue',
    properties,
    validation,
    tag('value', 'id name'),
  );
  const body = [
    extensions(tag('potentialStarter')),
    extended(
      'startEvent',
      'initiator formKey formRef formRefBinding formRefVersion formHandlerClass',
      tag('formProperty', FORM_PROPERTY),
    ),
    extended(
      'userTask',
      'assignee candidateUsers candidateGroups dueDate followUpDate priority modelerTemplate modelerTemplateVersion',
      tag('formData', 'businessKey', formField),
      ...IMPLEMENTATIONS.map((kind) => tag('taskListener', `id event=create ${kind}`)),
      ...IMPLEMENTATIONS.map((kind) => tag('executionListener', `event=start ${kind}`)),
    ),
    ...IMPLEMENTATIONS.map((kind) =>
      extended('serviceTask', `${kind} resultVariable`, ...fields, parameters),
    ),
    extended(
      'serviceTask',
      'type=external topic taskPriority',
      tag('errorEventDefinition', 'errorRef=e expression'),
    ),
    extended('sendTask', '', tag('connector', '', tag('connectorId', '', 'x'), parameters)),
    extended(
      'task',
      'async asyncBefore asyncAfter exclusive jobPriority',
      tag('failedJobRetryTimeCycle', '', 'R2/PT1M'),
    ),
    node('task', '', node('multiInstanceLoopCharacteristics', 'collection elementVariable asyncBefore')),
    node('scriptTask', 'resource resultVariable'),
    node(
      'businessRuleTask',
      'decisionRef decisionRefBinding decisionRefVersion decisionRefTenantId mapDecisionResult=singleEntry',
    ),
    element(
      'callActivity',
      'call',
      `calledElement="p" ${own(`calledElementBinding calledElementVersion calledElementVersionTag calledElementTenantId
        variableMappingClass variableMappingDelegateExpression`)}`,
      extensions([...transfers('in'), ...transfers('out')].join('')),
    ),
    node('callActivity', 'caseRef caseBinding caseVersion caseTenantId'),
    node('endEvent', '', extended('signalEventDefinition', 'async', tag('in', 'source target'))),
    node(
      'boundaryEvent',
      '',
      `<errorEventDefinition errorRef="e" ${own('errorCodeVariable errorMessageVariable')}/>`,
    ),
    node('boundaryEvent', '', node('escalationEventDefinition', 'escalationCodeVariable')),
    node(
      'boundaryEvent',
      '',
      node('conditionalEventDefinition', 'variableName variableEvents', node('condition', 'resource')),
    ),
  ];
  const settings =
    'candidateStarterGroups candidateStarterUsers versionTag historyTimeToLive isStartableInTasklist';
  return file(
    own('diagramRelationId'),
    `<error id="e" ${own('errorMessage')}/>${node('process', settings, ...body)}`,
  );
}

function camunda8() {
  const { own, tag, node, extended } = writerFor('zeebe');
  const configuration = 'modelerConfigurationTemplate modelerConfigurationName';
  const headers = tag('taskHeaders', '', tag('header', 'id key value'));
  const binding = 'bindingType versionTag';
  const loop = tag('loopCharacteristics', 'inputCollection inputElement outputCollection outputElement');
  const body = [
    extensions(
      tag('versionTag', 'value') + tag('userTaskForm', 'id') + tag('jobPriorityDefinition', 'priority'),
    ),
    extended(
      'serviceTask',
      'retryCounter modelerTemplate modelerTemplateVersion modelerTemplateIcon',
      tag('taskDefinition', 'type retries'),
      headers,
      tag('ioMapping', '', tag('input', `source target ${configuration}`), tag('output', 'source target')),
      tag('properties', '', tag('property', `name value ${configuration}`)),
      tag('linkedResources', '', tag('linkedResource', `resourceId resourceType linkName ${binding}`)),
      tag('executionListeners', '', tag('executionListener', 'eventType=start type retries', headers)),
    ),
    extended(
      'userTask',
      '',
      tag('userTask'),
      headers,
      tag('formDefinition', `formKey formId externalReference ${binding}`),
      tag('assignmentDefinition', 'assignee candidateGroups candidateUsers'),
      tag('priorityDefinition', 'priority'),
      tag('taskSchedule', 'dueDate followUpDate'),
      tag('taskListeners', '', tag('taskListener', 'eventType=creating type retries')),
    ),
    extended(
      'callActivity',
      '',
      tag(
        'calledElement',
        `processId processIdExpression propagateAllChildVariables propagateAllParentVariables businessId ${binding}`,
      ),
    ),
    extended('businessRuleTask', '', tag('calledDecision', `decisionId resultVariable ${binding}`)),
    extended('scriptTask', '', tag('script', 'expression resultVariable')),
    extended(
      'adHocSubProcess',
      '',
      tag('adHoc', 'activeElementsCollection outputCollection outputElement'),
      tag('agentDefinition', 'agentType'),
    ),
    node('task', '', extended('multiInstanceLoopCharacteristics', '', loop)),
    node(
      'boundaryEvent',
      '',
      extended('conditionalEventDefinition', '', tag('conditionalFilter', 'variableNames variableEvents')),
    ),
    '<receiveTask id="receive" messageRef="m"/>',
  ];
  const message = element(
    'message',
    'm',
    own('modelerTemplate'),
    extensions(tag('subscription', 'correlationKey')),
  );
  return file('', message + node('process', '', ...body));
}

function flowable() {
  const { own, tag, node, extended } = writerFor('flowable');
  const transfers = (name) => [
    tag(name, 'source target transient sourceType=string targetType=string'),
    tag(name, 'sourceExpression targetExpression'),
  ];
  const resolvers =
    'customPropertiesResolverClass customPropertiesResolverExpression customPropertiesResolverDelegateExpression';
  const fields = [
    tag('field', 'name stringValue expression'),
    tag('field', 'name', tag('string')),
    tag('field', 'name', tag('expression')),
  ];
  const script = tag('script', 'language=groovy resultVariable', '1');
  const entries = '<variable source="a" target="b"/><variable sourceExpression="a" targetExpression="b"/>';
  const body = [
    extensions(
      tag('potentialStarter') +
        tag('historyLevel') +
        tag('eventListener', 'events entityType throwEvent signalName messageName errorCode'),
    ),
    extended(
      'startEvent',
      'initiator formKey formFieldValidation formHandlerClass sameDeployment',
      tag('formProperty', `${FORM_PROPERTY} value lenientDateParsing`, tag('value', 'id name')),
      ...words(
        'eventType eventCorrelationParameter eventOutParameter startEventCorrelationConfiguration',
      ).map((name) => tag(name)),
    ),
    extended(
      'userTask',
      `assignee owner category dueDate businessCalendarName candidateUsers candidateGroups priority skipExpression
        taskIdVariableName taskCompleterVariableName extensionId history element-name`,
      tag('customResource', 'name'),
      tag('localization', 'locale name'),
      ...IMPLEMENTATIONS.map((kind) => tag('taskListener', `event=create onTransaction ${kind}`)),
      ...IMPLEMENTATIONS.map((kind) =>
        tag('executionListener', `event=start onTransaction ${resolvers} ${kind}`),
      ),
      tag('executionListener', 'event=end type=script', script),
    ),
    ...IMPLEMENTATIONS.map((kind) =>
      extended(
        'serviceTask',
        `${kind} resultVariableName triggerable useLocalScopeForResultVariable storeResultVariableAsTransient`,
        ...fields,
        tag('mapException', 'errorCode includeChildExceptions rootCause'),
      ),
    ),
    extended(
      'serviceTask',
      'type=http parallelInSameTransaction async asyncLeave asyncLeaveExclusive exclusive',
      tag('httpRequestHandler', 'class'),
      tag('httpResponseHandler', 'type=script', script),
      tag('failedJobRetryTimeCycle', '', 'R2/PT1M'),
      tag('jobCategory'),
    ),
    extended(
      'serviceTask',
      'type=external-worker topic doNotIncludeVariables',
      ...transfers('externalWorkerInParameter'),
      ...transfers('externalWorkerOutParameter'),
    ),
    extended(
      'serviceTask',
      'type=send-event',
      ...words(
        'eventInParameter triggerEventType triggerEventCorrelationParameter sendSynchronously channelKey systemChannel',
      ).map((name) => tag(name)),
    ),
    node('serviceTask', 'type=case caseDefinitionKey caseInstanceName'),
    extended('scriptTask', 'autoStoreVariables resultVariable doNotIncludeVariables', ...transfers('in')),
    node('businessRuleTask', 'ruleVariablesInput rules exclude'),
    element(
      'callActivity',
      'call',
      `calledElement="p" ${own(`calledElementType=id fallbackToDefaultTenant businessKey inheritBusinessKey inheritVariables
        processInstanceName useLocalScopeForOutParameters idVariableName completeAsync`)}`,
      extensions([...transfers('in'), ...transfers('out')].join('')),
    ),
    node(
      'task',
      '',
      extended(
        'multiInstanceLoopCharacteristics',
        'collection elementVariable elementIndexVariable noWaitStatesAsyncLeave',
        tag('variableAggregation', 'target createOverviewVariable storeAsTransientVariable class', entries),
        tag('variableAggregation', 'targetExpression delegateExpression'),
      ),
    ),
    node(
      'task',
      '',
      extended(
        'multiInstanceLoopCharacteristics',
        '',
        tag('collection', 'class', tag('expression', '', 'x')),
      ),
    ),
    node(
      'boundaryEvent',
      '',
      extensions(transfers('in').join('')),
      node('errorEventDefinition', 'errorVariableName errorVariableTransient errorVariableLocalScope'),
    ),
    extended('boundaryEvent', '', tag('variableListenerEventDefinition', 'variableName variableChangeType')),
    node('boundaryEvent', '', node('timerEventDefinition', '', node('timeCycle', 'endDate', 'R2/PT1H'))),
    node('boundaryEvent', '', node('messageEventDefinition', 'messageExpression')),
    node(
      'endEvent',
      '',
      extensions(transfers('out').join('')),
      `<signalEventDefinition signalRef="s" ${own('signalExpression')}/>`,
    ),
    node('endEvent', '', node('terminateEventDefinition', 'terminateAll terminateMultiInstance')),
    element('dataObject', 'data', 'name="data"', extensions(tag('value', '', 'x'))),
  ];
  const settings = 'candidateStarterUsers candidateStarterGroups isEagerExecutionFetching';
  return file('', `<signal id="s" ${own('scope')}/>${node('process', settings, ...body)}`);
}

/** Models that have each setting of an engine in a place where the engine takes it. They are compiled, never run. */
export const CAMUNDA_7_SETTINGS = camunda7();
export const CAMUNDA_8_SETTINGS = camunda8();
export const FLOWABLE_SETTINGS = flowable();

/** The names in Flowable's XSD and its XML converters, which no package carries. */
export const FLOWABLE_SCHEMA = words(`
  assignee async asyncLeave asyncLeaveExclusive autoStoreVariables businessCalendarName businessKey calledElementType
  candidateGroups candidateStarterGroups candidateStarterUsers candidateUsers caseDefinitionKey caseInstanceName category
  class collection completeAsync customResource customResource@name delegateExpression doNotIncludeVariables dueDate
  element-name elementIndexVariable elementVariable endDate errorVariableLocalScope errorVariableName
  errorVariableTransient eventCorrelationParameter eventInParameter eventListener eventListener@entityType
  eventListener@errorCode eventListener@events eventListener@messageName eventListener@signalName eventListener@throwEvent
  eventOutParameter eventType exclude exclusive executionListener executionListener@class
  executionListener@customPropertiesResolverClass executionListener@customPropertiesResolverDelegateExpression
  executionListener@customPropertiesResolverExpression executionListener@delegateExpression executionListener@event
  executionListener@expression executionListener@onTransaction executionListener@type expression extensionId
  externalWorkerInParameter externalWorkerOutParameter failedJobRetryTimeCycle fallbackToDefaultTenant field
  field@expression field@name field@stringValue formFieldValidation formHandlerClass formKey formProperty
  formProperty@datePattern formProperty@default formProperty@expression formProperty@id formProperty@lenientDateParsing
  formProperty@name formProperty@readable formProperty@required formProperty@type formProperty@value formProperty@variable
  formProperty@writable history historyLevel httpRequestHandler httpResponseHandler idVariableName in in@source
  in@sourceExpression in@sourceType in@target in@targetExpression in@targetType in@transient inheritBusinessKey
  inheritVariables initiator isEagerExecutionFetching jobCategory localization mapException mapException@errorCode
  mapException@includeChildExceptions mapException@rootCause messageExpression noWaitStatesAsyncLeave out out@source
  out@sourceExpression out@target out@transient owner parallelInSameTransaction potentialStarter priority
  processInstanceName resultVariable resultVariableName ruleVariablesInput rules sameDeployment scope script
  script@language script@resultVariable sendSynchronously signalExpression skipExpression
  startEventCorrelationConfiguration storeResultVariableAsTransient string taskCompleterVariableName taskIdVariableName
  taskListener taskListener@class taskListener@delegateExpression taskListener@event taskListener@expression
  taskListener@onTransaction terminateAll terminateMultiInstance topic triggerEventCorrelationParameter triggerEventType
  triggerable type useLocalScopeForOutParameters useLocalScopeForResultVariable value value@id value@name
  variableAggregation variableAggregation@class variableAggregation@createOverviewVariable
  variableAggregation@delegateExpression variableAggregation@storeAsTransientVariable variableAggregation@target
  variableAggregation@targetExpression variableListenerEventDefinition variableListenerEventDefinition@variableChangeType
  variableListenerEventDefinition@variableName
`).map((name) => `flowable:${name}`);
