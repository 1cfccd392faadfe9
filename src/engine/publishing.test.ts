import { expect, test } from 'vitest';
import { bpmn, expectScenario, nodes, path } from '../runs/testing/rehearse.ts';
import { boundary, catching, element, extensions, message, start } from './testing/elements.ts';

const PAID = element(
  'message',
  'paid',
  'name="paid"',
  extensions('<zeebe:subscription correlationKey="=key"/>'),
);
const go = (process = 'p', key = 'A') => ({ start: process, variables: { key } });
const pay = (more = {}) => ({ message: 'paid', correlationKey: 'A', timeToLive: 'PT1H', ...more });
const waitingFor = (ids) =>
  ids
    .split(' ')
    .map((id) => catching(id, message('paid')))
    .join('') + path(ids);

test.each([
  ['PT59M', 'A', 'completed'],
  ['PT1H', 'A', 'active'],
  ['PT1M', 'B', 'active'],
])('%s after a message with the key A, an instance with the key %s is %s', (pause, key, status) =>
  expectScenario(bpmn(waitingFor('wait'), PAID), [
    pay(),
    { advance: pause },
    go('p', key),
    { expect: { status } },
  ]),
);

test('each process takes a message once, the oldest first', () =>
  expectScenario(
    bpmn(waitingFor('first second third'), PAID + element('process', 'other', '', waitingFor('also'))),
    [
      pay({ variables: { n: 1 } }),
      pay({ variables: { n: 2 } }),
      go(),
      { expect: { waiting: ['third'], variables: { n: 2 } } },
      go('other'),
      { expect: { status: 'completed', variables: { n: 1 } } },
    ],
  ));

test('a message reaches one instance of every process that waits', () =>
  expectScenario(bpmn(waitingFor('wait'), PAID + element('process', 'other', '', waitingFor('also'))), [
    go(),
    go(),
    go('other'),
    { message: 'paid', correlationKey: 'A' },
    { expect: { instances: 1, passed: { wait: 1, also: 1 } } },
  ]));

test('an id is turned away for as long as its message lives, and an event that stays open takes all the rest', () =>
  expectScenario(bpmn(nodes('userTask', 't') + boundary('heard', 't', message('paid'), false), PAID), [
    pay({ messageId: '1' }),
    pay({ messageId: '1', refused: true }),
    pay({ messageId: '1' }),
    pay({ messageId: '2' }),
    go(),
    { expect: { passed: { heard: 2 } } },
    { advance: 'PT1H' },
    pay({ messageId: '1' }),
    { expect: { passed: { heard: 3 } } },
  ]));

test.each([[{ complete: 't' }], [{ cancelInstance: 1 }]])(
  'a key starts one instance at a time, and the next after %j',
  (ending) =>
    expectScenario(bpmn(start('begin', message('paid')) + nodes('userTask', 't') + path('begin t'), PAID), [
      pay(),
      { message: 'paid', correlationKey: 'A' },
      pay(),
      { expect: { instances: 1 } },
      ending,
      { expect: { instances: 1, passed: { begin: 2 } } },
      { complete: 't' },
      { expect: { instances: 0 } },
    ]),
);

test.each([
  ['PT0S', ['Nothing took the message "paid", and it has no time to live, so it is lost.']],
  ['PT1H', []],
])('a message that lives for %s and finds no taker gives the warnings %j', async (timeToLive, warnings) => {
  const { run } = await expectScenario(bpmn(waitingFor('wait'), PAID), [pay({ timeToLive })]);
  expect(run.events.filter(({ type }) => type === 'warning').map(({ text }) => text)).toEqual(warnings);
});
