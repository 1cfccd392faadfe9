import { Validator } from '@cfworker/json-schema';
import { format } from 'prettier';
import { describe, expect, it } from 'vitest';
import { parseScenario } from './parse.ts';
import { SCENARIO_SCHEMA } from './schema.ts';

const scenario = (keys) => ({ scenario: 1, files: ['a.bpmn'], steps: [], ...keys });
const withStep = (step) => scenario({ steps: [{ start: 'p' }, step] });
const published = new Validator(JSON.parse(JSON.stringify(SCENARIO_SCHEMA)), '7');

describe('a malformed scenario', () => {
  it.each([
    [{ steps: [] }, '"files" is missing.'],
    [scenario({ file: 'a' }), '"file" is not a key here. Use scenario, name, source, files,'],
    [scenario({ files: ['a', 2] }), '"files[1]" must be text, not 2.'],
    [scenario({ seed: '1' }), '"seed" must be a whole number, not "1".'],
    [scenario({ scenario: '1' }), '"scenario" must be 1, not "1".'],
    [scenario({ scenario: 2, more: true }), 'version 2, and this Rehearsal reads version 1'],
    [scenario({ decisions: 'never' }), '"decisions" must be "standard", "ask", or "random", not "never".'],
    [scenario({ mocks: { 'a/b ü': { wait: 1 } } }), '"mocks.a/b ü.wait" must be true or false, not 1.'],
    [scenario({ mocks: { constructor: { wiat: true } } }), '"mocks.constructor.wiat" is not a key here.'],
    [scenario({ steps: [null] }), '"steps[0]" must be an object, not null.'],
    [withStep({}), 'Step 2: It is empty. Use start, complete,'],
    [withStep({ compleet: 'a' }), 'Step 2: "compleet" is not a step.'],
    [withStep({ variables: {}, strat: 'p' }), 'Step 2: "strat" is not a step.'],
    [withStep({ complete: 'a', vars: {} }), 'Step 2: "vars" is not a key here. Use complete, variables,'],
    [withStep({ complete: 'a', expect: {} }), 'Step 2: "expect" is not a key here.'],
    [withStep({ complete: 'a', index: -1 }), 'Step 2: "index" must be a whole number from 0 up, not -1.'],
    [withStep({ choose: 'a' }), 'Step 2: "flows" is missing.'],
    [withStep({ expect: { task: [] } }), 'Step 2: "expect.task" is not a key here.'],
    [withStep({ expect: { passed: { a: true } } }), 'Step 2: "expect.passed.a" must be a whole number'],
    [withStep({ expect: { incidents: ['a'] } }), '"expect.incidents[0]" must be an object, not "a".'],
    [withStep({ expect: { incidents: [{}] } }), '"expect.incidents[0].element" is missing.'],
    [withStep({ expect: { locals: { a: 1 } } }), '"expect.locals.a" must be an object or a list, not 1.'],
    [withStep({ expect: { calls: { a: [{}, 1] } } }), '"expect.calls.a[1]" must be an object, not 1.'],
    [withStep({ expect: { taskDetails: { a: { due: 'P1D' } } } }), '.a.due" is not a key here. Use name,'],
    [
      withStep({ expect: { taskDetails: { a: [{ name: 1 }] } } }),
      '"expect.taskDetails.a[0].name" must be text',
    ],
    [withStep({ expect: { mail: [{ to: 'a@x' }] } }), '"expect.mail[0].to" must be a list, not "a@x".'],
    [withStep({ complete: 'a', refused: 'yes' }), '"refused" must be true or false'],
    [
      scenario({ mocks: { a: { fault: 'Down', times: 0 } } }),
      '"mocks.a.times" must be a whole number from 1 up',
    ],
  ])('is told which key is wrong, and fails the published schema: %j', (json, message) => {
    expect(() => parseScenario(JSON.stringify(json))).toThrow(message);
    expect(published.validate(json).valid).toBe(false);
  });

  it.each([
    [JSON.stringify(scenario({ clock: 'noon' })), '"clock" is wrong: "noon" is not an ISO 8601 date'],
    [JSON.stringify(scenario({ timeZone: 'Mars' })), '"timeZone" is wrong'],
    [JSON.stringify(withStep({ advance: '2 days' })), 'Step 2: "advance" is wrong'],
    [JSON.stringify(withStep({ message: 'm', timeToLive: '1h' })), 'Step 2: "timeToLive" is wrong'],
    [JSON.stringify(withStep({ fail: 'a', errorCode: 'E', retries: 1 })), 'technical failure, not both.'],
    [
      JSON.stringify(withStep({ expect: { taskDetails: { a: { dueDate: '1/2/2030' } } } })),
      '"expect.taskDetails.a.dueDate" must be an ISO 8601 date or duration',
    ],
    [`{"a": ${'['.repeat(5000)}${']'.repeat(5000)}}`, 'nested more than 100 deep'],
    ['{"files": [],}', 'It is not JSON'],
    [' ', 'It is empty.'],
    ['[]', 'A scenario is an object'],
  ])('is told what a schema cannot say (%#)', (text, message) => {
    expect(() => parseScenario(text)).toThrow(message);
  });
});

it('reads a sound scenario, as the published schema does', () => {
  const json = withStep({ assign: 'a', user: null, index: 1, moves: 0 });
  expect(parseScenario(JSON.stringify(json))).toEqual(json);
  expect(published.validate(json).valid).toBe(true);
});

it('publishes the schema that it checks against (update with vitest -u)', async () => {
  const text = await format(JSON.stringify(SCENARIO_SCHEMA), { parser: 'json', printWidth: 110 });
  await expect(text).toMatchFileSnapshot('../../../public/scenario.schema.json');
});
