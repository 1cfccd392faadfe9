import { describe, expect, it } from 'vitest';
import { bpmn, expectScenario, nodes, path, rehearse } from '../testing/rehearse.ts';
import { claimModel, START, START_WITHOUT_LEDGER } from './testing/claim-model.ts';
import { warningsOf } from './unknown-ids.ts';
import { faultsOf } from './wording.ts';

const TO_THE_END = [START, { complete: 'review' }, { complete: 'sign' }];
const TO_AN_INCIDENT = TO_THE_END.with(0, START_WITHOUT_LEDGER);

async function faultsAfter(actions, expectation, xml = claimModel()) {
  const steps = [...actions, { expect: expectation }];
  const result = await rehearse(xml, steps);
  return faultsOf({ steps }, result).map(({ text }) => text.replace(/^Step \d+: expected /, ''));
}

describe('a detail that does not hold is put into words', () => {
  it.each([
    [{ priority: 10, name: 'Review 900' }, 'the priority of the task at "review" to be 10, but found 80.'],
    [
      { candidateUsers: ['ann'] },
      'the candidate users of the task at "review" to be ["ann"], but found ["ann","bo"].',
    ],
    [{ dueDate: 'P3D' }, 'the due date of the task at "review" to be "P3D", but found "P2D".'],
    [
      { dueDate: null },
      'the due date of the task at "review" to be null, but found "2030-01-03T00:00:00.000Z".',
    ],
    [{ owner: 'ann' }, 'the owner of the task at "review" to be "ann", but found null.'],
    [[], 'the number of open tasks at "review" to be 0, but found 1.'],
    [[{}, {}], 'the number of open tasks at "review" to be at least 2, but found 1.'],
  ])('of a task: %j', async (review, words) => {
    expect(await faultsAfter([START], { taskDetails: { review } })).toEqual([words]);
  });

  it.each([
    [
      { locals: { review: { limit: null } } },
      'the number of open scopes at "review" to be at least 1, but found 0.',
    ],
    [
      { called: { check: { sum: 1 } } },
      'the variable "sum" of the instance called at "check" to be 1, but found 900.',
    ],
    [{ calls: { pay: { sum: 1 } } }, 'the field "sum" of the request at "pay" to be 1, but found 900.'],
    [{ callCounts: { pay: 2 } }, 'callCounts.pay to be 2, but it was 1.'],
    [{ mail: [{ subject: 'Bill' }] }, 'the subject of the mail to contain "Bill", but found "Claim of 900".'],
    [{ mail: [{ element: 'pay' }] }, 'the element of the mail to be "pay", but found "tell".'],
    [{ mail: [] }, 'the number of mails to be 0, but found 1.'],
    [{ mailCount: 2 }, 'mailCount to be 2, but it was 1.'],
    [{ incidents: [{ element: 'pay' }] }, 'the open incidents to be one at "pay", but found none.'],
  ])('after the end: %j', async (expectation, words) => {
    expect(await faultsAfter(TO_THE_END, expectation)).toEqual([words]);
  });

  it('of a scope, which does not have the variables round it', async () => {
    expect(await faultsAfter([START], { locals: { review: { amount: 900, limit: 1800 } } })).toEqual([
      'the local variable "amount" at "review" to be 900, but found null.',
    ]);
  });
});

it('reads a date with no offset in the time zone of the run', async () => {
  const steps = [START, { expect: { taskDetails: { review: { followUpDate: '2040-05-01T17:00' } } } }];
  expect((await rehearse(claimModel(), steps, { timeZone: 'Asia/Tokyo' })).ok).toBe(true);
  expect((await rehearse(claimModel(), steps)).ok).toBe(false);
});

it("knows a Flowable task's owner", async () => {
  const steps = [{ start: 'p' }, { expect: { taskDetails: { a: { owner: 'ann' } } } }];
  await expectScenario(bpmn('<userTask id="a" flowable:owner="ann"/>'), steps);
});

describe('several at one element', () => {
  const EACH = bpmn(`<userTask id="a">
    <multiInstanceLoopCharacteristics camunda:collection="items" camunda:elementVariable="item"/></userTask>`);
  const faultsOfEach = (a) =>
    faultsAfter([{ start: 'p', variables: { items: ['x', 'y', 'y'] } }], { locals: { a } }, EACH);

  it('are paired in any order, even where a vague entry could take the place of an exact one', async () => {
    expect(await faultsOfEach([{ loopCounter: 2 }, { item: 'x' }, { item: 'y' }])).toEqual([]);
  });

  it('each fit one entry only', async () => {
    expect(await faultsOfEach([{ item: 'x' }, { item: 'x' }])).toEqual([
      'the local variable "item" at "a" to be "x", but found "y".',
    ]);
  });

  it('are told from the one that is nearest', async () => {
    expect(await faultsOfEach({ item: 'x', loopCounter: 0, note: 'late' })).toEqual([
      'the local variable "note" at "a" to be "late", but found null.',
    ]);
  });
});

describe('incidents', () => {
  const AT_BOOK = { expect: { incidents: [{ element: 'book', message: 'ledger' }] } };

  it.each([false, true])('are at the element at fault, with transactions %s', async (transactions) => {
    const { steps } = await expectScenario(claimModel(), [...TO_AN_INCIDENT, AT_BOOK], { transactions });
    expect(steps.at(-1).incidents).toEqual([{ element: 'book', message: expect.stringContaining('ledger') }]);
  });

  it.each([[[]], [[{ element: 'book', message: 'account' }]], [[{ element: 'book' }, { element: 'book' }]]])(
    'are exactly those that are open: not %j',
    async (incidents) => {
      const [fault] = await faultsAfter(TO_AN_INCIDENT, { incidents });
      expect(fault).toMatch(/^the open incidents to be .*, but found one at "book" with ".*ledger/);
    },
  );

  it('fail a run that ends on another than was last expected', async () => {
    const broken = (id) => `<serviceTask id="${id}" camunda:expression="\${absent}"/>`;
    const steps = [{ start: 'p' }, { expect: { incidents: [{ element: 'a' }] } }, { skip: 'a' }];
    const result = await rehearse(bpmn(broken('a') + broken('b') + path('a b')), steps);
    expect(result).toMatchObject({ ok: false, failures: [], incidents: [expect.stringMatching(/^b: /)] });
  });
});

it('forgets an instance whose call was rolled back', async () => {
  const xml = bpmn(
    `${nodes('userTask', 'a')}<callActivity id="call" calledElement="child"/><serviceTask id="s"/>${path('a call s')}`,
    `<process id="child">${nodes('task', 'inner')}</process>`,
  );
  const steps = [{ start: 'p' }, { complete: 'a', refused: true }, { expect: { called: { call: [] } } }];
  await expectScenario(xml, steps, {
    dialect: 'camunda7',
    transactions: true,
    mocks: { s: { fault: 'Down' } },
  });
});

describe('a misspelt id', () => {
  const warningsFor = async (step) => {
    const { run } = await expectScenario(claimModel(), [START, step]);
    return warningsOf({ steps: [step] }, run.deployment.model);
  };

  it.each(['taskDetails', 'locals', 'called', 'calls'])('under %s fails, or is warned of', async (key) => {
    expect(await faultsAfter([START], { [key]: { reveiw: {} } })).toHaveLength(1);
    expect(await warningsFor({ expect: { [key]: { reveiw: [], pay: [] } } })).toEqual([
      expect.stringContaining('no element "reveiw"'),
    ]);
  });

  it.each([{ expect: { callCounts: { reveiw: 0 } } }, { complete: 'reveiw', refused: true }])(
    'is warned of in %j',
    async (step) => expect(await warningsFor(step)).toEqual([expect.stringContaining('no element "reveiw"')]),
  );
});
