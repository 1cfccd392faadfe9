import { describe, expect, it } from 'vitest';
import { bpmn, nodes, path } from '../testing/models.ts';
import { claimModel, START, START_WITHOUT_LEDGER } from './testing/claim-model.ts';
import { actionsIn, expectationsIn, savedTest } from './testing/recording.ts';

const THINK = { advance: 'PT7.5S' };

function detailsIn(test) {
  return expectationsIn(test).map(
    ({ status: _s, instances: _i, tasks: _t, waiting: _w, passed: _p, variables: _v, ...details }) => details,
  );
}

it('records at each point what is new or has changed', async () => {
  const test = await savedTest(claimModel(), [
    START_WITHOUT_LEDGER,
    { update: 'review', task: { priority: 5, followUpDate: null } },
    { set: { limit: 7 }, scope: 'review' },
    { complete: 'review' },
    { complete: 'sign', variables: { signed: true } },
    { retry: 'book', variables: { ledger: 'A' } },
    { start: 'audit' },
  ]);
  const review = {
    name: 'Review 900',
    candidateUsers: ['ann', 'bo'],
    candidateGroups: ['claims'],
    priority: 80,
    dueDate: 'P2D',
    followUpDate: '2040-05-01T08:00:00.000Z',
  };
  const mail = {
    element: 'tell',
    from: 'desk@example.org',
    to: ['cy@example.org', 'audit@example.org'],
    subject: 'Claim of 900',
    text: 'We will pay 900 soon.',
  };
  expect(detailsIn(test)).toEqual([
    { taskDetails: { review }, locals: { review: { limit: 1800 } } },
    { taskDetails: { review: { priority: 5, followUpDate: null } } },
    { locals: { review: { limit: 7 } } },
    { called: { check: { sum: 900 } } },
    {
      incidents: [{ element: 'book' }],
      called: { check: { signed: true } },
      calls: { pay: { sum: 900, currency: 'EUR' } },
      mail: [mail],
      mailCount: 1,
    },
    { incidents: [] },
    {},
  ]);
});

it('keeps what was new when only time has passed since', async () => {
  const test = await savedTest(claimModel(), [START, { complete: 'review' }, { complete: 'sign' }, THINK]);
  expect(expectationsIn(test).at(-1)).toMatchObject({ status: 'completed', mailCount: 1 });
});

it('makes a passing test of a run that ends on an incident in another instance', async () => {
  const steps = [START_WITHOUT_LEDGER, { complete: 'review' }, { complete: 'sign' }, { start: 'audit' }];
  const last = expectationsIn(await savedTest(claimModel(), steps)).at(-1);
  expect(last).toMatchObject({ status: 'active', incidents: [{ element: 'book' }] });
});

it('does not record a name that is only the label', async () => {
  const test = await savedTest(bpmn('<userTask id="a" name="Check the&#10;papers "/>'), [{ start: 'p' }]);
  expect(detailsIn(test)).toEqual([{}]);
});

it('records only the first of very many at one element', async () => {
  const xml = bpmn(`<userTask id="a"><multiInstanceLoopCharacteristics>
    <loopCardinality>200</loopCardinality></multiInstanceLoopCharacteristics></userTask>`);
  const [{ locals }] = expectationsIn(await savedTest(xml, [{ start: 'p' }]));
  expect(locals.a).toHaveLength(10);
});

describe('a due date', () => {
  it.each([
    ['P2D', 'P2D'],
    ['PT90M', 'PT1H30M'],
    ['${dateTime().plusDays(3).toDate()}', 'P3D'],
    ['2040-01-01T00:00:00Z', '2040-01-01T00:00:00.000Z'],
  ])('of %s keeps neither the clock nor the time that the user took', async (given, recorded) => {
    const xml = bpmn(`${nodes('userTask', 'a')}<userTask id="b" camunda:dueDate="${given}"/>${path('a b')}`);
    const steps = [{ start: 'p' }, THINK, { complete: 'a' }, THINK];
    // The clocks go forward there within two days.
    const test = await savedTest(xml, steps, { timeZone: 'Europe/Berlin' });
    expect(Object.keys(test)).toEqual(['scenario', 'files', 'steps']);
    expect(actionsIn(test)).toEqual([{ start: 'p' }, { complete: 'a' }]);
    expect(expectationsIn(test).at(-1).taskDetails).toEqual({ b: { dueDate: recorded } });
  });
});
