import { expect, test } from 'vitest';
import { bpmn, expectScenario, nodes, path } from '../runs/testing/rehearse.ts';
import {
  boundary,
  catching,
  condition,
  element,
  error,
  extensions,
  job,
  multiInstance,
  signal,
  timer,
} from './testing/elements.ts';

const go = (variables = {}) => ({ start: 'p', variables });
const play = (body, steps, options?) =>
  expectScenario(bpmn(body), steps, { dialect: 'camunda8', ...options });
const input = (source, target) => `<zeebe:input source='${source}' target="${target}"/>`;
const output = (source, target) => `<zeebe:output source='${source}' target="${target}"/>`;
const mapped = (...mappings) => extensions(`<zeebe:ioMapping>${mappings.join('')}</zeebe:ioMapping>`);
const gathering = (item, body = '') =>
  multiInstance(
    '',
    extensions(
      `<zeebe:loopCharacteristics inputCollection="=[10, 20, 30]" inputElement="n" outputCollection="all" outputElement="${item}"/>`,
    ) + body,
  );

test('a nested input replaces, a nested output merges, and text is no JUEL', () => {
  const mappings = mapped(input('=1', 'order.a'), input('${x}', 'order.b'), output('=order', 'kept.seen'));
  return play(element('task', 't', '', mappings), [
    go({ order: { old: true }, kept: { old: true } }),
    { expect: { variables: { kept: { old: true, seen: { a: 1, b: '${x}' } } } } },
  ]);
});

test.each([
  ['=loopCounter', '', [1, 2, 3]],
  ['=n + twice', mapped(input('=0', 'twice'), output('=n * 2', 'twice')), [30, 60, 90]],
])('multi-instance gathers %s', (item, mappings, all) =>
  play(element('task', 't', '', mappings + gathering(item)), [
    go(),
    { expect: { variables: { all, twice: null } } },
  ]),
);

test('a completion condition sees what has been gathered', () => {
  const vetoed = '<completionCondition>=list contains(all, "no")</completionCondition>';
  return play(element('userTask', 't', '', gathering('=vote', vetoed)), [
    go(),
    { complete: 't', index: 1, variables: { vote: 'no' } },
    { expect: { status: 'completed', variables: { all: [null, 'no', null] } } },
  ]);
});

test('an ad-hoc sub-process gathers from each path, and waits if its list is empty', async () => {
  const settings = extensions(
    '<zeebe:adHoc activeElementsCollection="=ids" outputCollection="all" outputElement="=n"/>',
  );
  const body = element(
    'adHocSubProcess',
    's',
    '',
    settings + nodes('userTask', 'a b') + nodes('task', 'c') + path('b c'),
  );
  await play(body, [
    go({ ids: ['a', 'b'] }),
    { complete: 'b', variables: { n: 2 } },
    { complete: 'a', variables: { n: 1 } },
    { expect: { status: 'completed', variables: { all: [2, 1] } } },
  ]);
  await play(body, [go({ ids: [] }), { trigger: 'a' }, { expect: { tasks: ['a'] } }]);
});

test('a conditional event heeds its filter', () => {
  const filter = extensions('<zeebe:conditionalFilter variableNames="a, b" variableEvents="update"/>');
  const definition = condition('=a > 1').replace('<condition>', `${filter}<condition>`);
  return play(nodes('userTask', 't') + boundary('seen', 't', definition, false), [
    go({ a: 1 }),
    { set: { a: 2, b: 1, c: 1 } },
    { set: { c: 2 } },
    { expect: { passed: { seen: 1 } } },
  ]);
});

test('cycle() makes a timer', () =>
  play(
    nodes('userTask', 't') + boundary('tick', 't', timer('timeCycle', '=cycle(2, duration("PT1H"))'), false),
    [go(), { advance: 'P1D' }, { expect: { passed: { tick: 2 } } }],
  ));

test.each([
  [{ complete: 't' }, 1],
  [{ trigger: 'stop' }, null],
])('an end listener comes after the output mappings, if the task completes: %j', (step, heard) => {
  const listener =
    '<zeebe:executionListeners><zeebe:executionListener eventType="end" type="hear"/></zeebe:executionListeners>';
  const settings = extensions(`${listener}<zeebe:ioMapping>${output('=1', 'n')}</zeebe:ioMapping>`);
  return play(
    element('userTask', 't', '', settings) + boundary('stop', 't', error()),
    [go({ n: 0 }), step, { expect: { variables: { heard } } }],
    { files: { 'hear.service.js': 'execution.setVariable("heard", n)' } },
  );
});

test.each([
  [200, { all: { status: 200, body: { n: 4 } }, twice: 8, status: null }, 0],
  [404, { all: null, missing: null }, 1],
])('a connector that answers %i goes by its headers', async (status, variables, caught) => {
  const headers = Object.entries({
    resultVariable: 'all',
    resultExpression: '={twice: body.n + response.body.n}',
    errorExpression:
      '=if response.status = 404 then bpmnError("GONE", "Not found", {missing: body.n}) else null',
  }).map(([key, value]) => `<zeebe:header key="${key}" value='${value}'/>`);
  const settings = `<zeebe:taskDefinition type="io.camunda:http-json:1"/><zeebe:taskHeaders>${headers.join('')}</zeebe:taskHeaders>`;
  const { trace } = await play(
    element('serviceTask', 't', '', extensions(settings)) + boundary('gone', 't', error('GONE')),
    [go(), { expect: { variables } }],
    { mocks: { t: { result: { status, body: { n: 4 } } } } },
  );
  expect(trace).toEqual([caught ? 'gone' : 't']);
});

test('outputs into one object are merged into it, and know each other by their bare names', () =>
  play(
    element(
      'task',
      't',
      '',
      mapped(input('=order', 'order'), output('=1', 'order.a'), output('=a + 1', 'order.b')),
    ),
    [go({ order: { id: 0 } }), { expect: { variables: { order: { id: 0, a: 1, b: 2 } } } }],
  ));

test('a job type may be an expression', () =>
  play(
    element('serviceTask', 't', '', extensions('<zeebe:taskDefinition type="=kind"/>')),
    [go({ kind: 'pay' }), { expect: { variables: { paid: true } } }],
    { files: { 'pay.service.js': 'return { paid: true }' } },
  ));

const listening = (kind, ...events) =>
  `<zeebe:${kind}s>${events.map(([event, type]) => `<zeebe:${kind} eventType="${event}" type="${type}"/>`).join('')}</zeebe:${kind}s>`;

test('inputs into sibling fields each read the object that is outside', () =>
  play(
    element(
      'task',
      't',
      '',
      mapped(input('=box.a', 'box.a'), input('=box.b', 'box.b'), output('=box', 'seen')),
    ),
    [go({ box: { a: 1, b: 2, c: 3 } }), { expect: { variables: { seen: { a: 1, b: 2 } } } }],
  ));

test("a start listener's variables are the element's own, and an end listener's are its scope's", () =>
  play(
    element('task', 't', '', extensions(listening('executionListener', ['start', 'first'], ['end', 'last']))),
    [go(), { expect: { variables: { n: null, twice: 4 } } }],
    { files: { 'first.service.js': 'return { n: 2 }', 'last.service.js': 'return { twice: n * 2 }' } },
  ));

test('a retry goes on with the listener that failed', () =>
  play(
    element('task', 't', '', extensions(listening('executionListener', ['end', 'count'], ['end', 'check']))),
    [
      go({ n: 0 }),
      { retry: 't', variables: { isFine: true } },
      { expect: { status: 'completed', variables: { n: 1 } } },
    ],
    { files: { 'count.service.js': 'return { n: n + 1 }', 'check.service.js': 'isFine' } },
  ));

test('a retry begins the listeners again if the job of one could not be made', () =>
  play(
    job('t', listening('executionListener', ['end', 'first'], ['end', '=second'])),
    [
      go(),
      { retry: 't', variables: { second: 'known' } },
      { expect: { status: 'completed', variables: { n: 2 } } },
    ],
    { files: { 'first.service.js': "return { n: (execution.getVariable('n') ?? 0) + 1 };" } },
  ));

test('a task listener corrects the task, or denies a change, which then leaves no trace', () =>
  play(
    element(
      'userTask',
      't',
      '',
      extensions(
        listening('taskListener', ['creating', 'route'], ['assigning', 'deny'], ['completing', 'check']),
      ),
    ),
    [
      go(),
      { assign: 't', user: 'intern' },
      { complete: 't', variables: { amount: 900 } },
      { expect: { assignees: { t: ['lead'] }, variables: { amount: null } } },
      { complete: 't', variables: { amount: 90 } },
      { expect: { status: 'completed', variables: { amount: 90 } } },
    ],
    {
      files: {
        'route.service.js': 'return { corrections: { assignee: "lead" } }',
        'deny.service.js': 'return { denied: task.assignee !== "lead" }',
        'check.service.js': 'return { denied: amount > 100 }',
      },
    },
  ));

test('a signal carries its inputs', () =>
  play(
    catching('hear', signal('s')) +
      element('intermediateThrowEvent', 'say', '', mapped(input('=7', 'n')) + signal('s')),
    [go(), { expect: { status: 'completed', variables: { n: 7 } } }],
  ));

test('a conditional event fires once for each update that changes a variable that it names', () =>
  play(nodes('userTask', 't') + boundary('big', 't', condition('=a + b > 5'), false), [
    go({ a: 0, b: 0 }),
    { set: { a: 6, b: 6 } },
    { set: { a: 6, other: 1 } },
    { expect: { passed: { big: 1 } } },
    { set: { b: 7 } },
    { expect: { passed: { big: 2 } } },
  ]));

test.each([
  [
    'errorExpression',
    '=if error.code = "503" then ignoreError({isDown: true}) else null',
    { fault: '503: Busy' },
    { status: 'completed', variables: { isDown: true } },
  ],
  ['resultExpression', '={seen: secret}', { result: {} }, { status: 'completed', variables: { seen: null } }],
  ['resultExpression', '=body', { result: { body: 5 } }, { status: 'incident' }],
])("a connector's %s %s", (key, value, mock, expected) =>
  play(
    job('t', `<zeebe:taskHeaders><zeebe:header key="${key}" value='${value}'/></zeebe:taskHeaders>`),
    [go({ secret: 1 }), { expect: expected }],
    {
      mocks: { t: mock },
    },
  ),
);
