import { REHEARSAL_NAMESPACE } from '../../src/model/xml/namespaces.ts';

export const ALWAYS_MOCKABLE = ['bpmn:Task', 'bpmn:CallActivity'];
/** These have work for a mock to stand in for only if they have an implementation. */
export const MOCKABLE_IF_IMPLEMENTED = [
  'bpmn:IntermediateThrowEvent',
  'bpmn:EndEvent',
  'bpmn:AdHocSubProcess',
];

const jsonExtension = (name: string, allowedIn: string[]) => ({
  name,
  superClass: ['Element'],
  meta: { allowedIn },
  properties: [{ name: 'json', type: 'String', isBody: true }],
});

const attribute = (name: string) => ({ name, type: 'String', isAttr: true });

/** What Rehearsal keeps in a BPMN file. The namespace carries the version of the format. */
export const rehearsalModdle = {
  name: 'Rehearsal',
  prefix: 'rehearsal',
  uri: REHEARSAL_NAMESPACE,
  xml: { tagAlias: 'lowerCase' },
  types: [
    jsonExtension('Mock', [...ALWAYS_MOCKABLE, ...MOCKABLE_IF_IMPLEMENTED]),
    jsonExtension('SampleVariables', ['bpmn:Process']),
    jsonExtension('Simulation', ['bpmn:Process']),
    { name: 'Sounding', isAbstract: true, extends: ['bpmn:FlowNode'], properties: [attribute('note')] },
    {
      name: 'DropTarget',
      isAbstract: true,
      extends: ['bpmn:BaseElement'],
      properties: [attribute('allowDrop')],
    },
  ],
};
