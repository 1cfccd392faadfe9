import { expect, test } from 'vitest';
import { bpmn, expectScenario, nodes, path } from '../runs/testing/rehearse.ts';
import {
  boundary,
  element,
  error,
  eventSubProcess,
  extensions,
  groovy,
  logging,
  message,
  multiInstance,
  scriptListener,
  start,
  subProcess,
} from './testing/elements.ts';

const go = (variables = {}) => ({ start: 'p', variables });
// These files declare Flowable's namespace, so this dialect gives them its rules.
const play = (body, steps, options?, roots = '') =>
  expectScenario(bpmn(body, roots), steps, { dialect: 'activiti', ...options });
const computing = (id, expression, attributes = '') =>
  element(
    'serviceTask',
    id,
    `flowable:expression="\${${expression}}" flowable:resultVariable="${id}" ${attributes}`,
  );
const fields = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<flowable:field name="${name}" stringValue="${String(value)}"/>`)
    .join('');
const thrice = (body = '') => multiInstance('', `${body}<loopCardinality>3</loopCardinality>`);

const VOTES = extensions(`<flowable:variableAggregation target="votes" createOverviewVariable="true">
  <variable source="vote"/><variable sourceExpression="\${task:get(taskId).assignee}" target="by"/></flowable:variableAggregation>
  <flowable:variableAggregation target="places"><variable source="loopCounter" target="place"/></flowable:variableAggregation>`);
const voting = element(
  'userTask',
  't',
  'flowable:assignee="u${loopCounter}" flowable:taskIdVariableName="taskId"',
  thrice(VOTES),
);

test('aggregations gather in the order of the iterations, which keep their variables to themselves', () =>
  play(voting, [
    go({ vote: 'none' }),
    { complete: 't', index: 1, variables: { vote: 'no' } },
    {
      expect: {
        variables: {
          votes: [
            { vote: 'none', by: 'u0' },
            { vote: 'no', by: 'u1' },
            { vote: 'none', by: 'u2' },
          ],
          places: null,
        },
      },
    },
    { complete: 't' },
    { complete: 't' },
    {
      expect: {
        variables: { places: [{ place: 0 }, { place: 1 }, { place: 2 }], vote: 'none', taskId: null },
      },
    },
  ]));

test('an overview goes with a loop that is cancelled', () =>
  play(voting + boundary('stop', 't', message('m')), [
    go(),
    { message: 'm' },
    { expect: { variables: { votes: null } } },
  ]));

test.each([
  ['create', 1],
  ['update', 2],
  ['all', 3],
])('a variable listener for %s fires %i times, also for what was set as it began', (type, heard) => {
  const listener = extensions(
    `<flowable:variableListenerEventDefinition variableName="n" variableChangeType="${type}"/>`,
  );
  return play(nodes('userTask', 't') + boundary('heard', 't', listener, false), [
    go({ n: 1 }),
    { set: { n: 2, other: 1 } },
    { set: { n: 2 } },
    { expect: { passed: { heard } } },
  ]);
});

test.each([
  ['', 'secret'],
  ['flowable:async="true"', 'kept'],
])('a transient variable hides the ordinary one until the next wait or job: %s', (attributes, seen) =>
  play(
    computing('token', "'secret'", 'flowable:storeResultVariableAsTransient="true"') +
      computing('seen', 'token', attributes) +
      nodes('userTask', 't') +
      path('token seen t'),
    [go({ token: 'kept' }), { expect: { variables: { seen, token: 'kept' } } }],
  ),
);

test('a local result goes on along the flow, and never reaches the process', () =>
  play(
    computing('own', '7', 'flowable:useLocalScopeForResultVariable="true"') +
      nodes('userTask', 't') +
      computing('seen', 'own') +
      path('own t seen'),
    [go(), { complete: 't' }, { expect: { variables: { seen: 7, own: null } } }],
  ));

test('a triggerable task does its work and then waits', () =>
  play(computing('t', '1', 'flowable:triggerable="true"'), [
    go(),
    { expect: { waiting: ['t'], variables: { t: 1 } } },
    { complete: 't' },
    { expect: { status: 'completed' } },
  ]));

test.each([
  ['com.acme.Late: by a day', 'late'],
  ['java.io.IOException', 'other'],
  ['Anything', 'unchecked'],
])('mapException takes the fault "%s" to %s', async (fault, event) => {
  const rule = (code, className, more = '') =>
    `<flowable:mapException errorCode="${code}" ${more}>${className}</flowable:mapException>`;
  const rules =
    rule('other', '') +
    rule('late', 'com.acme.Late') +
    rule('unchecked', 'java.lang.RuntimeException', 'includeChildExceptions="true"');
  const catches = ['late', 'other', 'unchecked']
    .map((code) => boundary(`on_${code}`, 't', error(code)))
    .join('');
  const { trace } = await play(
    element('serviceTask', 't', 'flowable:class="A"', extensions(rules)) + catches,
    [go()],
    { mocks: { t: { fault } } },
  );
  expect(trace).toEqual([`on_${event}`]);
});

test("a catch event's parameters read the cause of a mapped exception", async () => {
  const rule = '<flowable:mapException errorCode="late"/>';
  const parameter = '<flowable:in sourceExpression="${error.message}: ${error.cause.message}" target="why"/>';
  const script = "throw new IllegalStateException('Late', new IOException('No route'))";
  await play(
    groovy('t', script, '', extensions(rule)) +
      boundary('on_late', 't', extensions(parameter) + error('late')),
    [go(), { expect: { variables: { why: 'Late: No route' } } }],
  );
});

test('an external worker is given its in parameters, and gives only its out parameters', async () => {
  const parameters =
    '<flowable:externalWorkerInParameter source="n" target="given"/><flowable:externalWorkerOutParameter source="a" target="kept"/>';
  const { run } = await play(
    element('serviceTask', 't', 'flowable:type="external-worker" flowable:topic="x"', extensions(parameters)),
    [go({ n: 1 }), { expect: { variables: { kept: 2, a: null, b: null } } }],
    { mocks: { t: { variables: { a: 2, b: 3 } } } },
  );
  expect(run.events.find(({ type }) => type === 'call').call.request).toEqual({ given: 1 });
});

test.each([
  [
    { saveResponseVariableAsJson: true, saveRequestVariables: true, requestMethod: 'GET' },
    { result: '{"n": 1}' },
    { variables: { tResponseBody: { n: 1 }, tRequestMethod: 'GET' } },
  ],
  [{ saveResponseParametersTransient: true }, { result: 'text' }, { variables: { tResponseBody: null } }],
  [
    { handleStatusCodes: '4XX', saveResponseParameters: true },
    { result: { statusCode: 404 } },
    { passed: { gone: 1 }, variables: { tResponseStatusCode: 404 } },
  ],
  [{ failStatusCodes: '404' }, { result: { statusCode: 404 } }, { status: 'incident' }],
  [
    { ignoreException: true },
    { fault: 'No route' },
    { status: 'completed', variables: { tErrorMessage: 'No route' } },
  ],
])('an HTTP task with %j and the mock %j', (values, mock, expected) =>
  play(
    element('serviceTask', 't', 'flowable:type="http"', extensions(fields(values))) +
      boundary('gone', 't', error('HTTP404')),
    [go(), { expect: expected }],
    {
      mocks: { t: mock },
    },
  ),
);

test("an HTTP task's script handler reads and changes the response", () => {
  const handler = `<flowable:httpResponseHandler type="script"><flowable:script language="groovy" resultVariable="status">
    httpResponse.setBody(httpResponse.body.trim()); httpResponse.getStatusCode()</flowable:script></flowable:httpResponseHandler>`;
  return play(
    element('serviceTask', 't', 'flowable:type="http"', extensions(handler)),
    [go(), { expect: { variables: { status: 200, tResponseBody: 'ok' } } }],
    {
      mocks: { t: { result: ' ok ' } },
    },
  );
});

const table = (id, policy, input, output) => `<decision id="${id}"><decisionTable hitPolicy="${policy}">
  <input><inputExpression typeRef="number"><text>${input}</text></inputExpression></input><output name="${output}"/>
  <rule><inputEntry><text>> 0</text></inputEntry><outputEntry><text>${input} + 1</text></outputEntry></rule></decisionTable></decision>`;
const service = (id, output) =>
  `<decisionService id="${id}"><outputDecision href="#${output}"/><encapsulatedDecision href="#first"/></decisionService>`;
const DECISIONS = `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" namespace="http://www.flowable.org/dmn">
  ${table('first', 'FIRST', 'a', 'b')}${table('one', 'FIRST', 'b', 'c')}${table('many', 'RULE ORDER', 'b', 'c')}
  ${service('single', 'one')}${service('listed', 'many')}</definitions>`;

test.each([
  ['first', {}, {}, { status: 'incident' }],
  ['first', { a: 0 }, {}, { status: 'completed' }],
  ['first', { a: 0 }, { decisionTaskThrowErrorOnNoHits: true }, { status: 'incident' }],
  ['single', { a: 1 }, {}, { variables: { c: 3, b: null } }],
  ['listed', { a: 1 }, {}, { variables: { listed: { many: [{ c: 3 }] }, c: null } }],
])('the decision %s with %j and %j', (key, variables, more, expected) =>
  play(
    element(
      'serviceTask',
      't',
      'flowable:type="dmn"',
      extensions(fields({ decisionTableReferenceKey: key, ...more })),
    ),
    [go(variables), { expect: expected }],
    {
      files: { 'd.dmn': DECISIONS },
    },
  ),
);

test('a task has an owner, and notes who completed it', () => {
  const listener = scriptListener('flowable', 'complete', 'owned = task.owner', 'taskListener');
  return play(
    element(
      'userTask',
      't',
      'flowable:owner="${boss}" flowable:taskCompleterVariableName="by"',
      extensions(listener),
    ),
    [
      go({ boss: 'lead' }),
      { complete: 't', user: 'clerk' },
      { expect: { variables: { owned: 'lead', by: 'clerk' } } },
    ],
  );
});

test.each([
  ['vars:base64(word)', 'w6U='],
  ['vars:notEquals(unset, 1)', false],
  ["vars:equals(digit, '1')", false],
  ['list[-1]', 'last'],
  ["collection:containsAny(list, 'first')", true],
])('${%s} gives %j', (expression, value) =>
  play(computing('t', expression), [
    go({ word: 'å', digit: 1, list: ['first', 'last'] }),
    { expect: { variables: { t: value } } },
  ]),
);

test('the name of a variable may be a path into it', () =>
  play(groovy('t', "execution.setVariable('${order.lines[0]}', 2)"), [
    go({ order: { lines: [1] } }),
    { expect: { variables: { order: { lines: [2] } } } },
  ]));

test.each(['start', 'end'])(
  'an error from a %s listener passes the boundary events of its own element',
  async (event) => {
    const listener = scriptListener(
      'flowable',
      event,
      'def e = new BpmnError("NO", "Why"); e.addAdditionalData("n", 1); throw e',
    );
    const parameters = extensions(
      '<flowable:in source="errorMessage" target="why"/><flowable:in sourceExpression="${n + 1}" target="more"/>',
    );
    const { trace } = await play(
      subProcess('s', element('task', 't', '', extensions(listener)) + boundary('own', 't', error())) +
        boundary('outer', 's', parameters + error()),
      [go(), { expect: { variables: { why: 'Why', more: 2, n: null, errorCode: null } } }],
    );
    expect(trace).toEqual(['outer']);
  },
);

test('listeners run for a loop as a whole too, and its parallel iterations take turns', () => {
  const heard = (event) =>
    scriptListener('flowable', event, logging(`${event}\${execution.getVariable('loopCounter')}`));
  const inner = element('task', 't', '', extensions(heard('start') + heard('end')));
  const loop = multiInstance('', '<loopCardinality>2</loopCardinality>');
  return play(subProcess('s', extensions(scriptListener('flowable', 'start', logging('s'))) + loop + inner), [
    go(),
    { expect: { variables: { log: 's s s start0 start1 end0 end1 ' } } },
  ]);
});

test('an inclusive join waits for every token that can reach it, and merges them all', () =>
  play(
    nodes('userTask', 'slow') +
      nodes('task', 'fast both never') +
      nodes('inclusiveGateway', 'join') +
      path('fast both join', 'slow both', 'never join'),
    [
      go(),
      { expect: { passed: { join: 0 } } },
      { complete: 'slow' },
      { expect: { status: 'completed', passed: { join: 1 } } },
    ],
  ));

test('no event sub-process starts once the main flow has ended', () =>
  play(
    nodes('userTask', 't') +
      eventSubProcess(
        'side',
        start('on', message('m'), 'isInterrupting="false"') + nodes('userTask', 'u') + path('on u'),
      ),
    [
      go(),
      { message: 'm' },
      { complete: 't' },
      { message: 'm', refused: true },
      { expect: { tasks: ['u'] } },
    ],
  ));

test('a script with in parameters sees nothing else, and a call converts and names its variables', () => {
  const given = extensions('<flowable:in source="text" target="n" targetType="integer"/>');
  const transfers = extensions(
    '<flowable:in source="sum" targetExpression="${text}x"/><flowable:out source="4x" target="back"/>',
  );
  return play(
    groovy('t', '[n + 1, execution.hasVariable("text")]', 'flowable:resultVariable="sum"', given) +
      element('callActivity', 'call', 'calledElement="child"', transfers) +
      path('t call'),
    [go({ text: '4' }), { expect: { variables: { back: [5, false] } } }],
    {},
    element('process', 'child', '', nodes('task', 'inner')),
  );
});
