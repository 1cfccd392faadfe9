import { expect, test } from 'vitest';
import { bpmn, flow, nodes } from '../runs/testing/models.ts';
import { compileModel } from './compile.ts';
import { parseBpmn } from './xml/parse.ts';

const compile = (xml, dialect?) => compileModel([{ name: 'a.bpmn', definitions: parseBpmn(xml) }], dialect);
const withRoot = (attributes) => bpmn('').replace('<definitions ', `<definitions ${attributes} `);

test.each([
  ['standard', bpmn('<task id="t"/>')],
  ['camunda7', bpmn('<userTask id="t" camunda:assignee="a"/>')],
  ['camunda8', bpmn('<userTask id="t"><extensionElements><zeebe:userTask/></extensionElements></userTask>')],
  ['activiti', bpmn('<userTask id="t" flowable:assignee="a"/>')],
  ['spiff', bpmn('<task id="t"><extensionElements><spiff:preScript/></extensionElements></task>')],
  ['camunda7', withRoot('exporter="Camunda Modeler"')],
  [
    'camunda8',
    withRoot('xmlns:m="http://camunda.org/schema/modeler/1.0" m:executionPlatform="Camunda Cloud"'),
  ],
])('detects %s by what a file uses, not by what it declares', (dialect, xml) => {
  expect(compile(xml).dialects.get('a.bpmn')).toBe(dialect);
});

test.each([
  ['${a}', 'standard', 'juel'],
  ['=a', 'camunda7', 'feel'],
  ['a > 1', 'standard', 'bare'],
  ['a > 1', 'spiff', 'python'],
  ['a > 1', 'camunda8', 'feel'],
])('the condition %s under %s is %s', (source, dialect, language) => {
  const model = compile(bpmn(nodes('exclusiveGateway', 'a b') + flow('a', 'b', source)), dialect);
  expect(model.flows.get('a.bpmn#a-b').condition.language).toBe(language);
});

test('a flow with a missing end is reported, and the rest compiles', () => {
  const { problems, nodes: all } = compile(bpmn(nodes('task', 'a') + flow('a', 'gone')));
  expect(problems).toMatchObject([{ file: 'a.bpmn', elementId: 'a-gone' }]);
  expect(all.get('a.bpmn#a').outgoing).toEqual([]);
});

test('a DMN literal expression in a condition is FEEL', () => {
  const boxed =
    '<literalExpression xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/"><text>a = 1</text></literalExpression>';
  const { flows } = compile(bpmn(nodes('task', 'a b') + flow('a', 'b', boxed)));
  expect(flows.get('a.bpmn#a-b').condition).toMatchObject({ language: 'feel', source: 'a = 1' });
});
