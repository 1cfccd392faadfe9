import type { CallAnswer, CallRecord } from '../engine/events.ts';
import { incidentOf } from '../engine/faults.ts';
import type { ServiceCall, ServiceOutcome, Services } from '../engine/runtime.ts';
import { BpmnError } from '../languages/errors.ts';
import { isFirstEdition, type Code } from '../languages/language.ts';
import type { Languages } from '../languages/languages.ts';
import type { Variables } from '../languages/values.ts';
import type { Implementation, Model } from '../model/graph.ts';
import { filesOfKind, type ProjectFile } from '../model/project-files.ts';
import { isPipelineDelegate } from '../model/read/pipeline-text.ts';
import { performAndRoute } from './answers.ts';
import { performHostTask } from './host-tasks.ts';
import { sendMail } from './mail-task.ts';
import { performMock } from './mocks.ts';
import type { Pipelines } from './pipelines/index.ts';
import { createPi } from './pipelines/pi.ts';
import { PropertyStore, PUT_PROPERTY_MESSAGE } from './pipelines/property-store.ts';
import { callKindOf, describeFields, fieldsOf, payloadLanguageOf } from './requests.ts';
import { listenerScriptOf, runListenerScript } from './script-listeners.ts';
import { runServiceFile, serviceFileNames, serviceNameOf } from './service-files.ts';
import type { TaskType } from './task-type.ts';
import { implementationsIn, isMailTask, usesOf } from './uses.ts';

export interface ServiceProject {
  files: readonly ProjectFile[];
  model: Model;
  languages: Languages;
  taskTypes: readonly TaskType[];
}

interface Providers {
  scripts: ReadonlyMap<string, Code>;
  listenerScripts: ReadonlyMap<Implementation, Code>;
  taskTypes: readonly TaskType[];
  pipelines: Pipelines | undefined;
}

/** Does the work, routes its answer, and records the call with whatever came of it. */
function answerWith(
  call: ServiceCall,
  outcome: CallRecord['outcome'],
  fields: Variables,
  work: () => ServiceOutcome,
): ServiceOutcome {
  const { implementation } = call;
  const request = { ...call.inputs, ...fields };
  const record = (answer: CallAnswer): void =>
    call.record({ kind: callKindOf(implementation), name: implementation.name, outcome, request, answer });
  try {
    const given = performAndRoute(call, request, work);
    record({ ...given, variables: call.written() });
    return given;
  } catch (error) {
    if (error instanceof BpmnError) record({ error: error.code, variables: call.written() });
    else record({ fault: incidentOf(error).message });
    throw error;
  }
}

function perform(call: ServiceCall, providers: Providers): ServiceOutcome {
  const { scripts, listenerScripts, taskTypes, pipelines } = providers;
  const { mock, implementation } = call;
  // Camunda 7 runs a connector's inputs in the engine, so they fail there whatever stands in for the call.
  const runsInputs = implementation.connector?.outputs && !isFirstEdition(call.context);
  const requestOf = runsInputs ? fieldsOf : describeFields;
  if (mock) return answerWith(call, 'mocked', requestOf(call), () => performMock(call, mock));
  for (const fileName of serviceFileNames(implementation)) {
    const code = scripts.get(fileName);
    if (!code) continue;
    const fields = fieldsOf(call);
    return answerWith(call, 'done', fields, () => ({
      result: runServiceFile(call, fileName, code, { ...fields, fields }),
    }));
  }
  const taskType = taskTypes.find(({ type }) => type === serviceNameOf(implementation));
  if (taskType?.perform) {
    const fields = fieldsOf(call);
    return answerWith(call, 'done', fields, () => performHostTask(call, taskType, fields));
  }
  const listenerScript = listenerScripts.get(implementation);
  if (listenerScript) return runListenerScript(call, listenerScript);
  const piped = isPipelineDelegate(implementation.name) ? pipelines?.run(call) : undefined;
  if (piped) return piped;
  if (isMailTask(implementation)) return sendMail(call);
  if (implementation.kind === 'none' && call.node.kind !== 'serviceTask') return {};
  return answerWith(call, 'notImplemented', requestOf(call), () => ({}));
}

export async function loadServices(project: ServiceProject): Promise<Services> {
  const { files, model, languages, taskTypes } = project;
  const scripts = new Map<string, Code>(
    filesOfKind(files, 'service').map(({ name, text }) => [
      name.slice(name.lastIndexOf('/') + 1),
      { language: 'javascript', source: text, mode: 'script', isRehearsalsOwn: true },
    ]),
  );
  if (scripts.size > 0) await languages.load(['javascript']);
  const listenerScripts = new Map<Implementation, Code>();
  const implementations = implementationsIn(model);
  for (const implementation of implementations) {
    const code = listenerScriptOf(implementation);
    if (code) listenerScripts.set(implementation, code);
  }
  await languages.load([
    ...[...listenerScripts.values()].map(({ language }) => language),
    ...implementations.flatMap((each) => payloadLanguageOf(each) ?? []),
  ]);
  const uses = usesOf(model, files);
  const pipelines = uses.pipelines
    ? await (await import('./pipelines/index.ts')).loadPipelines(project)
    : undefined;
  const providers = { scripts, listenerScripts, taskTypes, pipelines };
  return {
    uses,
    perform: (call) => perform(call, providers),
    receive(message, variables, access) {
      if (message !== PUT_PROPERTY_MESSAGE || !pipelines) return false;
      pipelines.putProperty(access, variables);
      return true;
    },
    hostObject: (name, context, data) =>
      name === 'pi' ? createPi(context, new PropertyStore(data)) : undefined,
  };
}
