import { entryOf } from '../languages/values.ts';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/**
 * Camunda 7, Activiti and Flowable: history, tenants, templates, who may start, how jobs are shared out, and forms that
 * another application shows. A project has one version of each file, so "latest" and "deployment" are the same.
 * The last two lines are run where they apply, and the engines ignore them elsewhere.
 */
const JAVA_ENGINES = words(`
  historyTimeToLive history historyLevel includeInHistory versionTag diagramRelationId isStartableInTasklist
  isEagerExecutionFetching processInstanceName extensionId modelerTemplate modelerTemplateVersion
  candidateStarterUsers candidateStarterGroups potentialStarter customResource customResource@name
  exclusive asyncLeaveExclusive noWaitStatesAsyncLeave parallelInSameTransaction jobPriority taskPriority jobCategory
  calledElementBinding calledElementTenantId decisionRefBinding decisionRefTenantId sameDeployment
  fallbackToDefaultTenant formRefBinding formRefVersion formFieldValidation work-form-field-validation
  task-candidates-type static-process-key element-name formProperty@lenientDateParsing formProperty@value
  properties property property@id property@name property@value localization localization@locale localization@name
  documentation executionListener@type taskListener@id taskListener@type httpRequestHandler@type
  httpResponseHandler@type errorEventDefinition@id value@id value@name field@id in@id out@id
  formKey formRef topic scope errorMessage formProperty@name formProperty@type formProperty@variable
  formProperty@required formProperty@writable
`);

const ZEEBE = words(`
  modelerTemplate modelerTemplateVersion modelerTemplateIcon modelerConfigurationTemplate modelerConfigurationName
  input@modelerConfigurationTemplate input@modelerConfigurationName property@modelerConfigurationTemplate
  property@modelerConfigurationName properties property property@name property@value header@id
  versionTag versionTag@value userTask userTaskForm userTaskForm@id formDefinition@bindingType formDefinition@versionTag
  calledElement@bindingType calledDecision@bindingType jobPriorityDefinition jobPriorityDefinition@priority
  retryCounter agentDefinition agentDefinition@agentType subscription subscription@correlationKey
`);

const SPIFF = words(`
  properties property property@name property@value instructionsForEndUser allowGuest guestConfirmation
  signalButtonLabel unitTests unitTest unitTest@id inputJson expectedOutputJson category parameter@type
`);

const JBPM = words('metaData metaData@name metaValue packageName version adHoc dtype priority');

const BY_PREFIX: Record<string, ReadonlySet<string>> = {
  camunda: JAVA_ENGINES,
  fox: JAVA_ENGINES,
  activiti: JAVA_ENGINES,
  flowable: JAVA_ENGINES,
  zeebe: ZEEBE,
  spiff: SPIFF,
  drools: JBPM,
};

const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));

/** Whether a tag or an attribute, with its canonical prefix, is in an engine's namespace. */
export function isEngineSetting(name: string): boolean {
  return Object.hasOwn(BY_PREFIX, prefixOf(name));
}

/** Whether a setting cannot change a path or a variable. An element's attribute is named `prefix:element@attribute`. */
export function isInert(name: string): boolean {
  const prefix = prefixOf(name);
  return entryOf(BY_PREFIX, prefix)?.has(name.slice(prefix.length + 1)) ?? false;
}
