import { test } from 'vitest';
import { bpmn, expectScenario, nodes, path } from '../runs/testing/rehearse.ts';
import {
  boundary,
  catching,
  compensate,
  condition,
  doing,
  element,
  end,
  error,
  eventSubProcess,
  extensions,
  message,
  multiInstance,
  signal,
  start,
  subProcess,
  throwing,
  times,
  undoable,
} from './testing/elements.ts';

const go = { start: 'p' };

test.each([
  ['camunda7', 'kept'],
  ['standard', null],
])('under %s the output mapping of a cancelled task gives %s', (dialect, note) => {
  const outputs = extensions(
    '<camunda:inputOutput><camunda:outputParameter name="note">kept</camunda:outputParameter></camunda:inputOutput>',
  );
  const model = bpmn(element('userTask', 't', '', outputs) + boundary('stop', 't', message('m')));
  return expectScenario(model, [go, { message: 'm' }, { expect: { variables: { note } } }], { dialect });
});

test.each([
  ['camunda7', 'completed', 1],
  ['standard', 'failed', 0],
])(
  'under %s an error from an interrupting event sub-process leaves the instance %s',
  (dialect, status, count) => {
    const first = eventSubProcess(
      'first',
      start('told', message('m')) + end('boom', error('E')) + path('told boom'),
    );
    const model = bpmn(
      nodes('userTask', 't') + first + eventSubProcess('second', start('caught', error('E'))),
    );
    return expectScenario(model, [go, { message: 'm' }, { expect: { status, passed: { caught: count } } }], {
      dialect,
    });
  },
);

test.each([
  ['activiti', 3],
  ['camunda7', 1],
])('under %s cancelling one of three transactions undoes %i', (dialect, count) => {
  const cancel = '<cancelEventDefinition/>';
  const body =
    times(3) +
    nodes('task', 'book') +
    nodes('userTask', 'pay') +
    undoable('book') +
    end('abort', cancel) +
    path('book pay abort');
  const model = bpmn(element('transaction', 'tx', '', body) + boundary('cancelled', 'tx', cancel));
  return expectScenario(
    model,
    [go, { complete: 'pay' }, { expect: { status: 'completed', passed: { undo_book: count } } }],
    { dialect },
  );
});

test('Camunda 8 compensates a multi-instance activity once', () =>
  expectScenario(
    bpmn(
      element('task', 'a', '', times(3)) + undoable('a') + throwing('undo', compensate()) + path('a undo'),
    ),
    [go, { expect: { passed: { undo_a: 1 } } }],
    { dialect: 'camunda8' },
  ));

test.each([
  [true, []],
  [false, ['t']],
])('a skip expression counts only while skipping is switched on: %s', (isOn, tasks) =>
  expectScenario(bpmn(element('userTask', 't', 'flowable:skipExpression="${true}"')), [
    { start: 'p', variables: { _FLOWABLE_SKIP_EXPRESSION_ENABLED: isOn } },
    { expect: { tasks } },
  ]),
);

test('a cycle stops at its end date', () => {
  const cycle =
    '<timerEventDefinition><timeCycle activiti:endDate="2030-01-01T02:30:00Z">0 0 * * * ?</timeCycle></timerEventDefinition>';
  return expectScenario(bpmn(nodes('userTask', 't') + boundary('tick', 't', cycle, false)), [
    go,
    { advance: 'P1D' },
    { expect: { passed: { tick: 2 } } },
  ]);
});

test.each([
  ['behavior="None" noneBehaviorEventRef="done"', '', 3],
  ['behavior="One" oneBehaviorEventRef="done"', '', 1],
  [
    'behavior="Complex"',
    `<complexBehaviorDefinition><condition>numberOfCompletedInstances > 1</condition><event>${signal('s')}</event></complexBehaviorDefinition>`,
    2,
  ],
])('multi-instance with %s throws its event', (attributes, body, count) => {
  const model = bpmn(
    element('task', 't', '', multiInstance(attributes, `<loopCardinality>3</loopCardinality>${body}`)) +
      boundary('heard', 't', signal('s'), false),
    '<signalEventDefinition id="done" signalRef="s"/>',
  );
  return expectScenario(model, [go, { expect: { status: 'completed', passed: { heard: count, t: 3 } } }]);
});

test('a conditional event sees the counters of a multi-instance activity', () =>
  expectScenario(
    bpmn(
      element('userTask', 't', '', times(3)) +
        boundary('enough', 't', condition('${nrOfCompletedInstances == 1}')),
    ),
    [go, { complete: 't' }, { expect: { status: 'completed', passed: { enough: 1 } } }],
  ));

test('signals with no name go by the labels of their events', () => {
  const unnamed = '<signalEventDefinition/>';
  const body =
    catching('same', unnamed, 'name="Go"') +
    catching('other', unnamed, 'name="Stop"') +
    element('endEvent', 'shout', 'name="Go"', unnamed);
  return expectScenario(bpmn(body), [go, { expect: { waiting: ['other'], passed: { same: 1 } } }]);
});

test('an instantiating receive task starts its process', () =>
  expectScenario(
    bpmn(
      element('receiveTask', 'r', 'instantiate="true" messageRef="m"') + nodes('userTask', 't') + path('r t'),
    ),
    [
      { message: 'm', variables: { n: 1 } },
      { expect: { tasks: ['t'], variables: { n: 1 }, passed: { r: 1 } } },
    ],
  ));

test.each([
  ['', 'score'],
  ['<zeebe:ioMapping><zeebe:output source="=raw" target="score"/></zeebe:ioMapping>', 'raw'],
])('Camunda 8 gathers what each iteration gives, mapped or not', (mapping, name) => {
  const loop = multiInstance(
    '',
    extensions(
      '<zeebe:loopCharacteristics inputCollection="=[1]" outputCollection="scores" outputElement="=score"/>',
    ),
  );
  return expectScenario(bpmn(element('userTask', 't', '', extensions(mapping) + loop)), [
    go,
    { complete: 't', variables: { [name]: 7 } },
    { expect: { variables: { scores: [7], score: null } } },
  ]);
});

test('under Spiff, a variable that a called process deletes is gone from its caller', () =>
  expectScenario(
    bpmn(
      element('callActivity', 'call', 'calledElement="child"'),
      element('process', 'child', '', element('scriptTask', 't', '', '<script>b = a\ndel a</script>')),
    ),
    [{ start: 'p', variables: { a: 1 } }, { expect: { variables: { a: null, b: 1 } } }],
    { dialect: 'spiff' },
  ));

test('a multiple event sends each of its messages', () => {
  const both = message('one') + message('two');
  return expectScenario(bpmn(throwing('send', both) + catching('hear', both, 'parallelMultiple="true"')), [
    go,
    { expect: { status: 'completed' } },
  ]);
});

const failingListener = (event) =>
  extensions(
    `<camunda:executionListener event="${event}"><camunda:script scriptFormat="groovy">throw new BpmnError('E')</camunda:script></camunda:executionListener>`,
  );

test("an activity's own boundary event catches an error from its start listener", () =>
  expectScenario(
    bpmn(element('userTask', 't', '', failingListener('start')) + boundary('caught', 't', error('E'))),
    [go, { expect: { status: 'completed', passed: { caught: 1, t: 0 } } }],
  ));

test('under Camunda 7, an error from a listener of the called process itself is a fault', () =>
  expectScenario(
    bpmn(
      element('callActivity', 'call', 'calledElement="child"'),
      element('process', 'child', '', failingListener('end') + nodes('task', 't')),
    ),
    [go, { expect: { status: 'incident', instances: 2 } }],
  ));

test('code sets the business key, and a variable of the scope that it names', () => {
  const inner =
    doing('key', "execution.setProcessBusinessKey('K1')") +
    doing('local', "execution.setVariable('n', 1, 'outer')") +
    doing('read', "execution.setVariable('seen', execution.processBusinessKey += n)");
  return expectScenario(bpmn(subProcess('outer', inner + path('key local read'))), [
    go,
    { expect: { variables: { seen: 'K11', n: null } } },
  ]);
});

test('Flowable aggregates the variables of iterations', () => {
  const aggregation = extensions(
    '<flowable:variableAggregation target="votes"><variable source="ok"/><variable sourceExpression="${loopCounter}" target="by"/></flowable:variableAggregation>',
  );
  const loop = multiInstance('', `${aggregation}<loopCardinality>2</loopCardinality>`);
  return expectScenario(bpmn(element('userTask', 't', '', loop)), [
    go,
    { complete: 't', variables: { ok: true } },
    { complete: 't', variables: { ok: false } },
    {
      expect: {
        variables: {
          votes: [
            { ok: true, by: 0 },
            { ok: false, by: 1 },
          ],
        },
      },
    },
  ]);
});

test.each([
  ['FIRST', { perk: 'a', perks: null }],
  ['RULE ORDER', { perk: null, perks: [{ perk: 'a' }, { perk: 'b' }, { perk: 'c' }] }],
])('a Flowable table with the policy %s writes %j', (policy, variables) => {
  const rules = Object.entries({
    z: '== "tin"',
    a: '== "gold"',
    b: '.startsWith("g")',
    c: `\${collection:anyOf('"gold","tin"', tier)}`,
  }).map(
    ([perk, entry]) =>
      `<rule><inputEntry><text>${entry}</text></inputEntry><outputEntry><text>'${perk}'</text></outputEntry></rule>`,
  );
  const table = `<definitions xmlns="http://www.omg.org/spec/DMN/20180521/MODEL/" namespace="http://www.flowable.org/dmn">
    <decision id="perks"><decisionTable hitPolicy="${policy}"><input><inputExpression><text>tier</text></inputExpression></input>
    <output name="perk"/>${rules.join('')}</decisionTable></decision></definitions>`;
  const field = extensions('<flowable:field name="decisionTableReferenceKey" stringValue="perks"/>');
  return expectScenario(
    bpmn(element('serviceTask', 't', 'flowable:type="dmn"', field)),
    [{ start: 'p', variables: { tier: 'gold' } }, { expect: { variables } }],
    { files: { 'perks.dmn': table } },
  );
});

test.each([
  ['standard', true],
  ['camunda8', false],
])('under %s, what a parallel branch set during a call is %s afterwards', (dialect, approved) =>
  expectScenario(
    bpmn(
      element('callActivity', 'call', 'calledElement="child"') + nodes('userTask', 'a'),
      element('process', 'child', '', nodes('userTask', 'b')),
    ),
    [
      { start: 'p', variables: { approved: false } },
      { complete: 'a', variables: { approved: true } },
      { complete: 'b' },
      { expect: { variables: { approved } } },
    ],
    { dialect },
  ),
);

test('a Camunda 7 connector maps its response', () => {
  const connector =
    extensions(`<camunda:connector><camunda:connectorId>http-connector</camunda:connectorId><camunda:inputOutput>
    <camunda:outputParameter name="price">\${S(response).prop('net').numberValue() + statusCode}</camunda:outputParameter>
    </camunda:inputOutput></camunda:connector>`);
  return expectScenario(
    bpmn(element('serviceTask', 't', '', connector)),
    [go, { expect: { variables: { price: 205, net: null } } }],
    {
      mocks: { t: { result: { net: 5 } } },
    },
  );
});

test('a script may be a file of the project, and a condition whose file is missing asks', () =>
  expectScenario(
    bpmn(
      element('scriptTask', 't', 'scriptFormat="javascript" camunda:resource="deployment://js/mark.js"') +
        nodes('userTask', 'next') +
        element(
          'sequenceFlow',
          'f',
          'sourceRef="t" targetRef="next"',
          '<conditionExpression language="groovy" camunda:resource="gone.groovy"/>',
        ),
    ),
    [go, { expect: { variables: { marked: true }, tasks: [], waiting: ['t'] } }],
    { files: { 'mark.js': 'execution.setVariable("marked", true)' } },
  ));

test("Flowable's collection may be an element", () => {
  const collection = extensions(
    '<flowable:collection><flowable:expression>${items}</flowable:expression></flowable:collection>',
  );
  return expectScenario(bpmn(element('userTask', 't', '', multiInstance('', collection))), [
    { start: 'p', variables: { items: [1, 2] } },
    { expect: { taskCount: 2 } },
  ]);
});
