import { bpmn, path } from '../../testing/models.ts';

/** For Camunda 8: the process `order` waits for the message `paid` by its `number`, then has the job `pack`. */
export const ORDER_MODEL = bpmn(
  `<startEvent id="ordered"/>
  <intermediateCatchEvent id="payment"><messageEventDefinition messageRef="paid"/></intermediateCatchEvent>
  <serviceTask id="pack"><extensionElements><zeebe:taskDefinition type="pack"/></extensionElements></serviceTask>
  <boundaryEvent id="soldOut" attachedToRef="pack"><errorEventDefinition/>
    <extensionElements><zeebe:ioMapping><zeebe:output source="=left" target="left"/></zeebe:ioMapping></extensionElements>
  </boundaryEvent>
  ${path('ordered payment pack')}`,
  `<message id="paid" name="paid">
    <extensionElements><zeebe:subscription correlationKey="=number"/></extensionElements>
  </message>`,
).replace('<process id="p">', '<process id="order">');
