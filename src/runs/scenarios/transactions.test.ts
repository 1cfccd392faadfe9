import { describe, expect, it } from 'vitest';
import { bpmn, expectScenario, nodes, path, rehearse } from '../testing/rehearse.ts';
import { claimModel, START, START_WITHOUT_LEDGER } from './testing/claim-model.ts';
import { actionsIn, expectationsIn, savedTest } from './testing/recording.ts';

const bankIsDown = (times?) => ({ transactions: true, mocks: { pay: { fault: 'The bank is down', times } } });
const TO_SIGN = [START, { complete: 'review' }];
const REFUSED = { complete: 'sign', refused: true };

describe('a step that is rolled back', () => {
  it('ends the run, unless it says that it is refused', async () => {
    const { error } = await rehearse(claimModel(), [...TO_SIGN, { complete: 'sign' }], bankIsDown());
    expect(error).toMatch(/^Step 3: It was rolled back, after a fault at "pay".*The bank is down/);
  });

  it('leaves nothing but its mail and its calls', async () => {
    const left = { tasks: ['sign'], passed: { sign: 0, tell: 0 }, mailCount: 2, callCounts: { pay: 2 } };
    const { trace } = await expectScenario(
      claimModel(),
      [...TO_SIGN, REFUSED, REFUSED, { expect: left }],
      bankIsDown(),
    );
    expect(trace).toEqual(['review']);
  });

  it('is recorded as refused, in a test that passes', async () => {
    const steps = [...TO_SIGN, REFUSED, { complete: 'sign' }];
    const test = await savedTest(claimModel(), steps, bankIsDown(1));
    expect(test).toMatchObject(bankIsDown(1));
    expect(actionsIn(test)).toEqual(steps);
    expect(expectationsIn(test).slice(-2)).toMatchObject([
      { tasks: ['sign'], passed: { tell: 0 }, mailCount: 1, callCounts: { pay: 1 } },
      { status: 'completed', passed: { tell: 1 }, mailCount: 2, callCounts: { pay: 2 } },
    ]);
  });
});

it('is an error when a step that should be refused is done', async () => {
  const { error } = await rehearse(claimModel(), [...TO_SIGN, REFUSED]);
  expect(error).toBe('Step 3: It should have been refused, but it was done.');
});

it('makes an incident of a fault when transactions are off', async () => {
  const steps = [...TO_SIGN, { complete: 'sign' }, { expect: { incidents: [{ element: 'pay' }] } }];
  await expectScenario(claimModel(), steps, { ...bankIsDown(), transactions: false });
});

it.each(['booking', 'book'])(
  'finds the incident of a job by its own element or the one at fault: %s',
  async (retry) => {
    const steps = [START_WITHOUT_LEDGER, { complete: 'review' }, { complete: 'sign' }];
    const mended = [{ retry, variables: { ledger: 'A' } }, { expect: { status: 'completed' } }];
    await expectScenario(claimModel(), [...steps, ...mended], { transactions: true });
  },
);

it('records a job that is retried on its cycle, without the time that the user took', async () => {
  const xml = bpmn(
    `${nodes('userTask', 'a')}<serviceTask id="pay" camunda:class="Pay" camunda:asyncBefore="true"><extensionElements>
      <camunda:failedJobRetryTimeCycle>R5/PT5M</camunda:failedJobRetryTimeCycle>
    </extensionElements></serviceTask>${path('a pay')}`,
  );
  const steps = [{ start: 'p' }, { advance: 'PT3S' }, { complete: 'a' }, { advance: 'PT11M' }];
  const test = await savedTest(xml, steps, bankIsDown(2));
  expect(actionsIn(test)).toEqual([{ start: 'p' }, { complete: 'a' }, { advance: 'PT10M' }]);
  expect(expectationsIn(test).at(-1)).toMatchObject({ status: 'completed', callCounts: { pay: 3 } });
});
