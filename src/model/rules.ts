import type { CodeRules, LanguageName } from '../languages/language.ts';
import type { Calendar } from '../time/schedule.ts';

/** Where engines differ. Behaviours read these flags, never the name of a dialect. */
export interface Rules extends CodeRules {
  /** For an expression that neither declares a language nor shows one by its form. */
  expressionLanguage: LanguageName;
  scriptLanguage: LanguageName;
  /** What a script assigns at its top level becomes the variables. */
  scriptsStoreVariables: boolean;
  pythonStoresVariables: boolean;
  /** An unconditional flow out of an activity does not hold back its default flow. */
  defaultBesideUnconditional: boolean;
  /** `startQuantity` and `completionQuantity` count. The vendors' engines ignore them. */
  heedsQuantities: boolean;
  uncaughtErrorEndsPath: boolean;
  /** Compensation handlers are open at the same time, and the throw always waits for them. */
  compensatesAtOnce: boolean;
  /** A multi-instance activity is compensated as a whole, not once for each iteration. */
  compensatesLoopOnce: boolean;
  /** A compensation handler sees the local variables that its activity had as it completed. */
  handlersSeeOldLocals: boolean;
  /** Cancelling one iteration of a transaction compensates the others too. */
  cancelUndoesAllIterations: boolean;
  /** Error and escalation event sub-processes stay ready while an interrupting one runs. */
  handlersCatchSiblings: boolean;
  mapsOutputsOnCancel: boolean;
  /** A call activity with no mappings copies all variables in and out. */
  callCopiesVariables: boolean;
  /** It copies back only what the called process changed, so it does not undo the work of a parallel branch. */
  callReturnsChanges: boolean;
  /** Where an element has output mappings, only they let its results out. */
  outputsFilterResults: boolean;
  /** An iteration's output mapping stops at a variable of its own, such as one that an input mapping made. */
  iterationsKeepOutputs: boolean;
  /** End listeners run after the output mappings. */
  endListenersComeLast: boolean;
  /** A conditional event fires on each change that leaves it true, not only on turning true. */
  conditionsRefire: boolean;
  assignsBeforeCreate: boolean;
  deletesAfterComplete: boolean;
  quartzWeekdays: boolean;
  /** A rule task with no result variable writes each output column. */
  decisionsWriteColumns: boolean;
  /** But where its table can have many hits, it writes them as one list, named after the decision. */
  decisionsListHits: boolean;
  /** Multi-instance walks dictionaries, and given a count passes the index as the item. */
  loopsOverAnything: boolean;
  firstLoopCounter: number;
  /** How the counters of a multi-instance activity begin. Completion conditions understand both. */
  counterPrefix: 'nrOf' | 'numberOf';
  /** The counters are no variables, and `numberOfInstances` counts the iterations that have started. */
  countersAreOnlyForConditions: boolean;

  /** A branch runs to its next wait before its sibling starts. */
  finishesBranchFirst: boolean;
  /** After a split, the listeners of a flow run on its own branch, when that branch has its turn. */
  branchesTellOwnFlows: boolean;
  /** The engine tests an inclusive join only as a token arrives, so a run warns where anything else opened one. */
  joinsAskOnArrival: boolean;
  /** Two tokens on one flow count as two at a parallel join. */
  joinsCountTokens: boolean;
  /** An inclusive join waits for every token that can reach it, and then merges all that it holds. */
  joinsWaitForAny: boolean;
  /** An inclusive join waits for a token that could reach it only by a boundary event. */
  joinsSeeBoundaries: boolean;
  /** An inclusive join with as many tokens as inputs waits for no more. */
  fullJoinsOpen: boolean;
  /** Conditions on flows count only after a gateway. */
  onlyGatewaysDecide: boolean;
  /** When a variable that is set as local on a plain element goes on with its token. Else it is its scope's. */
  localsFollowToken: 'never' | 'always' | 'besideSiblings';
  /** With the transactions setting on, a fault rolls back. */
  hasTransactions: boolean;

  /** A result that is null or of the wrong type is an incident, and is never converted. */
  checksResultTypes: boolean;
  /** An activity does not begin its work while one of its events cannot subscribe. */
  faultyEventsHoldActivity: boolean;
  uncaughtErrorIsIncident: boolean;
  /** A message goes to every process that waits for it, and starts one instance at a time for each key. */
  publishesMessages: boolean;
  /** The mappings of an element are one expression, so fields of one object do not hide each other. */
  mapsAllAtOnce: boolean;
  storesDatesAsText: boolean;
  /** A listener answers as a job worker does, and cannot throw a BPMN error. */
  listenersAreJobs: boolean;
  /** What comes with a failure is local to the task, and what comes with an error goes to its catch. */
  failuresKeepVariables: boolean;
  signalsCarryInputs: boolean;
  /** A conditional event is tested once for each update, and only if a variable that it names has changed. */
  conditionsWatchOwnNames: boolean;
  /** An ad-hoc sub-process runs only what is chosen, each path in a scope of its own. */
  adHocRunsWhatIsChosen: boolean;
  callsNeedPlainStart: boolean;
  /** The correlation key of a boundary event is read in the scope round its activity. */
  boundaryKeysReadOutside: boolean;

  /** The `out` mappings of a call also run when an error or escalation leaves the called process. */
  throwsCarryOutputs: boolean;
  /** An error event whose code is the name of a Java class catches that exception. */
  catchesExceptions: boolean;
  /** The source or the resource of a script may be given by `${}`. */
  scriptsMayBeExpressions: boolean;
  /** The listeners of a flow go by their events: start, take, end. Else all hear `take`. */
  flowListenersHaveEvents: boolean;
  /** To the listeners of a process, `execution` is on the element that it starts or ends at. */
  processListenersSeeElements: boolean;
  /** A multi-instance activity runs its listeners for the whole, as well as for each iteration. */
  loopsRunListeners: boolean;
  /** An error from an execution listener passes the boundary events of its own element. */
  listenerErrorsSkipBoundaries: boolean;
  /** End listeners run after a start listener has thrown a BPMN error. */
  failedStartRunsEndListeners: boolean;
  /** An escalation that interrupts the event that throws it leaves that event uncompleted. */
  escalationsCutOffThrows: boolean;
  /** End listeners also run for an element that is cancelled. */
  cancelRunsEndListeners: boolean;
  /** What a listener's script assigns without declaring it becomes a variable. */
  listenerScriptsStore: boolean;
  /** A JUEL script with no `${}` in it is a fault, not text. */
  juelScriptsNeedCode: boolean;
  /** End listeners wait until the other tokens that are ready have made a move. */
  endListenersTakeTurns: boolean;
  /** An event sub-process has no boundary events, and one for an escalation never interrupts. */
  eventSubProcessesArePlain: boolean;
  /** Once only event sub-processes are left in a scope, no more of them start. */
  handlersEndWithMainFlow: boolean;
  /** `async` on a multi-instance activity is for each iteration, not for the whole. */
  asyncIsPerIteration: boolean;
  /** Each firing of a cycle is counted from the one before, so the 31st becomes the 28th for good. */
  cyclesAddUp: boolean;
  /** The next firing of a cycle does not wait for a failed one to be tried again. */
  cyclesOutliveFailures: boolean;
  /** `R2` with a start or an end date fires on that date and twice besides. */
  cyclesCountRepeats: boolean;
}

export function calendarFor(
  { quartzWeekdays, cyclesAddUp, cyclesCountRepeats }: Rules,
  timeZone: string,
): Calendar {
  return { timeZone, quartzWeekdays, cyclesAddUp, cyclesCountRepeats };
}
