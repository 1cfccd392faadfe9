import { expect, test } from 'vitest';
import { bpmn, nodes, path } from '../testing/models.ts';
import { parseScenario } from './parse.ts';
import { deployFor, playScenario } from './play.ts';
import { claimModel } from './testing/claim-model.ts';
import { ORDER_MODEL } from './testing/order-model.ts';
import detailsText from './version-1-details.fixture.json?raw';
import text from './version-1.fixture.json?raw';

const catching = (id, definition) =>
  `<intermediateCatchEvent id="${id}">${definition}</intermediateCatchEvent>`;
const MODEL = bpmn(
  `<startEvent id="start"/><exclusiveGateway id="route"/>
  ${nodes('serviceTask', 'price charge')}${nodes('userTask', 'review parked other')}
  <boundaryEvent id="declined" attachedToRef="charge"><errorEventDefinition/></boundaryEvent>
  ${catching('payment', '<messageEventDefinition messageRef="paid"/>')}
  ${catching('opening', '<signalEventDefinition signalRef="open"/>')}
  ${catching('hour', '<timerEventDefinition><timeDuration>PT1H</timeDuration></timerEventDefinition>')}
  ${catching('delivered', '<messageEventDefinition/>')}
  <serviceTask id="mendable" camunda:expression="\${missing}"/>
  <serviceTask id="broken" camunda:expression="\${absent}"/>
  ${path('start price review route charge', 'route other')}
  ${path('declined payment opening hour delivered mendable broken parked')}`,
  '<message id="paid" name="paid"/><signal id="open" name="open"/>',
);
const FEE = `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" name="Fees" namespace="urn:fees">
  <decision id="fee" name="Fee"><literalExpression><text>amount / 100</text></literalExpression></decision>
</definitions>`;

test('a scenario of version 1 means what it always did', async () => {
  const scenario = parseScenario(text);
  const files = [
    { name: 'model.bpmn', text: MODEL },
    { name: 'fee.dmn', text: FEE },
  ];
  const { ok, error, failures, steps } = playScenario(scenario, await deployFor(scenario, files));
  expect({ ok, error, failures }).toEqual({ ok: true, error: null, failures: [] });
  expect(steps.at(-1).clock).toBe('2031-03-01T09:00:00.000Z');
});

test('so does one with details and transactions', async () => {
  const scenario = parseScenario(detailsText);
  const files = [
    { name: 'claim.bpmn', text: claimModel() },
    { name: 'order.bpmn', text: ORDER_MODEL },
  ];
  const { ok, error, failures } = playScenario(scenario, await deployFor(scenario, files));
  expect({ ok, error, failures }).toEqual({ ok: true, error: null, failures: [] });
});
