import { expect, test } from 'vitest';
import { bpmn, expectScenario, nodes, path } from '../../runs/testing/rehearse.ts';
import { simulate } from '../../simulation/testing/simulate.ts';
import { element, extensions } from '../testing/elements.ts';

const GATHER = '<zeebe:adHoc outputCollection="results" outputElement="=result"/>';
const WORKER = '<zeebe:taskDefinition type="agent"/>';
const LOOK_UP = element(
  'scriptTask',
  'lookUp',
  'name="Look up"',
  extensions(`<zeebe:script expression='="in " + city' resultVariable="result"/>
    <zeebe:ioMapping><zeebe:input source='=fromAi(toolCall.city, "Where")' target="city"/></zeebe:ioMapping>`),
);
const adHoc = (settings, body = '') =>
  bpmn(
    element('adHocSubProcess', 'agent', '', extensions(settings) + LOOK_UP + nodes('userTask', 'ask') + body),
  );
const go = { start: 'p' };
const lookingUp = (city) => ({ elementId: 'lookUp', variables: { toolCall: { city } } });

test('with no list nothing runs until it is chosen, and the condition is tested as a path ends', () =>
  expectScenario(
    adHoc(
      '',
      `${nodes('task', 'note')}${path('ask note')}<completionCondition>=isDone</completionCondition>`,
    ),
    [
      { start: 'p', variables: { isDone: false } },
      { expect: { status: 'active', tasks: [] } },
      { trigger: 'ask' },
      { complete: 'ask' },
      { expect: { status: 'active' } },
      { trigger: 'ask' },
      { trigger: 'ask' },
      { complete: 'ask', variables: { isDone: true } },
      { expect: { status: 'completed', passed: { ask: 2, note: 2, agent: 1 } } },
    ],
  ));

test('with no worker, the user chooses and then completes the job', () =>
  expectScenario(adHoc(WORKER + GATHER), [
    go,
    { trigger: 'lookUp', variables: lookingUp('Oslo').variables },
    { trigger: 'ask' },
    { complete: 'agent', variables: { answer: 42 } },
    { trigger: 'lookUp', refused: true },
    { complete: 'ask', variables: { result: 'yes' } },
    {
      expect: {
        status: 'completed',
        variables: { results: ['in Oslo', 'yes'], answer: 42, toolCall: null, result: null },
      },
    },
  ]));

test('a fixed mock runs what it names once, each path with its own variables', () =>
  expectScenario(
    adHoc(WORKER + GATHER),
    [go, { expect: { status: 'completed', variables: { results: ['in Oslo', 'in Rome'] } } }],
    {
      mocks: { agent: { result: { activateElements: [lookingUp('Oslo'), lookingUp('Rome')] } } },
    },
  ));

test('a worker is asked again after each path, and can cancel the rest', () => {
  const worker = `return results.length === 0
    ? { activateElements: [${JSON.stringify(lookingUp('Oslo'))}, 'ask'] }
    : { isCompletionConditionFulfilled: true, isCancelRemainingInstances: true, tool: adHocSubProcessElements[0] }`;
  const tool = {
    elementId: 'lookUp',
    elementName: 'Look up',
    parameters: [{ name: 'toolCall.city', description: 'Where' }],
  };
  return expectScenario(
    adHoc(WORKER + GATHER),
    [go, { expect: { status: 'completed', passed: { ask: 0 }, variables: { tool } } }],
    {
      files: { 'agent.service.js': worker },
    },
  );
});

test('an activity that is not there is an incident, and none of the others starts', () =>
  expectScenario(adHoc(WORKER), [go, { expect: { status: 'incident', tasks: [] } }], {
    mocks: { agent: { result: { activateElements: ['ask', 'gone'] } } },
  }));

test.each([WORKER, '<zeebe:adHoc/>'])(
  'a simulation runs each activity once, and says so: %s',
  async (settings) => {
    const xml = bpmn(element('adHocSubProcess', 'agent', '', extensions(settings) + nodes('task', 'a b')));
    const { completed, elements, warnings } = await simulate(xml, { cases: 5 });
    expect([completed, elements.a.count, elements.b.count]).toEqual([5, 5, 5]);
    expect(warnings.join()).toContain('each runs once');
  },
);
