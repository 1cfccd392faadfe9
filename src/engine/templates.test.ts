import { expect, test } from 'vitest';
import { compileModel } from '../model/compile.ts';
import { parseBpmn } from '../model/xml/parse.ts';
import { bpmn, expectScenario } from '../runs/testing/rehearse.ts';
import { started } from './testing/live.ts';

const template = (source, attributes = '') =>
  bpmn(
    `<scriptTask id="write" scriptFormat="freemarker" camunda:resultVariable="text" ${attributes}><script><![CDATA[${source}]]></script></scriptTask>`,
  );
const VARIABLES = { name: 'Lin', amount: 1250 };
const play = (xml, expected) =>
  expectScenario(xml, [{ start: 'p', variables: VARIABLES }, { expect: expected }], { dialect: 'camunda7' });
const incidentOf = async (source, options = {}) =>
  (await started(template(source), VARIABLES, { dialect: 'camunda7', ...options })).incident().incident;

test('a template keeps the white space that it has in the model', () =>
  play(template('\n    Dear ${name},\n    ${amount} is due.\n  '), {
    variables: { text: '\n    Dear Lin,\n    1,250 is due.\n' },
  }));

test('a template fills a parameter', () =>
  play(
    bpmn(`<task id="t"><extensionElements><camunda:inputOutput><camunda:outputParameter name="body">
      <camunda:script scriptFormat="FreeMarker">{"amount": \${amount?c}}</camunda:script>
    </camunda:outputParameter></camunda:inputOutput></extensionElements></task>`),
    { variables: { body: '{"amount": 1250}' } },
  ));

test('a template that begins with ${ is JUEL first, as in Camunda', async () => {
  await play(template(' ${amount} for ${name}<#if true>!</#if>\n'), {
    variables: { text: ' 1250 for Lin!\n' },
  });
  expect((await incidentOf('${amount}')).message).toMatch(/as JUEL, which must give text, not 1250/);
});

test('a missing variable is named', async () => {
  expect(await incidentOf('Dear\n${customer}')).toMatchObject({ missingVariable: 'customer', line: 2 });
});

test('a resource is taken as it is', () => {
  const definitions = parseBpmn(template('', 'camunda:resource="deployment://mail/due.ftl"'));
  const scripts = [{ name: 'due.ftl', language: 'freemarker', source: '${amount} is due\n' }];
  const { code } = compileModel([{ name: 'a.bpmn', definitions }], 'camunda7', scripts);
  expect(code).toMatchObject([{ code: { language: 'freemarker', source: '${amount} is due\n' } }]);
});

test.each([1, 2])('edition %i does not run templates', async (edition) => {
  for (const source of ['Dear ${name}', '${name}'])
    expect((await incidentOf(source, { edition })).message).toBe(
      'Rehearsal cannot run "freemarker" scripts.',
    );
});
