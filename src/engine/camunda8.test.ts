import { expect, test } from 'vitest';
import { bpmn, expectScenario, nodes, path } from '../runs/testing/rehearse.ts';
import { boundary, condition, element, error, extensions, multiInstance, timer } from './testing/elements.ts';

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
