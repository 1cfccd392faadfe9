import { test } from 'vitest';
import { bpmn, expectScenario, nodes, path } from '../../runs/testing/rehearse.ts';
import { groovy } from '../testing/elements.ts';

const ROOTS = `<message id="paid" name="paid"/><message id="order" name="order"/><signal id="stop" name="stop"/>
  <process id="waiter">
    <startEvent id="begin"/><receiveTask id="wait" messageRef="paid"/><userTask id="ship"/><userTask id="stopped"/>
    <boundaryEvent id="onStop" attachedToRef="wait"><signalEventDefinition signalRef="stop"/></boundaryEvent>
    ${path('begin wait ship', 'onStop stopped')}
  </process>
  <process id="ordered">
    <startEvent id="onOrder"><messageEventDefinition messageRef="order"/></startEvent><userTask id="pack"/>${path('onOrder pack')}
  </process>`;

/** Two instances wait, with the business keys A and B, and then the script runs. */
function play(script, expected) {
  const source = `def service = execution.processEngineServices.runtimeService\n${script}`.replaceAll(
    '<',
    '&lt;',
  );
  const steps = [
    { start: 'waiter', businessKey: 'A', variables: { order: 1 } },
    { start: 'waiter', businessKey: 'B', variables: { order: 2 } },
    { start: 'p' },
    { expect: expected },
  ];
  const body = groovy('call', source) + nodes('userTask', 'hold') + path('call hold');
  return expectScenario(bpmn(body, ROOTS), steps, { dialect: 'camunda7' });
}

test.each([
  ["service.correlateMessage('paid', 'B')", ['ship']],
  ["service.correlateMessage('paid', [order: 2], [by: 'card'])", ['ship']],
  [
    "service.createMessageCorrelation('paid').processInstanceVariableEquals('order', 1L).correlate()",
    ['ship'],
  ],
  ["service.createMessageCorrelation('paid').correlateAll()", ['ship', 'ship']],
  ["['A', 'B'].each { service.correlateMessage('paid', it) }", ['ship', 'ship']],
  ["service.createMessageCorrelation('none').correlateAll()", []],
  ["service.correlateMessage('order', 'C')", ['pack']],
  ["service.startProcessInstanceByMessage('order', [a: 1])", ['pack']],
  ["runtimeService.signalEventReceived('stop')", ['stopped', 'stopped']],
  [
    `def found = service.createExecutionQuery().processInstanceBusinessKey('A').signalEventSubscriptionName('stop').singleResult()
     service.createSignalEvent('stop').executionId(found.id).send()`,
    ['stopped'],
  ],
  [
    "service.createExecutionQuery().messageEventSubscriptionName('paid').list().each { service.messageEventReceived('paid', it.getId()) }",
    ['ship', 'ship'],
  ],
])('%s', (script, tasks) => play(script, { tasks: ['hold', ...tasks] }));

test.each(["correlateMessage('paid')", "correlateMessage('paid', 'C')", "startProcessInstanceByKey('none')"])(
  '%s throws an exception that the script can catch',
  (call) =>
    play(
      `try { service.${call} } catch (org.camunda.bpm.engine.ProcessEngineException e) { execution.setVariable('caught', true) }`,
      { tasks: ['hold'], variables: { caught: true } },
    ),
);

test('a script that fails has sent nothing', () =>
  play("service.correlateMessage('paid', 'A'); 1 / 0", { status: 'incident', tasks: [] }));

test('what is sent in a transaction that fails is undone', () =>
  expectScenario(
    bpmn(
      groovy('call', "runtimeService.correlateMessage('paid')") + groovy('fail', '1 / 0') + path('call fail'),
      ROOTS,
    ),
    [{ start: 'waiter' }, { start: 'p', refused: true }, { expect: { tasks: [], waiting: ['wait'] } }],
    { dialect: 'camunda7', transactions: true },
  ));

test.each([
  "service.deleteProcessInstance('1', 'why')",
  'execution.processEngineServices.getHistoryService()',
  'service.createExecutionQuery().list()',
  'service.createProcessInstanceQuery().count()',
  "service.startProcessInstanceByKey('waiter', 'C'); service.correlateMessage('paid', 'C')",
  "service.startProcessInstanceByKey('waiter').isEnded()",
])('%s is refused, past any catch', (script) =>
  play(`try { ${script} } catch (e) {}`, { status: 'incident' }),
);

test('an instance that a script starts has the id that it was told, and its variables keep their types', () =>
  expectScenario(
    bpmn(
      groovy(
        'begins',
        "execution.setVariable('id', runtimeService.startProcessInstanceByKey('waiter', 'K', [price: 2.50]).id)",
      ) +
        groovy(
          'reads',
          `execution.setVariable('text', 'Price ' + runtimeService.getVariable(id, 'price'))
           execution.setVariable('count', runtimeService.createProcessInstanceQuery().processInstanceBusinessKey('K').count())
           runtimeService.setVariable(id, 'price', 3)`,
        ) +
        groovy(
          'again',
          "runtimeService.setVariable(execution.processInstanceId, 'price', runtimeService.getVariable(id, 'price'))",
        ) +
        path('begins reads again'),
      ROOTS,
    ),
    [
      { start: 'p' },
      { expect: { variables: { text: 'Price 2.50', count: 1, price: 3 }, waiting: ['wait'] } },
    ],
    { dialect: 'camunda7' },
  ));

test('a script finds the key of its process in the repository', () =>
  play(
    `def repository = execution.getProcessEngineServices().getRepositoryService()
     execution.setVariable('key', repository.getProcessDefinition(execution.getProcessDefinitionId()).getKey())`,
    { variables: { key: 'p' } },
  ));
