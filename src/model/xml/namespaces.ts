export const BPMN_NAMESPACE = 'http://www.omg.org/spec/BPMN/20100524/MODEL';
export const REHEARSAL_NAMESPACE = 'urn:bpmn-rehearsal:1';

const PREFIXES: readonly [RegExp, string][] = [
  [/omg\.org\/spec\/BPMN\/(20100524|2\.0)\/MODEL\/?$/, ''],
  [/omg\.org\/spec\/BPMN\/20100524\/DI/, 'bpmndi'],
  [/camunda\.org\/schema\/zeebe/, 'zeebe'],
  [/camunda\.org\/schema\/1\.0\/bpmn|operaton\.org\/schema\/1\.0\/bpmn/, 'camunda'],
  [/camunda\.org\/schema\/modeler/, 'modeler'],
  [/camunda\.com\/fox$/, 'fox'],
  [/activiti\.org\/bpmn$/, 'activiti'],
  [/flowable\.org\/bpmn$/, 'flowable'],
  [/spiffworkflow\.org\/bpmn/, 'spiff'],
  [/jboss\.org\/drools$/, 'drools'],
  [/w3\.org\/2001\/XMLSchema-instance/, 'xsi'],
  [/^urn:bpmn-rehearsal:/, 'rehearsal'],
];

/** Our own prefix for a namespace, whatever a file calls it: none for BPMN, `{uri}` for one we do not know. */
export function canonicalPrefix(uri: string): string {
  return PREFIXES.find(([pattern]) => pattern.test(uri))?.[1] ?? `{${uri}}`;
}
