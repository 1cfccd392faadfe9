import { expect, test } from 'vitest';
import { Languages } from '../../../languages/languages.ts';
import { rulesFor } from '../../../model/editions.ts';
import { trialContext } from './trial-context.ts';

const process = { id: 'p', kind: 'process', name: '', rules: rulesFor('camunda7') };

test.each([
  ['groovy', 'execution.processEngineServices.runtimeService.signalEventReceived("go")'],
  ['javascript', 'execution.getProcessEngineServices().getRuntimeService()'],
  ['juel', '${runtimeService.signalEventReceived("go")}'],
])("trying %s says that the engine's services need a run", async (language, source) => {
  const languages = new Languages();
  await languages.load([language]);
  const program = languages.compile({ language, source, mode: 'script' });
  expect(() => program(trialContext({}, 'UTC', process))).toThrow('work only in a run');
});
