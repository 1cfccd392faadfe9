import camunda from 'camunda-bpmn-moddle/resources/camunda.json';
import { describe, expect, test } from 'vitest';
import zeebe from 'zeebe-bpmn-moddle/resources/zeebe.json';
import { element, extensions } from '../engine/testing/elements.ts';
import { bpmn, rehearse } from '../runs/testing/rehearse.ts';
import { compileModel } from './compile.ts';
import {
  CAMUNDA_7_SETTINGS,
  CAMUNDA_8_SETTINGS,
  FLOWABLE_SCHEMA,
  FLOWABLE_SETTINGS,
} from './testing/every-setting.ts';
import { parseBpmn } from './xml/parse.ts';
import { descendantsOf } from './xml/query.ts';

const compile = (xml) => compileModel([{ name: 'a.bpmn', definitions: parseBpmn(xml) }]);
const reportedIn = (xml) => compile(xml).notRehearsed.map(({ elementId, what }) => `${elementId} ${what}`);

/** Each setting of a file, named as a report names it. */
function settingsIn(xml, prefix) {
  const definitions = parseBpmn(xml);
  const names = [definitions, ...descendantsOf(definitions)].flatMap(({ tag, attributes }) => [
    tag,
    ...[...attributes.keys()].map((name) => (name.includes(':') ? name : `${tag}@${name}`)),
  ]);
  return new Set(names.filter((name) => name.startsWith(`${prefix}:`)));
}

/** The attributes and elements that a moddle descriptor allows. */
function settingsOf({ prefix, types }) {
  const localName = (name) => name.replace(/^\w+:/, '');
  const typeNamed = (name) =>
    types.find((type) => type.name === localName(name) && !name.startsWith('bpmn:'));
  const isBase = (type) =>
    types.some(({ superClass = [] }) => superClass.some((name) => typeNamed(name) === type));
  const attributesOf = (type) => [
    ...(type.properties ?? []).filter(({ isAttr }) => isAttr).map(({ name }) => localName(name)),
    ...(type.superClass ?? []).map(typeNamed).filter(Boolean).flatMap(attributesOf),
  ];
  const tagOf = ({ name }) => `${prefix}:${name[0].toLowerCase()}${name.slice(1)}`;
  return types.flatMap((type) => {
    if (!type.extends)
      return isBase(type) ? [] : [tagOf(type), ...attributesOf(type).map((name) => `${tagOf(type)}@${name}`)];
    const hosts = type.extends.map(typeNamed).filter((host) => host && !host.extends);
    const names = attributesOf(type);
    return hosts.length > 0
      ? hosts.flatMap((host) => names.map((name) => `${tagOf(host)}@${name}`))
      : names.map((name) => `${prefix}:${name}`);
  });
}

describe.each([
  [
    'camunda',
    settingsOf(camunda),
    CAMUNDA_7_SETTINGS,
    'async calledElementVersion calledElementVersionTag caseBinding caseRef caseTenantId caseVersion decisionRefVersion ' +
      'formData@businessKey formHandlerClass out@businessKey variableMappingClass variableMappingDelegateExpression',
  ],
  [
    'zeebe',
    settingsOf(zeebe),
    CAMUNDA_8_SETTINGS,
    'calledDecision@versionTag calledElement@processIdExpression calledElement@versionTag linkedResources',
  ],
  [
    'flowable',
    FLOWABLE_SCHEMA,
    FLOWABLE_SETTINGS,
    'businessCalendarName calledElementType caseDefinitionKey caseInstanceName channelKey collection@class ' +
      'eventCorrelationParameter eventInParameter eventListener eventOutParameter eventType ' +
      'executionListener@customPropertiesResolverClass executionListener@customPropertiesResolverDelegateExpression ' +
      'executionListener@customPropertiesResolverExpression executionListener@onTransaction formHandlerClass ' +
      'httpRequestHandler@class sendSynchronously startEventCorrelationConfiguration systemChannel ' +
      'taskListener@onTransaction triggerEventCorrelationParameter triggerEventType type="case" type="send-event" ' +
      'variableAggregation@class variableAggregation@delegateExpression',
  ],
])('the settings of %s', (prefix, schema, xml, notRehearsed) => {
  test('are all in the sample', () => {
    const used = settingsIn(xml, prefix);
    expect(schema.length).toBeGreaterThan(80);
    expect(schema.filter((name) => !used.has(name))).toEqual([]);
  });

  test('are run or inert, but for those that docs/engines.md lists', () => {
    const reported = new Set(compile(xml).notRehearsed.map(({ what }) => what.slice(prefix.length + 1)));
    expect([...reported].toSorted((left, right) => left.localeCompare(right, 'en'))).toEqual(
      notRehearsed.split(' '),
    );
  });
});

test.each([
  ['an attribute', '<task id="t" flowable:novel="1"/>', 't flowable:novel'],
  [
    'an element',
    element('task', 't', '', extensions('<camunda:novel><camunda:inner/></camunda:novel>')),
    't camunda:novel',
  ],
  [
    'an attribute of an element that is run',
    element('serviceTask', 't', '', extensions('<zeebe:taskDefinition type="a" novel="1"/>')),
    't zeebe:taskDefinition@novel',
  ],
  [
    'an element inside an inert one',
    element('task', 't', '', extensions('<camunda:properties><camunda:novel/></camunda:properties>')),
    't camunda:novel',
  ],
  [
    'an element in a list in a mapping',
    element(
      'task',
      't',
      '',
      extensions(
        '<camunda:inputOutput><camunda:inputParameter name="a"><camunda:list><camunda:novel/></camunda:list></camunda:inputParameter></camunda:inputOutput>',
      ),
    ),
    't camunda:novel',
  ],
  [
    'an attribute of an event definition',
    element('endEvent', 't', '', '<terminateEventDefinition activiti:novel="1"/>'),
    't activiti:novel',
  ],
  [
    'an attribute of a flow',
    '<task id="t"/><sequenceFlow id="f" sourceRef="t" targetRef="t" spiff:novel="1"/>',
    'f spiff:novel',
  ],
  ['a setting in the wrong place', '<task id="t" camunda:assignee="clerk"/>', 't camunda:assignee'],
  [
    'an event that no listener has',
    element('task', 't', '', extensions('<camunda:executionListener event="pause" class="A"/>')),
    't camunda:executionListener@event="pause"',
  ],
])('%s that is not known is reported on its element', (_, body, report) => {
  expect(reportedIn(bpmn(element('subProcess', 'outer', '', body)))).toEqual([report]);
});

test('a setting of a message is reported on each event that uses it, and any other on the process', () => {
  const roots = '<message id="m" zeebe:novel="1"/><signal id="s" flowable:unused="1"/>';
  expect(
    reportedIn(bpmn('<receiveTask id="a" messageRef="m"/><receiveTask id="b" messageRef="m"/>', roots)),
  ).toEqual(['p flowable:unused', 'a zeebe:novel', 'b zeebe:novel']);
});

test("another tool's settings are none of an engine's", () => {
  expect(reportedIn(bpmn('<task id="t" xmlns:tool="urn:tool" tool:colour="red"/>'))).toEqual([]);
});

test('a run lists what is not rehearsed, in decisions too, and says so as it gets there', async () => {
  const dmn = `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" xmlns:f="http://flowable.org/dmn">
    <decision id="d" f:forceDMN11="true"><literalExpression><text>1</text></literalExpression></decision></definitions>`;
  const xml = bpmn('<businessRuleTask id="t" camunda:decisionRef="d" camunda:novel="1"/>');
  const { notRehearsed, run } = await rehearse(xml, [{ start: 'p' }], { files: { 'd.dmn': dmn } });
  expect(notRehearsed).toEqual([
    { element: 't', what: 'camunda:novel' },
    { element: 'd', what: 'flowable:forceDMN11' },
  ]);
  expect(run.events.filter(({ type }) => type === 'warning')).toMatchObject([
    { node: 'model.bpmn#t', text: expect.stringContaining('camunda:novel') },
    { node: 'model.bpmn#t', text: expect.stringContaining('flowable:forceDMN11') },
  ]);
});
