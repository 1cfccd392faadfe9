import { describe, expect, it } from 'vitest';
import { bpmn, expectScenario, rehearse } from '../testing/rehearse.ts';
import { ORDER_MODEL } from './testing/order-model.ts';
import { actionsIn, savedTest } from './testing/recording.ts';

const START = { start: 'order', variables: { number: 'A-1' } };
const PAID = { message: 'paid', correlationKey: 'A-1', timeToLive: 'PT1H', messageId: 'm1' };
const PACK_WAITS = { mocks: { pack: { wait: true } } };

describe('a published message', () => {
  it.each([
    ['PT59M', 1],
    ['PT61M', 0],
  ])('is buffered for its time to live: after %s', async (advance, payment) => {
    await expectScenario(ORDER_MODEL, [PAID, { advance }, START, { expect: { passed: { payment } } }]);
  });

  it.each([undefined, true])('is turned away while its id is buffered, with refused %s', async (refused) => {
    const steps = [PAID, { ...PAID, refused }, START, START, { expect: { passed: { payment: 1 } } }];
    await expectScenario(ORDER_MODEL, steps);
  });

  it('keeps the time in its test that it took to expire', async () => {
    const steps = [PAID, { advance: 'PT2H' }, START];
    expect(actionsIn(await savedTest(ORDER_MODEL, steps))).toEqual(steps);
  });
});

describe('a job that fails', () => {
  const afterFailing = (failure, expectation) =>
    expectScenario(
      ORDER_MODEL,
      [PAID, START, { fail: 'pack', ...failure }, { expect: expectation }],
      PACK_WAITS,
    );

  it('waits on while it has retries', () =>
    afterFailing({ retries: 1 }, { waiting: ['pack'], incidents: [] }));

  it('is an incident with none', () =>
    afterFailing(
      { retries: 0, errorMessage: 'No boxes' },
      { incidents: [{ element: 'pack', message: 'No boxes' }] },
    ));

  it('gives its variables with a BPMN error', () =>
    afterFailing(
      { errorCode: 'OUT', variables: { left: 0 } },
      { passed: { soldOut: 1 }, variables: { left: 0 } },
    ));

  it('is recorded with its message and its retries, in a test that passes', async () => {
    const steps = [
      PAID,
      START,
      { fail: 'pack', retries: 1, variables: { shelf: 4 } },
      { fail: 'pack', retries: 0 },
      { retry: 'pack' },
      { complete: 'pack' },
    ];
    expect(actionsIn(await savedTest(ORDER_MODEL, steps, PACK_WAITS))).toEqual(steps);
  });
});

it('names the settings that are not rehearsed, and passes all the same', async () => {
  const result = await rehearse(bpmn('<userTask id="a" flowable:someSetting="1"/>'), [{ start: 'p' }]);
  expect(result).toMatchObject({ ok: true, notRehearsed: [{ element: 'a', what: 'flowable:someSetting' }] });
});
