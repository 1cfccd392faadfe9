import { expect, test } from 'vitest';
import { narrate } from '../runs/narrate.ts';
import { Run } from '../runs/run.ts';
import { bpmn, expectScenario, nodes, path, rehearse } from '../runs/testing/rehearse.ts';
import { MAX_WAITING_JOBS } from './limits.ts';
import { incidents } from './queries.ts';
import {
  after,
  boundary,
  catching,
  doing,
  element,
  end,
  error,
  extensions,
  job,
  timer,
  times,
} from './testing/elements.ts';
import { keyOf, started } from './testing/live.ts';

const go = { start: 'p' };
const failing = (more = {}) => ({
  transactions: true,
  dialect: 'camunda7',
  mocks: { pay: { fault: 'Bank down', ...more } },
});
const cycle = (text) =>
  extensions(`<camunda:failedJobRetryTimeCycle>${text}</camunda:failedJobRetryTimeCycle>`);
const pay = (attributes = '', body = '') =>
  element('serviceTask', 'pay', `camunda:class="Pay" ${attributes}`, body);
const order = (payment, first = nodes('userTask', 'approve')) =>
  bpmn(first + doing('note', "execution.setVariable('noted', true)") + payment + path('approve note pay'));
const rollbacksOf = ({ run }) => run.events.filter(({ type }) => type === 'rolledBack');

test('a fault undoes the command back to its wait, and the log says what was undone', async () => {
  const result = await expectScenario(
    order(pay()),
    [
      go,
      { complete: 'approve', variables: { by: 'lead' }, refused: true },
      {
        expect: {
          status: 'active',
          tasks: ['approve'],
          passed: { approve: 0, note: 0 },
          variables: { by: null, noted: null },
        },
      },
      { complete: 'approve' },
      { expect: { status: 'completed', passed: { note: 1 } } },
    ],
    failing({ times: 1 }),
  );
  expect(narrate(rollbacksOf(result)[0], result.run.deployment.model, 'UTC').text).toBe(
    'failed: Bank down. Rolled back: User task and Service task; the variables by and noted. The action has failed, and changed nothing.',
  );
});

test.each([
  ['by default', order(pay()), { transactions: undefined }],
  [
    'in Camunda 8',
    bpmn(nodes('userTask', 'approve') + job('pay') + path('approve pay')),
    { dialect: 'camunda8' },
  ],
])('nothing rolls back %s', (_, xml, options) =>
  expectScenario(xml, [go, { complete: 'approve' }, { expect: { status: 'incident', tasks: [] } }], {
    ...failing(),
    ...options,
  }),
);

test('a start that fails leaves no instance, and fails a scenario that does not expect it', async () => {
  const { error: refusal, run } = await rehearse(bpmn(pay()), [go], failing());
  expect(refusal).toBe('Step 1: It was rolled back, after a fault at "pay". Bank down');
  expect(run.state.instances.size).toBe(0);
});

test.each([
  ['', [0, 0, 0]],
  [cycle('R3/PT5M'), [0, 5, 10]],
  [cycle('PT5M'), [0, 5]],
  [cycle('PT1M, PT10M,PT30M'), [0, 1, 11, 41]],
  [cycle('R${tries}/PT2M'), [0, 2]],
  [cycle('soon'), [0, 0, 0]],
])('with the cycle %s a job is tried at the minutes %j, and is then an incident', async (body, minutes) => {
  const result = await expectScenario(
    order(pay('camunda:asyncBefore="true"', body)),
    [
      { start: 'p', variables: { tries: 2 } },
      { complete: 'approve' },
      { advance: 'P1D' },
      { expect: { status: 'incident', variables: { noted: true } } },
    ],
    failing(),
  );
  expect(rollbacksOf(result).map(({ time }) => (time - result.run.options.clock) / 60_000)).toEqual(minutes);
});

test.each([
  ['a timer', catching('approve', after('PT1H'))],
  ['the end of an element', element('task', 'approve', 'camunda:asyncAfter="true"')],
  ['an external task', element('serviceTask', 'approve', 'camunda:type="external" camunda:topic="a"')],
])('the incident of a job stays at %s, and a retry has one more try', async (_, first) => {
  const result = await expectScenario(
    order(pay(), first),
    [
      go,
      { advance: 'PT1H' },
      { retry: 'pay' },
      { expect: { status: 'incident', waiting: ['approve'], variables: { noted: null } } },
      { retry: 'approve' },
      { expect: { status: 'completed', passed: { approve: 1, note: 1 } } },
    ],
    failing({ times: 4 }),
  );
  expect(rollbacksOf(result)).toHaveLength(4);
});

test('each iteration can be a job of its own, so that one fails and the others stand', () =>
  expectScenario(
    bpmn(pay('', times(3).replace('isSequential', 'camunda:asyncBefore="true" isSequential'))),
    [go, { expect: { status: 'incident', passed: { pay: 2 } } }],
    { transactions: true, mocks: { pay: { script: 'if (loopCounter === 1) throw new Error("No")' } } },
  ));

test.each([
  ['camunda:asyncBefore="true"', nodes('task', 'approve'), [{ skip: 'pay' }]],
  ['', element('task', 'approve', 'camunda:asyncBefore="true"'), [{ skip: 'approve' }, { skip: 'pay' }]],
])('a failed job can be skipped: %s', (attributes, first, skips) =>
  expectScenario(
    order(pay(attributes), first),
    [go, ...skips, { expect: { status: 'completed' } }],
    failing(),
  ),
);

test('a BPMN error that is caught is no fault, and one that Flowable does not catch is', async () => {
  const options = { transactions: true, mocks: { pay: { error: 'NO' } } };
  await expectScenario(
    bpmn(pay() + boundary('caught', 'pay', error())),
    [go, { expect: { passed: { caught: 1 } } }],
    options,
  );
  await expectScenario(bpmn(end('raise', error('NO'))), [{ ...go, refused: true }], {
    ...options,
    dialect: 'flowable',
  });
});

test('what only Rehearsal cannot run is an incident in place', () =>
  expectScenario(
    bpmn(element('scriptTask', 't', 'scriptFormat="ruby"', '<script>1</script>')),
    [go, { expect: { status: 'incident' } }],
    {
      transactions: true,
    },
  ));

test('a request waits for the open transaction, which can be stored and still rolls back', async () => {
  const { run, waitAt } = await started(order(pay()), {}, failing());
  run.dispatch({ type: 'complete', wait: waitAt('approve').id });
  run.step();
  expect(run.dispatch({ type: 'start', node: keyOf('p') }).reason).toContain('A transaction is under way');
  const restored = Run.restore(run.deployment, JSON.parse(JSON.stringify(run.toHistory())));
  restored.runToRest();
  expect(restored.trace).toEqual([]);
  restored.seek(restored.position - 1);
  expect(restored.trace).toEqual(['approve', 'note']);
});

test('too many waiting jobs are refused', async () => {
  const loop = times(MAX_WAITING_JOBS + 1).replace('isSequential', 'camunda:asyncBefore="true" isSequential');
  const { run } = await rehearse(
    bpmn(element('task', 't', '', loop)),
    [{ ...go, moves: MAX_WAITING_JOBS + 2 }],
    { transactions: true },
  );
  expect(incidents(run.state)[0].incident.message).toContain('limit with transactions on');
});

test.each([
  ['camunda7', 2],
  ['flowable', 0],
])(
  'in %s, a cycle whose first firing has failed has fired %i times before that is tried again',
  (dialect, count) =>
    expectScenario(
      bpmn(
        nodes('userTask', 'wait') +
          boundary('tick', 'wait', cycle('R2/PT1H') + timer('timeCycle', 'R3/PT1M'), false) +
          pay() +
          path('tick pay'),
      ),
      [
        go,
        { advance: 'PT30M' },
        { expect: { passed: { pay: count } } },
        { advance: 'PT1H' },
        { expect: { passed: { pay: 3 } } },
      ],
      { ...failing({ times: 1 }), dialect },
    ),
);
