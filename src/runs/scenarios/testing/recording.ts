import { expect } from 'vitest';
import { rehearse } from '../../testing/rehearse.ts';
import { formatScenario } from '../format.ts';
import { parseScenario } from '../parse.ts';
import { playScenario } from '../play.ts';
import { recordTest } from '../record.ts';

/** Does the steps as a user would, saves the run as a test, and asserts that its file passes. */
export async function savedTest(xml, steps, options = {}) {
  const { run, error } = await rehearse(xml, steps, {
    clock: '2026-03-27T10:11:12.345Z',
    seed: 99,
    ...options,
  });
  expect(error).toBeNull();
  const test = parseScenario(formatScenario(recordTest(run, [], null)));
  expect(playScenario(test, run.deployment)).toMatchObject({ ok: true, error: null, failures: [] });
  return test;
}

export const expectationsIn = ({ steps }) => steps.flatMap((step) => step.expect ?? []);
export const actionsIn = ({ steps }) => steps.filter((step) => !step.expect);
