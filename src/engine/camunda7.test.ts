import { expect, test } from 'vitest';
import { bpmn, expectScenario, nodes, path, rehearse } from '../runs/testing/rehearse.ts';
import {
  boundary,
  catching,
  doing,
  element,
  error,
  extensions,
  groovy,
  logging,
  scriptListener,
  signal,
  throwing,
  timer,
} from './testing/elements.ts';

const go = (variables = {}) => ({ start: 'p', variables });
const play = (body, steps, options?, roots = '') =>
  expectScenario(bpmn(body, roots), steps, { dialect: 'camunda7', ...options });
const outputs = (name, body) =>
  `<camunda:inputOutput><camunda:outputParameter name="${name}">${body}</camunda:outputParameter></camunda:inputOutput>`;
const script = (source) => `<camunda:script scriptFormat="groovy">${source}</camunda:script>`;

test.each([
  ['', 'a1 a2 b1 '],
  ['camunda:asyncBefore="true"', 'a1 b1 a2 '],
])('a branch runs to its next wait or job before its sibling starts: %s', (attributes, log) =>
  play(
    nodes('parallelGateway', 'fork') +
      groovy('a1', logging('a1')) +
      groovy('a2', logging('a2'), attributes) +
      groovy('b1', logging('b1')) +
      path('fork a1 a2', 'fork b1'),
    [go(), { expect: { variables: { log } } }],
  ),
);

test('a parallel join counts tokens, whatever flow they came by', () =>
  play(
    nodes('task', 'a b both') +
      nodes('userTask', 'slow') +
      nodes('parallelGateway', 'join') +
      path('a both join', 'b both', 'slow join'),
    [go(), { expect: { passed: { join: 1 } } }],
  ));

test("a branch's local variable is its own, until the join drops it", () => {
  const branch = (id) =>
    doing(`set${id}`, `execution.setVariableLocal('own', '${id}')`) +
    nodes('userTask', `wait${id}`) +
    groovy(`read${id}`, logging('${own}')) +
    path(`fork set${id} wait${id} read${id} join`);
  return play(nodes('parallelGateway', 'fork join') + branch('A') + branch('B'), [
    go(),
    { complete: 'waitA' },
    { complete: 'waitB' },
    { expect: { status: 'completed', variables: { log: 'A B ', own: null } } },
  ]);
});

test.each([
  [{ complete: 't', variables: { score: 2 } }, 1],
  [{ complete: 't', variables: { score: 9 } }, 0],
  [{ fail: 't', retries: 2, errorMessage: 'Card declined' }, 1],
  [{ fail: 't', retries: 2, errorMessage: 'Timeout' }, 0],
])("an external task's error expressions, after %j", (step, caught) => {
  const rule = (expression) => `<camunda:errorEventDefinition errorRef="e" expression="\${${expression}}"/>`;
  const rules = extensions(rule('score lt 5') + rule("externalTask.getErrorMessage() == 'Card declined'"));
  return play(
    element('serviceTask', 't', 'camunda:type="external" camunda:topic="check"', rules) +
      boundary('caught', 't', error('e')),
    [go(), step, { expect: { passed: { caught } } }],
    { mocks: { t: { wait: true } } },
    '<error id="e" errorCode="REFUSED"/>',
  );
});

test('an error fails where the outputs of its activity cannot be mapped', () =>
  play(
    element('serviceTask', 't', '', extensions(outputs('kept', '${answer}'))) +
      boundary('caught', 't', error()),
    [go(), { expect: { status: 'incident', passed: { caught: 0 } } }],
    {
      mocks: { t: { error: 'NO' } },
    },
  ));

test.each([
  ['com.acme.NoStockException', 1],
  ['java.lang.RuntimeException', 1],
  ['com.acme.Other', 0],
  ['', 0],
])('an error event with the code "%s" catches a Java exception %i times', (code, caught) =>
  play(groovy('t', 'throw new com.acme.NoStockException("None")') + boundary('caught', 't', error(code)), [
    go(),
    { expect: { status: caught ? 'completed' : 'incident', passed: { caught } } },
  ]),
);

test("a connector's scripts have `connector`", () => {
  const connector = `<camunda:connector>${outputs('sum', script('connector.getVariable("response") + connector.getVariable("n")'))}</camunda:connector>`;
  return play(
    element('serviceTask', 't', '', extensions(connector)),
    [go({ n: 1 }), { expect: { variables: { sum: 3 } } }],
    { mocks: { t: { result: 2 } } },
  );
});

test.each([
  ['${decisionResult.getSingleResult()}', { days: 2 }],
  ['${decisionResult.singleEntry}', 2],
  [script('decisionResult.collectEntries("days")'), [2]],
  ['<camunda:script scriptFormat="javascript">decisionResult.get(0).getFirstEntry()</camunda:script>', 2],
])('a decision result has no empty outputs, and %s gives %j', (source, seen) => {
  const table = `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/"><decision id="d"><decisionTable>
    <output name="note"/><output name="days"/><rule><outputEntry/><outputEntry><text>2</text></outputEntry></rule></decisionTable></decision></definitions>`;
  return play(
    element('businessRuleTask', 't', 'camunda:decisionRef="d"', extensions(outputs('seen', source))),
    [go(), { expect: { variables: { seen } } }],
    {
      files: { 'd.dmn': table },
    },
  );
});

test('a local `in` mapping sees none of the variables of the process', () =>
  play(
    element(
      'callActivity',
      't',
      'calledElement="child"',
      extensions('<camunda:in source="n" target="n" local="true"/><camunda:out source="n" target="back"/>'),
    ),
    [go({ n: 1, back: 1 }), { expect: { variables: { back: null } } }],
    {},
    element('process', 'child', '', nodes('task', 'inner')),
  ));

test('the source of a script may be in a variable', () =>
  play(groovy('t', '${source}', 'camunda:resultVariable="r"'), [
    go({ source: '6 * 7' }),
    { expect: { variables: { r: 42 } } },
  ]));

test('listeners of the process are on its first and last element, and those of a flow hear `take`', () => {
  const heard = (event) =>
    scriptListener('camunda', event, logging('${execution.activityId}.${execution.eventName}'));
  const joined = `<sequenceFlow id="f" sourceRef="a" targetRef="b">${extensions(heard('start'))}</sequenceFlow>`;
  return play(extensions(heard('start') + heard('end')) + nodes('task', 'a b') + joined, [
    go(),
    { expect: { variables: { log: 'a.start a.take b.end ' } } },
  ]);
});

test('the user who acts is known until the next wait or job', () => {
  const noting = (id, attributes = '') =>
    element(
      'serviceTask',
      id,
      `camunda:expression="\${authenticatedUserId}" camunda:resultVariable="${id}" ${attributes}`,
    );
  return play(noting('first') + noting('later', 'camunda:asyncBefore="true"') + path('first later'), [
    { start: 'p', user: 'clerk' },
    { expect: { variables: { first: 'clerk', later: null } } },
  ]);
});

const platform = (attributes) =>
  `<definitions xmlns:modeler="http://camunda.org/schema/modeler/1.0" ${attributes} `;

test.each([
  ['0 0 9 ? * 5', 'modeler:executionPlatformVersion="7.23.0"', ['01-03T09', '01-10T09', '01-17T09']],
  ['0 0 9 ? * 5', 'modeler:executionPlatformVersion="7.24.0"', ['01-04T09', '01-11T09', '01-18T09']],
  ['0 0 9 ? * 5', 'modeler:executionPlatform="Operaton"', ['01-04T09', '01-11T09', '01-18T09']],
  ['R/2030-01-31T09:00:00Z/P1M', '', ['01-31T09', '02-28T09', '03-28T09']],
  ['R1/2030-01-02T09:00:00Z/PT1H', '', ['01-02T09', '01-02T10']],
  ['R1/PT1H/2030-01-02T09:00:00Z', '', ['01-02T08', '01-02T09']],
])('the cycle %s with %s fires at %j', async (cycle, attributes, expected) => {
  const xml = bpmn(nodes('userTask', 't') + boundary('tick', 't', timer('timeCycle', cycle), false)).replace(
    '<definitions ',
    platform(attributes),
  );
  const { run } = await rehearse(xml, [go(), { advance: 'P100D' }], { dialect: 'camunda7' });
  const firings = run.events.filter(({ type, fired }) => type === 'timerStopped' && fired);
  expect(firings.slice(0, 3).map(({ time }) => new Date(time).toISOString().slice(5, 13))).toEqual(expected);
});

test.each([
  ['camunda7', 'camunda', 'to_a a:a to_b b:b '],
  ['flowable', 'flowable', 'to_a to_b a:a b:b '],
])(
  "in %s, a flow's listener runs on its own branch, with its own local variables",
  (dialect, prefix, log) => {
    const branch = (id) => {
      const source = `execution.setVariableLocal('own', '${id}'); ${logging(`to_${id}`)}`;
      const listener = extensions(scriptListener(prefix, 'take', source));
      return (
        element('sequenceFlow', `to_${id}`, `sourceRef="fork" targetRef="${id}"`, listener) +
        groovy(id, logging(`${id}:\${own}`))
      );
    };
    return play(
      nodes('userTask', 'idle') + nodes('parallelGateway', 'fork') + branch('a') + branch('b'),
      [go(), { expect: { variables: { log }, passed: { fork: 1 } } }],
      { dialect },
    );
  },
);

test.each([
  [['fork shout', 'fork hear'], 0],
  [['fork hear', 'fork shout'], 1],
])('a signal that is thrown before its sibling has subscribed is lost: %j', (paths, hear) =>
  play(
    nodes('parallelGateway', 'fork') +
      throwing('shout', signal('s')) +
      catching('hear', signal('s')) +
      path(...paths),
    [go(), { expect: { passed: { shout: 1, hear } } }],
  ),
);

test.each([
  ['camunda7', 1],
  ['flowable', 0],
])('in %s, a join that opens with no token arriving gives %i warnings', async (dialect, count) => {
  const { run } = await play(
    nodes('task', 'quick') +
      nodes('userTask', 'slow') +
      boundary('gone', 'slow', signal('s')) +
      nodes('inclusiveGateway', 'join') +
      path('quick join', 'slow join'),
    [go(), { signal: 's' }, { expect: { passed: { join: 1 } } }],
    { dialect },
  );
  const warnings = run.events.filter(
    ({ type, text }) => type === 'warning' && text.includes('wait for ever'),
  );
  expect(warnings).toHaveLength(count);
});

test.each([
  [['1', ''], { variables: { total: 3 } }],
  [['1', '4'], { incidents: [{ element: 't', message: 'several outputs' }] }],
])('a sum is one value over all output columns: %j', (first, expected) => {
  const rule = (entries) =>
    `<rule>${entries.map((text) => `<outputEntry><text>${text}</text></outputEntry>`).join('')}</rule>`;
  const table = `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/"><decision id="d">
    <decisionTable hitPolicy="COLLECT" aggregation="SUM"><output name="a"/><output name="b"/>
    ${rule(first)}${rule(['', '2'])}</decisionTable></decision></definitions>`;
  const settings =
    'camunda:decisionRef="d" camunda:resultVariable="total" camunda:mapDecisionResult="singleEntry"';
  return play(element('businessRuleTask', 't', settings), [go(), { expect: expected }], {
    files: { 'd.dmn': table },
  });
});
