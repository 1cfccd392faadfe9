import { expect, test } from 'vitest';
import { bpmn, flow, nodes } from '../../../runs/testing/models.ts';
import { compilerProblems } from './compiler-problems.ts';

async function problemsOf(body, others = {}) {
  const files = Object.entries({ 'a.bpmn': bpmn(body), ...others }).map(([name, text]) => ({ name, text }));
  return (await compilerProblems(files, 'a.bpmn')).map(
    ({ elementId, severity, message }) => `${elementId} ${severity}: ${message}`,
  );
}

const timer = (inner) =>
  `<intermediateCatchEvent id="t"><timerEventDefinition>${inner}</timerEventDefinition></intermediateCatchEvent>`;
const condition = (text) => nodes('task', 'a b') + flow('a', 'b', text);

test.each([
  [condition('${a >}'), /^a-b error: The expression \$\{a >\} does not parse/],
  [condition('=1 +'), /^a-b error/],
  [condition('the amount is high'), /^a-b hint: .* prose/],
  [condition('the amount is high') + '<task id="c" camunda:asyncBefore="true"/>', /^a-b warning: .* prose/],
  [
    condition('amount > 1') + '<task id="c" camunda:asyncBefore="true"/>',
    /^a-b warning: .* as \$\{amount > 1\}$/,
  ],
  [timer('<timeDuration>"PT5M"</timeDuration>'), /Leave out the quotes/],
  ['<scriptTask id="t" scriptFormat="javascript"><script>if (</script></scriptTask>', /^t error: Its script/],
  [
    '<scriptTask id="t" scriptFormat="freemarker"><script>a ${b</script></scriptTask>',
    /^t error: Its script/,
  ],
  ['<scriptTask id="t" scriptFormat="ruby"><script>1</script></scriptTask>', /^t warning: Scripts in ruby/],
  [timer('<timeDuration>soon</timeDuration>'), /^t error: Its timer is not valid/],
  [
    '<task id="t" camunda:speed="high" camunda:colour="red"/>',
    /^t warning: Not rehearsed: camunda:speed, camunda:colour. The server may/,
  ],
  [timer(''), /^t warning: Its timer has no/],
  [
    '<task id="t"><extensionElements><rehearsal:mock>{</rehearsal:mock></extensionElements></task>',
    /mock is ignored/,
  ],
])('%s has a problem', async (body, expected) => {
  expect(await problemsOf(body)).toEqual([expect.stringMatching(expected)]);
});

test.each([
  ['<callActivity id="t" calledElement="q"/>', 'process "q"', { 'b.bpmn': bpmn('', '<process id="q"/>') }],
  [
    '<businessRuleTask id="t" camunda:decisionRef="d"/>',
    'decision "d"',
    { 'd.dmn': '<definitions><decision id="d"/></definitions>' },
  ],
  ['<userTask id="t" camunda:formRef="f"/>', 'form "f"', { 'other.form': '{"id":"f","components":[]}' }],
])('what %s refers to must be in the project', async (body, missing, others) => {
  expect(await problemsOf(body)).toEqual([expect.stringContaining(`There is no ${missing}`)]);
  expect(await problemsOf(body, others)).toEqual([]);
});

test('what only a run can know, and the faults of other files, are not problems here', async () => {
  const body = `<callActivity id="c" calledElement="\${name}"/>${timer('<timeDuration>${wait}</timeDuration>')}`;
  const others = { 'b.bpmn': bpmn(condition('${a >}')), 'c.bpmn': '<', 'd.dmn': '<', 'e.form': '{' };
  expect(await problemsOf(body, others)).toEqual([]);
});

test("a rule task has the unread settings of its decision's file, and of no other", async () => {
  const dmn = (id) =>
    `<definitions xmlns:f="http://flowable.org/dmn"><decision id="${id}" f:${id}="true"/></definitions>`;
  const others = { 'a.dmn': dmn('used'), 'b.dmn': dmn('unused') };
  expect(await problemsOf('<businessRuleTask id="t" camunda:decisionRef="used"/>', others)).toEqual([
    't warning: Not rehearsed in its decision: flowable:used. The server may give another result.',
  ]);
});

const holding = (tag, inner, attributes = '') =>
  `<${tag} id="t" ${attributes}><extensionElements>${inner}</extensionElements></${tag}>`;
const jobListener = (kind, attributes) =>
  holding(
    'userTask',
    `<zeebe:${kind}Listeners><zeebe:${kind}Listener ${attributes}/></zeebe:${kind}Listeners>`,
  );
const onFlow = (listener) =>
  `${nodes('task', 'a b')}<sequenceFlow id="f" sourceRef="a" targetRef="b"><extensionElements>${listener}</extensionElements></sequenceFlow>`;
const scripted = (format, source) =>
  `<camunda:executionListener event="take"><camunda:script scriptFormat="${format}">${source}</camunda:script></camunda:executionListener>`;

test.each([
  [
    jobListener('execution', 'eventType="end" type="=kind *"'),
    /^t error: Listener on end: The expression kind \*/,
  ],
  [
    jobListener('task', 'eventType="creating" type="a" retries="=(2"'),
    /^t error: Listener on create: The expr/,
  ],
  [
    jobListener('task', 'eventType="assigning" type="a" retries="often"'),
    /^t error: Listener .* retries, "often"/,
  ],
  [jobListener('execution', 'eventType="start"'), /^t error: Listener on start: It has no job type/],
  [
    '<extensionElements><camunda:executionListener event="start" expression="${a.}"/></extensionElements>',
    /^p error: Listener on start: The expression/,
  ],
  [onFlow(scripted('javascript', 'if (')), /^f error: Listener on take: Its script does not parse/],
  [onFlow(scripted('ruby', '1')), /^f warning: Listener on take: Scripts in ruby cannot run/],
  [
    holding('userTask', '<flowable:taskListener event="complete" delegateExpression="${audit"/>'),
    /^t error: Listener on complete: The expression \$\{audit /,
  ],
  [
    holding(
      'task',
      '<activiti:executionListener event="end" class="A"><activiti:field name="to" expression="${1 +}"/></activiti:executionListener>',
    ),
    /^t error: Listener on end: The expression \$\{1 \+\}/,
  ],
  [
    holding(
      'task',
      `<activiti:executionListener event="end" class="org.activiti.engine.impl.bpmn.listener.ScriptExecutionListener">
        <activiti:field name="language" stringValue="javascript"/><activiti:field name="script" stringValue="if ("/>
      </activiti:executionListener>`,
    ),
    /^t error: Listener on end: Its script does not parse/,
  ],
  ['<serviceTask id="t" camunda:delegateExpression="${a b}"/>', /^t error: The expression \$\{a b\}/],
  [
    holding('serviceTask', '<zeebe:taskDefinition type="a" retries="limit"/>'),
    /^t error: Its retries, "limit"/,
  ],
  [holding('userTask', '<zeebe:formDefinition formId="=kind +"/>'), /^t error: The expression kind \+/],
  [
    holding(
      'userTask',
      '<camunda:formData><camunda:formField id="a" defaultValue="${1 *}"/></camunda:formData>',
    ),
    /^t error: The expression \$\{1 \*\}/,
  ],
  [
    holding(
      'serviceTask',
      '<activiti:field name="language" stringValue="javascript"/><activiti:field name="payloadExpression" stringValue="(("/>',
      'activiti:type="mule"',
    ),
    /^t error: Its script does not parse/,
  ],
])('the code in %s is checked', async (body, expected) => {
  expect(await problemsOf(body)).toEqual([expect.stringMatching(expected)]);
});

test('sound listeners have no problems', async () => {
  const delegate = onFlow('<camunda:executionListener event="take" delegateExpression="#{audit}"/>');
  expect(await problemsOf(delegate)).toEqual([]);
  expect(await problemsOf(jobListener('task', 'eventType="creating" type="=kind" retries="3"'))).toEqual([]);
});
