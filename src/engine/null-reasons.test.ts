import { expect, test } from 'vitest';
import { deploy } from '../runs/deploy.ts';
import { Run } from '../runs/run.ts';
import { bpmn, flow, nodes, path, rehearse } from '../runs/testing/rehearse.ts';
import { element, extensions, times } from './testing/elements.ts';

const script = (source, more = '') =>
  element(
    'scriptTask',
    't',
    '',
    extensions(`<zeebe:script expression='=${source}' resultVariable="r"/>`) + more,
  );
const process = (task) => bpmn(nodes('startEvent', 's') + task + path('s t'));
const warningsIn = ({ events }) =>
  events
    .filter(({ type }) => type === 'warning')
    .map(({ node, text }) => `${node.split('#').at(-1)}: ${text}`);

async function warningsOf(xml, options = {}) {
  const variables = { order: { total: 5 }, nothing: null };
  const { run } = await rehearse(xml, [{ start: 'p', variables }], { dialect: 'camunda8', ...options });
  return warningsIn(run);
}

test.each([
  ['2 * prise', 'there is no variable "prise"'],
  ['sum([net, tax, net])', 'there is no variable "net"; there is no variable "tax"'],
  ['order.totl + 1', 'there is no entry "totl"'],
  ['uppercase("a")', 'there is no function "uppercase"'],
  ['upper case(order.total)', 'upper case() does not take a number'],
  ['matches("a", "(a")', '"(a" is not a valid regular expression'],
  ['"No. " + order.total', '"+" has no result for a string and a number'],
  ['order.total / 0', 'it divides by zero'],
  ['for n in order return n', '"for" needs a list, not a context'],
  ['get or else(rebate, bonus)', 'there is no variable "bonus"'],
])('%s says why it is null', async (source, reason) => {
  expect(await warningsOf(process(script(source)))).toEqual([`t: ${source} gives null: ${reason}.`]);
});

test.each([
  'if is defined(rebate) then rebate else null',
  'get or else(rebate.rate, null)',
  'if rebate = null then null else rebate',
  'if null != rebate then rebate else null',
  '[rebate]',
  '2 * nothing',
  '[][price > 1][1]',
])('%s gives no warning', async (source) => {
  expect(await warningsOf(process(script(source)))).toEqual([]);
});

test('a loop warns once', async () => {
  expect(await warningsOf(process(script('prise', times(3))))).toHaveLength(1);
});

test('a mapping and a condition that counts as false warn on their elements', async () => {
  const mapping = '<zeebe:ioMapping><zeebe:input source="=custmer" target="c"/></zeebe:ioMapping>';
  expect(await warningsOf(process(element('userTask', 't', '', extensions(mapping))))).toEqual([
    't: custmer gives null: there is no variable "custmer".',
  ]);
  const gateway = `<exclusiveGateway id="t" default="t-b"/>${nodes('userTask', 'a b')}`;
  const split = process(gateway + flow('t', 'a', '=amont > 5') + flow('t', 'b'));
  expect(await warningsOf(split, { dialect: 'standard' })).toEqual([
    't: amont > 5 gives null: there is no variable "amont".',
  ]);
});

test('a decision names the input that it lacks', async () => {
  const files = {
    'd.dmn': `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/"><inputData id="i" name="weight"/>
      <decision id="d" name="Postage"><informationRequirement><requiredInput href="#i"/></informationRequirement>
      <literalExpression><text>weight * 2</text></literalExpression></decision></definitions>`,
  };
  const called = extensions('<zeebe:calledDecision decisionId="d" resultVariable="r"/>');
  expect(await warningsOf(process(element('businessRuleTask', 't', '', called)), { files })).toEqual([
    't: Decision "Postage" gives null: there is no variable "weight".',
  ]);
});

test("a connector's error expression is meant to give null", async () => {
  const connector = extensions(`<zeebe:taskDefinition type="fetch"/><zeebe:taskHeaders>
    <zeebe:header key="errorExpression" value="=if error.code = 404 then bpmnError(&quot;gone&quot;) else null"/>
    <zeebe:header key="resultExpression" value="=bdy"/></zeebe:taskHeaders>`);
  const mocks = { t: { result: { body: 1 } } };
  expect(await warningsOf(process(element('serviceTask', 't', '', connector)), { mocks })).toEqual([
    't: bdy gives null: there is no variable "bdy".',
  ]);
});

test('a run of the second edition has no such line', async () => {
  const files = [{ name: 'model.bpmn', text: process(script('2 * prise')) }];
  const run = Run.create(await deploy(files, { dialect: 'camunda8', edition: 2 }), { clock: 0 });
  run.dispatch({ type: 'start', node: 'model.bpmn#p' });
  while (run.step());
  expect(run.events).toContainEqual(expect.objectContaining({ name: 'r', value: null }));
  expect(warningsIn(run)).toEqual([]);
});
