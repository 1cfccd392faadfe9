import { expect, test } from 'vitest';
import { bpmn, expectScenario, flow, nodes, path, rehearse } from '../runs/testing/rehearse.ts';
import { incidents } from './queries.ts';
import {
  after,
  boundary,
  catching,
  element,
  end,
  error,
  escalation,
  extensions,
  job,
  message,
  multiInstance,
  signal,
  subProcess,
  throwing,
  timer,
} from './testing/elements.ts';

const CAMUNDA_8 = { dialect: 'camunda8' };
const go = (variables = {}) => ({ start: 'p', variables });
const userTask = (settings) => element('userTask', 't', '', extensions(settings));
const keyed = (key, name = 'paid') =>
  element('message', 'm', `name="${name}"`, extensions(`<zeebe:subscription correlationKey="${key}"/>`));
const escalationWith = (code) => `<escalation id="e" escalationCode="${code}"/>`;

test.each([
  [
    'a condition',
    nodes('exclusiveGateway', 't') + nodes('task', 'a') + flow('t', 'a', '=x'),
    '',
    'yes',
    true,
  ],
  ['a correlation key', catching('t', message('m')), keyed('=x'), [1], 'A-1'],
  ['a message name', catching('t', message('m')), keyed('=1', '=x'), 5, 'paid'],
  ['a signal name', throwing('t', signal('s')), '<signal id="s" name="=x"/>', 5, 'go'],
  ['an escalation code', throwing('t', escalation('e')), escalationWith('=x'), 5, 'LATE'],
  [
    'a job type',
    element('serviceTask', 't', '', extensions('<zeebe:taskDefinition type="=x"/>')),
    '',
    '',
    'pay',
  ],
  ['a number of retries', job('t', '', 'retries="=x"'), '', '3', 3],
  ['an assignee', userTask('<zeebe:assignmentDefinition assignee="=x"/>'), '', ['clerk'], 'clerk'],
  [
    'candidate groups',
    userTask('<zeebe:assignmentDefinition candidateGroups="=x"/>'),
    '',
    'sales',
    ['sales'],
  ],
  ['a priority', userTask('<zeebe:priorityDefinition priority="=x"/>'), '', 101, 100],
  ['a timer date', catching('t', timer('timeDate', '=x')), '', '2031-01-01', '2031-01-01T00:00:00Z'],
  [
    'a collection',
    element(
      'task',
      't',
      '',
      multiInstance('', extensions('<zeebe:loopCharacteristics inputCollection="=x"/>')),
    ),
    '',
    'x',
    [],
  ],
  [
    'a process id',
    element('callActivity', 't', '', extensions('<zeebe:calledElement processId="=x"/>')),
    '<process id="1"/>',
    1,
    '1',
  ],
])(
  '%s that is unset or of the wrong type is an incident, until it is mended',
  async (_, body, roots, wrong, right) => {
    const steps = [go(), { retry: 't', variables: { x: wrong } }, { retry: 't', variables: { x: right } }];
    const result = await rehearse(bpmn(body, roots), steps, CAMUNDA_8);
    expect(result.steps.map(({ status }) => status === 'incident')).toEqual([true, true, false]);
    expect(result.run.events.find(({ type }) => type === 'incident').incident.missingVariable).toBe('x');
  },
);

test('a misspelt correlation key takes no message', async () => {
  const { error: refusal, run } = await rehearse(bpmn(catching('t', message('m')), keyed('=ordreId')), [
    go({ orderId: 'A-1' }),
    { message: 'paid', correlationKey: 'A-1' },
  ]);
  expect(refusal).toContain('Nothing waits for the message "paid"');
  expect(incidents(run.state)[0].incident.message).toContain('There is no variable "ordreId"');
});

test('an activity waits, with its other events, until a boundary event can subscribe', () =>
  expectScenario(
    bpmn(
      nodes('userTask', 't') + boundary('paid', 't', message('m')) + boundary('late', 't', after('PT1H')),
      keyed('=key'),
    ),
    [
      go(),
      { advance: 'PT2H' },
      { expect: { status: 'incident', tasks: [], passed: { late: 0 } } },
      { retry: 't', variables: { key: 12.7 } },
      { expect: { status: 'active', tasks: ['t'] } },
      { message: 'paid', correlationKey: 12 },
      { expect: { passed: { paid: 1 } } },
    ],
  ));

test('skipping a faulty boundary event lets the activity begin, and its timers run', () =>
  expectScenario(
    bpmn(
      nodes('userTask', 't') + boundary('paid', 't', message('m')) + boundary('late', 't', after('PT1H')),
      keyed('=key'),
    ),
    [
      go(),
      { skip: 'paid' },
      { expect: { tasks: ['t'] } },
      { advance: 'PT1H' },
      { expect: { passed: { late: 1 } } },
    ],
  ));

test('an error that nothing catches is an incident, and a retry throws it again', () =>
  expectScenario(
    bpmn(
      subProcess('s', end('raise', error('e'))) + boundary('caught', 's', error('KNOWN')),
      '<error id="e" errorCode="=code"/>',
    ),
    [
      go({ code: 'OTHER' }),
      { expect: { status: 'incident', passed: { raise: 0 } } },
      { retry: 'raise', variables: { code: 'KNOWN' } },
      { expect: { status: 'completed', passed: { caught: 1 } } },
    ],
    CAMUNDA_8,
  ));

test.each([[{ retries: 0 }], [{ errorCode: 'UNCAUGHT' }]])(
  'a job that fails with %j cannot be completed until it is retried',
  (failure) =>
    expectScenario(
      bpmn(job('t')),
      [
        go(),
        { fail: 't', retries: 2, variables: { note: 'slow' } },
        { expect: { status: 'active', variables: { note: null } } },
        { fail: 't', ...failure },
        { complete: 't', refused: true },
        { retry: 't' },
        { complete: 't' },
        { expect: { status: 'completed' } },
      ],
      { mocks: { t: { wait: true } } },
    ),
);

test.each([
  [1, 'completed'],
  [2, 'incident'],
])('a job with two retries whose mock fails %i times ends %s', (times, status) =>
  expectScenario(bpmn(job('t', '', 'retries="2"')), [go(), { expect: { status } }], {
    mocks: { t: { fault: 'Busy', times } },
  }),
);

test.each([
  ['date and time("2030-02-03T04:05:00")', '2030-02-03T04:05'],
  ['date and time("2030-07-03T04:05:06@Europe/Oslo")', '2030-07-03T04:05:06+02:00[Europe/Oslo]'],
  ['[time("04:05:00"), date("2030-02-03")]', ['04:05', '2030-02-03']],
  ['duration("P1DT2H3M")', 'PT26H3M'],
  ['duration("-PT1H30M")', 'PT-1H-30M'],
  ['duration("P14M")', 'P1Y2M'],
])('%s is stored as the text %j', async (source, text) => {
  const script = extensions(`<zeebe:script expression='=${source}' resultVariable="r"/>`);
  const { run } = await rehearse(bpmn(element('scriptTask', 't', '', script)), [go()]);
  expect(run.state.instances.get(1).root.variables.get('r')).toEqual(text);
});

test('a condition after a task is not heeded, and Problems says so', async () => {
  const xml = bpmn(nodes('task', 't a b') + flow('t', 'a', '=false') + path('t b'));
  const { run } = await expectScenario(xml, [go(), { expect: { passed: { a: 1, b: 1 } } }], CAMUNDA_8);
  expect(run.deployment.model.problems).toMatchObject([{ elementId: 't-a' }]);
});
