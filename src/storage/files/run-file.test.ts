import { expect, test } from 'vitest';
import { deployStored } from '../../runs/deploy.ts';
import { Run } from '../../runs/run.ts';
import { storedFixture } from '../testing/fixtures.ts';
import { readRunFile, decodeRunFile } from './run-file.ts';

const VERSION_1 = storedFixture('run-v1.json').toString();

test('a run file of version 1 goes on from its snapshot', async () => {
  const stored = readRunFile(VERSION_1).run;
  const run = Run.restore(await deployStored(stored), stored.history);
  const task = [...run.state.waits.values()].find(({ node }) => node.id === 'review');
  expect(run.dispatch({ type: 'complete', wait: task.id }).ok).toBe(true);
  run.runToRest();
  expect([...run.state.instances.values()]).toMatchObject([
    { businessKey: null, status: 'completed' },
    { businessKey: 'LR-7', status: 'completed' },
  ]);
});

test('it is known by its content, however an editor has saved it', () => {
  const saved = Buffer.from(`\ufeff${JSON.stringify(JSON.parse(VERSION_1), null, '\t')}`, 'utf16le');
  expect(readRunFile(decodeRunFile(saved).text)).toEqual(readRunFile(VERSION_1));
  expect(decodeRunFile('{"format":"other"}')).toBeNull();
});

test.each([
  ['newer Rehearsal (format 2', (file) => (file.version = 2)],
  ['newer Rehearsal', ({ run }) => (run.history = { snapshot: { version: 3 } })],
  ['"project"', (file) => delete file.project],
  ['"run.files"', ({ run }) => (run.files[0].text = 5)],
  ['"run.playback"', ({ run }) => (run.playback.clockRate = 0)],
  ['"run.history"', ({ run }) => (run.history.futures = [{}])],
  ['"run.history"', ({ run }) => (run.history.snapshot.settings.timeZone = 'Nowhere')],
])('a refusal says %s', (cause, change) => {
  const file = JSON.parse(VERSION_1);
  change(file);
  expect(() => readRunFile(JSON.stringify(file))).toThrow(cause);
});
