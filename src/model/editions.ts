import { CURRENT_EDITION } from '../languages/language.ts';
import { isFlowableFile, isOperatonFile, type Dialect } from './dialects.ts';
import type { Rules } from './rules.ts';
import type { XmlElement } from './xml/element.ts';
import { attributeOf } from './xml/query.ts';

const STANDARD: Rules = {
  edition: 1,
  indexesFromEnd: false,
  namesMayBePaths: false,
  runsOnJava: false,
  runsGraalJs: false,
  usesFeelScala: false,
  expressionLanguage: 'bare',
  scriptLanguage: 'javascript',
  scriptsStoreVariables: false,
  pythonStoresVariables: true,
  defaultBesideUnconditional: true,
  heedsQuantities: false,
  uncaughtErrorEndsPath: false,
  compensatesAtOnce: false,
  compensatesLoopOnce: false,
  handlersSeeOldLocals: true,
  cancelUndoesAllIterations: false,
  handlersCatchSiblings: false,
  mapsOutputsOnCancel: false,
  callCopiesVariables: true,
  callReturnsChanges: false,
  outputsFilterResults: false,
  iterationsKeepOutputs: false,
  endListenersComeLast: false,
  conditionsRefire: false,
  assignsBeforeCreate: false,
  deletesAfterComplete: false,
  quartzWeekdays: true,
  decisionsWriteColumns: false,
  decisionsListHits: false,
  loopsOverAnything: false,
  firstLoopCounter: 0,
  counterPrefix: 'nrOf',
  countersAreOnlyForConditions: false,
  finishesBranchFirst: false,
  branchesTellOwnFlows: false,
  joinsAskOnArrival: false,
  joinsCountTokens: false,
  joinsWaitForAny: false,
  joinsSeeBoundaries: true,
  fullJoinsOpen: false,
  onlyGatewaysDecide: false,
  localsFollowToken: 'never',
  hasTransactions: false,
  checksResultTypes: false,
  faultyEventsHoldActivity: false,
  uncaughtErrorIsIncident: false,
  publishesMessages: false,
  mapsAllAtOnce: false,
  storesDatesAsText: false,
  listenersAreJobs: false,
  failuresKeepVariables: false,
  signalsCarryInputs: false,
  conditionsWatchOwnNames: false,
  adHocRunsWhatIsChosen: false,
  callsNeedPlainStart: false,
  boundaryKeysReadOutside: false,
  throwsCarryOutputs: false,
  catchesExceptions: false,
  scriptsMayBeExpressions: false,
  flowListenersHaveEvents: true,
  processListenersSeeElements: false,
  loopsRunListeners: false,
  listenerErrorsSkipBoundaries: false,
  failedStartRunsEndListeners: false,
  escalationsCutOffThrows: false,
  cancelRunsEndListeners: true,
  listenerScriptsStore: false,
  juelScriptsNeedCode: false,
  endListenersTakeTurns: false,
  eventSubProcessesArePlain: false,
  handlersEndWithMainFlow: false,
  asyncIsPerIteration: false,
  cyclesAddUp: false,
  cyclesOutliveFailures: false,
  cyclesCountRepeats: false,
};

const JAVA_ENGINE: Rules = {
  ...STANDARD,
  scriptLanguage: 'juel',
  runsOnJava: true,
  pythonStoresVariables: false,
  defaultBesideUnconditional: false,
  compensatesAtOnce: true,
  handlersCatchSiblings: true,
  callCopiesVariables: false,
  throwsCarryOutputs: true,
  conditionsRefire: true,
};

const ACTIVITI: Rules = {
  ...JAVA_ENGINE,
  assignsBeforeCreate: true,
  deletesAfterComplete: true,
  cancelUndoesAllIterations: true,
  decisionsWriteColumns: true,
  decisionsListHits: true,
};

/** Stored runs are replayed under these, so they never change. */
const FIRST_EDITION: Record<Dialect, Rules> = {
  standard: { ...STANDARD, heedsQuantities: true, callReturnsChanges: true },
  camunda7: { ...JAVA_ENGINE, uncaughtErrorEndsPath: true, mapsOutputsOnCancel: true },
  activiti: ACTIVITI,
  flowable: ACTIVITI,
  camunda8: {
    ...STANDARD,
    expressionLanguage: 'feel',
    scriptLanguage: 'feel',
    defaultBesideUnconditional: false,
    compensatesAtOnce: true,
    compensatesLoopOnce: true,
    outputsFilterResults: true,
    iterationsKeepOutputs: true,
    endListenersComeLast: true,
    cancelRunsEndListeners: false,
    conditionsRefire: true,
    quartzWeekdays: false,
    firstLoopCounter: 1,
    counterPrefix: 'numberOf',
  },
  spiff: {
    ...STANDARD,
    expressionLanguage: 'python',
    scriptLanguage: 'python',
    scriptsStoreVariables: true,
    decisionsWriteColumns: true,
    loopsOverAnything: true,
  },
};

const ACTIVITI_CORRECTIONS: Partial<Rules> = {
  hasTransactions: true,
  branchesTellOwnFlows: true,
  joinsCountTokens: true,
  joinsWaitForAny: true,
  joinsSeeBoundaries: false,
  localsFollowToken: 'always',
  loopsRunListeners: true,
  listenerScriptsStore: true,
  handlersEndWithMainFlow: true,
  asyncIsPerIteration: true,
  cyclesAddUp: true,
  indexesFromEnd: true,
  namesMayBePaths: true,
};

const SECOND_EDITION: Record<Dialect, Partial<Rules>> = {
  standard: { hasTransactions: true },
  camunda7: {
    hasTransactions: true,
    finishesBranchFirst: true,
    branchesTellOwnFlows: true,
    joinsAskOnArrival: true,
    joinsCountTokens: true,
    joinsWaitForAny: true,
    joinsSeeBoundaries: false,
    fullJoinsOpen: true,
    localsFollowToken: 'besideSiblings',
    catchesExceptions: true,
    failedStartRunsEndListeners: true,
    scriptsMayBeExpressions: true,
    flowListenersHaveEvents: false,
    processListenersSeeElements: true,
    cyclesAddUp: true,
    cyclesOutliveFailures: true,
    cyclesCountRepeats: true,
  },
  activiti: ACTIVITI_CORRECTIONS,
  flowable: {
    ...ACTIVITI_CORRECTIONS,
    throwsCarryOutputs: false,
    juelScriptsNeedCode: true,
    endListenersTakeTurns: true,
    eventSubProcessesArePlain: true,
    listenerErrorsSkipBoundaries: true,
    cancelRunsEndListeners: false,
  },
  camunda8: {
    countersAreOnlyForConditions: true,
    onlyGatewaysDecide: true,
    checksResultTypes: true,
    faultyEventsHoldActivity: true,
    uncaughtErrorIsIncident: true,
    publishesMessages: true,
    mapsAllAtOnce: true,
    storesDatesAsText: true,
    listenersAreJobs: true,
    failuresKeepVariables: true,
    signalsCarryInputs: true,
    escalationsCutOffThrows: true,
    conditionsWatchOwnNames: true,
    adHocRunsWhatIsChosen: true,
    callsNeedPlainStart: true,
    boundaryKeysReadOutside: true,
    handlersSeeOldLocals: false,
    cyclesAddUp: true,
  },
  spiff: {},
};

const THIRD_EDITION: Record<Dialect, Partial<Rules>> = {
  standard: {},
  camunda7: { usesFeelScala: true },
  activiti: {},
  flowable: {},
  camunda8: { usesFeelScala: true },
  spiff: {},
};

/** Camunda 7 went to GraalJS in 7.16, and in 7.24 to Spring's cron, which counts Monday as 1. Operaton began from there. */
function rulesOfCamundaVersion(definitions: XmlElement | undefined): Partial<Rules> {
  const version = attributeOf(definitions, 'modeler:executionPlatformVersion') ?? '';
  const minor =
    definitions && isOperatonFile(definitions) ? Infinity : Number(/^7\.(\d+)/.exec(version)?.[1]);
  return { runsGraalJs: minor >= 16, ...(minor >= 24 && { quartzWeekdays: false }) };
}

/** The rules of a dialect. A file's own `definitions` tell Flowable from Activiti, and one version from another. */
export function rulesFor(dialect: Dialect, definitions?: XmlElement, edition = CURRENT_EDITION): Rules {
  if (edition === 1) return FIRST_EDITION[dialect];
  const engine = dialect === 'activiti' && definitions && isFlowableFile(definitions) ? 'flowable' : dialect;
  const rules = {
    ...FIRST_EDITION[engine],
    ...SECOND_EDITION[engine],
    ...(edition > 2 && THIRD_EDITION[engine]),
    edition,
  };
  return engine === 'camunda7' ? { ...rules, ...rulesOfCamundaVersion(definitions) } : rules;
}
