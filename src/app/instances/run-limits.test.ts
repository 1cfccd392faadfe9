import { expect, test } from 'vitest';
import { deployStored } from '../../runs/deploy.ts';
import { Run } from '../../runs/run.ts';
import { readRunFile } from '../../storage/files/run-file.ts';
import { storedFixture } from '../../storage/testing/fixtures.ts';
import { refuseCommandsAtLimit } from './run-limits.ts';

test('a run takes commands up to its limit of steps', async () => {
  const stored = readRunFile(storedFixture('run-v1.json').toString()).run;
  const run = Run.restore(await deployStored(stored), { ...stored.history, position: 499_999 });
  refuseCommandsAtLimit(run);
  const advance = () => run.dispatch({ type: 'advance', to: run.state.clock + 1 });
  expect(advance().ok).toBe(true);
  expect(advance().reason).toContain('limit of 500,000 steps');
});
