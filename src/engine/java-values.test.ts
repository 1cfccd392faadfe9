import { expect, test } from 'vitest';
import { describeValue } from '../languages/values.ts';
import { bpmn, expectScenario, nodes, path, rehearse } from '../runs/testing/rehearse.ts';
import { boundary, groovy } from './testing/elements.ts';

const play = (body, expected, roots = '', options = {}) =>
  expectScenario(bpmn(body, roots), [{ start: 'p' }, { expect: expected }], {
    dialect: 'camunda7',
    ...options,
  });
const setting = (name, value) => groovy(`set_${name}`, `execution.setVariable('${name}', ${value})`);
const result = (id, expression) =>
  `<serviceTask id="${id}" camunda:expression="${expression}" camunda:resultVariable="${id}"/>`;

test('a value keeps its class from one element to the next, and is plain to a scenario', () =>
  play(
    setting('price', '19.90') +
      result('half', '${4 / 2}') +
      result('text', '${price * 3} ${half}') +
      path('set_price half text'),
    { variables: { price: 19.9, half: 2, text: '59.70 2.0' } },
  ));

test('it keeps it through mappings, a call and a loop', () =>
  play(
    setting('prices', '[1.50, 2.00] as Set') +
      `<callActivity id="call" calledElement="called">
        <extensionElements><camunda:in source="price" target="given"/><camunda:out variables="all"/></extensionElements>
        <multiInstanceLoopCharacteristics isSequential="true" camunda:collection="prices" camunda:elementVariable="price"/>
      </callActivity>` +
      result('again', '${given} ${text}') +
      path('set_prices call again'),
    { variables: { again: '2.00 Pay 2.00' } },
    `<process id="called">${result('text', 'Pay ${given}')}</process>`,
  ));

test('what is not Java sees plain values', () =>
  play(
    setting('count', '2L') +
      `<task id="each"><multiInstanceLoopCharacteristics><loopCardinality>\${count * 1.0}</loopCardinality></multiInstanceLoopCharacteristics></task>` +
      '<scriptTask id="feel" scriptFormat="feel" camunda:resultVariable="sum"><script>count + 1</script></scriptTask>' +
      nodes('serviceTask', 'mocked') +
      path('set_count each feel mocked'),
    { passed: { each: 2 }, variables: { sum: 3, kind: 'number' } },
    '',
    { mocks: { mocked: { script: "execution.setVariable('kind', typeof count)" } } },
  ));

test('the log shows all the digits of a number', async () => {
  const { run } = await rehearse(bpmn(setting('order', '[id: 98765432109876543, sum: 7.50]')), [
    { start: 'p' },
  ]);
  const { value } = run.events.find(({ type }) => type === 'variable');
  expect(describeValue(value)).toBe('{"id":98765432109876543,"sum":7.50}');
});

test.each([
  ['java.lang.IllegalArgumentException', { tasks: ['caught'] }],
  ['java.lang.IllegalStateException', { status: 'incident' }],
])('an error event with the code %s goes by the classes of a NumberFormatException', (code, expected) =>
  play(
    groovy('read', "'x' as Integer") +
      boundary('on', 'read', '<errorEventDefinition errorRef="error"/>') +
      nodes('userTask', 'caught') +
      path('on caught'),
    expected,
    `<error id="error" errorCode="${code}"/>`,
  ),
);

test.each([
  ['7.15.0', '6.0'],
  ['7.16.0', '6'],
])('JavaScript of Camunda %s has the numbers of its own interpreter', (version, text) => {
  const model = bpmn(
    '<scriptTask id="twice" scriptFormat="javascript" camunda:resultVariable="n"><script>n * 2</script></scriptTask>' +
      result('text', '${n.toString()}') +
      path('twice text'),
  ).replace(
    '<definitions ',
    `<definitions xmlns:modeler="http://camunda.org/schema/modeler/1.0" modeler:executionPlatformVersion="${version}" `,
  );
  return expectScenario(model, [{ start: 'p', variables: { n: 3 } }, { expect: { variables: { text } } }], {
    dialect: 'camunda7',
  });
});
